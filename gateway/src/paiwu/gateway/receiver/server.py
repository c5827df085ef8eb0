"""The receiver on a port, with an event loop in a thread of its own."""

import asyncio
import itertools
import logging
import socket
import sys
import threading
import time

from prometheus_client import Counter, Gauge

from paiwu.api.accounting.v1.device_service_pb2_grpc import DeviceServiceStub
from paiwu.common import channels
from paiwu.common.calls import ServiceIdentity
from paiwu.common.open_files import allow_open_files
from paiwu.common.telemetry import Telemetry
from paiwu.gateway.listening import listen
from paiwu.gateway.receiver.connection import Connection, Connections
from paiwu.gateway.receiver.forwarder import Forwarder
from paiwu.gateway.receiver.settings import Settings

logger = logging.getLogger(__name__)
_BACKLOG = 4096  # loggers reconnect all at once after a restart
_SPARE_FILES = 256
_REPORT_SECONDS = 60
_OPEN = Gauge("paiwu_receiver_connections", "Open connections of loggers")
_WAITING = Gauge("paiwu_receiver_waiting_frames", "Frames that accounting has not yet taken")
_WAITED = Gauge("paiwu_receiver_waiting_seconds", "How long the oldest of them has waited")
_OUTCOMES = Counter("paiwu_receiver_outcomes", "Frames and dropped connections", ["outcome"])


class Receiver:
    name = "receiver"

    def __init__(self, settings: Settings) -> None:
        listener = listen(settings)
        listener.listen(_BACKLOG)
        allow_open_files(settings.max_connections + _BACKLOG + _SPARE_FILES)
        self.address = f"{settings.host}:{listener.getsockname()[1]}"
        self._settings = settings
        self._telemetry = Telemetry(self.name, settings.otlp_endpoint)
        self._channel = channels.connect(
            "accounting", settings.accounting_address, self._telemetry, settings
        )
        identity = ServiceIdentity(
            self.name, settings.service_token_file, settings.call_timeout_seconds
        )
        self._forwarder = Forwarder(DeviceServiceStub(self._channel), identity)
        self._connections = Connections(settings, self._forwarder)
        self._stopping = asyncio.Event()
        self._loop = _new_loop()
        self._thread = threading.Thread(
            target=self._loop.run_until_complete,
            args=(self._serve(listener),),
            name=self.name,
            daemon=True,
        )
        self._thread.start()

    @property
    def counts(self) -> dict[str, int]:
        """Since the start: frames by their outcome, and dropped connections by the reason."""
        return {str(reason): count for reason, count in dict(self._connections.counts).items()}

    def hindrance(self, reads_only: bool = False) -> str:
        """Accounting does not count: while it is down, frames are held for it."""
        return "" if self._thread.is_alive() else "STOPPED"

    def stop(self) -> None:
        """Take nothing more, and give what was taken the time to be stored and answered."""
        self._loop.call_soon_threadsafe(self._stopping.set)
        self._thread.join()
        self._channel.close()
        self._loop.close()
        self._telemetry.close()

    async def _serve(self, listener: socket.socket) -> None:
        server = await self._loop.create_server(
            lambda: Connection(self._connections), sock=listener, backlog=_BACKLOG
        )
        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(self._forwarder.run()), group.create_task(self._watch())]
            await self._stopping.wait()
            server.close()
            await self._drain()
            for task in tasks:
                task.cancel()

    async def _drain(self) -> None:
        for connection in list(self._connections.open):
            connection.end()
        deadline = time.monotonic() + self._settings.grace_seconds
        while time.monotonic() < deadline and (
            self._connections.open or self._forwarder.waiting_count
        ):
            await asyncio.sleep(0.01)
        for connection in list(self._connections.open):
            connection.drop("STOPPED")
        if count := self._forwarder.waiting_count:
            message = "stopped with %d frames neither stored nor acknowledged; more may be unread"
            logger.error(message, count)

    async def _watch(self) -> None:
        exported = logged = self.counts
        for second in itertools.count(1):
            await asyncio.sleep(1)
            now, counts = time.monotonic(), self.counts
            for connection in list(self._connections.open):
                connection.tick(now)
            _OPEN.set(len(self._connections.open))
            _WAITING.set(self._forwarder.waiting_count)
            _WAITED.set(self._forwarder.waited_seconds)
            for outcome, count in counts.items():
                _OUTCOMES.labels(outcome).inc(count - exported.get(outcome, 0))
            exported = counts
            if second % _REPORT_SECONDS == 0 and counts != logged:
                logger.info("%d connections; totals %s", len(self._connections.open), counts)
                logged = counts
                self._connections.lengths_logged.clear()


def _new_loop() -> asyncio.AbstractEventLoop:
    if sys.platform == "win32":
        return asyncio.new_event_loop()
    import uvloop

    return uvloop.new_event_loop()

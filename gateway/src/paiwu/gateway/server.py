"""The gateway on a port, in a thread of its own."""

import asyncio
import threading
from collections.abc import Iterable

import uvicorn
from google.protobuf.descriptor import ServiceDescriptor

from paiwu.common.errors import StartError
from paiwu.common.telemetry import Telemetry
from paiwu.gateway.app import create_app
from paiwu.gateway.backends import Backends
from paiwu.gateway.listening import listen
from paiwu.gateway.routes import published_services
from paiwu.gateway.settings import Settings


class Gateway:
    name = "gateway"

    def __init__(self, settings: Settings, services: Iterable[ServiceDescriptor]) -> None:
        listener = listen(settings)
        self.address = f"{settings.host}:{listener.getsockname()[1]}"
        self._telemetry = Telemetry(self.name, settings.otlp_endpoint)
        self._backends = Backends(settings, self._telemetry)
        self.url = f"{'https' if settings.https_key_file else 'http'}://{self.address}"
        config = uvicorn.Config(
            create_app(settings, services, self._backends, self._telemetry),
            ssl_certfile=settings.https_certificate_file,
            ssl_keyfile=settings.https_key_file,
            log_config=None,
            access_log=False,
            server_header=False,
            lifespan="on",
            ws="none",
            timeout_graceful_shutdown=round(settings.grace_seconds),
            # Longer than a load balancer's usual minute, so that it is the one to close.
            timeout_keep_alive=75,
        )
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(
            target=self._server.run, args=([listener],), name=self.name, daemon=True
        )
        self._thread.start()
        while self._thread.is_alive() and not self._server.started:
            self._thread.join(0.005)
        if not self._server.started:
            raise StartError("网关未能启动，详见日志")

    def hindrance(self, reads_only: bool = False) -> str:
        asked = asyncio.run_coroutine_threadsafe(self._backends.any_answers(), self._backends.loop)
        return "" if asked.result() else "SERVICE_UNAVAILABLE"

    def stop(self) -> None:
        """Take no new requests, and let running ones finish."""
        self._server.should_exit = True
        self._thread.join()
        self._telemetry.close()


def start(settings: Settings) -> Gateway:
    return Gateway(settings, published_services())

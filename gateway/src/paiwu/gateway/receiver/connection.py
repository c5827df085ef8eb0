"""One logger's connection, and the bounds that all connections share."""

import asyncio
import logging
import time
from collections import Counter
from typing import cast

from paiwu.common.errors import quoted
from paiwu.common.periods import now as beijing_now
from paiwu.gateway.receiver.forwarder import Delivery, Forwarder
from paiwu.gateway.receiver.settings import Settings
from paiwu.intake.hj212.framing import Deframer, Fault, Frame, framed
from paiwu.intake.hj212.packets import parse_packet
from paiwu.intake.hj212.replies import replies

logger = logging.getLogger(__name__)
_READ_BYTES = 16 * 1024
_WAITING_BYTES = 16 * 1024  # of frames that await accounting; beyond it the socket is not read
_FRAME_OVERHEAD_BYTES = 1000  # of the objects that hold a waiting frame
_SCANT_READ_BYTES = 512
_WASTED_BYTES = 128 * 1024  # received since the last accepted frame
_REFUSALS = 20  # of a connection that has had no frame accepted
_UNREAD_BYTES = 64 * 1024  # of replies that the logger does not take
_LENGTHS_LOGGED = 100  # between two reports of the totals


class Connections:
    def __init__(self, settings: Settings, forwarder: Forwarder) -> None:
        self.settings = settings
        self.forwarder = forwarder
        self.counts: Counter[str] = Counter()
        self.waiting_memory = 0  # of all frames that await accounting, in bytes
        # One serves all, since each read is parsed before the next begins.
        self.buffer = memoryview(bytearray(_READ_BYTES))
        self.open: set[Connection] = set()
        self.strangers: dict[Connection, None] = {}  # not accepted yet, oldest first
        self.lengths_logged: set[str] = set()

    def admit(self, connection: "Connection") -> None:
        """When full, a newcomer takes the place of the oldest stranger, which may be itself."""
        self.open.add(connection)
        self.strangers[connection] = None
        if len(self.open) > self.settings.max_connections:
            next(iter(self.strangers)).drop("TOO_MANY_CONNECTIONS")

    def forget(self, connection: "Connection") -> None:
        self.open.discard(connection)
        self.strangers.pop(connection, None)

    def has_room_for(self, connection: "Connection") -> bool:
        """Strangers stop being heard first. What is not read waits in its socket."""
        share = 4 if connection in self.strangers else 2
        return self.waiting_memory < self.settings.memory_limit_bytes // share

    def log_wrong_length(self, frame: Frame) -> None:
        """Each is told once, and only so many, since anyone can send them."""
        packet = parse_packet(frame.segment)
        told = f"MN {quoted(packet.device if packet else '')}：{frame.lengths}"
        if told not in self.lengths_logged and len(self.lengths_logged) < _LENGTHS_LOGGED:
            self.lengths_logged.add(told)
            logger.warning("%s %s", frame.fault, told)


class Connection(asyncio.BufferedProtocol):
    _transport: asyncio.Transport

    def __init__(self, connections: Connections) -> None:
        self._all = connections
        self._deframer = Deframer()
        self._sender = ("", "")  # the MN and password last seen
        self._waiting_bytes = self._wasted_bytes = self._recent_bytes = self._refusals = 0
        self._deadline = time.monotonic() + connections.settings.first_frame_seconds
        self._is_ending = False

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._transport.set_write_buffer_limits(_UNREAD_BYTES)
        self._all.admit(self)
        if self._all.waiting_memory >= self._all.settings.memory_limit_bytes // 2:
            self.drop("OVERLOADED")  # Even a paused connection is read once.

    def get_buffer(self, sizehint: int) -> memoryview:
        has_room = self._all.has_room_for(self)
        return self._all.buffer if has_room else self._all.buffer[:_SCANT_READ_BYTES]

    def buffer_updated(self, nbytes: int) -> None:
        self._wasted_bytes += nbytes
        self._recent_bytes += nbytes
        for frame in self._deframer.feed(bytes(self._all.buffer[:nbytes])):
            self._take(frame)
        if self._wasted_bytes > _WASTED_BYTES:
            self.drop("NOTHING_ACCEPTED")
        elif self._must_wait():
            self._transport.pause_reading()

    def eof_received(self) -> bool:
        """A logger may close its side and still wait for its replies."""
        for frame in self._deframer.finish():
            self._take(frame)
        self.end()
        return True

    def pause_writing(self) -> None:
        self.drop("REPLIES_UNREAD")

    def connection_lost(self, exc: Exception | None) -> None:
        self._all.forget(self)

    def tick(self, now: float) -> None:
        """Once a second."""
        self._recent_bytes = 0
        if not self._all.has_room_for(self):  # It is not silent, but unheard.
            self._deadline = max(self._deadline, now + self._all.settings.first_frame_seconds)
        if now > self._deadline and not self._waiting_bytes:
            self.drop("IDLE")
        else:
            self._go_on()

    def end(self) -> None:
        """Read no more, and close when what was read has been answered."""
        self._is_ending = True
        self._transport.pause_reading()
        self._go_on()

    def drop(self, reason: str) -> None:
        if self in self._all.open:
            self._all.counts[reason] += 1
            self._all.forget(self)
            self._transport.abort()

    def _take(self, frame: Frame) -> None:
        if frame.fault == Fault.LENGTH_MISMATCH:
            self._all.log_wrong_length(frame)
        damage = None if frame.fault == Fault.ENCRYPTED else frame.fault
        if damage or not (packet := parse_packet(frame.segment)):
            self._all.counts[damage or "BAD_HEADER"] += 1
            return
        if self._transport.is_closing():
            return
        # Some loggers name themselves only in their first frame.
        if packet.device in ("", self._sender[0]):
            packet.device, packet.password = self._sender[0], packet.password or self._sender[1]
        self._sender = packet.device, packet.password
        self._waiting_bytes += len(frame.segment)
        self._all.waiting_memory += _memory_of(frame)
        self._all.forwarder.submit(Delivery(frame, packet, self._settle))

    def _settle(self, delivery: Delivery, refusal: str | None) -> None:
        """A refused frame gets no reply: a logger may take any as a receipt, and discard it."""
        self._waiting_bytes -= len(delivery.frame.segment)
        self._all.waiting_memory -= _memory_of(delivery.frame)
        self._all.counts[refusal or "ACCEPTED"] += 1
        if refusal is None:
            self._wasted_bytes = 0
            self._deadline = time.monotonic() + self._all.settings.idle_seconds
            self._all.strangers.pop(self, None)
            for segment in replies(delivery.packet, beijing_now):
                if not self._transport.is_closing():
                    self._transport.write(framed(segment, modbus=delivery.frame.modbus))
        elif self in self._all.strangers:
            self._refusals += 1
            if self._refusals >= _REFUSALS:
                self.drop("NOTHING_ACCEPTED")
        self._go_on()

    def _must_wait(self) -> bool:
        too_fast = self._recent_bytes > self._all.settings.max_bytes_per_second
        return too_fast or self._waiting_bytes > _WAITING_BYTES or not self._all.has_room_for(self)

    def _go_on(self) -> None:
        if not self._is_ending and not self._must_wait():
            self._transport.resume_reading()
        elif self._is_ending and not self._waiting_bytes:
            self._transport.close()


def _memory_of(frame: Frame) -> int:
    return 2 * len(frame.segment) + _FRAME_OVERHEAD_BYTES

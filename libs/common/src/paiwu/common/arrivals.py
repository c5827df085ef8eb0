"""A call's request messages, read only once it is admitted, and parsed when there is memory."""

import threading
import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import grpc
from google.protobuf.message import DecodeError

from paiwu.common.admission import Ticket, with_memory
from paiwu.common.errors import Code, RefusedError

# The memory that a request takes while it is served, for each byte on the wire.
_BYTES_PER_BYTE = 12
_AT_ONCE, _AT_ONCE_FROM_ONE = 6, 3
# A read that takes longer is taken for an idle client. Streams are often idle, single calls never.
_STREAM_PATIENCE_SECONDS, _SINGLE_PATIENCE_SECONDS = 0.25, 2.0


class Pace:
    """A message's size is unknown until all of it is in memory, so only a few arrive at once."""

    def __init__(self, is_stream: bool) -> None:
        self._patience = _STREAM_PATIENCE_SECONDS if is_stream else _SINGLE_PATIENCE_SECONDS
        self._reads: dict[object, tuple[Hashable, float]] = {}  # who sends, and since when
        self._changed = threading.Condition()

    @contextmanager
    def reading(self, caller: Hashable, is_wanted: Callable[[], bool]) -> Iterator[None]:
        with self._changed:
            while self._is_full_for(caller) and is_wanted():
                self._changed.wait(self._patience / 2)
            self._reads[key := object()] = caller, time.monotonic()
        try:
            yield
        finally:
            with self._changed:
                self._reads.pop(key, None)
                self._changed.notify()

    def _is_full_for(self, caller: Hashable) -> bool:
        oldest = time.monotonic() - self._patience
        self._reads = {key: read for key, read in self._reads.items() if read[1] > oldest}
        senders = [sender for sender, _ in self._reads.values()]
        return len(senders) >= _AT_ONCE or senders.count(caller) >= _AT_ONCE_FROM_ONE


@dataclass(frozen=True)
class Arrivals:
    wire: Iterator[bytes]
    parse: Callable[[bytes], Any]
    pace: Pace
    ticket: Ticket
    caller: Hashable
    context: grpc.ServicerContext

    def single(self) -> Any:
        with self.ticket.counted("request"):
            message = self._next()
        if message is None:
            raise RefusedError(Code.INVALID_ARGUMENT, "REQUIRED", "没有收到请求消息")
        return message

    def next_of_stream(self) -> Any:
        """None at the end."""
        self.ticket.memory.release()
        with self.ticket.aside():
            if (message := self._next()) is None:
                # gRPC shows a broken stream as an ended one, and only the next read as broken.
                next(self.wire, None)
            return message

    def _next(self) -> Any:
        try:
            return self.parse(with_memory(self._received(), _BYTES_PER_BYTE))
        except StopIteration:
            return None
        except DecodeError:
            message = "请求不是这个接口的 protobuf 消息"
            raise RefusedError(Code.INVALID_ARGUMENT, "BAD_MESSAGE", message) from None

    def _received(self) -> bytes:
        with self.pace.reading(self.caller, self.context.is_active):
            return next(self.wire)

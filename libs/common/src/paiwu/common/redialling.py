"""A channel that is made anew while its peer cannot be reached.

When a name does not resolve, as that of a service without ready replicas, gRPC asks again after
up to two minutes. No option bounds that, but a new channel asks at once.
"""

import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Generic, TypeVar

import grpc

from paiwu.common import status

C = TypeVar("C")
REDIAL_SECONDS = 2


class Redialling(Generic[C]):
    def __init__(self, dial: Callable[[], C], hang_up: Callable[[C], object]) -> None:
        self._dial, self._hang_up = dial, hang_up
        self._channel, self._dialled = dial(), time.monotonic()
        self._users: Counter[C] = Counter()
        self._is_unreachable = self._is_closed = False
        self._lock = threading.Lock()

    @contextmanager
    def channel(self) -> Iterator[C]:
        """For one call, whose failure must be raised through the block."""
        with self._lock:
            if self._is_unreachable and time.monotonic() > self._dialled + REDIAL_SECONDS:
                self._redial()
            self._users[channel := self._channel] += 1
        try:
            yield channel
        except grpc.RpcError as error:
            if channel is self._channel and status.is_unreachable(error):
                self._is_unreachable = True
            raise
        finally:
            with self._lock:
                self._users[channel] -= 1
                self._hang_up_if_done(channel)

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for channel in {*self._users, self._channel}:
                self._hang_up(channel)

    def _redial(self) -> None:
        if not self._is_closed:
            old, self._channel = self._channel, self._dial()
            self._dialled, self._is_unreachable = time.monotonic(), False
            self._hang_up_if_done(old)

    def _hang_up_if_done(self, channel: C) -> None:
        if channel is not self._channel and not self._users[channel]:
            del self._users[channel]
            self._hang_up(channel)

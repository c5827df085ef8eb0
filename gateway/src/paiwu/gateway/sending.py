"""Calls that send a stream of messages, each made from a thread over a blocking channel.

When a service refuses a call while a message is on its way, grpc.aio (1.86) replaces the refusal
with an internal error of its own. The blocking client keeps it.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractAsyncContextManager

from anyio import CapacityLimiter, to_thread
from google.protobuf.message import Message

from paiwu.common.gates import Gate

# Each costs two threads and about 1 MB of gRPC's buffers until it is answered.
_MAX_CALLS = 64

BlockingCall = Callable[[Iterator[Message]], bytes]


class Sender:
    """Has a share of threads of its own, so that slow uploads hold up no other request."""

    def __init__(self) -> None:
        self._threads = CapacityLimiter(_MAX_CALLS)
        self._turns = Gate(_MAX_CALLS)

    def turn(self, caller: str) -> AbstractAsyncContextManager[None]:
        """To be held around `send`. Callers get it in rotation."""
        return self._turns.held(1, caller)

    async def send(self, call: BlockingCall, requests: Iterator[Message]) -> bytes:
        return await to_thread.run_sync(_send, call, requests, limiter=self._threads)


def _send(call: BlockingCall, requests: Iterator[Message]) -> bytes:
    """gRPC reads ahead in yet another thread; it is stopped before the caller closes its files."""
    reading, ended = threading.Lock(), False

    def next_request() -> Message | None:
        with reading:
            return None if ended else next(requests, None)

    try:
        return call(iter(next_request, None))
    finally:
        with reading:
            ended = True

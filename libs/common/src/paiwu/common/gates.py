"""A limited amount of something, such as threads or memory, and the queue for it."""

import asyncio
import threading
import time
from collections import deque
from collections.abc import AsyncIterator, Callable, Hashable
from contextlib import asynccontextmanager
from dataclasses import dataclass

_URGENT = object()


@dataclass(eq=False)
class Claim:
    amount: int
    owner: Hashable
    on_grant: Callable[[], object]
    is_granted: bool = False


class Gate:
    """Callers are served in rotation, so one with a long queue delays another by one turn only.

    A claim for more than there is gets all of it, and so runs alone.
    """

    def __init__(self, capacity: int) -> None:
        self.capacity = capacity
        self._used = 0
        self._queues: dict[Hashable, deque[Claim]] = {}
        self._last_progress = time.monotonic()
        self._lock = threading.Lock()

    @property
    def stalled_seconds(self) -> float:
        """How long claims have waited with none being granted."""
        return time.monotonic() - self._last_progress if self._queues else 0

    def claim(
        self, amount: int, caller: Hashable, on_grant: Callable[[], object], urgent: bool = False
    ) -> Claim:
        """`on_grant` is called, from any thread, only for a claim that had to queue."""
        claim = Claim(min(amount, self.capacity), _URGENT if urgent else caller, on_grant)
        with self._lock:
            if not self._queues:
                self._last_progress = time.monotonic()
            is_first = not self._queues or (urgent and _URGENT not in self._queues)
            if is_first and self._fits(claim):
                self._grant(claim)
            else:
                self._queues.setdefault(claim.owner, deque()).append(claim)
        return claim

    def overdraw(self, claim: Claim) -> None:
        """Grant a queued claim although nothing is free."""
        with self._lock:
            if not claim.is_granted:
                self._dequeue(claim)
                self._grant(claim)

    def release(self, claim: Claim) -> None:
        """Give back what was granted, or leave the queue."""
        with self._lock:
            if claim.is_granted:
                self._used -= claim.amount
            else:
                self._dequeue(claim)
            self._serve_queues()

    @asynccontextmanager
    async def held(self, amount: int, caller: Hashable) -> AsyncIterator[None]:
        loop, granted = asyncio.get_running_loop(), asyncio.Event()
        claim = self.claim(amount, caller, lambda: loop.call_soon_threadsafe(granted.set))
        try:
            if not claim.is_granted:
                await granted.wait()
            yield
        finally:
            self.release(claim)

    def _serve_queues(self) -> None:
        while self._queues:
            owner = _URGENT if _URGENT in self._queues else next(iter(self._queues))
            if not self._fits(claim := self._queues[owner][0]):
                return
            self._dequeue(claim)
            if owner in self._queues:
                self._queues[owner] = self._queues.pop(owner)  # to the back
            self._grant(claim)
            claim.on_grant()

    def _fits(self, claim: Claim) -> bool:
        return self._used + claim.amount <= self.capacity

    def _grant(self, claim: Claim) -> None:
        self._used += claim.amount
        claim.is_granted, self._last_progress = True, time.monotonic()

    def _dequeue(self, claim: Claim) -> None:
        self._queues[claim.owner].remove(claim)
        if not self._queues[claim.owner]:
            del self._queues[claim.owner]

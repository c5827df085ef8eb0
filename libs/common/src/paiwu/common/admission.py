"""Which of a service's calls may work now.

A call works only while it has one of a few turns. It gives its turn up whenever it waits: for its
client, a peer, the database or memory. So what hangs holds a thread and a bounded share of the
calls, and the others go on.
"""

import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from functools import partial

from paiwu.common import memory
from paiwu.common.errors import Code, RefusedError
from paiwu.common.gates import Claim, Gate
from paiwu.common.reservations import Reservation
from paiwu.common.shares import Shares
from paiwu.common.spools import Spool

_LOOK_SECONDS = 0.5  # between two looks at whether the client is still there
_STALLED_SECONDS = 30
_ORDINARY_STREAM_BYTES = 2**20


class Admission:
    def __init__(self, process: str, turns: int, max_calls: int, memory_limit_bytes: int) -> None:
        self.turns = Gate(turns)
        self.shares = Shares(process, max_calls)
        self.memory = memory.Budget(memory_limit_bytes, heavy_at_once=max(turns // 4, 1))

    @property
    def is_stalled(self) -> bool:
        return self.turns.stalled_seconds > _STALLED_SECONDS

    @contextmanager
    def ticket(self, caller: Hashable, is_wanted: Callable[[], bool]) -> Iterator["Ticket"]:
        ticket = Ticket(self, caller, is_wanted)
        _current.set(ticket)
        try:
            yield ticket
        finally:
            if _current.get() is ticket:  # An abandoned stream may be ended by another thread.
                _current.set(None)
            ticket.end_turn()
            ticket.memory.release()

    def own_work(self) -> AbstractContextManager[object]:
        """Background work has threads of its own and needs no turn, but shares the memory."""
        return nullcontext() if _current.get() else self.ticket(None, lambda: True)


class Ticket:
    """What one call holds."""

    def __init__(
        self, admission: Admission, caller: Hashable, is_wanted: Callable[[], bool]
    ) -> None:
        self._admission, self._caller, self._is_wanted = admission, caller, is_wanted
        self._turn: Claim | None = None
        self.memory = Reservation(admission.memory, partial(self.queue, cause="memory"))
        self.streaming_memory = admission.memory.streaming
        self._causes = 0
        self.connections: set[object] = set()

    def begin_turn(self) -> None:
        granted, turns = threading.Event(), self._admission.turns
        self._turn = turns.claim(1, self._caller, granted.set)
        self._await(self._turn, granted)

    def end_turn(self) -> None:
        if self._turn:
            self._admission.turns.release(self._turn)
            self._turn = None

    @contextmanager
    def counted(self, cause: str) -> Iterator[None]:
        with self._admission.shares.of_cause(cause, is_counted=self._causes > 0):
            self._causes += 1
            try:
                yield
            finally:
                self._causes -= 1

    @contextmanager
    def aside(self) -> Iterator[None]:
        had_turn = self._turn is not None
        self.end_turn()
        try:
            yield
        finally:
            if had_turn:
                self._resume()

    def queue(self, gate: Gate, amount: int, cause: str) -> Claim:
        granted = threading.Event()
        claim = gate.claim(amount, self._caller, granted.set)
        try:
            if not claim.is_granted:
                with self.counted(cause), self.aside():
                    self._await(claim, granted)
        except BaseException:
            gate.release(claim)
            raise
        return claim

    def _resume(self) -> None:
        """Ahead of new calls, and soon: those at work may need a lock that this one holds."""
        granted, turns = threading.Event(), self._admission.turns
        self._turn = turns.claim(1, self._caller, granted.set, urgent=True)
        if not (self._turn.is_granted or granted.wait(2 * _LOOK_SECONDS)):
            turns.overdraw(self._turn)

    def _await(self, claim: Claim, granted: threading.Event) -> None:
        while not claim.is_granted:
            granted.wait(_LOOK_SECONDS)
            if not self._is_wanted():
                raise RefusedError(Code.CANCELLED, "CANCELLED", "请求在排队时被取消")


_current: ContextVar[Ticket | None] = ContextVar("ticket", default=None)


@contextmanager
def waiting_for(cause: str) -> Iterator[None]:
    """The block only waits, and must hold no database connection."""
    if ticket := _current.get():
        with ticket.counted(cause), ticket.aside():
            yield
    else:
        yield


@contextmanager
def passing(gate: Gate, cause: str, amount: int = 1) -> Iterator[None]:
    """Hold an amount at the gate during the block."""
    if ticket := _current.get():
        claim = ticket.queue(gate, amount, cause)
    else:
        granted = threading.Event()
        if not (claim := gate.claim(amount, None, granted.set)).is_granted:
            granted.wait()
    try:
        yield
    finally:
        gate.release(claim)


def streaming(size: int) -> AbstractContextManager[None]:
    """For memory that is held for as long as a client takes to read, so apart from all other."""
    if (ticket := _current.get()) and size > _ORDINARY_STREAM_BYTES:
        return passing(ticket.streaming_memory, "memory", size)
    return nullcontext()


def reserve_memory(size: int) -> None:
    """Wait until this call may use `size` bytes more. It has them until it answers.

    With a database connection it must not wait, and need not: there are only a few of those.
    """
    if (ticket := _current.get()) and not ticket.connections:
        ticket.memory.grow(size)


def reserve_memory_if_free(size: int) -> bool:
    ticket = _current.get()
    return ticket is None or ticket.memory.grow_if_free(size)


def held_connections() -> set[object]:
    """Those of this call, which its database keeps up to date."""
    return ticket.connections if (ticket := _current.get()) else set()


def with_memory(content: bytes, bytes_per_byte: int) -> bytes:
    """`content`, once there is memory to work on it. Keep no other reference while it waits."""
    size = len(content) * bytes_per_byte
    if reserve_memory_if_free(size):
        return content
    with Spool.of(content) as spool:
        del content
        reserve_memory(size)
        return spool.read()

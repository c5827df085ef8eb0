"""The memory that one call has been granted, which grows as the call learns its size."""

from collections.abc import Callable

from paiwu.common import memory
from paiwu.common.gates import Claim, Gate

_STEP_BYTES = 2**20
# Waits for an amount at a gate.
Queue = Callable[[Gate, int], Claim]


class Reservation:
    def __init__(self, budget: memory.Budget, queue: Queue) -> None:
        self._budget, self._queue = budget, queue
        self._size = self._granted = 0
        self._gate: Gate | None = None
        self._claims: list[tuple[Gate, Claim]] = []
        self._may_overdraw = False

    def grow_if_free(self, size: int) -> bool:
        gate = self._budget.gate_for(total := self._size + size)
        is_growing = gate is self._gate
        if gate is None or (is_growing and total <= self._granted):
            self._size = total
            return True
        missing = max(total - self._granted, _STEP_BYTES)
        amount = missing if is_growing else self._budget.first_claim(total)
        claim = gate.claim(amount, None, lambda: None, urgent=is_growing)
        if is_growing and self._may_overdraw:
            gate.overdraw(claim)
        if not claim.is_granted:
            gate.release(claim)
            return False
        self._keep(gate, claim, total)
        return True

    def grow(self, size: int) -> None:
        if self.grow_if_free(size):
            return
        gate = self._budget.gate_for(total := self._size + size)
        assert gate
        if gate is not self._gate:
            self._keep(gate, self._queue(gate, self._budget.first_claim(total)), total)
            return
        # Calls that each hold a part and wait for more would wait for ever. So one at a time
        # may overdraw, and newcomers wait until that is paid back.
        overdraft = self._budget.overdrafts[gate]
        self._claims.append((overdraft, self._queue(overdraft, 1)))
        self._may_overdraw = True
        self.grow_if_free(size)

    def release(self) -> None:
        if self._gate is self._budget.heavy:
            memory.give_back_freed_memory()
        for gate, claim in self._claims:
            gate.release(claim)
        self._size = self._granted = 0
        self._gate, self._claims, self._may_overdraw = None, [], False

    def _keep(self, gate: Gate, claim: Claim, total: int) -> None:
        if gate is not self._gate:
            self.release()
        self._claims.append((gate, claim))
        self._size, self._granted, self._gate = total, self._granted + claim.amount, gate

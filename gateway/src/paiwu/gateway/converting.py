"""Large JSON becomes protobuf, and back, in threads and within the process's memory."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import TypeVar

from google.protobuf.message import Message
from starlette.concurrency import run_in_threadpool

from paiwu.common import memory
from paiwu.common.spools import Spool
from paiwu.gateway.encoding import json_bytes, json_pieces, to_plain

T = TypeVar("T")
# Converting more than this would keep other requests waiting, so it is done in a thread.
LARGE_BYTES = 256 * 1024
_PIECEWISE_BYTES = 2 * 2**20
# The memory that converting takes for each byte: all at once, and piece by piece.
_WHOLE, _PIECEWISE = 14, 5


@dataclass(frozen=True)
class Converter:
    budget: memory.Budget
    caller: str

    async def request(self, build: Callable[[bytes], Message], body: Spool) -> bytes:
        return await self._run(lambda: build(body.read()).SerializeToString(), body, _WHOLE)

    async def answer(self, kind: type[Message], answer: Spool, end: bytes = b"") -> Spool:
        is_piecewise = answer.size > _PIECEWISE_BYTES

        def pieces() -> Iterator[bytes]:
            message = kind.FromString(answer.read())
            if is_piecewise:
                yield from chain(json_pieces(message), [end])
            else:
                yield json_bytes(to_plain(message)) + end

        with answer:
            factor = _PIECEWISE if is_piecewise else _WHOLE
            return await self._run(lambda: Spool.of_pieces(pieces()), answer, factor)

    async def _run(self, work: Callable[[], T], source: Spool, bytes_per_byte: int) -> T:
        if source.size <= LARGE_BYTES:
            return work()
        async with self.budget.held(size := source.size * bytes_per_byte, self.caller):
            try:
                return await run_in_threadpool(work)
            finally:
                if self.budget.gate_for(size) is self.budget.heavy:
                    await run_in_threadpool(memory.give_back_freed_memory)

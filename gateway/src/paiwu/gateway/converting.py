"""Large JSON becomes protobuf, and back, in threads and within the process's memory."""

from collections.abc import Callable

from starlette.concurrency import run_in_threadpool

from paiwu.common import memory
from paiwu.common.spools import Spool

# Converting more than this would keep other requests waiting, so it is done in a thread.
LARGE_BYTES = 256 * 1024
# The memory that converting takes for each byte, either way.
_BYTES_PER_BYTE = 14


class Converter:
    def __init__(self, memory_limit_bytes: int) -> None:
        self._budget = memory.Budget(memory_limit_bytes)

    async def convert(self, work: Callable[[bytes], bytes], source: Spool, caller: str) -> bytes:
        if source.size <= LARGE_BYTES:
            return work(source.read())
        async with self._budget.held(source.size * _BYTES_PER_BYTE, caller):
            return await run_in_threadpool(lambda: work(source.read()))

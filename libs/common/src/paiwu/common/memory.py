"""A server's memory: how it is shared out, and when it is kept or given back."""

import ctypes
import gc
import platform
from collections.abc import Hashable
from contextlib import AbstractAsyncContextManager, nullcontext
from functools import cache

from paiwu.common.gates import Gate

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # glibc's malloc.h
_MEGABYTE = 2**20
_OBJECTS_BETWEEN_COLLECTIONS = 20_000
_NEGLIGIBLE_BYTES = 256 * 1024


class Budget:
    """Half of the limit is for heavy work, and an eighth for light work, which never waits for it.

    The rest is for the program, its caches, what is in transit, and estimates that fall short.
    """

    def __init__(self, limit_bytes: int, heavy_at_once: int = 4) -> None:
        self.heavy, self.light = Gate(limit_bytes // 2), Gate(limit_bytes // 8)
        self.streaming = Gate(limit_bytes // 8)
        self.overdrafts = {self.heavy: Gate(1), self.light: Gate(1)}
        self._least_heavy = self.heavy.capacity // heavy_at_once

    def gate_for(self, size: int) -> Gate | None:
        if size < _NEGLIGIBLE_BYTES:
            return None
        return self.light if size <= self.light.capacity // 4 else self.heavy

    def first_claim(self, size: int) -> int:
        """Heavy work claims enough that only a few run at once, and leave turns to the rest."""
        return max(size, self._least_heavy) if self.gate_for(size) is self.heavy else size

    def held(self, size: int, caller: Hashable) -> AbstractAsyncContextManager[None]:
        gate = self.gate_for(size)
        return gate.held(self.first_claim(size), caller) if gate else nullcontext()


def keep_freed_memory() -> None:
    """glibc would give it back after each call, and fault it in page by page for the next."""
    if glibc := _glibc():
        glibc.mallopt(_M_ARENA_MAX, 1)  # so that what is kept is kept once, not for each thread
        glibc.mallopt(_M_MMAP_THRESHOLD, 4 * _MEGABYTE)
        glibc.mallopt(_M_TRIM_THRESHOLD, 64 * _MEGABYTE)


def give_back_freed_memory() -> None:
    """After heavy work, whose freed memory lies in holes that the next may not be able to use."""
    if glibc := _glibc():
        glibc.malloc_trim(0)


@cache
def _glibc() -> ctypes.CDLL | None:
    return ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def collect_less() -> None:
    """After the start: modules and tables live as long as the process, and need no looking at."""
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

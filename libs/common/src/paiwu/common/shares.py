"""How many of a process's calls one caller, or one cause of waiting, may take."""

import threading
from collections import Counter
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from prometheus_client import Gauge

from paiwu.common.errors import Code, RefusedError

_WAITING = Gauge("paiwu_waiting_calls", "Calls that wait, by what for", ["process", "cause"])
_ALL_CAUSES = object()


class Shares:
    """Whatever hangs, a quarter of the calls is left for those that wait for nothing."""

    def __init__(self, process: str, max_calls: int) -> None:
        self._process = process
        self._quarter = max(max_calls // 4, 1)
        self._counts: Counter[Hashable] = Counter()
        self._lock = threading.Lock()

    @contextmanager
    def of_caller(self, caller: Hashable) -> Iterator[None]:
        self._take({caller: self._quarter}, "这个令牌同时进行的请求过多")
        try:
            yield
        finally:
            self._give_back(caller)

    @contextmanager
    def of_cause(self, cause: str, *, is_counted: bool = False) -> Iterator[None]:
        """`is_counted`: the call waits for something else already."""
        limits: dict[Hashable, int] = {cause: 2 * self._quarter}
        if not is_counted:
            limits[_ALL_CAUSES] = 3 * self._quarter
        self._take(limits, f"等待 {cause} 的请求过多")
        (gauge := _WAITING.labels(self._process, cause)).inc()
        try:
            yield
        finally:
            gauge.dec()
            self._give_back(*limits)

    def _take(self, limits: dict[Hashable, int], complaint: str) -> None:
        with self._lock:
            if any(self._counts[key] >= most for key, most in limits.items()):
                message = f"{self._process} 服务繁忙：{complaint}，请稍后重试"
                raise RefusedError(Code.UNAVAILABLE, "OVERLOADED", message)
            for key in limits:
                self._counts[key] += 1

    def _give_back(self, *keys: Hashable) -> None:
        with self._lock:
            for key in keys:
                self._counts[key] -= 1
                if not self._counts[key]:
                    del self._counts[key]

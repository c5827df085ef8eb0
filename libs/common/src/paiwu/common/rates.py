"""A limit on each caller's calls, so that one cannot crowd out the rest."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable

from paiwu.api.common.v1 import access_pb2
from paiwu.common.errors import Code, RefusedError
from paiwu.common.identity import Caller

_LIMITED = (
    access_pb2.ROLE_PUBLIC,
    access_pb2.ROLE_OPERATOR,
    access_pb2.ROLE_AUTHORITY,
    access_pb2.ROLE_PROVINCE,
)
_MAX_CALLERS = 100_000


def acts_for_everybody(who: Caller) -> bool:
    """As the platform and the services do."""
    return who.role not in _LIMITED


class RateLimit:
    """A token bucket for each caller, in this process."""

    def __init__(
        self, per_second: float, burst: int, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._per_second, self._burst, self._clock = per_second, burst, clock
        self._buckets: OrderedDict[Caller, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def admit(self, who: Caller) -> None:
        if not self._per_second or acts_for_everybody(who):
            return
        with self._lock:
            now = self._clock()
            left, since = self._buckets.pop(who, (self._burst, now))
            left = min(self._burst, left + (now - since) * self._per_second)
            self._buckets[who] = (left - 1 if left >= 1 else left, now)
            if len(self._buckets) > _MAX_CALLERS:
                self._buckets.popitem(last=False)
        if left < 1:
            message = f"请求过于频繁：每秒至多 {self._per_second:g} 次，请稍后重试"
            raise RefusedError(Code.RESOURCE_EXHAUSTED, "RATE_LIMITED", message)

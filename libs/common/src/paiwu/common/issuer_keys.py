"""An issuer's keys, kept fresh by a thread so that calls with a known key never wait for it."""

import logging
import math
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from prometheus_client import REGISTRY
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from paiwu.common.errors import Code, RefusedError, quoted

logger = logging.getLogger(__name__)
# After a fetch that brought no new key, so that made-up ids cannot hammer the issuer.
PAUSE_SECONDS = 1.0
RETRY_SECONDS = 5.0
# A call that waits holds one of the service's threads. So only a few wait for long.
WAIT_SECONDS = 2.0
MOST_LONG_WAITS = 3
SHORT_WAIT_SECONDS = 0.5


class IssuerKeys:
    def __init__(
        self, fetch: Callable[[], dict[str, Any]], refresh_seconds: float, keep_seconds: float
    ) -> None:
        self._fetch = fetch
        self._refresh_seconds, self._keep_seconds = refresh_seconds, keep_seconds
        self._changed = threading.Condition()  # guards everything below
        self._keys: dict[str, Any] = {}
        self._keys_time = self._next_fetch_time = time.monotonic()
        self._fetch_start: float | None = None  # while a fetch is running
        self._fetches_ended = 0
        self._pause_end = -math.inf
        self._failure = ""  # of the last fetch
        self._long_waits = 0
        self._is_closed = False
        _AGES.watched.add(self)
        # Never joined: a fetch that hangs must not hold the process's stop.
        threading.Thread(target=self._keep_fresh, name="issuer-keys", daemon=True).start()

    def close(self) -> None:
        _AGES.watched.discard(self)
        with self._changed:
            self._is_closed = True
            self._changed.notify_all()

    @property
    def age_seconds(self) -> float:
        """Since the last good fetch or, before the first, since the start."""
        return time.monotonic() - self._keys_time

    def known(self, key_id: str) -> Any:
        """The key, or None. It never waits."""
        with self._changed:
            return self._keys.get(key_id) if self.age_seconds < self._keep_seconds else None

    def find(self, key_id: str) -> Any:
        """The key, or None if the issuer says that there is none. An unknown id causes a fetch."""
        with self._changed:
            if (key := self.known(key_id)) is not None:
                return key
            if self._long_waits >= MOST_LONG_WAITS:
                return self._wait_for(key_id, self._end_of_short_wait())
            self._long_waits += 1
            try:
                return self._wait_for(key_id, time.monotonic() + WAIT_SECONDS)
            finally:
                self._long_waits -= 1

    def _end_of_short_wait(self) -> float:
        """Long enough for the many calls that bring a real new key; no time at all in a flood."""
        now = time.monotonic()
        if now < self._pause_end + PAUSE_SECONDS:
            return now
        return (self._fetch_start or now) + SHORT_WAIT_SECONDS

    def _wait_for(self, key_id: str, deadline: float) -> Any:
        # A fetch that is already running may have begun before the key was published.
        enough_fetches = self._fetches_ended + (2 if self._fetch_start else 1)
        while (key := self.known(key_id)) is None:
            if self._fetches_ended >= enough_fetches and not self._failure:
                return None
            self._ask_for_fetch()
            remaining = deadline - time.monotonic()
            if remaining <= 0 or self._is_failing():
                message = "令牌签发方的公钥（JWKS）暂时无法取得"
                raise RefusedError(Code.UNAVAILABLE, "ISSUER_UNAVAILABLE", message)
            self._changed.wait(remaining)
        return key

    def _ask_for_fetch(self) -> None:
        if self._fetch_start is None and self._next_fetch_time > self._pause_end:
            self._next_fetch_time = self._pause_end
            self._changed.notify_all()

    def _is_failing(self) -> bool:
        hangs = self._fetch_start and time.monotonic() - self._fetch_start >= WAIT_SECONDS
        return bool(self._failure or hangs or self._is_closed)

    def _keep_fresh(self) -> None:
        while self._begin_when_due():
            try:
                keys, failure = self._fetch(), ""
            except Exception as error:  # Whatever the issuer sends, this thread must go on.
                keys, failure = None, f"{type(error).__name__} {quoted(str(error), 200)}"
            if failure and failure != self._failure:
                logger.warning("cannot fetch the issuer's keys: %s", failure)
            elif self._failure and not failure:
                logger.info("fetched the issuer's keys again")
            self._end_fetch(keys, failure)

    def _begin_when_due(self) -> bool:
        with self._changed:
            while not self._is_closed and (wait := self._next_fetch_time - time.monotonic()) > 0:
                self._changed.wait(wait)
            self._fetch_start = time.monotonic()
            return not self._is_closed

    def _end_fetch(self, keys: dict[str, Any] | None, failure: str) -> None:
        with self._changed:
            now, interval = time.monotonic(), self._refresh_seconds
            if keys is None or keys.keys() <= self._keys.keys():
                self._pause_end = now + PAUSE_SECONDS
            if keys is None:
                interval = min(interval, RETRY_SECONDS)
            else:
                self._keys, self._keys_time = keys, now
            self._next_fetch_time, self._fetch_start, self._failure = now + interval, None, failure
            self._fetches_ended += 1
            self._changed.notify_all()


class _Ages(Collector):
    """Shows nothing where no key set is used. One process may hold several services."""

    def __init__(self) -> None:
        self.watched: set[IssuerKeys] = set()

    def collect(self) -> Iterator[GaugeMetricFamily]:
        if ages := [keys.age_seconds for keys in self.watched.copy()]:
            meaning = "Time since the issuer's keys were last fetched"
            yield GaugeMetricFamily("paiwu_issuer_keys_age_seconds", meaning, max(ages))


_AGES = _Ages()
REGISTRY.register(_AGES)

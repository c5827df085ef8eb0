"""Gauges for work that waits in a database: how much, and how long since any of it was done."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

logger = logging.getLogger(__name__)
_WAIT_SECONDS = 1  # of a scrape, for the database
_KEEP_SECONDS = 150  # a count that came too late for its scrape serves the next


@dataclass(frozen=True)
class Count:
    pending: int
    done: int = 0  # any number that rises only when work is done; it may fall at any time


@dataclass(frozen=True)
class Reading:
    count: Count
    time: float
    progress_time: float

    @property
    def stalled_seconds(self) -> float:
        return self.time - self.progress_time

    def followed_by(self, count: Count, now: float) -> "Reading":
        before = self.count
        moving = not before.pending or count.pending < before.pending or count.done > before.done
        return Reading(count, now, now if moving else self.progress_time)


class Backlog:
    """Counts only when scraped, and in a thread, since the database may hang."""

    def __init__(
        self, count: Callable[[], Count], clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._count, self._clock = count, clock
        self._reading: Reading | None = None
        self._has_failed = False
        self._counting: threading.Thread | None = None
        self._lock = threading.Lock()

    def read(self) -> Reading | None:
        """None while the database does not answer: zero would say that nothing waits."""
        with self._lock:
            if not (self._counting and self._counting.is_alive()):
                self._counting = threading.Thread(target=self._refresh, name="backlog", daemon=True)
                self._counting.start()
        self.wait()
        reading = self._reading
        if self._has_failed or not reading or self._clock() - reading.time > _KEEP_SECONDS:
            return None
        return reading

    def wait(self) -> None:
        """Give a count that is under way a moment to end."""
        with self._lock:
            counting = self._counting
        if counting:
            counting.join(_WAIT_SECONDS)

    def _refresh(self) -> None:
        try:
            count = self._count()
        except Exception as error:
            if not self._has_failed:
                logger.warning("waiting work cannot be counted: %s", type(error).__name__)
            self._has_failed = True
        else:
            now, last = self._clock(), self._reading
            self._reading = last.followed_by(count, now) if last else Reading(count, now, now)
            self._has_failed = False


class BacklogGauges(Collector):
    """Register one for a whole process. Of several replicas in it, the worst is shown."""

    def __init__(self, prefix: str, what: str) -> None:
        self._prefix, self._what = prefix, what
        self._backlogs: list[Backlog] = []

    def watch(self, count: Callable[[], Count]) -> Callable[[], None]:
        """Returns the function that stops watching."""
        backlog = Backlog(count)
        self._backlogs.append(backlog)

        def stop() -> None:
            self._backlogs.remove(backlog)
            backlog.wait()

        return stop

    def collect(self) -> Iterator[GaugeMetricFamily]:
        readings = [reading for backlog in list(self._backlogs) if (reading := backlog.read())]
        if readings:
            pending = max(reading.count.pending for reading in readings)
            stalled = max(reading.stalled_seconds for reading in readings)
            yield GaugeMetricFamily(f"{self._prefix}_pending", self._what, pending)
            yield GaugeMetricFamily(
                f"{self._prefix}_stalled_seconds",
                "Time that work has waited with none done",
                stalled,
            )

"""On SQLite the service runs its sweeps' jobs itself, in one thread."""

import logging
import threading
import time
from collections.abc import Iterable

from sqlalchemy import event
from sqlmodel import Session, col, select

from paiwu.api.compliance.v1.sweep_service_pb2 import SWEEP_STATE_LISTING
from paiwu.compliance.store import ResultRow, SweepRow
from paiwu.compliance.sweeps.jobs import BACKOFF, LISTING, RETRIES, Jobs
from paiwu.compliance.sweeps.states import LIVE, WAITING

logger = logging.getLogger(__name__)
Job = tuple[str, int]


class InProcess:
    """The tables are the queue: whatever waits in them is run, after a restart too."""

    def __init__(self) -> None:
        self._wake = threading.Event()
        self._stopping = False
        self._setbacks: dict[Job, tuple[int, float]] = {}  # attempts, and when to try again

    def put(self, session: Session, sweep: str, jobs: Iterable[int]) -> None:
        event.listen(session, "after_commit", lambda _: self._wake.set(), once=True)

    def start(self, jobs: Jobs) -> None:
        self._thread = threading.Thread(target=self._work, args=[jobs], name="sweeps", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopping = True
        self._wake.set()
        self._thread.join()

    def _work(self, jobs: Jobs) -> None:
        while not self._stopping:
            self._wake.clear()
            try:
                waiting = _waiting(jobs)
            except Exception:
                logger.exception("cannot read the waiting jobs")
                self._wake.wait(BACKOFF)
                continue
            self._setbacks = {job: self._setbacks[job] for job in waiting if job in self._setbacks}
            for job in waiting:
                self._attempt(jobs, job)
            self._wake.wait(1 if self._setbacks else None)

    def _attempt(self, jobs: Jobs, job: Job) -> None:
        attempts, not_before = self._setbacks.get(job, (0, 0))
        if self._stopping or time.monotonic() < not_before:
            return
        try:
            jobs.run(*job, attempts)
        except Exception:  # which the job has logged
            attempts = min(attempts + 1, RETRIES)
            self._setbacks[job] = attempts, time.monotonic() + BACKOFF**attempts


def _waiting(jobs: Jobs) -> list[Job]:
    listing = select(SweepRow.id).where(SweepRow.state == SWEEP_STATE_LISTING)
    live = select(SweepRow.id).where(col(SweepRow.state).in_(LIVE))
    batches = select(ResultRow.sweep, ResultRow.batch).where(
        col(ResultRow.sweep).in_(live), ResultRow.outcome == WAITING
    )
    with jobs.store.database.read() as session:
        found = [(sweep, LISTING) for sweep in session.exec(listing)]
        return found + sorted((sweep, batch) for sweep, batch in session.exec(batches.distinct()))

"""A sweep's jobs. One lists its permits; each of the others judges a batch of them.

Any job may be run again, even while it is still running elsewhere: a permit's assessment and its
result are stored in the one transaction that takes it off the waiting list.
"""

import logging
from collections.abc import Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import partial
from typing import Protocol

from prometheus_client import Counter
from sqlalchemy import exc
from sqlmodel import Session

from paiwu.api.accounting.v1.accounting_service_pb2 import Basis
from paiwu.api.compliance.v1.sweep_service_pb2 import SWEEP_STATE_LISTING, Sweep
from paiwu.api.registry.v1.registry_service_pb2 import ListPermitsResponse, PermitHistory
from paiwu.common.calls import ServiceIdentity
from paiwu.common.errors import Code, RefusedError
from paiwu.common.identity import Scope
from paiwu.common.periods import Period
from paiwu.common.requests import unpack
from paiwu.compliance.assessments import Assessments
from paiwu.compliance.evidence import Evidence, Question
from paiwu.compliance.rules.assessment import Assessed
from paiwu.compliance.store import ResultRow, Store, SweepRow
from paiwu.compliance.sweeps import listing, results
from paiwu.compliance.sweeps.states import LIVE, OUTAGES, error_text

logger = logging.getLogger(__name__)
LISTING = 0  # the number of the job that lists; batches count from 1
# A job that meets an outage is tried again after 2, 4, … 128 seconds; then its permits fail.
RETRIES, BACKOFF = 7, 2
_GIVEN_UP = Counter("paiwu_sweep_failures", "Permits and listings that failed on our side")
_LOST = RefusedError(Code.INTERNAL, "WORKER_LOST", "判定这张许可证时，工作进程多次意外退出")


class Queue(Protocol):
    def put(self, session: Session, sweep: str, jobs: Iterable[int]) -> None:
        """The jobs exist if and only if the session commits."""


@dataclass(frozen=True)
class Jobs:
    store: Store
    evidence: Evidence
    identity: ServiceIdentity
    queue: Queue

    def run(self, sweep: str, job: int, attempts: int) -> None:
        """Raises if it should be run again. `attempts` counts the earlier runs."""
        try:
            if job == LISTING:
                while (row := self._sweep(sweep)).state == SWEEP_STATE_LISTING:
                    self._list_a_page(row, attempts)
            else:
                self._judge_batch(self._sweep(sweep), job, attempts)
        except Exception as error:
            is_unforeseen = not isinstance(error, RefusedError)
            logger.warning("sweep %s waits: %s", sweep, error, exc_info=is_unforeseen)
            raise

    @property
    def _assessments(self) -> Assessments:
        return Assessments(self.store, self.evidence)

    def _sweep(self, sweep: str) -> SweepRow:
        with self.store.database.read() as session:
            return session.get_one(SweepRow, sweep)

    def _for_requester(self, row: SweepRow) -> AbstractContextManager[None]:
        return self.identity.acting(Scope(row.enterprise, row.region))

    def _list_a_page(self, row: SweepRow, attempts: int) -> None:
        sweep = unpack(Sweep, row.body)
        try:
            with self._for_requester(row):
                page = self.evidence.registry.ListPermits(listing.next_page(sweep, row.page_token))
        except RefusedError as refusal:
            if _is_worth_retrying(refusal, attempts):
                raise
            _note_failure(row.id, "listing its permits", refusal)
            sweep.error, page = error_text(refusal), ListPermitsResponse()

        def work(session: Session) -> None:
            self.queue.put(session, row.id, listing.enlist(session, row, sweep, page))

        self.store.database.write(work)

    def _judge_batch(self, row: SweepRow, batch: int, attempts: int) -> None:
        with self.store.database.read() as session:
            waiting = results.waiting(session, row.id, batch)
        if not waiting or row.state not in LIVE:
            return
        sweep, outages = unpack(Sweep, row.body), []
        period, basis = Period.parse(sweep.period), Basis(as_of=sweep.as_of)
        questions = [Question(e.number, period, basis, drafts=sweep.drafts) for e in waiting]
        with self._for_requester(row):
            histories = [None] * len(waiting) if attempts else self.evidence.histories(questions)
        for n, entry in enumerate(waiting):
            # Past its retries a job comes back only if its worker dies, on its first permit.
            is_fatal = n == 0 and attempts > RETRIES
            outcome = _LOST if is_fatal else self._judge(row, questions[n], histories[n])
            if isinstance(outcome, RefusedError):
                if _is_worth_retrying(outcome, attempts):
                    outages.append(outcome)
                    continue
                _note_failure(row.id, f"permit {entry.number}", outcome)
            with self._for_requester(row):
                if not self.store.database.write(partial(self._record, sweep, entry, outcome)):
                    return
        if outages:
            raise outages[0]

    def _judge(
        self, row: SweepRow, question: Question, history: PermitHistory | None
    ) -> Assessed | RefusedError:
        try:
            with self._for_requester(row):
                return self._assessments.make(question, history)
        except RefusedError as refusal:
            return refusal
        except exc.SQLAlchemyError:
            raise
        except Exception:
            logger.exception("permit %s could not be judged", question.number)
            return RefusedError(Code.INTERNAL, "INTERNAL", "compliance 服务内部错误，详见其日志")

    def _record(
        self, sweep: Sweep, entry: ResultRow, outcome: Assessed | RefusedError, session: Session
    ) -> bool:
        """Returns whether the sweep is still wanted."""
        is_waiting, state = results.claim(session, entry)
        if is_waiting and state in LIVE:
            name = ""
            if isinstance(outcome, Assessed) and not sweep.drafts:
                name = self._assessments.save(session, outcome).name
            results.finish(session, entry, outcome, name)
        return state in LIVE


def _note_failure(sweep: str, part: str, refusal: RefusedError) -> None:
    """Only if it is ours: what is wrong with a permit itself shows in its result."""
    if refusal.code in (*OUTAGES, Code.INTERNAL):
        logger.error("sweep %s gave up %s: %s", sweep, part, refusal.message)
        _GIVEN_UP.inc()


def _is_worth_retrying(refusal: RefusedError, attempts: int) -> bool:
    return refusal.code in OUTAGES and attempts < RETRIES

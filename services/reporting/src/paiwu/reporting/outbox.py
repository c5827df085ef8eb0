"""Tells compliance which reports each permit owes and which have been filed.

A submission marks its permit in the same transaction. A sweep marks permits that are new or
revised, so that a report that is never filed is missed too. Telling twice changes nothing, so
replicas need not agree on who tells.
"""

import logging
import threading
import time
from collections.abc import Callable
from functools import partial

from sqlmodel import Session, col, select, update

from paiwu.api.compliance.v1.record_service_pb2 import (
    Filing,
    ListFilingsRequest,
    RecordFilingsRequest,
)
from paiwu.api.registry.v1.registry_service_pb2 import ListPermitsRequest, Permit
from paiwu.common.calls import ServiceIdentity
from paiwu.common.errors import Code, RefusedError
from paiwu.common.identity import Scope
from paiwu.common.names import last_id
from paiwu.common.paging import MAX_PAGE_SIZE
from paiwu.common.periods import unix_seconds
from paiwu.common.tables import owner
from paiwu.reporting import report_records as records
from paiwu.reporting.peers import Peers, pages
from paiwu.reporting.rules.calendar import reports_owed
from paiwu.reporting.settings import Settings
from paiwu.reporting.store import OutboxRow, Store, take_turn

logger = logging.getLogger(__name__)
_MOST_FILINGS = 500  # in one call


class Outbox:
    def __init__(
        self, store: Store, peers: Peers, identity: ServiceIdentity, settings: Settings
    ) -> None:
        self._database, self._peers, self._identity = store.database, peers, identity
        self._settings = settings
        self._woken, self._stopping = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="reporting-outbox", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        self._woken.set()

    def stop(self) -> None:
        self._stopping.set()
        self._woken.set()
        self._thread.join(self._settings.grace_seconds)

    def _run(self) -> None:
        every = self._settings.calendar_sweep_seconds
        next_sweep = time.monotonic() + every
        while not self._stopping.is_set():
            self._woken.clear()
            if time.monotonic() >= next_sweep and _attempt(self._sweep):
                next_sweep = time.monotonic() + every
            _attempt(self._drain)
            self._woken.wait(min(self._settings.outbox_retry_seconds, every))

    def _sweep(self) -> None:
        request = ListPermitsRequest(page_size=MAX_PAGE_SIZE)
        while not self._stopping.is_set():
            with self._identity.acting():
                page = self._peers.registry.ListPermits(request)
            permits = {last_id(permit.name): permit for permit in page.permits}
            query = select(OutboxRow.permit, OutboxRow.revision)
            with self._database.read() as session:
                noticed = dict(session.exec(query.where(col(OutboxRow.permit).in_(permits))).all())
            for number, permit in permits.items():
                if permit.revision > noticed.get(number, 0):
                    self._database.write(partial(_notice, permit))
            if not page.next_page_token:
                return
            request.page_token = page.next_page_token

    def _drain(self) -> None:
        after = ""
        while not self._stopping.is_set():
            query = select(OutboxRow).where(col(OutboxRow.pending), OutboxRow.permit > after)
            with self._database.read() as session:
                row = session.exec(query.order_by(OutboxRow.permit).limit(1)).first()
            if row is None:
                return
            after = row.permit
            try:
                self._tell(row)
            except RefusedError as refusal:
                if refusal.code is Code.UNAVAILABLE:
                    raise
                # One permit that is refused must not hold up the rest.
                logger.warning("filings of %s were refused: %s", row.permit, refusal.reason)

    def _tell(self, row: OutboxRow) -> None:
        permit = f"permits/{row.permit}"
        with self._database.read() as session:
            filed = records.submissions(session, row.permit)
        with self._identity.acting(Scope(row.enterprise)):
            owed = {one.period.label: one for one in reports_owed(self._peers.spans(permit))}
            filings = {
                label: Filing(
                    period=label,
                    due_day=str(one.due_day or ""),
                    exempt=not one.due_day,
                    clause=one.clause,
                )
                for label, one in owed.items()
            }
            # Periods that a revocation has taken out of the term, and reports filed unasked.
            for label in [*self._told(permit), *filed]:
                filings.setdefault(label, Filing(period=label, exempt=True))
            for label, submission in filed.items():
                filings[label].report = submission.report
                filings[label].submit_time.FromSeconds(unix_seconds(submission.first_time))
            listed = list(filings.values())
            for start in range(0, len(listed), _MOST_FILINGS):
                part = listed[start : start + _MOST_FILINGS]
                self._peers.records.RecordFilings(RecordFilingsRequest(parent=permit, filings=part))
        same = (col(OutboxRow.permit) == row.permit) & (col(OutboxRow.wanted) == row.wanted)
        self._database.write(lambda s: s.exec(update(OutboxRow).where(same).values(pending=False)))

    def _told(self, permit: str) -> list[str]:
        listed = pages(self._peers.records.ListFilings, ListFilingsRequest(parent=permit))
        return [filing.period for page in listed for filing in page.filings]


def _notice(permit: Permit, session: Session) -> None:
    take_turn(session, last_id(permit.name))
    enqueue(session, last_id(permit.name), **owner(permit), revision=permit.revision)


def _attempt(step: Callable[[], None]) -> bool:
    """Whatever fails now is tried again on the next round."""
    try:
        step()
    except RefusedError as refusal:
        logger.warning("filings are waiting: %s", refusal.reason)
    except Exception:
        logger.exception("filings are waiting")
    else:
        return True
    return False


def enqueue(session: Session, permit: str, enterprise: str, region: str, revision: int = 0) -> None:
    """Call with the permit's turn taken."""
    row = session.get(OutboxRow, permit) or OutboxRow(
        permit=permit, enterprise=enterprise, region=region
    )
    row.enterprise, row.region, row.revision = enterprise, region, max(row.revision, revision)
    row.wanted, row.pending = row.wanted + 1, True
    session.add(row)

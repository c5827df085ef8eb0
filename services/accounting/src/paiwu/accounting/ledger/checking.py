"""A permit's ledger checked for gaps, at the positions that the caller pins or else the newest."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from sqlmodel import Session

from paiwu.accounting.ledger.rules import gaps
from paiwu.accounting.ledger.store import Ledger
from paiwu.accounting.log import Log
from paiwu.accounting.periods import hull, month_numbers
from paiwu.accounting.rules.history import History
from paiwu.accounting.rules.readings.blocks import Block, Place
from paiwu.accounting.rules.readings.frame import Frame
from paiwu.accounting.rules.snapshot import Snapshot
from paiwu.api.accounting.v1.ledger_service_pb2 import CheckLedgerRequest, CheckLedgerResponse
from paiwu.common.names import permit_number
from paiwu.common.periods import Period, time_label
from paiwu.common.requests import pinned


def check_ledger(
    session: Session,
    request: CheckLedgerRequest,
    history: History,
    period: Period,
    as_of: datetime,
    unfolded: Mapping[Place, Block],
) -> CheckLedgerResponse:
    number = permit_number(request.parent)
    ledger, log = Ledger(session, number), Log(session.connection(), number, unfolded)
    position = pinned(request, "ledger_position", ledger.newest())
    log_position = pinned(request, "log_position", log.head())
    # Most permits in a sweep keep no ledger here; spare them its marks and the readings.
    marks = ledger.marks(gaps.reach(period), position) if position else []
    audit = gaps.Audit(history, marks, period, as_of.date())
    if position:
        audit.stops.add_monitored(_snapshot(log, log_position, history, audit.months, as_of))
    return CheckLedgerResponse(
        coverages=audit.coverages(),
        entry_count=audit.counts.total(),
        permit_revision=request.permit_revision or history.newest_revision,
        ledger_position=position,
        as_of=time_label(as_of),
        log_position=log_position,
    )


def _snapshot(
    log: Log, position: int, history: History, months: Sequence[Period], as_of: datetime
) -> Snapshot:
    days = hull(months)
    blocks, entries = log.blocks(month_numbers(days), position), log.logbook(position).current()
    return Snapshot(history, Frame(days, history.start, as_of), blocks, entries)

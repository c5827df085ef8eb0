"""How much waits in the outbox, and whether any replica is delivering it."""

from collections.abc import Callable
from functools import partial

from prometheus_client import REGISTRY
from sqlmodel import col, func, select

from paiwu.common.backlog import BacklogGauges, Count
from paiwu.common.database import Database
from paiwu.reporting.store import OutboxRow

_GAUGES = BacklogGauges("paiwu_outbox", "Permits whose filings compliance has yet to be told")
REGISTRY.register(_GAUGES)
_PENDING = select(func.count()).where(col(OutboxRow.pending))
_DELIVERED = select(func.sum(OutboxRow.wanted)).where(~col(OutboxRow.pending))


def watch_outbox(database: Database) -> Callable[[], None]:
    """Returns the function that stops watching."""
    return _GAUGES.watch(partial(count_outbox, database))


def count_outbox(database: Database) -> Count:
    with database.read() as session:
        if pending := session.exec(_PENDING).one():
            # This reads every permit's row, so only when something waits.
            return Count(pending, done=session.exec(_DELIVERED).one() or 0)
    return Count(0)

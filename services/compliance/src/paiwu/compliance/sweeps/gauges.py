"""How much of the sweeps is left. The service counts it, so it shows when no worker runs."""

from collections.abc import Callable
from functools import partial

from prometheus_client import REGISTRY
from sqlmodel import col, func, select

from paiwu.api.compliance.v1.sweep_service_pb2 import SWEEP_STATE_LISTING
from paiwu.common.backlog import BacklogGauges, Count
from paiwu.common.database import Database
from paiwu.compliance.store import ResultRow, SweepRow
from paiwu.compliance.sweeps.states import LIVE, WAITING

_GAUGES = BacklogGauges("paiwu_sweep_queue", "Permits to be judged, and sweeps to be listed")
REGISTRY.register(_GAUGES)
_LISTING = select(func.count()).where(SweepRow.state == SWEEP_STATE_LISTING)
_WAITING_BY_SWEEP = (
    select(ResultRow.sweep, func.count())
    .where(
        col(ResultRow.sweep).in_(select(SweepRow.id).where(col(SweepRow.state).in_(LIVE))),
        ResultRow.outcome == WAITING,
    )
    .group_by(ResultRow.sweep)
)


def watch_sweeps(database: Database) -> Callable[[], None]:
    """Returns the function that stops watching."""
    return _GAUGES.watch(partial(count_sweeps, database))


def count_sweeps(database: Database) -> Count:
    with database.read() as session:
        waiting = dict(session.exec(_WAITING_BY_SWEEP).all())
        finished = select(func.count()).where(
            col(ResultRow.sweep).in_(waiting), ResultRow.outcome != WAITING
        )
        pending = session.exec(_LISTING).one() + sum(waiting.values())
        return Count(pending, done=session.exec(finished).one())

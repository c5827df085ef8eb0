"""A sweep's waiting list, and the results that take its place."""

from collections.abc import Sequence

from sqlalchemy import bindparam, update
from sqlmodel import Session, col, select

from paiwu.api.compliance.v1.sweep_service_pb2 import SweepResult
from paiwu.common.errors import RefusedError
from paiwu.common.requests import pack, unpack
from paiwu.compliance.rules.assessment import Assessed
from paiwu.compliance.rules.findings import NON_COMPLIANT
from paiwu.compliance.rules.roll_up import fill_result
from paiwu.compliance.store import ResultRow, SweepRow
from paiwu.compliance.sweeps.states import EXCEEDING, FAILED, JUDGED, WAITING, error_text

_OWN = (
    col(ResultRow.sweep) == bindparam("own_sweep"),
    col(ResultRow.number) == bindparam("own_number"),
)
_CLAIM = (
    select(ResultRow.outcome, SweepRow.state)
    .where(*_OWN)
    .join(SweepRow, col(SweepRow.id) == col(ResultRow.sweep))
    .with_for_update(of=ResultRow)
)
_FINISH = update(ResultRow).where(*_OWN)


def waiting(session: Session, sweep: str, batch: int) -> Sequence[ResultRow]:
    query = select(ResultRow).where(
        ResultRow.sweep == sweep, ResultRow.outcome == WAITING, ResultRow.batch == batch
    )
    return session.exec(query.order_by(ResultRow.number)).all()


def claim(session: Session, entry: ResultRow) -> tuple[bool, int]:
    """Locks the entry. Returns whether it still waits, and the state of its sweep."""
    outcome, state = session.connection().execute(_CLAIM, _key(entry)).one()
    return outcome == WAITING, state


def finish(
    session: Session, entry: ResultRow, outcome: Assessed | RefusedError, assessment: str
) -> None:
    result = unpack(SweepResult, entry.body)
    result.assessment = assessment
    if isinstance(outcome, RefusedError):
        result.error_reason, result.error, word = outcome.reason, error_text(outcome), FAILED
    else:
        fill_result(result, outcome)
        word = EXCEEDING if result.limits_verdict == NON_COMPLIANT else JUDGED
    session.connection().execute(_FINISH, _key(entry) | {"outcome": word, "body": pack(result)})


def _key(entry: ResultRow) -> dict[str, str]:
    return {"own_sweep": entry.sweep, "own_number": entry.number}

"""The gRPC face of sweeps."""

import re
import secrets
import time
from collections import Counter, defaultdict
from collections.abc import Sequence

from grpc import ServicerContext
from sqlmodel import Session, col, func, select

from paiwu.api.compliance.v1 import sweep_service_pb2 as api
from paiwu.api.compliance.v1.sweep_service_pb2 import RollUp, Sweep, SweepResult
from paiwu.api.compliance.v1.sweep_service_pb2_grpc import SweepServiceServicer
from paiwu.api.registry.v1.registry_service_pb2 import ListPermitsRequest
from paiwu.common.calls import caller
from paiwu.common.errors import Problems
from paiwu.common.identity import Scope
from paiwu.common.names import resource_ids
from paiwu.common.paging import page
from paiwu.common.periods import now, time_label, whole_hour
from paiwu.common.requests import pack, unpack
from paiwu.common.tables import in_scope, owner, visible
from paiwu.compliance.assessments import period_to_assess
from paiwu.compliance.rules.roll_up import roll_up
from paiwu.compliance.store import ResultRow, SweepRow
from paiwu.compliance.sweeps.jobs import LISTING, Jobs
from paiwu.compliance.sweeps.states import EXCEEDING, FAILED, LIVE, WAITING

_PATTERNS = {
    "region_code": ("([1-9][0-9]{5})?", "应为六位行政区划代码"),
    "industry_code": ("[0-9]{0,4}", "应为至多四位数字"),
    "specification": (".{0,40}", "应为技术规范的编号，如 HJ 860.3"),
}


class SweepServicer(SweepServiceServicer):
    def __init__(self, jobs: Jobs) -> None:
        self._jobs = jobs
        self._store = jobs.store

    def CreateSweep(self, request: api.CreateSweepRequest, context: ServicerContext) -> Sweep:
        sweep = _checked(request.sweep)
        scope = caller().scope.narrowed(Scope(region=sweep.region_code))
        self._jobs.evidence.check_drafts(sweep.drafts, "sweep.drafts")
        # A filter that the registry refuses is better refused now than in the background.
        asked = ListPermitsRequest(page_size=1, specification=sweep.specification)
        self._jobs.evidence.registry.ListPermits(asked)
        # Ids sort by time, and do not tell one region how many sweeps the others make.
        key = f"{time.time_ns():016x}{secrets.token_hex(8)}"
        sweep.name, sweep.region_code = f"sweeps/{key}", scope.region
        whose = owner(scope)

        def work(session: Session) -> Sweep:
            session.add(
                SweepRow(id=key, state=sweep.state, batch_count=0, body=pack(sweep), **whose)
            )
            self._jobs.queue.put(session, key, [LISTING])
            self._store.journal.record(session, "sweep.created", sweep.name, sweep, **whose)
            return sweep

        return self._store.requests.once(request, Sweep, work)

    def GetSweep(self, request: api.GetSweepRequest, context: ServicerContext) -> Sweep:
        with self._store.database.read() as session:
            return _with_progress(session, [_stored(session, request.name)])[0]

    def ListSweeps(
        self, request: api.ListSweepsRequest, context: ServicerContext
    ) -> api.ListSweepsResponse:
        query = select(SweepRow).where(in_scope(SweepRow))
        with self._store.database.read() as session:
            rows, token = page(session, query, SweepRow.id, request)
            sweeps = _with_progress(session, rows)
        return api.ListSweepsResponse(sweeps=sweeps, next_page_token=token)

    def CancelSweep(self, request: api.CancelSweepRequest, context: ServicerContext) -> Sweep:
        def work(session: Session) -> Sweep:
            row = _stored(session, request.name)
            session.refresh(row, with_for_update=True)
            [sweep] = _with_progress(session, [row])
            if not sweep.done:
                row.state = sweep.state = api.SWEEP_STATE_CANCELLED
                sweep.done, whose = True, owner(row)
                self._store.journal.record(session, "sweep.cancelled", sweep.name, sweep, **whose)
            return sweep

        return self._store.database.write(work)

    def ListSweepResults(
        self, request: api.ListSweepResultsRequest, context: ServicerContext
    ) -> api.ListSweepResultsResponse:
        outcome = col(ResultRow.outcome)
        wanted = outcome == EXCEEDING if request.exceeding_only else outcome != WAITING
        with self._store.database.read() as session:
            key = _stored(session, request.parent, "parent").id
            query = select(ResultRow).where(ResultRow.sweep == key, wanted)
            rows, token = page(session, query, ResultRow.number, request)
        results = (unpack(SweepResult, row.body) for row in rows)
        return api.ListSweepResultsResponse(results=results, next_page_token=token)

    def RollUpSweep(self, request: api.RollUpSweepRequest, context: ServicerContext) -> RollUp:
        with self._store.database.read(streaming=True) as session:
            row = _stored(session, request.name)
            query = (
                select(ResultRow.body)
                .where(ResultRow.sweep == row.id, ResultRow.outcome != WAITING)
                .order_by(ResultRow.number)
                .execution_options(yield_per=1000)
            )
            return roll_up((unpack(SweepResult, body) for body in session.exec(query)), row.region)


def _checked(given: Sweep) -> Sweep:
    problems = Problems()
    with problems.at("sweep.period"):
        period = period_to_assess(given.period)
    for name, (pattern, complaint) in _PATTERNS.items():
        if not re.fullmatch(pattern, getattr(given, name)):
            problems.add("BAD_FILTER", f"sweep.{name}", complaint)
    problems.refuse_if_any()
    sweep = Sweep(
        period=period.label,
        drafts=given.drafts,
        state=api.SWEEP_STATE_LISTING,
        author=caller().subject,
        as_of=time_label(whole_hour(now())),
        **{name: getattr(given, name) for name in _PATTERNS},
    )
    sweep.create_time.GetCurrentTime()
    return sweep


def _stored(session: Session, name: str, field: str = "name") -> SweepRow:
    [key] = resource_ids(name, "sweeps", field=field)
    return visible(session.get(SweepRow, key), "批量判定", name)


def _with_progress(session: Session, rows: Sequence[SweepRow]) -> list[Sweep]:
    """Counted when asked for, so that workers never wait for one another on a counter."""
    query = (
        select(ResultRow.sweep, ResultRow.outcome, func.count())
        .where(col(ResultRow.sweep).in_([row.id for row in rows]))
        .group_by(ResultRow.sweep, ResultRow.outcome)
    )
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for key, outcome, count in session.exec(query):
        counts[key][outcome] = count
    return [_progress(row, counts[row.id]) for row in rows]


def _progress(row: SweepRow, outcomes: Counter[str]) -> Sweep:
    sweep = unpack(Sweep, row.body)
    finished = row.state == api.SWEEP_STATE_RUNNING and not outcomes[WAITING]
    sweep.state = api.SWEEP_STATE_DONE if finished else api.SweepState.ValueType(row.state)
    sweep.done = sweep.state not in LIVE
    sweep.total_count = outcomes.total()
    sweep.finished_count = outcomes.total() - outcomes[WAITING]
    sweep.failed_count = outcomes[FAILED]
    return sweep

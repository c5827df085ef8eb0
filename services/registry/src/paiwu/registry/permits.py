"""Reading permits: by revision, by day, over a period and in lists."""

from collections.abc import Callable
from functools import lru_cache, partial

from sqlalchemy.orm import defer
from sqlmodel import select

from paiwu.api.common.v1 import access_pb2
from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Permit, PermitState
from paiwu.common import paging
from paiwu.common.calls import caller
from paiwu.common.errors import BadValueError, Problems, argument, not_found
from paiwu.common.names import permit_number
from paiwu.common.periods import Period, now, parse_day
from paiwu.common.requests import check_batch_size, unpack
from paiwu.registry import permit_list
from paiwu.registry import permit_records as records
from paiwu.registry.rules.differences import differences
from paiwu.registry.rules.revisions import drop_personal_details
from paiwu.registry.rules.timeline import Timeline
from paiwu.registry.store import RevisionRow, Store

_CACHED_REVISIONS = 512
_SERVICES = (access_pb2.ROLE_ACCOUNTING, access_pb2.ROLE_COMPLIANCE, access_pb2.ROLE_REPORTING)


class Permits:
    def __init__(self, store: Store) -> None:
        self._database = store.database
        # A revision never changes, so no replica's cache can be stale.
        self._cached = lru_cache(_CACHED_REVISIONS)(self._read)

    def get(self, request: api.GetPermitRequest) -> Permit:
        number = permit_number(request.name, "name")
        with argument("day"):
            if request.day and request.revision:
                raise BadValueError("CONFLICT", "revision 和 day 至多填写其一")
            day = parse_day(request.day) if request.day else now().date()
        timeline = self._timeline(number)
        serial = timeline.on(day).revision if request.day else _known(timeline, request.revision)
        return self._view(number, serial, timeline.state(day))

    def history(self, request: api.GetPermitHistoryRequest) -> api.PermitHistory:
        number, period = permit_number(request.name, "name"), _period(request)
        timeline = _up_to(self._timeline(number), request)
        return _fill(api.PermitHistory(), timeline, period, partial(self._cached, number))

    def histories(
        self, request: api.BatchGetPermitHistoriesRequest
    ) -> api.BatchGetPermitHistoriesResponse:
        """Past the cache, which a pass over all permits would only empty."""
        check_batch_size(request.requests)
        numbers = [permit_number(each.name, "name") for each in request.requests]
        answer = api.BatchGetPermitHistoriesResponse()
        with self._database.engine.connect() as connection:
            found = records.with_revisions(connection, numbers)
        for each, (timeline, bodies) in zip(request.requests, found, strict=True):
            _fill(answer.histories.add(), _up_to(timeline, each), _period(each), bodies)
        return answer

    def compare(
        self, request: api.ComparePermitRevisionsRequest
    ) -> api.ComparePermitRevisionsResponse:
        number = permit_number(request.name, "name")
        timeline = self._timeline(number)
        later = _known(timeline, request.to_revision)
        earlier = _known(timeline, request.from_revision or max(later - 1, 1))
        before, after = (
            self._view(number, serial, api.PERMIT_STATE_UNSPECIFIED) for serial in (earlier, later)
        )
        return api.ComparePermitRevisionsResponse(differences=differences(before, after))

    def revisions(self, request: api.ListPermitRevisionsRequest) -> api.ListPermitRevisionsResponse:
        number = permit_number(request.parent)
        query = select(RevisionRow).where(RevisionRow.number == number)
        query = query.options(defer(RevisionRow.body))  # type: ignore[arg-type]
        with self._database.read() as session:
            records.timeline_of(session.connection(), number)
            rows, token = paging.page(session, query, RevisionRow.revision, request)
        summaries = (unpack(Permit, row.summary) for row in rows)
        return api.ListPermitRevisionsResponse(revisions=summaries, next_page_token=token)

    def page(self, request: api.ListPermitsRequest) -> api.ListPermitsResponse:
        today = now().date()
        with self._database.read() as session:
            numbers, token = permit_list.page(session, request, today)
            permits = records.summaries(session, numbers, today)
        return api.ListPermitsResponse(permits=permits, next_page_token=token)

    def _timeline(self, number: str) -> Timeline:
        with self._database.engine.connect() as connection:
            return records.timeline_of(connection, number)

    def _view(self, number: str, serial: int, state: PermitState.ValueType) -> Permit:
        return _show(Permit(), self._cached(number, serial), state)

    def _read(self, number: str, serial: int) -> bytes:
        with self._database.engine.connect() as connection:
            return records.serialized(connection, number, serial)


def _show(blank: Permit, serialized: bytes, state: PermitState.ValueType) -> Permit:
    """Parsed in place, since a permit is too large to copy into each answer."""
    blank.MergeFromString(serialized)
    blank.state = state
    if caller().role in _SERVICES:
        drop_personal_details(blank)
    return blank


def _fill(
    history: api.PermitHistory, timeline: Timeline, period: Period, body: Callable[[int], bytes]
) -> api.PermitHistory:
    history.newest_revision = timeline.newest.revision
    for span in timeline.spans(period):
        first, last = span.days.start.isoformat(), span.days.last.isoformat()
        shown = history.spans.add(first_day=first, last_day=last, state=span.state)
        _show(shown.permit, body(span.revision), span.state)
    return history


def _up_to(timeline: Timeline, request: api.GetPermitHistoryRequest) -> Timeline:
    return timeline.up_to(_known(timeline, request.up_to_revision))


def _known(timeline: Timeline, revision: int) -> int:
    """The revision asked for, by default the newest."""
    if not 0 <= revision <= timeline.newest.revision:
        raise not_found("许可证的版本", str(revision))
    return revision or timeline.newest.revision


def _period(request: api.GetPermitHistoryRequest) -> Period:
    problems = Problems()
    for name in ("first_day", "last_day"):
        with problems.at(name):
            parse_day(getattr(request, name))
    if not problems.errors and request.last_day < request.first_day:
        problems.add("OUT_OF_RANGE", "last_day", "不能早于 first_day")
    problems.refuse_if_any()
    return Period.of_days(request.first_day, request.last_day)

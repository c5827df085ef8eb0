"""What an authority decides: to issue a revision of a permit, or to end it."""

import copy
from datetime import date

from sqlmodel import Session

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Application, Permit
from paiwu.common.errors import Code, Problems, RefusedError
from paiwu.common.names import last_id, permit_number
from paiwu.common.periods import now
from paiwu.common.requests import Work, check_etag
from paiwu.registry import application_records, permit_records
from paiwu.registry.reviewer import Reviewer, open_case
from paiwu.registry.rules import applications, codes, procedure, revisions
from paiwu.registry.rules.differences import differences
from paiwu.registry.rules.fields import check_reason, past_day
from paiwu.registry.rules.procedure import Case, Dates
from paiwu.registry.store import Store, take_turn


def issue(store: Store, reviewer: Reviewer, request: api.IssuePermitRequest) -> Permit:
    def prepare() -> Work[Permit]:
        with store.database.read() as session:
            submitted = application_records.load(session, request.name, request.etag)
        applications.require_state(submitted, applications.UNDER_REVIEW)
        problems, dates = Problems(), _dates(request, submitted)
        reviewed = reviewer.review(submitted, dates, problems)
        procedure.refuse_if_any(problems)
        _require_same_terms(submitted, reviewed)
        return lambda session: _grant(store, session, copy.deepcopy(reviewed), dates)

    return store.requests.prepared(request, Permit, prepare)


def _dates(request: api.IssuePermitRequest, application: Application) -> Dates:
    usual, problems = application_records.dates_of(application), Problems()
    applied = decided = usual.today
    with problems.at("decision_day"):
        decided = past_day(request.decision_day, usual.today)
    with problems.at("application_day"):
        given = request.application_day
        applied = past_day(given, decided) if given else min(usual.applied, decided)
    problems.refuse_if_any()
    return Dates(applied, decided, usual.today)


def _require_same_terms(submitted: Application, reviewed: Application) -> None:
    """The authority signs what it was shown, and never a permit under a replaced rulebook."""
    if submitted.terms.rulebooks == reviewed.terms.rulebooks:
        return
    before, after = (revisions.granted(a, date.min) for a in (submitted, reviewed))
    if any(found.field != "terms.rulebooks" for found in differences(before, after)):
        message = "提交之后规则库已有更新，许可事项随之改变；请退回申请，重新提交后再审核"
        raise RefusedError(Code.FAILED_PRECONDITION, "TERMS_OUTDATED", message)


def _grant(store: Store, session: Session, application: Application, dates: Dates) -> Permit:
    # The review ran without the enterprise's turn, so another decision may have come first.
    application_records.load_to_change(session, application.name, application.etag)
    case, problems = open_case(session, application, dates), Problems()
    procedure.check(case, problems)
    procedure.refuse_if_any(problems)
    if case.timeline is None:
        taken = (last_id(other.name) for other in case.others)
        number = codes.next_permit_number(last_id(application.enterprise), taken)
        application.permit = f"permits/{number}"
    regions = _regions_concerned(session, case)
    granted = _revisions(session, case)
    for permit in granted:
        permit_records.append(session, permit, dates.decided, dates.today)
    applications.advance(application, application_records.step(api.APPLICATION_STATE_ISSUED))
    application_records.save(store, session, application, "issued")
    for permit in granted:
        for region in regions:
            permit_records.announce(store, session, permit, region)
    return _with_state(session, granted[-1], dates.today)


def _regions_concerned(session: Session, case: Case) -> list[str]:
    """When a site moves, the feed of the region that it leaves is told too."""
    regions = {case.application.plant.region_code}
    if case.timeline:
        before = permit_records.newest(session, last_id(case.application.permit))
        regions.add(before.plant.region_code)
    return sorted(regions)


def _revisions(session: Session, case: Case) -> list[Permit]:
    """A change of details is also written into each revision that is yet to take effect."""
    permit = revisions.granted(case.application, case.effective_day)
    if case.timeline is None or case.application.kind != api.APPLICATION_KIND_CHANGE:
        return [permit]
    later = [
        revisions.restated(permit_records.revision(session, last_id(permit.name), n), permit, day)
        for day, n in case.timeline.from_day(case.effective_day)[1:]
    ]
    return [permit, *later]


def end(
    store: Store,
    request: api.RevokePermitRequest | api.CancelPermitRequest,
    action: api.PermitAction.ValueType,
) -> Permit:
    number, today = permit_number(request.name, "name"), now().date()
    day = _ending_day(request, today)

    def work(session: Session) -> Permit:
        take_turn(session, codes.holder_of(number))
        timeline, problems = permit_records.timeline_of(session.connection(), number), Problems()
        newest = permit_records.revision(session, number, timeline.newest.revision)
        check_etag(request.etag, newest.etag)
        revisions.check_ending(timeline, action, day, today, problems)
        procedure.refuse_if_any(problems)
        holding = permit_records.revision(session, number, timeline.on(today).revision)
        permit = revisions.ended(holding, action, day, request.reason)
        permit_records.append(session, permit, day, today)
        permit_records.announce(store, session, permit, permit.plant.region_code)
        return _with_state(session, permit, today)

    return store.requests.once(request, Permit, work)


def _ending_day(request: api.RevokePermitRequest | api.CancelPermitRequest, today: date) -> date:
    problems, day = Problems(), today
    with problems.at("reason"):
        check_reason(request.reason, required=True)
    with problems.at("decision_day"):
        day = past_day(request.decision_day, today)
    problems.refuse_if_any()
    return day


def _with_state(session: Session, permit: Permit, today: date) -> Permit:
    timeline = permit_records.timeline_of(session.connection(), last_id(permit.name))
    permit.state = timeline.state(today)
    return permit

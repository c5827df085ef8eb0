"""Applications, from the draft to any outcome but a permit."""

import uuid
from typing import Any

from sqlmodel import Session

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Application
from paiwu.common.errors import BadValueError, Problems, argument
from paiwu.common.names import last_id, permit_number
from paiwu.common.periods import now
from paiwu.common.requests import Work, unpack
from paiwu.registry import application_records as records
from paiwu.registry import enterprises, permit_records
from paiwu.registry.listing import in_order, scope_asked
from paiwu.registry.reviewer import Reviewer, take_holder_details
from paiwu.registry.rules import applications as rules
from paiwu.registry.rules import codes, procedure
from paiwu.registry.store import ApplicationRow, Store


def create(store: Store, request: api.CreateApplicationRequest) -> Application:
    def work(session: Session) -> Application:
        application, inherited = _draft(session, request.application)
        _require_form(application, inherited)
        take_holder_details(session, application)
        application.name = f"applications/{uuid.uuid4().hex}"
        application.steps.append(records.step(api.APPLICATION_STATE_DRAFT))
        return records.save(store, session, application, "drafted")

    return store.requests.once(request, Application, work)


def get(store: Store, name: str) -> Application:
    with store.database.read() as session:
        return records.load(session, name)


def page(store: Store, request: api.ListApplicationsRequest) -> api.ListApplicationsResponse:
    subject = str(request.state or "")
    with store.database.read() as session:
        keys, token = records.LISTING.page(session, request, scope_asked(request), subject)
        summaries = in_order(session, ApplicationRow.id, ApplicationRow.summary, keys)
    applications = (unpack(Application, summary) for summary in summaries)
    return api.ListApplicationsResponse(applications=applications, next_page_token=token)


def update(store: Store, request: api.UpdateApplicationRequest) -> Application:
    given = request.application

    def work(session: Session) -> Application:
        application = records.load_to_change(session, given.name, given.etag, "application.name")
        records.require_author(application)
        stored = Application(plant=application.plant, reason=application.reason)
        rules.edit(application, given, request.update_mask)
        _require_form(application, stored)
        return records.save(store, session, application, "updated")

    return store.requests.once(request, Application, work)


def check(
    store: Store, reviewer: Reviewer, request: api.CheckApplicationRequest
) -> api.CheckApplicationResponse:
    with argument("name"):
        if bool(request.name) == request.HasField("application"):
            raise BadValueError("CONFLICT", "name 和 application 须填写其一")
    problems = Problems()
    with store.database.read() as session:
        if request.name:
            application = stored = records.load(session, request.name)
        else:
            application, stored = _draft(session, request.application)
        rules.require_state(application, (*rules.EDITABLE, *rules.UNDER_REVIEW))
        take_holder_details(session, application)
        if codes.is_region(application.plant.region_code):  # If not, the review says so.
            records.region_in_scope(session, application)
    rules.check_form(application, stored, problems)
    application = reviewer.review(application, records.dates_of(application), problems)
    return api.CheckApplicationResponse(
        problems=[*problems.errors, *problems.notes], differences=application.differences
    )


def submit(store: Store, reviewer: Reviewer, request: api.SubmitApplicationRequest) -> Application:
    def prepare() -> Work[Application]:
        application = _reviewed(store, reviewer, request)
        reviewed_etag = application.etag
        rules.advance(application, records.step(api.APPLICATION_STATE_SUBMITTED))
        application.deadlines.extend(procedure.deadlines(application, now().date()))

        def work(session: Session) -> Application:
            records.load_to_change(session, request.name, reviewed_etag)
            code, region = last_id(application.enterprise), application.plant.region_code
            enterprises.add_site_region(session, code, region)
            return records.save(store, session, application, "submitted")

        return work

    if request.validate_only:
        return _reviewed(store, reviewer, request)
    return store.requests.prepared(request, Application, prepare)


def move(store: Store, request: Any, state: api.ApplicationState.ValueType) -> Application:
    """Withdraw, return or refuse."""
    event = api.ApplicationState.Name(state).removeprefix("APPLICATION_STATE_").lower()

    def work(session: Session) -> Application:
        application = records.load_to_change(session, request.name, request.etag)
        records.require_author(application)
        rules.advance(application, records.step(state, request.reason))
        return records.save(store, session, application, event)

    return store.requests.once(request, Application, work)


def _reviewed(
    store: Store, reviewer: Reviewer, request: api.SubmitApplicationRequest
) -> Application:
    with store.database.read() as session:
        application = records.load(session, request.name, request.etag)
        records.require_author(application)
        rules.require_state(application, rules.EDITABLE)
        take_holder_details(session, application)
    problems = Problems()
    application = reviewer.review(application, records.dates_of(application), problems)
    procedure.refuse_if_any(problems)
    return application


def _draft(session: Session, given: Application) -> tuple[Application, Application]:
    """The new draft, and what its permit already says."""
    permit = None
    if given.permit:
        permit = permit_records.newest(session, permit_number(given.permit, "permit"))
    application = rules.drafted(given, permit)
    records.require_author(application)
    return application, Application(plant=permit.plant if permit else None)


def _require_form(application: Application, stored: Application) -> None:
    problems = Problems()
    rules.check_form(application, stored, problems)
    if application.plant.region_code:  # It says who may see the draft.
        with problems.at("plant.region_code"):
            codes.region_code(application.plant.region_code)
    problems.refuse_if_any()

"""Registering enterprises, and who may see one."""

from sqlmodel import Session

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Enterprise
from paiwu.common.calls import caller
from paiwu.common.errors import Code, RefusedError, not_found
from paiwu.common.identity import Scope, out_of_scope
from paiwu.common.names import resource_ids
from paiwu.common.requests import check_etag, pack, unpack
from paiwu.registry.listing import Listing, in_order
from paiwu.registry.rules.enterprises import registered, updated
from paiwu.registry.store import EnterpriseRow, Store, stamp, take_turn

_LISTING = Listing("enterprises")


def create(store: Store, request: api.CreateEnterpriseRequest) -> Enterprise:
    enterprise = registered(request.enterprise)
    code = enterprise.credit_code
    _require_keeper(enterprise)

    def require_new(session: Session) -> None:
        if session.get(EnterpriseRow, code):
            raise RefusedError(Code.ALREADY_EXISTS, "ENTERPRISE_EXISTS", f"企业 {code} 已经登记")

    def work(session: Session) -> Enterprise:
        take_turn(session, code)
        require_new(session)
        row = EnterpriseRow(enterprise=code, region="", body=b"")
        return _save(store, session, row, enterprise, "enterprise.created")

    if not request.validate_only:
        return store.requests.once(request, Enterprise, work)
    with store.database.read() as session:
        require_new(session)
    return enterprise


def update(store: Store, request: api.UpdateEnterpriseRequest) -> Enterprise:
    [code] = resource_ids(request.enterprise.name, "enterprises", field="enterprise.name")

    def work(session: Session) -> Enterprise:
        take_turn(session, code)
        row = _visible_row(session, code)
        enterprise = unpack(Enterprise, row.body)
        _require_keeper(enterprise)
        check_etag(request.enterprise.etag, enterprise.etag)
        enterprise = updated(enterprise, request.enterprise, request.update_mask)
        _require_keeper(enterprise)
        return _save(store, session, row, enterprise, "enterprise.updated")

    return store.requests.once(request, Enterprise, work)


def get(store: Store, name: str) -> Enterprise:
    [code] = resource_ids(name, "enterprises")
    with store.database.read() as session:
        return load(session, code)


def page(store: Store, request: api.ListEnterprisesRequest) -> api.ListEnterprisesResponse:
    with store.database.read() as session:
        codes, token = _LISTING.page(session, request, _scope())
        bodies = in_order(session, EnterpriseRow.enterprise, EnterpriseRow.body, codes)
    enterprises = (unpack(Enterprise, body) for body in bodies)
    return api.ListEnterprisesResponse(enterprises=enterprises, next_page_token=token)


def load(session: Session, code: str) -> Enterprise:
    return unpack(Enterprise, _visible_row(session, code).body)


def _visible_row(session: Session, code: str) -> EnterpriseRow:
    row = session.get(EnterpriseRow, code)
    if row is None or not any(_scope().reaches(code, region) for region in _regions(row)):
        raise not_found("企业", code)
    return row


def add_site_region(session: Session, code: str, region: str) -> None:
    """The authority that is asked for a permit may see the applicant, wherever it is registered."""
    row = session.get_one(EnterpriseRow, code)
    if region not in row.site_regions.split():
        row.site_regions = f"{row.site_regions} {region}".strip()
        _file(session, row)


def _scope() -> Scope:
    """An operator reaches its enterprise even with a token for the region of one site."""
    scope = caller().scope
    return Scope(scope.enterprise) if scope.enterprise else scope


def _require_keeper(enterprise: Enterprise) -> None:
    if not _scope().reaches(enterprise.credit_code, enterprise.region_code):
        raise out_of_scope()


def _regions(row: EnterpriseRow) -> list[str]:
    return [row.region, *row.site_regions.split()]


def _file(session: Session, row: EnterpriseRow) -> None:
    code = row.enterprise
    _LISTING.file(session, code, code, enterprise=code, regions=_regions(row))


def _save(
    store: Store, session: Session, row: EnterpriseRow, enterprise: Enterprise, action: str
) -> Enterprise:
    stamp(enterprise)
    row.region, row.body = enterprise.region_code, pack(enterprise)
    session.add(row)
    _file(session, row)
    store.journal.record(
        session, action, enterprise.name, enterprise, enterprise=row.enterprise, region=row.region
    )
    return enterprise

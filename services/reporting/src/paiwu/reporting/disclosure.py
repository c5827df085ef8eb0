"""The public view. It reads the registry under the service's own identity, which sees no names."""

from collections.abc import Iterator
from functools import lru_cache

from grpc import ServicerContext
from sqlmodel import select

from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.api.registry.v1 import registry_service_pb2 as registry
from paiwu.api.reporting.v1 import disclosure_service_pb2 as api
from paiwu.api.reporting.v1.disclosure_service_pb2_grpc import DisclosureServiceServicer
from paiwu.api.reporting.v1.report_pb2 import REPORT_STATE_SUBMITTED, Report
from paiwu.common import paging
from paiwu.common.calls import ServiceIdentity
from paiwu.common.errors import not_found
from paiwu.common.names import permit_child, permit_number
from paiwu.common.periods import from_unix
from paiwu.common.requests import unpack
from paiwu.reporting import report_records as records
from paiwu.reporting.dossiers import Dossiers
from paiwu.reporting.formats import FileType, Printer, file_type
from paiwu.reporting.rules import labels
from paiwu.reporting.rules.compose import Composer
from paiwu.reporting.rules.public import published
from paiwu.reporting.store import ReportRow, Store

_KEPT_FILES = 32  # Anyone may ask, so the same file is not rendered again and again.


class DisclosureServicer(DisclosureServiceServicer):
    def __init__(
        self, store: Store, dossiers: Dossiers, printer: Printer, identity: ServiceIdentity
    ) -> None:
        self._database, self._dossiers, self._printer = store.database, dossiers, printer
        self._registry, self._identity = dossiers.peers.registry, identity
        self._permit_file = lru_cache(_KEPT_FILES)(self._render_permit)
        self._report_file = lru_cache(_KEPT_FILES)(self._render_report)

    def ListPublicPermits(
        self, request: api.ListPublicPermitsRequest, context: ServicerContext
    ) -> api.ListPublicPermitsResponse:
        listing = registry.ListPermitsRequest(
            page_size=request.page_size,
            page_token=request.page_token,
            region_code=request.region_code,
        )
        with self._identity.acting():
            page = self._registry.ListPermits(listing)
        permits = map(_public_permit, page.permits)
        return api.ListPublicPermitsResponse(permits=permits, next_page_token=page.next_page_token)

    def GetPublicPermit(
        self, request: api.GetPublicPermitRequest, context: ServicerContext
    ) -> api.PublicPermit:
        return _public_permit(self._permit(request.name))

    def DownloadPublicPermit(
        self, request: api.DownloadPublicPermitRequest, context: ServicerContext
    ) -> Iterator[FileChunk]:
        kind, permit = file_type(request.format), self._permit(request.name)
        return iter(self._permit_file(permit.name, permit.revision, permit.state, kind))

    def ListPublicReports(
        self, request: api.ListPublicReportsRequest, context: ServicerContext
    ) -> api.ListPublicReportsResponse:
        query = select(ReportRow).where(
            ReportRow.permit == permit_number(request.parent),
            ReportRow.state == REPORT_STATE_SUBMITTED,
        )
        with self._database.read() as session:
            rows, token = paging.page(session, query, ReportRow.serial, request)
        if not rows:
            self._permit(request.parent)
        reports = (_public_report(unpack(Report, row.summary)) for row in rows)
        return api.ListPublicReportsResponse(reports=reports, next_page_token=token)

    def DownloadPublicReport(
        self, request: api.DownloadPublicReportRequest, context: ServicerContext
    ) -> Iterator[FileChunk]:
        kind, key = file_type(request.format), permit_child(request.name, "reports")
        with self._database.read() as session:
            row = session.get(ReportRow, key)
        if row is None or row.state != REPORT_STATE_SUBMITTED:
            raise not_found("公开的报告", request.name)
        return iter(self._report_file(key, kind))

    def _permit(self, name: str) -> registry.Permit:
        with self._identity.acting():
            return self._registry.GetPermit(registry.GetPermitRequest(name=name))

    def _render_permit(
        self, name: str, revision: int, _state: int, kind: FileType
    ) -> list[FileChunk]:
        with self._identity.acting():
            dossier = self._dossiers.of_permit(name, revision)
        document = published(Composer(dossier).document("permit_copy", "副本"), dossier.people, [])
        return list(self._printer.download(document, kind))

    def _render_report(self, key: tuple[str, int], kind: FileType) -> list[FileChunk]:
        document = records.document_of(self._database, key, records.PUBLIC)
        return list(self._printer.download(document, kind))


def _public_permit(permit: registry.Permit) -> api.PublicPermit:
    public = api.PublicPermit(
        name=permit.name,
        revision=permit.revision,
        enterprise_title=permit.enterprise_title,
        plant_title=permit.plant.title,
        address=permit.plant.address,
        region_code=permit.plant.region_code,
        management=permit.plant.management,
        specification=permit.plant.specification,
        first_day=permit.first_day,
        last_day=permit.last_day,
        status=labels.STATES[permit.state],
        limits=permit.terms.limits,
    )
    for limit in public.limits:
        for each in (limit, *limit.others):
            each.ClearField("derivation")
    return public


def _public_report(report: Report) -> api.PublicReport:
    return api.PublicReport(
        name=report.name,
        title=report.title,
        period=report.period,
        verdict=report.verdict,
        submit_day=str(from_unix(report.submit_time.seconds).date()),
    )

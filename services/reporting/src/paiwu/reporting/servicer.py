"""The gRPC face of the service."""

from collections.abc import Callable, Iterator

from grpc import ServicerContext

from paiwu.api.common.v1.access_pb2 import ListChangesRequest, ListChangesResponse
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.api.reporting.v1 import reporting_service_pb2 as api
from paiwu.api.reporting.v1.report_pb2 import Report
from paiwu.api.reporting.v1.reporting_service_pb2_grpc import ReportingServiceServicer
from paiwu.api.reporting.v1.tax_pb2 import TaxStatement
from paiwu.reporting import documents
from paiwu.reporting.dossiers import Dossiers
from paiwu.reporting.drafts import Drafts
from paiwu.reporting.filing import Filing
from paiwu.reporting.formats import Printer, file_type
from paiwu.reporting.obligations import Calendar
from paiwu.reporting.store import Store


class ReportingServicer(ReportingServiceServicer):
    def __init__(
        self, store: Store, dossiers: Dossiers, printer: Printer, on_filing: Callable[[], None]
    ) -> None:
        self._store, self._dossiers, self._printer = store, dossiers, printer
        self._drafts = Drafts(store, dossiers, printer)
        self._filing = Filing(store, dossiers, printer)
        self._calendar = Calendar(store, dossiers.peers)
        self._on_filing = on_filing

    def CreateReport(self, request: api.CreateReportRequest, context: ServicerContext) -> Report:
        return self._store.requests.prepared(request, Report, lambda: self._drafts.create(request))

    def GetReport(self, request: api.GetReportRequest, context: ServicerContext) -> Report:
        return self._drafts.get(request.name)

    def ListReports(
        self, request: api.ListReportsRequest, context: ServicerContext
    ) -> api.ListReportsResponse:
        return self._drafts.page(request)

    def UpdateReport(self, request: api.UpdateReportRequest, context: ServicerContext) -> Report:
        return self._store.requests.prepared(request, Report, lambda: self._drafts.update(request))

    def CheckReport(
        self, request: api.CheckReportRequest, context: ServicerContext
    ) -> api.CheckReportResponse:
        return api.CheckReportResponse(problems=self._filing.check(request.name).problems)

    def SubmitReport(self, request: api.SubmitReportRequest, context: ServicerContext) -> Report:
        report = self._store.requests.prepared(
            request, Report, lambda: self._filing.submit(request)
        )
        self._on_filing()
        return report

    def ReturnReport(self, request: api.ReturnReportRequest, context: ServicerContext) -> Report:
        return self._store.requests.prepared(
            request, Report, lambda: self._filing.send_back(request)
        )

    def DownloadReport(
        self, request: api.DownloadReportRequest, context: ServicerContext
    ) -> Iterator[FileChunk]:
        return self._drafts.download(request)

    def DownloadDocument(
        self, request: api.DownloadDocumentRequest, context: ServicerContext
    ) -> Iterator[FileChunk]:
        kind = file_type(request.format)
        return self._printer.download(documents.document(self._dossiers, request), kind)

    def ListObligations(
        self, request: api.ListObligationsRequest, context: ServicerContext
    ) -> api.ListObligationsResponse:
        return self._calendar.of_permit(request)

    def SearchObligations(
        self, request: api.SearchObligationsRequest, context: ServicerContext
    ) -> api.ListObligationsResponse:
        return self._calendar.search(request)

    def ComputeTax(self, request: api.ComputeTaxRequest, context: ServicerContext) -> TaxStatement:
        return documents.tax(self._dossiers, request)

    def ListChanges(
        self, request: ListChangesRequest, context: ServicerContext
    ) -> ListChangesResponse:
        return self._store.journal.read(request)

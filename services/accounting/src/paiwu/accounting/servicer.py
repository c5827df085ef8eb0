"""The gRPC face of the service."""

from collections.abc import Iterator

from grpc import ServicerContext

from paiwu.accounting import importing, uploads
from paiwu.accounting.batches import Batches
from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.mappings import Mappings
from paiwu.accounting.permits import Permits
from paiwu.accounting.queries import Queries
from paiwu.accounting.store import Store
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceServicer
from paiwu.api.accounting.v1.records_pb2 import Batch, Series
from paiwu.api.common.v1.access_pb2 import ListChangesRequest, ListChangesResponse
from paiwu.api.common.v1.common_pb2 import FileChunk


class AccountingServicer(AccountingServiceServicer):
    def __init__(self, store: Store, permits: Permits, folder: Folder) -> None:
        self._store = store
        self._permits = permits
        self._batches = Batches(store, permits, folder.fold)
        self._mappings = Mappings(store, permits)
        self._queries = Queries(store, permits, folder)

    def CreateBatch(self, request: api.CreateBatchRequest, context: ServicerContext) -> Batch:
        return self._batches.create(request)

    def ImportBatches(
        self, request_iterator: Iterator[api.ImportBatchesRequest], context: ServicerContext
    ) -> Iterator[api.ImportBatchesResponse]:
        for message in request_iterator:
            answers = importing.import_together(self._batches, message.requests)
            del message  # Its memory is no longer reserved while the answers wait for the client.
            yield from answers

    def UploadFiles(
        self, request_iterator: Iterator[api.UploadFilesRequest], context: ServicerContext
    ) -> Batch:
        return uploads.upload(self._batches, self._mappings, request_iterator)

    def ListRememberedMappings(
        self, request: api.ListRememberedMappingsRequest, context: ServicerContext
    ) -> api.ListRememberedMappingsResponse:
        return self._mappings.page(request)

    def ForgetMapping(
        self, request: api.ForgetMappingRequest, context: ServicerContext
    ) -> api.RememberedMapping:
        return self._mappings.forget(request.name)

    def DownloadTemplate(
        self, request: api.DownloadTemplateRequest, context: ServicerContext
    ) -> Iterator[FileChunk]:
        return uploads.template(self._permits, request)

    def GetBatch(self, request: api.GetBatchRequest, context: ServicerContext) -> Batch:
        return self._batches.get(request.name)

    def ListBatches(
        self, request: api.ListBatchesRequest, context: ServicerContext
    ) -> api.ListBatchesResponse:
        return self._batches.page(request)

    def QueryRecords(
        self, request: api.QueryRecordsRequest, context: ServicerContext
    ) -> api.QueryRecordsResponse:
        return self._queries.records(request)

    def ExportReadings(
        self, request: api.ExportReadingsRequest, context: ServicerContext
    ) -> Iterator[Series]:
        return self._queries.readings(request)

    def ComputeEmissions(
        self, request: api.ComputeEmissionsRequest, context: ServicerContext
    ) -> api.ComputeEmissionsResponse:
        return self._queries.emissions(request)

    def ComputeConcentrations(
        self, request: api.ComputeConcentrationsRequest, context: ServicerContext
    ) -> api.ComputeConcentrationsResponse:
        return self._queries.concentrations(request)

    def GatherEvidence(
        self, request: api.GatherEvidenceRequest, context: ServicerContext
    ) -> api.GatherEvidenceResponse:
        return self._queries.evidence(request)

    def ListChanges(
        self, request: ListChangesRequest, context: ServicerContext
    ) -> ListChangesResponse:
        return self._store.journal.read(request)

"""The gRPC face of the service."""

from collections.abc import Iterator

from grpc import ServicerContext

from paiwu.api.common.v1.access_pb2 import ListChangesRequest, ListChangesResponse
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceServicer
from paiwu.registry import applications, attachments, decisions, enterprises
from paiwu.registry.permits import Permits
from paiwu.registry.reviewer import Reviewer
from paiwu.registry.store import Store


class RegistryServicer(RegistryServiceServicer):
    def __init__(self, store: Store, reviewer: Reviewer) -> None:
        self._store = store
        self._reviewer = reviewer
        self._permits = Permits(store)

    def CreateEnterprise(
        self, request: api.CreateEnterpriseRequest, context: ServicerContext
    ) -> api.Enterprise:
        return enterprises.create(self._store, request)

    def GetEnterprise(
        self, request: api.GetEnterpriseRequest, context: ServicerContext
    ) -> api.Enterprise:
        return enterprises.get(self._store, request.name)

    def ListEnterprises(
        self, request: api.ListEnterprisesRequest, context: ServicerContext
    ) -> api.ListEnterprisesResponse:
        return enterprises.page(self._store, request)

    def UpdateEnterprise(
        self, request: api.UpdateEnterpriseRequest, context: ServicerContext
    ) -> api.Enterprise:
        return enterprises.update(self._store, request)

    def CreateApplication(
        self, request: api.CreateApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.create(self._store, request)

    def GetApplication(
        self, request: api.GetApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.get(self._store, request.name)

    def ListApplications(
        self, request: api.ListApplicationsRequest, context: ServicerContext
    ) -> api.ListApplicationsResponse:
        return applications.page(self._store, request)

    def UpdateApplication(
        self, request: api.UpdateApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.update(self._store, request)

    def CheckApplication(
        self, request: api.CheckApplicationRequest, context: ServicerContext
    ) -> api.CheckApplicationResponse:
        return applications.check(self._store, self._reviewer, request)

    def SubmitApplication(
        self, request: api.SubmitApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.submit(self._store, self._reviewer, request)

    def WithdrawApplication(
        self, request: api.WithdrawApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.move(self._store, request, api.APPLICATION_STATE_WITHDRAWN)

    def ReturnApplication(
        self, request: api.ReturnApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.move(self._store, request, api.APPLICATION_STATE_RETURNED)

    def RefuseApplication(
        self, request: api.RefuseApplicationRequest, context: ServicerContext
    ) -> api.Application:
        return applications.move(self._store, request, api.APPLICATION_STATE_REFUSED)

    def IssuePermit(self, request: api.IssuePermitRequest, context: ServicerContext) -> api.Permit:
        return decisions.issue(self._store, self._reviewer, request)

    def CreateAttachment(
        self, request: api.CreateAttachmentRequest, context: ServicerContext
    ) -> api.Attachment:
        return attachments.create(self._store, request)

    def RemoveAttachment(
        self, request: api.RemoveAttachmentRequest, context: ServicerContext
    ) -> api.Application:
        return attachments.remove(self._store, request)

    def DownloadAttachment(
        self, request: api.DownloadAttachmentRequest, context: ServicerContext
    ) -> Iterator[FileChunk]:
        return attachments.download(self._store, request.name)

    def GetPermit(self, request: api.GetPermitRequest, context: ServicerContext) -> api.Permit:
        return self._permits.get(request)

    def GetPermitHistory(
        self, request: api.GetPermitHistoryRequest, context: ServicerContext
    ) -> api.PermitHistory:
        return self._permits.history(request)

    def BatchGetPermitHistories(
        self, request: api.BatchGetPermitHistoriesRequest, context: ServicerContext
    ) -> api.BatchGetPermitHistoriesResponse:
        return self._permits.histories(request)

    def ListPermits(
        self, request: api.ListPermitsRequest, context: ServicerContext
    ) -> api.ListPermitsResponse:
        return self._permits.page(request)

    def ListPermitRevisions(
        self, request: api.ListPermitRevisionsRequest, context: ServicerContext
    ) -> api.ListPermitRevisionsResponse:
        return self._permits.revisions(request)

    def ComparePermitRevisions(
        self, request: api.ComparePermitRevisionsRequest, context: ServicerContext
    ) -> api.ComparePermitRevisionsResponse:
        return self._permits.compare(request)

    def RevokePermit(
        self, request: api.RevokePermitRequest, context: ServicerContext
    ) -> api.Permit:
        action = api.PERMIT_ACTION_ANNULLED if request.annul else api.PERMIT_ACTION_REVOKED
        return decisions.end(self._store, request, action)

    def CancelPermit(
        self, request: api.CancelPermitRequest, context: ServicerContext
    ) -> api.Permit:
        return decisions.end(self._store, request, api.PERMIT_ACTION_CANCELLED)

    def ListChanges(
        self, request: ListChangesRequest, context: ServicerContext
    ) -> ListChangesResponse:
        return self._store.journal.read(request)

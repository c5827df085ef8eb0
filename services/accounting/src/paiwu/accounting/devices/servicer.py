"""DeviceService over gRPC."""

from grpc import ServicerContext
from sqlmodel import select

from paiwu.accounting.devices import refusals
from paiwu.accounting.devices.accepting import accept
from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.devices.registration import Registration
from paiwu.accounting.devices.rereading import reread
from paiwu.accounting.devices.tables import RefusalRow
from paiwu.api.accounting.v1 import device_service_pb2 as api
from paiwu.api.accounting.v1 import device_service_pb2_grpc
from paiwu.common import paging
from paiwu.common.tables import in_scope


class DeviceServicer(device_service_pb2_grpc.DeviceServiceServicer):
    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._database = folder.batches.store.database
        self._devices = Registration(folder.batches.store, folder)

    def CreateDevice(
        self, request: api.CreateDeviceRequest, context: ServicerContext
    ) -> api.Device:
        return self._devices.create(request)

    def GetDevice(self, request: api.GetDeviceRequest, context: ServicerContext) -> api.Device:
        return self._devices.get(request.name)

    def ListDevices(
        self, request: api.ListDevicesRequest, context: ServicerContext
    ) -> api.ListDevicesResponse:
        return self._devices.page(request)

    def UpdateDevice(
        self, request: api.UpdateDeviceRequest, context: ServicerContext
    ) -> api.Device:
        return self._devices.update(request)

    def RetireDevice(
        self, request: api.RetireDeviceRequest, context: ServicerContext
    ) -> api.Device:
        return self._devices.retire(request.name)

    def RereadFrames(
        self, request: api.RereadFramesRequest, context: ServicerContext
    ) -> api.RereadFramesResponse:
        return reread(self._folder, request)

    def ListUnknownDevices(
        self, request: api.ListUnknownDevicesRequest, context: ServicerContext
    ) -> api.ListUnknownDevicesResponse:
        query = select(RefusalRow).where(RefusalRow.number == "", in_scope(RefusalRow))
        with self._database.read() as session:
            rows, token = paging.page(session, query, RefusalRow.key, request)
        listed = map(refusals.shown, rows)
        return api.ListUnknownDevicesResponse(refusals=listed, next_page_token=token)

    def AcceptFrames(
        self, request: api.AcceptFramesRequest, context: ServicerContext
    ) -> api.AcceptFramesResponse:
        return accept(self._database, request)

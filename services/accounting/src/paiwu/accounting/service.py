"""Puts the service together."""

from pathlib import Path

from paiwu.accounting.batches import Batches
from paiwu.accounting.census.servicer import CensusServicer
from paiwu.accounting.devices.background import BackgroundFolder
from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.devices.servicer import DeviceServicer
from paiwu.accounting.ledger.servicer import LedgerServicer
from paiwu.accounting.permits import Permits
from paiwu.accounting.servicer import AccountingServicer
from paiwu.accounting.settings import Settings
from paiwu.accounting.store import Store
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.common.serving import Service


def start(settings: Settings) -> Service:
    service = Service("accounting", settings, Path(__file__).parent / "migrations")
    store = Store(service.database)
    registry = RegistryServiceStub(service.peer("registry", settings.registry_address))
    limits = LimitsServiceStub(service.peer("limits", settings.limits_address))
    permits = Permits(registry, limits)
    folder = Folder(Batches(store, permits), service.identity)
    service.add(AccountingServicer(store, permits, folder))
    service.add(LedgerServicer(store, permits, folder))
    service.add(CensusServicer())
    service.add(DeviceServicer(folder))
    service.on_stop(BackgroundFolder(folder, settings.fold_seconds).stop)
    return service.serve()

"""Puts the service together."""

from pathlib import Path

from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.common.serving import Service
from paiwu.registry.reviewer import Reviewer
from paiwu.registry.servicer import RegistryServicer
from paiwu.registry.settings import Settings
from paiwu.registry.store import Store


def start(settings: Settings) -> Service:
    service = Service("registry", settings, Path(__file__).parent / "migrations")
    store = Store(service.database)
    limits = LimitsServiceStub(service.peer("limits", settings.limits_address))
    service.add(RegistryServicer(store, Reviewer(store, limits)))
    return service.serve()

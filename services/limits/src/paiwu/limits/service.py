"""Puts the service together."""

from pathlib import Path

from paiwu.common.serving import Service
from paiwu.limits.rulebook_records import keep_built_in
from paiwu.limits.servicer import LimitsServicer
from paiwu.limits.settings import Settings
from paiwu.limits.store import Store


def start(settings: Settings) -> Service:
    service = Service("limits", settings, Path(__file__).parent / "migrations")
    service.database.write(keep_built_in)
    service.add(LimitsServicer(Store(service.database)))
    return service.serve()

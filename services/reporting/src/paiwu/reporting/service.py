"""Puts the service together."""

from pathlib import Path

from paiwu.common.serving import Service
from paiwu.reporting.disclosure import DisclosureServicer
from paiwu.reporting.dossiers import Dossiers
from paiwu.reporting.formats import Printer
from paiwu.reporting.outbox import Outbox
from paiwu.reporting.outbox_gauges import watch_outbox
from paiwu.reporting.peers import Peers
from paiwu.reporting.servicer import ReportingServicer
from paiwu.reporting.settings import Settings
from paiwu.reporting.store import Store


def start(settings: Settings) -> Service:
    service = Service("reporting", settings, Path(__file__).parent / "migrations")
    peers = Peers(service, settings)
    store, dossiers = Store(service.database), Dossiers(peers)
    printer = Printer(settings.font_folder)
    outbox = Outbox(store, peers, service.identity, settings)
    service.add(ReportingServicer(store, dossiers, printer, outbox.wake))
    service.add(DisclosureServicer(store, dossiers, printer, service.identity))
    service.serve()
    service.on_stop(watch_outbox(service.database))
    service.on_stop(outbox.stop)
    outbox.start()
    return service

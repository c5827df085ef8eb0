"""Puts the service together."""

from pathlib import Path

from paiwu.common.serving import Service
from paiwu.compliance.evidence import Evidence
from paiwu.compliance.records import RecordServicer
from paiwu.compliance.servicer import ComplianceServicer
from paiwu.compliance.settings import Settings
from paiwu.compliance.store import Store
from paiwu.compliance.sweeps.gauges import watch_sweeps
from paiwu.compliance.sweeps.in_process import InProcess
from paiwu.compliance.sweeps.jobs import Jobs, Queue
from paiwu.compliance.sweeps.servicer import SweepServicer


def assemble(settings: Settings) -> tuple[Service, Jobs]:
    """What the service and a worker have in common."""
    service = Service("compliance", settings, Path(__file__).parent / "migrations")
    store, evidence = Store(service.database), Evidence(service, settings)
    return service, Jobs(store, evidence, service.identity, _queue(service))


def start(settings: Settings) -> Service:
    service, jobs = assemble(settings)
    service.add(ComplianceServicer(jobs.store, jobs.evidence))
    service.add(RecordServicer(jobs.store, jobs.evidence))
    service.add(SweepServicer(jobs))
    service.on_stop(watch_sweeps(service.database))
    if isinstance(jobs.queue, InProcess):
        jobs.queue.start(jobs)
        service.on_stop(jobs.queue.stop)
    return service.serve()


def _queue(service: Service) -> Queue:
    if service.database.engine.dialect.name != "postgresql":
        return InProcess()
    # Imported late, so that `paiwu assess` does not pay for loading procrastinate.
    from paiwu.compliance.sweeps.shared_queue import SharedQueue

    return SharedQueue()

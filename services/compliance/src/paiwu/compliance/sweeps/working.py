"""Puts a worker together."""

from paiwu.common.serving import Service
from paiwu.compliance.service import assemble
from paiwu.compliance.settings import WorkerSettings
from paiwu.compliance.sweeps.shared_queue import Worker


def start(settings: WorkerSettings) -> Service:
    service, jobs = assemble(settings)
    service.on_stop(Worker(jobs, settings).stop)
    return service.serve()

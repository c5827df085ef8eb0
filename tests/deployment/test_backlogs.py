"""The gauges of reporting's outbox and of the sweeps' queue."""

import threading
import time
from functools import partial

import pytest
from prometheus_client import REGISTRY
from sqlmodel import col, update

from paiwu.api.compliance.v1 import sweep_service_pb2 as sweeps
from paiwu.api.compliance.v1.sweep_service_pb2_grpc import SweepServiceStub
from paiwu.common.backlog import Backlog, Count
from paiwu.compliance.store import ResultRow, SweepRow
from paiwu.compliance.sweeps.gauges import count_sweeps
from paiwu.compliance.sweeps.states import JUDGED, WAITING
from paiwu.reporting.outbox import enqueue
from paiwu.reporting.outbox_gauges import count_outbox
from paiwu.reporting.service import start as start_reporting
from paiwu.reporting.store import OutboxRow
from tests.deployment.test_faults import allow_connections, cut_connections, database_of
from tests.hj212.loggers import eventually
from tests.support.cluster import Cluster

OWNER = {"enterprise": "", "region": ""}


@pytest.mark.parametrize(
    ("counts", "stalled_seconds"),
    [
        pytest.param([(0, 0), (0, 0), (0, 0)], 0, id="nothing waits"),
        pytest.param([(0, 0), (0, 0), (5, 0)], 0, id="work has just come"),
        pytest.param([(5, 0), (5, 0), (5, 0)], 120, id="nothing moves"),
        pytest.param([(5, 9), (6, 8), (7, 8)], 120, id="more work is no progress"),
        pytest.param([(5, 0), (4, 0), (4, 0)], 60, id="less work is"),
        pytest.param([(5, 0), (5, 0), (9, 1)], 0, id="work is done, though more comes"),
    ],
)
def test_a_stall_lasts_from_the_last_progress(counts, stalled_seconds):
    minute = 0
    backlog = Backlog(lambda: Count(*counts[minute]), clock=lambda: 60 * minute)
    for minute in range(len(counts)):  # noqa: B007
        reading = backlog.read()
    assert reading.stalled_seconds == stalled_seconds


def test_a_database_that_fails_gives_no_reading_and_does_not_end_a_stall():
    now, counts = 0, [Count(5)]
    backlog = Backlog(counts.pop, clock=lambda: now)
    assert backlog.read().count.pending == 5
    assert backlog.read() is None
    now = 60
    counts.append(Count(5))
    assert backlog.read().stalled_seconds == 60


def test_a_database_that_hangs_holds_no_scrape_and_is_asked_only_once():
    now, answers, asked = 0, threading.Semaphore(1), []

    def count():
        asked.append(now)
        answers.acquire(timeout=30)
        return Count(5)

    backlog = Backlog(count, clock=lambda: now)
    first, began = backlog.read(), time.monotonic()
    now = 60
    assert backlog.read() == first
    now = 600
    assert backlog.read() is None
    assert time.monotonic() - began < 10
    assert asked == [0, 60]
    answers.release()


@pytest.fixture(autouse=True)
def alone(monkeypatch):
    """Other tests' services may still run in this process."""
    for module in ("paiwu.reporting.outbox_gauges", "paiwu.compliance.sweeps.gauges"):
        monkeypatch.setattr(f"{module}._GAUGES._backlogs", [])


@pytest.fixture(params=["sqlite", "postgresql"])
def services(request, tmp_path):
    if request.param == "sqlite":
        with Cluster(tmp_path) as cluster:
            yield cluster
    else:
        with request.getfixturevalue("new_postgres")() as url, Cluster(tmp_path, url) as cluster:
            yield cluster


def test_the_outbox_is_counted_once_for_two_replicas_in_a_process(services):
    database = services.service("reporting").database
    second = start_reporting(services.settings("reporting"))
    services.callback(second.stop)
    assert count_outbox(database) == Count(0)
    # The registry knows none of them, so they stay pending whenever the outbox is tried.
    for permit in ("A", "B", "B"):
        database.write(partial(enqueue, permit=permit, **OWNER))
    assert count_outbox(database) == Count(2, done=0)
    eventually(lambda: REGISTRY.get_sample_value("paiwu_outbox_stalled_seconds"))
    samples = [sample for family in REGISTRY.collect() for sample in family.samples]
    assert [one.value for one in samples if one.name == "paiwu_outbox_pending"] == [2]

    delivered = update(OutboxRow).where(col(OutboxRow.permit) == "A").values(pending=False)
    database.write(lambda session: session.exec(delivered))
    database.write(partial(enqueue, permit="C", **OWNER))
    assert count_outbox(database) == Count(2, done=1)


def test_a_sweep_that_no_worker_takes_shows_in_the_service(tmp_path, new_postgres):
    with new_postgres() as url, Cluster(tmp_path, url) as cluster:
        service, database = cluster.stub(SweepServiceStub), cluster.service("compliance").database
        sweep = service.CreateSweep(sweeps.CreateSweepRequest(sweep={"period": "2025"}))
        eventually(lambda: REGISTRY.get_sample_value("paiwu_sweep_queue_stalled_seconds"))
        assert REGISTRY.get_sample_value("paiwu_sweep_queue_pending") == 1
        service.CancelSweep(sweeps.CancelSweepRequest(name=sweep.name))
        assert count_sweeps(database) == Count(0)
    assert REGISTRY.get_sample_value("paiwu_sweep_queue_pending") is None


def test_only_the_permits_of_unfinished_sweeps_are_counted(tmp_path, new_postgres):
    stored = {
        "running": (sweeps.SWEEP_STATE_RUNNING, [JUDGED, WAITING, WAITING]),
        "finished": (sweeps.SWEEP_STATE_RUNNING, [JUDGED]),
        "cancelled": (sweeps.SWEEP_STATE_CANCELLED, [JUDGED, WAITING]),
    }
    rows = []
    for key, (state, outcomes) in stored.items():
        rows.append(SweepRow(id=key, state=state, batch_count=1, body=b"", **OWNER))
        rows += [
            ResultRow(sweep=key, number=str(n), batch=1, outcome=outcome, body=b"", **OWNER)
            for n, outcome in enumerate(outcomes)
        ]
    with new_postgres() as url, Cluster(tmp_path, url) as cluster:
        database = cluster.service("compliance").database
        database.write(lambda session: session.add_all(rows))
        assert count_sweeps(database) == Count(2, done=1)


@pytest.mark.parametrize(
    ("service", "gauge"),
    [("reporting", "paiwu_outbox_pending"), ("compliance", "paiwu_sweep_queue_pending")],
)
def test_a_pod_without_its_database_is_still_scraped(pods, service, gauge):
    def scrape():
        answer = pods.monitor(f"paiwu-{service}", "/metrics")
        assert answer.is_success and answer.elapsed.total_seconds() < 10
        assert "process_cpu_seconds_total" in answer.text
        return answer.text

    database = database_of(pods, service)
    eventually(lambda: gauge in scrape())
    allow_connections(database, False)
    try:
        cut_connections(database)
        eventually(lambda: gauge not in scrape())
    finally:
        allow_connections(database, True)
    eventually(lambda: gauge in scrape())

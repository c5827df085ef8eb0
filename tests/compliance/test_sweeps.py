"""Sweeps on SQLite, where the service runs the jobs itself."""

import threading
from contextlib import ExitStack

import pytest
from prometheus_client import REGISTRY

from paiwu.api.compliance.v1 import sweep_service_pb2 as api
from paiwu.api.compliance.v1.sweep_service_pb2_grpc import SweepServiceStub
from paiwu.common.errors import Code, RefusedError
from paiwu.compliance import assessments as making
from paiwu.compliance.sweeps import in_process, jobs, listing
from paiwu.rulebooks.library import built_in
from tests.compliance.api import (
    Sweeping,
    assessments,
    permit_for,
    series,
    until,
    upload,
    upload_so2,
)
from tests.support.cluster import Cluster, refused

PROVINCE = "540000"


@pytest.fixture(scope="module")
def plants(cluster):
    """Two incinerators in one city, one of them over its limit, and a slaughterhouse in another."""
    over, under = (permit_for(cluster, region=code) for code in ("540102", "540103"))
    upload_so2(cluster, over, "2025-03-01 00:00", [120, 130])
    upload_so2(cluster, under, "2025-03-01 00:00", [100])
    meat = permit_for(cluster, "slaughterhouse", "540202")
    upload(cluster, meat, series=[series("DW001", "2025-03-01", 1440, tn=[28], flow=[30])])
    permit_for(cluster, region="630102")
    return over, under, meat


@pytest.fixture
def interfere(monkeypatch):
    """Run a function of the permit's name before each plant is judged."""

    def install(before):
        assess = making.assess
        monkeypatch.setattr(
            making, "assess", lambda case: (before(case.tenure.permit.name), assess(case))[1]
        )

    return install


def test_a_sweep_judges_its_region_and_rolls_up(cluster, plants, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_SIZE", 2)
    sweep = Sweeping(cluster, PROVINCE)
    done = sweep.finish()
    assert (done.state, done.total_count, done.finished_count, done.failed_count) == (
        api.SWEEP_STATE_DONE,
        3,
        3,
        0,
    )
    [result] = sweep.results(exceeding_only=True)
    assert result.assessment == assessments(cluster, plants[0])[-1].name

    summed = sweep.roll_up()
    assert (
        summed.total.permit_count,
        summed.total.exceeding_count,
        summed.total.exceedance_count,
    ) == (3, 1, 2)
    assert [(t.key, t.permit_count, t.exceeding_count) for t in summed.regions] == [
        ("540100", 2, 1),
        ("540200", 1, 0),
    ]
    assert [(t.key, t.permit_count) for t in summed.industries] == [("1351", 1), ("7724", 2)]
    [so2] = [tally for tally in summed.pollutants if tally.key == "air/so2"]
    assert (so2.permit_count, so2.non_compliant_count, so2.exceedance_count) == (3, 1, 2)
    assert sweep.cancel().state == api.SWEEP_STATE_DONE


@pytest.mark.parametrize(
    ("filters", "chosen"),
    [
        ({"region_code": "540103"}, [1]),
        ({"industry_code": "13"}, [2]),
        ({"industry_code": "7724"}, [0, 1]),
        ({"specification": "HJ 860.3"}, [2]),
        ({"industry_code": "262"}, []),
    ],
)
def test_filters_choose_the_permits(cluster, plants, filters, chosen):
    sweep = Sweeping(cluster, PROVINCE, **filters)
    assert sweep.finish().state == api.SWEEP_STATE_DONE
    assert {result.permit for result in sweep.results()} == {plants[n].name for n in chosen}


def test_a_draft_tells_who_would_fail_and_stores_no_verdict(cluster, plants):
    before = assessments(cluster, plants[2])
    sweep = Sweeping(cluster, "540200", drafts=[built_in().versions["GB 13457-2025"].name])
    sweep.finish()
    [result] = sweep.results(exceeding_only=True)
    assert (result.permit, result.assessment) == (plants[2].name, "")
    assert [p.pollutant for p in result.pollutants if p.exceedance_count] == ["tn"]
    assert assessments(cluster, plants[2]) == before


def test_one_bad_plant_does_not_stop_the_others(cluster, plants, interfere):
    interfere(lambda name: 1 / (name != plants[0].name))
    sweep = Sweeping(cluster, PROVINCE)
    done = sweep.finish()
    assert (done.state, done.finished_count, done.failed_count) == (api.SWEEP_STATE_DONE, 3, 1)
    assert [r.error_reason for r in sweep.results() if not r.verdict] == ["INTERNAL"]
    assert sweep.roll_up().total.failed_count == 1


@pytest.mark.parametrize(("outages", "failed"), [(1, 0), (2, 1)])
def test_an_outage_is_waited_out_but_not_for_ever(
    cluster, plants, interfere, monkeypatch, outages, failed
):
    monkeypatch.setattr(jobs, "RETRIES", 1)
    monkeypatch.setattr(in_process, "BACKOFF", 0)
    left = [RefusedError(Code.UNAVAILABLE, "SERVICE_UNAVAILABLE", "暂时不可用")] * outages

    def fail(_):
        if left:
            raise left.pop()

    interfere(fail)
    given_up = REGISTRY.get_sample_value("paiwu_sweep_failures_total")
    done = Sweeping(cluster, "540103").finish()
    assert (done.finished_count, done.failed_count, left) == (1, failed, [])
    assert REGISTRY.get_sample_value("paiwu_sweep_failures_total") == given_up + failed


def test_a_plant_that_keeps_killing_its_worker_is_given_up(cluster, plants, monkeypatch):
    monkeypatch.setattr(jobs, "RETRIES", -1)  # as if the job had come back after all its retries
    sweep = Sweeping(cluster, "540100")
    sweep.finish()
    assert [result.error_reason for result in sweep.results()] == ["WORKER_LOST", ""]


def test_a_sweep_fails_with_the_reason_if_its_permits_cannot_be_listed(cluster, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_SIZE", -1)
    done = Sweeping(cluster, PROVINCE).finish()
    assert (done.state, done.total_count) == (api.SWEEP_STATE_FAILED, 0)
    assert "不能为负数" in done.error


def test_cancelling_keeps_the_results_so_far_and_adds_no_more(cluster, plants, interfere):
    begun, may_go_on = [], threading.Event()
    interfere(lambda name: (begun.append(name), len(begun) == 1 or may_go_on.wait(60)))
    sweep = Sweeping(cluster, PROVINCE)
    until(lambda: len(begun) == 2)
    running = sweep.progress()
    assert (running.state, running.finished_count, running.total_count) == (
        api.SWEEP_STATE_RUNNING,
        1,
        3,
    )
    assert sweep.cancel().done
    may_go_on.set()
    Sweeping(cluster, PROVINCE, industry_code="262").finish()  # It runs after the cancelled one.
    assert (sweep.progress().state, len(sweep.results()), len(begun)) == (
        api.SWEEP_STATE_CANCELLED,
        1,
        2,
    )


def test_a_sweep_goes_on_after_a_restart(tmp_path, monkeypatch):
    with ExitStack() as first:
        cluster = first.enter_context(Cluster(tmp_path))
        permit_for(cluster)
        monkeypatch.setattr(jobs.Jobs, "run", lambda *_: None)
        name = Sweeping(cluster, "").name
    monkeypatch.undo()
    with Cluster(tmp_path) as cluster:
        request, stub = api.GetSweepRequest(name=name), cluster.stub(SweepServiceStub)
        until(lambda: stub.GetSweep(request).done)
        assert stub.GetSweep(request).finished_count == 1


def test_a_sweep_stays_within_its_requesters_region(cluster, plants):
    with refused("OUT_OF_SCOPE"):
        Sweeping(cluster, PROVINCE, region_code="630000")
    city = Sweeping(cluster, "540200", region_code=PROVINCE)
    assert (city.finish().region_code, city.finish().total_count) == ("540200", 1)
    for region, sees in [(PROVINCE, True), ("540100", False)]:
        stub = cluster.stub(SweepServiceStub, "authority", region=region)
        listed = stub.ListSweeps(api.ListSweepsRequest(page_size=1000)).sweeps
        assert (city.name in [sweep.name for sweep in listed]) == sees
    city.stub = stub
    for read in (city.progress, city.results, city.roll_up, city.cancel):
        with refused("NOT_FOUND"):
            read()


def test_bad_filters_are_refused_at_once(cluster):
    with refused("INVALID_INPUT") as refusal:
        Sweeping(cluster, PROVINCE, period="明年", region_code="54", industry_code="化肥")
    assert [p.field for p in refusal.problems] == [
        "sweep.period",
        "sweep.region_code",
        "sweep.industry_code",
    ]
    with refused("NOT_FOUND"):
        Sweeping(cluster, PROVINCE, drafts=[f"rulebooks/{'0' * 64}"])


@pytest.mark.parametrize(("period", "count"), [("2020", 0), ("2024-12", 0), ("2025-01", 3)])
def test_a_sweep_leaves_out_permits_that_began_after_its_period(cluster, plants, period, count):
    assert Sweeping(cluster, PROVINCE, period).finish().total_count == count

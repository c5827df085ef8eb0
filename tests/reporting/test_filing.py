"""Draft, check, submit, return and resubmit."""

import hashlib
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest

from paiwu.api.common.v1.access_pb2 import ListChangesRequest
from paiwu.api.reporting.v1 import report_pb2
from paiwu.api.reporting.v1 import reporting_service_pb2 as api
from paiwu.api.reporting.v1.reporting_service_pb2_grpc import ReportingServiceStub
from paiwu.common.periods import now
from tests.compliance.api import series, upload, upload_so2
from tests.reporting.api import FORMATS, Plant, errors
from tests.reporting.dossiers import texts
from tests.support.cluster import refused
from tests.support.plants import example

CAUSE = "cause.hourly_mean.DA001.so2"


@pytest.fixture
def plant(cluster):
    return Plant.incinerator(cluster)


def stated(value, unit="mg/m³", outlet="DA001"):
    quantity = {"value": value, "unit": unit}
    return [{"outlet": outlet, "pollutant": "二氧化硫", "kind": "maximum", "value": quantity}]


def test_the_whole_life_of_a_report(either_cluster):
    plant = Plant.incinerator(either_cluster)
    draft = plant.draft()
    assert plant.draft() == draft
    with refused("REPORT_NOT_READY") as refusal:
        plant.submit(draft)
    assert errors(refusal.problems) >= {
        ("REQUIRED", "entries[signer]"),
        ("REQUIRED", f"entries[{CAUSE}]"),
        ("UNDETERMINED_MASS", "mass.DA001.nox"),
        ("UNDETERMINED_LIMIT", "limits.DA001"),
    }
    ready = plant.completed(draft, **{CAUSE: "脱酸塔喷嘴堵塞"})
    first = plant.submit(ready, request_id="once")
    assert plant.submit(ready, request_id="once") == first
    assert (first.content_hash, first.submitter) == (ready.content_hash, "test-operator")

    upload_so2(either_cluster, plant.permit, "2025-03-25 10:00", [130], reason="校准后更正")
    frozen = {file.format: file.sha256 for file in first.files}
    for suffix, number in FORMATS.items():
        assert hashlib.sha256(plant.download(first, suffix)).hexdigest() == frozen[number]
    assert frozen[report_pb2.FORMAT_JSON] == first.content_hash
    assert texts(plant.document(first), "air_exceedances", "value", "cause") == [
        ("120", "脱酸塔喷嘴堵塞")
    ]
    with refused("REPORT_FROZEN"):
        plant.update(first, entries={"signer": "另一人"})

    second = plant.draft()
    assert (second.previous, second.entries[CAUSE]) == (first.name, "脱酸塔喷嘴堵塞")
    with refused("REPORT_NOT_READY") as refusal:
        plant.submit(second)
    assert errors(refusal.problems) == {("ALREADY_SUBMITTED", "period")}
    assert plant.send_back(first).state == report_pb2.REPORT_STATE_RETURNED
    assert plant.submit(second).state == report_pb2.REPORT_STATE_SUBMITTED
    assert texts(plant.document(second), "air_exceedances", "value") == [("130",)]
    assert hashlib.sha256(plant.download(first, "pdf")).hexdigest() == frozen[FORMATS["pdf"]]
    changes = plant.operator.ListChanges(ListChangesRequest()).changes
    assert [change.action.removeprefix("report.") for change in changes] == [
        "drafted", "updated", "submitted", "drafted", "returned", "submitted",
    ]  # fmt: skip


def test_of_two_drafts_submitted_at_once_only_one_is_filed(either_cluster):
    plant = Plant.incinerator(either_cluster)
    one = plant.completed(plant.draft())
    other = plant.draft(entries={**one.entries, "signer": "另一人"})
    with ThreadPoolExecutor() as pool:
        failures = [job.exception() for job in [pool.submit(plant.submit, r) for r in (one, other)]]
    assert [f.code() for f in failures if f] == [grpc.StatusCode.FAILED_PRECONDITION]
    listed = plant.operator.ListReports(api.ListReportsRequest(parent=plant.name)).reports
    assert sorted(r.state for r in listed) == [
        report_pb2.REPORT_STATE_DRAFT,
        report_pb2.REPORT_STATE_SUBMITTED,
    ]


def test_a_draft_that_the_records_have_overtaken_must_be_updated_first(cluster, plant):
    ready = plant.completed(plant.draft())
    check = api.CheckReportRequest(name=ready.name)
    upload_so2(cluster, plant.permit, "2025-06-01 00:00", [10])
    assert errors(plant.operator.CheckReport(check).problems) == set()
    upload_so2(cluster, plant.permit, "2025-03-26 00:00", [10])
    assert errors(plant.operator.CheckReport(check).problems) == {("RECORDS_CHANGED", "assessment")}
    plant.update(ready)
    assert errors(plant.operator.CheckReport(check).problems) == set()
    with refused("ETAG_MISMATCH"):
        plant.submit(ready, etag=ready.etag)


def test_a_stated_figure_that_contradicts_the_records_needs_a_reason_and_both_are_printed(plant):
    doubt = ("CONTRADICTS_RECORDS", "stated.maximum.DA001.二氧化硫")
    draft = plant.draft(stated_figures=stated("0.12", "g/m³"))
    assert doubt not in errors(draft.problems)
    assert doubt in errors(plant.update(draft, stated_figures=stated("95")).problems)
    explained = plant.update(draft, explanations={doubt[1]: "该小时正在校准"})
    assert doubt not in errors(explained.problems)
    document = plant.document(explained)
    assert texts(document, "stated_figures", "stated", "computed") == [("95", "120")]
    assert ("该小时正在校准",) in texts(document, "checks", "explanation")


def test_a_fault_and_a_boundary_result_during_it_are_reported_and_need_an_account(cluster):
    plant = Plant(cluster, example("slaughterhouse"))
    fault = {
        "outlet": "DA001",
        "kind": "fault",
        "start": "2025-02-06 01:00",
        "end": "2025-02-06 02:00",
    }
    ammonia = {"outlet": "boundary", "pollutant": "nh3", "sample_time": "2025-02-06 01:30"}
    upload(
        cluster,
        plant.permit,
        series=[
            series("DA001", "2025-02-06 00:00", 60, so2=[100, 150], o2=[9, 15], flow=[1e4] * 2)
        ],
        events=[fault],
        manual_results=[ammonia | {"concentration": {"value": "2", "unit": "mg/m³"}}],
    )
    report = plant.draft()
    document = plant.document(report)
    # 150 × (21 − 9) ÷ (21 − 15)
    assert texts(document, "faults", "concentrations", "cause") == [
        ("二氧化硫 300 mg/m³", "（必填）")
    ]
    assert texts(document, "abnormal", "count", "maximum", "exceeded") == [("1", "300", "1")]
    assert texts(document, "abnormal_fugitive", "value", "limit") == [("2", "1.5")]
    assert ("REQUIRED", "entries[cause.maximum.boundary.nh3]") in errors(report.problems)


def test_a_reading_in_the_wrong_unit_is_questioned(cluster, plant):
    upload_so2(cluster, plant.permit, "2025-03-27 00:00", [40_000])
    assert ("IMPLAUSIBLE_CONCENTRATION", "maximum.DA001.so2") in errors(plant.draft().problems)


def test_an_update_adds_to_the_entries_unless_a_mask_replaces_them(plant):
    draft = plant.draft(entries={"signer": "甲", "preparer": "乙"})
    assert plant.update(draft, entries={CAUSE: "丙", "preparer": ""}).entries == {
        "signer": "甲",
        CAUSE: "丙",
    }
    assert plant.update(draft, "entries", entries={"preparer": "丁"}).entries == {"preparer": "丁"}


def test_a_period_that_is_still_running_cannot_be_filed(cluster):
    plant = Plant.incinerator(cluster)
    problems = plant.operator.CheckReport(
        api.CheckReportRequest(name=plant.draft(f"{now():%Y-%m}").name)
    )
    assert ("PERIOD_NOT_ENDED", "period") in errors(problems.problems)


def test_an_exempt_period_is_reported_in_the_next(cluster):
    plant = Plant.incinerator(cluster, first_day="2025-03-20")
    report = plant.draft("2025Q2")
    assert report.rolled_in_periods == ["2025Q1"]
    document = plant.document(report)
    assert texts(document, "2025Q1.air_exceedances", "day", "value") == [("2025-03-25", "120")]
    assert texts(document, "air_exceedances") == []
    assert ("REQUIRED", f"entries[2025Q1.{CAUSE}]") in errors(report.problems)


def test_bad_input_is_named_and_nothing_is_stored(plant):
    for fields, expected in [
        ({"period": "2025-03-01"}, ("BAD_PERIOD", "report.period")),
        ({"entries": {"singer": "甲"}}, ("UNKNOWN_FIELD", "entries[singer]")),
        ({"entries": {"signer": "甲\x00"}}, ("BAD_TEXT", "entries[signer]")),
        ({"explanations": {"a\nb": "说明"}}, ("BAD_TEXT", "explanations[a b]")),
        ({"entries": {"signer": "甲" * 5001}}, ("TOO_LONG", "entries[signer]")),
        ({"stated_figures": stated("1", "mg/L")}, ("UNIT_MISMATCH", "stated_figures[0]")),
        ({"stated_figures": stated("1", outlet="DA009")}, ("UNKNOWN_OUTLET", "stated_figures[0]")),
        ({"tax_rates": {"air_yuan": "0.5"}}, ("OUT_OF_RANGE", "tax_rates.air_yuan")),
    ]:
        with refused("INVALID_INPUT") as refusal:
            plant.draft(**fields)
        assert errors(refusal.problems) == {expected}
    assert not plant.operator.ListReports(api.ListReportsRequest(parent=plant.name)).reports


def test_a_report_is_written_by_its_operator_and_seen_within_its_scope(cluster, plant):
    report = plant.draft()
    with refused("ROLE_NOT_ALLOWED"):
        asked = {"period": "2025Q1", "entries": {"signer": "甲"}}
        plant.authority.CreateReport(api.CreateReportRequest(parent=plant.name, report=asked))
    with refused("REPORT_NOT_SUBMITTED"):
        plant.send_back(report)
    other = cluster.stub(ReportingServiceStub, "operator", enterprise="91130200699229617X")
    for stub in (other, cluster.stub(ReportingServiceStub, "authority", region="130000")):
        with refused("NOT_FOUND"):
            list(stub.DownloadReport(api.DownloadReportRequest(name=report.name)))
        with refused("NOT_FOUND"):
            stub.ListReports(api.ListReportsRequest(parent=plant.name))
        with refused("NOT_FOUND"):
            stub.ListObligations(api.ListObligationsRequest(parent=plant.name))

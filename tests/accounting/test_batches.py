"""The log: each reading once, nothing half stored, corrections, replay and reach."""

from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from pytest import approx
from python_calamine import CalamineWorkbook
from sqlalchemy import text

from paiwu.accounting.store import take_turn
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.accounting.v1.device_service_pb2 import CreateDeviceRequest, RereadFramesRequest
from paiwu.api.accounting.v1.device_service_pb2_grpc import DeviceServiceStub
from paiwu.api.accounting.v1.records_pb2 import READING_STATE_INVALID
from paiwu.api.common.v1.access_pb2 import ListChangesRequest
from paiwu.common.errors import not_found
from paiwu.common.names import last_id
from paiwu.rulebooks.library import Libraries
from tests.accounting.support import Books, event, ledger, result, series
from tests.compliance.api import until
from tests.support.cluster import refused
from tests.support.plants import example


@pytest.fixture
def kiln(cluster):
    return Books(cluster, example("incinerator"))


@pytest.fixture
def stored(either_cluster):
    return Books(either_cluster, example("incinerator"))


def quarter(nox=100):
    return series("DA001", "2025-01-01", 2160, nox=nox, flow=10000)


def sample(concentration="2 mg/m³", **fields):
    return result("DA001", "hf", "2025-01-05 10:00", concentration, "1000 m³/h", **fields)


def positions(books):
    request = api.ListBatchesRequest(parent=books.name, page_size=1000)
    return [batch.position for batch in books.stub.ListBatches(request).batches]


def faults(refusal):
    return {(problem.reason, problem.field) for problem in refusal.problems}


def test_sending_the_same_batch_twice_changes_nothing(stored):
    given = [quarter(), sample(), *ledger("L1", throughput="2000 t")]
    first, again = stored.send(given), stored.send(given)
    assert (first.position, first.accepted_count, first.author) == (1, 4324, "test-platform")
    assert (again.name, again.accepted_count, again.repeated_count) == ("", 0, 4324)
    assert stored.send(stored.readings()).accepted_count == 0
    assert positions(stored) == [1]


def test_a_request_id_gives_the_first_answer_again(kiln):
    assert kiln.send(quarter(), request_id=kiln.name) == kiln.send(quarter(), request_id=kiln.name)
    with refused("REQUEST_ID_REUSED"):
        kiln.send(quarter(90), request_id=kiln.name)


def test_a_conflict_refuses_the_batch_and_a_correction_keeps_the_earlier_answer(stored):
    stored.send(quarter())
    changed = series("DA001", "2025-01-01", 3, nox=[100, 300, 100], so2=5)
    changed.file_name = "DA001.csv"
    changed.rows.extend([2, 3, 4])
    with refused("CONFLICT") as refusal:
        stored.send(changed, sample())
    assert faults(refusal) == {("CONFLICT", "DA001.csv 第 3 行")}
    assert not stored.records().manual_results

    receipt = stored.send(changed, reason="仪器量程设置有误")
    assert (receipt.accepted_count, receipt.repeated_count) == (4, 2)
    assert stored.emission("air", "nox").tonnes == approx(2.162)
    assert stored.emission("air", "nox", log_position=1).tonnes == approx(2.160)
    assert stored.emission("air", "nox", log_position=0).method == "undetermined"
    original = stored.stub.GetBatch(api.GetBatchRequest(name=f"{stored.name}/batches/1"))
    assert original.records.series[0].columns[0].values[1] == 100


def test_live_readings_wait_beside_their_block_and_every_position_replays(stored):
    stored.send(series("DA001", "2025-01-01", 3000, 1, nox=1))
    for minute in range(40):
        stored.send(series("DA001", f"2025-01-20 00:{minute:02}", 1, 1, nox=minute))
    for position in (1, 2, 33, 34, 35, 41):
        [block] = stored.readings(log_position=position)
        assert list(block.columns[0].values) == [1] * 3000 + list(range(position - 1))


def test_writers_at_the_same_time_store_each_reading_once(stored):
    batches = [series("DA001", f"2025-01-{n % 6 + 1:02}", 48, nox=100) for n in range(18)]
    with ThreadPoolExecutor(6) as pool:
        receipts = list(pool.map(stored.send, batches))
    assert sum(receipt.accepted_count for receipt in receipts) == 7 * 24
    assert sorted(r.position for r in receipts if r.name) == positions(stored)
    assert list(stored.readings()[0].columns[0].values) == [100] * 7 * 24


def test_rereading_frames_waits_for_the_permits_other_writers(postgres_cluster):
    name = Books(postgres_cluster, example("incinerator")).name
    devices = postgres_cluster.stub(DeviceServiceStub)
    logger = {"mn": last_id(name), "password": "123456", "outlet": "DA001"}
    device = devices.CreateDevice(CreateDeviceRequest(parent=name, device=logger))
    request = RereadFramesRequest(name=device.name, period="2025-01", correction_reason="单位有误")
    waiting = text(
        "SELECT count(*) FROM pg_locks"
        " WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))"
    )
    with ThreadPoolExecutor(1) as pool:

        def other_writer(session):
            take_turn(session, last_id(name))
            rereading = pool.submit(devices.RereadFrames, request)
            until(lambda: rereading.done() or session.scalar(waiting))
            assert not rereading.done()
            return rereading

        rereading = postgres_cluster.service("accounting").database.write(other_writer)
        assert rereading.result().accepted_count == 0


def test_results_are_corrected_and_withdrawn_only_with_a_reason(kiln):
    kiln.send(sample())
    for change in (sample("3 mg/m³"), sample(withdrawn=True)):
        with refused("CONFLICT"):
            kiln.send(change)
    assert kiln.send(sample("2000 μg/m³", reference="另一份报告")).accepted_count == 0
    kiln.send(sample("3 mg/m³"), reason="录入错误")
    assert [r.concentration.value for r in kiln.records().manual_results] == ["3"]
    kiln.send(sample(withdrawn=True), reason="样品作废")
    assert not kiln.records().manual_results


def test_replicates_are_kept_but_a_file_sent_twice_is_not_doubled(kiln):
    kiln.send([sample(), sample(), sample("5 mg/m³")] * 2, ledger("DA001", operating_hours="100 h"))
    assert len(kiln.records().manual_results) == 3
    assert kiln.emission("DA001", "hf").tonnes == approx(3 * 1000 * 300e-9)


def test_every_fault_is_told_at_once_and_nothing_is_stored(kiln):
    short = series("DA001", "2025-01-01", 2, nox=1)
    short.start_times.pop()
    with refused("INVALID_INPUT") as refusal:
        kiln.send(
            series("DA009", "2025-01-01", 1, nox=1),
            series("DA001", "2025-01-01", 1, cod=1),
            series("DA001", "2025-01-01", 1, 7, nox=1),
            short,
            series("DA001", "2025-01-01 00:30", 1, nox=1),
            series("DA001", "2025-02-01", 2, nox=1),
            result("DA001", "hf", "2025-01-05 10:00", "2 mg/L"),
            result("DA001", "hf", "昨天", "2 mg/m³"),
            ledger("L1", "2025-01", throughput="-5 t"),
            ledger("DA001", "2025-02", operating_hours="673 h"),
            ledger("L9", "2025-01", throughput="5 t"),
            event("DA001", "start_up", "2025-01-02 00:00", "2025-01-01 00:00"),
        )
    assert faults(refusal) == {
        ("UNKNOWN_OUTLET", "records.series[0]"),
        ("WRONG_MEDIUM", "records.series[1]"),
        ("BAD_INTERVAL", "records.series[2]"),
        ("LENGTH_MISMATCH", "records.series[3]"),
        ("MISALIGNED_TIME", "records.series[4] 2025-01-01 00:30"),
        ("UNIT_MISMATCH", "records.manual_results[0]"),
        ("BAD_TIME", "records.manual_results[1]"),
        ("OUT_OF_RANGE", "records.operations[0]"),
        ("TOO_MANY_HOURS", "records.operations[1]"),
        ("UNKNOWN_SUBJECT", "records.operations[2]"),
        ("BAD_PERIOD", "records.events[0]"),
    }
    assert positions(kiln) == []


def test_one_time_has_one_value_within_a_batch(kiln):
    doubled = series("DA001", "2025-01-01", 2, nox=[1, 2])
    doubled.start_times[1] = doubled.start_times[0]
    amounts = [
        *ledger("L1", "2025-01", throughput="5 t"),
        *ledger("L1", "2025-01", throughput="6 t"),
    ]
    for given, reason in [
        ([doubled], "DUPLICATE_TIME"),
        ([quarter(), quarter(90)], "DUPLICATE_TIME"),
        (amounts, "DUPLICATE_ENTRY"),
    ]:
        with refused("INVALID_INPUT") as refusal:
            kiln.send(given, reason="更正也不行")
        assert {problem.reason for problem in refusal.problems} == {reason}


def test_implausible_values_are_questioned_by_row_and_again_in_the_result(kiln):
    readings = quarter([-1, 1e6, float("inf"), *[100] * 2157])
    readings.file_name = "DA001.csv"
    readings.rows.extend(range(2, 2162))
    given = [readings, *ledger("L1", "2025-01", throughput="25000 t")]
    assert {(note.reason, note.field) for note in kiln.send(given, validate_only=True).notes} == {
        ("IMPOSSIBLE_VALUE", "DA001.csv 第 2、4 行"),
        ("IMPLAUSIBLE_MASS", "DA001.csv 第 3 行"),
        ("IMPLAUSIBLE_AMOUNT", "records.operations[0]"),
    }
    assert positions(kiln) == []
    kiln.send(given)
    assert kiln.readings("2025-01-01")[0].columns[0].states[0] == READING_STATE_INVALID
    assert any("请核实" in caveat for caveat in kiln.emission("air", "nox").derivation.caveats)


def imported(plant, *groups):
    messages = (api.ImportBatchesRequest(requests=group) for group in groups)
    return [(a.batch.position, a.reason) for a in plant.stub.ImportBatches(messages)]


@pytest.mark.parametrize("together", [1, 2, 5])
def test_one_refused_batch_does_not_stop_a_stream(kiln, together):
    requests = [kiln.request(records) for records in (quarter(), quarter(90), *[sample()] * 3)]
    requests[2].parent, requests[3].parent = "permits/没有", f"permits/{'0' * 21}V"
    groups = [requests[start : start + together] for start in range(0, 5, together)]
    answers = imported(kiln, *groups)
    assert answers == [(1, ""), (0, "CONFLICT"), (0, "INVALID_INPUT"), (0, "NOT_FOUND"), (2, "")]
    assert positions(kiln) == [1, 2]


def test_a_permit_whose_rulebook_is_lost_does_not_stop_the_others(cluster, kiln, monkeypatch):
    meat, named = Books(cluster, example("slaughterhouse")), Libraries.named

    def unless_lost(libraries, names):
        if list(names) == list(meat.permit.terms.rulebooks):
            raise not_found("规则库", names[0])
        return named(libraries, names)

    monkeypatch.setattr(Libraries, "named", unless_lost)
    requests = [plant.request(quarter()) for plant in (meat, kiln)]
    assert imported(kiln, requests) == [(0, "NOT_FOUND"), (1, "")]


def test_messages_that_name_permits_in_opposite_orders_do_not_deadlock(postgres_cluster):
    plants = [Books(postgres_cluster, example("incinerator")) for _ in range(3)]

    def send(day):
        readings = series("DA001", f"2025-01-{day:02}", 24, nox=100)
        ordered = plants if day % 2 else plants[::-1]
        return imported(plants[0], [plant.request(readings) for plant in ordered])

    with ThreadPoolExecutor(6) as pool:
        reasons = {reason for answers in pool.map(send, range(1, 19)) for _, reason in answers}
    assert reasons == {""}
    assert [positions(plant) for plant in plants] == [list(range(1, 19))] * 3


def test_batches_of_one_message_keep_their_request_ids_and_dry_runs(kiln):
    first, reused, dry = (kiln.request(records) for records in (quarter(), sample(), sample()))
    first.request_id = reused.request_id = "once"
    dry.validate_only = True
    answers = imported(kiln, [first, first, reused, dry], [first])
    assert answers == [(1, ""), (1, ""), (0, "REQUEST_ID_REUSED"), (0, ""), (1, "")]
    assert positions(kiln) == [1]


@pytest.mark.parametrize("count", [0, 21])
def test_a_message_has_one_to_twenty_batches(kiln, count):
    with refused("INVALID_INPUT") as refusal:
        imported(kiln, [kiln.request(sample())] * count)
    assert faults(refusal) == {("OUT_OF_RANGE", "requests")}
    assert positions(kiln) == []


def test_a_fault_in_one_file_keeps_the_others_out(kiln):
    files = {
        "DA001.csv": "监测时间,氮氧化物(mg/m³)\n2025-01-01 00:00,5\n2025-01-01 01:00,6\n".encode(),
        "台账.csv": "月份,对象,项目,数值,单位\n2025-02,DA001,运行时间,700,h\n".encode(),
    }
    with refused("INVALID_INPUT") as refusal:
        kiln.upload(files)
    assert faults(refusal) == {("TOO_MANY_HOURS", "台账.csv 第 2 行")}
    assert kiln.readings() == []


@pytest.mark.parametrize(
    ("kind", "row"),
    [
        (api.TABLE_KIND_AUTOMATIC, ["监测时间", "颗粒物实测浓度(mg/m³)"]),
        (api.TABLE_KIND_MANUAL, ["DA002", "氟化物"]),
        (api.TABLE_KIND_OPERATIONS, ["L1", "磷石膏贮存量"]),
        (api.TABLE_KIND_EVENTS, ["开始时间", "结束时间"]),
    ],
)
def test_blank_tables_are_made_for_the_permit(cluster, kind, row):
    books = Books(cluster, example("phosphate"))
    request = api.DownloadTemplateRequest(parent=books.name, kind=kind)
    content = b"".join(chunk.chunk for chunk in books.stub.DownloadTemplate(request))
    sheet = CalamineWorkbook.from_filelike(BytesIO(content)).get_sheet_by_index(0)
    assert row in [cells[:2] for cells in sheet.to_python()]


def test_only_the_authority_sends_enforcement_results_and_excuses(cluster, kiln):
    operator = cluster.stub(
        AccountingServiceStub, "operator", enterprise=last_id(kiln.permit.enterprise)
    )
    authority = cluster.stub(AccountingServiceStub, "authority", region="320900")
    excuse = event("DA001", "excused_outage", "2025-01-01 00:00", "2025-01-02 00:00")
    assert operator.CreateBatch(kiln.request(sample())).accepted_count == 1
    for official in (sample(enforcement=True), excuse):
        with refused("ROLE_NOT_ALLOWED"):
            operator.CreateBatch(kiln.request(official))
        assert authority.CreateBatch(kiln.request(official)).accepted_count == 1


def test_another_region_sees_and_changes_nothing(cluster, kiln):
    name = kiln.send(quarter()).name
    changes = kiln.stub.ListChanges(ListChangesRequest(page_size=1000, action_prefix="batch."))
    assert changes.changes[-1].action == "batch.created"
    stranger, asked = (
        cluster.stub(AccountingServiceStub, "authority", region="650000"),
        {"parent": kiln.name},
    )
    for call in (
        lambda: stranger.CreateBatch(kiln.request(sample())),
        lambda: stranger.GetBatch(api.GetBatchRequest(name=name)),
        lambda: stranger.ListBatches(api.ListBatchesRequest(**asked)),
        lambda: stranger.QueryRecords(api.QueryRecordsRequest(period="2025", **asked)),
        lambda: stranger.ComputeEmissions(api.ComputeEmissionsRequest(periods=["2025"], **asked)),
        lambda: list(stranger.ExportReadings(api.ExportReadingsRequest(period="2025", **asked))),
    ):
        with refused("NOT_FOUND"):
            call()


@pytest.mark.parametrize(
    ("periods", "basis"),
    [
        ([], {}),
        (["去年"], {}),
        (["2020-01/2025-12"], {}),
        (["2000", "2025"], {}),
        (["2025"], {"log_position": 1}),
    ],
)
def test_a_question_out_of_bounds_is_refused(kiln, periods, basis):
    with refused("INVALID_INPUT"):
        kiln.emissions(*periods, **basis)

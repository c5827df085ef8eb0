"""A database that fails over, turns read-only, fills its disk, or will not take one frame."""

import threading
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1 import device_service_pb2 as devices
from tests.failures.harness import Stack, fill
from tests.failures.postgresql import Server, set_read_only
from tests.hj212.loggers import Logger, eventually, exchange
from tests.support.cluster import refused


def hours_in(replies):
    return [int(reply[9:].partition(b";")[0]) for reply in replies]


def becomes(process, readiness):
    eventually(lambda: process.monitor("/readyz").text.strip() == readiness)


# By default no connection is made to a standby. With `any`, writes meet it while it is read-only.
@pytest.mark.parametrize(
    "query, meanwhile",
    [("", "DATABASE_UNAVAILABLE"), ("?target_session_attrs=any", "DATABASE_READ_ONLY")],
)
def test_no_frame_is_lost_or_dropped_when_a_synchronous_standby_is_promoted(
    launch, query, meanwhile
):
    with (
        Server("synchronous_standby_names=walreceiver") as primary,
        Server(standby_of=primary) as standby,
    ):
        eventually(lambda: primary.run("SELECT sync_state FROM pg_stat_replication") == [("sync",)])
        hosts = f"127.0.0.1:{primary.port},127.0.0.1:{standby.port}"
        service = launch(
            "accounting", database_url=f"postgresql://postgres@{hosts}/postgres{query}"
        )
        receiver = launch("receiver", accounting_address=service.address).started()
        answered, silent = Stack(service.started(), "ANSWERED"), Stack(service, "SILENT")
        sent, replies, stopping = [], [], threading.Event()

        def send():
            """Neither logger ever sends a frame again."""
            while not stopping.wait(0.01) and len(sent) < 8000:
                asking.send(answered.frame(hour := len(sent)))
                trusting.send(silent.frame(hour, flag=4))
                sent.append(hour)

        def progress():
            replies.extend(asking.reply() for _ in range(30))

        with (
            Logger(receiver.address) as asking,
            Logger(receiver.address) as trusting,
            ThreadPoolExecutor() as threads,
        ):
            sending = threads.submit(send)
            try:
                progress()
                primary.crash()
                becomes(service, f"not ready: {meanwhile}")
                eventually(lambda: receiver.metric("paiwu_receiver_waiting_seconds") > 3)
                assert meanwhile in receiver.log
                standby.promote()
                becomes(service, "ok")
                progress()
            finally:
                stopping.set()
            sending.result()
            replies += asking.finish()
            assert trusting.finish() == []

        assert hours_in(replies) == answered.readings() == silent.readings() == sent
        outcomes = "paiwu_receiver_outcomes_total"
        eventually(lambda: receiver.metric(outcomes, outcome="ACCEPTED") == 2 * len(sent))
        assert receiver.metric(outcomes) == 2 * len(sent)


def test_a_frozen_database_makes_a_service_unready(launch):
    with Server() as server:
        service = launch("limits", database_url=server.url).started()
        becomes(service, "ok")
        with server.frozen():
            assert (
                service.monitor("/readyz?require=reads").text == "not ready: DATABASE_UNAVAILABLE\n"
            )
            assert service.metric("paiwu_database_fault") == 1
        becomes(service, "ok")


def test_reads_go_on_while_commits_wait_for_a_missing_standby(launch):
    with Server("synchronous_standby_names=walreceiver") as primary, ThreadPoolExecutor(40) as pool:
        with Server(standby_of=primary):
            stack = Stack(service := launch("accounting", database_url=primary.url).started())
            stack.accounting.CreateBatch(stack.batch([0]))
        writes = [pool.submit(stack.accounting.CreateBatch, stack.batch([n])) for n in range(1, 41)]
        eventually(lambda: service.metric("paiwu_waiting_calls", cause="database") == 37)
        assert stack.readings() == [0]
        assert not any(write.done() for write in writes)
        others = "SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend'"
        assert primary.run(others) == [(4 + 1,)]
        with Server(standby_of=primary):
            assert [write.result().accepted_count for write in writes] == [1] * 40


def test_a_read_only_database_shows_acknowledged_frames_and_is_written_again_later(
    launch, new_postgres
):
    with new_postgres() as url:
        service = launch("accounting", database_url=url)
        receiver = launch("receiver", accounting_address=service.address).started()
        stack = Stack(service.started())
        stack.accounting.CreateBatch(stack.batch([0, 1]))
        # The second contradicts what is stored, which stands.
        clashing = stack.frame(1, value=99)
        assert len(exchange(receiver.address, stack.frame(2), clashing, stack.frame(1000))) == 3
        set_read_only(url, True)
        question = accounting.ComputeConcentrationsRequest(parent=stack.permit, period="2025Q1")
        during = stack.accounting.ComputeConcentrations(question)
        assert stack.readings() == [0, 1, 2, 1000]
        assert not during.basis.HasField("log_position")
        with refused("DATABASE_READ_ONLY"):  # An assessment could not be replayed.
            asked = accounting.GatherEvidenceRequest(parent=stack.permit, period="2025Q1")
            stack.accounting.GatherEvidence(asked)
        with Logger(receiver.address) as logger:
            logger.send(*(stack.frame(hour) for hour in range(3000, 3010)))
            eventually(lambda: "DATABASE_READ_ONLY" in receiver.log)
            assert service.monitor("/readyz?require=reads").is_success
            set_read_only(url, False)  # The service's open connections stay read-only.
            assert hours_in(logger.finish()) == list(range(3000, 3010))
        after = stack.accounting.ComputeConcentrations(question)
        assert (after.concentrations, after.basis.log_position) == (during.concentrations, 2)
        becomes(service, "ok")


@pytest.fixture(params=["sqlite", "postgresql"])
def cramped_url(request, small_disk):
    if request.param == "sqlite":
        yield f"sqlite:///{small_disk}/accounting.db"
    else:
        with Server() as server:
            yield server.keep_database_on(small_disk)


def test_a_full_disk_is_named_and_leaves_reads_working(small_disk, cramped_url, launch):
    service = launch("accounting", database_url=cramped_url)
    receiver = launch("receiver", accounting_address=service.address).started()
    gateway = launch("gateway", accounting_address=service.address).started()
    stack = Stack(service.started())
    assert len(exchange(receiver.address, stack.frame(0))) == 1
    filler = fill(small_disk)
    with Logger(receiver.address) as logger, ThreadPoolExecutor() as threads:
        replies = threads.submit(logger.finish, *(stack.frame(hour) for hour in range(1, 500)))
        becomes(service, "not ready: DISK_FULL")
        with refused("DISK_FULL") as refusal:
            stack.accounting.CreateBatch(stack.batch(range(1000, 8000)))
        assert "磁盘已满" in refusal.message
        assert service.metric("paiwu_database_fault", reason="DISK_FULL") == 1
        assert service.monitor("/readyz?require=reads").is_success
        eventually(lambda: gateway.monitor("/readyz").is_success)
        assert gateway.http.get(f"{stack.permit}/emissions:compute?periods=2025").is_success
        assert stack.readings()[0] == 0
        assert not replies.done()
        filler.unlink()
        assert hours_in(replies.result()) == list(range(1, 500))
    becomes(service, "ok")
    assert stack.readings() == list(range(500))


def test_with_no_callers_a_writer_stays_unready_until_there_is_room(
    small_disk, cramped_url, launch
):
    stack = Stack(service := launch("accounting", database_url=cramped_url).started())
    filler = fill(small_disk)
    with refused("DISK_FULL"):
        stack.accounting.CreateBatch(stack.batch(range(8000)))
    threading.Event().wait(3.5)  # until it tries a write of its own
    assert service.monitor("/readyz").status_code == 503
    filler.unlink()
    becomes(service, "ok")


def test_a_frame_that_the_database_will_not_take_is_kept_among_the_refused(launch, new_postgres):
    with new_postgres() as url:
        service = launch("accounting", database_url=url)
        receiver = launch("receiver", accounting_address=service.address).started()
        stack = Stack(service.started())
        with psycopg.connect(url, autocommit=True) as admin:
            admin.execute("ALTER TABLE accounting_frames ADD CHECK (content NOT LIKE '%Avg=7')")
        replies = exchange(receiver.address, *(stack.frame(hour) for hour in range(10)))
        assert hours_in(replies) == stack.readings() == [0, 1, 2, 3, 4, 5, 6, 8, 9]
        device = stack.devices.GetDevice(devices.GetDeviceRequest(name=stack.device))
        assert [(r.reason, r.frame_count) for r in device.reception.refusals] == [("NOT_STORED", 1)]
        stack.devices.RereadFrames(
            devices.RereadFramesRequest(
                name=stack.device, period="2025-01", correction_reason="补读"
            )
        )
        assert stack.readings() == list(range(10))


def test_a_group_too_large_for_accounting_goes_in_parts(launch):
    service = launch("accounting", max_message_bytes=65_536)
    receiver = launch("receiver", accounting_address=service.address).started()
    stack = Stack(service.started())
    padded = [stack.frame(hour, value=f"{hour};x={'0' * 9000}") for hour in range(20)]
    with ThreadPoolExecutor(20) as threads:
        with service.frozen():  # so that they gather
            replies = threads.map(lambda frame: exchange(receiver.address, frame), padded)
            eventually(lambda: receiver.metric("paiwu_receiver_waiting_frames") == 20)
        assert [len(own) for own in replies] == [1] * 20
    assert "TOO_LARGE" in receiver.log

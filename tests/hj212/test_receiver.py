"""The receiver's own work, with an accounting service that the test controls."""

import asyncio
import contextlib
import select
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import Mock

import grpc
import pytest
from grpc_status import rpc_status
from pydantic import ValidationError

from paiwu.api.accounting.v1 import device_service_pb2_grpc
from paiwu.api.accounting.v1.device_service_pb2 import AcceptFramesResponse
from paiwu.common.errors import Code, RefusedError
from paiwu.common.status import to_status
from paiwu.gateway.receiver.connection import Connection, Connections
from paiwu.gateway.receiver.forwarder import Forwarder
from paiwu.gateway.receiver.server import Receiver
from paiwu.gateway.receiver.settings import Settings
from tests.hj212.frames import PASSWORD, QN, frame, upload
from tests.hj212.loggers import PATIENCE_SECONDS, Logger, eventually, exchange

HOUR = upload("a21026-Avg=35")
STRANGER = upload("a21026-Avg=35", mn="other")
RECEIPT = f"QN={QN};ST=91;CN=9014;PW={PASSWORD};MN=MN1;Flag=4;CP=&&&&"


class Accounting(device_service_pb2_grpc.DeviceServiceServicer):
    def __init__(self):
        self.groups, self.failures = [], []
        self.may_answer = threading.Event()
        self.may_answer.set()

    @property
    def frames(self):
        return [one for group in self.groups for one in group]

    def AcceptFrames(self, request, context):
        if self.failures:
            refusal = RefusedError(self.failures.pop(), "FAILED", "失败")
            context.abort_with_status(rpc_status.to_status(to_status(refusal)))
        self.groups.append(list(request.frames))
        self.may_answer.wait(PATIENCE_SECONDS)
        unknown = (n for n, one in enumerate(request.frames) if one.mn != "MN1")
        return AcceptFramesResponse(refusals=dict.fromkeys(unknown, "UNKNOWN_DEVICE"))


@pytest.fixture
def accounting():
    fake, server = Accounting(), grpc.server(ThreadPoolExecutor(2))
    device_service_pb2_grpc.add_DeviceServiceServicer_to_server(fake, server)
    fake.address = f"127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}"
    server.start()
    yield fake
    fake.may_answer.set()
    server.stop(None).wait()


@pytest.fixture
def start(accounting):
    with contextlib.ExitStack() as running:

        def started(**changes):
            own = Settings(listen="127.0.0.1:0", accounting_address=accounting.address, **changes)
            receiver = Receiver(own)
            running.callback(receiver.stop)
            return receiver

        yield started


def has_reply(logger):
    return bool(select.select([logger.socket], [], [], 0.1)[0])


def test_no_reply_comes_before_accounting_has_answered(accounting, start):
    accounting.may_answer.clear()
    with Logger(start().address) as logger:
        logger.send(HOUR)
        eventually(lambda: accounting.groups)
        assert not has_reply(logger)
        accounting.may_answer.set()
        assert logger.reply() == frame(RECEIPT)


def test_frames_of_many_connections_share_a_call(accounting, start):
    receiver = start()
    accounting.may_answer.clear()
    with contextlib.ExitStack() as stack:
        loggers = [stack.enter_context(Logger(receiver.address)) for _ in range(50)]
        for logger in loggers:
            logger.send(HOUR, HOUR.replace(b"35", b"36"))
        eventually(lambda: receiver.counts.get("CRC_MISMATCH") == 50)
        accounting.may_answer.set()
        assert {logger.reply() for logger in loggers} == {frame(RECEIPT)}
    assert len(accounting.frames) == 50
    assert len(accounting.groups) <= 2


def test_only_the_accepted_frames_that_ask_are_answered(accounting, start):
    receiver = start()
    silent, modbus = upload("02-Avg=1", flag=4), upload("02-Avg=1", modbus=True)
    replies = exchange(receiver.address, b"\xff##00", STRANGER, silent, HOUR[:50], modbus, HOUR)
    assert replies == [frame(RECEIPT, modbus=True), frame(RECEIPT)]
    assert receiver.counts == {"UNKNOWN_DEVICE": 1, "LENGTH_MISMATCH": 1, "ACCEPTED": 3}
    assert [one.modbus_crc for one in accounting.frames] == [False, False, True, False]


def test_a_wrong_length_is_logged_once_with_both_lengths(start, caplog):
    receiver, actual = start(), len(HOUR) - len("##0000") - len("0000\r\n")
    short, long = b"##0099" + HOUR[6:], b"##0500" + HOUR[6:]
    assert exchange(receiver.address, short, short, HOUR, long) == [frame(RECEIPT)]
    assert receiver.counts == {"LENGTH_MISMATCH": 3, "ACCEPTED": 1}
    assert [message for message in caplog.messages if "LENGTH_MISMATCH" in message] == [
        f"LENGTH_MISMATCH MN “MN1”：帧头写的长度是 {declared}，数据段实际有 {actual} 字节"
        for declared in (99, 500)
    ]


def test_a_frame_without_a_name_belongs_to_the_last_one_on_its_connection(accounting, start):
    address, nameless = start().address, upload("02-Avg=1", mn=None, PW=None)
    assert exchange(address, HOUR, nameless) == [frame(RECEIPT)] * 2
    assert exchange(address, nameless, upload("02-Avg=1", mn="other", PW=None)) == []
    senders = [(one.mn, one.password) for one in accounting.frames]
    assert senders == [("MN1", PASSWORD), ("MN1", PASSWORD), ("", ""), ("other", "")]


def test_frames_are_held_through_an_outage(accounting, start):
    accounting.failures = [Code.UNAVAILABLE] * 3
    assert exchange(start().address, upload("02-Avg=1", flag=4), HOUR) == [frame(RECEIPT)]
    assert len(accounting.frames) == 2


def test_a_group_is_held_whatever_accounting_fails_with(accounting, start):
    accounting.failures, receiver = [Code.INTERNAL] * 7 + [Code.INVALID_ARGUMENT], start()
    assert exchange(receiver.address, HOUR) == [frame(RECEIPT)]
    assert receiver.counts == {"ACCEPTED": 1}


def test_beyond_its_memory_loggers_wait_unread_and_lose_nothing(accounting, start):
    receiver = start()
    # A quarter holds twenty frames. With the least that the setting allows, it would be thousands.
    receiver._settings.memory_limit_bytes = 4 * 20 * (2 * len(HOUR) + 1000)
    accounting.may_answer.clear()
    with Logger(receiver.address) as first, Logger(receiver.address) as late:
        first.send(*[HOUR] * 22)
        eventually(lambda: receiver._forwarder.waiting_count == 22)
        late.send(*[HOUR] * 50)
        time.sleep(1.2)  # past a tick
        assert receiver._forwarder.waiting_count <= 22 + 512 // len(HOUR)
        accounting.may_answer.set()
        assert (len(first.finish()), len(late.finish())) == (22, 50)


def test_a_flood_waits_in_the_socket_and_loses_nothing(accounting, start):
    assert len(exchange(start().address, *[HOUR] * 3000)) == 3000
    assert max(map(len, accounting.groups)) < 400


@pytest.mark.parametrize("stream", [b"x" * 140_000, STRANGER * 20], ids=["garbage", "unknown"])
def test_a_connection_that_gets_nothing_accepted_is_closed(start, stream):
    receiver = start()
    with Logger(receiver.address) as logger:
        with contextlib.suppress(ConnectionError):
            logger.send(stream)
        assert logger.reply() == b""
    assert receiver.counts["NOTHING_ACCEPTED"] == 1


def test_a_silent_connection_is_closed_and_an_accepted_one_may_wait_longer(start):
    receiver = start(first_frame_seconds=0.5)
    with Logger(receiver.address) as known:
        known.send(HOUR)
        assert known.reply()
        with Logger(receiver.address) as silent:
            assert silent.reply() == b""
        assert known.finish(HOUR) == [frame(RECEIPT)]


def test_when_full_a_stranger_gives_way_and_an_accepted_logger_does_not(start):
    receiver = start(max_connections=2)
    with Logger(receiver.address) as known:
        known.send(HOUR)
        assert known.reply()
        with Logger(receiver.address) as stranger, Logger(receiver.address) as newcomer:
            assert stranger.reply() == b""
            assert newcomer.finish(HOUR) == known.finish(HOUR) == [frame(RECEIPT)]


def test_stopping_answers_what_was_taken(accounting):
    receiver = Receiver(Settings(listen="127.0.0.1:0", accounting_address=accounting.address))
    accounting.may_answer.clear()
    with Logger(receiver.address) as logger:
        logger.send(HOUR)
        eventually(lambda: accounting.groups)
        threading.Timer(0.1, accounting.may_answer.set).start()
        receiver.stop()
        assert [logger.reply(), logger.reply()] == [frame(RECEIPT), b""]


def test_it_listens_beyond_loopback_only_with_an_identity():
    with pytest.raises(ValidationError, match="PAIWU_SERVICE_TOKEN_FILE"):
        Settings(listen="0.0.0.0:9212")


def test_a_connection_over_its_allowance_is_not_read_until_the_next_second():
    transport = Mock(spec=asyncio.Transport)
    connections = Connections(Settings(max_bytes_per_second=1000), Mock(spec=Forwarder))
    connection = Connection(connections)
    connection.connection_made(transport)
    connection.buffer_updated(1000)
    assert not transport.pause_reading.called
    connection.buffer_updated(1)
    assert (transport.pause_reading.called, transport.resume_reading.called) == (True, False)
    connection.tick(0)
    assert transport.resume_reading.called

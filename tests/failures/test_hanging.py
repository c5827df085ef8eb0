"""Whatever hangs holds a bounded share, and unrelated calls are still answered."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial

import grpc
import pytest

from benchmarks import stack_years
from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.compliance.v1 import compliance_service_pb2 as compliance
from paiwu.api.compliance.v1.compliance_service_pb2_grpc import ComplianceServiceStub
from paiwu.common import channels, status
from tests.failures.harness import Stack
from tests.hj212.loggers import eventually
from tests.support.cluster import refused

WAITING = "paiwu_waiting_calls"
SERVICE = "/paiwu.api.accounting.v1.AccountingService"
UPLOAD = "时间,二氧化硫(mg/m3)\n2025-01-01 01:00,1\n"


@pytest.fixture
def hang(launch):
    """Opens calls that send their first messages and then nothing."""
    ending, calls = threading.Event(), []

    def silence(first):
        yield from first
        ending.wait()

    def opened(process, method, count, first=(), role="platform", **scope):
        rpc = process.channel().stream_stream(method)
        metadata = channels.outgoing_metadata(f"Bearer {process.cluster.token(role, **scope)}")
        calls.extend(own := [rpc(silence(first), metadata=metadata) for _ in range(count)])
        return own

    yield opened
    for call in calls:
        call.cancel()
    ending.set()


def upload_messages(permit):
    return [
        accounting.UploadFilesRequest(header=accounting.UploadHeader(parent=permit)),
        accounting.UploadFilesRequest(file=accounting.FileHeader(file_name="DA001.csv")),
        accounting.UploadFilesRequest(chunk=UPLOAD.encode()),
    ]


def test_with_hundreds_of_calls_hanging_others_are_answered(launch, hang):
    stack = Stack(service := launch("accounting").started())
    half_an_upload = [message.SerializeToString() for message in upload_messages(stack.permit)]
    calls = [
        *hang(service, f"{SERVICE}/ImportBatches", 100),
        *hang(service, f"{SERVICE}/UploadFiles", 20, half_an_upload),
        *hang(service, "/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo", 20),
        *hang(service, f"{SERVICE}/GetBatch", 20),  # a single request that never comes
    ]
    eventually(lambda: service.metric(WAITING, cause="streams") == 140)
    assert stack.accounting.CreateBatch(stack.batch([0])).accepted_count == 1
    assert stack.accounting.UploadFiles(iter(upload_messages(stack.permit))).accepted_count == 1
    office = service.stub(AccountingServiceStub, "authority", region="410000")
    asked = accounting.GetBatchRequest(name=f"{stack.permit}/batches/1")
    assert office.GetBatch(asked).accepted_count == 1
    assert stack.readings() == [0, 1]
    assert service.monitor("/readyz").is_success
    assert not any(call.done() for call in calls)


def test_streams_that_nobody_reads_hold_no_turn_and_end_with_their_clients(launch):
    stack = Stack(service := launch("accounting", threads=2).started())
    request = accounting.CreateBatchRequest(parent=stack.permit)
    request.batch.records.series.append(stack_years.invent(0, ("2025", "2025-04"), 1).series())
    stack.accounting.CreateBatch(request)
    export = accounting.ExportReadingsRequest(parent=stack.permit, period="2025")
    unread = [stack.accounting.ExportReadings(export) for _ in range(20)]
    eventually(lambda: service.metric(WAITING, cause="streams") == 20)
    assert len(list(stack.accounting.ExportReadings(export))) == 3
    assert service.metric(WAITING, cause="streams") >= 20
    for call in unread:
        call.cancel()
    eventually(lambda: service.metric(WAITING, cause="streams") == 0)


def test_an_upload_that_is_cut_off_stores_nothing(launch, hang):
    stack = Stack(service := launch("accounting").started())
    messages = [message.SerializeToString() for message in upload_messages(stack.permit)]
    for _ in range(5):
        calls = hang(service, f"{SERVICE}/UploadFiles", 10, messages)
        eventually(lambda: service.metric(WAITING, cause="streams") == 10)
        threading.Event().wait(1)  # for the messages to be read
        for call in calls:
            call.cancel()
        eventually(lambda: service.metric(WAITING, cause="streams") == 0)
    assert stack.readings() == []


def test_one_caller_gets_a_quarter_of_the_calls_and_streams_half(launch, hang):
    stack = Stack(service := launch("accounting", max_calls=40).started())

    def refusals(calls, held):
        eventually(lambda: sum(call.done() for call in calls) == len(calls) - held)
        ended = (call for call in calls if call.done())
        return {status.from_rpc_error(call, "accounting").reason for call in ended}

    method = f"{SERVICE}/ImportBatches"
    assert refusals(hang(service, method, 15, role="province", region="130000"), 10) == {
        "OVERLOADED"
    }
    assert refusals(hang(service, method, 15), 10) == {"OVERLOADED"}
    assert service.metric(WAITING, cause="streams") == 20
    assert stack.accounting.CreateBatch(stack.batch([0])).accepted_count == 1


def test_a_frozen_peer_leaves_a_services_own_reads_alone(launch):
    peer = launch("accounting")
    service = launch("compliance", accounting_address=peer.address)
    gateway = launch("gateway", accounting_address=peer.address, compliance_address=service.address)
    stack, stub = Stack(peer.started()), service.started().stub(ComplianceServiceStub)
    request = compliance.CreateAssessmentRequest(parent=stack.permit)
    request.assessment.period = "2025-01"
    name = stub.CreateAssessment(request).name
    with ThreadPoolExecutor(120) as threads, peer.frozen():
        http = gateway.started().http
        held = [threads.submit(stub.CreateAssessment, request) for _ in range(100)]
        eventually(lambda: service.metric(WAITING, cause="accounting") == 100)
        assert stub.GetAssessment(compliance.GetAssessmentRequest(name=name)).name == name
        assert http.get(f"{stack.permit}/assessments").is_success
        assert not any(call.done() for call in held)
    assert {call.result().name for call in held} == {name}


def test_the_gateway_passes_on_few_uploads_at_once_and_the_rest_wait(launch):
    peer = launch("accounting")
    gateway = launch("gateway", accounting_address=peer.address)
    stack, http = Stack(peer.started()), gateway.started().http
    send = partial(
        http.post, f"{stack.permit}/batches:upload", files={"file": ("DA001.csv", UPLOAD)}
    )
    assert send().json()["accepted_count"] == 1
    with ThreadPoolExecutor(90) as threads, peer.frozen():
        held = [threads.submit(send) for _ in range(90)]
        eventually(lambda: gateway.metric(WAITING, cause="accounting") >= 64)
        threading.Event().wait(1)  # for the others to arrive
        assert gateway.metric(WAITING, cause="accounting") == 64
    assert {call.result().status_code for call in held} == {200}


def test_one_token_leaves_the_gateway_room_for_others(cluster, launch):
    peer = launch("accounting")
    gateway = launch("gateway", accounting_address=peer.address)
    stack, http = Stack(peer.started()), gateway.started().http
    host, _, port = gateway.address.partition(":")
    path, token = f"{stack.permit}/batches", f"Bearer {cluster.token('province', region='130000')}"
    busy = {"Authorization": token}
    request = f"GET /v1/{path} HTTP/1.1\r\nHost: a\r\nAuthorization: {token}\r\n\r\n"
    assert http.get(path).is_success
    with ExitStack() as clients, ThreadPoolExecutor(1) as thread:
        with peer.frozen():
            for _ in range(500):
                client = clients.enter_context(socket.create_connection((host, int(port))))
                client.sendall(request.encode())
            eventually(lambda: gateway.metric(WAITING, cause="accounting") == 500)
            assert http.get(path, headers=busy).json()["error"]["reason"] == "OVERLOADED"
            other = thread.submit(http.get, path)
            eventually(lambda: gateway.metric(WAITING, cause="accounting") == 501)
        assert other.result().is_success


def test_a_request_that_is_no_message_is_refused_as_such(cluster):
    with grpc.insecure_channel(cluster.service("accounting").address) as channel:
        metadata = channels.outgoing_metadata(f"Bearer {cluster.token()}")
        with refused("BAD_MESSAGE"):
            channel.unary_unary(f"{SERVICE}/GetBatch")(b"\xff\xff", metadata=metadata)

"""Refusals, services that are down or slow, and stopping."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.api.common.v1.common_pb2 import Problem
from paiwu.common.errors import Code, RefusedError, StartError
from paiwu.gateway.server import start
from paiwu.gateway.settings import Settings
from tests.gateway.fakes import FakeService

BOX = "/v1/batches/7"


def upload(http):
    return http.post("/v1/permits/P1/batches:upload", files={"manual": ("a.csv", b"1,2")})


def test_a_refusal_keeps_its_reason_and_every_problem(http, backend):
    problem = Problem(reason="UNKNOWN_OUTLET", field="a.csv 第 2 行", description="没有 DA009")
    backend.refuse(RefusedError(Code.INVALID_ARGUMENT, "INVALID_INPUT", "输入有误", [problem]))
    assert http.get(BOX).json() == {
        "error": {
            "code": 400,
            "status": "INVALID_ARGUMENT",
            "reason": "INVALID_INPUT",
            "message": "输入有误",
            "problems": [
                {"reason": "UNKNOWN_OUTLET", "field": "a.csv 第 2 行", "description": "没有 DA009"}
            ],
        }
    }


@pytest.mark.parametrize(
    ("code", "status"),
    [
        (Code.FAILED_PRECONDITION, 400),
        (Code.UNAUTHENTICATED, 401),
        (Code.PERMISSION_DENIED, 403),
        (Code.NOT_FOUND, 404),
        (Code.ABORTED, 409),
        (Code.ALREADY_EXISTS, 409),
        (Code.RESOURCE_EXHAUSTED, 429),
        (Code.INTERNAL, 500),
        (Code.UNAVAILABLE, 503),
    ],
)
def test_the_http_status_follows_the_grpc_code(http, backend, code, status):
    backend.refuse(RefusedError(code, "REASON", "说明"))
    assert http.get(BOX).status_code == status


def test_unknown_paths_and_verbs_get_the_same_kind_of_body(http):
    assert http.get("/v1/nothing").json()["error"]["reason"] == "NO_SUCH_ROUTE"
    response = http.delete(BOX)
    assert response.json()["error"]["reason"] == "METHOD_NOT_ALLOWED"
    assert set(response.headers["allow"].split(", ")) == {"GET", "HEAD", "PATCH"}


def test_the_token_is_passed_on_and_no_other_header(http, backend):
    http.get(BOX, headers={"Authorization": "Bearer abc", "paiwu-scope": "x/"})
    assert backend.metadata["authorization"] == "Bearer abc"
    assert "paiwu-scope" not in backend.metadata


def test_a_token_that_is_not_ascii_is_invalid(http):
    response = http.get(BOX, headers={b"Authorization": "Bearer 令牌".encode()})
    assert (response.status_code, response.headers["www-authenticate"]) == (401, "Bearer")


def test_a_service_that_is_down_is_named_and_found_again_when_it_returns(own_gateway):
    limits = FakeService()
    _, _, http = own_gateway(limits_address=limits.address)
    assert http.get("/readyz").status_code == 200
    limits.stop()

    response, readiness = http.get(BOX), http.get("/readyz")
    assert response.status_code == readiness.status_code == 503
    assert "limits" in response.json()["error"]["message"]
    assert [name for name, up in readiness.json()["services"].items() if not up] == ["limits"]
    assert http.get("/healthz").status_code == http.get("/readyz?require=any").status_code == 200

    limits = FakeService(limits.port)
    for _ in range(200):
        if (response := http.get(BOX)).is_success:
            break
        time.sleep(0.05)
    limits.stop()
    assert response.status_code == 200


def test_uploads_go_on_when_accounting_returns(own_gateway):
    accounting = FakeService()
    _, _, http = own_gateway(accounting_address=accounting.address)
    accounting.stop()
    error = upload(http).json()["error"]
    assert (error["code"], error["reason"]) == (503, "SERVICE_UNAVAILABLE")

    accounting = FakeService(accounting.port)
    accounting.answer = lambda _: [Batch(position=3)]
    for _ in range(200):
        if (response := upload(http)).is_success:
            break
        time.sleep(0.05)
    accounting.stop()
    assert response.json()["position"] == 3


def test_an_upload_that_is_never_answered_is_given_up_at_the_deadline(own_gateway):
    backend, _, http = own_gateway(stream_timeout_seconds=0.3)
    release = threading.Event()
    backend.answer = lambda _: [Batch()] * release.wait(30)
    error = upload(http).json()["error"]
    release.set()
    assert (error["code"], error["reason"]) == (504, "TIMEOUT")


def test_a_service_that_never_answers_is_given_up_at_the_deadline(own_gateway):
    backend, _, http = own_gateway(call_timeout_seconds=0.3)
    release = threading.Event()
    backend.answer = lambda request: [request] * release.wait(30)
    error = http.get(BOX).json()["error"]
    release.set()
    assert (error["code"], error["reason"]) == (504, "TIMEOUT")
    assert "limits" in error["message"]


def test_stopping_lets_a_running_request_finish(own_gateway):
    backend, gateway, http = own_gateway()
    arrived = threading.Event()

    def slowly(request):
        arrived.set()
        time.sleep(0.5)
        return [request]

    backend.answer = slowly
    with ThreadPoolExecutor() as pool:
        running = pool.submit(http.get, BOX)
        assert arrived.wait(30)
        gateway.stop()
    assert running.result().json()["name"] == "batches/7"


def test_a_port_in_use_is_reported(http):
    with pytest.raises(StartError, match="端口可能已被占用"):
        start(Settings(listen=http.base_url.netloc.decode()))

"""Large requests: refused unread, kept on disk, or made to wait."""

import gzip
import json
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from benchmarks import stack_years
from tests.failures.harness import Stack, fill
from tests.support.permits import issue_permit
from tests.support.plants import example

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="peaks are read from /proc")
FORM = "Content-Type: multipart/form-data; boundary=b"


@pytest.fixture
def gateway(cluster, launch):
    return launch("gateway", accounting_address=cluster.service("accounting").address).started()


@pytest.fixture(scope="module")
def permit(cluster):
    return issue_permit(cluster, example("slaughterhouse")).name


@pytest.mark.parametrize("route", ["batches:upload", "batches"])
def test_a_large_body_is_refused_before_any_of_it_is_sent(cluster, gateway, permit, route):
    host, _, port = gateway.address.partition(":")
    tokens = {"": 401, "Bearer forged": 401, f"Bearer {cluster.token('receiver')}": 403}
    for length in ("Content-Length: 30000000", "Transfer-Encoding: chunked"):
        for token, expected in tokens.items():
            lines = [f"POST /v1/{permit}/{route} HTTP/1.1", "Host: test", FORM, length]
            with socket.create_connection((host, int(port)), 30) as client:
                client.sendall("\r\n".join([*lines, f"Authorization: {token}", "", ""]).encode())
                assert client.recv(12) == b"HTTP/1.1 %d" % expected


@linux_only
def test_a_form_of_many_small_parts_is_not_kept_in_memory(gateway, permit):
    before, part = gateway.peak_megabytes, bytes(500_000)
    files = [("unheard_of", (f"{n}.csv", part)) for n in range(400)]
    answer = gateway.http.post(f"{permit}/batches:upload", files=files)
    assert answer.json()["error"]["problems"][0]["reason"] == "UNKNOWN_FIELD"
    assert gateway.peak_megabytes - before < 40


def test_a_compressed_body_is_read_and_held_to_the_limit_once_inflated(gateway, permit):
    def post(content):
        headers = {"Content-Encoding": "gzip"}
        return gateway.http.post(f"{permit}/batches", content=content, headers=headers).json()

    series = {"outlet": "DA001", "interval_minutes": 60, "start_times": [1735660800]}
    batch = {"records": {"series": [series | {"columns": [{"parameter": "so2", "values": [1]}]}]}}
    body = b" " * 1_000_000 + json.dumps(batch).encode()
    assert post(gzip.compress(body[:-9]) + gzip.compress(body[-9:]))["accepted_count"] == 1
    assert post(gzip.compress(body)[:-4])["error"]["problems"][0]["reason"] == "BAD_GZIP"
    assert post(body)["error"]["problems"][0]["reason"] == "BAD_GZIP"
    assert post(gzip.compress(b" " * 40_000_000, 1))["error"]["reason"] == "TOO_LARGE"


def test_another_compression_is_named_in_the_answer_and_the_log(gateway, permit):
    answer = gateway.http.post(f"{permit}/batches", json={}, headers={"Content-Encoding": "br"})
    error = answer.json()["error"]
    assert error["problems"][0]["reason"] == "UNSUPPORTED_ENCODING"
    assert f'"reason": "{error["reason"]}"' in gateway.log


def test_a_token_past_the_limit_is_refused_as_a_token(gateway, permit):
    answer = gateway.http.get(
        f"{permit}/batches", headers={"Authorization": "Bearer " + "x" * 33_000}
    )
    assert (answer.status_code, answer.json()["error"]["message"]) == (401, "令牌超过 32 KB 的上限")


@linux_only
def test_a_crowd_of_uploads_waits_within_the_memory_limit(launch):
    """Each takes about 45 MB beside the program's 160, so twelve at once would not fit."""
    service = launch("accounting", memory_limit_bytes=340 * 2**20)
    gateway = launch("gateway", accounting_address=service.address)
    stack, readings = Stack(service.started()), stack_years.invent(0, ("2025", "2025-04"), 1)
    files, http = {"automatic": ("DA001.csv", readings.csv())}, gateway.started().http
    with ThreadPoolExecutor(12) as threads:
        sent = [
            threads.submit(http.post, f"{stack.permit}/batches:upload", files=files)
            for _ in range(12)
        ]
    counts = sorted(answer.result().json()["accepted_count"] for answer in sent)
    assert counts == [0] * 11 + [5 * len(readings.steps)]
    assert service.peak_megabytes < 340


def test_a_full_folder_of_temporary_files_is_named(
    small_disk, cluster, launch, permit, monkeypatch
):
    monkeypatch.setenv("TMPDIR", str(small_disk))
    gateway = launch("gateway", accounting_address=cluster.service("accounting").address).started()
    send = partial(
        gateway.http.post, f"{permit}/batches:upload", files={"file": ("a", bytes(9**7))}
    )
    assert send().status_code == 400  # and Python has settled on that folder
    fill(small_disk)
    answer = send()
    assert (answer.status_code, answer.json()["error"]["reason"]) == (503, "DISK_FULL")
    assert gateway.http.get(f"{permit}/concentrations:compute?period=2025").is_success

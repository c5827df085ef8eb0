"""Compressed answers, and pages of other origins."""

import json
import threading

import pytest
from google.protobuf.wrappers_pb2 import BytesValue
from pydantic import ValidationError

from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.errors import Code, RefusedError
from paiwu.gateway.settings import Settings
from paiwu.reporting.formats import FILE_TYPES
from tests.gateway.fakes import Box

BOX = "/v1/batches/7"
ORIGIN = "https://permits.example.cn"
PREFLIGHT = {
    "Access-Control-Request-Method": "PATCH",
    "Access-Control-Request-Headers": "authorization,content-type,content-encoding",
}


@pytest.mark.parametrize(
    ("accepted", "encoding"),
    [("br, gzip", "gzip"), ("gzip;q=0.5", "gzip"), ("identity", None), ("gzip;q=0, br", None)],
)
def test_an_answer_is_compressed_for_those_who_ask(http, backend, accepted, encoding):
    backend.answer = lambda _: [Box(weights=[1.5] * 100_000)]
    response = http.get(BOX, headers={"Accept-Encoding": accepted})
    assert response.headers.get("content-encoding") == encoding
    assert (response.num_bytes_downloaded < 10_000) == bool(encoding)
    assert response.json()["weights"] == [1.5] * 100_000


def test_a_compressed_line_arrives_before_the_next_is_made(http, backend):
    was_read = threading.Semaphore(0)

    def answer(_):
        for serial in range(3):
            yield Box(serial=serial)
            assert was_read.acquire(timeout=20)

    backend.answer, serials = answer, []
    with http.stream("GET", f"{BOX}:watch") as response:
        assert response.headers["content-encoding"] == "gzip"
        for line in response.iter_lines():
            serials.append(json.loads(line)["serial"])
            was_read.release()
    assert serials == [0, 1, 2]


@pytest.mark.parametrize("kind", FILE_TYPES, ids=lambda kind: kind.suffix)
def test_only_downloads_that_are_text_are_compressed(http, backend, kind):
    backend.answer = lambda _: [FileChunk(content_type=kind.content_type, chunk=b"x" * 5000)]
    response = http.get(f"{BOX}:download")
    assert ("content-encoding" in response.headers) == (kind.suffix not in ("xlsx", "docx", "pdf"))
    assert response.content == b"x" * 5000


def test_no_origin_is_allowed_by_default(http):
    assert "access-control-allow-origin" not in http.get(BOX, headers={"Origin": ORIGIN}).headers
    assert http.options(BOX, headers={"Origin": ORIGIN, **PREFLIGHT}).status_code == 405


def test_only_the_origins_that_are_set_are_allowed(own_gateway, monkeypatch):
    monkeypatch.setenv(
        "PAIWU_CORS_ORIGINS", "http://localhost:8080, HTTPS://permits.example.cn:443/"
    )
    _, _, http = own_gateway()
    for origin in (ORIGIN, "http://localhost:8080"):
        allowed = http.options(BOX, headers={"Origin": origin, **PREFLIGHT}).raise_for_status()
        assert allowed.headers["access-control-allow-origin"] == origin
        assert "authorization" in allowed.headers["access-control-allow-headers"]
        assert "access-control-allow-credentials" not in allowed.headers
    stranger = {"Origin": f"{ORIGIN}.example.com"}
    for response in (
        http.get(BOX, headers=stranger),
        http.options(BOX, headers=stranger | PREFLIGHT),
    ):
        assert "access-control-allow-origin" not in response.headers


def test_a_page_can_read_errors_and_file_names(own_gateway):
    backend, _, http = own_gateway(cors_origins=ORIGIN)
    http.headers["Origin"] = ORIGIN
    backend.answer = lambda _: [FileChunk(file_name="a.pdf")]
    answers = [http.get(f"{BOX}:download"), http.get("/nowhere"), http.get(f"{BOX}?colour=red")]
    backend.refuse(RefusedError(Code.RESOURCE_EXHAUSTED, "RATE_LIMITED", "过于频繁"))
    answers.append(http.get(BOX))
    backend.answer = lambda _: [BytesValue(value=b"\xff")]  # The gateway cannot parse it.
    answers.append(http.get(BOX))
    assert [answer.status_code for answer in answers] == [200, 404, 400, 429, 500]
    for answer in answers:
        assert answer.headers["access-control-allow-origin"] == ORIGIN
        exposed = answer.headers["access-control-expose-headers"].split(", ")
        assert {"Content-Disposition", "Retry-After"} <= set(exposed)


@pytest.mark.parametrize("origin", ["example.cn", f"{ORIGIN}/app", "https://*.example.cn", "null"])
def test_an_origin_that_could_never_match_stops_the_start(origin):
    with pytest.raises(ValidationError, match="来源"):
        Settings(cors_origins=origin)

import json

import httpx
import pytest

from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.errors import Code, RefusedError, not_found
from tests.gateway.fakes import Box

UPLOAD = "/v1/permits/P1/batches:upload"
DOWNLOAD = "/v1/batches/7:download"
WATCH = "/v1/batches/7:watch"
LOST = RefusedError(Code.UNAVAILABLE, "DATABASE_UNAVAILABLE", "数据库暂时不可用")


def test_the_files_of_a_form_travel_in_one_call_with_their_kinds_and_options(http, backend):
    backend.answer = lambda _: [Batch(position=3)]
    large = bytes(range(256)) * 10_000
    response = http.post(
        UPLOAD,
        params={"correction_reason": "重新校准", "validate_only": "true"},
        files=[("automatic", ("DA001 一月.csv", large)), ("manual", ("手工.xlsx", b"x"))],
        data={"options": json.dumps({"手工.xlsx": {"outlet": "DA002"}})},
    )
    assert response.json()["position"] == 3
    [[first, automatic, *chunks, manual, last]] = backend.calls
    assert first.header == accounting.UploadHeader(
        parent="permits/P1", correction_reason="重新校准", validate_only=True
    )
    assert automatic.file == accounting.FileHeader(
        file_name="DA001 一月.csv", kind=accounting.TABLE_KIND_AUTOMATIC
    )
    assert b"".join(part.chunk for part in chunks) == large
    assert (manual.file.kind, manual.file.options.outlet) == (accounting.TABLE_KIND_MANUAL, "DA002")
    assert last.chunk == b"x"


def test_a_wrong_form_lists_its_problems_and_sends_nothing(http, backend):
    response = http.post(
        UPLOAD,
        files=[("automatic", ("a.csv", b"x")), ("table", ("b.csv", b"x"))],
        data={"manual": "text", "options": json.dumps({"a.csv": {"dya": "1"}, "c.csv": {}})},
    )
    assert {(p["field"], p["reason"]) for p in response.json()["error"]["problems"]} == {
        ("table", "UNKNOWN_FIELD"),
        ("manual", "WRONG_TYPE"),
        ("options.a.csv.dya", "UNKNOWN_FIELD"),
        ("options", "UNKNOWN_FILE"),
    }
    assert not backend.calls


def part(name):
    return f'--b\r\nContent-Disposition: form-data; name="manual"; filename="{name}"\r\n\r\n1,2\r\n'


@pytest.mark.parametrize(
    ("content_type", "body", "reason"),
    [
        ("text/csv", "a,b", "NOT_MULTIPART"),
        ("multipart/form-data", "", "BAD_MULTIPART"),
        ("multipart/form-data; boundary=b", "nonsense", "BAD_MULTIPART"),
        ("multipart/form-data; boundary=b", part("whole.csv") + part("cut.csv"), "BAD_MULTIPART"),
        ("multipart/form-data; boundary=b", "--b--\r\n", "REQUIRED"),
    ],
    ids=["csv", "no boundary", "nonsense", "cut short", "no file"],
)
def test_a_broken_form_never_reaches_accounting(http, backend, content_type, body, reason):
    response = http.post(UPLOAD, content=body, headers={"content-type": content_type})
    assert [p["reason"] for p in response.json()["error"]["problems"]] == [reason]
    assert not backend.calls


def test_an_upload_past_the_limit_is_refused(http, backend):
    assert http.post(UPLOAD, files={"manual": ("a.csv", b"x" * 5 * 2**20)}).status_code == 413
    assert not backend.calls


def test_an_upload_refused_while_it_is_being_sent_is_told_why(http, backend, caplog):
    backend.messages_read = 2
    backend.refuse(not_found("许可证", "P1"))
    # The refusal has to cross a write, which about one try in thirty does.
    files = [("manual", ("a.csv", b"x" * 100_000))] * 10
    statuses = [http.post(UPLOAD, files=files).status_code for _ in range(300)]
    assert set(statuses) == {404}
    assert not [record for record in caplog.records if record.exc_info]


def test_chunks_download_as_one_file_in_which_no_script_can_run(http, backend):
    first = FileChunk(
        file_name="报告 1.html", content_type="text/html; charset=utf-8", chunk=b"<p>"
    )
    backend.answer = lambda _: [first, FileChunk(chunk=b"</p>")]
    response = http.get(DOWNLOAD)
    assert response.content == b"<p></p>"
    assert response.headers["content-type"] == "text/html; charset=utf-8"
    assert response.headers["content-disposition"] == (
        "attachment; filename=\"_1.html\"; filename*=UTF-8''%E6%8A%A5%E5%91%8A%201.html"
    )
    assert response.headers["x-content-type-options"] == "nosniff"
    assert response.headers["content-security-policy"].startswith("sandbox; default-src 'none'")


def test_a_file_name_or_type_cannot_add_a_header_or_leave_the_folder(http, backend):
    backend.answer = lambda _: [FileChunk(file_name='../a"\r\nX: 1', content_type="a/b\r\nX: 1")]
    headers = http.get(DOWNLOAD).headers
    assert headers["content-disposition"].endswith("UTF-8''_a___X_%201")
    assert headers["content-type"] == "application/octet-stream"
    assert "x" not in headers


def test_a_download_that_fails_midway_does_not_look_complete(http, backend):
    backend.refuse(LOST, after=[FileChunk(chunk=b"half")])
    with pytest.raises(httpx.RemoteProtocolError):
        http.get(DOWNLOAD)


@pytest.mark.parametrize("path", [DOWNLOAD, WATCH])
def test_a_stream_refused_at_its_start_has_the_status_of_the_refusal(http, backend, path):
    backend.refuse(not_found("批次", "batches/7"))
    assert http.get(path).status_code == 404


@pytest.mark.parametrize("serials", [[], [1, 2, 3]])
def test_other_streams_are_lines_of_json(http, backend, serials):
    backend.answer = lambda _: [Box(serial=serial, name="a\nb") for serial in serials]
    response = http.get(WATCH)
    assert response.headers["content-type"] == "application/x-ndjson"
    assert [json.loads(line)["serial"] for line in response.content.splitlines()] == serials


def test_lines_that_fail_midway_end_with_the_error(http, backend):
    backend.refuse(LOST, after=[Box(serial=1)])
    first, last = map(json.loads, http.get(WATCH).content.splitlines())
    assert (first["serial"], last["error"]["reason"]) == (1, "DATABASE_UNAVAILABLE")

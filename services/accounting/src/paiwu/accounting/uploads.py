"""Files in, as one batch; and blank tables out."""

import hashlib
from collections.abc import Iterable, Iterator
from io import BytesIO

from paiwu.accounting.batches import Batches, Submission
from paiwu.accounting.permits import Permits
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.wanted import ledger_items
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.downloads import chunks
from paiwu.common.errors import BadValueError, Problems, argument
from paiwu.common.names import permit_number
from paiwu.common.requests import digest
from paiwu.intake import bounds
from paiwu.intake.binding import to_records
from paiwu.intake.tables import read_table
from paiwu.intake.templates import Subject, blank_template

MAX_FILES = 1000
MAX_UPLOAD_BYTES = 2 * bounds.FILE_BYTES
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_TABLES = {
    api.TABLE_KIND_AUTOMATIC: "自动监测数据",
    api.TABLE_KIND_MANUAL: "手工监测结果",
    api.TABLE_KIND_OPERATIONS: "生产运行台账",
    api.TABLE_KIND_EVENTS: "非正常情形",
}


def upload(batches: Batches, messages: Iterator[api.UploadFilesRequest]) -> Batch:
    first = next(messages, api.UploadFilesRequest())
    with argument("header"):
        if not first.HasField("header"):
            raise BadValueError("REQUIRED", "第一条消息必须是 header")
    header, problems = first.header, Problems()
    names = Names(batches.permits.history(permit_number(header.parent)))
    tables, fingerprint = [], hashlib.sha256(digest(header).encode())
    with argument("file"):
        for file, content in _files(messages):
            if header.request_id:
                fingerprint.update(digest(file).encode() + hashlib.sha256(content).digest())
            name, kind = file.file_name, file.kind
            tables.append(
                read_table(name, content, kind, names.vocabulary, problems, options=file.options)
            )
    records = to_records(tables, names.outlets, problems)
    submission = Submission.of(records, header.correction_reason, names, problems)
    request = api.UploadFilesRequest(chunk=fingerprint.digest())
    return batches.accept(submission, request, header.request_id, header.validate_only)


def _files(messages: Iterable[api.UploadFilesRequest]) -> Iterator[tuple[api.FileHeader, bytes]]:
    """One at a time, so that only one file's bytes are held."""
    file, content, count, size = None, BytesIO(), 0, 0
    for message in messages:
        if message.HasField("file"):
            if file is not None:
                yield file, content.getvalue()
            file, content, count = message.file, BytesIO(), count + 1
            bounds.check(count, MAX_FILES, "文件个数", "个")
        elif file is None or message.HasField("header"):
            raise BadValueError("BAD_UPLOAD", "header 只能发送一次，每个文件须先发 file 再发 chunk")
        size += content.write(message.chunk)
        bounds.check_bytes(content.tell(), bounds.FILE_BYTES, "文件")
        bounds.check_bytes(size, MAX_UPLOAD_BYTES, "各文件合计")
    if file is None:
        raise BadValueError("REQUIRED", "至少要上传一个文件")
    yield file, content.getvalue()


def template(permits: Permits, request: api.DownloadTemplateRequest) -> Iterator[FileChunk]:
    names = Names(permits.history(permit_number(request.parent)))
    with argument("outlet"):
        chosen = names.point(request.outlet).code if request.outlet else ""
    with argument("kind"):
        content = blank_template(
            request.kind, _subjects(names, request.kind, chosen), names.vocabulary
        )
    return chunks(f"{chosen} {_TABLES[request.kind]}.xlsx".strip(), _XLSX, content)


def _subjects(names: Names, kind: int, chosen: str) -> list[Subject]:
    revision = names.history.newest
    if kind == api.TABLE_KIND_OPERATIONS:
        return [Subject(code, parameters=items) for code, items in ledger_items(revision).items()]
    subjects = []
    for point in [names.history.points[chosen]] if chosen else revision.points.values():
        listed = list(point.terms.pollutants)
        if kind == api.TABLE_KIND_AUTOMATIC:
            automatic = [p for p in listed if point.frequencies.get(p) == "automatic"]
            listed = automatic or (listed if chosen else [])
        if listed or (kind == api.TABLE_KIND_EVENTS and point.discharges):
            subjects.append(Subject(point.code, point.terms.medium, listed))
    return subjects

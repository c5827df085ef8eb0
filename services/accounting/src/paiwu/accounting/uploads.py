"""Files in, as one batch; and blank tables out."""

import hashlib
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from paiwu.accounting.batches import Batches, Submission
from paiwu.accounting.mappings import Mappings
from paiwu.accounting.permits import Permits
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.wanted import ledger_items
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.admission import reserve_memory
from paiwu.common.downloads import chunks
from paiwu.common.errors import BadValueError, Problems, RefusedError, argument
from paiwu.common.names import permit_number
from paiwu.common.requests import digest
from paiwu.common.spools import Spool
from paiwu.intake import bounds
from paiwu.intake.binding import to_records
from paiwu.intake.footprint import memory_to_read
from paiwu.intake.model import Table
from paiwu.intake.remembered import REMEMBERED, MappingMemory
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


def upload(
    batches: Batches, mappings: Mappings, messages: Iterator[api.UploadFilesRequest]
) -> Batch:
    header, problems = _header(messages), Problems()
    names = Names(batches.permits.history(number := permit_number(header.parent)))
    memory = MappingMemory(mappings.of_caller(number))
    tables, request = _read(header, messages, names, memory, problems)
    given = [] if header.validate_only else memory.to_remember(problems)
    remember = partial(mappings.remember, names.history.newest.permit, given)
    try:
        records = to_records(tables, names.outlets, problems)
        submission = Submission.of(records, header.correction_reason, names, problems)
        return batches.accept(
            submission, request, header.request_id, header.validate_only, remember
        )
    except RefusedError as refusal:
        # A refusal has no receipt, yet a remembered mapping may be its cause.
        refusal.problems += [note for note in problems.notes if note.reason == REMEMBERED]
        if header.validate_only or not header.request_id:
            raise
        # The mapping with which these files were once accepted may since have been forgotten.
        return batches.first_answer(request, header.request_id, refusal)


def _header(messages: Iterator[api.UploadFilesRequest]) -> api.UploadHeader:
    first = next(messages, api.UploadFilesRequest())
    with argument("header"):
        if not first.HasField("header"):
            raise BadValueError("REQUIRED", "第一条消息必须是 header")
    return first.header


def _read(
    header: api.UploadHeader,
    messages: Iterator[api.UploadFilesRequest],
    names: Names,
    memory: MappingMemory,
    problems: Problems,
) -> tuple[list[Table], api.UploadFilesRequest]:
    """The files' tables, and a short request that stands for the whole upload."""
    tables, fingerprint = [], hashlib.sha256(digest(header).encode())
    read = partial(read_table, vocabulary=names.vocabulary, problems=problems, memory=memory)
    with argument("file"), Spool() as spool:
        files = _spooled(messages, spool)
        reserve_memory(sum(file.memory_bytes for file in files))
        for file, start, end, _ in files:
            content = spool.read(start, end)
            if header.request_id:
                fingerprint.update(digest(file).encode() + hashlib.sha256(content).digest())
            tables.append(read(file.file_name, content, file.kind, options=file.options))
    return tables, api.UploadFilesRequest(chunk=fingerprint.digest())


class _File(NamedTuple):
    header: api.FileHeader
    start: int  # in the spool
    end: int
    memory_bytes: int


def _spooled(messages: Iterable[api.UploadFilesRequest], spool: Spool) -> list[_File]:
    """All of them, before any is read: only then is the size of the work known."""
    files: list[_File] = []
    header, start = None, 0

    def ended(header: api.FileHeader) -> _File:
        is_series = header.kind == api.TABLE_KIND_AUTOMATIC
        memory_bytes = memory_to_read(spool.file, start, may_hold_entries=not is_series)
        return _File(header, start, spool.size, memory_bytes)

    for message in messages:
        if message.HasField("file"):
            files += [] if header is None else [ended(header)]
            header, start = message.file, spool.size
            bounds.check(len(files) + 1, MAX_FILES, "文件个数", "个")
        elif header is None or message.HasField("header"):
            raise BadValueError("BAD_UPLOAD", "header 只能发送一次，每个文件须先发 file 再发 chunk")
        spool.write(message.chunk)
        del message  # It may be a whole file, and the next may be long in coming.
        bounds.check_bytes(spool.size - start, bounds.FILE_BYTES, "文件")
        bounds.check_bytes(spool.size, MAX_UPLOAD_BYTES, "各文件合计")
    if header is None:
        raise BadValueError("REQUIRED", "至少要上传一个文件")
    return [*files, ended(header)]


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

"""Files in a multipart form, passed on to accounting as one batch."""

from collections.abc import Iterator

from starlette.requests import Request

from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1.accounting_service_pb2 import (
    FileHeader,
    TableKind,
    UploadFilesRequest,
    UploadHeader,
)
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.gateway import scalars
from paiwu.gateway.decoding import Decoder, shown_key
from paiwu.gateway.forms import Part
from paiwu.gateway.requests import fill_from_url, parse_json
from paiwu.gateway.routes import PathTemplate, Route
from paiwu.gateway.shapes import short_name

ROUTE = Route(
    accounting.DESCRIPTOR.services_by_name["AccountingService"].methods_by_name["UploadFiles"],
    "POST",
    PathTemplate("/v1/{parent=permits/*}/batches:upload"),
)
# A part's name says what kind of table it is; that of a `file` is told from its headings.
KINDS = {short_name(kind) if kind.number else "file": kind for kind in TableKind.DESCRIPTOR.values}
OPTIONS_PART = "options"
_OPTIONS_BYTES = 2**20


def upload_messages(request: Request, form: list[Part]) -> Iterator[UploadFilesRequest]:
    header, problems = UploadHeader(), Problems()
    fill_from_url(header, ROUTE, request.path_params, request.scope["query_string"], problems)
    files = _files(form, problems)
    for options in (part for part in form if part.name == OPTIONS_PART):
        with problems.at(OPTIONS_PART):
            _apply_options(options, [described for described, _ in files], problems)
    problems.refuse_if_any()
    return _messages(header, files)


def _files(form: list[Part], problems: Problems) -> list[tuple[FileHeader, Part]]:
    files = []
    parts = [(part.name, part) for part in form if part.name != OPTIONS_PART]
    names = "、".join(KINDS)
    for name, part in parts:
        with problems.at(shown_key(name)):
            if name not in KINDS:
                raise BadValueError("UNKNOWN_FIELD", f"表单项的名称应为表格的种类：{names}")
            if part.file_name is None:
                raise BadValueError("WRONG_TYPE", "应为带文件名的文件")
            kind = TableKind.Value(KINDS[name].name)
            files.append((FileHeader(file_name=scalars.text(part.file_name), kind=kind), part))
    if not parts:
        problems.add("REQUIRED", "body", f"至少上传一个文件，表单项的名称为 {names}")
    return files


def _apply_options(part: Part, files: list[FileHeader], problems: Problems) -> None:
    if part.end - part.start > _OPTIONS_BYTES:
        raise BadValueError("TOO_LONG", "最长 1 MB")
    by_file = parse_json(b"".join(part.chunks()))
    if not isinstance(by_file, dict):
        raise scalars.wrong_type("以文件名为键的 JSON 对象", by_file)
    for file_name, options in by_file.items():
        place = f"{OPTIONS_PART}.{shown_key(file_name)}"
        named = [file for file in files if file.file_name == file_name]
        if not named:
            raise BadValueError("UNKNOWN_FILE", f"上传的文件中没有{quoted(file_name)}")
        Decoder(problems).fill(named[0].options, options, place)
        for namesake in named[1:]:
            namesake.options.CopyFrom(named[0].options)


def _messages(
    header: UploadHeader, files: list[tuple[FileHeader, Part]]
) -> Iterator[UploadFilesRequest]:
    yield UploadFilesRequest(header=header)
    for described, file in files:
        yield UploadFilesRequest(file=described)
        for chunk in file.chunks():
            yield UploadFilesRequest(chunk=chunk)

"""Files in a multipart form, passed on to accounting as one batch."""

from collections.abc import Iterator

from starlette.datastructures import FormData, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request

from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1.accounting_service_pb2 import (
    FileHeader,
    TableKind,
    UploadFilesRequest,
    UploadHeader,
)
from paiwu.common.errors import BadValueError, Problems, argument, quoted
from paiwu.gateway import scalars
from paiwu.gateway.bodies import bounded_stream
from paiwu.gateway.decoding import Decoder, shown_key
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
MAX_FILES = 1000
_CHUNK_BYTES = 2**20


class _WholeFormParser(MultiPartParser):
    """Starlette's own takes a form that was cut short, and drops its last file without a word."""

    _ended = False

    def on_end(self) -> None:
        self._ended = True

    async def parse(self) -> FormData:
        form = await super().parse()
        if not self._ended:
            await form.close()
            raise MultiPartException("no closing boundary")
        return form


async def read_form(request: Request, limit: int) -> FormData:
    """The whole form is spooled first, so that a broken upload never reaches accounting."""
    with argument("body"):
        if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
            raise BadValueError("NOT_MULTIPART", "请以 multipart/form-data 上传文件")
        stream = bounded_stream(request, limit)
        parser = _WholeFormParser(request.headers, stream, max_files=MAX_FILES)
        try:
            form = await parser.parse()
        except MultiPartException:
            message = f"multipart 格式有误，或文件超过 {MAX_FILES} 个"
            raise BadValueError("BAD_MULTIPART", message) from None
    return form


def upload_messages(request: Request, form: FormData) -> Iterator[UploadFilesRequest]:
    header, problems = UploadHeader(), Problems()
    fill_from_url(header, ROUTE, request.path_params, request.scope["query_string"], problems)
    files = _files(form, problems)
    for options in form.getlist(OPTIONS_PART):
        with problems.at(OPTIONS_PART):
            _apply_options(options, [described for described, _ in files], problems)
    problems.refuse_if_any()
    return _messages(header, files)


def _files(form: FormData, problems: Problems) -> list[tuple[FileHeader, UploadFile]]:
    files = []
    parts = [(name, part) for name, part in form.multi_items() if name != OPTIONS_PART]
    names = "、".join(KINDS)
    for name, part in parts:
        with problems.at(shown_key(name)):
            if name not in KINDS:
                raise BadValueError("UNKNOWN_FIELD", f"表单项的名称应为表格的种类：{names}")
            if not isinstance(part, UploadFile):
                raise BadValueError("WRONG_TYPE", "应为带文件名的文件")
            kind = TableKind.Value(KINDS[name].name)
            files.append((FileHeader(file_name=scalars.text(part.filename), kind=kind), part))
    if not parts:
        problems.add("REQUIRED", "body", f"至少上传一个文件，表单项的名称为 {names}")
    return files


def _apply_options(part: str | UploadFile, files: list[FileHeader], problems: Problems) -> None:
    by_file = parse_json(part if isinstance(part, str) else part.file.read(_CHUNK_BYTES))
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
    header: UploadHeader, files: list[tuple[FileHeader, UploadFile]]
) -> Iterator[UploadFilesRequest]:
    yield UploadFilesRequest(header=header)
    for described, file in files:
        yield UploadFilesRequest(file=described)
        while chunk := file.file.read(_CHUNK_BYTES):
            yield UploadFilesRequest(chunk=chunk)

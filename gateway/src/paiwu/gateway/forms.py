"""A multipart form, read into one spool. Starlette's own parser keeps small parts in memory."""

from collections.abc import AsyncIterator, Iterator
from contextlib import suppress
from dataclasses import dataclass

from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

from paiwu.common.errors import BadValueError, argument
from paiwu.common.spools import Spool

MAX_FILES = MAX_FIELDS = 1000
_HEADER_BYTES = 8192  # of one part


@dataclass(frozen=True)
class Part:
    name: str
    file_name: str | None
    spool: Spool
    start: int
    end: int

    def chunks(self) -> Iterator[bytes]:
        return self.spool.chunks(self.start, self.end)


def boundary_of(content_type: str) -> bytes:
    kind, options = parse_options_header(content_type)
    with argument("body"):
        if kind.lower() != b"multipart/form-data":
            raise BadValueError("NOT_MULTIPART", "请以 multipart/form-data 上传文件")
        if not options.get(b"boundary"):
            raise _malformed()
    return options[b"boundary"]


async def read_form(body: AsyncIterator[bytes], boundary: bytes, spool: Spool) -> list[Part]:
    """All of it, so that a broken upload never reaches accounting."""
    form = _Form(spool)
    with argument("body"):
        try:
            parser = form.parser(boundary)
            async for chunk in body:
                parser.write(chunk)
        except FormParserError:
            raise _malformed() from None
        if not form.has_ended:
            raise _malformed()
    return form.parts


class _Form:
    def __init__(self, spool: Spool) -> None:
        self.parts: list[Part] = []
        self.has_ended = False
        self._spool = spool
        self._file_count = self._start = 0
        self._name = self._disposition = b""  # of the header and the part being read

    def parser(self, boundary: bytes) -> MultipartParser:
        return MultipartParser(
            boundary,
            {
                "on_header_field": self._on_header,
                "on_header_value": self._on_value,
                "on_header_end": self._on_header_end,
                "on_part_data": lambda data, start, end: self._spool.write(data[start:end]),
                "on_part_end": self._on_part_end,
                "on_end": self._on_end,
            },
        )

    def _on_header(self, data: bytes, start: int, end: int) -> None:
        self._name += data[start:end]
        if len(self._name) > _HEADER_BYTES:
            raise _malformed()

    def _on_value(self, data: bytes, start: int, end: int) -> None:
        if self._name.lower() == b"content-disposition":
            self._disposition += data[start:end]
        if len(self._disposition) > _HEADER_BYTES:
            raise _malformed()

    def _on_header_end(self) -> None:
        self._name = b""

    def _on_part_end(self) -> None:
        _, options = parse_options_header(self._disposition)
        file_name = _text(options[b"filename"]) if b"filename" in options else None
        self._file_count += file_name is not None
        field_count = len(self.parts) + 1 - self._file_count
        if b"name" not in options or self._file_count > MAX_FILES or field_count > MAX_FIELDS:
            raise _malformed()
        start, self._start, self._disposition = self._start, self._spool.size, b""
        self.parts.append(Part(_text(options[b"name"]), file_name, self._spool, start, self._start))

    def _on_end(self) -> None:
        self.has_ended = True


def _text(raw: bytes) -> str:
    """Clients on a Chinese Windows send names in its own encoding."""
    for encoding in ("utf-8", "gb18030"):
        with suppress(UnicodeDecodeError):
            return raw.decode(encoding)
    return raw.decode("latin-1")


def _malformed() -> BadValueError:
    return BadValueError("BAD_MULTIPART", f"multipart 格式有误，或文件超过 {MAX_FILES} 个")

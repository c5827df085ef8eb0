"""A document as a file, in any of five formats."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.api.reporting.v1 import report_pb2
from paiwu.api.reporting.v1.report_pb2 import Format
from paiwu.common.admission import reserve_memory
from paiwu.common.downloads import chunks
from paiwu.common.errors import BadValueError, argument
from paiwu.reporting.rules.document import Document

_OFFICE = "application/vnd.openxmlformats-officedocument"
_LONGEST_STEM = 70  # characters; three bytes each must fit a file system's 255


@dataclass(frozen=True)
class FileType:
    number: Format.ValueType
    suffix: str
    content_type: str
    memory_per_byte: int = 5  # to render a document, for each byte of its JSON

    def download(self, title: str, content: bytes) -> Iterator[FileChunk]:
        stem = re.sub(r"[^\w（）]+", "_", title).strip("_")[-_LONGEST_STEM:]
        return chunks(f"{stem}.{self.suffix}", self.content_type, content)


JSON = FileType(report_pb2.FORMAT_JSON, "json", "application/json")
FILE_TYPES = (
    FileType(report_pb2.FORMAT_HTML, "html", "text/html; charset=utf-8"),
    JSON,
    FileType(report_pb2.FORMAT_DOCX, "docx", f"{_OFFICE}.wordprocessingml.document", 20),
    FileType(report_pb2.FORMAT_XLSX, "xlsx", f"{_OFFICE}.spreadsheetml.sheet"),
    FileType(report_pb2.FORMAT_PDF, "pdf", "application/pdf", 90),
)


def file_type(asked: Format.ValueType) -> FileType:
    found = [kind for kind in FILE_TYPES if kind.number == (asked or report_pb2.FORMAT_HTML)]
    with argument("format"):
        if not found:
            raise BadValueError("UNKNOWN_FORMAT", f"没有编号为 {asked} 的文件格式")
    return found[0]


@dataclass(frozen=True)
class Printer:
    font_folder: Path | None = None

    def render(self, document: Document, kind: FileType) -> bytes:
        if kind is JSON:
            return document.json
        reserve_memory(len(document.json) * kind.memory_per_byte)
        # Imported on first use: the libraries behind them would slow every start.
        renderer = import_module(f"{__name__}.{kind.suffix}")
        fonts = [self.font_folder] if kind.suffix == "pdf" else []
        content: bytes = renderer.render(document, *fonts)
        return content

    def download(self, document: Document, kind: FileType) -> Iterator[FileChunk]:
        title = f"{document.holder}_{document.title}_{document.subtitle}"
        return kind.download(title, self.render(document, kind))

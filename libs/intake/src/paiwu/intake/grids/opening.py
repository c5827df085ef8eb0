"""Tell a file's format by its content, never by its name, and open it."""

import zipfile
from io import BytesIO

from paiwu.common.errors import BadValueError
from paiwu.intake import bounds
from paiwu.intake.grids import other_formats
from paiwu.intake.grids.asides import grids_of
from paiwu.intake.grids.delimited import as_utf8, delimited_grid
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.unpackers import workbook_sheets
from paiwu.intake.grids.web_archives import (
    archive_sheets,
    is_markup,
    is_web_archive,
    markup_sheets,
)

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def open_grids(content: bytes, encoding: str = "") -> list[Grid]:
    bounds.check_bytes(len(content), bounds.FILE_BYTES, "文件")
    other_formats.check_start(content)
    if content.startswith(_ZIP):
        _check_archive(content)
    if is_workbook(content):
        return grids_of(workbook_sheets(content))
    if is_web_archive(content):
        return grids_of(archive_sheets(content, encoding))
    text = as_utf8(content, encoding)
    if not text or text.isspace():
        raise BadValueError("EMPTY_FILE", "文件是空的")
    other_formats.check_text(text)
    return grids_of(markup_sheets(text)) if is_markup(text) else [delimited_grid(text)]


def _check_archive(content: bytes) -> None:
    """The quick refusals. A workbook that lies about its size meets the process's ceilings."""
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise other_formats.why_unreadable(content) from None
    other_formats.check_archive(content, members)
    size = sum(member.file_size for member in members)
    bounds.check_bytes(size, bounds.UNPACKED_BYTES, "工作簿解压后的大小")

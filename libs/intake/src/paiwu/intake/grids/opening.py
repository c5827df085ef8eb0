"""Tell a file's format by its content, never by its name, and open it."""

import json
import subprocess
import sys
import zipfile
from io import BytesIO

from paiwu.common.errors import BadValueError
from paiwu.intake import bounds
from paiwu.intake.grids.delimited import as_utf8, delimited_grid
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.markup import is_markup, markup_grids

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = {
    b"%PDF": "PDF 文档",
    b"\x89PNG": "图片",
    b"\xff\xd8\xff": "图片",
    b"\x1f\x8b": "压缩包",
    b"Rar!": "压缩包",
    b"7z\xbc\xaf": "压缩包",
}
_UNPACK = [sys.executable, "-P", "-m", "paiwu.intake.grids.unpack"]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def open_grids(content: bytes, encoding: str = "") -> list[Grid]:
    bounds.check_bytes(len(content), bounds.FILE_BYTES, "文件")
    for mark, name in _OTHER_FORMATS.items():
        if content.startswith(mark):
            raise BadValueError("UNREADABLE_FILE", f"这是{name}，请提交 xlsx、xls 或 CSV 表格")
    if content.startswith(_ZIP):
        _check_unpacked_size(content)
    if is_workbook(content):
        return _workbook_grids(content)
    text = as_utf8(content, encoding)
    if not text or text.isspace():
        raise BadValueError("EMPTY_FILE", "文件是空的")
    return markup_grids(text) if is_markup(text) else [delimited_grid(text)]


def _check_unpacked_size(content: bytes) -> None:
    """The quick refusal. A workbook that lies about its size meets the process's ceilings."""
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise _damaged() from None
    bounds.check_bytes(size, bounds.UNPACKED_BYTES, "工作簿解压后的大小")


def _workbook_grids(content: bytes) -> list[Grid]:
    try:
        done = subprocess.run(
            _UNPACK, input=content, capture_output=True, timeout=bounds.UNPACKING_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise bounds.too_large("打开工作簿的用时", bounds.UNPACKING_SECONDS, "秒") from None
    if b"Cell limit exceeded" in done.stderr:
        raise bounds.too_large("工作表所用区域的单元格数", bounds.CELLS, "个")
    if b"memory allocation" in done.stderr or b"MemoryError" in done.stderr:
        most = bounds.UNPACKING_MEMORY // bounds.MEGABYTE
        raise bounds.too_large("工作簿已损坏，或打开它所需的内存", most, "MB")
    if done.returncode:
        raise _damaged()
    output, grids = BytesIO(done.stdout), []
    for header in map(json.loads, iter(output.readline, b"")):
        if "reason" in header:
            raise BadValueError(header["reason"], header["description"])
        grids.append(Grid(output.read(header["size"]), sheet=header["sheet"]))
    return grids


def _damaged() -> BadValueError:
    return BadValueError(
        "UNREADABLE_FILE", "文件已损坏、不完整或不是工作簿；请用表格软件打开，另存为 xlsx 或 CSV"
    )

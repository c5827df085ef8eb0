"""CSV and its relatives, in the encodings that spreadsheets save."""

import codecs
import csv
import io
import re
from collections import Counter, deque
from collections.abc import Iterator

import numpy as np

from paiwu.common.errors import BadValueError, quoted
from paiwu.intake import bounds
from paiwu.intake.grids.asides import asides_of
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.packing import CELL_END, packed
from paiwu.intake.grids.sheet import Sheet

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_ENCODINGS = {"utf-8", "utf-16-le", "utf-16-be", "gb18030", "gbk", "gb2312", "big5", "cp1252"}
_SEPARATORS = "\t;,|，；"
_SAMPLE_BYTES = 65536
_SAMPLE_LINES = 100
_PIECE_BYTES = 32768
_LONG_RUN = 200  # of empty cells
_SPARE_COLUMNS = 20  # for separators inside quotes
_DECLARED_SEPARATOR = re.compile(rb'"?sep=([\t;,| ])"?\n')
_QUOTED = re.compile(r'"[^"]*"')
_SPACES_OUTSIDE_A_TIME = re.compile(rb" +(?! |\d\d?:\d\d)")


def as_utf8(content: bytes, encoding: str = "") -> bytes:
    """Decode by the byte-order mark, else as told, else as strict UTF-8, else as GB18030."""
    furthest = 0
    for candidate in _candidates(content, encoding):
        try:
            text = _recoded(content, candidate).rstrip(b"\0\x1a")
        except UnicodeDecodeError as error:
            furthest = max(furthest, error.start)
            continue
        if b"\0" not in text:
            return text
        furthest = max(furthest, content.find(0))
    line = content.count(b"\n", 0, furthest) + 1
    raise BadValueError(
        "UNREADABLE_FILE",
        f"第 {line} 行有无法解码的字节。文件应为 xlsx、xls，或 UTF-8、UTF-16、GB18030 编码的文本；"
        "请另存后再提交，或给出读取设置 encoding",
    )


def _recoded(content: bytes, encoding: str) -> bytes:
    if encoding == "utf-8" and _is_utf8(content):
        return content.removeprefix(codecs.BOM_UTF8)
    return content.decode(encoding).encode()


def _is_utf8(content: bytes) -> bool:
    """In pieces: one Chinese heading would make every digit of a whole string twice as large."""
    starts = range(0, len(content), _PIECE_BYTES)
    try:
        deque(codecs.iterdecode((content[at : at + _PIECE_BYTES] for at in starts), "utf-8"), 0)
    except UnicodeDecodeError:
        return False
    return True


def _candidates(content: bytes, encoding: str) -> list[str]:
    if marked := [name for mark, name in _MARKS.items() if content.startswith(mark)]:
        return marked[:1]
    if encoding:
        if encoding.lower() not in _ENCODINGS:
            known = "、".join(sorted(_ENCODINGS))
            raise BadValueError("BAD_OPTION", f"不支持编码{quoted(encoding)}，可用：{known}")
        return [encoding]
    head = content[:4096]
    if head.count(0) > len(head) // 8:
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    return ["utf-8", "gb18030"]


def delimited_grid(text: bytes) -> Grid:
    if b"\r" in text:
        text = _with_plain_line_ends(text)
    if not text.endswith(b"\n"):
        text += b"\n"
    declared = _DECLARED_SEPARATOR.match(text)
    lines = text[:_SAMPLE_BYTES].split(b"\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    sample = b"\n".join(lines).decode(errors="ignore")
    separator = declared[1].decode() if declared else _separator(sample)
    if separator == " ":
        text, separator = _SPACES_OUTSIDE_A_TIME.sub(b"\t", text), "\t"
    elif not separator.isascii():
        text, separator = text.replace(separator.encode(), b"\t"), "\t"
    sheet, has_quotes = Sheet(), b'"' in text
    blanks = [separator, f'""{separator}'] if has_quotes else [separator]
    if any(blank.encode() * _LONG_RUN in text for blank in blanks):
        text = _without_far_blanks(text, separator, sheet)
    if has_quotes or f"{separator} " in sample:
        bounds.check_size(rows=text.count(b"\n"), cells=text.count(separator.encode()))
        text, separator = packed(_unquoted_rows(text, separator)), CELL_END
    grid = Grid(text, separator)
    grid.asides = asides_of(sheet)
    return grid


def _without_far_blanks(text: bytes, separator: str, sheet: Sheet) -> bytes:
    """One stray cell makes a spreadsheet program write every line out to its column."""
    bounds.check_size(rows=text.count(b"\n"), cells=0)
    mark = separator.encode()
    lines = [_without_strays(line, mark, row, sheet) for row, line in enumerate(io.BytesIO(text))]
    width = max(line.rstrip(mark + b' "\n').count(mark) for line in lines) + _SPARE_COLUMNS
    return b"".join(
        mark.join(line.split(mark, width)[:width]).rstrip(b"\n") + b"\n" for line in lines
    )


def _without_strays(line: bytes, mark: bytes, row: int, sheet: Sheet) -> bytes:
    if len(line) > bounds.MEGABYTE:  # No program pads a line so far.
        bounds.check_size(cells=line.count(mark) + 1)
        bounds.check_columns(line.count(mark))
    cells = line.split(mark, bounds.COLUMNS)
    if len(cells) <= bounds.COLUMNS or cells[-2].strip(b' "'):  # a table that is really so wide
        return line
    if (beyond := cells.pop()).translate(None, mark + b' "\n'):
        for column, cell in enumerate(beyond.split(mark), bounds.COLUMNS):
            sheet.stray((row, column), cell.decode().strip().strip('"'))
    return mark.join(cells)


def _with_plain_line_ends(text: bytes) -> bytes:
    buffer = np.frombuffer(text, np.uint8)
    following = buffer.take(np.flatnonzero(buffer == ord("\r")) + 1, mode="clip")
    if (following == ord("\n")).all():
        return text.replace(b"\r", b"")
    return text.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _separator(sample: str) -> str:
    """The character that cuts the most lines into the same number of cells."""
    # Exports put a tab beside a value to keep a spreadsheet from changing it.
    lines = _QUOTED.sub("", sample).replace("\t,", ",").replace(",\t", ",").split("\n")

    def agreement(separator: str) -> int:
        counts = Counter(line.count(separator) for line in lines if separator in line)
        return max(counts.values(), default=0)

    agreements = {
        separator: agreement(separator) for separator in _SEPARATORS if separator in sample
    }
    best = max(agreements, key=agreements.__getitem__, default=",")
    most = agreements.get(best, 0)
    return best if most > 1 or 2 * most >= agreement(" ") else " "


def _unquoted_rows(text: bytes, separator: str) -> Iterator[list[str]]:
    lines = io.TextIOWrapper(io.BytesIO(text), "utf-8", newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    first_line = 1
    try:
        for row in reader:
            if reader.line_num > first_line and any(_holds_rows(c, separator) for c in row):
                raise csv.Error
            yield row
            first_line = reader.line_num + 1
    except csv.Error:
        raise BadValueError(
            "UNCLOSED_QUOTE", f"第 {first_line} 行的引号没有闭合，或单元格过长，请改正"
        ) from None


def _holds_rows(cell: str, separator: str) -> bool:
    """A stray quote would hide the rows after it inside one cell."""
    return any(
        separator in line and re.search(r"\d{4}[-/.年]\d|\d:\d\d", line)
        for line in cell.split("\n")[1:]
    )

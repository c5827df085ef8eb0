"""The process that opens workbooks: files on standard input, their sheets on standard output.

A workbook of a few kilobytes can make the native reader ask for more memory than there is, which
ends its process. So it gets a process of its own, with a ceiling. A file comes after a line with
its length. Each sheet is written as a line of JSON and then its packed text, and `{}` follows the
last. A refusal is a line of JSON alone; any other failure ends the process.
"""

import gc
import json
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import MAXYEAR, datetime, time, timedelta
from io import BytesIO
from itertools import islice
from zipfile import ZipFile

from python_calamine import CalamineSheet

from paiwu.intake import bounds
from paiwu.intake.grids.number_formats import clock_text
from paiwu.intake.grids.packing import count_cells, cut, packed
from paiwu.intake.grids.sheet import Sheet
from paiwu.intake.grids.workbooks import Workbook

_HALF_SECOND = timedelta(milliseconds=500)
_LONGEST_ERROR = 500
_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # A sheet's cells are many, and form no cycles.


def main() -> None:
    _limit_memory()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for length in iter(sys.stdin.buffer.readline, b""):
        try:
            _write_sheets(_sheets(sys.stdin.buffer.read(int(length))))
        except Exception as error:
            if isinstance(error, MemoryError) or not bounds.is_refusal(error):
                # Nobody empties the pipe of errors before the end, so little may go into it.
                sys.exit(f"{type(error).__name__}: {error}"[:_LONGEST_ERROR])
            _write(vars(error))
        sys.stdout.buffer.flush()
        gc.collect()


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):  # a lower ceiling is already in force
            resource.setrlimit(resource.RLIMIT_AS, (bounds.UNPACKING_MEMORY,) * 2)


def _sheets(content: bytes) -> Iterable[tuple[Sheet, bytes]]:
    """Each with its packed text. Only a file of its format pays for the import of a reader."""
    if not content.startswith(b"PK"):
        from paiwu.intake.grids.xls import xls_sheets

        try:
            return list(xls_sheets(content))
        except Exception as error:  # xlrd fails in many ways on exports that can still be read.
            if isinstance(error, MemoryError) or bounds.is_refusal(error):
                raise
            return _native_sheets(Workbook(content))
    if "content.xml" in (archive := ZipFile(BytesIO(content))).namelist():
        from paiwu.intake.grids.ods import ods_sheets

        return ods_sheets(archive)
    return _native_sheets(Workbook(content))


def _native_sheets(workbook: Workbook) -> Iterator[tuple[Sheet, bytes]]:
    bounds.check(len(workbook.sheets), bounds.SECTIONS, "工作表", "个")
    for name, sheet in workbook.sheets.items():
        yield sheet, packed(sheet_rows(workbook, name))


def _write_sheets(sheets: Iterable[tuple[Sheet, bytes]]) -> None:
    size = cells = 0
    for count, (sheet, text) in enumerate(sheets, 1):
        bounds.check(count, bounds.SECTIONS, "工作表", "个")
        size, cells = size + len(text), cells + count_cells(text)
        bounds.check_size(cells=cells)
        bounds.check_bytes(size, bounds.FILE_BYTES, "表格的文字总量")
        header = {"sheet": sheet.name, "is_hidden": sheet.is_hidden, "findings": sheet.findings}
        _write({**header, "merged_figures": sheet.merged_figures, "size": len(text)}, text)
    _write({})


def _write(header: dict[str, object], text: bytes = b"") -> None:
    sys.stdout.buffer.writelines([json.dumps(header).encode(), b"\n", text])


def sheet_rows(workbook: Workbook, name: str) -> Iterator[list[str]]:
    """Rows from the sheet's first. A cell merged downwards is repeated in each of its rows."""
    merges: dict[int, list[tuple[int, int]]] | None = None
    carried: dict[int, tuple[int, str]] = {}
    own, index = workbook.sheets[name], 0
    for sheet in workbook.slices(name):
        if not (sheet.height and sheet.start):
            continue
        bounds.check_columns(sheet.width)
        bounds.check_size(rows=sheet.height, cells=sheet.height * sheet.width)
        top, first_column = sheet.start
        # Slices may start in different columns.
        left = 0 if workbook.is_long(name) else first_column
        margin = [""] * (first_column - left)
        merges = _merges(sheet) if merges is None else merges
        # Rows that carry no numbers start again in each slice.
        for cells in islice(sheet.iter_rows(), index if top >= index else 0, None):
            row = margin + _texts(cells)
            if own.hidden_rows or own.hidden_columns:
                own.watch(index, row, left)
            for column, bottom in merges.get(index, ()):
                if 0 <= column - left < len(row):
                    carried[column - left] = bottom, row[column - left]
                    own.note_merge((index, bottom + 1, column - left), row[column - left])
            for column, (bottom, text) in carried.items():
                if index <= bottom:
                    row += [""] * (column + 1 - len(row))
                    row[column] = text
            index += 1
            yield row


def _merges(sheet: CalamineSheet) -> dict[int, list[tuple[int, int]]]:
    """By first row: the column and the last row."""
    merges = defaultdict(list)
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or []:
        if bottom > top:
            merges[top].append((column, bottom))
    return merges


def _texts(cells: Iterable[object]) -> list[str]:
    """Numbers and short texts are most cells, and are not worth a call each."""
    return [
        f"{cell:.15g}"
        if type(cell) is float
        else cell
        if type(cell) is str and len(cell) <= bounds.CELL_BYTES
        else _text(cell)
        for cell in cells
    ]


def _text(cell: object) -> str:
    # A time is stored as a fraction of a day, so 01:00 may come back as 00:59:59.999.
    if isinstance(cell, datetime) and cell.year < MAXYEAR:
        return (cell + _HALF_SECOND).isoformat(" ")[:19]
    if isinstance(cell, time):
        cell = datetime.combine(datetime.min, cell) - datetime.min
    if isinstance(cell, timedelta):
        return clock_text(cell.total_seconds())
    return cut(str(cell))


if __name__ == "__main__":
    main()

"""An xls workbook, through xlrd, which tells formats, fonts, hidden rows and comments."""

import re
import struct
from collections import defaultdict
from collections.abc import Iterator
from io import StringIO
from itertools import pairwise
from typing import Any

import xlrd

from paiwu.intake import bounds
from paiwu.intake.grids.format_codes import BUILT_IN
from paiwu.intake.grids.number_formats import EPOCH_1900, EPOCH_1904, number_format
from paiwu.intake.grids.packing import cut, packed
from paiwu.intake.grids.sheet import Effect, Place, Run, Sheet, Style

_NUMBERS = (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE)
_ESCAPEMENTS: dict[int, Effect] = {1: "raised", 2: "lowered"}
# Record types of [MS-XLS]. A program that can calculate writes a RecalcId, or signs as Calc.
_FORMULA, _BEGINNING, _RECALC_ID = 0x0006, 0x0809, b"\xc1\x01\x08\x00\xc1\x01"
_NO_RESULT = re.compile(rb"\0{8}|\x03.{5}\xff\xff", re.S)  # zero, or an empty text
_FORMULA_START = rb"\x06\0[\x17-\xff]\0...\0.[\0-\x0f]"  # its type, size, row, column and style
_MAYBE_WITHOUT_RESULT = re.compile(b"%s(?:%s)" % (_FORMULA_START, _NO_RESULT.pattern), re.S)


def xls_sheets(content: bytes) -> Iterator[tuple[Sheet, bytes]]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=StringIO(),
        ignore_workbook_corruption=True,
    )
    bounds.check(book.nsheets, bounds.SECTIONS, "工作表", "个")
    styles = defaultdict(Style, {xf.xf_index: _style(book, xf) for xf in book.xf_list})
    uncalculated = _uncalculated(book)
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = _sheet(source)
        rows = {row: _texts(source, row, sheet, styles) for row in range(source.nrows)}
        for place in uncalculated.get(index, ()):
            sheet.note("FORMULA_NOT_CALCULATED", place)
            rows.get(place[0], {}).pop(place[1], "")
        yield sheet, packed(sheet.rectangle(rows, (one[:3] for one in source.merged_cells)))
        book.unload_sheet(index)


def _style(book: Any, xf: Any) -> Style:
    own = book.format_map.get(xf.format_key)
    code = (own and own.format_str) or BUILT_IN.get(xf.format_key, "")
    return Style(number_format(code), _effect(book, xf.font_index) == "struck")


def _effect(book: Any, font_index: int) -> Effect:
    if font_index >= len(book.font_list):
        return ""
    font = book.font_list[font_index]
    return "struck" if font.struck_out else _ESCAPEMENTS.get(font.escapement, "")


def _sheet(source: Any) -> Sheet:
    epoch = EPOCH_1904 if source.book.datemode else EPOCH_1900
    sheet = Sheet(source.name, bool(source.visibility), epoch)
    sheet.hidden_rows = {row for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = {n for n, c in source.colinfo_map.items() if c.hidden or not c.width}
    for place, note in sorted(source.cell_note_map.items()):
        sheet.note("CELL_COMMENT", place, note.text)
    return sheet


def _texts(source: Any, row: int, sheet: Sheet, styles: dict[int, Style]) -> dict[int, str]:
    texts = {}
    cells = zip(source.row_types(row), source.row_values(row), strict=True)
    for column, (kind, value) in enumerate(cells):
        if value == "":
            continue
        place, style = (row, column), styles[source.cell_xf_index(row, column)]
        if kind in _NUMBERS:
            text = sheet.number(place, value, style)
        elif kind == xlrd.XL_CELL_ERROR:
            text = xlrd.error_text_from_code.get(value, "#N/A")
        elif kind == xlrd.XL_CELL_BOOLEAN:
            text = str(bool(value))
        elif style.is_plain and place not in source.rich_text_runlist_map:
            text = cut(value).strip()
        else:
            text = sheet.words(place, _runs(source, place, value), style)
        if text:
            texts[column] = text
    return texts


def _runs(source: Any, place: Place, text: str) -> list[Run]:
    first_font = source.book.xf_list[source.cell_xf_index(*place)].font_index
    starts = [(0, first_font), *source.rich_text_runlist_map.get(place, ()), (len(text), 0)]
    return [Run(text[a:b], _effect(source.book, font)) for (a, font), (b, _) in pairwise(starts)]


def _uncalculated(book: Any) -> dict[int, list[Place]]:
    """By sheet, the formulas of a program's workbook in which no formula has a result."""
    stream = bytes(book.mem[book.base : book.base + book.stream_len])
    is_calculated = _RECALC_ID in stream or book.user_name.strip() == "Calc"
    if is_calculated or not _MAYBE_WITHOUT_RESULT.search(stream):
        return {}
    places, at, index = defaultdict(list), 0, -1
    while at + 18 <= len(stream):
        kind, size, first, second = struct.unpack_from("<4H", stream, at)
        if kind == _BEGINNING and second == xlrd.biffh.XL_WORKSHEET:
            index += 1
        elif kind == _FORMULA:
            if not _NO_RESULT.match(stream, at + 10):
                return {}
            places[index].append((first, second))
        at += 4 + size
    return places

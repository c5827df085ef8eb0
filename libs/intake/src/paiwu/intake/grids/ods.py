"""An OpenDocument spreadsheet. Its runs of equal rows and cells are counted, not written out."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import cast
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from paiwu.intake import bounds
from paiwu.intake.grids.number_formats import EPOCH_1900
from paiwu.intake.grids.ods_styles import NAMESPACE, OFFICE, TABLE, TEXT, Styles, suited
from paiwu.intake.grids.packing import cut, packed
from paiwu.intake.grids.sheet import NOWHERE, Effect, Merge, Place, Run, Sheet, Style

_DRAW = NAMESPACE % "drawing"
_ROW, _COLUMN, _TABLE = TABLE + "table-row", TABLE + "table-column", TABLE + "table"
_COLUMNS_REPEATED, _ROWS_SPANNED = TABLE + "number-columns-repeated", TABLE + "number-rows-spanned"
_STYLE_NAME, _DEFAULT_STYLE = TABLE + "style-name", TABLE + "default-cell-style-name"
_VALUE, _VALUE_TYPE, _STRING_VALUE = (
    OFFICE + "value",
    OFFICE + "value-type",
    OFFICE + "string-value",
)
_FORMULA, _PARAGRAPH = TABLE + "formula", TEXT + "p"
_STYLE_LISTS = (OFFICE + "automatic-styles", OFFICE + "styles")
_WANTED = {_ROW, _COLUMN, _TABLE, *_STYLE_LISTS}
_SPACES = {TEXT + "s", TEXT + "tab", TEXT + "line-break"}
_BLOCK_BYTES = 65536
_DURATION = r"(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?"


def ods_sheets(archive: ZipFile) -> Iterator[tuple[Sheet, bytes]]:
    styles = Styles()
    table = _Table(styles)
    for part in [name for name in ("styles.xml", "content.xml") if name in archive.namelist()]:
        for element in _elements(archive, part):
            if element.tag == _ROW:
                table.add_row(element)
            elif element.tag == _COLUMN:
                table.add_columns(element)
            elif element.tag == _TABLE:
                yield table.finished(element)
                table = _Table(styles)
            else:
                styles.add(element)


def _elements(archive: ZipFile, part: str) -> Iterator[Element]:
    """The wanted ones, as they end. The usual prefixes need not be declared."""
    parser: ElementTree.XMLPullParser[Element] = ElementTree.XMLPullParser()
    with archive.open(part) as stream:
        block = stream.read(_BLOCK_BYTES)
        if b"xmlns" not in block:
            own = (f'xmlns:{p}="{(NAMESPACE % p)[1:-1]}"' for p in ("office", "table", "text"))
            block = block.replace(b">", f" {' '.join(own)}>".encode(), 1)
        while block:
            parser.feed(block)
            events = cast(Iterator[tuple[str, Element]], parser.read_events())
            yield from [element for _, element in events if element.tag in _WANTED]
            block = stream.read(_BLOCK_BYTES)
    parser.close()


class _Table:
    def __init__(self, styles: Styles) -> None:
        self._styles = styles
        self._sheet = Sheet()
        self._rows: dict[int, dict[int, str]] = {}
        self._column_styles: dict[int, str] = {}
        self._merges: list[Merge] = []
        self._row = self._cell_count = 0

    def add_columns(self, element: Element) -> None:
        first = len(self._column_styles)
        count = min(_count(element, _COLUMNS_REPEATED), bounds.COLUMNS - first)
        name = element.get(_DEFAULT_STYLE, "")
        self._column_styles |= dict.fromkeys(range(first, first + count), name)
        if _is_hidden(element):
            self._sheet.hide_columns(first, first + count - 1)

    def add_row(self, element: Element) -> None:
        rows = range(self._row, self._row + _count(element, TABLE + "number-rows-repeated"))
        if texts := self._texts(element):
            self._cell_count += len(texts) * len(rows)
            bounds.check_size(rows=rows.stop, cells=self._cell_count)
            self._rows.update((row, texts.copy()) for row in rows)
            if _is_hidden(element):
                self._sheet.hidden_rows.update(rows)
        self._row = rows.stop
        element.clear()

    def finished(self, element: Element) -> tuple[Sheet, bytes]:
        sheet = self._sheet
        sheet.name = element.get(TABLE + "name", "")
        sheet.is_hidden = element.get(_STYLE_NAME) in self._styles.of_hidden_tables
        for shape in element.iterfind(TABLE + "shapes/*"):
            self._note_shape(shape, NOWHERE)
        element.clear()
        return sheet, packed(sheet.rectangle(self._rows, self._merges))

    def _texts(self, row: Element) -> dict[int, str]:
        texts: dict[int, str] = {}
        column, row_style = 0, row.get(_DEFAULT_STYLE)
        for cell in row:
            given, place = cell.attrib, (self._row, column)
            name = given.get(_STYLE_NAME) or row_style or self._column_styles.get(column, "")
            text = self._text(cell, place, self._styles.of_cell(name))
            end = column + (_count(cell, _COLUMNS_REPEATED) if _COLUMNS_REPEATED in given else 1)
            for own in range(column, end) if text else ():
                if own < bounds.COLUMNS:
                    texts[own] = text
                else:
                    self._sheet.stray((self._row, own), text)
            if _ROWS_SPANNED in given and column in texts:
                self._merges.append((self._row, self._row + _count(cell, _ROWS_SPANNED), column))
            column = end
        return texts

    def _text(self, cell: Element, place: Place, style: Style) -> str:
        paragraphs, kind = self._paragraphs(cell, place), cell.get(_VALUE_TYPE, "")
        if formula := cell.get(_FORMULA):
            if paragraphs and (shown := paragraphs[0].text or "").startswith(("#", "Err:")):
                return cut(shown)
            if not paragraphs and kind != "string" and _stored(cell, kind) is None:
                self._sheet.note("FORMULA_NOT_CALCULATED", place, formula.partition(":")[2])
        if kind == "boolean":
            return cell.get(OFFICE + "boolean-value", "").title()
        if kind != "string" and (value := _stored(cell, kind)) is not None:
            return self._sheet.number(place, value, suited(style, kind))
        if len(paragraphs) == 1 and not len(paragraphs[0]):
            runs = [Run(cell.get(_STRING_VALUE) or paragraphs[0].text or "")]
        else:
            runs = [run for one in paragraphs for run in (*self._runs(one, ""), Run(" "))]
        return self._sheet.words(place, runs or [Run(cell.get(_STRING_VALUE, ""))], style)

    def _paragraphs(self, cell: Element, place: Place) -> list[Element]:
        paragraphs = []
        for child in cell:
            if child.tag == _PARAGRAPH:
                paragraphs.append(child)
            elif child.tag == OFFICE + "annotation":
                self._sheet.note("CELL_COMMENT", place, _prose(child))
            elif child.tag.startswith(_DRAW):
                self._note_shape(child, place)
        return paragraphs

    def _note_shape(self, shape: Element, place: Place) -> None:
        if text := _prose(shape):
            self._sheet.note("TEXT_BOX", place, text)

    def _runs(self, element: Element, effect: Effect) -> Iterator[Run]:
        effect = self._styles.effects.get(element.get(TEXT + "style-name", ""), effect)
        yield Run(" " if element.tag in _SPACES else element.text or "", effect)
        for child in element:
            yield from self._runs(child, effect)
            yield Run(child.tail or "", effect)


def _stored(cell: Element, kind: str) -> float | None:
    """A cell's number. Dates and times are counted in days, as in other workbooks."""
    if kind == "date" and (day := cell.get(OFFICE + "date-value")):
        return (datetime.fromisoformat(day).replace(tzinfo=None) - EPOCH_1900) / timedelta(days=1)
    if kind == "time" and (time := re.fullmatch(_DURATION, cell.get(OFFICE + "time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in time.groups()[1:])
        return (days + hours / 24 + minutes / 1440 + seconds / 86400) * (-1 if time[1] else 1)
    return float(value) if (value := cell.get(_VALUE)) else None


def _count(element: Element, name: str) -> int:
    return max(int(element.get(name, 1)), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(TABLE + "visibility", "visible") != "visible"


def _prose(element: Element) -> str:
    return " ".join("".join(one.itertext()) for one in element.iter(_PARAGRAPH)).strip()

"""An Excel workbook: the text on one sheet, then a sheet a table, with numbers unrounded."""

import io
import math
import re
from functools import cache
from typing import Any

import xlsxwriter

from paiwu.reporting.formats import grid
from paiwu.reporting.rules.document import Cell, Document, Paragraph, Table

_A4 = 9
_LONGEST_SHEET_NAME = 31
_LINE_POINTS, _TALLEST_ROW = 15, 409
_UNITS_A_CHARACTER = 2.0  # Excel measures widths in Latin digits
_TEXT_WIDTHS = (12, 42)


def render(document: Document) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": document.title})
        writer = _Writer(workbook)
        names = {table: _sheet_name(n, table) for n, table in enumerate(document.tables(), 1)}
        writer.text(document, names)
        for table, name in names.items():
            writer.table(table, name)
    return file.getvalue()


def _sheet_name(position: int, table: Table) -> str:
    name = re.sub(r"[\[\]:*?/\\']", " ", f"{position} {table.number} {table.title}")
    return " ".join(name.split())[:_LONGEST_SHEET_NAME]


class _Writer:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._format = cache(self._new_format)

    def text(self, document: Document, names: dict[Table, str]) -> None:
        sheet = self._sheet("正文", _TEXT_WIDTHS, landscape=False)
        lines: list[Paragraph | Table | str] = [f"{document.title}　{document.subtitle}"]
        lines += [*document.cover, Paragraph(Cell(document.content_hash), "内容校验值")]
        for chapter in document.chapters:
            lines.append(chapter.title)
            lines += [block for block in chapter.blocks if isinstance(block, Paragraph | Table)]
        for row, line in enumerate(lines):
            if isinstance(line, str):
                sheet.write_string(row, 0, line, self._format("title"))
                sheet.set_row(row, 2 * _LINE_POINTS)
            elif isinstance(line, Table):
                sheet.write_url(row, 1, f"internal:'{names[line]}'!A1", string=line.caption)
            else:
                self._row(sheet, row, (Cell(line.label), line.content), _TEXT_WIDTHS)

    def table(self, table: Table, name: str) -> None:
        landscape = len(table.columns) > 5
        laid = grid.grid(table, landscape)
        widths = tuple(share * grid.page_width(landscape) for share in laid.widths)
        sheet = self._sheet(name, widths, landscape)
        self._span(sheet, (0, 0, 0, len(widths) - 1), table.caption, "title")
        sheet.set_row(0, 2 * _LINE_POINTS)
        self._headings(sheet, laid.head)
        first = 1 + len(laid.head)
        sheet.freeze_panes(first, 0)
        sheet.repeat_rows(0, first - 1)
        for row, cells in enumerate(table.rows, first):
            self._row(sheet, row, cells, widths)
        remarks = [table.empty] * (not table.rows) + [f"注：{note}" for note in table.notes]
        for row, remark in enumerate(remarks, first + len(table.rows)):
            self._span(sheet, (row, 0, row, len(widths) - 1), remark, "note")
            sheet.set_row(row, _height(remark, sum(widths)))

    def _sheet(self, name: str, widths: tuple[float, ...], landscape: bool) -> Any:
        sheet = self._workbook.add_worksheet(name)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width * _UNITS_A_CHARACTER)
        sheet.set_paper(_A4)
        sheet.set_margins(left=0.4, right=0.4)
        if landscape:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&C第 &P 页　共 &N 页")
        return sheet

    def _headings(self, sheet: Any, head: list[list[grid.Box]]) -> None:
        for row, boxes in enumerate(head, 1):
            sheet.set_row(row, (3 if len(head) == 1 else 2.2) * _LINE_POINTS)
            column = 0
            for box in boxes:
                if box.rows:
                    area = (row, column, row + box.rows - 1, column + box.columns - 1)
                    self._span(sheet, area, box.cell.text, "heading")
                column += box.columns

    def _span(self, sheet: Any, area: tuple[int, int, int, int], text: str, look: str) -> None:
        if area[:2] != area[2:]:
            sheet.merge_range(*area, "", self._format(look))
        sheet.write_string(*area[:2], text, self._format(look))

    def _row(
        self, sheet: Any, row: int, cells: tuple[Cell, ...], widths: tuple[float, ...]
    ) -> None:
        for column, cell in enumerate(cells):
            if cell.number is None:
                # write_string never makes a formula or a link of what a user typed.
                sheet.write_string(row, column, cell.text, self._format(cell.tone))
            else:
                places = len(cell.text.partition(".")[2])
                sheet.write_number(row, column, cell.number, self._format(cell.tone, places))
        sheet.set_row(row, max(_height(c.text, w) for c, w in zip(cells, widths, strict=True)))

    def _new_format(self, look: str, places: int | None = None) -> Any:
        settings: dict[str, Any] = {"font_name": "宋体", "font_size": 10, "valign": "vcenter"}
        settings |= {"bold": look in ("title", "heading", "strong"), "text_wrap": look != "title"}
        settings |= {"border": int(look not in ("title", "note"))}
        if look == "title":
            settings["font_size"] = 12
        if look == "heading":
            settings["align"] = "center"
        if look in grid.COLOURS:
            settings["font_color"] = f"#{grid.COLOURS[look]}"
        if look in grid.SHADES:
            settings["bg_color"] = f"#{grid.SHADES[look]}"
        if places is not None:
            settings["num_format"] = f"0.{'0' * min(places, 30)}".rstrip(".")
        return self._workbook.add_format(settings)


def _height(text: str, width: float) -> float:
    lines = sum(math.ceil(grid.text_width(line) / (width - 0.5)) or 1 for line in text.split("\n"))
    return min(lines * _LINE_POINTS + 3, _TALLEST_ROW)

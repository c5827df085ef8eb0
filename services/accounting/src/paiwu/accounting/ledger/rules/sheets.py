"""A ledger kept in a spreadsheet: one form a sheet, one row of headings, one record a row."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from paiwu.accounting.ledger.rules import forms
from paiwu.accounting.ledger.rules.entries import MAX_ROWS, Draft
from paiwu.accounting.ledger.rules.forms import Form, fold
from paiwu.api.accounting.v1.ledger_service_pb2 import ImportLedgerEntriesRequest, LedgerEntry
from paiwu.common.cells import as_text
from paiwu.common.errors import BadValueError, Problems, argument, quoted
from paiwu.intake import bounds
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.opening import open_grids

MAX_FILE_BYTES = 10 * bounds.MEGABYTE
_MOST_SHEETS = 100
_ROWS_ABOVE_HEADINGS = 20
_CUT_SHORT = bounds.CELL_BYTES - 3  # a grid keeps no more of a cell, less a split character
# What a record has besides its form's columns. A form's own column of the same name comes first.
_OWN = {
    "time": ("记录时间", "记录日期", "日期", "时间", "time", "date"),
    "subject": ("编号", "编码", "设施编号", "设施编码", "生产单元编号", "排放口编号",
                "排放口编码", "subject"),
    "note": ("班次或批次", "班次", "批次", "批次号", "备注", "note"),
    "stopped_through": ("停产至", "停运至", "stopped_through"),
    "recorder": ("记录人", "recorder"),
    "reviewer": ("审核人", "reviewer"),
}  # fmt: skip
_OWN_NAMES = {fold(heading): name for name, headings in _OWN.items() for heading in headings}
_SIGNATURE = re.compile(r"(记录人|审核人)\s*[:：]\s*(.*?)\s*(?=(?:记录|审核)(?:人|时间)|$)")
_REMARK = re.compile(r"(记录人|审核人|记录时间|注\d?)\s*[:：]|(合计|总计|小计)$")
Row = tuple[int, list[str]]


@dataclass
class _Layout:
    width: int
    first_column: int = 0  # 1 if the rows are numbered under 序号
    own: dict[int, str] = field(default_factory=dict)
    columns: dict[int, str] = field(default_factory=dict)


def template(form: Form) -> bytes:
    subject = [] if form.record.subject == "plant" else [_OWN["subject"][0]]
    columns = [f"{f.title}（{f.unit}）" if f.unit else f.title for f in form.record.fields]
    ends = [_OWN[name][0] for name in ("note", "stopped_through", "recorder", "reviewer")]
    text = io.StringIO()
    rows = [
        [f"{form.specification} {form.record.title}"],
        [_OWN["time"][0], *subject, *columns, *ends],
    ]
    csv.writer(text).writerows(map(as_text, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def read_file(
    request: ImportLedgerEntriesRequest, offered: Sequence[Form], problems: Problems
) -> list[Draft]:
    with argument("content"):
        bounds.check_bytes(len(request.content), MAX_FILE_BYTES, "文件")
        grids = [grid for grid in open_grids(request.content) if grid.filled_counts.any()]
        bounds.check(len(grids), _MOST_SHEETS, "工作表数", "张")
        filled = sum(len(grid.filled_counts.nonzero()[0]) for grid in grids)
        bounds.check(filled - _ROWS_ABOVE_HEADINGS * len(grids), MAX_ROWS, "行数", "行")
    drafts: list[Draft] = []
    for grid in grids:
        sheet = _Sheet(grid, request, problems)
        with problems.at(sheet.name):
            drafts += sheet.drafts(offered)
    return drafts


class _Sheet:
    def __init__(self, grid: Grid, request: ImportLedgerEntriesRequest, problems: Problems) -> None:
        self._grid = grid
        self._request = request
        self._problems = problems
        names = (request.file_name or "文件", grid.sheet)
        self.name = " ".join(quoted(name, 100)[1:-1] for name in names if name)

    def drafts(self, offered: Sequence[Form]) -> list[Draft]:
        every = ((n + 1, self._grid.row(n)) for n in self._grid.filled_counts.nonzero()[0].tolist())
        rows = [(number, cells) for number, cells in every if any(cells)]
        top = _heading_row(rows, offered)
        above = [cell for _, cells in rows[:top] for cell in cells]
        candidates = self._forms(offered, above, rows[top][1])
        layout = self._layout(candidates, rows[top])
        remarks = [row for row in rows[top + 1 :] if _REMARK.match(next(filter(None, row[1])))]
        shared = _signatures([" ".join(cells) for _, cells in rows[:top] + remarks])
        shared.kind = candidates[0].record.key
        if len({form.specification for form in candidates}) == 1:
            shared.specification = candidates[0].specification
        skipped = {number for number, _ in remarks}
        records = [r for r in rows[top + 1 :] if r[0] not in skipped and r[1] != rows[top][1]]
        return list(self._records(records, layout, shared))

    def _forms(self, offered: Sequence[Form], above: list[str], headings: list[str]) -> list[Form]:
        """One kind of form, though several specifications may have it."""
        request = self._request
        labels = [fold(text) for text in (self._grid.sheet, " ".join(above), request.file_name)]
        offered = [f for f in offered if fold(request.specification) in ("", fold(f.specification))]
        found = [] if request.kind else _labelled(offered, labels)
        found = found or forms.named(offered, request.kind)
        found = [f for f in found if fold(f.specification) in "".join(labels)] or found
        fits = [sum(form.column(heading) is not None for heading in headings) for form in found]
        found = [form for form, fit in zip(found, fits, strict=True) if fit == max(fits)]
        if len({form.record.key for form in found}) > 1:
            forms.the_form(found)
        return found

    def _layout(self, candidates: Sequence[Form], headings: Row) -> _Layout:
        layout, place = _Layout(len(headings[1])), f"{self.name} 第 {headings[0]} 行"
        for index, heading in enumerate(headings[1]):
            own = _OWN_NAMES.get(fold(heading))
            if heading and headings[1].count(heading) > 1:
                raise BadValueError("REPEATED_FIELD", f"表头中有两列{quoted(heading)}")
            if any(form.column(heading) for form in candidates):
                layout.columns[index] = heading
            elif own:
                layout.own[index] = own
            elif (index, heading) == (0, "序号"):
                layout.first_column = 1
            else:
                message = f"第 {index + 1} 列{quoted(heading)}不是这种记录的栏目，没有读取"
                self._problems.warn("IGNORED_COLUMN", place, message)
        return layout

    def _records(self, rows: list[Row], layout: _Layout, shared: LedgerEntry) -> Iterator[Draft]:
        for number, cells in rows:
            place = f"{self.name} 第 {number} 行"
            with self._problems.at(place):
                if any(cells[layout.first_column :]):  # not a numbered blank
                    yield Draft(_entry(cells, layout, shared, place), place, is_row=True)


def _heading_row(rows: Sequence[Row], offered: Sequence[Form]) -> int:
    for index, (_, cells) in enumerate(rows[:_ROWS_ABOVE_HEADINGS]):
        known = {c for c in cells if fold(c) in _OWN_NAMES or any(f.column(c) for f in offered)}
        if len(known) >= 2:
            return index
    raise BadValueError(
        "NO_HEADINGS", "找不到表头；表头应为一行，含记录时间和各栏目的名称，见空白表格"
    )


def _labelled(offered: Sequence[Form], labels: Sequence[str]) -> list[Form]:
    """The forms that the first telling label names. The longest name is the most exact."""
    for label in labels:
        names = [
            (len(name), form)
            for form in offered
            for name in map(fold, (form.record.key, form.record.title, form.short_title))
            if name in label
        ]
        if names:
            longest = max(length for length, _ in names)
            return list(dict.fromkeys(form for length, form in names if length == longest))
    return []


def _signatures(lines: Sequence[str]) -> LedgerEntry:
    """The annexes' forms are signed once, below the table."""
    signed: dict[str, set[str]] = {"recorder": set(), "reviewer": set()}
    for title, person in (found for line in lines for found in _SIGNATURE.findall(line[:500])):
        signed[_OWN_NAMES[title]] |= {person} - {""}
    if any(len(people) > 1 for people in signed.values()):
        raise BadValueError(
            "AMBIGUOUS_SIGNATURE", "表外有几处不同的签名，请用记录人、审核人两列逐行填写"
        )
    return LedgerEntry(recorder="".join(signed["recorder"]), reviewer="".join(signed["reviewer"]))


def _entry(cells: list[str], layout: _Layout, shared: LedgerEntry, place: str) -> LedgerEntry:
    if len(cells) > layout.width:
        raise BadValueError("TOO_MANY_CELLS", "单元格比表头多；含逗号的内容须加引号")
    entry, own = LedgerEntry(reference=place), dict[str, str]()
    for index, cell in enumerate(cells):
        if len(cell.encode()) >= _CUT_SHORT:
            raise BadValueError("TOO_LONG", f"第 {index + 1} 列过长；约 200 字以上的内容请逐条登记")
        if cell and index in layout.columns:
            entry.values[layout.columns[index]] = cell
        elif cell and index in layout.own:  # 日期 and 时间 may be two columns
            own[layout.own[index]] = f"{own.get(layout.own[index], '')} {cell}".strip()
    entry.MergeFrom(shared)
    for name, text in own.items():
        setattr(entry, name, text)
    return entry

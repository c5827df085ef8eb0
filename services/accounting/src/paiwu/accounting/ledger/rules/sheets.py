"""A ledger kept in a spreadsheet: its blank forms, and the records of a filled one."""

import csv
import io
import re
from collections.abc import Iterator, Sequence

from paiwu.accounting.ledger.rules import forms, margins
from paiwu.accounting.ledger.rules.columns import Column, Parts
from paiwu.accounting.ledger.rules.entries import MAX_ROWS, Draft
from paiwu.accounting.ledger.rules.forms import Form, fold
from paiwu.accounting.ledger.rules.headers import FormsInterpreter, Table, find_tables
from paiwu.accounting.ledger.rules.layouts import check_layout, layout_of, tell_ignored
from paiwu.accounting.ledger.rules.margins import Lines
from paiwu.accounting.ledger.rules.rows import RowReader
from paiwu.accounting.ledger.rules.wording import OWN_HEADINGS
from paiwu.api.accounting.v1.ledger_service_pb2 import ImportLedgerEntriesRequest
from paiwu.common.cells import as_text
from paiwu.common.errors import Problems, argument, quoted
from paiwu.intake import bounds
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.opening import open_grids
from paiwu.intake.layout.sheets import chosen_sheets
from paiwu.intake.receipt import Receipt
from paiwu.rulebooks.vocabulary import Vocabulary

MAX_FILE_BYTES = 10 * bounds.MEGABYTE
MAX_RECORDS = 2 * MAX_ROWS  # in a file, where one row may hold several
_MOST_SHEETS = 100
_ROWS_BESIDE_RECORDS = 20  # in a sheet
_ANNEX_TABLE = re.compile(r"表[a-z]\.\d+")


def template(form: Form) -> bytes:
    subject = [] if form.record.subject == "plant" else [OWN_HEADINGS["subject"][0]]
    columns = [f"{f.title}（{f.unit}）" if f.unit else f.title for f in form.record.fields]
    ends = [OWN_HEADINGS[name][0] for name in ("note", "stopped_through", "recorder", "reviewer")]
    text = io.StringIO()
    rows = [
        [f"{form.specification} {form.record.title}"],
        [OWN_HEADINGS["time"][0], *subject, *columns, *ends],
    ]
    csv.writer(text).writerows(map(as_text, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def read_file(
    request: ImportLedgerEntriesRequest,
    offered: Sequence[Form],
    vocabulary: Vocabulary,
    problems: Problems,
) -> list[Draft]:
    of_the_file = Receipt(_source(request))
    with argument("content"):
        bounds.check_bytes(len(request.content), MAX_FILE_BYTES, "文件")
        grids = chosen_sheets(open_grids(request.content), (), of_the_file)
        bounds.check(len(grids), _MOST_SHEETS, "工作表数", "张")
        filled = sum(len(grid.filled_counts.nonzero()[0]) for grid in grids)
        # Only to bound the work. Which rows are records is known once the headers are found.
        bounds.check(filled - _ROWS_BESIDE_RECORDS * len(grids), MAX_RECORDS, "行数", "行")
    of_the_file.hand_to(problems)
    interpreters = [FormsInterpreter(offered, vocabulary, undated=one) for one in (False, True)]
    drafts: list[Draft] = []
    for grid in grids:
        sheet = _Sheet(grid, request, offered, vocabulary)
        with sheet.receipt.at():
            for draft in sheet.drafts(find_tables(grid, interpreters), problems):
                drafts.append(draft)
                bounds.check(len(drafts), MAX_RECORDS, "记录条数", "条")
        sheet.receipt.hand_to(problems)
    return drafts


def _source(request: ImportLedgerEntriesRequest, sheet: str = "") -> str:
    names = (request.file_name or "文件", sheet)
    return " ".join(quoted(name, 100)[1:-1] for name in names if name)


class _Sheet:
    def __init__(
        self,
        grid: Grid,
        request: ImportLedgerEntriesRequest,
        offered: Sequence[Form],
        vocabulary: Vocabulary,
    ) -> None:
        self._name, self._request = grid.sheet, request
        self._offered, self._vocabulary = offered, vocabulary
        every = ((row, grid.row(row)) for row in grid.filled_counts.nonzero()[0].tolist())
        self._lines = {row: cells for row, cells in every if any(cells)}
        self._layouts: dict[tuple[Form, tuple[Parts, ...]], list[Column]] = {}
        self.receipt = Receipt(_source(request, grid.sheet))

    def drafts(self, tables: list[Table], problems: Problems) -> Iterator[Draft]:
        tops = [table.top for table in tables]
        others = self._between(0, tops[0])
        titles = " ".join(cell for cells in others.values() for cell in cells)
        readers = [self._reader(table, titles) for table in tables]
        records = []
        for table, reader in zip(tables, readers, strict=True):
            own, rest = self._parted(table, reader)
            self._tell_ignored(table, reader.columns, own)
            records.append(own)
            others |= rest
        bounds.check(sum(map(len, records)), MAX_ROWS, "行数", "行")
        margins.tell_unread(others, tops[0], [f.record.title for f in self._offered], self.receipt)
        for reader, own, stated in zip(readers, records, margins.stated(others, tops), strict=True):
            for row, cells in own.items():
                with problems.at(f"{self.receipt.source} 第 {row + 1} 行"):
                    yield from reader.drafts(row, cells, stated)

    def _parted(self, table: Table, reader: RowReader) -> tuple[Lines, Lines]:
        """The records below a header, and the other lines there."""
        header = list(self._between(table.top, table.end).values())
        records: Lines = {}
        others: Lines = {}
        for row, cells in self._between(table.end, table.stop).items():
            if cells not in header:
                is_record = reader.is_record(cells, row in table.data_rows)
                (records if is_record else others)[row] = cells
        return records, others

    def _tell_ignored(self, table: Table, columns: list[Column], records: Lines) -> None:
        above = [cell for _, cell in table.preamble]
        for own, rows, number in [
            (columns[: len(above)], [above], table.top + 1),
            (columns[len(above) :], list(records.values()), table.end),
        ]:
            used = {index for cells in rows for index, cell in enumerate(cells) if cell}
            tell_ignored(own, used, number, self.receipt)

    def _between(self, start: int, stop: int) -> Lines:
        return {row: self._lines[row] for row in range(start, stop) if row in self._lines}

    def _reader(self, table: Table, titles: str) -> RowReader:
        headings = (*(parts for parts, _ in table.preamble), *table.headings)
        candidates = self._forms(titles, headings)
        # A column is read if any of the specifications that have this form knows it.
        readings = zip(*(self._layout(form, headings) for form in candidates), strict=True)
        columns = [max(own, key=lambda c: (bool(c.field), c.is_known)) for own in readings]
        check_layout(columns)
        preamble = [cell for _, cell in table.preamble]
        return RowReader(columns, preamble, candidates, bool(self._request.subject), self.receipt)

    def _layout(self, form: Form, headings: tuple[Parts, ...]) -> list[Column]:
        if (form, headings) not in self._layouts:
            self._layouts[form, headings] = layout_of(headings, form, self._vocabulary)
        return self._layouts[form, headings]

    def _forms(self, titles: str, headings: tuple[Parts, ...]) -> list[Form]:
        """One kind of form, though several specifications may have it."""
        request = self._request
        labels = [fold(text) for text in (self._name, titles, request.file_name)]
        wanted = fold(request.specification)
        offered = [f for f in self._offered if wanted in ("", fold(f.specification))]
        titled = [] if request.kind else _labelled(offered, labels)
        found = [] if request.kind else titled + _numbered(offered, labels)
        found = found or forms.named(offered, request.kind)
        found = [f for f in found if fold(f.specification) in "".join(labels)] or found
        fits = [(*self._fit(form, headings), form in titled) for form in found]
        found = [form for form, fit in zip(found, fits, strict=True) if fit == max(fits)]
        if len({form.record.key for form in found}) > 1:
            forms.the_form(found)
        return found

    def _fit(self, form: Form, headings: tuple[Parts, ...]) -> tuple[int, int]:
        """How many headings are the very titles of its columns, and how many it can read."""
        exact = sum(form.column(" ".join(parts)) is not None for parts in headings)
        return exact, sum(bool(column.field) for column in self._layout(form, headings))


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


def _numbered(offered: Sequence[Form], labels: Sequence[str]) -> list[Form]:
    """The forms of the annex's table that a label names, such as 表 A.4."""
    numbers = set(_ANNEX_TABLE.findall(" ".join(labels)))
    return [f for f in offered if numbers & {*_ANNEX_TABLE.findall(fold(f.record.clause))}]

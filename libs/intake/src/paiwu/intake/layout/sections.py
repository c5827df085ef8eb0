"""Cut a grid into tables, each with its titles, its header and its rows of data."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from paiwu.intake import bounds
from paiwu.intake.cells.numbers import is_number, plain_numbers
from paiwu.intake.grids.grid import Cells, Grid
from paiwu.intake.layout import words
from paiwu.intake.layout.bands import Band, bands_of
from paiwu.intake.layout.fields import with_fields_in_line
from paiwu.intake.layout.header import Header, find_header
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import LATER_TIMES, ROLES, TIME_ROLES, Role
from paiwu.intake.layout.statements import Statement
from paiwu.intake.layout.summaries import (
    DETECTION_LIMITS,
    is_a_footnote,
    line_of,
    matching,
    prose_among,
    starts_with_a_word,
    summary_rows,
)
from paiwu.intake.layout.titles import is_a_page_mark, under_shared_titles
from paiwu.intake.model import Floats, Integers, Mask
from paiwu.intake.receipt import Receipt, listed

_TITLE_ROWS = 6
_NOTES_KEPT, _SUMMARIES_EXAMINED = 200, 5000
_ROWS_GLANCED_AT = 50
_LABELS = {name for name, role in ROLES.items() if role in TIME_ROLES}


@dataclass
class Section:
    grid: Grid
    header: Header
    headings: list[Heading]
    rows: Integers  # indices in the grid of the rows of data
    titles: list[str]  # the lines above the header
    notes: list[str]  # other text: beside the header, and among or below the data
    detection_limits: list[str]  # the row that gives each column its own, if there is one
    receipt: Receipt
    body: Integers  # the rows of data together with the summaries among them
    title_rows: Integers
    bands: list[str] = field(default_factory=list)  # the lines among the rows that head these
    first_titles: list[str] = field(default_factory=list)  # a cover's, or an earlier table's
    labels: list[Statement] = field(default_factory=list)  # what a column says of these rows
    point: str = ""  # if the headings name one
    series: str = ""  # what a column calls these rows: 小时数据, 手工监测
    inlet: str = ""  # the words that put these rows before the treatment
    inlet_is_near: bool = False  # whether they outrank a point's name
    used: set[int] = field(default_factory=set)
    descriptive: set[int] = field(default_factory=set)  # columns whose words are harmless here
    columns: Mapping[int, Cells] | None = None  # by index, if they do not lie so in the grid
    part_of: tuple["Section", Integers] | None = None  # with the positions of its rows there
    _distinct: dict[int, tuple[list[str], Integers]] = field(default_factory=dict, init=False)

    @property
    def numbers(self) -> Integers:
        """Row numbers as a spreadsheet shows them."""
        return self.rows + 1

    @property
    def is_long(self) -> bool:
        """Whether a column, and not the headings, says what was measured."""
        return bool(self.having(Role.POLLUTANT, Role.CODE))

    @cached_property
    def has_extremes(self) -> bool:
        return any(heading.qualifiers & words.EXTREME for heading in self.headings)

    def having(self, *roles: Role) -> list[Heading]:
        return [heading for heading in self.headings if heading.role in roles]

    def times(self, role: Role = Role.TIME) -> list[Heading]:
        """When a sample was taken comes before when it was analysed or written down."""
        return sorted(self.having(role), key=lambda h: bool(LATER_TIMES.fullmatch(h.name)))

    def first(self, *roles: Role) -> Heading | None:
        """The first column with the first of `roles` that any column has."""
        return next((heading for role in roles for heading in self.having(role)), None)

    def peek(self, heading: Heading) -> Cells:
        if self.part_of:
            return self.part_of[0].peek(heading)[self.part_of[1]]
        if self.columns is not None:
            return self.columns[heading.index]
        return self.grid.column(heading.index, self.rows)

    def peek_filled(self, heading: Heading) -> Cells:
        """An empty cell repeats the one above it in the whole table."""
        if self.part_of:
            return self.part_of[0].peek_filled(heading)[self.part_of[1]]
        return self.peek(heading).filled_down()

    def distinct(self, heading: Heading) -> tuple[list[str], Integers]:
        if heading.index not in self._distinct:
            self._distinct[heading.index] = self.peek(heading).distinct()
        return self._distinct[heading.index]

    def distinct_filled(self, heading: Heading) -> tuple[list[str], Integers]:
        texts, codes = self.distinct(heading)
        return self.peek_filled(heading).distinct() if "" in texts else (texts, codes)

    def narrowed(self, chosen: Mask | Integers) -> "Section":
        positions = np.arange(len(self.rows))[chosen]
        return replace(
            self, rows=self.rows[positions], part_of=(self, positions), used=set(self.used)
        )

    def is_empty(self, heading: Heading) -> bool:
        if self.columns is None and not self.part_of:
            first_rows = self.grid.column(heading.index, self.rows[:_ROWS_GLANCED_AT])
            if first_rows.lengths.any():
                return False
        return not self.peek(heading).lengths.any()

    def has_values(self, heading: Heading) -> bool:
        """Whether any cell of a column is a plain number, with a point or the sheet's comma."""
        cells, commas = self.peek(heading), {False, self.grid.has_decimal_commas}
        return any(np.isfinite(plain_numbers(cells, decimal_comma=c)[0]).any() for c in commas)

    def values_of(self, cells: Cells) -> Floats:
        """The plain numbers among cells of this table, and NaN for the others."""
        return plain_numbers(cells, decimal_comma=self.grid.has_decimal_commas)[0]

    def take_values(self, heading: Heading) -> Floats:
        return self.values_of(self.take(heading))

    def take(self, heading: Heading) -> Cells:
        """A column's cells. A column that nobody takes is reported as ignored."""
        self.used.add(heading.index)
        return self.peek(heading)

    def take_filled(self, heading: Heading) -> Cells:
        """A column of labels, where an empty cell repeats the one above."""
        cells = self.take(heading)
        if cells.lengths.all():
            return cells
        filled = self.peek_filled(heading)
        if len(copied := self.numbers[filled.lengths != cells.lengths]):
            description = f"{listed([heading.text])}列的空格按合并单元格处理，沿用上一行"
            self.receipt.warn("FILLED_DOWN", description, copied)
        return filled

    def take_labels(self, heading: Heading) -> tuple[list[str], Integers]:
        """The different texts of `take_filled`, and each row's index among them."""
        texts, codes = self.distinct(heading)
        self.used.add(heading.index)
        return self.take_filled(heading).distinct() if "" in texts else (texts, codes)


def find_sections(
    grid: Grid, first: Header, interpreter: Interpreter, receipt: Receipt
) -> Iterator[Section]:
    filled = np.flatnonzero(grid.filled_counts)
    prose = starts_with_a_word(grid.column(0, np.flatnonzero(grid.filled_counts == 1)))
    bounds.check(int(prose.sum()), bounds.NOTES, "表中的说明文字", "行")
    headers = [first, *_later_headers(grid, first, filled[filled >= first.end], interpreter)]
    bounds.check(len(headers), bounds.SECTIONS, "文件中的表格", "张")
    starts = [0, *(_titles_start(grid, above, below) for above, below in pairwise(headers))]
    pages: list[Section] = []  # those under the same titles
    latest: dict[str, str] = {}
    title_rows, titles = filled[:0], list[str]()
    first_titles = _titles(grid, filled[filled < first.top])
    for header, start, stop in zip(headers, starts, [*starts[1:], len(grid)], strict=True):
        above, body = (
            filled[slice(*np.searchsorted(filled, span))]
            for span in ((start, header.top), (header.end, stop))
        )
        if own := _titles(grid, above):  # a header repeated on each page has none
            yield from _sharing_notes(pages)
            pages, title_rows, titles, latest = [], above, under_shared_titles(own, titles), {}
        for band in bands_of(grid, header, body, latest):
            pages.append(_section(grid, header, titles, title_rows, band, receipt))
            pages[-1].first_titles = first_titles if title_rows[:1].sum() > first.top else []
    yield from _sharing_notes(pages)


def _titles(grid: Grid, rows: Integers) -> list[str]:
    lines = map(line_of, with_fields_in_line([grid.row(row) for row in rows]))
    return [line for line in lines if not is_a_page_mark(line)]


def _sharing_notes(pages: list[Section]) -> list[Section]:
    """A footnote on the last page is meant for the others too."""
    for page in pages[:-1]:
        page.notes = list(dict.fromkeys([*page.notes, *pages[-1].notes]))
    return pages


def _later_headers(
    grid: Grid, first: Header, body: Integers, interpreter: Interpreter
) -> Iterator[Header]:
    """Daily reports are often stacked in one sheet, each under a header of its own."""
    labels = _LABELS | {first.anchor.name}
    cells = grid.column(first.anchor.index, body)
    worded = starts_with_a_word(cells)
    candidates = body[
        matching(cells, worded, lambda text: Heading(text, Role.UNKNOWN).name in labels)
    ]
    bounds.check(len(candidates), 4 * bounds.SECTIONS, "表头", "行")
    end = first.end
    for row in candidates.tolist():
        if row >= end and (
            found := find_header(grid, range(max(end, row - 1), row + 1), interpreter)
        ):
            end = found.end
            yield found


def _titles_start(grid: Grid, above: Header, header: Header) -> int:
    start = header.top
    while start > max(above.end, header.top - _TITLE_ROWS):
        row = grid.row(start - 1)
        label = "".join(row[above.anchor.index : above.anchor.index + 1])
        is_data = label[:1].isdigit() and sum(map(bool, row)) > 1
        if is_data or any(map(is_number, row)):
            break
        start -= 1
    # Footnotes that follow the rows above without a gap are theirs.
    while above.end < start < header.top and grid.filled_counts[start - 1]:
        if not is_a_footnote("\t".join(filter(None, grid.row(start)))):
            break
        start += 1
    return start


def _section(
    grid: Grid,
    header: Header,
    titles: list[str],
    title_rows: Integers,
    band: Band,
    receipt: Receipt,
) -> Section:
    body = band.rows
    is_note = summary_rows(grid, header, body)
    others = body[is_note]
    summaries = (grid.row(row) for row in others[:_NOTES_KEPT])
    limits = next((row for row in summaries if any(map(DETECTION_LIMITS.match, row))), [])
    if len(others):
        receipt.note("ROWS_IGNORED", "汇总行和说明文字不是数据，未读取", others + 1)
    notes = list(dict.fromkeys(prose_among(grid, others[-_SUMMARIES_EXAMINED:])))
    if len(notes) > _NOTES_KEPT or len(others) > _SUMMARIES_EXAMINED:
        receipt.warn("TEXT_NOT_UNDERSTOOD", "汇总行和说明文字过多，只查看了最后的一部分")
    rows = body[~is_note]
    _check_widths(grid, header, rows, receipt)
    width = min(int(grid.widths[rows].max(initial=0)), bounds.COLUMNS)
    unheaded = [Heading("", Role.UNKNOWN, index=n) for n in range(len(header.headings), width)]
    headings = header.headings + unheaded
    section = Section(
        grid,
        header,
        headings,
        rows,
        titles,
        notes[-_NOTES_KEPT:],
        limits,
        receipt,
        body,
        title_rows,
    )
    section.bands = band.lines
    return section


def _check_widths(grid: Grid, header: Header, rows: Integers, receipt: Receipt) -> None:
    """An unquoted 1,234 moves every later value of its row into the wrong column."""
    width = int(grid.widths[header.top : header.end].max())
    longer = rows[grid.widths[rows] > width]
    if len(spilt := longer[grid.column(width, longer).lengths > 0]):
        description = "单元格比表头多，各列可能错位；请检查数字中的千位逗号，或给多出的列加上表头"
        receipt.error("ROW_TOO_LONG", description, spilt + 1)
    if len(shorter := rows[grid.widths[rows] < len(header.headings)]):
        receipt.warn("ROW_TOO_SHORT", "单元格比表头少，行末缺少的按空格处理", shorter + 1)

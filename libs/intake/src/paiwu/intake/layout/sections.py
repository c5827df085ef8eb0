"""One table of a sheet: its titles, its header and its rows of data."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from paiwu.intake.cells.numbers import plain_numbers
from paiwu.intake.grids.grid import Cells, Grid
from paiwu.intake.layout import words
from paiwu.intake.layout.header import Header
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import LATER_TIMES, MONTH_HEADINGS, YEAR_HEADINGS, Role
from paiwu.intake.layout.statements import Statement
from paiwu.intake.model import Floats, Integers, Mask
from paiwu.intake.receipt import Receipt, listed

_ROWS_GLANCED_AT = 50
_WHOLE_DATE = re.compile(r"\d{4}[-/.年]\d\d?[-/.月]\d")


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
        columns = sorted(self.having(role), key=lambda h: bool(LATER_TIMES.fullmatch(h.name)))
        # Beside whole dates, a year 2025 or a month 3 would pass for a clock.
        others = [h for h in columns if h.name not in (*YEAR_HEADINGS, *MONTH_HEADINGS)]
        if len(others) < len(columns) and len(self.rows):
            return (
                others
                if any(_WHOLE_DATE.match(self.peek(h).text_at(0)) for h in others)
                else columns
            )
        return columns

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

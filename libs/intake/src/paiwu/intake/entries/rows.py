"""A section a row at a time, for the short tables that people fill in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache, cached_property

import numpy as np

from paiwu.common.errors import BadValueError
from paiwu.common.periods import midnight
from paiwu.intake import bounds
from paiwu.intake.cells.numbers import Figure, parse_figure
from paiwu.intake.cells.text import is_formula_error, narrow, says_nothing
from paiwu.intake.cells.times import ABSENT, Calendar, Stamp, day_number, day_of, parse_stamp
from paiwu.intake.layout import titles, words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.names import row_names
from paiwu.intake.layout.origins import origins_of
from paiwu.intake.layout.roles import FIGURE_ROLES, Role
from paiwu.intake.layout.summaries import OF_SAMPLES
from paiwu.intake.model import Mask, Origin

_COMPUTED = words.MEAN | words.CORRECTED


@dataclass(frozen=True)
class Moment:
    start: datetime
    has_clock: bool
    end: datetime | None = None  # if it was written as a range


class Rows:
    def __init__(self, context: Context, merged: tuple[Role, ...] = ()) -> None:
        """An empty cell in a column with one of the roles `merged` repeats the one above."""
        bounds.check(len(context.section.rows), bounds.ENTRIES, "这类表格的行数", "行")
        columns = context.section.having(*FIGURE_ROLES)
        figures = sum(np.count_nonzero(context.section.peek(column).lengths) for column in columns)
        bounds.check(int(figures), bounds.FIGURES, "这类表格的数值", "个")
        self.context = context
        self.corrected: dict[
            tuple[Origin, str], list[int]
        ] = {}  # such rows, by point and pollutant
        self._merged = merged
        self._columns: dict[int, list[str]] = {}
        self.first = cache(context.section.first)

    def __iter__(self) -> Iterator["Row"]:
        origins, codes = origins_of(self.context)
        for position, number in enumerate(self.context.section.numbers.tolist()):
            yield Row(self, position, number, origins[codes[position]])

    def column(self, heading: Heading) -> list[str]:
        if heading.index not in self._columns:
            section = self.context.section
            take = section.take_filled if heading.role in self._merged else section.take
            self._columns[heading.index] = take(heading).texts()
        return self._columns[heading.index]

    @cached_property
    def names(self) -> list[str]:
        """What each row of a long table measured."""
        names, codes = row_names(self.context)
        return [names[code] for code in codes.tolist()]

    @cached_property
    def names_of_means(self) -> set[str]:
        """Such as "二氧化硫 平均浓度", under a row that has the repeats themselves."""
        if not self.first(Role.REPLICATE):
            return set()
        named = {name: self.context.interpreter.named(name) for name in set(self.names)}
        plain = {
            h.parameter
            for h in named.values()
            if h.role is Role.PARAMETER and not h.qualifiers & _COMPUTED
        }
        return {
            name for name, h in named.items() if h.qualifiers & words.MEAN and h.parameter in plain
        }

    @cached_property
    def calendars(self) -> dict[str, Calendar]:
        """By the text of a time's cell, or of a month's heading."""
        section = self.context.section
        columns = [self.column(heading) for heading in section.having(Role.TIME, Role.END)]
        texts = [text for row in zip(*columns, strict=True) for text in row]
        for time in section.having(Role.TIME)[:1]:
            self.context.check_zone(time)
        return self.context.calendars([*(h.text for h in section.having(Role.MONTH)), *texts, ""])

    @cached_property
    def are_dated(self) -> Mask:
        section = self.context.section
        dated = np.zeros(len(section.rows), np.bool_)
        for texts, codes in map(section.distinct, section.times()):
            dated |= np.array([bool(re.search(r"\d[-/.年月日]", text)) for text in texts])[codes]
        return dated

    @cached_property
    def samples(self) -> list[str]:
        """What tells each row's sample from others of its time: 第一次, or else its number."""
        section = self.context.section
        columns = [heading for heading in section.headings if OF_SAMPLES.fullmatch(heading.name)]
        columns.sort(key=lambda heading: "次" not in heading.name)
        return section.peek_filled(columns[0]).texts() if columns else [""] * len(section.rows)

    @cached_property
    def stated_clock(self) -> int | None:
        section = self.context.section
        return titles.sampling_clock([*section.titles, *section.bands])

    def require(self, *alternatives: Role, example: str) -> Heading:
        if heading := self.context.section.first(*alternatives):
            return heading
        raise BadValueError("COLUMN_MISSING", f"缺少“{example}”列；可用列映射指定是哪一列")


@dataclass(frozen=True)
class Row:
    rows: Rows
    position: int
    number: int
    origin: Origin

    @property
    def context(self) -> Context:
        return self.rows.context

    def text(self, heading: Heading | None) -> str:
        """Empty if there is no such column, or the cell says nothing."""
        text = self.rows.column(heading)[self.position] if heading else ""
        if not heading or not says_nothing(text):
            return text
        if is_formula_error(text):
            self.context.tell_formula_errors(heading, [text], self.number)
        return ""

    @property
    def has_its_own_date(self) -> bool:
        """Not one from a title, or from a merged cell above."""
        return bool(self.rows.are_dated[self.position])

    @property
    def sample(self) -> str:
        return self.rows.samples[self.position]

    def word(self, role: Role) -> str:
        return narrow(self.text(self.rows.first(role)))

    def figure(self, heading: Heading | None) -> Figure:
        decimal_comma = self.context.section.grid.has_decimal_commas
        return parse_figure(self.text(heading), decimal_comma=decimal_comma)

    def moment(self, role: Role, same_day_as: datetime | None = None) -> Moment:
        """From the columns of `role`: one, or a date's and a clock's."""
        texts = filter(None, map(self.text, self.context.section.times(role)))
        stamps = [parse_stamp(text, self.rows.calendars[text]) for text in texts]
        day = next((stamp.day for stamp in stamps if stamp.day != ABSENT), None)
        clocked = next(
            (s for s in stamps if s.second != ABSENT and s.day in (ABSENT, day)), Stamp()
        )
        if day is None:
            day = self._missing_day(role, bool(stamps), same_day_as)
        if not stamps and (second := self.rows.stated_clock) is not None:
            clocked = Stamp(second=second)
        start = midnight(day_of(day)) + timedelta(seconds=max(clocked.second, 0))
        span = (
            clocked.span if clocked.second != ABSENT else max([ABSENT, *(s.span for s in stamps)])
        )
        end = start + timedelta(seconds=span) if span != ABSENT else None
        return Moment(start, clocked.second != ABSENT, end)

    def _missing_day(self, role: Role, has_clock: bool, same_day_as: datetime | None) -> int:
        context = self.context
        if same_day_as and has_clock:
            return day_number(same_day_as.date())
        has_column = bool(context.section.having(role))
        first, last = context.dating.first, context.dating.last
        is_one_day = not (first and last) or (last - first).days <= 1
        if (
            is_one_day
            and not same_day_as
            and has_clock == has_column
            and (day := context.stated_day())
        ):
            return day_number(day)
        raise BadValueError("TIME_MISSING", "缺少结束时间" if same_day_as else "缺少日期")

"""What a reader of a section needs besides its cells."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from functools import cached_property, partial
from typing import Concatenate, ParamSpec, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from paiwu.api.accounting.v1 import files_pb2
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.periods import parse_day
from paiwu.common.units import factor
from paiwu.intake.cells import marks
from paiwu.intake.cells.text import folded
from paiwu.intake.cells.times import ORDERS, Calendar, date_order
from paiwu.intake.layout import facts, titles, words
from paiwu.intake.layout.facts import Source, Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.stated_units import UNCONVERTIBLE, unit_of
from paiwu.intake.layout.surroundings import Surroundings
from paiwu.intake.layout.turns import calendars
from paiwu.intake.receipt import Receipt, listed
from paiwu.intake.standard_units import FLOW, Conversion, conversion, is_by_volume
from paiwu.rulebooks.vocabulary import Vocabulary

_Given = ParamSpec("_Given")
_Answer = TypeVar("_Answer")
_TEN = Fraction(10)
_CLOCK = re.compile(r"\d\d?[:：时]")
_FOREIGN = re.compile("pp[mb]|mol|^(?:[μun]g|[微纳]克)$")  # said of a concentration, but of no use
_ZONED = re.compile(r"(?:Z|UTC|[+-]\d\d:?\d\d)$")
# The qualifier that a statement adds to a heading, with those of its kind and its title.
_QUALIFYING = [
    (Topic.BASIS, facts.CORRECTED, words.CORRECTED, "折算", "折算值"),
    (Topic.GAS, facts.WET, words.ACTUAL, "湿基", "湿基或工况的数值"),
    (Topic.STATISTIC, facts.RUNNING_TOTAL, words.CUMULATIVE, "累计", "累计数"),
]
_ORDERS = {
    files_pb2.DATE_ORDER_DAY_FIRST: "dmy",
    files_pb2.DATE_ORDER_MONTH_FIRST: "mdy",
    files_pb2.DATE_ORDER_YEAR_FIRST: "ymd",
}


def _once(
    method: Callable[Concatenate["Context", _Given], _Answer],
) -> Callable[Concatenate["Context", _Given], _Answer]:
    """Tables that are read a row at a time ask the same of a heading again and again."""

    def remembering(context: "Context", /, *given: _Given.args, **named: _Given.kwargs) -> _Answer:
        key = method, given, *named.items()
        if key not in context.answers:
            context.answers[key] = method(context, *given, **named)
        return cast(_Answer, context.answers[key])

    return remembering


@dataclass(frozen=True)
class Context:
    section: Section
    interpreter: Interpreter
    vocabulary: Vocabulary
    options: files_pb2.ReadOptions
    answers: dict[object, object] = field(default_factory=dict, init=False)

    @property
    def receipt(self) -> Receipt:
        return self.section.receipt

    @cached_property
    def surroundings(self) -> Surroundings:
        day = parse_day(self.options.day).isoformat() if self.options.day else ""
        return Surroundings(self.section, self.interpreter.statements, day)

    @property
    def dating(self) -> titles.Dating:
        return self.surroundings.dating

    def calendars(self, texts: list[str]) -> dict[str, Calendar]:
        """For reading each of `texts`, which are in the order of their rows."""
        order = _ORDERS.get(self.options.date_order, "")
        if not order and (order := date_order(texts, self.dating.year)):
            self.receipt.note("DATE_ORDER_ASSUMED", f"日期按 {ORDERS[order]} 读取")
        if any(
            text and not re.search(r"\d{4}", text) and not _CLOCK.match(text) for text in texts[:5]
        ):
            self.surroundings.tell_other_dates()
        return calendars(texts, self.dating, order)

    def is_optional(self, heading: Heading) -> bool:
        """A furnace's figures travel in a stack's file, which nothing wrong with them refuses."""
        return heading.parameter in self.vocabulary.furnace_figures

    def fault(self, heading: Heading, reason: str, description: str, rows: ArrayLike = ()) -> None:
        self.receipt.tell(
            "warning" if self.is_optional(heading) else "error", reason, description, rows
        )

    def tell_formula_errors(self, heading: Heading, texts: list[str], rows: ArrayLike) -> None:
        description = (
            f"{quoted(heading.text)}列的{listed(texts)}是出错的公式，按缺失处理；请改正公式"
        )
        self.receipt.warn("FORMULA_ERROR", description, rows)

    def stated_day(self) -> date | None:
        """For rows that have none."""
        if day := self.dating.first:
            self.receipt.note("DAY_ASSUMED", f"没有日期的行按 {day} 读取")
            self.surroundings.tell_other_dates()
        return day

    def check_zone(self, time: Heading) -> None:
        fact = self.surroundings.stating(Topic.ZONE, facts.ELSEWHERE, time)
        if fact and not _ZONED.search("".join(self.section.peek(time)[np.arange(1)].texts())):
            raise BadValueError(
                "BAD_TIME",
                f"按{quoted(fact.text, 60)}，时间不是北京时间；"
                "请改为北京时间，或在每个时间后写明时区，如 +00:00",
            )

    @cached_property
    def legend(self) -> dict[str, int]:
        """The states that the file itself gives to its marks: "F 表示故障"."""
        entries = (fact.value.split("=") for fact in self.surroundings.every(Topic.MARK))
        # A furnace that is being shut down still emits.
        return {m: marks.state_of(meaning) or 0 for m, meaning in entries if "停炉" not in meaning}

    def qualified(self, heading: Heading) -> Heading:
        """With the basis that is stated around it."""
        for topic, value, kindred, qualifier, title in _QUALIFYING:
            fact = self.surroundings.stating(topic, value, heading)
            if not fact or heading.qualifiers & kindred or not self._can_be(heading, topic):
                continue
            # Beside a column headed 折算, a title's 折算 is about that column.
            is_taken = any(h.qualifiers & kindred for h in self.section.header.headings)
            if fact.source <= Source.ROW or not (heading.mapped or (is_taken and not fact.only)):
                description = f"按{quoted(fact.text, 60)}，{quoted(heading.text)}是{title}"
                self.receipt.note("BASIS_STATED", description)
                heading = replace(heading, qualifiers=heading.qualifiers | {qualifier})
        return heading

    def _can_be(self, heading: Heading, topic: Topic) -> bool:
        if self.interpreter.ledger or heading.parameter == FLOW:
            return topic is Topic.STATISTIC or (topic is Topic.GAS and not self.interpreter.ledger)
        return topic is not Topic.STATISTIC and heading.parameter in self.vocabulary.pollutants

    def is_readable(self, heading: Heading, rows: ArrayLike) -> bool:
        """Of what a long table's rows name. A wide table's columns are settled beforehand."""
        fact = self.surroundings.stating(Topic.SIDE, facts.INLET, heading)
        if fact and not self.section.inlet:
            description = f"{quoted(heading.text)}在治理设施之前，不是排放数据，未读取"
            self.receipt.warn("INLET_IGNORED", description, rows)
            return False
        if heading.qualifiers & words.ACTUAL and heading.parameter in self.vocabulary.pollutants:
            self.receipt.warn(
                "ROWS_IGNORED", f"{quoted(heading.text)}不是标态干基的数值，未读取", rows
            )
            return False
        return True

    @_once
    def written_unit(self, heading: Heading, minutes: int = 0) -> str:
        """Its own, or the nearest that is stated for it."""
        size = partial(self._size, heading.parameter, minutes)
        shared = heading.shared_unit
        # 检测结果(mg/L) may stand over pH or a flow too.
        if shared and size(shared) is None and not is_by_volume(self.vocabulary, heading.parameter):
            heading = replace(heading, shared_unit="")
        return unit_of(heading, self.surroundings, size, self.receipt)

    def _size(self, parameter: str, minutes: int, unit: str) -> Fraction | None:
        if self.interpreter.ledger:
            sizes = (factor(unit, own) for own in self.vocabulary.items[parameter].units)
            return next(filter(None, sizes), None)
        unit, power = words.split_power(unit)
        try:
            return conversion(self.vocabulary, parameter, unit, minutes=minutes).ratio * _TEN**power
        except BadValueError:
            is_foreign = _FOREIGN.search(unit) and is_by_volume(self.vocabulary, parameter)
            return UNCONVERTIBLE if is_foreign else None

    @_once
    def standard(self, heading: Heading, minutes: int = 0) -> tuple[str, Conversion]:
        """The unit in which a parameter is written, and the way from it to the standard one."""
        written, power = words.split_power(self.written_unit(heading, minutes))
        try:
            found = conversion(self.vocabulary, heading.parameter, written, minutes=minutes)
        except BadValueError as error:
            name = quoted(heading.text)
            raise BadValueError(error.reason, f"{name}{error.description}") from None
        if (
            not written
            and is_by_volume(self.vocabulary, heading.parameter)
            and self._has_small_units(heading)
        ):
            description = (
                f"{quoted(heading.text)}的单位是空的，按毫克读取，而表中别处有微克；请写明单位"
            )
            self.receipt.warn("UNIT_ASSUMED", description)
        elif not heading.unit and written != heading.shared_unit and written:
            self.receipt.note(
                "UNIT_ASSUMED", f"{quoted(heading.text)}没有写单位，按 {written} 读取"
            )
        elif not written and found.unit:
            self.receipt.note(
                "UNIT_ASSUMED", f"{quoted(heading.text)}没有写单位，按 {found.unit} 读取"
            )
        power += heading.power
        return written, replace(found, ratio=found.ratio * _TEN**power) if power else found

    def _has_small_units(self, heading: Heading) -> bool:
        """Above it or on its left, from where a merged cell may have reached it."""
        section = self.section
        units = [text for h in section.having(Role.UNIT) for text in section.distinct(h)[0]]
        units += [h.unit for h in section.having(Role.PARAMETER) if h.index < heading.index]
        return any(re.match("[μu]g|微克", folded(unit)) for unit in units)

    @_once
    def measured_in(self, named: Heading, column: Heading, unit: str) -> Heading:
        """What a long table's row names, with what its unit's cell and its column add."""
        return self.qualified(
            replace(
                named,
                unit=unit,
                shared_unit=column.unit,
                power=named.power + (0 if unit else column.power),
                qualifiers=named.qualifiers | column.qualifiers,
                asides=named.asides + column.asides,
            )
        )

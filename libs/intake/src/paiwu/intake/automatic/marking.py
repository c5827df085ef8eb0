"""The states that columns of marks and remarks give to the values beside them."""

import re
from typing import NamedTuple

import numpy as np

from paiwu.common.errors import quoted
from paiwu.intake.automatic.values import Values
from paiwu.intake.cells import marks
from paiwu.intake.cells.numbers import is_number
from paiwu.intake.layout import words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import OPERATING_STATE, Role
from paiwu.intake.model import DAY, Integers, States
from paiwu.intake.receipt import listed

_HOLDING_VALUES = (Role.PARAMETER, Role.VALUE)
# While a scrubber or one of two boilers stands still, the monitor measures what is emitted.
_OF_OTHER_EQUIPMENT = re.compile(r"脱硫|脱硝|除尘|治理|处理|环保|加药|风机|[塔泵池]|\d[#号]|#\d")
_MOST_MARKS = 1000


class _Column(NamedTuple):
    texts: list[str]
    codes: Integers  # each row's index among the texts
    states: States  # of each text


class Marks:
    """A section's columns of marks, and which values each of them speaks of."""

    def __init__(self, context: Context, interval_minutes: int) -> None:
        self._section = context.section
        self._context = context
        self._is_daily = interval_minutes == DAY
        read = ((heading, self._read(heading)) for heading in self._section.having(Role.STATUS))
        self._columns = {heading: column for heading, column in read if column}

    def applied(self, values: Values, heading: Heading) -> States:
        states = values.states.copy()
        for column in self._columns_of(heading):
            marked = self._marks_for(column, heading.parameter)
            np.copyto(states, marked, where=(marked > marks.VALID) & (states != marks.STOPPED))
        if self._speaks_for_its_row(heading):
            for column in self._section.having(Role.REMARK):
                states = self._with_remarks(states, column, heading.parameter)
        return states

    def _marks_for(self, column: Heading, parameter: str) -> States:
        texts, codes, states = self._columns[column]
        is_another = [self._is_of_another(text, parameter) for text in texts[:_MOST_MARKS]]
        own = states.copy()
        own[: len(is_another)][is_another] = marks.MISSING
        return own.take(codes)

    def _is_of_another(self, mark: str, parameter: str) -> bool:
        """SO2校准 says nothing of NOx."""
        named = self._context.interpreter.statements.keys(mark) if len(mark) > 2 else ()
        return bool(parameter and named and parameter not in named)

    def _with_remarks(self, states: States, column: Heading, parameter: str) -> States:
        self._section.used.add(column.index)
        texts, codes = self._section.distinct(column)
        said = [
            marks.MISSING
            if not (state := marks.state_of(text)) or self._is_of_another(text, parameter)
            else state
            for text in texts
        ]
        remarked = np.array(said, np.int8)[codes]
        pairs = zip(texts, said, strict=True)
        is_mark = np.array(
            [state > marks.VALID and self._is_a_mark(text, column) for text, state in pairs]
        )
        beside_a_value = (remarked > marks.VALID) & (states == marks.VALID)
        cancelled = beside_a_value & is_mark[codes]
        name, numbers = quoted(column.text), self._section.numbers
        if cancelled.any():
            description = (
                f"{name}列按数据标记读取，这些行的数值不是有效值；若不是，请用列映射忽略它"
            )
            self._section.receipt.warn("REMARK_AS_MARK", description, numbers[cancelled])
        if (kept := beside_a_value & ~cancelled).any():
            quotes = listed([texts[code] for code in np.unique(codes[kept]).tolist()])
            description = f"{name}列写有{quotes}，但不是数据标记，这些行的数值仍然有效"
            self._section.receipt.warn("REMARK_BESIDE_VALUE", description, numbers[kept])
        explained = (remarked > marks.VALID) & (states == marks.MISSING)
        return np.where(explained | cancelled, remarked, states)

    def _is_a_mark(self, remark: str, column: Heading) -> bool:
        # Beside a daily mean, a remark tells of some part of the day and cancels nothing.
        if self._is_daily or not marks.is_only_a_mark(remark):
            return False
        if _OF_OTHER_EQUIPMENT.search(remark):
            return False
        if OPERATING_STATE.fullmatch(column.name):
            return marks.is_a_standstill(remark)
        return not self._section.having(Role.STATUS)  # a report has no other place for a mark

    def _speaks_for_its_row(self, heading: Heading) -> bool:
        """A long table's row is about one pollutant, not about the flow repeated beside it."""
        return not (heading.parameter and self._section.is_long)

    def _columns_of(self, heading: Heading) -> list[Heading]:
        own = [c for c in self._columns if c.parameter and c.parameter == heading.parameter]
        own = [c for c in own if c.furnace == heading.furnace]
        own = [c for c in own if c.corrected == heading.corrected] or own
        # 是否停产 is said of the source, wherever its column stands.
        own += [c for c in self._columns if marks.STOPPED in (marks.asked_by(c.name) or ())]
        unnamed = [column for column in self._columns if not column.parameter and column not in own]
        values = self._section.having(*_HOLDING_VALUES)
        if len(unnamed) > 1 and [c.index + 1 for c in unnamed] == [v.index for v in values]:
            return own + [column for column in unnamed if column.index + 1 == heading.index]
        if self._are_one_for_each_value(unnamed):
            return own + [c for c in unnamed if self._owner(c) == heading.parameter]
        return own + (unnamed if self._speaks_for_its_row(heading) else [])

    def _are_one_for_each_value(self, unnamed: list[Heading]) -> bool:
        """Marks among the values are each of the parameter on their left; else of the row."""
        count = len(self._section.having(*_HOLDING_VALUES))
        among = [left for left in map(self._left_of, unnamed) if 0 < len(left) < count]
        return bool(among) and (len(unnamed) > 1 or len(set(among[0])) == 1)

    def _owner(self, column: Heading) -> str | None:
        """None for the marks of a parameter that is not read, such as NO beside NOx."""
        for heading in reversed(self._section.headings):
            if heading.index < column.index:
                if heading.role in _HOLDING_VALUES or heading.parameter:
                    return heading.parameter
                if heading.role in (Role.UNKNOWN, Role.IGNORED) and self._is_foreign(heading):
                    return None
        return None

    def _is_foreign(self, heading: Heading) -> bool:
        """Whether an unread column holds numbers, and not of the parameter before it."""
        named = [h for h in self._section.headings if h.parameter and h.index < heading.index]
        if named and heading.name.startswith(named[-1].name.rstrip("实测折算浓度值")):
            return False
        return self._section.has_values(heading)

    def _left_of(self, column: Heading) -> list[str]:
        values = self._section.having(*_HOLDING_VALUES)
        return [value.parameter for value in values if value.index < column.index]

    def _read(self, heading: Heading) -> _Column | None:
        texts, codes = self._section.take(heading).distinct()
        states = [self._state(text, heading) for text in texts[:_MOST_MARKS]]
        states += [None] * (len(texts) - len(states))
        unknown = [code for code, state in enumerate(states) if state is None]
        name = quoted(heading.text)
        # A platform's numeric status is its own verdict or workflow, not a reading's state.
        if unknown and not any(states) and all(is_number(texts[code]) for code in unknown):
            description = f"{name}列是含义不明的数字代码，未用于判断数据是否有效"
            self._section.receipt.warn("COLUMN_IGNORED", description)
            return None
        if unknown:
            self._context.fault(
                heading,
                "UNKNOWN_MARK",
                f"{name}列的标记{listed([texts[code] for code in unknown])}无法识别；"
                "可用 N 正常、F 停运、D 故障、M 维护、C 校准、T 超量程、B 通讯异常，"
                "或用列映射说明它是 valid、stopped 还是 invalid",
                self._section.numbers[np.isin(codes, unknown)],
            )
        column = _Column(texts, codes, np.array([state or 0 for state in states], np.int8))
        self._tell_merged(heading, column)
        return column

    def _tell_merged(self, heading: Heading, column: _Column) -> None:
        """Where 正常 is written out, a blank under 停运 may be a merged cell."""
        if self._section.is_long or "" not in column.texts or marks.VALID not in column.states:
            return
        marked = column.states.take(column.codes)
        above = marked[np.maximum.accumulate(np.arange(len(marked)) * (marked != marks.MISSING))]
        if (blank := (marked == marks.MISSING) & (above > marks.VALID)).any():
            description = (
                f"{quoted(heading.text)}列的空格按没有标记读取；若是合并单元格，请逐行填写"
            )
            self._section.receipt.warn("MARK_MISSING", description, self._section.numbers[blank])

    def _state(self, mark: str, heading: Heading) -> int | None:
        question = "是否有效" if heading.qualifiers & words.VALIDITY else heading.name
        if (state := marks.answered(question, mark)) is not None:
            return state
        return self._context.interpreter.state(mark, self._context.legend)

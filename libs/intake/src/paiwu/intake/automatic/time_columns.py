"""Put each row's day and time of day together, from one column or several and from the title."""

import re
from dataclasses import replace

import numpy as np

from paiwu.common.errors import BadValueError, quoted
from paiwu.intake.automatic.numbering import MONTH_HEADINGS, is_minute, names_a_day, numbered_stamps
from paiwu.intake.automatic.stamps import Stamps, written_stamps
from paiwu.intake.cells.text import folded
from paiwu.intake.cells.times import (
    ABSENT,
    day_number,
)
from paiwu.intake.grids.grid import cells_of
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import SENDING_TIMES, YEAR_HEADINGS, Role
from paiwu.intake.model import Integers, Mask

_DATE_PARTS = [YEAR_HEADINGS, MONTH_HEADINGS, ("日", "day")]
_STEPS_PER_TURN = 8  # of a table in order, against each step back


def read_stamps(context: Context) -> Stamps:
    """A row's day is ABSENT if its time is unreadable, and that has been reported."""
    stamps = _combined(context)
    if not stamps.has_days and stamps.has_clocks:
        stamps = _on_the_stated_day(context, stamps)
    timeless = (stamps.days == ABSENT) & ~stamps.failed
    if timeless.any():
        context.receipt.error("TIME_MISSING", "缺少日期或时间", context.section.numbers[timeless])
    return replace(stamps, days=np.where(stamps.failed, ABSENT, stamps.days))


def _combined(context: Context) -> Stamps:
    section = context.section
    headings = section.having(Role.TIME) or section.having(Role.END) or section.having(Role.SERIAL)
    if not headings:
        raise BadValueError("COLUMN_MISSING", "缺少时间列，如“监测时间”")
    if headings[0].name in SENDING_TIMES and not headings[0].mapped:
        description = f"没有监测时间，按{quoted(headings[0].text)}读取；它可能晚于数据所属的时段"
        context.receipt.warn("SENDING_TIME_USED", description)
    stamps, others = _date_in_parts(context, headings)
    for heading in others:
        if stamps is None:
            stamps = _column(context, heading, alone=len(headings) == 1)
        elif _completes(heading, stamps):
            stamps = _merged(stamps, _column(context, heading, alone=False), heading)
    assert stamps is not None
    if re.search(r"(utc|gmt)(?!\+0?8)", folded(headings[0].text)):
        raise BadValueError("BAD_TIME", "时间应为北京时间，或在每个时间后写明时区，如 +00:00")
    return replace(stamps, are_ends=headings[0].role is Role.END)


def _date_in_parts(
    context: Context, headings: list[Heading]
) -> tuple[Stamps | None, list[Heading]]:
    """The date of a table that has columns for year, month and day, and the other columns."""
    parts = [h for names in _DATE_PARTS for h in headings if h.name in names]
    if len(parts) != len(_DATE_PARTS):
        return None, headings
    columns = (context.section.take_filled(part).texts() for part in parts)
    cells = cells_of("-".join(row) for row in zip(*columns, strict=True))
    return written_stamps(context, cells), [heading for heading in headings if heading not in parts]


def _completes(heading: Heading, stamps: Stamps) -> bool:
    """Whether a further column may hold what is still lacking: the day, or the time of day."""
    lacks_clock = not (stamps.seconds > 0).any() and not names_a_day(heading)
    return not stamps.has_days or lacks_clock or is_minute(heading)


def _merged(first: Stamps, second: Stamps, heading: Heading) -> Stamps:
    days = first.days if first.has_days else second.days
    clocked = second if second.has_clocks else first
    failed = first.failed | second.failed
    seconds = clocked.seconds
    if is_minute(heading) and first.has_clocks:
        seconds = np.where(seconds == ABSENT, ABSENT, seconds + np.maximum(first.seconds, 0))
    if clocked is second:
        days = np.where(seconds == ABSENT, ABSENT, days)
    return Stamps(days, seconds, clocked.spans, failed)


def _column(context: Context, heading: Heading, *, alone: bool) -> Stamps:
    section = context.section
    # Only where one time serves several rows can an empty cell be a merged one.
    shared = section.is_long or (not alone and names_a_day(heading))
    cells = section.take_filled(heading) if shared else section.take(heading)
    return numbered_stamps(context, heading, cells) or written_stamps(context, cells)


def _on_the_stated_day(context: Context, stamps: Stamps) -> Stamps:
    if not (day := context.dating.day):
        raise BadValueError(
            "DAY_MISSING", "表中只有钟点或序号，没有日期；请用读取设置 day（--date）给出日期"
        )
    context.receipt.note("DAY_ASSUMED", f"各行没有日期，按 {day} 读取")
    given = stamps.seconds != ABSENT
    days = np.where(given, day_number(day), ABSENT)
    days[given] += _past_midnight(stamps.seconds[given])
    if len(later := context.section.numbers[days > day_number(day)]):
        context.receipt.note("NEXT_DAY", "钟点排过了午夜，这些行属于次日", later)
    return replace(stamps, days=days)


def _past_midnight(clocks: Integers) -> Mask:
    """In a report that runs 01:00 … 23:00, 00:00, a clock before the first is the next day."""
    steps = np.diff(clocks)
    rising, falling = np.count_nonzero(steps > 0), np.count_nonzero(steps < 0)
    first, last = (clocks[0], clocks[-1]) if rising > falling else (clocks[-1], clocks[0])
    in_order = _STEPS_PER_TURN * min(rising, falling) <= max(rising, falling)
    return np.asarray((clocks < first) & (in_order and last < first))

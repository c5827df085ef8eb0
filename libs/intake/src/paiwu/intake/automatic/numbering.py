"""Rows numbered by their day of the month, or by their hour or minute of the day."""

import re
from dataclasses import replace

import numpy as np

from paiwu.api.accounting.v1 import files_pb2
from paiwu.common.errors import BadValueError
from paiwu.intake.automatic.stamps import Stamps, monthly_means, written_stamps
from paiwu.intake.cells.numbers import plain_numbers
from paiwu.intake.cells.times import (
    ABSENT,
    DAY_SECONDS,
)
from paiwu.intake.grids.grid import Cells, cells_of
from paiwu.intake.layout import facts
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import MONTH_HEADINGS, Role
from paiwu.intake.model import DAY, HOUR, Integers


def is_minute(heading: Heading) -> bool:
    return heading.name in ("分钟", "minute")


def names_a_day(heading: Heading) -> bool:
    return bool(re.search("日期?$|date$|day$", heading.name))


def numbered_stamps(context: Context, heading: Heading, cells: Cells) -> Stamps | None:
    """None for a column that does not number its rows."""
    if (counts := _counts(cells)) is None:
        return None
    failed = (counts == ABSENT) & (cells.lengths > 0)
    if failed.any():
        context.receipt.error("BAD_TIME", "时间的序号不是整数", context.section.numbers[failed])
    stamps = _counted(context, heading, counts)
    return replace(stamps, failed=stamps.failed | failed)


def _counts(cells: Cells) -> Integers | None:
    """The numbers of a column that mostly holds small whole numbers."""
    if cells.lengths.max(initial=0) > len("1440.00"):
        return None
    numbers, _ = plain_numbers(cells)
    whole = (numbers >= 0) & (numbers <= DAY) & (numbers % 1 == 0)
    if 2 * whole.sum() <= np.count_nonzero(cells.lengths):
        return None
    return np.where(whole, numbers, ABSENT).astype(np.int64)


def _counted(context: Context, heading: Heading, counts: Integers) -> Stamps:
    given = counts != ABSENT
    nothing = np.full(len(counts), ABSENT)
    monthly = "月报" in "".join(context.section.titles) and heading.name not in ("小时", "时")
    if names_a_day(heading) or monthly:
        days = cells_of(f"{count}日" if count != ABSENT else "" for count in counts.tolist())
        return written_stamps(context, days)
    if heading.name in MONTH_HEADINGS:
        raise monthly_means()
    step = _step_minutes(context, heading, int(counts.max()))
    seconds = (counts - _first_count(context, counts[given], step)) * step * 60
    if seconds[given].max() >= DAY_SECONDS + (counts[given].min() == 0):
        raise BadValueError("BAD_TIME", "时间的序号超出了一天；请改用完整的日期和时间")
    spans = nothing if is_minute(heading) else np.where(given, step * 60, ABSENT)
    return Stamps(nothing, np.where(given, seconds, ABSENT), spans, np.zeros_like(given))


def _step_minutes(context: Context, heading: Heading, largest: int) -> int:
    if is_minute(heading):
        return 1
    if heading.role is not Role.SERIAL and largest <= DAY // HOUR:
        return HOUR
    step = context.options.interval_minutes or {24: HOUR, DAY: 1, DAY - 1: 1}.get(largest)
    if not step:
        raise BadValueError(
            "AMBIGUOUS_TIME",
            "各行只有序号，看不出是小时还是分钟；请加上时间列，或给出读取设置 interval_minutes",
        )
    return step


def _first_count(context: Context, counts: Integers, step: int) -> int:
    """Whether the day's first period is numbered 0 or 1."""
    if context.options.time_label:
        return int(context.options.time_label == files_pb2.TIME_LABEL_END)
    if label := context.surroundings.nearest(Topic.TIME_LABEL):
        return int(label[0].value == facts.END and counts.min() > 0)
    numbered = not context.section.having(Role.TIME)
    if counts.min() == 0 or not (numbered or counts.max() * step == DAY or counts.max() >= HOUR):
        return 0
    context.receipt.note("NUMBERED_FROM_ONE", "时间的序号从 1 起计，1 指从 00:00 开始的时段")
    return 1

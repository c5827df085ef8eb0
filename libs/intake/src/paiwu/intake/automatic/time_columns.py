"""Put each row's day and time of day together, from one column or several and from the title."""

from dataclasses import replace

import numpy as np

from paiwu.common.errors import BadValueError, quoted
from paiwu.intake.automatic.day_summaries import (
    without_summaries_in_turn,
    without_summaries_out_of_turn,
)
from paiwu.intake.automatic.numbering import is_minute, names_a_day, numbered_stamps
from paiwu.intake.automatic.order import (
    order_of,
    past_midnight,
    tell_steps_back,
)
from paiwu.intake.automatic.stamps import Stamps, written_stamps
from paiwu.intake.cells.times import (
    ABSENT,
    DAY_SECONDS,
    day_number,
)
from paiwu.intake.grids.grid import cells_of
from paiwu.intake.layout import facts
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import MONTH_HEADINGS, SENDING_TIMES, YEAR_HEADINGS, Role

_DATE_PARTS = [YEAR_HEADINGS, MONTH_HEADINGS, ("日", "day")]


def read_stamps(context: Context) -> Stamps:
    """A row's day is ABSENT if its time is unreadable, and that has been reported."""
    stamps = _combined(context)
    if not stamps.has_days and stamps.has_clocks:
        stamps = _on_the_stated_day(context, stamps)
    else:
        stamps = _in_order(context, without_summaries_in_turn(context, stamps))
    timeless = (stamps.days == ABSENT) & ~stamps.failed
    if timeless.any():
        context.receipt.error("TIME_MISSING", "缺少日期或时间", context.section.numbers[timeless])
    return replace(stamps, days=np.where(stamps.failed, ABSENT, stamps.days))


def _combined(context: Context) -> Stamps:
    section = context.section
    headings = section.times() or section.having(Role.END) or section.having(Role.SERIAL)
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
    context.check_zone(headings[0])
    label = context.surroundings.nearest(Topic.TIME_LABEL, headings[-1])
    stated = {fact.value for fact in label} | (
        {facts.END} if headings[0].role is Role.END else set()
    )
    return replace(stamps, label=stated.pop() if len(stated) == 1 else "")


def _date_in_parts(
    context: Context, headings: list[Heading]
) -> tuple[Stamps | None, list[Heading]]:
    """The date from columns for month, day and perhaps year; and the other columns."""
    years, months, days = ([h for h in headings if h.name in names] for names in _DATE_PARTS)
    if len(years) > 1 or len(months) != 1 or len(days) != 1:
        return None, headings
    parts = [*years, *months, *days]
    if not years and context.section.peek(months[0]).lengths.max() > len("12月".encode()):
        return None, headings  # 2025-03
    columns = (
        [text.removesuffix(unit) + unit for text in context.section.take_filled(part).texts()]
        for part, unit in zip(parts, "年月日"[-len(parts) :], strict=True)
    )
    cells = cells_of(map("".join, zip(*columns, strict=True)))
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
    shared = section.is_long or bool(section.labels) or (not alone and names_a_day(heading))
    cells = section.take_filled(heading) if shared else section.take(heading)
    return numbered_stamps(context, heading, cells) or written_stamps(context, cells)


def _in_order(context: Context, stamps: Stamps) -> Stamps:
    """With what the order of dated rows shows to be meant."""
    if not (order := order_of(context, stamps)):
        return stamps
    kept = without_summaries_out_of_turn(context, stamps, order)
    if not (left := order if kept is stamps else order_of(context, kept)):
        return kept
    if len(later := past_midnight(left)):
        seconds, days = kept.seconds.copy(), kept.days.copy()
        description = "钟点排过了午夜而日期没有变，这些行按次日读取；若不是，请按时间先后排列"
        context.receipt.warn("NEXT_DAY", description, context.section.numbers[later])
        if (seconds[later] > 0).any():
            days[later] += 1
        else:
            seconds[later] = DAY_SECONDS  # a day that ends at 24:00
        kept = replace(kept, days=days, seconds=seconds)
        left = order_of(context, kept)
    if left:
        tell_steps_back(context, left)
    return kept


def _on_the_stated_day(context: Context, stamps: Stamps) -> Stamps:
    first, last = context.stated_day(), context.dating.last
    if not first:
        raise _no_day()
    nights = (last - first).days if last else 0
    days = np.where(stamps.seconds != ABSENT, day_number(first), ABSENT)
    if order := order_of(context, replace(stamps, days=days), forward=nights > 0):
        passed = np.cumsum(order.midnights, dtype=np.int64)
        passed -= passed[order.day_starts]
        if passed.max() <= nights:
            days[order.positions] += passed
        else:
            days[past_midnight(order)] += 1
    if days.max() - day_number(first) < nights - 1:
        raise _no_day()
    if (is_later := days > day_number(first)).any():
        is_plain = nights or not (stamps.seconds[is_later] > 0).any()
        description, rows = (
            "钟点排过了午夜，这些行属于以后的日期",
            context.section.numbers[is_later],
        )
        context.receipt.tell("note" if is_plain else "warning", "NEXT_DAY", description, rows)
    if order := order_of(context, dated := replace(stamps, days=days)):
        tell_steps_back(context, order)
    return dated


def _no_day() -> BadValueError:
    return BadValueError(
        "DAY_MISSING",
        "表中只有钟点或序号，看不出是哪一天；请加上日期列，或用读取设置 day（--date）给出",
    )

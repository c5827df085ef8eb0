"""The period that each row covers. A reading is labelled by the start of its period."""

from dataclasses import dataclass

import numpy as np

from paiwu.api.accounting.v1 import files_pb2
from paiwu.common.errors import BadValueError
from paiwu.common.periods import BEIJING_SECONDS
from paiwu.intake.automatic.stamps import Stamps, monthly_means
from paiwu.intake.automatic.time_columns import read_stamps
from paiwu.intake.cells.times import ABSENT, DAY_SECONDS
from paiwu.intake.layout import facts, words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Topic
from paiwu.intake.layout.roles import MONTH_HEADINGS
from paiwu.intake.model import DAY, HOUR, INSTANT, INTERVALS, Integers, interval_title

_HOUR_SECONDS = 3600


@dataclass(frozen=True)
class Timeline:
    interval_minutes: int
    times: Integers  # Unix time, s; ABSENT in a row whose time could not be read


def read_timeline(context: Context) -> Timeline:
    stamps = read_stamps(context)
    known = stamps.days != ABSENT
    times = np.full(len(known), ABSENT)
    if not known.any():
        return Timeline(HOUR, times)
    clock = (stamps.days * DAY_SECONDS + np.maximum(stamps.seconds, 0))[known]
    clock, is_within = _without_drift(context, stamps, clock)
    interval = _interval(context, stamps, clock)
    if interval == DAY:
        _check_not_monthly(context, clock)
    if interval and not is_within and _labelled_by_end(context, stamps, clock, interval):
        clock = clock - interval * 60
    if interval and (astray := _past(clock, interval * 60) != 0).any():
        description = f"时间没有对齐到{interval_title(interval)}的起点"
        context.receipt.error(
            "MISALIGNED_TIME", description, context.section.numbers[known][astray]
        )
    times[known] = clock - BEIJING_SECONDS
    return Timeline(interval, times)


def _without_drift(context: Context, stamps: Stamps, clock: Integers) -> tuple[Integers, bool]:
    """Move times that miss their hour or day by under a minute, as 01:00:03 and 00:59:59 do.

    Also tells whether each was written within its period, and so cannot be the period's end.
    """
    told = context.options.HasField("interval_minutes") and context.options.interval_minutes < HOUR
    if told or (stamps.spans != ABSENT).any():
        return clock, False
    if _says_daily(context) and (clock % DAY_SECONDS).any() and _is_one_each(clock, DAY_SECONDS):
        context.receipt.warn("TIME_ROUNDED", "日均值的时间带有钟点，按所在的那一天读取")
        return clock - clock % DAY_SECONDS, True
    late = _past(clock, _HOUR_SECONDS)
    if not late.any() or ((late >= 60) & (late < _HOUR_SECONDS - 60)).any():
        return clock, False
    if (late >= 60).all():  # each period is labelled by its last minute
        period = DAY_SECONDS if (clock % DAY_SECONDS >= DAY_SECONDS - 60).all() else _HOUR_SECONDS
        moved, description = clock - clock % period, "时间写在各时段的最后一分钟，已改为时段的起点"
    else:
        moved = (clock + 60) // _HOUR_SECONDS * _HOUR_SECONDS
        description = "有的时间与整点相差不到一分钟，按整点读取"
    if not 1 < len(np.unique(moved)) == len(np.unique(clock)):
        return clock, False
    context.receipt.warn("TIME_ROUNDED", description)
    return moved, bool((late >= 60).all())


def _is_one_each(clock: Integers, seconds: int) -> bool:
    return 1 < len(np.unique(clock // seconds)) == len(np.unique(clock))


def _interval(context: Context, stamps: Stamps, clock: Integers) -> int:
    if context.options.HasField("interval_minutes"):
        return context.options.interval_minutes
    spans = np.unique(stamps.spans[stamps.spans != ABSENT]).tolist()
    if len(spans) > 1 or (spans and spans[0] / 60 not in INTERVALS[1:]):
        raise BadValueError(
            "BAD_INTERVAL", "各行的时段长短不一，或不是一天、一小时或能整除一小时的分钟数"
        )
    if spans:
        return int(spans[0]) // 60
    if not _past(clock, DAY_SECONDS).any():
        one_hour = clock.min() == clock.max() and (stamps.seconds != ABSENT).any()
        return HOUR if one_hour and not _says_daily(context) else DAY
    return _spacing(context, np.unique(clock)) if _past(clock, _HOUR_SECONDS).any() else HOUR


def _past(clock: Integers, seconds: int) -> Integers:
    return clock - clock // seconds * seconds  # NumPy's % takes several times as long


def _says_daily(context: Context) -> bool:
    in_headings = any(heading.qualifiers & words.DAILY for heading in context.section.headings)
    return in_headings or bool(context.surroundings.stating(Topic.PERIOD, facts.DAILY))


def _check_not_monthly(context: Context, clock: Integers) -> None:
    """A spreadsheet turns a typed 2025-01 into the date 2025-01-01."""
    days = np.unique(clock // DAY_SECONDS).astype("datetime64[D]")
    if (days != days.astype("datetime64[M]")).any() or _says_daily(context):
        return
    headings = context.section.headings
    by_month = any(h.name in MONTH_HEADINGS or {"月"} < h.qualifiers for h in headings)
    if by_month or context.surroundings.stating(Topic.PERIOD, facts.MONTHLY):
        raise monthly_means()
    if len(days) > 2:
        description = "日期都是每月 1 日，按这一天的日均值读取；月均值不能用于核算和判定，请勿提交"
        context.receipt.warn("MONTHLY_MEANS", description)


def _spacing(context: Context, moments: Integers) -> int:
    """The step of times that keep to a grid; INSTANT for those that do not."""
    step = int(np.gcd.reduce(np.append(moments, _HOUR_SECONDS)))
    gaps = np.diff(moments)
    if step % 60 == 0 and len(gaps) and 2 * np.count_nonzero(gaps == step) >= len(gaps):
        return step // 60
    if np.mean(moments % _HOUR_SECONDS == 0) > 0.8:
        return HOUR  # with a few mistyped times, which the caller reports
    description = "时间不在整点或等间隔的整分上，按瞬时值读取；若是均值，请把时间写作时段的起点"
    context.receipt.note("IRREGULAR_TIMES", description)
    return INSTANT


def _labelled_by_end(context: Context, stamps: Stamps, clock: Integers, interval: int) -> bool:
    if (stamps.spans != ABSENT).any() or (stamps.seconds == ABSENT).all():
        return False
    if context.options.time_label:
        return context.options.time_label == files_pb2.TIME_LABEL_END
    if stamps.label:
        return stamps.label == facts.END
    first, last = int(clock.min()) % DAY_SECONDS, int(clock.max()) % DAY_SECONDS
    ends_days = (stamps.seconds == DAY_SECONDS).any() and not (stamps.seconds == 0).any()
    fills_days = (
        first == interval * 60 and last == 0 and len(np.unique(clock)) >= DAY / interval / 2
    )
    if (ends_days and (first != 0 or interval == DAY)) or fills_days:
        context.receipt.warn(
            "LABELLED_BY_END",
            "每天的时间排到 24:00（次日 00:00）为止，按时段的终点理解，已改为起点；"
            "若不是，请给出读取设置 time_label",
        )
        return True
    return False

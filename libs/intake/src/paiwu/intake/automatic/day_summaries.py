"""A day's mean or total that stands among its hours under their date, with no label."""

from dataclasses import replace

import numpy as np

from paiwu.intake.automatic.order import Order
from paiwu.intake.automatic.stamps import Stamps
from paiwu.intake.cells.times import ABSENT, DAY_SECONDS
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.roles import Role
from paiwu.intake.model import DAY, Floats, Integers
from paiwu.intake.shapes import summarises, surely_summarises

_MOST_DAYS_EXAMINED = 2000
_DAYS_OF_PROOF = 3
_OTHER_HOURS = list(range(3600, DAY_SECONDS, 3600))


def without_summaries_out_of_turn(context: Context, stamps: Stamps, order: Order) -> Stamps:
    """Those after the day's hours, whose time steps back to its midnight."""
    starts, is_clockless = order.day_starts, stamps.seconds[order.positions] == ABSENT
    is_last = order.is_last_of_day & (np.arange(len(starts)) - starts >= 2)
    follows_midnight = is_clockless & (order.steps == -DAY_SECONDS) & (np.roll(order.clocks, 2) > 0)
    candidates = np.flatnonzero(is_last & (order.steps <= 0) | follows_midnight)
    if not len(candidates) or not stamps.has_clocks:
        return stamps
    values = _values(context, np.arange(len(stamps.days)))
    ends_a_day = order.midnights & (order.clocks[starts] > 0)
    summaries = []
    for last in candidates[:_MOST_DAYS_EXAMINED].tolist():
        hours, own = order.positions[starts[last] : last], order.positions[last]
        test = surely_summarises if ends_a_day[last] else summarises
        adds_up = values[:, hours].size > 2 and test(values[:, own], values[:, hours])
        # One sign alone may be a midnight, a repeat or chance.
        if [is_clockless[last], not ends_a_day[last], adds_up].count(True) >= 2:
            summaries.append(own)
    return _without(context, stamps, summaries)


def without_summaries_in_turn(context: Context, stamps: Stamps) -> Stamps:
    """A bare date before the hours, or 24:00 after a day that began at 00:00.

    Either may be a true midnight, so the figures must show it on every day.
    """
    is_candidate = (stamps.days != ABSENT) & (
        (stamps.seconds == ABSENT) | (stamps.seconds == DAY_SECONDS)
    )
    if not is_candidate.any() or is_candidate.all():
        return stamps
    summaries = np.flatnonzero(is_candidate)[:_MOST_DAYS_EXAMINED].tolist()
    is_usual = bool(context.section.grid.sheet)  # A workbook gives every midnight as a bare date.
    for own in summaries:
        near = np.arange(max(own - DAY, 0), min(own + DAY + 1, len(stamps.days)))
        hours = near[(stamps.days[near] == stamps.days[own]) & (near != own)]
        ends_its_day = stamps.seconds[own] == DAY_SECONDS and not (stamps.seconds[hours] == 0).any()
        if len(hours) < 3 or ends_its_day:
            return stamps
        lacks_only_midnight = sorted(stamps.seconds[hours]) == _OTHER_HOURS
        is_likely_an_hour = len(summaries) < _DAYS_OF_PROOF and (is_usual or lacks_only_midnight)
        test = surely_summarises if is_likely_an_hour else summarises
        values = _values(context, np.append(hours, own))
        if not test(values[:, -1], values[:, :-1]):
            return stamps
    return _without(context, stamps, summaries)


def _values(context: Context, positions: Integers) -> Floats:
    section = context.section
    columns = [section.peek(h)[positions] for h in section.having(Role.PARAMETER, Role.VALUE)]
    values = [section.values_of(cells) for cells in columns]
    return np.array(values).reshape(len(columns), len(positions))


def _without(context: Context, stamps: Stamps, summaries: list[int]) -> Stamps:
    if not summaries:
        return stamps
    context.receipt.warn(
        "SUMMARY_ROW_IGNORED",
        "只有日期，或等于当天各时段的均值或合计，是汇总行，未读取；若不是，请写明它的时间",
        context.section.numbers[summaries],
    )
    failed = stamps.failed.copy()
    failed[summaries] = True
    return replace(stamps, days=np.where(failed, ABSENT, stamps.days), failed=failed)

"""The order of a table's rows, which shows a midnight or a mistyped time."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from paiwu.intake.automatic.stamps import Stamps
from paiwu.intake.cells.times import ABSENT, DAY_SECONDS
from paiwu.intake.layout.codes import paired
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.names import row_names
from paiwu.intake.layout.roles import POINT_ROLES
from paiwu.intake.model import Integers, Mask

_STEPS_PER_TURN = 8  # of a table in order, against each step back
_LONGEST_NIGHT_GAP = 6 * 3600


@dataclass(frozen=True)
class Order:
    """The rows that have a time, series by series, in a table that runs forward or backward."""

    positions: Integers  # among the section's rows, the oldest first
    days: Integers
    clocks: Integers
    is_first: Mask  # of its series

    @cached_property
    def moments(self) -> Integers:
        return self.days * DAY_SECONDS + self.clocks

    @cached_property
    def steps(self) -> Integers:
        """From the row before; 0 for the first of a series."""
        return np.diff(self.moments, prepend=0) * ~self.is_first

    @cached_property
    def day_starts(self) -> Integers:
        """For each row, where the run of rows with its date starts."""
        starts = self.is_first | (np.diff(self.days, prepend=0) != 0)
        return np.maximum.accumulate(np.arange(len(starts)) * starts)

    @property
    def is_last_of_day(self) -> Mask:
        return np.append(self.day_starts[1:] != self.day_starts[:-1], True)

    @property
    def _continues_a_day(self) -> Mask:
        return self.day_starts < np.arange(len(self.days))

    @cached_property
    def midnights(self) -> Mask:
        """The rows whose clock falls from late to early while the date stays."""
        return self._continues_a_day & (self.steps <= _LONGEST_NIGHT_GAP - DAY_SECONDS)

    def runs_forward(self, *, or_stands: bool) -> bool:
        """Apart from the steps at a day's end: over midnight, either way, or to its summary."""
        steps = self.steps
        ends_a_day = (np.abs(steps) >= DAY_SECONDS - _LONGEST_NIGHT_GAP) | (self.clocks == 0)
        steps = steps[~(self._continues_a_day & ends_a_day)]
        if self.clocks.any():
            steps = steps[steps != -DAY_SECONDS]
        rising, falling = np.count_nonzero(steps > 0), np.count_nonzero(steps < 0)
        is_in_order = rising > falling and (falling <= 1 or _STEPS_PER_TURN * falling <= rising)
        return bool(is_in_order or (or_stands and not falling))


def order_of(context: Context, stamps: Stamps, *, forward: bool = False) -> Order | None:
    """None if no series steps back, or keep no order. `forward` settles a tie."""
    positions = np.flatnonzero(stamps.days != ABSENT)
    days, clocks = stamps.days[positions], np.maximum(stamps.seconds[positions], 0)
    steps = np.diff(days * DAY_SECONDS + clocks)
    if not (steps < 0).any() or not (forward or (steps > 0).any()):
        return None
    series = _series(context)[positions]
    for direction in (1, -1):
        chosen = np.arange(len(series))[::direction][np.argsort(series[::direction], kind="stable")]
        is_first = np.diff(series[chosen], prepend=-1) != 0
        order = Order(positions[chosen], days[chosen], clocks[chosen], is_first)
        if direction == 1 and (is_first | (order.steps > 0)).all():
            return None
        if order.runs_forward(or_stands=forward):
            return order
    return None


def _series(context: Context) -> Integers:
    section = context.section
    codes = np.zeros(len(section.rows), np.int64)
    keys = [section.distinct_filled(h) for h in section.having(*POINT_ROLES)]
    for texts, own in [*keys, row_names(context)] if section.is_long else keys:
        codes = paired(codes, own, len(texts))[1]
    return codes


def past_midnight(order: Order) -> Integers:
    """The positions of the rows that belong to the day after their date.

    In a report that runs 01:00 … 23:00, 00:00, those are the clocks before the first.
    """
    starts = order.day_starts
    closes_the_day = order.is_last_of_day & (order.clocks == 0) & order.midnights
    turned = starts[order.midnights & (order.clocks < order.clocks[starts])]
    is_early = np.isin(starts, turned) & (order.clocks < order.clocks[starts])
    return np.asarray(order.positions[is_early | closes_the_day])


def tell_steps_back(context: Context, order: Order) -> None:
    """A row that is merely out of turn, or repeated, fills its place among the others."""
    steps = order.steps
    if not len(back := np.flatnonzero(steps < 0)) or not (steps > 0).any():
        return
    sizes, counts = np.unique(steps[steps > 0], return_counts=True)
    usual = int(sizes[counts.argmax()])
    keys = np.cumsum(order.is_first) * 2**33 + order.moments

    def has_neighbour(rows: Integers, offset: int) -> Mask:
        return np.isin(keys[rows] + offset, keys)

    fits_in = has_neighbour(back, -usual) | has_neighbour(back - 1, usual)
    fits_in |= np.isin(keys[back], keys[np.flatnonzero(steps > 0)])
    if not fits_in.all():
        rows = order.positions[np.concatenate([back[~fits_in] - 1, back[~fits_in]])]
        description = "时间在这里倒退，与前后的行接不上；已按所写的时间读取，请核对日期和上下午"
        context.receipt.warn("TIME_STEPS_BACK", description, context.section.numbers[rows])

"""Series that are not what their headings say: a meter's totals, a last row that sums the rest."""

import math

import numpy as np

from paiwu.common.errors import quoted
from paiwu.common.periods import BEIJING_SECONDS
from paiwu.intake.automatic.channels import Strand
from paiwu.intake.cells.times import DAY_SECONDS
from paiwu.intake.layout import words
from paiwu.intake.layout.context import Context
from paiwu.intake.model import DAY, HOUR, Channel, Floats, Integers, Readings
from paiwu.intake.shapes import are_sums, rises_of_a_total, summarises

_FEWEST_SUMMED, _SURELY_SUMMED = 3, 6


def check_flow(context: Context, strand: Strand, flow: Channel, minutes: int) -> bool:
    """Returns whether the flow, which is in time order, is to be read."""
    heading, rises = strand.heading, rises_of_a_total(flow.values)
    if not rises:
        return True
    doubtful, certain = _rises_of_a_meter(strand, flow.values, minutes)
    name = quoted(heading.text)
    if heading.qualifiers & words.CUMULATIVE and heading.qualifiers & words.OF_THE_PERIOD:
        context.receipt.warn("METER_READINGS", f"{name}是累计数，未读取；请提供流量")
        return False
    if rises >= doubtful:
        context.receipt.tell(
            "error" if rises >= certain else "warning",
            "METER_READINGS",
            f"{name}只增不减，像是流量计的表底数而不是各时段的流量；"
            "请提供流量，或用列映射忽略该列；确是各时段的流量时，请用列映射把它指定为 flow",
        )
    return True


def _rises_of_a_meter(strand: Strand, values: Floats, minutes: int) -> tuple[int, float]:
    """How many raise a doubt, and how many leave none. Chance gives n in a row once in (n+1)!."""
    if strand.heading.qualifiers & words.CUMULATIVE:
        return 1, 4
    if not strand.is_volume:
        return (11 if minutes >= HOUR else 60), math.inf
    if strand.heading.mapped:
        return 3, math.inf
    # A flow that starts up begins low; a meter's total is far above all that it gains.
    flowing = values[values > 0]
    if flowing.min() > np.ptp(flowing):
        return 3, 5 if minutes < DAY else 8
    return 3, 11


def check_volumes(context: Context, strand: Strand, times: Integers, minutes: int) -> None:
    """A volume in rows that lie hours apart may be that of all the hours between them."""
    if strand.is_volume and minutes == HOUR and len(times) > _FEWEST_SUMMED:
        hours = int(np.diff(times).min()) // 3600
        if hours > 1:
            description = (
                f"各行相隔 {hours} 小时以上，而{quoted(strand.heading.text)}按一小时的体积读取；"
                "若是整段时间的体积，请改为流量（m³/h）"
            )
            context.receipt.warn("VOLUME_PERIOD_UNCLEAR", description)


def check_last_row(context: Context, readings: Readings) -> None:
    """A total under a time of its own. Leaving it out would let any high last value vanish."""
    times = readings.times
    if len(times) <= _FEWEST_SUMMED or not readings.channels:
        return
    day_start = times[-2] - (times[-2] + BEIJING_SECONDS) % DAY_SECONDS
    first = 0 if readings.interval_minutes == DAY else int(np.searchsorted(times, day_start))
    values = np.array([channel.values[first:] for channel in readings.channels])
    own, others = values[:, -1], values[:, :-1]
    counts = (others > 0).sum(axis=1) * are_sums(own, others)
    if counts.max() < _FEWEST_SUMMED or not summarises(own, others):
        return
    context.receipt.tell(
        "error" if counts.max() >= _SURELY_SUMMED and not context.options.columns else "warning",
        "SUMMARY_ROW",
        "等于前面各行的合计，像是汇总行而不是一个时段；请删去它，或把它的时间改写为“合计”；"
        "确是监测值时，请给出列映射",
        readings.rows[-1:],
    )

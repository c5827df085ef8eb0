"""A section of automatic data as readings: one set for each point, each time once, in order."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from paiwu.common.errors import quoted
from paiwu.common.periods import from_unix, time_label
from paiwu.intake import bounds
from paiwu.intake.automatic.channels import ACTUAL_FLOW, Strand, read_strands
from paiwu.intake.automatic.gas_flow import with_standard_flow
from paiwu.intake.automatic.plausibility import check_flow, check_last_row, check_volumes
from paiwu.intake.automatic.timeline import Timeline, read_timeline
from paiwu.intake.cells import marks
from paiwu.intake.cells.times import ABSENT
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.origins import origins_of
from paiwu.intake.layout.roles import Role
from paiwu.intake.model import HOUR, Channel, Integers, Mask, Origin, Readings, interval_title
from paiwu.intake.standard_units import FLOW, OXYGEN, OXYGEN_AS_FRACTION

_LIMITS_KEPT = 5
_TOLERATED_CLASHES = 0.02  # of a logger's minutes or instants; more means two points in one table


def read_automatic(context: Context) -> list[Readings]:
    section = context.section
    telling = section.having(Role.PARAMETER, Role.VALUE, Role.STATUS, Role.REMARK)
    if all(map(section.is_empty, telling)):
        context.receipt.note("TABLE_EMPTY", "表中没有数值，未读取")
        section.used.update(heading.index for heading in section.headings)
        return []
    timeline = None
    with context.receipt.at():
        timeline = read_timeline(context)
    # The values are read even without times, so that all problems are told at once.
    strands = read_strands(context, timeline.interval_minutes if timeline else HOUR)
    origins, codes = origins_of(context)
    if timeline is None or not strands or (timeline.times == ABSENT).all():
        return []
    codes[timeline.times == ABSENT] = len(origins)
    by_point: list[list[Strand]] = [[] for _ in origins]
    whole = _groups(codes, len(origins))
    for strand in strands:
        is_whole = len(strand.positions) == len(codes)
        for code, chosen in whole if is_whole else _groups(codes[strand.positions], len(origins)):
            by_point[code].append(_narrowed(strand, chosen))
    _describe(context, timeline, strands)
    pairs = zip(origins, by_point, strict=True)
    return [_readings(context, origin, timeline, own) for origin, own in pairs if own]


def _groups(codes: Integers, count: int) -> list[tuple[int, Integers]]:
    """The positions of each code below `count`."""
    if not codes.any():
        return [(0, np.arange(len(codes)))]
    order = np.argsort(codes, kind="stable")
    edges = np.searchsorted(codes[order], np.arange(count + 1))
    present = np.flatnonzero(np.diff(edges)).tolist()
    return [(code, order[edges[code] : edges[code + 1]]) for code in present]


def _narrowed(strand: Strand, chosen: Integers) -> Strand:
    if len(chosen) == len(strand.positions):
        return strand
    whole = strand.channel
    channel = replace(whole, values=whole.values.take(chosen), states=whole.states.take(chosen))
    return replace(strand, channel=channel, positions=strand.positions.take(chosen))


def _readings(
    context: Context, origin: Origin, timeline: Timeline, strands: list[Strand]
) -> Readings:
    positions = strands[0].positions
    if not all(np.array_equal(positions, strand.positions) for strand in strands):
        positions = np.unique(np.concatenate([strand.positions for strand in strands]))
    times, firsts = timeline.times[positions], np.arange(len(positions))
    if not (times[1:] > times[:-1]).all():
        times, firsts = np.unique(times, return_index=True)
    bounds.check_readings(len(times), len(strands))
    alike = defaultdict(list)
    for strand in strands:
        check_volumes(context, strand, times, timeline.interval_minutes)
        channel = strand.channel
        alike[channel.parameter, channel.corrected, channel.furnace, channel.extreme].append(strand)
    channels = [_on_times(context, timeline, times, same) for same in alike.values()]
    channels = [
        channel
        for channel, (strand, *_) in zip(channels, alike.values(), strict=True)
        if strand.heading.parameter != FLOW
        or check_flow(context, strand, channel, timeline.interval_minutes)
    ]
    # A furnace that has stopped still has a temperature.
    figures = context.vocabulary.furnace_figures
    of_furnaces = [channel for channel in channels if channel.parameter in figures]
    of_the_gas = [channel for channel in channels if channel.parameter not in figures]
    channels = with_standard_flow(context, _sharing_stops(of_the_gas)) + of_furnaces
    order = [*context.vocabulary.pollutants, *context.vocabulary.gauges, ACTUAL_FLOW]
    channels.sort(key=lambda channel: (order.index(channel.parameter), channel.corrected))
    rows = context.section.rows[positions[firsts]] + 1
    readings = Readings(origin, timeline.interval_minutes, times, rows, channels)
    check_last_row(context, readings)
    return readings


def _on_times(
    context: Context, timeline: Timeline, times: Integers, strands: list[Strand]
) -> Channel:
    """One value for each of `times`. A repeat changes nothing; a different value is an error."""
    channel = _with_limits(strands)
    if len(strands) == 1 and np.array_equal(timeline.times.take(strands[0].positions), times):
        return channel
    positions = np.concatenate([strand.positions for strand in strands])
    given = np.concatenate([strand.channel.values for strand in strands])
    given_states = np.concatenate([strand.channel.states for strand in strands])
    slots = np.searchsorted(times, timeline.times[positions])
    values, states = np.full(len(times), np.nan), np.zeros(len(times), np.int8)
    said = given_states != marks.MISSING
    values[slots[said]], states[slots[said]] = given[said], given_states[said]
    same = (values[slots] == given) | (np.isnan(values[slots]) & np.isnan(given))
    differs = said & ~(same & (states[slots] == given_states))
    is_aside = context.is_optional(strands[0].heading)
    if (is_aside or (len(strands) == 1 and timeline.interval_minutes <= 1)) and differs.any():
        clashes = np.unique(slots[differs])
        if is_aside or len(clashes) <= _TOLERATED_CLASHES * len(times):
            states[clashes] = marks.INVALID
            description = f"{quoted(channel.heading)}在同一时刻有不同的数值，都按无效值处理"
            rows = context.section.numbers[positions[np.isin(slots, clashes)]]
            context.receipt.warn("CONFLICTING_VALUES", description, rows)
            return replace(channel, values=values, states=states)
    _tell_repeats(context, strands, positions, slots, differs)
    return replace(channel, values=values, states=states)


def _tell_repeats(
    context: Context, strands: list[Strand], positions: Integers, slots: Integers, differs: Mask
) -> None:
    section, names = context.section, [quoted(strand.channel.heading) for strand in strands]
    is_pollutant = strands[0].channel.parameter in context.vocabulary.pollutants
    if differs.any():
        remedy = (
            "请删去错误的行，或补上排放口编号和秒"
            if len(names) == 1
            else "请用列映射忽略其中不用的列"
        )
        description = f"{'与'.join(names)}在同一时间有不同的数值或标记；{remedy}"
        clashing = positions[np.isin(slots, slots[differs])]
        context.receipt.error("CONFLICTING_VALUES", description, section.rows[clashing] + 1)
    elif len(strands) == 1 and is_pollutant and np.bincount(slots).max() > 1:
        repeats = np.delete(positions, np.unique(slots, return_index=True)[1])
        context.receipt.note("ROWS_REPEATED", "与前面的行重复，只计一次", section.rows[repeats] + 1)


def _with_limits(strands: list[Strand]) -> Channel:
    """The first one's channel, with the limits that the file states for any of them."""
    stated = (s.limits[s.positions] for s in strands if s.limits is not None)
    limits = {limit for own in stated for limit in own[~np.isnan(own)].tolist()}
    channel, lowest = strands[0].channel, tuple(sorted(limits)[:_LIMITS_KEPT])
    return replace(channel, stated_limits=lowest) if lowest else channel


def _sharing_stops(channels: list[Channel]) -> list[Channel]:
    """A source stops as a whole: 停运 written across a row stands for its empty cells too."""
    if not channels:
        return channels
    stopped = np.any([channel.states == marks.STOPPED for channel in channels], axis=0)
    if not any((stopped & (channel.states == marks.MISSING)).any() for channel in channels):
        return channels
    stopped &= ~np.any([(c.states == marks.VALID) & (c.values > 0) for c in channels], axis=0)
    return [
        replace(c, states=np.where(stopped & (c.states == marks.MISSING), marks.STOPPED, c.states))
        for c in channels
    ]


def _describe(context: Context, timeline: Timeline, strands: list[Strand]) -> None:
    times = timeline.times[timeline.times != ABSENT]
    first, last = (time_label(from_unix(int(moment))) for moment in (times.min(), times.max()))
    channels = [strand.channel for strand in strands]
    meanings = "，".join(dict.fromkeys(map(_meaning, channels)))
    kind = interval_title(timeline.interval_minutes)
    context.receipt.note("TABLE_READ", f"{kind} {len(times)} 行，{first} 至 {last}：{meanings}")
    for oxygen in (channel.values for channel in channels if channel.parameter == OXYGEN):
        if (oxygen > 0).any() and not (oxygen > OXYGEN_AS_FRACTION).any():
            description = f"氧含量都不到 {OXYGEN_AS_FRACTION} %，像是按小数填写的；9.8 % 应写作 9.8"
            context.receipt.warn("OXYGEN_AS_FRACTION", description)


def _meaning(channel: Channel) -> str:
    basis = "（折算值）" if channel.corrected else ""
    return f"{quoted(channel.heading, 40)}→ {channel.parameter}{basis} {channel.unit}".strip()

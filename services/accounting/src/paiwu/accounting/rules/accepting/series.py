"""Checks a batch's readings and cuts them into blocks."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.arrays import Integers, Mask
from paiwu.accounting.rules.history import Point
from paiwu.accounting.rules.readings.blocks import (
    ABSENT,
    DAY,
    FLOW,
    HOUR,
    INSTANT,
    INVALID,
    OXYGEN,
    Block,
    Channel,
    Place,
    is_valid,
    overlaid,
)
from paiwu.api.accounting.v1.records_pb2 import Column, Series
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.numbers import plain
from paiwu.common.periods import BEIJING_SECONDS, YEARS, from_unix, time_label, unix_seconds
from paiwu.common.texts import as_line
from paiwu.intake.receipt import place

_INTERVALS = {INSTANT, HOUR, DAY} | {n for n in range(1, 31) if 60 % n == 0}
_TIMES = range(*(unix_seconds(datetime(year, 1, 1)) for year in (YEARS.start, YEARS.stop)))
_LARGEST = {"ph": 14.0, OXYGEN.parameter: 100.0}
_ABSURD = 1e15
MAX_BLOCKS = 5000
MAX_COLUMNS = 200


@dataclass(frozen=True)
class Sent:
    """One series, checked, with where it came from."""

    point: Point
    minutes: int
    block: Block
    source: str
    rows: Integers | None  # of its file, for each time

    def where(self, chosen: Mask) -> str:
        if self.rows is not None:
            return place(self.source, np.unique(self.rows[chosen]))
        first, count = time_label(from_unix(int(self.block.times[chosen][0]))), int(chosen.sum())
        return f"{self.source} {first}" + f" 等 {count} 个时段" * (count > 1)


def checked_series(given: Sequence[Series], names: Names, problems: Problems) -> Iterator[Sent]:
    for index, series in enumerate(given):
        source = as_line(series.file_name[:200]) or f"records.series[{index}]"
        with problems.at(source):
            of_a_furnace = {bool(names.figure(c.parameter)) for c in series.columns} == {True}
            point = (names.furnace if of_a_furnace else names.point)(series.outlet)
            block = _block(series, point, names)
            rows = np.asarray(series.rows, np.int64) if series.rows else None
            sent = Sent(point, series.interval_minutes, block, source, rows)
            _check_times(sent, problems)
            _check_values(sent, names, problems)
            if block.count:
                yield sent


def in_places(sents: Sequence[Sent], problems: Problems) -> dict[Place, Block]:
    """One block for each place. Within a batch, a time has one value."""
    parts: dict[Place, list[Block]] = defaultdict(list)
    for sent in sents:
        for month, block in _ordered(sent, problems).by_month():
            parts[Place(month, sent.point.code, sent.minutes)].append(block)
        if len(parts) > MAX_BLOCKS:
            message = f"一批最多 {MAX_BLOCKS} 个排放口·月的数据，请拆分后分别提交"
            problems.add("TOO_LARGE", "records.series", message)
            return {}
    blocks = {where: overlaid(own) for where, own in parts.items()}
    if several := {where: blocks[where] for where, own in parts.items() if len(own) > 1}:
        report_clashes(sents, several, "DUPLICATE_TIME", "本批另一处的", problems)
    return blocks


def report_clashes(
    sents: Sequence[Sent], held: Mapping[Place, Block], reason: str, whose: str, problems: Problems
) -> None:
    for sent in sents:
        own = [
            b
            for at, b in held.items()
            if (at.outlet, at.minutes) == (sent.point.code, sent.minutes)
        ]
        if own:
            _report(sent, overlaid(own).shaped_like(sent.block), reason, whose, problems)


def _report(sent: Sent, other: Block, reason: str, whose: str, problems: Problems) -> None:
    block, pollutants = sent.block, sent.point.revision.vocabulary.pollutants
    for row, clashing in enumerate(block.clashes(other)):
        if clashing.any():
            first = int(np.argmax(clashing))
            values = (b.values[row, first] for b in (block, other))
            new, old = ("无数值" if np.isnan(value) else plain(value) for value in values)
            time = time_label(from_unix(int(block.times[first])))
            differs = f"为 {new}，与{whose} {old} 不同" if new != old else f"的标记与{whose}不同"
            remedy = "；如属更正，请填写更正理由" * (reason == "CONFLICT")
            name = pollutants.title(block.channels[row].parameter)
            problems.add(
                reason, sent.where(clashing), f"{sent.point.code} {time} {name} {differs}{remedy}"
            )


def _ordered(sent: Sent, problems: Problems) -> Block:
    block = sent.block
    if (np.diff(block.times) > 0).all():
        return block
    whole = overlaid([block, block.at(slice(0))])
    _report(sent, whole.shaped_like(block), "DUPLICATE_TIME", "同一时间另一行的", problems)
    return whole


def _block(series: Series, point: Point, names: Names) -> Block:
    count = len(series.start_times)
    if series.interval_minutes not in _INTERVALS:
        raise BadValueError(
            "BAD_INTERVAL", "interval_minutes 应为 0、60、1440，或 1 至 30 中能整除 60 的数"
        )
    if len(series.columns) > MAX_COLUMNS:
        raise BadValueError("TOO_LARGE", f"最多 {MAX_COLUMNS} 列")
    lengths = [len(series.rows) or count]
    lengths += [n for c in series.columns for n in (len(c.values), len(c.states) or count)]
    if set(lengths) != {count}:
        raise BadValueError("LENGTH_MISMATCH", f"各列的长度应与 start_times 相同（{count}）")
    channels = [_channel(column, point, names) for column in series.columns]
    if len(set(channels)) < len(channels):
        raise BadValueError("DUPLICATE_COLUMN", "同一监测因子出现了两列")
    block = Block.blank(np.asarray(series.start_times, np.int64), channels)
    for row, column in enumerate(series.columns):
        block.values[row] = np.asarray(column.values)
        block.states[row] = ~np.isnan(block.values[row])  # VALID where there is a value
        if column.states:
            states = np.asarray(column.states)
            if states.min() < ABSENT or states.max() > INVALID:
                raise BadValueError("BAD_STATE", f"{quoted(column.parameter)}有无法识别的状态")
            np.copyto(block.states[row], states, "unsafe", states != ABSENT)
    return block


def _channel(column: Column, point: Point, names: Names) -> Channel:
    name, words = column.parameter, names.vocabulary
    gauge = name if name in words.pollutants or name in words.gauges else words.gauges.find(name)
    is_gauge = gauge in (FLOW.parameter, OXYGEN.parameter, *words.furnace_figures)
    if column.corrected and (is_gauge or point.medium == "water"):
        raise BadValueError("NOT_CORRECTABLE", f"{quoted(column.parameter)}没有折算值")
    key = gauge if gauge and is_gauge else names.pollutant(column.parameter, point)[0]
    return Channel(key, column.corrected)


def _check_times(sent: Sent, problems: Problems) -> None:
    times = sent.block.times
    if len(times) and not (int(times.min()) in _TIMES and int(times.max()) in _TIMES):
        message = f"start_times 应为 {YEARS[0]} 至 {YEARS[-1]} 年之间的 Unix 时间，以秒计"
        raise BadValueError("BAD_TIME", message)
    if sent.minutes and (astray := (times + BEIJING_SECONDS) % (60 * sent.minutes) != 0).any():
        message = f"时段的起点没有与北京时间的 {sent.minutes} 分钟间隔对齐"
        problems.add("MISALIGNED_TIME", sent.where(astray), message)


def _check_values(sent: Sent, names: Names, problems: Problems) -> None:
    """Interpretation 10: a value that cannot be is kept, and marked invalid."""
    block = sent.block
    largest = np.array([_LARGEST.get(c.parameter, _ABSURD) for c in block.channels])
    possible = (block.values >= 0) & (block.values <= largest[:, None])
    impossible = is_valid(block.states) & ~possible
    block.values[np.isinf(block.values)] = np.nan
    for row in np.flatnonzero(impossible.any(axis=1)):
        name = names.vocabulary.pollutants.title(block.channels[row].parameter)
        message = f"{sent.point.code} {name} 为负数、超出可能的范围或没有数值，按无效数据保存"
        problems.warn("IMPOSSIBLE_VALUE", sent.where(impossible[row]), message)
        block.states[row, impossible[row]] = INVALID

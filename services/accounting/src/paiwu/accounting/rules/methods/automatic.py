"""The automatic method: valid means, and what stands in for the others."""

from dataclasses import dataclass, replace
from decimal import Decimal
from math import isnan, nan

import numpy as np

from paiwu.accounting.rules.arrays import Floats, Integers, known
from paiwu.accounting.rules.history import IMPLAUSIBLE_TIMES
from paiwu.accounting.rules.methods.account import Account, Case, Rejection, days_of
from paiwu.accounting.rules.methods.manual import measured_rates
from paiwu.accounting.rules.outlet import EXCUSED_EVENT
from paiwu.accounting.rules.readings.substitution import Gaps
from paiwu.accounting.rules.readings.tracks import TONNES_A_STEP
from paiwu.accounting.rules.samples import mean
from paiwu.api.accounting.v1.accounting_service_pb2 import MEASUREMENT_AUTOMATIC
from paiwu.common.figures import Figure, calculate, recorded, total, unknown
from paiwu.common.numbers import as_decimal, rounded_apart
from paiwu.common.periods import Period, add_months, from_unix, time_label
from paiwu.rulebooks.accounting import Threshold

_GAPS_LISTED = 24


@dataclass(frozen=True)
class _Filled:
    """The gaps that touch a quarter, with each one's window and the mass of each of its steps."""

    gaps: Gaps
    windows: Integers
    masses: Floats
    rules: tuple[Threshold, ...]


def automatic(case: Case) -> Account | Rejection:
    if rejection := _unusable(case):
        return rejection
    track, step = case.track, case.outlet.step
    steps = track.steps(case.quarter)
    measured = known(track.mass[steps]) * track.due[steps]
    substitutes = np.zeros(len(measured))
    filled = _filled(case, track.gaps)
    substitutes[track.invalid[steps]] = filled.gaps.spread(filled.masses, steps)
    excuses = _excuse(case, substitutes)
    masses = measured + known(substitutes)

    def daily(values: Floats) -> Floats:
        sums: Floats = values.reshape(-1, 24 // step).sum(axis=1)
        return sums

    def working(days: Period) -> Figure:
        own = days_of(days, case.quarter)
        lacking = substitutes[own.start * 24 // step : own.stop * 24 // step]
        parts = [_measured(case, days), *_substituted(case, days, lacking, filled, excuses)]
        return total("实测与补遗之和", "t", case.rules.automatic, parts)

    abnormal = None
    if case.outlet.events:
        shares = case.outlet.abnormal[case.outlet.frame.steps(case.quarter)]
        abnormal = daily(masses * shares.reshape(-1, step).mean(axis=1))
    unfilled = np.isnan(daily(substitutes))
    return Account(
        "automatic", daily(masses), unfilled, working, daily(known(substitutes)), abnormal
    )


def capture_rate(case: Case) -> float | None:
    if not case.track.is_monitored(case.quarter):
        return None
    valid, due = case.track.capture(case.quarter)
    return valid / due if due else None


def _unusable(case: Case) -> Rejection | None:
    track, quarter = case.track, case.quarter
    whose = f"{case.title} {quarter.label} 的"
    if not track.is_monitored(quarter):
        return Rejection("没有自动监测记录", (f"{whose}自动监测数据",) * case.must_be_automatic)
    if lacks := _never_reported(case):
        reason = f"自动监测数据只有浓度或折算浓度，没有{lacks}"
        return Rejection(reason, (f"{whose}{lacks}（{reason}）",), final=case.must_be_automatic)
    valid, due = track.capture(quarter)
    floor = case.outlet.data_rules.capture_floor.value
    if case.rules.cutoff and 100 * valid < floor * due:
        reason = (
            f"季度有效数据捕集率 {rounded_apart(100 * valid / due, floor)} %（{valid}/{due} 小时）"
            f"不到 {floor} %，不能作为核算依据（{case.rules.cutoff}）"
        )
        return Rejection(reason, (f"{whose}有效自动监测数据（{reason}）",))
    return None


def _never_reported(case: Case) -> str:
    """What the data leaves out altogether, which is not the same as a monitor that failed."""
    track, frame = case.track, case.outlet.frame
    sets = [(track.means, track.steps(case.quarter))]
    sets += [(track.days, frame.steps(case.quarter, 24))] if track.days else []
    own = (m.measured[steps][m.measurements[steps] == MEASUREMENT_AUTOMATIC] for m, steps in sets)
    measured = any(not np.isnan(values).all() for values in own)
    if not measured and all(np.isnan(means.corrected[steps]).all() for means, steps in sets):
        return ""
    lacks = {"实测浓度": not measured, "流量": not track.has_flow(case.quarter)}
    return "和".join(name for name, lacking in lacks.items() if lacking)


def _filled(case: Case, all_gaps: Gaps) -> _Filled:
    """HJ 75's window goes by the quarter's capture rate and the gap's full length."""
    gaps, book = all_gaps.touching(case.track.steps(case.quarter)), case.outlet.data_rules
    valid, due = case.track.capture(case.quarter)
    rules: tuple[Threshold, ...]
    if case.outlet.is_water:
        rules = (book.day_window,)
    elif 100 * valid < book.good_capture.value * due:
        rules = (book.poor_capture_window,)
    else:
        rules = (book.short_gap_window, book.long_gap_window)
    is_short = gaps.are_short(case.track.supplied, int(book.short_gap.value), case.outlet.frame)
    windows = np.where(is_short, int(rules[0].value), int(rules[-1].value))
    return _Filled(gaps, windows, gaps.largest(windows, case.outlet.frame), rules)


def _excuse(case: Case, substitutes: Floats) -> list[tuple[slice, Figure]]:
    """Fill in the outages that were not the plant's fault; return each one's mass for a step."""
    track, outlet, steps = case.track, case.outlet, case.track.steps(case.quarter)
    excused = track.excused[steps]
    if not excused.any():
        return []
    usual = _filled(case, Gaps.of(track.mass, track.excused))
    substitutes[excused] = usual.gaps.spread(usual.masses, steps)
    excuses = []
    for spell in outlet.spells([EXCUSED_EVENT]):
        touched = outlet.touched([spell])
        samples = [
            s for s in outlet.samples.get(case.pollutant, ()) if spell[0] <= s.time < spell[1]
        ]
        if case.rules.excuse and (touched[steps] & excused).any():
            rate = mean(measured_rates(outlet, samples))
            figure = _previous_means(case) if isnan(rate) else _by_hand(case, rate)
            if figure and figure.value is not None:
                substitutes[touched[steps] & excused] = float(figure.value)
                first, last = np.flatnonzero(touched)[[0, -1]]
                excuses.append(
                    (slice(first, last + 1), replace(figure, clause=case.rules.excuse.clause))
                )
    return excuses


def _each(case: Case) -> str:
    return "t/d" if case.outlet.is_water else "t/h"


def _by_hand(case: Case, rate: float) -> Figure:
    tonnes = as_decimal(rate * TONNES_A_STEP[case.outlet.step])
    return Figure(
        "免责时段的排放量", tonnes, _each(case), formula="期间手工监测的浓度 × 流量的均值"
    )


def _previous_means(case: Case) -> Figure | None:
    """Those of steady running in the reporting period before this one."""
    assert case.rules.excuse
    track, outlet, months = case.track, case.outlet, case.rules.excuse.months
    end = add_months(case.quarter.start, -((case.quarter.start.month - 1) % months))
    period = Period(add_months(end, -months), end)
    steps = track.steps(period)
    steady = ~outlet.touched(outlet.abnormal_spells)[steps]
    steady &= ~np.isnan(track.means.measured[steps] * track.means.flow[steps])
    if not steady.any():
        return None
    unit = "mg/L" if outlet.is_water else "mg/m³"
    inputs = [
        recorded(
            f"{period.label} 稳定运行的浓度均值", track.means.measured[steps][steady].mean(), unit
        ),
        recorded(f"{period.label} 平均流量", track.means.flow[steps][steady].mean(), "m³/h"),
    ]
    scale = as_decimal(TONNES_A_STEP[outlet.step])
    formula = "上一申报期间的浓度均值 × 平均流量"
    return calculate(
        "免责时段的排放量", _each(case), "", formula, inputs, lambda c, q: c * q * scale
    )


def _measured(case: Case, days: Period) -> Figure:
    track, outlet, steps = case.track, case.outlet, case.track.steps(days)
    valid = track.due[steps] & ~np.isnan(track.mass[steps])
    tonnes = float(track.mass[steps][valid].sum())
    volume = float(track.means.flow[steps][valid].sum()) * outlet.step
    water = outlet.is_water
    weighted = tonnes * (1e6 if water else 1e9) / volume if volume else nan
    inputs = [
        recorded("有效数据", int(np.count_nonzero(valid)), "d" if water else "h"),
        recorded("同期排水量" if water else "同期排气量", volume, "m³"),
    ]
    if volume:
        inputs.append(recorded("按流量加权的实测浓度", weighted, "mg/L" if water else "mg/m³"))
    if water:
        share = outlet.data_rules.valid_share_of_day
        inputs.append(share.figure(share.title, share.value, share.unit))
    formula = "Σ 日均浓度 × 日排水量 × 10⁻⁶" if water else "Σ 小时实测浓度 × 小时排气量 × 10⁻⁹"
    return Figure(
        "实测排放量",
        as_decimal(tonnes),
        "t",
        case.rules.automatic,
        formula=formula,
        inputs=tuple(inputs),
        caveats=tuple(_doubts(case, days)),
    )


def _doubts(case: Case, days: Period) -> list[str]:
    track, outlet, steps = case.track, case.outlet, case.track.steps(days)
    each, doubts = "天" if outlet.is_water else "小时", []
    if replaced := sum(steps.start <= step < steps.stop for step in track.replaced):
        doubts.append(f"{case.title}有 {replaced} {each}以执法或手工监测结果为准（解释 16）")
    if outlet.events and (hours := outlet.flowing_while_stopped(days)):
        doubts.append(f"{outlet.code} 申报停运期间有 {hours} 小时监测到流量，未计入排放量，请核实")
    if high := np.count_nonzero(
        track.mass[steps] > case.point.implausible_rate(case.pollutant) * outlet.step
    ):
        rate = f"年许可排放量平均速率的 {IMPLAUSIBLE_TIMES} 倍"
        doubts.append(f"{case.title}有 {high} {each}的排放速率超过{rate}，请核实")
    valid, due = track.capture(case.quarter)
    if 100 * valid < (floor := outlet.data_rules.capture_floor.value) * due:
        doubts.append(f"{case.title} {case.quarter.label} 的有效数据不到 {floor} %，其余均为补遗")
    return doubts


def _substituted(
    case: Case,
    days: Period,
    substitutes: Floats,
    filled: _Filled,
    excuses: list[tuple[slice, Figure]],
) -> list[Figure]:
    track, steps, parts = case.track, case.track.steps(days), []
    cited = [rule.figure(rule.title, rule.value, rule.unit) for rule in filled.rules]
    if (invalid := track.invalid[steps]).any():
        valid, due = track.capture(case.quarter)
        rate = recorded(f"{case.quarter.label} 有效数据捕集率", 100 * valid / due, "%")
        inputs = [rate, *cited, *([] if case.brief else _gaps(case, steps, filled))]
        formula = "每个无效时段取其前窗口内最大的有效排放量（解释 11、13）"
        parts.append(_lacking(case, "补遗排放量", substitutes[invalid], formula, inputs))
    if (excused := track.excused[steps]).any():
        inputs = [f for own, f in excuses if own.start < steps.stop and steps.start < own.stop]
        formula = "主管部门认定缺失不是排污单位的责任；没有手工监测结果和上期均值的，照常补遗"
        parts.append(
            _lacking(case, "免责时段的排放量", substitutes[excused], formula, inputs or cited)
        )
    return parts


def _lacking(case: Case, title: str, masses: Floats, formula: str, inputs: list[Figure]) -> Figure:
    count = recorded("缺失或无效的时间", len(masses), "d" if case.outlet.is_water else "h")
    if isnan(tonnes := float(masses.sum())):
        return unknown(title, "t", f"{case.title}可供补遗的有效自动监测数据（实测浓度和流量）")
    return Figure(title, as_decimal(tonnes), "t", formula=formula, inputs=(count, *inputs))


def _gaps(case: Case, steps: slice, filled: _Filled) -> list[Figure]:
    """The longest of those that touch `steps`, in order of time."""
    gaps, outlet = filled.gaps, case.outlet
    own = np.flatnonzero((gaps.ends > steps.start) & (gaps.starts < steps.stop))
    supplied = case.track.supplied
    starts = np.maximum(gaps.starts, min(supplied.start, steps.start))
    ends = np.minimum(gaps.ends, max(supplied.stop, steps.stop))
    longest = np.argsort(starts[own] - ends[own], kind="stable")[:_GAPS_LISTED]
    each, figures = "天" if outlet.is_water else "小时", []
    for n in sorted(own[longest].tolist()):
        start = from_unix(outlet.frame.start_time + int(starts[n]) * 3600 * outlet.step)
        title = f"{time_label(start)} 起缺失 {ends[n] - starts[n]} {each}"
        value = None if isnan(filled.masses[n]) else as_decimal(filled.masses[n])
        formula = f"{filled.windows[n]} 个有效{each}中的最大值"
        figures.append(Figure(title, value, _each(case), formula=formula))
    if len(own) > _GAPS_LISTED:
        figures.append(Figure("未列出的较短缺失", Decimal(len(own) - _GAPS_LISTED), "段"))
    return figures

"""Concentrations against their limits, and masses adding up against the permitted quantity."""

from collections.abc import Iterator
from itertools import accumulate

import numpy as np

from paiwu.common.periods import Period, midnight, unix_seconds
from paiwu.reporting.rules import labels
from paiwu.reporting.rules.document import Chart, Role, Trace
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.readings import CONCENTRATIONS, Readings, label_of, series_during
from paiwu.reporting.rules.sources.findings import exceedances_at
from paiwu.reporting.rules.sources.masses import annual_limit

Points = tuple[tuple[str, float | None], ...]
_DAY_SECONDS = 86400
_MOST_DOTS = 400


def concentrations(dossier: Dossier) -> Iterator[Chart]:
    period = dossier.period
    judged = (c.limit for c in dossier.assessment.conditions if c.judged_count)
    keys = dict.fromkeys((x.outlet, x.pollutant) for x in judged if x.kind in CONCENTRATIONS)
    for outlet, pollutant in sorted(keys, key=lambda key: key[0]):
        series = series_during(dossier, outlet, pollutant, period)
        values = [
            trace for readings in series for trace in _values(period, readings, pollutant == "ph")
        ]
        if values:
            traces = [
                *values,
                *_limits(dossier, outlet, pollutant),
                *_marks(dossier, outlet, pollutant, series),
            ]
            title = f"{dossier.outlet_label(outlet)} {dossier.title(pollutant)} 监测值与许可限值"
            yield _chart(title, dossier.unit(outlet, pollutant), period, traces)


def cumulative(dossier: Dossier) -> Iterator[Chart]:
    """From the start of the year, whatever the report's period."""
    span = dossier.year_so_far
    for whole in (mass for mass in dossier.accounted if mass.outlet in ("air", "water")):
        masses = [dossier.emission(whole.outlet, whole.pollutant, m) for m in span.months()]
        sums = accumulate((mass.known_tonnes if mass else 0.0 for mass in masses), initial=0.0)
        days = [span.start, *(month.end for month in span.months())]
        points = tuple(zip(map(str, days), sums, strict=True))
        complete = all(mass and mass.HasField("tonnes") for mass in masses)
        limit = annual_limit(dossier, whole).number
        if limit is None or not points[-1][1]:
            continue
        traces = [
            Trace("value", "累计排放量" if complete else "累计排放量中已能确定的部分", points),
            Trace("limit", "年许可排放量", ((str(span.start), limit), (str(span.end), limit))),
            Trace("exceeded", "已超过", tuple(point for point in points if point[1] > limit)),
        ]
        title = f"全厂{labels.MEDIA[whole.outlet]}{dossier.title(whole.pollutant)} 年内累计排放量"
        yield _chart(title, "t", span, traces)


def _chart(title: str, unit: str, period: Period, traces: list[Trace]) -> Chart:
    drawn = tuple(trace for trace in traces if trace.points)
    return Chart(title, unit, str(period.start), str(period.end), drawn)


def _values(period: Period, readings: Readings, two_sided: bool) -> Iterator[Trace]:
    known = ~np.isnan(readings.compared)
    times, values = readings.times[known], readings.compared[known]
    if not len(times):
        return
    if not readings.hours and len(times) <= _MOST_DOTS:
        dots = zip(map(label_of, times), map(_short, values), strict=True)
        yield Trace("sample", "单次测定值", tuple(dots))
        return
    # A year of hours would be a blot, so each day is drawn by its mean and its peak.
    days = (times - unix_seconds(midnight(period.start))) // _DAY_SECONDS
    counts = np.bincount(days, minlength=period.day_count)
    peaks = np.full(period.day_count, -np.inf)
    np.maximum.at(peaks, days, values)
    means = np.bincount(days, values, period.day_count) / np.maximum(counts, 1)
    if two_sided:  # A mean of pH means nothing.
        means = np.full(period.day_count, np.inf)
        np.minimum.at(means, days, values)
    lines: list[tuple[Role, str, np.ndarray]] = [
        ("peak", "当日最大值", peaks),
        ("value", "当日最小值" if two_sided else "日均值", means),
    ]
    if readings.hours == 24:  # Daily means have no peak.
        del lines[0]
    for role, title, line in lines:
        points = (
            (f"{day.start} 12:00", _short(value) if count else None)
            for day, value, count in zip(period.days(), line, counts, strict=True)
        )
        yield Trace(role, title, tuple(points))


def _limits(dossier: Dossier, outlet: str, pollutant: str) -> Iterator[Trace]:
    for kind in (*CONCENTRATIONS, "minimum"):
        points: Points = ()
        for days, limit in dossier.limits(outlet, pollutant, kind):
            if limit.value and (part := days.overlap(dossier.period)):
                start, end, value = str(part.start), str(part.end), float(limit.value)
                points += ((start, value), (end, value), (end, None))
        title = labels.LIMIT_KINDS[kind] + "限值" * (kind not in ("minimum", "maximum"))
        is_second = kind == "daily" and dossier.limits(outlet, pollutant, "hourly")
        yield Trace("daily_limit" if is_second else "limit", title, points)


def _marks(dossier: Dossier, outlet: str, pollutant: str, series: list[Readings]) -> list[Trace]:
    over = [one for one in exceedances_at(dossier, outlet, pollutant) if one.kind != "rate"]
    exceeded = tuple((f.start if len(f.start) > 10 else f"{f.start} 12:00", f.value) for f in over)
    # A peak above the line with no mark would look like a missed exceedance.
    exempts = any(c.exempt_count for c in dossier.conditions(outlet, pollutant, "hourly"))
    above = {
        label_of(time): _short(value)
        for one in series
        if exempts
        for time, value in zip(one.times[one.over], one.compared[one.over], strict=True)
    }
    marked = dict(exceeded)
    exempt = tuple(point for point in above.items() if point[0] not in marked)
    return [Trace("exceeded", "超标", exceeded), Trace("exempt", "豁免", exempt)]


def _short(value: float) -> float:
    return float(f"{value:.4g}")

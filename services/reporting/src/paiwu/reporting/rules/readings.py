"""Valid readings beside their limits, for charts, short spells and the tax.

Verdicts are never taken from here: they are the assessment's.
"""

from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from paiwu.api.accounting.v1.accounting_service_pb2 import MEASUREMENT_AUTOMATIC, Values
from paiwu.api.limits.v1.terms_pb2 import Correction
from paiwu.common.corrections import gas_factors, takes_filed_value
from paiwu.common.numbers import TOLERANCE
from paiwu.common.periods import Period, from_unix, midnight, time_label, unix_seconds
from paiwu.reporting.rules.dossier import Dossier

Floats = NDArray[np.float64]
CONCENTRATIONS = ("hourly", "daily", "sample_mean", "maximum")
_TONNES_A_CUBIC_METRE = {"mg/m³": 1e-9, "mg/L": 1e-6}


@dataclass(frozen=True)
class Readings:
    times: NDArray[np.int64]
    measured: Floats
    compared: Floats  # on the limit's basis; NaN where that cannot be had
    limits: Floats  # NaN where there is none
    flow: Floats
    automatic: NDArray[np.bool_]
    detected: NDArray[np.bool_]
    hours: int  # that each covers; 0 for single samples
    scale: float  # tonnes in a cubic metre at a concentration of one; NaN if it is not a mass

    def __len__(self) -> int:
        return len(self.times)

    def between(self, start: datetime, end: datetime) -> "Readings":
        """Those that touch the span."""
        ends = self.times + max(self.hours * 3600, 1)
        keep = (ends > unix_seconds(start)) & (self.times < unix_seconds(end))
        columns = (item for item in vars(self).items() if isinstance(item[1], np.ndarray))
        return replace(self, **{name: column[keep] for name, column in columns})

    @property
    def known(self) -> Floats:
        return self.compared[~np.isnan(self.compared)]

    @property
    def over(self) -> NDArray[np.bool_]:
        return (self.compared > self.limits * (1 + TOLERANCE)) & self.detected

    @property
    def tonnes(self) -> float | None:
        total = float(np.sum(self.measured * self.flow)) * self.hours * self.scale
        return total if len(self) and self.hours and not np.isnan(total) else None


def series_of(dossier: Dossier, outlet: str, pollutant: str) -> list[Readings]:
    """Hourly means, daily means and single samples: those of the three that there are."""
    found = dossier.measured(outlet, pollutant)
    kinds = ("daily", *CONCENTRATIONS) if dossier.medium(outlet) == "water" else CONCENTRATIONS
    series = []
    for values, hours in [(found.hours, 1), (found.days, 24), (found.samples, 0)]:
        if values.start_times:
            order = ("daily", *kinds) if hours == 24 else kinds
            series.append(_readings(dossier, (outlet, pollutant), values, hours, order))
    return series


def series_during(dossier: Dossier, outlet: str, pollutant: str, period: Period) -> list[Readings]:
    """Those that have a reading in `period`, cut to it."""
    parts = (
        whole.between(midnight(period.start), midnight(period.end))
        for whole in series_of(dossier, outlet, pollutant)
    )
    return [part for part in parts if len(part)]


def label_of(time: np.int64) -> str:
    """One of a series' times, as a finding gives its start."""
    return time_label(from_unix(int(time)))


def _readings(
    dossier: Dossier, key: tuple[str, str], values: Values, hours: int, kinds: tuple[str, ...]
) -> Readings:
    times = np.array(values.start_times, np.int64)
    measured, own, oxygen, flow = (
        np.array(column, float) if column else np.full(len(times), np.nan)
        for column in (values.measured, values.corrected, values.oxygen, values.flow)
    )
    compared, limits = measured.copy(), np.full(len(times), np.nan)
    # The preferred kind is written last.
    for days, limit in dossier.limits(*key, *reversed(dict.fromkeys(kinds))):
        start, end = (unix_seconds(midnight(day)) for day in (days.start, days.end))
        held = (times >= start) & (times < end)
        limits[held] = float(limit.value or "nan")
        compared[held] = _corrected(limit.correction, measured, own, oxygen, flow)[held]
    automatic = np.array(values.measurements or [0] * len(times)) == MEASUREMENT_AUTOMATIC
    detected = ~np.array(values.below_detection or [False] * len(times), bool)
    scale = _TONNES_A_CUBIC_METRE.get(dossier.unit(*key), np.nan)
    return Readings(times, measured, compared, limits, flow, automatic, detected, hours, scale)


def _corrected(
    rule: Correction, measured: Floats, own: Floats, oxygen: Floats, flow: Floats
) -> Floats:
    """Wastewater is shown as measured."""
    if (factors := gas_factors(rule, oxygen, flow)) is None:
        return measured
    computed = measured * factors
    return np.where(takes_filed_value(computed, measured, oxygen), own, computed)

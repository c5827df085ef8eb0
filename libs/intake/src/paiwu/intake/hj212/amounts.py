"""Cou, a period's volume or mass, against its mean: the only sign of a unit that a frame gives."""

from collections.abc import Mapping, Sequence

from paiwu.intake.hj212.content import last_place, number
from paiwu.intake.hj212.extremes import broken_extremes
from paiwu.intake.hj212.factors import Unit

# Cou follows a weighted mean and Avg is a plain one. The nearest two units differ 3.6 times.
_TOLERANCE = 0.2
_LARGEST_DUCT_M2 = 300
_LARGEST_GAS_FLOW_M3_S = 3000


def fitting(units: Sequence[Unit], texts: Mapping[str, str], extent: float) -> list[Unit] | None:
    """The units under which Cou is Avg × extent (s or m³); None if the figures cannot tell."""
    if "cou" not in texts:
        return None
    mean, amount = number(texts.get("avg", "")), number(texts["cou"])
    # Loggers without a flow meter send a Cou of 0.
    if not (amount > 0 and extent > 0 and units[0].amount):
        return None
    rounding = last_place(texts["cou"]) / 2
    if extremes := broken_extremes(texts):  # Avg is wrong, so Min and Max speak for it.
        scales = ((unit, extent * unit.amount) for unit in units)
        return [unit for unit, n in scales if extremes.admit(amount / n, rounding / n)]
    if not mean > 0:
        return None
    spread = mean * _TOLERANCE + last_place(texts["avg"]) / 2
    return [
        unit
        for unit in units
        if abs(amount - mean * extent * unit.amount) <= spread * extent * unit.amount + rounding
    ]


def exceeds_any_stack(m3_per_second: float, velocity: float) -> bool:
    too_wide = velocity > 0.5 and m3_per_second / velocity > _LARGEST_DUCT_M2
    return too_wide or m3_per_second > _LARGEST_GAS_FLOW_M3_S

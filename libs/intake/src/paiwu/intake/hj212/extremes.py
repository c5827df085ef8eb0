"""Min and Max, between which a period's mean must lie."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from paiwu.intake.hj212.content import last_place, number

_FLOAT_NOISE = 1e-4  # loggers sum an hour's readings in single precision


class Extremes(NamedTuple):
    """Widened by their rounding. One that was not sent is infinite."""

    low: float
    high: float

    def admit(self, value: float, rounding: float) -> bool:
        slack = rounding + abs(value) * _FLOAT_NOISE
        return self.low - slack <= value <= self.high + slack


def broken_extremes(texts: Mapping[str, str], basis: str = "") -> Extremes | None:
    """The Min and Max that the mean lies outside, if it does. `basis` is "zs" for corrected."""
    least, most = texts.get(basis + "min", ""), texts.get(basis + "max", "")
    if not (least or most):
        return None
    mean, low, high = number(texts.get(basis + "avg", "")), number(least), number(most)
    # A logger that keeps no extremes sends zeros.
    if math.isnan(mean) or low <= mean <= high or (high == 0 and not abs(low) > 0):
        return None
    least, most = (most, least) if low > high else (least, most)
    extremes = Extremes(_widened(least, -1), _widened(most, 1))
    return None if extremes.admit(mean, last_place(texts[basis + "avg"]) / 2) else extremes


def _widened(text: str, sign: int) -> float:
    value = number(text)
    return sign * math.inf if math.isnan(value) else value + sign * last_place(text) / 2

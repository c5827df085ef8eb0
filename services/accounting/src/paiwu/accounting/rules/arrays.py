"""Columns of numbers."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]
Codes = NDArray[np.uint8]  # values of an enum


def ratio(top: Floats, bottom: Floats | Integers) -> Floats:
    """NaN where there is nothing to divide by."""
    quotient: Floats = np.divide(top, bottom, out=np.full(top.shape, np.nan), where=bottom > 0)
    return quotient


def by_day(hourly: Floats | Mask) -> Floats:
    sums: Floats = hourly.reshape(-1, 24).sum(axis=1, dtype=np.float64)
    return sums


def known(values: Floats) -> Floats:
    """Zero in place of NaN."""
    return np.where(np.isnan(values), 0.0, values)

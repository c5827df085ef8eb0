"""Rows grouped by the texts of several columns, each text given by its index."""

import numpy as np

from paiwu.intake.model import Integers


def paired(first: Integers, second: Integers, count: int) -> tuple[list[tuple[int, int]], Integers]:
    """The pairs that occur, in order, and each row's index among them. `second` < `count`."""
    keys = first * count + second
    if keys.max(initial=0) > len(keys):
        present, codes = np.unique(keys, return_inverse=True)
    else:  # Counting is several times quicker than sorting.
        occurs = np.bincount(keys) > 0
        present, codes = np.flatnonzero(occurs), (np.cumsum(occurs) - 1).take(keys)
    return [divmod(key, count) for key in present.tolist()], codes

"""What stands in for invalid hours and days (interpretations 11 and 13)."""

from dataclasses import dataclass

import numpy as np

from paiwu.accounting.rules.arrays import Floats, Integers, Mask
from paiwu.accounting.rules.readings.frame import Frame, FrameTooNarrowError


@dataclass(frozen=True)
class Gaps:
    """Runs of invalid steps, each ended by a valid or a stopped one."""

    starts: Integers
    ends: Integers
    masses: Floats  # those of the valid steps, in order, and a NaN for a window that has none
    valid_before: Integers  # how many of them precede each gap

    @classmethod
    def of(cls, mass: Floats, invalid: Mask) -> "Gaps":
        edges = np.flatnonzero(np.diff(invalid, prepend=False, append=False))
        valid = np.flatnonzero(~np.isnan(mass))
        masses = np.append(mass[valid], np.nan)
        return cls(edges[::2], edges[1::2], masses, np.searchsorted(valid, edges[::2]))

    def touching(self, steps: slice) -> "Gaps":
        own = (self.ends > steps.start) & (self.starts < steps.stop)
        return Gaps(self.starts[own], self.ends[own], self.masses, self.valid_before[own])

    def are_short(self, supplied: slice, longest: int, frame: Frame) -> Mask:
        """Which are at most `longest` steps. Quarters not supplied add nothing to a gap."""
        lengths = np.minimum(self.ends, supplied.stop) - np.maximum(self.starts, supplied.start)
        short: Mask = lengths <= longest
        if (frame.more_before and (self.starts[short] < supplied.start).any()) or (
            frame.more_after and (self.ends[short] > supplied.stop).any()
        ):
            raise FrameTooNarrowError
        return short

    def largest(self, windows: Integers, frame: Frame) -> Floats:
        """For each gap, the largest mass in its window of valid steps; NaN if there are none."""
        if not len(windows):
            return np.zeros(0)
        has_earlier, count = self.valid_before > 0, len(self.masses) - 1
        firsts = np.where(has_earlier, self.valid_before - windows, 0)
        ends = np.where(has_earlier, self.valid_before, windows)
        if (frame.more_before and (self.valid_before < windows).any()) or (
            frame.more_after and (ends > count).any()
        ):
            raise FrameTooNarrowError
        edges = np.array([np.maximum(firsts, 0), np.minimum(ends, count)]).ravel("F")
        return np.maximum.reduceat(self.masses[: edges.max() + 1], edges)[::2]

    def spread(self, values: Floats, steps: slice) -> Floats:
        """Each gap's value on each of its steps within `steps`, in order."""
        lengths = np.minimum(self.ends, steps.stop) - np.maximum(self.starts, steps.start)
        return values.repeat(lengths)

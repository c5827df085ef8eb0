"""A whole column of times in the commonest spellings, without a Python step for each cell."""

import calendar
import re

import numpy as np

from paiwu.common.periods import YEARS
from paiwu.intake.cells.times import ABSENT, DAY_SECONDS
from paiwu.intake.grids.grid import Cells
from paiwu.intake.model import Integers, Mask

_SHAPES_TRIED = 8  # month, day and hour may each have one digit or two
_PLAIN = re.compile(
    r"(\d{4})(?:[-/.]|年)(\d\d?)(?:[-/.]|月)(\d\d?)(?:日)?"
    r"(?:[ T](\d\d?)(?::(\d\d)(?::(\d\d)(?:\.0{1,3})?)?(?:\+08:00)?|时(?:(\d\d)分)?)?)?".encode()
)
_MONTH_STARTS = np.array(
    [calendar.timegm((y, m, 1, 0, 0, 0)) // DAY_SECONDS for y in YEARS for m in range(1, 13)]
)


def plain_stamps(cells: Cells) -> tuple[Integers, Integers, Mask]:
    """Read every cell such as 2025-01-01 13:00 or 2025/1/1 at once.

    Gives the days, the seconds of the day, and which cells hold something else.
    """
    days, seconds = np.full((2, len(cells)), ABSENT)
    odd = cells.lengths > 0
    for _ in range(_SHAPES_TRIED):
        example = cells.text_at(int(odd.argmax())) if odd.any() else ""
        if not (shape := _PLAIN.fullmatch(example.encode())):
            break
        chosen = odd & (cells.lengths == shape.end())
        day, second, fits = _read_shape(cells if chosen.all() else cells[chosen], shape)
        if len(fits) == len(cells) and fits.all():
            return day, second, ~fits
        read = np.flatnonzero(chosen)[fits]
        days[read], seconds[read], odd[read] = day[fits], second[fits], False
        if not fits[:1].any():
            break
    return days, seconds, odd


def _read_shape(cells: Cells, shape: re.Match[bytes]) -> tuple[Integers, Integers, Mask]:
    """Read cells that have digits where the example `shape` has, and otherwise equal it."""
    fields = np.zeros((6, len(cells)), np.int16)
    fits = np.ones(len(cells), np.bool_)
    field_at = {  # Two groups are the minute: that after a colon, and that after 时.
        position: field
        for group, field in enumerate((0, 1, 2, 3, 4, 5, 4), 1)
        for position in range(*shape.span(group))
    }
    for position, byte in enumerate(cells.characters(shape.end())):
        if position in field_at:
            byte -= ord("0")
            fits &= byte < 10
            fields[field_at[position]] = fields[field_at[position]] * 10 + byte
        else:
            fits &= byte == shape[0][position]
    year, month, day, hour, minute, second = fields.astype(np.int32)
    months = (year - YEARS.start) * 12 + month - 1
    days = _MONTH_STARTS.take(months, mode="clip") + day - 1
    seconds = hour * 3600 + minute * 60 + second
    fits &= (months >= 0) & (month >= 1) & (month <= 12) & (day >= 1)
    fits &= days < _MONTH_STARTS.take(months + 1, mode="clip")
    fits &= (minute < 60) & (second < 60) & (seconds <= DAY_SECONDS)
    return days, seconds.astype(np.int64) if shape[4] else np.full(len(cells), ABSENT), fits

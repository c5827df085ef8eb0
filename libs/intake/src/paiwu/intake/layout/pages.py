"""A table that goes on under its header again is one table."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from paiwu.intake.grids.grid import joined
from paiwu.intake.layout.sections import Section


def with_pages_joined(sections: Iterable[Section]) -> Iterator[Section]:
    """The hours of one day must be seen together, to tell their ends from their starts."""
    for _, alike in groupby(sections, key=_all_but_its_rows):
        first, *others = alike
        yield _as_one([first, *others]) if others else first


def _all_but_its_rows(section: Section) -> object:
    headings = [(h.text, h.role, h.unit, h.point) for h in section.headings]
    lies_in_the_grid = section.columns is None and not section.part_of
    around = section.point, section.titles, section.bands, section.notes, section.detection_limits
    return headings, lies_in_the_grid, around


def _as_one(pages: Sequence[Section]) -> Section:
    first = pages[0]
    if first.columns is None and not first.part_of:
        return replace(first, rows=np.concatenate([page.rows for page in pages]))
    return replace(one_below_another(pages), part_of=None)


def one_below_another(parts: Sequence[Section]) -> Section:
    """Their columns are matched by their order."""
    columns = {
        same[0].index: joined([part.peek(h) for part, h in zip(parts, same, strict=True)])
        for same in zip(*(part.headings for part in parts), strict=True)
    }
    return replace(parts[0], rows=np.concatenate([part.rows for part in parts]), columns=columns)

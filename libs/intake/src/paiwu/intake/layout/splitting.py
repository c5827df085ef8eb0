"""Part a table that is really several: outlets side by side, or inlets mixed with outlets."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.labels import by_labels
from paiwu.intake.layout.pages import with_pages_joined
from paiwu.intake.layout.rearranging import rearranged
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.unlike_samples import tell_unlike_samples
from paiwu.intake.layout.words import OUTLET_CODE


def parted(sections: Iterable[Section], interpreter: Interpreter) -> Iterator[Section]:
    pages = (page for one in sections for page in rearranged(_with_side_notes(one), interpreter))
    for table in with_pages_joined(pages):
        for of_a_point in _by_point(table):
            tell_unlike_samples(of_a_point, interpreter)
            yield from by_labels(of_a_point, interpreter)


def _with_side_notes(section: Section) -> Section:
    """Words beside the header, over no column of their own, are a note on the table."""
    notes = [
        heading
        for heading in section.having(Role.UNKNOWN)
        if re.search("[:：，。]", heading.text)
        and not heading.across
        and set(section.distinct(heading)[0]) <= {"", heading.text}
    ]
    if not notes:
        return section
    used = section.used | {heading.index for heading in notes}
    headings = [replace(h, role=Role.IGNORED) if h in notes else h for h in section.headings]
    texts = [*section.notes, *(heading.text for heading in notes)]
    return replace(section, headings=headings, notes=texts, used=used)


def _by_point(section: Section) -> list[Section]:
    headings = _with_marks_placed(section.headings)
    points = list(dict.fromkeys(heading.point for heading in headings if heading.point))
    is_a_code = len(points) == 1 and OUTLET_CODE.fullmatch(points[0])
    outranking = section.having(Role.POINT) or (not is_a_code and section.having(Role.POINT_NAME))
    if not points or (len(points) == 1 and outranking):
        return [section]
    columns = ([h for h in headings if h.point in ("", point)] for point in points)
    return [
        replace(section, headings=own, point=point, used=set(section.used))
        for point, own in zip(points, columns, strict=True)
    ]


def _with_marks_placed(headings: list[Heading]) -> list[Heading]:
    """Of several columns headed only 标记, each belongs to the point on its left."""
    if sum(heading.role is Role.STATUS for heading in headings) < 2:
        return headings
    placed, point = [], ""
    for heading in headings:
        point = heading.point or point
        placed.append(replace(heading, point=point) if heading.role is Role.STATUS else heading)
    return placed

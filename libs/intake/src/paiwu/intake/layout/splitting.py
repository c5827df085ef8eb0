"""Part a table that is really several: outlets side by side, or hours mixed with days."""

from collections.abc import Iterator
from dataclasses import replace

from paiwu.intake.cells.text import narrow
from paiwu.intake.layout import words
from paiwu.intake.layout.headings import Heading, Interpreter
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.titles import stated_pollutant
from paiwu.intake.receipt import listed

_MOST_SERIES = 20


def parted(section: Section, interpreter: Interpreter) -> Iterator[Section]:
    for of_a_point in _by_point(_with_its_pollutant(section, interpreter)):
        yield from [of_a_point] if interpreter.ledger else _by_series(of_a_point, interpreter)


def _with_its_pollutant(section: Section, interpreter: Interpreter) -> Section:
    """A table of one pollutant may name it only in its title or its sheet's name."""
    if interpreter.ledger or section.is_long or not section.having(Role.VALUE):
        return section
    named = interpreter.named(stated_pollutant(section.titles) or section.grid.sheet)
    if named.role is not Role.PARAMETER or any(
        h.parameter == named.parameter for h in section.headings
    ):
        return section
    headings = [
        replace(h, role=Role.PARAMETER, parameter=named.parameter, unit=h.unit or named.unit)
        if h.role is Role.VALUE
        else h
        for h in section.headings
    ]
    return replace(section, headings=headings)


def _by_point(section: Section) -> list[Section]:
    headings = _with_marks_placed(section.headings)
    points = list(dict.fromkeys(heading.point for heading in headings if heading.point))
    if not points or (len(points) == 1 and section.having(Role.POINT, Role.POINT_NAME)):
        return [section]
    columns = ([h for h in headings if h.point in ("", point)] for point in points)
    return [
        replace(section, headings=own, point=point, used=set())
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


def _by_series(section: Section, interpreter: Interpreter) -> Iterator[Section]:
    column = section.first(Role.SERIES)
    labels, codes = section.peek(column).filled_down().distinct() if column else ([], 0)
    if not column or not 0 < len(labels) <= _MOST_SERIES:
        yield section
        return
    for code, label in enumerate(labels):
        rows, meaning = section.rows[codes == code], interpreter.named(label)
        if meaning.role is Role.DERIVED:
            section.receipt.note("ROWS_IGNORED", f"{listed([label])}是算得的数，未读取", rows + 1)
            continue
        basis = meaning.qualifiers & words.CORRECTED
        headings = [replace(h, qualifiers=h.qualifiers | basis) for h in section.headings]
        yield replace(
            section, headings=headings, rows=rows, series=narrow(label), used={column.index}
        )

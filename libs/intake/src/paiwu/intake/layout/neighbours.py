"""Headings whose meaning only the headings beside them tell."""

import re
from dataclasses import replace
from itertools import pairwise

from paiwu.intake.layout.facts import is_a_place
from paiwu.intake.layout.headings import POINT, Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import FIGURE_ROLES, SENDING_TIMES, Role
from paiwu.intake.layout.words import OUTLET_CODE

_BESIDE_MANGANESE = {"sn", "sb", "cu", "ni", "cobalt", "cr"}
_OWN_TIME = re.compile("(.+?)(?:监测|采样|测量|数据)?(?:时间|time)")
_SAMPLE_NUMBER = re.compile(r"[a-z]{1,4}\d{3,}")
_STOPPING = re.compile("停(?:产|运|机|炉|车|排)(?:时间|日期)")


def among_neighbours(headings: list[Heading], interpreter: Interpreter) -> list[Heading]:
    headings = _with_a_time(_with_own_times(_with_manganese(headings, interpreter), interpreter))
    if interpreter.ledger:
        return headings
    headings = _with_numbered_samples(_with_points_in_brackets(headings))
    return _with_bases(_with_bare_corrections(headings))


def _with_numbered_samples(headings: list[Heading]) -> list[Heading]:
    """FS001 and FS002 head the results, if a column names the pollutants and none has figures."""
    roles = {heading.role for heading in headings}
    if Role.POLLUTANT not in roles or roles.intersection(FIGURE_ROLES):
        return headings
    return [
        replace(h, role=Role.REPLICATE)
        if h.role is Role.UNKNOWN
        and _SAMPLE_NUMBER.fullmatch(h.name)
        and not OUTLET_CODE.match(h.name)
        else h
        for h in headings
    ]


def _with_points_in_brackets(headings: list[Heading]) -> list[Heading]:
    """COD(DW001), or 窑头 and 窑尾 over their columns. One name alone is only a description."""
    points = {
        heading.index: aside
        for heading in headings
        for aside in heading.asides
        if not heading.point and (POINT.fullmatch(aside) or is_a_place(aside))
    }
    names = {*points.values(), *(heading.point for heading in headings)} - {""}
    figures = (h for h in headings if h.role is Role.PARAMETER and h.asides)
    if len(names) < 2 or not all(h.point or h.index in points for h in figures):
        points = {index: name for index, name in points.items() if OUTLET_CODE.fullmatch(name)}
    return [_at(h, points[h.index]) if h.index in points else h for h in headings]


def _at(heading: Heading, point: str) -> Heading:
    asides = tuple(aside for aside in heading.asides if aside != point)
    return replace(heading, point=point.upper(), asides=asides)


def _with_manganese(headings: list[Heading], interpreter: Interpreter) -> list[Heading]:
    """A column `mn` is manganese in a table of metals, and elsewhere the number of a device."""
    if not _BESIDE_MANGANESE.intersection(heading.parameter for heading in headings):
        return headings
    return [interpreter.as_parameter(h) if h.text == "mn" and not h.mapped else h for h in headings]


def _with_own_times(headings: list[Heading], interpreter: Interpreter) -> list[Heading]:
    """NOx监测时间 is the time of the columns after it, if those are all of NOx."""
    owners = {
        heading.index: interpreter.named(found[1]).parameter
        for heading in headings
        if heading.role is Role.UNKNOWN and (found := _OWN_TIME.fullmatch(heading.name))
    }
    for start, end in pairwise([*owners, len(headings)]):
        if {heading.parameter for heading in headings[start:end]} - {""} != {owners[start]}:
            return headings
    return [replace(h, role=Role.TIME) if h.index in owners else h for h in headings]


def _with_a_time(headings: list[Heading]) -> list[Heading]:
    """For want of another: when a row was sent, or 停产时间 beside the time of resuming."""
    roles = {heading.role for heading in headings}
    if Role.TIME in roles:
        return headings
    fits = _STOPPING.fullmatch if Role.END in roles else SENDING_TIMES.__contains__
    time = next((h for h in headings if h.role is Role.UNKNOWN and fits(h.name)), None)
    return [replace(h, role=Role.TIME) if h is time else h for h in headings]


def _with_bare_corrections(headings: list[Heading]) -> list[Heading]:
    """A column 折算值 is of the pollutant on its left."""
    if any(heading.role in (Role.POLLUTANT, Role.CODE) for heading in headings):
        return headings
    for n, (left, own) in enumerate(pairwise(headings), 1):
        is_bare = own.role is Role.VALUE and own.corrected and not own.mapped
        if is_bare and left.role is Role.PARAMETER and not left.corrected:
            headings[n] = replace(
                left,
                text=own.text,
                index=own.index,
                unit=own.unit or left.unit,
                qualifiers=own.qualifiers,
            )
    return headings


def _with_bases(headings: list[Heading]) -> list[Heading]:
    measured = {heading.parameter for heading in headings if "实测" in heading.qualifiers}
    return [
        replace(h, qualifiers=h.qualifiers | {"折算"})
        if h.parameter in measured and is_corrected_beside_measured(h)
        else h
        for h in headings
    ]


def is_corrected_beside_measured(heading: Heading) -> bool:
    """Beside 实测浓度, laboratories call the corrected value 排放浓度."""
    is_plain = not heading.mapped and "实测" not in heading.qualifiers
    return is_plain and {"排放", "浓度"} <= heading.qualifiers

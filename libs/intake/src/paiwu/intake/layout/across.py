"""Headers that have times, dates or points across the top, and name only the rows in a column."""

import re
from dataclasses import replace
from itertools import groupby

import numpy as np

from paiwu.intake.cells.numbers import is_number
from paiwu.intake.cells.text import folded, says_nothing
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout import facts, words
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import FIGURE_ROLES, SAMPLE_HEADING, Role, role_of

Axis = dict[int, tuple[Role, str]]  # by column

_TIME = re.compile(
    r"(?:\d{4}[-/.年]\d\d?[-/.月]\d|\d\d?[-/]\d\d?[-/]\d\d|\d\d?月\d|(?:19|20)\d{6}"
    r"|\d\d?(?::\d\d|[时点日号]|[-~/]\d))[\d年月日号时点分秒t:/.~至+-]*"
)
_POINT = re.compile(
    rf".*{words.OUTLET_CODE.pattern}.*|.*(?:[^进出入]口|筒|烟囱|井|炉|[上下]风向\w{{0,3}}#?|厂界.*|线)"
)
_UNIT_CODE = re.compile(r"[a-z]{1,3}\d{1,4}")  # of a production unit, in a ledger
_COUNT = re.compile("h?[0-9]{1,2}|[0-9]{1,2}h")
_DAYS_BY_HOURS = re.compile(r"日期?[\\/ ]*小?时间?|小?时间?[\\/ ]*日期?")
_FEWEST_NUMBERED = 12
_ROWS_GLANCED_AT, _ROWS_TO_THE_TIMES = 8, 3
_AXIS_ROLES = {
    Role.POINT: Role.POINT_NAME,
    Role.POINT_NAME: Role.POINT_NAME,
    Role.LABEL: Role.LABEL,
}


def axis_in(row: list[str], interpreter: Interpreter) -> Axis:
    """The cells of a row that name times, or else points. The first cell never does."""
    cells = {n: folded(text) for n, text in enumerate(row) if n and text}
    if times := [n for n, text in cells.items() if _TIME.fullmatch(text)]:
        return {n: (Role.TIME, row[n]) for n in times}
    if numbered := _numbered(cells):
        return {n: (Role.TIME, cells[n].strip("h")) for n in numbered}
    points = [n for n in cells if _is_a_point(row[n], interpreter)]
    units = [n for n, text in cells.items() if interpreter.ledger and _UNIT_CODE.fullmatch(text)]
    if len(units) > 1 or (units and any(role_of(folded(text)) is Role.POLLUTANT for text in row)):
        points += units
    return {n: (Role.POINT_NAME, row[n]) for n in sorted(points)}


def named_axis(grid: Grid, index: int, above: list[Axis], interpreter: Interpreter) -> Axis:
    """A row beside a row of times, whose first cell says what it holds: 采样点位, 1#, 2#."""
    first, *others = grid.row(index)
    cells = {n: text for n, text in enumerate(others, 1) if text}
    role = _AXIS_ROLES.get(interpreter.named(first).role)
    if SAMPLE_HEADING.fullmatch(folded(first)):
        role = Role.UNKNOWN
    elif not first and all(facts.ONLY_A_SIDE.fullmatch(folded(text)) for text in others if text):
        role = Role.POINT_NAME
    if not role or not all(_is_a_label(text, interpreter) for text in cells.values()):
        return {}
    if any(_TIME.fullmatch(folded(text)) for text in cells.values()):  # a row of data
        return {}
    below = map(grid.row, range(index + 1, min(index + _ROWS_TO_THE_TIMES, len(grid))))
    near = [axis_in(row, interpreter) for row in below]
    # Under the times, other such rows are read with the rows of figures.
    times = _times_in([*near, *above] if role is Role.POINT_NAME else near)
    is_over_times = times and min(times) <= min(cells, default=0)
    return {n: (role, text) for n, text in cells.items()} if is_over_times else {}


def _times_in(axes: list[Axis]) -> list[int]:
    return [n for axis in axes for n, (role, _) in axis.items() if role is Role.TIME]


def _is_a_label(text: str, interpreter: Interpreter) -> bool:
    is_a_side = facts.ONLY_A_SIDE.fullmatch(folded(text))
    return bool(is_a_side) or (
        interpreter.named(text).role is Role.UNKNOWN and ":" not in folded(text)
    )


def _numbered(cells: dict[int, str]) -> list[int]:
    """The columns 0, 1 … 23 or H00 … H23 of the hours, or 1, 2 … 31 of the days."""
    counts = {n: int(text.strip("h")) for n, text in cells.items() if _COUNT.fullmatch(text)}
    runs = (list(run) for _, run in groupby(counts, key=lambda n: counts[n] - n))
    longest = max(runs, key=len, default=[])
    return longest if len(longest) >= _FEWEST_NUMBERED and counts[longest[0]] <= 1 else []


def _is_a_point(text: str, interpreter: Interpreter) -> bool:
    name = "" if is_number(text) else words.split_unit(text)[0].strip()
    return (
        bool(_POINT.fullmatch(name))
        and ":" not in name
        and interpreter.named(text).role is Role.UNKNOWN
    )


def is_a_title(axes: list[Axis]) -> bool:
    """Whether the first is one point that is written left of the times, and not over them."""
    return len(axes[0]) == 1 and min(axes[0]) < min(_times_in(axes), default=0)


def is_blank_beside(above: list[list[str]], row: list[str], first: int) -> bool:
    """Whether a row only adds headings under the axis, or to a corner that has none yet."""
    corner = {text for cells in above for text in cells[:first]} - {""}
    return any(row[first:]) and (not corner or all(t in corner for t in row[:first] if t))


def placed(headings: list[Heading], rows: list[list[str]], axes: list[Axis]) -> list[Heading]:
    """Each column under a time or point, with that and with what else the header says of it."""
    for axis in axes:
        first_group: set[str] = set()
        label = None
        first, second, *_ = *sorted(axis), len(headings)
        for n in range(first, len(headings)):
            heading, own = headings[n], [row[n] for row in rows if n < len(row) and row[n]]
            is_first = n < second
            goes_on = own and (
                is_first or own[-1] in first_group or heading.parameter or heading.across
            )
            # A point or a day is merged over the times of another row.
            is_merged = not own and (heading.across or any(n in other for other in axes))
            if not (own or is_merged or n in axis):
                continue
            label = axis.get(n) or (label if goes_on or is_merged else None)
            if label:
                first_group |= set(own[-1:]) if is_first else set()
                headings[n] = _with_label(heading, label)
    return headings


def _with_label(heading: Heading, label: tuple[Role, str]) -> Heading:
    role, text = label
    if role is Role.POINT_NAME and (unit := words.split_unit(text)[1]):
        heading, text = replace(heading, unit=unit), re.split(r"[(（]", text)[0]
    # A group such as 采样日期 or 检测结果 above the axis names the axis or the values.
    is_bare = heading.role in (Role.TIME, *_AXIS_ROLES) or not heading.text
    if is_bare or (heading.role is Role.UNKNOWN and re.search("结果|浓度|时间|日期", heading.text)):
        heading = replace(heading, role=Role.VALUE, text=heading.text or "数值")
    return replace(heading, across=(*heading.across, (role, text)))


def with_its_corner(
    headings: list[Heading], grid: Grid, end: int, interpreter: Interpreter
) -> list[Heading]:
    """The corner may be empty, or name the axis. Then its column's cells tell what it is."""
    stubs = [h for h in headings[: _first_across(headings)] if h.role is not Role.SERIAL]
    corner = next((h for h in stubs if _below(grid, h, end)), None)
    if corner is None or corner.mapped or corner.role is Role.POLLUTANT:
        return headings
    texts = _below(grid, corner, end)
    if any(interpreter.named(text).role is Role.PARAMETER for text in texts):
        role = Role.POLLUTANT
    elif _DAYS_BY_HOURS.fullmatch(folded(corner.text)) and texts[0].isdecimal():
        return [replace(h, role=Role.TIME, text="日") if h is corner else h for h in headings]
    elif corner.role is not Role.UNKNOWN:
        return headings
    elif _TIME.fullmatch(folded(texts[0])):
        role = Role.TIME
    else:
        role = Role.POINT_NAME if _is_a_point(texts[0], interpreter) else Role.UNKNOWN
    return [replace(h, role=role) if h is corner else h for h in headings]


def with_its_units(headings: list[Heading], grid: Grid, end: int) -> list[Heading]:
    """A column of units beside the names may have no heading."""
    for heading in headings[1 : _first_across(headings)]:
        texts = [] if heading.mapped else _below(grid, heading, end)
        if heading.role is Role.UNKNOWN and any(not words.split_unit(f"({t})")[0] for t in texts):
            return [replace(h, role=Role.UNIT) if h is heading else h for h in headings]
    return headings


def fits(headings: list[Heading], grid: Grid, end: int) -> bool:
    """Whether the figures are under the axis, and the other columns say what the rows are."""
    beside = [h for h in headings if not h.across]
    if any(h.role in FIGURE_ROLES and not _is_a_summary(h) for h in beside):
        return False
    naming = (Role.TIME, Role.POLLUTANT, Role.POINT, Role.POINT_NAME)
    if not any(h.role in naming and _below(grid, h, end) for h in beside):
        return False
    under = [text for h in headings if h.across for text in _below(grid, h, end)]
    return any(map(is_number, under))


def _is_a_summary(heading: Heading) -> bool:
    """A column of means, or the flow that a laboratory writes beside each pollutant."""
    is_a_mean = heading.qualifiers & (words.MEAN | words.DAILY) and not heading.parameter
    return bool(is_a_mean) or heading.parameter in ("flow", "o2")


def _first_across(headings: list[Heading]) -> int:
    return next((heading.index for heading in headings if heading.across), 0)


def _below(grid: Grid, heading: Heading, end: int) -> list[str]:
    rows = np.arange(end, min(end + _ROWS_GLANCED_AT, len(grid)))
    return [text for text in grid.column(heading.index, rows).texts() if not says_nothing(text)]

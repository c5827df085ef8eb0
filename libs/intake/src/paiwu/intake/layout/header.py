"""The header that starts in a given row. It may have up to four rows."""

import re
from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property

from paiwu.intake.cells.numbers import is_number
from paiwu.intake.cells.text import folded, says_nothing
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout import across
from paiwu.intake.layout.facts import is_an_inlet
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.neighbours import among_neighbours
from paiwu.intake.layout.roles import FIGURE_ROLES, TIME_ROLES, Role, role_of

DEEPEST = 4
_WHEN = {*TIME_ROLES, Role.MONTH}
_WHAT = {*FIGURE_ROLES, Role.EVENT}
_FREQUENCY = re.compile("(?:[监检]测|[采取]样)频次")
_OF_UNITS = re.compile(r"\(?(?:单位|units?|yyyy.*|hh:mm.*|年.月.日.*)\)?")
_A_TIME = re.compile(r"\d+[-/.:年月日时~](?!zs|avg|rtd|cou|min|max|flag).*")


@dataclass(frozen=True)
class Header:
    top: int
    end: int  # the first row below it
    headings: list[Heading]

    @cached_property
    def anchor(self) -> Heading:
        """The column that every row of data fills: the time, if there is one."""
        ranks = [Role.TIME, Role.END, Role.POLLUTANT, Role.SERIAL, Role.POINT, Role.POINT_NAME]
        return next(h for role in [*ranks, *Role] for h in self.headings if h.role is role)

    @property
    def meanings(self) -> set[tuple[object, ...]]:
        known = (h for h in self.headings if h.role is not Role.UNKNOWN)
        return {
            (h.role, h.parameter, h.corrected, bool(h.unit), h.point, h.across, _is_an_inlet(h))
            for h in known
        }

    @property
    def richness(self) -> tuple[int, int, int]:
        """How many columns it tells apart, and how much it says of them."""
        parameters = {heading.parameter for heading in self.headings} - {""}
        return len(self.meanings), len(parameters), self.axes

    @property
    def axes(self) -> int:
        """How many of its rows have times or points across them. One tells no more than none."""
        return max([1, *(len(heading.across) for heading in self.headings)])

    @property
    def names_what(self) -> bool:
        """Whether it has more than a point and values, as "采样点位, 进口, 出口" has not."""
        telling = (Role.TIME, Role.POLLUTANT, Role.PARAMETER)
        return any(heading.role in telling for heading in self.headings)

    @property
    def is_complete(self) -> bool:
        roles = {heading.role for heading in self.headings}
        roles |= {role for heading in self.headings for role, _ in heading.across}
        if any(heading.name.startswith("起止") for heading in self.headings):
            roles |= {Role.END}
        if {Role.TIME, Role.END} <= roles and not roles & _WHAT:  # events, of a kind said elsewhere
            return Role.UNKNOWN not in roles or bool(roles & {Role.LABEL, Role.REMARK, Role.STATUS})
        if Role.MONTH in roles:
            return Role.POLLUTANT in roles
        # A laboratory's table may leave its date to the title.
        dated = roles & _WHEN or roles & {Role.POLLUTANT, Role.POINT, Role.POINT_NAME}
        is_numbered = any(_FREQUENCY.fullmatch(heading.name) for heading in self.headings)
        return bool((dated or (is_numbered and Role.PARAMETER in roles)) and roles & _WHAT)


def _is_an_inlet(heading: Heading) -> bool:
    return any(map(is_an_inlet, heading.asides))


def header_at(grid: Grid, top: int, interpreter: Interpreter) -> Header | None:
    found = filter(None, [plain_header(grid, top, interpreter), _crosswise(grid, top, interpreter)])
    return max(found, key=lambda header: (len(header.meanings), header.axes), default=None)


def _crosswise(grid: Grid, top: int, interpreter: Interpreter) -> Header | None:
    """A header with times or points across it."""
    rows: list[list[str]] = []
    written: list[list[str]] = []
    axes: list[across.Axis] = []
    labels: set[str] = set()
    for index in range(top, min(top + DEEPEST, len(grid))):
        row = grid.row(index)
        if not row or holds_data(row[:1], interpreter):
            break
        axis = across.named_axis(grid, index, axes, interpreter) or across.axis_in(row, interpreter)
        plain = ["" if n in axis else text for n, text in enumerate(row)]
        if holds_data(plain, interpreter):
            break
        if axes and not axis and not across.is_blank_beside(rows, row, min(axes[0])):
            break
        rows.append(plain)
        written.append(row)
        axes += [axis] if axis else []
        labels.update(row[n] for n in axis)
    if not axes or across.is_a_title(axes):
        return None
    end = top + len(rows)
    headings = across.placed(headings_of(written, interpreter, labels), rows, axes)
    headings = across.with_its_corner(headings, grid, end, interpreter)
    header = Header(top, end, across.with_its_units(headings, grid, end))
    return header if header.is_complete and across.fits(header.headings, grid, end) else None


def plain_header(grid: Grid, top: int, interpreter: Interpreter) -> Header | None:
    rows: list[list[str]] = []
    best = None
    for index in range(top, min(top + DEEPEST, len(grid))):
        row = _with_repeats_spelt(grid.row(index), best) if best else grid.row(index)
        if not any(row) or (best and not _continues(best, row)) or holds_data(row, interpreter):
            break
        rows.append(row)
        header = Header(top, index + 1, headings_of(rows, interpreter))
        best = header if header.is_complete else best
    return best


def _with_repeats_spelt(row: list[str], above: Header) -> list[str]:
    """Under 检测结果, a row 1, 2, 3 that has nothing before it numbers the samples."""
    first = next((h.index for h in above.headings if h.role is Role.VALUE), len(row))
    counts = [text for text in row[first:] if is_number(text)]
    is_a_count = len(counts) > 1 and counts == [str(n) for n in range(1, len(counts) + 1)]
    if not is_a_count or not all(_adds_nothing(h, row) for h in above.headings[:first]):
        return row
    return [f"第{text}次" if text in counts else text for text in row]


def holds_data(row: list[str], interpreter: Interpreter) -> bool:
    has_months = False
    for text in row:
        if is_number(text) or _A_TIME.fullmatch(folded(text)):
            if not interpreter.is_month(text):
                return True
            has_months = True
    # The months of a ledger that has a column for each.
    return has_months and all(interpreter.named(text).role is not Role.POLLUTANT for text in row)


def _continues(header: Header, row: list[str]) -> bool:
    """Under the anchor, a further row of the header has nothing new to say."""
    by_role = {heading.role: heading for heading in reversed(header.headings)}
    if {Role.POLLUTANT, Role.VALUE} <= by_role.keys():
        # A form's row that was left unfilled names an item, but has no time and no value.
        is_unfilled = _adds_nothing(by_role[Role.VALUE], row)
        if is_unfilled and not _adds_nothing(by_role[Role.POLLUTANT], row):
            return False
    below = header.anchor.cell_in(row)
    # 时段 may stand over 开始时间 and 结束时间, and 开始 over 日期 and 时间.
    is_parted = header.anchor.role is Role.TIME and role_of(folded(below)) is Role.TIME
    return is_parted or _adds_nothing(header.anchor, row)


def _adds_nothing(heading: Heading, row: list[str]) -> bool:
    below = heading.cell_in(row)
    return says_nothing(below) or below in heading.text or bool(_OF_UNITS.fullmatch(folded(below)))


def headings_of(
    rows: list[list[str]], interpreter: Interpreter, omitted: Container[str] = ()
) -> list[Heading]:
    width = max(map(len, rows))
    table = [
        ["" if says_nothing(t) else t for t in row] + [""] * (width - len(row)) for row in rows
    ]
    headings = []
    left: list[str] = []
    for index, column in enumerate(zip(*table, strict=True)):
        # A cell merged sideways has its text in its first column only.
        own = next((depth for depth, text in enumerate(column) if text), 0)
        left = [*left[:own], *column[own:]]
        parts = [text for text in dict.fromkeys(left) if text and text not in omitted]
        if len(parts) > 1 and _OF_UNITS.fullmatch(folded(parts[-1])) and index == 0:
            parts.pop()
        headings.append(interpreter.heading(parts, index))
    return among_neighbours(headings, interpreter)

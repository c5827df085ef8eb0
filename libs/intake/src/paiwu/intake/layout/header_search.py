"""Find a table's header among titles and notes, some of which pass for one."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

import numpy as np

from paiwu.intake.cells.numbers import is_number
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout.fields import are_fields, is_a_whole_field
from paiwu.intake.layout.header import Header, header_at, holds_data, plain_header
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import FIGURE_ROLES, TIME_ROLES, Role

ROWS_SEARCHED, _ROWS_TO_A_RIVAL = 60, 12


def first_headers(
    grid: Grid, interpreters: Iterable[Interpreter]
) -> Iterator[tuple[Header, Interpreter]]:
    """The first that each finds. Once one is found, a rival is not looked for deep in its rows."""
    rows = grid.filled_counts.nonzero()[0][:ROWS_SEARCHED].tolist()
    for interpreter in interpreters:
        if header := find_header(grid, rows, interpreter):
            yield header, interpreter
            near = np.array(rows[: bisect_left(rows, header.top) + _ROWS_TO_A_RIVAL])
            labels = (grid.column(index, near).texts() for index in (0, header.anchor.index))
            rows = [
                row
                for row, *texts in zip(near.tolist(), *labels, strict=True)
                if not holds_data(texts, interpreter)
            ]


def find_header(grid: Grid, rows: Iterable[int], interpreter: Interpreter) -> Header | None:
    """The first header that starts in one of `rows`."""
    for top in rows:
        if header := header_at(grid, top, interpreter):
            # A title just above a header passes for its first row, but adds no meaning.
            below = (header_at(grid, row, interpreter) for row in range(top + 1, header.end))
            rivals = list(filter(None, below))
            is_a_title = rivals and _is_one_line(grid.row(top))
            candidates = [
                one
                for one in (rivals if is_a_title else [header, *rivals])
                if not _starts_in_fields(grid, one, interpreter)
            ]
            if candidates:
                return max(
                    candidates,
                    key=lambda h: (not _is_merged_from_above(grid, h), h.richness, h.top),
                )
    return None


def _is_one_line(row: list[str]) -> bool:
    """A lone cell further right heads a group of columns, unless it is a field: 单位：mg/m³."""
    return len(row) == 1 or all(map(is_a_whole_field, filter(None, row)))


def _starts_in_fields(grid: Grid, header: Header, interpreter: Interpreter) -> bool:
    """Labels with their values pass for a header, unless a whole one follows before any record."""
    if header.end == len(grid) and not header.names_what:
        return are_fields(grid.row(header.top))
    has_fields = False
    for index in range(header.top, min(header.top + _ROWS_TO_A_RIVAL, len(grid))):
        row = grid.row(index)
        if has_fields and _is_whole(grid, header_at(grid, index, interpreter)):
            return True
        has_fields |= (is_fields := are_fields(row))
        if not is_fields and sum(map(bool, row)) > 1:
            break
    return _heads_nothing(grid, header, interpreter)


def _heads_nothing(grid: Grid, header: Header, interpreter: Interpreter) -> bool:
    samples = [heading.across for heading in header.headings if heading.across]
    own = (list(filter(None, grid.row(index))) for index in range(header.top, header.end))
    if len(set(samples)) > 1 and not any(len(row) > 2 and are_fields(row) for row in own):
        # A row "检测项目, 第一次, 第二次" may belong to it, but not one with a single result.
        below = plain_header(grid, header.end, interpreter)
        roles = [heading.role for heading in below.headings] if below else []
        return Role.POINT in roles or (
            Role.POLLUTANT in roles and sum(role in FIGURE_ROLES for role in roles) == 1
        )
    for index in range(header.end, min(header.end + _ROWS_TO_A_RIVAL, len(grid))):
        row = grid.row(index)
        # Any line that holds one date passes for the header of one sample.
        if len(samples) != 1 and _is_a_record(row, header):
            break
        below = plain_header(grid, index, interpreter)
        if below and _is_whole(grid, below):
            return below.meanings != header.meanings
    return False


def _is_a_record(row: list[str], header: Header) -> bool:
    is_timed = header.anchor.role in TIME_ROLES and header.anchor.cell_in(row)[:1].isdigit()
    figures = (h.cell_in(row) for h in header.headings if h.role in FIGURE_ROLES)
    return is_timed or (any(map(is_number, figures)) and not are_fields(row))


def _is_whole(grid: Grid, header: Header | None) -> bool:
    return header is not None and header.names_what and not _is_merged_from_above(grid, header)


def _is_merged_from_above(grid: Grid, header: Header) -> bool:
    """Whether its anchor's cell begins in a higher row, which then belongs to the header."""
    if not header.top:
        return False
    above, own = grid.column(header.anchor.index, np.arange(header.top - 1, header.top + 1)).texts()
    return above == own != ""

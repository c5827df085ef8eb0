"""Cut a grid into tables, each with its titles, its header and its rows of data."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from paiwu.intake import bounds
from paiwu.intake.cells.numbers import is_number
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout.bands import Band, bands_of
from paiwu.intake.layout.fields import with_fields_in_line
from paiwu.intake.layout.header import Header
from paiwu.intake.layout.header_search import find_header
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import ROLES, TIME_ROLES, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.summaries import (
    DETECTION_LIMITS,
    are_fields_beside,
    is_a_footnote,
    line_of,
    matching,
    prose_among,
    starts_with_a_word,
    summary_rows,
)
from paiwu.intake.layout.titles import (
    dates_the_data,
    is_a_page_mark,
    labels_a_point,
    under_shared_titles,
)
from paiwu.intake.model import Integers
from paiwu.intake.receipt import Receipt

_TITLE_ROWS = 16
_NOTES_KEPT, _SUMMARIES_EXAMINED = 200, 5000
_LABELS = {name for name, role in ROLES.items() if role in TIME_ROLES}


def find_sections(
    grid: Grid, first: Header, interpreter: Interpreter, receipt: Receipt
) -> Iterator[Section]:
    filled = np.flatnonzero(grid.filled_counts)
    prose = starts_with_a_word(grid.column(0, np.flatnonzero(grid.filled_counts == 1)))
    bounds.check(int(prose.sum()), bounds.NOTES, "表中的说明文字", "行")
    headers = [first, *_later_headers(grid, first, filled[filled >= first.end], interpreter)]
    bounds.check(len(headers), bounds.SECTIONS, "文件中的表格", "张")
    starts = [0, *(_titles_start(grid, above, below) for above, below in pairwise(headers))]
    pages: list[Section] = []  # those under the same titles
    latest: dict[str, str] = {}
    title_rows, titles, first_titles = filled[:0], list[str](), list[str]()
    for header, start, stop in zip(headers, starts, [*starts[1:], len(grid)], strict=True):
        above, body = (
            filled[slice(*np.searchsorted(filled, span))]
            for span in ((start, header.top), (header.end, stop))
        )
        if own := _titles(grid, above):  # a header repeated on each page has none
            yield from _sharing_notes(pages)
            pages, title_rows, titles, latest = [], above, under_shared_titles(own, titles), {}
        if header is first:
            first_titles = own
        for band in bands_of(grid, header, body, latest):
            pages.append(_section(grid, header, titles, title_rows, band, receipt))
            pages[-1].first_titles = first_titles if title_rows[:1].sum() > first.top else []
    yield from _sharing_notes(pages)


def _titles(grid: Grid, rows: Integers) -> list[str]:
    lines = map(line_of, with_fields_in_line([grid.row(row) for row in rows]))
    return [line for line in lines if not is_a_page_mark(line)]


def _sharing_notes(pages: list[Section]) -> list[Section]:
    """A footnote on the last page is meant for the others too."""
    for page in pages[:-1]:
        page.notes = list(dict.fromkeys([*page.notes, *pages[-1].notes]))
    return pages


def _later_headers(
    grid: Grid, first: Header, body: Integers, interpreter: Interpreter
) -> Iterator[Header]:
    """Daily reports are often stacked in one sheet, each under a header of its own."""
    labels = _LABELS | {first.anchor.name}
    cells = grid.column(first.anchor.index, body)
    worded = starts_with_a_word(cells)
    candidates = body[
        matching(cells, worded, lambda text: Heading(text, Role.UNKNOWN).name in labels)
    ]
    bounds.check(len(candidates), 4 * bounds.SECTIONS, "表头", "行")
    end = first.end
    for row in candidates.tolist():
        if row >= end and (
            found := find_header(grid, range(max(end, row - 1), row + 1), interpreter)
        ):
            end = found.end
            yield found


def _titles_start(grid: Grid, above: Header, header: Header) -> int:
    start = header.top
    while start > max(above.end, header.top - _TITLE_ROWS):
        row = grid.row(start - 1)
        is_data = above.anchor.cell_in(row)[:1].isdigit() and sum(map(bool, row)) > 1
        if (is_data or any(map(is_number, row))) and not are_fields_beside(row, above):
            break
        start -= 1
    # Footnotes that follow the rows above without a gap are theirs.
    while above.end < start < header.top and grid.filled_counts[start - 1]:
        line = line_of(grid.row(start))
        if not is_a_footnote(line) or labels_a_point(line) or dates_the_data(line):
            break
        start += 1
    return start


def _section(
    grid: Grid,
    header: Header,
    titles: list[str],
    title_rows: Integers,
    band: Band,
    receipt: Receipt,
) -> Section:
    body = band.rows
    is_note = summary_rows(grid, header, body)
    others = body[is_note]
    summaries = (grid.row(row) for row in others[:_NOTES_KEPT])
    limits = next((row for row in summaries if any(map(DETECTION_LIMITS.match, row))), [])
    if len(others):
        receipt.note("ROWS_IGNORED", "汇总行和说明文字不是数据，未读取", others + 1)
    notes = list(dict.fromkeys(prose_among(grid, others[-_SUMMARIES_EXAMINED:])))
    if len(notes) > _NOTES_KEPT or len(others) > _SUMMARIES_EXAMINED:
        receipt.warn("TEXT_NOT_UNDERSTOOD", "汇总行和说明文字过多，只查看了最后的一部分")
    rows = body[~is_note]
    _check_widths(grid, header, rows, receipt)
    width = min(int(grid.widths[rows].max(initial=0)), bounds.COLUMNS)
    unheaded = [Heading("", Role.UNKNOWN, index=n) for n in range(len(header.headings), width)]
    headings = header.headings + unheaded
    section = Section(
        grid,
        header,
        headings,
        rows,
        titles,
        notes[-_NOTES_KEPT:],
        limits,
        receipt,
        body,
        title_rows,
    )
    section.bands = band.lines
    return section


def _check_widths(grid: Grid, header: Header, rows: Integers, receipt: Receipt) -> None:
    """An unquoted 1,234 moves every later value of its row into the wrong column."""
    width = int(grid.widths[header.top : header.end].max())
    longer = rows[grid.widths[rows] > width]
    if len(spilt := longer[grid.column(width, longer).lengths > 0]):
        description = "单元格比表头多，各列可能错位；请检查数字中的千位逗号，或给多出的列加上表头"
        receipt.error("ROW_TOO_LONG", description, spilt + 1)
    if len(shorter := rows[grid.widths[rows] < len(header.headings)]):
        receipt.warn("ROW_TOO_SHORT", "单元格比表头少，行末缺少的按空格处理", shorter + 1)

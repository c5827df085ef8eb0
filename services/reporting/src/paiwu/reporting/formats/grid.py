"""How a table lies on a page: its headings, merged cells and column widths."""

import re
from dataclasses import dataclass
from itertools import groupby

from paiwu.reporting.rules.document import Cell, Chapter, Column, Table

MAX_PRINTED_ROWS = 1500
_MOST_UPRIGHT_COLUMNS = 7
# The width of a page's text, in characters of a table's type.
_UPRIGHT_WIDTH, _LANDSCAPE_WIDTH = 57, 85
_PADDING, _WIDEST_WORD = 1.2, 14
_MOST_MERGED_ROWS, _MOST_LINES = 10, 30
_WORD = re.compile(r"[!-~]+")
COLOURS = {"bad": "B3261E", "unknown": "8A5A00", "blank": "6B7280"}
SHADES = {"bad": "FDECEA", "unknown": "FFF6E0", "heading": "E8EDF3", "strong": "F4F6F8"}


@dataclass(frozen=True, slots=True)
class Box:
    cell: Cell
    rows: int = 1  # 0 for one that the box above it covers
    columns: int = 1

    @property
    def align(self) -> str:
        if self.cell.number is not None:
            return "right"
        return "center" if self.cell.text == "—" else "left"


@dataclass(frozen=True)
class Grid:
    head: list[list[Box]]
    body: list[list[Box]]
    widths: list[float]  # shares of the whole
    notes: tuple[str, ...]


def is_landscape(chapter: Chapter) -> bool:
    tables = (block for block in chapter.blocks if isinstance(block, Table))
    return any(table.wide or len(table.columns) > _MOST_UPRIGHT_COLUMNS for table in tables)


def grid(table: Table, landscape: bool) -> Grid:
    rows, notes = table.rows[:MAX_PRINTED_ROWS], table.notes
    if len(rows) < len(table.rows):
        count = len(table.rows)
        notes += (f"本表共 {count} 行，此处印出前 {len(rows)} 行；全部内容见 Excel 或 JSON 格式。",)
    body = _merged(rows, table.merged) or [[Box(Cell(table.empty), columns=len(table.columns))]]
    widths = _widths(table.columns, rows, page_width(landscape))
    return Grid(_headings(table.columns), body, widths, notes)


def page_width(landscape: bool) -> int:
    return _LANDSCAPE_WIDTH if landscape else _UPRIGHT_WIDTH


def _headings(columns: tuple[Column, ...]) -> list[list[Box]]:
    if not any(column.group for column in columns):
        return [[Box(Cell(column.title)) for column in columns]]
    upper: list[Box] = []
    for group, members in groupby(columns, key=lambda column: column.group):
        if group:
            upper.append(Box(Cell(group), columns=len(list(members))))
        else:
            upper += [Box(Cell(column.title), rows=2) for column in members]
    return [upper, [Box(Cell(c.title)) if c.group else Box(Cell(), rows=0) for c in columns]]


def has_tall_rows(laid: Grid) -> bool:
    """Whether rows that belong together might not fit on a page, and so must be let to split."""
    lines = [
        max(_lines(box.cell.text, share) for box, share in zip(row, laid.widths, strict=False))
        for row in laid.body
    ]
    return any(sum(lines[n : n + row[0].rows]) > _MOST_LINES for n, row in enumerate(laid.body))


def _lines(text: str, share: float) -> float:
    return text.count("\n") + 1 + text_width(text) // max(share * _UPRIGHT_WIDTH - _PADDING, 1)


def text_width(text: str) -> float:
    """In Chinese characters."""
    narrow = len(text.encode("ascii", "ignore"))
    return len(text) - 0.42 * narrow


def _merged(rows: tuple[tuple[Cell, ...], ...], count: int) -> list[list[Box]]:
    """A long run is drawn in parts, so that every page says what its rows are about."""
    boxes = [[Box(cell) for cell in row] for row in rows]
    runs = [[n] for n in range(len(rows))]
    for column in reversed(range(count)):
        inner, runs = runs, []
        for run in inner:
            alike = runs and rows[runs[-1][0]][: column + 1] == rows[run[0]][: column + 1]
            if alike and len(runs[-1]) + len(run) <= _MOST_MERGED_ROWS:
                runs[-1] = runs[-1] + run
            else:
                runs.append(run)
        for first, *rest in runs:
            boxes[first][column] = Box(rows[first][column], rows=1 + len(rest))
            for covered in rest:
                boxes[covered][column] = Box(Cell(), rows=0)
    return boxes


@dataclass(frozen=True)
class _Need:
    least: float  # for its longest word
    usual: float  # the mean of its texts
    most: float  # for its longest line

    def width(self, scale: float) -> float:
        return min(max(self.usual * scale, self.least), self.most) + _PADDING


def _widths(
    columns: tuple[Column, ...], rows: tuple[tuple[Cell, ...], ...], page: int
) -> list[float]:
    """Columns grow together, in proportion to what they hold, until the page is full."""
    needs = [_need(column, [row[n].text for row in rows]) for n, column in enumerate(columns)]
    scales = (1.1**n / 20 for n in range(70))
    scale = next((s for s in scales if sum(need.width(s) for need in needs) >= page), 100)
    widths = [need.width(scale) for need in needs]
    return [width / sum(widths) for width in widths]


def _need(column: Column, texts: list[str]) -> _Need:
    distinct = set(texts)
    words = [word for text in (*distinct, column.title) for word in _WORD.findall(text)]
    longest_word = min(max(map(text_width, words), default=0), _WIDEST_WORD)
    longest_line = max((text_width(x) for text in distinct for x in text.split("\n")), default=0)
    heading = text_width(column.title)
    least = max(longest_word, min(longest_line, 5.5), min(heading / 2 + 0.5, 5.5), 2)
    usual = (text_width("".join(texts)) / max(len(texts), 1) * 3 + min(longest_line, 60)) / 4
    return _Need(least, max(usual, heading / 2), max(least, longest_line, min(heading, 8)))

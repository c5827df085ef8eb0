"""What the reader of any format does with a cell, and what it notes besides the cells' text.

The unpacking process uses it, so it needs no NumPy. `asides` puts the findings into words.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Literal, NamedTuple, TypedDict

from paiwu.intake import bounds
from paiwu.intake.grids.number_formats import EPOCH_1900, NumberFormat, Reading, number_format
from paiwu.intake.grids.packing import cut

Kind = Literal[
    "ROWS_HIDDEN", "COLUMNS_HIDDEN", "TEXT_HIDDEN", "STRUCK_THROUGH", "PART_STRUCK_THROUGH",
    "CELL_COMMENT", "TEXT_BOX", "SHOWN_OTHERWISE", "CONDITIONAL_FORMAT", "FORMULA_NOT_CALCULATED",
    "STRAY_CELL", "FORMATS_NOT_READ",
]  # fmt: skip
Effect = Literal["", "raised", "lowered", "struck", "hidden"]
Place = tuple[int, int]  # row and column, from 0; -1 where it is not known
Merge = tuple[int, int, int]  # its first row, the row after its last, and its column
NOWHERE = (-1, -1)
_EXAMPLES, _EXAMPLE_LETTERS, _ROWS_NAMED = 8, 200, 1000
_LONGEST_FIGURE = 50
_GENERAL = number_format("")
_SCRIPT_SIGNS = {"raised": "^", "lowered": "_"}


class Finding(TypedDict):
    count: int
    rows: list[int]  # the first of them, as a spreadsheet numbers them
    examples: list[list[str]]  # a cell's name, then the texts to quote


class Style(NamedTuple):
    number_format: NumberFormat = _GENERAL
    is_struck: bool = False

    @property
    def is_plain(self) -> bool:
        return self.number_format.is_plain and not self.is_struck


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    effect: Effect = ""


class Sheet:
    def __init__(
        self, name: str = "", is_hidden: bool = False, epoch: datetime = EPOCH_1900
    ) -> None:
        self.name, self.is_hidden, self.epoch = name, is_hidden, epoch
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.findings: dict[Kind, Finding] = {}
        self.merged_figures: list[Merge] = []  # with their columns as they are packed
        self._noted_columns: set[int] = set()

    def note(self, kind: Kind, place: Place, *texts: str) -> None:
        finding = self.findings.setdefault(kind, {"count": 0, "rows": [], "examples": []})
        finding["count"] += 1
        if place[0] >= 0 and len(finding["rows"]) < _ROWS_NAMED:
            finding["rows"].append(place[0] + 1)
        if len(finding["examples"]) < _EXAMPLES:
            shortened = (" ".join(text.split())[:_EXAMPLE_LETTERS] for text in texts)
            finding["examples"].append([cell_name(place), *shortened])

    def number(self, place: Place, value: float, style: Style) -> str:
        own, is_struck = style
        if own.plain_text and not is_struck:
            return own.plain_text(value)
        return self._noted(place, own.read(value, self.epoch), is_struck)

    def words(self, place: Place, runs: Sequence[Run], style: Style) -> str:
        """Hidden text, and a struck value beside its correction, are left out of the cell."""
        if len(runs) == 1 and not runs[0].effect and style.is_plain:
            return cut(runs[0].text.strip())
        if hidden := _having(runs, "hidden"):
            self.note("TEXT_HIDDEN", place, hidden)
        struck = _having(runs, "struck")
        text = _joined(run for run in runs if run.effect not in ("struck", "hidden"))
        if struck and text:
            self.note("PART_STRUCK_THROUGH", place, struck)
        if not (text or struck):
            return ""
        reading = style.number_format.read_text(cut(text or struck))
        return self._noted(place, reading, not text or (style.is_struck and not struck))

    def stray(self, place: Place, text: str) -> None:
        """A few remarks may lie far outside a table, but no figures."""
        if not (text := text.strip()):
            return
        self.note("STRAY_CELL", place, text)
        if is_figure(text) or self.findings["STRAY_CELL"]["count"] > bounds.STRAY_CELLS:
            raise bounds.too_far(cell_name(place), text, rows=place[0] + 1, columns=place[1] + 1)

    def note_merge(self, merge: Merge, text: str) -> None:
        if len(text) <= _LONGEST_FIGURE and is_figure(text) and float(text):
            self.merged_figures.append(merge)

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, bounds.COLUMNS)))

    def watch(self, index: int, row: Sequence[str], left: int = 0) -> None:
        """Note a row if it is hidden and not empty, and likewise each column, once."""
        if index in self.hidden_rows and (text := " ".join(row).strip()):
            self.note("ROWS_HIDDEN", (index, -1), text)
        if not self.hidden_columns:
            return
        for column in sorted(self.hidden_columns.intersection(range(left, left + len(row)))):
            if row[column - left].strip() and column not in self._noted_columns:
                self.note("COLUMNS_HIDDEN", (-1, column), row[column - left])
                self._noted_columns.add(column)

    def rectangle(
        self, rows: dict[int, dict[int, str]], merges: Iterable[Merge]
    ) -> Iterator[list[str]]:
        """From the texts by row and column: every row, from the first column that is used."""
        used = set[int]().union(*rows.values())
        columns = range(min(used, default=0), max(used, default=-1) + 1)
        height = max((n for n, cells in rows.items() if cells), default=-1) + 1
        for top, end, column in merges:
            if text := rows.get(top, {}).get(column):
                self.note_merge((top, min(end, height), column - columns.start), text)
                for below in filter(rows.get, range(top + 1, min(end, height))):
                    rows[below][column] = text
        for index in range(height):
            row = []
            if cells := rows.get(index):
                row = [cells.get(column, "") for column in columns]
                self.watch(index, row, columns.start)
            yield row

    def _noted(self, place: Place, reading: Reading, is_struck: bool) -> str:
        if reading.differs:
            self.note("SHOWN_OTHERWISE", place, *reading.differs)
        if is_struck:
            self.note("STRUCK_THROUGH", place, reading.text)
        return reading.text


def is_figure(text: str) -> bool:
    return bool(
        re.fullmatch(r"\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*", text[:_LONGEST_FIGURE])
    )


def cell_name(place: Place) -> str:
    """B3, or only as much of it as is known."""
    row, column = place
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(ord("A") + letter) + letters, column - 1
    return letters + (str(row + 1) if row >= 0 and letters else "")


def place_of(name: str) -> Place:
    if not (found := re.fullmatch(r"([A-Z]{1,3})(\d{1,9})", name)):
        return NOWHERE
    column = 0
    for letter in found[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(found[2]) - 1, column - 1


def _having(runs: Sequence[Run], effect: Effect) -> str:
    return "".join(run.text for run in runs if run.effect == effect).strip()


def _joined(runs: Iterable[Run]) -> str:
    """A raised 3 stays apart from a 10 before it. After a letter, as in m3, it needs no sign."""
    parts: list[str] = []
    previous = ""
    for text, effect in filter(lambda run: run.text, runs):
        if effect != previous and parts and parts[-1].rstrip()[-1:].isdigit() and text.strip():
            parts.append(_SCRIPT_SIGNS.get(effect, ""))
        parts.append(text)
        previous = effect
    return "".join(parts).strip()

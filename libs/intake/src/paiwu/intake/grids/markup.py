"""What web pages and Excel 2003 XML share: rows of cells in tags, which may span others."""

import re
from collections.abc import Callable, Iterable
from html import unescape
from html.parser import HTMLParser

from paiwu.intake import bounds
from paiwu.intake.grids.packing import CELL_END, cut, packed
from paiwu.intake.grids.sheet import NOWHERE, Effect, Place, Run, Sheet, Style

Attributes = dict[str, str]
_ATTRIBUTES = r"""(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+>"""
_ROW_START = re.compile(rf"\s*<(?:tr|row)\b{_ATTRIBUTES}\s*", re.IGNORECASE)
_ROW_END = re.compile("</(?:tr|row)>", re.IGNORECASE)
_CELL_START = re.compile(rf"<(?:td|th|cell)\b{_ATTRIBUTES}", re.IGNORECASE)
_IDLE_TAG = re.compile(
    rf"<(?:/(?:td|th|cell)>|/?(?:data|font|span|nobr|strong|[abiu])\b{_ATTRIBUTES})", re.IGNORECASE
)
_BLOCK_TAG = re.compile(rf"</?(?:div|p|br)\b{_ATTRIBUTES}", re.IGNORECASE)
_ANY_TAG = re.compile("<[a-zA-Z/!?]")
EFFECT_TAGS: dict[str, Effect] = {
    "sup": "raised", "sub": "lowered", "s": "struck", "strike": "struck", "del": "struck",
}  # fmt: skip
_DEEPEST = 200


class Layout:
    """Puts cells in their rows and columns. A cell that spans rows is repeated in each."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.rows: list[list[str]] = []
        self._row: list[str] = []
        self._column = 0  # runs ahead of the row past the last column that is kept
        self._merged: dict[int, tuple[int, str]] = {}  # by column: its last row and its text

    @property
    def place(self) -> Place:
        return len(self.rows), self._column

    def add_cell(self, text: str, columns: int = 1, rows: int = 1) -> None:
        if self._column >= bounds.COLUMNS:
            self.sheet.stray(self.place, text)
        if rows > 1:
            end = min(len(self.rows) + rows, bounds.ROWS)
            self.sheet.note_merge((len(self.rows), end, self._column), text)
            for column in range(self._column, min(self._column + columns, bounds.COLUMNS)):
                self._merged[column] = len(self.rows) + rows - 1, text * (column == self._column)
        self._append(text, columns)

    def add_row(self, texts: list[str]) -> None:
        if self._merged or len(texts) > bounds.COLUMNS:
            for text in texts:
                self.skip_to(0)
                self.add_cell(text)
        else:
            self._row = texts
        self.end_row()

    def skip_to(self, column: int) -> None:
        """Pass the cells before `column`, and those after it that a cell above reaches into."""
        while self._column < bounds.COLUMNS:
            last_row, text = self._merged.get(self._column, (-1, ""))
            if last_row < len(self.rows):
                self._merged.pop(self._column, None)
                if self._column >= column:
                    return
                text = ""
            self._append(text, 1)
        self._append("", max(column - self._column, 0))

    def end_row(self) -> None:
        if self._merged:
            self.skip_to(max(self._merged) + 1)
        if self.sheet.hidden_rows or self.sheet.hidden_columns:
            self.sheet.watch(len(self.rows), self._row)
        self.rows.append(self._row)
        self._row, self._column = [], 0

    def _append(self, text: str, columns: int) -> None:
        self._column += columns
        if self._column > bounds.SHEET_COLUMNS:
            bounds.check_columns(self._column)
        if kept := min(self._column, bounds.COLUMNS) - len(self._row):
            self._row += [text] + [""] * (kept - 1)


class TableParser(HTMLParser):
    """Subclasses say what the tags and attributes of their format mean."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.layouts = [Layout(sheet)]
        self.cell_count = 0
        self.cell: Attributes | None = None  # of the open cell
        self._unseen = ""  # the tag whose content is being passed over
        self._unseen_text: list[str] = []
        self._on_unseen: Callable[[str], None] | None = None
        self._runs: list[Run] = []
        self._open: list[tuple[str, Effect]] = []  # elements that have an effect on their text
        self._open_outside = 0  # how many of them were opened outside the cell

    @property
    def layout(self) -> Layout:
        return self.layouts[-1]

    def read(self, page: str, signs: Iterable[str]) -> list[tuple[Sheet, bytes]]:
        """Most rows are plain, and are cut up several times faster than they can be parsed.

        A row is parsed if, in lower case, it matches one of the patterns `signs`.
        """
        lowered = page.lower()
        met = re.compile("|".join(s for s in [CELL_END, *signs] if re.search(s, lowered)))
        start = 0
        for end in _ROW_END.finditer(page):
            markup = page[start : end.start()]
            if (met.pattern and met.search(markup.lower())) or not self._add_plain_row(markup):
                self.feed(page[start : end.end()])
            start = end.end()
            if self.rawdata:  # The row's end was inside a comment or a script.
                break
        self.feed(page[start:])
        self.end_row()
        return [(one.sheet, packed(one.rows)) for one in self.layouts if any(one.rows)]

    def is_plain(self, row: str) -> bool:
        raise NotImplementedError

    def start_element(self, tag: str, given: Attributes) -> None:
        raise NotImplementedError

    def cell_text(self, cell: Attributes, runs: list[Run]) -> str:
        raise NotImplementedError

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if not self._unseen:
            self.start_element(_local(tag), {_local(name): value or "" for name, value in attrs})

    def handle_endtag(self, tag: str) -> None:
        tag = _local(tag)
        if self._unseen:
            if tag == self._unseen:
                self._unseen = ""
                if self._on_unseen:
                    self._on_unseen("".join(self._unseen_text))
            return
        if tag in ("td", "th", "cell"):
            self.end_cell()
        elif tag in ("tr", "row", "table"):
            self.end_row()
        elif tag in ("p", "div"):
            self.handle_data(" ")
        self.close_element(tag)

    def pass_over(self, tag: str, then: Callable[[str], None] | None = None) -> None:
        """Keep an element's text out of the cells, and give it to `then`."""
        self._unseen, self._unseen_text, self._on_unseen = tag, [], then

    def note_comment(self, text: str) -> None:
        self.layout.sheet.note(
            "CELL_COMMENT", NOWHERE if self.cell is None else self.layout.place, text
        )

    def handle_data(self, data: str) -> None:
        if self._unseen:
            self._unseen_text.append(data)
        else:
            self._runs.append(Run(data, self._effect() if self._open else ""))

    def parse_marked_section(self, i: int, report: int = 1) -> int:
        # The parser's own method fails an assertion on a section that it does not know.
        return self.parse_bogus_comment(i)

    def open_element(self, tag: str, effect: Effect) -> None:
        is_nested = any(tag == own for own, _ in self._open)
        if (effect or is_nested) and len(self._open) < _DEEPEST:
            self._open.append((tag, effect))

    def close_element(self, tag: str) -> None:
        tags = [own for own, _ in self._open]
        if tag in tags[self._open_outside :]:
            del self._open[len(tags) - 1 - tags[::-1].index(tag) :]

    def start_cell(self, given: Attributes) -> None:
        self.end_cell()
        self.layout.skip_to(count(given, "index") - 1)
        self.cell, self._runs, self._open_outside = given, [], len(self._open)

    def end_cell(self) -> None:
        if (cell := self.cell) is None:
            return
        columns = count(cell, "colspan") or count(cell, "mergeacross") + 1
        rows = count(cell, "rowspan") or count(cell, "mergedown") + 1
        self.layout.add_cell(_tidied(self.cell_text(cell, self._runs)), columns, rows)
        del self._open[self._open_outside :]
        self.cell, self._runs, self._open_outside = None, [], 0

    def end_row(self) -> None:
        """Text between tables is a row too, as Excel lays a page out."""
        self.end_cell()
        index, width = self.layout.place
        if width:
            if any(effect == "hidden" for _, effect in self._open):
                self.layout.sheet.hidden_rows.add(index)
            self.layout.end_row()
            self._count_cells()
        elif loose := _tidied(self.layout.sheet.words(NOWHERE, self._runs, Style())):
            self.layout.rows.append([loose])
        self._runs = []

    def _effect(self) -> Effect:
        """A hidden row or table is still read, so only what is hidden inside a cell counts."""
        outside, inside = self._open[: self._open_outside], self._open[self._open_outside :]
        effects = [e for _, e in outside if e == "struck"] + [e for _, e in inside if e]
        ranked: tuple[Effect, ...] = ("hidden", "struck", "raised", "lowered")
        return next((effect for effect in ranked if effect in effects), "")

    def _add_plain_row(self, markup: str) -> bool:
        start = _ROW_START.match(markup)
        is_between_rows = not (self._unseen or self._open or self.layout.place[1])
        if not (start and is_between_rows and self.cell is None and self.is_plain(markup)):
            return False
        text = _IDLE_TAG.sub("", _CELL_START.sub(CELL_END, markup[start.end() :]))
        text = _BLOCK_TAG.sub(" ", text) if "<" in text else text
        if _ANY_TAG.search(text) or not text.startswith(CELL_END):
            return False
        cells = text.split(CELL_END, bounds.SHEET_COLUMNS + 1)[1:]
        texts = [
            " ".join(cell.split()) for cell in (map(unescape, cells) if "&" in text else cells)
        ]
        self.layout.add_row(texts if len(text) <= bounds.CELL_BYTES else list(map(cut, texts)))
        self._count_cells()
        return True

    def _count_cells(self) -> None:
        self.cell_count += len(self.layout.rows[-1])
        bounds.check_size(rows=len(self.layout.rows), cells=self.cell_count)


def count(attributes: Attributes, name: str) -> int:
    text = attributes.get(name, "").strip()
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 10 else 0


def _local(name: str) -> str:
    return name.removeprefix("ss:").removeprefix("html:")


def _tidied(text: str) -> str:
    return cut(" ".join(text.split()))

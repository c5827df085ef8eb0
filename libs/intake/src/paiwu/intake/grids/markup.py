"""What web platforms export under the name .xls: HTML tables and Excel 2003 XML."""

import re
from html import unescape
from html.parser import HTMLParser

from paiwu.intake import bounds
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.packing import CELL_END, packed
from paiwu.intake.grids.percentages import as_shown, is_percentage

_START = re.compile(rb"\s*<(\?xml|!doctype|!--|html|head|meta|style|body|table|div)", re.IGNORECASE)
_UNSEEN = {"script", "style", "title", "xml", "comment", "documentproperties", "worksheetoptions"}
_BLOCKS = {"p", "div", "caption", "table", "h1", "h2", "h3", "h4"}
_ATTRIBUTES = r"""(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+>"""
_ROW_START = re.compile(rf"\s*<(?:tr|row)\b{_ATTRIBUTES}\s*", re.IGNORECASE)
_ROW_END = re.compile("</(?:tr|row)>", re.IGNORECASE)
_CELL_START = re.compile(rf"<(?:td|th|cell)\b{_ATTRIBUTES}", re.IGNORECASE)
_IDLE_TAG = re.compile(
    rf"</(?:td|th|cell)>|</?(?:data|font|span|nobr|strong|div|[abipu])\b{_ATTRIBUTES}",
    re.IGNORECASE,
)
_NUMBER_FORMAT = re.compile(r'NumberFormat\s+(?:ss:)?Format="([^"]*)"')
_ANY_TAG = re.compile("<[a-zA-Z/!?]")
_PLACING = re.compile(r"""(?:col|row)span(?!=["']?1\b)|ss:(?:merge|index)|\x1f""")


def is_markup(text: bytes) -> bool:
    return bool(_START.match(text))


def markup_grids(text: bytes) -> list[Grid]:
    bounds.check_bytes(len(text), bounds.MARKUP_BYTES, "网页格式的表格")
    parser = _Tables()
    parser.read(text.decode())
    return [Grid(packed(rows), sheet=name) for name, rows in parser.sheets if rows]


class _Tables(HTMLParser):
    """Lays a page's tables out one below another, with the text between them, as Excel does."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[tuple[str, list[list[str]]]] = [("", [])]
        self._row: list[str] = []
        self._text: list[str] = []
        self._span: tuple[int, int] | None = None  # columns and rows of the open cell
        self._merged: dict[int, tuple[int, str]] = {}  # by column: its last row and its text
        self._unseen = ""
        self._cell_count = 0
        self._style = ""  # of the open cell, or the one being defined
        self._percentage_styles: set[str] = set()

    @property
    def _rows(self) -> list[list[str]]:
        """Those of the sheet that is being read."""
        return self.sheets[-1][1]

    def read(self, page: str) -> None:
        """Most rows are plain, and are cut up several times faster than they can be parsed."""
        start = 0
        for end in _ROW_END.finditer(page):
            if not self._add_plain_row(page[start : end.start()]):
                self.feed(page[start : end.end()])
            start = end.end()
            if self.rawdata:  # The row's end was inside a comment or a script.
                break
        self.feed(page[start:])
        self._end_row()

    def _add_plain_row(self, markup: str) -> bool:
        start = _ROW_START.match(markup)
        if not start or self._unseen or self._row or self._span or _PLACING.search(markup.lower()):
            return False
        if any(f'"{style}"' in markup for style in self._percentage_styles):
            return False
        text = _IDLE_TAG.sub("", _CELL_START.sub(CELL_END, markup[start.end() :]))
        if _ANY_TAG.search(text) or not text.startswith(CELL_END):
            return False
        cells = text.split(CELL_END, bounds.COLUMNS + 1)[1:]
        for cell in map(unescape, cells) if "&" in text else cells:
            if self._merged:
                self._skip_to(0)
            self._row.append(" ".join(cell.split())[: bounds.CELL_BYTES])
        bounds.check_columns(len(self._row))
        self._end_row()
        return True

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("ss:")
        given = {name.removeprefix("ss:"): value or "" for name, value in attrs}
        if tag in ("td", "th", "cell"):
            self._start_cell(given)
        elif tag in ("tr", "row") or (tag in _BLOCKS and not self._span):
            self._end_row()
        elif tag == "worksheet":
            self._end_row()
            self._merged = {}
            self.sheets.append((given.get("name", ""), []))
            bounds.check(len(self.sheets), bounds.SECTIONS, "工作表", "个")
        elif tag in _UNSEEN:
            self._unseen, self._style = tag, given.get("id", "")
        elif tag in ("br", "sup"):
            self._text.append(" " if tag == "br" else "^")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag in ("td", "th", "cell"):
            self._end_cell()
        elif tag in ("tr", "row", "table"):
            self._end_row()
        elif tag == self._unseen:
            self._unseen = ""

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)
        # The parser takes a style's content for text, though in Excel's XML it is elements.
        elif self._style and (found := _NUMBER_FORMAT.search(data)):
            self._define_format(unescape(found[1]))

    def _define_format(self, number_format: str) -> None:
        if is_percentage(number_format):
            self._percentage_styles.add(self._style)
            bounds.check(len(self._percentage_styles), bounds.COLUMNS, "百分比格式", "种")

    def parse_marked_section(self, i: int, report: int = 1) -> int:
        # The parser's own method fails an assertion on a section that it does not know.
        return self.parse_bogus_comment(i)

    def _end_row(self) -> None:
        self._end_cell()
        if self._row:
            self._skip_to(max(self._merged, default=-1) + 1)
            self._rows.append(self._row)
            self._cell_count += len(self._row)
            bounds.check_size(rows=len(self._rows), cells=self._cell_count)
        elif loose := self._take_text():
            self._rows.append([loose])
        self._row = []

    def _start_cell(self, given: dict[str, str]) -> None:
        self._end_cell()
        self._text, self._style = [], given.get("styleid", "")
        self._skip_to(_count(given, "index") - 1)
        columns = _count(given, "colspan") or _count(given, "mergeacross") + 1
        self._span = columns, _count(given, "rowspan") or _count(given, "mergedown") + 1

    def _end_cell(self) -> None:
        if not self._span:
            return
        (columns, rows), self._span = self._span, None
        bounds.check_columns(len(self._row) + columns)
        written = self._take_text()
        shown = as_shown(written) if self._style in self._percentage_styles else written
        for text in [shown] + [""] * (columns - 1):
            if rows > 1:
                self._merged[len(self._row)] = len(self._rows) + rows - 1, text
            self._row.append(text)

    def _skip_to(self, column: int) -> None:
        """Pass the cells before `column`, and those after it that a cell above reaches into."""
        bounds.check_columns(column)
        while True:
            last_row, text = self._merged.get(len(self._row), (-1, ""))
            if last_row < len(self._rows):
                self._merged.pop(len(self._row), None)
                if len(self._row) >= column:
                    return
                text = ""
            self._row.append(text)

    def _take_text(self) -> str:
        text, self._text = " ".join("".join(self._text).split()), []
        return text[: bounds.CELL_BYTES]


def _count(attributes: dict[str, str], name: str) -> int:
    text = attributes.get(name, "").strip()
    return int(text) if re.fullmatch(r"[0-9]{1,9}", text) else 0

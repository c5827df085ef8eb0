"""Find a sheet's tables with the intake's reader, by teaching it the forms' columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from paiwu.accounting.ledger.rules import wording
from paiwu.accounting.ledger.rules.columns import DAY, NEEDLESS, Column, Parts, as_in_the_annex
from paiwu.accounting.ledger.rules.forms import Form, fold
from paiwu.accounting.ledger.rules.margins import is_remark
from paiwu.accounting.ledger.rules.wording import OWN_HEADINGS, OWN_NAMES, name_and_unit
from paiwu.common.errors import BadValueError
from paiwu.intake import bounds
from paiwu.intake.grids.grid import Grid, cells_of
from paiwu.intake.layout.cutting import find_sections
from paiwu.intake.layout.header import Header
from paiwu.intake.layout.header_search import find_header, first_headers
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import Role
from paiwu.intake.receipt import Receipt
from paiwu.rulebooks.vocabulary import Vocabulary

_MOST_HEADINGS = 5000  # in a file; each is tried against every form
_LONGEST_QUALIFIER = 10  # a longer line is a title
_ROLES = {"time": Role.TIME, DAY: Role.TIME, "subject": Role.POINT}
_ROLES |= dict.fromkeys(("", NEEDLESS), Role.UNKNOWN)


@dataclass(frozen=True)
class Table:
    """Rows are indices in the grid."""

    top: int
    end: int  # the first row below the header
    headings: list[Parts]
    stop: int = 0  # where the next table starts, or the sheet ends
    data_rows: frozenset[int] = frozenset()  # those that are neither totals nor notes
    # Headings and one row of cells just above the header, which hold for every record.
    preamble: tuple[tuple[Parts, str], ...] = ()


class FormsInterpreter(Interpreter):
    """Knows the columns of all the forms, since a sheet's form is chosen by its header.

    A header needs a column that tells its rows apart. An annex's form may be dated only below
    the table, so with `undated` a required name serves too.
    """

    def __init__(self, offered: Sequence[Form], vocabulary: Vocabulary, *, undated: bool) -> None:
        super().__init__(vocabulary, ())
        self._offered, self._words, self._undated = offered, vocabulary, undated
        titles = (field.title for form in offered for field in form.record.fields)
        self._titles = {*map(fold, titles), *OWN_NAMES}
        times = (form.first_time.title for form in offered if form.first_time)
        self._times = {*map(fold, times), *map(fold, OWN_HEADINGS["time"])}
        self._letters = {*"".join(self._titles)}
        self._parts: dict[str, Parts] = {}
        self._readings: dict[Parts, list[Column]] = {}

    def heading(self, parts: Sequence[str], index: int) -> Heading:
        text = " ".join(parts)
        self._parts[text] = tuple(parts)
        meanings = map(self._meaning_to, self._offered, self.readings(tuple(parts)))
        role, name = min(meanings, key=_by_rank, default=(Role.UNKNOWN, ""))
        return Heading(text, role, name, index=index)

    def named(self, text: str) -> Heading:
        """With `is_month`, this lets a number head a column in a row that also heads the times."""
        return Heading(text, Role.POLLUTANT if fold(text) in self._times else Role.UNKNOWN)

    def is_month(self, text: str) -> bool:
        return True

    def names_columns(self, cells: Sequence[str]) -> bool:
        """Quick for the rows of records that a search for further headers passes over."""
        names = self._titles.intersection(map(fold, cells))
        return len(names) > 1 and not _has_figures(cells)

    def parts(self, header: Header) -> list[Parts]:
        return [self._parts.get(heading.text, (heading.text,)) for heading in header.headings]

    def readings(self, parts: Parts) -> list[Column]:
        """What the column is to each form; nothing for text that plainly is no heading."""
        if any(map(wording.TITLE.search, parts[:-1])):
            return []
        if parts not in self._readings and any(map(self._may_name_a_column, parts)):
            bounds.check(len(self._readings), _MOST_HEADINGS, "表头中不同的文字", "种")
            self._readings[parts] = [as_in_the_annex(parts, f, self._words) for f in self._offered]
        return self._readings.get(parts, [])

    def _may_name_a_column(self, text: str) -> bool:
        name = name_and_unit(text)[0]
        return {*name[:2]} <= self._letters or bool(self._words.pollutants.find(name))

    def _meaning_to(self, form: Form, column: Column) -> tuple[Role, str]:
        if (field := column.field) is None:
            return _ROLES.get(column.job, Role.PARAMETER), column.job
        name = " ".join([field.title, *sorted(value for _, value in column.labels)])
        if field is form.first_time:
            return Role.END, name
        is_a_name = self._undated and field.required and field.type == "text"
        return Role.POLLUTANT if is_a_name else Role.PARAMETER, name


def _has_figures(cells: Sequence[str]) -> bool:
    return any(cell[:1].isdigit() for cell in cells)


def _by_rank(meaning: tuple[Role, str]) -> tuple[int, str]:
    return list(Role).index(meaning[0]), meaning[1]


def find_tables(grid: Grid, interpreters: Sequence[FormsInterpreter]) -> list[Table]:
    """One for each header of the sheet, from the top."""
    first, interpreter = _first_header(grid, interpreters)
    # Its remarks are about monitoring tables. The ledger tells of the rows that it leaves out.
    sections = list(find_sections(grid, first, interpreter, Receipt("")))
    data_rows = frozenset(row for section in sections for row in section.rows.tolist())
    headers = _with_other_forms(grid, [section.header for section in sections], interpreter)
    # A preamble passes for a header too, and gives way to the table that starts with it.
    tables = {t.top: t for t in (_table(grid, header, interpreter) for header in headers)}
    stops = [*list(tables)[1:], len(grid)]
    pairs = zip(tables.values(), stops, strict=True)
    return [replace(table, stop=stop, data_rows=data_rows) for table, stop in pairs]


def _with_other_forms(
    grid: Grid, headers: list[Header], interpreter: FormsInterpreter
) -> Iterator[Header]:
    """The intake finds a header again by its times' column. Another form's may lie elsewhere."""
    found, end = {header.top: header for header in headers}, headers[0].top
    for row in grid.filled_counts.nonzero()[0].tolist():
        if row < end:
            continue
        header = found.get(row)
        if header is None and interpreter.names_columns(grid.row(row)):
            header = find_header(grid, [row], interpreter)
        if header:
            end = header.end
            yield header


def _first_header(
    grid: Grid, interpreters: Sequence[FormsInterpreter]
) -> tuple[Header, FormsInterpreter]:
    for interpreter in interpreters:
        for header, _ in first_headers(grid, [interpreter]):
            # Labelled values above a table, or its preamble, pass for a smaller header.
            while (below := _header_below(grid, header, interpreter)) is not None:
                header = below
            return header, interpreter
    raise BadValueError(
        "NO_HEADINGS", "找不到表头；表头应含记录时间和各栏目的名称，最多四行，见空白表格"
    )


def _header_below(grid: Grid, header: Header, interpreter: FormsInterpreter) -> Header | None:
    below = find_header(grid, range(header.end, min(header.end + 2, len(grid))), interpreter)
    if below is None or len(below.meanings) <= len(header.meanings):
        return None
    return below if below.top == header.end or header.meanings.isdisjoint(below.meanings) else None


def _table(grid: Grid, header: Header, interpreter: FormsInterpreter) -> Table:
    # Directly under the header of an unfilled form, signatures pass for one of its rows.
    remarks = (row for row in range(header.top + 1, header.end) if is_remark(grid.row(row)))
    end = next(remarks, header.end)
    foreign = {text for row in range(end, header.end) for text in grid.row(row)}
    headings = [tuple(p for p in parts if p not in foreign) for parts in interpreter.parts(header)]
    table = Table(header.top, end, headings)
    while grouped := _with_groups(grid, table, header.anchor.index, interpreter):
        table = grouped
    above = find_header(grid, [table.top - 2], interpreter) if table.top >= 2 else None
    if above and above.end == table.top - 1 and above.meanings.isdisjoint(header.meanings):
        cells = zip(interpreter.parts(above), grid.row(above.end), strict=False)
        return replace(table, top=above.top, preamble=tuple(cells))
    return table


def _with_groups(
    grid: Grid, table: Table, anchor: int, interpreter: FormsInterpreter
) -> Table | None:
    """With the row above, if that holds groups: a header that is whole without it leaves it out."""
    row = grid.row(table.top - 1) if table.top else []
    if not any(row) or is_remark(row) or _has_figures(row):
        return None
    cells = (row + [""] * len(table.headings))[: len(table.headings)]
    groups = cells_of(cells).filled_down().texts()  # A merged group is in its first cell only.
    if groups[anchor] not in ("", *table.headings[anchor][:1]):
        return None
    headings = [
        tuple(dict.fromkeys(filter(None, (group if parts else own, *parts))))
        for group, own, parts in zip(groups, cells, table.headings, strict=True)
    ]
    pairs = zip(headings, table.headings, strict=True)
    if groups[anchor] or any(_changes(new, old, interpreter) for new, old in pairs):
        return replace(table, top=table.top - 1, headings=headings)
    return None


def _changes(grouped: Parts, alone: Parts, interpreter: FormsInterpreter) -> bool:
    """A title that stands off to the right changes no column's meaning."""
    word = grouped[0] if grouped != alone and len(grouped[0]) <= _LONGEST_QUALIFIER else ""
    if wording.RUNNING_TOTAL.search(word) or wording.CHANGES_THE_MEANING.search(word):
        return True
    before = {(column.key, column.labels) for column in interpreter.readings(alone)}
    return any(c.field and (c.key, c.labels) not in before for c in interpreter.readings(grouped))

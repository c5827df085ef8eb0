"""Find the tables of a file: which sheets count, and where their headers are."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

import numpy as np

from paiwu.api.accounting.v1.accounting_service_pb2 import (
    TABLE_KIND_EVENTS,
    TABLE_KIND_MANUAL,
    TABLE_KIND_OPERATIONS,
    TableKind,
)
from paiwu.api.accounting.v1.files_pb2 import ColumnMapping, ReadOptions
from paiwu.intake.cells.numbers import is_number
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout import facts
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.cutting import find_sections
from paiwu.intake.layout.diagnosis import no_header
from paiwu.intake.layout.facts import Source, Topic
from paiwu.intake.layout.header import Header
from paiwu.intake.layout.header_search import first_headers
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.kinds import kind_of
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.splitting import parted
from paiwu.intake.layout.statements import Statement
from paiwu.intake.layout.summaries import lines_of
from paiwu.intake.model import Table
from paiwu.intake.receipt import Receipt, listed

_Kind: TypeAlias = TableKind.ValueType
_EXAMPLES = {
    TABLE_KIND_MANUAL: "采样时间,排放口编号,污染物,实测浓度,单位",
    TABLE_KIND_OPERATIONS: "月份,对象,项目,数值,单位",
    TABLE_KIND_EVENTS: "开始时间,结束时间,排放口编号,情形",
}
_AUTOMATIC_EXAMPLE = "监测时间,二氧化硫(mg/m³),标干流量(m³/h)"
_ROWS_SAMPLED = 50
_COVER_LINES = 30
_CHANGING = (
    facts.INLET, facts.CORRECTED, facts.WET, facts.CONTROL, facts.EXTREME, facts.RUNNING_TOTAL,
    facts.END, facts.ELSEWHERE,
)  # fmt: skip
# No other interpreter can know more of a header that has only these.
_SELF_EVIDENT = (Role.TIME, Role.POINT, Role.POINT_NAME, Role.PARAMETER, Role.STATUS)


def find_tables(
    grids: list[Grid],
    kind: _Kind,
    table: Table,
    options: ReadOptions,
    receipt: Receipt,
    remembered: Mapping[Grid, Sequence[ColumnMapping]] | None = None,
) -> Iterator[tuple[Context, _Kind]]:
    """The sections of every sheet, each with its kind. A sheet may have a mapping of its own."""
    ledgers = [kind == TABLE_KIND_OPERATIONS] if kind else [False, True]
    interpreters = [Interpreter(table.vocabulary, options.columns, ledger=one) for one in ledgers]
    headers = {}
    for grid in grids:
        columns = (remembered or {}).get(grid)
        mapped = [Interpreter(table.vocabulary, columns, ledger=one) for one in ledgers if columns]
        if found := _best_header(grid, mapped or interpreters):
            headers[grid] = found
    if not headers and not table.readings:  # Other sheets may have held frames.
        raise no_header(grids, interpreters[0], _EXAMPLES.get(kind, _AUTOMATIC_EXAMPLE))
    headless = (grid for grid in grids if grid not in headers)
    cover = [line for grid in headless for line in _cover(grid, interpreters[0], receipt)]
    for grid, (header, interpreter) in headers.items():
        own = receipt.of_sheet(grid.sheet if len(grids) > 1 else "")
        for section in parted(find_sections(grid, header, interpreter, own), interpreter):
            section.first_titles = [*section.first_titles, *cover[:_COVER_LINES]]
            context = Context(section, interpreter, table.vocabulary, options)
            yield context, kind_of(context, kind)
    if unmatched := set.intersection(*(set(one.unmatched.values()) for one in interpreters)):
        receipt.warn("MAPPING_UNUSED", f"表中没有列映射所说的{listed(sorted(unmatched))}")


def _cover(grid: Grid, interpreter: Interpreter, receipt: Receipt) -> list[str]:
    """The lines of a sheet without a table, which may state a unit for the others."""
    rows = grid.filled_counts.nonzero()[0]
    lines = lines_of(grid, rows[:_COVER_LINES])
    unread = [
        line.replace("\t", " ")
        for line in lines
        if any(map(is_number, line.split("\t")))
        or not _is_harmless(interpreter.statements.read(line, Source.TITLE))
    ]
    description = f"工作表{listed([grid.sheet])}中没有可以识别的表头，未读取"
    if unread or len(rows) > _COVER_LINES:
        receipt.warn("SHEET_IGNORED", f"{description}；其中写有{listed(unread or lines, 3)}")
    else:
        receipt.note("SHEET_IGNORED", description)
    return lines


def _is_harmless(statement: Statement) -> bool:
    """Of another sheet's statements, only a unit and a month reach a table."""
    changes = any(fact.value in _CHANGING or fact.topic is Topic.SCALE for fact in statement.facts)
    return statement.is_understood and not changes


def _best_header(grid: Grid, interpreters: list[Interpreter]) -> tuple[Header, Interpreter] | None:
    """As read by the interpreter that knows the most of its names, and of those under it."""

    def known(header: Header, interpreter: Interpreter) -> int:
        rows = np.arange(header.end, min(header.end + _ROWS_SAMPLED, len(grid)))
        naming = [heading for heading in header.headings if heading.role is Role.POLLUTANT]
        names = [
            name for heading in naming for name in grid.column(heading.index, rows).distinct()[0]
        ]
        return sum(bool(h.parameter) for h in [*header.headings, *map(interpreter.named, names)])

    found = []
    for header, interpreter in first_headers(grid, interpreters):
        if all(heading.role in _SELF_EVIDENT for heading in header.headings):
            return header, interpreter
        found.append((header, interpreter))
    return max(found, key=lambda pair: known(*pair), default=None)

"""Read one file of any kind. It needs no permit: `binding` ties the result to outlets."""

from collections.abc import Callable, Iterator
from typing import TypeAlias

import numpy as np

from paiwu.api.accounting.v1.accounting_service_pb2 import (
    TABLE_KIND_EVENTS,
    TABLE_KIND_MANUAL,
    TABLE_KIND_OPERATIONS,
    TableKind,
)
from paiwu.api.accounting.v1.files_pb2 import ReadOptions
from paiwu.common.errors import BadValueError, Problems
from paiwu.intake import bounds
from paiwu.intake.automatic.readings import read_automatic
from paiwu.intake.entries.events import read_events
from paiwu.intake.entries.manual import read_manual
from paiwu.intake.entries.operations import read_operations
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.opening import open_grids
from paiwu.intake.hj212.logs import is_log, read_log
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.header import Header, first_headers
from paiwu.intake.layout.headings import Interpreter
from paiwu.intake.layout.kinds import kind_named, kind_of
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import find_sections
from paiwu.intake.layout.splitting import parted
from paiwu.intake.leftovers import tell_leftovers
from paiwu.intake.model import Entry, Table
from paiwu.intake.options import check_options
from paiwu.intake.receipt import Receipt, listed
from paiwu.rulebooks.vocabulary import Vocabulary

_Kind: TypeAlias = TableKind.ValueType
_ENTRY_READERS: dict[_Kind, tuple[str, Callable[[Context], list[Entry]]]] = {
    TABLE_KIND_MANUAL: ("手工监测结果", read_manual),
    TABLE_KIND_OPERATIONS: ("台账数值", read_operations),
    TABLE_KIND_EVENTS: ("非正常情形", read_events),
}
_EXAMPLES = {
    TABLE_KIND_MANUAL: "采样时间,排放口编号,污染物,实测浓度,单位",
    TABLE_KIND_OPERATIONS: "月份,对象,项目,数值,单位",
    TABLE_KIND_EVENTS: "开始时间,结束时间,排放口编号,情形",
}
_AUTOMATIC_EXAMPLE = "监测时间,二氧化硫(mg/m³),标干流量(m³/h)"
_ROWS_SAMPLED = 50


def read_table(
    file_name: str,
    content: bytes,
    kind: _Kind,
    vocabulary: Vocabulary,
    problems: Problems,
    *,
    options: ReadOptions | None = None,
) -> Table:
    """With TABLE_KIND_UNSPECIFIED, the file's name or each table's headings tell the kind."""
    options, kind = options or ReadOptions(), kind or kind_named(file_name)
    table = Table(file_name, vocabulary, options.outlet, options.skip_other_points)
    receipt = Receipt(file_name)
    with receipt.at():
        check_options(options, vocabulary)
        if kind not in _ENTRY_READERS and is_log(content):
            table.readings = read_log(content, options, vocabulary, receipt)
        else:
            _read_sheets(content, kind, table, options, receipt)
        if not (table.readings or table.entries or receipt.has_errors):
            receipt.warn("NO_DATA", "文件中只有表头，没有数据")
    receipt.hand_to(problems)
    return table


def _read_sheets(
    content: bytes, kind: _Kind, table: Table, options: ReadOptions, receipt: Receipt
) -> None:
    grids = _chosen(open_grids(content, options.encoding), options, receipt)
    for count, (context, own_kind) in enumerate(_tables(grids, kind, table, options, receipt)):
        bounds.check(count + 1, bounds.SECTIONS, "文件中的表格", "张")
        with context.receipt.at():
            _read_section(context, own_kind, table)


def _chosen(grids: list[Grid], options: ReadOptions, receipt: Receipt) -> list[Grid]:
    names = [grid.sheet for grid in grids]
    if unknown := [name for name in options.sheets if name not in names]:
        raise BadValueError("BAD_OPTION", f"没有工作表{listed(unknown)}，现有{listed(names)}")
    if options.sheets and (others := [name for name in names if name not in options.sheets]):
        receipt.note("SHEET_IGNORED", f"按读取设置，未读取工作表{listed(others)}")
    wanted = options.sheets or names
    return [grid for grid in grids if grid.sheet in wanted and grid.filled_counts.any()]


def _tables(
    grids: list[Grid], kind: _Kind, table: Table, options: ReadOptions, receipt: Receipt
) -> Iterator[tuple[Context, _Kind]]:
    """The sections of every sheet, each with its kind."""
    ledgers = [kind == TABLE_KIND_OPERATIONS] if kind else [False, True]
    interpreters = [Interpreter(table.vocabulary, options.columns, ledger=one) for one in ledgers]
    headless = []
    for grid in grids:
        if not (found := _best_header(grid, interpreters)):
            headless.append(grid)
            continue
        header, interpreter = found
        own = receipt.of_sheet(grid.sheet if len(grids) > 1 else "")
        for whole in find_sections(grid, header, interpreter, own):
            for section in parted(whole, interpreter):
                context = Context(section, interpreter, table.vocabulary, options)
                yield context, kind_of(section, interpreter, kind)
    if len(headless) == len(grids):
        raise _no_header(grids, kind)
    if headless:
        names = listed([grid.sheet for grid in headless])
        receipt.warn("SHEET_IGNORED", f"工作表{names}中没有可以识别的表头，未读取")
    if unmatched := set.intersection(*(set(one.unmatched.values()) for one in interpreters)):
        receipt.warn("MAPPING_UNUSED", f"表中没有列映射所说的{listed(sorted(unmatched))}")


def _best_header(grid: Grid, interpreters: list[Interpreter]) -> tuple[Header, Interpreter] | None:
    """As read by the interpreter that knows the most of its names, and of those under it."""

    def known(header: Header, interpreter: Interpreter) -> int:
        rows = np.arange(header.end, min(header.end + _ROWS_SAMPLED, len(grid)))
        naming = [heading for heading in header.headings if heading.role is Role.POLLUTANT]
        names = [
            name for heading in naming for name in grid.column(heading.index, rows).distinct()[0]
        ]
        return sum(bool(h.parameter) for h in [*header.headings, *map(interpreter.named, names)])

    return max(first_headers(grid, interpreters), key=lambda pair: known(*pair), default=None)


def _read_section(context: Context, kind: _Kind, table: Table) -> None:
    if not len(context.section.rows):
        return
    if kind in _ENTRY_READERS:
        title, read = _ENTRY_READERS[kind]
        table.entries += (entries := read(context))
        bounds.check(len(table.entries), bounds.FIGURES, title, "个")
        context.receipt.note("TABLE_READ", f"{title} {len(entries)} 条")
    else:
        table.readings += read_automatic(context)
    tell_leftovers(context.section)


def _no_header(grids: list[Grid], kind: _Kind) -> BadValueError:
    if not grids:
        return BadValueError("EMPTY_FILE", "文件是空的")
    first = grids[0].row(int(np.argmax(grids[0].filled_counts[:20])))
    return BadValueError(
        "HEADER_NOT_FOUND",
        f"找不到可以识别的表头，看到的是{listed(first)}。表头应形如"
        f"“{_EXAMPLES.get(kind, _AUTOMATIC_EXAMPLE)}”；列名特殊时请给出列映射，"
        "文字是乱码时请另存为 UTF-8 或给出读取设置 encoding",
    )

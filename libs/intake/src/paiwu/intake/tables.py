"""Read one file of any kind. It needs no permit: `binding` ties the result to outlets."""

from collections.abc import Callable
from typing import TypeAlias

from paiwu.api.accounting.v1.accounting_service_pb2 import (
    TABLE_KIND_EVENTS,
    TABLE_KIND_MANUAL,
    TABLE_KIND_OPERATIONS,
    TableKind,
)
from paiwu.api.accounting.v1.files_pb2 import ReadOptions
from paiwu.common.errors import Problems
from paiwu.common.texts import as_line
from paiwu.intake import bounds
from paiwu.intake.automatic.readings import read_automatic
from paiwu.intake.entries.events import read_events
from paiwu.intake.entries.manual import read_manual
from paiwu.intake.entries.operations import read_operations
from paiwu.intake.grids.opening import open_grids
from paiwu.intake.hj212.logs import holds_frames, is_log, read_log, read_logged_sheets
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.finding import find_tables
from paiwu.intake.layout.kinds import kind_named
from paiwu.intake.layout.settling import settle
from paiwu.intake.layout.sheets import chosen_sheets
from paiwu.intake.leftovers import tell_leftovers
from paiwu.intake.merged_figures import tell_merged_figures
from paiwu.intake.model import Entry, Table
from paiwu.intake.options import check_options
from paiwu.intake.receipt import Receipt
from paiwu.intake.remembered import MappingMemory
from paiwu.rulebooks.vocabulary import Vocabulary

_Kind: TypeAlias = TableKind.ValueType
_ENTRY_READERS: dict[_Kind, tuple[str, Callable[[Context], list[Entry]]]] = {
    TABLE_KIND_MANUAL: ("手工监测结果", read_manual),
    TABLE_KIND_OPERATIONS: ("台账数值", read_operations),
    TABLE_KIND_EVENTS: ("非正常情形", read_events),
}


def read_table(
    file_name: str,
    content: bytes,
    kind: _Kind,
    vocabulary: Vocabulary,
    problems: Problems,
    *,
    options: ReadOptions | None = None,
    memory: MappingMemory | None = None,
) -> Table:
    """With TABLE_KIND_UNSPECIFIED, the file's name or each table's headings tell the kind."""
    file_name = as_line(file_name)
    options, kind = options or ReadOptions(), kind or kind_named(file_name)
    table = Table(file_name, vocabulary, options.outlet, options.skip_other_points)
    receipt = Receipt(file_name)
    with receipt.at():
        check_options(options, vocabulary)
        if kind not in _ENTRY_READERS and is_log(content):
            table.readings = read_log(content, options, vocabulary, receipt)
        else:
            _read_sheets(content, kind, table, options, receipt, memory or MappingMemory())
        if not (table.readings or table.entries or receipt.has_errors):
            receipt.warn("NO_DATA", "没有读到数据")
    receipt.hand_to(problems)
    return table


def _read_sheets(
    content: bytes,
    kind: _Kind,
    table: Table,
    options: ReadOptions,
    receipt: Receipt,
    memory: MappingMemory,
) -> None:
    grids = chosen_sheets(open_grids(content, options.encoding), options.sheets, receipt)
    if kind not in _ENTRY_READERS and (logs := [grid for grid in grids if holds_frames(grid)]):
        table.readings += read_logged_sheets(logs, options, table.vocabulary, receipt)
        grids = [grid for grid in grids if grid not in logs]
    remembered = {} if options.columns else memory.recall(grids, table.vocabulary)
    columns = {grid: mapping.columns for grid, mapping in remembered.items()}
    found = find_tables(grids, kind, table, options, receipt, columns)
    for count, (context, own_kind) in enumerate(found):
        bounds.check(count + 1, bounds.SECTIONS, "文件中的表格", "张")
        with context.receipt.at():
            _read_section(context, own_kind, table)
        memory.notice(context, remembered.get(context.section.grid))


def _read_section(context: Context, kind: _Kind, table: Table) -> None:
    if not len(context.section.rows) or not settle(context):
        return
    if kind in _ENTRY_READERS:
        title, read = _ENTRY_READERS[kind]
        table.entries += (entries := read(context))
        bounds.check(len(table.entries), bounds.FIGURES, title, "个")
        context.receipt.note("TABLE_READ", f"{title} {len(entries)} 条")
    else:
        table.readings += read_automatic(context)
    tell_leftovers(context)
    tell_merged_figures(context, are_samples=kind == TABLE_KIND_MANUAL)

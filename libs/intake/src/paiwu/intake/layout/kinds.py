"""Tell automatic data, manual results, ledgers and events apart."""

import re
from pathlib import PureWindowsPath

from paiwu.api.accounting.v1.accounting_service_pb2 import (
    TABLE_KIND_AUTOMATIC,
    TABLE_KIND_EVENTS,
    TABLE_KIND_MANUAL,
    TABLE_KIND_OPERATIONS,
    TABLE_KIND_UNSPECIFIED,
    TableKind,
)
from paiwu.common.errors import quoted
from paiwu.intake.cells.text import lowered
from paiwu.intake.layout import facts
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Source, Topic
from paiwu.intake.layout.roles import FIGURE_ROLES, Role

_BY_NAME = {
    "manual": TABLE_KIND_MANUAL,
    "operations": TABLE_KIND_OPERATIONS,
    "events": TABLE_KIND_EVENTS,
}
_BY_METHOD = {facts.MANUAL: TABLE_KIND_MANUAL, facts.AUTOMATIC: TABLE_KIND_AUTOMATIC}
_OF_A_LABORATORY = re.compile("采样|取样|检测|样品|手工监测|sampl")
_OF_A_MONITOR = re.compile("在线|自动监|连续监测|cems")


def kind_named(file_name: str) -> TableKind.ValueType:
    """The files of a plant's folder say what they hold."""
    return _BY_NAME.get(PureWindowsPath(file_name).stem.lower(), TABLE_KIND_UNSPECIFIED)


def kind_of(context: Context, told: TableKind.ValueType) -> TableKind.ValueType:
    # Self-monitoring platforms export both kinds in one table, and say which each row is.
    methods = context.surroundings.nearest(Topic.METHOD)
    stated = {_BY_METHOD[fact.value] for fact in methods}
    has_figures = told != TABLE_KIND_EVENTS and context.section.having(*FIGURE_ROLES)
    if len(stated) == 1 and methods[0].source <= Source.BAND and has_figures:
        return stated.pop()
    if told == TABLE_KIND_AUTOMATIC and stated == {TABLE_KIND_MANUAL}:
        description = f"按自动监测数据读取，而{quoted(methods[0].text, 60)}说是手工监测；请核对种类"
        context.receipt.warn("STATEMENTS_DIFFER", description)
    return told or _detected(context, stated)


def _detected(context: Context, stated: set[TableKind.ValueType]) -> TableKind.ValueType:
    section = context.section
    has_events = section.having(Role.EVENT) and section.having(Role.END)
    if has_events or not section.having(*FIGURE_ROLES):
        return TABLE_KIND_EVENTS
    if context.interpreter.ledger:
        return TABLE_KIND_OPERATIONS
    if section.having(Role.SAMPLER, Role.DETECTION_LIMIT, Role.REPLICATE):
        return TABLE_KIND_MANUAL
    if len(stated) == 1:
        return stated.pop()
    repeats = (h for h in section.having(Role.UNKNOWN) if h.name.endswith("频次"))
    if any(
        section.peek(column).text_at(0).startswith("第") for column in repeats if len(section.rows)
    ):
        return TABLE_KIND_MANUAL
    text = lowered(
        "".join([*section.titles, *(heading.text for heading in section.header.headings)])
    )
    by_a_monitor = _OF_A_MONITOR.search(text) or section.having(Role.STATUS)
    by_hand = _OF_A_LABORATORY.search(text) and not by_a_monitor
    return TABLE_KIND_MANUAL if by_hand else TABLE_KIND_AUTOMATIC

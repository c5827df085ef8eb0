"""One cell of a laboratory's table: what was measured, and how much."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from paiwu.api.common.v1.common_pb2 import Quantity
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.numbers import plain
from paiwu.common.units import factor
from paiwu.intake.cells import marks
from paiwu.intake.cells.numbers import Figure, parse_figure, range_ends
from paiwu.intake.cells.text import folded
from paiwu.intake.entries.rows import Row
from paiwu.intake.layout import words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import UNREAD_ROLES, Role
from paiwu.intake.standard_units import FLOW, OXYGEN, OXYGEN_AS_FRACTION, conversion, is_by_volume

CONDITIONS = {FLOW: "flow", OXYGEN: "oxygen"}  # with their fields in a ManualResult


@dataclass(frozen=True)
class Result:
    parameter: str
    quantity: Quantity  # without a value if it is below a detection limit that nobody stated
    below_detection: bool
    replicate: str  # of its column, if a row holds several results
    row: Row
    says_standard: bool
    furnace: str = ""  # as in a Channel


def is_wanted(context: Context, heading: Heading) -> bool:
    """A measured result, a standard flow or the oxygen. Corrections are computed anew."""
    wanted = (CONDITIONS, context.vocabulary.pollutants, context.vocabulary.furnace_figures)
    known = any(heading.parameter in some for some in wanted)
    is_corrected = heading.corrected and heading.parameter not in CONDITIONS
    as_measured = not is_corrected and not heading.qualifiers & words.ACTUAL
    return heading.role is Role.PARAMETER and known and as_measured


def read_results(row: Row, column: Heading) -> list[Result]:
    heading = column if column.parameter else _named(row, column)
    if heading is None:
        return []
    # A day's pH is often given as its range, and each end is a result that is judged.
    if heading.parameter == "ph" and (ends := range_ends(row.text(column))):
        return [_result(row, column, heading, parse_figure(end)) for end in ends]
    if marks.state_of(row.text(column)) == marks.STOPPED:
        description = f"{quoted(row.text(column))}不是监测结果，未读取；停运请在非正常情形表中填写"
        row.context.receipt.warn("ROWS_IGNORED", description, row.number)
        return []
    return [_result(row, column, heading, _figure(row, column, heading))]


def _result(row: Row, column: Heading, heading: Heading, figure: Figure) -> Result:
    context = row.context
    unit = figure.unit or _unit_of_its_limit(row, column, heading)
    written, standard = context.standard(replace(heading, unit=unit) if unit else heading)
    value = figure.value if figure.value is not None else _detection_limit(row, column, written)
    ratio, unit = standard.ratio, standard.unit
    if heading.parameter == FLOW and re.search("/[d天日]", folded(written)):
        ratio, unit = ratio * 24, "m³/d"  # a day's volume stays exact
    number = "" if value is None else plain(value * ratio.numerator / ratio.denominator)
    replicate = column.sample or (str(column.index) if column.role is Role.REPLICATE else "")
    below = figure.state == marks.BELOW_DETECTION
    quantity = Quantity(value=number, unit=unit)
    return Result(
        heading.parameter, quantity, below, replicate, row, heading.says_standard, heading.furnace
    )


def _named(row: Row, column: Heading) -> Heading | None:
    """What a long table's row says that it measured."""
    context = row.context
    name = row.rows.names[row.position]
    named = context.interpreter.named(name)
    if named.role not in UNREAD_ROLES and not (named.parameter or named.corrected):
        raise BadValueError(
            "UNKNOWN_POLLUTANT", f"污染物{quoted(name)}无法识别；请核对名称，或用列映射指定或忽略它"
        )
    if named.role is Role.PARAMETER:
        named = context.measured_in(named, column, named.unit or row.word(Role.UNIT))
        if not context.is_readable(named, row.number):
            return None
        if named.corrected and named.parameter in context.vocabulary.pollutants:
            row.rows.corrected.setdefault((row.origin, named.parameter), []).append(row.number)
    if not is_wanted(context, named) or name in row.rows.names_of_means:
        description = f"{quoted(name)}不是实测浓度、标干流量或氧含量，未读取"
        context.receipt.note("ROWS_IGNORED", description, row.number)
        return None
    return named


def _figure(row: Row, column: Heading, heading: Heading) -> Figure:
    figure, name = row.figure(column), quoted(heading.text)
    if figure.state not in (marks.VALID, marks.BELOW_DETECTION):
        raise BadValueError("NOT_A_NUMBER", f"{name}的{quoted(row.text(column))}不是数字")
    if figure.value is not None and figure.value < 0:
        raise BadValueError("OUT_OF_RANGE", f"{name}不能为负数")
    if heading.parameter == OXYGEN and 0 < (figure.value or 0) <= OXYGEN_AS_FRACTION:
        description = f"氧含量不到 {OXYGEN_AS_FRACTION} %，像是按小数填写的；9.8 % 应写作 9.8"
        row.context.receipt.warn("OXYGEN_AS_FRACTION", description, row.number)
    if figure.at_least:
        description = f"{name}的结果写作“>某数”，按该数读取，实际更高"
        row.context.receipt.warn("OVER_RANGE", description, row.number)
    return figure


def _stated_limit(row: Row, column: Heading) -> Figure:
    """From the column or the row of detection limits, with the unit of its cell or heading."""
    section = row.context.section
    limits = section.having(Role.DETECTION_LIMIT)
    own = [h for h in limits if h.parameter == column.parameter or h.index == column.index + 1]
    text = row.text(own[0]) if own else column.cell_in(section.detection_limits)
    limit = parse_figure(text, decimal_comma=section.grid.has_decimal_commas)
    return replace(limit, unit=limit.unit or "".join(heading.unit for heading in own[:1]))


def _unit_of_its_limit(row: Row, column: Heading, heading: Heading) -> str:
    """For a result whose unit is written nowhere else."""
    context, section = row.context, row.context.section
    has_limits = section.detection_limits or row.rows.first(Role.DETECTION_LIMIT)
    if not has_limits or not is_by_volume(context.vocabulary, heading.parameter):
        return ""
    if context.written_unit(heading):
        return ""
    with suppress(BadValueError):  # A limit that is not needed may be written in any way.
        unit = _stated_limit(row, column).unit
        if conversion(context.vocabulary, heading.parameter, unit).ratio != 1:
            description = f"{quoted(heading.text)}没有写单位，按其检出限的单位 {unit} 读取；请写明"
            context.receipt.warn("UNIT_ASSUMED", description, row.number)
            return unit
    return ""


def _detection_limit(row: Row, column: Heading, unit: str) -> Decimal | None:
    """In `unit`, whichever it is written in."""
    section, limit = row.context.section, _stated_limit(row, column)
    if limit.value is None:
        description = "未检出的结果没有检出限；请写作 <0.01 或 0.01L，或加上“检出限”列"
        section.receipt.warn("DETECTION_LIMIT_MISSING", description, row.number)
        return None
    written = limit.unit or unit
    if (ratio := factor(written, unit)) is None:
        raise BadValueError("UNIT_MISMATCH", f"检出限的单位{quoted(written)}与结果的单位不符")
    return limit.value * ratio.numerator / ratio.denominator

"""The parameters of a table, wide or long, each in its standard unit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from paiwu.common.errors import BadValueError, quoted
from paiwu.intake.automatic.extremes import extreme_of, extremes_of_ph, within_extremes
from paiwu.intake.automatic.marking import Marks
from paiwu.intake.automatic.values import Values, read_values
from paiwu.intake.cells import marks
from paiwu.intake.cells.text import says_nothing
from paiwu.intake.layout import words
from paiwu.intake.layout.codes import paired
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.names import row_names
from paiwu.intake.layout.roles import UNREAD_ROLES, Role
from paiwu.intake.model import Channel, Floats, Integers, States
from paiwu.intake.receipt import listed
from paiwu.intake.standard_units import FLOW, HIGHEST, MAY_BE_NEGATIVE, OXYGEN

ACTUAL_FLOW = "actual_flow"  # wet gas at the stack's temperature and pressure
_AUXILIARY = ("temperature", "pressure", "moisture", "velocity")
_MOST_NAMES = 500
_Part = tuple[Heading, Integers]  # a parameter of a column, and the positions of its rows


@dataclass(frozen=True)
class Strand:
    """A parameter's values in some of a section's rows."""

    channel: Channel
    positions: Integers  # among the section's rows
    limits: Floats | None
    heading: Heading
    is_volume: bool  # a flow that was written as the volume of each period


def read_strands(context: Context, interval_minutes: int) -> list[Strand]:
    row_marks = Marks(context, interval_minutes)
    read = []
    for column in _value_columns(context):
        values = read_values(context, column)
        read.append((column, replace(values, states=row_marks.applied(values, column))))
    is_stopped = _is_a_shutdown([v.states for column, v in read if not context.is_optional(column)])
    strands: list[Strand] = []
    for column, values in read:
        if not column.parameter or _says_something(context, column, values, is_stopped):
            strands += _strands_of(context, column, values, interval_minutes)
        elif not context.receipt.has_errors:  # Its cells may have been refused, and not ignored.
            context.section.used.discard(column.index)
    return strands


def _strands_of(
    context: Context, column: Heading, values: Values, minutes: int
) -> Iterator[Strand]:
    stating = _beside(context, Role.LIMIT, column)
    limits = context.section.take_values(stating) if stating else None
    is_unit_in_cells = values.unit and not column.unit
    parts = list(_parts(context, replace(column, unit=values.unit) if is_unit_in_cells else column))
    whole = _with_detection_limits(context, column, values, parts)
    for heading, positions in parts:
        own = whole if column.parameter else whole[positions]
        own = within_extremes(context, column, heading, own, positions)
        if strand := _strand(context, heading, own, positions, minutes):
            yield strand if limits is None else replace(strand, limits=limits)


def _value_columns(context: Context) -> list[Heading]:
    section = context.section
    columns = section.having(Role.PARAMETER)
    only_gauges = all(column.parameter in context.vocabulary.gauges for column in columns)
    if section.is_long:
        columns = section.having(Role.VALUE) + extremes_of_ph(context) + columns
    elif only_gauges and section.having(Role.VALUE):
        raise BadValueError(
            "COLUMN_MISSING", "看不出数值是哪种污染物的；请写在表头中，或加上“污染物”列"
        )
    filled = [column for column in columns if not section.is_empty(column)]
    spare = _spare(filled) + _spare_of_furnaces(context, filled)
    return [column for column in columns if column not in spare]


def _spare(filled: list[Heading]) -> list[Heading]:
    """Wet concentrations, and all but the best of several columns for a flow or a gauge."""
    flows = [column for column in filled if column.parameter == FLOW]
    # Of several flows, the dry standard rate is the one that the formulas take.
    best = min(map(_flow_rank, flows), default=None)
    spare = [column for column in flows if _flow_rank(column) != best]
    spare += [
        c for c in filled if c.qualifiers & words.ACTUAL and c.parameter not in (FLOW, *_AUXILIARY)
    ]
    for gauge in _AUXILIARY:
        same = [column for column in filled if column.parameter == gauge]
        spare += sorted(same, key=lambda column: "烟" not in column.text)[1:]
    return spare


def _spare_of_furnaces(context: Context, filled: list[Heading]) -> list[Heading]:
    """Of several temperatures of one furnace, that of its hottest section is the one judged."""
    own = [c for c in filled if context.is_optional(c)]
    own.sort(key=lambda c: (not c.mapped, "高温段" not in c.text, "二燃室" not in c.text))
    best = {(c.parameter, c.furnace): c for c in reversed(own)}
    return [column for column in own if column not in best.values()]


def _is_a_shutdown(states: list[States]) -> bool:
    return any((own == marks.STOPPED).all() for own in states) and not any(
        (own == marks.VALID).any() for own in states
    )


def _says_something(context: Context, column: Heading, values: Values, is_stopped: bool) -> bool:
    """In the report of a shutdown, an empty column still tells that its source was stopped."""
    if column.parameter in context.vocabulary.pollutants and (is_stopped or values.states.any()):
        return True
    if is_stopped and (column.unit or column.shared_unit) and column.parameter in (FLOW, OXYGEN):
        return True
    return not np.isnan(values.numbers).all()


def _flow_rank(column: Heading) -> tuple[bool, ...]:
    actual, total = (bool(column.qualifiers & some) for some in (words.ACTUAL, words.CUMULATIVE))
    unit = column.unit or column.shared_unit
    return not column.mapped, actual, not unit, total, "/" not in unit, not column.says_standard


def _beside(context: Context, role: Role, column: Heading) -> Heading | None:
    """The column of `role` that belongs to `column`."""
    return next((h for h in context.section.having(role) if h.parameter == column.parameter), None)


def _with_detection_limits(
    context: Context, column: Heading, values: Values, parts: list[_Part]
) -> Values:
    """Interpretation 20: a result below the detection limit keeps its mark and that limit."""
    numbers, below = values.numbers, values.states == marks.BELOW_DETECTION
    if stating := _beside(context, Role.DETECTION_LIMIT, column):
        limits, lacking = context.section.take_values(stating), below & np.isnan(numbers)
        for heading, positions in parts:
            if stating.unit and lacking[positions].any():
                with context.receipt.at():
                    limits[positions] = _in_unit_of(
                        context, heading, limits[positions], stating.unit
                    )
        numbers = np.where(lacking, limits, numbers)
    if (unknown := below & np.isnan(numbers)).any():
        context.receipt.warn(
            "DETECTION_LIMIT_MISSING",
            f"{quoted(column.text)}列写有未检出而没有检出限，按缺失处理；请写作 <0.01 或 0.01L",
            context.section.numbers[unknown],
        )
    return Values(numbers, values.states, values.unit)


def _in_unit_of(context: Context, heading: Heading, numbers: Floats, unit: str) -> Floats:
    (_, source), (_, target) = map(context.standard, (replace(heading, unit=unit), heading))
    return _scaled(numbers, source.ratio / target.ratio)


def _scaled(numbers: Floats, ratio: Fraction) -> Floats:
    return numbers if ratio == 1 else numbers * float(ratio.numerator) / float(ratio.denominator)


def _parts(context: Context, column: Heading) -> Iterator[_Part]:
    """A wide table's column is one parameter; a long table's is as many as its rows name."""
    section = context.section
    if column.parameter:
        yield column, np.arange(len(section.rows))
        return
    (names, codes), unit_column = row_names(context), section.first(Role.UNIT)
    units, unit_codes = section.take(unit_column).distinct() if unit_column else ([""], 0 * codes)
    pairs, codes = paired(codes, unit_codes, len(units))
    if len(pairs) > _MOST_NAMES:
        raise BadValueError("UNKNOWN_POLLUTANT", "“污染物”列的内容不是污染物名称")
    for code, (name, unit) in enumerate((names[n], units[u]) for n, u in pairs):
        positions = np.flatnonzero(codes == code)
        named = _named(context, name, unit, positions)
        if named and (column.role is Role.VALUE or named.parameter == "ph"):
            own = named.unit if named.mapped or says_nothing(unit) else unit
            heading = context.measured_in(named, column, own)
            if context.is_readable(heading, section.numbers[positions]):
                yield heading, positions


def _named(context: Context, name: str, unit: str, positions: Integers) -> Heading | None:
    named = context.interpreter.named(name)
    if named.role is Role.VALUE:  # HJ 212 calls the flows 废气 and 污水; their unit tells
        named = context.interpreter.named(f"{name}({unit})")
    if named.role is Role.PARAMETER:
        return named
    if not name:
        context.receipt.error("POLLUTANT_MISSING", "缺少污染物", context.section.numbers[positions])
        return None
    tell = context.receipt.note if named.role in UNREAD_ROLES else context.receipt.warn
    description = f"{listed([name])}不是核算所用的监测因子，这些行未读取；可用列映射指定它的含义"
    tell("ROWS_IGNORED", description, context.section.numbers[positions])
    return None


def _strand(
    context: Context, heading: Heading, values: Values, positions: Integers, minutes: int
) -> Strand | None:
    is_pollutant = heading.parameter in context.vocabulary.pollutants
    if heading.corrected and not is_pollutant and np.isnan(values.numbers).all():
        return None  # the flow's empty cells in a long table's column of corrected values
    try:
        written, standard = context.standard(heading, minutes)
    except BadValueError as error:
        if heading.parameter in _AUXILIARY or context.is_optional(heading):
            context.receipt.warn(error.reason, f"{error.description}；该列未读取")
        else:
            context.receipt.error(error.reason, error.description)
        return None
    if is_volume := heading.parameter == FLOW and "/" not in written:
        description = f"{quoted(heading.text)}按每 {minutes} 分钟的体积换算为 m³/h"
        context.receipt.note("VOLUME_AS_FLOW", description)
    numbers = _scaled(values.numbers, standard.ratio)
    is_actual = heading.parameter == FLOW and heading.qualifiers & words.ACTUAL
    channel = Channel(
        ACTUAL_FLOW if is_actual else heading.parameter,
        numbers,
        _without_the_impossible(context, heading, Values(numbers, values.states), positions),
        standard.unit,
        heading.text,
        heading.corrected and is_pollutant,
        standard.medium,
        furnace=heading.furnace,
        extreme=extreme_of(heading),
    )
    return Strand(channel, positions, None, heading, is_volume)


def _without_the_impossible(
    context: Context, heading: Heading, values: Values, positions: Integers
) -> States:
    """Interpretation 10: a negative value is invalid."""
    impossible = values.numbers > HIGHEST.get(heading.parameter, np.inf)
    if heading.parameter not in MAY_BE_NEGATIVE:
        impossible |= values.numbers < 0
    impossible &= values.states <= marks.BELOW_DETECTION
    if not impossible.any():
        return values.states
    description = f"{quoted(heading.text)}为负数或超出可能的范围，按无效值处理"
    rows = context.section.numbers[positions][impossible]
    context.receipt.warn("IMPOSSIBLE_VALUE", description, rows)
    return np.where(impossible, marks.INVALID, values.states).astype(np.int8)

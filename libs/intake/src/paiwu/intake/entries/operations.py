"""The ledger: 月份, 对象, 项目, 数值, 单位, or a column for each item, or one for each month."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

from paiwu.api.accounting.v1.records_pb2 import Operation
from paiwu.api.common.v1.common_pb2 import Quantity
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.numbers import plain
from paiwu.intake.automatic.numbering import names_a_day
from paiwu.intake.cells import marks
from paiwu.intake.cells.text import folded, simplified
from paiwu.intake.cells.times import ABSENT, DAY_SECONDS, Stamp, day_of, parse_month, parse_stamp
from paiwu.intake.entries.ledger_series import LedgerFigure, checked, is_a_total
from paiwu.intake.entries.rows import Row, Rows
from paiwu.intake.layout import words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import YEAR_HEADINGS, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.model import Entry

_DURATION = re.compile(r"(\d+)(?::|小时|h)([0-5]?\d)(?::([0-5]\d)|分钟?|min)?")
_SEVERAL_MONTHS = re.compile(r"(?:\d{4}年)?\d\d?月?[-~—至到]\d\d?月份?")
_FEWEST_DAYS, _MOST_DAYS = 25, 35  # of a month in the books
_MONTH_HEADINGS = ("月份", "年月", "统计月份")


def read_operations(context: Context) -> list[Entry]:
    rows = Rows(context, merged=(Role.TIME,))
    section = context.section
    if not section.having(Role.MONTH) and not (context.dating.year and context.dating.month):
        rows.require(Role.TIME, example="月份")
    columns = section.having(Role.PARAMETER)
    if _item_column(section) or not columns:
        rows.require(Role.POLLUTANT, example="项目")
        columns += section.having(Role.MONTH) or [rows.require(Role.VALUE, example="数值")]
    columns = _without_running_totals(context, columns)
    naming = _item_column(section), _pollutant_column(section)
    read = [figure for row in rows for figure in _operations(row, columns, *naming)]
    _settle_months([figure.operation for figure in read])
    return [Entry(one.row.origin, one.row.number, one.operation) for one in checked(context, read)]


def _without_running_totals(context: Context, columns: list[Heading]) -> list[Heading]:
    plain = {c.parameter for c in columns if not is_a_total(c) and not context.section.is_empty(c)}
    return [c for c in columns if not (is_a_total(c) and c.parameter in plain)]


def _operations(
    row: Row, columns: list[Heading], items: Heading | None, pollutants: Heading | None
) -> Iterator[LedgerFigure]:
    receipt = row.context.receipt
    given = [column for column in columns if row.text(column)]
    if not given:
        receipt.note("ROWS_IGNORED", "没有数值，未读取", row.number)
    for column in given:
        operation, written = Operation(), ""
        with receipt.at(row.number):
            operation.month, written = _period(row, column)
        with receipt.at(row.number):
            item = column if column.parameter else _item(row, items)
            if item.role is Role.IGNORED:
                receipt.note("ROWS_IGNORED", f"按列映射忽略{quoted(item.text)}", row.number)
                continue
            if not column.parameter:
                item = row.context.measured_in(item, column, row.word(Role.UNIT) or item.unit)
            operation.item, operation.stream = item.parameter, row.word(Role.STREAM)
            if pollutant := row.text(pollutants):
                operation.pollutant = row.context.vocabulary.pollutants.resolve(
                    simplified(pollutant)
                )
            operation.value.CopyFrom(_quantity(row, column, item))
            yield LedgerFigure(row, item, operation, written)


def _item_column(section: Section) -> Heading | None:
    return next((h for h in section.having(Role.POLLUTANT) if not _names_pollutants(h)), None)


def _pollutant_column(section: Section) -> Heading | None:
    """Some items are kept for each pollutant."""
    return next(filter(_names_pollutants, section.having(Role.POLLUTANT)), None)


def _names_pollutants(heading: Heading) -> bool:
    return heading.name.startswith(("污染", "pollutant"))


def _item(row: Row, items: Heading | None) -> Heading:
    name = row.text(items)
    if not name:
        raise BadValueError("REQUIRED", "必须填写台账项目")
    item = row.context.interpreter.named(name)
    if item.role not in (Role.PARAMETER, Role.IGNORED):
        raise BadValueError(
            "UNKNOWN_ITEM", f"台账项目{quoted(name)}无法识别；请核对名称，或用列映射指定或忽略它"
        )
    return item


def _quantity(row: Row, column: Heading, item: Heading) -> Quantity:
    is_a_time = "h" in row.context.vocabulary.items[item.parameter].units
    if is_a_time and (duration := _DURATION.fullmatch(folded(row.text(column)))):
        hours, minutes, seconds = (Decimal(part or 0) for part in duration.groups())
        return Quantity(value=plain(round(hours + minutes / 60 + seconds / 3600, 6)), unit="h")
    figure = row.figure(column)
    if figure.value is None or figure.state != marks.VALID or figure.at_least:
        raise BadValueError("NOT_A_NUMBER", f"{quoted(row.text(column))}不是数字")
    own = figure.unit or item.unit or row.word(Role.UNIT)
    unit, power = words.split_power(
        row.context.written_unit(item if own == item.unit else replace(item, unit=own))
    )
    if not own and unit and unit != item.shared_unit:
        row.context.receipt.note("UNIT_ASSUMED", f"{quoted(item.text)}没有写单位，按 {unit} 读取")
    value = figure.value.scaleb(power + item.power)
    return Quantity(value=plain(value), unit=(unit or item.shared_unit).replace("m3", "m³"))


def _period(row: Row, column: Heading) -> tuple[str, str]:
    """2025-01, or 2025-01-05 in a ledger kept by the day; and how it was written."""
    headings = row.context.section.having(Role.TIME)
    years = [row.text(h).removesuffix("年") for h in headings if h.name in YEAR_HEADINGS]
    texts = [row.text(h) for h in headings if h.name not in YEAR_HEADINGS]
    texts = [column.text] if column.role is Role.MONTH else texts
    if not headings and column.role is not Role.MONTH:
        return _stated_period(row.context), ""
    if not texts or not all(texts):
        raise BadValueError("TIME_MISSING", "缺少月份")
    text, calendar = texts[0], row.rows.calendars[texts[0]]
    if years and all(len(text) <= len("12月") for text in texts):
        text = "-".join(part.rstrip("月日") for part in years + texts)
    elif column.role is Role.MONTH:
        text = column.name if column.unit else text
    elif text.isdecimal() and len(text) <= 2 and calendar.month and names_a_day(headings[-1]):
        text += "日"
    if _SEVERAL_MONTHS.fullmatch(folded(text)):
        raise BadValueError("BAD_TIME", f"{quoted(text)}是几个月的累计；请按月填写各月自己的数量")
    if month := parse_month(text, calendar):
        return f"{month.year}-{month.month:02}", text
    stamp = parse_stamp(text, calendar)
    if stamp.day == ABSENT:
        raise BadValueError("BAD_TIME", f"{quoted(text)}不是有效的月份，应写作 2025-01")
    if stamp.span > DAY_SECONDS:
        return _month_of_a_range(row, stamp, text), text
    by_month = any(heading.name in _MONTH_HEADINGS for heading in headings) and len(headings) == 1
    return f"{day_of(stamp.day):%Y-%m}" if by_month else day_of(stamp.day).isoformat(), text


def _stated_period(context: Context) -> str:
    dating = context.dating
    if not (dating.year and dating.month):
        raise BadValueError("TIME_MISSING", "缺少月份")
    if dating.last and (dating.last.year, dating.last.month) != (dating.year, dating.month):
        raise BadValueError("TIME_MISSING", "表中没有月份列，而标题跨了几个月；请加上“月份”列")
    day = None if dating.last else dating.first
    period = day.isoformat() if day else f"{dating.year}-{dating.month:02}"
    context.receipt.warn("PERIOD_ASSUMED", f"表中没有月份列，各行按 {period} 读取")
    return period


def _month_of_a_range(row: Row, stamp: Stamp, text: str) -> str:
    """Books that close on the 25th: the month that has most of the days."""
    days = stamp.span // DAY_SECONDS
    if not _FEWEST_DAYS <= days <= _MOST_DAYS:
        raise BadValueError("BAD_TIME", f"{quoted(text)}不是一个月或一天；请按月或按日填写")
    month = f"{day_of(stamp.day + days // 2):%Y-%m}"
    if day_of(stamp.day).day != 1:
        row.context.receipt.warn("PERIOD_ASSUMED", "不是自然月，按天数较多的那个月读取", row.number)
    return month


def _settle_months(operations: list[Operation]) -> None:
    """A spreadsheet turns a typed 2025-01 into the date 2025-01-01."""
    days = [operation for operation in operations if len(operation.month) > len("2025-01")]
    if all(date.fromisoformat(operation.month).day == 1 for operation in days):
        for operation in days:
            operation.month = operation.month[: len("2025-01")]

"""Checks a batch's results, ledger figures and events, and writes them in the rulebooks' terms."""

from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from typing import TypeVar

from paiwu.accounting.rules.accepting.logbook import entry_count
from paiwu.accounting.rules.accepting.names import Names
from paiwu.api.accounting.v1.records_pb2 import Event, ManualResult, Operation, Records
from paiwu.api.common.v1.common_pb2 import Quantity
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.numbers import parse_decimal, plain
from paiwu.common.periods import Period, parse_time, time_label
from paiwu.common.texts import as_line, check_line
from paiwu.common.units import measure, unit_error

Entry = TypeVar("Entry", ManualResult, Operation, Event)
MAX_ENTRIES = 100_000
_LONGEST_TEXT = 300
_LARGEST_PH = 14


def checked_entries(given: Records, names: Names, problems: Problems) -> Records:
    """Each has a reference afterwards, if only to its place in the batch."""
    if entry_count(given) > MAX_ENTRIES:
        problems.add("TOO_LARGE", "records", f"一批最多 {MAX_ENTRIES} 条记录，请拆分后分别提交")
        return Records()
    return Records(
        manual_results=_each(given.manual_results, "manual_results", _result, names, problems),
        operations=_each(given.operations, "operations", _operation, names, problems),
        events=_each(given.events, "events", _event, names, problems),
    )


def _each(
    entries: Sequence[Entry],
    field: str,
    check: Callable[[Entry, Names], Entry],
    names: Names,
    problems: Problems,
) -> Iterator[Entry]:
    for index, entry in enumerate(entries):
        reference = as_line(entry.reference[:_LONGEST_TEXT]) or f"records.{field}[{index}]"
        with problems.at(reference):
            checked = check(entry, names)
            checked.reference, checked.withdrawn = reference, entry.withdrawn
            yield checked


def _quantity(title: str, given: Quantity, units: Sequence[str]) -> Quantity:
    try:
        found = measure(given, units)
    except BadValueError as error:
        raise BadValueError(error.reason, f"{title}：{error.description}") from error
    return Quantity(value=plain(found.value), unit=found.unit)


def _moment(text: str) -> datetime:
    return parse_time(text).replace(second=0, microsecond=0)


def _result(given: ManualResult, names: Names) -> ManualResult:
    if pollutant := names.figure(given.pollutant):
        point, unit = names.furnace(given.outlet), names.vocabulary.gauges[pollutant].unit
    else:
        point = names.point(given.outlet)
        pollutant, unit = names.pollutant(given.pollutant, point)
    result = ManualResult(
        outlet=point.code,
        pollutant=pollutant,
        sample_time=time_label(_moment(given.sample_time)),
        enforcement=given.enforcement,
    )
    if given.withdrawn:
        return result
    result.below_detection = given.below_detection
    result.concentration.CopyFrom(_quantity("实测浓度", given.concentration, [unit]))
    if pollutant == "ph" and float(result.concentration.value) > _LARGEST_PH:
        raise BadValueError("OUT_OF_RANGE", f"pH 不能大于 {_LARGEST_PH}")
    if given.flow.value:
        result.flow.CopyFrom(_quantity("流量", given.flow, ["m³/h"]))
    if given.oxygen.value:
        result.oxygen.CopyFrom(_quantity("氧含量", given.oxygen, ["%"]))
    if given.load.value:
        result.load.CopyFrom(_load(given.load))
    return result


def _load(given: Quantity) -> Quantity:
    """Unlike other percentages, a load may pass 100."""
    if given.unit != "%":
        raise unit_error(given.unit, ["%"])
    if (value := parse_decimal(given.value)) < 0:
        raise BadValueError("OUT_OF_RANGE", "生产负荷不能为负数")
    return Quantity(value=plain(value), unit="%")


def _operation(given: Operation, names: Names) -> Operation:
    period, items = Period.parse(given.month), names.vocabulary.items
    if period.day_count > 1 and period != Period.month_of(period.start):
        raise BadValueError("BAD_PERIOD", f"{quoted(given.month)}应为一个月或一天，如 2025-01")
    if len(given.stream) > _LONGEST_TEXT:
        raise BadValueError("TOO_LONG", f"stream 最长 {_LONGEST_TEXT} 个字符")
    operation = Operation(
        month=period.label,
        subject=names.subject(given.subject),
        item=items.resolve(given.item),
        pollutant=given.pollutant and names.vocabulary.pollutants.resolve(given.pollutant),
        stream=given.stream.strip(),
    )
    if given.withdrawn:
        return operation
    check_line(operation.stream)
    item, hours = items[operation.item], 24 * period.day_count
    operation.value.CopyFrom(_quantity(item.title, given.value, item.units))
    if operation.value.unit == "h" and float(operation.value.value) > hours:
        message = f"{item.title} {operation.value.value} h 多于 {period.label} 全部的 {hours} 小时"
        raise BadValueError("TOO_MANY_HOURS", message)
    return operation


def _event(given: Event, names: Names) -> Event:
    kind = names.vocabulary.events.resolve(given.kind)
    event = Event(
        outlet=names.of_event(given.outlet, kind),
        kind=kind,
        start=time_label(_moment(given.start)),
    )
    if not given.withdrawn:
        event.end = time_label(_moment(given.end))
        if event.end <= event.start:
            raise BadValueError("BAD_PERIOD", "结束时间应晚于开始时间")
    return event

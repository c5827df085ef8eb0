"""One subject's figures of one item, month after month, and what their run shows."""

import re
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from paiwu.api.accounting.v1.records_pb2 import Operation
from paiwu.common.errors import quoted
from paiwu.intake.cells.text import narrow
from paiwu.intake.entries.rows import Row
from paiwu.intake.layout import words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.titles import Dating
from paiwu.intake.model import Floats
from paiwu.intake.shapes import are_sums

_MONTH_AS_A_NUMBER = re.compile(r"(\d{4})\.(\d\d?)")
_WHOLE_PLANT = {"全厂", "全公司", "公司"}
_FEWEST_IN_A_PLAIN_TOTAL = 4


@dataclass(frozen=True)
class LedgerFigure:
    row: Row
    item: Heading
    operation: Operation
    period: str  # as it was written

    @property
    def value(self) -> float:
        return float(self.operation.value.value)


def is_a_total(item: Heading) -> bool:
    """本月累计 is a month's own figure."""
    return bool(item.qualifiers & words.CUMULATIVE) and not item.qualifiers & words.OF_THE_PERIOD


def checked(context: Context, figures: list[LedgerFigure]) -> list[LedgerFigure]:
    """Without those that only add up the others."""
    runs: dict[tuple[object, bool], list[LedgerFigure]] = defaultdict(list)
    for figure in figures:
        operation = figure.operation
        key = figure.row.origin, operation.item, operation.stream, operation.pollutant
        runs[key, is_a_total(figure.item)].append(figure)
    left_out = _plant_totals(context, figures)
    for (series, is_total), every in runs.items():
        is_summed = context.vocabulary.items[every[0].operation.item].summed
        left_out |= _sums_among(context, every) if is_summed else set()
        run = [figure for figure in every if id(figure) not in left_out]
        if not run:
            continue
        _settle_october(context, run)
        _tell_years_unchanged(context, run)
        if is_total and (series, False) in runs:
            context.receipt.note(
                "ROWS_IGNORED", "是累计数，未读取", [one.row.number for one in run]
            )
            left_out |= set(map(id, run))
        elif is_summed:
            _check_amounts(context, run)
    return [figure for figure in figures if id(figure) not in left_out]


def _settle_october(context: Context, run: list[LedgerFigure]) -> None:
    """A spreadsheet drops the 0 of 2025.10. A title or its neighbours tell it from January."""
    numbers = [_MONTH_AS_A_NUMBER.fullmatch(narrow(figure.period)) for figure in run]
    months = [int(found[1]) * 12 + int(found[2]) if found else 0 for found in numbers]
    is_padded = any(found[2].startswith("0") for found in numbers if found)
    for position, found in enumerate(numbers):
        if not found or found[2] != "1":
            continue
        near = {month - months[position] for month in months[max(position - 1, 0) : position + 2]}
        is_october, is_january = bool(near & {8, 10}), bool(near & {-1, 1})
        if len(set(months)) == 1 and context.dating in _either_month(int(found[1])):
            run[position].operation.month = f"{found[1]}-{context.dating.month:02}"
            continue
        if "10" in (other[2] for other in numbers if other) or (is_january and not is_padded):
            continue
        figure = run[position]
        if is_october or is_padded:
            figure.operation.month = f"{found[1]}-10"
        description = (
            f"{quoted(found[0])}可能是 1 月或 10 月，按 {figure.operation.month} 读取；"
            f"请写作 {found[1]}-01 或 {found[1]}-10"
        )
        context.receipt.warn("AMBIGUOUS_DATE", description, figure.row.number)


def _either_month(year: int) -> list[Dating]:
    """As a title or a sheet's name gives it. A whole date may be that of an export."""
    return [Dating(own, month) for own in (year, None) for month in (1, 10)]


def _tell_years_unchanged(context: Context, run: list[LedgerFigure]) -> None:
    for earlier, december, january in zip(run, run[1:], run[2:], strict=False):
        year = earlier.operation.month[:4]
        months = [figure.operation.month[:7] for figure in (earlier, december, january)]
        if months[1:] == [f"{year}-12", f"{year}-01"] and months[0] >= f"{year}-11":
            description = "12 月之后是同一年的 1 月；已按所写的时间读取，请核对年份"
            context.receipt.warn("TIME_STEPS_BACK", description, january.row.number)


def _sums_among(context: Context, run: list[LedgerFigure]) -> set[int]:
    """A month among its days, or a last row without a period of its own."""
    *others, last = run
    candidates = [(last, others)] if others and last.period == others[-1].period else []
    by_month = defaultdict(list)
    for figure in run:
        by_month[figure.operation.month[: len("2025-01")]].append(figure)
    for month, own in by_month.items():
        days = [figure for figure in own if figure.operation.month != month]
        candidates += [(figure, days) for figure in own if days and figure.operation.month == month]
    return _sums(context, candidates)


def _plant_totals(context: Context, figures: list[LedgerFigure]) -> set[int]:
    totals = [figure for figure in figures if _WHOLE_PLANT.intersection(figure.row.origin.point)]
    parts = defaultdict(list)
    for figure in figures if totals else ():
        if not _WHOLE_PLANT.intersection(figure.row.origin.point):
            parts[figure.operation.item, figure.operation.month].append(figure)
    return _sums(context, [(one, parts[one.operation.item, one.operation.month]) for one in totals])


def _sums(context: Context, candidates: list[tuple[LedgerFigure, list[LedgerFigure]]]) -> set[int]:
    """Those that equal the sum of the figures beside them."""
    sums = set()
    for total, parts in candidates:
        values = np.array([[part.value for part in parts]])
        if are_sums(np.array([total.value]), values)[0]:
            context.receipt.warn(
                "SUMMARY_ROW_IGNORED", "等于其他各行的合计，未读取", total.row.number
            )
            sums.add(id(total))
    return sums


def _check_amounts(context: Context, run: list[LedgerFigure]) -> None:
    item, rows = run[0].item, [figure.row.number for figure in run]
    name, is_monthly = quoted(item.text), len(run[0].operation.month) == len("2025-01")
    if is_monthly and item.qualifiers & (words.DAILY | words.MEAN) and not item.qualifiers & {"月"}:
        description = f"{name}是日量或均值，而各行是整月；请填写每月的总量"
        context.receipt.error("NOT_THE_MONTHS_AMOUNT", description, rows)
    values = np.array([one.value for one in sorted(run, key=lambda one: one.operation.month)])
    steps = np.diff(values)
    description = (
        f"{name}像是累计数，而不是各月或各日的数量；请填写每期的数量，或用列映射指定它的含义"
    )
    if is_a_total(item):
        only_grows = len(steps) and (steps >= 0).all() and steps.any()
        context.receipt.tell(
            "error" if only_grows else "warning", "RUNNING_TOTAL", description, rows
        )
    elif _grows_like_a_total(values) and not item.mapped:
        context.receipt.warn("RUNNING_TOTAL", description, rows)


def _grows_like_a_total(values: Floats) -> bool:
    """Each step of a total is about as large as its first value."""
    steps = np.diff(values)
    is_long = len(values) >= _FEWEST_IN_A_PLAIN_TOTAL
    return bool(is_long and (steps >= 0).all() and np.median(steps) > values[0] / 2 > 0)

"""Generation and discharge coefficients: a figure for each tonne, times the ledger's tonnes."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from math import prod

from paiwu.accounting.rules.methods.account import Account, Case, Part, Rejection, by_month
from paiwu.accounting.rules.methods.lines import Line, lines_of, shared
from paiwu.api.limits.v1 import plant_pb2
from paiwu.common.figures import Figure, calculate, declared, total, unknown
from paiwu.common.periods import Period
from paiwu.common.units import Measure, factor
from paiwu.rulebooks.accounting import ANY_TREATMENT, CoefficientRow, CoefficientTable
from paiwu.rulebooks.conditions import matching, the_one

Estimate = Callable[[Period], list[Part]]


def generation_coefficient(case: Case) -> Account | Rejection:
    return _account(case, "generation_coefficient", treated=False)


def discharge_coefficient(case: Case) -> Account | Rejection:
    return _account(case, "discharge_coefficient", treated=True)


def _account(case: Case, method: str, treated: bool) -> Account | Rejection:
    lines = [line for line in lines_of(case) if line.unit.kind.item]
    found = [(line, _estimate(line, treated and line.is_treated)) for line in lines]
    if not any(estimate for _, estimate in found):
        lacks = tuple(_ask(line, treated and line.is_treated) for line in lines)
        return Rejection(
            "规范没有适用的系数，许可证也没有申报", lacks or (f"{case.title}的产排污系数",)
        )

    def parts(month: Period) -> list[Part]:
        return [
            part
            for line, estimate in found
            for part in (
                estimate(month)
                if estimate
                else [Part(unknown(line.unit.code, "t", _ask(line, treated and line.is_treated)))]
            )
        ]

    return by_month(method, case.quarter, case.hours, parts)


def _noun(treated: bool) -> str:
    return "排污系数" if treated else "产污系数"


def _ask(line: Line, treated: bool) -> str:
    """Interpretation 18."""
    return (
        f"{line.unit.code} 排入 {line.case.title}的{_noun(treated)}（规范未给出，须在许可证中申报）"
    )


def _estimate(line: Line, treated: bool) -> Estimate | None:
    """The specification's own figure outranks a declared one."""
    pollutant = line.case.pollutant
    for table, facts in ((t, s.facts) for t in line.rules.coefficients for s in line.streams):
        applies = table.applies(facts)
        found = the_one([row for row in table.rows if pollutant in row.values], facts)
        if not (applies.possible and found):
            continue
        if found.rule.values[pollutant] == "none" and not found.missing:
            return _every_month()
        if missing := applies.missing + found.missing:
            lacking = unknown(_noun(treated), "t", *missing, clause=table.clause)
            return _declared(line, treated) or _every_month(Part(lacking))
        coefficient, share = _listed(line, table, found.rule, treated), line.share(table)
        if coefficient and share:
            return partial(_tabled, line, table, found.rule, coefficient, share)
    return _declared(line, treated)


def _every_month(*parts: Part) -> Estimate:
    return lambda month: list(parts)


def _listed(
    line: Line, table: CoefficientTable, row: CoefficientRow, treated: bool
) -> Figure | None:
    value = row.values[line.case.pollutant]
    if treated:
        options = row.treated.get(line.case.pollutant, {})
        had = line.treatments | {ANY_TREATMENT}
        value = min((v for key, v in options.items() if had >= set(key.split("+"))), default="none")
    if value == "none":
        return None
    return table.figure(f"{_noun(treated)}（{row.title}）", value, table.unit).with_caveats(
        row.note
    )


def _adjustments(line: Line, table: CoefficientTable, *, water: bool) -> Iterator[Figure]:
    for match in matching(table.adjustments, line.streams[0].facts):
        rule = match.rule
        if water or not rule.water_only:
            known = rule.figure(rule.title, rule.value)
            yield unknown(rule.title, "", *match.missing) if match.missing else known


def _tabled(
    line: Line,
    table: CoefficientTable,
    row: CoefficientRow,
    coefficient: Figure,
    share: Figure,
    month: Period,
) -> list[Part]:
    factors = [coefficient, *_adjustments(line, table, water=False)]
    if content := table.times.get(line.case.pollutant):
        factors.append(line.figure(content.item, month, content.unit))
    figure, by_day = _product(line, table.item, month, factors)
    if row.water is not None and figure.value is not None:
        listed = table.figure("工业废水量的产污系数", row.water, "t/t")
        inputs = [figure.inputs[0], listed, *_adjustments(line, table, water=True)]
        water = calculate("工业废水量（供参考）", "t", table.clause, "各项之积", inputs, _times)
        figure = replace(figure, inputs=(*figure.inputs, water))
    return [Part(shared(figure, share), by_day)]


def _declared(line: Line, treated: bool) -> Estimate | None:
    """A declared coefficient is its source's own, so it is not shared with other outlets."""
    kind = (
        plant_pb2.COEFFICIENT_KIND_DISCHARGE if treated else plant_pb2.COEFFICIENT_KIND_GENERATION
    )
    given = [
        declared(f"申报的{_noun(treated)}", _grams(c.value.value, c.value.unit), "g/t", c.reference)
        for stream in line.streams
        for c in stream.message.coefficients
        if (c.pollutant, c.kind) == (line.case.pollutant, kind)
    ]
    item = line.unit.kind.item
    if not (given and item):
        return None
    coefficient = total(f"申报的{_noun(treated)}", "g/t", "解释 18", given)
    return lambda month: [_product(line, item, month, [coefficient])]


def _grams(value: str, unit: str) -> Decimal:
    grams = Measure(Decimal(value), unit).to("g/t")
    assert grams is not None  # The permit's plant has been checked.
    return grams


def _times(*values: Decimal) -> Decimal:
    return prod(values, start=Decimal(1))


def _product(line: Line, item: str, month: Period, factors: list[Figure]) -> Part:
    """The first of `factors` is the coefficient, whose unit says what it multiplies."""
    mass, _, activity = factors[0].unit.partition("/")
    scale = factor(mass, "t")
    assert scale is not None
    figure = calculate(
        f"{line.unit.code} {month.label} 排放量",
        "t",
        line.rules.coefficient,
        f"活动量 × 各项系数 × {scale}",
        [line.figure(item, month, activity), *factors],
        lambda *values: _times(*values) * scale.numerator / scale.denominator,
    )
    return Part(figure, line.case.operations.by_day(line.unit.code, item, month))

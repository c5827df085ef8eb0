"""Material balances of sulphur and fluorine. None of them credits any treatment."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from paiwu.accounting.rules.methods.account import Account, Case, Part, Rejection, by_month
from paiwu.accounting.rules.methods.lines import Line, lines_of, shared
from paiwu.accounting.rules.methods.manual import measurements
from paiwu.accounting.rules.operations import DRAINAGE
from paiwu.accounting.rules.samples import mean
from paiwu.common.figures import Figure, calculate, recorded, total, unknown
from paiwu.common.numbers import rounded
from paiwu.common.periods import Period
from paiwu.rulebooks.accounting import Balance
from paiwu.rulebooks.conditions import the_one
from paiwu.rulebooks.tables import Table

_FUEL = "fuel_use"


def material_balance(case: Case) -> Account | Rejection:
    lines = lines_of(case)
    found = [(line, _balance(line)) for line in lines]
    if not found or not all(rule for _, rule in found):
        return Rejection("规范没有这项污染物的物料衡算公式")

    def parts(month: Period) -> list[Part]:
        figures = []
        for line, rule in found:
            assert rule
            if rule.formula == "fuel_sulphur" and case.operations.has(
                case.point.code, _FUEL, month
            ):
                return [Part(_stove(case, [case.point.code, line.unit.code], rule, month))]
            share = line.share(rule) or unknown("分摊比例", "", f"{case.title}的监测结果")
            figures.append(shared(_FORMULAS[rule.formula](line, rule, month), share))
        return list(map(Part, figures))

    return by_month("material_balance", case.quarter, case.hours, parts)


def not_negative(figure: Figure) -> Figure:
    """A balance that comes out below zero rests on a wrong record."""
    if figure.value is None or figure.value >= 0:
        return figure
    lack = f"相互一致的台账（{figure.title}算得 {rounded(figure.value)} t，不能为负数）"
    return replace(figure, value=None, missing=(lack,))


def _balance(line: Line) -> Balance | None:
    own = [rule for rule in line.rules.balances if rule.pollutant == line.case.pollutant]
    found = the_one(own, line.streams[0].facts)
    return found.rule if found and not found.missing else None


def _mass(
    rule: Balance, title: str, formula: str, inputs: list[Figure], function: Callable[..., Decimal]
) -> Figure:
    inputs = [rule.figure("系数", rule.factor), *inputs]
    return calculate(f"{title} 排放量", "t", rule.clause, formula, inputs, function)


def _stove(case: Case, subjects: list[str], rule: Balance, month: Period) -> Figure:
    inputs = [
        case.operations.figure(subjects, _FUEL, month, "t"),
        case.operations.figure(subjects, "fuel_sulphur", month, "%"),
    ]
    title, formula = f"{subjects[0]} {month.label}", "系数 × 燃料消耗量 × 硫含量 ÷ 100"
    return _mass(rule, title, formula, inputs, lambda k, fuel, s: k * fuel * s / 100)


def _fuel_sulphur(line: Line, rule: Balance, month: Period) -> Figure:
    return _stove(line.case, line.subjects, rule, month)


def _boiler_sulphur(line: Line, rule: Balance, month: Period) -> Figure:
    inputs = [line.figure(_FUEL, month, "t"), line.figure("fuel_sulphur", month, "%")]
    return _boiler(line, rule, month, inputs, 1)


def _boiler_gas_sulphur(line: Line, rule: Balance, month: Period) -> Figure:
    inputs = [line.figure(_FUEL, month, "万m³"), line.figure("fuel_h2s", month, "%")]
    return _boiler(line, rule, month, inputs, 10)


def _boiler(line: Line, rule: Balance, month: Period, fuel: list[Figure], scale: int) -> Figure:
    facts = line.streams[0].facts

    def listed(table: Table | None) -> Figure:
        assert table
        return table.lookup(facts) or unknown(table.title, "", table.title)

    unburnt = facts.figure("unburnt_loss", "%") if "unburnt_loss" in facts else listed(rule.unburnt)
    return _mass(
        rule,
        f"{line.unit.code} {month.label}",
        "系数 × R × S ÷ 100 × (1 − q4 ÷ 100) × K" + f" × {scale}" * (scale != 1),
        [*fuel, unburnt, listed(rule.oxidised)],
        lambda factor, r, s, q4, k: factor * r * s / 100 * (1 - q4 / 100) * k * scale,
    )


def _fluorine(line: Line, rule: Balance, month: Period) -> Figure:
    def carried(title: str, amount: str, content: str) -> Figure:
        tonnes = line.figure(amount, month, "t")
        if tonnes.value == 0:
            return tonnes
        inputs = [tonnes, line.figure(content, month, "%")]
        return calculate(title, "t", "", "数量 × 含氟率 ÷ 100", inputs, lambda d, w: d * w / 100)

    inputs = [
        carried("磷矿石带入的氟", "rock_use", "rock_fluorine"),
        carried("磷石膏带走的氟", "gypsum_generated", "gypsum_fluorine"),
        carried("产品带走的氟", "output", "product_fluorine"),
        _fluorine_in_water(line, month),
    ]
    title, formula = f"{line.unit.code} {month.label}", "(磷矿石 − 磷石膏 − 产品 − 废水) × 系数"
    return not_negative(
        _mass(rule, title, formula, inputs, lambda k, r, g, p, w: (r - g - p - w) * k)
    )


def _fluorine_in_water(line: Line, month: Period) -> Figure:
    """From the line's ledger, else from the main outlet if the line has that to itself."""
    case = line.case
    volume = case.operations.figure([line.unit.code], DRAINAGE, month, "m³")
    level = case.operations.figure([line.unit.code], "drainage_fluoride", month, "mg/L")
    streams = [s for s in case.point.site.streams if s.unit is line.unit and s.medium == "water"]
    if all(stream.outlet is None for stream in streams) and volume.value is None:
        return total("废水带走的氟（没有废水外排）", "t", "", [])
    for code in {stream.message.outlet for stream in streams if stream.type == "main"}:
        outlet = case.snapshot.outlet(code)
        if volume.value is None and case.revision.points[code].units == [line.unit]:
            volume = outlet.volume(month)
        own = outlet.samples_in(case.pollutant, case.quarter)
        if level.value is None and own:
            value = mean(one.concentration for one in measurements(outlet, own))
            level = recorded(f"{code} {case.quarter.label} 氟化物平均浓度", value, "mg/L")
    if volume.value == 0:
        return total("废水带走的氟（没有废水外排）", "t", "", [])
    formula = "废水排放量 × 浓度 × 10⁻⁶"
    return calculate("废水带走的氟", "t", "", formula, [volume, level], lambda d, c: d * c / 10**6)


_FORMULAS = {
    "fuel_sulphur": _fuel_sulphur,
    "boiler_sulphur": _boiler_sulphur,
    "boiler_gas_sulphur": _boiler_gas_sulphur,
    "fluorine": _fluorine,
}

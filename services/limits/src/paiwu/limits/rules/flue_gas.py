"""A boiler's benchmark flue gas (基准烟气量): the volume that a unit of its fuel gives."""

from bisect import bisect_left
from decimal import Decimal

from paiwu.common.figures import Figure, calculate, unknown
from paiwu.common.numbers import rounded
from paiwu.rulebooks.conditions import matching
from paiwu.rulebooks.facts import Facts
from paiwu.rulebooks.specification import Specification
from paiwu.rulebooks.tables import Row, Table

_TITLE = "基准烟气量"
_ELEMENTS = ("carbon", "hydrogen", "oxygen", "nitrogen", "sulphur")
_CARBON, _HYDROGEN = 0, 1  # where their counts of atoms stand in each pair below
_HYDROCARBONS = {
    "gas_ch4": (1, 4), "gas_c2h4": (2, 4), "gas_c2h6": (2, 6), "gas_c3h6": (3, 6),
    "gas_c3h8": (3, 8), "gas_c4h10": (4, 10), "gas_c5h12": (5, 12),
}  # fmt: skip
_GASES = ("gas_co", "gas_co2", "gas_h2", "gas_h2s", "gas_n2", "gas_o2", *_HYDROCARBONS)
D = Decimal


def fuel_units(facts: Facts) -> tuple[str, str, str]:
    """Of its yearly use, of its flue gas and of its heating value."""
    return ("m³/a", "m³/m³", "MJ/m³") if is_gas(facts) else ("t/a", "m³/kg", "MJ/kg")


def is_gas(facts: Facts) -> bool:
    return facts.get("fuel_state") == "gas"


def from_table(table: Table, facts: Facts) -> Figure:
    """Interpretation 5: linear between the listed heating values, and asked for outside them."""
    _, unit, heat_unit = fuel_units(facts)
    if facts.get("fuel") == "biomass" and "flue_gas_volume" in facts:
        return facts.figure("flue_gas_volume", unit)  # HJ 860.3 5.2.3.2 accepts a measured one.
    found = matching(table.rows, facts)
    if missing := [lack for match in found for lack in match.missing]:
        return unknown(_TITLE, unit, *missing, clause=table.rows[0].clause)
    rows = sorted((match.rule for match in found), key=lambda row: _cell(row, "heating_value"))
    if rows and "heating_value" not in rows[0].values:
        return rows[0].figure(_TITLE, _cell(rows[0], "volume"), unit)
    heat = facts.figure("heating_value", heat_unit)
    heats = [_cell(row, "heating_value") for row in rows]
    if rows and heat.value is None and "flue_gas_volume" not in facts:
        return unknown(_TITLE, unit, *heat.missing, clause=rows[0].clause)
    if not rows or heat.value is None or not heats[0] <= heat.value <= heats[-1]:
        return facts.figure("flue_gas_volume", unit).with_caveats(
            f"{table.title}未列这种燃料或热值"
        )
    n = bisect_left(heats, heat.value)
    listed = [r.figure(f"热值 {h} {heat_unit} 的{_TITLE}", _cell(r, "volume"), unit)
              for r, h in zip(rows, heats, strict=True)]  # fmt: skip
    if heats[n] == heat.value:
        return listed[n]
    low, high = heats[n - 1 : n + 1]
    return calculate(
        _TITLE, unit, rows[n].clause, "按热值线性内插（解释 5）", [heat, *listed[n - 1 : n + 1]],
        lambda q, a, b: a + (b - a) * (q - low) / (high - low),
    )  # fmt: skip


def from_fuel(book: Specification, facts: Facts) -> Figure:
    """HJ 953 5.2.3.2: from an analysis if there is one, else from the heating value."""
    _, unit, heat_unit = fuel_units(facts)
    excess_air = book.tables["excess_air"].lookup(facts)
    if excess_air and is_gas(facts) and any(name in facts for name in _GASES):
        return _from_gas_analysis(facts, excess_air)
    if excess_air and not is_gas(facts) and "carbon" in facts:
        inputs = [*(facts.figure(name, "%") for name in _ELEMENTS), excess_air]
        formula = (
            "V₀ = 0.0889(C + 0.375S) + 0.265H − 0.0333O；"
            "V = 1.866(C + 0.375S)/100 + 0.79V₀ + 0.8N/100 + (α − 1)V₀"
        )
        return calculate(_TITLE, unit, f"{excess_air.clause} 式（1）（2）", formula, inputs, _solid)
    slope, intercept = (book.tables["flue_gas"].lookup(facts, c) for c in ("slope", "intercept"))
    if not (slope and intercept) or facts.get("unusual_fuel") == "true":
        caveat = "经验公式不适用于这种燃料：请提供燃料的成分分析，或申报基准烟气量"
        return facts.figure("flue_gas_volume", unit).with_caveats(caveat)
    inputs = [
        slope.titled("系数"),
        facts.figure("heating_value", heat_unit),
        intercept.titled("常数"),
    ]
    formula = "系数 × 低位发热量 + 常数"
    return calculate(_TITLE, unit, slope.clause, formula, inputs, lambda a, q, b: a * q + b)


def _solid(c: D, h: D, o: D, n: D, s: D, excess_air: D) -> D:
    burning = c + D("0.375") * s
    air = D("0.0889") * burning + D("0.265") * h - D("0.0333") * o
    return D("1.866") * burning / 100 + D("0.8") * n / 100 + (excess_air - D("0.21")) * air


def _from_gas_analysis(facts: Facts, excess_air: Figure) -> Figure:
    given = {name: facts.figure(name, "%") for name in _GASES if name in facts}
    share = dict.fromkeys(_GASES, D(0)) | {name: f.value or D(0) for name, f in given.items()}
    clause = f"{excess_air.clause} 式（3）（4）"
    if not 98 <= (whole := sum(share.values())) <= 102:
        return unknown(_TITLE, "m³/m³", f"完整的燃气成分：已填各项合计 {whole} %", clause=clause)
    demand = sum(share[gas] * (n + D(m) / 4) for gas, (n, m) in _HYDROCARBONS.items())
    demand += (
        (share["gas_co"] + share["gas_h2"]) / 2 + D("1.5") * share["gas_h2s"] - share["gas_o2"]
    )
    air = D("0.0476") * demand
    inert = share["gas_co2"] + share["gas_co"] + share["gas_h2s"] + share["gas_n2"]

    def volume(atom: int, alpha: D) -> D:
        products = sum(share[gas] * atoms[atom] for gas, atoms in _HYDROCARBONS.items())
        return (inert + products) / 100 + (alpha - D("0.21")) * air

    formula = (
        "V₀ = 0.0476[0.5CO + 0.5H₂ + 1.5H₂S + Σ(n + m/4)CₙHₘ − O₂]；"
        "V = 0.01[CO₂ + CO + H₂S + Σn·CₙHₘ] + 0.79V₀ + N₂/100 + (α − 1)V₀"
    )
    inputs = [excess_air, *given.values()]
    figure = calculate(_TITLE, "m³/m³", clause, formula, inputs, lambda a, *_: volume(_CARBON, a))
    printed = rounded(volume(_HYDROGEN, excess_air.value or D(1)))
    return figure.with_caveats(
        f"{clause} 印作乘以氢原子数，此处按碳原子数计算（解释 5）；照印刷的公式为 {printed} m³/m³"
    )


def _cell(row: Row, column: str) -> Decimal:
    cell = row.values.get(column)
    return cell if isinstance(cell, Decimal) else D(0)

"""The environmental protection tax of a period, month by month and outlet by outlet."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from paiwu.api.reporting.v1.tax_pb2 import TaxLine, TaxStatement
from paiwu.common.figures import Figure, calculate
from paiwu.common.numbers import plain
from paiwu.common.periods import DAY, Period
from paiwu.reporting.rules import equivalents
from paiwu.reporting.rules.books import tax_law, version_of
from paiwu.reporting.rules.cells import joined
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.equivalents import Item
from paiwu.reporting.rules.tax_rates import Rates
from paiwu.reporting.rules.tax_reductions import payable_share
from paiwu.reporting.rules.tax_wastes import Waste, taxable_wastes
from paiwu.rulebooks.model import MEDIA

_FEN = Decimal("0.01")
_ONLY_ONE = "化学需氧量、生化需氧量和总有机碳只征当量数最大的一项"
_DISPLACEABLE = "同一排放口还有排放量无法确定的应税污染物，名次可能改变"


@dataclass(frozen=True)
class Ranked:
    item: Item
    rank: int  # 0 for one that is not ranked
    taxed: bool
    unsettled: bool = False  # whether it is taxed depends on something undetermined


def tax_statement(dossier: Dossier, rates: Rates) -> TaxStatement:
    law = tax_law()
    ranked = [
        (month, one)
        for month in dossier.months
        for group, count in equivalents.groups(dossier, month, rates)
        for one in _rank(group, count)
    ]
    lines = [_line(dossier, month, one, rates) for month, one in ranked]
    lines += [_waste_line(m, waste) for m in dossier.months for waste in taxable_wastes(dossier, m)]
    known = sum((Decimal(line.payable_yuan or 0) for line in lines), Decimal("0.00"))
    return TaxStatement(
        period=dossier.period.label,
        lines=sorted(lines, key=lambda line: line.month),
        payable_yuan=str(known) if all(line.payable_yuan for line in lines) else "",
        known_yuan=str(known),
        notes=_notes(dossier, [one.item for _, one in ranked if one.unsettled], lines),
        assessment=dossier.assessment.name,
        rulebook=version_of(law),
        due_days=[str(quarter.last + DAY * law.due.days) for quarter in dossier.period.quarters()],
    )


def _rank(group: list[Item], count: int) -> list[Ranked]:
    """Among the known. An unknown one might be taxed, and might displace the last of them."""
    known = sorted((i for i in group if i.value is not None), key=lambda i: -(i.value or 0))
    unknown = [item for item in group if item.value is None]
    rule = tax_law().alternatives
    dropped = [item for item in known if item.pollutant in rule.pollutants][1:]
    kept = [item for item in known if item not in dropped]
    return [
        *(
            Ranked(item.noting(_DISPLACEABLE * (n <= count < n + len(unknown))), n, n <= count)
            for n, item in enumerate(kept, 1)
        ),
        *(Ranked(item.noting(_ONLY_ONE, *rule.caveats), 0, taxed=False) for item in dropped),
        *(Ranked(item, 0, taxed=False, unsettled=True) for item in unknown),
    ]


def _line(dossier: Dossier, month: Period, ranked: Ranked, rates: Rates) -> TaxLine:
    item, medium = ranked.item, dossier.medium(ranked.item.outlet)
    line = TaxLine(
        month=month.label,
        outlet=item.outlet,
        pollutant=item.pollutant,
        medium=MEDIA["air" if medium == "air" else "water"],
        item=item.title,
        kilograms=_written(item.kilograms),
        equivalent_kilograms=_written(item.size),
        equivalents=_written(item.value),
        rank=ranked.rank,
        taxed=ranked.taxed,
    )
    if not ranked.taxed:
        line.payable_yuan = "" if ranked.unsettled else "0.00"
        line.derivation.CopyFrom(item.equivalents.derivation())
        return line
    rate, share = rates.of(medium, item.pollutant), payable_share(dossier, item, month)
    formula, inputs = "污染当量数 × 适用税额 × 应缴比例", [item.equivalents, rate, share]
    due = calculate(
        "应纳税额", "元", tax_law().payable.clause, formula, inputs, lambda n, r, s: n * r * s
    )
    if item.value == 0:  # Nothing is owed, even at an unknown rate.
        due = replace(due, value=Decimal(0))
    return _priced(line, rate, share.value, due)


def _waste_line(month: Period, waste: Waste) -> TaxLine:
    line = TaxLine(
        month=month.label,
        outlet="solid",
        pollutant=waste.key,
        medium=MEDIA["solid"],
        item=waste.title,
        kilograms="" if waste.tonnes.value is None else plain(waste.tonnes.value * 1000),
        taxed=True,
    )
    formula, inputs = "排放量 × 每吨的税额", [waste.tonnes, waste.rate]
    due = calculate("应纳税额", "元", tax_law().wastes.clause, formula, inputs, Decimal.__mul__)
    return _priced(line, waste.rate, Decimal(1), due)


def _priced(line: TaxLine, rate: Figure, share: Decimal | None, due: Figure) -> TaxLine:
    line.rate_yuan, line.payable_share = _written(rate.value), _written(share)
    line.payable_yuan = "" if due.value is None else str(due.value.quantize(_FEN, ROUND_HALF_UP))
    line.derivation.CopyFrom(due.derivation())
    return line


def _written(value: Decimal | None) -> str:
    return "" if value is None else plain(value)


def _notes(dossier: Dossier, unknown: list[Item], lines: list[TaxLine]) -> Iterator[str]:
    yield from equivalents.exclusions(dossier)
    for outlet in dict.fromkeys(item.outlet for item in unknown):
        titles = joined(item.title for item in unknown if item.outlet == outlet)
        yield f"{outlet} 的{titles}至少有一个月的排放量无法确定，未参加排序，合计税额因而无法确定"
    for medium, title in [(MEDIA["air"], "大气污染物"), (MEDIA["water"], "水污染物")]:
        if any(line.taxed and not line.rate_yuan and line.medium == medium for line in lines):
            yield f"未填写所在省份{title}的适用税额，只计算了污染当量数"
    yield "未计入没有核算排放量的无组织排放、噪声，以及法定减征之外的税收优惠"

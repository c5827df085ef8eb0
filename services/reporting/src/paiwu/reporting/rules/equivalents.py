"""What is taxable at each outlet in a month, in pollution equivalents."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from paiwu.api.accounting.v1.accounting_service_pb2 import Emission
from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerEntry
from paiwu.api.limits.v1 import terms_pb2
from paiwu.common.figures import Figure, calculate, recorded, unknown
from paiwu.common.periods import Period
from paiwu.reporting.rules import labels
from paiwu.reporting.rules.books import tax_law
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.ledger import said
from paiwu.reporting.rules.readings import Floats, Readings, series_during
from paiwu.reporting.rules.tax_rates import Rates
from paiwu.rulebooks.tax import Schedule, WasteLedger

_EACH = "每吨的税额"
_NOT_OUTLETS = (
    terms_pb2.OUTLET_TYPE_BOUNDARY,
    terms_pb2.OUTLET_TYPE_RAINWATER,
    terms_pb2.OUTLET_TYPE_WELL,
)


@dataclass(frozen=True)
class Item:
    outlet: str
    pollutant: str
    title: str
    equivalents: Figure
    kilograms: Decimal | None = None
    size: Decimal | None = None
    measured: bool = False  # whether its mass rests on monitoring

    @property
    def value(self) -> Decimal | None:
        return self.equivalents.value

    def noting(self, *caveats: str) -> "Item":
        return replace(self, equivalents=self.equivalents.with_caveats(*caveats))


def groups(dossier: Dossier, month: Period, rates: Rates) -> Iterator[tuple[list[Item], int]]:
    """The items that are ranked together, and how many of them are taxed."""
    law = tax_law()
    for outlet in _outlets(dossier):
        if _is_untaxed(dossier, outlet):
            continue
        is_air = dossier.medium(outlet) == "air"
        for schedule in [law.air] if is_air else [law.first_class, law.other_water]:
            items = list(_by_mass(dossier, outlet, month, schedule, rates))
            items += _by_volume(dossier, outlet, month) if schedule is law.other_water else []
            yield items, rates.count(schedule)


def is_taxable(dossier: Dossier, outlet: str, pollutant: str) -> bool:
    law = tax_law()
    if dossier.medium(outlet) == "air":
        return _title(dossier, pollutant, law.air) is not None
    schedules = (law.first_class, law.other_water)
    by_volume = pollutant in ("ph", *law.by_volume.tonnes)
    return by_volume or any(_title(dossier, pollutant, schedule) for schedule in schedules)


def exclusions(dossier: Dossier) -> Iterator[str]:
    for outlet in _outlets(dossier):
        unlisted = [p for p in _pollutants(dossier, outlet) if not is_taxable(dossier, outlet, p)]
        if _is_untaxed(dossier, outlet):
            yield f"{outlet} 排入污水集中处理场所，不征税（{tax_law().untaxed.clause}）"
        elif unlisted:
            yield f"{outlet} 的{dossier.titles(unlisted)}没有单列的污染当量值，未计税"


def wastes(dossier: Dossier, month: Period) -> Iterator[tuple[str, str, Figure, Figure]]:
    """Each one's key, name, tonnes discharged and rate."""
    rule = tax_law().wastes
    for pollutant, yuan in rule.yuan.items():
        # A month that disposed of more than it generated owes nothing, and is refunded nothing.
        if (mass := dossier.emission("solid", pollutant, month)) and mass.tonnes >= 0:
            yield (
                pollutant,
                dossier.title(pollutant),
                _mass(mass, "t", 1),
                rule.figure(_EACH, yuan, "元/t"),
            )
    columns, groups = rule.ledger, defaultdict[tuple[str, str], list[LedgerEntry]](list)
    for entry in dossier.ledger.of_kinds(columns.kinds):
        if entry.time.startswith(month.label):
            groups[said(entry, [columns.name]), said(entry, [columns.sort])].append(entry)
    for (name, sort), entries in groups.items():
        tonnes = _left_over(name, entries, columns)
        if tonnes.value is None or tonnes.value > 0:
            yuan = rule.hazardous if columns.hazardous in sort else rule.other
            unsorted = unknown(_EACH, "元/t", f"{name}的{columns.sort}")
            yield name, name, tonnes, rule.figure(_EACH, yuan, "元/t") if sort else unsorted


def _left_over(name: str, entries: list[LedgerEntry], columns: WasteLedger) -> Figure:
    """A ledger that is silent on where a waste went does not show that it was discharged."""
    title = "产生量减去贮存、利用、处置和转移量"
    made = sum(Decimal(said(entry, [columns.made]) or 0) for entry in entries)
    placed = [Decimal(x) for entry in entries for c in columns.placed if (x := said(entry, [c]))]
    if made and not placed:
        return unknown(title, "t", f"台账中{name}的去向")
    return recorded(title, Decimal(made - sum(placed)), "t", "台账")


def _outlets(dossier: Dossier) -> list[str]:
    return [code for code, terms in dossier.outlets.items() if terms.type not in _NOT_OUTLETS]


def _is_untaxed(dossier: Dossier, code: str) -> bool:
    return any(
        outlet.code == code and outlet.parameters["discharge"].value in tax_law().untaxed.discharges
        for outlet in dossier.permit.plant.outlets
        if "discharge" in outlet.parameters
    )


def _pollutants(dossier: Dossier, outlet: str) -> list[str]:
    """Those that the permit names there, and any others that were accounted."""
    accounted = (mass.pollutant for mass in dossier.accounted if mass.outlet == outlet)
    return list(dict.fromkeys([*dossier.outlets[outlet].pollutants, *accounted]))


def _title(dossier: Dossier, pollutant: str, schedule: Schedule) -> str | None:
    key, find = (
        tax_law().counted_as.get(pollutant, pollutant),
        dossier.library.vocabulary.pollutants.find,
    )
    return next((title for title in schedule.kilograms if find(title) == key), None)


def _by_mass(
    dossier: Dossier, outlet: str, month: Period, schedule: Schedule, rates: Rates
) -> Iterator[Item]:
    law, pollutants = tax_law(), _pollutants(dossier, outlet)
    for pollutant in pollutants:
        title, caveats = _title(dossier, pollutant, schedule), tuple[str, ...]()
        if title is None:
            continue
        if title in (dusts := law.particulates).kinds.values():
            usual = dusts.burnt if set(dusts.markers) & set(pollutants) else dusts.otherwise
            title, caveats = (
                dusts.kinds[rates.given.particulate_items.get(outlet, usual)],
                dusts.caveats,
            )
        mass = dossier.emission(outlet, pollutant, month)
        lack = f"{outlet} {dossier.title(pollutant)}的排放量"
        kilograms = _mass(mass, "kg", 1000) if mass else unknown("排放量", "kg", lack)
        size = schedule.figure(f"{title}的污染当量值", schedule.kilograms[title], "kg")
        count = calculate(
            "污染当量数",
            "",
            law.equivalents.clause,
            "排放量 ÷ 污染当量值",
            [kilograms, size],
            Decimal.__truediv__,
        )
        measured = mass is not None and mass.method in ("automatic", "manual")
        yield Item(
            outlet,
            pollutant,
            title,
            count.with_caveats(*caveats),
            kilograms.value,
            size.value,
            measured,
        )


def _mass(mass: Emission, unit: str, scale: int) -> Figure:
    if not mass.HasField("tonnes"):
        return unknown("排放量", unit, *mass.derivation.missing)
    figure = recorded("排放量", mass.tonnes, unit, labels.METHODS.get(mass.method, mass.method))
    return replace(figure, value=(figure.value or Decimal(0)) * scale)


def _by_volume(dossier: Dossier, outlet: str, month: Period) -> Iterator[Item]:
    """pH, coliforms and colour: each reading stands for its share of the month's wastewater."""
    rule = tax_law().by_volume
    volumes = [
        a for a in dossier.records.activities if (a.outlet, a.month) == (outlet, month.label)
    ]
    known = volumes and volumes[0].HasField("volume")
    water = (
        recorded("排水量", volumes[0].volume, "t")
        if known
        else unknown("排水量", "t", f"{outlet} 的排水量")
    )
    for pollutant in ("ph", *rule.tonnes):
        series = series_during(dossier, outlet, pollutant, month)
        if not series:
            continue
        each = np.concatenate([_equivalents_a_tonne(pollutant, readings) for readings in series])
        flow = np.concatenate([readings.flow for readings in series])
        if each.any():
            mean = float(np.average(each, weights=flow if np.all(flow > 0) else None))
            inputs = [
                water,
                recorded("各监测值每吨污水的污染当量数的平均值", mean, "1/t", rule.clause),
            ]
            formula = "排水量 × 每吨污水的污染当量数"
            count = calculate("污染当量数", "", rule.clause, formula, inputs, Decimal.__mul__)
            yield Item(outlet, pollutant, dossier.title(pollutant), count)


def _equivalents_a_tonne(pollutant: str, readings: Readings) -> Floats:
    rule, values = tax_law().by_volume, readings.measured
    if pollutant != "ph":
        multiple = values / readings.limits - 1 if pollutant in rule.by_multiple else 1.0
        return np.where(readings.over, multiple / float(rule.tonnes[pollutant]), 0.0)
    least, most = map(float, rule.neutral)
    each = np.zeros(len(values))
    for band in reversed(rule.ph):  # A milder band overwrites a harsher one that also holds.
        acid = (values < least) & (values >= float(band.acid_from))
        alkaline = (values > most) & (values <= float(band.alkaline_to or most))
        each[acid | alkaline] = 1 / float(band.tonnes)
    return each

"""The solid wastes that are taxable in a month, by the tonne."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerEntry
from paiwu.common.figures import Figure, recorded, unknown
from paiwu.common.periods import Period
from paiwu.reporting.rules.books import tax_law
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.equivalents import discharged
from paiwu.reporting.rules.ledger import said
from paiwu.rulebooks.tax import WasteLedger

_RATE = "每吨的税额"


@dataclass(frozen=True)
class Waste:
    key: str
    title: str
    tonnes: Figure
    rate: Figure


def taxable_wastes(dossier: Dossier, month: Period) -> list[Waste]:
    return [*_accounted(dossier, month), *_in_ledger(dossier, month)]


def _accounted(dossier: Dossier, month: Period) -> Iterator[Waste]:
    rule = tax_law().wastes
    for key, yuan in rule.yuan.items():
        # A month that disposed of more than it generated owes nothing, and is refunded nothing.
        if (mass := dossier.emission("solid", key, month)) and mass.tonnes >= 0:
            rate = rule.figure(_RATE, yuan, "元/t")
            yield Waste(key, dossier.title(key), discharged(mass, "t", 1), rate)


def _in_ledger(dossier: Dossier, month: Period) -> Iterator[Waste]:
    rule = tax_law().wastes
    columns = rule.ledger
    groups: dict[tuple[str, str], list[LedgerEntry]] = defaultdict(list)
    for entry in dossier.ledger.of_kinds(columns.kinds):
        if entry.time.startswith(month.label):
            groups[said(entry, [columns.name]), said(entry, [columns.sort])].append(entry)
    for (name, sort), entries in groups.items():
        tonnes = _left_over(name, entries, columns)
        if tonnes.value is None or tonnes.value > 0:
            yuan = rule.hazardous if columns.hazardous in sort else rule.other
            unsorted = unknown(_RATE, "元/t", f"{name}的{columns.sort}")
            yield Waste(name, name, tonnes, rule.figure(_RATE, yuan, "元/t") if sort else unsorted)


def _left_over(name: str, entries: list[LedgerEntry], columns: WasteLedger) -> Figure:
    """A ledger that is silent on where a waste went does not show that it was discharged."""
    title = "产生量减去贮存、利用、处置和转移量"
    made = sum(Decimal(said(entry, [columns.made]) or 0) for entry in entries)
    placed = [Decimal(x) for entry in entries for c in columns.placed if (x := said(entry, [c]))]
    if made and not placed:
        return unknown(title, "t", f"台账中{name}的去向")
    return recorded(title, Decimal(made - sum(placed)), "t", "台账")

"""The environmental ledger, added up for the cells of a report."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from statistics import mean

from paiwu.api.accounting.v1.ledger_service_pb2 import (
    CheckLedgerResponse,
    LedgerColumn,
    LedgerEntry,
    LedgerForm,
)
from paiwu.common.numbers import as_decimal
from paiwu.common.periods import parse_time
from paiwu.common.units import Measure

Span = tuple[datetime, datetime]
_SORT = "种类"


@dataclass(frozen=True)
class Tally:
    value: Decimal | float | str
    unit: str
    remark: str = ""

    def in_unit(self, unit: str) -> "Tally":
        """Unchanged where it cannot be converted."""
        if isinstance(self.value, str) or not unit:
            return self
        same = Measure(as_decimal(self.value), self.unit).to(unit)
        return self if same is None else Tally(same, unit, self.remark)


@dataclass(frozen=True)
class Ledger:
    forms: Sequence[LedgerForm] = ()
    entries: Sequence[LedgerEntry] = ()
    check: CheckLedgerResponse = field(default_factory=CheckLedgerResponse)

    @property
    def people(self) -> list[str]:
        return list({name for entry in self.entries for name in (entry.recorder, entry.reviewer)})

    def of_kinds(self, kinds: Iterable[str]) -> list[LedgerEntry]:
        """A kind may be narrowed to one sort of thing, as in materials/辅料."""
        wanted = set(kinds)
        return [
            entry
            for entry in self.entries
            if {entry.kind, f"{entry.kind}/{entry.values.get(_SORT, '')}"} & wanted and entry.values
        ]

    def tally(
        self, entries: Sequence[LedgerEntry], titles: Sequence[str], weights: Sequence[str] = ()
    ) -> Tally | None:
        """Of the first of the columns `titles` that any of the entries fills."""
        for title in titles:
            start, _, end = title.partition("/")
            if filled := [e for e in entries if start in e.values and (end or start) in e.values]:
                if end:
                    spans = (
                        (parse_time(e.values[start]), parse_time(e.values[end])) for e in filled
                    )
                    return Tally(hours_in(spans), "h", _counted(filled, "合计"))
                return self._of_column(filled, title, weights)
        return None

    def _of_column(
        self, entries: list[LedgerEntry], title: str, weights: Sequence[str]
    ) -> Tally | None:
        key = (entries[0].specification, entries[0].kind, title)
        form, column = self._columns.get(key, (LedgerForm(), LedgerColumn()))
        if column.type != "number":
            texts = list(dict.fromkeys(entry.values[title] for entry in entries))
            return Tally("、".join(texts[:5]) + "等" * (len(texts) > 5), column.unit, "取自台账")
        values = [Decimal(entry.values[title]) for entry in entries]
        if column.unit.endswith("/d"):
            return _daily(entries, values, column.unit) if form.frequency == "daily" else None
        if column.unit != "%" and "/" not in column.unit:
            return Tally(sum(values, Decimal(0)), column.unit, _counted(entries, "合计"))
        amounts = [Decimal(said(entry, weights) or 0) for entry in entries]
        if not all(amounts):
            return Tally(mean(values), column.unit, _counted(entries, "平均值"))
        return Tally(weighted_mean(values, amounts), column.unit, _counted(entries, "加权平均值"))

    @cached_property
    def _columns(self) -> dict[tuple[str, str, str], tuple[LedgerForm, LedgerColumn]]:
        return {(f.specification, f.kind, c.title): (f, c) for f in self.forms for c in f.columns}


def said(entry: LedgerEntry, titles: Iterable[str]) -> str:
    return next((entry.values[title] for title in titles if entry.values.get(title)), "")


def weighted_mean(values: list[Decimal], weights: list[Decimal]) -> Decimal:
    total = sum(value * weight for value, weight in zip(values, weights, strict=True))
    return total / sum(weights, Decimal(0))


def hours_in(spans: Iterable[Span]) -> float:
    """Time that several spans share counts once."""
    return sum((end - start).total_seconds() for start, end in _merged(spans)) / 3600


def _merged(spans: Iterable[Span]) -> Iterator[Span]:
    reached = datetime.min
    for start, end in sorted(spans):
        if end > max(start, reached):
            yield max(start, reached), end
            reached = end


def _daily(entries: list[LedgerEntry], values: list[Decimal], unit: str) -> Tally:
    """A day's rate is repeated on the row of each pollutant, and counts once."""
    by_day: dict[tuple[str, str], list[Decimal]] = {}
    for entry, value in zip(entries, values, strict=True):
        by_day.setdefault((entry.subject, entry.time[:10]), []).append(value)
    total = sum((mean(day) for day in by_day.values()), Decimal(0))
    days = len({day for _, day in by_day})
    return Tally(total, unit.removesuffix("/d"), f"台账 {days} 天的合计")


def _counted(entries: Sequence[LedgerEntry], what: str) -> str:
    return f"台账 {len(entries)} 条记录的{what}"

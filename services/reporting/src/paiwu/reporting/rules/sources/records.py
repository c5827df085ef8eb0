"""The records themselves, as the ledger's tables."""

import math
from collections.abc import Iterator
from decimal import Decimal

from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerColumn, LedgerEntry, LedgerForm
from paiwu.reporting.rules.cells import UNDETERMINED, Row, joined, quantity, text
from paiwu.reporting.rules.document import Cell, Column, Table
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.writing import key_of
from paiwu.rulebooks.layout import Form

_MOST_COLUMNS = 12  # of a form's own that fit across a page; the rest continue in another table


def operations(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for one in dossier.records.operations:
        item = dossier.library.vocabulary.items.title(one.item)
        yield {
            "month": one.month,
            "subject": one.subject,
            "item": joined([item, dossier.title(one.pollutant), one.stream], " "),
            "value": _exact(one.value.value),
            "unit": one.value.unit,
            "reference": one.reference,
        }


def activities(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for one in sorted(dossier.records.activities, key=lambda one: (one.outlet, one.month)):
        yield {
            "outlet": dossier.outlet_label(one.outlet),
            "month": one.month,
            "hours": one.operating_hours if one.HasField("operating_hours") else UNDETERMINED,
            "stopped": one.stopped_hours,
            "volume": one.volume if one.HasField("volume") else None,
        }


def events(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for event in dossier.records.events:
        kind = dossier.library.vocabulary.events.title(event.kind)
        row = {"outlet": event.outlet, "kind": kind, "start": event.start, "end": event.end}
        yield row | {"reference": event.reference}


def manual_results(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for result in dossier.records.manual_results:
        value = result.concentration.value
        yield {
            "time": result.sample_time,
            "outlet": dossier.outlet_label(result.outlet),
            "pollutant": dossier.title(result.pollutant),
            "value": f"未检出（<{value}）" if result.below_detection else _exact(value),
            "unit": result.concentration.unit,
            "flow": quantity(result.flow) or None,
            "oxygen": quantity(result.oxygen) or None,
            "kind": "执法监测" if result.enforcement else "自行监测",
            "reference": result.reference,
        }


def ledger_tables(dossier: Dossier) -> Iterator[Table]:
    for form in dossier.ledger.forms:
        key = (form.kind, form.specification)
        entries = [e for e in dossier.ledger.entries if (e.kind, e.specification) == key]
        parts = math.ceil(len(form.columns) / _MOST_COLUMNS)
        size = math.ceil(len(form.columns) / parts)
        for part in range(parts):
            columns = form.columns[part * size : (part + 1) * size]
            yield _table(dossier, form, entries, columns, part, is_last=part == parts - 1)


def _table(
    dossier: Dossier,
    form: LedgerForm,
    entries: list[LedgerEntry],
    columns: list[LedgerColumn],
    part: int,
    *,
    is_last: bool,
) -> Table:
    own = [f"{c.title}（{c.unit}）" if c.unit else c.title for c in columns]
    titles = [
        "记录时间",
        *["编号"] * bool(form.subjects),
        *own,
        *["记录人", "审核人", "说明"] * is_last,
    ]
    rows = tuple(
        (
            text(entry.time),
            *[text(entry.subject)] * bool(form.subjects),
            *(_value(column, entry.values.get(column.title, "")) for column in columns),
            *_signatures(entry) * is_last,
        )
        for entry in entries
    )
    often = dossier.library.vocabulary.frequencies.title(form.frequency)
    return Table(
        key_of("ledger", form.specification, form.kind, part),
        form.title + "（续）" * bool(part),
        tuple(Column(title, title) for title in titles),
        rows,
        notes=(joined([form.clause, often and f"记录频次 {often}"], "；"),) * is_last,
        empty="这一时段没有记录。",
    )


def _signatures(entry: LedgerEntry) -> list[Cell]:
    stopped = entry.stopped_through and f"停产至 {entry.stopped_through}"
    corrected = entry.correction_reason and f"更正：{entry.correction_reason}"
    people = [text(name, personal=True) for name in (entry.recorder, entry.reviewer)]
    return [*people, text(joined([entry.note, stopped, corrected], "；"))]


def _value(column: LedgerColumn, written: str) -> Cell:
    return _exact(written) if written and column.type == "number" else text(written)


def _exact(written: str) -> Cell:
    return Cell(f"{Decimal(written):f}", float(written))

"""Values that are possible but unlikely. They enter only once the sender confirms them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from statistics import median

from paiwu.accounting.ledger.rules.entries import Checked
from paiwu.accounting.ledger.rules.gaps import cycle_of
from paiwu.accounting.ledger.rules.values import YES_OR_NO, day_in, number_in
from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerEntry
from paiwu.api.common.v1.common_pb2 import SEVERITY_WARNING, Problem
from paiwu.common.numbers import plain
from paiwu.rulebooks.catalogues import LedgerField, LedgerRecord

OUTLIER_FACTOR = 100  # a slipped unit is a factor of 1000; a bad day is far less
FEWEST_PEERS = 5
_CEILINGS = {"氧含量": 21, "pH": 14, "负荷": 150}  # by a word of the column's title
_SELDOM_SMALL = ("负荷", "效率", "纯度", "氧含量", "灰分", "挥发分")
_SERVICE_LIVES = ("使用时间", "周期")  # hours that build up over many records
_NAMES = ("名称", "因子", "单位")  # texts that tell one series of figures from another
Series = tuple[str, ...]


class Doubter:
    def __init__(self, arriving: Sequence[Checked], stored: Iterable[LedgerEntry]) -> None:
        records = {(c.entry.specification, c.entry.kind): c.form.record for c in arriving}
        peers: dict[Series, list[Decimal]] = defaultdict(list)
        for entry in (*stored, *(each.entry for each in arriving)):
            if record := records.get((entry.specification, entry.kind)):
                for _, series, value in _figures(entry, record):
                    peers[series] += [value] if value > 0 else []
        self._usual = {key: median(v) for key, v in peers.items() if len(v) >= FEWEST_PEERS}

    def doubts(self, checked: Checked) -> list[Problem]:
        return [
            Problem(
                reason="IMPLAUSIBLE_VALUE",
                severity=SEVERITY_WARNING,
                field=checked.draft.cell(field.title),
                description=f"{field.title} {plain(value)} {field.unit}".strip() + f"：{doubt}",
            )
            for field, series, value in _figures(checked.entry, checked.form.record)
            if (doubt := _beyond_bounds(checked, field, value) or self._unusual(series, value))
        ]

    def _unusual(self, series: Series, value: Decimal) -> str:
        usual = self._usual.get(series)
        if usual and value > usual * OUTLIER_FACTOR:
            return f"超过同类记录中位数 {plain(usual)} 的 {OUTLIER_FACTOR} 倍，请核对单位和小数点"
        return ""


def _beyond_bounds(checked: Checked, field: LedgerField, value: Decimal) -> str:
    frequency = checked.form.record.frequency
    if field.unit == "h" and not any(word in field.title for word in _SERVICE_LIVES):
        cycle = cycle_of(frequency, day_in(checked.entry.time))
        most = 24 * (cycle.day_count if cycle else 366)
        return f"多于一个记录周期的 {most} h" if value > most else ""
    if field.unit == "%" and 0 < value <= 1 and any(word in field.title for word in _SELDOM_SMALL):
        return "像是比例而不是百分数；85 % 应写作 85"
    ceilings = (most for word, most in _CEILINGS.items() if word in field.title)
    ceiling = next(ceilings, 100 if field.unit == "%" else None)
    return f"通常不超过 {ceiling}" if ceiling and value > ceiling else ""


def _figures(
    entry: LedgerEntry, record: LedgerRecord
) -> Iterator[tuple[LedgerField, Series, Decimal]]:
    names = [
        entry.values.get(field.title, "")
        for field in record.fields
        if field.choices not in ((), YES_OR_NO) or field.title.endswith(_NAMES)
    ]
    for field in record.fields:
        value = number_in(entry.values.get(field.title, "")) if field.type == "number" else None
        if value is not None:
            series = (entry.specification, entry.kind, entry.subject, field.title, *names)
            yield field, series, value

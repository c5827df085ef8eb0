"""What the operator has written, and a record of what a document asked of them."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from decimal import Decimal

from paiwu.api.reporting.v1.report_pb2 import Field, Report
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.numbers import parse_decimal
from paiwu.common.texts import as_line, check_line
from paiwu.common.units import Measure, measure, split_quantity
from paiwu.reporting.rules.cells import BECAUSE, UNPRINTABLE, Ask, printable
from paiwu.reporting.rules.document import Cell

_MAX_TEXT, _MAX_ITEMS, _MAX_CHARACTERS = 5000, 5000, 500_000
STATED_KINDS = {"mass": "排放量", "maximum": "最大浓度"}
_BLANKS = {"required": "（必填）", "expected": "（待填）", "optional": ""}


@dataclass
class Writing:
    report: Report = field(default_factory=Report)
    asked: dict[str, tuple[Ask, str]] = field(default_factory=dict)  # each with its place

    def cell(self, ask: Ask, place: str) -> Cell:
        self.asked.setdefault(ask.key, (ask, place))
        written = self.written(ask.key)
        shown = printable(written) or _BLANKS[ask.need]
        if ask.lead:
            said = ask.lead.text + BECAUSE + shown
            return replace(ask.lead, text=said, number=None, field=ask.key)
        if not written:
            return Cell(shown, tone="blank", field=ask.key)
        amount = self.amount(ask)
        if amount is None:
            return Cell(shown, personal=ask.personal, field=ask.key)
        return Cell(f"{amount:f}", float(amount), field=ask.key)

    def written(self, key: str) -> str:
        return self.report.entries.get(key, "").strip()

    def amount(self, ask: Ask) -> Decimal | None:
        """In the unit asked for, which may be written after the number or left out."""
        if not ask.unit:
            return None
        value, unit = split_quantity(self.written(ask.key))
        try:
            return Measure(parse_decimal(value), unit or ask.unit).to(ask.unit)
        except BadValueError:
            return None

    def empty(self) -> list[tuple[Ask, str]]:
        wanted = (pair for pair in self.asked.values() if pair[0].need != "optional")
        return [(ask, place) for ask, place in wanted if not self.written(ask.key)]

    def fields(self) -> list[Field]:
        return [
            Field(
                key=ask.key,
                title=f"{ask.title}（{ask.unit}）" if ask.unit else ask.title,
                place=place,
                required=ask.need == "required",
                personal=ask.personal,
                filled=bool(self.written(ask.key)),
            )
            for ask, place in self.asked.values()
        ]


def check_input(report: Report, problems: Problems) -> None:
    """What can be refused before any peer is asked."""
    for name in ("entries", "explanations"):
        texts = getattr(report, name)
        if len(texts) > _MAX_ITEMS or sum(len(k) + len(texts[k]) for k in texts) > _MAX_CHARACTERS:
            problems.add("TOO_LONG", name, f"最多 {_MAX_ITEMS} 项，合计最多 {_MAX_CHARACTERS} 字")
            continue
        for key in sorted(texts):
            with problems.at(f"{name}[{key[:80]}]"):
                check_text(texts[key])
    if len(report.stated_figures) > _MAX_ITEMS:
        problems.add("TOO_LONG", "stated_figures", f"最多 {_MAX_ITEMS} 项")
        return
    for position, stated in enumerate(report.stated_figures):
        with problems.at(f"stated_figures[{position}]"):
            if stated.kind not in STATED_KINDS:
                raise BadValueError(
                    "UNKNOWN_NAME", f"种类{quoted(stated.kind)}应为 mass 或 maximum"
                )
            measure(stated.value, ["t"] if stated.kind == "mass" else [stated.value.unit])


def check_text(words: str) -> None:
    if len(words) > _MAX_TEXT:
        raise BadValueError("TOO_LONG", f"最长 {_MAX_TEXT} 字")
    if UNPRINTABLE.search(words):
        raise BadValueError("BAD_TEXT", "不能含有控制字符")


def check_keys(given: Report, fields: Collection[str], problems: Problems) -> None:
    """A misspelt key must not lose what was written under it."""
    for key in sorted(key for key, words in given.entries.items() if words and key not in fields):
        description = f"这份报告没有填写项{quoted(key)}，可填的见 fields"
        problems.add("UNKNOWN_FIELD", f"entries[{key[:80]}]", description)
    for key in sorted(key for key, words in given.explanations.items() if words):
        with problems.at(f"explanations[{as_line(key[:80])}]"):
            check_line(key)


def key_of(*parts: object) -> str:
    return ".".join(re.sub(r"\s+", "_", str(part)) for part in parts if part != "")

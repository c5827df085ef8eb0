"""Whether a record may enter the ledger, judged by the permit of its own day."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from paiwu.accounting.ledger.rules import forms
from paiwu.accounting.ledger.rules.forms import Form
from paiwu.accounting.ledger.rules.values import (
    YES_OR_NO,
    day_in,
    is_time_of_day,
    read_text,
    read_time,
    read_value,
)
from paiwu.accounting.rules.history import History
from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerEntry
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.periods import DAY, time_label
from paiwu.common.texts import check_line
from paiwu.intake.cells.text import narrow
from paiwu.rulebooks.catalogues import LedgerField

MAX_ROWS = 20_000
LONGEST_STOP_DAYS = 366
_MOST_ERRORS = 200
# Each text's title in a table's heading, its longest length, and whether it must be given.
_TEXTS = {
    "recorder": ("记录人", 50, True),
    "reviewer": ("审核人", 50, True),
    "note": ("班次或批次", 200, False),
    "reference": ("出处", 400, False),
}
_LINES = ("recorder", "reviewer", "note")
_TITLES = {"time": "记录时间", "subject": "编号", "kind": "种类", "stopped_through": "停产至"}
_HJ_608_CODE = re.compile(r"(?<![A-Z0-9])(?:MF\d{4}|(?:T[AWS]|D[AW]|YS)\d{3})(?![A-Z0-9])")
_STARTS, _ENDS = ("开始", "起始"), ("结束", "终止")


@dataclass(frozen=True)
class Draft:
    """A record as it was sent: a message of a request, or a row of a file."""

    entry: LedgerEntry
    place: str
    is_row: bool = False

    def at(self, name: str) -> str:
        if self.is_row:
            return f"{self.place} {_TEXTS[name][0] if name in _TEXTS else _TITLES[name]}"
        return f"{self.place}.{name}"

    def cell(self, title: str) -> str:
        return f"{self.place} {title}" if self.is_row else f"{self.place}.values[{title}]"


@dataclass(frozen=True)
class Checked:
    entry: LedgerEntry
    form: Form
    draft: Draft

    @cached_property
    def fingerprint(self) -> str:
        """The same for a repeat, whichever file or row it comes from."""
        entry = self.entry
        return self._digest(
            dict(entry.values), entry.stopped_through, entry.recorder, entry.reviewer
        )

    @cached_property
    def slot(self) -> str:
        """The same for two accounts of one thing, which differ only in results and signatures."""
        values, fields = self.entry.values, self.form.record.fields
        naming = (f.title for f in fields if f.type != "number" and f.choices != YES_OR_NO)
        names = {title: values[title] for title in naming if title in values}
        return self._digest(names, bool(self.entry.stopped_through))

    def _digest(self, *more: object) -> str:
        entry = self.entry
        said = [entry.specification, entry.kind, entry.subject, entry.time, entry.note, *more]
        return hashlib.sha256(json.dumps(said, sort_keys=True).encode()).hexdigest()[:32]


def check(
    drafts: Sequence[Draft], history: History, today: date, problems: Problems
) -> list[Checked]:
    checked = []
    for draft in drafts:
        if len(problems.errors) >= _MOST_ERRORS:
            problems.add("TOO_MANY_PROBLEMS", draft.place, "问题过多，此后的记录没有检查")
            break
        checked.append(_Checker(draft, history, today, problems).checked())
    problems.refuse_if_any()
    return [each for each in checked if each]


class _Checker:
    def __init__(self, draft: Draft, history: History, today: date, problems: Problems) -> None:
        self._draft = draft
        self._given = draft.entry
        self._history = history
        self._today = today
        self._problems = problems

    def checked(self) -> Checked | None:
        entry = LedgerEntry()
        for name, (title, most, required) in _TEXTS.items():
            with self._problems.at(self._draft.at(name)):
                setattr(entry, name, read_text(getattr(self._given, name), most))
                if name in _LINES:
                    check_line(getattr(entry, name))
                if required and not getattr(entry, name):
                    raise BadValueError("REQUIRED", f"必须填写{title}")
        with self._problems.at(self._draft.at("time")):
            entry.time = self._time()
        form = self._form(day_in(entry.time)) if entry.time else None
        if form is None:
            return None
        entry.kind, entry.specification = form.record.key, form.specification
        entry.subject = form.code_for(self._given.subject.strip()) or forms.PLANT
        with self._problems.at(self._draft.at("stopped_through")):
            entry.stopped_through = self._stopped_through(day_in(entry.time))
        entry.values.update(self._values(form, day_in(entry.time)))
        return Checked(entry, form, self._draft)

    def _time(self) -> str:
        written = self._given.time.strip() or self._time_in_values()
        if not written:
            raise BadValueError("REQUIRED", "必须填写记录时间，如 2025-03-01")
        time = read_time(written)
        if day_in(time) > self._today:
            raise BadValueError("IN_THE_FUTURE", f"{time} 还没有到，台账只记已经发生的情况")
        if day_in(time) < self._history.start:
            raise BadValueError("BEFORE_PERMIT", f"{time} 早于许可证生效之日 {self._history.start}")
        return time

    def _time_in_values(self) -> str:
        with suppress(BadValueError):
            every = [f for span in self._history.spans for f in forms.forms_of(span.revision.site)]
            form = forms.named(every, self._given.kind, self._given.specification)[0]
            for heading, written in self._given.values.items():
                if (column := form.column(heading)) and column[0] is form.first_time:
                    return written.strip()
        return ""

    def _form(self, day: date) -> Form | None:
        required, given = forms.forms_of(self._history.on(day).site), self._given
        with self._problems.at(self._draft.at("kind")):
            candidates = forms.named(required, given.kind, given.specification)
            with self._problems.at(self._draft.at("subject")):
                return forms.form_for(candidates, given.subject.strip())
        return None

    def _stopped_through(self, first: date) -> str:
        if not (written := read_text(self._given.stopped_through, 40)):
            return ""
        last = day_in(read_time(written))
        if not 0 <= (last - first).days < LONGEST_STOP_DAYS:
            raise BadValueError("OUT_OF_RANGE", f"应在记录时间起的 {LONGEST_STOP_DAYS} 天之内")
        return last.isoformat()

    def _values(self, form: Form, day: date) -> dict[str, str]:
        cells, values = self._cells(form), dict[str, str]()
        for field in form.record.fields:
            written, unit = cells.get(field.title, ("", ""))
            with self._problems.at(self._draft.cell(field.title)):
                if value := written and read_value(field, written, unit, day):
                    self._check_codes(field, value, day)
                    values[field.title] = _after_start(field, value, written, values)
                elif field.required and not self._given.stopped_through:
                    raise BadValueError("REQUIRED", f"必须填写（{form.record.clause}）")
        if not (self._given.stopped_through or any(text.strip() for text, _ in cells.values())):
            self._problems.add("EMPTY_ENTRY", self._draft.place, "各栏目都没有内容")
        return values

    def _cells(self, form: Form) -> dict[str, tuple[str, str]]:
        """What was written for each field, and in which unit."""
        cells: dict[str, tuple[str, str]] = {}
        for heading in sorted(self._given.values)[: len(form.record.fields) + 1]:
            with self._problems.at(self._draft.cell(quoted(heading, 40)[1:-1])):
                if (column := form.column(heading)) is None:
                    titles = "、".join(field.title for field in form.record.fields)
                    raise BadValueError("UNKNOWN_FIELD", f"没有这个栏目，可选：{titles}")
                if column[0].title in cells:
                    raise BadValueError("REPEATED_FIELD", f"{column[0].title}填写了两次")
                cells[column[0].title] = self._given.values[heading], column[1]
        return cells

    def _check_codes(self, field: LedgerField, value: str, day: date) -> None:
        if re.search("编[号码]", field.title):
            known = forms.codes_of(self._history.on(day).site)
            for code in _HJ_608_CODE.findall(narrow(value).upper()):
                if code not in known:
                    raise BadValueError("UNKNOWN_SUBJECT", f"许可证中没有编号 {code}")


def _after_start(field: LedgerField, value: str, written: str, before: Mapping[str, str]) -> str:
    """An end must not precede its start. A time of day alone is the next such time after it."""
    start = next((v for title, v in before.items() if title.startswith(_STARTS)), None)
    if field.type != "time" or start is None or not field.title.startswith(_ENDS):
        return value
    if is_time_of_day(written):
        began = datetime.fromisoformat(start)
        ended = datetime.fromisoformat(read_time(written, began.date()))
        return time_label(ended if ended > began else ended + DAY)
    if value < start[: len(value)]:
        raise BadValueError("OUT_OF_ORDER", f"{value} 早于开始的时间 {start}")
    return value

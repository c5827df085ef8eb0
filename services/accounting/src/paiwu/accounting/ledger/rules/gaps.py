"""Which records a permit's frequencies call for, and which of them the ledger lacks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from paiwu.accounting.ledger.rules import forms
from paiwu.accounting.ledger.rules.forms import Form, Subject
from paiwu.accounting.ledger.rules.stops import Stops
from paiwu.accounting.rules.history import History
from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerCoverage, LedgerGap
from paiwu.api.registry.v1 import registry_service_pb2 as registry
from paiwu.common.periods import CYCLE_MONTHS, DAY, Period, add_months, parse_day
from paiwu.rulebooks.model import Frequency

_ENDINGS = (
    registry.PERMIT_ACTION_ANNULLED,
    registry.PERMIT_ACTION_REVOKED,
    registry.PERMIT_ACTION_CANCELLED,
)


@dataclass(frozen=True)
class Mark:
    """That a record exists."""

    specification: str
    kind: str
    subject: str
    day: date
    stopped_through: date | None = None


def cycle_of(frequency: Frequency | None, day: date) -> Period | None:
    """The day, week (from Monday), month or longer run in which one record is due."""
    if frequency in ("daily", "per_shift"):
        return Period(day, day + DAY)
    if frequency == "weekly":
        monday = day - DAY * day.weekday()
        return Period(monday, monday + DAY * 7)
    if months := CYCLE_MONTHS.get(frequency or ""):
        return Period.cycle_of(day, months)
    return None


def reach(period: Period) -> Period:
    """The days whose records bear on `period`: a year's cycle, and a year's stop before that."""
    return Period(date(period.start.year - 2, 12, 1), period.end)


class Audit:
    def __init__(
        self, history: History, marks: Iterable[Mark], period: Period, today: date
    ) -> None:
        self._history = history
        self._period = period
        self._forms = forms.merged([span.revision.site for span in history.within(period)])
        self._end = min(period.end, today)  # today's record is not yet late
        self._recorded: dict[tuple[str, str, str], set[date]] = defaultdict(set)
        self.stops = Stops()
        self.counts: Counter[tuple[str, str]] = Counter()
        for mark in marks:
            self._recorded[mark.specification, mark.kind, mark.subject].add(mark.day)
            self.counts[mark.specification, mark.kind] += period.start <= mark.day < period.end
            if mark.stopped_through:
                self.stops.add(mark.subject, _days(mark.day, mark.stopped_through + DAY))

    @property
    def months(self) -> Sequence[Period]:
        """The months that the cycles to be judged touch."""
        cycles = (cycle_of(form.record.frequency, self._period.start) for form in self._forms)
        starts = [cycle.start for cycle in cycles if cycle and cycle.end <= self._end]
        return Period(min([self._period.start, *starts]), self._period.end).months()

    def coverages(self) -> list[LedgerCoverage]:
        return [self._coverage(form) for form in self._forms]

    def _coverage(self, form: Form) -> LedgerCoverage:
        record = form.record
        coverage = LedgerCoverage(
            kind=record.key,
            specification=form.specification,
            title=record.title,
            clause=record.clause,
            frequency=record.frequency or "",
            entry_count=self.counts[form.specification, record.key],
        )
        cycles = list(self._cycles(record.frequency))
        for subject in form.subjects.values() if cycles else ():
            owed = self._days_owed(form, subject.code)
            stopped, recorded = self.stops.of(subject), self._days_recorded(form, subject)
            due = [(c, days) for c, days in cycles if days <= owed and not days <= stopped]
            missed = [cycle for cycle, days in due if days.isdisjoint(recorded)]
            coverage.due_count += len(due)
            coverage.missing_count += len(missed)
            coverage.gaps.extend(_runs(subject.code, missed))
        return coverage

    def _cycles(self, frequency: Frequency | None) -> Iterator[tuple[Period, set[date]]]:
        """Those that end in the period, so that each belongs to one month, quarter and year."""
        cycle = cycle_of(frequency, self._period.start)
        while cycle and cycle.end <= self._end:
            yield cycle, set(_days(cycle.start, cycle.end))
            cycle = cycle_of(frequency, cycle.end)

    def _days_owed(self, form: Form, code: str) -> set[date]:
        """The days on which a permit in force asks this form of this subject."""
        owed: set[date] = set()
        for span in self._history.within(Period(add_months(self._period.start, -12), self._end)):
            permit, site = span.revision.permit, span.revision.site
            if permit.action not in _ENDINGS and any(
                other.identity == form.identity
                and code in other.subjects
                and other.subjects[code].certain
                for other in forms.forms_of(site)
            ):
                built = parse_day(site.plant.commissioning_date or permit.first_day)
                end = min(span.days.end, parse_day(permit.last_day) + DAY)
                owed.update(_days(max(span.days.start, built), end))
        return owed

    def _days_recorded(self, form: Form, subject: Subject) -> set[date]:
        keys = ((form.specification, form.record.key, c) for c in (subject.code, *subject.parts))
        return {day for key in keys for day in self._recorded[key]}


def _days(start: date, end: date) -> Iterator[date]:
    return map(date.fromordinal, range(start.toordinal(), end.toordinal()))


def _runs(subject: str, missed: Sequence[Period]) -> list[LedgerGap]:
    gaps: list[LedgerGap] = []
    for before, cycle in zip([None, *missed], missed, strict=False):
        if before is None or before.end != cycle.start:
            gaps.append(LedgerGap(subject=subject, first_day=cycle.start.isoformat()))
        gaps[-1].last_day = cycle.last.isoformat()
        gaps[-1].missing_count += 1
    return gaps

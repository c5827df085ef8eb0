"""Manual monitoring: a result in each day, week, month, quarter, half-year or year of the plan."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np

from paiwu.api.compliance.v1.compliance_service_pb2 import Finding, Obligation
from paiwu.common.periods import CYCLE_MONTHS, DAY, Period, add_months, parse_time
from paiwu.compliance.rules.case import Case
from paiwu.compliance.rules.findings import (
    COMPLIANT,
    NON_COMPLIANT,
    UNDETERMINED,
    Judgement,
    When,
    finding,
    measured,
)
from paiwu.compliance.rules.monitoring import FLOW, Planned
from paiwu.compliance.rules.readings import Flags, day_offsets

# The permit does not say how many shifts a day has, so one result a day is the least.
_DAYS = {"per_shift": 1, "daily": 1, "weekly": 7}
_MOST_DATES = 10


@dataclass(frozen=True)
class _Tally:
    reported_as: Period
    due: int
    missed: list[Period]


class Sampling:
    def __init__(self, case: Case) -> None:
        self._case = case
        self._sampled: dict[tuple[str, str], list[date]] = defaultdict(list)
        # The authority's sampling does not do the plant's duty for it.
        for result in (r for r in case.records.manual_results if not r.enforcement):
            day = parse_time(result.sample_time).date()
            self._sampled[result.outlet, result.pollutant].append(day)
            if result.flow.value:
                self._sampled[result.outlet, FLOW].append(day)

    def judge(self, planned: Planned, result: Judgement) -> None:
        done = self._done(*planned.subject)
        if planned.duty.frequency == "on_discharge":
            result.obligations.append(self._when_discharging(planned, done))
        elif tallies := [tally for tally in self._tallies(planned, done) if tally.due]:
            result.findings += (self._finding(planned, t) for t in tallies if t.missed)
            due, missed = sum(t.due for t in tallies), sum(len(t.missed) for t in tallies)
            obligation = self._obligation(planned)
            obligation.due_count, obligation.done_count = due, due - missed
            obligation.verdict = NON_COMPLIANT if missed else COMPLIANT
            obligation.explanation = f"应监测 {due} 次，缺 {missed} 次" if missed else ""
            result.obligations.append(obligation)

    def _done(self, outlet: str, pollutant: str) -> Flags:
        """The days with a result; automatic monitoring serves as well."""
        case, window = self._case, self._case.running.window
        done = np.zeros(window.day_count, np.bool_)
        done[[(day - window.start).days for day in self._sampled[outlet, pollutant]]] = True
        monitored = case.monitored(outlet, pollutant)
        readings = monitored.everything
        done[day_offsets(readings.times[readings.automatic], window.start)] = True
        # Readings from before the period are not at hand, so a monitor is trusted for them.
        if any(capture.monitored for capture in monitored.captures):
            done[: case.running.places(case.period).start] = True
        for month in case.metered_months(outlet) if pollutant == FLOW else ():
            done[case.running.places(month)] = True
        if members := case.members(pollutant):
            done |= np.logical_and.reduce([self._done(outlet, member) for member in members])
        return done

    def _tallies(self, planned: Planned, done: Flags) -> Iterator[_Tally]:
        case, running, outlet = self._case, self._case.running, planned.outlet
        idle, active = running.idle(outlet).tolist(), running.active(outlet).tolist()
        sampled = done.tolist()
        for reported_as, windows in _windows(planned.duty.frequency, case.period):
            due = [
                (window, places)
                for window in windows
                if case.closes(window)
                and any(days.covers(window) for days in planned.days)
                and not all(idle[(places := running.places(window))])
            ]
            missed = [(window, places) for window, places in due if not any(sampled[places])]
            perhaps_idle = [window for window, places in missed if not any(active[places])]
            length = _DAYS.get(planned.duty.frequency)
            spare = running.undated_idle_days(outlet, reported_as) // length if length else 0
            excused = set(perhaps_idle[:spare])
            left = [window for window, _ in missed if window not in excused]
            yield _Tally(reported_as, len(due) - len(excused), left)

    def _finding(self, planned: Planned, tally: _Tally) -> Finding:
        case, duty, missed = self._case, planned.duty, tally.missed
        frequency = case.library.vocabulary.frequencies.title(duty.frequency)
        listed = "、".join(window.label for window in missed[:_MOST_DATES])
        more = f" 等 {len(missed)} 次" if len(missed) > _MOST_DATES else ""
        told = f"{case.title(duty.pollutant)}应按 {frequency} 监测，没有 {listed}{more} 的结果"
        clause = f"{case.clause('manual_monitoring')}；{duty.clause}"
        when = When.of(tally.reported_as)
        found = finding("manual_monitoring_missed", planned.subject, when, clause, told)
        return measured(found, tally.due - len(missed), tally.due, "次")

    def _when_discharging(self, planned: Planned, done: Flags) -> Obligation:
        running, elapsed = self._case.running, self._case.elapsed
        obligation = self._obligation(planned)
        obligation.done_count = int(done[running.places(elapsed)].sum())
        if obligation.done_count or running.stood_still(planned.outlet, elapsed):
            obligation.verdict = COMPLIANT
        else:
            obligation.verdict = UNDETERMINED
            obligation.explanation = "须在排放期间监测，而不知道时段内是否排放过"
        return obligation

    def _obligation(self, planned: Planned) -> Obligation:
        return Obligation(
            kind="manual_monitoring",
            subject=planned.outlet,
            pollutant=planned.duty.pollutant,
            title=f"{planned.outlet} {self._case.title(planned.duty.pollutant)}的手工监测",
            clause=self._case.clause("manual_monitoring"),
        )


@lru_cache(maxsize=256)
def _windows(frequency: str, period: Period) -> list[tuple[Period, list[Period]]]:
    """Days, and weeks from Monday, are reported together for the month in which they end."""
    if frequency in CYCLE_MONTHS:
        length = CYCLE_MONTHS[frequency]
        ends = (month.end for month in period.months() if month.start.month % length == 0)
        return [(w, [w]) for w in (Period(add_months(end, -length), end) for end in ends)]
    return [(month, _ending_in(month, _DAYS[frequency])) for month in period.months()]


def _ending_in(month: Period, length: int) -> list[Period]:
    """Its days, or with a length of 7 the weeks whose Sunday it has."""
    ends = (day.end for day in month.days() if day.end.weekday() % length == 0)
    return [Period(end - DAY * length, end) for end in ends]

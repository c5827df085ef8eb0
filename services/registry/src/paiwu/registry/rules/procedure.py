"""When a decision takes effect, and whether the procedure allows it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from paiwu.api.limits.v1.plant_pb2 import MANAGEMENT_KEY, Plant
from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Application, Deadline, Permit
from paiwu.common.errors import Code, Problems, RefusedError
from paiwu.common.names import last_id
from paiwu.common.periods import DAY, Period
from paiwu.registry.rules import reapplication
from paiwu.registry.rules.law import deadline, law, term_end
from paiwu.registry.rules.revisions import add_not_in_force, check_order
from paiwu.registry.rules.timeline import ENDINGS, Timeline
from paiwu.rulebooks.vocabulary import fold

DATED_BY_LAW = (api.APPLICATION_KIND_REAPPLICATION, api.APPLICATION_KIND_RENEWAL)
FULL_REVIEW = (api.APPLICATION_KIND_FIRST, api.APPLICATION_KIND_REAPPLICATION)
# Problems that lie in the state of the register, not in the input.
_OBSTACLES = {
    "PERMIT_ANNULLED": Code.FAILED_PRECONDITION,
    "PERMIT_REVOKED": Code.FAILED_PRECONDITION,
    "PERMIT_CANCELLED": Code.FAILED_PRECONDITION,
    "PERMIT_EXPIRED": Code.FAILED_PRECONDITION,
    "PERMIT_CHANGED": Code.ABORTED,
    "SITE_ALREADY_PERMITTED": Code.ALREADY_EXISTS,
    "BEFORE_LATER_REVISION": Code.FAILED_PRECONDITION,
    "TERM_NOT_STARTED": Code.FAILED_PRECONDITION,
    reapplication.REQUIRED: Code.FAILED_PRECONDITION,
}


@dataclass(frozen=True)
class Dates:
    applied: date
    decided: date
    today: date


@dataclass(frozen=True)
class Case:
    """An application, and what the register holds about it."""

    application: Application
    dates: Dates
    timeline: Timeline | None  # None for a first application
    others: Sequence[Permit]  # the enterprise's other permits, in summary

    @cached_property
    def effective_day(self) -> date:
        kind, decided = self.application.kind, self.dates.decided
        if self.timeline and kind == api.APPLICATION_KIND_RENEWAL:
            expiry = self.timeline.newest.last_day
            lapsed = self.dates.applied > self.renewal_due and decided > expiry
            return decided if lapsed else expiry + DAY
        if kind == api.APPLICATION_KIND_REAPPLICATION:
            return decided
        if self.application.first_day:
            return date.fromisoformat(self.application.first_day)
        return max(decided, self.timeline.start) if self.timeline else decided

    @property
    def term(self) -> Period:
        if self.timeline is None or self.application.kind in DATED_BY_LAW:
            return Period(self.effective_day, term_end(self.effective_day) + DAY)
        holding = self.timeline.on(self.effective_day)
        return Period(holding.first_day, holding.last_day + DAY)

    @property
    def renewal_due(self) -> date:
        assert self.timeline
        return self.timeline.newest.last_day - timedelta(law().periods.renewal_notice.length)


def check(case: Case, problems: Problems) -> None:
    _check_site(case, problems)
    if case.timeline is None:
        return
    newest, base = case.timeline.newest, case.application.base_revision
    if newest.ending:
        add_not_in_force(newest.ending, problems)
    elif base != newest.revision:
        message = f"申请依据的是第 {base} 版，许可证现为第 {newest.revision} 版，请核对后更新申请"
        problems.add("PERMIT_CHANGED", "base_revision", message)
    else:
        _check_days(case, case.timeline, problems)


def _check_days(case: Case, timeline: Timeline, problems: Problems) -> None:
    kind, day, today = case.application.kind, case.effective_day, case.dates.today
    renewal = kind == api.APPLICATION_KIND_RENEWAL
    if kind in DATED_BY_LAW and case.application.first_day:
        rule = law().renewed_term if renewal else law().reissued_term
        problems.add("DAY_SET_BY_LAW", "first_day", "生效日期由法规确定，不能填写", rule.clause)
    if renewal:
        if (start := timeline.newest.first_day) > case.dates.decided:
            problems.add("TERM_NOT_STARTED", "permit", f"自 {start} 起的有效期尚未开始，不能再延续")
    elif kind == api.APPLICATION_KIND_REAPPLICATION:
        check_order(timeline, day, today, "decision_day", problems)
    elif timeline.state(day) == api.PERMIT_STATE_EXPIRED:
        add_not_in_force(api.PERMIT_STATE_EXPIRED, problems)
    else:
        # New details carry over into a revision that is yet to start; a new plant cannot.
        carried = kind == api.APPLICATION_KIND_CHANGE
        settled_until = max(today, timeline.start) if carried else date.max
        check_order(timeline, day, settled_until, "first_day", problems)


def _check_site(case: Case, problems: Problems) -> None:
    for other in case.others:
        if not _is_same_site(other.plant, case.application.plant):
            continue
        number, clause = last_id(other.name), law().one_permit_a_site.clause
        if other.action not in ENDINGS:
            message = f"这个场所已有许可证 {number}，请对它申请变更或延续；如为另一场所，请写明地址"
            problems.add("SITE_ALREADY_PERMITTED", "plant.address", message, clause)
        elif case.timeline is None and case.effective_day.isoformat() < _free_from(other):
            message = f"这个场所在 {_free_from(other)} 之前持有许可证 {number}，有效期不能重叠"
            problems.add("SITE_ALREADY_PERMITTED", "first_day", message, clause)


def _free_from(ended: Permit) -> str:
    return min(ended.effective_day, (date.fromisoformat(ended.last_day) + DAY).isoformat())


def _is_same_site(one: Plant, other: Plant) -> bool:
    """By address, since sites often bear their company's name; by title where one has none."""
    if one.region_code != other.region_code:
        return False
    if fold(one.address) and fold(other.address):
        return fold(one.address) == fold(other.address)
    return fold(one.title) == fold(other.title)


def refuse_if_any(problems: Problems) -> None:
    """Refuse with every problem, under the reason that a program should act on."""
    for reason, code in _OBSTACLES.items():
        for problem in problems.errors:
            if problem.reason == reason:
                raise RefusedError(code, reason, problem.description, problems.errors)
    problems.refuse_if_any()


def deadlines(application: Application, submitted: date) -> list[Deadline]:
    periods = law().periods
    if application.kind == api.APPLICATION_KIND_CHANGE:
        running = [periods.change_decision]
    elif application.kind == api.APPLICATION_KIND_RENEWAL:
        running = [periods.deficiency_notice, periods.renewal_decision]
    elif application.kind not in FULL_REVIEW:
        running = []
    elif application.plant.management == MANAGEMENT_KEY:
        running = [periods.deficiency_notice, periods.key_decision, periods.site_check_decision]
    else:
        running = [periods.deficiency_notice, periods.simplified_decision]
    return [deadline(submitted, period) for period in running]

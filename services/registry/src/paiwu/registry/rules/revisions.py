"""Making revisions of a permit, and the shorter views of one."""

import copy
from datetime import date

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Application, Permit
from paiwu.common.errors import Problems
from paiwu.registry.rules.fields import copy_fields
from paiwu.registry.rules.labels import enum_label
from paiwu.registry.rules.timeline import Timeline

HOLDER = ("enterprise_title", "registered_address", "legal_representative")
PLANT_SUMMARY = tuple(
    f"plant.{name}"
    for name in ("title", "address", "region_code", "management", "specification", "location")
)
_SUMMARY = (
    "name", "revision", "enterprise", "enterprise_title", "application", "first_day", "last_day",
    "etag", "issue_time", "action", "effective_day", "decision_day", "reason", "decided_by",
    "terms.specifications", "terms.industry_codes", *PLANT_SUMMARY,
)  # fmt: skip
_ACTIONS = {
    api.APPLICATION_KIND_FIRST: api.PERMIT_ACTION_ISSUED,
    api.APPLICATION_KIND_CHANGE: api.PERMIT_ACTION_CHANGED,
    api.APPLICATION_KIND_STANDARD_CHANGE: api.PERMIT_ACTION_CHANGED,
    api.APPLICATION_KIND_ADJUSTMENT: api.PERMIT_ACTION_ADJUSTED,
    api.APPLICATION_KIND_REAPPLICATION: api.PERMIT_ACTION_REISSUED,
    api.APPLICATION_KIND_RENEWAL: api.PERMIT_ACTION_RENEWED,
}


def granted(application: Application, effective_day: date) -> Permit:
    """The revision that a reviewed application asks for, not yet numbered."""
    permit = Permit(
        name=application.permit,
        enterprise=application.enterprise,
        application=application.name,
        action=_ACTIONS[application.kind],
        reason=application.reason,
        effective_day=effective_day.isoformat(),
        first_day=application.terms.first_day,
        last_day=application.terms.last_day,
        plant=application.plant,
        terms=application.terms,
        attachments=application.attachments,
    )
    for name in HOLDER:
        setattr(permit, name, getattr(application, name))
    return permit


def restated(later: Permit, change: Permit, effective_day: date) -> Permit:
    """A revision that is yet to take effect, with the holder's new details."""
    permit = copy.deepcopy(later)
    copy_fields(change, permit, [*HOLDER, "application", "action", "reason"])
    permit.effective_day = effective_day.isoformat()
    return permit


def ended(holding: Permit, action: api.PermitAction.ValueType, day: date, reason: str) -> Permit:
    """It keeps the last plant and terms, so that later discharge can still be accounted."""
    permit = copy.deepcopy(holding)
    permit.action, permit.reason, permit.application = action, reason, ""
    permit.effective_day = day.isoformat()
    return permit


def check_ending(
    timeline: Timeline,
    action: api.PermitAction.ValueType,
    day: date,
    today: date,
    problems: Problems,
) -> None:
    ending = timeline.newest.ending
    # An annulled or revoked permit is afterwards cancelled; nothing follows a cancellation.
    if ending and (action != api.PERMIT_ACTION_CANCELLED or ending == api.PERMIT_STATE_CANCELLED):
        add_not_in_force(ending, problems)
    elif action == api.PERMIT_ACTION_REVOKED and timeline.state(day) == api.PERMIT_STATE_EXPIRED:
        add_not_in_force(api.PERMIT_STATE_EXPIRED, problems)
    elif action != api.PERMIT_ACTION_ANNULLED:
        check_order(timeline, day, today, "decision_day", problems)
    elif day < min(timeline.start, today):  # An annulment may reach back, but only to the start.
        problems.add(
            "OUT_OF_RANGE", "decision_day", f"不能早于许可证生效的日期（{timeline.start}）"
        )


def add_not_in_force(state: api.PermitState.ValueType, problems: Problems) -> None:
    reason = api.PermitState.Name(state).replace("_STATE", "")
    problems.add(reason, "permit", f"许可证{enum_label(api.PermitState.DESCRIPTOR, state)}")


def check_order(
    timeline: Timeline, day: date, settled_until: date, field: str, problems: Problems
) -> None:
    """A new revision overrides all others from its day, so it must not undo a settled one."""
    undone = [d for d, _ in timeline.from_day(day)[1:] if d <= settled_until]
    if day < timeline.start <= settled_until:
        undone.append(timeline.start)
    if undone:
        message = f"许可证已有自 {max(undone)} 起适用的版本，生效日期 {day} 不能早于它"
        problems.add("BEFORE_LATER_REVISION", field, message)


def summary(permit: Permit) -> Permit:
    brief = Permit()
    copy_fields(permit, brief, _SUMMARY)
    return brief


def drop_personal_details(permit: Permit) -> None:
    permit.ClearField("legal_representative")
    permit.plant.ClearField("technical_contact")

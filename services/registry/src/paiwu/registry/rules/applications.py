"""An application's own life: what its author may write, and the states that it passes through."""

from google.protobuf.field_mask_pb2 import FieldMask

from paiwu.api.limits.v1.plant_pb2 import Plant
from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Application, ApplicationState, Permit
from paiwu.common.errors import BadValueError, Code, Problems, RefusedError, argument
from paiwu.common.names import resource_ids
from paiwu.common.periods import parse_day
from paiwu.common.texts import check_new_texts, check_prose
from paiwu.registry.rules.fields import LONG_TEXT, check_reason, check_text, copy_fields, update
from paiwu.registry.rules.labels import enum_label
from paiwu.registry.rules.revisions import PLANT_SUMMARY

MAX_PLANT_BYTES = 1024 * 1024
EDITABLE = (api.APPLICATION_STATE_DRAFT, api.APPLICATION_STATE_RETURNED)
UNDER_REVIEW = (api.APPLICATION_STATE_SUBMITTED,)
_COMES_FROM = {
    api.APPLICATION_STATE_SUBMITTED: EDITABLE,
    api.APPLICATION_STATE_WITHDRAWN: (*EDITABLE, *UNDER_REVIEW),
    api.APPLICATION_STATE_RETURNED: UNDER_REVIEW,
    api.APPLICATION_STATE_REFUSED: UNDER_REVIEW,
    api.APPLICATION_STATE_ISSUED: UNDER_REVIEW,
}
_NEEDS_A_REASON = (api.APPLICATION_STATE_RETURNED, api.APPLICATION_STATE_REFUSED)
_DAYS = ("first_day", "changed_day", "publicity_first_day", "publicity_last_day")
_WRITTEN = (*_DAYS, "base_revision", "reason", "plant")
_WRITABLE = (*_WRITTEN, *(f"plant.{field.name}" for field in Plant.DESCRIPTOR.fields))
# The fields of a plant that may have several lines.
_PROSE = (
    "other_requirements", "eia_reference", "reference", "evidence", "process",
    "protection", "problem", "measure", "discharge_times", "objective",
)  # fmt: skip
_SUMMARY = (
    "name", "enterprise", "enterprise_title", "first_day", "state", "permit", "etag", "kind",
    "base_revision", "create_time", "update_time", "deadlines", *PLANT_SUMMARY,
)  # fmt: skip


def drafted(given: Application, permit: Permit | None) -> Application:
    """What the caller may write, completed from the newest revision of its permit."""
    application = Application(
        state=api.APPLICATION_STATE_DRAFT, kind=given.kind or api.APPLICATION_KIND_FIRST
    )
    copy_fields(given, application, _WRITTEN)
    _check_kind(application, permit)
    if permit is None or given.enterprise:
        [code] = resource_ids(given.enterprise, "enterprises", field="enterprise")
        application.enterprise = f"enterprises/{code}"
    if permit is not None:
        _complete(application, permit)
    return application


def _check_kind(application: Application, permit: Permit | None) -> None:
    problems, first = Problems(), application.kind == api.APPLICATION_KIND_FIRST
    if application.kind not in api.ApplicationKind.values():
        problems.add("UNKNOWN_NAME", "kind", "没有这种申请")
    elif first and permit is not None:
        problems.add(
            "REQUIRED", "kind", "针对已有许可证的申请，须写明是变更、调整、重新申请还是延续"
        )
    elif not first and permit is None:
        problems.add("REQUIRED", "permit", "除首次申请外，必须填写所针对的许可证")
    problems.refuse_if_any()


def _complete(application: Application, permit: Permit) -> None:
    with argument("enterprise"):
        if application.enterprise not in ("", permit.enterprise):
            raise BadValueError("NOT_THE_HOLDER", "这张许可证不属于该企业；许可证不得转让")
    application.enterprise, application.permit = permit.enterprise, permit.name
    application.base_revision = application.base_revision or permit.revision
    application.attachments.extend(permit.attachments)
    if not application.plant.ByteSize():
        application.plant.CopyFrom(permit.plant)


def edit(application: Application, given: Application, mask: FieldMask) -> None:
    require_state(application, EDITABLE)
    update(application, given, mask, _WRITABLE)


def check_form(application: Application, stored: Application, problems: Problems) -> None:
    """A draft may be incomplete, but what it has must be readable. A bad day is dropped.

    `stored` holds what the draft or its permit said before, which is not refused now.
    """
    with argument("plant"):
        if application.plant.ByteSize() > MAX_PLANT_BYTES:
            raise BadValueError("TOO_LARGE", f"内容超过 {MAX_PLANT_BYTES // 1024**2} MB 的上限")
    with problems.at("reason"):
        check_text(application.reason, LONG_TEXT)
        if application.reason != stored.reason:
            check_prose(application.reason)
    check_new_texts(application.plant, stored.plant, "plant", problems, _PROSE)
    for name in _DAYS:
        if text := getattr(application, name):
            setattr(application, name, "")
            with problems.at(name):
                setattr(application, name, parse_day(text).isoformat())


def require_state(application: Application, states: tuple[ApplicationState.ValueType, ...]) -> None:
    if application.state not in states:
        wanted = "、".join(map(_state_label, states))
        message = f"申请的状态是“{_state_label(application.state)}”，此操作只适用于：{wanted}"
        raise RefusedError(Code.FAILED_PRECONDITION, "WRONG_APPLICATION_STATE", message)


def _state_label(state: ApplicationState.ValueType) -> str:
    return enum_label(ApplicationState.DESCRIPTOR, state)


def advance(application: Application, step: api.Step) -> None:
    require_state(application, _COMES_FROM[step.state])
    with argument("reason"):
        check_reason(step.reason, required=step.state in _NEEDS_A_REASON)
    application.state = step.state
    application.steps.append(step)
    application.ClearField("deadlines")


def summary(application: Application) -> Application:
    brief = Application()
    copy_fields(application, brief, _SUMMARY)
    return brief

"""Fields that callers write: their bounds, and updates by field mask (AIP-134)."""

from collections.abc import Iterator, Sequence
from datetime import date

from google.protobuf.field_mask_pb2 import FieldMask
from google.protobuf.message import Message

from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.periods import parse_day
from paiwu.common.texts import check_prose

SHORT_TEXT = 200
LONG_TEXT = 4000


def check_text(text: str, longest: int, *, required: bool = False) -> None:
    if required and not text.strip():
        raise BadValueError("REQUIRED", "必须填写")
    if len(text) > longest:
        raise BadValueError("TOO_LONG", f"最长 {longest} 个字符")


def check_reason(text: str, *, required: bool) -> None:
    check_text(text, LONG_TEXT, required=required)
    check_prose(text)


def past_day(text: str, latest: date) -> date:
    """The day that something was done: `latest`, unless an earlier one is given."""
    day = parse_day(text) if text else latest
    if day > latest:
        raise BadValueError("OUT_OF_RANGE", f"不能晚于 {latest}")
    return day


def copy_fields(source: Message, target: Message, paths: Sequence[str]) -> None:
    FieldMask(paths=paths).MergeMessage(
        source, target, replace_message_field=True, replace_repeated_field=True
    )


def update(target: Message, given: Message, mask: FieldMask, writable: Sequence[str]) -> None:
    """Without a mask, each writable field that has a value is replaced."""
    problems = Problems()
    for path in mask.paths:
        if path not in writable:
            problems.add("BAD_FIELD", "update_mask", f"字段{quoted(path)}不存在或不能修改")
    problems.refuse_if_any()
    filled = [path for path in _filled(given) if path in writable]
    for path in mask.paths:
        # Merging skips a path whose parent is absent, and so would fail to clear it.
        parent, _, name = path.rpartition(".")
        (getattr(target, parent) if parent else target).ClearField(name)
    copy_fields(given, target, mask.paths or filled)


def _filled(message: Message) -> Iterator[str]:
    """The paths that have a value, one level into a message."""
    for field, value in message.ListFields():
        if isinstance(value, Message):
            yield from (f"{field.name}.{inner.name}" for inner, _ in value.ListFields())
        else:
            yield field.name

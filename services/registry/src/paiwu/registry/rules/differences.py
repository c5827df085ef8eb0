"""What differs between two revisions. List items are matched by code, never by position."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from google.protobuf.descriptor import FieldDescriptor
from google.protobuf.message import Message

from paiwu.api.common.v1.common_pb2 import Derivation
from paiwu.api.registry.v1.registry_service_pb2 import Difference, Permit
from paiwu.common.numbers import rounded
from paiwu.registry.rules.fields import copy_fields
from paiwu.registry.rules.labels import enum_label, field_label
from paiwu.registry.rules.revisions import HOLDER
from paiwu.registry.rules.timeline import ENDINGS

_CONTENT = (*HOLDER, "first_day", "last_day", "plant", "terms", "attachments")
# The fields that identify an item in its list. Any other item goes by its code, title or pollutant.
_KEYS = {
    "Limit": ("outlet", "pollutant", "kind"),
    "YearlyQuantity": ("outlet", "pollutant"),
    "DeclaredLimit": ("pollutant", "kind"),
    "SpecialPeriod": ("title", "pollutant"),
    "Source": ("kind", "title"),
    "Duty": ("category", "key"),
    "Drainage": ("unit",),
    "CorrectiveAction": ("problem",),
    "Attachment": ("file_name",),
}
_DIGITS = 12
_ORDERED = ("tonnes", "shares")
_QUANTITIES = ("Quantity", "Parameter")


@dataclass(frozen=True)
class _Place:
    path: str = ""
    label: str = ""

    def field(self, field: FieldDescriptor) -> "_Place":
        label = f"{self.label} › {field_label(field)}".removeprefix(" › ")
        return _Place(f"{self.path}.{field.name}".removeprefix("."), label)

    def item(self, key: str) -> "_Place":
        return _Place(f"{self.path}[{key}]", f"{self.label} {key}".strip())


def differences(before: Permit, after: Permit) -> list[Difference]:
    return list(_of_messages(_Place(), _content(before), _content(after)))


def _content(permit: Permit) -> Permit:
    content = Permit()
    copy_fields(permit, content, _CONTENT)
    if permit.action in ENDINGS:
        content.action = permit.action
    for name in ("first_day", "last_day", "warnings"):
        content.terms.ClearField(name)
    for quantity in content.terms.yearly_quantities:  # A leap year moves their very last digit.
        quantity.tonnes[:] = [t and rounded(Decimal(t), _DIGITS) for t in quantity.tonnes]
    _keep_substance(content.terms, permit)
    return content


def _keep_substance(part: Any, permit: Permit) -> None:
    """Without working. A new term moves the dates of every limit, and that is one difference."""
    for field, value in part.ListFields():
        if field.name == "first_day" and value == permit.first_day:
            part.first_day = "有效期的第一天"
        elif field.name == "last_day" and value == permit.last_day:
            part.last_day = "有效期的最后一天"
        elif field.message_type == Derivation.DESCRIPTOR:
            part.ClearField(field.name)
        elif field.message_type and not _is_map(field):
            for inner in value if field.is_repeated else [value]:
                _keep_substance(inner, permit)


def _of_messages(place: _Place, before: Any, after: Any) -> Iterator[Difference]:
    for field in before.DESCRIPTOR.fields:
        old, new = _value(before, field.name), _value(after, field.name)
        if old != new:
            yield from _of_field(place.field(field), field, old, new)


def _value(message: Message, name: str) -> Any:
    field = message.DESCRIPTOR.fields_by_name[name]
    unset = field.has_presence and not field.message_type and not message.HasField(name)
    return None if unset else getattr(message, name)


def _of_field(place: _Place, field: Any, old: Any, new: Any) -> Iterator[Difference]:
    if _is_map(field):
        for key in sorted({*old, *new}):
            yield from _of_values(place.item(key), field, old.get(key), new.get(key))
    elif field.is_repeated and field.message_type and field.name not in _ORDERED:
        for key, old_item, new_item in _paired(old, new):
            yield from _of_values(place.item(key), field, old_item, new_item)
    elif field.is_repeated:
        texts = [[_text(field, item) for item in items] for items in (old, new)]
        if field.name in _ORDERED or sorted(texts[0]) != sorted(texts[1]):
            yield _difference(place, "、".join(texts[0]), "、".join(texts[1]))
    else:
        yield from _of_values(place, field, old, new)


def _of_values(place: _Place, field: Any, old: Any, new: Any) -> Iterator[Difference]:
    both = isinstance(old, Message) and isinstance(new, Message)
    if both and old.DESCRIPTOR.name not in _QUANTITIES:
        yield from _of_messages(place, old, new)
    elif old != new:
        yield _difference(place, _text(field, old), _text(field, new))


def _paired(old: Sequence[Any], new: Sequence[Any]) -> Iterator[tuple[str, Any, Any]]:
    """Of several items with one key, those that are unchanged are set aside first."""
    groups: dict[str, tuple[list[Any], list[Any]]] = defaultdict(lambda: ([], []))
    for item in old:
        groups[_key(item)][0].append(item)
    for item in new:
        gone, added = groups[_key(item)]
        if item in gone:
            gone.remove(item)
        else:
            added.append(item)
    for key, (gone, added) in groups.items():
        yield from ((key, *pair) for pair in zip_longest(gone, added))


def _key(item: Message) -> str:
    if names := _KEYS.get(item.DESCRIPTOR.name):
        return "/".join(filter(None, (getattr(item, name) for name in names)))
    return next(filter(None, (getattr(item, n, "") for n in ("code", "title", "pollutant"))), "")


def _text(field: Any, value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, Message):
        return _message_text(value)
    if isinstance(value, bool):
        return "是" if value else "否"
    if field.enum_type:
        return enum_label(field.enum_type, value) if value else ""
    return str(value)


def _message_text(message: Any) -> str:
    if message.DESCRIPTOR.name in _QUANTITIES:
        source = getattr(message, "reference", "")
        return f"{message.value} {message.unit}".strip() + (f"（{source}）" if source else "")
    if message.DESCRIPTOR.name == "Timestamp":
        return str(message.ToJsonString())
    parts = (f"{field_label(f)}：{_field_text(f, value)}" for f, value in message.ListFields())
    return f"（{'；'.join(parts)}）"


def _field_text(field: Any, value: Any) -> str:
    if _is_map(field):
        return "、".join(f"{key} {_text(field, value[key])}" for key in sorted(value))
    return "、".join(_text(field, item) for item in (value if field.is_repeated else [value]))


def _is_map(field: Any) -> bool:
    return bool(field.message_type and field.message_type.GetOptions().map_entry)


def _difference(place: _Place, before: str, after: str) -> Difference:
    return Difference(field=place.path, label=place.label, before=before, after=after)

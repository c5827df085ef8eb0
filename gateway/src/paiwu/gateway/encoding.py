"""Messages as JSON: snake_case names, every field without presence, NaN as "NaN".

json_format.MessageToDict works out how to print each field afresh, which for a permit with its
derivations costs more than the rest of the request. Here that is done once for each type.
"""

import base64
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain
from typing import Any

from google.protobuf import descriptor_pool, json_format, message_factory
from google.protobuf.any_pb2 import Any as Packed
from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.field_mask_pb2 import FieldMask
from google.protobuf.message import Message
from pydantic_core import to_json

from paiwu.gateway.shapes import is_well_known, map_value

Converter = Callable[[Any], Any]


def json_bytes(plain: object) -> bytes:
    return to_json(plain, inf_nan_mode="strings")


def to_plain(message: Message) -> dict[str, Any]:
    """The message as dicts, lists and scalars. Empty ones are shared: don't change them."""
    defaults, converters = _layout(message.DESCRIPTOR)
    plain = defaults.copy()
    for field, value in message.ListFields():
        name, convert = converters[field]
        plain[name] = convert(value) if convert else value
    return plain


def json_pieces(message: Message) -> Iterator[bytes]:
    """The same JSON, converted one listed message at a time, which takes far less memory."""
    defaults, converters = _layout(message.DESCRIPTOR)
    members: dict[str, Iterable[bytes]] = {n: [json_bytes(v)] for n, v in defaults.items()}
    for field, value in message.ListFields():
        name, convert = converters[field]
        if map_value(field) or _item_converter(field) is not to_plain:
            members[name] = [json_bytes(convert(value) if convert else value)]
        elif field.is_repeated:
            members[name] = _joined(b"[", ([json_bytes(to_plain(item))] for item in value), b"]")
        else:
            members[name] = json_pieces(value)
    named = (chain([json_bytes(name) + b":"], pieces) for name, pieces in members.items())
    return _joined(b"{", named, b"}")


def _joined(opening: bytes, items: Iterable[Iterable[bytes]], closing: bytes) -> Iterator[bytes]:
    yield opening
    for index, pieces in enumerate(items):
        if index:
            yield b","
        yield from pieces
    yield closing


@cache
def _layout(
    message: Descriptor,
) -> tuple[dict[str, Any], dict[FieldDescriptor, tuple[str, Converter | None]]]:
    defaults = {field.name: _default(field) for field in message.fields if not field.has_presence}
    return defaults, {field: (field.name, _converter(field)) for field in message.fields}


def _default(field: FieldDescriptor) -> Any:
    if field.is_repeated:
        return {} if map_value(field) else []
    convert = _item_converter(field)
    return convert(field.default_value) if convert else field.default_value


def _converter(field: FieldDescriptor) -> Converter | None:
    if values := map_value(field):
        each = _item_converter(values) or (lambda value: value)
        return lambda entries: {key: each(entries[key]) for key in sorted(entries)}
    convert = _item_converter(field)
    if not field.is_repeated:
        return convert
    return (lambda items: list(map(convert, items))) if convert else list


def _item_converter(field: FieldDescriptor) -> Converter | None:
    if field.message_type:
        return _well_known if is_well_known(field.message_type) else to_plain
    if field.enum_type:
        names = {value.number: value.name for value in field.enum_type.values}
        # A newer service may send a value that this gateway has no name for.
        return lambda number: names.get(number, number)
    return _base64 if field.type == FieldDescriptor.TYPE_BYTES else None


def _well_known(message: Message) -> Any:
    if isinstance(message, FieldMask):
        return ",".join(message.paths)
    if isinstance(message, Packed) and message.type_url:
        return {"@type": message.type_url, **_unpacked(message)}
    return json_format.MessageToDict(message, preserving_proto_field_name=True)


def _unpacked(packed: Packed) -> dict[str, Any]:
    try:
        kind = descriptor_pool.Default().FindMessageTypeByName(packed.TypeName())
    except KeyError:
        return {"value": _base64(packed.value)}
    content = message_factory.GetMessageClass(kind).FromString(packed.value)
    return {"value": _well_known(content)} if is_well_known(kind) else to_plain(content)


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()

"""What reading, writing and describing JSON all need to know about a descriptor."""

import re
from typing import cast

from google.protobuf.descriptor import Descriptor, EnumValueDescriptor, FieldDescriptor
from google.protobuf.message import Message

INTEGER_RANGES = {
    FieldDescriptor.CPPTYPE_INT32: range(-(2**31), 2**31),
    FieldDescriptor.CPPTYPE_UINT32: range(2**32),
    FieldDescriptor.CPPTYPE_INT64: range(-(2**63), 2**63),
    FieldDescriptor.CPPTYPE_UINT64: range(2**64),
}
FLOATS = {FieldDescriptor.CPPTYPE_DOUBLE, FieldDescriptor.CPPTYPE_FLOAT}


def descriptor_of(message: Message | type[Message]) -> Descriptor:
    return cast(Descriptor, message.DESCRIPTOR)


def is_well_known(message: Descriptor) -> bool:
    """Timestamp, FieldMask and the like have JSON forms of their own."""
    return bool(message.file.package == "google.protobuf" and message.name != "Empty")


def map_value(field: FieldDescriptor) -> FieldDescriptor | None:
    """The values' field, if `field` is a map."""
    entry = field.message_type
    return entry.fields_by_name["value"] if entry and entry.GetOptions().map_entry else None


def short_name(value: EnumValueDescriptor) -> str:
    """TABLE_KIND_MANUAL as `manual`."""
    prefix = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", value.type.name).lower()
    return str(value.name.lower().removeprefix(f"{prefix}_"))

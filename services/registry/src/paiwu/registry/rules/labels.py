"""Chinese names for fields and enum values: the first phrase of each comment in the contracts."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

from google.protobuf.descriptor import EnumDescriptor, FieldDescriptor
from google.protobuf.descriptor_pb2 import FileDescriptorProto, FileDescriptorSet

# The steps of a comment's path, as descriptor.proto numbers them.
_MESSAGES, _ENUMS, _MEMBERS = 4, 5, 2
_OVERRIDES = {
    "paiwu.api.limits.v1.Limit.value": "限值",
    "paiwu.api.limits.v1.Monitoring.first_day": "适用的第一天",
    "paiwu.api.limits.v1.Monitoring.last_day": "适用的最后一天",
}


def field_label(field: FieldDescriptor) -> str:
    return _labels().get(field.full_name, field.name)


def enum_label(enum: EnumDescriptor, number: int) -> str:
    value = enum.values_by_number.get(number)
    return _labels()[f"{enum.full_name}.{value.name}"] if value else str(number)


@cache
def _labels() -> dict[str, str]:
    contracts = FileDescriptorSet.FromString(
        (files("paiwu.api") / "descriptors.binpb").read_bytes()
    )
    phrases = {
        name: re.split("[，。：；（]", comment.strip())[0]
        for contract in contracts.file
        if contract.package.startswith("paiwu.")
        for name, comment in _comments(contract)
    }
    return phrases | _OVERRIDES


def _comments(contract: FileDescriptorProto) -> Iterator[tuple[str, str]]:
    comments = {tuple(at.path): at.leading_comments for at in contract.source_code_info.location}
    for m, message in enumerate(contract.message_type):
        for f, field in enumerate(message.field):
            name = f"{contract.package}.{message.name}.{field.name}"
            yield name, comments[_MESSAGES, m, _MEMBERS, f]
    for e, enum in enumerate(contract.enum_type):
        for v, value in enumerate(enum.value):
            yield f"{contract.package}.{enum.name}.{value.name}", comments[_ENUMS, e, _MEMBERS, v]

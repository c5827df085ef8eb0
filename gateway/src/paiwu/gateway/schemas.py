"""JSON Schemas of messages, saying exactly what `decoding` accepts and what `encoding` prints."""

from typing import Any

from google.protobuf.descriptor import Descriptor, EnumDescriptor, FieldDescriptor

from paiwu.common.errors import Code
from paiwu.gateway.comments import comment, value_comment
from paiwu.gateway.shapes import FLOATS, INTEGER_RANGES, is_well_known, map_value, short_name

Schema = dict[str, Any]
_WELL_KNOWN: dict[str, Schema] = {
    "Timestamp": {"type": "string", "format": "date-time"},
    "Duration": {"type": "string", "examples": ["3.5s"]},
    "FieldMask": {"type": "string"},
    "Any": {"type": "object", "properties": {"@type": {"type": "string"}}},
    "Struct": {"type": "object"},
}


def reference(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def described(schema: Schema, description: str) -> Schema:
    return {**schema, "description": description} if description else schema


def error_schema() -> Schema:
    """Of `failures.error_body`."""

    def record(**properties: Schema) -> Schema:
        return {"type": "object", "properties": properties, "required": list(properties)}

    def text(description: str) -> Schema:
        return described({"type": "string"}, description)

    reason = text("稳定的英文原因代码。")
    problem = record(
        reason=reason,
        field=text("字段路径，或文件名与行号。"),
        description=text("中文说明及改正办法。"),
    )
    error = record(
        code=described({"type": "integer"}, "HTTP 状态码。"),
        status=described({"enum": [code.name for code in Code]}, "gRPC 状态码。"),
        reason=reason,
        message=text("中文说明。"),
        problems=described({"type": "array", "items": problem}, "输入中的每一处问题。"),
    )
    return record(error=error)


class ResponseSchemas:
    """Fields without presence are always there. Later releases may add more."""

    suffix = ""

    def __init__(self) -> None:
        self.components: dict[str, Schema] = {}

    def message(self, kind: Descriptor) -> Schema:
        if is_well_known(kind):
            return _WELL_KNOWN.get(kind.name, {})
        name = self._name(kind)
        if name not in self.components:
            self.components[name] = {}  # A derivation holds derivations.
            properties = {
                field.name: described(self._property(field), comment(field.full_name))
                for field in kind.fields
            }
            schema = {"type": "object", "properties": properties, **self._constraints(kind)}
            self.components[name] = described(schema, comment(kind.full_name))
        return reference(name)

    def field(self, field: FieldDescriptor) -> Schema:
        if values := map_value(field):
            return {"type": "object", "additionalProperties": self._item(values)}
        item = self._item(field)
        return {"type": "array", "items": item} if field.is_repeated else item

    def _name(self, kind: Descriptor | EnumDescriptor) -> str:
        return str(kind.full_name).removeprefix("paiwu.api.") + self.suffix

    def _property(self, field: FieldDescriptor) -> Schema:
        return self.field(field)

    def _constraints(self, kind: Descriptor) -> Schema:
        return {"required": [field.name for field in kind.fields if not field.has_presence]}

    def _item(self, field: FieldDescriptor) -> Schema:
        if field.message_type:
            return self.message(field.message_type)
        if field.enum_type:
            return self._enum(field.enum_type)
        if field.cpp_type in INTEGER_RANGES:
            return self._integer(INTEGER_RANGES[field.cpp_type])
        if field.cpp_type in FLOATS:
            return self._float()
        if field.type == FieldDescriptor.TYPE_BYTES:
            return {"type": "string", "format": "byte", "contentEncoding": "base64"}
        return {"type": "boolean" if field.type == FieldDescriptor.TYPE_BOOL else "string"}

    def _enum(self, kind: EnumDescriptor) -> Schema:
        name = self._name(kind)
        meanings = [f"- `{value.name}`：{value_comment(value)}" for value in kind.values]
        description = "\n".join([comment(kind.full_name), "", *meanings])
        schema = {"type": "string", "enum": self._choices(kind)}
        self.components[name] = described(schema, description)
        return reference(name)

    def _choices(self, kind: EnumDescriptor) -> list[str]:
        return [value.name for value in kind.values]

    def _integer(self, allowed: range) -> Schema:
        return {"type": "integer", "minimum": allowed.start, "maximum": allowed.stop - 1}

    def _float(self) -> Schema:
        return {"anyOf": [{"type": "number"}, {"enum": ["NaN", "Infinity", "-Infinity"]}]}


class RequestSchemas(ResponseSchemas):
    """Any field may be left out or null, and no other may be added."""

    suffix = "-Input"

    def _property(self, field: FieldDescriptor) -> Schema:
        return {"anyOf": [self.field(field), {"type": "null"}]}

    def _constraints(self, kind: Descriptor) -> Schema:
        return {"additionalProperties": False}

    def _choices(self, kind: EnumDescriptor) -> list[str]:
        return [*super()._choices(kind), *map(short_name, kind.values)]

    def _integer(self, allowed: range) -> Schema:
        as_number = super()._integer(allowed)
        as_text = {"type": "string", "pattern": "^-?[0-9]{1,20}$"}
        return {"anyOf": [as_number, as_text]} if allowed.stop > 2**32 else as_number

    def _float(self) -> Schema:
        return {"anyOf": [{"type": "number"}, {"enum": ["NaN", None]}]}

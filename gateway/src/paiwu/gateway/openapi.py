"""The OpenAPI document of the routes."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor

from paiwu.api.accounting.v1.accounting_service_pb2 import UploadHeader
from paiwu.api.accounting.v1.files_pb2 import ReadOptions
from paiwu.api.common.v1 import access_pb2
from paiwu.gateway import uploads
from paiwu.gateway.comments import comment, value_comment
from paiwu.gateway.responses import ANY_FILE, JSON, JSON_LINES
from paiwu.gateway.routes import Route
from paiwu.gateway.schemas import (
    RequestSchemas,
    ResponseSchemas,
    Schema,
    described,
    error_schema,
    reference,
)
from paiwu.gateway.shapes import is_well_known, short_name

TITLE = "排污许可管理"
_DESCRIPTION = (
    "时间为北京时间；时段含起点、不含终点；许可数值用十进制文本。"
    "请求中的字段名也可以写作 camelCase；答复一律用 snake_case。"
    "除公开的接口外，请求须带令牌：`Authorization: Bearer <令牌>`。"
)
_FILE = {"type": "string", "format": "binary", "contentMediaType": ANY_FILE}
_FAILURES = {
    "400": "输入有误，或当前状态不允许此操作",
    "401": "没有令牌，或令牌无效",
    "403": "令牌的角色或范围不允许此操作",
    "404": "不存在，或不在令牌的范围之内",
    "409": "已经存在，或已被他人修改",
    "413": "请求过大",
    "429": "请求过于频繁",
    "503": "某个服务暂时不可用，message 指明是哪一个",
    "504": "某个服务未在限定时间内答复",
    "default": "其他错误",
}


def document(routes: list[Route], version: str) -> dict[str, Any]:
    operations = _Operations()
    paths: dict[str, dict[str, Any]] = {}
    for route in sorted(routes, key=lambda route: route.method.index):
        paths.setdefault(route.template.path, {})[route.verb.lower()] = operations.describe(route)
    services = sorted({route.method.containing_service.full_name for route in routes})
    return {
        "openapi": "3.1.0",
        "info": {"title": TITLE, "version": version, "description": _DESCRIPTION},
        "tags": [{"name": _tag(name), "description": comment(name)} for name in services],
        "paths": paths,
        "components": {
            "schemas": dict(sorted(operations.components().items())),
            "responses": {
                f"Error{status.title()}": _json_content(meaning, reference("Error"))
                for status, meaning in _FAILURES.items()
            },
            "securitySchemes": {
                "token": {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"}
            },
        },
    }


class _Operations:
    def __init__(self) -> None:
        self._requests = RequestSchemas()
        self._responses = ResponseSchemas()
        self._bindings: Counter[str] = Counter()

    def components(self) -> dict[str, Schema]:
        return {**self._requests.components, **self._responses.components, "Error": error_schema()}

    def describe(self, route: Route) -> dict[str, Any]:
        description = comment(route.method.full_name)
        roles = _roles(route)
        allowed = "\n".join(f"- `{name}` {meaning}" for name, meaning in roles.items())
        failures = {s: {"$ref": f"#/components/responses/Error{s.title()}"} for s in _FAILURES}
        return {
            "operationId": self._operation_id(route),
            "tags": [_tag(route.method.containing_service.full_name)],
            "summary": description.partition("。")[0],
            "description": f"{description}\n\n可以调用的角色：\n\n{allowed}",
            "x-roles": list(roles),
            "security": [] if "public" in roles else [{"token": []}],
            "parameters": [*_path_parameters(route), *self._query_parameters(route)],
            **self._request_body(route),
            "responses": {"200": self._success(route), **failures},
        }

    def _operation_id(self, route: Route) -> str:
        name = f"{route.process}.{route.method.name}"
        self._bindings[name] += 1
        return name if self._bindings[name] == 1 else f"{name}{self._bindings[name]}"

    def _query_parameters(self, route: Route) -> Iterator[dict[str, Any]]:
        kind = UploadHeader.DESCRIPTOR if route is uploads.ROUTE else route.method.input_type
        for name, field in _leaves(kind):
            if name not in route.template.fields and not route.takes_from_body(name):
                parameter = {"name": name, "in": "query", "schema": self._requests.field(field)}
                yield described(parameter, comment(field.full_name))

    def _request_body(self, route: Route) -> dict[str, Any]:
        if route is uploads.ROUTE:
            return {"requestBody": self._upload_form()}
        if not route.body:
            return {}
        kind = route.method.input_type
        if route.body == "*":
            return {"requestBody": _json_content("", self._requests.message(kind))}
        field = kind.fields_by_name[route.body]
        schema = self._requests.field(field)
        return {"requestBody": _json_content(comment(field.full_name), schema)}

    def _upload_form(self) -> dict[str, Any]:
        parts = {
            name: described(
                {"type": "array", "items": _FILE},
                value_comment(kind) if kind.number else "由表头判断种类的文件。",
            )
            for name, kind in uploads.KINDS.items()
        }
        options = self._requests.message(ReadOptions.DESCRIPTOR)
        parts[uploads.OPTIONS_PART] = described(
            {"type": "object", "additionalProperties": options, "examples": [{}]},
            "各文件的读取设置，以文件名为键；通常不必填写。",
        )
        form = {"type": "object", "properties": parts, "additionalProperties": False}
        encoding = {uploads.OPTIONS_PART: {"contentType": JSON}}
        content = {"multipart/form-data": {"schema": form, "encoding": encoding}}
        return {"required": True, "content": content}

    def _success(self, route: Route) -> dict[str, Any]:
        if route.is_download:
            # A file in JSON format is read by clients as JSON, not as a string.
            files = {"*/*": {"schema": _FILE}, JSON: {"schema": {}}}
            return {"description": "文件，名称见 Content-Disposition。", "content": files}
        schema = self._responses.message(route.method.output_type)
        if not route.method.server_streaming:
            return _json_content("成功。", schema)
        # OpenAPI 3.1 cannot describe one line of a stream, and `schema` would mean the whole.
        lines = {JSON_LINES: {"x-item-schema": schema}}
        return {"description": "每行一个 JSON 对象；中途出错时最后一行为错误。", "content": lines}


def _path_parameters(route: Route) -> Iterator[dict[str, Any]]:
    for name in route.template.parameters:
        pattern = "^.+$" if name == route.template.rest_parameter else "^[^/:]+$"
        shape = next(s for s in route.template.fields.values() if f"{{{name}}}" in s)
        yield {
            "name": name,
            "in": "path",
            "required": True,
            "description": f"资源名 {shape} 中的编号。",
            "schema": {"type": "string", "pattern": pattern},
        }


def _leaves(
    kind: Descriptor, within: tuple[Descriptor, ...] = ()
) -> Iterator[tuple[str, FieldDescriptor]]:
    """The fields that a query string can set, under dotted names."""
    for field in kind.fields:
        part = field.message_type
        if part is None or is_well_known(part):
            yield field.name, field
        elif not field.is_repeated and part not in within:
            for name, leaf in _leaves(part, (*within, part)):
                yield f"{field.name}.{name}", leaf


def _roles(route: Route) -> dict[str, str]:
    roles = [access_pb2.Role.DESCRIPTOR.values_by_number[number] for number in route.roles]
    return {short_name(role): value_comment(role) for role in roles}


def _tag(service: str) -> str:
    """paiwu.api.limits.v1.LimitsService as limits.LimitsService."""
    parts = service.split(".")
    return f"{parts[2]}.{parts[-1]}"


def _json_content(description: str, schema: Schema) -> dict[str, Any]:
    return described({"content": {JSON: {"schema": schema}}}, description)

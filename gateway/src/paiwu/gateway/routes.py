"""The REST routes that the contracts declare with google.api.http."""

import importlib
import pkgutil
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from google.api import annotations_pb2, http_pb2
from google.protobuf import message_factory
from google.protobuf.descriptor import MethodDescriptor, ServiceDescriptor
from google.protobuf.message import Message

import paiwu.api
from paiwu.api.common.v1 import access_pb2
from paiwu.api.common.v1.common_pb2 import FileChunk

_VARIABLE = re.compile(r"\{([\w.]+)(?:=([^}]+))?\}")
_WILDCARD = re.compile(r"(?:(\w+)/)?\*(\*?)")


@dataclass(frozen=True)
class PathTemplate:
    """`/v1/{name=permits/*}` as the path `/v1/permits/{permit}` and the field `name`."""

    text: str

    @cached_property
    def fields(self) -> dict[str, str]:
        """The value of each request field in terms of the parameters: `permits/{permit}`."""
        return {field: _named(field, shape or "*") for field, shape in _VARIABLE.findall(self.text)}

    @cached_property
    def path(self) -> str:
        return _VARIABLE.sub(lambda found: self.fields[found[1]], self.text)

    @cached_property
    def parameters(self) -> list[str]:
        return re.findall(r"\{(\w+)\}", self.path)

    @property
    def rest_parameter(self) -> str | None:
        """The parameter that may hold slashes. The grammar allows `**` only at the end."""
        return self.parameters[-1] if "**" in self.text else None

    def expand(self, values: Mapping[str, str]) -> str:
        return _VARIABLE.sub(lambda found: values[found[1]], self.text)


def _named(field: str, shape: str) -> str:
    def parameter(found: re.Match[str]) -> str:
        collection = found[1]
        if not collection:
            return f"{{{field.replace('.', '_')}}}"
        return f"{collection}/{{{_singular(collection)}}}"

    return _WILDCARD.sub(parameter, shape)


def _singular(collection: str) -> str:
    return re.sub(r"(?<=ch|sh|ss)es$|s$", "", re.sub("ies$", "y", collection))


@dataclass(frozen=True)
class Route:
    method: MethodDescriptor
    verb: str
    template: PathTemplate
    body: str = ""  # the request field that the body fills, or "*" for the whole request

    @cached_property
    def process(self) -> str:
        """Who serves it: paiwu.api.registry.v1 is served by registry."""
        return self.method.full_name.split(".")[2]

    @cached_property
    def grpc_path(self) -> str:
        return f"/{self.method.containing_service.full_name}/{self.method.name}"

    @cached_property
    def request_type(self) -> type[Message]:
        return message_factory.GetMessageClass(self.method.input_type)

    @cached_property
    def response_type(self) -> type[Message]:
        return message_factory.GetMessageClass(self.method.output_type)

    @property
    def roles(self) -> list[access_pb2.Role.ValueType]:
        """Who may call it. The service enforces this; the gateway only shows it."""
        listed = self.method.GetOptions().Extensions[access_pb2.access].roles
        return [*listed, access_pb2.ROLE_PLATFORM]

    @property
    def is_download(self) -> bool:
        return self.method.server_streaming and self.response_type is FileChunk

    def takes_from_body(self, field_path: str) -> bool:
        return bool(self.body) and self.body in ("*", field_path.partition(".")[0])


def routes_of(services: Iterable[ServiceDescriptor]) -> list[Route]:
    """In the order to match them: /v1/permits/changes comes before /v1/permits/{permit}."""
    routes = [
        _route(method, rule)
        for service in services
        for method in service.methods
        if not method.client_streaming
        for rule in _http_rules(method)
    ]
    return sorted(routes, key=lambda route: len(route.template.parameters))


@cache
def published_services() -> list[ServiceDescriptor]:
    modules = pkgutil.walk_packages(paiwu.api.__path__, "paiwu.api.")
    files = [importlib.import_module(m.name).DESCRIPTOR for m in modules if m.name.endswith("_pb2")]
    return [service for file in files for service in file.services_by_name.values()]


def _http_rules(method: MethodDescriptor) -> Iterator[http_pb2.HttpRule]:
    extensions: Any = method.GetOptions().Extensions
    rule = extensions[annotations_pb2.http]
    if rule.WhichOneof("pattern"):
        yield rule
        yield from rule.additional_bindings


def _route(method: MethodDescriptor, rule: http_pb2.HttpRule) -> Route:
    verb = str(rule.WhichOneof("pattern"))
    return Route(method, verb.upper(), PathTemplate(getattr(rule, verb)), rule.body)

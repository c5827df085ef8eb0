"""A client of the REST API. Requests and answers are messages; their routes give the URLs."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from functools import cache
from typing import Any, TypeVar
from urllib.parse import quote, unquote

import httpx
import jwt
from google.protobuf import json_format
from google.protobuf.message import Message

from paiwu.api.accounting.v1.accounting_service_pb2 import UploadHeader
from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.api.common.v1 import access_pb2
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.cli.folder import DataFile
from paiwu.common.errors import Code, RefusedError, quoted
from paiwu.common.hosts import is_loopback
from paiwu.common.identity import ROLES
from paiwu.gateway import failures, uploads
from paiwu.gateway.encoding import json_bytes, to_plain
from paiwu.gateway.routes import Route, published_services, routes_of

M = TypeVar("M", bound=Message)
# The gateway has its own deadlines, and explains them better than a timeout here could.
_TIMEOUT = httpx.Timeout(1000, connect=10)
_PAGE_SIZE = 1000


class Client:
    def __init__(self, url: str, token: str) -> None:
        self._url = _server_url(url)
        self._role = _role_in(token)
        self._http = httpx.Client(
            base_url=self._url,
            headers={"Authorization": f"Bearer {token}"} if token else {},
            timeout=_TIMEOUT,
            trust_env=not is_loopback(self._url.host),
            # Loading the trusted certificates takes longer than most calls.
            verify=self._url.scheme == "https",
        )

    def close(self) -> None:
        self._http.close()

    def may(self, *requests: type[Message]) -> bool:
        """Whether the token's role may send these. Without a token, only the server knows."""
        routes = [route for route in _routes() if route.request_type in requests]
        return self._role is None or all(
            self._role in route.roles or access_pb2.ROLE_PUBLIC in route.roles for route in routes
        )

    def call(self, request: Message, answer: type[M]) -> M:
        return self._parse(self._send(_route(request, answer), request), answer)

    def pages(self, request: Any, answer: type[M]) -> Iterator[M]:
        request.page_size = _PAGE_SIZE
        while True:
            page: Any = self.call(request, answer)
            yield page
            request.page_token = page.next_page_token
            if not request.page_token:
                return

    def download(self, request: Message) -> tuple[str, bytes]:
        """The file's name and content."""
        response = self._send(_route(request, FileChunk), request)
        name = re.search("UTF-8''(.+)", response.headers.get("content-disposition", ""))
        return unquote(name[1]) if name else "", response.content

    def upload(self, header: UploadHeader, files: Sequence[DataFile]) -> Batch:
        options = {file.name: to_plain(file.options) for file in files if file.options.ByteSize()}
        with ExitStack() as opened:
            parts = [(f.kind, (f.name, opened.enter_context(f.path.open("rb")))) for f in files]
            form = {uploads.OPTIONS_PART: json.dumps(options)}
            response = self._send(uploads.ROUTE, header, files=parts, data=form)
        return self._parse(response, Batch)

    def _send(self, route: Route, request: Message, **content: Any) -> httpx.Response:
        fields = to_plain(request)
        names = {name: quote(fields.pop(name)) for name in route.template.fields}
        if route.body:
            body, fields = (fields, {}) if route.body == "*" else (fields.pop(route.body), fields)
            content = {"content": json_bytes(body), "headers": {"Content-Type": "application/json"}}
        url = route.template.expand(names)
        try:
            response = self._http.request(
                route.verb, url, params=_query(request, fields), **content
            )
        except httpx.HTTPError as error:
            message = f"无法连接服务器 {self._url}：{error}"
            raise RefusedError(Code.UNAVAILABLE, "SERVER_UNREACHABLE", message) from error
        if not response.is_success:
            raise self._refusal(response)
        return response

    def _parse(self, response: httpx.Response, kind: type[M]) -> M:
        try:
            return json_format.ParseDict(response.json(), kind(), ignore_unknown_fields=True)
        except (ValueError, json_format.ParseError) as error:
            raise self._not_paiwu(response) from error

    def _refusal(self, response: httpx.Response) -> RefusedError:
        try:
            return failures.refusal_in(response.json())
        except (ValueError, LookupError, TypeError):
            return self._not_paiwu(response)

    def _not_paiwu(self, response: httpx.Response) -> RefusedError:
        message = f"{self._url} 的答复（HTTP {response.status_code}）不是 paiwu 网关给出的"
        return RefusedError(Code.UNAVAILABLE, "UNEXPECTED_ANSWER", message)


@cache
def _routes() -> list[Route]:
    return [*routes_of(published_services()), uploads.ROUTE]


def _route(request: Message, answer: type[Message]) -> Route:
    return next(
        r for r in _routes() if (r.request_type, r.response_type) == (type(request), answer)
    )


def _query(request: Message, fields: dict[str, Any]) -> dict[str, Any]:
    """Those of `fields` that are set, nested ones under dotted names."""
    query: dict[str, Any] = {}
    for field, value in request.ListFields():
        if field.name in fields and isinstance(value, Message):
            nested = _query(value, fields[field.name])
            query |= {f"{field.name}.{name}": item for name, item in nested.items()}
        elif field.name in fields:
            query[field.name] = fields[field.name]
    return query


def _server_url(text: str) -> httpx.URL:
    try:
        url = httpx.URL(text if "://" in text else f"http://{text}")
        if url.scheme in ("http", "https") and url.host and (url.port or 0) < 2**16:
            return url
    except httpx.InvalidURL:
        pass
    message = f"服务器地址{quoted(text)}无法识别，应写作 http://127.0.0.1:8000"
    raise RefusedError(Code.INVALID_ARGUMENT, "BAD_SERVER", message)


def _role_in(token: str) -> access_pb2.Role.ValueType | None:
    """Read without checking the signature: it only decides what is worth asking for."""
    if not token:
        return None
    try:
        if not (token.isascii() and token.isprintable()):
            raise jwt.InvalidTokenError
        return ROLES.get(str(jwt.decode(token, options={"verify_signature": False}).get("role")))
    except jwt.InvalidTokenError as error:
        message = "令牌的格式不对，请完整复制"
        raise RefusedError(Code.UNAUTHENTICATED, "TOKEN_INVALID", message) from error

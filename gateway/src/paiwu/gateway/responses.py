"""HTTP responses: JSON, lines of JSON, files and errors."""

import re
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable, Mapping
from contextlib import aclosing
from urllib.parse import quote

from starlette.responses import Response, StreamingResponse

from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.errors import RefusedError
from paiwu.common.spools import Spool
from paiwu.gateway import failures
from paiwu.gateway.converting import LARGE_BYTES
from paiwu.gateway.encoding import json_bytes

JSON = "application/json"
JSON_LINES = "application/x-ndjson"
ANY_FILE = "application/octet-stream"
_HEADERS = {"X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
_NO_SCRIPTS = (
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
)
_MEDIA_TYPE = re.compile(r"[\w.+-]+/[\w.+-]+(; ?charset=[\w-]+)?", re.ASCII)


def json_response(
    content: object, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    return Response(json_bytes(content), status, {**_HEADERS, **(headers or {})}, JSON)


def error_response(refusal: RefusedError, headers: Mapping[str, str] | None = None) -> Response:
    status = failures.http_status(refusal)
    return json_response(
        failures.error_body(refusal), status, headers or failures.HEADERS.get(status)
    )


def spooled_response(content: Spool) -> Response:
    if content.size <= LARGE_BYTES:
        return Response(content.read(), 200, _HEADERS, JSON)
    headers = {**_HEADERS, "Content-Length": str(content.size)}
    return StreamingResponse(content.chunks(), 200, headers, JSON)


async def lines_response(
    to_json: Callable[[Spool, bytes], Awaitable[Spool]], answers: AsyncGenerator[bytes, None]
) -> Response:
    """The first message is awaited here, so that a refusal still gets its own status."""
    first = await anext(answers, None)

    async def lines() -> AsyncIterator[bytes]:
        answer = first
        async with aclosing(answers):
            try:
                while answer is not None:
                    for chunk in (await to_json(Spool.of(answer), b"\n")).chunks():
                        yield chunk
                    answer = await anext(answers, None)
            except RefusedError as refusal:
                yield json_bytes(failures.error_body(refusal)) + b"\n"

    return StreamingResponse(lines(), 200, _HEADERS, JSON_LINES)


async def file_response(answers: AsyncGenerator[bytes, None]) -> Response:
    """A failure midway breaks the connection, so that half a file never looks whole."""
    first = FileChunk.FromString(await anext(answers, b""))

    async def chunks() -> AsyncIterator[bytes]:
        async with aclosing(answers):
            yield first.chunk
            async for answer in answers:
                yield FileChunk.FromString(answer).chunk

    headers = {
        **_HEADERS,
        "Content-Disposition": _attachment(first.file_name),
        "Content-Security-Policy": _NO_SCRIPTS,
    }
    media_type = first.content_type if _MEDIA_TYPE.fullmatch(first.content_type) else ANY_FILE
    return StreamingResponse(chunks(), 200, headers, media_type)


def _attachment(file_name: str) -> str:
    """RFC 6266: an ASCII name for old clients, then the real one."""
    printable = "".join(c if c.isprintable() else "_" for c in file_name[-150:])
    name = re.sub(r'[\\/:*?"<>|]', "_", printable).strip(". ") or "download"
    fallback = re.sub(r"[^A-Za-z0-9._-]+", "_", name)
    return f"attachment; filename=\"{fallback}\"; filename*=UTF-8''{quote(name, safe='')}"

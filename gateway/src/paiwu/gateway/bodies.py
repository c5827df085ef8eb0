"""Request bodies, read only as far as their limit."""

import zlib
from collections.abc import AsyncIterator

from starlette.requests import ClientDisconnect, Request

from paiwu.common.errors import BadValueError, Code, RefusedError, argument
from paiwu.gateway.failures import too_large

# The server has read about this much before it hands a request over.
_SMALL_BYTES = 64 * 1024
_INFLATED_BYTES = 256 * 1024  # at a time
_GZIP = 16 + zlib.MAX_WBITS


def check_length(request: Request, limit: int) -> None:
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large(limit)


def may_be_large(request: Request) -> bool:
    headers = request.headers
    is_unknown = "transfer-encoding" in headers or "content-encoding" in headers
    return is_unknown or int(headers.get("content-length", 0)) > _SMALL_BYTES


async def bounded_stream(request: Request, limit: int) -> AsyncIterator[bytes]:
    """The limit holds for a compressed body both as it is sent and as it is inflated."""
    encoding = request.headers.get("content-encoding", "").strip().lower()
    if encoding in ("br", "compress", "deflate", "zstd"):  # Any other word is taken for a charset.
        with argument("Content-Encoding"):
            raise BadValueError(
                "UNSUPPORTED_ENCODING", f"不支持 {encoding}，请求内容只能用 gzip 压缩"
            )
    chunks = _bounded(request.stream(), limit)
    try:
        async for chunk in _bounded(_inflated(chunks), limit) if "gzip" in encoding else chunks:
            yield chunk
    except ClientDisconnect:
        raise RefusedError(Code.CANCELLED, "CANCELLED", "请求没有传完，未保存任何内容") from None


async def _bounded(chunks: AsyncIterator[bytes], limit: int) -> AsyncIterator[bytes]:
    size = 0
    async for chunk in chunks:
        size += len(chunk)
        if size > limit:
            raise too_large(limit)
        yield chunk


async def _inflated(chunks: AsyncIterator[bytes]) -> AsyncIterator[bytes]:
    inflater = zlib.decompressobj(_GZIP)
    with argument("body"):
        try:
            async for chunk in chunks:
                while chunk:
                    if inflater.eof:  # A gzip file may hold several members.
                        inflater = zlib.decompressobj(_GZIP)
                    yield inflater.decompress(chunk, _INFLATED_BYTES)
                    chunk = inflater.unused_data if inflater.eof else inflater.unconsumed_tail
            if not inflater.eof:
                raise zlib.error
        except zlib.error:
            raise BadValueError("BAD_GZIP", "不是完整的 gzip 内容") from None

"""What is done to every answer: compression, and the headers that browsers need."""

import re

from starlette.datastructures import Headers
from starlette.middleware.cors import CORSMiddleware
from starlette.middleware.gzip import DEFAULT_EXCLUDED_CONTENT_TYPES, GZipMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from paiwu.gateway.responses import ANY_FILE
from paiwu.gateway.settings import Settings

_OFFICE = "application/vnd.openxmlformats-officedocument"
_ALREADY_COMPRESSED = (
    *DEFAULT_EXCLUDED_CONTENT_TYPES,
    f"{_OFFICE}.spreadsheetml.sheet",
    f"{_OFFICE}.wordprocessingml.document",
    "application/pdf",
    ANY_FILE,
)
_GZIP_DECLINED = re.compile(r"gzip\s*;\s*q=0(\.0*)?\s*(,|$)")


def with_middleware(app: ASGIApp, settings: Settings) -> ASGIApp:
    """Around the whole application: inside it, the answer to a crash would lack the headers."""
    app = _Compression(app)
    if not settings.cors_origins:
        return app
    # No credentials: a token travels in a header that the page sets, never in a cookie.
    return CORSMiddleware(
        app,
        allow_origins=settings.cors_origins,
        allow_methods=["*"],
        allow_headers=["*"],
        expose_headers=["Content-Disposition", "Retry-After", "WWW-Authenticate"],
    )


class _Compression:
    """Starlette flushes each line of a stream and packs large bodies in a thread."""

    def __init__(self, app: ASGIApp) -> None:
        self._plain = app
        self._compressed = GZipMiddleware(
            app, minimum_size=1024, compresslevel=1, exclude_content_types=_ALREADY_COMPRESSED
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        # Starlette takes "gzip;q=0", which declines it, for a yes.
        accepted = Headers(scope=scope).get("accept-encoding", "") if "headers" in scope else ""
        app = self._plain if _GZIP_DECLINED.search(accepted) else self._compressed
        await app(scope, receive, send)

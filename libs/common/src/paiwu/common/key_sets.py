"""One download of an issuer's key set (JWKS), bounded in time and size.

PyJWT's own client reads any size, and times only each read: an issuer that drips bytes holds it.
"""

import io
import json
import socket
import time
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.client import HTTPResponse
from typing import Any
from urllib import request

import jwt

FETCH_SECONDS = 5.0
MAX_BYTES = 1024 * 1024


def fetch_keys(url: str) -> dict[str, Any]:
    """The signing keys by `kid`. A redirect is not followed, since it could leave HTTPS."""
    opener = request.OpenerDirector()
    opener.add_handler(request.ProxyHandler())
    opener.add_handler(_TimedHandler(time.monotonic() + FETCH_SECONDS))
    with opener.open(url, timeout=FETCH_SECONDS) as response:
        if response.status != HTTPStatus.OK:
            raise ValueError(f"the answer has status {response.status}")
        content = response.read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise ValueError(f"the answer is over {MAX_BYTES} bytes")
    return _signing_keys(json.loads(content))


def _signing_keys(key_set: object) -> dict[str, Any]:
    """A set without keys is an answer too: the issuer has withdrawn them all."""
    entries = key_set.get("keys") if isinstance(key_set, dict) else None
    if not isinstance(entries, list):
        raise ValueError("the answer is not a key set")
    keys: dict[str, Any] = {}
    for entry in entries:
        # An issuer may also publish kinds of key that PyJWT cannot read.
        with suppress(jwt.PyJWTError, AttributeError, LookupError, TypeError, NotImplementedError):
            if entry.get("use") in ("sig", None):
                keys.setdefault(entry["kid"], jwt.PyJWK(entry).key)
    return keys


class _TimedHandler(request.HTTPHandler, request.HTTPSHandler):
    """Reads a whole answer, its headers included, before a deadline."""

    def __init__(self, deadline: float) -> None:
        super().__init__()
        self._deadline = deadline

    def do_open(self, http_class: Any, req: request.Request, **options: Any) -> HTTPResponse:
        def connection(host: str, **given: Any) -> Any:
            made = http_class(host, **given)
            made.response_class = partial(_timed_response, self._deadline)
            return made

        return super().do_open(connection, req, **options)


def _timed_response(
    deadline: float, connection: socket.socket, *arguments: Any, **options: Any
) -> HTTPResponse:
    response = HTTPResponse(connection, *arguments, **options)
    response.fp = io.BufferedReader(_TimedReader(response.fp.detach(), connection, deadline))
    return response


class _TimedReader(io.RawIOBase):
    def __init__(self, source: Any, connection: socket.socket, deadline: float) -> None:
        self._source, self._connection, self._deadline = source, connection, deadline

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        remaining = self._deadline - time.monotonic()
        if remaining <= 0:
            raise TimeoutError("timed out")
        self._connection.settimeout(remaining)
        return int(self._source.readinto(buffer))

    def close(self) -> None:
        self._source.close()
        super().close()

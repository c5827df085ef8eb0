"""Answers an HTTP request by calling the RPC of its route."""

import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from starlette.requests import Request
from starlette.responses import Response

from paiwu.common.errors import Code, RefusedError
from paiwu.common.metrics import record_call
from paiwu.common.spools import Spool
from paiwu.gateway import bodies, forms, responses, uploads
from paiwu.gateway.backends import Backends
from paiwu.gateway.converting import Converter
from paiwu.gateway.requests import build_request
from paiwu.gateway.routes import Route
from paiwu.gateway.settings import Settings


@dataclass(frozen=True)
class Endpoint:
    """The routes of one path, by verb."""

    routes: Mapping[str, Route]
    backends: Backends
    settings: Settings

    async def answer(self, request: Request) -> Response:
        route = self.routes["GET" if request.method == "HEAD" else request.method]
        began, code, details = time.monotonic(), Code.INTERNAL.name, {}
        try:
            response = await self._answer(route, request)
            code = "OK"
        except RefusedError as refusal:
            code, details["reason"] = refusal.code.name, refusal.reason
            raise
        finally:
            record_call("gateway", route.grpc_path, code, time.monotonic() - began, **details)
        return response

    async def _answer(self, route: Route, request: Request) -> Response:
        authorization = request.headers.get("authorization", "")
        converter = Converter(self.backends.conversions, authorization)
        to_json = partial(converter.answer, route.response_type)
        if route is uploads.ROUTE:
            return responses.spooled_response(await to_json(await self._upload(request)))
        build = partial(build_request, route, request.path_params, request.scope["query_string"])
        with Spool() as body:
            if route.body:
                await self._admit(route, request, self.settings.max_body_bytes)
                async for chunk in bodies.bounded_stream(request, self.settings.max_body_bytes):
                    body.write(chunk)
            async with self.backends.room(route, body.size, authorization):
                message = await converter.request(build, body)
                if not route.method.server_streaming:
                    answer = await self.backends.call(route, message, authorization)
                    return responses.spooled_response(await to_json(answer))
        answers = self.backends.stream(route, message, authorization)
        if route.is_download:
            return await responses.file_response(answers)
        return await responses.lines_response(to_json, answers)

    async def _upload(self, request: Request) -> Spool:
        boundary = forms.boundary_of(request.headers.get("content-type", ""))
        limit, authorization = (
            self.settings.max_upload_bytes,
            request.headers.get("authorization", ""),
        )
        await self._admit(uploads.ROUTE, request, limit)
        with Spool() as spool:
            parts = await forms.read_form(bodies.bounded_stream(request, limit), boundary, spool)
            messages = uploads.upload_messages(request, parts)
            return await self.backends.send(uploads.ROUTE, messages, authorization)

    async def _admit(self, route: Route, request: Request, limit: int) -> None:
        """A large body is read only from a caller whom the service would hear."""
        bodies.check_length(request, limit)
        if bodies.may_be_large(request):
            await self.backends.check(route, request.headers.get("authorization", ""))

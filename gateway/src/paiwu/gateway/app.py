"""The FastAPI application: the contracts' routes, health, the docs page and error handling."""

from collections.abc import Iterable
from functools import cache, partial
from importlib import metadata

from fastapi_offline import FastAPIOffline
from google.protobuf.descriptor import ServiceDescriptor
from starlette.convertors import StringConvertor, register_url_convertor
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Scope

from paiwu.common.errors import Code, RefusedError
from paiwu.common.telemetry import Telemetry
from paiwu.gateway import openapi, uploads
from paiwu.gateway.backends import Backends
from paiwu.gateway.endpoints import Endpoint
from paiwu.gateway.middleware import with_middleware
from paiwu.gateway.responses import error_response, json_response
from paiwu.gateway.routes import PathTemplate, Route, routes_of
from paiwu.gateway.settings import Settings


class _Id(StringConvertor):
    """Stops at a colon, so that `permits/1:revoke` is not the permit `1:revoke`."""

    regex = "[^/:]+"


register_url_convertor("id", _Id())


def create_app(
    settings: Settings,
    services: Iterable[ServiceDescriptor],
    backends: Backends,
    telemetry: Telemetry,
) -> ASGIApp:
    routes = [*routes_of(services), uploads.ROUTE]
    app = FastAPIOffline(
        title=openapi.TITLE,
        redoc_url=None,
        redirect_slashes=False,
        lifespan=lambda _: backends.connected(),
        telemetry={"tracer_provider": telemetry.provider, "exclude": _is_not_api},
        swagger_ui_parameters={"docExpansion": "none", "filter": True, "validatorUrl": None},
        exception_handlers={RefusedError: _refused, HTTPException: _no_route, Exception: _failed},
    )
    describe = partial(openapi.document, routes, metadata.version("paiwu"))
    app.openapi = cache(describe)  # type: ignore[method-assign]
    for path, by_verb in _by_path(routes).items():
        app.add_route(path, Endpoint(by_verb, backends, settings).answer, list(by_verb))
    app.add_route("/", _to_docs)
    app.add_route("/healthz", _alive)
    app.add_route("/readyz", partial(_ready, backends))
    return with_middleware(app, settings)


def _by_path(routes: list[Route]) -> dict[str, dict[str, Route]]:
    paths: dict[str, dict[str, Route]] = {}
    for route in routes:
        paths.setdefault(_pattern(route.template), {})[route.verb] = route
    return paths


def _pattern(template: PathTemplate) -> str:
    typed = {
        name: f"{{{name}:{'path' if name == template.rest_parameter else 'id'}}}"
        for name in template.parameters
    }
    return template.path.format_map(typed)


def _is_not_api(scope: Scope) -> bool:
    return not scope["path"].startswith("/v")


async def _to_docs(_: Request) -> Response:
    return RedirectResponse("docs")


async def _alive(_: Request) -> Response:
    return json_response({"alive": True})


async def _ready(backends: Backends, request: Request) -> Response:
    """With `?require=any`, for load balancers: one service down must not hide the other four."""
    serving = await backends.health()
    ready = all(serving.values())
    if not ready and request.query_params.get("require") == "any":
        ready = any(serving.values()) or await backends.any_answers()
    return json_response({"ready": ready, "services": serving}, 200 if ready else 503)


async def _refused(_: Request, refusal: RefusedError) -> Response:
    return error_response(refusal)


async def _no_route(_: Request, error: HTTPException) -> Response:
    if error.status_code == 405:
        refusal = RefusedError(Code.UNIMPLEMENTED, "METHOD_NOT_ALLOWED", "这个地址不支持该方法")
        return error_response(refusal, error.headers)
    return error_response(RefusedError(Code.NOT_FOUND, "NO_SUCH_ROUTE", "没有这个地址，见 /docs"))


async def _failed(_: Request, error: Exception) -> Response:
    """Starlette raises the error again after this, and uvicorn logs it."""
    return error_response(RefusedError(Code.INTERNAL, "INTERNAL", "网关内部错误，详见其日志"))

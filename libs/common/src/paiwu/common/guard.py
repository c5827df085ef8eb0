"""What every call to a service passes through: its checks, and how its failures are answered."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any

import grpc
import psycopg
from google.protobuf import descriptor_pool
from grpc_status import rpc_status
from sqlalchemy import exc as sql_errors

from paiwu.api.common.v1 import access_pb2
from paiwu.common import status
from paiwu.common.calls import EXPOSED_HEADER, SCOPE_HEADER, Call, current_call
from paiwu.common.errors import Code, RefusedError
from paiwu.common.identity import Caller, Scope
from paiwu.common.metrics import record_call
from paiwu.common.rates import RateLimit
from paiwu.common.tokens import Verifier

logger = logging.getLogger(__name__)
_DATABASE_DOWN = (sql_errors.OperationalError, sql_errors.TimeoutError, psycopg.OperationalError)


@cache
def allowed_roles(method: str) -> tuple[access_pb2.Role.ValueType, ...]:
    """The roles in the `access` option of /package.Service/Method."""
    service, name = method.removeprefix("/").split("/")
    options = descriptor_pool.Default().FindServiceByName(service).methods_by_name[name]
    return tuple(options.GetOptions().Extensions[access_pb2.access].roles)


class CallGuard(grpc.ServerInterceptor):
    """Authenticates each call to a paiwu service and turns its exceptions into rich statuses."""

    def __init__(
        self, service: str, verifier: Verifier, rate: RateLimit, timeout_seconds: float
    ) -> None:
        self._rate = rate
        self._service = service
        self._verifier = verifier
        self._timeout_seconds = timeout_seconds

    def intercept_service(
        self,
        continuation: Callable[[grpc.HandlerCallDetails], Any],
        handler_call_details: grpc.HandlerCallDetails,
    ) -> Any:
        handler = continuation(handler_call_details)
        if handler is None or not handler_call_details.method.startswith("/paiwu."):
            return handler

        def timed(request: Any, context: grpc.ServicerContext) -> Any:
            return self._each_in_time(request, context) if handler.request_streaming else request

        def single(request: Any, context: grpc.ServicerContext) -> Any:
            with self._guarded(handler_call_details.method, context):
                answer = handler.unary_unary or handler.stream_unary
                return answer(timed(request, context), context)

        def streamed(request: Any, context: grpc.ServicerContext) -> Iterator[Any]:
            with self._guarded(handler_call_details.method, context):
                answer = handler.unary_stream or handler.stream_stream
                yield from answer(timed(request, context), context)

        kind = "_".join(
            "stream" if streaming else "unary"
            for streaming in (handler.request_streaming, handler.response_streaming)
        )
        return handler._replace(**{kind: streamed if handler.response_streaming else single})

    @contextmanager
    def _guarded(self, method: str, context: grpc.ServicerContext) -> Iterator[None]:
        headers = {key: str(value) for key, value in context.invocation_metadata()}
        began, code, details = time.monotonic(), Code.CANCELLED.name, {}
        try:
            who = self._authenticated(headers)
            details["caller"] = who.subject
            self._rate.admit(who)
            who.require(*allowed_roles(method))
            enterprise, _, region = headers.get(SCOPE_HEADER, "").partition("/")
            narrowed, deadline = who.within(Scope(enterprise, region)), self._deadline(context)
            current_call.set(Call(narrowed, headers.get("authorization", ""), deadline))
            yield
            code = "OK"
        except Exception as error:
            if not context.is_active():
                raise
            refusal = self._refusal(error)
            code, details["reason"] = refusal.code.name, refusal.reason
            answer = status.to_status(refusal, _error_budget(headers))
            context.abort_with_status(rpc_status.to_status(answer))
        finally:
            record_call(self._service, method, code, time.monotonic() - began, **details)

    def _deadline(self, context: grpc.ServicerContext) -> float:
        return time.monotonic() + min(context.time_remaining(), self._timeout_seconds)

    def _each_in_time(
        self, messages: Iterator[Any], context: grpc.ServicerContext
    ) -> Iterator[Any]:
        """The service's time limit holds for each message, so a bulk upload may outlast it."""
        for message in messages:
            current_call.set(replace(current_call.get(), deadline=self._deadline(context)))
            yield message

    def _authenticated(self, headers: dict[str, str]) -> Caller:
        if self._verifier.is_open and EXPOSED_HEADER in headers:
            message = f"{self._service} 服务没有设置令牌的公钥，不接受本机以外的请求"
            raise RefusedError(Code.UNAUTHENTICATED, "IDENTITY_NOT_SET", message)
        return self._verifier.caller(headers.get("authorization", ""))

    def _refusal(self, error: Exception) -> RefusedError:
        if isinstance(error, RefusedError):
            return error
        logger.error("call failed", exc_info=error)
        if isinstance(error, _DATABASE_DOWN):
            message = f"{self._service} 服务的数据库暂时不可用"
            return RefusedError(Code.UNAVAILABLE, "DATABASE_UNAVAILABLE", message)
        return RefusedError(Code.INTERNAL, "INTERNAL", f"{self._service} 服务内部错误，详见其日志")


def _error_budget(headers: dict[str, str]) -> int:
    asked = headers.get(status.ERROR_BYTES_HEADER, "")
    if asked.isdecimal() and len(asked) < 10:
        return min(int(asked), status.MAX_ERROR_BYTES)
    return status.DEFAULT_ERROR_BYTES

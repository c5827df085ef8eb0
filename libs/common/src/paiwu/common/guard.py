"""What every call to a service passes through: its checks, and how its failures are answered."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

import grpc
from google.protobuf import descriptor_pool
from grpc_status import rpc_status

from paiwu.api.common.v1 import access_pb2
from paiwu.common import status
from paiwu.common.admission import Admission, Ticket
from paiwu.common.arrivals import Arrivals, Pace
from paiwu.common.calls import CHECK_SUFFIX, EXPOSED_HEADER, SCOPE_HEADER, Call, current_call
from paiwu.common.database_errors import outage_in
from paiwu.common.errors import Code, RefusedError
from paiwu.common.identity import Caller, Scope
from paiwu.common.metrics import record_call
from paiwu.common.rates import RateLimit, acts_for_everybody
from paiwu.common.tokens import Verifier

logger = logging.getLogger(__name__)
_ANONYMOUS = Caller("anonymous", access_pb2.ROLE_PUBLIC)


@dataclass
class _Details(grpc.HandlerCallDetails):
    method: str
    invocation_metadata: Any


@cache
def allowed_roles(method: str) -> tuple[access_pb2.Role.ValueType, ...]:
    """The roles in the `access` option of /package.Service/Method."""
    service, name = method.removeprefix("/").split("/")
    options = descriptor_pool.Default().FindServiceByName(service).methods_by_name[name]
    return tuple(options.GetOptions().Extensions[access_pb2.access].roles)


class CallGuard(grpc.ServerInterceptor):
    """Every request is taken as a stream of bytes, so that none is read before it is admitted."""

    def __init__(
        self,
        service: str,
        verifier: Verifier,
        rate: RateLimit,
        admission: Admission,
        timeout_seconds: float,
    ) -> None:
        self._service = service
        self._verifier = verifier
        self._rate = rate
        self._admission = admission
        self._timeout_seconds = timeout_seconds
        self._pace_of = cache(lambda _method, is_stream: Pace(is_stream))

    def intercept_service(
        self,
        continuation: Callable[[grpc.HandlerCallDetails], Any],
        handler_call_details: grpc.HandlerCallDetails,
    ) -> Any:
        method = handler_call_details.method
        asked = _Details(
            method.removesuffix(CHECK_SUFFIX), handler_call_details.invocation_metadata
        )
        if (handler := continuation(asked)) is None:
            return None
        if not method.startswith("/paiwu."):
            if handler.stream_stream:  # reflection
                return handler._replace(stream_stream=partial(self._open_stream, handler))
            return handler
        if method != asked.method:
            return grpc.stream_unary_rpc_method_handler(partial(self._check, method, handler))
        if handler.response_streaming:
            answer = partial(self._streamed, method, handler)
            return grpc.stream_stream_rpc_method_handler(answer, None, handler.response_serializer)
        return grpc.stream_unary_rpc_method_handler(partial(self._single, method, handler))

    def _single(
        self, method: str, handler: Any, wire: Iterator[bytes], context: grpc.ServicerContext
    ) -> bytes:
        with self._guarded(method, handler, context) as ticket:
            answer = handler.unary_unary or handler.stream_unary
            response = answer(self._request(method, handler, wire, ticket, context), context)
            content: bytes = handler.response_serializer(response)
            del response  # while its memory is still reserved
        return content

    def _check(
        self, method: str, handler: Any, _wire: Iterator[bytes], context: grpc.ServicerContext
    ) -> bytes:
        with self._guarded(method, handler, context):
            return b""

    def _streamed(
        self, method: str, handler: Any, wire: Iterator[bytes], context: grpc.ServicerContext
    ) -> Iterator[Any]:
        with self._guarded(method, handler, context) as ticket:
            answer = handler.unary_stream or handler.stream_stream
            for message in answer(self._request(method, handler, wire, ticket, context), context):
                ticket.memory.release()
                with ticket.aside():  # for as long as the client takes to read
                    yield message

    def _open_stream(
        self, handler: Any, requests: Iterator[Any], context: grpc.ServicerContext
    ) -> Iterator[Any]:
        shares = self._admission.shares
        try:
            with shares.of_caller(_ANONYMOUS), shares.of_cause("streams"):
                yield from handler.stream_stream(requests, context)
        except RefusedError as refusal:
            context.abort_with_status(rpc_status.to_status(status.to_status(refusal)))

    @contextmanager
    def _guarded(
        self, method: str, handler: Any, context: grpc.ServicerContext
    ) -> Iterator[Ticket]:
        headers = {key: str(value) for key, value in context.invocation_metadata()}
        began, code, details = time.monotonic(), Code.CANCELLED.name, {}
        try:
            who = self._authenticated(headers)
            details["caller"] = who.subject
            self._rate.admit(who)
            who.require(*allowed_roles(method.removesuffix(CHECK_SUFFIX)))
            enterprise, _, region = headers.get(SCOPE_HEADER, "").partition("/")
            narrowed, deadline = who.within(Scope(enterprise, region)), self._deadline(context)
            current_call.set(Call(narrowed, headers.get("authorization", ""), deadline))
            with ExitStack() as held:
                if not acts_for_everybody(who):
                    held.enter_context(self._admission.shares.of_caller(who))
                ticket = held.enter_context(self._admission.ticket(who, context.is_active))
                if handler.request_streaming or handler.response_streaming:
                    held.enter_context(ticket.counted("streams"))
                yield ticket
            code = "OK"
        except Exception as error:
            if not context.is_active() and not isinstance(error, RefusedError):
                raise
            refusal = self._refusal(error)
            code, details["reason"] = refusal.code.name, refusal.reason
            answer = status.to_status(refusal, _error_budget(headers))
            context.abort_with_status(rpc_status.to_status(answer))
        finally:
            record_call(self._service, method, code, time.monotonic() - began, **details)

    def _request(
        self,
        method: str,
        handler: Any,
        wire: Iterator[bytes],
        ticket: Ticket,
        context: grpc.ServicerContext,
    ) -> Any:
        pace, who = self._pace_of(method, handler.request_streaming), current_call.get().caller
        arrivals = Arrivals(wire, handler.request_deserializer, pace, ticket, who, context)
        request = self._each_in_time(arrivals) if handler.request_streaming else arrivals.single()
        ticket.begin_turn()
        return request

    def _each_in_time(self, arrivals: Arrivals) -> Iterator[Any]:
        """The service's time limit holds for each message, so a bulk upload may outlast it."""

        def following() -> Any:
            message = arrivals.next_of_stream()
            current_call.set(replace(current_call.get(), deadline=self._deadline(arrivals.context)))
            return message

        return iter(following, None)

    def _deadline(self, context: grpc.ServicerContext) -> float:
        return time.monotonic() + min(context.time_remaining(), self._timeout_seconds)

    def _authenticated(self, headers: dict[str, str]) -> Caller:
        if self._verifier.is_open and EXPOSED_HEADER in headers:
            message = f"{self._service} 服务没有设置令牌的公钥，不接受本机以外的请求"
            raise RefusedError(Code.UNAUTHENTICATED, "IDENTITY_NOT_SET", message)
        return self._verifier.caller(headers.get("authorization", ""))

    def _refusal(self, error: Exception) -> RefusedError:
        if isinstance(error, RefusedError):
            return error
        if outage := outage_in(error):
            logger.warning("a read failed: %s", str(error).partition("\n")[0])
            return outage.refusal(self._service)
        logger.error("call failed", exc_info=error)
        return RefusedError(Code.INTERNAL, "INTERNAL", f"{self._service} 服务内部错误，详见其日志")


def _error_budget(headers: dict[str, str]) -> int:
    asked = headers.get(status.ERROR_BYTES_HEADER, "")
    if asked.isdecimal() and len(asked) < 10:
        return min(int(asked), status.MAX_ERROR_BYTES)
    return status.DEFAULT_ERROR_BYTES

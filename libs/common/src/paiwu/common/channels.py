"""Channels to other services. Each call inherits the deadline and token of the one being served."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import grpc

from paiwu.common import status
from paiwu.common.calls import SCOPE_HEADER, current_call
from paiwu.common.settings import ProcessSettings
from paiwu.common.telemetry import Telemetry
from paiwu.common.tls import channel_credentials

MAX_MESSAGE_BYTES = 64 * 1024 * 1024
_MAX_METADATA_BYTES = 2 * status.MAX_ERROR_BYTES
CHANNEL_OPTIONS = [
    ("grpc.max_receive_message_length", 4 * MAX_MESSAGE_BYTES),
    ("grpc.max_metadata_size", _MAX_METADATA_BYTES),
    ("grpc.absolute_max_metadata_size", 2 * _MAX_METADATA_BYTES),
    # Peers are inside the cluster, whatever http_proxy says.
    ("grpc.enable_http_proxy", 0),
    # The default backoff grows to two minutes; a restarted peer should be found sooner.
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.max_reconnect_backoff_ms", 2000),
    ("grpc.min_reconnect_backoff_ms", 5000),  # despite its name, the time allowed to connect
    # Calls are spread over every address of a name, and a replica that vanished is noticed.
    ("grpc.lb_policy_name", "round_robin"),
    ("grpc.dns_min_time_between_resolutions_ms", 2000),
    ("grpc.keepalive_time_ms", 20_000),
    ("grpc.http2.max_pings_without_data", 0),
]


def outgoing_metadata(authorization: str) -> tuple[tuple[str, str], ...]:
    budget = (status.ERROR_BYTES_HEADER, str(status.MAX_ERROR_BYTES))
    return (budget, ("authorization", authorization)) if authorization else (budget,)


def connect(
    service: str, address: str, telemetry: Telemetry, settings: ProcessSettings
) -> grpc.Channel:
    channel = connect_blocking(address, telemetry, settings)
    return grpc.intercept_channel(channel, _OnBehalfOfCaller(service))


def connect_blocking(address: str, telemetry: Telemetry, settings: ProcessSettings) -> grpc.Channel:
    if credentials := channel_credentials(settings):
        channel = grpc.secure_channel(address, credentials, CHANNEL_OPTIONS)
    else:
        channel = grpc.insecure_channel(address, CHANNEL_OPTIONS)
    return telemetry.traced_channel(channel)


def connect_async(
    address: str, telemetry: Telemetry, settings: ProcessSettings
) -> grpc.aio.Channel:
    interceptors = telemetry.async_client_interceptors()
    if credentials := channel_credentials(settings):
        return grpc.aio.secure_channel(address, credentials, CHANNEL_OPTIONS, None, interceptors)
    return grpc.aio.insecure_channel(address, CHANNEL_OPTIONS, None, interceptors)


@dataclass
class _Details(grpc.ClientCallDetails):
    method: str
    timeout: float | None
    metadata: Any
    credentials: grpc.CallCredentials | None = None
    wait_for_ready: bool | None = None
    compression: grpc.Compression | None = None


class _OnBehalfOfCaller(grpc.UnaryUnaryClientInterceptor):
    def __init__(self, service: str) -> None:
        self._service = service

    def intercept_unary_unary(
        self,
        continuation: Callable[[grpc.ClientCallDetails, Any], Any],
        client_call_details: grpc.ClientCallDetails,
        request: Any,
    ) -> Any:
        call = current_call.get()
        remaining = max(call.deadline - time.monotonic(), 0)
        scope = (SCOPE_HEADER, f"{call.caller.scope.enterprise}/{call.caller.scope.region}")
        metadata = (*outgoing_metadata(call.authorization), scope)
        details = _Details(client_call_details.method, remaining, metadata)
        outcome = continuation(details, request)
        error = outcome.exception()
        if isinstance(error, grpc.RpcError):
            raise status.from_rpc_error(error, self._service) from error
        return outcome

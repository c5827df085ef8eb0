"""Channels to other services. Each call inherits the deadline and token of the one being served."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, cast

import grpc

from paiwu.common import status
from paiwu.common.admission import waiting_for, with_memory
from paiwu.common.calls import SCOPE_HEADER, current_call
from paiwu.common.redialling import Redialling
from paiwu.common.settings import ProcessSettings
from paiwu.common.telemetry import Telemetry
from paiwu.common.tls import channel_credentials

MAX_MESSAGE_BYTES = 64 * 1024 * 1024
_BYTES_PER_BYTE = 5  # the memory that working on a peer's answer takes
_MAX_METADATA_BYTES = 2 * status.MAX_ERROR_BYTES
# Of a message that nobody reads yet, little is buffered. gRPC would take several megabytes.
SMALL_BUFFERS = [("grpc.http2.bdp_probe", 0), ("grpc.http2.lookahead_bytes", 256 * 1024)]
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
    *SMALL_BUFFERS,
]


def outgoing_metadata(authorization: str) -> tuple[tuple[str, str], ...]:
    budget = (status.ERROR_BYTES_HEADER, str(status.MAX_ERROR_BYTES))
    return (budget, ("authorization", authorization)) if authorization else (budget,)


def connect(
    service: str, address: str, telemetry: Telemetry, settings: ProcessSettings
) -> grpc.Channel:
    return cast(grpc.Channel, _Peer(service, blocking_line(address, telemetry, settings)))


def blocking_line(
    address: str, telemetry: Telemetry, settings: ProcessSettings
) -> Redialling[grpc.Channel]:
    dial = partial(_connect_blocking, address, telemetry, settings)
    return Redialling(dial, lambda channel: channel.close())


def _connect_blocking(
    address: str, telemetry: Telemetry, settings: ProcessSettings
) -> grpc.Channel:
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


@dataclass(frozen=True)
class _Peer:
    """As much of a channel as a generated stub needs. Services send each other no streams."""

    service: str
    line: Redialling[grpc.Channel]

    def unary_unary(
        self, method: str, response_deserializer: Callable[[bytes], Any], **options: Any
    ) -> Callable[[Any], Any]:
        def call(request: Any) -> Any:
            content = with_memory(self._call(method, options, request), _BYTES_PER_BYTE)
            return response_deserializer(content)

        return call

    def unary_stream(self, _method: str, **_options: Any) -> None:
        return None

    stream_unary = stream_stream = unary_stream

    def close(self) -> None:
        self.line.close()

    def _call(self, method: str, options: dict[str, Any], request: Any) -> bytes:
        call = current_call.get()
        remaining = max(call.deadline - time.monotonic(), 0)
        scope = (SCOPE_HEADER, f"{call.caller.scope.enterprise}/{call.caller.scope.region}")
        metadata = (*outgoing_metadata(call.authorization), scope)
        try:
            with waiting_for(self.service), self.line.channel() as channel:
                rpc: Any = channel.unary_unary(method, **options)
                return cast(bytes, rpc(request, timeout=remaining, metadata=metadata))
        except grpc.RpcError as error:
            raise status.from_rpc_error(error, self.service) from error

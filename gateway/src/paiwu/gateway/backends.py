"""Calls to the five services. Answers come back as bytes, so that a thread can parse large ones."""

import asyncio
from collections.abc import AsyncGenerator, AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from functools import partial
from typing import Any

import grpc
from google.protobuf.message import Message
from grpc_health.v1 import health_pb2, health_pb2_grpc

from paiwu.common import channels, status
from paiwu.common.calls import EXPOSED_HEADER
from paiwu.common.errors import Code, RefusedError
from paiwu.common.hosts import is_loopback
from paiwu.common.telemetry import Telemetry
from paiwu.gateway.routes import Route
from paiwu.gateway.sending import Sender
from paiwu.gateway.settings import Settings

_HEALTH_TIMEOUT_SECONDS = 2


class Backends:
    def __init__(self, settings: Settings, telemetry: Telemetry) -> None:
        self._settings = settings
        self._telemetry = telemetry
        self._exposure = () if is_loopback(settings.host) else ((EXPOSED_HEADER, "1"),)
        self._channels: dict[str, grpc.aio.Channel] = {}
        self._blocking_channels: dict[str, grpc.Channel] = {}
        self._sender = Sender()

    @asynccontextmanager
    async def connected(self) -> AsyncIterator[None]:
        """A channel belongs to the event loop that made it, so they are made at start-up."""
        self.loop = asyncio.get_running_loop()
        self._channels = {
            name: channels.connect_async(address, self._telemetry, self._settings)
            for name, address in self._settings.addresses.items()
        }
        self._blocking_channels = {
            name: channels.connect_blocking(address, self._telemetry, self._settings)
            for name, address in self._settings.addresses.items()
        }
        try:
            yield
        finally:
            for channel in self._blocking_channels.values():
                channel.close()
            await asyncio.gather(*(channel.close() for channel in self._channels.values()))

    async def call(self, route: Route, request: Message, authorization: str) -> bytes:
        rpc: Any = self._channels[route.process].unary_unary(route.grpc_path, _serialize)
        with _refusals(route):
            answer: bytes = await rpc(request, **self._options(route, authorization))
        return answer

    async def send(self, route: Route, requests: Iterator[Message], authorization: str) -> bytes:
        rpc: Any = self._blocking_channels[route.process].stream_unary(route.grpc_path, _serialize)
        call = partial(rpc, **self._options(route, authorization))
        with _refusals(route):
            return await self._sender.send(call, requests)

    async def stream(
        self, route: Route, request: Message, authorization: str
    ) -> AsyncGenerator[bytes, None]:
        rpc: Any = self._channels[route.process].unary_stream(route.grpc_path, _serialize)
        call = rpc(request, **self._options(route, authorization))
        try:
            with _refusals(route):
                async for answer in call:
                    yield answer
        finally:
            call.cancel()

    async def health(self) -> dict[str, bool]:
        answers = await asyncio.gather(*map(_is_serving, self._channels.values()))
        return dict(zip(self._channels, answers, strict=True))

    def _options(self, route: Route, authorization: str) -> dict[str, Any]:
        if not (authorization.isascii() and authorization.isprintable()):
            raise RefusedError(Code.UNAUTHENTICATED, "TOKEN_INVALID", "令牌含有无效的字符")
        streams = route.method.client_streaming or route.method.server_streaming
        limits = self._settings
        return {
            "timeout": limits.stream_timeout_seconds if streams else limits.call_timeout_seconds,
            "metadata": (*channels.outgoing_metadata(authorization), *self._exposure),
        }


def _serialize(message: Message) -> bytes:
    return message.SerializeToString()


@contextmanager
def _refusals(route: Route) -> Iterator[None]:
    try:
        yield
    except grpc.RpcError as error:
        raise status.from_rpc_error(error, route.process) from error


async def _is_serving(channel: grpc.aio.Channel) -> bool:
    stub: Any = health_pb2_grpc.HealthStub(channel)
    try:
        answer = await stub.Check(health_pb2.HealthCheckRequest(), timeout=_HEALTH_TIMEOUT_SECONDS)
    except grpc.RpcError:
        return False
    return bool(answer.status == health_pb2.HealthCheckResponse.SERVING)

"""Calls to the five services, in bytes, so that a thread can convert large ones."""

import asyncio
from collections.abc import AsyncGenerator, AsyncIterator, Iterator
from contextlib import AbstractAsyncContextManager, asynccontextmanager, contextmanager
from functools import partial
from typing import Any

import grpc
from google.protobuf.message import Message
from grpc_health.v1 import health_pb2, health_pb2_grpc

from paiwu.common import channels, memory, status
from paiwu.common.calls import CHECK_SUFFIX, EXPOSED_HEADER, MAX_TOKEN_BYTES
from paiwu.common.errors import Code, RefusedError
from paiwu.common.hosts import is_loopback
from paiwu.common.metrics import READS
from paiwu.common.redialling import Redialling
from paiwu.common.shares import Shares
from paiwu.common.spools import Spool
from paiwu.common.telemetry import Telemetry
from paiwu.gateway.routes import Route
from paiwu.gateway.sending import Sender
from paiwu.gateway.settings import Settings

_HEALTH_TIMEOUT_SECONDS = 2
_MAX_CALLS = 2000  # of which one service may hold half, and one token a quarter
_REQUESTS_SHARE = 16  # of the memory, for the requests on their way to one service


class Backends:
    def __init__(self, settings: Settings, telemetry: Telemetry) -> None:
        self.conversions = memory.Budget(settings.memory_limit_bytes)
        self._settings = settings
        self._telemetry = telemetry
        self._exposure = () if is_loopback(settings.host) else ((EXPOSED_HEADER, "1"),)
        self._lines: dict[str, Redialling[grpc.aio.Channel]] = {}
        self._blocking_lines: dict[str, Redialling[grpc.Channel]] = {}
        self._closing: set[asyncio.Task[None]] = set()
        self._sender = Sender()
        self._shares = Shares("gateway", _MAX_CALLS)
        room = settings.memory_limit_bytes // _REQUESTS_SHARE
        self._rooms = {name: memory.Budget(room) for name in settings.addresses}

    @asynccontextmanager
    async def connected(self) -> AsyncIterator[None]:
        """A channel belongs to the event loop that made it, so they are made at start-up."""
        self.loop = asyncio.get_running_loop()
        for name, address in self._settings.addresses.items():
            where = address, self._telemetry, self._settings
            self._lines[name] = Redialling(partial(channels.connect_async, *where), self._hang_up)
            self._blocking_lines[name] = channels.blocking_line(*where)
        try:
            yield
        finally:
            for name in self._lines:
                self._lines[name].close()
                self._blocking_lines[name].close()
            await asyncio.gather(*self._closing)

    def room(self, route: Route, size: int, caller: str) -> AbstractAsyncContextManager[None]:
        """For a request until it is answered. One service that hangs fills only its own."""
        return self._rooms[route.process].held(size, caller)

    async def check(self, route: Route, authorization: str) -> None:
        """Raises the refusal that a call would meet before its request is looked at."""
        options = self._options(authorization, is_stream=False)
        with self._calling(route, authorization), self._lines[route.process].channel() as channel:
            rpc: Any = channel.unary_unary(route.grpc_path + CHECK_SUFFIX)
            try:
                await rpc(b"", **options)
            except grpc.RpcError as error:
                if error.code() != grpc.StatusCode.UNIMPLEMENTED:  # by an earlier release
                    raise

    async def call(self, route: Route, request: bytes, authorization: str) -> Spool:
        options = self._options(authorization, is_stream=False)
        with self._calling(route, authorization), self._lines[route.process].channel() as channel:
            rpc: Any = channel.unary_unary(route.grpc_path)
            return Spool.of(await rpc(request, **options))

    async def send(self, route: Route, requests: Iterator[Message], authorization: str) -> Spool:
        options = self._options(authorization, is_stream=True)
        async with self._sender.turn(authorization):
            with (
                self._calling(route, authorization),
                self._blocking_lines[route.process].channel() as channel,
            ):
                rpc: Any = channel.stream_unary(route.grpc_path, _serialize)
                return Spool.of(await self._sender.send(partial(rpc, **options), requests))

    async def stream(
        self, route: Route, request: bytes, authorization: str
    ) -> AsyncGenerator[bytes, None]:
        options = self._options(authorization, is_stream=True)
        with self._calling(route, authorization), self._lines[route.process].channel() as channel:
            rpc: Any = channel.unary_stream(route.grpc_path)
            call = rpc(request, **options)
            try:
                async for answer in call:
                    yield answer
            finally:
                call.cancel()

    async def health(self) -> dict[str, bool]:
        answers = await asyncio.gather(*map(_is_serving, self._lines.values()))
        return dict(zip(self._lines, answers, strict=True))

    async def any_answers(self) -> bool:
        """Reads count: one service that is down, or a full disk, must not hide all the rest."""
        asked = (_is_serving(line, what) for line in self._lines.values() for what in ("", READS))
        return any(await asyncio.gather(*asked))

    @contextmanager
    def _calling(self, route: Route, caller: str) -> Iterator[None]:
        try:
            with self._shares.of_caller(caller), self._shares.of_cause(route.process):
                yield
        except grpc.RpcError as error:
            raise status.from_rpc_error(error, route.process) from error

    def _options(self, authorization: str, *, is_stream: bool) -> dict[str, Any]:
        if not (authorization.isascii() and authorization.isprintable()):
            raise RefusedError(Code.UNAUTHENTICATED, "TOKEN_INVALID", "令牌含有无效的字符")
        if len(authorization.removeprefix("Bearer ")) > MAX_TOKEN_BYTES:
            message = f"令牌超过 {MAX_TOKEN_BYTES // 1024} KB 的上限"
            raise RefusedError(Code.UNAUTHENTICATED, "TOKEN_INVALID", message)
        limits = self._settings
        return {
            "timeout": limits.stream_timeout_seconds if is_stream else limits.call_timeout_seconds,
            "metadata": (*channels.outgoing_metadata(authorization), *self._exposure),
        }

    def _hang_up(self, channel: grpc.aio.Channel) -> None:
        self._closing.add(task := self.loop.create_task(channel.close()))
        task.add_done_callback(self._closing.discard)


def _serialize(message: Message) -> bytes:
    return message.SerializeToString()


async def _is_serving(line: Redialling[grpc.aio.Channel], service: str = "") -> bool:
    request = health_pb2.HealthCheckRequest(service=service)
    try:
        with line.channel() as channel:
            stub: Any = health_pb2_grpc.HealthStub(channel)
            answer = await stub.Check(request, timeout=_HEALTH_TIMEOUT_SECONDS)
    except grpc.RpcError:
        return False
    return bool(answer.status == health_pb2.HealthCheckResponse.SERVING)

"""The five services and the gateway in this process: on loopback, with SQLite and a local key."""

import importlib
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from paiwu.cli.client import Client
from paiwu.cli.tokens import DAY_SECONDS, MAX_DAYS
from paiwu.common.errors import Code, RefusedError, StartError
from paiwu.common.identity import ROLES, LocalKey
from paiwu.common.settings import DEFAULT_ADDRESSES, ProcessSettings, sqlite_url
from paiwu.gateway import server
from paiwu.gateway.receiver.server import Receiver
from paiwu.gateway.receiver.settings import DEFAULT_PORT
from paiwu.gateway.receiver.settings import Settings as ReceiverSettings
from paiwu.gateway.settings import Settings as GatewaySettings

_ANY_PORT = "127.0.0.1:0"
# Service tokens are made afresh at each start, and must outlast the process.
_SERVICE_TOKEN_SECONDS = MAX_DAYS * DAY_SECONDS


@dataclass(frozen=True)
class Stack:
    url: str
    addresses: dict[str, str]
    key: LocalKey


@contextmanager
def local_stack(data: Path, port: int = 0, **settings: object) -> Iterator[Stack]:
    """`settings` go to each process that has them."""
    data.mkdir(mode=0o700, parents=True, exist_ok=True)
    with ExitStack() as running:
        try:
            stack = _start(data, port, settings, running)
        except StartError as error:
            raise RefusedError(Code.UNAVAILABLE, "CANNOT_START", str(error)) from error
        yield stack


@contextmanager
def local_receiver(data: Path, stack: Stack, port: int | None) -> Iterator[Receiver]:
    """Without a port: the usual one, or any other if that is taken."""
    shared = _service_settings(Receiver.name, data, stack.key)

    def start(at: int) -> Receiver:
        own = shared | {"listen": f"127.0.0.1:{at}"}
        return Receiver(_settings(ReceiverSettings, stack.addresses, own))

    try:
        receiver = start(DEFAULT_PORT if port is None else port)
    except StartError as error:
        if port is not None:
            raise RefusedError(Code.UNAVAILABLE, "CANNOT_START", str(error)) from error
        receiver = start(0)
    try:
        yield receiver
    finally:
        receiver.stop()


@contextmanager
def throw_away_server() -> Iterator[Client]:
    with (
        tempfile.TemporaryDirectory(prefix="paiwu-") as data,
        local_stack(Path(data), call_timeout_seconds=900, grace_seconds=1) as stack,
        closing(Client(stack.url, stack.key.mint("paiwu assess", "platform", DAY_SECONDS))) as api,
    ):
        yield api


def _start(data: Path, port: int, settings: dict[str, object], running: ExitStack) -> Stack:
    key = LocalKey(data)
    addresses: dict[str, str] = {}
    for name in DEFAULT_ADDRESSES:  # Each calls only those before it.
        kind = importlib.import_module(f"paiwu.{name}.settings").Settings
        own = _settings(kind, addresses, settings | _service_settings(name, data, key))
        service = importlib.import_module(f"paiwu.{name}.service").start(own)
        running.callback(service.stop)
        addresses[name] = service.address
    listen = {"listen": f"127.0.0.1:{port}"}
    gateway = server.start(_settings(GatewaySettings, addresses, settings | listen))
    running.callback(gateway.stop)
    return Stack(gateway.url, addresses, key)


def _service_settings(name: str, data: Path, key: LocalKey) -> dict[str, object]:
    token_file = None
    if name in ROLES:
        token_file = data / f"{name}.token"
        token_file.touch(0o600)
        token_file.write_text(key.mint(name, name, _SERVICE_TOKEN_SECONDS))
    return {
        "listen": _ANY_PORT,
        "migrate": True,
        "database_url": sqlite_url(name, data),
        "token_public_key_file": key.public_file,
        "service_token_file": token_file,
    }


def _settings(
    kind: type[ProcessSettings], addresses: dict[str, str], values: dict[str, object]
) -> Any:
    offered: dict[str, Any] = values | {f"{name}_address": at for name, at in addresses.items()}
    return kind(**{name: value for name, value in offered.items() if name in kind.model_fields})

"""The installed commands as real processes on loopback, each service with a database of its own."""

import os
import secrets
import socket
import subprocess
import sys
import sysconfig
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import grpc
import psycopg
from sqlalchemy import make_url

from benchmarks.measuring import BenchmarkError
from paiwu.common import channels
from paiwu.common.identity import ROLES, LocalKey
from paiwu.common.settings import DEFAULT_ADDRESSES

_SCRIPTS = Path(sysconfig.get_path("scripts"))
_TOKEN_SECONDS = 86_400
_START_SECONDS, _CALL_SECONDS = 120, 900


@dataclass(frozen=True)
class Process:
    name: str
    port: int
    child: "subprocess.Popen[bytes]"
    log: Path

    @property
    def peak_megabytes(self) -> float:
        status = Path(f"/proc/{self.child.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6

    def reset_peak(self) -> None:
        Path(f"/proc/{self.child.pid}/clear_refs").write_text("5")

    def wait_until_listening(self) -> None:
        deadline = time.monotonic() + _START_SECONDS
        while self.child.poll() is None and time.monotonic() < deadline:
            with socket.socket() as probe:
                if not probe.connect_ex(("127.0.0.1", self.port)):
                    return
            time.sleep(0.05)
        raise BenchmarkError(f"{self.name} did not start:\n{self.log.read_text()[-2000:]}")

    def stop(self) -> None:
        self.child.terminate()
        try:
            self.child.wait(30)
        except subprocess.TimeoutExpired:
            self.child.kill()
            self.child.wait()


class Databases(ExitStack):
    """Made when first named, and dropped at the end."""

    def __init__(self, server_url: str) -> None:
        super().__init__()
        self._server_url = make_url(server_url)
        self.prefix = f"paiwu_bench_{secrets.token_hex(4)}_"
        self._made: set[str] = set()
        self.admin = self.enter_context(psycopg.connect(server_url, autocommit=True))
        self.callback(lambda: self.drop(*self._made))
        for setting in ("fsync", "synchronous_commit"):
            if self.admin.execute(f"SHOW {setting}").fetchone() != ("on",):
                self.close()
                raise BenchmarkError(f"storage must be durable, but {setting} is not on")

    def url(self, name: str) -> str:
        if name not in self._made:
            self._made.add(name)
            self.admin.execute(f"CREATE DATABASE {self.prefix}{name}")
        url = self._server_url.set(database=self.prefix + name)
        return url.render_as_string(hide_password=False)

    def copy(self, original: str, name: str) -> str:
        self._made.add(name)
        self.admin.execute(f"CREATE DATABASE {self.prefix}{name} TEMPLATE {self.prefix}{original}")
        return self.url(name)

    def connect(self, name: str) -> psycopg.Connection[Any]:
        return psycopg.connect(self.url(name), autocommit=True)

    def drop(self, *names: str) -> None:
        for name in names:
            self.admin.execute(f"DROP DATABASE IF EXISTS {self.prefix}{name} WITH (FORCE)")
            self._made.discard(name)

    def settle(self, *names: str) -> None:
        """As autovacuum would, so that no timing pays for the writes before it."""
        for name in names:
            with self.connect(name) as connection:
                connection.execute("VACUUM ANALYZE")
        self.admin.execute("CHECKPOINT")

    def table_bytes(self, name: str) -> int:
        """With indexes."""
        sizes = "SELECT sum(pg_total_relation_size(relid)) FROM pg_stat_user_tables"
        with self.connect(name) as connection:
            return int(connection.execute(sizes).fetchall()[0][0])


class Running:
    def __init__(self, processes: list[Process], authorization: str, closing: ExitStack) -> None:
        self.processes = processes
        self.authorization = authorization
        self._closing = closing

    def process(self, name: str) -> Process:
        return next(process for process in self.processes if process.name == name)

    def channel(self, name: str, replica: int = 0) -> grpc.Channel:
        ports = [process.port for process in self.processes if process.name == name]
        address = f"127.0.0.1:{ports[replica % len(ports)]}"
        return self._closing.enter_context(grpc.insecure_channel(address, channels.CHANNEL_OPTIONS))

    def call(self, method: Callable[..., Any], request: object) -> Any:
        metadata = channels.outgoing_metadata(self.authorization)
        return method(request, metadata=metadata, timeout=_CALL_SECONDS)


class Deployment:
    def __init__(self, folder: Path, databases: Databases) -> None:
        self._folder = folder
        self._databases = databases
        self._key = LocalKey(folder)

    @contextmanager
    def running(self, *names: str, **settings: str) -> Iterator[Running]:
        """Fresh processes, so with cold caches. A name given twice is two replicas.

        A dotted name is a baseline's module. Unless given here, every setting is the default.
        """
        ports = _free_ports(len(names))
        shared = self._shared(names, ports) | settings
        with ExitStack() as stack:
            processes = []
            for name, port in zip(names, ports, strict=True):
                processes.append(self._start(name, port, shared))
                stack.callback(processes[-1].stop)
            for process in processes:
                stack.callback(process.child.terminate)  # all are told before any is waited for
            for process in processes:
                process.wait_until_listening()
            yield Running(processes, self.authorization("platform"), stack)

    def authorization(self, role: str, region: str = "") -> str:
        return f"Bearer {self._key.mint('benchmark', role, _TOKEN_SECONDS, region=region)}"

    def _shared(self, names: Sequence[str], ports: Sequence[int]) -> dict[str, str]:
        shared = {"token_public_key_file": str(self._key.public_file)}
        for service in DEFAULT_ADDRESSES:
            own = [port for name, port in zip(names, ports, strict=True) if name == service]
            # A service that is not started must not be looked for at its usual port.
            addresses = ",".join(f"127.0.0.1:{port}" for port in own or [0])
            shared[f"{service}_address"] = f"ipv4:{addresses}"
        return shared

    def _start(self, name: str, port: int, shared: dict[str, str]) -> Process:
        role = "compliance" if name == "worker" else name
        own = {"listen": f"127.0.0.1:{port}"}
        if role in DEFAULT_ADDRESSES:
            own["database_url"] = self._databases.url(role)
        if role in ROLES:
            token_file = self._folder / f"{port}.token"
            token_file.write_text(self._key.mint(role, role, _TOKEN_SECONDS))
            own["service_token_file"] = str(token_file)
        environment = {k: v for k, v in os.environ.items() if not k.startswith("PAIWU_")}
        environment |= {f"PAIWU_{key.upper()}": value for key, value in (own | shared).items()}
        command = [sys.executable, "-m", name] if "." in name else [str(_SCRIPTS / f"paiwu-{name}")]
        log, root = self._folder / f"{name}-{port}.log", Path(__file__).parents[1]
        with log.open("wb") as out:
            child = subprocess.Popen(command, env=environment, cwd=root, stdout=out, stderr=out)
        return Process(name, port, child, log)


def _free_ports(count: int) -> list[int]:
    with ExitStack() as held:
        sockets = [held.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [listener.getsockname()[1] for listener in sockets]

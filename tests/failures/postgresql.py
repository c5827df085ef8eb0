"""PostgreSQL servers and a PgBouncer of the tests' own, on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil
import psycopg
from sqlalchemy import make_url

from tests.conftest import POSTGRES_URL, unavailable
from tests.hj212.loggers import eventually

_IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as reserved:
        return reserved.getsockname()[1]


def _program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    found = debian[-1] if debian else shutil.which(name) or shutil.which(name, path="/usr/sbin")
    return found or unavailable(f"{name} is not installed")


@contextmanager
def shared_folder():
    """One that the servers' user can enter, unlike pytest's."""
    with tempfile.TemporaryDirectory(prefix="paiwu-") as name:
        Path(name).chmod(0o777)
        yield Path(name)


def _command(name, *arguments):
    """Neither server runs as root. Popen's `user` would fork, which upsets gRPC in this process."""
    as_nobody = [_program("setpriv"), "--reuid=nobody"] if _IS_ROOT else []
    return [*as_nobody, _program(name), *map(str, arguments)]


def _run(name, *arguments):
    subprocess.run(_command(name, *arguments), check=True, stdout=subprocess.DEVNULL, cwd="/")


class Server(ExitStack):
    def __init__(self, *settings, standby_of=None):
        super().__init__()
        self.port, self._settings = free_port(), settings
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self._data = self.enter_context(shared_folder()) / "data"
        if standby_of:
            _run("pg_basebackup", "-d", standby_of.url, "-D", self._data, "-R", "-c", "fast", "-N")
        else:
            _run("initdb", "-D", self._data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "-N")
        options = [f"port={self.port}", "listen_addresses=127.0.0.1", "unix_socket_directories="]
        given = " ".join(f"-c {option}" for option in (*options, *settings))
        _run("pg_ctl", "start", "-D", self._data, "-o", given, "-l", self._data / "log")
        self.callback(self.crash)

    def run(self, statement):
        with psycopg.connect(self.url, autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def crash(self):
        if (self._data / "postmaster.pid").exists():
            _run("pg_ctl", "stop", "-D", self._data, "-m", "immediate")

    @contextmanager
    def frozen(self):
        first = psutil.Process(int((self._data / "postmaster.pid").read_text().split()[0]))
        first.suspend()
        for child in (children := first.children()):
            child.suspend()
        try:
            yield
        finally:
            for process in (*children, first):
                process.resume()

    def promote(self):
        _run("pg_ctl", "promote", "-D", self._data)

    def keep_database_on(self, disk):
        """Its tables only: with no room for its log, PostgreSQL stops."""
        (folder := disk / "tables").mkdir(mode=0o700)
        if _IS_ROOT:
            shutil.chown(folder, "nobody")
        self.run(f"CREATE TABLESPACE small LOCATION '{folder}'")
        self.run("CREATE DATABASE cramped TABLESPACE small")
        return make_url(self.url).set(database="cramped").render_as_string()


@contextmanager
def pgbouncer(url, connections):
    """In transaction mode. Yields the URL that leads through it."""
    target, port = make_url(url), free_port()
    password = f"password={target.password}" if target.password else ""
    with shared_folder() as folder:
        (settings := folder / "pgbouncer.ini").write_text(
            f"[databases]\n* = host={target.host} port={target.port or 5432} "
            f"user={target.username} {password}\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n"
            f"auth_type = any\npool_mode = transaction\ndefault_pool_size = {connections}\n"
            # Each transaction gets another connection than the last, as it would under load.
            "server_round_robin = 1\n"
        )
        with subprocess.Popen(_command("pgbouncer", "--quiet", settings), cwd="/") as process:
            try:
                pooled = target.set(host="127.0.0.1", port=port)
                eventually(lambda: _answers(pooled.render_as_string(hide_password=False)))
                yield pooled.render_as_string(hide_password=False)
            finally:
                process.kill()


def _answers(url):
    with suppress(psycopg.OperationalError), psycopg.connect(url):
        return True


def set_read_only(url, is_read_only):
    name = make_url(url).database
    with psycopg.connect(POSTGRES_URL, autocommit=True) as admin:
        admin.execute(f"ALTER DATABASE {name} SET default_transaction_read_only = {is_read_only}")
        if is_read_only:
            query = (
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s"
            )
            admin.execute(query, [name])

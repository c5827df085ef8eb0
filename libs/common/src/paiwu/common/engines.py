"""SQLAlchemy's engine for a database's URL, with a pool that replaces connections gone bad."""

import re
import selectors
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict
from psycopg.pq import Format
from sqlalchemy import Connection, Engine, event, make_url
from sqlalchemy.exc import ArgumentError, DisconnectionError
from sqlmodel import create_engine

_POSTGRESQL = {
    "connect_timeout": 5,
    "tcp_user_timeout": 15_000,
    "keepalives_idle": 10,
}
# Unlike the default one, it opens nothing in the kernel.
_ONE_OFF_SELECTOR = getattr(selectors, "PollSelector", selectors.SelectSelector)


def engine_for(url: str, connections: int) -> Engine:
    # An error's text reaches the log, and a statement's values may be secret or personal.
    usual = {"pool_size": connections, "pool_timeout": 30, "hide_parameters": True}
    if url.partition(":")[0].partition("+")[0] in ("postgres", "postgresql"):
        # Each statement sees what was committed before it, in a transaction or not. Without one,
        # a read spares two round trips, and the ROLLBACK at which psycopg forgets what it prepared.
        arguments = connection_arguments(url) | {"autocommit": True}
        engine = create_engine(
            "postgresql+psycopg://", connect_args=arguments, max_overflow=0, **usual
        )
        event.listen(engine, "connect", _prepare_nothing_behind_a_pooler)
        event.listen(engine, "checkout", _refuse_if_hung_up)
        event.listen(engine, "do_execute", _fetch_binary_if_asked)
        return engine
    parsed = make_url(url)
    if parsed.get_backend_name() != "sqlite" or parsed.database in (None, "", ":memory:"):
        raise ArgumentError("只支持 sqlite:///文件 和 postgresql://…")
    Path(str(parsed.database)).parent.mkdir(parents=True, exist_ok=True)
    engine = create_engine(parsed, connect_args={"timeout": 60}, max_overflow=-1, **usual)
    event.listen(engine, "connect", _configure_sqlite)
    event.listen(engine, "begin", _begin_sqlite)
    return engine


def connection_arguments(url: str) -> dict[str, Any]:
    """For psycopg. Of several hosts, as in postgresql://one,two/name, the primary is used."""
    rest = url.partition("://")[2]
    if "," in re.split("[/?]", rest.rpartition("@")[2])[0]:  # which SQLAlchemy cannot read
        try:
            arguments: Mapping[str, Any] = conninfo_to_dict(f"postgresql://{rest}")
        except psycopg.ProgrammingError:
            raise ArgumentError("不是有效的地址") from None
    else:
        parsed = make_url(f"postgresql+psycopg://{rest}")
        _, arguments = parsed.get_dialect()().create_connect_args(parsed)
    primary = {"target_session_attrs": "read-write"} if "," in arguments.get("host", "") else {}
    return {**primary, **arguments, **_POSTGRESQL}


def _prepare_nothing_behind_a_pooler(connection: psycopg.Connection[Any], _record: object) -> None:
    """A pooler makes up the process id that it greets with, and may not keep statements."""
    served_by = connection.execute("SELECT pg_backend_pid()", prepare=False).fetchone()
    if served_by != (connection.info.backend_pid,):
        connection.prepare_threshold = None


def _refuse_if_hung_up(connection: Any, _record: object, _proxy: object) -> None:
    """An idle connection has something to read only if it has ended. The pool then replaces it."""
    with _ONE_OFF_SELECTOR() as waiting:
        waiting.register(connection.fileno(), selectors.EVENT_READ)
        if waiting.select(0):
            raise DisconnectionError


class Renewal:
    """Replaces an engine's connections: they stay read-only when the primary has moved."""

    def __init__(self, engine: Engine) -> None:
        self._asked = 0.0
        event.listen(engine, "connect", self._note_opening)
        event.listen(engine, "checkout", self._refuse_if_older)

    def ask(self) -> None:
        if (now := time.monotonic()) > self._asked + 1:
            self._asked = now

    def _note_opening(self, _connection: object, record: Any) -> None:
        record.info["opened"] = time.monotonic()

    def _refuse_if_older(self, _connection: object, record: Any, _proxy: object) -> None:
        if record.info["opened"] < self._asked:
            raise DisconnectionError


def _fetch_binary_if_asked(cursor: Any, _sql: str, _values: object, context: Any) -> None:
    """For a statement with the option `binary_rows`. As text, bytes would come in hexadecimal."""
    if context.execution_options.get("binary_rows"):
        cursor.format = Format.BINARY


def _configure_sqlite(connection: Any, _record: object) -> None:
    connection.isolation_level = None  # The driver would begin late; _begin_sqlite does it.
    connection.execute("PRAGMA journal_mode=WAL")
    connection.execute("PRAGMA synchronous=FULL")


def _begin_sqlite(connection: Connection) -> None:
    # Taking the write lock first avoids failing when a reader tries to become a writer.
    writing = connection.get_execution_options().get("writing")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN")

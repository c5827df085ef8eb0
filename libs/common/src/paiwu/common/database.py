"""A service's database: SQLite or PostgreSQL by URL, with its migrations and transactions."""

import selectors
import threading
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from psycopg.pq import Format
from sqlalchemy import Connection, Engine, event, make_url, select
from sqlalchemy.exc import ArgumentError, DisconnectionError, IntegrityError, SQLAlchemyError
from sqlmodel import Session, create_engine

from paiwu.common.errors import Code, RefusedError

T = TypeVar("T")
_WRITE_ATTEMPTS = 3
_POSTGRESQL = {
    # Each statement sees what was committed before it, in a transaction or not. Without one, a
    # read spares two round trips and the ROLLBACK at which psycopg forgets what it has prepared.
    "autocommit": True,
    "connect_timeout": 5,
    "tcp_user_timeout": 15_000,
    "keepalives_idle": 10,
}
_LOCK = "SELECT pg_advisory_xact_lock(key) FROM unnest(%s::bigint[]) AS key"
# Unlike the default one, it opens nothing in the kernel.
_ONE_OFF_SELECTOR = getattr(selectors, "PollSelector", selectors.SelectSelector)
_LAST_STEPS = "last steps"
_alembic_is_global = threading.Lock()


class Database:
    def __init__(self, url: str, connections: int = 16) -> None:
        self.engine = _engine(url, connections)
        self._writer = self.engine.execution_options(writing=True)
        if self.engine.dialect.name == "postgresql":
            event.listen(self._writer, "begin", lambda own: own.exec_driver_sql("BEGIN"))

    @contextmanager
    def read(self, *, streaming: bool = False) -> Iterator[Session]:
        """Streaming is for `yield_per`, whose cursor needs a transaction on PostgreSQL."""
        needs_transaction = streaming and self.engine.dialect.name == "postgresql"
        with Session(self._writer if needs_transaction else self.engine) as session:
            yield session

    def write(self, work: Callable[[Session], T]) -> T:
        """Run `work` in one transaction.

        A writer that loses a race for a unique key runs again, and then sees the winner's row.
        """
        for _ in range(_WRITE_ATTEMPTS):
            try:
                with Session(self._writer, expire_on_commit=False) as session, session.begin():
                    result = work(session)
                    session.flush()
                    for step, items in session.info.get(_LAST_STEPS, {}).items():
                        step(session, items)
                    return result
            except IntegrityError:
                continue
        raise RefusedError(Code.ABORTED, "CONCURRENT_CHANGE", "同时有其他修改在进行，请重试")

    def migrate(self, service: str, versions: Path) -> None:
        config = _alembic_config(versions)
        with _alembic_is_global, self._writer.begin() as connection:
            _lock(connection, f"migrate {service}")
            config.attributes.update(connection=connection, version_table=f"{service}_version")
            command.upgrade(config, "head")

    def is_behind(self, service: str, versions: Path) -> bool:
        """Tables of a later release are not: during an upgrade, old replicas still start."""
        scripts = ScriptDirectory.from_config(_alembic_config(versions))
        with self.engine.connect() as connection:
            options = {"version_table": f"{service}_version"}
            stored = set(MigrationContext.configure(connection, opts=options).get_current_heads())
        known = {script.revision for script in scripts.walk_revisions()}
        return stored <= known and stored != set(scripts.get_heads())

    def is_reachable(self) -> bool:
        try:
            with self.engine.connect() as connection:
                connection.execute(select(1))
        except SQLAlchemyError:
            return False
        return True

    def close(self) -> None:
        self.engine.dispose()


def _alembic_config(versions: Path) -> Config:
    config = Config()
    config.set_main_option("path_separator", "newline")
    for option, folder in [
        ("script_location", Path(__file__).parent / "alembic_env"),
        ("version_locations", versions),
    ]:
        config.set_main_option(option, str(folder).replace("%", "%%"))
    return config


def last_step(session: Session, step: Callable[[Session, list[T]], None]) -> list[T]:
    """The items that `Database.write` will hand to `step`, all at once, just before the commit."""
    items: list[T] = session.info.setdefault(_LAST_STEPS, {}).setdefault(step, [])
    return items


def lock(session: Session, *keys: str) -> None:
    """Make writers with the same key take turns, until the transaction ends."""
    _lock(session.connection(), *keys)


def _lock(connection: Connection, *keys: str) -> None:
    # On SQLite a write transaction already excludes every other.
    if connection.dialect.name == "postgresql":
        # In one order, so that two writers never each hold what the other waits for.
        connection.exec_driver_sql(_LOCK, (sorted(zlib.crc32(key.encode()) for key in keys),))


def _engine(text: str, connections: int) -> Engine:
    url = make_url(text)
    # An error's text reaches the log, and a statement's values may be secret or personal.
    usual = {"pool_size": connections, "pool_timeout": 10, "hide_parameters": True}
    if url.get_backend_name() in ("postgres", "postgresql"):
        engine = create_engine(
            url.set(drivername="postgresql+psycopg"), connect_args=_POSTGRESQL, **usual
        )
        event.listen(engine, "checkout", _refuse_if_hung_up)
        event.listen(engine, "do_execute", _fetch_binary_if_asked)
        return engine
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise ArgumentError("只支持 sqlite:///文件 和 postgresql://…")
    Path(str(url.database)).parent.mkdir(parents=True, exist_ok=True)
    engine = create_engine(url, connect_args={"timeout": 60}, **usual)
    event.listen(engine, "connect", _configure_sqlite)
    event.listen(engine, "begin", _begin_sqlite)
    return engine


def _refuse_if_hung_up(connection: Any, _record: object, _proxy: object) -> None:
    """An idle connection has something to read only if it has ended. The pool then replaces it."""
    with _ONE_OFF_SELECTOR() as waiting:
        waiting.register(connection.fileno(), selectors.EVENT_READ)
        if waiting.select(0):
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

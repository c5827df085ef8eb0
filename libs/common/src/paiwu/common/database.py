"""A service's database: SQLite or PostgreSQL by URL, with its migrations and transactions."""

import logging
import threading
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, event
from sqlmodel import Session

from paiwu.common.admission import held_connections, passing
from paiwu.common.database_errors import is_lost_race, outage_in
from paiwu.common.database_health import DatabaseHealth
from paiwu.common.engines import engine_for
from paiwu.common.errors import Code, RefusedError
from paiwu.common.gates import Gate

logger = logging.getLogger(__name__)
T = TypeVar("T")
_WRITE_ATTEMPTS = 3
_LOCK = "SELECT pg_advisory_xact_lock(key) FROM unnest(%s::bigint[]) AS key"
_LAST_STEPS = "last steps"
_alembic_is_global = threading.Lock()


class Database:
    def __init__(self, url: str, connections: int = 4, service: str = "paiwu") -> None:
        self.engine = engine_for(url, connections)
        self._service = service
        self._writer = self.engine.execution_options(writing=True)
        self.health = DatabaseHealth(service, self.engine, self._writer)
        is_postgresql = self.engine.dialect.name == "postgresql"
        # One connection is left to readers, since commits hang while a standby is missing.
        self._writers = Gate(max(connections - 1, 1) if is_postgresql else 1)
        event.listen(self.engine, "checkout", lambda _, record, __: held_connections().add(record))
        event.listen(self.engine, "checkin", lambda _, record: held_connections().discard(record))
        if is_postgresql:
            event.listen(self._writer, "begin", lambda own: own.exec_driver_sql("BEGIN"))

    @contextmanager
    def read(self, *, streaming: bool = False) -> Iterator[Session]:
        """Streaming is for `yield_per`, whose cursor needs a transaction on PostgreSQL."""
        needs_transaction = streaming and self.engine.dialect.name == "postgresql"
        with Session(self._writer if needs_transaction else self.engine) as session:
            yield session

    def write(self, work: Callable[[Session], T]) -> T:
        """Run `work` in one transaction.

        A writer that loses a race runs again, and then sees the winner's row.
        """
        for _ in range(_WRITE_ATTEMPTS):
            try:
                with passing(self._writers, "database"):
                    return self._in_transaction(work)
            except Exception as error:
                if is_lost_race(error):
                    continue
                if outage := outage_in(error):
                    logger.warning("a write failed: %s", str(error).partition("\n")[0])
                    self.health.note_failed_write(outage)
                    raise outage.refusal(self._service) from error
                raise
        raise RefusedError(Code.ABORTED, "CONCURRENT_CHANGE", "同时有其他修改在进行，请重试")

    def _in_transaction(self, work: Callable[[Session], T]) -> T:
        with Session(self._writer, expire_on_commit=False) as session, session.begin():
            result = work(session)
            session.flush()
            for step, items in session.info.get(_LAST_STEPS, {}).items():
                step(session, items)
            return result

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

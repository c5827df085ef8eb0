"""Whether a database can be read and written now."""

import logging
import os
import secrets
import threading
import time
from concurrent.futures import Future

import sqlalchemy as sa
from prometheus_client import Gauge
from sqlalchemy.exc import SQLAlchemyError

from paiwu.common.database_errors import Outage, outage_in
from paiwu.common.engines import Renewal

logger = logging.getLogger(__name__)
_FAULT = Gauge("paiwu_database_fault", "1 while the fault lasts", ["process", "reason"])
# A small write may fit on a full disk, so its success is no sign of room.
_QUIET_SECONDS, _TRIAL_BYTES = 3, 2**20
_PROBE_SECONDS = 4  # The manifests' probes wait for five.


class DatabaseHealth:
    def __init__(self, service: str, engine: sa.Engine, writer: sa.Engine) -> None:
        self._service, self._engine, self._writer = service, engine, writer
        self._renewal = Renewal(engine)
        self._failed_write: tuple[Outage, float] | None = None
        self._shown: Outage | None = None
        self._trying = threading.Lock()
        for reason in Outage:
            _FAULT.labels(service, reason.name)

    def note_failed_write(self, outage: Outage) -> None:
        if outage is Outage.DATABASE_READ_ONLY:
            self._renewal.ask()
        if outage is not Outage.DATABASE_UNAVAILABLE:
            self._failed_write = outage, time.monotonic()
            self._show(outage)

    def outage(self) -> Outage | None:
        """Asked in a thread, since a frozen server neither answers nor hangs up."""
        answer: Future[Outage | None] = Future()
        threading.Thread(target=self._probe, args=(answer,), name="probe", daemon=True).start()
        try:
            outage = answer.result(_PROBE_SECONDS)
        except TimeoutError:
            outage = Outage.DATABASE_UNAVAILABLE
        self._show(outage)
        return outage

    def _probe(self, answer: Future[Outage | None]) -> None:
        answer.set_result(self._asked() or self._lasting_write_failure())

    def _asked(self) -> Outage | None:
        is_postgresql = self._engine.dialect.name == "postgresql"
        question = "SHOW transaction_read_only" if is_postgresql else "SELECT 'off'"
        try:
            with self._engine.connect() as connection:
                is_read_only = connection.exec_driver_sql(question).scalar() == "on"
        except SQLAlchemyError:
            return Outage.DATABASE_UNAVAILABLE
        if is_read_only:
            self._renewal.ask()
            return Outage.DATABASE_READ_ONLY
        if is_postgresql and self._failed_write and self._failed_write[0] is not Outage.DISK_FULL:
            self._failed_write = None
        return None

    def _lasting_write_failure(self) -> Outage | None:
        if not self._trying.acquire(timeout=_PROBE_SECONDS):
            return Outage.DATABASE_UNAVAILABLE
        try:
            if self._failed_write and time.monotonic() > self._failed_write[1] + _QUIET_SECONDS:
                self._failed_write = None
                self._try_a_write()
            return self._failed_write[0] if self._failed_write else None
        finally:
            self._trying.release()

    def _try_a_write(self) -> None:
        """An unready replica gets no calls, so it must find out for itself that there is room."""
        name = f"{self._service}_trial_{secrets.token_hex(8)}"
        table = sa.Table(name, sa.MetaData(), sa.Column("filler", sa.LargeBinary))
        try:
            with self._writer.begin() as connection:
                table.create(connection)
                connection.execute(table.insert(), {"filler": os.urandom(_TRIAL_BYTES)})
                table.drop(connection)
        except SQLAlchemyError as error:
            if outage := outage_in(error):
                self.note_failed_write(outage)

    def _show(self, outage: Outage | None) -> None:
        if outage is not self._shown:
            self._shown = outage
            logger.warning("the database of %s: %s", self._service, outage.name if outage else "OK")
            for reason in Outage:
                _FAULT.labels(self._service, reason.name).set(reason is outage)

"""Whose fault a database error is, by its SQLSTATE (PostgreSQL's manual, appendix A)."""

import sqlite3
from enum import Enum

import psycopg
from sqlalchemy import exc as sql_errors

from paiwu.common.errors import Code, RefusedError


class OutageError(RefusedError):
    """The database failed, and the same request may succeed later."""


class Outage(Enum):
    DATABASE_UNAVAILABLE = "暂时不可用"
    DATABASE_READ_ONLY = "暂时只读，可能正在主备切换；未保存任何内容，请稍后重试"
    DISK_FULL = "所在的磁盘已满，未保存任何内容；查询不受影响"

    def refusal(self, service: str) -> OutageError:
        return OutageError(Code.UNAVAILABLE, self.name, f"{service} 服务的数据库{self.value}")


# A whole code prevails over its class, which is its first two characters.
_OUTAGES = {
    "08": Outage.DATABASE_UNAVAILABLE,  # connection exception
    "25006": Outage.DATABASE_READ_ONLY,  # read-only SQL transaction
    "25P03": Outage.DATABASE_UNAVAILABLE,  # idle-in-transaction session timeout
    "25P04": Outage.DATABASE_UNAVAILABLE,  # transaction timeout
    "28": Outage.DATABASE_UNAVAILABLE,  # invalid authorization specification
    "3D": Outage.DATABASE_UNAVAILABLE,  # invalid catalog name
    "40": Outage.DATABASE_UNAVAILABLE,  # transaction rollback
    "42501": Outage.DATABASE_UNAVAILABLE,  # insufficient privilege
    "53": Outage.DATABASE_UNAVAILABLE,  # insufficient resources
    "53100": Outage.DISK_FULL,
    "55": Outage.DATABASE_UNAVAILABLE,  # object not in prerequisite state, lock not available
    "57": Outage.DATABASE_UNAVAILABLE,  # operator intervention: cancelled, shut down, starting
    "58": Outage.DATABASE_UNAVAILABLE,  # system error
    "72": Outage.DATABASE_UNAVAILABLE,  # snapshot failure
    "F0": Outage.DATABASE_UNAVAILABLE,  # configuration file error
    "XX": Outage.DATABASE_UNAVAILABLE,  # internal error, corrupted data
}
# Unique violation, serialization failure, deadlock.
_LOST_RACES = ("23505", "40001", "40P01")
# Data exception, integrity constraint violation, program limit exceeded, raised by a trigger.
_BAD_VALUES = ("22", "23", "54", "P0001")
# SQLite's result codes, extended or primary, as the SQLSTATE that means the same.
_SQLITE = {
    sqlite3.SQLITE_CONSTRAINT_PRIMARYKEY: "23505",
    sqlite3.SQLITE_CONSTRAINT_UNIQUE: "23505",
    sqlite3.SQLITE_CONSTRAINT: "23000",
    sqlite3.SQLITE_TOOBIG: "54000",
    sqlite3.SQLITE_MISMATCH: "22000",
    sqlite3.SQLITE_READONLY: "25006",
    sqlite3.SQLITE_FULL: "53100",
    sqlite3.SQLITE_IOERR_SHMSIZE: "53100",
    sqlite3.SQLITE_NOMEM: "53200",
    sqlite3.SQLITE_BUSY: "55P03",
    sqlite3.SQLITE_LOCKED: "55P03",
    sqlite3.SQLITE_PROTOCOL: "55P03",
    sqlite3.SQLITE_IOERR: "58030",
    sqlite3.SQLITE_CANTOPEN: "58P01",
    sqlite3.SQLITE_CORRUPT: "XX001",
    sqlite3.SQLITE_NOTADB: "XX001",
}
_CONNECTION_FAILURE = "08006"


def outage_in(error: BaseException) -> Outage | None:
    state = _sqlstate(error)
    return _OUTAGES.get(state) or _OUTAGES.get(state[:2])


def is_lost_race(error: BaseException) -> bool:
    """Run again, the transaction sees what the winner wrote."""
    return _sqlstate(error) in _LOST_RACES


def is_bad_value(error: BaseException) -> bool:
    """The database works, and will never take what it was given."""
    return _sqlstate(error).startswith(_BAD_VALUES) and not is_lost_race(error)


def _sqlstate(error: BaseException | None) -> str:
    """Empty if no database is to blame. SQLAlchemy and procrastinate wrap the driver's error."""
    if error is None or isinstance(error, RefusedError):
        return ""
    if isinstance(error, psycopg.Error) and error.sqlstate:
        return error.sqlstate
    if isinstance(error, psycopg.OperationalError | sql_errors.TimeoutError):
        return _CONNECTION_FAILURE
    if isinstance(error, psycopg.DataError):
        return "22000"
    if code := getattr(error, "sqlite_errorcode", 0):
        return _SQLITE.get(code) or _SQLITE.get(code & 0xFF, "")
    return _sqlstate(error.__cause__)

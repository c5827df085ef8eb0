"""A group of live frames joins the log in one transaction. Their values are read when folded."""

import logging
import time
from collections import Counter
from functools import partial
from typing import Any, NamedTuple

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import ARRAY
from sqlmodel import Session, col

from paiwu.accounting.devices import passwords, refusals
from paiwu.accounting.devices.archive import archive
from paiwu.accounting.devices.checking import is_field
from paiwu.accounting.devices.refusals import Refused
from paiwu.accounting.devices.tables import DeviceRow, FrameRow
from paiwu.api.accounting.v1.device_service_pb2 import (
    AcceptFramesRequest,
    AcceptFramesResponse,
    Device,
    LoggerFrame,
)
from paiwu.common.database import Database
from paiwu.common.database_errors import is_bad_value
from paiwu.common.errors import BadValueError, argument
from paiwu.common.requests import unpack
from paiwu.common.tables import in_scope
from paiwu.intake.hj212.encryption import parse_key
from paiwu.intake.hj212.framing import MAX_SEGMENT_BYTES, Fault, Frame
from paiwu.intake.hj212.packets import DATA_COMMANDS, UPLOADS, content_of, data_time

logger = logging.getLogger(__name__)
MAX_FRAMES = 5000
_CLOCK_SLACK_SECONDS = 3600
_COLUMNS = {
    "number": "varchar", "serial": "integer", "enterprise": "varchar", "region": "varchar",
    "received": "bigint", "command": "integer", "edition": "integer", "content": "bytea",
}  # fmt: skip
_TABLE = f"{FrameRow.__tablename__} ({', '.join(_COLUMNS)})"
_INSERT_ROW = f"INSERT INTO {_TABLE} VALUES ({', '.join('?' * len(_COLUMNS))})"
_COPY = f"COPY {_TABLE} FROM STDIN (FORMAT BINARY)"


class _Known(NamedTuple):
    owner: tuple[str, int, str, str]  # number, serial, enterprise and region
    password_hash: str
    modbus_crc: bool
    key: bytes | None


_Row = tuple[int, LoggerFrame, _Known]  # with its place in the request


def accept(database: Database, request: AcceptFramesRequest) -> AcceptFramesResponse:
    frames = list(request.frames)
    _check_sizes(frames)
    mns = [mn for mn in {frame.mn for frame in frames} if is_field(mn)]
    known = _known(database, mns, {frame.mn for frame in frames if frame.encrypted_segment})
    latest = int(time.time()) + _CLOCK_SLACK_SECONDS
    response, rows, refused = AcceptFramesResponse(), [], Counter[Refused]()
    for index, frame in enumerate(frames):
        if (device := known.get(frame.mn)) is None:
            response.refusals[index] = refusals.UNKNOWN_DEVICE
            refused[Refused(refusals.UNKNOWN_DEVICE, frame.mn if is_field(frame.mn) else "")] += 1
        elif reason := _refusal_or_failure(frame, device, latest):
            response.refusals[index] = reason
            refused[Refused(reason, frame.mn, *device.owner)] += 1
        elif frame.command in UPLOADS:
            rows.append((index, frame, device))

    response.modbus_crc_frames.extend(
        n for n, frame in enumerate(frames) if frame.modbus_crc and frame.encrypted_segment
    )
    for index in _store(database, rows, refused):
        response.refusals[index] = refusals.NOT_STORED
    return response


def _store(database: Database, rows: list[_Row], refused: Counter[Refused]) -> list[int]:
    """Returns the frames that the database will not take. Halving the group finds them."""

    def work(session: Session) -> None:
        received = time.time_ns()  # a key, so taken anew after a clash
        if rows:
            values = [(*d.owner, received + n, f.command, f.edition, f.content) for n, f, d in rows]
            _append(session.connection(), values)
        if refused:
            refusals.count_refusals(session, refused, received)

    try:
        database.write(work)
    except Exception as error:
        if not (rows and is_bad_value(error)):
            raise
        if len(rows) == 1 and not refused:
            logger.exception("a frame of %s was not stored", rows[0][1].mn)
            database.write(partial(_set_aside, *rows[0][1:]))
            return [rows[0][0]]
        half = len(rows) // 2
        return _store(database, rows[:half], refused) + _store(database, rows[half:], Counter())
    return []


def _set_aside(frame: LoggerFrame, device: _Known, session: Session) -> None:
    """It is counted as refused, and archived so that it can be read again."""
    received, counts = (
        time.time_ns(),
        Counter([Refused(refusals.NOT_STORED, frame.mn, *device.owner)]),
    )
    refusals.count_refusals(session, counts, received)
    kept = LoggerFrame(command=frame.command, edition=frame.edition, content=frame.content)
    archive(session, session.get_one(DeviceRow, device.owner[:2]), [(received, kept)])


def _check_sizes(frames: list[LoggerFrame]) -> None:
    longest = max(
        (len(frame.content) + len(frame.encrypted_segment) for frame in frames), default=0
    )
    with argument("frames"):
        if len(frames) > MAX_FRAMES or longest > MAX_SEGMENT_BYTES:
            most = f"最多 {MAX_FRAMES} 帧，每帧最长 {MAX_SEGMENT_BYTES} 字节"
            raise BadValueError("TOO_LARGE", most)


def _refusal_or_failure(frame: LoggerFrame, device: _Known, latest: int) -> str:
    """One frame that cannot be looked at must not hold up its group."""
    try:
        return _refusal(frame, device, latest)
    except MemoryError:
        raise
    except Exception:
        logger.exception("a frame of %s could not be checked", frame.mn)
        return refusals.NOT_STORED


def _refusal(frame: LoggerFrame, device: _Known, latest: int) -> str:
    if not (is_field(frame.password) and passwords.matches(frame.password, device.password_hash)):
        return refusals.WRONG_PASSWORD
    if frame.encrypted_segment and (fault := _decrypt(frame, device.key)):
        return fault.value
    if frame.modbus_crc and not device.modbus_crc:
        return refusals.MODBUS_CRC
    if frame.command not in DATA_COMMANDS:
        return ""
    if (moment := data_time(frame.content)) is None:
        return refusals.BAD_DATA_TIME
    return refusals.FUTURE_DATA_TIME if moment > latest else ""


def _decrypt(frame: LoggerFrame, key: bytes | None) -> Fault | None:
    """Fills in the content. It is stored as plain text, so that a change of key loses nothing."""
    plain = Frame(frame.encrypted_segment, frame.crc, Fault.ENCRYPTED).opened(key)
    frame.content, frame.modbus_crc = content_of(plain.segment), plain.modbus
    return plain.fault


def _known(database: Database, mns: list[str], encrypting: set[str]) -> dict[str, _Known]:
    """Asked afresh for each group, so that a change holds at once on every replica."""
    mn, table = col(DeviceRow.mn), sa.inspect(DeviceRow).columns
    names: tuple[str, ...] = (
        "mn",
        "password_hash",
        "modbus_crc",
        "number",
        "serial",
        "enterprise",
        "region",
    )
    names += ("body",) if encrypting else ()
    with database.engine.connect() as connection:
        if connection.dialect.name == "postgresql":
            among = mn == sa.any_(sa.bindparam("mns", mns, ARRAY(sa.String)))
        else:
            among = mn.in_(mns)
        query = sa.select(*(table[name] for name in names)).where(among, in_scope(DeviceRow))
        rows = connection.execute(query).all()
    keys = {row[0]: _key(row.body) for row in rows if row[0] in encrypting}
    return {row[0]: _Known(row[3:7], row[1], row[2], keys.get(row[0])) for row in rows}


def _key(body: bytes) -> bytes | None:
    text = unpack(Device, body).sm4_key
    return parse_key(text) if text else None


def _append(connection: sa.Connection, rows: list[tuple[Any, ...]]) -> None:
    """By each driver's bulk path: the ORM would cost more than all else that a frame needs."""
    if connection.dialect.name != "postgresql":
        connection.exec_driver_sql(_INSERT_ROW, rows)
        return
    driver: Any = connection.connection.driver_connection
    with driver.cursor() as cursor, cursor.copy(_COPY) as copy:
        copy.set_types(list(_COLUMNS.values()))
        for row in rows:
            copy.write_row(row)

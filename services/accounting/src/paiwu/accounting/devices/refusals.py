"""Refused frames, counted by device and reason."""

import hashlib
from collections import Counter
from typing import NamedTuple

from sqlmodel import Session, col, func, select

from paiwu.accounting.devices.tables import RefusalRow
from paiwu.api.accounting.v1.device_service_pb2 import FrameRefusal
from paiwu.common.database import lock
from paiwu.intake.hj212.framing import Fault

UNKNOWN_DEVICE = "UNKNOWN_DEVICE"
WRONG_PASSWORD = "WRONG_PASSWORD"
MODBUS_CRC = "MODBUS_CRC_NOT_REGISTERED"
BAD_DATA_TIME = "BAD_DATA_TIME"
FUTURE_DATA_TIME = "FUTURE_DATA_TIME"
NOT_STORED = "NOT_STORED"
_DESCRIPTIONS = {
    UNKNOWN_DEVICE: "这个 MN 没有登记到任何排放口",
    WRONG_PASSWORD: "报文中的 PW 与登记的密码不同",
    Fault.ENCRYPTED: "报文经过 SM4 加密，而设备没有登记密钥；请登记 sm4_key",
    Fault.WRONG_KEY: "报文用登记的 SM4 密钥解不开；请核对 sm4_key",
    Fault.CRC_MISMATCH: "报文解密之后 CRC 校验不符；请检查线路，CRC 应按明文计算",
    MODBUS_CRC: "报文用的是 Modbus 的 CRC；设备确实如此时，请登记 modbus_crc",
    BAD_DATA_TIME: "DataTime 缺失或不是有效的时刻",
    FUTURE_DATA_TIME: "DataTime 比现在晚一小时以上，请校准设备的时钟",
    NOT_STORED: "报文本身使系统出错，未计入监测数据；请联系系统的维护者查看日志",
}
MAX_UNKNOWN_DEVICES = 10_000


class Refused(NamedTuple):
    reason: str
    mn: str
    number: str = ""
    serial: int = 0
    enterprise: str = ""
    region: str = ""

    @property
    def key(self) -> str:
        return hashlib.sha256(repr(self[:4]).encode()).hexdigest()


def count_refusals(session: Session, counts: Counter[Refused], received: int) -> None:
    lock(session, "frame refusals")
    nameless = Refused(UNKNOWN_DEVICE, "")
    keys = [refused.key for refused in (*counts, nameless)]
    found = session.exec(select(RefusalRow).where(col(RefusalRow.key).in_(keys)))
    rows = {row.key: row for row in found}
    room = _room(session) if any(refused.key not in rows for refused in counts) else 0
    for refused, count in counts.items():
        if refused.key not in rows and not refused.number:
            refused, room = (refused if room > 0 else nameless), room - 1
        if (row := rows.get(refused.key)) is None:
            row = RefusalRow(key=refused.key, frame_count=0, last_received=0, **refused._asdict())
            session.add(rows.setdefault(refused.key, row))
        row.frame_count += count
        row.last_received = received


def _room(session: Session) -> int:
    """Anyone can make up an MN, so only so many are counted by name."""
    unknown = select(func.count()).select_from(RefusalRow).where(col(RefusalRow.number) == "")
    return MAX_UNKNOWN_DEVICES - session.exec(unknown).one()


def shown(row: RefusalRow) -> FrameRefusal:
    refusal = FrameRefusal(
        mn=row.mn,
        reason=row.reason,
        description=_DESCRIPTIONS[row.reason],
        frame_count=row.frame_count,
    )
    refusal.last_time.FromNanoseconds(row.last_received)
    return refusal

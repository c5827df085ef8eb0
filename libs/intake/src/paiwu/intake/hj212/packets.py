"""A frame's segment: its header, and the content between CP=&& and &&."""

import re
import struct
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache

from paiwu.common.periods import YEARS, unix_seconds

EDITIONS = (2005, 2017, 2025)  # by the version bits of Flag
REAL_TIME, MINUTES, HOURS, DAYS = 2011, 2051, 2061, 2031
DATA_COMMANDS = frozenset((REAL_TIME, MINUTES, HOURS, DAYS))
UPLOADS = range(2000, 4000)  # also facilities' states, restarts and instruments' logs
_MAX_HEADER_BYTES = 512
_FIELD = re.compile(r"\b([A-Za-z]+)=([^;]*)")
_KNOWN_FIELDS = frozenset(("QN", "ST", "CN", "PW", "MN", "FLAG", "PNUM", "PNO", "RF"))
_CODE_OF_2017 = re.compile(rb"[aw]\d{5}-")
_DATA_TIME = re.compile(rb"DataTime=(\d{14})(\d{3})?(?!\d)", re.IGNORECASE)


@dataclass(slots=True)
class Packet:
    command: int
    edition: int
    content: bytes
    system: str = ""  # ST
    device: str = ""  # MN
    password: str = field(default="", repr=False)
    exchange: str = ""  # QN
    wants_reply: bool = False
    part: int = 0  # PNO; 0 in a packet that is not split
    parts: int = 0
    unknown_fields: tuple[str, ...] = ()  # the names of those in the header

    @property
    def is_upload(self) -> bool:
        return self.command in UPLOADS


def parse_packet(segment: bytes) -> Packet | None:
    """None without a command or CP. Every other field may be absent, in any order and case."""
    header, opening, _ = segment.partition(b"CP=&&")
    if not opening or len(header) > _MAX_HEADER_BYTES:
        return None
    fields = {k.upper(): v.strip() for k, v in _FIELD.findall(header.decode(errors="replace"))}
    if not (command := _number(fields.get("CN", ""))):
        return None
    content, flag = content_of(segment), _number(fields.get("FLAG", ""))
    if "FLAG" in fields:
        edition = EDITIONS[min(flag >> 2, len(EDITIONS) - 1)]
    else:
        edition = 2017 if _CODE_OF_2017.search(content) else 2005
    get = fields.get
    packet = Packet(
        command, edition, content, get("ST", ""), get("MN", ""), get("PW", ""), get("QN", "")
    )
    packet.wants_reply = bool(flag & 1)
    if "PNO" in fields:
        packet.part, packet.parts = _number(fields["PNO"]), _number(get("PNUM", ""))
    if not _KNOWN_FIELDS.issuperset(fields):
        packet.unknown_fields = tuple(name for name in fields if name not in _KNOWN_FIELDS)
    return packet


def content_of(segment: bytes) -> bytes:
    return segment.partition(b"CP=&&")[2][:-2]


def _number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def data_time(content: bytes) -> int | None:
    """Unix time, s. Loggers keep Beijing time."""
    found = _DATA_TIME.search(content)
    return _moment(found[1]) if found else None


def has_milliseconds(content: bytes) -> bool:
    found = _DATA_TIME.search(content)
    return bool(found and found[2])


@lru_cache(maxsize=4096)
def _moment(digits: bytes) -> int | None:
    year, month, day, hour, minute, second = map(int, struct.unpack("4s2s2s2s2s2s", digits))
    try:
        moment = datetime(year, month, day, hour, minute, second)
    except ValueError:
        return None
    return unix_seconds(moment) if moment.year in YEARS else None

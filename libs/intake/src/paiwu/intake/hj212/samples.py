"""A logger's data packets sorted by factor and time, with split packets joined and repeats gone."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from paiwu.common.errors import quoted
from paiwu.common.periods import from_unix
from paiwu.intake.hj212.content import Content, number, parse_content
from paiwu.intake.hj212.notices import Notices
from paiwu.intake.hj212.packets import DATA_COMMANDS, REAL_TIME, Packet, data_time, has_milliseconds
from paiwu.intake.receipt import listed

_GAS_SYSTEMS = ("31", "22", "27", "39")
_SURELY_WATER = ("b01", "w00000", "011")


class Sample(NamedTuple):
    """One factor at one time."""

    texts: dict[str, str]
    row: int
    edition: int
    in_gas_frame: bool


Samples = dict[str, dict[int, Sample]]  # by code, then Unix time


def collect(packets: Iterable[tuple[int, Packet]], receipt: Notices) -> dict[int, Samples]:
    """By command. Each packet comes with its row, for messages."""
    collected: dict[int, Samples] = defaultdict(lambda: defaultdict(dict))
    for row, packet in packets:
        if packet.command not in DATA_COMMANDS:
            receipt.note("NOT_READINGS", f"命令 {packet.command} 不是监测数据，未读取", row)
        elif (time := data_time(packet.content)) is not None:
            _add(
                collected[packet.command], _start(time, row, packet, receipt), row, packet, receipt
            )
        elif not packet.content or packet.content.startswith(b"BeginTime="):
            receipt.note("NOT_READINGS", "这是索取数据的请求，不是监测数据，未读取", row)
        else:
            receipt.warn("BAD_DATA_TIME", "DataTime 缺失或不是有效的时刻，这一帧未读取", row)
    return collected


def _start(time: int, row: int, packet: Packet, receipt: Notices) -> int:
    if has_milliseconds(packet.content):
        receipt.note("MILLISECONDS_DROPPED", "DataTime 有 17 位，末三位的毫秒已舍去", row)
    # Some loggers label a period with the second at which they closed the one before.
    if packet.command != REAL_TIME and time % 60:
        receipt.note("SECONDS_DROPPED", "时段的 DataTime 不在整分，秒数已舍去", row)
        return time - time % 60
    return time


def _add(samples: Samples, time: int, row: int, packet: Packet, receipt: Notices) -> None:
    content = parse_content(packet.content)
    _tell_oddities(content, row, receipt)
    gas = packet.system in _GAS_SYSTEMS and content.factors.keys().isdisjoint(_SURELY_WATER)
    for code, texts in content.factors.items():
        first = samples[code].setdefault(time, Sample(texts, row, packet.edition, gas))
        if first.texts is texts:
            continue
        if any(_differ(first.texts[key], texts[key]) for key in first.texts.keys() & texts):
            description = f"{quoted(code)}在 {from_unix(time)} 有不同的数值或标记，取先收到的"
            receipt.warn("CONFLICTING_VALUES", description, row)
        else:
            first.texts.update(texts)


def _tell_oddities(content: Content, row: int, receipt: Notices) -> None:
    if content.repeated:
        description = f"{listed(content.repeated)}在一帧中有不同的数值，取第一个"
        receipt.warn("KEY_REPEATED", description, row)
    if content.unread:
        receipt.warn("FIELD_UNREAD", f"{listed(content.unread)}含义不明，未采用；请核对", row)
    if content.second_time:
        description = f"一帧中又有{quoted(content.second_time)}，其后的数值未读取；请分帧发送"
        receipt.warn("SECOND_DATA_TIME", description, row)
    for flag, codes in content.bare_flags:
        taken = f"算作{listed(codes)}的标记" if codes else "各因子另有标记，未采用"
        tell = receipt.note if flag.upper() == "N" else receipt.warn
        description = f"{quoted(f'Flag={flag}')}没有写明因子，{taken}；应写作 因子编码-Flag"
        tell("FLAG_WITHOUT_FACTOR", description, row)


def _differ(first: str, second: str) -> bool:
    return first != second and number(first) != number(second)

"""The frames in a log's text, each with its line, and what the text around them says."""

import re
from collections.abc import Iterator
from functools import lru_cache

from paiwu.common.errors import quoted
from paiwu.intake.hj212.framing import Frame, locate
from paiwu.intake.hj212.notices import Notices
from paiwu.intake.hj212.packets import content_of

# A whole frame as a terminal shows it: 23 23 30 31 32 34 51 4E …
HEX_DUMP = re.compile(rb"23 ?23(?: ?3\d){4}(?: ?[4-7][0-9A-Fa-f]){2} ?3[Dd](?: ?[0-9A-Fa-f]{2})++")
_FRAME_WAS_HERE = b"\0"
_DIGITS_ALIKE = bytes.maketrans(b"0123456789", b"3" * 10)  # as in m3
_RETURN, _NEWLINE = b"\r\n"  # as numbers, which are found much sooner
_LONGEST_KEPT = 200
_UNFRAMED_DATA = re.compile(rb"CP=&&(DataTime=[^&]*)")
# Only the phrase is quoted, since the rest of a line may hold a password or a key.
_DOUBT = re.compile(
    r"[一-鿿]{0,12}(?:校准|标定|质控|标样|维护|检修|故障|停[运产炉机]|调试|测试|模拟|作废|无效"
    r"|进[口水])[一-鿿]{0,12}|(?:单位|\bunits?)[ :：=为是]*[a-zμ]+[3³]?/[a-z]+[3³]?"
    r"|calibrat[a-z]*|maintenance|simulat[a-z]*|test data|\binlet\b",
    re.IGNORECASE,
)


def frames_in(text: bytes, first_row: int, receipt: Notices) -> Iterator[tuple[int, Frame]]:
    """Ciphertext may hold line ends, so the frames are found first and the lines after."""
    around, segments, row, done = [], [], first_row, 0
    for start, end, frame in locate(text):
        before, spanned = text[done:start], line_ends(text[start:end])
        row += line_ends(before)
        yield row, frame
        segments.append(frame.segment)
        around += [before, (_FRAME_WAS_HERE + b"\n") * spanned, _FRAME_WAS_HERE]
        row, done = row + spanned, end
    rest = b"".join([*around, text[done:]])
    contents = set(map(content_of, segments)) if _UNFRAMED_DATA.search(rest) else set()
    for row, line in enumerate(rest.splitlines(), first_row):
        if line != _FRAME_WAS_HERE and line.strip():
            for frame in _read_line(line, row, contents, receipt):
                yield row, frame


def _read_line(line: bytes, row: int, contents: set[bytes], receipt: Notices) -> list[Frame]:
    """`contents` are those of the frames, which a log may print again without their heads."""
    frames = []
    for dump in HEX_DUMP.findall(line):
        frames += [frame for _, _, frame in locate(bytes.fromhex(dump.decode()))]
    if (data := _UNFRAMED_DATA.search(line)) and data[1] not in contents:
        description = f"{quoted(decoded(data[1]), 60)}前面没有 ## 和四位长度，无法校验，未读取"
        receipt.warn("FRAME_HEAD_MISSING", f"{description}；请提交完整的报文", row)
    elif not frames and _FRAME_WAS_HERE not in line:
        receipt.note("LINE_IGNORED", "不是 HJ 212 报文，未读取", row)
    if len(line) > _LONGEST_KEPT or _may_raise_doubt(line.translate(_DIGITS_ALIKE)):
        tell_doubt(decoded(line), row, receipt)
    return frames


@lru_cache(maxsize=256)
def _may_raise_doubt(shape: bytes) -> bool:
    """Most lines of a log differ only in their digits."""
    return bool(_DOUBT.search(decoded(shape)))


def tell_doubt(text: str, row: int, receipt: Notices) -> None:
    if doubt := _DOUBT.search(text):
        remedy = "数值仍按报文读取；若它关系到数据，请删去有关的报文，或给出列映射"
        receipt.warn("LOG_REMARK", f"报文之外写有{quoted(doubt[0])}，{remedy}", row)


def line_ends(text: bytes) -> int:
    if _RETURN not in text:
        return text.count(_NEWLINE) if _NEWLINE in text else 0
    return text.count(_NEWLINE) + text.count(_RETURN) - text.count(b"\r\n")


def decoded(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("gb18030", errors="replace")

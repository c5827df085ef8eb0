"""Tell a log of frames from a table, even one that quotes a frame."""

import codecs
import re

from paiwu.intake.hj212.log_text import HEX_DUMP, decoded
from paiwu.rulebooks.library import built_in

_HEAD_BYTES = 64 * 1024
_HEAD_LINES = 50
_FRAME = re.compile(rb"##\d{4}[A-Za-z]{2}[^\r\n]{0,512}?CP=&&")
_DELIMITER = re.compile(r'"?[,;|\t\x1f][ "]*')
_NOT_IN_A_HEADING = re.compile(r"\d:\d\d|\d{4}[-/年]\d|=")
_TIME = re.compile(r"时间|时刻|日期|月份|序号|time|date", re.IGNORECASE)
_VALUES = re.compile(r"浓度|流量|数值|[监检]测(值|结果)|实测|情形|污染物|mg/|[aw]\d{5}")
_FRAMES = re.compile(r"报文|数据包|原始|frame|packet|raw|message", re.IGNORECASE)
_DECIMAL = re.compile(r"-?\d+\.\d+")


def as_sent(content: bytes) -> bytes:
    """Length and CRC are of the bytes sent, so only UTF-16, which no logger sends, is decoded."""
    # Looking for one byte takes no time to speak of, and few tables hold this one.
    could_be_a_log = b"&" in content
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) and could_be_a_log:
        return content.decode("utf-16", errors="replace").encode()
    return content


def is_log_text(text: bytes) -> bool:
    has_frames = (b"&" in text and _FRAME.search(text)) or HEX_DUMP.search(text, 0, _HEAD_BYTES)
    if not has_frames:
        return False
    return not _is_a_table(text[:_HEAD_BYTES].rstrip(b"\0").splitlines()[:_HEAD_LINES])


def _is_a_table(head: list[bytes]) -> bool:
    """It has columns of times and of values, and no column of frames that most rows fill."""
    lines = [decoded(line) for line in head if not _FRAME.search(line) and line.strip()]
    headings = [
        cell
        for line in lines
        if not _NOT_IN_A_HEADING.search(line)
        and len(cells := _DELIMITER.split(line.strip('\ufeff" '))) > 1
        for cell in cells
    ]
    if not any(map(_TIME.search, headings)):
        return False
    names_values = any(map(_names_values, headings))
    if any(map(_FRAMES.search, headings)):
        return names_values and 2 * len(lines) > len(head)
    figures = sum(any(map(_DECIMAL.fullmatch, _DELIMITER.split(line))) for line in lines)
    return names_values or 2 * figures >= len(lines)


def _names_values(heading: str) -> bool:
    vocabulary, name = built_in().vocabulary, re.split(r"[(（]", heading)[0].strip()
    glossaries = (vocabulary.pollutants, vocabulary.gauges, vocabulary.items)
    return bool(_VALUES.search(heading)) or any(glossary.find(name) for glossary in glossaries)

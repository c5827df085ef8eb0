"""The values in a packet's content: code-Suffix=value, between semicolons and commas."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache

from paiwu.intake.cells import marks

_LOG_TEXT = re.compile(r"//.*?//", re.DOTALL)
_WIDE_SEPARATORS = str.maketrans(";,", "；，")
# A factor's value, or else any other field; and the separator after it.
_FIELD = re.compile(r"\s*(?:(\w{1,32})-(\w{1,32})\s*=)?([^;,]*)([;,]?)")
_BARE_FLAG = re.compile(r"flag\s*=\s*([a-z]+)", re.IGNORECASE)
_DATA_TIME = re.compile(r"datatime=(\d{14})", re.IGNORECASE)
# Header fields that the 2005 edition repeats here, the instrument's id, and empty fields.
_HARMLESS = re.compile(r"(qn|cn|pw|mn|pno|pnum|rf|polid)=.*|[^=]*=|&*", re.IGNORECASE)
_NUMBER = re.compile(r"[+-]?(\d{1,20}(\.\d{0,30})?|\.\d{1,30})([eE][+-]?\d{1,2})?", re.ASCII)
# HJ 212-2017 table 8; P is the 2005 edition's power failure. F depends on the logger.
_STATES = {
    "": marks.VALID, "N": marks.VALID, "M": marks.MAINTENANCE, "C": marks.CALIBRATION,
    "D": marks.FAULT, "P": marks.FAULT, "F": marks.FAULT,
    "S": marks.INVALID, "T": marks.INVALID, "B": marks.INVALID,
}  # fmt: skip
_lower = lru_cache(maxsize=4096)(str.lower)  # so that all frames share their few names


@dataclass(slots=True)
class Content:
    """Each factor's texts by their suffix. Codes and suffixes are in lower case."""

    factors: dict[str, dict[str, str]] = field(default_factory=dict)
    repeated: list[str] = field(default_factory=list)  # keys that came again with another value
    unread: list[str] = field(default_factory=list)  # fields that are not understood
    # Each flag that names no factor, with the codes that took it.
    bare_flags: list[tuple[str, list[str]]] = field(default_factory=list)
    second_time: str = ""  # another DataTime, at which the reading stopped


def parse_content(content: bytes) -> Content:
    text = content.decode(errors="replace")
    if "//" in text:
        text = _LOG_TEXT.sub(lambda log: log[0].translate(_WIDE_SEPARATORS), text)
    parsed, flags, item, first_time = Content(), _BareFlags(), 0, ""
    for code, suffix, written, separator in _FIELD.findall(text):
        value = written.strip()
        if code:
            texts = parsed.factors.setdefault(own := _lower(code), {})
            flags.codes.append((own, item))
            if value and texts.setdefault(_lower(suffix), value) != value:
                parsed.repeated.append(f"{code}-{suffix}")
        elif time := _DATA_TIME.match(value):
            if (first_time := first_time or time[1]) != time[1]:
                parsed.second_time = value
                break
        elif flag := _BARE_FLAG.fullmatch(value):
            flags.places.append((flag[1], item, len(flags.codes)))
        elif not _HARMLESS.fullmatch(value):
            parsed.unread.append(value)
        item += separator == ";"
    if flags.places:
        flags.give_to(parsed)
    return parsed


@dataclass
class _BareFlags:
    """Where flags without a factor stand. An item is what lies between two semicolons."""

    codes: list[tuple[str, int]] = field(default_factory=list)  # of each value, with its item
    places: list[tuple[str, int, int]] = field(default_factory=list)  # flag, item, values before

    def give_to(self, parsed: Content) -> None:
        """Each marks the values since the last one, or up to the next if the frame opens with one.

        A flag within an item keeps to that item, and a factor's own flag stands.
        """
        edges = [0, *(before for _, _, before in self.places), len(self.codes)]
        flags_lead = edges[1] == 0
        for index, (flag, item, _) in enumerate(self.places, flags_lead):
            near = self.codes[edges[index] : edges[index + 1]]
            meant = [code for code, own in near if own == item] or [code for code, _ in near]
            codes = [code for code in dict.fromkeys(meant) if "flag" not in parsed.factors[code]]
            for code in codes:
                parsed.factors[code]["flag"] = flag
            parsed.bare_flags.append((flag, codes))


@lru_cache(maxsize=1024)
def number(text: str) -> float:
    """NaN for what is not a number."""
    return float(text) if _NUMBER.fullmatch(text) else math.nan


@lru_cache(maxsize=1024)
def last_place(text: str) -> float:
    """The size of a number's last written digit, which bounds its rounding."""
    digits, _, exponent = text.lower().partition("e")
    return 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))


def flag_state(flag: str, *, f_is_stop: bool) -> int | None:
    """None for a flag that is not known."""
    letters = flag.upper()
    return marks.STOPPED if letters == "F" and f_is_stop else _STATES.get(letters)

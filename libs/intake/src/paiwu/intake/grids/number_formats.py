"""The text of a number under its format: the format's words, and all the stored digits.

Where a format would hide a value or show another, the stored value stands and the reading says
what was shown. Libraries that apply formats round, and do not tell words from digits.
"""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from paiwu.intake.grids.format_codes import Section, TimeKind, parse_sections

EPOCH_1900, EPOCH_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
_DAY_SECONDS = 86400
_DAYS_WITHOUT_A_DATE, _LAST_DAY = 1000, 2_900_000
_HIGHEST_DETECTION_LIMIT = 20  # of the usual methods: mg/m³ of particulates, MPN/L of coliforms
_SMALL_SHEET_BYTES = 300_000
_MEANINGFUL = re.compile(r"[\w<>≤≥＜＞≦≧‰°℃#\u3380-\u33df]")  # unlike ¥, brackets and arrows
_NOT_DETECTED = re.compile(r"n\.?d\.?|未检出|低于检出限|bdl|[<＜](?:检出限|m?dl|lo[dq])", re.I)
_BELOW = re.compile(r"[<＜≤]\s*(\d*\.?\d+)|(\d*\.?\d+)\s*[(（]?L[)）]?", re.I)
_BETWEEN_PARTS_OF_A_TIME = re.compile(r"[-/:： 年月日时点分]+")
# 2025.10 and 3.20, also as a binary fraction spells them.
_OCTOBER = r"(?<=>20\d\d\.)(?:1(?!\d)|10000|09999)"
_TENTH_DAY = r"(?:(?<=>1[012]\.)|(?<=>[1-9]\.))(?:[123](?!\d)|[123]0000|[012]9999)"
_DATE_ENDING_IN_ZERO = re.compile(r"20\d\d\.1|(?:1[012]|[1-9])\.[123]")
digits_of = "{:.15g}".format  # all that a spreadsheet shows: 14.024999999999999 is 14.025


class Reading(NamedTuple):
    text: str
    differs: tuple[str, str] | None = None  # what is stored and what is shown, if they disagree


class NumberFormat:
    def __init__(self, code: str) -> None:
        self._sections, self._text_section = parse_sections(code)
        self._is_accounting = bool(re.search(r"[_*].|#,#", code))
        self.time_kind = self._sections[0].time_kind
        self.has_two_decimals = self._sections[0].decimals == 2
        # Whether the readers' own text will do, except for a date that has lost a zero or its day.
        self.is_plain = (
            all(map(self._only_decorates, self._sections))
            and self.read_text("x") == Reading("x")
            and "通用格式" not in code  # which the native reader takes for a date
        )
        # The quick way to a number's text, for a format that is plain and shows no time.
        self.plain_text: Callable[[float], str] | None = None
        if self.is_plain and not self.time_kind:
            self.plain_text = _digits_with_last_zero if self.has_two_decimals else digits_of

    def read(self, value: float, epoch: datetime = EPOCH_1900) -> Reading:
        section = self._sections[0]
        if not section.applies_to(value):
            section = next((one for one in self._sections if one.applies_to(value)), Section())
        if section.time_kind:
            return _time(value, section.time_kind, epoch)
        return _with_digits(value, section) if section.digits else self._as_words(value, section)

    def read_text(self, text: str) -> Reading:
        section = self._text_section
        if section and not section.digits:
            return Reading(text, (text, section.before))
        return Reading(_between(text, section) if section else text)

    def _only_decorates(self, section: Section) -> bool:
        if not section.digits:
            return section in self._sections[2:] and self._is_a_zero(section.before.strip())
        changes = section.is_percentage or section.thousands_dropped or section.inner_text
        negates = section is self._sections[0] and "-" in section.before
        return not (changes or negates or section.time_kind == "month" or _has_words(section))

    def _is_a_zero(self, shown: str) -> bool:
        return self._is_accounting and bool(re.fullmatch(r"[¥￥$€£\s]*[-–—－]+", shown))

    def _as_words(self, value: float, section: Section) -> Reading:
        """Words stand for zero, for the code 1, or for a value under a likely detection limit."""
        stored, shown = digits_of(value), section.before.strip()
        ceiling = self._ceiling(section)
        if value == 0 and self._is_a_zero(shown):
            return Reading(stored)
        if _NOT_DETECTED.fullmatch(shown) and ceiling <= _HIGHEST_DETECTION_LIMIT:
            return Reading(f"{shown}({digits_of(ceiling)})" if ceiling > 0 else shown)
        below = _BELOW.fullmatch(shown)
        if below and value <= float(below[1] or below[2]):
            return Reading(shown)
        if (value == 0 and shown) or (section.condition == ("=", 1) and shown.isalpha()):
            return Reading(shown)
        return Reading(stored, (stored, shown))

    def _ceiling(self, section: Section) -> float:
        """No higher value is shown by this section."""
        above = self._sections[: self._sections.index(section)]
        limits = [s.condition[1] for s in above if s.condition and s.condition[0] in (">", ">=")]
        if section.condition and section.condition[0] in ("<", "<="):
            limits.append(section.condition[1])
        return min(limits, default=float("inf"))


@lru_cache(maxsize=4096)
def number_format(code: str) -> NumberFormat:
    return NumberFormat(code)


def dates_ending_in_zero(sheet_bytes: int) -> str:
    """A pattern for the numbers in XML that two decimals may turn into a date.

    Concentrations such as 3.1 are too common to be looked at one by one in a long sheet, and
    nobody types the dates of a long sheet by hand.
    """
    return (
        rf"\.(?:{_OCTOBER}|{_TENTH_DAY})" if sheet_bytes < _SMALL_SHEET_BYTES else rf"\.{_OCTOBER}"
    )


def clock_text(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{rest:02}"


def _with_digits(value: float, section: Section) -> Reading:
    stored = digits_of(value * 100) + "%" if section.is_percentage else digits_of(value)
    if section.thousands_dropped or section.inner_text:
        shown = _as_printed(value, section)
        is_a_time = stored.isdecimal() and _BETWEEN_PARTS_OF_A_TIME.fullmatch(section.inner_text)
        if is_a_time and not section.thousands_dropped:
            return Reading(shown)
        return Reading(stored, (stored, shown))
    extends_digits = re.search(r"[\d.]$", section.before) or re.match(r"\.?\d", section.after)
    if extends_digits or (value > 0 and section.before.strip() == "-"):
        return Reading(stored, (stored, _as_printed(value, section)))
    if section.decimals == 2:
        stored = _with_last_zero(stored)
    if stored.isdecimal() and _has_words(section) and "." not in section.digits:
        stored = stored.zfill(section.digits.count("0"))  # "DA"000
    return Reading(_between(stored, section))


def _digits_with_last_zero(value: float) -> str:
    return _with_last_zero(digits_of(value))


def _with_last_zero(digits: str) -> str:
    return digits + "0" if _DATE_ENDING_IN_ZERO.fullmatch(digits) else digits


def _has_words(section: Section) -> bool:
    return bool(_MEANINGFUL.search(section.before + section.after))


def _between(text: str, section: Section) -> str:
    after = section.after.replace("%", "", section.is_percentage)
    before, after = (side if _MEANINGFUL.search(side) else "" for side in (section.before, after))
    return f"{before}{text}{after}".strip()


def _as_printed(value: float, section: Section) -> str:
    """Rounded and scaled, with the digits dealt into their places from the right."""
    scaled = value * (100 if section.is_percentage else 1) / 1000**section.thousands_dropped
    whole, point, fraction = f"{scaled:.{section.decimals}f}".partition(".")
    places = section.digits[: section.digits.index(".")] if point else section.digits
    printed = point + fraction
    for place in reversed(places):
        if place.startswith('"'):
            printed = place[1:-1] + printed
        elif place != ",":
            whole, printed = whole[:-1], (whole[-1:] or place.strip("#?")) + printed
    return f"{section.before}{whole}{printed}{section.after}".strip()


def _time(days: float, kind: TimeKind, epoch: datetime) -> Reading:
    if not 0 <= days < _LAST_DAY:
        return Reading(digits_of(days))
    seconds = round(days * _DAY_SECONDS)
    if kind == "duration" or (seconds <= _DAY_SECONDS and kind != "month"):
        return Reading(clock_text(seconds))
    if kind == "clock" and days < _DAYS_WITHOUT_A_DATE:  # 25:00 is shown as 1:00
        shown = clock_text(seconds % _DAY_SECONDS)
        return Reading(shown, (clock_text(seconds), shown))
    moment = (epoch + timedelta(0, seconds)).isoformat(" ")
    return Reading(moment[:7] if kind == "month" else moment[:10] if days % 1 == 0 else moment)

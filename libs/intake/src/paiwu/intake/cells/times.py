"""Dates and times of day as people and spreadsheets write them."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from paiwu.common.errors import BadValueError, quoted
from paiwu.common.periods import BEIJING_SECONDS, YEARS
from paiwu.intake.cells.text import lowered, narrow

ABSENT = -1_000_000
DAY_SECONDS = 86400
_EPOCH = date(1970, 1, 1)
_SPREADSHEET_EPOCH = 25569  # a spreadsheet's number for 1970-01-01
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_MONTH_NAME = rf"(?P<name>{'|'.join(_MONTHS)})[a-z]*\.?"
_NAMED_DATE = re.compile(
    r"(?:\b(?P<before>\d\d?)[- ])?\b(?P<name>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|june?"
    r"|july?|aug(?:ust)?|sep(?:tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?|may(?= \d|$))\b"
    r"(?(before)|(?: (?P<after>\d\d?)\b)?)(?:[-, ]+(?P<year>\d{4}|\d\d)(?![\d:]))?"
)
_UNORDERED = re.compile(
    r"(?P<first>\d\d?)[-/.](?P<second>\d\d?)[-/.](?P<third>\d{4}|\d\d)(?![\d:])"
)
ORDERS = {"dmy": "日/月/年", "mdy": "月/日/年", "ymd": "年/月/日"}
_CHINESE_DATE_PART = re.compile(
    "[〇零一二三四五六七八九十]{1,4}(?=月)|(?<=月)[一二三四五六七八九十]{1,3}(?=日)|二[〇零]..(?=年)"
)
_DIGITS = str.maketrans("〇零一二三四五六七八九", "00123456789")
_DATES = [
    re.compile(pattern + r"(?:\s*\(?(?:星期|周).\)?)?(?:[\s,t_]*(?P<rest>.*))")
    for pattern in (
        r"(?P<y>\d{4})\s*[-/.年]\s*(?P<m>\d\d?)\s*[-/.月]\s*(?P<d>\d\d?)(?!\d)\s*[日号]?",
        r"(?P<y>(?:19|20)\d\d)(?P<m>\d\d)(?P<d>\d\d)",
        _UNORDERED.pattern,
        r"(?P<y>\d\d)年(?P<m>\d\d?)月(?P<d>\d\d?)[日号]",
        rf"(?P<d>\d\d?)[-\s]{_MONTH_NAME}[-\s,]+(?P<y>\d{{4}}|\d\d)(?![\d:])",
        rf"{_MONTH_NAME}\s*(?P<d>\d\d?),?\s+(?P<y>\d{{4}})",
        r"(?P<m>\d\d?)\s*月\s*(?P<d>\d\d?)(?!\d)\s*[日号]?",
        r"(?P<m>\d\d?)[-/](?P<d>\d\d?)(?=\s+\d\d?[:时])",
        r"(?P<d>\d\d?)\s*[日号]",
    )
]
_MONTH_ONLY = [
    re.compile(r"(?P<y>\d\d)年(?P<m>\d\d?)月份?"),
    re.compile(r"(?P<y>\d{4})\s*[-/.年]?\s*(?P<m>\d\d?)\s*(?:月份?)?"),
    re.compile(r"(?P<m>\d\d?)[-/.](?P<y>\d{4})"),
    re.compile(rf"{_MONTH_NAME}[-\s]*(?P<y>\d{{4}}|\d\d)"),
    re.compile(rf"(?P<y>\d{{4}}|\d\d)[-\s]*{_MONTH_NAME}"),
    re.compile(r"(?P<m>\d\d?)\s*(?:月份?)?"),
]
_CLOCK = re.compile(
    r"(?P<half>上午|下午)?\s*(?P<h>\d\d?)"
    r"(?:[:时点h]\s*(?:(?P<m>\d\d?)(?:[:分](?:(?P<s>\d\d?)(?P<part>\.\d+)?秒?)?)?)?"
    r"|(?P<mm>\d\d)(?P<ss>\d\d)?(?:\d{3})?)?\s*(?P<latin>am|pm)?"
)
_ZONE = re.compile(r"(?<=:\d\d)(?:\.0+)?\s*(?:z|utc|([+-])(\d\d):?(\d\d))$")
_RANGE = re.compile(r"\s*(?:[~〜—–]+|至|到|-)\s*")


class Stamp(NamedTuple):
    """What one cell says of a time. A part that it does not give is ABSENT."""

    day: int = ABSENT  # days since 1970-01-01
    second: int = ABSENT  # of the day; 24:00 is 86400
    span: int = ABSENT  # seconds, if the cell is a range such as 00～01


@dataclass(frozen=True)
class Calendar:
    """What the rest of the file tells of dates that leave something out."""

    year: int | None = None
    month: int | None = None
    order: str = ""  # one of ORDERS


def parse_stamp(text: str, known: Calendar) -> Stamp:
    spelt = lowered(text)
    try:
        if re.fullmatch(r"[2-7]\d{4}(\.\d+)?", spelt):  # a date cell shown as a number
            seconds = round((float(spelt) - _SPREADSHEET_EPOCH) * DAY_SECONDS)
            day, second = divmod(seconds, DAY_SECONDS)
            return Stamp(day, second if "." in spelt else ABSENT)
        if re.fullmatch(r"0\.\d{3,}", spelt):  # and a time cell
            return Stamp(second=round(float(spelt) * DAY_SECONDS))
        if re.fullmatch(r"1[0-8]\d{8}(\d{3})?", spelt):  # Unix time, in s or ms
            return Stamp(*divmod(int(spelt[:10]) + BEIJING_SECONDS, DAY_SECONDS))
        day, rest = _split_date(spelt, known)
        return _with_clock(day, rest, known) if rest or day == ABSENT else Stamp(day)
    except BadValueError:
        raise
    except ValueError:
        raise BadValueError(
            "BAD_TIME", f"{quoted(text)}不是有效的日期或时刻，应写作 2025-01-01 13:00"
        ) from None


@lru_cache(maxsize=1024)
def parse_month(text: str, known: Calendar) -> date | None:
    """The first day of the month that `text` names, if it names no more than a month."""
    spelt = with_months_in_digits(lowered(text))
    if spelt.isdecimal() and len(spelt) == 5:
        return None
    found = next(filter(None, (pattern.fullmatch(spelt) for pattern in _MONTH_ONLY)), None)
    try:
        return _date({**found.groupdict(), "d": "1"}, known) if found else None
    except BadValueError:
        raise
    except ValueError:
        raise BadValueError("BAD_TIME", f"{quoted(text)}不是有效的月份，应写作 2025-01") from None


def with_months_in_digits(text: str) -> str:
    """Also the year and the day of 二〇二五年三月八日."""
    return _CHINESE_DATE_PART.sub(_in_digits, text)


def with_named_months_in_digits(text: str) -> str:
    """ "8 march 25" and "mar 8, 2025" as 2025年3月8日, and "january" as 1月."""

    def spelt(found: re.Match[str]) -> str:
        day, year = found["before"] or found["after"], found["year"]
        month = f"{_MONTHS.index(found['name'][:3]) + 1}月"
        return (f"{year}年" if year else "") + month + (f"{day}日" if day else "")

    return _NAMED_DATE.sub(spelt, text)


def _in_digits(numeral: re.Match[str]) -> str:
    tens, ten, ones = numeral[0].translate(_DIGITS).partition("十")
    return f"{tens or 1}{ones or 0}" if ten else tens


def date_order(texts: list[str], year: int | None) -> str:
    """The order of dates such as 01/02/2025 or 25-01-02, if the column allows just one."""
    written = {found.groups() for text in texts if (found := _UNORDERED.match(narrow(text)))}
    years = {}
    for order in ORDERS if written else ():
        dates = [_in_order(numbers, order) for numbers in written]
        if all(dates):
            years[order] = {day.year for day in dates if day}
    # Read the wrong way round, the days of one month are as many years.
    likely = [order for order, own in years.items() if max(own) - min(own) <= 1] or list(years)
    likely = [order for order in likely if year in years[order]] or likely
    return likely[0] if len(likely) == 1 else ""


def day_number(day: date) -> int:
    return (day - _EPOCH).days


def day_of(number: int) -> date:
    return _EPOCH + timedelta(days=number)


def _split_date(text: str, known: Calendar) -> tuple[int, str]:
    for pattern in _DATES:
        if found := pattern.fullmatch(text):
            return day_number(_date(found.groupdict(), known)), found["rest"]
    return ABSENT, text


def _date(parts: dict[str, str], known: Calendar) -> date:
    if "first" in parts:
        return _unordered_date((parts["first"], parts["second"], parts["third"]), known)
    if "name" in parts:
        parts = {**parts, "m": str(_MONTHS.index(parts["name"]) + 1)}
    year, month_number = parts.get("y", known.year), parts.get("m", known.month)
    if year is None or month_number is None:
        raise BadValueError(
            "DAY_MISSING", "日期缺少年份或月份；请写全，或用读取设置 day（--date）给出其中一天"
        )
    whole_year = int(year) + 2000 * (len(str(year)) == 2)
    if whole_year not in YEARS:
        raise ValueError
    return date(whole_year, int(month_number), int(parts["d"]))


def _unordered_date(numbers: tuple[str, ...], known: Calendar) -> date:
    orders = [known.order] if known.order else list(ORDERS)
    dates = {day for order in orders if (day := _in_order(numbers, order))}
    if len(dates) > 1:
        raise BadValueError(
            "AMBIGUOUS_DATE",
            "分不清日期中的年、月、日；请写作 2025-02-01，或给出读取设置 date_order",
        )
    if not dates:
        raise ValueError
    return dates.pop()


def _in_order(numbers: tuple[str, ...], order: str) -> date | None:
    parts = dict(zip(order, numbers, strict=True))
    try:
        return _date(parts, Calendar())
    except ValueError:
        return None


def _with_clock(day: int, text: str, known: Calendar) -> Stamp:
    zone = _ZONE.search(text)
    # After hours and minutes alone, "-09:00" ends a range.
    if zone and day != ABSENT and (zone[1] != "-" or text.count(":") > 2):
        offset = (int(zone[2] or 0) * 3600 + int(zone[3] or 0) * 60) * (-1 if zone[1] == "-" else 1)
        seconds = _clock(text[: zone.start()]) - offset + BEIJING_SECONDS
        return Stamp(*divmod(day * DAY_SECONDS + seconds, DAY_SECONDS))
    start, *end = _RANGE.split(text, maxsplit=1)
    if not end:
        return Stamp(day, _clock(start))
    if day != ABSENT:  # The end may leave out the year and month of the start.
        known = Calendar(day_of(day).year, day_of(day).month, known.order)
    end_day, end_clock = _split_date(end[0].removeprefix("次日"), known)
    if not start and not end_clock and ABSENT < day <= end_day:  # whole days, the last included
        return Stamp(day, span=(end_day - day + 1) * DAY_SECONDS)
    span = _clock(end_clock) - _clock(start)
    span += (end_day - day) * DAY_SECONDS if ABSENT not in (day, end_day) else 0
    span = span if span > 0 else span + DAY_SECONDS
    if span <= 0:
        raise ValueError
    # 00:00～00:59 is an hour too.
    return Stamp(day, _clock(start), span + {3540: 60, 3599: 1, DAY_SECONDS - 1: 1}.get(span, 0))


@lru_cache(maxsize=4096)
def _clock(text: str) -> int:
    if not (found := _CLOCK.fullmatch(text)):
        raise ValueError
    hour, minute = int(found["h"]), int(found["m"] or found["mm"] or 0)
    second = int(found["s"] or found["ss"] or 0)
    if half := found["half"] or found["latin"]:
        hour = hour % 12 + 12 * (half in ("下午", "pm")) if hour <= 12 else hour
    total = hour * 3600 + minute * 60 + second + round(float(found["part"] or 0))
    if minute > 59 or second > 59 or total > DAY_SECONDS:
        raise ValueError
    return total

"""One cell of a record, in the one spelling that is stored."""

import re
from datetime import date, datetime, timedelta
from decimal import Decimal

from paiwu.common.errors import BadValueError, quoted
from paiwu.common.numbers import plain
from paiwu.common.periods import YEARS, midnight, time_label
from paiwu.common.texts import check_prose
from paiwu.common.units import Measure, factor, unit_error
from paiwu.intake.cells import marks
from paiwu.intake.cells.numbers import is_number, parse_figure
from paiwu.intake.cells.text import folded, says_nothing
from paiwu.intake.cells.times import ABSENT, Calendar, day_of, parse_stamp
from paiwu.rulebooks.catalogues import LedgerField
from paiwu.rulebooks.vocabulary import fold

MAX_TEXT = 2000
YES_OR_NO = ("是", "否")
NOT_DETECTED = "未检出"
_MAX_FIGURE = 60
_MAY_BE_NEGATIVE = ("℃", "Pa", "kPa")  # a frost, or a draught
_SAID_OTHERWISE = {
    **dict.fromkeys(("y", "yes", "true", "√", "✓"), "是"),
    **dict.fromkeys(("n", "no", "false", "×"), "否"),
}
_DURATION = re.compile(r"(\d+):([0-5]\d)(?::([0-5]\d))?")
_STROKES = re.compile(r"[-—–/\\\s]*")


def read_value(field: LedgerField, written: str, heading_unit: str, day: date) -> str:
    """Empty if the cell says nothing. A time of day alone is on `day`."""
    text = read_text(written, MAX_TEXT if field.type == "text" else _MAX_FIGURE)
    if field.type == "text":
        return f"{text} {heading_unit}" if heading_unit and is_number(text) else text
    if field.type == "choice":
        return _choice(field, text)
    if says_nothing(text):
        return ""
    return read_time(text, day) if field.type == "time" else _number(field, text, heading_unit)


def read_text(written: str, most: int) -> str:
    text = written.strip()
    if len(text) > most:
        raise BadValueError("TOO_LONG", f"最长 {most} 个字符")
    check_prose(text)
    return "" if _STROKES.fullmatch(text) else text


def read_time(text: str, day: date | None = None) -> str:
    """2025-03-01, or 2025-03-01 08:00 if a time of day is given."""
    try:
        stamp = parse_stamp(text[:_MAX_FIGURE], Calendar())
        day = day if stamp.day == ABSENT else day_of(stamp.day)
    except BadValueError:  # Its advice is for monitoring tables.
        day = None
    if day is None or day.year not in YEARS:
        message = f"{quoted(text)}不是完整有效的日期或时刻，应写作 2025-01-01 或 2025-01-01 13:00"
        raise BadValueError("BAD_TIME", message)
    if stamp.second == ABSENT:
        return day.isoformat()
    return time_label(midnight(day) + timedelta(seconds=stamp.second))


def is_time_of_day(text: str) -> bool:
    return parse_stamp(text.strip(), Calendar()).day == ABSENT


def day_in(stored_time: str) -> date:
    return datetime.fromisoformat(stored_time).date()


def number_in(stored: str) -> Decimal | None:
    """None for a result below detection or above range."""
    return Decimal(stored) if re.match(r"-?\d", stored) else None


def _choice(field: LedgerField, text: str) -> str:
    meant = fold(_SAID_OTHERWISE.get(fold(text), text))
    if found := next((choice for choice in field.choices if fold(choice) == meant), None):
        return found
    if says_nothing(text):
        return ""
    raise BadValueError("UNKNOWN_NAME", f"不能是{quoted(text)}，可选：{'、'.join(field.choices)}")


def _hours(text: str, heading_unit: str) -> Decimal | None:
    """700:30:00 is 700.5, and so is 700:30 unless the column is headed in another unit."""
    duration = _DURATION.fullmatch(folded(text))
    if not duration or not (duration[3] or factor(heading_unit or "h", "h") == 1):
        return None
    hours, minutes, seconds = map(int, duration.groups("0"))
    return round(Decimal(3600 * hours + 60 * minutes + seconds) / 3600, 6)


def _number(field: LedgerField, text: str, heading_unit: str) -> str:
    if field.unit == "h" and (hours := _hours(text, heading_unit)) is not None:
        return plain(hours)
    figure = parse_figure(text)
    below = figure.state == marks.BELOW_DETECTION
    if below and figure.value is None:
        return NOT_DETECTED
    if figure.value is None or not (below or figure.state == marks.VALID):
        raise BadValueError("NOT_A_NUMBER", f"{quoted(text)}不是数字")
    unit = figure.unit or heading_unit or field.unit
    value = Measure(figure.value, unit).to(field.unit)
    if value is None:
        raise unit_error(unit, [field.unit])
    if value < 0 and field.unit not in _MAY_BE_NEGATIVE:
        raise BadValueError("OUT_OF_RANGE", f"不能为负数，现为 {plain(value)}")
    return ("<" if below else ">" if figure.at_least else "") + plain(value)

"""Days, times and periods. All are Beijing time; a period includes its start and not its end."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, timezone
from functools import lru_cache

from paiwu.common.errors import BadValueError, quoted

BEIJING_SECONDS = 8 * 3600  # ahead of UTC
BEIJING = timezone(timedelta(seconds=BEIJING_SECONDS))
DAY = timedelta(days=1)
CYCLE_MONTHS = {"monthly": 1, "quarterly": 3, "half_yearly": 6, "yearly": 12}
YEARS = range(1950, 2101)
_LAST_END = date(YEARS.stop, 1, 1)
_EPOCH = datetime(1970, 1, 1, 8)  # Unix time 0 on a Beijing clock
# Every plant of a sweep asks about the same few days and periods.
_remembered = lru_cache(maxsize=4096)


@dataclass(frozen=True, order=True)
class Period:
    """A run of whole days."""

    start: date
    end: date

    @classmethod
    def parse(cls, text: str) -> "Period":
        """Read 2025, 2025Q3, 2025-07, 2025-07-08 or the months 2024-08/2025-07."""
        try:
            period = _parse_period(text.strip().upper())
        except (ValueError, OverflowError):
            period = None
        if period and YEARS[0] <= period.start.year and period.start < period.end <= _LAST_END:
            return period
        raise BadValueError(
            "BAD_PERIOD", f"时段{quoted(text)}无法识别，应写作 2025、2025Q3 或 2025-07"
        )

    @classmethod
    @_remembered
    def of_days(cls, first_day: str, last_day: str) -> "Period":
        return cls(parse_day(first_day), parse_day(last_day) + DAY)

    @classmethod
    def month_of(cls, day: date) -> "Period":
        return cls.cycle_of(day, 1)

    @classmethod
    def quarter_of(cls, day: date) -> "Period":
        return cls.cycle_of(day, 3)

    @classmethod
    def year_of(cls, day: date) -> "Period":
        return cls.cycle_of(day, 12)

    @classmethod
    @_remembered
    def cycle_of(cls, day: date, months: int) -> "Period":
        """The run of so many months, counted from January, that holds `day`."""
        start = add_months(day, -((day.month - 1) % months))
        return cls(start, add_months(start, months))

    @property
    def last(self) -> date:
        return self.end - DAY

    @property
    def day_count(self) -> int:
        return (self.end - self.start).days

    @property
    def is_whole_months(self) -> bool:
        return self.start.day == self.end.day == 1

    @property
    def is_reporting_period(self) -> bool:
        return self in (f(self.start) for f in (self.year_of, self.quarter_of, self.month_of))

    @property
    @_remembered
    def label(self) -> str:
        if self.day_count == 1:
            return self.start.isoformat()
        if self == self.year_of(self.start):
            return str(self.start.year)
        if self == self.quarter_of(self.start):
            return f"{self.start.year}Q{(self.start.month + 2) // 3}"
        if self == self.month_of(self.start):
            return f"{self.start:%Y-%m}"
        if self.is_whole_months:
            return f"{self.start:%Y-%m}/{self.last:%Y-%m}"
        return f"{self.start}/{self.last}"

    @property
    def hours(self) -> range:
        return range(hour_number(midnight(self.start)), hour_number(midnight(self.end)))

    def days(self) -> list["Period"]:
        starts = (self.start + DAY * n for n in range(self.day_count))
        return [Period(start, start + DAY) for start in starts]

    @_remembered
    def months(self) -> tuple["Period", ...]:
        """The whole months that this period touches."""
        count = (self.last.year - self.start.year) * 12 + self.last.month - self.start.month + 1
        return tuple(self.month_of(add_months(self.start, n)) for n in range(count))

    @_remembered
    def quarters(self) -> tuple["Period", ...]:
        """The whole quarters that this period touches."""
        return tuple(sorted({self.quarter_of(month.start) for month in self.months()}))

    def overlap(self, other: "Period") -> "Period | None":
        start, end = max(self.start, other.start), min(self.end, other.end)
        return Period(start, end) if start < end else None

    def covers(self, other: "Period") -> bool:
        return self.start <= other.start and other.end <= self.end


def _parse_period(text: str) -> Period | None:
    if re.fullmatch(r"\d{4}", text):
        return Period.year_of(date(int(text), 1, 1))
    if found := re.fullmatch(r"(\d{4})-?Q([1-4])", text):
        return Period.quarter_of(date(int(found[1]), int(found[2]) * 3, 1))
    if found := re.fullmatch(r"(\d{4})-(\d\d?)", text):
        return Period.month_of(date(int(found[1]), int(found[2]), 1))
    if found := re.fullmatch(r"(\d{4}-\d\d)/(\d{4}-\d\d)", text):
        first, last = (date.fromisoformat(f"{month}-01") for month in found.groups())
        return Period(first, add_months(last, 1))
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return Period.of_days(text, text)
    return None


def parse_reporting_period(text: str) -> Period:
    period = Period.parse(text)
    if not period.is_reporting_period:
        raise BadValueError("BAD_PERIOD", "时段应为一年、一个季度或一个月：2025、2025Q3 或 2025-07")
    return period


@_remembered
def parse_day(text: str) -> date:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return parse_time(text).date()
    if not text:
        raise BadValueError("REQUIRED", "必须填写日期，如 2025-01-01")
    raise BadValueError("BAD_DATE", f"日期{quoted(text)}无法识别，应写作 2025-01-01")


def parse_time(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
        if moment.year in YEARS:
            return moment.astimezone(BEIJING).replace(tzinfo=None) if moment.tzinfo else moment
    except ValueError:
        pass
    raise BadValueError("BAD_TIME", f"{quoted(text)}不是有效的日期或时刻，应写作 2025-01-01 13:00")


def time_label(moment: datetime) -> str:
    return moment.isoformat(" ", "minutes")[:16]


@_remembered
def add_months(day: date, count: int) -> date:
    """The first day of the month that is `count` months after `day`'s."""
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    return date(year, month + 1, 1)


def midnight(day: date) -> datetime:
    return datetime.combine(day, time())


def whole_hour(moment: datetime) -> datetime:
    return moment.replace(minute=0, second=0, microsecond=0)


def now() -> datetime:
    return datetime.now(BEIJING).replace(tzinfo=None)


def unix_seconds(moment: datetime) -> int:
    return int((moment - _EPOCH).total_seconds())


def from_unix(seconds: int) -> datetime:
    return _EPOCH + timedelta(seconds=seconds)


def hour_number(moment: datetime) -> int:
    """Hours since 1970-01-01 00:00 in Beijing, so that every day starts at a multiple of 24."""
    return (unix_seconds(moment) + BEIJING_SECONDS) // 3600

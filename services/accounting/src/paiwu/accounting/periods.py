"""The periods that a request may ask about, and the months of the log that they take."""

from collections.abc import Sequence

from paiwu.accounting.rules.readings.blocks import month_number
from paiwu.common.errors import BadValueError, Problems, argument
from paiwu.common.periods import Period

_MAX_PERIODS = 500
_MAX_MONTHS = 60
_MAX_MONTHS_IN_ALL = 84  # a permit's term, and twelve months to either side


def read_period(text: str, field: str = "period") -> Period:
    with argument(field):
        return _parsed(text)


def read_periods(texts: Sequence[str], field: str = "periods") -> list[Period]:
    with argument(field):
        if not 0 < len(texts) <= _MAX_PERIODS:
            raise BadValueError("OUT_OF_RANGE", f"应有 1 至 {_MAX_PERIODS} 个时段")
    problems, periods = Problems(), []
    for index, text in enumerate(texts):
        with problems.at(f"{field}[{index}]"):
            periods.append(_parsed(text))
    with problems.at(field):
        check_close_together(periods)
    problems.refuse_if_any()
    return list(dict.fromkeys(periods))


def check_close_together(periods: Sequence[Period]) -> None:
    if periods and len(month_numbers(hull(periods))) > _MAX_MONTHS_IN_ALL:
        raise BadValueError("OUT_OF_RANGE", f"各时段前后相距不能超过 {_MAX_MONTHS_IN_ALL} 个月")


def hull(periods: Sequence[Period]) -> Period:
    return Period(min(period.start for period in periods), max(period.end for period in periods))


def whole_years(period: Period) -> Period:
    return hull([Period.year_of(period.start), Period.year_of(period.last)])


def month_numbers(period: Period) -> range:
    return range(month_number(period.start), month_number(period.last) + 1)


def _parsed(text: str) -> Period:
    period = Period.parse(text)
    if len(month_numbers(period)) > _MAX_MONTHS:
        raise BadValueError("OUT_OF_RANGE", f"时段最长 {_MAX_MONTHS} 个月")
    return period

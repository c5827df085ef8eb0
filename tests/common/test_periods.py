from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from paiwu.common import periods
from paiwu.common.errors import BadValueError
from paiwu.common.periods import Period


@pytest.mark.parametrize(
    ("text", "first_day", "last_day", "label"),
    [
        ("2024", "2024-01-01", "2024-12-31", "2024"),
        (" 2025-q4 ", "2025-10-01", "2025-12-31", "2025Q4"),
        ("2024-2", "2024-02-01", "2024-02-29", "2024-02"),
        ("2025-07-08", "2025-07-08", "2025-07-08", "2025-07-08"),
        ("2024-08/2025-07", "2024-08-01", "2025-07-31", "2024-08/2025-07"),
        ("2025-04/2025-06", "2025-04-01", "2025-06-30", "2025Q2"),
    ],
)
def test_a_period_is_read_and_labelled(text, first_day, last_day, label):
    period = Period.parse(text)
    assert (str(period.start), str(period.last), period.label) == (first_day, last_day, label)


@pytest.mark.parametrize(
    "text", ["", "25", "0000", "1949", "9999", "2025Q5", "2025-13", "2025-02-29", "2025-07/2025-06"]
)
def test_what_is_no_period_is_refused(text):
    with pytest.raises(BadValueError) as caught:
        Period.parse(text)
    assert caught.value.reason == "BAD_PERIOD"


@pytest.mark.parametrize("text", ["2025-07-08", "2025-01/2025-02"])
def test_a_report_covers_a_year_a_quarter_or_a_month(text):
    with pytest.raises(BadValueError):
        periods.parse_reporting_period(text)


def test_a_period_touches_whole_months_and_quarters():
    period = Period.of_days("2024-12-31", "2025-02-01")
    assert [month.label for month in period.months()] == ["2024-12", "2025-01", "2025-02"]
    assert [quarter.label for quarter in period.quarters()] == ["2024Q4", "2025Q1"]
    assert len(period.days()) == 33


def test_neighbours_do_not_overlap():
    quarter = Period.parse("2025Q1")
    assert quarter.overlap(Period.parse("2025Q2")) is None
    assert quarter.overlap(Period.parse("2025-03/2025-05")).label == "2025-03"
    assert quarter.covers(Period.parse("2025-03-31"))
    assert not quarter.covers(Period.parse("2025-04-01"))


@pytest.mark.parametrize(
    ("text", "reason"), [("", "REQUIRED"), ("20250101", "BAD_DATE"), ("2025-02-30", "BAD_TIME")]
)
def test_a_day_has_one_spelling(text, reason):
    with pytest.raises(BadValueError) as caught:
        periods.parse_day(text)
    assert caught.value.reason == reason


def test_times_are_beijing_time():
    new_year = datetime(2025, 1, 1)
    assert periods.parse_time("2024-12-31T16:00Z") == periods.parse_time("2025-01-01") == new_year
    assert periods.unix_seconds(new_year) == 1735689600 - 8 * 3600
    assert len(Period.parse("2024").hours) == 8784


@given(st.datetimes(datetime(1950, 1, 1), datetime(2100, 12, 31)))
def test_hour_numbers_start_each_day_at_a_multiple_of_24(moment):
    whole = moment.replace(microsecond=0)
    number = periods.hour_number(whole)
    assert divmod(number, 24) == ((moment.date() - date(1970, 1, 1)).days, moment.hour)

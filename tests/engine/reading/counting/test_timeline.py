"""Lists of cases, end dates and baselines."""

from collections import Counter
from datetime import date, datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.reading.tables.time_column import guess_time_field
from sigfss.engine.support.errors import SigFSSError
from tests.engine.reading.counting.tables import AREAS, labels, notices, read

PERMUTATION = {"method": "spacetime_permutation"}
LABELS = {"day": "%Y-%m-%d", "week": "%G-W%V", "month": "%Y-%m", "year": "%Y"}
START = date(2020, 3, 1)


def listed(times, **how):
    records = [{"area": AREAS[n % 8], "time": time} for n, time in enumerate(times)]
    return read(records, fields=(), **PERMUTATION, **how)


def daily(days, count=1, start=START):
    return [
        {"area": area, "time": str(start + timedelta(day)), "n": count + (area == "A0")}
        for day in days
        for area in AREAS
    ]


def totals(measures):
    return dict(zip(labels(measures), measures.counts.cases.sum(axis=(0, 2, 3)).tolist()))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.dates(date(2019, 12, 1), date(2021, 1, 31))), st.sampled_from(list(LABELS)))
def test_each_case_is_counted_once_in_its_period(days, period):
    days = [*days, date(2019, 12, 30), date(2021, 1, 3)]
    found = totals(listed([f"{day}T23:30:00" for day in days], count_by=period))
    assert +Counter(found) == Counter(f"{day:{LABELS[period]}}" for day in days)
    every = (min(days) + timedelta(n) for n in range((max(days) - min(days)).days + 1))
    assert list(found) == sorted({f"{day:{LABELS[period]}}" for day in every})


def test_the_date_of_each_case_is_guessed_as_the_time():
    onsets = [f"{START + timedelta(n // 3)} 10:{n:02}" for n in range(40)]
    assert guess_time_field({"id": list(range(2000, 2040)), "onset": onsets}) == "onset"


def test_weeks_close_on_the_end_date():
    days = ["2020-03-04", "2020-03-05", "2020-03-11", "2020-03-12", None]
    found = listed(days, count_by="week", end_date="2020-03-11", baseline=3)
    assert totals(found) == {"2020-02-20": 0, "2020-02-27": 1, "2020-03-05": 2}
    assert found.curves.moments[-1].date_range == (date(2020, 3, 5), date(2020, 3, 11))
    assert "1 row" in notices(found)["undated_cases"]


def test_a_period_that_the_list_covers_in_part():
    days = [str(START + timedelta(day // 3)) for day in range(120)]
    assert "2020-04 is incomplete" in notices(listed(days, count_by="month"))["partial_period"]


def test_numbers_of_cases_are_added_up_by_period():
    found = read(daily(range(1, 15), 2), count_by="week", **PERMUTATION)
    assert totals(found) == {"2020-W10": 119, "2020-W11": 119}


def test_days_without_a_case_are_zeros_up_to_yesterday():
    today = datetime.now().astimezone().date()
    records = daily([-9, -4, -2, 0], start=today)
    found = read(records, end_date="Yesterday", baseline=5, **PERMUTATION)
    assert list(totals(found).values()) == [0, 9, 0, 9, 0]
    assert labels(found)[-1] == str(today - timedelta(1))


def test_a_feed_that_stopped_or_began_late_is_noticed():
    how = {"end_date": "2020-03-20", "baseline": 100, **PERMUTATION}
    complete, sparse = read(daily(range(10), 0), **how), read(daily(range(10)), **how)
    assert (labels(complete)[-1], labels(sparse)[-1]) == ("2020-03-10", "2020-03-20")
    for found in (complete, sparse):
        assert labels(found)[0] == "2020-03-01"
        assert {"no_recent_rows", "short_baseline"} <= notices(found).keys()


@pytest.mark.parametrize(
    ("times", "end", "kept"),
    [
        (range(2000, 2009), "2005", ["2004", "2005"]),
        (range(2000, 2009), "2005-06-30", ["2003", "2004"]),
        ([f"2020-W{week:02}" for week in range(1, 20)], "2020-03-31", ["2020-W12", "2020-W13"]),
        (range(1, 9), "6", ["5", "6"]),
    ],
)
def test_a_baseline_in_any_table(times, end, kept):
    long = [{"area": area, "time": time, "n": 0.5} for area in AREAS for time in times]
    wide = [{"area": area, **{f"n_{time}": 0.5 for time in times}} for area in AREAS]
    assert labels(read(long, end_date=end, baseline=2)) == kept
    assert labels(read(wide, time_field="", end_date=end, baseline=2)) == kept


def test_one_time_is_enough_for_the_poisson_scan_only():
    records = [{"area": area, "n": 3, "pop": 100} for area in AREAS]
    assert read(records, time_field="", method="poisson").counts.cases.shape == (8, 1, 1, 1)
    with pytest.raises(SigFSSError, match="only one time"):
        read(records, time_field="")


@pytest.mark.parametrize(
    ("how", "message"),
    [
        ({"end_date": "soon"}, "is not a date"),
        ({"end_date": "01/02/2020"}, "could be several"),
        ({"end_date": "2019"}, "runs from 2020-03-01 to 2020-03-05"),
        ({"count_by": "year"}, "Too few time steps"),
    ],
)
def test_times_that_cannot_be_scanned(how, message):
    with pytest.raises(SigFSSError, match=message):
        read(daily([0, 1, 4], 0), **PERMUTATION, **how)


def test_a_step_that_is_no_gap_is_named():
    with pytest.raises(SigFSSError, match="step from 2020-03-02 to 2020-03-21 is unlike"):
        read(daily([0, 1, 20], 0), **PERMUTATION)


def test_years_cannot_be_counted_by_week_and_a_column_of_ones_is_a_list():
    with pytest.raises(SigFSSError, match="row 1 holds “2019”"):
        listed([2019, 2020], count_by="week")
    with pytest.raises(QuestionError, match="list of cases"):
        read([{**record, "n": 1} for record in daily([0, 0, 1, 4])])

from datetime import date, timedelta

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from sigfss.engine.reading.tables.calendars import WEEKDAYS
from sigfss.engine.reading.tables.covered_days import covered_days
from sigfss.engine.reading.tables.questions import QuestionError
from tests.engine.reading.counting.tables import notices, read

DAYS = st.dates(date(1995, 1, 1), date(2035, 12, 31))
ONE = timedelta(days=1)


def numbered(first):
    """A week belongs to the year that has most of its days."""
    year, number, day = (first + 3 * ONE).year, 0, first + 3 * ONE
    while day.year == year:
        number, day = number + 1, day - 7 * ONE
    return year, number


def days_of(times, heading="time", wide=False, **how):
    """`times` are texts, or dicts of the columns that hold them."""
    if wide:
        cells = {f"n {time}": 2 for time in times}
        found = read([{"area": "A", **cells}], areas=["A"], time_field="", fields=[*cells], **how)
    else:
        cells = (time if isinstance(time, dict) else {heading: time} for time in times)
        records = [{"area": "A", "n": 2, **each} for each in cells]
        found = read(records, areas=["A"], time_field=heading, **how)
    wording = f"{heading} {times[0]}"
    return list(covered_days(found.curves.moments, wording, how.get("calendar", "auto"))), found


def weeks(first, count):
    return [(first + 7 * n * ONE, first + (7 * n + 6) * ONE) for n in range(count)]


NUMBERED = (
    "{}-W{:02}",
    "{}W{}",
    "{}{:02}",
    "{1:02}/{0}",
    "Week {1} {0}",
    "KW{1:02} {0}",
    "{}-{:02}",
)
BY_DAYS = (
    "{0}/{1}",
    "{0} - {1}",
    "{0} to {1}",
    "W{2} {0} - {1}",
    "Week {2} ({0} – {1})",
    "{0:%Y%m%d}-{1:%Y%m%d}",
    "{0:%d.%m.%Y} bis {1:%d.%m.%Y}",
    "{0:%d.%m.}-{1:%d.%m.%Y}",
    "{0:%d %b} - {1:%d %b %Y}",
    "{0:%b %d, %Y} - {1:%b %d, %Y}",
    "{0} 00:00:00/{1} 23:59:59",
    "Week ending {1:%d %B %Y}",
    "w/e {1}",
    "week commencing {0:%d %b %Y}",
)


@given(DAYS, st.integers(2, 60), st.sampled_from(NUMBERED), st.booleans())
def test_numbered_weeks_from_any_day_read_back_to_their_days(first, count, form, wide):
    periods = weeks(first, count)
    texts = [form.format(*numbered(start)) for start, _ in periods]
    # Beside a word, 2020-21 is a year, and 201920 a financial one.
    assume(count > 3 or "W" in form.upper())
    assert days_of(texts, wide=wide, calendar=WEEKDAYS[first.weekday()])[0] == periods


@given(DAYS, st.integers(2, 20), st.sampled_from(BY_DAYS), st.booleans())
def test_weeks_written_by_their_days_need_no_calendar(first, count, form, wide):
    periods = weeks(first, count)
    texts = [form.format(start, end, numbered(start)[1]) for start, end in periods]
    assert days_of(texts, wide=wide, date_order="day_first")[0] == periods


@given(DAYS, st.integers(2, 60))
def test_dhis2_names_the_first_day_of_its_weeks(first, count):
    periods, day = weeks(first, count), f"{first:%a}".replace("Mon", "")
    texts = ["{0}{2}W{1}".format(*numbered(start), day) for start, _ in periods]
    assert days_of(texts)[0] == periods


@given(DAYS, st.integers(3, 40), st.sampled_from(["week", "month", "quarter", "day"]))
def test_a_time_in_several_columns_reads_back_to_its_days(first, count, unit):
    months, calendar = {"month": 1, "quarter": 3}.get(unit), "auto"
    if unit == "week":
        periods, calendar = weeks(first, count), WEEKDAYS[first.weekday()]
        cells = [dict(zip(("year", "week"), numbered(start))) for start, _ in periods]
    elif unit == "day":
        periods = [(first + n * ONE,) * 2 for n in range(count)]
        cells = [{"year": x.year, "month": f"{x:%b}", "day": x.day} for x, _ in periods]
    else:
        steps = range(12 * first.year, 12 * first.year + months * (count + 1), months)
        starts = [date(step // 12, step % 12 + 1, 1) for step in steps]
        periods = [(start, after - ONE) for start, after in zip(starts, starts[1:])]
        cells = [{"year": x.year, unit: (x.month - 1) // months + 1} for x, _ in periods]
    assert days_of(cells, unit, calendar=calendar)[0] == periods


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        ({"Current MMWR Year": 2024, "MMWR WEEK": 5}, date(2024, 1, 28)),
        ({"year": 2023, "MMWRyear": 2024, "MMWRweek": 5}, date(2024, 1, 28)),
        ({"iso_week_year": 2024, "iso_week": 5}, date(2024, 1, 29)),
        ({"year": 2024, "month": 2, "day_of_month": 5}, date(2024, 2, 5)),
    ],
)
def test_a_column_is_not_taken_for_another_unit_that_its_name_holds(cells, first):
    *_, time = cells
    assert days_of([cells, {**cells, time: 6}, {**cells, time: 7}], time)[0][0][0] == first


@given(st.integers(1995, 2035), st.integers(1, 52), st.integers(2, 120))
def test_weeks_from_january_cover_every_day_once(year, week, count):
    texts = [f"{year + n // 52}-W{n % 52 + 1:02}" for n in range(week - 1, week - 1 + count)]
    found, _ = days_of(texts, calendar="january", method="spacetime_permutation")
    assert found[0][0] == date(year, 1, 1) + 7 * (week - 1) * ONE
    assert all(earlier[1] + ONE == later[0] for earlier, later in zip(found, found[1:]))


@pytest.mark.parametrize(
    ("heading", "texts", "first", "last"),
    [
        ("time", ["202552", "202553", "202601"], "2025-12-21", "2026-01-10"),
        ("time", ["2020-W52", "2020-W53", "2021-W01"], "2020-12-21", "2021-01-10"),
        ("epiweek", ["202601", "202602"], "2026-01-04", "2026-01-17"),
        ("MMWR Week", ["2026-01", "2026-02"], "2026-01-04", "2026-01-17"),
        ("week", ["202601", "202602"], "2025-12-29", "2026-01-11"),
        ("time", ["SE 05/2024", "SE 06/2024"], "2024-01-28", "2024-02-10"),
        ("time", ["202512", "202601"], "2025-12-01", "2026-01-31"),
        ("time", ["2024BiW1", "2024BiW2"], "2024-01-01", "2024-01-28"),
        ("time", ["202401B", "202402B"], "2024-01-01", "2024-04-30"),
        ("time", ["2023April", "2024April"], "2023-04-01", "2025-03-31"),
        ("time", ["2024AprilS1", "2024AprilS2"], "2024-04-01", "2025-03-31"),
        ("time", ["2024NovQ1", "2024NovQ2"], "2023-11-01", "2024-04-30"),
        ("time", ["2024-01-01/2024-01-31", "2024-02-01/2024-02-29"], "2024-01-01", "2024-02-29"),
        ("week_ending", ["2024-01-06", "2024-01-13"], "2023-12-31", "2024-01-13"),
    ],
)
def test_the_file_tells_its_calendar(heading, texts, first, last):
    found, measures = days_of(texts, heading)
    assert (str(found[0][0]), str(found[-1][1])) == (first, last)
    assert notices(measures).keys() <= {"statement"}


def test_weeks_or_months_says_which_was_taken():
    found, measures = days_of(["202601", "202602", "202603"])
    assert found[-1][1] == date(2026, 3, 31)
    assert "They were taken for months" in notices(measures)["assumed_months"]
    assert not notices(days_of(["202601", "202602"], calendar="months")[1])


def test_a_week_53_must_be_in_the_calendar():
    with pytest.raises(QuestionError, match="2025 has a week 53") as raised:
        days_of(["2025-W52", "2025-W53"], calendar="monday")
    assert {"CALENDAR": "sunday"} in raised.value.answers.values()
    found, measures = days_of(["2023-W52", "2023-W53", "2024-W01"])
    assert found[1] == (date(2023, 12, 31),) * 2
    assert "assumed_weeks" in notices(measures)


def test_an_end_date_is_a_week_of_the_tables_own_calendar():
    texts = ["2025-W52", "2025-W53", "2026-W01", "2026-W02", "2026-W03"]
    assert days_of(texts, end_date="2026-W02")[0][-1][1] == date(2026, 1, 17)


def test_a_season_has_its_later_weeks_in_its_second_year():
    cells = [{"season": "2018/19", "week": week} for week in (51, 52, 1)]
    assert days_of(cells, "week")[0] == weeks(date(2018, 12, 17), 3)

from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine.reading.tables.moments import calendar_days
from sigfss.engine.reading.tables.questions import QuestionError
from sigfss.engine.support.errors import SigFSSError
from tests.engine.reading.counting.tables import AREAS, labels, notices, read

MONDAY = date(2024, 1, 1)
POISSON = {"method": "poisson", "period": "any"}


def daily(days, first=MONDAY, mean=10, seed=0, **more):
    rng = np.random.RandomState(seed)
    return [
        {"area": area, "time": str(first + timedelta(day)), "n": int(rng.poisson(mean))}
        | {"pop": 5000, **more}
        for area in AREAS
        for day in days
    ]


def cases(measures):
    return measures.counts.cases.sum(axis=(2, 3))


@given(
    st.dates(date(2000, 1, 1), date(2030, 1, 1)),
    st.integers(95, 130),
    st.sampled_from([("week", "auto"), ("week", "sunday"), ("week", "january"), ("month", "auto")]),
)
def test_whole_periods_hold_the_cases_of_their_days(first, count, how):
    records = daily(range(count), first)[:count]
    found = read(records, areas=AREAS[:1], regroup=how[0], calendar=how[1], **POISSON)
    periods = calendar_days(found.curves.moments)
    sums = [sum(x["n"] for x in records if str(a) <= x["time"] <= str(b)) for a, b in periods]
    assert cases(found)[0].tolist() == sums
    lost = (periods[0][0] - first).days, count - 1 - (periods[-1][1] - first).days
    assert min(lost) >= 0
    assert max(lost) < (9 if how[0] == "week" else 31)
    assert ("incomplete_periods" in notices(found)) == any(lost)


def test_rates_are_averaged_and_totals_added_up():
    rates = [{"area": x["area"], "time": x["time"], "n": 2.5} for x in daily(range(14))]
    assert (read(rates, regroup="week").curves.values == 2.5).all()
    share = read(daily(range(14), pop=40), regroup="week", method="sigterms")
    assert (share.counts.exposure == 280).all()


def test_a_baseline_counts_the_new_periods():
    assert labels(read(daily(range(35)), regroup="week", baseline=2)) == ["2024-W04", "2024-W05"]


def test_a_week_of_a_clinic_that_closes_at_weekends_is_whole():
    found = read(daily([day for day in range(21) if day % 7 < 5]), regroup="week", **POISSON)
    assert (len(labels(found)), notices(found).keys()) == (3, {"statement"})
    assert (found.counts.exposure == 5000).all()


def test_a_lost_day_lowers_what_its_week_expects():
    found = read(daily([day for day in range(21) if day != 9]), regroup="week", **POISSON)
    assert found.counts.exposure[0, :, 0] == pytest.approx([5000, 5000 * 6 / 7, 5000])
    assert "2024-01-10" in notices(found)["unreported_times"]


@pytest.mark.parametrize(
    ("times", "how", "message"),
    [
        ((2019, 2020, 2021), "week", "longer than the periods"),
        ((1, 2, 3), "week", "not on the calendar"),
        (("2024-01-02", "2024-01-03"), "month", "too few whole periods"),
    ],
)
def test_what_cannot_be_regrouped(times, how, message):
    with pytest.raises(SigFSSError, match=message):
        read(
            [{"area": area, "time": time, "n": 2} for area in AREAS for time in times], regroup=how
        )


def test_a_list_loses_its_incomplete_weeks_only_when_regrouped():
    listed = [{"area": x["area"], "time": x["time"]} for x in daily(range(3, 31))]
    how = {"fields": [], "count_by": "week", "method": "spacetime_permutation"}
    assert "partial_period" in notices(read(listed, **how))
    assert labels(read(listed, regroup="week", **how)) == ["2024-W02", "2024-W03", "2024-W04"]


def rolling(length, seed):
    counts = np.random.RandomState(seed).poisson(8, (len(AREAS), 60 + length))
    sums = [counts[:, day : day + length].sum(axis=1) for day in range(1, 61)]
    records = daily(range(60))
    return [{**x, "n": int(n)} for x, n in zip(records, np.array(sums).T.ravel())], counts


@pytest.mark.parametrize("length", [7, 14])
def test_rolling_sums_are_noticed_and_thinned(length):
    records, counts = rolling(length, seed=length)
    assert f"last {length} days" in notices(read(records, **POISSON))["rolling_sums"]
    found = read(records, rolling_sum=length, **POISSON)
    periods = calendar_days(found.curves.moments)
    assert periods[-1] == (MONDAY + timedelta(60 - length), MONDAY + timedelta(59))
    assert (cases(found).sum(axis=1) == counts[:, -length * len(periods) :].sum(axis=1)).all()
    assert "rolling_sums" not in notices(read(records, confirmed="rolling_sums"))


def test_closed_weekends_and_lost_days_keep_their_place_without_anyone_at_risk():
    found = read(daily([day for day in range(19) if day % 7 < 5 and day != 9]), **POISSON)
    assert np.flatnonzero(found.closed).tolist() == [5, 6, 9, 12, 13]
    assert not found.counts.exposure[:, found.closed].any()
    told = notices(found)
    assert "Saturdays, Sundays" in told["statement"]
    assert "no counts for 2024-01-10." in told["unreported_times"]


def test_weekends_written_as_zeros_are_closed_too():
    records = [{**x, "n": x["n"] * (n % 21 % 7 < 5)} for n, x in enumerate(daily(range(21)))]
    assert read(records, **POISSON).closed.sum() == 6
    assert not read(daily(range(21), mean=0.02), **POISSON).closed.any()


@pytest.mark.parametrize("blanks", ["auto", "zero"])
def test_years_of_52_weeks_have_no_gap_and_no_zero(blanks):
    times = ["2020-W51", "2020-W52", "2021-W01", "2021-W02"]
    records = [
        {"area": area, "time": time, "n": 9, "pop": 5000} for area in AREAS for time in times
    ]
    found = read(records, blanks=blanks, **POISSON)
    assert (found.closed.tolist(), notices(found).keys()) == ([0, 0, 1, 0, 0], {"statement"})


@given(st.lists(st.integers(-6, 12), min_size=3, max_size=12))
def test_corrections_keep_every_total_that_can_be_kept(counts):
    records = [{**x, "n": n} for x, n in zip(daily(range(len(counts) + 1)), [50, *counts])]
    total = 50 + sum(counts)
    if min(counts) < 0:
        with pytest.raises(QuestionError, match="corrects earlier counts"):
            read(records, areas=AREAS[:1], **POISSON)
    if np.cumsum(counts).min() > -50:
        found = cases(read(records, areas=AREAS[:1], corrections=True, **POISSON))[0]
        assert (found.min() >= 0, found.sum(), found[-1]) == (True, total, max(0, counts[-1]))

"""What is new, what grows, what goes on, what ends and what comes back."""

from itertools import groupby

from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.study.mornings import mornings
from tests.daily import DISTRICT, PLACES, TOWN, quiet, with_outbreak


def followed(cases, first=90):
    """Give each signal's mornings, as (time, signal)."""
    found = {}
    for morning in mornings(PLACES, cases, first, 0.002):
        for signal in morning.signals:
            found.setdefault(signal.number, []).append((morning.time, signal))
    return list(found.values())


def turns(days):
    """Give the first time of each run of one status."""
    return [(status, next(run)[0]) for status, run in groupby(days, lambda each: each[1].status)]


def test_a_signal_is_new_once_and_keeps_its_number_when_it_comes_back():
    cases = with_outbreak(quiet(days=130), first=100, more=(30, 60))
    (days,) = followed(with_outbreak(cases, first=120, more=[40]))
    assert turns(days) == [
        *(("new", 100), ("growing", 101), ("ongoing", 102), ("ended", 108)),
        *(("back", 120), ("ongoing", 121), ("ended", 127)),
    ]


def test_an_outbreak_that_no_one_window_holds_is_one_signal():
    band = list(range(6, 18))
    (days,) = followed(with_outbreak(quiet(days=101), band, 100, [25]))
    assert set(map(int, days[0][1].areas)) >= set(band)


def test_a_lasting_outbreak_does_not_end_by_entering_its_own_baseline():
    (days,) = followed(with_outbreak(quiet(days=150), first=100, more=[25] * 50))
    assert [signal.alerts for _, signal in days] == [True] + [False] * 49
    assert days[-1][1].is_open
    assert days[-1][1].ratio > 3


def test_an_outbreak_inside_an_ongoing_signal_is_new():
    cases = with_outbreak(quiet(days=112), DISTRICT, 100, [12] * 12)
    wide, sharp = followed(with_outbreak(cases, 28, 108, [80] * 4))
    assert (turns(sharp)[0], sharp[0][1].areas) == (("new", 108), ("28",))
    assert sum(signal.alerts for _, signal in wide) == 1
    assert wide[-1][1].is_open


def test_a_signal_does_not_end_because_its_area_falls_silent():
    cases = with_outbreak(quiet(days=112, mean=15), first=100, more=(50, 50))
    cases[TOWN, 102:] = 0
    (days,) = followed(cases)
    assert (days[-1][1].status, days[-1][0]) == ("ongoing", 111)
    assert "have not sent their latest cases" in days[-1][1].note


@settings(max_examples=6)
@given(
    st.lists(st.tuples(st.integers(0, 35), st.integers(90, 115), st.integers(5, 80)), max_size=6)
)
def test_every_signal_begins_with_an_alert_and_has_no_gap_until_it_ends(outbreaks):
    cases = quiet(days=120)
    for row, first, more in outbreaks:
        cases = with_outbreak(cases, row, first, [more] * 4)
    for days in followed(cases):
        assert days[0][1].status == "new"
        assert days[-1][0] == 119 or days[-1][1].status == "ended"
        for (then, before), (time, signal) in zip(days, days[1:]):
            assert (signal.status == "back") == (before.status == "ended")
            assert signal.status == "back" or time == then + 1

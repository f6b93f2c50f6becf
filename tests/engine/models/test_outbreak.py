"""The outbreak scan, on arrays."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.study.daily_maps import REGIONAL, daily_map
from benchmarks.study.mornings import delayed, known_on, mornings
from sigfss.engine import SigFSSError, scan
from sigfss.engine.models.outbreak.delays import Arrivals
from sigfss.engine.models.outbreak.scores import score, terms_of
from sigfss.engine.models.outbreak.thresholds import Learnt
from tests.daily import DAYS, DISTRICT, PLACES, TOWN, quiet, with_outbreak
from tests.engine.helpers import assert_sound, codes


def outbreaks(cases, places=PLACES, **options):
    return scan(places, cases, method="outbreak", **{"alpha": 0.01, **options})


def test_a_town_is_found_with_its_days_and_its_own_cases():
    cases = with_outbreak()
    (cluster,) = (result := outbreaks(cases)).clusters
    assert (cluster.members, cluster.span, cluster.kind) == ((TOWN,), (98, 99), "higher")
    assert cluster.tally.observed == cases[TOWN, -2:].sum()
    others = np.delete(cases, TOWN, axis=0)
    by_hand = cases[TOWN, 65:93].sum() / others[:, 65:93].sum() * others[:, -2:].sum()
    assert cluster.tally.expected == pytest.approx(by_hand, rel=0.1)
    assert (cluster.recurrence, codes(result)) == (pytest.approx(1000), set())


@pytest.mark.parametrize("days", [3, 5])
def test_a_cluster_begins_on_its_own_first_day(days):
    cases = with_outbreak(first=DAYS - days, more=[40] * days)
    assert outbreaks(cases).clusters[0].span == (DAYS - days, DAYS - 1)


def test_a_sharp_outbreak_inside_a_wide_one_is_a_cluster_of_its_own():
    cases = with_outbreak(rows=DISTRICT, first=DAYS - 4, more=[12] * 4)
    found = outbreaks(with_outbreak(cases, 28, more=(60, 60))).clusters
    sharp, wide = sorted((set(each.members) for each in found), key=len)
    assert (sharp, wide < set(DISTRICT), len(wide) >= 7) == ({28}, True, True)


def test_what_the_whole_map_does_is_no_outbreak():
    cases = quiet()
    cases[:, -3:] = quiet(mean=30)[:, -3:]
    assert not outbreaks(cases).clusters


def test_a_town_that_sends_its_weekend_on_monday_is_no_outbreak():
    cases, mondays = quiet(days=99, mean=20), np.arange(7, 99, 7)
    cases[TOWN, mondays] += cases[TOWN, mondays - 1] + cases[TOWN, mondays - 2]
    cases[TOWN, [*mondays - 1, *mondays - 2]] = 0
    result = outbreaks(cases)
    assert (result.clusters, codes(result)) == ((), set())
    assert outbreaks(with_outbreak(cases, first=98, more=[80])).clusters[0].members == (TOWN,)


def test_an_earlier_outbreak_hides_no_later_one():
    cases = with_outbreak(with_outbreak(first=75, more=[300] * 5))
    assert outbreaks(cases).clusters[0].members == (TOWN,)


def test_areas_that_wander_alarm_the_permutation_scan_and_seldom_this_one():
    p_values = []
    for seed in range(6):
        rng = np.random.default_rng(seed)
        places, _, means = daily_map(REGIONAL, rng, areas=50, days=150)
        cases = rng.poisson(means)
        p_values += [each.p_value for each in mornings(places, cases, 100, 0.05)]
    assert 0.01 <= np.mean(np.less_equal(p_values, 0.05)) <= 0.09
    assert np.mean(np.less_equal(p_values, 0.01)) <= 0.025
    limits = {"period": "latest", "max_duration": 7, "permutations": 99}
    assert scan(places, cases, method="spacetime_permutation", **limits).clusters


def test_a_rare_disease_keeps_the_error_rate_and_three_cases_in_a_town_are_found():
    cases = quiet(days=250, mean=1 / 7 / 36)
    assert np.mean([x.p_value <= 0.05 for x in mornings(PLACES, cases, 100, 0.05)]) <= 0.075
    result = outbreaks(with_outbreak(cases, first=248, more=(2, 2)))
    assert result.clusters[0].members == (TOWN,)
    assert "There are few cases at present" in result.notices[0].text


@pytest.mark.filterwarnings("error")
def test_the_first_cases_of_a_disease_are_found_if_they_share_a_town():
    cases = with_outbreak(quiet(days=200, mean=0), first=190, more=[3] * 10)
    found = list(mornings(PLACES, cases, 191, 0.01))
    assert all(each.finds([TOWN]) for each in found[:6])
    assert [each.signals[0].expected for each in found[:2]] == pytest.approx([2 / 36, 3 / 36], 1e-3)
    assert [each.signals[0].is_open for each in found] == [True] * 9


def test_a_short_history_falls_back_on_simulated_maps_and_says_so():
    result = outbreaks(with_outbreak()[:, -20:], permutations=199)
    assert (result.clusters[0].members, len(result.null_distribution)) == ((TOWN,), 199)
    assert "The history is too short" in result.notices[0].text


@pytest.mark.parametrize(
    ("days", "mean"), [(2, 0), (100, 0), (3, 5), (9, 0.01), (2, 1e7), (100, 1e7)]
)
def test_extreme_counts_give_numbers_and_no_cluster(days, mean):
    cases = quiet(days=days, mean=mean)
    cases[0, -1] += 1
    result = outbreaks(cases, permutations=199)
    assert_sound(result)
    assert not result.clusters


def test_too_few_cases_are_found_on_request():
    cases = quiet(mean=60)
    cases[TOWN, -4:] //= 5
    assert not outbreaks(cases).clusters
    for direction in ("low", "both"):
        (cluster,) = outbreaks(cases, direction=direction).clusters
        assert (cluster.members, cluster.kind) == ((TOWN,), "lower")


def test_the_limits_of_a_scan_apply():
    cases = with_outbreak(rows=DISTRICT, first=DAYS - 3, more=[40] * 3)
    assert len(outbreaks(cases).clusters[0].members) > 3
    limited = outbreaks(cases, max_areas=3, max_duration=2).clusters
    assert max(len(each.members) for each in limited) <= 3
    assert min(each.span[0] for each in limited) >= DAYS - 2


def test_missing_counts_are_not_zeros():
    cases = quiet(mean=30)
    cases[TOWN, 60:95] = np.nan
    result = outbreaks(cases)
    assert (result.clusters, "missing_counts" in codes(result)) == ((), True)


@pytest.mark.parametrize(
    ("cases", "options", "message"),
    [
        (quiet(), {"period": "any"}, "To see past outbreaks, replay them"),
        (quiet() + 0.5, {}, "whole"),
        (quiet(), {"log_transform": True}, "does not take"),
    ],
)
def test_what_it_cannot_do_is_refused(cases, options, message):
    with pytest.raises(SigFSSError, match=message):
        outbreaks(cases, **options)


@settings(max_examples=3)
@given(st.integers(0, 999), st.sampled_from([0.02, 5]))
def test_the_order_of_the_rows_does_not_matter(seed, mean):
    cases, order = (
        with_outbreak(quiet(seed, mean=mean)),
        np.random.RandomState(seed).permutation(36),
    )
    one = outbreaks(cases, permutations=199).most_likely_cluster
    other = outbreaks(cases[order], PLACES[order], permutations=199).most_likely_cluster
    assert set(order[list(other.members)]) == set(one.members)
    assert (other.statistic, other.p_value) == (one.statistic, one.p_value)


@settings(max_examples=6)
@given(st.integers(0, 999), st.integers(10, 95), st.sampled_from([0.05, 5]), st.booleans())
def test_a_replayed_morning_has_no_hindsight(seed, time, mean, has_delays):
    cases = with_outbreak(quiet(seed, mean=mean), first=time, more=(4, 90, 90)).astype(int)
    reports = known = None
    then = cases[:, : time + 1]
    if has_delays:
        reports = delayed(cases, np.full((36, 4), 0.25), np.random.default_rng(seed))
        known = reports.subset(reports.times + reports.delays <= time)
        then = known_on(reports, 36, time)
    replayed = mornings(PLACES, cases, time - 3, 0.05, reports=reports)
    (alone,) = mornings(PLACES, then, time, 0.05, reports=known)
    assert next(x for x in replayed if x.time == time).p_value == pytest.approx(alone.p_value)


def test_the_score_of_one_poisson_count_is_its_root_deviance():
    observed, expected = np.array([12.0, 1.0, 2.0]), np.array([4.0, 0.01, 4.0])
    found = score(terms_of(observed, expected, 0 * expected), "high")
    assert found == pytest.approx([np.sqrt(2 * (12 * np.log(3) - 8)), 0, 0])


@given(st.integers(0, 999), st.floats(0.001, 0.5))
def test_the_critical_score_has_the_level_as_its_p_value(seed, level):
    learnt = Learnt.of(np.random.RandomState(seed).gumbel(3, 0.4, 200))
    assert learnt.p_value(learnt.critical_score(level)) == pytest.approx(level)
    assert (learnt.location, learnt.scale) == pytest.approx((3, 0.4), abs=0.1)


def test_completeness_is_learnt_from_reports_that_are_still_coming_in():
    chances, cases = np.array([0.1, 0.2, 0.3, 0.2, 0.2]), quiet().astype(int)
    cases[:, -5:] *= 5
    reports = delayed(cases, np.tile(chances, (36, 1)), np.random.default_rng(1))
    found = Arrivals(reports, (36, DAYS, 1)).completeness(DAYS - 1)
    assert found[:6] == pytest.approx([*chances.cumsum(), 1], abs=0.02)


def test_a_town_that_reports_sooner_is_an_outbreak_only_without_the_dates_of_report():
    chances, cases = np.full((36, 10), 0.1), quiet(days=130, mean=30).astype(int)
    chances[TOWN] = np.eye(10)[0]
    reports = delayed(cases, chances, np.random.default_rng(1))
    (without,) = mornings(PLACES, known_on(reports, 36, 129), 129, 0.01)
    assert without.finds([TOWN])
    assert not any(x.finds([TOWN]) for x in mornings(PLACES, cases, 120, 0.01, reports=reports))

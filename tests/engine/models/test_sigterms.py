"""The scan of terms finds each kind of difference, names it and measures it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from sigfss.engine import scan
from sigfss.engine.models.sigterms.count_scores import count_scores
from tests.engine.maps import dealt, skewed
from tests.engine.term_maps import CORNER, MONTHS, XY, cases_of, during, found, pairs, season

QUICK = {"method": "sigterms", "permutations": 19, "threads": 1}
KINDS = {
    "level": (season() + np.log(1.3), "higher", 1.25),
    "trend": (season() - 0.4 * (MONTHS / 71 - 0.5), "falling", np.exp(-0.4)),
    "episode": (season() + during(30, 32, 1.8), "excess", 1.8),
    "timing": (season(-1.5), "earlier", -1.5),
    "swing": (1.5 * season(), "larger_swings", 1.45),
}


def is_the_corner(cluster):
    return set(CORNER) <= set(cluster.members) and len(cluster.members) <= 11


def amounts(result):
    return [d.amount for each in result.clusters for d in each.differences if d.amount]


@pytest.mark.parametrize("term", KINDS)
@pytest.mark.parametrize("form", ["counts", "counts off the calendar", "logarithms"])
def test_each_term_is_found_once_with_its_word_and_its_size(term, form):
    risk, pattern, size = KINDS[term]
    cases, people = cases_of(risk)
    if form == "logarithms":
        result = found(np.log(cases / people[:, None])).result
        size = {"timing": size, "swing": 1.5, "level": np.log(1.3)}.get(term) or np.log(size)
    else:
        result = found(cases, people, dated=form == "counts").result
    (cluster,) = result.clusters
    assert cluster.term == term
    assert is_the_corner(cluster)
    assert cluster.differences[0].contrast.pattern == pattern
    (amount,) = amounts(result)
    assert amount.estimate == pytest.approx(size, rel=0.15)
    assert amount.limits[0] < amount.estimate < amount.limits[1]
    assert term != "episode" or cluster.differences[0].period == (30, 32)


def test_erratic_series():
    noise = np.random.default_rng(3).normal(0, 0.2, (9, 72))
    (cluster,) = found(*cases_of(season() + noise)).result.clusters
    assert cluster.term == "erratic"
    assert is_the_corner(cluster)
    # By chance and by their own noise, the others' counts vary by about 8%.
    assert 2 < cluster.differences[0].amount.estimate < 3.2


def test_an_opposite_season_is_a_shift_of_half_a_year():
    result = found(*cases_of(season(5.7))).result
    assert [(each.term, round(abs(each.estimate))) for each in amounts(result)] == [("timing", 6)]


def test_which_variable_leads_whatever_their_order():
    values = pairs(lag=1)
    for order, leader in (([0, 1], 0), ([1, 0], 1)):
        (cluster,) = found(values[:, :, order]).result.clusters
        amount = cluster.differences[leader].amount
        assert (cluster.term, cluster.members, amount.other) == ("lead", CORNER, 1 - leader)
        assert amount.estimate == pytest.approx(1, abs=0.2)


def test_variables_that_part():
    values = pairs(own=0.7)
    (amount,) = (x for x in amounts(found(values).result) if x.term == "coupling")
    own = [np.corrcoef(each.T)[0, 1] for each in values]
    assert amount.estimate == pytest.approx(np.mean([own[row] for row in CORNER]), abs=0.06)
    assert amount.outside[0] == pytest.approx(np.median(own), abs=0.03)


def test_a_place_can_be_higher_and_earlier_and_have_two_outbreaks():
    risk = season(-1) + np.log(1.4) + during(10, 12, 2) + during(55, 57, 2)
    clusters = found(*cases_of(risk)).result.clusters
    assert all(map(is_the_corner, clusters))
    assert sorted((each.term, each.differences[0].contrast.periods[0]) for each in clusters) == [
        ("episode", (10, 12)),
        ("episode", (55, 57)),
        ("level", (0, 71)),
        ("timing", (0, 71)),
    ]


def test_one_huge_outbreak_is_not_also_a_level_and_a_trend():
    result = found(*cases_of(season() + during(66, 71, 6))).result
    assert [(each.term, each.differences[0].period) for each in result.clusters] == [
        ("episode", (66, 71))
    ]


@pytest.mark.parametrize(("times", "term"), [(slice(None), "level"), (slice(40, 43), "episode")])
def test_one_city_can_be_a_cluster(times, term):
    cases, people = cases_of(season(), mean=2000)
    city = int(people.argmax())
    cases[city, times] *= 2 + (term == "episode")
    (cluster,) = found(cases, people).result.clusters
    assert (cluster.members, cluster.term, cluster.p_value) == ((city,), term, 0.01)


def test_a_city_within_a_wide_variety_is_none():
    rng, (xy, people) = np.random.default_rng(4), skewed(90)
    risks = rng.lognormal(0, 0.35, 90)
    risks[people.argmax()] = 2
    cases = rng.poisson(0.02 * (people * risks)[:, None] * np.ones(6))
    clusters = scan(xy, cases, exposure=people, **QUICK).clusters
    assert not any(people.argmax() in each.members for each in clusters)


def summed_up(result, order=slice(None)):
    return [
        (c.term, c.members, c.p_value, [d.contrast.pattern for d in c.differences][order])
        for c in result.clusters
        # Moving together is told of the first variable, and is as true of the other.
        if c.term != "coupling"
    ]


@settings(max_examples=6)
@given(seed=st.integers(0, 999), unit=st.sampled_from([1e-6, 3.0, 1e7]), zero=st.floats(-300, 300))
def test_units_zero_and_the_order_of_variables_change_nothing(seed, unit, zero):
    values = pairs(lag=1, seed=seed) + 4 * season()[:, None]
    values[list(CORNER), :, 0] += 4 * (season(1) - season()) + 1
    values[np.random.default_rng(seed).random(values.shape) < 0.02 * (seed % 2)] = np.nan
    plain = found(values, permutations=19, alpha=0.05).result
    moved = ((values + zero) * (unit, 1))[:, :, ::-1]
    other = found(moved, permutations=19, alpha=0.05).result
    assert len(plain.clusters) >= 2
    assert summed_up(plain) == summed_up(other, slice(None, None, -1))
    assert [c.statistic for c in plain.clusters] == pytest.approx(
        [c.statistic for c in other.clusters], rel=1e-5
    )


def test_gaps_and_unequal_times():
    cases, people = cases_of(season(-1.5))
    kept = np.flatnonzero(np.random.default_rng(5).random(72) < 0.75)
    cases[np.random.default_rng(6).random(cases.shape) < 0.1] = np.nan
    result = scan(XY, cases[:, kept], times=30.0 * kept, exposure=people, **QUICK)
    assert (result.clusters[0].term, result.clusters[0].members) == ("timing", CORNER)
    assert amounts(result)[0].estimate == pytest.approx(-45, rel=0.2)


def test_a_short_series_says_what_was_left_out():
    cases, people = cases_of(season())
    result = scan(XY, cases[:, :3], exposure=people, **QUICK)
    assert result.terms == ("level", "trend")
    (text,) = (each.text for each in result.notices if each.code == "short_series")
    assert text.startswith("With only 3 time steps")
    assert "timing" in text


def test_estimates_are_shrunk_by_what_an_area_can_tell():
    cases, people = cases_of(season(-1.5) + np.log(1.3))
    people[63], cases[63] = 1, 1.0 * (MONTHS == 6)
    estimates = found(cases, people).result.estimates[:, :, 0]
    # The map's own level and season lie a seventh of the way towards the corner's.
    assert estimates[list(CORNER)].mean(axis=0) == pytest.approx([1.25, 1, -1.25], abs=0.08)
    assert estimates[63] == pytest.approx([1, 1, 0], abs=0.3)


def test_the_smooth_map_check_passes_a_distinct_cluster_and_not_a_gradient():
    cluster = found(*cases_of(season(-1.5)), check_smoothness=True).result.clusters[0]
    assert cluster.smooth_p_value <= 0.05
    waves = np.cos(2 * np.pi * (MONTHS - XY[:, :1] / np.ptp(XY[:, 0])) / 12)
    values = waves + np.random.default_rng(7).normal(0, 0.1, waves.shape)
    clusters = found(values, check_smoothness=True).result.clusters
    assert clusters[0].term == "timing"
    assert min(each.smooth_p_value for each in clusters) > 0.05


@pytest.mark.parametrize("mean", [0.02, 1, 30, 3000])
def test_the_scores_of_counts_are_standard_normal_once_completed(mean):
    rng = np.random.default_rng(8)
    means = np.full(20_000, float(mean))
    scores, extra = count_scores(1.0 * rng.poisson(means), means, rng.random(20_000))
    assert stats.kstest(scores + extra, "norm").statistic < 0.015
    assert abs(scores.mean()) < 0.02


@pytest.mark.parametrize("total", [1, 40, 600, 10**7])
def test_false_alarms_on_skewed_populations(total):
    rng, (xy, people) = np.random.default_rng(total), skewed(40)
    alarms = 0
    for seed in range(30):
        risks = np.exp(0.1 * rng.standard_t(4, 40))
        cases = dealt(rng, people * risks, total, 2 + np.sin(np.arange(24) / 2))
        alarms += bool(scan(xy, cases, exposure=people, seed=seed, **QUICK).clusters)
    assert alarms <= 4

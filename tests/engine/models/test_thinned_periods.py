"""Thinned periods: which are listed, their scan against plain sums, and the polished period."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from sigfss.engine import scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference.case_scan import period_grids as grids
from sigfss.engine.inference.case_scan.periods import Periods, likelihood_ratio
from sigfss.engine.inference.case_scan.scanner import CaseScanner
from sigfss.engine.models.permutation.fit import halved_cases
from sigfss.engine.models.poisson.null_maps import ByHalves
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import build_windows
from sigfss.engine.windows.sites import Sites
from tests.engine.maps import populated

ANY = {"method": "poisson", "period": "any", "threads": 1}


def spans(periods):
    return list(zip(*periods.ends.tolist()))


@given(st.integers(2, 400), st.data())
def test_every_period_has_a_listed_one_close_to_it_and_is_reached_from_there(times, data):
    longest = data.draw(st.integers(1, times - 1))
    periods = Periods.of(np.ones(times), Settings(**ANY, max_duration=longest), thin=True)
    assert len(set(spans(periods))) == grids.period_count(times, longest, True) <= 12 * times
    assert (np.diff(periods.ends, axis=0) <= longest).all()
    length = data.draw(st.integers(1, longest))
    first = data.draw(st.integers(0, times - length))
    wanted = np.array([[first], [first + length]])
    assert np.abs(periods.ends - wanted).sum(axis=0).min() <= length // 2
    assert (periods.ends[1] == times).sum() == len(periods.blocks)
    for _ in range(4):
        nearest = int(np.abs(periods.ends - wanted).sum(axis=0).argmin())
        before, periods = spans(periods)[nearest], periods.around(nearest)
        assert before in spans(periods)
        assert all(0 <= a < b <= min(times, a + longest) for a, b in spans(periods))
    assert (first, first + length) in spans(periods)


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("direction", ["high", "low", "both"])
@pytest.mark.parametrize("mean", [0.05, 4, 3e4])
def test_the_null_maxima_are_those_of_plain_sums(mean, direction, compiled):
    if compiled:
        pytest.importorskip("numba")
    rng, options = (
        np.random.default_rng(3),
        Settings(**ANY, time_stratified=True, direction=direction),
    )
    shares, totals = rng.dirichlet(np.ones(14)), np.ceil(14 * mean * rng.lognormal(0, 0.4, 90))
    expected, periods = np.outer(shares, totals), Periods.of(totals, options, thin=True)
    windows = build_windows(
        Sites(rng.random((14, 2)), np.arange(14)), [], options, False, Progress()
    )
    maps = np.array([ByHalves(expected)(np.random.RandomState(each)) for each in range(10)])
    (listed,) = windows.by_length

    def sums(counts):
        running = np.pad(counts[listed.orders].cumsum(axis=1)[listed.is_window], ((0, 0), (1, 0)))
        return periods.within(running.cumsum(axis=1).T).T

    def best(cases):
        c, e = sums(cases), sums(expected)
        sought = (c > e) * (c >= 2) * (direction != "low") + (c < e) * (direction != "high")
        return (likelihood_ratio(c, e, periods.totals) * periods.factors * sought).max()

    scanner = CaseScanner(windows, maps[0], expected, periods, None, True, compiled)
    found = scanner.maxima(maps.astype(np.int32), Progress())
    np.testing.assert_allclose(found, list(map(best, maps)), rtol=1e-6)
    assert scanner.bounds(Progress(), 1)[0].max() == pytest.approx(found[0])


@pytest.mark.parametrize(
    ("options", "variables"),
    [
        ({"time_stratified": True}, 1),
        ({"secondary": "best_set", "outline": "refined"}, 1),
        ({"secondary": "sequential"}, 1),
        ({"method": "bernoulli", "time_stratified": True}, 1),
        ({"method": "spacetime_permutation"}, 1),
        ({"time_stratified": True}, 2),
        ({"method": "multinomial", "exposure": None}, 2),
    ],
)
def test_the_polished_cluster_is_that_of_all_periods(options, variables):
    xy, cases, people, planted = populated(1, sites=14, times=130, variables=variables, size=3)
    cases[planted, 22:67, 0] *= 2
    given = {"exposure": people, "permutations": 19, **ANY, **options}
    every, thinned = (scan(xy, cases, periods=each, **given) for each in ("all", "thinned"))
    assert (every.thinned_periods, thinned.thinned_periods) == (False, True)
    one, other = every.clusters[0], thinned.clusters[0]
    assert (other.members, other.span) == (one.members, one.span)
    assert one.span == (22, 66)
    assert other.statistic == pytest.approx(one.statistic)
    assert other.differences[0].tally == one.differences[0].tally


@pytest.mark.parametrize(
    ("sites", "times", "options", "thins"),
    [
        (26, 314, {}, True),
        (26, 60, {}, False),
        (3108, 19, {}, False),
        (26, 314, {"max_duration": 7, "periods": "thinned"}, False),
        (26, 314, {"period": "latest"}, False),
        (26, 314, {"window_shape": "flexible"}, False),
    ],
)
def test_only_long_waits_are_thinned(sites, times, options, thins):
    settings = Settings(**{**ANY, "periods": "auto", **options})
    assert grids.thins_periods(sites, times, settings) is thins


def test_halves_deal_each_time_its_total_by_the_expected_cases():
    expected = np.outer([0.0, 0.05, 0.15, 0.1, 0.3, 0.4, 0.0], [0, 1, 50])
    draw, stream = ByHalves(expected), np.random.RandomState(1)
    maps = np.array([draw(stream) for _ in range(4000)])
    assert (maps.sum(axis=1) == [0, 1, 50]).all()
    assert not maps[:, [0, 6]].any()
    for time in (1, 2):
        assert stats.chisquare(maps[:, 1:6, time].sum(axis=0), 4000 * expected[1:6, time])[1] > 0.01
    assert maps[:, 4, 2].var() == pytest.approx(50 * 0.3 * 0.7, rel=0.1)


def test_halving_the_times_pairs_cases_and_times_as_a_shuffle_does():
    table = np.random.default_rng(1).poisson(20, (2, 3, 5)) * [1, 1, 3, 1, 2]
    by_site, by_time, stream = table.sum(axis=2), table.sum(axis=1), np.random.RandomState(1)
    maps = np.array([halved_cases(by_site, by_time, stream) for _ in range(1500)])
    assert (maps.sum(axis=1) == by_time.sum(axis=0)).all()
    assert (maps.sum(axis=2) == by_site.sum(axis=0)).all()
    law = stats.hypergeom(
        table.sum(axis=(1, 2))[:, None, None], by_site[..., None], by_time[:, None]
    )
    np.testing.assert_allclose(maps.mean(axis=0), law.mean().sum(axis=0), atol=0.5)
    np.testing.assert_allclose(maps.var(axis=0), law.var().sum(axis=0), rtol=0.15)


@pytest.mark.parametrize("seed", [16, 27])
def test_the_best_set_keeps_a_weak_long_cluster_beside_a_strong_one(seed):
    means = np.full((25, 120), 5.0)
    means[0, 10:20] *= 2.5
    means[24, 30:75] *= 1.32
    xy, cases = (
        1.0 * np.argwhere(np.ones((5, 5)))[:, ::-1],
        np.random.default_rng(seed).poisson(means),
    )
    options = {"periods": "thinned", "secondary": "best_set", "max_areas": 3, "permutations": 39}
    result = scan(xy, cases, exposure=np.ones(25), **ANY, **options)
    assert any(24 in cluster.members for cluster in result.clusters)

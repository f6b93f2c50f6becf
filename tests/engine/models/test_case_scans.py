"""Kulldorff's scans give what scoring every window and period by its definition gives."""

import math
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from multiprocessing import get_context
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from sigfss.engine import SigFSSError, scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference.case_scan import screen as case_screen
from sigfss.engine.models.permutation import fit as permutation
from sigfss.engine.models.poisson.null_maps import PoissonCases
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from tests.engine.brute_force import list_windows
from tests.engine.helpers import assert_same_result, codes, windows_at
from tests.samples import grid

PERMUTATION = "spacetime_permutation"


def outbreak(seed, sites=14, times=6, rate=2e-3, risk=3):
    rng = np.random.default_rng(seed)
    xy, people = rng.uniform(0, 100, (sites, 2)), rng.lognormal(7, 1, (sites, 1))
    people = people * rng.uniform(0.8, 1.2, (sites, times))
    risks = np.ones((sites, times))
    risks[np.argsort(np.linalg.norm(xy - xy[0], axis=1))[:3], -2:] = risk
    return xy, rng.poisson(rate * people * risks), people


def ratio(c, e, total, direction):
    wanted = {"high": c > e and c >= 2, "low": c < e, "both": c < e or c >= 2}[direction]
    terms = ((c, e), (total - c, total - e))
    return sum(x * math.log(x / y) for x, y in terms if x > 0) if wanted else 0.0


def by_definition(xy, cases, people, method, period, direction, stratified=False, **limits):
    """Give the best (statistic, period) of each window."""
    total, times = cases.sum(), cases.shape[1]
    expected = people * total / people.sum()
    if method == PERMUTATION:
        expected = np.outer(cases.sum(axis=1), cases.sum(axis=0)) / total
    elif stratified:
        expected = people * cases.sum(axis=0) / people.sum(axis=0)
    spans = [(a, b) for b in range(times) for a in range(b, max(-1, b - times // 2), -1)]
    spans = {
        "whole": [(0, times - 1)],
        "any": spans,
        "latest": [s for s in spans if s[1] == times - 1],
    }
    population = {"population": expected.sum(axis=1), "max_population_share": 0.5 + 1e-12}
    best = {}
    for members, penalty in list_windows(xy[:, ::-1], max_share=1, **population, **limits).items():
        scores = {}
        for a, b in spans[period]:
            c, e = (x[list(members), a : b + 1].sum() for x in (cases, expected))
            within = cases[:, a : b + 1].sum() if stratified else total
            scores[a, b] = ratio(c, e, within, direction)
        best[members] = penalty * max(scores.values()), scores
    return best


MODELS = [
    *(("poisson", period, False) for period in ("whole", "any", "latest")),
    *(("poisson", period, True) for period in ("any", "latest")),
    *((PERMUTATION, period, False) for period in ("any", "latest")),
]


@given(
    st.integers(0, 999),
    st.sampled_from(MODELS),
    st.sampled_from(["high", "low", "both"]),
    st.sampled_from([2e-4, 2e-3, 0.5]),
    st.sampled_from(["circle", "circle", "ellipse"]),
)
def test_the_clusters_are_the_best_by_definition(seed, model, direction, rate, shape):
    xy, cases, people = outbreak(seed, rate=rate)
    method, period, stratified = model
    options = {"method": method, "period": period, "direction": direction, "window_shape": shape}
    result = scan(
        xy, cases, exposure=people, time_stratified=stratified, alpha=1, permutations=3, **options
    )
    scores = by_definition(xy, cases, people, stratified=stratified, **options)
    assert result.most_likely_cluster.statistic == pytest.approx(
        max(scores.values(), key=lambda s: s[0])[0], abs=1e-7
    )
    taken = set()
    for cluster in result.clusters:
        by_period = scores[cluster.members][1]
        ratio = cluster.statistic * (1 + cluster.elongation) / math.sqrt(4 * cluster.elongation)
        assert ratio == pytest.approx(max(by_period.values()), abs=1e-7)
        assert ratio == pytest.approx(by_period[cluster.span or (0, 5)], abs=1e-7)
        assert taken.isdisjoint(cluster.members)
        taken |= set(cluster.members)


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize(("method", "period", "stratified"), MODELS)
@pytest.mark.parametrize(
    ("direction", "rate"),
    [("high", 1e-4), ("high", 0.3), ("both", 5e-3), ("low", 0.1), ("low", 30)],
)
def test_the_screen_misses_no_null_maximum(method, period, stratified, direction, rate, compiled):
    xy, cases, people = outbreak(3, sites=260, rate=rate, risk=1)
    people = people**0.3 if direction == "high" else people
    options = Settings(
        method=method, period=period, direction=direction, time_stratified=stratified
    )
    fit = options.model.fitted.of(from_arrays(xy, cases, exposure=people), options, Progress())
    windows = windows_at(fit.sites.points, [np.full(260, 1 / 140)], **options)
    scanner = fit.scanner(windows, None, compiled, Progress())
    maps = np.array([scanner.draw(np.random.RandomState(seed)) for seed in range(3)])
    found = scanner.maxima(maps, Progress())
    for each, maximum in zip(maps, found):
        scanner.observed = each.astype(float)
        (orderings,) = windows.by_length
        exact = scanner.best(
            orderings, np.arange(260), orderings.is_window, [slice(0, 140)], Progress()
        ).scores
        assert maximum == pytest.approx(exact.max(), rel=1e-9)
        np.testing.assert_allclose(scanner.bounds(Progress(), 1)[0], exact[:, 0], 1e-8, 1e-9)


@given(
    st.integers(0, 999), st.sampled_from(["high", "low", "both"]), st.sampled_from([1, 60, 5000])
)
def test_both_kernels_agree_on_many_maps_and_on_a_real_one_far_from_chance(seed, direction, mean):
    rng = np.random.default_rng(seed)
    xy, people = rng.uniform(0, 100, (90, 2)), np.ones((90, 4))
    # Half of this map is more than 2¹⁵ cases from its expected ones, where sums must not wrap.
    cases = rng.poisson(mean * np.where(xy[:, :1] < 50, 1.4, 0.6) * people)
    options = Settings(method="poisson", period="any", direction=direction)
    fit = options.model.fitted.of(from_arrays(xy, cases, exposure=people), options, Progress())
    windows = windows_at(fit.sites.points, **options)
    # An error, not a skip, if Numba is there and the kernel does not compile.
    pytest.importorskip("numba")
    kernel, found = import_module(case_screen.KERNEL), []
    for compiled in (False, True):
        scanner = fit.scanner(windows, None, compiled, Progress())
        streams = [np.random.RandomState([seed, index]) for index in range(35)]
        with mock.patch.object(kernel, "screen", wraps=kernel.screen) as screen:
            found.append(scanner.null_maxima(streams, Progress()))
            assert screen.called == compiled
            screen.reset_mock()
            (bounds,) = scanner.bounds(Progress(), 1)
            assert screen.called == compiled
        (orderings,) = windows.by_length
        exact = scanner.best(
            orderings, np.arange(90), orderings.is_window, [slice(0, 90)], Progress()
        ).scores
        np.testing.assert_allclose(bounds, exact[:, 0], 1e-7, 1e-9)
    np.testing.assert_allclose(*found, rtol=1e-8)


@pytest.mark.parametrize("shuffled", [0, 1e9])
@pytest.mark.parametrize("first", [0, 2])
def test_permuted_cases_keep_the_margins_and_are_hypergeometric(monkeypatch, shuffled, first):
    monkeypatch.setattr(permutation, "SHUFFLED_CASES", shuffled)
    by_site, by_time = np.array([[9, 0, 4, 2, 5], [1] * 5]), np.array([[3, 5, 8, 4], [2, 3, 0, 0]])
    stream = np.random.RandomState(1)
    maps = np.array(
        [permutation.permuted_cases(by_site, by_time, first, stream) for _ in range(600)]
    )
    assert (maps.sum(axis=1) == by_time.sum(axis=0)[first:]).all()
    assert first or (maps.sum(axis=2) == by_site.sum(axis=0)).all()
    law, cell = stats.hypergeom(20, 9, 8), maps[:, 0, -2]
    assert (cell.mean(), cell.var()) == pytest.approx((law.mean(), law.var()), abs=0.17)


def test_poisson_cases_keep_each_groups_total():
    expected = np.outer([0.1, 0.3, 0.6], [10, 30, 20, 40])
    stream = np.random.RandomState(1)
    maps = np.array([PoissonCases(expected, np.arange(4) % 2, 0)(stream) for _ in range(300)])
    assert (maps[:, :, ::2].sum(axis=(1, 2)) == 30).all()
    np.testing.assert_allclose(maps.mean(axis=0), expected, atol=0.6)


def test_an_outbreak_has_its_period_figures_and_recurrence():
    xy, cases, people = outbreak(1, sites=40, times=10, rate=0.01, risk=4)
    (cluster, *_) = scan(xy, cases, exposure=people, method="poisson", period="latest").clusters
    inside = np.ix_(cluster.members, [8, 9])
    assert (cluster.span, cluster.kind, cluster.recurrence) == ((8, 9), "higher", 1000)
    assert cluster.tally.observed == cases[inside].sum()
    assert cluster.tally.expected == pytest.approx(
        people[inside].sum() * cases.sum() / people.sum()
    )
    assert cluster.differences[0].contrast.periods == ((8, 9),)


def test_the_day_of_the_week_is_no_outbreak_once_allowed_for():
    rng = np.random.default_rng(2)
    means = np.full((36, 35), 3.0)
    means[:6, 6::7] *= 6
    options = {"method": PERMUTATION, "period": "latest", "permutations": 99}
    cases = rng.poisson(means)
    assert scan(grid(6), cases, **options).clusters
    assert not scan(grid(6), cases, day_of_week=True, **options).clusters


def test_one_time_is_enough_and_a_missing_count_is_left_out():
    xy, cases, people = outbreak(4, sites=30, risk=6)
    cases, people = cases[:, -1].astype(float), people[:, -1]
    cases[7] = np.nan
    result = scan(xy, cases, exposure=people, method="poisson", permutations=19)
    kept = np.arange(30) != 7
    alone = scan(xy[kept], cases[kept], exposure=people[kept], method="poisson", permutations=19)
    assert result.excluded == (7,)
    assert result.clusters[0].statistic == pytest.approx(alone.clusters[0].statistic)


def test_each_family_points_to_the_other():
    rng = np.random.default_rng(5)
    people, options = np.full(64, 1e5), {"permutations": 99}
    varied = rng.poisson(200 * rng.lognormal(0, 0.15, (64, 1)), (64, 5))
    city = rng.poisson(200 * np.where(np.arange(64) == 20, 1.6, 1)[:, None], (64, 5))
    assert "overdispersed" in codes(
        scan(grid(8), varied, exposure=people, method="poisson", **options)
    )
    assert not codes(scan(grid(8), city, exposure=people, method="poisson", **options))
    assert "single_area" in codes(scan(grid(8), city, exposure=people, method="omnibus", **options))


def test_the_permutation_scan_says_when_a_growing_population_makes_the_cluster():
    rng, rising = np.random.default_rng(6), np.ones((36, 10))
    rising[[0, 1, 6, 7], 7:] = 1.5
    cases, options = rng.poisson(100 * rising), {"method": PERMUTATION, "permutations": 99}
    suburb, outbreak = (scan(grid(6), cases, exposure=x, **options) for x in (rising, rising**0))
    assert suburb.clusters[0].members == outbreak.clusters[0].members == (0, 1, 6, 7)
    (notice,) = suburb.notices
    assert notice.code == "population_changed"
    assert "of the difference in cluster 1." in notice.text
    assert not outbreak.notices


def test_threads_and_executors_change_nothing():
    xy, cases, _ = outbreak(6)
    options = {"method": PERMUTATION, "permutations": 40, "alpha": 1}
    expected = scan(xy, cases, threads=1, **options)
    assert_same_result(scan(xy, cases, threads=3, **options), expected, 1e-12)
    with ProcessPoolExecutor(1, get_context("fork")) as pool:
        assert_same_result(scan(xy, cases, executor=pool, **options), expected, 1e-12)


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda c: c + 0.5, {}, "row 0 at time 0 is not a whole number"),
        (lambda c: -c, {}, "negative number of cases"),
        (lambda c: 0 * c, {}, "no cases"),
        (np.asarray, {"exposure": None}, "needs the population"),
        (np.asarray, {"period": "any", "times": [0, 1, 2, 3, 4, 9]}, "from time 4 to time 9"),
        (np.asarray, {"log_transform": True}, "does not take the option log_transform"),
        (np.asarray, {"method": "omnibus", "period": "any"}, "does not take the option period"),
        (np.asarray, {"method": PERMUTATION, "period": "whole"}, "whole series"),
    ],
)
def test_what_cannot_be_scanned_is_explained(change, options, message):
    xy, cases, people = outbreak(1)
    with pytest.raises(SigFSSError, match=message):
        scan(xy, change(cases), **{"exposure": people, "method": "poisson", **options})


def test_lasting_differences_are_no_overdispersion_for_short_periods():
    rng = np.random.default_rng(8)
    cases = rng.poisson(20 * rng.lognormal(0, 0.05, (36, 1)), (36, 120))
    options = {"exposure": np.ones(36), "method": "poisson", "permutations": 1}
    assert "overdispersed" in codes(scan(grid(6), cases, **options))
    assert "overdispersed" not in codes(
        scan(grid(6), cases, period="any", max_duration=3, **options)
    )

"""The fast scan gives what scoring every window by its definition gives."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from sigfss.engine import SigFSSError, scan
from sigfss.engine.catalog.registry import MODELS
from tests.engine.brute_force import (
    assert_same_scan,
    in_scan_order,
    list_windows,
    null_maxima,
    score_windows,
)
from tests.engine.definitions import COMPONENTS, DEFINITIONS, rank_statistic, signature_ranks
from tests.engine.helpers import CASES, feature_sets_of
from tests.samples import grid, scattered

LAYOUTS = {
    "scattered": scattered(1, sites=16)[0],
    "grid": grid(4) * 0.1,
    "repeated": np.repeat(scattered(2, sites=7)[0], [1, 2, 3, 1, 4, 2, 3], axis=0),
}


def sample(layout, variables=1):
    values = scattered(3, sites=16, times=5, variables=variables)[1]
    xy = LAYOUTS[layout]
    values[np.argsort(np.linalg.norm(xy - xy[0], axis=1))[:4], 2:] += 1.5
    return in_scan_order(xy, values)


def check(xy, values, method="pfss", permutations=5, **limits):
    options = {"method": method, "components": COMPONENTS.get(method), "alpha": 1}
    result = scan(xy, values, permutations=permutations, **options, **limits)
    largest = limits.pop("max_reported_areas", len(xy))
    as_score = (lambda wilks: -np.log(wilks)) if MODELS[method].minimised else np.asarray
    windows = list_windows(xy, **limits)
    assert_same_scan(result, DEFINITIONS[method](values), windows, largest, as_score)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("method", "variables"), [c for c in CASES if c[0] in DEFINITIONS])
def test_each_method(layout, method, variables):
    check(*sample(layout, variables), method)


@pytest.mark.parametrize("method", [key for key in DEFINITIONS if not MODELS[key].suits(1)])
def test_three_variables(method):
    check(*sample("scattered", 3), method)


@pytest.mark.parametrize("method", ["pfss", "dffss", "npfss", "hfss", "mdffss", "mpfss_roy"])
def test_more_times_than_areas(method):
    variables = 1 if MODELS[method].suits(1) else 2
    xy, values, _ = scattered(4, sites=10, times=40, variables=variables)
    check(*in_scan_order(xy, values), method)


@pytest.mark.parametrize("variables", [1, 2])
def test_curves_far_from_zero_keep_their_tiny_coefficients(variables):
    xy, values = sample("scattered", variables)
    check(xy, values + 1000, "sigfss")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_automatic_components_take_the_smallest_chi_squared_tail(layout):
    xy, values = sample(layout)
    counts = {count: signature_ranks(count, values) for count in (1, 2, 4, 16 // 3)}

    def minus_log_ps(inside, rows):
        statistics = [rank_statistic(ranks[rows], inside) for ranks in counts.values()]
        return -stats.chi2.logsf(statistics, list(counts))

    result = scan(xy, values, permutations=3, alpha=1)
    assert_same_scan(result, lambda *window: minus_log_ps(*window).max(), list_windows(xy))
    best = result.most_likely_cluster
    each = minus_log_ps(np.isin(range(16), best.members), np.arange(16))
    assert best.components == list(counts)[each.argmax()]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_omnibus_takes_the_best_of_its_feature_sets(layout):
    xy, values = sample(layout)
    feature_sets = feature_sets_of(values, method="omnibus")

    def statistic(inside, rows):
        weight = len(rows) / (inside.sum() * (~inside).sum())
        norms = [
            (feature_set.features[rows][inside].sum(axis=0) ** 2).sum(axis=1)
            for feature_set in feature_sets
        ]
        return max(
            feature_set.score(weight * norm).max() for feature_set, norm in zip(feature_sets, norms)
        )

    result = scan(xy, values, method="omnibus", permutations=2, alpha=1)
    assert_same_scan(result, statistic, list_windows(xy))


@pytest.mark.parametrize(
    ("layout", "method", "penalty"),
    [
        ("scattered", "pfss", 0),
        ("grid", "pfss", 0.5),
        ("repeated", "dffss", 1),
        ("scattered", "hfss", 0.5),
        ("grid", "mpfss_wilks", 0.5),
    ],
)
def test_ellipses(layout, method, penalty):
    xy, values = sample(layout, 1 if MODELS[method].suits(1) else 2)
    check(xy, values, method, 2, window_shape="ellipse", elongation_penalty=penalty, max_areas=6)


@pytest.mark.parametrize(
    "limits",
    [
        {"max_share": 0.25},
        {"max_areas": 1},
        {"max_areas": 5},
        {"max_radius": 0.1},
        {"max_radius": 0.15, "max_areas": 4},
        {"max_radius": 0.2, "window_shape": "ellipse"},
        {"population": np.arange(16.0) ** 2, "max_population_share": 0.2},
        {"max_reported_areas": 3},
    ],
    ids=" ".join,
)
def test_limits(limits):
    check(*sample("grid"), **limits)


def test_limit_on_reported_size_leaves_the_inference_alone():
    xy, values, _ = scattered(5, shift=4)
    free, limited = (
        scan(xy, values, method="pfss", permutations=99, max_reported_areas=most)
        for most in (None, 4)
    )
    assert len(limited.most_likely_cluster.members) <= 4 < len(free.most_likely_cluster.members)
    np.testing.assert_array_equal(limited.null_distribution, free.null_distribution)


@given(
    st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3)), min_size=6, max_size=12),
    st.sampled_from(["pfss", "urbfss", "hfss"]),
    st.integers(1, 6),
    st.integers(0, 1000),
)
def test_any_small_map(points, method, most, seed):
    values = np.random.default_rng(seed).lognormal(size=(len(points), 3, 1))
    xy, values = in_scan_order(np.array(points, dtype=float), values)
    if list_windows(xy, max_areas=most):
        check(xy, values, method, 3, max_areas=most)
    else:
        with pytest.raises(SigFSSError, match="No group"):
            scan(xy, values, method=method, max_areas=most)


def test_sequential_rule_scans_what_is_left():
    xy, values, _ = scattered(6, sites=20, times=4, shift=9, size=4)
    far = xy[np.linalg.norm(xy - xy[0], axis=1).argmax()]
    values[np.argsort(np.linalg.norm(xy - far, axis=1))[:4]] -= 6
    xy, values = in_scan_order(xy, values)
    result = scan(xy, values, method="pfss", secondary="sequential", permutations=19)

    expected, left = [], np.arange(20)
    while True:
        statistic, windows = DEFINITIONS["pfss"](values[left]), list_windows(xy[left])
        scores = score_windows(statistic, windows, np.arange(len(left)))
        members = max(scores, key=scores.get)
        if null_maxima(statistic, windows, len(left), 19).max() >= scores[members] * (1 - 1e-9):
            break
        expected.append((tuple(left[list(members)]), pytest.approx(scores[members]), 0.05))
        left = np.delete(left, members)
    assert len(expected) >= 2
    assert [(c.members, c.statistic, c.p_value) for c in result.clusters] == expected

"""The numerical parts from which the methods make their features."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special, stats

from sigfss.engine import scan
from sigfss.engine.curves import pca
from sigfss.engine.curves.ranks import average_ranks, spatial_ranks
from sigfss.engine.models.functional import hotelling
from sigfss.engine.models.functional.scores import minus_log_p
from sigfss.engine.models.functional.signatures import (
    chen_signatures,
    level_sizes,
    make_paths,
    rounding_floor,
)
from sigfss.engine.support.progress import Progress
from tests.engine.definitions import signature
from tests.engine.helpers import assert_same_result
from tests.samples import scattered

seeds = st.integers(0, 1000)


@pytest.mark.parametrize(("variables", "depth"), [(1, 12), (2, 8), (3, 6), (98, 2), (99, 1)])
def test_signature_is_as_deep_as_10_000_coefficients_allow(variables, depth):
    assert len(level_sizes(variables + 1)) == depth


@given(st.integers(2, 4), st.integers(1, 6), st.integers(2, 9), seeds)
def test_signatures_of_any_paths(channels, depth, points, seed):
    paths = np.random.default_rng(seed).uniform(-1, 1, (2, points, channels))
    expected = [signature(path, depth) for path in paths]
    np.testing.assert_allclose(chen_signatures(paths, depth), expected, atol=1e-12)


def test_signature_of_a_long_path_at_full_depth():
    path = np.random.default_rng(1).uniform(0, 0.5, (90, 2))
    np.testing.assert_allclose(chen_signatures(path[None], 12)[0], signature(path, 12), atol=1e-13)


def count_varying_coefficients(values):
    paths = make_paths(values, np.arange(values.shape[1], dtype=float))
    _, factors = pca.standardise(chen_signatures(paths, 12), rounding_floor(paths))
    return np.count_nonzero(factors)


def test_coefficients_that_differ_only_by_rounding_are_dropped():
    rng = np.random.default_rng(2)
    values = rng.normal(size=(20, 6, 1))
    assert count_varying_coefficients(values + 1000) == 8190 - 12
    # Curves that end at zero agree on the twelve words of the value alone too.
    assert count_varying_coefficients(values - values[:, -1:]) == 8190 - 24
    # Of flat curves only the words remain in which no value follows time.
    flat = values[:, :1] * (1 + 2e-16 * rng.integers(0, 2, values.shape))
    assert count_varying_coefficients(flat) == sum(range(1, 13))


@pytest.mark.parametrize("shape", [(200, 30), (30, 200)])
@pytest.mark.parametrize(("rank", "count"), [(25, 4), (2, 4), (25, 25)])
def test_solvers_of_the_pca_agree(monkeypatch, shape, rank, count):
    rng = np.random.default_rng(2)
    matrix = rng.normal(size=(shape[0], rank)) @ rng.normal(size=(rank, shape[1]))
    matrix -= matrix.mean(axis=0)
    full = pca.principal_components(matrix, count, Progress())
    assert len(full.axes) == rank

    monkeypatch.setattr(pca, "FULL_DECOMPOSITION_WORK", 0)
    stepwise = pca.principal_components(matrix, count, Progress())
    np.testing.assert_allclose(stepwise.axes, full.axes[:count], atol=1e-8)
    np.testing.assert_allclose(stepwise.shares, full.shares[:count])


@pytest.mark.parametrize("options", [{"components": 4}, {"inertia": 0.9}])
def test_scan_is_the_same_by_lanczos(monkeypatch, options):
    xy, values, _ = scattered(3, sites=70, shift=2)
    expected = scan(xy, values, permutations=19, alpha=1, **options)
    monkeypatch.setattr(pca, "FULL_DECOMPOSITION_WORK", 0)
    assert_same_result(scan(xy, values, permutations=19, alpha=1, **options), expected)


@pytest.mark.parametrize("method", ["sigfss", "hfss"])
def test_inertia_gives_the_fewest_components_that_reach_it(method):
    result = scan(*scattered(4)[:2], method=method, inertia=0.9, permutations=1)
    count = result.most_likely_cluster.components
    assert result.cumulative_inertia[count - 2] < 0.9 <= result.cumulative_inertia[count - 1]


@given(st.integers(1, 5), seeds)
def test_spatial_ranks_are_centred_and_spherical(dimensions, seed):
    points = np.random.default_rng(seed).standard_t(2, size=(30, dimensions))
    ranks = spatial_ranks(points - points.mean(axis=0), Progress())
    np.testing.assert_allclose(ranks.sum(axis=0), 0, atol=1e-10)
    np.testing.assert_allclose(ranks.T @ ranks / 30, np.eye(dimensions), atol=1e-6)


@given(seeds)
def test_tied_values_share_their_rank(seed):
    values = np.random.default_rng(seed).integers(0, 4, (11, 3))
    np.testing.assert_array_equal(average_ranks(values), stats.rankdata(values, axis=0) - 6)


@pytest.mark.parametrize("freedom", [2, 8, 32])
def test_chi_squared_tail_does_not_underflow(freedom):
    q = np.geomspace(0.5, 1e6, 200)
    # With an even number of degrees of freedom the tail is a finite Poisson sum.
    terms = [k * np.log(q / 2) - math.lgamma(k + 1) for k in range(freedom // 2)]
    expected = q / 2 - special.logsumexp(terms, axis=0)
    np.testing.assert_allclose(minus_log_p(freedom, q), expected, rtol=1e-11, atol=1e-14)


@given(st.integers(1, 12), st.sampled_from([1e-4, 1, 15]), st.floats(0.01, 0.999), seeds)
def test_secular_equation_gives_the_pooled_eigenpairs(dimensions, spread, length, seed):
    rng = np.random.default_rng(seed)
    scatter = np.sort(np.exp(-spread * rng.random(dimensions)))[::-1]
    directions = rng.normal(size=(8, dimensions)) * 10.0 ** rng.integers(-6, 1, (8, dimensions))
    z = length * np.sqrt(scatter) * directions / np.linalg.norm(directions, axis=1, keepdims=True)
    variances, axes = np.linalg.eigh(np.diag(scatter) - z[:, :, None] * z[:, None])
    terms = np.einsum("wij,wi->wj", axes, z) ** 2 / variances
    count = int(rng.integers(1, dimensions + 1))
    found = hotelling._pooled_statistic(1, scatter, count, z)
    np.testing.assert_allclose(found, terms[:, -count:].sum(axis=1), rtol=1e-6, atol=1e-15)

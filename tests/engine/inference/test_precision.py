"""The screen runs in single precision, yet the results are those of float64."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import scan
from sigfss.engine.inference.feature_scan.kernel import largest_eigenvalue
from sigfss.engine.inference.feature_scan.placement import PlacedFeatures
from sigfss.engine.inference.feature_scan.scanner import FeatureScanner
from sigfss.engine.inference.feature_scan.statistic import FeatureSet, Statistic
from sigfss.engine.inference.null_distribution import stream
from sigfss.engine.support.progress import Progress
from tests.engine.helpers import windows_at
from tests.samples import scattered

SITES = 300


def awkward_features(kind):
    rng = np.random.default_rng(1)
    features = rng.normal(size=(SITES, 2, 3))
    if kind == "outliers":
        features[:2] = [[[1e7]], [[-1e7]]]
    elif kind == "near ties":
        # Many windows differ by less than single precision can tell.
        features = np.sign(features[:, :1, :1]) + 1e-9 * features
    return features - features.mean(axis=0)


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("spectral", [False, True])
@pytest.mark.parametrize("kind", ["normal", "outliers", "near ties"])
@pytest.mark.parametrize("weighted", [False, True])
def test_screen_bounds_every_order_and_maxima_are_exact(kind, spectral, compiled, weighted):
    features = awkward_features(kind)
    windows = windows_at(scattered(2, sites=SITES)[0])
    (orderings,), loads = windows.by_length, np.random.default_rng(4).lognormal(0, weighted, SITES)
    loads /= np.sqrt((loads**2).mean())
    feature_set = FeatureSet(
        features, np.asarray, spectral=spectral, loads=loads if weighted else None
    )
    scanner = FeatureScanner(Statistic((feature_set,)), windows, compiled)
    labellings = np.array([stream(1, index).permutation(SITES) for index in range(3)])

    placed, sizes = (
        features[labellings] * loads[:, None, None],
        (loads**2)[orderings.orders].cumsum(1),
    )
    means = placed.mean(axis=1)[:, None, None] * weighted
    sums = placed[:, orderings.orders].cumsum(axis=2) - sizes[..., None, None] * means
    gram = np.einsum("...gd,...hd->...gh", sums, sums)
    a, b, c = gram[..., 0, 0], gram[..., 1, 1], gram[..., 0, 1]
    magnitudes = (a + b) / 2 + np.hypot((a - b) / 2, c) if spectral else np.maximum(a, b)
    exact = (magnitudes * orderings.is_window * SITES / (sizes * (SITES - sizes))).max(axis=2)

    assert (
        exact <= scanner._screen(0, PlacedFeatures(feature_set, labellings), Progress())[0].T
    ).all()
    np.testing.assert_allclose(scanner.maxima(labellings, Progress()), exact.max(1), rtol=1e-11)


@given(st.integers(1, 6), st.integers(1, 8), st.integers(0, 1000))
def test_bound_on_the_largest_eigenvalue(groups, dimensions, seed):
    sums = np.random.default_rng(seed).standard_t(2, size=(1, groups, dimensions, 20))
    gram = np.einsum("gdp,hdp->pgh", sums[0], sums[0])
    eigenvalues, bound = np.linalg.eigvalsh(gram), largest_eigenvalue(sums)[0]
    assert (eigenvalues[:, -1] <= bound * (1 + 1e-12)).all()
    assert (bound <= eigenvalues.sum(axis=1) * (1 + 1e-12)).all()


def test_roy_solves_for_few_windows(monkeypatch):
    """On long series the eigenvalues' sum is far above the largest, and would rule out nothing."""
    solved, eigvalsh = [], np.linalg.eigvalsh
    monkeypatch.setattr(np.linalg, "eigvalsh", lambda a: solved.append(len(a)) or eigvalsh(a))
    rng = np.random.default_rng(3)
    scan(rng.random((60, 2)), rng.normal(size=(60, 40, 3)), method="mpfss_roy", permutations=19)
    assert 20 <= sum(solved) < 0.02 * 20 * 60 * 30

"""The omnibus scan: its sets, and the kinds of cluster that each is there for."""

import numpy as np
import pytest

from sigfss.engine import scan, simulate
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.curves.sample import Sample
from sigfss.engine.support.progress import Progress
from tests.samples import grid

XY = grid(9)
CLUSTER = np.abs(XY - 2).max(axis=1) <= 1


def feature_sets(values):
    sample = Sample(values, np.arange(float(values.shape[1])), Settings(method="omnibus"))
    return sample.settings.model.statistic(sample, Progress()).feature_sets


def curves(**options):
    return simulate(CLUSTER, **{"times": 20, "intensity": 0, **options})


def assert_found(values):
    cluster = scan(XY, values, method="omnibus", permutations=99, threads=1).most_likely_cluster
    assert cluster.p_value == 0.01
    assert CLUSTER[list(cluster.members)].sum() >= 7
    assert len(cluster.members) <= 13
    return cluster


@pytest.mark.parametrize(
    ("sites", "expected"),
    [(81, [1, 4, 8, 16, 4, 8, 16]), (20, [1, 4, 6, 4, 6]), (6, [1, 2, 2])],
)
def test_the_counts_are_cut_to_a_third_of_the_sites(sites, expected):
    assert [feature_set.components for feature_set in feature_sets(curves()[:sites])] == expected


def test_a_level_shift_is_found_among_outliers():
    values = curves() + 1.5 * CLUSTER[:, None, None]
    values[[8, 44, 76]] += 50
    assert assert_found(values).components == 1


def test_a_faint_peak_is_found():
    assert assert_found(curves(shift="delta3", intensity=1)).components > 1


def test_volatility_alone_is_found():
    noise = np.random.default_rng(1).normal(0, 0.3, (81, 80, 1))
    assert_found(curves(times=80) + noise * np.where(CLUSTER, 2, 1)[:, None, None])


def test_the_level_feature_set_stands_a_majority_of_equal_curves():
    values = np.zeros((30, 4, 1))
    values[:6] = np.array([1, 2, 3, 4, 5, 1000])[:, None, None]
    level = np.abs(feature_sets(values)[0].features.ravel())
    assert (level**2).mean() == pytest.approx(1)
    assert level[4] > level[5] / 5

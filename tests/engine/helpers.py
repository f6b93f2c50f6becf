"""What several of the engine's tests need."""

import numpy as np
import pytest

from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.curves.sample import Sample
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import build_windows
from sigfss.engine.windows.sites import Sites
from tests.samples import summary

# Each method with the fewest variables that it takes; those that take any number with two as well.
CASES = [
    (key, count)
    for key, method in MODELS.items()
    for count in (1, 2)
    if method.suits(count) and not method.scans_cases
]
every_method = pytest.mark.parametrize(("method", "variables"), CASES)


def feature_sets_of(values, **options):
    sample = Sample(values, np.arange(values.shape[1], dtype=float), Settings(**options))
    return sample.settings.model.statistic(sample, Progress()).feature_sets


def windows_at(points, quotas=(), thin=False, **options):
    sites = Sites(points, np.arange(len(points)))
    return build_windows(sites, quotas, Settings(**options), thin, Progress())


def assert_same_result(found, expected, rtol=1e-6):
    assert summary(found) == summary(expected)
    np.testing.assert_allclose(
        [cluster.statistic for cluster in found.clusters],
        [cluster.statistic for cluster in expected.clusters],
        rtol=rtol,
        atol=1e-12,
    )
    np.testing.assert_allclose(found.null_distribution, expected.null_distribution, rtol=rtol)


def assert_sound(result):
    """Check that every number is one, and that only clusters of terms overlap."""
    numbers = [result.morans_i, *result.null_distribution, *result.cumulative_inertia]
    for cluster in (result.most_likely_cluster, *result.clusters):
        assert 0 < cluster.p_value <= 1
        numbers += [cluster.statistic, cluster.radius]
        numbers += [mean for d in cluster.differences for mean in (d.mean_inside, d.mean_outside)]
    assert np.isfinite(numbers).all()
    members = [site for cluster in result.clusters for site in cluster.members]
    assert result.terms or len(members) == len(set(members))


def codes(result):
    return {notice.code for notice in result.notices}

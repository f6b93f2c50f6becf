"""Methods that test each time by itself and keep the strongest: one group of features a time."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ...curves.ranks import average_ranks, spatial_ranks, whiten
from ...curves.sample import Sample
from ...inference.feature_scan.statistic import FeatureSet, Statistic
from ...support.arrays import Array
from ...support.progress import Progress
from .scores import root, student, variance_ratio


def dffss(sample: Sample, progress: Progress) -> Statistic:
    """Build Student's t at the time of the largest difference."""
    features = _each_time(sample, whiten, progress)
    return Statistic((FeatureSet(features, partial(student, len(features) - 2)),))


def mdffss(sample: Sample, progress: Progress) -> Statistic:
    """Build Hotelling's T² at the time of the largest difference."""
    features = _each_time(sample, whiten, progress)
    return Statistic((FeatureSet(features, partial(variance_ratio, len(features) - 2)),))


def urbfss(sample: Sample, progress: Progress) -> Statistic:
    """Build Wilcoxon's rank sum at the time of the largest difference."""
    features = _each_time(sample, average_ranks, progress)
    n = len(features)
    return Statistic((FeatureSet(features, partial(root, 12 / (n * (n + 1)))),))


def mrbfss(sample: Sample, progress: Progress) -> Statistic:
    """Build the multivariate rank sum at the time of the largest difference."""
    quiet = Progress(cancelled=progress.cancelled)
    features = _each_time(sample, lambda values: spatial_ranks(whiten(values), quiet), progress)
    return Statistic((FeatureSet(features, np.asarray),))


def _each_time(sample: Sample, transform: Callable[[Array], Array], progress: Progress) -> Array:
    """Transform each time at which the sites differ. Dimensions that it lacks stay zero."""
    centred = sample.centred()
    centred = centred[:, centred.any(axis=(0, 2))]
    features = np.zeros_like(centred)
    for time in progress.over(range(centred.shape[1])):
        transformed = transform(centred[:, time])
        features[:, time, : transformed.shape[1]] = transformed
    return features

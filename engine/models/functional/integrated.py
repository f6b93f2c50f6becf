"""Methods that add up the evidence over time: one group of features for the whole curve."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ...curves.ranks import mean_signs, whiten
from ...curves.sample import Sample
from ...inference.feature_scan.statistic import FeatureSet, Refinement, Statistic
from ...support.arrays import Array
from ...support.progress import Progress
from .scores import residual, root, variance_ratio


def pfss(sample: Sample, _progress: Progress) -> Statistic:
    """Build the F statistic of a functional analysis of variance."""
    features = _whitened(sample)
    return Statistic(
        (FeatureSet(_one_group(features), partial(variance_ratio, len(features) - 2)),)
    )


def npfss(sample: Sample, progress: Progress) -> Statistic:
    """Build the functional Wilcoxon statistic. As published, it takes variables in their units."""
    curves = _one_group(sample.weighted())[:, 0]
    n = len(curves)
    signs = n * mean_signs(curves / np.abs(curves).max(), progress)
    return Statistic((FeatureSet(signs[:, None], partial(root, 1 / (n * (n + 1)))),))


def pillai(sample: Sample, _progress: Progress) -> Statistic:
    """Build Pillai's trace, which is q itself."""
    return Statistic((FeatureSet(_one_group(_whitened(sample)), np.asarray),))


def lawley_hotelling(sample: Sample, _progress: Progress) -> Statistic:
    """Build the sum of θ / (1 - θ) over the eigenvalues θ."""
    return Statistic((_manova(sample, partial(variance_ratio, 1)),))


def roy(sample: Sample, _progress: Progress) -> Statistic:
    """Build the largest θ / (1 - θ)."""
    features, term = _whitened(sample), partial(variance_ratio, 1)
    # The eigenvalues' sum is too loose a bound on the largest: it would rule out few windows.
    refinement = _refinement(features, term, np.max)
    feature_set = FeatureSet(
        features.transpose(0, 2, 1).copy(), term, refinement=refinement, spectral=True
    )
    return Statistic((feature_set,))


def wilks(sample: Sample, _progress: Progress) -> Statistic:
    """Build the product of 1 - θ. The scan maximises minus its logarithm."""
    return Statistic((_manova(sample, _log_loss),), reported=_from_log_loss)


def _whitened(sample: Sample) -> Array:
    weighted = sample.weighted()
    return whiten(weighted.reshape(-1, weighted.shape[2])).reshape(*weighted.shape[:2], -1)


def _one_group(features: Array) -> Array:
    """Flatten to one group, rotated down to as many dimensions as sites, which keeps every norm."""
    flat = features.reshape(len(features), -1)
    if flat.shape[1] > len(flat):
        flat = np.transpose(np.linalg.qr(flat.T, mode="r"))
    return flat[:, None]


def _manova(sample: Sample, term: Callable[[Array], Array]) -> FeatureSet:
    """Bound by the term of q, the eigenvalues' sum: each term is convex and zero at zero."""
    features = _whitened(sample)
    bound = partial(_bound, features.shape[2], term)
    return FeatureSet(_one_group(features), bound, refinement=_refinement(features, term, np.sum))


def _refinement(
    features: Array, term: Callable[[Array], Array], combine: Callable[..., Array]
) -> Refinement:
    exact = partial(_from_eigenvalues, features.shape[2], term, combine)
    return Refinement(features.reshape(len(features), -1), exact, features[0].size)


def _bound(variables: int, term: Callable[[Array], Array], q: Array) -> Array:
    # Past 1 the term has stopped rising, while several eigenvalues may each be near 1.
    return term(q) * np.where(q > 1 - 1e-9, variables, 1)


def _from_eigenvalues(
    variables: int, term: Callable[[Array], Array], combine: Callable[..., Array], sums: Array
) -> Array:
    by_time = sums.reshape(len(sums), -1, variables)
    eigenvalues = np.linalg.eigvalsh(np.einsum("wti,wtj->wij", by_time, by_time))
    return combine(term(np.maximum(eigenvalues, 0)), axis=1)


def _log_loss(share: Array) -> Array:
    return -np.log(residual(share))


def _from_log_loss(score: Array) -> Array:
    return np.exp(-score)

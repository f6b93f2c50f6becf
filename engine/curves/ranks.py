"""Spatial ranks (Oja and Randles 2004), in chunks so that no sites × sites matrix exists."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..support.arrays import Array, chunks, reference_rows
from ..support.progress import Progress
from ..support.threads import product_alone

# Ranks cost sites × reference sites. Any reference that ignores location keeps the test exact.
REFERENCE_SITES = 4096
SHAPE_SITES = 768
ITERATIONS = 100
CONVERGED = 1e-8
# With heavy ties no transform exists, and the iteration would stretch one axis without end.
LARGEST_STRETCH = 1e4


def mean_signs(points: Array, progress: Progress) -> Array:
    """Give each point's mean direction away from the others, centred over the points."""
    reference = points[reference_rows(points, REFERENCE_SITES)]
    # Equal curves can get scores that differ by rounding, which must not count as a direction.
    coincident = 1e-10 * np.sqrt((points**2).sum(axis=1).mean())
    signs = np.empty_like(points)
    for rows in progress.over(chunks(len(points), 1e5 / len(reference))):
        distances = cdist(points[rows], reference)
        distances[distances <= coincident] = np.inf
        weights = np.reciprocal(distances, out=distances)
        signs[rows] = points[rows] * weights.sum(axis=1)[:, None]
        signs[rows] -= product_alone(weights, reference)
    return (signs - signs.mean(axis=0)) / len(reference)


def spatial_ranks(points: Array, progress: Progress) -> Array:
    """Give ranks of centred, uncorrelated `points`, made spherical, with mean square 1."""
    fitting, ranking = progress.split(20 * min(len(points), SHAPE_SITES) ** 2, len(points) ** 2)
    scaled = points / points.std(axis=0)
    shape = _fit_shape(scaled[reference_rows(scaled.round(9), SHAPE_SITES)], fitting)
    ranks = mean_signs(product_alone(scaled, shape), ranking)
    return ranks / np.sqrt((ranks**2).mean())


def _fit_shape(points: Array, progress: Progress) -> Array:
    dimensions = points.shape[1]
    shape = np.eye(dimensions)
    if dimensions == 1:
        return shape
    for iteration in range(ITERATIONS):
        progress(iteration / 20)
        ranks = mean_signs(product_alone(points, shape), Progress())
        # Unlike `eigh`, this wakes none of OpenBLAS's threads.
        directions, variances, _ = np.linalg.svd(product_alone(ranks.T, ranks))
        least = variances[-1]
        if not least > 1e-12 * variances[0] or np.ptp(variances) < CONVERGED * least:
            break
        improved = shape @ (directions * np.sqrt(variances.mean() / variances)) @ directions.T
        if np.linalg.cond(improved) > LARGEST_STRETCH:
            break
        shape = improved
    return shape


def whiten(centred: Array) -> Array:
    """Rotate and scale columns so that ZᵀZ = I, dropping those that others determine."""
    norms = np.linalg.norm(centred, axis=0)
    basis, singular, _ = np.linalg.svd(centred / np.where(norms > 0, norms, 1), full_matrices=False)
    return basis[:, singular > 1e-7 * singular[0]]


def average_ranks(values: Array) -> Array:
    """Give centred ranks down each column. Tied values share their average."""
    ordered = np.sort(values, axis=0)
    ranks = [
        np.searchsorted(known, column, "left") + np.searchsorted(known, column, "right")
        for known, column in zip(ordered.T, values.T)
    ]
    return (np.array(ranks).T - len(values)) / 2

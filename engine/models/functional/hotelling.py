"""HFSS: Hotelling's statistic on the leading eigenpairs of each window's own pooled scatter.

In the basis of the total scatter Λ, the pooled scatter is M = Λ - zzᵀ. With V its first K
eigenvectors and V₀ those of Λ, the statistic rises with 1 - det(VᵀMV) / det(VᵀΛV). V maximises the
numerator and V₀ the denominator, so the same ratio on V₀, which is 1 - q, bounds it. The scan
therefore screens with the global components and solves for few windows.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from ...curves.pca import choose_count, principal_components
from ...curves.sample import Sample
from ...inference.feature_scan.statistic import FeatureSet, Refinement, Statistic
from ...support.arrays import Array
from ...support.progress import Progress
from .scores import SMALLEST_RESIDUAL, variance_ratio

DEFAULT_INERTIA = 0.99
MOST_ITERATIONS = 60
# The iteration is quadratic, so after a relative step this small a root is right to rounding.
LAST_STEP = 1e-7


def hfss(sample: Sample, progress: Progress) -> Statistic:
    """Build HFSS, by default with the components that hold 99% of the inertia."""
    curves, settings = sample.flattened(), sample.settings
    n = len(curves)
    components = principal_components(curves, min(curves.shape), progress)
    count = choose_count(components, settings, settings.inertia or DEFAULT_INERTIA, n)
    scores = curves @ components.axes.T
    scores /= np.linalg.norm(scores)
    scatter = (scores**2).sum(axis=0)
    feature_set = FeatureSet(
        (scores / np.sqrt(scatter))[:, None, :count],
        partial(variance_ratio, n - 2),
        count,
        Refinement(scores, partial(_pooled_statistic, n - 2, scatter, count), count * len(scatter)),
    )
    return Statistic((feature_set,), components.cumulative_inertia)


def _pooled_statistic(factor: float, scatter: Array, count: int, z: Array) -> Array:
    """Solve Σ z² / (Λ - λ) = 1 for the first `count` eigenvalues λ, each between two of Λ."""
    squares = np.maximum(z**2, 1e-30 * scatter)[:, None, :]
    upper, lower = scatter[:count], np.hstack([scatter[1:], 0.0])[:count]
    half = np.maximum(upper - lower, 1e-15 * upper) / 2

    # Measured from the nearer end, a root keeps its precision however close to that end it is.
    from_middle = scatter - (upper - half)[:, None]
    from_upper = (squares / np.where(from_middle == 0, np.inf, from_middle)).sum(axis=2) < 1
    origin, direction = np.where(from_upper, upper, lower), np.where(from_upper, -1.0, 1.0)
    poles = (scatter - origin[:, :, None]) * direction[:, :, None]
    offset = _secular_root(squares, poles, direction, half)

    projections = 1 / (squares / (poles - offset[:, :, None]) ** 2).sum(axis=2)
    ratio = (projections / (origin + direction * offset)).sum(axis=1)
    return factor * np.minimum(ratio, 1 / SMALLEST_RESIDUAL)


def _secular_root(squares: Array, poles: Array, target: Array, limit: Array) -> Array:
    """Find x in (0, limit] with Σ squares / (poles - x) = target.

    Each step keeps the pole at zero as it is, and takes the tangent of the other terms.
    """
    others = squares * (poles != 0)
    own = np.maximum((squares - others).sum(axis=2), 1e-100)
    near, far = 1e-40 * limit, limit
    x = np.broadcast_to(limit / 2, target.shape)
    for _ in range(MOST_ITERATIONS):
        inverses = np.reciprocal(poles - x[:, :, None])
        rest = np.einsum("wkd,wkd->wk", others, inverses) - target
        slope = np.einsum("wkd,wkd,wkd->wk", others, inverses, inverses) + 1e-100
        short = rest * x < own
        near, far = np.where(short, x, near), np.where(short, far, x)

        intercept = rest - slope * x
        larger = (np.abs(intercept) + np.sqrt(intercept**2 + 4 * slope * own)) / 2
        proposed = np.clip(np.where(intercept > 0, own / larger, larger / slope), near, far)
        settled = np.abs(proposed - x) <= LAST_STEP * x
        inside = (near < proposed) & (proposed < far)
        x = np.where(settled | inside, proposed, np.sqrt(near * far))
        if settled.all():
            break
    return x

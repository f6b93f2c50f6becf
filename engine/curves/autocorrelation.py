"""Measure how much neighbours resemble each other, and filter that out of the curves."""

from __future__ import annotations

from operator import attrgetter

import numpy as np
from scipy import sparse

from ..support.arrays import Array
from ..support.progress import Progress
from ..windows.neighbours import row_standardised
from .pca import principal_components
from .ranks import average_ranks
from .sample import Sample
from .spatial_models import autoregression, distance_decay

LEADING_COMPONENTS = 8
LEADING_INERTIA = 0.95
# The main components have at least this share of the first one's variance.
MAIN_SHARE = 0.03
# Under a strict filter they also have this share of its Moran's I.
ALIKE = 0.7
# A model is fitted to at most one component for so many sites.
SITES_A_COMPONENT = 6


def leading_scores(sample: Sample, progress: Progress) -> Array:
    """Give the curves' scores on their leading principal components."""
    curves = sample.flattened()
    components = principal_components(curves, LEADING_COMPONENTS, progress)
    count = np.searchsorted(components.cumulative_inertia, LEADING_INERTIA) + 1
    return curves @ components.axes[: min(count, LEADING_COMPONENTS)].T


def autocorrelation(
    sample: Sample, links: sparse.csr_matrix, progress: Progress
) -> tuple[float, float]:
    """Give the curves' Moran's I and its z-score; zeros where they are all the same."""
    if not sample.centred().any():
        return 0.0, 0.0
    return morans_i(leading_scores(sample, progress), links)


def morans_i(scores: Array, links: sparse.csr_matrix) -> tuple[float, float]:
    """Give Moran's I of the scores' ranks, averaged by their variance, and its z-score.

    Ranks keep one extreme area from hiding the smoothness of all the others.
    """
    weights, n = row_standardised(links), len(scores)
    ranks = average_ranks((scores / scores.std(axis=0)).round(9))
    each = (ranks * (weights @ ranks)).sum(axis=0) / (ranks**2).sum(axis=0)
    shares = scores.var(axis=0) / scores.var(axis=0).sum()
    value = float(each @ shares)
    variance = (weights + weights.T).power(2).sum() / (2 * n**2) * (shares**2).sum()
    return value, float((value + 1 / (n - 1)) / np.sqrt(variance))


def filtered(
    sample: Sample,
    points: Array,
    links: sparse.csr_matrix,
    progress: Progress,
    strict: bool = False,
) -> tuple[Array, float]:
    """Give the curves without what the areas around them predict, and the filter's strength.

    The main components and the detail each get their own model. Detail is often plain noise, which
    the main filter would amplify among small areas until they stood out. If `strict`, the main ones
    also end before the first that is much less smooth, which would weaken their common model.
    """
    reducing, first, second = progress.split(1, 4, 4)
    curves, centred = sample.flattened(), sample.centred().reshape(len(points), -1)
    most = min(LEADING_COMPONENTS, len(points) // SITES_A_COMPONENT)
    components = principal_components(curves, 2 * most, reducing)
    scores = curves @ components.axes[: 2 * most].T
    scores /= np.linalg.norm(scores, axis=0)
    count = min(most, int((components.shares >= MAIN_SHARE * components.shares[0]).sum()))
    if strict:
        smoothness = (scores * (row_standardised(links) @ scores)).sum(axis=0)
        rough = np.flatnonzero(smoothness[1:count] < ALIKE * smoothness[0])
        count = int(rough.min(initial=count - 1)) + 1
    main, detail = scores[:, :count], scores[:, count : count + most]

    loadings = main.T @ centred
    whitened, strength = _whitened(main, main, points, links, first)
    result = whitened @ loadings
    if detail.size:
        result += _whitened(centred - main @ loadings, detail, points, links, second)[0]
    return sample.values.mean(axis=0) + result.reshape(sample.values.shape), strength


def _whitened(
    values: Array, scores: Array, points: Array, links: sparse.csr_matrix, progress: Progress
) -> tuple[Array, float]:
    """Filter `values` by the model that suits `scores` better, and take away their fitted mean."""
    first, second, filtering = progress.split(2, 2, 1)
    models = autoregression(scores, links, first), distance_decay(scores, points, second)
    model = min(models, key=attrgetter("deviance"))
    both = model.whiten(np.column_stack([np.ones(len(values)), values]), filtering)
    constant, whitened = both[:, 0], both[:, 1:]
    means = constant @ whitened / (constant @ constant)
    return whitened - np.outer(constant, means), model.strength

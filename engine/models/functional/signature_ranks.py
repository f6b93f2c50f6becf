"""SigFSS and the omnibus scan: spatial ranks of principal scores, at one K or at several."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...curves.pca import Components, choose_count, principal_components, standardise
from ...curves.ranks import SHAPE_SITES, spatial_ranks
from ...curves.sample import Sample
from ...inference.feature_scan.statistic import FeatureSet, Statistic
from ...support.arrays import Array, chunks, reference_rows
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import tr
from ...support.threads import run_jobs
from .directions import weighted_omnibus
from .rarity import is_rare
from .scores import minus_log_p
from .signatures import make_paths, rounding_floor, signatures

SIGNATURE_COUNTS = (1, 2, 4, 8, 16, 32)
CURVE_COUNTS = (4, 8, 16)
# The omnibus's weights, against 1 for the level. A plain shift is the commonest cluster
# and shows in no other set, while chance alone gives high scores to many signature components.
SIGNATURE_WEIGHTS = {4: 0.82, 8: 0.75, 16: 0.6}
CURVE_WEIGHT = 0.88
# The level is clipped at 2.5 standard deviations of a normal law, in median absolute deviations.
LEVEL_LIMIT = 3.7
# The signatures of more sites than this are never held at once. The axes come from so many,
# picked without regard to location, and the other sites are projected on them.
FITTED_SITES = 4096
SHOWN_COMPONENTS = 40


def sigfss(sample: Sample, progress: Progress) -> Statistic:
    """Build Frévent's statistic W for one K, or its best -log p over several K."""
    settings = sample.settings
    scoring, ranking = progress.split(3, 1)
    scores, inertia = signature_scores(sample, scoring)
    if not (settings.components or settings.inertia):
        return Statistic(auto_sets(scores, ranking, settings.threads), inertia)
    return Statistic((fixed_set(scores, ranking),), inertia)


def omnibus(sample: Sample, progress: Progress) -> Statistic:
    """Build the best weighted -log p of the level, the plain curves and the signatures."""
    residuals = sample.residuals
    if residuals is not None and not (residuals.is_poisson and is_rare(residuals.precision).all()):
        return weighted_omnibus(residuals, sample.times, progress)
    scoring, ranking = progress.split(3, 1)
    scores, inertia = signature_scores(sample, scoring)
    return Statistic(omnibus_sets(sample, scores, ranking), inertia)


def fixed_set(scores: Array, progress: Progress) -> FeatureSet:
    """Rank all the signature scores together."""
    return FeatureSet(spatial_ranks(scores, progress)[:, None], np.asarray, scores.shape[1])


def auto_sets(scores: Array, progress: Progress, threads: int | None = 1) -> tuple[FeatureSet, ...]:
    """Rank the first 1, 2, 4… signature scores."""
    return _nested_sets(scores, dict.fromkeys(SIGNATURE_COUNTS, 1.0), progress, threads)


def omnibus_sets(sample: Sample, scores: Array, progress: Progress) -> tuple[FeatureSet, ...]:
    """Give the level's set, then nested sets of the curves' and of the signatures' scores."""
    reducing, first, second = progress.split(1, 2, 2)
    curves, most = sample.flattened(), CURVE_COUNTS[-1]
    plain = curves @ principal_components(curves, most, reducing).axes[:most].T
    return (
        _level_set(plain[:, 0]),
        *_nested_sets(
            plain, dict.fromkeys(CURVE_COUNTS, CURVE_WEIGHT), first, sample.settings.threads
        ),
        *_nested_sets(scores, SIGNATURE_WEIGHTS, second, sample.settings.threads),
    )


def signature_scores(sample: Sample, progress: Progress) -> tuple[Array, Array]:
    """Give the principal scores that the settings call for, and the cumulative inertia."""
    paths, threads = make_paths(sample.values, sample.times), sample.settings.threads
    fitted = reference_rows(paths, FITTED_SITES)
    others = np.setdiff1d(np.arange(len(paths)), fitted)
    signing, reducing, projecting = progress.split(len(fitted), len(fitted), len(others))

    matrix = signatures(paths[fitted], signing, threads)
    mean, factor = standardise(matrix, rounding_floor(paths))
    if not factor.any():
        raise SigFSSError(
            tr("The curves are too much alike for their signatures to differ."),
            tr("Check that the fields hold the values you meant, or use another method."),
        )
    components, count = _reduce(matrix, sample, reducing)
    axes = components.axes[:count]
    scores = np.empty((len(paths), count))
    for rows in chunks(len(fitted), 256):
        progress.check()
        scores[fitted[rows]] = matrix[rows] @ axes.T
    del matrix

    parts = chunks(len(others), 1024)
    for rows, part in zip(parts, projecting.split(*[1] * len(parts))):
        block = signatures(paths[others[rows]], part, threads)
        block -= mean
        scores[others[rows]] = block @ (axes * factor).T
    shown = components.cumulative_inertia[: max(count, SHOWN_COMPONENTS)]
    return scores - scores.mean(axis=0), shown


def _reduce(matrix: Array, sample: Sample, progress: Progress) -> tuple[Components, int]:
    settings = sample.settings
    asked = settings.components or SIGNATURE_COUNTS[-1]
    components = principal_components(matrix, max(asked, 8), progress)
    if not (settings.components or settings.inertia):
        return components, min(asked, len(components.axes))
    inertia = settings.inertia
    while components.cumulative_inertia[-1] < inertia - 1e-12 and len(components.axes) == asked:
        asked *= 2
        components = principal_components(matrix, asked, progress)
    return components, choose_count(components, settings, inertia, len(sample.values))


def _nested_sets(
    scores: Array, weights: dict[int, float], progress: Progress, threads: int | None
) -> tuple[FeatureSet, ...]:
    """Give a set for each number of scores. Of the steps cut to one number, the lowest counts."""
    most = max(1, min(scores.shape[1], len(scores) // 3))
    steps = sorted({min(step, most): weights[step] for step in reversed(weights)}.items())

    def feature_set(step: tuple[int, float], part: Progress) -> FeatureSet:
        k, weight = step
        return FeatureSet(
            spatial_ranks(scores[:, :k], part)[:, None], partial(_weighted, weight, k), k
        )

    # The widest goes first, so that the threads end together. On a small map they only queue.
    workers = threads if len(scores) > SHAPE_SITES else 1
    return tuple(run_jobs(feature_set, steps[::-1], progress, workers)[::-1])


def _weighted(weight: float, freedom: int, q: Array) -> Array:
    return weight * minus_log_p(freedom, q)


def _level_set(levels: Array) -> FeatureSet:
    """Clip rather than rank: ranks lose much of a small cluster that lies at one extreme."""
    deviations = levels - np.median(levels)
    sizes = np.abs(deviations)
    limit = LEVEL_LIMIT * np.median(sizes[sizes > 1e-9 * sizes.max()])
    clipped = np.clip(deviations, -limit, limit)
    features = (clipped - clipped.mean()) / clipped.std()
    unclipped = np.clip(deviations, -2 * limit, 2 * limit)[:, None, None]
    return FeatureSet(features[:, None, None], partial(minus_log_p, 1), 1, unclipped=unclipped)

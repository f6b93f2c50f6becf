"""How much each area can tell: its chance variation, beside the variation between areas.

A score of area i has the variance τ² + b·dᵢ. Chance gives dᵢ, which falls with the population, and
τ² and b are fitted to the map. Scores divided by their own spread can change places.
"""

from __future__ import annotations

import zlib

import numpy as np
from scipy import fft, special

from ...curves.sample import Residuals
from ...support.arrays import Array, chunks, quotient, reference_rows
from ...support.progress import Progress
from .rarity import mostly_zeros

FITTED_SITES = 4096
# τ² is tried at these multiples of the mean area's chance variance. On a grid all machines agree.
RATIOS = np.hstack([0.0, 10 ** np.arange(-3, 5.01, 0.125)])
# In the fit, no area counts for more than so many standard deviations.
FITTED_LIMIT = 2.5
# Counts vary by chance as Poisson's law says, unless more is this much likelier (in deviance).
OVERDISPERSION = 8.0
# The same for any variation between areas. A weak cluster looks like a little of it, and would
# then take weight from its own largest areas.
VARIATION = 3.0
SMALLEST_TAIL = 1e-10
# Beyond so many expected cases, Poisson's law is near enough to continuous.
DISCRETE_BELOW = 100


def projected(residuals: Residuals, directions: Array) -> tuple[Array, Array]:
    """Give scores along `directions` (times, k, variables), and their chance variances.

    Each time counts by its precision, so that the score along a constant is the pooled level.
    """
    precision = residuals.precision
    totals = np.maximum(precision.sum(axis=1, keepdims=True), 1e-12 * precision.sum(axis=1).max())
    scores = np.einsum("stv,tkv->skv", precision * residuals.deviations, directions) / totals
    noise = np.einsum("stv,tkv->skv", precision, directions**2) / totals**2
    return scores, np.maximum(noise, 1e-9 / totals)


def standardised(scores: Array, noise: Array, is_poisson: bool) -> tuple[Array, Array]:
    """Give centred scores over their spread, and the variances. The first axis is the sites."""
    shape = scores.shape
    scores, noise = scores.reshape(shape[0], -1), noise.reshape(shape[0], -1)
    rows = reference_rows(np.column_stack([noise[:, 0], scores[:, 0]]), FITTED_SITES)
    fits = np.array([_fit(x, d, is_poisson) for x, d in zip(scores[rows].T, noise[rows].T)])
    variances = fits[:, 0] + fits[:, 1] * noise
    means = (scores / variances).sum(axis=0) / (1 / variances).sum(axis=0)
    return ((scores - means) / np.sqrt(variances)).reshape(shape), variances.reshape(shape)


def _fit(scores: Array, noise: Array, is_poisson: bool) -> tuple[float, float]:
    """Give τ² and b by maximum likelihood, with the most extreme areas drawn in."""
    between = RATIOS / np.mean(1 / noise)
    variances = between[:, None] + noise
    weights, logs = 1 / variances, np.log(variances).sum(axis=1)
    drawn_in, n = scores, len(scores)
    for _ in range(3):
        means = weights @ drawn_in / weights.sum(axis=1)
        squares = (weights * (drawn_in - means[:, None]) ** 2).sum(axis=1)
        scales = np.maximum(squares / n, 1.0 if is_poisson else 1e-30 * noise.min())
        deviances = logs + n * np.log(scales) + squares / scales
        if is_poisson and (logs + squares).min() < deviances.min() + OVERDISPERSION:
            scales, deviances = np.ones_like(scales), logs + squares
        best = int((deviances + is_poisson * VARIATION * (RATIOS > 0)).round(6).argmin())
        limit = FITTED_LIMIT * np.sqrt(scales[best] * variances[best])
        drawn_in = np.clip(scores, means[best] - limit, means[best] + limit)
    return scales[best] * between[best], scales[best]


def level_weights(residuals: Residuals) -> Array:
    """Give the weight of each area's level (sites, variables), with a mean of 1."""
    _, times, variables = residuals.deviations.shape
    level = projected(residuals, np.ones((times, 1, variables)))
    weights = 1 / standardised(*level, residuals.is_poisson)[1][:, 0]
    return weights / weights.mean(axis=0)


def loads_of(weights: Array) -> Array:
    """Give one load for each area from its weights on several scores. Their squares average 1."""
    flat = weights.reshape(len(weights), -1)
    return np.sqrt((flat / flat.mean(axis=0)).mean(axis=1))


def equalised(residuals: Residuals, progress: Progress) -> Array:
    """Give the curves that the areas would show if all had the typical area's population.

    Each cosine wave of an area's curve is scaled from its own spread to the typical one. Where
    populations are large, chance hardly matters and the curves stay as they are.
    """
    precision = residuals.precision
    # Noise is made the same at all times of one area, and `profile` puts its course back.
    profile = np.sqrt(quotient(precision.mean(axis=0), precision.mean(axis=(0, 1))))
    sizes = np.maximum(precision.mean(axis=1, keepdims=True), 1e-12 * precision.max())
    normalising, fitting = progress.split(1, 1)
    normal = _normal_scores(residuals, normalising) / np.sqrt(sizes)
    waves = fft.dct(normal, axis=1, norm="ortho")
    for part in fitting.over(chunks(waves.shape[1], 8)):
        noise = np.broadcast_to(1 / sizes, waves[:, part].shape)
        scores, variances = standardised(waves[:, part], noise, residuals.is_poisson)
        waves[:, part] = scores / np.sqrt((1 / variances).mean(axis=0))
    deviations = quotient(fft.idct(waves, axis=1, norm="ortho"), profile)
    if not residuals.is_poisson:
        return residuals.centre + deviations
    # Normal scores are about 2(√ratio - 1). Towards zero the square gives way to an exponential.
    roots = np.where(deviations > -1, 1 + deviations / 2, np.exp(np.minimum(deviations + 1, 0)) / 2)
    return residuals.centre * roots**2


def _normal_scores(residuals: Residuals, progress: Progress) -> Array:
    """Give deviations whose chance part is standard normal, even where most counts are 0.

    These are randomised quantile residuals (Dunn and Smyth 1996), with draws that never change.
    Where the draws outweigh the cases, they follow from the cases instead: fixed ones would give
    some maps the same false cluster for every disease.
    """
    expected = residuals.precision
    if not residuals.is_poisson:
        return residuals.deviations * np.sqrt(expected)
    observed = np.maximum(expected * (1 + residuals.deviations), 0)
    result = 2 * (np.sqrt(observed + 0.25) - np.sqrt(expected))
    seed = zlib.crc32((observed + 0.25).astype("<i8").tobytes()) if mostly_zeros(expected) else 0
    draws = np.random.RandomState(seed).uniform(size=expected.shape)
    for rows in progress.over(chunks(len(expected), 2e4 / expected[0].size)):
        few = (expected[rows] < DISCRETE_BELOW) & (expected[rows] > 0)
        count, mean, draw = (each[rows][few] for each in (observed, expected, draws))
        # A count that is not whole, having been bridged or estimated, lies between two that are.
        count, draw = np.divmod(count.round(9) + draw, 1)
        mass = np.exp(special.xlogy(count, mean) - mean - special.gammaln(count + 1))
        tail = special.pdtrc(count, mean) + draw * mass
        exact = np.minimum(tail, 1 - tail) > SMALLEST_TAIL
        result[rows][few] = np.where(exact, -special.ndtri(tail), result[rows][few])
    return np.where(expected > 0, result, draws * np.sqrt(12) - np.sqrt(3))

"""The omnibus where areas weigh by their population: scores along a few directions in time.

On noisy counts nearly all the evidence is linear in the cases, and signatures add only noise.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from ...curves.ranks import whiten
from ...curves.sample import Residuals
from ...inference.feature_scan.statistic import FeatureSet, Statistic
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from .rarity import FEWEST_FOR_A_SCORE
from .scores import minus_log_p
from .weighting import loads_of, projected, standardised

# The logarithm of each set's share of the test, which is added to its -log p.
LEVEL, TREND = 4.0, 2.6
# By the share of the series that a late period takes up, and by the number of waves.
LATE = {0.05: 0.3, 0.16: 2.2, 0.35: 0.3}
WAVES = {4: 0.4, 12: 0.0}
# One extreme area scores the same on every shuffled map, and would hide all else.
LIMIT = 3.5


def weighted_omnibus(residuals: Residuals, times: Array, progress: Progress) -> Statistic:
    """Build features of the level, the trend, the latest times, and several waves together."""
    sites, count, _ = residuals.deviations.shape
    waves = _waves(residuals, times, min(max(WAVES), count))
    scores, noise = projected(residuals, waves)
    # Where an area's population grows, a wave takes in some of its level. That is taken out again.
    precision = residuals.precision
    leaks = quotient(
        np.einsum("stv,tkv->skv", precision, waves[:, 1:]), precision.sum(axis=1)[:, None]
    )
    scores[:, 1:] -= leaks * scores[:, :1]
    noise[:, 1:] = np.maximum(noise[:, 1:] - leaks**2 * noise[:, :1], 1e-9 * noise[:, :1])
    z, variances = standardised(scores, noise, residuals.is_poisson)
    z *= _has_enough_cases(residuals, waves)
    progress(0.5)
    feature_sets = [
        _feature_set(z[:, k : k + 1], variances[:, k : k + 1], s)
        for k, s in enumerate((LEVEL, TREND))
    ]
    lengths = {max(1, round(share * count)): start for share, start in sorted(LATE.items())}
    level = z[:, :1], variances[:, :1], noise[:, :1]
    feature_sets += [
        _feature_set(*_late(residuals, length, *level), start) for length, start in lengths.items()
    ]
    most = max(2, min(count, sites // 3))
    for k, start in {min(k, most): WAVES[k] for k in reversed(WAVES)}.items():
        feature_sets.append(_feature_set(z[:, :k], variances[:, :k], start))
    return Statistic(
        tuple(feature_set for feature_set in feature_sets if feature_set.features.size)
    )


def _waves(residuals: Residuals, times: Array, count: int) -> Array:
    """Give a constant, a line and cosines, uncorrelated under the map's precision at each time."""
    position = (times - times[0]) / np.ptp(times)
    position = (position * (len(times) - 1) + 0.5) / len(times)
    basis = np.cos(np.pi * np.outer(position, np.arange(count)))
    basis[:, 1] = position
    directions = []
    for precision in residuals.precision.sum(axis=0).T:
        roots = np.sqrt(precision / precision.sum())[:, None]
        orthogonal, triangle = np.linalg.qr(basis * roots)
        signs = np.sign(np.diag(triangle).round(9))
        directions.append(quotient(orthogonal * signs, roots))
    return np.stack(directions, axis=2)


def _late(
    residuals: Residuals, length: int, level: Array, variance: Array, noise: Array
) -> tuple[Array, Array]:
    """Score the last times, less what an area's lasting difference explains of them."""
    _, count, variables = residuals.deviations.shape
    box = np.zeros((count, 1, variables))
    box[-length:] = 1
    scores, own = projected(residuals, box)
    share = own / noise
    # The part of a level's variance that is not chance; all of it where chance is not known.
    lasting = np.clip(1 - noise / variance, 0, 1) if residuals.is_poisson else np.ones_like(noise)
    remaining = np.maximum(own * (1 - lasting * share), 1e-9 * noise)
    explained = lasting * share * level * np.sqrt(variance)
    z, variances = standardised(scores - explained, remaining, residuals.is_poisson)
    return z * _has_enough_cases(residuals, box), variances


def _has_enough_cases(residuals: Residuals, directions: Array) -> Array:
    """Flag each direction of each variable (k, variables) that does not rest on a few cases."""
    totals = residuals.precision.sum(axis=0)
    if not residuals.is_poisson:
        # Where most rates are 0, each of the others is a case or more. Otherwise nothing is known.
        values = np.abs(residuals.centre + residuals.deviations)
        others = (values > 1e-12 * values.max(axis=(0, 1))).sum(axis=0)
        totals = np.where(2 * others < len(values), others, 1e9)
    squares, fourths = (np.einsum("tv,tkv->kv", totals, directions**power) for power in (2, 4))
    return quotient(squares**2, fourths).round(6) >= FEWEST_FOR_A_SCORE


def _feature_set(z: Array, variances: Array, log_weight: float) -> FeatureSet:
    flat = z.reshape(len(z), -1).round(9)
    for _ in range(3):
        limit = LIMIT * np.minimum(flat.std(axis=0), 1.0)
        flat = np.clip(z.reshape(flat.shape).round(9), -limit, limit)
    features = whiten(flat - flat.mean(axis=0)) * np.sqrt(len(z))
    score = partial(_ahead, log_weight, features.shape[1])
    return FeatureSet(features[:, None], score, features.shape[1], loads=loads_of(1 / variances))


def _ahead(log_weight: float, freedom: int, q: Array) -> Array:
    return log_weight + minus_log_p(freedom, q)

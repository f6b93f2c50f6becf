"""Two sparse models of how areas depend on those around them, fitted by restricted likelihood.

An autoregression knows only who is whose neighbour. Where areas differ in size it leaves the small
ones too much alike, and they pass for a cluster; a covariance that decays with distance does not.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.polynomial.chebyshev import chebinterpolate
from scipy import sparse
from scipy.optimize import minimize_scalar
from scipy.sparse.linalg import splu
from scipy.spatial import cKDTree

from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..windows.neighbours import row_standardised

LARGEST_RHO = 0.99
# The shares of the variance that may be each area's own. Above zero, for repeated coordinates.
NUGGETS = (0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85)
# A site is predicted from up to PREDICTORS of its SEARCHED nearest sites.
PREDICTORS = 10
SEARCHED = 30
# The range is fitted on the predictions of at most so many sites.
FITTED_SITES = 4096
ROOT_DEGREE = 96
# Restricted likelihood has 1. More leans to the smoother fit, since filtering too little gives
# false alarms.
CAUTION = 1.5
USUAL_EVALUATIONS = 12


@dataclass(frozen=True, eq=False)
class SpatialModel:
    """A fitted model. `whiten` makes columns of values independent from site to site.

    `strength` is the total weight of the others in predicting a site: ρ, for an autoregression.
    """

    deviance: float
    strength: float
    whiten: Callable[[Array, Progress], Array]


def autoregression(scores: Array, links: sparse.csr_matrix, progress: Progress) -> SpatialModel:
    """Fit X = ρ W X + noise, where W averages the neighbours."""
    weights, identity = row_standardised(links), sparse.identity(len(scores), format="csr")

    def deviance(rho: float) -> float:
        innovations = identity - rho * weights
        factors = splu(
            innovations.tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )
        return _deviance(scores, innovations, np.log(factors.U.diagonal()).sum())

    least, rho = _minimise(deviance, 0, LARGEST_RHO, 3, progress)
    return SpatialModel(least, rho, lambda values, _progress: values - rho * (weights @ values))


def distance_decay(scores: Array, points: Array, progress: Progress) -> SpatialModel:
    """Fit an exponential covariance with a nugget, in Vecchia's approximation."""
    n = len(points)
    points = (points - points.mean(axis=0)) / np.ptp(points, axis=0).max()
    listing, finishing, *fitting = progress.split(1, 1, *[1] * len(NUGGETS))
    groups = _predictors(points, listing)
    fitted = groups[:: -(-n // FITTED_SITES)]
    distances = _distances(points, fitted)

    def deviance(nugget: float, log_range: float) -> float:
        weights = _prediction_errors(distances, np.exp(log_range), nugget)
        return _deviance(scores, _as_matrix(weights, fitted, n), np.log(weights[:, 0]).sum())

    shortest = np.log(0.1 / np.sqrt(n))
    _, log_range, nugget = min(
        (*_minimise(partial(deviance, nugget), shortest, 1, 1, part), nugget)
        for nugget, part in zip(NUGGETS, fitting)
    )
    weights = np.concatenate(
        [
            _prediction_errors(_distances(points, groups[rows]), np.exp(log_range), nugget)
            for rows in finishing.over(chunks(n, FITTED_SITES))
        ]
    )
    innovations = _as_matrix(weights, groups, n)
    return SpatialModel(
        _deviance(scores, innovations, np.log(weights[:, 0]).sum()),
        round(float(1 - (weights.sum(axis=1) / weights[:, 0]).mean()), 3),
        partial(_symmetric_root, (innovations.T @ innovations).tocsr()),
    )


def _deviance(scores: Array, innovations: sparse.csr_matrix, log_determinant: float) -> float:
    """Give -2 log likelihood, with the scores' means and covariance profiled out."""
    residuals, constant = innovations @ scores, innovations @ np.ones(len(scores))
    residuals -= np.outer(constant, constant @ residuals / (constant @ constant))
    spread = np.linalg.slogdet(residuals.T @ residuals)[1] / scores.shape[1]
    restriction = CAUTION * np.log(constant @ constant)
    return float((len(residuals) - 1) * spread + restriction - 2 * log_determinant)


def _minimise(
    function: Callable[[float], float], low: float, high: float, decimals: int, progress: Progress
) -> tuple[float, float]:
    """Give the least value, and its place, rounded so that all machines agree on it."""
    evaluations = 0

    def counted(place: float) -> float:
        nonlocal evaluations
        evaluations += 1
        progress(min(1.0, evaluations / USUAL_EVALUATIONS))
        return function(place)

    options = {"xatol": 10.0**-decimals / 2}
    fit = minimize_scalar(counted, bounds=(low, high), method="bounded", options=options)
    return float(fit.fun), round(float(fit.x), decimals)


def _predictors(points: Array, progress: Progress) -> Array:
    """List each site, then its nearest among those closer to the middle; -1 pads a short list."""
    n, tree = len(points), cKDTree(points)
    turn = np.linalg.norm(points, axis=1).round(9).argsort(kind="stable").argsort()
    groups = []
    for rows in progress.over(chunks(n, FITTED_SITES)):
        sites = np.arange(n)[rows, None]
        distances, found = tree.query(points[rows], min(n, SEARCHED))
        later = turn[found] >= turn[sites]
        chosen = np.lexsort((found, distances.round(9), later))[:, :PREDICTORS]
        groups.append(np.hstack([sites, np.take_along_axis(np.where(later, -1, found), chosen, 1)]))
    return np.concatenate(groups)


def _distances(points: Array, groups: Array) -> Array:
    """Give the distances within each group. Padding is infinitely far from everything."""
    places, padding = points[groups], groups < 0
    distances = np.linalg.norm(places[:, :, None] - places[:, None], axis=3)
    distances[padding[:, :, None] | padding[:, None]] = np.inf
    return distances


def _prediction_errors(distances: Array, reach: float, nugget: float) -> Array:
    """Give the weights on each group that make its first site's standardised prediction error."""
    covariances = (1 - nugget) * np.exp(-distances / reach)
    diagonal = np.arange(distances.shape[1])
    covariances[:, diagonal, diagonal] = 1
    first = np.broadcast_to((diagonal == 0)[:, None], (*distances.shape[:2], 1))
    weights = np.linalg.solve(covariances, first)[:, :, 0]
    return weights / np.sqrt(weights[:, :1])


def _as_matrix(weights: Array, groups: Array, sites: int) -> sparse.csr_matrix:
    starts = np.arange(0, groups.size + 1, groups.shape[1])
    columns = np.where(groups < 0, groups[:, :1], groups)
    return sparse.csr_matrix((weights.ravel(), columns.ravel(), starts), (len(groups), sites))


def _symmetric_root(precision: sparse.csr_matrix, values: Array, progress: Progress) -> Array:
    """Multiply by the square root of `precision`, as a Chebyshev series.

    The prediction errors are independent too, but they look one way and would shift a cluster.
    """
    half = abs(precision).sum(axis=1).max() / 2
    terms = chebinterpolate(lambda x: np.sqrt(half * (x + 1)), ROOT_DEGREE)
    mapped = precision / half - sparse.identity(len(values), format="csr")
    previous, current = values, mapped @ values
    total = terms[0] * previous + terms[1] * current
    for term in progress.over(terms[2:].tolist()):
        previous, current = current, 2 * (mapped @ current) - previous
        total += term * current
    return total

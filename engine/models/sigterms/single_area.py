"""One area whose level, or whose excess in one period, lies far outside the usual variety.

Shuffling cannot test that, since the area scores the same wherever it is put. So it is held against
a law fitted to the other areas: Student's, with tails as heavy as they allow, and perhaps unlike on
its two sides. The chance is averaged over all such laws by their likelihood.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import special

from ...support.arrays import Array, reference_rows
from .series import Series
from .term import Column

# The degrees of freedom that are tried, and their odds beforehand.
FREEDOMS = np.array([1.0, 1.5, 2.2, 3.2, 5.0, 8.0, 15.0, 50.0])
PRIOR = np.array([0.1, 0.2, 0.3, 0.5, 0.7, 1.0, 1.5, 4.0])
# The odds, beforehand, that the two sides are unlike.
LOPSIDED = 0.3
# The spreads that are tried, as multiples of the areas' median distance from the middle.
SPREADS = 2 ** np.arange(-5, 2.1, 0.125)
# So much of the test is shared among the areas by their size, up to so many times the mean, since
# a city's excess matters most. Of an area's share, too many cases get so many halves.
BY_SIZE, LARGEST, HIGH = 0.8, 5.0, 1.7
FITTED = 2000
# Only so many of the farthest are tried.
MOST_TRIED = 12
FEWEST_AREAS = 12
# For each term: the logarithm of its share of the test (see `term.SHARES`), and the standard
# deviations under which no area could pass.
SHARES = {"level": 10.7, "episode": 9.8}
NEAREST = {"level": 3.0, "episode": 5.0}


def of_levels(series: Series, column: Column) -> Array:
    """Give -log p of each area's level; 0 for the areas that are not tried."""
    variances = column.variances
    if series.is_poisson:
        observed, expected = series.observed.sum(axis=1) + 0.5, series.totals + 0.5
        levels = np.log(observed / expected)
        levels -= _middle(levels, 1 / variances)
        noise, own_noise = 1 / np.sqrt(observed * expected), 1 / np.minimum(observed, expected)
        noise = noise * series.usual_noise
        own_noise = own_noise * np.maximum(series.usual_noise, series.noise[:, 0])
        far = np.abs(levels) / np.sqrt(variances + own_noise)
    else:
        levels = (series.levels - _middle(series.levels, 1 / variances)) / np.sqrt(variances)
        noise = own_noise = np.zeros(len(levels))
        far = np.abs(levels)
    return _minus_log_p(
        series, np.array([levels, noise, own_noise, far / NEAREST["level"]])[..., None]
    )[:, 0]


def of_episodes(series: Series, columns: Sequence[Column], unrest: Array) -> Array:
    """Give -log p (sites, columns), for one variable's periods. Those of one length share a law.

    The columns were divided by each area's `unrest`, which a large outbreak raises. That is undone.
    """
    lengths = np.array([np.ptp(np.array(each.period)) for each in columns])
    z, noise, variances = (
        np.column_stack(x) for x in zip(*((c.z, c.noise, c.variances) for c in columns))
    )
    z = z * unrest[:, None]
    z -= np.median(z, axis=0) * (not series.is_poisson)
    values = z * np.sqrt(variances) if series.is_poisson else z
    noise, result = noise * series.is_poisson, np.zeros(z.shape)
    cells = np.array([values, noise, noise, np.abs(z) / NEAREST["episode"]])
    for length in np.unique(lengths):
        result[:, lengths == length] = _minus_log_p(series, cells[:, :, lengths == length])
    return result


def _minus_log_p(series: Series, cells: Array) -> Array:
    """Test the cells (4, sites, any) whose last figure is over 1.

    The figures are the value, its variance by chance, that at its most, and how far off it lies.
    """
    (values, noise, own_noise, far), width = cells.reshape(4, -1), cells.shape[2]
    result, typical = np.zeros(len(values)), float(np.median(np.abs(values)))
    tried = np.argsort(-far.round(9), kind="stable")[:MOST_TRIED]
    tried = tried[far[tried] > 1]
    if cells.shape[1] < FEWEST_AREAS or not len(tried) or typical <= 1e-9 * np.abs(values).max():
        return result.reshape(-1, width)
    # The farthest are all kept, and the sample of the others stands for them all.
    rest = np.setdiff1d(np.arange(len(values)), tried)
    sample = rest[reference_rows(np.column_stack([noise[rest], np.abs(values[rest])]), FITTED)]
    rows, spreads = np.append(tried, sample), typical * SPREADS
    logs = _log_densities(values[rows], noise[rows], spreads)
    logs[..., len(tried) :] *= len(rest) / len(sample)
    sizes = np.minimum(series.totals / series.totals.mean(), LARGEST)
    shares = 1 - BY_SIZE + BY_SIZE * sizes / sizes.mean()
    for cell in tried.tolist():
        sides, others = values[rows] * values[cell], rows // width != cell // width
        own, opposite = (logs @ (others & side) for side in (sides > 0, sides < 0))
        # The other side has a say in the tails and the spread, as far as it resembles this one.
        apart = special.logsumexp(opposite) + np.log(LOPSIDED / opposite.size)
        weights = own + np.logaddexp(opposite, apart) + np.log(PRIOR)
        weights = np.exp(weights - special.logsumexp(weights))
        # The heavy tail is that of the variety alone. Chance has a light one.
        square, own_chance, variety = values[cell] ** 2, own_noise[cell], spreads[:, None] ** 2
        heavy = special.stdtr(FREEDOMS, -np.sqrt(max(square - 4 * own_chance, 0) / variety))
        light = special.stdtr(FREEDOMS[-1], -np.sqrt(square / (variety + own_chance)))
        chance = 2 * (weights * np.maximum(heavy, light)).sum()
        side = (HIGH if values[cell] > 0 else 2 - HIGH) if series.is_poisson else 1.0
        result[cell] = max(0.0, np.log(side * shares[cell // width]) - np.log(max(chance, 1e-300)))
    return result.round(7).reshape(-1, width)


def _log_densities(values: Array, noise: Array, spreads: Array) -> Array:
    """Give (spreads, freedoms, values). Where chance dominates, the tails are light."""
    squares = spreads[:, None, None] ** 2
    variances = squares + noise
    freedoms = np.minimum(FREEDOMS[:, None] * variances / squares, 1e4)
    return (
        # The logarithm of Student's constant over the normal one, to within 0.01.
        -1 / (4 * freedoms + 0.4 / freedoms)
        - 0.5 * np.log(variances)
        - (freedoms + 1) / 2 * np.log1p(values**2 / (variances * freedoms))
    )


def _middle(values: Array, weights: Array) -> float:
    """Give the weighted median; between two values, their mean."""
    order = np.argsort(values, kind="stable")
    shares = (weights[order].cumsum() - weights[order] / 2) / weights.sum()
    return float(np.interp(0.5, shares, values[order]))

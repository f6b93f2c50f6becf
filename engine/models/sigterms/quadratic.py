"""The terms of second order: the quadratic variation of a path, and the area between two.

Chance alone makes small areas more erratic, and their variables less alike. So each area is
compared with the areas of its size.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, quotient
from .series import Series
from .term import Column

# A step counts as at most so many of the area's typical ones, lest one outbreak make it erratic.
LARGEST_STEP = 3.0
# For counts, steps over up to so many times are taken, since chance hides the shortest.
COUNTED_LAGS = 6
# The mean and the spread follow the size by a line, and from so many areas by a parabola.
CURVED_FROM = 40
# An area's own noise is trusted by half once it has so many times.
HALF_TRUSTED = 10


def scaled(series: Series, left: Array) -> tuple[Array, Array]:
    """Divide residuals by their usual spread; give too the share of that which is not chance."""
    known = series.weights > 0
    chance = quotient(series.noise, series.weights)
    if series.is_poisson:
        own = quotient(
            ((left**2 - chance) * series.weights**2).sum(axis=1), (series.weights**2).sum(axis=1)
        )
        larger = series.totals >= np.median(series.totals) * (1 - 1e-9)
        variation = max(
            float(np.median(own[larger])),
            0.05 * float(np.median(chance[larger][known[larger]])) if known[larger].any() else 1.0,
        )
        variances = chance + variation
        shares = quotient((known * variation / variances).sum(axis=1), known.sum(axis=1))
    else:
        variances = chance / quotient(chance.sum(axis=1), known.sum(axis=1))[:, None]
        shares = np.ones(len(left))
    values = quotient(left, np.sqrt(variances)) * known
    limits = (
        LARGEST_STEP * np.sqrt(np.pi / 2) * quotient(np.abs(values).sum(axis=1), known.sum(axis=1))
    )
    return np.clip(values, -limits[:, None], limits[:, None]), shares


def _squared_steps(values: Array, known: Array, lag: int) -> tuple[Array, Array]:
    """Give each area's sum of squared steps over so many times, and their number."""
    both = known[:, lag:] & known[:, :-lag]
    return ((values[:, lag:] - values[:, :-lag]) ** 2 * both).sum(axis=1), both.sum(axis=1)


def erratic(series: Series, values: Array, shares: Array, variable: int) -> Column | None:
    """Estimate the logarithm of each area's steps."""
    lags = range(1, 1 + min(COUNTED_LAGS, values.shape[1] // 4) ** series.is_poisson)
    sums, counts = np.sum([_squared_steps(values, series.weights > 0, lag) for lag in lags], axis=0)
    squares, steps = quotient(sums, counts), counts / len(lags)
    if not np.median(squares) > 0:
        return None
    logs = 0.5 * np.log(squares + 0.01 * np.median(squares))
    return _among_like(logs, series.totals, shares, steps, (variable,))


def unrest(column: Column | None, series: Series) -> Array:
    """Give each area's noise over that of its like, as far as its series can show it."""
    if column is None:
        return np.ones(len(series.sizes))
    times = (series.weights > 0).sum(axis=1)
    # Where areas differ little in this, the differences are mostly chance.
    trust = np.clip(1 - 0.75 / np.maximum(times, 1) / max(column.estimates.var(), 1e-9), 0, 1)
    # No count varies less than chance makes it.
    return np.maximum(
        np.exp(column.estimates * trust * times / (times + HALF_TRUSTED)), series.is_poisson
    )


def lags_of(count: int) -> range:
    """Give the lags, in steps, over which a lead is looked for."""
    return range(1, 1 + int(np.clip(count // 40, 2, 7)))


def together(one: Array, other: Array, lag: int) -> Array:
    """Give each area's sum of products, with the other variable so many steps later."""
    if lag < 0:
        return together(other, one, -lag)
    return (one[:, : one.shape[1] - lag] * other[:, lag:]).sum(axis=1)


def normalised(values: Array) -> Array:
    """Give each area's values a sum of squares of 1."""
    return quotient(values, np.linalg.norm(values, axis=1, keepdims=True))


def pair(
    series: tuple[Series, Series],
    values: tuple[Array, Array],
    shares: Array,
    variables: tuple[int, int],
) -> tuple[Column, Column]:
    """Estimate how far the first variable leads the second, and how closely they move together."""
    one, other = map(normalised, values)
    times = ((series[0].weights > 0) & (series[1].weights > 0)).sum(axis=1)
    sizes = np.sqrt(series[0].totals * series[1].totals)
    correlation = np.clip(together(one, other, 0), -0.9999, 0.9999)
    area = sum(
        together(one, other, lag) - together(one, other, -lag) for lag in lags_of(one.shape[1])
    )
    return (
        _among_like(area / np.sqrt(1 - correlation**2), sizes, shares, times, variables),
        _among_like(np.arctanh(correlation), sizes, shares, times, variables),
    )


def _among_like(
    values: Array, sizes: Array, shares: Array, times: Array, variables: tuple[int, ...]
) -> Column:
    """Take out the mean and the spread that go with an area's size and its number of times."""
    known = np.maximum(times, 1) / max(1, times.max())
    logs = np.log(sizes)
    logs = np.clip(logs, *np.percentile(logs, (2, 98)))
    degree = (np.ptp(logs) > 0.5) * (1 + (len(values) >= CURVED_FROM))
    basis = np.vander((logs - logs.mean()) / (logs.std() or 1.0), degree + 1)
    basis = np.column_stack([basis, known]) if known.std() > 0.05 else basis
    fitted = np.full(len(values), np.median(values))
    for _ in range(3):
        limit = 2.5 * (values - fitted).std()
        fitted += (
            basis @ np.linalg.lstsq(basis, np.clip(values - fitted, -limit, limit), rcond=None)[0]
        )
    left = (values - fitted) * (times > 1)
    sized = np.minimum(np.abs(left) * np.sqrt(known), limit)
    spread = np.maximum(basis @ np.linalg.lstsq(basis, sized, rcond=None)[0], sized.mean() / 2)
    spread = np.sqrt(np.pi / 2 / known) * np.maximum(spread, 1e-9)
    # A small area shows only its share of a real difference, and so weighs less.
    z, seen = left / spread, np.maximum(shares / shares.max(), 0.05)
    return Column(left, (spread / seen) ** 2, z, z, variables)

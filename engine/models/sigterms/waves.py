"""The season or the waves that the whole map shares, against which an area is early or late."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, quotient
from .series import Series

FEWEST_TIMES = 12
# A season takes so many years, at so many times in each.
FEWEST_YEARS, TIMES_A_YEAR = 1.9, 3.5
# It explains this share of the map's movement around its trend, and its years agree so well.
SEASONAL_SHARE, AGREEMENT = 0.2, 0.75
# With only two years, two waves may fall alike by chance.
SHARE_OF_TWO_YEARS = 0.5
# The map's curve is smoothed until chance makes up no more of its slope's variance.
NOISE_SHARE = 0.15
# A wave rises and falls by this share of the curve's range.
PROMINENCE = 0.25
DAYS_A_YEAR = 365.25


class Waves(NamedTuple):
    """The map's `curve` (for counts, its logarithm), and what a `delay` of one unit adds to it."""

    curve: Array
    delay: Array
    is_season: bool


def waves_of(series: Series) -> Waves | None:
    """Give the season if the calendar shows one, or else any waves."""
    if not np.ptp(series.centre) > 1e-12 * np.abs(series.values).max():
        return None
    season = _season(series) if spans_seasons(series.years) else None
    return season or (_waves(series) if len(series.times) >= FEWEST_TIMES else None)


def spans_seasons(years: Array | None) -> bool:
    """Whether the times are long and fine enough to show a season."""
    if years is None or len(years) < 2:
        return False
    step = np.median(np.diff(years))
    return bool(np.ptp(years) + step >= FEWEST_YEARS and step * TIMES_A_YEAR <= 1)


def harmonic(years: Array) -> Array:
    """Give the year's cosine and sine."""
    return np.column_stack([np.cos(2 * np.pi * years), np.sin(2 * np.pi * years)])


def _shown(series: Series, curve: Array) -> Array:
    """Counts are compared as ratios. A little is added, for the times without a case."""
    return np.log(curve + 0.05 * series.centre.mean()) if series.is_poisson else curve


def _season(series: Series) -> Waves | None:
    years, curve = np.asarray(series.years), _shown(series, series.centre)
    line = np.column_stack([np.ones(len(years)), years - years.mean()])
    basis = np.column_stack([line, harmonic(years)])
    fitted = np.linalg.lstsq(basis, curve, rcond=None)[0]
    moving = curve - line @ fitted[:2]
    share = 1 - quotient((curve - basis @ fitted).var(), moving.var(), 1.0)
    turns, which = (moving - moving.mean()) * np.exp(2j * np.pi * years), (years - years[0]) // 1
    each = np.array([turns[which == year].sum() for year in np.unique(which)])
    needed = SEASONAL_SHARE if np.ptp(years) > 2.9 else SHARE_OF_TWO_YEARS
    if share < needed or abs(each.sum()) < AGREEMENT * np.abs(each).sum():
        return None
    (cos, sin), units = harmonic(years).T, np.ptp(series.times) / np.ptp(years)
    delay = 2 * np.pi * (fitted[2] * sin - fitted[3] * cos) / units
    return Waves(basis[:, 2:] @ fitted[2:], delay, is_season=True)


def _waves(series: Series) -> Waves | None:
    times, step = series.times, float(np.median(np.diff(series.times)))
    sums = series.weights.sum(axis=0)
    noise = quotient(((series.weights * series.residuals) ** 2).sum(axis=0), sums**2)
    if series.is_poisson:
        noise = np.maximum(noise, quotient(series.usual_noise, sums))
        noise *= (series.centre / (series.centre + 0.05 * series.centre.mean())) ** 2
    # The days of the week make no waves.
    daily = series.years is not None and np.median(np.diff(series.years)) * DAYS_A_YEAR < 1.5
    width, shown = (3.5 if daily else 0.7) * step, _shown(series, series.centre)
    while width <= np.ptp(times) / 10:
        near = np.exp(-0.5 * ((times[:, None] - times) / width) ** 2)
        near /= near.sum(axis=1, keepdims=True)
        slopes = np.gradient(near, times, axis=0)
        curve, slope = near @ shown, slopes @ shown
        if np.average(slopes**2 @ noise, weights=sums) <= NOISE_SHARE * np.cov(
            slope, aweights=sums, bias=True
        ):
            around = np.maximum(
                np.minimum.accumulate(curve), np.minimum.accumulate(curve[::-1])[::-1]
            )
            if (curve - around).max() < PROMINENCE * np.ptp(curve):
                return None
            return Waves(curve - curve.mean(), -slope, is_season=False)
        width *= 1.5
    return None


def yearly_turn(series: Series) -> Array:
    """Give each site's season as a complex number: its angle is the peak, its length the swing.

    It is the first harmonic of the values around their trend; for counts, over their mean.
    """
    years, known = np.asarray(series.years), series.sizes > 0
    if series.is_poisson:
        known = known | (series.centre == 0)
    basis = np.column_stack([np.ones(len(years)), years - years.mean(), harmonic(years)])
    grams = (known @ (basis[:, :, None] * basis[:, None]).reshape(len(basis), -1)).reshape(-1, 4, 4)
    values = series.values - (0 if series.is_poisson else series.centre.mean())
    fitted = np.linalg.solve(grams + 1e-9 * np.eye(4), ((known * values) @ basis)[..., None])[
        ..., 0
    ]
    turns = fitted[:, 2] + 1j * fitted[:, 3]
    return quotient(turns, fitted[:, 0]) if series.is_poisson else turns

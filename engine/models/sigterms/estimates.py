"""Each area's own level, trend and shift, drawn towards the map's as far as they may be chance."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, quotient
from . import linear
from .series import Series
from .waves import Waves, yearly_turn

ROUNDS = 30


def shrunken(series: Series, waves: Waves | None) -> Array:
    """Give (sites, 3). For counts the first two are ratios. A shift is NaN without waves."""
    found, count = np.full((len(series.totals), 3), np.nan), (series.sizes > 0).sum(axis=1)
    basis = np.column_stack(list(linear.directions(series, waves).values()))
    # An area that lacks the map's own peaks is no noisier for that.
    shared = [series.centre - series.centre.mean()] if waves and not series.is_poisson else []
    left = series.left_by(np.column_stack([basis, *shared]))
    scatter = quotient(
        (series.weights * left**2 / series.noise).sum(axis=1), count - 1 - basis.shape[1]
    )
    # Few times say little of an area's own scatter.
    scatter = (count * scatter + 4 * np.median(scatter)) / (count + 4)
    scatter = np.maximum(scatter, 1.0 * series.is_poisson)
    slopes, noise = series.along(basis)
    noise = noise * scatter[:, None]
    if series.is_poisson:
        found[:, 0] = 1 + _drawn_in(series.levels - 1, series.usual_noise / series.totals)
        found[:, 1] = np.exp(np.clip(_drawn_in(slopes[:, 0], noise[:, 0]), -6, 6))
    else:
        found[:, 0] = _drawn_in(series.levels, scatter / series.totals)
        found[:, 1] = _drawn_in(slopes[:, 0], noise[:, 0])
    if waves is not None:
        found[:, 2] = _drawn_in(*_shifts(series, waves, slopes, noise))
    return found


def _shifts(series: Series, waves: Waves, slopes: Array, noise: Array) -> tuple[Array, Array]:
    """Give each area's delay as an angle would measure it, and its variance by chance."""
    pace = waves.delay.std() / waves.curve.std()
    turns = 1 + slopes[:, 1] + 1j * slopes[:, 2] * pace
    # Chance alone gives an area some swing, by which its timing is no better known.
    noise = noise[:, 2] / np.maximum(np.abs(turns) ** 2 - 2 * noise[:, 1], 1e-6)
    if waves.is_season:
        everywhere = series.pooled(np.arange(len(turns)))
        turns = yearly_turn(series) * yearly_turn(everywhere).conj()
        pace = 2 * np.pi * np.ptp(np.asarray(series.years)) / np.ptp(series.times)
    return np.angle(turns) / pace, noise


def _drawn_in(values: Array, noise: Array) -> Array:
    """Shrink towards 0 by the variance between areas, fitted by maximum likelihood."""
    scale = float(np.abs(values).max())
    if not scale > 0:
        return values
    squares, noise = (values / scale) ** 2, noise / scale**2 + 1e-18
    low, high = 0.0, 1.0
    for _ in range(ROUNDS):
        between = (low + high) / 2
        rising = ((squares - between - noise) / (between + noise) ** 2).sum() > 0
        low, high = (between, high) if rising else (low, between)
    return values * low / (low + noise)

"""The terms that are linear in an area's residual r, beside the map's curve m.

They are signature terms of the path (t, m, r): ∫r dt, ∫r t dt, ∫r dm and ∫r m dt.
"""

from __future__ import annotations

import numpy as np
from scipy import special

from ...support.arrays import Array, quotient
from .count_scores import count_scores
from .series import Series
from .term import Column
from .waves import Waves, harmonic, spans_seasons

COURSE_WAVES = 8


def level(series: Series, variable: int) -> Column:
    """Estimate ∫r dt."""
    noise = series.usual_noise / series.totals
    if not series.is_poisson:
        return Column.of(series.levels, noise, False, variable)
    trials = series.trials.sum(axis=1) if series.per else None
    scores, extra = count_scores(
        series.observed.sum(axis=1), series.totals, series.draws(0, 1)[:, 0], trials
    )
    return Column.of(scores * noise**0.5, noise, True, variable, extra * noise**0.5)


def directions(series: Series, waves: Waves | None) -> dict[str, Array]:
    """Give what one unit of each term adds to a residual. A unit of trend is the whole series'."""
    line = {"trend": (series.times - series.times.mean()) / np.ptp(series.times)}
    return {**line, "swing": waves.curve, "timing": waves.delay} if waves else line


def shapes(series: Series, waves: Waves | None, variable: int) -> dict[str, Column]:
    """Estimate the trend and, if the map has waves, their size and timing; each beside the rest."""
    named = directions(series, waves)
    basis = np.column_stack(list(named.values()))
    slopes, noise = series.along(basis)
    if waves and not series.is_poisson:
        # As an angle, a shift does not grow with the size of the area's own swings.
        scatter = quotient(
            (series.sizes * series.left_by(basis) ** 2).sum(axis=1), (series.sizes > 0).sum(axis=1)
        )
        turned = slopes[:, 2] * waves.delay.std() / waves.curve.std()
        slopes[:, 2] = quotient(
            slopes[:, 2], np.sqrt((1 + slopes[:, 1]) ** 2 + turned**2 + scatter * noise[:, 1])
        )
    return {
        name: _column(series, slopes[:, k], noise[:, k], variable, 1 + k)
        for k, name in enumerate(named)
    }


def _column(series: Series, slopes: Array, noise: Array, variable: int, purpose: int) -> Column:
    extra = np.zeros(len(noise))
    if series.is_poisson:
        # With no cases, or none but cases, an area has no course.
        cases = series.observed.sum(axis=1)
        blank = cases < 0.5
        if series.per:
            blank |= series.trials.sum(axis=1) - cases < 0.5
        blank &= not blank.all()
        noise = np.where(
            blank, 100 * noise[~blank].max(), np.minimum(noise, 1e6 * np.median(noise[~blank]))
        )
        extra = blank * special.ndtri(series.draws(purpose, 1)[:, 0]) * np.sqrt(noise)
    return Column.of(slopes, noise, series.is_poisson, variable, extra)


def course(series: Series, filled: Series, variable: int, most: int) -> list[Column]:
    """Estimate slow waves and the year's own, which together show any other smooth difference."""
    count = min(COURSE_WAVES, max(3, len(series.times) // 3), most)
    position = (series.times - series.times[0]) / np.ptp(series.times)
    position = (position * (len(position) - 1) + 0.5) / len(position)
    basis = np.cos(np.pi * np.outer(position, np.arange(1, count + 1)))
    if spans_seasons(series.years) and most >= count + 2:
        basis = np.column_stack([basis, harmonic(np.asarray(series.years))])
    shown = series if series.is_poisson else filled
    fits = (shown.along(each[:, None]) for each in basis.T)
    return [_column(shown, s[:, 0], d[:, 0], variable, 20 + k) for k, (s, d) in enumerate(fits)]

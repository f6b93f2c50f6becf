"""∫r dt over short periods: a brief or a late excess or dip, against an area's own level."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...support.arrays import Array, quotient
from ...support.progress import Progress
from ..functional.rarity import FEWEST_FOR_A_SCORE
from .count_scores import count_scores
from .series import Series
from .term import LIMIT, Column
from .waves import Waves

# Periods grow by this factor, from the first share of the series up to the second.
GROWTH, SHORTEST, LONGEST = 3, 1 / 40, 0.36
# An area's own waves are trusted by half once it has so many cases.
HALF_TRUSTED = 100
# A cluster widens the spread of its own period, and would be judged by that. So a period whose
# spread exceeds the others' by more than chance keeps some of the excess, up to a limit.
BY_CHANCE, MOST_GAIN = 0.06, 1.25


def periods(count: int) -> Iterator[list[tuple[int, int]]]:
    """List overlapping periods, length by length. The last of each length ends with the series."""
    length, overlaps = max(1 + (count > 12), round(SHORTEST * count)), 3.0
    while length <= LONGEST * count:
        step = length if length <= 2 else length / overlaps
        starts = np.linspace(0, count - length, 1 + int(np.ceil((count - length) / step)))
        yield [
            (start, start + length - 1) for start in np.unique(starts.round()).astype(int).tolist()
        ]
        length, overlaps = GROWTH * length, 1.7


def episodes(
    series: Series, waves: Waves | None, unrest: Array, variable: int, progress: Progress
) -> list[Column]:
    """Estimate each period. `unrest` is each area's noise over that of its like."""
    trials, noise_of_counts = series.trials if series.per else None, series.noise
    series, left = with_own_waves(series, waves)
    steps, found = np.arange(len(series.times))[:, None], list[Column]()
    whole = series.weights.sum(axis=1, keepdims=True)
    for spans in periods(len(steps)):
        boxes = 1.0 * ((steps >= [a for a, _ in spans]) & (steps <= [b for _, b in spans]))
        inside = series.weights @ boxes
        outside = 1 - quotient(inside, whole)
        precision = inside * outside / noise_of_counts
        noise = 1 / np.maximum(precision, 1e-6 * precision.mean(axis=0) + 1e-100)
        if series.is_poisson:
            draws = series.draws(100 + len(found), len(spans))
            scores, extra = count_scores(
                series.observed @ boxes, inside, draws, None if trials is None else trials @ boxes
            )
            # Given the area's total, a count varies less than Poisson's law says.
            scores /= np.sqrt(np.maximum(outside, 0.05)) * unrest[:, None]
            estimates, extra = scores * noise**0.5, extra * noise**0.5
        else:
            estimates = (series.weights * left) @ boxes * noise / unrest[:, None]
            extra = np.zeros(noise.shape)
        used = np.flatnonzero(
            (precision * noise_of_counts**2).sum(axis=0)
            > FEWEST_FOR_A_SCORE * series.is_poisson + 1e-9
        )
        columns = [
            Column.of(
                estimates[:, k], noise[:, k], series.is_poisson, variable, extra[:, k], spans[k]
            )
            for k in progress.split(0, 1)[0].over(used.tolist())
        ]
        found += _with_gains(columns, noise[:, used] * series.is_poisson)
    return found


def with_own_waves(series: Series, waves: Waves | None) -> tuple[Series, Array]:
    """Take out each area's own swing and timing, which are no excess; give the residuals too."""
    if waves is None:
        return series, series.residuals
    if not series.is_poisson:
        own = np.column_stack([series.centre - series.centre.mean(), waves.delay])
        return series, series.left_by(own)
    own, cases = np.column_stack([waves.curve, waves.delay]), series.observed.sum(axis=1)
    slopes = series.along(own)[0] * (cases / (cases + HALF_TRUSTED))[:, None]
    factors = np.exp(np.clip(slopes @ own.T, -2, 2))
    series = replace(series, values=series.values / factors, sizes=series.sizes * factors)
    return series, series.residuals


def _with_gains(columns: Sequence[Column], noise: Array) -> list[Column]:
    if len(columns) < 5:
        return list(columns)
    between = np.column_stack([each.variances for each in columns]) - noise
    usual = noise + np.maximum(np.median(between, axis=1, keepdims=True), 0)
    squares = np.column_stack([each.shuffled**2 * each.variances for each in columns])
    spreads = np.sqrt(np.minimum(quotient(squares, usual), LIMIT**2).mean(axis=0))
    gains = np.clip(quotient(spreads, np.median(spreads)) - BY_CHANCE, 1, MOST_GAIN).round(6)
    return [replace(each, gain=gain) for each, gain in zip(columns, gains.tolist())]

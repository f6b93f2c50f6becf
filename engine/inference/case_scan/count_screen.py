"""The best score of each map where cases are few.

`screen` bounds a score in standard deviations, which rules out nothing where a window expects
less than one case. Here each window gets the counts between which it cannot beat the weakest map.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...windows.orderings import Orderings, in_steps
from .periods import BARRED, FEWEST_CASES, Periods, likelihood_ratio, running

# The counts of all the maps in some windows and periods, which should stay in the cache.
AT_ONCE = 6e5
STEPS = 16
HALVINGS = 20


def count_maxima(
    maps: Array,
    expected: Array,
    periods: Periods,
    by_length: Sequence[Orderings],
    progress: Progress,
) -> Array:
    """Give the best score on each of `maps` (maps, sites, times), in either direction."""
    kind = np.int16 if periods.totals.max() < 2**15 else np.int32
    # Both are by site, period and map.
    cases = periods.within(running(maps.T)).transpose(1, 0, 2).astype(kind, "C")
    means = periods.within(running(expected.T)).T
    maxima, floor, edges = np.zeros(len(maps)), -1.0, []
    tiles = [
        (own, usual, orderings, rows)
        for (orderings, own), (_, usual) in zip(*(in_steps(by_length, x) for x in (cases, means)))
        for rows in chunks(len(orderings.orders), AT_ONCE / STEPS / cases[0].size)
    ]
    # Tiles from all over the map raise the maxima soonest.
    turns = np.random.RandomState(0).permutation(len(tiles)).tolist()
    penalty = max(orderings.penalties.max() for orderings in by_length)
    for own, usual, orderings, rows in (tiles[turn] for turn in progress.over(turns)):
        weakest = maxima.min() / penalty
        if weakest > floor + 0.25:
            floor, edges = weakest, [_edges(total, weakest) for total in periods.totals]
        _raise(maxima, periods, own, usual, orderings, rows, edges)
    return maxima


def _edges(total: float, floor: float) -> tuple[Array, Array]:
    """Give, for each count, the expected cases under and over which it may score `floor`."""
    counts = np.arange(total + 1)
    near, far = np.array([counts, counts]), np.array([0 * counts, 0 * counts + total])
    for _ in range(HALVINGS):
        middle = (near + far) / 2
        reached = likelihood_ratio(counts, middle, np.asarray(total)) >= floor * (1 - 1e-9)
        near, far = np.where(reached, near, middle), np.where(reached, middle, far)
    near[0, :FEWEST_CASES] = -1
    return np.maximum.accumulate(near[0]), np.minimum.accumulate(near[1, ::-1])[::-1]


def _raise(
    maxima: Array,
    periods: Periods,
    cases: Array,
    means: Array,
    orderings: Orderings,
    rows: slice,
    edges: Sequence[tuple[Array, Array]],
) -> None:
    """Score the windows of some orders wherever their counts lie beyond the `edges`."""
    orders, is_window = orderings.orders[rows].T, orderings.is_window[rows].T
    expected = means[orders].cumsum(axis=0)
    # The counts from `least` on, `room` of them, are too ordinary.
    least, room = np.empty((2, *expected.shape), cases.dtype)
    for index, (under, over) in enumerate(edges):
        least[..., index] = np.searchsorted(over, expected[..., index], "right")
        room[..., index] = np.searchsorted(under, expected[..., index])
    unsigned = cases.dtype.str.replace("i", "u")
    room = np.where(is_window[..., None], np.maximum(room - least, 0), -1).astype(unsigned)
    last = np.zeros_like(cases[orders[0]])
    for steps in chunks(len(orders), STEPS):
        sums = cases[orders[steps]]
        for step in sums:
            last = np.add(step, last, out=step)
        beyond = (sums - least[steps, ..., None]).view(unsigned) >= room[steps, ..., None]
        places = np.unravel_index(np.flatnonzero(beyond), sums.shape)
        step, row, period, lane = places
        penalties = orderings.penalties[rows][row]
        floors = np.where(is_window[steps][step, row], maxima[lane] / penalties, BARRED)
        (k,), ratios = periods.ratios(
            1.0 * sums[places], expected[steps][step, row, period], period, floors
        )
        np.maximum.at(maxima, lane[k], ratios * penalties[k])

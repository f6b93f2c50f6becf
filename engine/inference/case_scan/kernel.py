"""The inner loop of Kulldorff's scans, in NumPy. `screen` explains its bound."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ..feature_scan.kernel import grow
from ..size_ranges import SizeRanges
from .excess import Excess
from .maps import CaseMaps, Tile
from .periods import BARRED

# How far the skipped windows of a range may loosen its bound, in standard deviations.
SLACK = 0.85
EXACT_NUMBERS = 2e5


class SizeRange(NamedTuple):
    """One range of a tile's orders. Expected cases run over the times, on the last axis."""

    steps: slice
    # The expected cases of the first window, and then of each site that enters.
    added: Array
    # Those of the middle window, and of the last one.
    central: Array
    last: Array
    excess: Excess
    slacks: Array


def arranged(cases: Array) -> Array:
    """This kernel takes the cases as they are."""
    return cases


def screen(maps: CaseMaps, tile: Tile, ranges: SizeRanges, progress: Progress) -> None:
    """Raise a tile's maxima. A slack under 0 skips a range."""
    tile = tile._replace(orders=tile.orders.astype(np.intp))
    sums = np.zeros((len(tile.orders), *maps.cases.shape[1:]), maps.cases.dtype)
    entering, grown, counted, last = np.empty_like(sums[None]), 0, 0, np.zeros(1)
    for index in progress.over(np.flatnonzero(ranges.slacks.max(axis=0) >= 0).tolist()):
        start, middle, end = (int(each[index]) for each in ranges[:3])
        grow(sums, maps.cases, tile.orders[:, grown : middle + 1].T, entering)
        added = maps.expected.take(tile.orders[:, counted : end + 1].T, axis=0)
        added[start - counted] += last + added[: start - counted].sum(axis=0)
        added, grown, counted = added[start - counted :], middle + 1, end + 1
        central = added[: middle - start + 1].sum(axis=0)
        last = central + added[middle - start + 1 :].sum(axis=0)
        steps, slacks = slice(start, end + 1), ranges.slacks[:, index]
        _measure(
            maps,
            tile,
            SizeRange(steps, added, central, last, Excess(sums, central), slacks),
            progress,
        )


def _needed(maps: CaseMaps, scores: Array) -> Array:
    return np.sqrt(2 * (1 - 1e-4) * scores / (1 + 2 * scores / maps.smallest_total))


def _measure(maps: CaseMaps, tile: Tile, size_range: SizeRange, progress: Progress) -> None:
    """Score a range in the orders, maps and periods where it could beat the maxima."""
    periods, maxima, factor = maps.periods, tile.maxima, tile.penalties.max()
    least, most = (
        periods.within(each.T.copy()).astype(np.float32)
        for each in (size_range.added[0], size_range.last)
    )
    shares = most / periods.totals.astype(np.float32)[:, None]
    scales = (maps.roots > 0) / np.sqrt(np.maximum(least * (1 - 1e-6 - shares), 1e-12))
    scales *= np.sqrt(periods.factors, dtype=np.float32)[:, None]
    if maps.count > 1 and not maxima.any():
        _begin(maps, tile, size_range, scales)
    top = float(maxima.max() / tile.penalties.min())
    scales *= (widening := periods.widening(least, most, top))
    # A widening holds only for scores up to the top, though the maxima go on rising.
    ceiling = top if np.ndim(widening) else np.inf
    found = size_range.excess.largest(scales, periods, roughly=True)

    reach = (maps.roots * scales).max(axis=0) * (1 + 1e-5)
    skews = ((np.maximum(2 * shares - 1, 0) if periods.sign > 0 else 1) * scales).max(axis=0)
    skewed = skews * maxima.max(axis=1) / factor
    # For single precision, whose rounding grows with the excess so far.
    spare = 1e-6 * size_range.excess.farthest * scales.max(axis=0)
    slack = np.where(size_range.slacks < 0, -np.inf, size_range.slacks * reach + spare + skewed)
    needed = _needed(maps, maxima / factor).astype(np.float32)
    flagged = np.flatnonzero(found + slack.astype(np.float32)[:, None] >= needed)
    if len(flagged) == 0:
        return
    # Each map's own moves give a closer bound than the largest of any map.
    row, lane = np.divmod(flagged, maps.count)
    places = tile.orders[:, size_range.steps].T[1:, row] * maps.count + lane
    moved = maps.moves.take(places).reshape(2, -1, len(row)).sum(axis=1).max(axis=0)
    slack, found = moved * reach[row] + spare[row], found[row, lane]
    shortfalls = needed[row % len(maxima), lane] - found - slack
    likeliest = np.flatnonzero(shortfalls <= skewed[row])
    likeliest = likeliest[np.argsort(shortfalls[likeliest])]
    for part in chunks(len(likeliest), EXACT_NUMBERS / (len(scales) + periods.count)):
        k = likeliest[part]
        floors = np.minimum(maxima[row[k] % len(maxima), lane[k]] / tile.penalties[row[k]], ceiling)
        wanted = _needed(maps, floors) - skews[row[k]] * floors - slack[k]
        k, wanted = k[found[k] >= wanted], wanted[found[k] >= wanted]
        i, j = row[k], lane[k]
        observed = size_range.excess.observed(i, j)
        excess = periods.within((observed - size_range.central[i].T).astype(np.float32))
        reached = periods.towards(excess) * scales.take(i, axis=1) >= wanted
        period, k = np.divmod(np.flatnonzero(reached), max(1, len(i)))
        counts = np.diff(observed[periods.ends[:, period], k], axis=0)[0]
        leads = np.array([i[k], j[k], period, counts])
        for some in chunks(len(period), EXACT_NUMBERS / len(size_range.added)):
            progress.check()
            _score(maps, tile, size_range, leads[:, some])


def _begin(maps: CaseMaps, tile: Tile, size_range: SizeRange, scales: Array) -> None:
    """Give each map a first score to beat, from its likeliest order and period."""
    found = size_range.excess.largest(scales, maps.periods, roughly=True)
    periods, rows = maps.periods, (found * (size_range.slacks >= 0)[:, None]).argmax(axis=0)
    for part in chunks(maps.count, EXACT_NUMBERS / (len(scales) + periods.count)):
        row, lane = rows[part], np.arange(part.start, part.stop)
        observed = size_range.excess.observed(row, lane)
        excess = periods.within((observed - size_range.central[row].T).astype(np.float32))
        period = (periods.towards(excess) * scales[:, row]).argmax(axis=0)
        counts = np.diff(observed[periods.ends[:, period], lane - part.start], axis=0)[0]
        _score(maps, tile, size_range, np.array([row, lane, period, counts]))


def _score(maps: CaseMaps, tile: Tile, size_range: SizeRange, leads: Array) -> None:
    """Score a range's windows. Each lead is an order, a map, a period and the middle's cases."""
    row, lane, period, middle = leads
    first, last = ends = maps.periods.ends[:, period]
    places = tile.orders[row, size_range.steps].T * maps.cases[0].size + lane
    early, late = (maps.cases.take(places + (each - 1) * maps.count) for each in ends)
    observed = (late - early * (first > 0)).cumsum(axis=0, dtype=float)
    observed += middle - observed[len(observed) // 2]
    added, start = (
        size_range.added.reshape(len(size_range.added), -1),
        row * size_range.added.shape[2],
    )
    expected = (added.take(start + last, axis=1) - added.take(start + first, axis=1)).cumsum(axis=0)
    own, penalties = row % len(tile.maxima), tile.penalties[row]
    floors = np.where(
        tile.is_window[row, size_range.steps].T, tile.maxima[own, lane] / penalties, BARRED
    )
    (_, k), ratios = maps.periods.ratios(observed, expected, period, floors)
    np.maximum.at(tile.maxima, (own[k], lane[k]), ratios * penalties[k])

"""`kernel`, compiled by Numba when this module is imported.

The maps go in blocks of LANES, whose cases stay in the cache while neighbouring centres grow. What
does not depend on the map is worked out once for all the blocks.
"""

from __future__ import annotations

import math

import numba
import numpy as np
from numba import boolean, float32, float64, int16, int32, int64, void

from ...support.arrays import Array, aligned_zeros, chunks
from ...support.progress import Progress
from ..numba_vectors import FLAGS, array_of
from ..size_ranges import SizeRanges
from .maps import CaseMaps, Tile
from .numba_steps import LANES, grow, lowest, measure
from .periods import FEWEST_CASES

# As in `kernel`. Scoring a range exactly costs less here.
SLACK = 1.1
# The work of one call: little enough that Cancel is heard at once.
NUMBERS_AT_ONCE = 1e9


@numba.njit(
    void(
        *(array_of(float64, 2), array_of(int32, 2), array_of(int64, 2), array_of(int64, 2)),
        *(array_of(float64, 1), array_of(float64, 1), array_of(float32, 1), int64),
        *(float64[:, ::1], float64[:, :, ::1], float32[:, :, ::1], float64[:, :, ::1]),
    ),
    **FLAGS,
)
def _describe(
    expected: Array,
    orders: Array,
    ranges: Array,
    ends: Array,
    totals: Array,
    factors: Array,
    roots: Array,
    sign: int,
    running: Array,
    means: Array,
    scales: Array,
    terms: Array,
) -> None:
    """Give each range its expected cases in the middle, its periods' scales, and three terms."""
    edges = expected.shape[1]
    for row in range(len(orders)):
        for step in range(orders.shape[1]):
            for time in range(edges):
                running[step + 1, time] = running[step, time] + expected[orders[row, step], time]
        for size_range in range(len(ranges)):
            start, middle, end = (
                ranges[size_range, 0] + 1,
                ranges[size_range, 1] + 1,
                ranges[size_range, 2] + 1,
            )
            for time in range(edges):
                means[row, size_range, time] = running[middle, time]
            reach, skew, widest = 0.0, 0.0, 0.0
            for period in range(len(ends)):
                first, last = ends[period, 0], ends[period, 1]
                share = (running[end, last] - running[end, first]) / totals[period]
                least = running[start, last] - running[start, first]
                scale = (roots[period] > 0) / math.sqrt(max(least * (1 - share - 1e-6), 1e-12))
                scale *= math.sqrt(factors[period])
                reach, widest = max(reach, roots[period] * scale), max(widest, scale)
                skew = max(skew, scale * (2 * share - 1 if sign > 0 else 1.0))
                scales[row, size_range, period] = -scale if sign < 0 else scale
            terms[row, size_range, 0], terms[row, size_range, 1] = reach * (1 + 1e-5), skew
            terms[row, size_range, 2] = 1e-6 * math.sqrt(edges) * running[end, edges - 1] * widest


@numba.njit(
    void(
        *(
            array_of(int16, 3),
            int64,
            array_of(float32, 2),
            array_of(float64, 2),
            array_of(int32, 2),
        ),
        *(array_of(boolean, 2), array_of(float64, 1), array_of(int64, 2), array_of(float32, 2)),
        *(array_of(int64, 2), array_of(float64, 1), array_of(float64, 1), int64, float64),
        *(array_of(float64, 3), array_of(float32, 3), array_of(float64, 3)),
        *(int64[::1], int32[:, :, ::1], float32[:, :, ::1], float32[:, ::1], float64[:, ::1]),
    ),
    **FLAGS,
)
def _screen(
    cases: Array,
    first_map: int,
    moves: Array,
    expected: Array,
    orders: Array,
    is_window: Array,
    penalties: Array,
    ranges: Array,
    slacks: Array,
    ends: Array,
    totals: Array,
    factors: Array,
    sign: int,
    smallest: float,
    means: Array,
    scales: Array,
    terms: Array,
    grown: Array,
    sums: Array,
    limits: Array,
    work: Array,
    maxima: Array,
) -> None:
    times, (rows, length) = len(work) - 2, orders.shape
    # Range by range, neighbouring centres take in the same sites.
    size_range, row = 0, -1
    for _ in range(len(ranges) * rows):
        size_range, row = (size_range, row + 1) if row + 1 < rows else (size_range + 1, 0)
        if slacks[row, size_range] < 0:
            continue
        start, middle, end = ranges[size_range, 0], ranges[size_range, 1], ranges[size_range, 2]
        grow(cases, orders, row * length + grown[row], row * length + middle + 1, sums[row])
        grown[row], own = middle + 1, min(row, len(maxima) - 1)
        reach, skew, spare = (
            terms[row, size_range, 0],
            terms[row, size_range, 1],
            terms[row, size_range, 2],
        )
        place, slack = row * len(ranges) + size_range, slacks[row, size_range] * reach + spare
        flags = measure(sums[row], means, scales, place, ends, sign, slack, skew, limits[row], work)
        while flags:
            lane = lowest(flags)
            flags &= flags - 1
            floor = maxima[own, first_map + lane] / penalties[row]
            needed = math.sqrt(2 * floor * (1 - 1e-4) / (1 + 2 * floor / smallest))
            limits[row, 0, lane], limits[row, 1, lane] = floor, needed
            # Each map's own moves give a closer bound than the largest of any map.
            back, ahead = 0.0, 0.0
            for step in range(start + 1, middle + 1):
                back += moves[orders[row, step], first_map + lane]
                ahead += moves[orders[row, step + middle - start], first_map + lane]
            needed -= skew * floor + max(back, ahead) * reach + spare
            for period in range(len(ends) if work[times + 1, lane] >= needed else 0):
                first, last, total = ends[period, 0], ends[period, 1], totals[period]
                scaled = (work[last, lane] - work[first, lane]) * scales[row, size_range, period]
                if scaled < needed and (sign != 0 or -scaled < needed):
                    continue
                e, is_late = (
                    means[row, size_range, last] - means[row, size_range, first],
                    1.0 * (first > 0),
                )
                c = sums[row, last - 1, lane] - is_late * sums[row, first - 1, lane]
                # From the middle back to before the start, and then on to the end.
                for turn in range(start - middle - 1, end - start + 1):
                    step, way = (start + turn, 1.0) if turn >= 0 else (start - turn - 1, -1.0)
                    site = orders[row, step]
                    e += way * (expected[site, last] - expected[site, first])
                    c += way * (
                        cases[site, last - 1, lane] - is_late * cases[site, first - 1, lane]
                    )
                    excess, least = c - e, min(e * (total - e), c * (total - c))
                    if turn < 0 or excess**2 * total * factors[period] < 1.999 * floor * least:
                        continue
                    if not is_window[row, step] or (excess > 0 and c < FEWEST_CASES):
                        continue
                    if sign * excess < 0 or abs(excess) <= 1e-9 * total:
                        continue
                    score = c * math.log1p(excess / max(e, 1e-200)) if c > 0 else 0.0
                    if c < total:
                        score += (total - c) * math.log1p(-excess / max(total - e, 1e-200))
                    score *= factors[period]
                    if score > floor:
                        floor, maxima[own, first_map + lane] = score, score * penalties[row]


def arranged(cases: Array) -> Array:
    """Turn (sites, times, maps) into (blocks, sites, times, LANES), starting on a cache line."""
    sites, times, maps = cases.shape
    blocks = aligned_zeros((-(-maps // LANES), sites, times, LANES), np.int16)
    for block, part in zip(blocks, chunks(maps, LANES)):
        block[..., : part.stop - part.start] = cases[..., part]
    return blocks


def screen(maps: CaseMaps, tile: Tile, ranges: SizeRanges, progress: Progress) -> None:
    """Raise a tile's maxima. A slack under 0 skips a range."""
    periods, steps = maps.periods, np.column_stack(ranges[:3]).astype(np.int64)
    numbers = tile.orders.shape[1] * periods.count + len(steps) * len(periods.totals)
    at_once = NUMBERS_AT_ONCE / (numbers * (maps.count + 200))
    for rows in progress.over(chunks(len(tile.orders), at_once)):
        _screen_rows(maps, tile.part(rows), steps, ranges.slacks[rows])


def _screen_rows(maps: CaseMaps, tile: Tile, ranges: Array, slacks: Array) -> None:
    orders, is_window, penalties = (np.ascontiguousarray(each) for each in tile[:3])
    periods, rows, times = maps.periods, len(orders), maps.periods.count
    ends, totals, sign = periods.ends.T.astype(np.int64, "C"), periods.totals, periods.sign
    described = (
        np.empty((*slacks.shape, times + 1)),
        np.empty((*slacks.shape, len(ends)), np.float32),
        np.empty((*slacks.shape, 3)),
    )
    running, roots = np.zeros((orders.shape[1] + 1, times + 1)), maps.roots[:, 0]
    by_period = ends, totals, periods.factors
    _describe(maps.expected, orders, ranges, *by_period, roots, sign, running, *described)
    work = aligned_zeros((times + 2, LANES), np.float32)
    for block, part in zip(maps.cases, chunks(maps.count, LANES)):
        # A lane learns what it needs when it is first flagged, and one without a map never is.
        limits = np.zeros((rows, 2, LANES), np.float32)
        limits[:, 1, part.stop - part.start :] = np.inf
        grown, sums = np.zeros(rows, np.int64), aligned_zeros((rows, times, LANES), np.int32)
        _screen(
            *(block, part.start, maps.moves, maps.expected, orders, is_window, penalties, ranges),
            *(slacks, *by_period, sign, maps.smallest_total, *described),
            *(grown, sums, limits, work, tile.maxima),
        )

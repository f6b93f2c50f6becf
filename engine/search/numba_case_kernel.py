"""`CaseScreen._screen` as plain loops, compiled by Numba when this module is imported."""

from __future__ import annotations

import math

import numba
import numpy as np

from ..support.arrays import Array
from .periods import FEWEST_CASES


def _array(kind: object, dimensions: int) -> object:
    # What comes from another process may lie in its read-only message.
    return numba.types.Array(kind, dimensions, "C", readonly=True)


@numba.njit(nogil=True, error_model="numpy", inline="always")
def _ratio(c: float, e: float, total: float, sign: int, floor: float) -> float:
    """Give the log likelihood ratio as `Periods.best` does, or 0 if it cannot reach the floor."""
    excess = c - e
    if sign * excess < 0 or (excess > 0 and c < FEWEST_CASES) or abs(excess) <= 1e-9 * total:
        return 0.0
    if excess * excess * total < 1.999 * floor * min(e * (total - e), c * (total - c)):
        return 0.0
    inside = c * math.log(c / max(e, 1e-300)) if c > 0 else 0.0
    rest = total - c
    return inside + (rest * math.log(rest / max(total - e, 1e-300)) if rest > 0 else 0.0)


@numba.njit(
    numba.void(
        *(_array(numba.int16, 3), _array(numba.float32, 2), _array(numba.float64, 2)),
        *(_array(numba.int32, 2), _array(numba.boolean, 2), _array(numba.float64, 1)),
        *(_array(numba.int64, 2), _array(numba.float32, 2), _array(numba.int64, 2)),
        *(_array(numba.float64, 1), _array(numba.float32, 1), numba.int64, numba.float64),
        *(numba.int32[:, ::1], numba.float32[:, ::1], numba.float64[:, ::1], numba.float64[::1]),
        numba.float64[:, ::1],
    ),
    nogil=True,
    error_model="numpy",
    # Counting references to each row would cost more than adding it.
    _nrt=False,
    fastmath={"nnan", "nsz", "contract"},
)
def _screen(
    cases: Array,
    moves: Array,
    expected: Array,
    orders: Array,
    closes: Array,
    penalties: Array,
    spans: Array,
    slacks: Array,
    ends: Array,
    totals: Array,
    roots: Array,
    sign: int,
    smallest: float,
    sums: Array,
    work: Array,
    means: Array,
    counts: Array,
    maxima: Array,
) -> None:
    _, times, lanes = cases.shape
    upward, downward = np.float32(sign or 1), np.float32(sign or -1)
    for row in range(len(orders)):
        best, order, penalty = maxima[row % len(maxima)], orders[row], penalties[row]
        grown, counted, strongest, found, needed = 0, 0, -1.0, work[times + 1], work[times + 2]
        for time in range(times):
            for lane in range(lanes):
                sums[time, lane] = 0
        for span in range(spans.shape[1]):
            start, middle, end = spans[0, span], spans[1, span], spans[2, span]
            is_open = False
            for step in range(start, end + 1):
                is_open |= closes[row, step]
            if not is_open:
                continue
            for step in range(counted, end + 1):
                for time in range(times + 1):
                    means[step + 1, time] = means[step, time] + expected[order[step], time]
            for step in range(grown, middle + 1):
                for time in range(times):
                    running, entering = sums[time], cases[order[step], time]
                    for lane in range(lanes):
                        running[lane] += entering[lane]
            grown, counted = middle + 1, end + 1
            if strongest < 0:
                for lane in range(lanes):
                    score = best[lane] * (1 - 1e-4) / penalty
                    needed[lane] = math.sqrt(2 * score / (1 + 2 * score / smallest))
                    strongest = max(strongest, score)

            for time in range(times):
                mean = np.float32(means[middle + 1, time + 1] - means[middle + 1, time])
                running, before, after = sums[time], work[time], work[time + 1]
                for lane in range(lanes):
                    after[lane] = before[lane] + (np.float32(running[lane]) - mean)
            for lane in range(lanes):
                found[lane] = -1e30
            reach, skew, widest = 0.0, 0.0, 0.0
            for period in range(len(totals)):
                first, last = ends[0, period], ends[1, period]
                share = (means[end + 1, last] - means[end + 1, first]) / totals[period]
                least = means[start + 1, last] - means[start + 1, first]
                scale = (roots[period] > 0) / math.sqrt(max(least * (1 - share - 1e-6), 1e-12))
                reach, widest = max(reach, roots[period] * scale), max(widest, scale)
                skew = max(skew, scale * (2 * share - 1 if sign > 0 else 1.0))
                up, down = np.float32(upward * scale), np.float32(downward * scale)
                before, after = work[first], work[last]
                for lane in range(lanes):
                    excess = after[lane] - before[lane]
                    found[lane] = max(found[lane], max(excess * up, excess * down))  # noqa: PLW3301

            spare = 1e-6 * math.sqrt(times) * means[end + 1, times] * widest
            slack = np.float32(slacks[row, span] * reach + spare + skew * strongest)
            flagged = 0
            for lane in range(lanes):
                flagged += found[lane] + slack >= needed[lane]
            for lane in range(lanes if flagged else 0):
                if found[lane] + slack < needed[lane]:
                    continue
                back, ahead = 0.0, 0.0
                for step in range(start + 1, middle + 1):
                    back += moves[order[step], lane]
                    ahead += moves[order[step + middle - start], lane]
                own = max(back, ahead) * reach * (1 + 1e-5) + spare + skew * best[lane] / penalty
                if found[lane] + own < needed[lane]:
                    continue
                for time in range(times):
                    counts[times + 1 + time] = sums[time, lane]
                    for step in range(start, middle + 1):
                        counts[times + 1 + time] -= cases[order[step], time, lane]
                for step in range(start, end + 1):
                    for time in range(times):
                        counts[times + 1 + time] += cases[order[step], time, lane]
                        counts[time + 1] = counts[time] + counts[times + 1 + time]
                    for period in range(len(totals) if closes[row, step] else 0):
                        first, last = ends[0, period], ends[1, period]
                        c, e = (
                            counts[last] - counts[first],
                            means[step + 1, last] - means[step + 1, first],
                        )
                        score = penalty * _ratio(c, e, totals[period], sign, best[lane] / penalty)
                        if score > best[lane]:
                            best[lane], strongest = score, -1.0


def screen(cases: Array, moves: Array, expected: Array, orders: Array, *others: object) -> None:
    """Raise the last of `others`, the maxima: one row for all the orders, or one for each."""
    _, times, lanes = cases.shape
    scratch = (
        np.zeros((times, lanes), np.int32),
        np.zeros((times + 3, lanes), np.float32),
        np.zeros((orders.shape[1] + 1, times + 1)),
        np.zeros(2 * times + 1),
    )
    _screen(cases, moves, expected, orders, *others[:-1], *scratch, others[-1])

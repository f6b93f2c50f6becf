"""The kernel of `case_kernels`, as plain loops that Numba compiles when they are first called."""

from __future__ import annotations

import numba
import numpy as np

from ..support.arrays import Array
from .periods import Periods


@numba.njit(nogil=True)
def _grow(sums: Array, cases: Array, sites: Array) -> None:
    for order in range(sites.shape[0]):
        total = sums[order]
        for step in range(sites.shape[1]):
            entering = cases[sites[order, step]]
            for index in range(len(total)):
                total[index] += entering[index]


def grow(sums: Array, cases: Array, sites: Array) -> None:
    """See `case_kernels.grow`."""
    _grow(sums.reshape(len(sums), -1), cases.reshape(len(cases), -1), sites.copy())


@numba.njit(nogil=True, fastmath=True)
def _measure(
    sums: Array, expected: Array, scales: Array, ends: Array, sign: int, work: Array, largest: Array
) -> None:
    orders, times, maps = sums.shape
    upward, downward = np.float32(sign or 1), np.float32(sign or -1)
    for order in range(orders):
        for time in range(times):
            before, after, mean = work[time], work[time + 1], expected[order, time]
            for lane in range(maps):
                after[lane] = before[lane] + (np.float32(sums[order, time, lane]) - mean)
        best = largest[order]
        for period in range(ends.shape[1]):
            before, after = work[ends[0, period]], work[ends[1, period]]
            up, down = upward * scales[period, order], downward * scales[period, order]
            for lane in range(maps):
                excess = after[lane] - before[lane]
                best[lane] = max(best[lane], excess * up, excess * down)


def measure(sums: Array, expected: Array, scales: Array, periods: Periods) -> Array:
    """See `case_kernels.measure`."""
    work = np.zeros((sums.shape[1] + 1, sums.shape[2]), dtype=np.float32)
    largest = np.full((len(sums), sums.shape[2]), -1e30, dtype=np.float32)
    arrays = map(np.ascontiguousarray, (expected, scales, periods.ends))
    _measure(sums, *arrays, periods.sign, work, largest)
    return largest

"""The inner loops of Kulldorff's scans, with the null maps on the last axis."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from ..support import optional
from ..support.arrays import Array
from .periods import Periods


class CaseKernel(NamedTuple):
    """`grow` and `measure`, as below."""

    grow: Callable[[Array, Array, Array], None]
    measure: Callable[[Array, Array, Array, Periods], Array]


@cache
def choose_case_kernel(compiled: bool) -> CaseKernel:
    """Give the Numba kernel if it is wanted and works here, and otherwise the NumPy one."""
    module = optional.load(f"{__package__}.numba_case_kernel") if compiled else None
    return CaseKernel(grow, measure) if module is None else CaseKernel(module.grow, module.measure)


def grow(sums: Array, cases: Array, sites: Array) -> None:
    """Add to each order's `sums` (orders, times, maps) the `cases` of its next `sites`."""
    entering = np.empty_like(sums)
    for column in sites.T:
        cases.take(column, axis=0, out=entering, mode="clip")
        sums += entering


def measure(sums: Array, expected: Array, scales: Array, periods: Periods) -> Array:
    """Give the largest excess of any period times its scale, for each order and map.

    `expected` is (orders, times) and `scales` (periods, orders), in single precision.
    """
    orders, times, maps = sums.shape
    excess = np.zeros((times + 1, orders, maps), dtype=np.float32)
    excess[1:] = sums.transpose(1, 0, 2)
    excess[1:] -= expected.T[:, :, None]
    for time in range(2, times + 1):
        excess[time] += excess[time - 1]
    largest = np.full((orders, maps), -np.inf, dtype=np.float32)
    for (late, early), part in zip(periods.blocks, periods.parts):
        scaled = excess[late] - excess[early]
        scaled *= (periods.sign or 1) * scales[part, :, None]
        if not periods.sign:
            np.abs(scaled, out=scaled)
        np.maximum(largest, scaled.max(axis=0), out=largest)
    return largest

"""The kernel of `kernel`, compiled by Numba when this module is imported.

For each order it does this, on vectors of LANES permutations:

    for m, site in enumerate(order):
        for group in groups:
            sums[group] += features[site, group]
            largest = max(largest, ‖sums[group]‖² * weights[m])
"""

from __future__ import annotations

from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

from ...support.arrays import Array
from ...support.progress import Progress
from ..numba_vectors import FLAGS, INDEX, Vectors, array_of, unpacked

LANES = 16
# Sites added in one pass over the sums, which stay in registers meanwhile.
SITES = 4
# On a large map the features outgrow the cache, so a site's are asked for this many sites early.
AHEAD = 8


def _emit(context: Any, build: Any, signature: Any, arguments: Any) -> None:
    features, order, weights, sums, largest = unpacked(context, build, signature, arguments)
    vectors = Vectors(build, LANES)
    floats = vectors.of(ir.FloatType())
    _, groups, dimensions, _ = cgutils.unpack_tuple(build, features.shape)
    width = build.mul(groups, dimensions)
    norms = [cgutils.alloca_once(build, floats) for _ in range(SITES)]

    def start_of(size: Any) -> Any:
        return build.mul(build.zext(vectors.item(order, size), INDEX), width)

    with cgutils.for_range(build, build.udiv(weights.nitems, INDEX(SITES))) as step:
        sizes = [build.add(build.mul(step.index, INDEX(SITES)), INDEX(i)) for i in range(SITES)]
        starts = [start_of(m) for m in sizes]
        coming = [start_of(build.add(m, INDEX(AHEAD))) for m in sizes]
        with cgutils.for_range(build, groups) as group:
            for norm in norms:
                build.store(floats(None), norm)
            with cgutils.for_range(build, dimensions) as dimension:
                column = build.add(build.mul(group.index, dimensions), dimension.index)
                total = vectors.load(sums, column)
                for start, later, norm in zip(starts, coming, norms):
                    vectors.prefetch(features, build.add(later, column))
                    total = build.fadd(total, vectors.load(features, build.add(start, column)))
                    square = build.fmul(total, total, flags=["contract"])
                    build.store(build.fadd(build.load(norm), square, flags=["contract"]), norm)
                vectors.store(total, sums, column)
            top = vectors.load(largest, INDEX(0))
            for m, norm in zip(sizes, norms):
                q = build.fmul(build.load(norm), vectors.spread(vectors.item(weights, m)))
                top = vectors.larger(q, top)
            vectors.store(top, largest, INDEX(0))


@intrinsic
def _grow(_context: Any, features: Any, order: Any, weights: Any, sums: Any, largest: Any) -> Any:
    return numba.void(features, order, weights, sums, largest), _emit


@numba.njit(
    numba.void(
        *(array_of(numba.float32, 4), array_of(numba.int32, 2), array_of(numba.float32, 2)),
        *(numba.int32[::1], numba.float32[::1], numba.float32[::1], numba.float32[:, ::1]),
    ),
    **FLAGS,
)
def _grow_all(
    features: Array,
    orders: Array,
    weights: Array,
    order: Array,
    weight: Array,
    sums: Array,
    largest: Array,
) -> None:
    for row in range(len(orders)):
        for m in range(orders.shape[1]):
            order[m], weight[m] = orders[row, m], weights[row, m]
        for index in range(len(sums)):
            sums[index] = 0
        _grow(features, order, weight, sums, largest[row])


def run(
    features: Array, _lengths: Array, orders: Array, weights: Array, _progress: Progress
) -> Array:
    """Give the largest q of each order, for exactly LANES permutations."""
    # An order is padded to whole passes with a site of no weight.
    padded = -(-orders.shape[1] // SITES) * SITES
    order, weight = np.zeros(padded + AHEAD, np.int32), np.zeros(padded, np.float32)
    sums = np.zeros(features[0].size, np.float32)
    largest = np.zeros((len(orders), LANES), np.float32)
    _grow_all(features, orders, weights, order, weight, sums, largest)
    return largest

"""The kernel of `kernels`, compiled by Numba when this module is imported.

For each order it does this, on vectors of LANES permutations:

    for m, site in enumerate(order):
        for group in groups:
            sums[group] += features[site, group]
            largest = max(largest, ‖sums[group]‖² * weights[m])

The vectors are spelled out for LLVM, which maps them to any processor. Left to vectorise plain
loops, Numba needs 64 lanes, whose sums outgrow the cache: that runs at half the speed and takes
ten times as long to compile.
"""

from __future__ import annotations

from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

from ..support.arrays import Array
from ..support.progress import Progress

LANES = 16
# Sites added in one pass over the sums, which stay in registers meanwhile.
SITES = 4

VECTOR = ir.VectorType(ir.FloatType(), LANES)
ZERO = ir.Constant(VECTOR, [0.0] * LANES)
INDEX = ir.IntType(64)


def _emit(context: Any, build: Any, signature: Any, arguments: Any) -> None:
    features, order, weights, sums, largest = (
        context.make_array(kind)(context, build, value)
        for kind, value in zip(signature.args, arguments)
    )

    def vector_at(array: Any, index: Any) -> Any:
        return build.gep(build.bitcast(array.data, VECTOR.as_pointer()), [index])

    def item(array: Any, index: Any) -> Any:
        return build.load(build.gep(array.data, [index]))

    def spread(value: Any) -> Any:
        first = build.insert_element(ZERO, value, INDEX(0))
        return build.shuffle_vector(first, ZERO, ir.VectorType(ir.IntType(32), LANES)([0] * LANES))

    _, groups, dimensions, _ = cgutils.unpack_tuple(build, features.shape)
    width, best = build.mul(groups, dimensions), vector_at(largest, INDEX(0))
    norms = [cgutils.alloca_once(build, VECTOR) for _ in range(SITES)]
    with cgutils.for_range(build, build.udiv(order.nitems, INDEX(SITES))) as step:
        sizes = [build.add(build.mul(step.index, INDEX(SITES)), INDEX(i)) for i in range(SITES)]
        starts = [build.mul(build.zext(item(order, m), INDEX), width) for m in sizes]
        with cgutils.for_range(build, groups) as group:
            for norm in norms:
                build.store(ZERO, norm)
            with cgutils.for_range(build, dimensions) as dimension:
                column = build.add(build.mul(group.index, dimensions), dimension.index)
                total = build.load(vector_at(sums, column), align=4)
                for start, norm in zip(starts, norms):
                    entering = build.load(vector_at(features, build.add(start, column)), align=4)
                    total = build.fadd(total, entering)
                    square = build.fmul(total, total, flags=["contract"])
                    build.store(build.fadd(build.load(norm), square, flags=["contract"]), norm)
                build.store(total, vector_at(sums, column), align=4)
            top = build.load(best, align=4)
            for m, norm in zip(sizes, norms):
                q = build.fmul(build.load(norm), spread(item(weights, m)))
                top = build.select(build.fcmp_ordered(">", q, top), q, top)
            build.store(top, best, align=4)


@intrinsic
def _grow(_context: Any, features: Any, order: Any, weights: Any, sums: Any, largest: Any) -> Any:
    return numba.void(features, order, weights, sums, largest), _emit


def _array(kind: Any, dimensions: int, readonly: bool = False) -> Any:
    return numba.types.Array(kind, dimensions, "C", readonly=readonly)


@numba.njit(
    numba.void(
        _array(numba.float32, 4),
        # Windows that come from another process may lie in its read-only message.
        _array(numba.int32, 2, readonly=True),
        _array(numba.float32, 2, readonly=True),
        _array(numba.int32, 1),
        _array(numba.float32, 1),
        _array(numba.float32, 1),
        _array(numba.float32, 2),
    ),
    nogil=True,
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
    order, weight = np.zeros(padded, np.int32), np.zeros(padded, np.float32)
    sums = np.zeros(features[0].size, np.float32)
    largest = np.zeros((len(orders), LANES), np.float32)
    _grow_all(features, orders, weights, order, weight, sums, largest)
    return largest

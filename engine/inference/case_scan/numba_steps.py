"""The steps of `numba_kernel` that work on LANES maps at once."""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba import float32, int64, void
from numba.core import cgutils
from numba.extending import intrinsic

from ..numba_vectors import INDEX, Vectors, unpacked

LANES = 32


def _emit_grow(context: Any, build: Any, signature: Any, arguments: Any) -> None:
    cases, orders, first, stop, sums = unpacked(context, build, signature, arguments)
    vectors = Vectors(build, LANES)
    _, times, _ = cgutils.unpack_tuple(build, cases.shape)
    # Widening each count is slow. Two are added as one number, and the upper ones again alone.
    pairs = ir.VectorType(ir.IntType(32), LANES // 2)
    half = pairs([16] * pairs.count)
    unpair = vectors.of(ir.IntType(32))([i // 2 + i % 2 * pairs.count for i in range(LANES)])
    both, upper = (cgutils.alloca_once(build, pairs) for _ in range(2))
    with cgutils.for_range(build, times) as time:
        for total in (both, upper):
            build.store(pairs(None), total)
        with cgutils.for_range(build, stop, start=first) as step:
            site = build.zext(vectors.item(orders, step.index), INDEX)
            entering = vectors.load(cases, build.add(build.mul(site, times), time.index))
            entering = build.bitcast(entering, pairs)
            build.store(build.add(build.load(both), entering), both)
            build.store(build.add(build.load(upper), build.lshr(entering, half)), upper)
        lower = build.sub(build.load(both), build.shl(build.load(upper), half))
        added = build.shuffle_vector(lower, build.load(upper), unpair)
        vectors.store(build.add(vectors.load(sums, time.index), added), sums, time.index)


@intrinsic
def grow(_context: Any, cases: Any, orders: Any, first: Any, stop: Any, sums: Any) -> Any:
    """Add to `sums` (times, lanes) a block's cases at the sites `orders.flat[first:stop]`."""
    return void(cases, orders, int64, int64, sums), _emit_grow


def _emit_measure(context: Any, build: Any, signature: Any, arguments: Any) -> Any:
    sums, means, scales, place, ends, sign, slack, skew, limits, work = unpacked(
        context, build, signature, arguments
    )
    vectors = Vectors(build, LANES)
    floats, bits = vectors.of(ir.FloatType()), vectors.of(ir.IntType(32))
    times, periods = (cgutils.unpack_tuple(build, each.shape)[0] for each in (sums, ends))
    with cgutils.for_range(build, times) as time:
        after = build.add(time.index, INDEX(1))
        mean = vectors.item(means, build.add(build.mul(place, build.add(times, INDEX(1))), after))
        excess = build.fsub(
            build.sitofp(vectors.load(sums, time.index), floats),
            vectors.spread(build.fptrunc(mean, ir.FloatType())),
        )
        vectors.store(excess, work, after)

    # Where either direction counts, this clears the sign.
    either = build.zext(build.icmp_signed("==", sign, INDEX(0)), ir.IntType(32))
    mask = vectors.spread(build.lshr(ir.IntType(32)(-1), either))
    total = cgutils.alloca_once_value(build, floats([-1e30] * LANES))
    with cgutils.for_range(build, periods) as period:
        pair = build.mul(period.index, INDEX(2))
        early, late = (
            vectors.load(work, vectors.item(ends, build.add(pair, INDEX(end)))) for end in (0, 1)
        )
        scale = vectors.item(scales, build.add(build.mul(place, periods), period.index))
        scaled = build.fmul(build.fsub(late, early), vectors.spread(scale))
        scaled = build.bitcast(build.and_(build.bitcast(scaled, bits), mask), floats)
        build.store(vectors.larger(build.load(total), scaled), total)
    vectors.store(build.load(total), work, build.add(times, INDEX(1)))
    skewed = build.fmul(vectors.spread(skew), vectors.load(limits, INDEX(0)))
    bound = build.fadd(build.load(total), build.fadd(vectors.spread(slack), skewed))
    flags = build.fcmp_ordered(">=", bound, vectors.load(limits, INDEX(1)))
    return build.zext(build.bitcast(flags, ir.IntType(LANES)), INDEX)


@intrinsic
def measure(
    _context: Any,
    sums: Any,
    means: Any,
    scales: Any,
    place: Any,
    ends: Any,
    sign: Any,
    slack: Any,
    skew: Any,
    limits: Any,
    work: Any,
) -> Any:
    """Give a bit for each lane on which the range at `place` could beat the best score.

    `limits` are that score and the excess that it needs. `work` gets the excess up to each time,
    and then its largest scaled value in any period.
    """
    return int64(
        sums, means, scales, int64, ends, int64, float32, float32, limits, work
    ), _emit_measure


@intrinsic
def lowest(_context: Any, flags: Any) -> Any:
    """Give the place of the lowest bit that is set."""
    return int64(int64), lambda _, build, _kinds, given: build.cttz(given[0], ir.IntType(1)(1))

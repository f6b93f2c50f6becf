"""Truncated signatures of the curves, seen as paths through value and time."""

from __future__ import annotations

import numpy as np

from ...support import optional
from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...support.threads import product_alone, run_jobs

MOST_COEFFICIENTS = 10_000
# Few enough that the working arrays stay in the cache.
SEGMENTS_AT_ONCE = 256
# iisignature holds the GIL, and is several times slower at this depth. It gets up to 30 ms of work.
IISIGNATURE_SEGMENTS = 300


def level_sizes(channels: int) -> list[int]:
    """Count the coefficients of each level, as deep as MOST_COEFFICIENTS allows."""
    sizes = [channels]
    while sum(sizes) + sizes[-1] * channels <= MOST_COEFFICIENTS:
        sizes.append(sizes[-1] * channels)
    return sizes


def make_paths(values: Array, times: Array) -> Array:
    """Add time as a channel and the origin as a first point, and bring all within [-1, 1].

    The origin lets the signature see a curve's level. For that reason values are not centred.
    """
    sites, count, variables = values.shape
    paths = np.zeros((sites, count + 1, variables + 1))
    largest = np.abs(values).max(axis=(0, 1))
    paths[:, 1:, :-1] = values / np.where(largest > 0, largest, 1.0)
    paths[:, 1:, -1] = (times - times[0]) / (times[-1] - times[0])
    return paths


def rounding_floor(paths: Array) -> Array:
    """Give, for each coefficient, the spread that rounding alone could give it.

    A word's size is the product of how far its letters can move, and rounding replaces one of
    those factors. After a letter of time the jump from the origin is past, so curves that lie far
    from zero have coefficients that are tiny and yet exact.
    """
    channels = paths.shape[2]
    ranges = np.maximum(np.ptp(paths[:, 1:], axis=1).max(axis=0), 1e-16)
    is_time = np.arange(channels) == channels - 1
    sizes, least, begun, floors = np.ones(1), np.ones(1), np.zeros(1, dtype=bool), []
    for level in range(1, len(level_sizes(channels)) + 1):
        moves = 2 * np.where(begun[:, None], ranges, 1.0)
        sizes = (sizes[:, None] * moves / level).ravel()
        least = np.minimum(least[:, None], moves).ravel()
        begun = (begun[:, None] | is_time).ravel()
        floors.append(1e-14 * sizes / least)
    return np.concatenate(floors)


def signatures(paths: Array, progress: Progress, threads: int | None) -> Array:
    """Give each path's coefficients, level after level, without the leading 1."""
    sites, points, channels = paths.shape
    sizes = level_sizes(channels)
    iisignature = optional.load("iisignature") if sites * points <= IISIGNATURE_SEGMENTS else None
    if iisignature is not None:
        return np.asarray(iisignature.sig(paths, len(sizes)), dtype=float)
    result = np.empty((sites, sum(sizes)))

    def fill(rows: slice, _progress: Progress) -> None:
        result[rows] = chen_signatures(paths[rows], len(sizes))

    run_jobs(fill, chunks(sites, SEGMENTS_AT_ONCE / points), progress, threads)
    return result


def chen_signatures(paths: Array, depth: int) -> Array:
    """Join the segments by Chen's identity, all of them at once.

    The lower half of the levels are running sums over the segments. A longer word is a head from
    the top of that half and a tail. Its coefficient is a sum over the segment in which the tail
    begins and over how many of its letters lie there: a product of two matrices.
    """
    sites = len(paths)
    # Every array below is (sites, words, rows, segments). Here row j is a step over j + 1.
    steps = np.diff(paths, axis=1).transpose(0, 2, 1)
    fractions = np.ascontiguousarray(steps[:, :, None] / np.arange(1.0, depth + 1)[:, None])
    levels = []

    # Horner's scheme: row j lacks only j + 1 more letters from the same segment.
    heads = np.ones((sites, 1, depth, 1))
    for level in range(depth - depth // 2):
        grown = _joined(heads, fractions[:, :, : depth - level])
        running = grown[:, :, 0].cumsum(axis=2)
        levels.append(running[:, :, -1])
        heads = grown[:, :, 1:]
        heads[..., 1:] += running[:, :, None, :-1]

    # Row j has its first j + 1 letters in this segment, and the others in later ones.
    tails = fractions[:, :, :1]
    for length in range(1, depth // 2 + 1):
        if length > 1:
            later = np.zeros_like(tails[:, :, :1])
            later[:, :, 0, -2::-1] = tails.sum(axis=2)[:, :, :0:-1].cumsum(axis=2)
            tails = _joined(fractions[:, :, :length], np.concatenate([later, tails], axis=2))
        left = heads[:, :, :length].reshape(sites, heads.shape[1], -1)
        right = tails.reshape(sites, tails.shape[1], -1).transpose(0, 2, 1)
        levels.append(product_alone(left, right).reshape(sites, -1))
    return np.concatenate(levels, axis=1)


def _joined(first: Array, second: Array) -> Array:
    """Multiply the coefficients of each word of `first` by those of each word of `second`."""
    product = first[:, :, None] * second[:, None]
    return product.reshape(len(product), first.shape[1] * second.shape[1], *product.shape[3:])

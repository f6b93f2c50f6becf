"""Stretches of sizes whose windows are all bounded by the one in the middle."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support.arrays import Array


class SizeRanges(NamedTuple):
    """Each range's first, middle and last step, and how far an order's sum can move in it."""

    starts: Array
    middles: Array
    ends: Array
    slacks: Array


def size_ranges(orders: Array, lengths: Array, spare: Array) -> SizeRanges:
    """Cut the steps so that sites of mean length move a sum by at most `spare` at each size."""
    radii, ranges, start = (spare / (lengths.mean() or 1.0)).astype(int).tolist(), [], 0
    while start < len(radii):
        radius = min(radii[start], (len(radii) - start - 1) // 2)
        ranges.append((start, start + radius, start + 2 * radius))
        start += 2 * radius + 1
    starts, middles, ends = np.array(ranges).T
    # Where all sites are as long, all orders have the same slack.
    moved = lengths[orders if np.ptp(lengths) else orders[:1]].cumsum(axis=1)
    slacks = np.maximum(moved[:, middles] - moved[:, starts], moved[:, ends] - moved[:, middles])
    return SizeRanges(starts, middles, ends, (slacks * (1 + 1e-6)).astype(np.float32))

"""Large windows made of blocks of neighbouring sites, so that a block is added in one step."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..support.arrays import Array, chunks
from ..support.geometry import along_ground, tie_tolerance
from ..support.progress import Progress
from .orderings import Blocks, Orderings, Windows, in_turn

# Windows of up to so many sites are exact circles. A larger one has about as many blocks at most.
STEPS = 128


def halvings(points: Array, depth: int, progress: Progress) -> Array:
    """Halve the map so many times, each part along its longest side; give each site's part.

    Sites at one place stay together. They are sorted by their values, so a cut between them would
    make the windows depend on the real map.
    """
    sites, parts = np.arange(len(points)), np.zeros(len(points), dtype=np.int64)
    ranks = np.column_stack([np.lexsort([*points.T, each]).argsort() for each in points.T])
    for _ in progress.over(range(depth)):
        counts = np.bincount(parts)
        starts, own = counts.cumsum() - counts, points[sites]
        sides = np.maximum.reduceat(own, starts) - np.minimum.reduceat(own, starts)
        # Of sides that are equal but for rounding, the first counts.
        longest = (sides >= sides.max(axis=1, keepdims=True) - tie_tolerance(points)).argmax(axis=1)
        sites = sites[np.argsort(parts * len(points) + ranks[sites, longest[parts]])]
        parts = 2 * parts + (np.arange(len(points)) - starts[parts] >= counts[parts] // 2)
    _, firsts, places = np.unique(points, axis=0, return_index=True, return_inverse=True)
    return np.asarray(parts[np.argsort(sites)][firsts][places.ravel()])


def block_orderings(
    windows: Windows, groups: Sequence[tuple[Array, int]], progress: Progress
) -> Iterator[Orderings]:
    """List the windows of some centres up to each length, from the length before it on."""
    n, shorter = len(windows.points), STEPS
    # Each doubling of the length has blocks twice as large, which are pairs of the ones before.
    halving, *parts = progress.split(2, *[1] * len(groups))
    codes = halvings(windows.points, round(np.log2(n / 2)), halving)
    units = np.arange(n)
    for (centres, length), part in zip(groups, parts):
        firsts = np.unique(units, return_index=True)[1]
        labels = np.unique(codes, return_inverse=True)[1]
        merging = sparse.csr_matrix(
            (np.ones(len(firsts), np.int8), (labels[firsts], np.arange(len(firsts))))
        )
        yield _listed(windows, labels, merging, centres, range(shorter + 1, length + 1), part)
        shorter, units, codes = length, labels, codes // 2


def _listed(
    windows: Windows,
    labels: Array,
    merging: sparse.csr_matrix,
    centres: Array,
    sizes: range,
    progress: Progress,
) -> Orderings:
    limits, tolerance, length = windows.limits, tie_tolerance(windows.points), sizes[-1]
    counts, members = np.bincount(labels), np.argsort(labels, kind="stable").astype(np.int32)
    starts, count = counts.cumsum() - counts, min(len(counts), -(-length // counts.min()))
    shape = len(windows.shapes), len(centres)
    orders, is_window = np.empty((*shape, length), np.int32), np.zeros((*shape, length), bool)
    steps, closes = np.empty((*shape, count), np.int32), np.empty((*shape, count), bool)
    whole = np.empty(shape, bool)
    for index, each in enumerate(progress.over(windows.shapes)):
        space = each.space(windows.points)
        tree = cKDTree(np.add.reduceat(space[members], starts) / counts[:, None])
        for rows in chunks(len(centres), 2e5 / length):
            progress.check()
            job, middles = (index, rows), space[centres[rows]]
            distances, near = tree.query(middles, count + 1)
            near, apart = in_turn(near, distances, tolerance, limits.singly)
            steps[job] = near = near[:, :-1]
            ends = counts[near].cumsum(axis=1)
            taken = np.diff(np.minimum(ends, length), axis=1, prepend=0).ravel()
            shifts = np.repeat((starts[near] - ends + counts[near]).ravel(), taken)
            orders[job] = sites = members[shifts.reshape(-1, length) + np.arange(length)]
            within = limits.within_quotas(sites)
            if limits.radius is not None:
                radii = np.linalg.norm(space[sites] - middles[:, None], axis=2)
                reach = np.maximum.accumulate(along_ground(space, radii), axis=1)
                within &= reach <= limits.radius + tolerance
            last = np.minimum(ends, length) - 1
            closes[job] = apart & (ends >= sizes[0]) & (ends <= length)
            closes[job] &= np.take_along_axis(within, last, axis=1)
            row, step = np.nonzero(closes[job])
            is_window[job][row, last[row, step]] = True
            whole[job] = ~within[:, -1] | (length == limits.size)
    used = 1 + np.flatnonzero(closes.any(axis=(0, 1))).max(initial=0)
    penalties = [each.penalty(windows.elongation_penalty) for each in windows.shapes]
    steps, closes = (np.ascontiguousarray(x.reshape(-1, count)[:, :used]) for x in (steps, closes))
    return Orderings(
        orders.reshape(-1, length),
        is_window.reshape(-1, length),
        np.tile(centres, shape[0]),
        np.repeat(np.arange(shape[0]), len(centres)),
        np.repeat(penalties, len(centres)),
        whole.ravel(),
        blocks=Blocks(steps, closes, merging, int(counts.max())),
    )

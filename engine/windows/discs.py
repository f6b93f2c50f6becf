"""Circles and ellipses: each centre's neighbours, nearest first."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..catalog.settings import Settings
from ..support.arrays import Array, chunks
from ..support.geometry import along_ground, tie_tolerance
from ..support.progress import Progress
from ..support.threads import run_jobs
from .blocks import STEPS, block_orderings
from .by_distance import focused_windows
from .orderings import Limits, Orderings, Shape, Windows, in_turn
from .thinning import doublings, reaches


def disc_windows(
    points: Array,
    limits: Limits,
    ellipses: Mapping[float, int],
    settings: Settings,
    progress: Progress,
    foci: Array | None = None,
) -> Windows:
    """List circles, and ellipses of these elongations at so many angles each; around any `foci`."""
    # For an odd number of angles, SaTScan's set begins at east and the scans of curves' at north.
    first = 0 if settings.model.like_satscan else 90
    shapes = [Shape()] + [
        Shape(elongation, (first + 180 * turn / turns) % 180)
        for elongation, turns in ellipses.items()
        for turn in range(turns)
    ]
    windows = Windows((), points, limits, tuple(shapes), settings.elongation_penalty)
    if foci is not None:
        return focused_windows(windows, foci, progress)
    trees = {index: cKDTree(shape.space(points)) for index, shape in enumerate(shapes)}
    spreading, listing = progress.split(limits.thin, 4)
    size = limits.size
    lengths = reaches(trees[0], size, spreading) if limits.thin else np.full(len(points), size)
    # In the tree's order consecutive centres are close, so the scan finds their sites in the cache.
    centres = trees[0].indices
    blocked = []
    if limits.thin and settings.uses("BLOCKS") and size > 2 * STEPS:
        blocked = [(centres[lengths[centres] >= x], x) for x in doublings(size) if x > STEPS]
        lengths = np.minimum(lengths, STEPS)
    shortest, longer = int(lengths.min()), np.unique(lengths[lengths > lengths.min()]).tolist()
    groups = [(centres, shortest), *((centres[lengths[centres] == each], each) for each in longer)]
    listing, merging = listing.split(1, len(blocked) / 4)
    parts = listing.split(*(len(rows) * length for rows, length in groups))
    small, *large = (
        nearest_first(windows, *group, trees, part, settings.threads)
        for group, part in zip(groups, parts)
    )
    for each in large:
        each.is_window[:, :shortest] = False
    large = [each for each in large if each.is_window.any()]
    merged = list(block_orderings(windows, blocked, merging)) if blocked else []
    # Each adds up the blocks of the one before, so only the last ones can be left out.
    while merged and not merged[-1].is_window.any():
        merged.pop()
    return replace(windows, by_length=(small, *large, *merged), thinned=bool(large or merged))


def nearest_first(
    windows: Windows,
    centres: Array,
    length: int,
    trees: dict[int, cKDTree],
    progress: Progress,
    threads: int | None = 1,
) -> Orderings:
    """List windows of up to `length` sites, for each shape that has a tree of its space."""
    limits, shapes, tolerance = windows.limits, list(trees), tie_tolerance(windows.points)
    orders = np.empty((len(shapes), len(centres), length), dtype=np.int32)
    is_window, whole = np.empty(orders.shape, dtype=bool), np.empty(orders.shape[:2], dtype=bool)

    def fill(job: tuple[int, slice], _progress: Progress) -> None:
        tree = trees[shapes[job[0]]]
        distances, sites = tree.query(tree.data[centres[job[1]]], length + 1)
        sites, closes = in_turn(sites, distances, tolerance, limits.singly)
        within = limits.within_quotas(sites[:, :-1])
        if limits.radius is not None:
            within &= along_ground(tree.data, distances[:, :-1]) <= limits.radius + tolerance
        orders[job], is_window[job] = sites[:, :-1], within & closes
        whole[job] = ~within[:, -1] | (length == limits.size)

    parts = chunks(len(centres), 2e5 / length)
    run_jobs(fill, [(s, rows) for s in range(len(shapes)) for rows in parts], progress, threads)
    used = 1 + np.flatnonzero(is_window.any(axis=(0, 1))).max(initial=0)
    penalties = [windows.shapes[shape].penalty(windows.elongation_penalty) for shape in shapes]
    return Orderings(
        np.ascontiguousarray(orders.reshape(-1, length)[:, :used]),
        np.ascontiguousarray(is_window.reshape(-1, length)[:, :used]),
        np.tile(centres, len(shapes)),
        np.repeat(shapes, len(centres)),
        np.repeat(penalties, len(centres)),
        whole.ravel(),
    )

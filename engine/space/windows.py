"""The candidate clusters: prefixes of each centre's neighbours, nearest first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..model.catalog import METHODS
from ..model.options import Options
from ..support.arrays import Array, chunks
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from ..support.threads import run_jobs
from .geometry import along_ground, flatten, tie_tolerance
from .thinning import reaches

# SaTScan's elongations, and how many angles it tries for each.
ELLIPSES = {1.5: 4, 2.0: 6, 3.0: 9, 4.0: 12, 5.0: 15}


@dataclass(frozen=True)
class Shape:
    """An ellipse: long axis over short axis, and the long one's degrees from east."""

    elongation: float = 1.0
    angle: float = 0.0

    def space(self, points: Array) -> Array:
        """Move `points` to where this shape is a disc whose radius is half its long axis."""
        if self.elongation == 1:
            return points
        cos, sin = np.cos(np.radians(self.angle)), np.sin(np.radians(self.angle))
        x, y = flatten(points).T
        return np.column_stack([cos * x + sin * y, self.elongation * (cos * y - sin * x)])

    def penalty(self, strength: float) -> float:
        """Give the factor on the statistic of Kulldorff et al. (2006); 1 for a circle."""
        return float((4 * self.elongation / (1 + self.elongation) ** 2) ** strength)


@dataclass(frozen=True, eq=False)
class Limits:
    """A window holds at most `size` sites and `radius`, and at most 1 of each of `quotas`."""

    size: int
    radius: float | None
    quotas: tuple[Array, ...]


@dataclass(frozen=True, eq=False)
class Tier:
    """Neighbour orders of one length, one a row.

    Where `closes[row, m - 1]`, the first m sites of a row are a window. A row is `whole` if the
    limits end it, rather than the thinning.
    """

    orders: Array
    closes: Array
    centres: Array
    shapes: Array
    penalties: Array
    whole: Array


@dataclass(frozen=True, eq=False)
class Windows:
    """All the windows of a map. The first tier has every centre, and any others some of them."""

    tiers: tuple[Tier, ...]
    shapes: tuple[Shape, ...]
    points: Array
    limits: Limits
    elongation_penalty: float

    @property
    def thinned(self) -> bool:
        """Whether some centres lack their large windows."""
        return len(self.tiers) > 1

    def favouring(self, factor: float) -> Windows:
        """Multiply the scores of the large windows, of which thinning left only some."""
        large = (replace(tier, penalties=tier.penalties * factor) for tier in self.tiers[1:])
        return replace(self, tiers=(self.tiers[0], *large))

    def allowance(self, tier: Tier, row: int) -> float:
        """Give the factor by which `favouring` raised a row's scores."""
        shape = self.shapes[tier.shapes[row]]
        return float(tier.penalties[row] / shape.penalty(self.elongation_penalty))

    def distances(self, shape: int, centre: int, sites: Array) -> Array:
        """Give the radius at which a shape around `centre` takes in each of these sites."""
        space = self.shapes[shape].space(self.points)
        return along_ground(space, np.linalg.norm(space[sites] - space[centre], axis=1))

    def within_radius(self, shape: int, centre: int, sites: Array) -> Array:
        """Say which of these sites a shape around `centre` takes in by the largest radius."""
        if self.limits.radius is None:
            return np.ones(len(sites), dtype=bool)
        reach = self.limits.radius + tie_tolerance(self.points)
        return self.distances(shape, centre, sites) <= reach

    def tier(
        self,
        centres: Array,
        length: int,
        trees: dict[int, cKDTree],
        progress: Progress,
        threads: int | None = 1,
    ) -> Tier:
        """List windows of up to `length` sites, for each shape that has a tree of its space.

        Sites at the same distance enter together.
        """
        limits, shapes, tolerance = self.limits, list(trees), tie_tolerance(self.points)
        orders = np.empty((len(shapes), len(centres), length), dtype=np.int32)
        closes, whole = np.empty(orders.shape, dtype=bool), np.empty(orders.shape[:2], dtype=bool)

        def fill(job: tuple[int, slice], _progress: Progress) -> None:
            tree = trees[shapes[job[0]]]
            distances, sites = tree.query(tree.data[centres[job[1]]], length + 1)
            within = np.ones((len(sites), length), dtype=bool)
            if limits.radius is not None:
                within &= along_ground(tree.data, distances[:, :-1]) <= limits.radius + tolerance
            for quota in limits.quotas:
                within &= quota[sites[:, :-1]].cumsum(axis=1) <= 1 + 1e-12
            orders[job], closes[job] = sites[:, :-1], within & (np.diff(distances) > tolerance)
            whole[job] = ~within[:, -1] | (length == limits.size)

        parts = chunks(len(centres), 2e5 / length)
        run_jobs(fill, [(s, rows) for s in range(len(shapes)) for rows in parts], progress, threads)
        used = 1 + np.flatnonzero(closes.any(axis=(0, 1))).max(initial=0)
        penalties = [self.shapes[shape].penalty(self.elongation_penalty) for shape in shapes]
        return Tier(
            np.ascontiguousarray(orders.reshape(-1, length)[:, :used]),
            np.ascontiguousarray(closes.reshape(-1, length)[:, :used]),
            np.tile(centres, len(shapes)),
            np.repeat(shapes, len(centres)),
            np.repeat(penalties, len(centres)),
            whole.ravel(),
        )


def shapes_of(options: Options) -> tuple[Shape, ...]:
    """List the shapes that are scanned, the circle first."""
    ellipses = ELLIPSES if options.window_shape == "ellipse" else {}
    # For an odd number of angles, SaTScan's set begins at east and the scans of curves' at north.
    first = 0 if METHODS[options.method].counts else 90
    turned = [
        Shape(elongation, (first + 180 * turn / turns) % 180)
        for elongation, turns in ellipses.items()
        for turn in range(turns)
    ]
    return (Shape(), *turned)


def largest_size(points: Array, options: Options, progress: Progress) -> int:
    """Give the most sites that a window can hold, which sets the cost of the scan."""
    n = len(points)
    size = min(int(options.share_of_areas * n + 1e-9), options.max_areas or n, n - 1)
    if options.max_radius is None:
        return size
    tree, reach, most = cKDTree(points), options.max_radius + tie_tolerance(points), 0
    for rows in chunks(len(points), 2e7 / len(points)):
        progress.check()
        counts = tree.query_ball_point(points[rows], reach, return_length=True)
        most = max(most, int(counts.max()))
        if most >= size:
            return size
    return most


def build_windows(
    points: Array, quotas: Sequence[Array], options: Options, thinned: bool, progress: Progress
) -> Windows:
    """List the windows within the limits: all of them, or the large ones around some centres."""
    size, shapes = largest_size(points, options, progress), shapes_of(options)
    for quota in quotas:
        size = min(size, int(np.searchsorted(np.sort(quota).cumsum(), 1 + 1e-9, "right")))
    if size == 0:
        raise no_window()
    limits = Limits(size, options.max_radius, tuple(quotas))
    windows = Windows((), shapes, points, limits, options.elongation_penalty)
    trees = {index: cKDTree(shape.space(points)) for index, shape in enumerate(shapes)}
    spreading, listing = progress.split(thinned, 4)
    lengths = reaches(trees[0], size, spreading) if thinned else np.full(len(points), size)
    # In the tree's order consecutive centres are close, so the scan finds their sites in the cache.
    centres = trees[0].indices
    shortest, longer = int(lengths.min()), np.unique(lengths[lengths > lengths.min()]).tolist()
    groups = [(centres, shortest), *((centres[lengths[centres] == each], each) for each in longer)]
    parts = listing.split(*(len(rows) * length for rows, length in groups))
    tiers = [
        windows.tier(*group, trees, part, options.threads) for group, part in zip(groups, parts)
    ]
    for tier in tiers[1:]:
        tier.closes[:, :shortest] = False
    if not any(tier.closes.any() for tier in tiers):
        raise no_window()
    return replace(windows, tiers=(tiers[0], *(tier for tier in tiers[1:] if tier.closes.any())))


def no_window() -> SigFSSError:
    """Explain that the limits leave nothing to scan."""
    return SigFSSError(
        tr("No group of neighbouring areas fits within the limits on the size of a cluster."),
        tr("Raise the limits, and check that the areas are not all at the same place."),
    )

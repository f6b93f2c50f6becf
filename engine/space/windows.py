"""The candidate clusters: prefixes of each centre's neighbours, nearest first."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..model.options import Options
from ..support.arrays import Array, chunks
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from ..support.threads import run_jobs
from .geometry import along_ground, flatten, tie_tolerance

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
class Windows:
    """Neighbour orders, one a row. Where `closes[row, m - 1]`, its first m sites are a window."""

    orders: Array
    closes: Array
    centres: Array
    penalties: Array
    shapes: tuple[Shape, ...]
    points: Array

    @property
    def size_weights(self) -> Array:
        """n / (m (n - m)) for each size m."""
        n, sizes = len(self.points), np.arange(1.0, self.orders.shape[1] + 1)
        return n / (sizes * (n - sizes))

    def weights(self, rows: Array) -> Array:
        """Give the weight of each window of `rows`, and 0 where a prefix is no window."""
        return self.closes[rows] * self.size_weights

    def shape(self, row: int) -> Shape:
        """Give the shape of a row's windows."""
        return self.shapes[row // len(self.points)]

    def radius(self, row: int, size: int) -> float:
        """Give the radius of the window that holds the first `size` sites of a row."""
        space = self.shape(row).space(self.points)
        straight = np.linalg.norm(space[self.orders[row, size - 1]] - space[self.centres[row]])
        return float(along_ground(space, np.asarray(straight)))


def shapes_of(options: Options) -> tuple[Shape, ...]:
    """List the shapes that are scanned, the circle first."""
    ellipses = ELLIPSES if options.window_shape == "ellipse" else {}
    turned = [
        Shape(elongation, (90 + 180 * turn / turns) % 180)
        for elongation, turns in ellipses.items()
        for turn in range(turns)
    ]
    return (Shape(), *turned)


def largest_size(points: Array, options: Options, progress: Progress) -> int:
    """Give the most sites that a window can hold, which sets the cost of the scan."""
    size = min(int(options.max_share * len(points) + 1e-9), options.max_areas or len(points))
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
    points: Array, population: Array | None, options: Options, progress: Progress
) -> Windows:
    """List every window within the limits. Sites at the same distance enter together."""
    n, size, shapes = len(points), largest_size(points, options, progress), shapes_of(options)
    if size == 0:
        raise no_window()
    orders = np.empty((len(shapes), n, size), dtype=np.int32)
    closes = np.empty(orders.shape, dtype=bool)
    tolerance = tie_tolerance(points)
    trees = [cKDTree(shape.space(points)) for shape in shapes]
    # In the tree's order consecutive centres are close, so the scan finds their sites in the cache.
    centres = trees[0].indices

    def fill(job: tuple[int, slice], _progress: Progress) -> None:
        shape, rows = job
        space = trees[shape].data
        distances, sites = trees[shape].query(space[centres[rows]], size + 1)
        valid = np.diff(distances, axis=1) > tolerance
        if options.max_radius is not None:
            valid &= along_ground(space, distances[:, :-1]) <= options.max_radius + tolerance
        if population is not None and options.max_population_share is not None:
            most = options.max_population_share * population.sum() * (1 + 1e-12)
            valid &= population[sites[:, :-1]].cumsum(axis=1) <= most
        orders[shape, rows], closes[shape, rows] = sites[:, :-1], valid

    jobs = [(shape, rows) for shape in range(len(shapes)) for rows in chunks(n, 2e5 / size)]
    run_jobs(fill, jobs, progress, options.threads)
    used = np.flatnonzero(closes.any(axis=(0, 1)))
    if len(used) == 0:
        raise no_window()
    return Windows(
        np.ascontiguousarray(orders.reshape(-1, size)[:, : used[-1] + 1]),
        np.ascontiguousarray(closes.reshape(-1, size)[:, : used[-1] + 1]),
        np.tile(centres, len(shapes)),
        np.repeat([shape.penalty(options.elongation_penalty) for shape in shapes], n),
        shapes,
        points,
    )


def no_window() -> SigFSSError:
    """Explain that the limits leave nothing to scan."""
    return SigFSSError(
        tr("No group of neighbouring areas fits within the limits on the size of a cluster."),
        tr("Raise the limits, and check that the areas are not all at the same place."),
    )

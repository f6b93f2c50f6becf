"""The candidate clusters, in the one form that every scanner takes: as prefixes of orderings.

Nested windows share an ordering, and so their sums. Any other set is an ordering of its own.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..catalog.settings import Settings
from ..support.arrays import Array, chunks
from ..support.errors import SigFSSError
from ..support.geometry import along_ground, flatten, tie_tolerance
from ..support.progress import Progress
from ..support.text import tr
from .connected import Neighbourhoods
from .sites import Sites
from .thinning import allowance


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
    """A window holds at most `size` sites and `radius`, and at most 1 of each of `quotas`.

    A family that can is to `thin` its large windows. Equally distant sites may enter `singly`.
    """

    size: int
    radius: float | None
    quotas: tuple[Array, ...]
    thin: bool = False
    singly: bool = False

    def within_quotas(self, sites: Array) -> Array:
        """Say of each prefix of these rows of sites whether it keeps to every quota."""
        within = np.ones(sites.shape, dtype=bool)
        for quota in self.quotas:
            within &= quota[sites].cumsum(axis=1) <= 1 + 1e-12
        return within


@dataclass(frozen=True, eq=False)
class Blocks:
    """The same windows as orders of blocks, each of at most `most` sites.

    `merging` adds up the blocks from those of the orderings before, or from the sites if these are
    the first that have any.
    """

    orders: Array
    is_window: Array
    merging: sparse.csr_matrix
    most: int


@dataclass(frozen=True, eq=False)
class Orderings:
    """Orders of sites, all of one length, one a row.

    Where `is_window[row, m - 1]`, the first m sites of a row are a window. A row is `whole` if the
    limits end it, rather than the thinning. Where windows do not lie straight around their centres,
    `radii` are how far each reaches, and `foci` the given point that a row lies around.
    """

    orders: Array
    is_window: Array
    centres: Array
    shapes: Array
    penalties: Array
    whole: Array
    radii: Array | None = None
    foci: Array | None = None
    blocks: Blocks | None = None

    @property
    def steps(self) -> Orderings:
        """The same windows in the fewest steps: of blocks if it has any, and otherwise of sites."""
        if (blocks := self.blocks) is None:
            return self
        return replace(self, orders=blocks.orders, is_window=blocks.is_window)

    @classmethod
    def plain(cls, orders: Array, is_window: Array, penalty: float = 1.0) -> Orderings:
        """Take orders that begin at their centres, have no shape, and were stopped by no limit."""
        none = np.zeros(len(orders), dtype=int)
        return cls(orders.astype(np.int32), is_window, orders[:, 0], none, none + penalty, none > 0)


@dataclass(frozen=True, eq=False)
class Windows:
    """All the windows of a map. If they are `thinned`, only the shortest have every centre.

    Beside those that are listed, each map may be `searched` for connected sets.
    """

    by_length: tuple[Orderings, ...]
    points: Array
    limits: Limits
    shapes: tuple[Shape, ...] = (Shape(),)
    elongation_penalty: float = 0.0
    thinned: bool = False
    searched: Neighbourhoods | None = None

    @property
    def has_blocks(self) -> bool:
        """Whether the large windows are made of blocks."""
        return any(each.blocks is not None for each in self.by_length)

    def favouring(
        self, score: Callable[[Array], Array], dimensions: int = 1, variance: float = 1.0
    ) -> Windows:
        """Raise the scores of the large windows, of which thinning left only some."""
        if not self.thinned:
            return self
        factor = allowance(score, dimensions, variance)
        large = (replace(each, penalties=each.penalties * factor) for each in self.by_length[1:])
        return replace(self, by_length=(self.by_length[0], *large))

    def allowance(self, orderings: Orderings, row: int) -> float:
        """Give the factor by which `favouring` raised a row's scores."""
        shape = self.shapes[orderings.shapes[row]]
        return float(orderings.penalties[row] / shape.penalty(self.elongation_penalty))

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


def in_steps(by_length: Sequence[Orderings], values: Array) -> Iterator[tuple[Orderings, Array]]:
    """Yield each one's `steps`, with the sites' values (sites, …) added up to suit them."""
    merged = values
    for orderings in by_length:
        if orderings.blocks is not None:
            sums = orderings.blocks.merging @ merged.reshape(len(merged), -1)
            merged = sums.reshape(-1, *values.shape[1:])
        yield orderings.steps, values if orderings.blocks is None else merged


def in_turn(sites: Array, distances: Array, tolerance: float, singly: bool) -> tuple[Array, Array]:
    """Give rows of sites, nearest first, and whether a window may close after each but the last.

    Equally distant sites enter together or, `singly`, in the order of their numbers: from the west.
    """
    closes = np.diff(distances) > tolerance
    if not singly:
        return sites, closes
    turns, count = np.pad(closes, ((0, 0), (1, 0))).cumsum(axis=1), int(sites.max()) + 1
    return np.sort(turns.astype(np.int64) * count + sites) % count, np.ones_like(closes)


def listed_windows(
    points: Array, limits: Limits, orders: Iterable[Sequence[int]], nested: bool = False
) -> Windows:
    """Make windows of sets of sites or, if `nested`, of every prefix of each. The centre is first.

    Those beyond the limits are left out.
    """
    groups: dict[int, list[Sequence[int]]] = {}
    for order in orders:
        if len(order) and (nested or len(order) <= limits.size):
            groups.setdefault(min(len(order), limits.size), []).append(order[: limits.size])
    by_length = []
    for length, group in sorted(groups.items()):
        sites = np.array(group, dtype=np.int32)
        within = limits.within_quotas(sites)
        if limits.radius is not None:
            distances = np.linalg.norm(points[sites] - points[sites[:, :1]], axis=2)
            reach = np.maximum.accumulate(along_ground(points, distances), axis=1)
            within &= reach <= limits.radius + tie_tolerance(points)
        whole = nested & (~within[:, -1] | (length == limits.size))
        within[:, :-1] &= nested
        by_length.append(replace(Orderings.plain(sites, within), whole=whole))
    return Windows(tuple(each for each in by_length if each.is_window.any()), points, limits)


def largest_size(points: Array, settings: Settings, progress: Progress) -> int:
    """Give the most sites that a window can hold, which sets the cost of the scan."""
    n = len(points)
    size = min(int(settings.share_of_areas * n + 1e-9), settings.max_areas or n, n - 1)
    if not settings.family.is_spatial:
        return n
    if not settings.max_radius or settings.sites or settings.network:
        return size
    tree, reach, most = cKDTree(points), settings.max_radius + tie_tolerance(points), 0
    for rows in chunks(len(points), 2e7 / len(points)):
        progress.check()
        counts = tree.query_ball_point(points[rows], reach, return_length=True)
        most = max(most, int(counts.max()))
        if most >= size:
            return size
    return most


def build_windows(
    sites: Sites, quotas: Sequence[Array], settings: Settings, thin: bool, progress: Progress
) -> Windows:
    """Have the chosen family list the windows within the limits."""
    straight = sites.routes is None or sites.routes.foci is None
    size = largest_size(
        sites.points, settings if straight else settings.but(max_radius=0), progress
    )
    for quota in quotas if settings.family.is_spatial else ():
        size = min(size, int(np.searchsorted(np.sort(quota).cumsum(), 1 + 1e-9, "right")))
    if size == 0:
        raise _no_window()
    singly = bool(sites.routes and sites.routes.singly)
    limits = Limits(size, settings.max_radius or None, tuple(quotas), thin, singly)
    windows: Windows = settings.family.windows(sites, limits, settings, progress)
    require_window(windows, settings)
    return windows


def require_window(windows: Windows, settings: Settings) -> None:
    """Refuse limits that leave no window to report."""
    largest = settings.max_reported_areas or None
    listed = any(each.is_window[:, :largest].any() for each in windows.by_length)
    if not (listed or windows.searched):
        raise _no_window()


def _no_window() -> SigFSSError:
    return SigFSSError(
        tr("No group of neighbouring areas fits within the limits on the size of a cluster."),
        tr("Raise the limits, and check that the areas are not all at the same place."),
    )

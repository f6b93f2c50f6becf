"""Windows around given points, along a network, or from rows of neighbours."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..data.routes import SHORTEST_LINK, Routes
from ..support.arrays import Array, chunks
from ..support.geometry import along_ground, tie_tolerance
from ..support.progress import Progress
from .orderings import Limits, Orderings, Windows, in_turn, listed_windows

AT_ONCE = 1e6
# Gives the distances from some of the centres to every site.
Measure = Callable[[slice], Array]


def focused_windows(windows: Windows, foci: Array, progress: Progress) -> Windows:
    """List each of the shapes around each focus."""
    sites, found = len(windows.points), []
    for index, shape in enumerate(progress.over(windows.shapes)):
        space = shape.space(np.vstack([windows.points, foci]))

        def measure(rows: slice, space: Array = space) -> Array:
            return along_ground(space, cdist(space[sites:][rows], space[:sites]))

        tolerance, quiet = tie_tolerance(windows.points), progress.split(0, 1)[0]
        each = _ranked(measure, len(foci), sites, windows.limits, tolerance, quiet)
        penalties = each.penalties * shape.penalty(windows.elongation_penalty)
        shapes, own = each.shapes + index, np.arange(len(foci))
        found.append(replace(each, shapes=shapes, penalties=penalties, foci=own))
    return replace(windows, by_length=tuple(found))


def network_windows(points: Array, limits: Limits, routes: Routes, progress: Progress) -> Windows:
    """List windows that grow by the shortest paths, or in the order of the given rows."""
    if routes.graph is None:
        return _from_rankings(points, limits, routes)
    graph = routes.graph.maximum(routes.graph.T)
    starts = routes.nodes if routes.focus_nodes is None else routes.focus_nodes
    reach = np.inf if limits.radius is None else limits.radius * (1 + 1e-6)

    def measure(rows: slice) -> Array:
        return np.asarray(dijkstra(graph, indices=starts[rows], limit=reach)[:, routes.nodes])

    tolerance = max(1e-9 * graph.data.max(initial=0), 10 * SHORTEST_LINK)
    found = _ranked(measure, len(starts), graph.shape[0], limits, tolerance, progress)
    foci = None if routes.foci is None else np.arange(len(starts))
    return Windows((replace(found, foci=foci),), points, limits)


def nearest_sites(points: Array, foci: Array) -> Array:
    """Give the site that is nearest to each focus."""
    return np.asarray(cKDTree(points).query(foci)[1])


def _from_rankings(points: Array, limits: Limits, routes: Routes) -> Windows:
    """An area that is not scanned is passed over, and begins no window."""
    site_of = dict(zip(routes.nodes.tolist(), range(len(points))))
    starts = range(len(points)) if routes.foci is None else nearest_sites(points, routes.foci)
    wanted = set(routes.nodes[starts].tolist())
    rows = [row.tolist() for row in routes.rankings or () if row[0] in wanted]
    orders = ([site_of[node] for node in row if node in site_of] for row in rows)
    return listed_windows(points, limits, orders, nested=True)


def _ranked(
    measure: Measure, count: int, width: int, limits: Limits, tolerance: float, progress: Progress
) -> Orderings:
    """Order the sites from each of so many centres. One at an infinite distance never enters."""
    orders = np.empty((count, limits.size), dtype=np.int32)
    is_window, radii = np.empty(orders.shape, dtype=bool), np.empty(orders.shape)
    whole = np.empty(count, dtype=bool)
    for rows in progress.over(chunks(count, AT_ONCE / width)):
        distances = np.minimum(measure(rows), np.finfo(float).max)
        sites = np.argsort(distances, axis=1, kind="stable")
        distances = np.take_along_axis(distances, sites, axis=1)
        sites, closes = in_turn(sites, distances, tolerance, limits.singly)
        orders[rows], radii[rows] = sites[:, : limits.size], distances[:, : limits.size]
        within = limits.within_quotas(orders[rows])
        reached = radii[rows] < np.finfo(float).max
        if limits.radius is not None:
            within &= radii[rows] <= limits.radius + tolerance
        is_window[rows] = within & reached & closes[:, : limits.size]
        # A window that holds all that can be reached was stopped by no limit.
        whole[rows] = reached[:, -1] | (~within & reached).any(axis=1)
    used = slice(1 + np.flatnonzero(is_window.any(axis=0)).max(initial=0))
    return Orderings(
        np.ascontiguousarray(orders[:, used]),
        np.ascontiguousarray(is_window[:, used]),
        orders[:, 0],
        np.zeros(count, dtype=int),
        np.ones(count),
        whole,
        radii[:, used],
    )

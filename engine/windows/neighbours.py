"""Which sites count as neighbours when autocorrelation is measured or filtered."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..support.arrays import Array
from ..support.geometry import tie_tolerance

# Made mutual, the 5 nearest give about the 6 neighbours that a map of polygons has on average.
NEAREST = 5
ISLAND_NEAREST = 2
MOST_TIED = 8


def neighbour_links(points: Array, given: sparse.csr_matrix | None) -> sparse.csr_matrix:
    """Give symmetric 0/1 links: those `given`, or else the nearest sites. No site stays alone."""
    if given is None:
        return _nearest(points, np.arange(len(points)), NEAREST)
    islands = np.flatnonzero(given.getnnz(axis=1) == 0)
    return given + _nearest(points, islands, ISLAND_NEAREST) if len(islands) else given


def _nearest(points: Array, sites: Array, count: int) -> sparse.csr_matrix:
    """Link `sites` to the nearest `count` others, and to any that are just as near."""
    n = len(points)
    ranks = list(range(1, 1 + min(n, count + 1 + MOST_TIED)))
    distances, found = cKDTree(points).query(points[sites], ranks)
    reach = distances[:, min(count, n - 1), None] + tie_tolerance(points)
    rows, columns = np.nonzero((distances <= reach) & (found != sites[:, None]))
    links = sparse.csr_matrix((np.ones(len(rows)), (sites[rows], found[rows, columns])), (n, n))
    return links.maximum(links.T)


def row_standardised(links: sparse.csr_matrix) -> sparse.csr_matrix:
    """Give the matrix W that averages each site's neighbours."""
    return sparse.diags(1 / np.asarray(links.sum(axis=1)).ravel()) @ links

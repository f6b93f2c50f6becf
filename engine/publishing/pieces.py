"""The separate pieces of a cluster's outline, each of which needs a name and a number."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..support.arrays import Array

# Areas are taken to touch if one is among so many nearest to the other.
NEAREST = 8
MOST_PIECES, SMALLEST_PIECE = 4, 4


def nearest_areas(tree: cKDTree, members: Array) -> Array:
    """Give, for each member, the areas that are near enough to be taken to touch it."""
    return tree.query(tree.data[members], range(1, min(NEAREST + 1, tree.n) + 1))[1]


def larger_pieces(tree: cKDTree, members: Array) -> list[Array]:
    """Give the rows of an outline's largest piece, and then of any other that is not tiny."""
    near = nearest_areas(tree, members)
    rows, columns = np.nonzero(np.isin(near, members))
    ends = rows, np.searchsorted(members, near[rows, columns])
    links = coo_matrix((np.ones(len(rows)), ends), (len(members),) * 2)
    pieces = connected_components(links, directed=False)[1]
    sizes = np.bincount(pieces)
    first, *others = np.argsort(-sizes, kind="stable")[:MOST_PIECES]
    kept = [first, *(piece for piece in others if sizes[piece] >= SMALLEST_PIECE)]
    return [members[pieces == piece] for piece in kept]

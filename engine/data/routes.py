"""What, beside the areas' own places, says where windows begin and how they grow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..support.arrays import Array

# A sparse matrix would take a link of no length for no link.
SHORTEST_LINK = 1e-12


@dataclass(frozen=True, eq=False)
class Routes:
    """`nodes` says which node of the `graph` and of the `rankings` each area is.

    Attributes
    ----------
    graph : the lengths of the links, which go both ways. Distance is the shortest path.
    rankings : rows of nodes. Each beginning of a row is a window.
    foci, focus_names, focus_nodes : the only points that windows lie around.
    singly : whether equally distant areas enter one by one, as in SaTScan, rather than together.
    """

    nodes: Array
    graph: sparse.csr_matrix | None = None
    rankings: Sequence[Array] | None = None
    foci: Array | None = None
    focus_names: Sequence[str] = ()
    focus_nodes: Array | None = None
    singly: bool = False

    @property
    def is_network(self) -> bool:
        """Whether nearness is something other than straight distance."""
        return self.graph is not None or self.rankings is not None

    def subset(self, kept: Array) -> Routes:
        """Take these areas, in this order."""
        return replace(self, nodes=self.nodes[kept])


def graph_of(pairs: Array, lengths: Array, nodes: int) -> sparse.csr_matrix:
    """Link each pair of nodes. Of several links between the same two, the shortest counts."""
    low, high = pairs.min(axis=1), pairs.max(axis=1)
    order = np.argsort(lengths, kind="stable")
    order = order[(low != high)[order]]
    kept = order[np.unique((low.astype(np.int64) * nodes + high)[order], return_index=True)[1]]
    links = np.maximum(lengths[kept], SHORTEST_LINK), (low[kept], high[kept])
    return sparse.csr_matrix(links, (nodes, nodes))

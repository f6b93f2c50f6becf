"""Where the areas of one scan are."""

from __future__ import annotations

from dataclasses import dataclass

from scipy import sparse

from ..data.routes import Routes
from ..support.arrays import Array


@dataclass(frozen=True, eq=False)
class Sites:
    """`points` are those of `geometry.embed`. `indices` says where each is in the whole map."""

    points: Array
    indices: Array
    population: Array | None = None
    neighbours: sparse.csr_matrix | None = None
    routes: Routes | None = None

    def subset(self, kept: Array) -> Sites:
        """Take these sites, in this order."""
        return Sites(
            self.points[kept],
            self.indices[kept],
            None if self.population is None else self.population[kept],
            None if self.neighbours is None else self.neighbours[kept][:, kept],
            self.routes and self.routes.subset(kept),
        )

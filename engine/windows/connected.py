"""Connected sets of any shape. They are too many to list, so each map is searched for its own.

A set lies among the sites nearest to its centre, and is a mask with one bit for each of these.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..support.arrays import Array, chunks
from ..support.geometry import along_ground, tie_tolerance

# About so many sets are listed at once.
AT_ONCE = 5e5


@dataclass(frozen=True, eq=False)
class Neighbourhoods:
    """Each centre's nearest `sites` (centres, k), itself first. A set holds at most `most`.

    Attributes
    ----------
    touching : for each of those sites, the mask of the others that it is linked to.
    usable : for each centre, the mask of the sites within the largest radius.
    links : the same links, over the whole map.
    """

    sites: Array
    touching: Array
    usable: Array
    links: sparse.csr_matrix
    most: int

    @classmethod
    def of(
        cls,
        points: Array,
        links: sparse.csr_matrix,
        centres: Array,
        count: int,
        most: int,
        radius: float | None,
    ) -> Neighbourhoods:
        """Take the nearest `count` sites, at most 62, around each centre."""
        count, tolerance = min(count, len(points)), tie_tolerance(points)
        distances, sites = cKDTree(points).query(points[centres], list(range(1, count + 1)))
        # Among sites at one place, the tree need not give the centre first, or at all.
        own = sites == centres[:, None]
        sites[np.arange(len(sites)), own.argmax(axis=1)] = sites[:, 0]
        sites[:, 0] = centres
        touching = np.empty(sites.shape, dtype=np.int64)
        for rows in chunks(len(sites), AT_ONCE / count**2):
            pairs = np.repeat(sites[rows], count).ravel(), np.tile(sites[rows], count).ravel()
            touching[rows] = masks_of(np.asarray(links[pairs]).reshape(-1, count, count) > 0)
        reach = np.inf if radius is None else radius + tolerance
        return cls(sites, touching, masks_of(along_ground(points, distances) <= reach), links, most)

    def nearest(self, count: int) -> Neighbourhoods:
        """Keep only so many sites around each centre."""
        kept = (1 << count) - 1
        sites, touching = self.sites[:, :count], self.touching[:, :count] & kept
        return replace(self, sites=sites, touching=touching, usable=self.usable & kept)

    def flags(self, masks: Array) -> Array:
        """Spread masks out over a last axis."""
        width = self.sites.shape[1]
        packed = np.ascontiguousarray(masks, dtype="<i8")[..., None].view(np.uint8)
        return np.unpackbits(packed, axis=-1, count=width, bitorder="little").view(bool)

    def connected_sets(self, centres: Array, allowed: Array) -> Iterator[tuple[Array, Array]]:
        """List the sets that hold a centre and only sites of its `allowed` mask, in parts.

        Each comes once, as its place among the given centres and its mask.
        """
        allowed = allowed & self.usable[centres]
        rows = np.flatnonzero(allowed & 1)
        at_most = 2.0 ** (self.flags(allowed[rows]).sum(axis=1) - 1)
        parts = (at_most.cumsum() - at_most) // AT_ONCE
        for part in np.split(rows, np.flatnonzero(np.diff(parts)) + 1) if len(rows) else ():
            yield self._grown(part, centres, allowed[part] & ~1)

    def without_repeats(self, centre: int, masks: Array) -> Array:
        """Drop those of a centre's sets that an earlier centre has too."""
        sites, centres = self.sites[centre], self.sites[:centre, 0]
        for other in np.flatnonzero(np.isin(centres, sites)).tolist():
            shared = masks_of(
                np.isin(sites, self.sites[other][self.flags(self.usable[[other]])[0]])
            )
            masks = masks[(masks & masks_of(sites == centres[other]) == 0) | (masks & ~shared != 0)]
        return masks

    def _grown(self, rows: Array, centres: Array, left: Array) -> tuple[Array, Array]:
        """Decide on the first site that touches a set and is `left`: it joins, or never does."""
        masks, around = np.ones(len(rows), dtype=np.int64), self.touching[centres[rows], 0]
        found = [(rows, masks)]
        while (going := np.flatnonzero(around & left)).size:
            rows, masks, around, left = rows[going], masks[going], around[going], left[going]
            site = around & left & -(around & left)
            wider = around | self.touching[centres[rows], np.frexp(site)[1] - 1]
            found.append((rows, masks | site))
            rows, left = np.tile(rows, 2), np.tile(left ^ site, 2)
            masks, around = np.append(masks, masks | site), np.append(around, wider)
        return np.concatenate([x for x, _ in found]), np.concatenate([x for _, x in found])


def masks_of(flags: Array) -> Array:
    """Gather the last axis into masks."""
    return np.asarray(flags @ (np.int64(1) << np.arange(flags.shape[-1], dtype=np.int64)))

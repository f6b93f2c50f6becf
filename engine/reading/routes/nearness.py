"""When a site or a line is too far from the areas to have anything to do with them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import tr

# A site is far from so many times the gap between the areas there, and this share of the map.
SITE_GAPS, SITE_SHARE = 3.0, 0.1
# The same for the line that is nearest to an area.
LINE_GAPS, LINE_SHARE = 1.5, 0.02


def reach_of(points: Array, gaps: float, share: float) -> Array:
    """Give how far from each area something may lie, and still be at it."""
    spacing = cKDTree(points).query(points, [min(4, len(points))])[0][:, 0]
    return np.maximum(gaps * spacing, share * np.linalg.norm(np.ptp(points, axis=0)))


def far_from_all(points: Array, foci: Array) -> tuple[Array, Array]:
    """Flag the foci that are far from every area, and give the area that is nearest to each."""
    distances, nearest = cKDTree(points).query(foci)
    return distances > reach_of(points, SITE_GAPS, SITE_SHARE)[nearest], nearest


def far_site(layer: str, row: str) -> SigFSSError:
    """Say that a site is not on the map."""
    return SigFSSError(
        tr("In “{layer}”, {row} lies far from every area.", layer=layer, row=row),
        tr(
            "Correct its place, or leave it out. If all the sites are off, check their coordinate "
            "reference system."
        ),
    )

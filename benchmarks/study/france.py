"""The map of the study: the 94 départements of mainland France, from the outlines in QGIS."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np
from osgeo import ogr, osr
from scipy import sparse

from sigfss.engine.data.dataset import adjacency
from sigfss.engine.support.arrays import Array

WORLD_MAP = Path("/usr/share/qgis/resources/data/world_map.gpkg")
MAINLAND = "gu_a3 = 'FXX' AND name NOT LIKE '%Corse%'"
LAMBERT_93 = 2154
# Seine-et-Marne is misspelt in some releases of the outlines.
PARIS_REGION = (
    *("Paris", "Seine-et-Marne", "Seien-et-Marne", "Yvelines", "Essonne", "Hauts-de-Seine"),
    *("Seine-Saint-Denis", "Val-de-Marne", "Val-d'Oise"),
)
LOIRE_VALLEY = (
    *("Loire-Atlantique", "Maine-et-Loire", "Indre-et-Loire", "Loir-et-Cher", "Loiret"),
    *("Yonne", "Aube"),
)
SOUTH_WEST = (
    *("Gers", "Landes", "Lot-et-Garonne", "Tarn-et-Garonne", "Haute-Garonne", "Hautes-Pyrénées"),
    *("Pyrénées-Atlantiques", "Ariège"),
)


@dataclass(frozen=True, eq=False)
class France:
    """Names, centroids in kilometres, and which départements touch."""

    names: tuple[str, ...]
    centroids: Array
    contiguity: sparse.csr_matrix

    def region(self, names: tuple[str, ...]) -> Array:
        """Give True for each of the named départements."""
        return np.isin(self.names, names)


@cache
def france() -> France:
    """Read the départements, in the order of their names."""
    source = ogr.Open(str(WORLD_MAP)) if WORLD_MAP.exists() else None
    if source is None:
        raise SystemExit(f"The study needs QGIS's outlines, and cannot read {WORLD_MAP}.")
    layer = source.GetLayerByName("states_provinces")
    layer.SetAttributeFilter(MAINLAND)
    lambert = osr.SpatialReference()
    lambert.ImportFromEPSG(LAMBERT_93)
    outlines = {feature["name"]: feature.GetGeometryRef().Clone() for feature in layer}
    names = tuple(sorted(outlines))
    shapes = [outlines[name] for name in names]
    for shape in shapes:
        shape.TransformTo(lambert)
    touching: list[list[int]] = [[] for _ in shapes]
    for first, second in combinations(range(len(shapes)), 2):
        if shapes[first].Intersects(shapes[second]):
            touching[first].append(second)
    centroids = np.array([shape.Centroid().GetPoint_2D() for shape in shapes]) / 1000
    return France(names, centroids, adjacency(touching, len(names)))

"""Which polygons touch each other."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex
from scipy import sparse

from ...engine.model.dataset import adjacency
from ...engine.support.progress import Progress
from ..support.compat import POLYGON

SECONDS_A_POLYGON = 1e-4


def contiguity(geometries: Sequence[QgsGeometry], progress: Progress) -> sparse.csr_matrix | None:
    """Link polygons that share a point. None leaves it to the engine to take the nearest areas."""
    if geometries[0].type() != POLYGON:
        return None
    index, pairs = QgsSpatialIndex(), []
    for area in progress.over(range(len(geometries))):
        box = geometries[area].boundingBox()
        prepared = QgsGeometry.createGeometryEngine(geometries[area].constGet())
        prepared.prepareGeometry()
        earlier = index.intersects(box)
        pairs += [
            (area, other) for other in earlier if prepared.intersects(geometries[other].constGet())
        ]
        index.addFeature(area, box)
    count = len(geometries)
    # Buildings, or outlines simplified one by one, hardly touch.
    if len(pairs) < count / 2:
        return None
    return adjacency(
        sparse.coo_matrix((np.ones(len(pairs)), np.array(pairs).T), (count, count)), count
    )

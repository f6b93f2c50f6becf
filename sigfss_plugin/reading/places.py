"""Centroids and repairs of QGIS's geometries."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsUnitTypes,
)

from ..support.compat import METRES, UNKNOWN_UNIT

WGS84 = "EPSG:4326"


def valid(geometry: QgsGeometry) -> QgsGeometry:
    """Repair a polygon that crosses itself, whose centroid could otherwise lie anywhere."""
    if geometry.isGeosValid():
        return geometry
    repaired = geometry.makeValid()
    repaired.convertGeometryCollectionToSubclass(geometry.type())
    return geometry if repaired.isEmpty() else repaired


def dissolved(geometries: Sequence[QgsGeometry]) -> QgsGeometry:
    """Give one flat shape for them all."""
    parts = list(map(valid, geometries))
    shape = QgsGeometry.unaryUnion(parts)
    if shape.isEmpty():
        shape = QgsGeometry.collectGeometry(parts)
    shape.convertToMultiType()
    shape.get().dropZValue()
    shape.get().dropMValue()
    return shape


def centre(geometry: QgsGeometry, in_degrees: bool) -> tuple[float, float] | None:
    """Give the centroid of all the parts together, or None where there is no geometry."""
    if geometry.isEmpty():
        return None
    if in_degrees and 180 < geometry.boundingBox().width() <= 360:
        geometry = _across_antimeridian(geometry)
    centroid = valid(geometry).centroid()
    x, y = anchor(geometry if centroid.isEmpty() else centroid)
    return (x, y) if math.isfinite(x + y) else None


def anchor(geometry: QgsGeometry) -> tuple[float, float]:
    """Give the middle of the bounding box."""
    middle = geometry.boundingBox().center()
    return middle.x(), middle.y()


def _across_antimeridian(geometry: QgsGeometry) -> QgsGeometry:
    """Move the western vertices once around the globe, if that brings the shape together."""
    moved = QgsGeometry(geometry)
    for index, vertex in enumerate(geometry.vertices()):
        if vertex.x() < 0:
            moved.moveVertex(vertex.x() + 360, vertex.y(), index)
    return moved if moved.boundingBox().width() < 180 else geometry


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    """Give the length of a map unit, or None for degrees and unknown units."""
    if not crs.isValid() or crs.isGeographic() or crs.mapUnits() == UNKNOWN_UNIT:
        return None
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), METRES)

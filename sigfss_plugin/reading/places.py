"""Where the areas are, and how distance between them is measured."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ...engine.model.result import Notice
from ...engine.support.arrays import Array
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.compat import LINE, METRES, NO_GEOMETRY, UNKNOWN_UNIT, TransformError
from .layer_snapshot import Source

WGS84 = "EPSG:4326"
# Projections that stretch distances too much to measure on.
WORLD_PROJECTIONS = ("merc", "webmerc", "eqc")


@dataclass(frozen=True, eq=False)
class Placement:
    """Coordinates for the engine. They are metres, or degrees on the globe, if `metric`."""

    coordinates: Array
    distance: str
    metric: bool
    notices: tuple[Notice, ...] = ()


def require_areas(source: Source) -> None:
    """Refuse a layer of lines, or a table."""
    if source.wkb_type == NO_GEOMETRY or QgsWkbTypes.geometryType(source.wkb_type) == LINE:
        raise SigFSSError(
            tr("“{layer}” has no polygons or points.", layer=source.name),
            tr("Choose the layer of the areas. A table of values can be joined to it."),
        )


def valid(geometry: QgsGeometry) -> QgsGeometry:
    """Repair a polygon that crosses itself, whose centroid could otherwise lie anywhere."""
    if geometry.isGeosValid():
        return geometry
    repaired = geometry.makeValid()
    repaired.convertGeometryCollectionToSubclass(geometry.type())
    return geometry if repaired.isEmpty() else repaired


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


def is_worldwide(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether distances on the map are far from those on the ground."""
    return crs.isGeographic() or crs.projectionAcronym() in WORLD_PROJECTIONS


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    """Give the length of a map unit, or None for degrees and unknown units."""
    if not crs.isValid() or crs.isGeographic() or crs.mapUnits() == UNKNOWN_UNIT:
        return None
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), METRES)


def place(centres: Array, source: Source, distance: str) -> Placement:
    """Turn centroids in the layer's coordinates into the engine's."""
    crs = source.crs
    if distance == "geodesic" or (distance == "auto" and is_worldwide(crs)):
        return Placement(in_degrees(centres, source), "geodesic", metric=True)
    unit = metres_per_unit(crs)
    if unit is not None:
        return Placement(centres * unit, "planar", metric=True)
    if crs.isGeographic():
        text = tr(
            "“{layer}” is in degrees, which were taken as flat: the circles are too narrow from "
            "east to west, and radii are in degrees. Leave the distance automatic to avoid that.",
            layer=source.name,
        )
    else:
        text = tr(
            "“{layer}” has no coordinate reference system, so its coordinates were taken as flat, "
            "in their own units. If they are degrees, set the layer's system and run again.",
            layer=source.name,
        )
    return Placement(centres, "planar", metric=False, notices=(Notice("unknown_units", text),))


def in_degrees(points: Array, source: Source) -> Array:
    """Give the longitudes and latitudes of points in the layer's coordinates."""
    degrees = points
    try:
        if source.crs.isValid() and not source.crs.isGeographic():
            globe = QgsCoordinateReferenceSystem(WGS84)
            transform = QgsCoordinateTransform(source.crs, globe, source.transforms).transform
            degrees = np.array(
                [(p.x(), p.y()) for p in (transform(x, y) for x, y in points.tolist())]
            )
    except TransformError:
        degrees = np.full_like(points, np.inf)
    if not (np.abs(degrees) <= (360, 90)).all():
        raise SigFSSError(
            tr(
                "The coordinates of “{layer}” do not fit its coordinate reference system.",
                layer=source.name,
            ),
            tr("Set the right system in Layer Properties ▸ Source."),
        )
    return degrees

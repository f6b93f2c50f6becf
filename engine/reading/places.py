"""How distance between the areas is measured, and which of them touch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..data.dataset import adjacency
from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .source import MapSource, Source

SECONDS_A_POLYGON = 7e-5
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
    if source.geometry in ("", "line"):
        raise SigFSSError(
            tr("“{layer}” has no polygons or points.", layer=source.name),
            tr("Choose the layer of the areas. A table of values can be joined to it."),
        )


def is_worldwide(source: MapSource) -> bool:
    """Whether distances on the map are far from those on the ground."""
    return source.in_degrees or source.projection in WORLD_PROJECTIONS


def place(centres: Array, source: MapSource, distance: str) -> Placement:
    """Turn centroids in the layer's coordinates into the engine's."""
    if distance == "geodesic" or (distance == "auto" and is_worldwide(source)):
        return Placement(in_degrees(centres, source), "geodesic", metric=True)
    unit = source.metres_per_unit
    if unit is not None:
        return Placement(centres * unit, "planar", metric=True)
    if source.in_degrees:
        text = tr(
            "“{layer}” is in degrees, which were taken as flat: the circles are too narrow from "
            "east to west, and radii are in degrees. Leave the distance automatic (DISTANCE) to "
            "avoid that.",
            layer=source.name,
        )
    else:
        text = tr(
            "“{layer}” has no coordinate reference system, so its coordinates were taken as flat, "
            "in their own units. If they are degrees, set the layer's system and run again.",
            layer=source.name,
        )
    return Placement(centres, "planar", metric=False, notices=(Notice("unknown_units", text),))


def in_degrees(points: Array, source: MapSource) -> Array:
    """Give the longitudes and latitudes of points in the layer's coordinates."""
    degrees = points if source.in_degrees else source.to_degrees(points)
    if not (np.abs(degrees) <= (360, 90)).all():
        raise SigFSSError(
            tr(
                "The coordinates of “{layer}” do not fit its coordinate reference system.",
                layer=source.name,
            ),
            tr("Set the right system in Layer Properties ▸ Source."),
        )
    return degrees


def local_projection(points: Array, source: MapSource) -> str:
    """Give a PROJ string on which a scale bar holds; "" if the layer's own is the best."""
    if not is_worldwide(source):
        return ""
    longitudes, latitudes = in_degrees(points, source).T
    middle = np.degrees(np.angle(np.exp(1j * np.radians(longitudes)).sum())), latitudes.mean()
    return "+proj=aeqd +lon_0={:.3f} +lat_0={:.3f} +datum=WGS84 +units=m".format(*middle)


def contiguity(
    source: MapSource, shapes: Sequence[Any], progress: Progress
) -> sparse.csr_matrix | None:
    """Link polygons that share a point. None leaves it to the scan to take the nearest areas."""
    pairs, count = (
        source.touching(shapes, progress) if source.dimension(shapes[0]) else [],
        len(shapes),
    )
    # Buildings, or outlines simplified one by one, hardly touch.
    if len(pairs) < count / 2:
        return None
    return adjacency(
        sparse.coo_matrix((np.ones(len(pairs)), np.array(pairs).T), (count, count)), count
    )

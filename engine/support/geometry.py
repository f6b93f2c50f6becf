"""Sites as points of a space in which straight-line distance ranks neighbours."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .errors import SigFSSError
from .text import tr

# WGS 84, in metres.
EQUATORIAL_RADIUS = 6_378_137.0
ECCENTRICITY_SQUARED = 6.69437999014e-3
MEAN_RADIUS = 6_371_008.8


def embed(coordinates: Array, distance: str, sphere: bool = False) -> Array:
    """Give planar points as they are, and longitudes and latitudes as points on the ellipsoid.

    Chords know no antimeridian and no pole, and a k-d tree can search them. SaTScan measures on a
    `sphere`, where nearly tied neighbours come in another order.
    """
    if distance != "geodesic":
        return coordinates
    if np.abs(coordinates[:, 1]).max() > 90 or np.abs(coordinates[:, 0]).max() > 360:
        raise SigFSSError(
            tr("The coordinates are not longitudes and latitudes in degrees."),
            tr("Set the right coordinate reference system, or use planar distance."),
        )
    longitude, latitude = np.radians(coordinates).T
    squared, radius = (0.0, MEAN_RADIUS) if sphere else (ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS)
    normal = radius / np.sqrt(1 - squared * np.sin(latitude) ** 2)
    across = normal * np.cos(latitude)
    height = normal * (1 - squared) * np.sin(latitude)
    return np.column_stack([across * np.cos(longitude), across * np.sin(longitude), height])


def along_ground(points: Array, straight: Array) -> Array:
    """Turn straight-line distances between `points` into distances on the map."""
    if points.shape[1] == 2:
        return straight
    return 2 * MEAN_RADIUS * np.arcsin(np.minimum(straight / (2 * MEAN_RADIUS), 1.0))


def flatten(points: Array) -> Array:
    """Give east and north. Points on the globe get an equidistant projection about their middle."""
    if points.shape[1] == 2:
        return points
    units = points / np.linalg.norm(points, axis=1, keepdims=True)
    middle = units.mean(axis=0)
    longitude = np.arctan2(middle[1], middle[0])
    latitude = np.arctan2(middle[2], np.hypot(*middle[:2]))
    east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
    up = np.append(np.cos(latitude) * np.array([east[1], -east[0]]), np.sin(latitude))
    angles = np.arccos(np.clip(units @ up, -1, 1))
    stretch = MEAN_RADIUS / np.maximum(np.sinc(angles / np.pi), 1e-6)
    return np.column_stack([units @ east, units @ np.cross(up, east)]) * stretch[:, None]


def tie_tolerance(points: Array) -> float:
    """Give the difference below which two distances are the same but for rounding."""
    return float(1e-9 * np.ptp(points, axis=0).max() + 1e-12 * np.abs(points).max())

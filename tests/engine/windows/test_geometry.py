"""Distances on the globe, and the centre, radius and shape that a cluster reports."""

import numpy as np
import pytest

from sigfss.engine import SigFSSError, scan
from sigfss.engine.support.geometry import along_ground, embed
from tests.samples import grid, scattered

QUICK = {"method": "pfss", "permutations": 19}


def planted_in(inside, seed=1):
    return np.random.default_rng(seed).normal(size=(len(inside), 6)) + 6 * inside[:, None]


def rows(mask):
    return tuple(np.flatnonzero(mask))


@pytest.mark.parametrize(
    ("start", "end", "metres", "tolerance"),
    [
        ((0, 0), (1, 0), 111_319.491, 1e-6),
        ((0, 0), (0, 1), 110_574.389, 1e-6),
        ((179.5, 0), (-179.5, 0), 111_319.491, 1e-6),
        ((10, 89.5), (-170, 89.5), 111_693.95, 1e-6),
        ((0, 0), (0, 90), 10_001_965.729, 1e-3),
    ],
)
def test_known_distances_on_wgs_84(start, end, metres, tolerance):
    points = embed(np.array([start, end], dtype=float), "geodesic")
    distance = along_ground(points, np.linalg.norm(points[0] - points[1]))
    assert distance == pytest.approx(metres, rel=tolerance)


@pytest.mark.parametrize("window_shape", ["circle", "ellipse"])
def test_cluster_across_the_antimeridian(window_shape):
    offsets = grid(7) - 3
    inside = np.hypot(*offsets.T) <= 1.5
    results = []
    for middle in (20, 180):
        degrees = np.column_stack([(offsets[:, 0] + middle + 180) % 360 - 180, offsets[:, 1] - 17])
        options = {"distance": "geodesic", "window_shape": window_shape, **QUICK}
        results.append(scan(degrees, planted_in(inside), **options).clusters[0])
    assert results[0].members == results[1].members == rows(inside)
    assert results[0].statistic == pytest.approx(results[1].statistic)


def test_degrees_of_longitude_shrink_towards_the_pole():
    offsets = grid(9) - 4
    # At 70° north a degree of longitude is 38 km, and one of latitude 112 km.
    inside = (offsets[:, 1] == 0) & (np.abs(offsets[:, 0]) <= 2)
    degrees = offsets + np.array([25, 70])
    cluster = scan(degrees, planted_in(inside), distance="geodesic", **QUICK).clusters[0]
    assert cluster.members == rows(inside)
    assert cluster.radius == pytest.approx(76_370, rel=1e-3)
    assert scan(degrees, planted_in(inside), **QUICK).most_likely_cluster.members != rows(inside)

    limited = scan(degrees, planted_in(inside), distance="geodesic", max_radius=50_000, **QUICK)
    assert len(limited.most_likely_cluster.members) == 3


def test_metres_are_not_taken_for_degrees():
    xy, values, _ = scattered(2)
    with pytest.raises(SigFSSError, match="not longitudes and latitudes"):
        scan(xy * 1000, values, distance="geodesic")


def test_centre_and_radius_hold_just_the_members():
    xy, values, _ = scattered(3)
    for cluster in scan(xy, values, alpha=1, **QUICK).clusters:
        distances = np.linalg.norm(xy - xy[cluster.centre], axis=1)
        assert rows(distances <= cluster.radius + 1e-9) == cluster.members
        assert cluster.elongation == 1


@pytest.mark.parametrize(("distance", "step"), [("planar", 1), ("geodesic", 0.01)])
def test_ellipse_follows_a_valley(distance, step):
    offsets = grid(9) - 4
    inside = (offsets[:, 0] == offsets[:, 1]) & (np.abs(offsets[:, 0]) <= 2)
    options = {"window_shape": "ellipse", "distance": distance, **QUICK}
    cluster = scan(offsets * step, planted_in(inside), **options).clusters[0]
    assert cluster.members == rows(inside)
    assert cluster.elongation >= 3
    assert cluster.angle == pytest.approx(45, abs=10)

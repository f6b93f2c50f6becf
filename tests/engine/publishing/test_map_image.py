"""The map that is drawn without QGIS's renderer."""

import struct
from types import SimpleNamespace

import numpy as np
from matplotlib.colors import to_hex

from sigfss.engine.publishing import palette
from sigfss.engine.publishing.charts.map_image import render_maps
from sigfss.engine.support.progress import Progress
from tests.engine.publishing.made import findings_of
from tests.samples import scattered

SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)], dtype=float)


def frame_around(centre, order):
    """A multipolygon whose hole runs the same way round as its border."""
    rings = (np.asarray(centre + size * SQUARE, dtype=f"{order}f8") for size in (2, 1))
    start = struct.pack(f"{order}BII", order == "<", 6, 1)
    start += struct.pack(f"{order}BII", order == "<", 3, 2)
    return start + b"".join(struct.pack(f"{order}I", 5) + ring.tobytes() for ring in rings)


def test_a_cluster_has_its_colour_and_its_holes_stay_empty():
    xy, values, _ = scattered(1, shift=6)
    findings = findings_of(xy, values)
    places = [np.array([5.0 * (row % 8), 5.0 * (row // 8)]) for row in range(40)]
    source = SimpleNamespace(in_degrees=False, projection="lcc", metres_per_unit=2.0)
    source.as_wkb = lambda shapes, *_: [frame_around(x, "<>"[i % 2]) for i, x in enumerate(shapes)]
    (image,) = render_maps([findings], source, places, Progress())
    (height, width, _), step = image.pixels.shape, image.metres_per_pixel / 2

    def colour(point):
        x, y = (point - (17.5, 10)) / step
        return to_hex(image.pixels[int(height / 2 - y), int(width / 2 + x)] / 255)

    inside = findings.result.clusters[0].members
    for row, place in enumerate(places):
        shade = image.legend[0].colour if row in inside else palette.NO_CLUSTER
        assert (colour(place), colour(place + np.array([1.5, 0]))) == ("#ffffff", shade)

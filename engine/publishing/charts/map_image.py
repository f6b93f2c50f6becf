"""Draw a result's areas, the same way with QGIS and without."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from ...reading.places import local_projection
from ...reading.source import MapSource
from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ..findings import Findings
from ..palette import arrow
from ..styles import MOST_NUMBERED, Pen, casing, cluster_values_of_areas, pen, result_style
from .canvas import Canvas
from .map_chart import MapImage, Marker

WIDTH, TALLEST, SHORTEST = 1400, 1000, 400
MARGIN = 0.06
POINTS_A_MILLIMETRE = 72 / 25.4
SHAPES_AT_ONCE = 200
# An area's rings, the outer ones anticlockwise and the holes clockwise. A point is a ring of one.
Rings = list[Array]


def render_map(
    findings: Findings, source: MapSource, geometries: Sequence[Any], progress: Progress
) -> MapImage:
    """Draw each area in its class's colour."""
    projecting, unpacking, drawing = progress.split(1, 1, 2)
    local = local_projection(findings.anchors, source) if findings.metric else ""
    moved = source.as_wkb(geometries, local, projecting) if local else []
    packed = moved or source.as_wkb(geometries, "", projecting)
    shapes = [_rings(each)[0] for each in unpacking.over(packed)]
    corners = np.array([f(np.vstack(rings), axis=0) for rings in shapes for f in (np.min, np.max)])
    sides = np.ptp(corners, axis=0)
    sides += 2 * (MARGIN * sides.min() or sides.max() / 20)
    height = int(np.clip(WIDTH * sides[1] / sides[0], SHORTEST, TALLEST)) // 2 * 2
    step = (sides / (WIDTH, height)).max()
    low = (corners.min(axis=0) + corners.max(axis=0) - step * np.array([WIDTH, height])) / 2
    shapes = [[(ring - low) / step for ring in rings] for rings in shapes]

    style = result_style(findings)
    classes = np.array(cluster_values_of_areas(findings))
    figure = Canvas(WIDTH // 2, height // 2).figure()
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, height))
    axes.set_axis_off()
    figure.canvas.draw()
    rows = [np.flatnonzero(classes == each.value).tolist() for each in style.classes[::-1]]
    for entry, own, part in zip(style.classes[::-1], rows, drawing.split(*map(len, rows))):
        members = [shapes[row] for row in own]
        pens = [casing(style.areas)] * bool(entry.drawing_pass)
        for each in (*pens, pen(entry.colour, style.areas)):
            for some in part.over(chunks(len(members), SHAPES_AT_ONCE)):
                _draw(axes, [ring for rings in members[some] for ring in rings], each)
    markers = [
        _marker(f"{rank}{arrow(cluster)}", [shapes[row] for row in rows], height)
        for rank, cluster, rows in findings.drawn_pieces()
        if rank <= MOST_NUMBERED
    ]
    unit = 1.0 if moved else None if local else source.metres_per_unit
    legend = [(each.label, each.colour) for each in style.classes]
    pixels = np.array(figure.canvas.buffer_rgba())
    return MapImage(pixels, unit and unit * step, markers, legend, style.note)


def _rings(wkb: bytes, at: int = 0) -> tuple[Rings, int]:
    """Read a flat geometry in well-known binary, and give where it ends."""
    order, rings = "<" if wkb[at] else ">", []
    kind, count = struct.unpack_from(f"{order}II", wkb, at + 1)
    if kind == 1:
        return [np.frombuffer(wkb, f"{order}f8", 2, at + 5)[None]], at + 21
    # A line is laid out as one ring is.
    at += 5 if kind == 2 else 9
    for index in range(1 if kind == 2 else count):
        if kind > 3:
            more, at = _rings(wkb, at)
            rings += more
            continue
        (length,) = struct.unpack_from(f"{order}I", wkb, at)
        ring = np.frombuffer(wkb, f"{order}f8", 2 * length, at + 4).reshape(-1, 2)
        rings += [ring if (_area(ring) > 0) == (index == 0) else ring[::-1]] if length else []
        at += 4 + 16 * length
    return rings, at


def _area(ring: Array) -> float:
    x, y = (ring - ring[:1]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _draw(axes: Any, rings: Rings, drawn: Pen) -> None:
    width, artists = drawn.width * POINTS_A_MILLIMETRE, []
    if outlines := [ring for ring in rings if len(ring) > 1]:
        path = Path.make_compound_path(*(Path(ring, closed=True) for ring in outlines))
        fill = {"fill": False, "hatch": "////"} if drawn.hatched else {"fc": drawn.colour}
        patch = PathPatch(path, ec=drawn.outline, lw=width, joinstyle="round", snap=False, **fill)
        artists.append(axes.add_artist(patch))
    if points := [ring[0] for ring in rings if len(ring) == 1]:
        look = {"mfc": drawn.colour, "mec": drawn.outline, "ms": drawn.size * POINTS_A_MILLIMETRE}
        marker = "x" if drawn.hatched else "o"
        artists += axes.plot(*np.transpose(points), marker, mew=width, **look)
    for artist in artists:
        axes.draw_artist(artist)
        artist.remove()


def _marker(text: str, members: Sequence[Rings], height: int) -> Marker:
    """Place a number on the member nearest to the middle, which an outline's centre may not be."""
    points = np.array(
        [(each.min(axis=0) + each.max(axis=0)) / 2 for each in map(np.vstack, members)]
    )
    sizes = np.array([max(0.0, sum(map(_area, rings))) for rings in members])
    middle = np.average(points, axis=0, weights=sizes if sizes.any() else None)
    x, y = _inside(members[int(np.hypot(*(points - middle).T).argmin())])
    return Marker(text, x, height - y, math.sqrt(sizes.sum()))


def _inside(rings: Rings) -> tuple[float, float]:
    """Give the middle of the longest stretch that a level line cuts from the largest ring."""
    ring = max(rings, key=_area)
    y = (ring[:, 1].min() + ring[:, 1].max()) / 2
    crossing = (ring[:-1, 1] > y) != (ring[1:, 1] > y)
    (x0, y0), (x1, y1) = ring[:-1][crossing].T, ring[1:][crossing].T
    cuts = np.sort(x0 + (x1 - x0) * (y - y0) / (y1 - y0))
    if len(cuts) % 2 or not len(cuts):
        return ring[0, 0], ring[0, 1]
    stretches = cuts.reshape(-1, 2)
    return stretches[np.ptp(stretches, axis=1).argmax()].mean(), y

"""Draw a result's areas, the same way with QGIS and without."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from ...reading.places import local_projection
from ...reading.source import MapSource
from ...support.arrays import chunks
from ...support.progress import Progress
from ...support.wkb import Rings, ring_area, rings_of
from ..findings import Findings
from ..map_key import map_key
from ..naming import places_on_the_map
from ..palette import LINES, SHAPES, arrow, line_colour
from ..styles import (
    MOST_NUMBERED,
    MapClass,
    Pen,
    Style,
    casing,
    cluster_values_of_areas,
    pen_of,
    result_style,
)
from .canvas import Canvas
from .map_chart import MapImage, Marker

WIDTH, TALLEST, SHORTEST = 1400, 1000, 400
MARGIN = 0.06
POINTS_A_MILLIMETRE = 72 / 25.4
SHAPES_AT_ONCE = 200
_HATCHES = {0: "---", 45: "///", 90: "|||", 135: "\\" * 3}
_MARKERS = dict(square="s", triangle="^", diamond="D", pentagon="p", hexagon="h", star="*")  # noqa: C408


class Drawing(NamedTuple):
    """What a map shows: each area's class in a style, labels with the rows that they mark, and
    the names of some rows."""

    style: Style
    classes: Sequence[str]
    labels: Sequence[tuple[str, Sequence[int]]]
    places: Sequence[tuple[str, int]] = ()
    key: Sequence[MapClass] = ()


class BaseMap(NamedTuple):
    """Each area's rings in pixels, the picture's height, and a pixel's metres if they are known."""

    shapes: Sequence[Rings]
    height: int
    metres: float | None

    @classmethod
    def of(
        cls, source: MapSource, geometries: Sequence[Any], local: str, progress: Progress
    ) -> BaseMap:
        """Lay the areas out, in the `local` projection if there is one."""
        projecting, unpacking = progress.split(1, 1)
        moved = source.as_wkb(geometries, local, projecting) if local else []
        packed = moved or source.as_wkb(geometries, "", projecting)
        shapes = [rings_of(each)[0] for each in unpacking.over(packed)]
        points = np.concatenate([ring for rings in shapes for ring in rings])
        least, most = points.min(axis=0), points.max(axis=0)
        sides = most - least
        sides += 2 * (MARGIN * sides.min() or sides.max() / 20 or 1)
        height = int(np.clip(WIDTH * sides[1] / sides[0], SHORTEST, TALLEST)) // 2 * 2
        step = (sides / (WIDTH, height)).max()
        low = (least + most - step * np.array([WIDTH, height])) / 2
        unit = 1.0 if moved else None if local else source.metres_per_unit
        return cls(
            [[(x - low) / step for x in rings] for rings in shapes], height, unit and unit * step
        )


def render_maps(
    views: Sequence[Findings], source: MapSource, geometries: Sequence[Any], progress: Progress
) -> list[MapImage]:
    """Draw the clusters of each view of one result."""
    if not views:
        return []
    laying, *parts = progress.split(1, *[1] * len(views))
    local = local_projection(views[0].anchors, source) if views[0].metric else ""
    base = BaseMap.of(source, geometries, local, laying)
    return [draw_map(_clusters(view), base, part) for view, part in zip(views, parts)]


def _clusters(findings: Findings) -> Drawing:
    labels = [
        (f"{rank}{arrow(cluster)}", rows.tolist())
        for rank, cluster, rows in findings.drawn_pieces()
        if rank <= MOST_NUMBERED
    ]
    style = result_style(findings)._replace(printed=True)
    places = [(findings.area_names[row], row) for row in places_on_the_map(findings)]
    classes = cluster_values_of_areas(findings)
    return Drawing(style, classes, labels, places, map_key(findings, style))


def draw_map(content: Drawing, base: BaseMap, progress: Progress) -> MapImage:
    """Draw each area in its class's colour."""
    shapes, height, metres = base
    style, classes = content.style, np.array(content.classes)
    figure = Canvas(WIDTH // 2, height // 2).figure()
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, height))
    axes.set_axis_off()
    figure.canvas.draw()
    rows = [np.flatnonzero(classes == each.value).tolist() for each in style.classes[::-1]]
    for entry, own, part in zip(style.classes[::-1], rows, progress.split(*map(len, rows))):
        members = [shapes[row] for row in own]
        border = casing(style.areas)._replace(hue=entry.hue * (len(shapes[0][0]) == 1))
        pens = [border] * bool(entry.drawing_pass)
        for each in (*pens, pen_of(entry, style)):
            for some in part.over(chunks(len(members), SHAPES_AT_ONCE)):
                _draw(axes, [ring for rings in members[some] for ring in rings], each)
    markers = [_marker(text, [shapes[row] for row in own], height) for text, own in content.labels]
    places = [_marker(name, [shapes[row]], height) for name, row in content.places]
    pixels = np.array(figure.canvas.buffer_rgba())
    return MapImage(
        pixels, metres, markers, content.key, style.note, places, len(shapes[0][0]) == 1
    )


def _draw(axes: Any, rings: Rings, drawn: Pen) -> None:
    width, artists = drawn.width * POINTS_A_MILLIMETRE, []
    if outlines := [ring for ring in rings if len(ring) > 1]:
        ends = np.cumsum(list(map(len, outlines)))
        codes = np.full(ends[-1], Path.LINETO)
        codes[ends - 1], codes[[0, *ends[:-1]]] = Path.CLOSEPOLY, Path.MOVETO
        path = Path(np.concatenate(outlines), codes)
        fill = {"fill": False, "hatch": "////"} if drawn.hatched else {"fc": drawn.colour}
        patch = PathPatch(path, ec=drawn.outline, lw=width, joinstyle="round", snap=False, **fill)
        artists.append(axes.add_artist(patch))
        if hatch := "".join(_HATCHES[angle] for angle in LINES.get(drawn.hue, ())):
            lines = PathPatch(path, fill=False, hatch=hatch, ec=line_colour(drawn.colour), lw=0)
            artists.append(axes.add_artist(lines))
    if points := [ring[0] for ring in rings if len(ring) == 1]:
        look = {"mfc": drawn.colour, "mec": drawn.outline, "ms": drawn.size * POINTS_A_MILLIMETRE}
        marker = "x" if drawn.hatched else _MARKERS.get(SHAPES.get(drawn.hue, ""), "o")
        artists += axes.plot(*np.transpose(points), marker, mew=width, **look)
    for artist in artists:
        axes.draw_artist(artist)
        artist.remove()


def _marker(text: str, members: Sequence[Rings], height: int) -> Marker:
    """Place a number on the member nearest to the middle, which an outline's centre may not be."""
    points = np.array(
        [(each.min(axis=0) + each.max(axis=0)) / 2 for each in map(np.vstack, members)]
    )
    sizes = np.array([max(0.0, sum(map(ring_area, rings))) for rings in members])
    middle = np.average(points, axis=0, weights=sizes if sizes.any() else None)
    x, y = _inside(members[int(np.hypot(*(points - middle).T).argmin())])
    return Marker(text, x, height - y, math.sqrt(sizes.sum()))


def _inside(rings: Rings) -> tuple[float, float]:
    """Give the middle of the longest stretch that a level line cuts from the largest ring."""
    ring = max(rings, key=ring_area)
    y = (ring[:, 1].min() + ring[:, 1].max()) / 2
    crossing = (ring[:-1, 1] > y) != (ring[1:, 1] > y)
    (x0, y0), (x1, y1) = ring[:-1][crossing].T, ring[1:][crossing].T
    cuts = np.sort(x0 + (x1 - x0) * (y - y0) / (y1 - y0))
    if len(cuts) % 2 or not len(cuts):
        return ring[0, 0], ring[0, 1]
    stretches = cuts.reshape(-1, 2)
    return stretches[np.ptp(stretches, axis=1).argmax()].mean(), y

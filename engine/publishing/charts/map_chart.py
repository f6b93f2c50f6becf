"""The report's map: the picture of the areas, with the clusters' numbers and a scale bar."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...support.arrays import Array
from ...support.text import tr
from .canvas import FONT_SIZE, Canvas


class Marker(NamedTuple):
    """The number of a cluster, with a point in one of its pieces and that piece's rough width."""

    text: str
    x: float
    y: float
    size: float


@dataclass(frozen=True, eq=False)
class MapImage:
    """A rendered map. Positions are in its pixels."""

    pixels: Array
    # None where the layer has no coordinate reference system.
    metres_per_pixel: float | None
    markers: Sequence[Marker]
    # Each class's label and colour.
    legend: Sequence[tuple[str, str]]
    # What the shades mean.
    note: str = ""


def map_chart(image: MapImage, larger: float = 1.0) -> Any:
    """Draw the map at two of its pixels to a logical one. A small print needs `larger` texts."""
    height, width = image.pixels.shape[:2]
    canvas = Canvas(width // 2, height // 2)
    axes = canvas.figure().add_axes((0, 0, 1, 1))
    axes.imshow(image.pixels, interpolation="none")
    axes.set_axis_off()
    text = {"color": canvas.ink, "fontsize": (FONT_SIZE + 1.5) * larger, "ha": "center"}
    badge = {
        "boxstyle": "round,pad=0.2,rounding_size=0.55",
        "fc": canvas.paper,
        "ec": canvas.ink,
        "lw": 0.6,
    }
    placed: list[tuple[float, float]] = []
    for number, x, y, size in image.markers:
        placed.append(_free_spot(x / larger, y / larger, size / larger, placed))
        spot = placed[-1][0] * larger, placed[-1][1] * larger
        pointer = {"arrowstyle": "-", "lw": 0.6, "color": canvas.ink, "shrinkA": 0, "shrinkB": 0}
        axes.annotate(
            number,
            (x, y),
            spot,
            va="center",
            bbox=badge,
            arrowprops=pointer,
            **text,
        )
    if image.metres_per_pixel:
        metres = _round_length(image.metres_per_pixel * width / 5)
        left, length, y = 30, metres / image.metres_per_pixel, height - 14
        bar = {"color": canvas.ink, "lw": 1, "scalex": False, "scaley": False}
        axes.plot([left, left, left + length, left + length], [y - 8, y, y, y - 8], **bar)
        label = (
            tr("{n} km", n=f"{metres / 1000:,g}")
            if metres >= 1000
            else tr("{n} m", n=f"{metres:g}")
        )
        axes.text(left + length / 2, y - 8, label, **text)
    return axes


def _free_spot(
    x: float, y: float, size: float, taken: Sequence[tuple[float, float]]
) -> tuple[float, float]:
    """Put a number on its cluster, or beside a small one, and clear of the other numbers."""
    spots = [(x, y)] * (size > 70) + [
        (x + reach * math.cos(turn * math.pi / 4), y - reach * math.sin(turn * math.pi / 4))
        for reach in (48, 75, 105)
        for turn in range(1, 9)
    ]
    return next((s for s in spots if all(math.dist(s, other) > 56 for other in taken)), spots[0])


def _round_length(metres: float) -> float:
    power = 10.0 ** math.floor(math.log10(metres))
    return max(step * power for step in (1, 2, 5) if step * power <= metres)

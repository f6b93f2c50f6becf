"""The report's map: the picture of the areas, with the clusters' numbers and a scale bar."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from matplotlib.patheffects import withStroke

from ...support.arrays import Array
from ...support.text import figure, tr
from ..styles import MapClass
from .canvas import FONT_SIZE, LETTER, Canvas, drawable, literal

# A map that is printed smaller names far fewer.
MOST_PLACES = 28
_Pair = tuple[float, float]
# Its middle, and half of its width and height.
_Box = tuple[float, float, float, float]


class Marker(NamedTuple):
    """A cluster's number or a place's name, with a point in it and its rough width."""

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
    legend: Sequence[MapClass]
    # What the shades mean.
    note: str = ""
    # The names of places, the most needed first.
    places: Sequence[Marker] = ()
    has_points: bool = False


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
    taken = _name_places(axes, canvas, image, larger)
    for number, x, y, size in image.markers:
        half = (10 + LETTER * len(number)) * larger, 18 * larger
        spots = [(x, y)] * (size > 70 * larger) + [
            (x + reach * larger * math.cos(turn), y - reach * larger * math.sin(turn))
            for reach in (48, 75, 105)
            for turn in (eighth * math.pi / 4 for eighth in range(1, 9))
        ]
        spot = _free_spot(spots, half, taken, (width, height)) or spots[0]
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
            tr("{n} km", n=figure(metres / 1000, ",g"))
            if metres >= 1000
            else tr("{n} m", n=figure(metres, "g"))
        )
        axes.text(left + length / 2, y - 8, label, **text)
    return axes


def _name_places(axes: Any, canvas: Canvas, image: MapImage, larger: float) -> list[_Box]:
    """Put a dot on each place, and its name beside it where there is room. Give what they take."""
    height, width = image.pixels.shape[:2]
    halo = [withStroke(linewidth=2 * larger, foreground=canvas.paper)]
    look = {"color": canvas.ink, "fontsize": (FONT_SIZE - 0.5) * larger, "path_effects": halo}
    taken: list[_Box] = []
    for name, x, y, _ in image.places[: int(MOST_PLACES / larger**3)]:
        letters = len(name) + 0.2 * sum(map(str.isupper, name))
        half = across, up = LETTER * letters * larger, 14 * larger
        spots = [(x, y - up - 5), (x, y + up + 7), (x + across + 7, y), (x - across - 7, y)]
        if drawable(name) and (spot := _free_spot(spots, half, taken, (width, height))):
            taken.append((x, y, 4, 4))
            dot = {"ms": 3 * larger, "mfc": canvas.ink, "mec": canvas.paper, "mew": 0.5}
            axes.plot(x, y, "o", scalex=False, scaley=False, **dot)
            axes.text(*spot, literal(name), ha="center", va="center", **look)
    return taken


def _free_spot(
    spots: Sequence[_Pair], half: _Pair, taken: list[_Box], picture: _Pair
) -> _Pair | None:
    """Take the first spot at which a text lies within the picture, and clear of the others."""
    for x, y in spots:
        inside = half[0] <= x <= picture[0] - half[0] and half[1] <= y <= picture[1] - half[1]
        apart = (abs(x - a) > half[0] + w or abs(y - b) > half[1] + h for a, b, w, h in taken)
        if inside and all(apart):
            taken.append((x, y, *half))
            return x, y
    return None


def _round_length(metres: float) -> float:
    power = 10.0 ** math.floor(math.log10(metres))
    return max(step * power for step in (1, 2, 5) if step * power <= metres)

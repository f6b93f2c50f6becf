"""The frame that all charts share: size, colours, axes and legend."""

from __future__ import annotations

import io
import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...support.text import localised

FONT_SIZE = 8.5
PERIOD = "#e6c229"
# The widest that letters of a label are on average, in logical pixels.
LETTER = 6.2
DIGIT = 7.0


@dataclass(frozen=True)
class Canvas:
    """The size of a chart in logical pixels, the device's pixels for each, and its colours."""

    width: int
    height: int
    scale: float = 2.0
    ink: str = "#222222"
    paper: str = "#ffffff"

    def figure(self) -> Any:
        """Begin an empty figure."""
        size = self.width / 96, self.height / 96
        figure = Figure(size, dpi=96 * self.scale, facecolor=self.paper)
        FigureCanvasAgg(figure)
        return figure

    def axes(self, entries: int, bottom: int = 38) -> Any:
        """Begin a chart, with room above it for so many entries of a legend."""
        left, top, right = 52, 10 + 14 * math.ceil(entries / self._columns), 22
        box = left, bottom, max(9, self.width - left - right), max(9, self.height - bottom - top)
        axes = self.figure().add_axes(np.divide(box, (self.width, self.height) * 2))
        axes.set_facecolor(self.paper)
        axes.tick_params(colors=self.ink, labelsize=FONT_SIZE, length=3)
        for side, spine in axes.spines.items():
            spine.set(color=self.ink, visible=side in ("left", "bottom"))
        for axis in (axes.xaxis, axes.yaxis):
            axis.label.set(color=self.ink, fontsize=FONT_SIZE)
        axes.yaxis.set_major_locator(
            MaxNLocator(max(4, int(box[3] / 28)), steps=(1, 2, 2.5, 5, 10))
        )
        axes.yaxis.set_major_formatter(FuncFormatter(tick))
        return axes

    @property
    def _columns(self) -> int:
        return max(2, self.width // 135)

    def legend(self, axes: Any, handles: Sequence[Any]) -> None:
        """Put a legend in the room above the chart."""
        axes.figure.legend(
            handles=handles,
            loc="upper left",
            ncol=self._columns,
            frameon=False,
            fontsize=FONT_SIZE - 0.5,
            labelcolor=self.ink,
            borderpad=0,
            labelspacing=0.25,
            columnspacing=1,
            handlelength=1.4,
        )

    def label(self, axes: Any, *choices: str) -> None:
        """Label the y axis with the first of the texts that fits in two lines and can be drawn."""
        top = axes.get_position().y1
        room = max(12, int(top * self.height / LETTER))
        wrapped = (textwrap.wrap(text, room) for text in choices if drawable(text))
        lines = next((lines for lines in wrapped if 0 < len(lines) <= 2), [choices[-1]])
        axes.set_ylabel(literal("\n".join(lines)))
        # The margin is as wide as the label and the numbers need, so call this after the limits.
        edge, box = (2 + 13 * len(lines)) / self.width, axes.get_position()
        digits = max(len(tick(each)) for each in axes.get_yticks())
        left = max(box.x0, edge + (12 + DIGIT * digits) / self.width)
        axes.set_position([left, box.y0, max(0.1, box.x1 - left), box.height])
        half = max(map(len, lines)) * LETTER / self.height / 2
        middle = min((box.y0 + top) / 2, top - half)
        axes.yaxis.set_label_coords(edge, max(middle, top / 2), axes.figure.transFigure)

    def message(self, text: str) -> Any:
        """Give axes that only say why there is no chart."""
        axes = self.figure().add_axes((0, 0, 1, 1))
        axes.set_axis_off()
        lines = textwrap.fill(text, max(20, int(0.8 * self.width / LETTER)))
        axes.text(0.5, 0.5, lines, ha="center", va="center", color=self.ink, fontsize=FONT_SIZE)
        return axes

    def legible(self, colour: str) -> tuple[float, ...]:
        """Move a colour of the map towards the ink until it stands out from the paper."""
        shade, ink, paper = (np.array(to_rgb(each)) for each in (colour, self.ink, self.paper))
        for _ in range(10):
            if abs((shade - paper) @ (0.3, 0.59, 0.11)) >= 0.33:
                break
            shade += 0.1 * (ink - shade)
        return tuple(shade)


def tick(value: float, _position: object = None) -> str:
    """Write a number on an axis."""
    return localised(format(value, ",.6g" if abs(value) < 1e6 else ".3g"))


def literal(text: str) -> str:
    """Keep matplotlib from reading a text as a formula."""
    return text.replace("$", r"\$")


def drawable(text: str) -> bool:
    """Whether it is in Latin, Greek or Cyrillic letters and common signs, as the font has."""
    return all(" " <= each < "\u0500" or "\u2010" <= each <= "\u20b5" for each in text)


def png(figure: Any) -> bytes:
    """Render a figure to a PNG file's content."""
    data = io.BytesIO()
    figure.savefig(data, format="png", dpi=figure.dpi, facecolor=figure.get_facecolor())
    return data.getvalue()


def rgba(figure: Any) -> tuple[bytes, int, int]:
    """Render a figure to raw pixels, and give their width and height too."""
    pixels, (width, height) = figure.canvas.print_to_buffer()
    return pixels, width, height

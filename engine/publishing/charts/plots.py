"""The charts of the panel, the report and the layout, by name. Each gives its matplotlib axes.

matplotlib has few scripts, so a name from the user's data labels an axis only if it can be drawn.
The captions, which Qt or the browser draws, always have it.
"""

from __future__ import annotations

from .canvas import Canvas, png, rgba
from .evidence import chance_chart, inertia_chart
from .over_time import cases_chart, contrast_chart, curves_chart, main_chart

__all__ = [
    "Canvas",
    "cases_chart",
    "chance_chart",
    "contrast_chart",
    "curves_chart",
    "inertia_chart",
    "main_chart",
    "png",
    "rgba",
]

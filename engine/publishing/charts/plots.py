"""The charts of the panel, the report and the layout, by name. Each gives its matplotlib axes.

matplotlib has few scripts, so a name from the user's data labels an axis only if it can be drawn.
The captions, which Qt or the browser draws, always have it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..captions import main_chart_name
from ..findings import Findings
from .canvas import Canvas, png, rgba
from .evidence import chance_chart, inertia_chart
from .of_shares import categories_chart, share_chart
from .of_terms import pair_chart, waves_chart, year_chart
from .over_time import cases_chart, contrast_chart, curves_chart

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
_MAIN = {
    each.__name__: each
    for each in (
        *(cases_chart, contrast_chart, curves_chart, pair_chart, waves_chart, year_chart),
        *(categories_chart, share_chart),
    )
}


def main_chart(
    canvas: Canvas, findings: Findings, index: int | None, variable: int, picked: Sequence[int] = ()
) -> Any:
    """Draw the chart that best shows how a cluster differs."""
    name = main_chart_name(findings, findings.cluster_at(index), variable)
    return _MAIN[name](canvas, findings, index, variable, picked)

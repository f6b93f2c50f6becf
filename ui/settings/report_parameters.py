"""The settings that name a result, and say what of it is published."""

from __future__ import annotations

from ...engine.support.text import mark
from .parameter import Parameter

PUBLISHING = (
    Parameter(
        "TITLE", "text", "", mark("Title"), mark("The heading of the report and the layout.")
    ),
    Parameter(
        "MEASURE",
        "text",
        "",
        mark("What is measured"),
        mark("In your readers' words, such as “lung cancer deaths”. By default the field's name."),
    ),
    Parameter("UNIT", "text", "", mark("Unit"), mark("Written after the figures, such as “%”.")),
    Parameter("SOURCE", "text", "", mark("Source"), mark("Who published the data.")),
    Parameter(
        "HIDE_BELOW",
        "count",
        10,
        mark("Hide counts under"),
        mark("Smaller numbers of cases are hidden in the report, the layout and exported tables."),
        zero=mark("Hide nothing"),
    ),
)

"""The settings that Processing has its own ways to say."""

from __future__ import annotations

from ...engine.support.text import mark
from .parameter import Parameter

DIALOG_ONLY = (
    Parameter(
        "SELECTED_ONLY",
        "flag",
        False,
        mark("Selected features only"),
        mark("Scan only the selected areas, and compare them only with each other."),
    ),
    Parameter(
        "DESTINATION",
        "choice",
        "layer",
        mark("Result"),
        mark(
            "The fields sf_cluster, sf_pvalue, sf_stat and sf_type are added, and the map styled."
        ),
        choices={"layer": mark("Add it to this layer"), "copy": mark("Add it to a temporary copy")},
    ),
)

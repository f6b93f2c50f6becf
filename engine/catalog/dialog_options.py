"""The settings that Processing has its own ways to say."""

from __future__ import annotations

from ..support.text import mark
from .option import Option

DIALOG_ONLY = (
    Option(
        "SELECTED_ONLY",
        "flag",
        False,
        mark("Selected features only"),
        mark("Scan only the selected areas, and compare them only with each other."),
    ),
    Option(
        "DESTINATION",
        "choice",
        "layer",
        mark("Result"),
        mark(
            "Fields such as sf_cluster and sf_pvalue are added, and the map styled. A layer that "
            "cannot take them safely, such as a table on a server, gets a saved copy. A temporary "
            "copy is empty once the project is closed."
        ),
        choices={
            "layer": mark("Add it to this layer"),
            "copy": mark("Save it in a copy"),
            "temporary": mark("Add it to a temporary copy"),
        },
    ),
    Option(
        "COPY_FOLDER",
        "text",
        "",
        mark("Save copies in"),
        mark(
            "Each copy is a new GeoPackage, and replaces no file. By default it goes beside the "
            "saved project, or else to Documents."
        ),
    ),
)

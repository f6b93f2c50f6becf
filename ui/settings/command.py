"""The qgis_process command that repeats a run."""

from __future__ import annotations

import os
import shlex
from collections.abc import Mapping

from .parameters import PROCESSING
from .values import Settings

ALWAYS_STATED = ("METHOD", "PERMUTATIONS", "ALPHA", "SEED")
OUTPUTS = {
    "OUTPUT": "sigfss_areas.gpkg",
    "CLUSTERS": "sigfss_clusters.gpkg",
    "REPORT": "sigfss_report.html",
}


def command(settings: Settings, sources: Mapping[str, str], windows: bool = os.name == "nt") -> str:
    """Write it for this system's shell. `sources` gives the place of each layer parameter."""
    values = {**settings.changed(), **{name: settings[name] for name in ALWAYS_STATED}, **sources}
    arguments = []
    for parameter in PROCESSING:
        value = values.get(parameter.name)
        if parameter.kind == "flag" and value is not None:
            value = str(value).lower()
        each = value if isinstance(value, tuple) else [] if value is None else [value]
        arguments += [f"{parameter.name}={item}" for item in each]
    arguments += [f"{name}={path}" for name, path in OUTPUTS.items()]
    quote = _quote_for_cmd if windows else shlex.quote
    return " ".join(["qgis_process run sigfss:scan --", *map(quote, arguments)])


def _quote_for_cmd(argument: str) -> str:
    """Quote for the OSGeo4W shell, where | and & are harmless only between quotation marks."""
    return '"' + argument.replace('"', '""') + '"'

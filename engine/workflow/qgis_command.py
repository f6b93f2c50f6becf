"""The qgis_process command that repeats a run."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Mapping

from ..catalog.registry import ANALYSIS, PROCESSING
from ..catalog.settings import Settings


def command(
    settings: Settings,
    places: Mapping[str, str],
    windows: bool = os.name == "nt",
    program: str = "qgis_process",
) -> str:
    """Write it for this system's shell. `places` gives each layer option, and each output.

    Every option of the analysis is stated, since a command's defaults are not the dialog's.
    """
    stated = {option.name: settings[option.name] for option in ANALYSIS}
    values = {**settings.changed(), **stated, **places}
    ordered = {each.name: values[each.name] for each in PROCESSING if each.name in values}
    arguments = assignments({**ordered, **places})
    quote = _quote_for_cmd if windows else shlex.quote
    return " ".join([quote(program), "run sigfss:scan --", *map(quote, arguments)])


def assignments(values: Mapping[str, object]) -> list[str]:
    """Write NAME=value as qgis_process reads it: once for each item of a list."""
    return [
        f"{name}={str(item).lower() if isinstance(item, bool) else item}"
        for name, value in values.items()
        for item in ((value or [""]) if isinstance(value, (tuple, list)) else [value])
    ]


def _quote_for_cmd(argument: str) -> str:
    """Quote for the OSGeo4W shell, where | and & are harmless only between quotation marks."""
    # A batch file that is called by a quoted name cannot tell its own folder.
    if re.fullmatch(r"[\w-]+", argument):
        return argument
    # Before a quotation mark, a backslash stands for itself only if it is doubled.
    return '"' + re.sub(r'(\\+)(?="|$)', r"\1\1", argument).replace('"', '""') + '"'

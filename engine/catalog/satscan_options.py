"""What may be set beside a parameter file of SaTScan."""

from __future__ import annotations

from dataclasses import replace

from ..support.text import mark
from . import registry
from .option import Option

PARAMETER_FILE = Option(
    "PARAMETER_FILE",
    "text",
    "",
    mark("Parameter file (.prm)"),
    mark("The files that it names are read where they were, or else beside it."),
)
LISTED_UP_TO = replace(
    registry.OPTIONS["ALPHA"],
    default=1.0,
    label=mark("List clusters with a p-value up to"),
    help=mark("As in SaTScan, clusters that may be chance are listed too. 0.05 leaves them out."),
)
OPTIONS = (
    LISTED_UP_TO,
    *map(registry.OPTIONS.__getitem__, ("SEED", "THREADS")),
    *(each for each in registry.PUBLISHING if each.name != "UNIT"),
)

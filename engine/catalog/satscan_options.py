"""What may be set beside a parameter file of SaTScan."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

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
    *(each for each in registry.PUBLISHING if each.name not in ("UNIT", "RATES_ARE_PER")),
)


def is_of_a_parameter_file(settings: Mapping[str, Any]) -> bool:
    """Whether a result's settings name no values, since a parameter file gave them."""
    return not any(settings[name] for name in ("FIELDS", "TABLE", "CATEGORY_FIELD"))

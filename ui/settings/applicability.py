"""The one rule for when a setting has any effect. The dialog and the report both follow it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...engine.model.catalog import METHODS
from ...engine.model.options import FOR_CASES, FOR_CURVES


def populated(values: Mapping[str, Any]) -> bool:
    """Whether these settings give a population, wherever it is."""
    return any(values[name] for name in ("POPULATION", "TABLE_POPULATION", "POPULATION_TABLE"))


def applies(name: str, values: Mapping[str, Any], peopled: bool = True) -> bool:
    """Whether a setting has any effect beside these options, with a population or without."""
    method = METHODS[values["METHOD"]]
    poisson = method.key == "poisson"
    whole = poisson and values["PERIOD"] in ("whole", "auto")
    if name.lower() in (FOR_CURVES if method.counts else FOR_CASES):
        return False
    return {
        "COMPONENTS": method.takes_components,
        "INERTIA": method.takes_components and not values["COMPONENTS"],
        "GUMBEL": method.gumbel,
        "ELONGATION_PENALTY": values["WINDOW_SHAPE"] == "ellipse",
        "MAX_DURATION": not whole,
        "TIME_STRATIFIED": poisson,
        "MAX_POPULATION_SHARE": peopled or method.counts,
        "COVARIATES": poisson or not method.counts,
        "WEIGHTING": peopled and not method.counts,
        **dict.fromkeys(("DENOMINATOR", "DIVIDE_BY_POPULATION"), peopled),
    }.get(name, True)

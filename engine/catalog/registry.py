"""The one table of options, with the models and window families that it offers.

The dialog, Processing, the command, `sigfss.run`, the report and saved files all draw on it.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .analysis_options import METHOD, PERIODS, TEST, WINDOWS
from .data_options import COUNTING, DATA, PLACES
from .dialog_options import DIALOG_ONLY
from .format_options import FORMAT
from .model import Model
from .output_options import PUBLISHING, SURVEILLANCE
from .window_family import WindowFamily

READING = (*COUNTING, *FORMAT)
ANALYSIS = [*METHOD, *PERIODS, *TEST, *WINDOWS]
PROCESSING = [*DATA, *PLACES, *READING, *ANALYSIS, *PUBLISHING, *SURVEILLANCE]
OPTIONS = {option.name: option for option in (*PROCESSING, *DIALOG_ONLY)}
MODELS: dict[str, Model] = {}
FAMILIES: dict[str, WindowFamily] = {}
# These save time and keep the test exact.
QUICK: dict[str, Any] = {"WINDOWS": "auto", "BLOCKS": True, "PERIODS": "auto", "STOP_EARLY": True}
# What the dialog and the toolbox's form open on. Scripts, models and saved settings keep the
# options' own defaults.
RECOMMENDED: dict[str, Any] = {
    "METHOD": "sigterms",
    "SECONDARY": "best_set",
    "OUTLINE": "refined",
    **QUICK,
}


def register(unit: Model | WindowFamily) -> None:
    """Offer a model or a window family, with any options that it brings."""
    if isinstance(unit, Model):
        MODELS[unit.key], chooser, topic = unit, "METHOD", METHOD
    else:
        FAMILIES[unit.key], chooser, topic = unit, "WINDOW_SHAPE", WINDOWS
    OPTIONS[chooser].choices[unit.key] = unit.name
    for option in unit.options:
        if option.name not in OPTIONS:
            OPTIONS[option.name] = option
            for table in (topic, ANALYSIS, PROCESSING):
                table.append(option)


def takers(name: str, units: Mapping[str, Model | WindowFamily] = MODELS) -> list[str]:
    """Give the keys of those that have an option as their own; none if it is common to all."""
    return [key for key, unit in units.items() if OPTIONS[name] in unit.options]


def applies(name: str, values: Mapping[str, Any], peopled: bool = True) -> bool:
    """Whether an option has any effect beside these others, with a population or without."""
    model, when = MODELS[values["METHOD"]], OPTIONS[name].when
    for chosen, units in ((model.key, MODELS), (values["WINDOW_SHAPE"], FAMILIES)):
        if chosen not in (takers(name, units) or [chosen]):
            return False
    ignored = name in (*model.ignores, *FAMILIES[values["WINDOW_SHAPE"]].ignores)
    return not ignored and (when is None or bool(when(values, model, peopled)))


def populated(values: Mapping[str, Any]) -> bool:
    """Whether these options give a population, wherever it is."""
    return any(values[name] for name in ("POPULATION", "TABLE_POPULATION", "POPULATION_TABLE"))

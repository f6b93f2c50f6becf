"""What a user may want to know, and the options that each question needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...engine.model.catalog import METHODS
from ...engine.model.options import FOR_CASES, FOR_CURVES
from ...engine.support.text import mark
from ..settings.analysis_parameters import PERIODS
from ..settings.parameters import PARAMETERS, RECOMMENDED

_COUNTING = tuple(key for key, method in METHODS.items() if method.counts)
_PUBLISHED = tuple(key for key in METHODS if key not in (*_COUNTING, RECOMMENDED["METHOD"]))
_OF_A_QUESTION = (*RECOMMENDED, *(parameter.name for parameter in PERIODS))


@dataclass(frozen=True)
class Question:
    """A question, untranslated, with the methods that answer it and the options to start from."""

    text: str
    methods: tuple[str, ...]
    start: Mapping[str, Any]

    def preset(self, populated: bool = True, timeless: bool = False) -> dict[str, Any]:
        """Give every option that choosing this question sets, for data of this kind."""
        values = {**{name: PARAMETERS[name].default for name in _OF_A_QUESTION}, **self.start}
        if values["METHOD"] == "poisson" and timeless:
            values["PERIOD"] = "whole"
        elif values["METHOD"] == "poisson" and not populated:
            values["METHOD"] = "spacetime_permutation"
        return values


DIFFER = Question(
    mark("Where do the series differ? (recommended)"), (RECOMMENDED["METHOD"],), RECOMMENDED
)
# Unless the whole map's movement is taken out, a national wave is the first "cluster".
EXCESS = Question(
    mark("Where and when were there more cases than expected?"),
    _COUNTING,
    {"METHOD": "poisson", "PERIOD": "any", "TIME_STRATIFIED": True, "WINDOWS": "auto"},
)
# The Poisson scan would signal, each day anew, every place whose rate has always been high.
EMERGING = Question(
    mark("Is something emerging now?"),
    _COUNTING,
    {
        "METHOD": "spacetime_permutation",
        "PERIOD": "latest",
        "TIME_STRATIFIED": True,
        "WINDOWS": "auto",
    },
)
PUBLISHED = Question(mark("What does a published method find?"), _PUBLISHED, {})
QUESTIONS = (DIFFER, EXCESS, EMERGING, PUBLISHED)


def question_of(values: Mapping[str, Any]) -> Question:
    """Give the question that these options answer."""
    if values["METHOD"] in _COUNTING:
        return EMERGING if values["PERIOD"] == "latest" else EXCESS
    return DIFFER if values["METHOD"] in DIFFER.methods else PUBLISHED


def applies(name: str, values: Mapping[str, Any]) -> bool:
    """Whether an option has any effect beside these others."""
    method = METHODS[values["METHOD"]]
    poisson = method.key == "poisson"
    whole = values["PERIOD"] == "whole" or (poisson and values["PERIOD"] == "auto")
    if name.lower() in (FOR_CURVES if method.counts else FOR_CASES):
        return False
    return {
        "COMPONENTS": method.takes_components,
        "INERTIA": method.takes_components and not values["COMPONENTS"],
        "GUMBEL": method.gumbel,
        "ELONGATION_PENALTY": values["WINDOW_SHAPE"] == "ellipse",
        "MAX_DURATION": not whole,
        "TIME_STRATIFIED": poisson,
    }.get(name, True)

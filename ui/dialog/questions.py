"""What a user may want to know, and the options that each question needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...engine.model.catalog import METHODS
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


def runnable(
    values: Mapping[str, Any], variables: int = 0, populated: bool = True, timeless: bool = False
) -> dict[str, Any]:
    """Give the least changes after which these options suit each other and such data."""
    method, period = values["METHOD"], values["PERIOD"]
    if method in _PUBLISHED and variables and not METHODS[method].suits(variables):
        method = PARAMETERS["METHOD"].default
    if method in _COUNTING and timeless:
        method, period = "poisson", "whole"
    elif method == "poisson" and not populated:
        method = "spacetime_permutation"
    if method == "spacetime_permutation" and period == "whole":
        period = "any"
    wanted = {"METHOD": method, "PERIOD": period}
    return {name: value for name, value in wanted.items() if value != values[name]}

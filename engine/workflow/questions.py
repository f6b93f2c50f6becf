"""What a user may want to know, and the options that each question needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..catalog.analysis_options import PERIODS
from ..catalog.registry import MODELS, OPTIONS, QUICK, RECOMMENDED
from ..catalog.window_family import WHOLE_MAP
from ..support.text import mark
from .data_kinds import AMOUNTS, DataKind

_COUNTING = tuple(key for key, method in MODELS.items() if method.scans_cases)
_PUBLISHED = tuple(key for key in MODELS if key not in (*_COUNTING, RECOMMENDED["METHOD"]))
_OF_A_QUESTION = (*RECOMMENDED, *(option.name for option in PERIODS))


@dataclass(frozen=True)
class Question:
    """A question, untranslated, with the methods that answer it and the options to start from."""

    text: str
    methods: tuple[str, ...]
    start: Mapping[str, Any]

    def preset(
        self, populated: bool = True, timeless: bool = False, kind: DataKind = AMOUNTS
    ) -> dict[str, Any]:
        """Give every option that choosing this question sets, for data of this kind."""
        values = {**{name: OPTIONS[name].default for name in _OF_A_QUESTION}, **self.start}
        # A question about the latest times stays that question, and the data is refused.
        if values["PERIOD"] != "latest":
            values.update(runnable(values, 0, populated, timeless, kind))
        elif methods := self.methods_for(kind):
            values["METHOD"] = methods[0]
        if self is EXCESS:
            values["DIRECTION"] = kind.direction
        return values

    def methods_for(self, kind: DataKind) -> tuple[str, ...]:
        """Give those of its methods that take such data."""
        return tuple(key for key in self.methods if kind.suits(MODELS[key]))

    def is_open(self, kind: DataKind, timeless: bool) -> bool:
        """Whether it can be asked of such data. Of one time, a share has only the one answer."""
        return self is EXCESS or bool(self.methods_for(kind) and (kind is AMOUNTS or not timeless))


DIFFER = Question(
    mark("Where do the series differ? (recommended)"), (RECOMMENDED["METHOD"],), RECOMMENDED
)
# Unless the whole map's movement is taken out, a national wave is the first "cluster".
EXCESS = Question(
    AMOUNTS.excess,
    tuple(key for key in _COUNTING if "any" in MODELS[key].periods),
    {"METHOD": "poisson", "PERIOD": "any", "TIME_STRATIFIED": True, **QUICK},
)
# Kulldorff's scans would signal nearly every day wherever areas vary by more than chance.
EMERGING = Question(
    mark("Is something emerging now?"),
    tuple(sorted(_COUNTING, key=lambda key: not MODELS[key].watches)),
    {"METHOD": "outbreak", "PERIOD": "latest", "TIME_STRATIFIED": True, **QUICK},
)
PUBLISHED = Question(mark("What does a published method find?"), _PUBLISHED, {})
QUESTIONS = (DIFFER, EXCESS, EMERGING, PUBLISHED)


def question_of(values: Mapping[str, Any]) -> Question:
    """Give the question that these options answer."""
    if values["METHOD"] in _COUNTING:
        return EMERGING if MODELS[values["METHOD"]].period(values) == "latest" else EXCESS
    return DIFFER if values["METHOD"] in DIFFER.methods else PUBLISHED


def runnable(
    values: Mapping[str, Any],
    variables: int = 0,
    populated: bool = True,
    timeless: bool = False,
    kind: DataKind | None = None,
) -> dict[str, Any]:
    """Give the least changes after which these options suit each other and such data."""
    model, period = MODELS[values["METHOD"]], values["PERIOD"]
    if model.key in _PUBLISHED and variables and not model.suits(variables):
        model = MODELS[OPTIONS["METHOD"].default]
    if model.scans_cases:
        others = [MODELS[key] for key in (model.key, *_COUNTING)]
        others = [each for each in others if kind is None or kind.suits(each)]
        if model not in others:
            others.sort(key=lambda each: period not in each.periods)
            model = others[0]
        if values.get("WINDOW_SHAPE") == WHOLE_MAP and not timeless:
            model = next(each for each in others if "whole" in each.periods)
            period = "any" if period == "whole" else period
        elif timeless:
            model, period = next(each for each in others if "whole" in each.periods), "whole"
        elif not populated:
            model = next(each for each in others if not each.needs_population)
        if period not in ("auto", *model.periods):
            period = model.periods[0]
    wanted = {"METHOD": model.key, "PERIOD": period}
    return {name: value for name, value in wanted.items() if value != values[name]}

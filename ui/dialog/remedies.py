"""What can be done about a warning or a question: the words for a button, and its settings."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ...engine.model.result import Notice
from ...engine.support.errors import SigFSSError
from ...engine.support.text import mark, tr
from ...engine.tables.questions import QuestionError
from ..settings.data_parameters import ANSWERS
from ..settings.parameters import PARAMETERS, RECOMMENDED
from ..settings.values import Settings
from ..support.notice_list import Answers, Doubt
from .questions import DIFFER, EXCESS

_LIMITS = ("MAX_SHARE", "MAX_AREAS", "MAX_RADIUS", "MAX_POPULATION_SHARE", "MAX_REPORTED_AREAS")
_SETTLED_BY: Mapping[str, Any] = {
    **ANSWERS,
    "running_totals": {mark("Take differences"): {"RUNNING_TOTALS": True}},
    "common_period": {mark("Leave those areas out"): {"MISSING": "exclude"}},
    "autocorrelation": {mark("Check the clusters"): {"CHECK_SMOOTHNESS": True}},
    "overdispersed": {mark("Use the omnibus"): DIFFER.preset()},
    "single_area": {mark("Scan the cases"): EXCESS.preset(timeless=True)},
    "population_changed": {
        mark("Use the Poisson scan"): {"METHOD": "poisson", "TIME_STRATIFIED": True}
    },
    "too_few_permutations": {mark("Use 9,999"): {"PERMUTATIONS": 9999}},
}
# No one value settles these. The button leads to the setting, which it leaves as it is.
_LEADS_TO = {
    "raw_counts": (mark("Give a population"), "POPULATION"),
    "possible_code": (mark("List the codes"), "MISSING_CODES"),
    "lost_thousands": (mark("Choose the mark"), "DECIMAL"),
    "unmatched_areas": (mark("Check the keys"), "AREA_KEY"),
    "assumed_encoding": (mark("Change"), "ENCODING"),
    "assumed_sheet": (mark("Change"), "SHEET"),
}


def doubts(notices: Iterable[Notice], settings: Settings) -> list[Doubt]:
    """Give each notice the answers that would change something."""
    return [Doubt(notice.text, _answers(notice.code, settings)) for notice in notices]


def _answers(code: str, settings: Settings) -> Answers:
    if code in _LEADS_TO:
        text, name = _LEADS_TO[code]
        return {tr(text): {name: settings[name]}}
    offered = _past_the_limit(settings) if code == "at_limit" else _SETTLED_BY.get(code, {})
    return {tr(text): changes for text, changes in offered.items() if differing(changes, settings)}


def _past_the_limit(settings: Settings) -> Answers:
    """Lift a limit that the user set. Half of the map is the most, so there, report less."""
    if lifted := differing({name: PARAMETERS[name].default for name in _LIMITS}, settings):
        return {mark("Lift the limit"): lifted}
    return {mark("Show the places"): {name: RECOMMENDED[name] for name in ("SECONDARY", "OUTLINE")}}


def differing(changes: Mapping[str, Any], settings: Settings) -> dict[str, Any]:
    """Give those of the changes that are not so already."""
    changed = settings.but(**changes)
    return {name: changed[name] for name in changes if changed[name] != settings[name]}


def answers_to(error: SigFSSError) -> Answers:
    """Give the answers that would settle an error, if it is a question."""
    if not isinstance(error, QuestionError):
        return {}
    parameter = PARAMETERS[error.option.upper()]
    return error.answers or {
        tr(text): {parameter.name: value}
        for value, text in parameter.choices.items()
        if value != parameter.default
    }

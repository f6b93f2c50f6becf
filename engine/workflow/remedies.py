"""What can be done about a warning or a question: the words for a button, and its settings."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..catalog.registry import OPTIONS, RECOMMENDED
from ..catalog.settings import Settings
from ..data.result import Notice
from ..reading.tables.doubts import Answers, Proposal
from ..reading.tables.questions import QuestionError
from ..support.errors import SigFSSError
from ..support.text import mark, tr
from .questions import DIFFER, EMERGING, EXCESS

_LIMITS = ("MAX_SHARE", "MAX_AREAS", "MAX_RADIUS", "MAX_POPULATION_SHARE", "MAX_REPORTED_AREAS")
_SETTLED_BY: Mapping[str, Any] = {
    "blanks": {
        mark("They mean no cases"): {"BLANKS": "zero"},
        mark("They are not known"): {"BLANKS": "missing"},
    },
    "unreported_times": {mark("There were no cases"): {"BLANKS": "zero"}},
    "not_counts": {
        mark("They are rates already"): {"DIVIDE_BY_POPULATION": False, "WEIGHTING": "population"}
    },
    "small_populations": {mark("Weigh by population"): {"WEIGHTING": "auto"}},
    "running_totals": {mark("Take differences"): {"RUNNING_TOTALS": True}},
    "common_period": {mark("Leave those areas out"): {"MISSING": "exclude"}},
    "autocorrelation": {mark("Check the clusters"): {"CHECK_SMOOTHNESS": True}},
    "overdispersed": {mark("Use the recommended analysis"): DIFFER.preset()},
    "single_area": {mark("Scan the cases"): EXCESS.preset(timeless=True)},
    "population_changed": {
        mark("Use the Poisson scan"): {"METHOD": "poisson", "TIME_STRATIFIED": True}
    },
    "like_a_share": {mark("Scan it as a share"): {"METHOD": "bernoulli", "DENOMINATOR": "total"}},
    "like_people": {mark("Scan it as a share"): {"DENOMINATOR": "total"}},
    "too_few_permutations": {mark("Use 9,999"): {"PERMUTATIONS": 9999}},
}
# No one value settles these. The button leads to the setting, which it leaves as it is.
_LEADS_TO = {
    "raw_counts": (mark("Give a population"), "POPULATION"),
    "possible_code": (mark("List the codes"), "MISSING_CODES"),
    "lost_thousands": (mark("Choose the mark"), "DECIMAL"),
    "unmatched_areas": (mark("Check the keys"), "AREA_KEY"),
    "code_change": (mark("Give the codes"), "CODE_CHANGES"),
    "rolling_sums": (mark("Say so"), "ROLLING_SUM"),
    "assumed_months": (mark("Change"), "CALENDAR"),
    "assumed_encoding": (mark("Change"), "ENCODING"),
    "assumed_sheet": (mark("Change"), "SHEET"),
}


class Doubt(NamedTuple):
    """A warning, and what can be done about it."""

    text: str
    answers: Answers


def doubts(notices: Iterable[Notice], settings: Settings) -> list[Doubt]:
    """Give each notice the answers that would change something."""
    return [Doubt(notice.text, answers_of(notice, settings)) for notice in notices]


def answers_of(notice: Notice, settings: Settings) -> Answers:
    """Give what can be done about a notice: its own answers, or those of its kind."""
    return notice.answers if isinstance(notice, Proposal) else answers_for(notice.code, settings)


def answers_for(code: str, settings: Settings) -> Answers:
    """Give what can be done about the notice with this code."""
    if code in _LEADS_TO:
        text, name = _LEADS_TO[code]
        return {tr(text): {name: settings[name]}}
    offered = _past_the_limit(settings) if code == "at_limit" else _SETTLED_BY.get(code, {})
    if code == "like_people" and not settings.model.knows_shares:
        offered = _SETTLED_BY["like_a_share"]
    if code == "overdispersed" and settings.scanned_period == "latest":
        offered = {mark("Use the outbreak scan"): {"METHOD": EMERGING.start["METHOD"]}}
    if code == "overdispersed" and (
        settings.model.has_categories or not settings.family.is_spatial
    ):
        # Neither of those takes categories, or time alone.
        offered = {}
    return {tr(text): changes for text, changes in offered.items() if differing(changes, settings)}


def _past_the_limit(settings: Settings) -> Answers:
    """Lift a limit that the user set. Half of the map is the most, so there, report less."""
    if lifted := differing({name: OPTIONS[name].default for name in _LIMITS}, settings):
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
    option = OPTIONS[error.option.upper()]
    return error.answers or {
        tr(text): {option.name: value}
        for value, text in option.choices.items()
        if value != option.default
    }

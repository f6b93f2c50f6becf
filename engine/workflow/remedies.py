"""What can be done about a warning or a question: the words for a button, and its settings."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..catalog.on_screen import named_parameters, without_parameters
from ..catalog.registry import OPTIONS, RECOMMENDED, populated
from ..catalog.satscan_options import is_of_a_parameter_file
from ..catalog.settings import Settings
from ..data.result import Notice
from ..publishing.disclosure import may_hold_small_counts
from ..publishing.findings import Findings
from ..reading.tables.doubts import Answers, Proposal
from ..reading.tables.questions import QuestionError
from ..support.errors import SigFSSError
from ..support.text import figure, mark, tr
from .questions import DIFFER, EMERGING, EXCESS
from .tasks import LIMITS

_LIMITS = (*LIMITS, "MAX_REPORTED_AREAS")
_USUAL_PER = (100_000, 10_000, 1000, 100)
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
    "few_cases": {mark("Use the recommended analysis"): DIFFER.preset()},
    "gathered_gaps": {mark("Leave those areas out"): {"MISSING": "exclude"}},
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
    "unstable": (mark("Give a population"), "POPULATION"),
    "steady_population": (mark("Give a population"), "POPULATION"),
    "unmatched_rows": (mark("Check the keys"), "AREA_KEY"),
    "partial_keys": (mark("Check the keys"), "AREA_KEY"),
    "duplicates": (mark("Change"), "DROP_DUPLICATES"),
    "coded_covariate": (mark("Change"), "CODED_COVARIATES"),
    "late_dates": (mark("Change"), "END_DATE"),
    "partial_period": (mark("Change"), "REGROUP"),
    "no_recent_rows": (mark("Change"), "END_DATE"),
    "assumed_months": (mark("Change"), "CALENDAR"),
    "assumed_encoding": (mark("Change"), "ENCODING"),
    "assumed_sheet": (mark("Change"), "SHEET"),
}


class Doubt(NamedTuple):
    """A warning, and what can be done about it."""

    text: str
    answers: Answers


class Shape(NamedTuple):
    """How many times and variables the data have. Not every analysis takes any."""

    times: int = 2
    variables: int = 0


def doubts(notices: Iterable[Notice], settings: Settings, shape: Shape) -> list[Doubt]:
    """Give each notice its own answers, those of its kind, or the settings that it names."""
    found = []
    for each in notices:
        answers = each.answers if isinstance(each, Proposal) else {}
        answers = answers or answers_for(each.code, settings, shape)
        if not answers and (names := named_parameters(each.text)):
            answers = {(go_to(x) if names[1:] else tr("Change")): {x: settings[x]} for x in names}
        found.append(Doubt(without_parameters(each.text), answers))
    return found


def doubts_about(findings: Findings) -> list[Doubt]:
    """Give those of a result. One of a parameter file cannot be run again with other settings."""
    settings = findings.settings
    shape = Shape(len(findings.time_names), len(findings.variable_names))
    found = doubts(findings.result.notices, settings, shape)
    if is_of_a_parameter_file(settings):
        found = [each._replace(answers={}) for each in found]
    if may_hold_small_counts(findings):
        text = tr("If the values are rates, say per how many people, and small counts are hidden.")
        answers = {tr("per {n}", n=figure(n)): {"RATES_ARE_PER": n} for n in _USUAL_PER}
        found.append(Doubt(text, answers))
    return found


def go_to(name: str) -> str:
    """Word a button that leads to an option."""
    return tr("Go to “{setting}”", setting=tr(OPTIONS[name].label))


def answers_for(code: str, settings: Settings, shape: Shape = Shape()) -> Answers:  # noqa: B008
    """Give what can be done about the notice with this code."""
    if code == "overdispersed" and settings.scanned_period != "latest" and not populated(settings):
        # The recommended analysis would only show where more people live.
        code = "" if settings.wants_share or not settings.family.is_spatial else "raw_counts"
    if code in _LEADS_TO:
        text, name = _LEADS_TO[code]
        return {tr(text): {name: settings[name]}}
    offered = _past_the_limit(settings) if code == "at_limit" else _SETTLED_BY.get(code, {})
    if code == "like_people" and not settings.model.knows_shares:
        offered = _SETTLED_BY["like_a_share"]
    if code == "overdispersed" and settings.scanned_period == "latest":
        offered = {mark("Use the outbreak scan"): {"METHOD": EMERGING.start["METHOD"]}}
    if code == "overdispersed" and settings.model.has_categories:
        # Neither of those takes categories.
        offered = {}
    if code == "few_cases" and settings.model.names_terms:
        offered = {}
    return {tr(text): x for text, x in offered.items() if _leads_on(x, settings, shape)}


def _leads_on(changes: Mapping[str, Any], settings: Settings, shape: Shape) -> bool:
    """Whether changes would give another run, and one that is not refused."""
    changed = settings.but(**changes)
    # The dialog drops the options that belong to another method.
    changed = changed.but(**dict.fromkeys(changed.refused()))
    try:
        changed.check(shape.variables)
    except SigFSSError:
        return False
    takes_the_times = shape.times > 1 or changed.model.scans_cases
    return takes_the_times and any(map(changed.applies, differing(changes, settings)))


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

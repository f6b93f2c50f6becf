"""The settings that shaped a result, without those that had no bearing on it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...engine.model.catalog import METHODS
from ...engine.support.text import listing, tr
from ..results.findings import Findings
from ..settings.analysis_parameters import PERIODS
from ..settings.parameters import DIALOG_ONLY, PARAMETERS, PUBLISHING

# These are listed even where they are the default, since no scan can be repeated without them.
ALWAYS = (
    *("METHOD", "PERMUTATIONS", "ALPHA", "SEED", "WINDOW_SHAPE", "ELONGATION_PENALTY"),
    *("SECONDARY", "OUTLINE", "DIRECTION", "MAX_SHARE", "STANDARD", "MISSING"),
)
MOST_FIELDS = 4
TABLES = ("TABLE", "POPULATION_TABLE")


def applied_settings(findings: Findings) -> Iterator[tuple[str, str]]:
    """Give the label and the value of each."""
    changed, idle = findings.settings.changed(), set(_idle(findings))
    for name, value in findings.settings.items():
        if name not in idle and (name in changed or name in ALWAYS):
            yield tr(PARAMETERS[name].label), _shown(name, value)


def _idle(findings: Findings) -> Iterator[str]:
    settings, result = findings.settings, findings.result
    method = METHODS[settings["METHOD"]]
    yield from (each.name for each in (*PUBLISHING, *DIALOG_ONLY) if each.name != "SELECTED_ONLY")
    yield from ("THREADS", "LABEL_FIELD")
    needs = {
        ("COMPONENTS", "INERTIA"): method.takes_components,
        tuple(each.name for each in PERIODS): method.counts,
        ("LOG_TRANSFORM", "ADJUST_AUTOCORRELATION", "CHECK_SMOOTHNESS"): not method.counts,
        ("WEIGHTING",): not method.counts and (findings.about_cases or result.weighted),
        ("MAX_SHARE",): not method.counts or "MAX_SHARE" in settings.changed(),
        ("ELONGATION_PENALTY",): settings["WINDOW_SHAPE"] == "ellipse",
        ("GUMBEL",): method.gumbel,
        ("WINDOWS",): result.thinned,
        ("RATE_PER",): findings.per is not None,
        ("STANDARD",): bool(findings.standard),
        ("MISSING",): bool(result.bridged or result.excluded),
    }
    yield from (name for names, applies in needs.items() if not applies for name in names)


def _shown(name: str, value: Any) -> str:
    parameter = PARAMETERS[name]
    if parameter.kind == "choice":
        return tr(parameter.choices[value])
    if parameter.kind == "flag":
        return tr("Yes") if value else tr("No")
    if parameter.zero and not value:
        return tr(parameter.zero)
    if parameter.kind == "fields" and len(value) > MOST_FIELDS:
        return tr("{first} … {last} ({n} fields)", first=value[0], last=value[-1], n=len(value))
    if name in TABLES:
        # A report is passed on, and a path tells of its author's computer.
        return re.sub(r"^([A-Za-z]:)?[/\\][^|]*[/\\]", "", value)
    return listing(value) if isinstance(value, tuple) else str(value)

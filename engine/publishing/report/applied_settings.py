"""The settings that shaped a result, without those that had no bearing on it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...catalog.registry import DIALOG_ONLY, OPTIONS, PUBLISHING, applies, populated
from ...support.text import figure, listing, tr
from ..findings import Findings

# These are listed even where they are the default, since no scan can be repeated without them.
ALWAYS = (
    *("METHOD", "PERMUTATIONS", "ALPHA", "SEED", "WINDOW_SHAPE", "ELONGATION_PENALTY"),
    *("SECONDARY", "OUTLINE", "DIRECTION", "MAX_SHARE", "STANDARD", "MISSING"),
    "RESTRICTION",
)
MOST_FIELDS = 4


def applied_settings(findings: Findings) -> Iterator[tuple[str, str]]:
    """Give the label and the value of each."""
    changed, idle = findings.settings.changed(), set(_idle(findings))
    for name, value in findings.settings.items():
        if name not in idle and (name in changed or name in ALWAYS):
            yield tr(OPTIONS[name].label), _shown(name, value)


def _idle(findings: Findings) -> Iterator[str]:
    """Name those that do not apply, and those that found nothing to act on in this run."""
    settings, result = findings.settings, findings.result
    peopled, codes = findings.knows_sizes or populated(settings), {n.code for n in result.notices}
    yield from (name for name in settings if not applies(name, settings, peopled))
    yield from (each.name for each in (*PUBLISHING, *DIALOG_ONLY) if each.name != "SELECTED_ONLY")
    yield from ("THREADS", "LABEL_FIELD")
    listed, areas = settings["COUNT_BY"] != "none", findings.scanned
    by_share = not findings.counts_cases or "MAX_SHARE" in settings.changed()
    largest = settings["MAX_SHARE"] * areas if by_share else areas - 1
    by_areas = min(largest, settings["MAX_AREAS"] or areas)
    longest, times = settings["MAX_DURATION"], len(findings.time_names)
    needs = {
        "WEIGHTING": findings.about_cases or result.weighted,
        "MAX_SHARE": by_share,
        "MAX_AREAS": settings["MAX_AREAS"] < largest,
        "MAX_REPORTED_AREAS": settings["MAX_REPORTED_AREAS"] < by_areas,
        "MAX_DURATION": longest != times // 2,
        "WINDOWS": result.thinned,
        "BLOCKS": result.blocks,
        "RATE_PER": findings.per is not None and not findings.is_share,
        "DENOMINATOR": settings["DIVIDE_BY_POPULATION"],
        "STANDARD": findings.standard,
        "MISSING": result.bridged or result.excluded,
        "SUPPRESSED_BELOW": "suppressed" in codes,
        "CLASSES": "classes" in codes,
        **dict.fromkeys(("AGGREGATE", "BLANKS"), not listed),
        **dict.fromkeys(("OUTLINE", "CHECK_SMOOTHNESS"), result.clusters),
    }
    yield from (name for name, acted in needs.items() if not acted)


def _written(value: Any) -> str:
    return figure(value, ".10g") if isinstance(value, float) else str(value)


def _shown(name: str, value: Any) -> str:
    option = OPTIONS[name]
    if option.kind == "choice":
        return tr(option.choices[value])
    if option.kind == "flag":
        return tr("Yes") if value else tr("No")
    if option.zero and not value:
        return tr(option.zero)
    if option.kind == "fields" and len(value) > MOST_FIELDS:
        return tr("{first} … {last} ({n} fields)", first=value[0], last=value[-1], n=len(value))
    if option.kind == "layer":
        # A report is passed on, and a path tells of its author's computer.
        return re.sub(r"^([A-Za-z]:)?[/\\][^|]*[/\\]", "", value)
    return listing(value) if isinstance(value, tuple) else _written(value)

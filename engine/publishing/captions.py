"""What each chart shows, in words. Qt or the browser draws these, so they may be in any script."""

from __future__ import annotations

from ..data.result import Cluster
from ..support.text import mark, tr
from . import figures, patterns
from .findings import Findings


def chart_caption(
    findings: Findings, index: int | None, variable: int = 0, chart: str = "main_chart"
) -> str:
    """Say what the function of `charts.plots` so named shows."""
    cluster = findings.cluster_at(index)
    name, what = findings.measure(variable), patterns.quantity(findings, variable)[0]
    if chart == "curves_chart":
        unit = findings.unit(variable)
        if findings.per is not None and findings.counts_cases:
            name = tr("the crude rate of {name}", name=name)
        elif not findings.are_cases:
            name = what
        text = tr("{what} in each area.", what=f"{name} ({unit})" if unit else name)
    elif chart == "cases_chart" or (chart == "main_chart" and shows_cases(findings, cluster)):
        text = tr("Observed and expected {name} in the cluster.", name=name)
    else:
        text = tr(
            mark("{what} in the cluster, divided by that {elsewhere}.")
            if patterns.contrast_of(cluster.differences[variable]).is_ratio
            else mark("{what} in the cluster, less that {elsewhere}."),
            what=what,
            elsewhere=patterns.elsewhere(findings),
        )
    own = findings.variable_names[variable]
    # A field's name, such as pm10, keeps its letters.
    return text if text.startswith(own) and not own.isalpha() else figures.capital(text)


def shows_cases(findings: Findings, cluster: Cluster) -> bool:
    """Whether observed and expected cases tell a cluster's story better than their ratio."""
    timed = bool(cluster.span) or len(findings.time_names) == 1
    return findings.has_counts and timed


def chance_caption(findings: Findings) -> str:
    """Explain the chart of the random maps."""
    settings = findings.settings
    parts = [
        tr(findings.wording.caption, n=f"{settings['PERMUTATIONS']:,}"),
        tr("Beyond the dotted line, chance is an unlikely explanation."),
    ]
    if settings["SECONDARY"] == "sequential":
        parts.append(tr("Only the first scan's maps are shown; later clusters had their own."))
    return " ".join(parts)

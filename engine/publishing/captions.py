"""What each chart shows, in words. Qt or the browser draws these, so they may be in any script."""

from __future__ import annotations

from ..data.result import Cluster
from ..support.text import figure, mark, tr
from . import figures, patterns
from .findings import Findings


def chart_caption(
    findings: Findings, index: int | None, variable: int = 0, chart: str = "main_chart"
) -> str:
    """Say what the function of `charts.plots` so named shows."""
    cluster = findings.cluster_at(index)
    name, what = findings.measure(variable), patterns.quantity(findings, variable)[0]
    chart = main_chart_name(findings, cluster, variable) if chart == "main_chart" else chart
    if chart == "year_chart":
        text = tr("{what} in an average year, in the cluster and elsewhere.", what=what)
    elif chart == "categories_chart":
        text = tr("The share of each category in the cluster, and what it is compared with.")
    elif chart == "share_chart":
        text = tr("The share of {name} in the cluster, and what it is compared with.", name=name)
    elif chart == "waves_chart":
        text = tr("{what} in the cluster and elsewhere.", what=what)
    elif chart == "pair_chart":
        text = tr("How the two variables rise and fall in the cluster, against the other areas.")
    elif chart == "curves_chart":
        unit = findings.unit(variable)
        if findings.per is not None and findings.counts_cases and not findings.is_share:
            name = tr("the crude rate of {name}", name=name)
        elif not findings.are_cases:
            name = what
        text = tr("{what} in each area.", what=f"{name} ({unit})" if unit else name)
    elif chart == "cases_chart":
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


def main_chart_name(findings: Findings, cluster: Cluster, variable: int) -> str:
    """Name the chart that best shows how a variable differs."""
    amount = cluster.differences[variable].amount
    if amount and amount.middles:
        return "year_chart"
    if amount and amount.other is not None:
        return "pair_chart"
    if findings.is_share and not (amount and amount.term == "erratic"):
        return "categories_chart" if findings.has_categories else "share_chart"
    if amount and amount.term in ("timing", "swing"):
        return "cases_chart" if findings.has_counts else "waves_chart"
    if amount and amount.term == "erratic":
        return "curves_chart"
    timed = bool(cluster.span) or len(findings.time_names) == 1
    return "cases_chart" if findings.has_counts and timed else "contrast_chart"


def chance_caption(findings: Findings) -> str:
    """Explain the chart of the random maps."""
    settings = findings.settings
    parts = [
        tr(findings.wording.caption, n=figure(len(findings.result.null_distribution))),
        tr("Beyond the dotted line, chance is an unlikely explanation."),
    ]
    if settings["SECONDARY"] == "sequential" and settings.applies("SECONDARY"):
        parts.append(tr("Only the first scan's maps are shown; later clusters had their own."))
    return " ".join(parts)

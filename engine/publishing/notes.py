"""The small print of a result: the notes to its figures, and the credit."""

from __future__ import annotations

from ..support.text import mark, plural, tr
from . import amounts, figures, sentences
from .disclosure import hiding_note, may_hold_small_counts
from .findings import Findings

# By whether the map's own past takes the place of random maps.
_P_VALUES = (
    mark(
        "A p-value is the share of random maps with a cluster at least as strong. The smaller it "
        "is, the less likely chance."
    ),
    mark(
        "A p-value says how often the map's usual ups and downs would give a cluster at least as "
        "strong. The smaller it is, the less likely chance."
    ),
)


def cautions(findings: Findings) -> list[str]:
    """Give the notes without which the table would mislead."""
    result, settings, notes = findings.result, findings.settings, [_basis(findings)]
    if result.clusters:
        notes.insert(0, tr(_P_VALUES[bool(findings.wording.bars)]))
    if any(map(amounts.amount_of, result.clusters)):
        notes.append(
            tr(
                "The figures in brackets are 95% limits. They are too narrow, because a cluster is "
                "found by searching for the extreme."
            )
        )
    elif findings.has_counts and result.clusters:
        notes.append(
            tr(
                "The 95% limits are too narrow, because a cluster is found by searching for the "
                "extreme."
            )
        )
    if result.clusters and any(notice.code == "overdispersed" for notice in result.notices):
        notes.append(
            tr(
                "The counts on this map vary more than chance alone would make them, so some "
                "places would stand out anyway. Judge them by their ratios more than by their "
                "p-values."
            )
        )
    if findings.has_counts and settings["SECONDARY"] == "sequential" and len(result.clusters) > 1:
        notes.append(
            tr("Later clusters' expected cases come from the map without the earlier ones.")
        )
    if any(cluster.window and cluster.window != cluster.members for cluster in result.clusters):
        notes.append(
            tr(
                "Outlines were redrawn after the test around the areas that differ most, so their "
                "figures overstate the difference."
            )
        )
    if result.clusters and not findings.has_counts:
        notes.append(
            tr("The figures are averages of areas, each weighted by its population.")
            if result.weighted
            else tr("The figures are averages of areas, each of which counts once.")
        )
    if findings.per is not None and not findings.has_counts:
        notes.append(tr("This result holds no counts, so small ones could not be hidden."))
    if may_hold_small_counts(findings):
        notes.append(tr("If the values are rates, small counts behind them are not hidden."))
    tabled = result.clusters * (len(result.clusters) > 1)
    if any(cluster.recurrence is not None for cluster in tabled):
        notes.append(tr("“By chance” is how often chance alone would give such a signal."))
    if any(cluster.smooth_p_value is not None for cluster in result.clusters):
        notes.append(
            tr(
                "A “distinct” cluster is more than the usual likeness of neighbours would give; "
                "any other is a real difference within a regional pattern."
            )
        )
    return list(filter(None, [*notes, hiding_note(findings)]))


def _basis(findings: Findings) -> str:
    """Say where the expected cases come from."""
    if findings.wording.expected_note:
        return findings.wording.expected_note
    if findings.is_steady:
        return tr("The cases were expected to be spread evenly over time.")
    if findings.given_expected:
        return tr("Expected cases are those given with the data, scaled to the map's total.")
    if findings.is_share or not findings.has_counts:
        return ""
    if findings.compares_within_times and len(findings.time_names) > 1:
        return tr(
            "Expected cases follow the whole map's rates at the same time, so a rise everywhere is "
            "no excess."
        )
    return tr("Expected cases follow the whole map's overall rates.")


def effects(findings: Findings) -> list[str]:
    """Say what each covariate was found to do."""
    lines = []
    for effect in findings.result.effects:
        if effect.is_ratio:
            estimate, low, high = figures.ratios(effect.estimate, effect.limits)
            text = mark(
                "One unit more of {covariate} goes with {estimate} times the rate of {measure} "
                "(95% limits {low} to {high})."
            )
        else:
            low, high, estimate = figures.alike(*effect.limits, effect.estimate)
            estimate = figures.with_unit(estimate, findings.unit(effect.variable))
            text = mark(
                "One unit more of {covariate} goes with a change of {estimate} in {measure} (95% "
                "limits {low} to {high})."
            )
        names = {"covariate": effect.covariate, "measure": findings.measure(effect.variable)}
        lines.append(tr(text, estimate=estimate, low=low, high=high, **names))
    return lines


def smoothness_advice(findings: Findings) -> str:
    """Say what to publish, once the clusters have been checked against a smooth map."""
    verdicts = [sentences.is_distinct(findings, cluster) for cluster in findings.result.clusters]
    distinct = [str(rank) for rank, verdict in enumerate(verdicts, 1) if verdict]
    if all(verdict is None for verdict in verdicts):
        return ""
    if not distinct:
        return tr(
            "No cluster stands out from a smooth map, on which neighbours are simply alike. The "
            "differences are real: publish them as a regional pattern, not as distinct clusters."
        )
    text = plural(
        len(distinct),
        "Cluster {ranks} also stands out from a smooth map, on which neighbours are simply alike: "
        "publish it as a distinct cluster.",
        "Clusters {ranks} also stand out from a smooth map, on which neighbours are simply alike: "
        "publish them as distinct clusters.",
        ranks=figures.joined(distinct, 30),
    )
    if False not in verdicts:
        return text
    rest = (
        tr("Publish the other significant ones as real differences within a regional pattern.")
        if None in verdicts
        else tr("Publish the rest as real differences within a regional pattern.")
    )
    return f"{text} {rest}"


def source_line(findings: Findings) -> str:
    """Credit the data and the analysis."""
    return credit(findings.source, findings.plugin_version)


def credit(source: str, version: str) -> str:
    """Name any source of the data, and the version that analysed them."""
    made = tr("Analysis: SigFSS for QGIS {version}.", version=version)
    if not source:
        return made
    return f"{tr('Source: {source}.', source=source.rstrip('.'))} {made}"

"""What is said once of a whole result: the director's paragraph, and the notes to its figures."""

from __future__ import annotations

import math

from ..data.result import Cluster
from ..support.text import mark, number, plural, tr
from . import amounts, figures, patterns, sentences, shares
from .disclosure import hiding_note
from .findings import Findings
from .large_excess import large_excesses
from .warnings import foremost_warnings

_GROUPS = {
    "higher": mark("The level is higher than elsewhere {places}."),
    "lower": mark("The level is lower than elsewhere {places}."),
    "more_cases": mark("There were more {cases} than expected {places}."),
    "fewer_cases": mark("There were fewer {cases} than expected {places}."),
    "higher_share": mark("The share of {cases} was higher than expected {places}."),
    "lower_share": mark("The share of {cases} was lower than expected {places}."),
    "higher_grades": mark("The grades were higher than expected {places}."),
    "lower_grades": mark("The grades were lower than expected {places}."),
    "other_mix": mark("The mix of categories was unusual {places}."),
    "ever_higher": mark("The level is higher, and the gap is widening, {places}."),
    "ever_lower": mark("The level is lower, and the gap is widening, {places}."),
    "above_typical": mark("Rates are above the typical area's, with no clear excess, {places}."),
    "below_typical": mark("Rates are below the typical area's, with no clear shortfall, {places}."),
    "rising": mark("The trend is upward relative to the rest {places}."),
    "falling": mark("The trend is downward relative to the rest {places}."),
    "excess": mark("There was an excess for a time {places}."),
    "dip": mark("There was a dip for a time {places}."),
    "shortfall": mark("The level was lower than elsewhere for a time {places}."),
    "earlier": mark("The peak came earlier {places}."),
    "later": mark("The peak came later {places}."),
    "more_variable": mark("The figures vary more over time {places}."),
    "less_variable": mark("The figures vary less over time {places}."),
    "larger_swings": mark("The waves are larger {places}."),
    "smaller_swings": mark("The waves are smaller {places}."),
    "season earlier": mark("The season comes earlier {places}."),
    "season later": mark("The season comes later {places}."),
    "season larger_swings": mark("The season is stronger {places}."),
    "season smaller_swings": mark("The season is weaker {places}."),
    "episode excess": mark("There was an excess for a time {places}."),
    "own excess": mark("The level lay above the place's usual for a time {places}."),
    "own shortfall": mark("The level lay below the place's usual for a time {places}."),
    "episode shortfall": mark("There was a shortfall for a time {places}."),
    "leads": mark("One variable runs ahead of another {places}."),
    "together": mark("Two variables move together more closely {places}."),
    "apart": mark("Two variables move together less closely {places}."),
    "unclear": mark("The course differs, with no simple pattern, {places}."),
    "mixed": mark("Some measures are higher and others lower {places}."),
}
MOST_NAMED = 8
# Where places can differ in several ways, only so many of the ways are told.
MOST_WAYS = 6
# More clusters than this are referred to briefly.
FEW_CLUSTERS = 4


def summary(findings: Findings) -> str:
    """Say in one paragraph what was asked and what was found. The figures are the table's."""
    clusters = findings.result.clusters
    asked = tr(
        mark("This analysis adds up {measures} over the whole map, and compares periods {during}.")
        if not findings.is_spatial
        else mark("This analysis compares {measures} in {n} areas.")
        if findings.is_undated
        else mark("This analysis compares {measures} in {n} areas {during}."),
        measures=figures.joined(findings.subjects),
        n=f"{findings.scanned:,}",
        during=figures.during(findings, (0, len(findings.time_names) - 1)),
    )
    if findings.site_names:
        asked += " " + tr(
            "It looks only around {sites}.", sites=figures.joined(findings.site_names)
        )
    if not clusters:
        more = (*large_excesses(findings), *foremost_warnings(findings))
        return " ".join([asked, sentences.no_cluster(findings), *more])
    if not findings.is_spatial:
        return " ".join([asked, sentences.sentence(findings, clusters[0])])
    clear = {
        n: each
        for n, each in enumerate(clusters, 1)
        if each.p_value <= findings.settings.chance_level
    }
    found = plural(
        len(clear),
        "It finds one place that differs by more than chance would explain.",
        "It finds {n} places that differ by more than chance would explain.",
    )
    if findings.overlap:
        text = mark(
            "It finds {n} differences that chance would not explain; a place can have several."
        )
        found = tr(text, n=len(clear))
    if len(clear) < len(clusters):
        text = mark("The places with a p-value over {p} are listed, but may well be chance.")
        found = f"{found if clear else ''} {tr(text, p=findings.settings.chance_level)}".strip()
    groups: dict[str, dict[int, Cluster]] = {}
    for rank, cluster in clear.items():
        key = patterns.pattern(cluster)
        if findings.is_share:
            key = {"higher": "higher_share", "lower": "lower_share"}.get(key, key)
        elif findings.has_counts:
            key = {"higher": "more_cases", "lower": "fewer_cases"}.get(key, key)
        if side := patterns.lasting_side(cluster.differences[patterns.leading_variable(cluster)]):
            key = key if key == "mixed" else f"ever_{side}"
        if (amount := amounts.amount_of(cluster)) and amount.middles:
            key = f"season {key}"
        if amount and amount.term == "episode":
            outright = patterns.is_outright(cluster.differences[patterns.leading_variable(cluster)])
            key = f"episode {key}" if outright else f"own {key}"
        groups.setdefault(key, {})[rank] = cluster
    if findings.overlap:
        groups = dict(list(groups.items())[:MOST_WAYS])
    # The more kinds there are, the fewer places of each a reader can take in.
    most = max(2 - findings.overlap, MOST_NAMED // max(1, len(groups)))
    cases = findings.measure() if len(findings.variable_names) == 1 else tr("cases")
    told = [
        tr(_GROUPS[key], cases=cases, places=_some(findings, each, most))
        for key, each in sorted(groups.items(), key=lambda group: group[0] == "unclear")
    ]
    if lasting := [str(n) for n, c in clear.items() if sentences.outlasts_its_span(findings, c)]:
        told.append(
            plural(
                len(lasting),
                "Cluster {ranks} differs outside its period too.",
                "Clusters {ranks} differ outside their periods too.",
                ranks=figures.joined(lasting, MOST_NAMED),
            )
        )
    if untold := len(clear) - sum(map(len, groups.values())):
        told.append(
            plural(
                untold, "One more finding is listed below.", "{n} more findings are listed below."
            )
        )
    told += [*large_excesses(findings), *foremost_warnings(findings)]
    if any(notice.code == "raw_counts" for notice in findings.result.notices):
        told.append(
            tr("The values look like counts, so a place may stand out just for its population.")
        )
    if findings.per is not None and not findings.adjusted_for:
        text = mark("Age is not allowed for, so a place may stand out just for who lives there.")
        told.append(tr(text))
    return " ".join([asked, found, *told, tr("A cluster shows where to look, not the cause.")])


def _some(findings: Findings, clusters: dict[int, Cluster], most: int) -> str:
    named = list(clusters.items())[: most + (len(clusters) == most + 1)]
    few = {len(_areas(cluster)) <= sentences.FEW_AREAS for _, cluster in named}
    text = mark("in {places}") if few == {True} else mark("around {places}")
    places = [_mention(findings, *pair) for pair in named]
    if len(named) < len(clusters):
        places.append(tr("in {n} more places", n=len(clusters) - len(named)))
    return tr(
        mark("in or around {places}") if len(few) > 1 else text, places=figures.joined(places, 9)
    )


def _areas(cluster: Cluster) -> tuple[int, ...]:
    """Give the areas that a cluster's leading finding is about."""
    return (cluster.differences[patterns.leading_variable(cluster)].carriers or cluster).members


def _mention(findings: Findings, rank: int, cluster: Cluster) -> str:
    variable, areas = patterns.leading_variable(cluster), _areas(cluster)
    by_name = len(areas) <= sentences.FEW_AREAS
    where = sentences.named(findings, areas) if by_name else sentences.landmark(findings, cluster)
    tally = patterns.as_told(cluster.differences[variable]).tally
    if sentences.when(findings, cluster):
        period = patterns.marked_periods(findings, cluster, variable)[0]
        where = f"{where} {figures.during(findings, period)}"
    few = len(findings.result.clusters) <= FEW_CLUSTERS
    notes = [tr("cluster {rank}", rank=rank) if few else tr("no. {rank}", rank=rank)]
    if not by_name and areas != cluster.members:
        notes.append(tr("{n} of its {all} areas", n=len(areas), all=len(cluster.members)))
    if cluster.site is not None and findings.site_names:
        notes.append(tr("near “{site}”", site=findings.site_names[cluster.site]))
    if findings.has_categories:
        notes.append(tr("more “{name}”", name=findings.measure(variable)))
    elif len(cluster.differences) > 1 and patterns.pattern(cluster) != "mixed":
        notes.append(patterns.leading_measures(findings, cluster))
    elif tally and findings.is_share and patterns.pattern(cluster) in patterns.LEVELS:
        notes += shares.briefly(findings, cluster, tally)
    elif tally and patterns.pattern(cluster) in patterns.LEVELS:
        notes += _excess(tally.ratio)
    elif cluster.term == "timing":
        notes += filter(None, [amounts.how_much(findings, cluster, variable, limits=False)])
    return f"{where} ({', '.join(notes)})"


def _excess(ratio: float) -> list[str]:
    if math.isnan(ratio):
        return []
    if ratio >= 2:
        return [tr("{n} times as many", n=number(ratio, 2))]
    text = mark("{share} more") if ratio > 1 else mark("{share} fewer")
    return [tr(text, share=figures.percent(ratio - 1))]


def cautions(findings: Findings) -> list[str]:
    """Give the notes without which the table would mislead."""
    result, settings, notes = findings.result, findings.settings, [_basis(findings)]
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
                "places would stand out anyway: judge them by their ratios more than by their "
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
    if any(cluster.recurrence is not None for cluster in result.clusters):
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
    """Say what the expected cases, or the values, allow for."""
    names = figures.joined(findings.adjusted_for, 8)
    if findings.wording.expected_note:
        return findings.wording.expected_note
    if findings.is_steady:
        return tr("The cases were expected to be spread evenly over time.")
    if findings.given_expected:
        return tr("Expected cases are those given with the data, scaled to the map's total.")
    crude = tr("The rates are crude.")
    if findings.is_share:
        crude = tr("The shares are crude.")
        return tr("Expected shares are adjusted for {names}.", names=names) if names else crude
    if findings.has_counts:
        timed = findings.compares_within_times and len(findings.time_names) > 1
        basis = (
            tr("the whole map's rates at the same time, so a rise everywhere is no excess")
            if timed
            else tr("the whole map's overall rates")
        )
        adjusted = tr("They are adjusted for {names}.", names=names) if names else crude
        return f"{tr('Expected cases follow {basis}.', basis=basis)} {adjusted}"
    if findings.per is not None and not names:
        return crude
    if findings.result.weighted and not names:
        return tr("The values are compared as given: the scan itself did not allow for age.")
    return names and tr("The scan allowed for {names}.", names=names)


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

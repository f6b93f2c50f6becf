"""What a director reads first: the finding as a headline, and a few short paragraphs."""

from __future__ import annotations

import re
from datetime import date

from ..data.result import Cluster
from ..support.text import figure, mark, plural, tr
from . import amounts, figures, naming, patterns, sentences
from .findings import Findings
from .large_excess import large_excesses
from .warnings import foremost_warnings

_FINDINGS = {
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
    "rising": mark("The trend is upward against the rest {places}."),
    "falling": mark("The trend is downward against the rest {places}."),
    "excess": mark("There was an excess {places}."),
    "dip": mark("There was a dip {places}."),
    "shortfall": mark("The level was lower than elsewhere {places}."),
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
    "episode excess": mark("There was an excess {places}."),
    "own excess": mark("The level lay above the place's usual {places}."),
    "own shortfall": mark("The level lay below the place's usual {places}."),
    "episode shortfall": mark("There was a shortfall {places}."),
    "leads": mark("One variable runs ahead of another {places}."),
    "together": mark("Two variables move together more closely {places}."),
    "apart": mark("Two variables move together less closely {places}."),
    "unclear": mark("The course differs, with no simple pattern, {places}."),
    "mixed": mark("Some measures are higher and others lower {places}."),
}
MOST_NAMED = 8


def significant(findings: Findings) -> dict[int, Cluster]:
    """Give, by their ranks, the clusters that are not listed as mere chance."""
    ranked = enumerate(findings.result.clusters, 1)
    return {n: each for n, each in ranked if each.p_value <= findings.settings.chance_level}


def finding(findings: Findings) -> str:
    """State the first finding as a headline, or that there is none."""
    subjects, ranked = findings.subjects, significant(findings)
    if not ranked:
        text = (
            tr("Nothing stands out among {n} areas", n=figure(findings.scanned))
            if findings.is_spatial
            else tr("No period stands out")
        )
        return _about(figures.joined(subjects, 2), sentences.none_reported(findings) or text)
    cluster = next(iter(ranked.values()))
    variable, kind = patterns.leading_variable(cluster), _kind(findings, cluster)
    areas = naming.subject_areas(findings, cluster, cluster.differences[variable].carriers)
    where = [tr("in {places}", places=areas)] * findings.is_spatial
    if sentences.when(findings, cluster) and not sentences.outlasts_its_span(findings, cluster):
        period = patterns.marked_periods(findings, cluster, variable)[0]
        where.append(figures.during(findings, period))
    measure = findings.measure(variable)
    if kind in ("mixed", "leads", "together", "apart") or findings.has_categories:
        measure = figures.joined(subjects, 2)
    text = tr(_FINDINGS[kind], cases=measure, places=" ".join(where)).rstrip(". ")
    return text if "{cases}" in _FINDINGS[kind] else _about(measure, text)


def _about(measure: str, text: str) -> str:
    """Put what was measured before a text, unless only “cases” is known of it."""
    if measure in (tr("cases"), tr("the value")):
        return text
    is_word = re.fullmatch(r"[^\W\d_]+", re.sub("['’-]", "", measure.partition(" ")[0]))
    name = figures.capital(measure) if is_word else measure
    return tr("{measure}: {note}", measure=name, note=text[:1].lower() + text[1:])


def _kind(findings: Findings, cluster: Cluster) -> str:
    """Give a cluster's key in _FINDINGS."""
    key, difference = patterns.pattern(cluster), patterns.leading_difference(cluster)
    if findings.is_share:
        key = {"higher": "higher_share", "lower": "lower_share"}.get(key, key)
    elif findings.has_counts:
        key = {"higher": "more_cases", "lower": "fewer_cases"}.get(key, key)
    if key != "mixed" and (side := patterns.lasting_side(difference)):
        key = f"ever_{side}"
    if (amount := amounts.amount_of(cluster)) and amount.middles:
        key = f"season {key}"
    if amount and amount.term == "episode":
        key = f"episode {key}" if patterns.is_outright(difference) else f"own {key}"
    return key


def dateline(findings: Findings) -> str:
    """Give the title, and the day of the analysis."""
    if not findings.finished:
        return findings.title
    return dated(findings.title, date.fromisoformat(findings.finished[:10]))


def dated(title: str, day: date) -> str:
    """Put the day of an analysis after its title."""
    return f"{title}  ·  {tr('Analysed on {day}', day=day)}"


def paragraphs(findings: Findings) -> list[str]:
    """Tell the first finding in full, what else was found, and what was not allowed for."""
    clusters, lead = findings.result.clusters, sentences.no_cluster(findings)
    if clusters:
        lead = sentences.sentence(findings, clusters[0])
    if len(clusters) > 1:
        lead = sentences.numbered_sentence(findings, 0)
    others = [*_asked(findings), *_found(findings)]
    others += [*large_excesses(findings), *foremost_warnings(findings)]
    limits = [not_adjusted(findings)]
    if any(notice.code == "raw_counts" for notice in findings.result.notices):
        text = mark(
            "The values look like counts, so a place may stand out just for its population."
        )
        limits.append(tr(text))
    if clusters and findings.is_spatial:
        limits.append(tr("A finding shows where to look, not the cause."))
    return [lead, " ".join(others), " ".join(limits)]


def summary(findings: Findings) -> str:
    """Give the headline and the paragraphs as one text."""
    return " ".join([f"{finding(findings)}.", *paragraphs(findings)])


def _asked(findings: Findings) -> list[str]:
    asked = tr(
        mark("This analysis adds up {measures} over the whole map, and compares periods {during}.")
        if not findings.is_spatial
        else mark("This analysis compares {measures} in {n} areas.")
        if findings.is_undated
        else mark("This analysis compares {measures} in {n} areas {during}."),
        measures=figures.joined(findings.subjects),
        n=figure(findings.scanned),
        during=figures.during(findings, (0, len(findings.time_names) - 1)),
    )
    sites = figures.joined(findings.site_names)
    return [asked, *[tr("It looks only around {sites}.", sites=sites)] * bool(sites)]


def _found(findings: Findings) -> list[str]:
    clear, told = significant(findings), []
    if len(clear) > 1 and findings.overlap:
        text = mark(
            "It makes {n} findings that chance would not explain; a place can have several."
        )
        told.append(tr(text, n=len(clear)))
    elif len(clear) > 1:
        text = mark("It finds {n} places that differ by more than chance would explain.")
        told.append(tr(text, n=len(clear)))
    if clear and findings.is_spatial and (most := findings.settings["MAX_REPORTED_AREAS"]):
        told.append(tr("Clusters of more than {n} areas are not reported.", n=most))
    elif len(clear) == 1 and findings.is_spatial:
        told.append(tr("No other place stands out."))
    if len(clear) < len(findings.result.clusters):
        text = mark("The places with a p-value over {p} are listed, but may well be chance.")
        told.append(tr(text, p=findings.settings.chance_level))
    lasting = [str(n) for n, c in clear.items() if sentences.outlasts_its_span(findings, c)]
    if lasting and lasting != ["1"]:
        told.append(
            plural(
                len(lasting),
                "Cluster {ranks} differs outside its period too.",
                "Clusters {ranks} differ outside their periods too.",
                ranks=figures.joined(lasting, MOST_NAMED),
            )
        )
    return told


def not_adjusted(findings: Findings) -> str:
    """Say what was allowed for and what was not, age above all."""
    names = figures.joined(findings.adjustments, 8)
    if findings.given_expected and not findings.is_steady and not findings.wording.expected_note:
        given = tr("Age is allowed for only if the expected cases that came with the data do so.")
        return f"{given} {tr('Adjusted for {fields}.', fields=names)}" if names else given
    if findings.adjusts_for_age:
        return tr("Adjusted for {names}, but for nothing else.", names=names)
    opening = (
        tr("Adjusted for {names}, but not for age or anything else.", names=names)
        if names
        else tr("Not adjusted for age or anything else.")
    )
    if findings.wording.expected_note:
        why = mark(
            "Each area is compared with its own past, which allows for what does not change."
        )
    elif not findings.is_spatial:
        why = mark("A period may stand out just because the population has aged.")
    elif findings.about_cases:
        why = mark("A place may stand out just because its people are older or younger.")
    else:
        why = mark("The values are compared as they were given.")
    return f"{opening} {tr(why)}"

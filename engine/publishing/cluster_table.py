"""The tables of a result: the director's, the analyst's, and those for the clipboard and CSV."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..data.result import Cluster, Difference, Tally
from ..support.text import defused, figure, number, probability, tr
from . import amounts, figures, naming, patterns, sentences, shares
from .disclosure import published
from .findings import Findings
from .warnings import every_warning


class Entry(NamedTuple):
    """A cell: exact for files, and as people read it."""

    value: str | float
    text: str

    @property
    def is_number(self) -> bool:
        """Whether it is aligned as a number."""
        return not isinstance(self.value, str)


Table = tuple[list[str], list[list[Entry]]]
Cells = Iterator[tuple[str, Entry]]


def cluster_table(findings: Findings) -> Table:
    """Give the headings, and a row with every figure for each cluster."""
    return _table(findings, _overview, _variables, _test)


def director_table(findings: Findings) -> Table:
    """Give the few columns that say where, how and how much."""
    return _table(findings, _brief)


def window_table(findings: Findings) -> Table:
    """Give the window and the statistic behind each cluster."""
    return _table(findings, _test)


def centre(findings: Findings, cluster: Cluster) -> str:
    """Name what a cluster's radius is measured from: an area, or the site of a focused test."""
    if cluster.site is None:
        return findings.area_names[cluster.centre]
    return findings.site_names[cluster.site]


def radius(findings: Findings, cluster: Cluster) -> float:
    """Give a cluster's radius in kilometres, or in the layer's units if those are unknown."""
    return cluster.radius / (1000 if findings.metric else 1)


def _table(findings: Findings, *parts: Callable[[Findings, Cluster], Cells]) -> Table:
    """Number the clusters' rows, and leave out the columns that are empty in all."""
    clusters = findings.result.clusters
    rows = [
        [
            (tr("Cluster"), number_entry(rank)),
            *(cell for part in parts for cell in part(findings, each)),
        ]
        for rank, each in enumerate(clusters or (findings.result.most_likely_cluster,), 1)
    ]
    used = [n for n in range(len(rows[0])) if any(row[n][1].text for row in rows)]
    return [rows[0][n][0] for n in used], [[row[n][1] for n in used] for row in rows if clusters]


def text_entry(text: str) -> Entry:
    """Make a cell of words."""
    return Entry(text, text)


def number_entry(value: float | None, write: Callable[[float], str] = figure) -> Entry:
    """Make the cell of a figure, which may be unknown or hidden."""
    return text_entry("") if value is None else Entry(value, figures.shown(value, write))


def _observed(findings: Findings, tally: Tally) -> Entry:
    # A share may be hidden for its few others, and a category for another's sake.
    if math.isnan(tally.observed) and not findings.is_share:
        return Entry(tally.observed, f"<{findings.hidden_below}")
    return number_entry(tally.observed, figures.observed)


def _brief(findings: Findings, cluster: Cluster) -> Cells:
    variable = patterns.leading_variable(cluster)
    difference = cluster.differences[variable]
    heading = tr("Largest places") if findings.knows_sizes else tr("In or around")
    yield heading, text_entry(naming.landmark(findings, cluster))
    yield tr("Areas"), number_entry(len(cluster.members))
    yield tr("Mainly in"), _mainly(findings, difference)
    several, measure = len(cluster.differences) > 1, findings.measure(variable)
    yield (
        tr("Category") if findings.has_categories else tr("Measure"),
        text_entry(measure * several),
    )
    if several and findings.counts_cases and not findings.has_categories:
        others = patterns.variables_with_pattern(cluster)[1:]
        yield tr("Also in"), text_entry(figures.joined([findings.measure(each) for each in others]))
    yield tr("Site"), text_entry("" if cluster.site is None else findings.site_names[cluster.site])
    # A scan of cases that looks one way finds one pattern.
    if not findings.counts_cases or findings.settings["DIRECTION"] == "both":
        yield tr("Pattern"), text_entry(_pattern(findings, difference))
    if cluster.span and cluster.recurrence is not None:
        yield tr("Since"), text_entry(findings.start_of(cluster.span[0]))
    else:
        yield tr("When"), text_entry(sentences.when(findings, cluster))
    if findings.result.terms:
        yield from _amount(findings, cluster, variable)
    elif findings.is_share and difference.tally:
        yield from _share(findings, difference.tally)
    elif tally := difference.tally:
        yield tr("Observed"), _observed(findings, tally)
        yield tr("Expected"), number_entry(tally.expected, figures.expected)
        text = figures.with_limits(*figures.ratios(tally.ratio, tally.ratio_limits))
        yield tr("Ratio (95% limits)"), number_entry(tally.ratio, lambda _: text)
    else:
        unit = findings.unit(variable) if len(cluster.differences) == 1 else ""
        inside, outside = _levels(difference)
        yield tr("Inside ({unit})", unit=unit) if unit else tr("Inside"), inside
        yield figures.capital(patterns.elsewhere(findings)), outside
    yield tr("p-value"), number_entry(cluster.p_value, probability)
    yield tr("By chance"), text_entry(sentences.recurrence(findings, cluster))
    distinct = sentences.is_distinct(findings, cluster)
    yield (
        tr("Distinct"),
        text_entry("" if distinct is None else tr("yes") if distinct else tr("no")),
    )


def _share(findings: Findings, tally: Tally) -> Cells:
    usual = shares.expected_share(tally)
    own, expected = shares.percentages(tally.rate_inside or 0.0, usual)
    yield tr("Observed"), _observed(findings, tally)
    yield tr("Out of"), number_entry(tally.total, figures.observed)
    yield tr("Share"), Entry(tally.rate_inside or 0.0, own)
    yield tr("Expected share"), Entry(usual, expected)


def _amount(findings: Findings, cluster: Cluster, variable: int) -> Cells:
    """Give a finding's size; for a level, after its cases."""
    tally = (
        patterns.as_told(cluster.differences[variable]).tally if cluster.term == "level" else None
    )
    yield tr("Observed"), _observed(findings, tally) if tally else text_entry("")
    yield tr("Expected"), number_entry(tally.expected if tally else None, figures.expected)
    yield tr("How much (95% limits)"), text_entry(amounts.how_much(findings, cluster, variable))


def _mainly(findings: Findings, difference: Difference) -> Entry:
    """Name the areas that a pattern is about, unless it is true of the cluster."""
    rows = difference.carriers.members if difference.carriers else ()
    if len(rows) <= naming.FEW_AREAS:
        return text_entry(naming.named(findings, rows))
    return text_entry(tr("{n} of its areas", n=figure(len(rows))))


def _pattern(findings: Findings, difference: Difference) -> str:
    """Name a pattern; beside totals, which cannot show one in time, give its size too."""
    difference = patterns.as_told(difference)
    found, contrast = patterns.pattern_of(difference), patterns.contrast_of(difference)
    label = patterns.label(difference)
    if not findings.has_counts or difference.amount or np.isnan(contrast.inside).any():
        return label
    if found in patterns.TRENDS:
        early, late = (patterns.relative(contrast, index) for index in (0, 1))
        return tr("{pattern}: from {early} to {late}", pattern=label, early=early, late=late)
    return f"{label}: {patterns.relative(contrast, 0)}" if found in patterns.EPISODES else label


def _levels(difference: Difference) -> tuple[Entry, Entry]:
    """Give the figures that show a pattern, in the cluster and in the comparison."""
    found, contrast = patterns.pattern_of(difference), patterns.contrast_of(difference)
    inside, outside = contrast.inside[0], contrast.outside[-1]
    if found == "unclear":
        # Its two means would be alike, and say nothing.
        return text_entry("–"), text_entry("–")
    if found not in patterns.TRENDS or math.isnan(inside):
        texts = figures.alike(inside, outside)
        if found.endswith("_variable") and not math.isnan(inside):
            texts = [f"±{text}" for text in texts]
        return Entry(inside, texts[0]), Entry(outside, texts[1])
    late, after, early, before = figures.alike(
        contrast.inside[1], outside, inside, contrast.outside[0]
    )
    return Entry(contrast.inside[1], f"{early} → {late}"), Entry(outside, f"{before} → {after}")


def _overview(findings: Findings, cluster: Cluster) -> Cells:
    yield tr("Pattern"), text_entry(patterns.pattern_label(cluster))
    yield (
        tr("How much"),
        text_entry(amounts.how_much(findings, cluster, patterns.leading_variable(cluster))),
    )
    yield tr("Areas"), number_entry(len(cluster.members))
    yield tr("p-value"), number_entry(cluster.p_value, probability)
    start, end = findings.ends(cluster.span) if cluster.span else ("", "")
    yield tr("Start"), text_entry(start)
    yield tr("End"), text_entry(end)
    yield tr("By chance"), text_entry(sentences.recurrence(findings, cluster))


def _variables(findings: Findings, cluster: Cluster) -> Cells:
    for variable, difference in enumerate(cluster.differences):
        name, contrast = findings.measure(variable), patterns.contrast_of(difference)
        cells = list(_counts(findings, difference.tally)) if difference.tally else []
        if not findings.has_counts:
            means = contrast.mean_inside, contrast.mean_outside
            inside, outside = map(Entry, means, figures.alike(*means))
            yield tr("{name} inside", name=name), inside
            yield (
                tr("{name} {elsewhere}", name=name, elsewhere=patterns.elsewhere(findings)),
                outside,
            )
        cells.append((tr("Mainly in"), _mainly(findings, difference)))
        if len(cluster.differences) > 1:
            cells.append((tr("Pattern"), text_entry(patterns.label(difference))))
        periods = [] if cluster.span else patterns.marked_periods(findings, cluster, variable)
        cells.append(
            (tr("When"), text_entry("; ".join(figures.times(findings, p) for p in periods)))
        )
        for heading, entry in cells:
            yield f"{heading} ({name})" if len(cluster.differences) > 1 else heading, entry
    people = cluster.tally.population if cluster.tally and not findings.is_share else None
    yield tr("Population"), number_entry(people, lambda x: figure(x, ",.0f"))


def _counts(findings: Findings, tally: Tally) -> Cells:
    yield tr("Observed"), _observed(findings, tally)
    yield tr("Out of"), number_entry(tally.total, figures.observed)
    yield tr("Expected"), number_entry(tally.expected, figures.expected)
    headings = tr("Ratio"), tr("Ratio, lower 95% limit"), tr("Ratio, upper 95% limit")
    texts = figures.ratios(tally.ratio, tally.ratio_limits)
    for heading, value, text in zip(headings, (tally.ratio, *tally.ratio_limits), texts):
        yield heading, Entry(value, tr(figures.HIDDEN) if math.isnan(value) else text)
    yield tr("Relative risk"), number_entry(tally.relative_risk, lambda x: figures.ratios(x, ())[0])
    low, high = tally.standardised_limits or (None, None)
    unit = findings.unit()
    inside, outside = tr("Crude rate inside ({unit})", unit=unit), tr("Crude rate outside")
    if findings.is_share:
        inside, outside = tr("Share inside (%)"), tr("Share outside (%)")
    for heading, rate in {
        inside: tally.rate_inside,
        outside: tally.rate_outside,
        tr("Standardised rate ({standard})", standard=findings.standard): tally.standardised_rate,
        tr("Standardised rate, lower 95% limit"): low,
        tr("Standardised rate, upper 95% limit"): high,
    }.items():
        yield heading, number_entry(rate, number)


def _test(findings: Findings, cluster: Cluster) -> Cells:
    if findings.is_spatial:
        yield tr("Centre"), text_entry(centre(findings, cluster))
        heading = tr("Radius (km)") if findings.metric else tr("Radius")
        yield heading, number_entry(radius(findings, cluster), number)
    if findings.settings.applies("ELONGATION_PENALTY"):
        yield tr("Elongation"), number_entry(cluster.elongation, lambda x: figure(x, "g"))
        yield tr("Angle"), number_entry(cluster.angle, "{:.0f}°".format)
    refined = findings.result.certainty.size > 0
    yield tr("Areas tested"), number_entry(len(cluster.window) if refined else None)
    yield tr("Statistic"), number_entry(cluster.statistic, number)
    yield tr("K"), number_entry(cluster.components)
    yield tr("Gumbel p-value"), number_entry(cluster.gumbel_p_value, probability)
    yield tr("Smooth map p-value"), number_entry(cluster.smooth_p_value, probability)


def delimited(findings: Findings, delimiter: str = ",") -> str:
    """Write the table with each cluster's members and any warnings, and without small counts."""
    findings = published(findings)
    headings, rows = cluster_table(findings)
    names = findings.area_names
    for row, cluster in zip(rows, findings.result.clusters):
        row.append(text_entry(" | ".join(sorted(names[member] for member in cluster.members))))
    return written(findings, [*headings, tr("Members")], rows, delimiter)


def written(
    findings: Findings, headings: Sequence[str], rows: Sequence[Sequence[Entry]], delimiter: str
) -> str:
    """Write exact values, so that a spreadsheet runs none of them. Warnings end the first row."""
    if rows and (warnings := " ".join(every_warning(findings))):
        headings = [*headings, tr("Warnings")]
        rows = [[*row, text_entry("" if n else warnings)] for n, row in enumerate(rows)]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(_inert(text_entry(heading)) for heading in headings)
    writer.writerows(map(_inert, row) for row in rows)
    return text.getvalue()


def _inert(entry: Entry) -> str | float:
    value = entry.value
    if not isinstance(value, str):
        return entry.text if math.isnan(value) else value
    return defused(value)

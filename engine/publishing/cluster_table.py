"""The tables of a result: the director's, the analyst's, and those for the clipboard and CSV."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..data.result import Cluster, Difference, Tally
from ..support.text import defused, number, probability, tr
from . import amounts, figures, patterns, sentences, shares
from .disclosure import hidden_areas, published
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
        [(tr("Cluster"), _figure(rank)), *(cell for part in parts for cell in part(findings, each))]
        for rank, each in enumerate(clusters or (findings.result.most_likely_cluster,), 1)
    ]
    used = [n for n in range(len(rows[0])) if any(row[n][1].text for row in rows)]
    return [rows[0][n][0] for n in used], [[row[n][1] for n in used] for row in rows if clusters]


def _words(text: str) -> Entry:
    return Entry(text, text)


def _figure(value: float | None, write: Callable[[float], str] = "{:,}".format) -> Entry:
    return _words("") if value is None else Entry(value, figures.shown(value, write))


def _observed(findings: Findings, tally: Tally) -> Entry:
    # A share may be hidden for its few others, and a category for another's sake.
    if math.isnan(tally.observed) and not findings.is_share:
        return Entry(tally.observed, f"<{findings.hidden_below}")
    return _figure(tally.observed, figures.observed)


def _brief(findings: Findings, cluster: Cluster) -> Cells:
    variable = patterns.leading_variable(cluster)
    difference = cluster.differences[variable]
    yield tr("In or around"), _words(sentences.landmark(findings, cluster))
    yield tr("Areas"), _figure(len(cluster.members))
    yield tr("Mainly in"), _mainly(findings, difference)
    several, measure = len(cluster.differences) > 1, findings.measure(variable)
    yield tr("Category") if findings.has_categories else tr("Measure"), _words(measure * several)
    if several and findings.counts_cases and not findings.has_categories:
        others = patterns.variables_with_pattern(cluster)[1:]
        yield tr("Also in"), _words(figures.joined([findings.measure(each) for each in others]))
    yield tr("Site"), _words("" if cluster.site is None else findings.site_names[cluster.site])
    # A scan of cases that looks one way finds one pattern.
    if not findings.counts_cases or findings.settings["DIRECTION"] == "both":
        yield tr("Pattern"), _words(_pattern(findings, difference))
    if cluster.span and cluster.recurrence is not None:
        yield tr("Since"), _words(findings.ends(cluster.span)[0])
    else:
        yield tr("When"), _words(sentences.when(findings, cluster))
    if findings.result.terms:
        yield from _amount(findings, cluster, variable)
    elif findings.is_share and difference.tally:
        yield from _share(findings, difference.tally)
    elif tally := difference.tally:
        yield tr("Observed"), _observed(findings, tally)
        yield tr("Expected"), _figure(tally.expected, figures.expected)
        text = figures.with_limits(*figures.ratios(tally.ratio, tally.ratio_limits))
        yield tr("Ratio (95% limits)"), _figure(tally.ratio, lambda _: text)
    else:
        unit = findings.unit(variable) if len(cluster.differences) == 1 else ""
        inside, outside = _levels(difference)
        yield tr("Inside ({unit})", unit=unit) if unit else tr("Inside"), inside
        yield figures.capital(patterns.elsewhere(findings)), outside
    yield tr("p-value"), _figure(cluster.p_value, probability)
    yield tr("By chance"), _words(sentences.recurrence(findings, cluster))
    distinct = sentences.is_distinct(findings, cluster)
    yield tr("Distinct"), _words("" if distinct is None else tr("yes") if distinct else tr("no"))


def _share(findings: Findings, tally: Tally) -> Cells:
    usual = shares.expected_share(tally)
    own, expected = shares.percentages(tally.rate_inside or 0.0, usual)
    yield tr("Observed"), _observed(findings, tally)
    yield tr("Out of"), _figure(tally.total, figures.observed)
    yield tr("Share"), Entry(tally.rate_inside or 0.0, own)
    yield tr("Expected share"), Entry(usual, expected)


def _amount(findings: Findings, cluster: Cluster, variable: int) -> Cells:
    """Give a finding's size; for a level, after its cases."""
    tally = (
        patterns.as_told(cluster.differences[variable]).tally if cluster.term == "level" else None
    )
    yield tr("Observed"), _observed(findings, tally) if tally else _words("")
    yield tr("Expected"), _figure(tally.expected if tally else None, figures.expected)
    yield tr("How much (95% limits)"), _words(amounts.how_much(findings, cluster, variable))


def _mainly(findings: Findings, difference: Difference) -> Entry:
    """Name the areas that a pattern is about, unless it is true of the cluster."""
    rows = difference.carriers.members if difference.carriers else ()
    if len(rows) <= sentences.FEW_AREAS:
        return _words(sentences.named(findings, rows))
    return _words(tr("{n} of its areas", n=f"{len(rows):,}"))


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
        return _words("–"), _words("–")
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
    yield tr("Pattern"), _words(patterns.pattern_label(cluster))
    yield (
        tr("How much"),
        _words(amounts.how_much(findings, cluster, patterns.leading_variable(cluster))),
    )
    yield tr("Areas"), _figure(len(cluster.members))
    yield tr("p-value"), _figure(cluster.p_value, probability)
    start, end = findings.ends(cluster.span) if cluster.span else ("", "")
    yield tr("Start"), _words(start)
    yield tr("End"), _words(end)
    yield tr("By chance"), _words(sentences.recurrence(findings, cluster))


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
            cells.append((tr("Pattern"), _words(patterns.label(difference))))
        periods = [] if cluster.span else patterns.marked_periods(findings, cluster, variable)
        cells.append((tr("When"), _words("; ".join(figures.times(findings, p) for p in periods))))
        for heading, entry in cells:
            yield f"{heading} ({name})" if len(cluster.differences) > 1 else heading, entry
    people = cluster.tally.population if cluster.tally and not findings.is_share else None
    yield tr("Population"), _figure(people, "{:,.0f}".format)


def _counts(findings: Findings, tally: Tally) -> Cells:
    yield tr("Observed"), _observed(findings, tally)
    yield tr("Out of"), _figure(tally.total, figures.observed)
    yield tr("Expected"), _figure(tally.expected, figures.expected)
    headings = tr("Ratio"), tr("Ratio, lower 95% limit"), tr("Ratio, upper 95% limit")
    texts = figures.ratios(tally.ratio, tally.ratio_limits)
    for heading, value, text in zip(headings, (tally.ratio, *tally.ratio_limits), texts):
        yield heading, Entry(value, tr(figures.HIDDEN) if math.isnan(value) else text)
    yield tr("Relative risk"), _figure(tally.relative_risk, lambda x: figures.ratios(x, ())[0])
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
        yield heading, _figure(rate, number)


def _test(findings: Findings, cluster: Cluster) -> Cells:
    if findings.is_spatial:
        yield tr("Centre"), _words(centre(findings, cluster))
        heading = tr("Radius (km)") if findings.metric else tr("Radius")
        yield heading, _figure(radius(findings, cluster), number)
    if findings.settings.applies("ELONGATION_PENALTY"):
        yield tr("Elongation"), _figure(cluster.elongation, "{:g}".format)
        yield tr("Angle"), _figure(cluster.angle, "{:.0f}°".format)
    refined = findings.result.certainty.size > 0
    yield tr("Areas tested"), _figure(len(cluster.window) if refined else None)
    yield tr("Statistic"), _figure(cluster.statistic, number)
    yield tr("K"), _figure(cluster.components)
    yield tr("Gumbel p-value"), _figure(cluster.gumbel_p_value, probability)
    yield tr("Smooth map p-value"), _figure(cluster.smooth_p_value, probability)


def delimited(findings: Findings, delimiter: str = ",") -> str:
    """Write the table with each cluster's members and any warnings, and without small counts."""
    findings = published(findings)
    headings, rows = cluster_table(findings)
    names = findings.area_names
    for row, cluster in zip(rows, findings.result.clusters):
        row.append(_words(" | ".join(sorted(names[member] for member in cluster.members))))
    return _written(findings, [*headings, tr("Members")], rows, delimiter)


def areas_delimited(findings: Findings, index: int | None = None, delimiter: str = ",") -> str:
    """Write a row for each area of one cluster, or of all, without small counts."""
    hidden = hidden_areas(findings)
    rows = [
        [(tr("Cluster"), _figure(rank)), *_area(findings, cluster, area, hidden[area])]
        for rank, cluster in enumerate(findings.result.clusters, 1)
        if index in (None, rank - 1)
        for area in cluster.members
    ]
    headings = [heading for heading, _ in rows[0]] if rows else [tr("Cluster"), tr("Area")]
    return _written(findings, headings, [[entry for _, entry in row] for row in rows], delimiter)


def _area(findings: Findings, cluster: Cluster, area: int, hidden: bool) -> Cells:
    result = findings.result
    first, last = cluster.span or (0, len(result.times) - 1)
    yield tr("Area"), _words(findings.area_names[area])
    if result.certainty.size:
        yield tr("Certainty"), _figure(float(result.certainty[area]))
    for variable, name in enumerate(findings.measures):
        cells = area, slice(first, last + 1), variable
        if not findings.has_counts:
            mean = math.nan if hidden else float(result.curves[cells].mean())
            yield tr("Mean of {name}", name=name), _figure(mean)
            continue
        cases = math.nan if hidden else float(np.nansum(result.observed[cells]))
        expected = float(np.nansum(result.expected[cells]))
        yield tr("Observed {name}", name=name), _figure(cases)
        yield tr("Expected {name}", name=name), _figure(expected)
        yield tr("Ratio for {name}", name=name), _figure(cases / expected if expected else None)


def _written(
    findings: Findings, headings: Sequence[str], rows: Sequence[Sequence[Entry]], delimiter: str
) -> str:
    """Write exact values, so that a spreadsheet runs none of them. Warnings end the first row."""
    if rows and (warnings := " ".join(every_warning(findings))):
        headings = [*headings, tr("Warnings")]
        rows = [[*row, _words("" if n else warnings)] for n, row in enumerate(rows)]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(_inert(_words(heading)) for heading in headings)
    writer.writerows(map(_inert, row) for row in rows)
    return text.getvalue()


def _inert(entry: Entry) -> str | float:
    value = entry.value
    if not isinstance(value, str):
        return entry.text if math.isnan(value) else value
    return defused(value)

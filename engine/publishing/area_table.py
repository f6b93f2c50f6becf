"""The areas of each cluster, with their own figures and without small counts."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..data.result import Cluster
from ..support.arrays import Array
from ..support.text import mark, number, plural, tr
from . import figures, patterns
from .cluster_table import Cells, Table, number_entry, text_entry, written
from .disclosure import hidden_areas
from .findings import Findings


class Own(NamedTuple):
    """An area's cases, those expected, and its rate or mean. None is unknown, and NaN hidden."""

    observed: float | None
    expected: float | None
    level: float | None


def _own(findings: Findings, cluster: Cluster, area: int, variable: int, hidden: bool) -> Own:
    result, shown = findings.result, math.nan if hidden else 1.0
    first, last = cluster.span or (0, len(result.times) - 1)
    cells = area, slice(first, last + 1), variable
    if not findings.has_counts:
        return Own(None, None, shown * float(result.curves[cells].mean()))
    cases, rate = result.observed[cells], None
    if findings.is_share or (findings.per and findings.people.size):
        people = result.totals[cells] if findings.is_share else findings.people[cells[:2]]
        total = np.nansum(people[~np.isnan(cases)])
        rate = shown * float((findings.per or 100) * np.nansum(cases) / total) if total else None
    return Own(shown * float(np.nansum(cases)), float(np.nansum(result.expected[cells])), rate)


class AreaList(NamedTuple):
    """A cluster's areas from the largest down: what the figures are, and their table."""

    lead: str
    table: Table

    def as_text(self, most: int) -> str:
        """Give the first areas in a paragraph, each with its last figure."""
        rows = self.table[1]
        listed = (
            f"{row[0].text} ({row[-1].text})" if row[-1].text else row[0].text for row in rows
        )
        text = f"{self.lead} {'; '.join(list(listed)[:most])}."
        if len(rows) <= most:
            return text
        one, many = mark("The report lists 1 more."), mark("The report lists {n} more.")
        return f"{text} {plural(len(rows) - most, one, many)}"


def area_lists(findings: Findings) -> list[AreaList]:
    """Give one for each cluster, from findings that are not yet `published`."""
    hidden = hidden_areas(findings)
    return [_area_list(findings, cluster, hidden) for cluster in findings.result.clusters]


def _area_list(findings: Findings, cluster: Cluster, hidden: Array) -> AreaList:
    variable, areas = patterns.leading_variable(cluster), findings.by_size(cluster.members)
    own = [_own(findings, cluster, area, variable, hidden[area]) for area in areas]
    name, unit = findings.measure(variable), findings.unit(variable)
    columns = {tr("Area"): [text_entry(findings.area_names[area]) for area in areas]}
    if findings.has_counts:
        columns[tr("Expected")] = [number_entry(x.expected, figures.expected) for x in own]
        columns[tr("Observed")] = [number_entry(x.observed, figures.observed) for x in own]
    what = tr("their {cases}", cases=name)
    if any(each.level is not None for each in own):
        heading, what = tr("Average"), tr("their average of {name}", name=name)
        if findings.is_share:
            heading, what = tr("Share"), tr("their share of {name}", name=name)
        elif findings.has_counts:
            heading, what = tr("Rate"), tr("their crude rate of {name}", name=name)
        columns[heading] = [number_entry(each.level, number) for each in own]
        what = f"{what} ({unit})" if unit else what
    period = cluster.span or (0, len(findings.time_names) - 1)
    what = what if findings.is_undated else f"{what}, {figures.times(findings, period)}"
    lead = tr("Its areas, with {figures}:", figures=what)
    return AreaList(lead, (list(columns), list(map(list, zip(*columns.values())))))


def hiding_of_areas(findings: Findings) -> str:
    """Explain the figures that those lists lack, if any."""
    members = [row for each in findings.result.clusters for row in each.members]
    if not hidden_areas(findings)[members].any():
        return ""
    return tr(
        "Counts under {n} are hidden, with the figures that would give them away.",
        n=findings.settings["HIDE_BELOW"],
    )


def areas_delimited(findings: Findings, index: int | None = None, delimiter: str = ",") -> str:
    """Write a row for each area of one cluster, or of all."""
    hidden = hidden_areas(findings)
    rows = [
        [(tr("Cluster"), number_entry(rank)), *_area(findings, cluster, area, hidden[area])]
        for rank, cluster in enumerate(findings.result.clusters, 1)
        if index in (None, rank - 1)
        for area in cluster.members
    ]
    headings = [heading for heading, _ in rows[0]] if rows else [tr("Cluster"), tr("Area")]
    return written(findings, headings, [[entry for _, entry in row] for row in rows], delimiter)


def _area(findings: Findings, cluster: Cluster, area: int, hidden: bool) -> Cells:
    yield tr("Area"), text_entry(findings.area_names[area])
    if findings.result.certainty.size:
        yield tr("Certainty"), number_entry(float(findings.result.certainty[area]))
    for variable, name in enumerate(findings.measures):
        cases, expected, level = _own(findings, cluster, area, variable, hidden)
        if cases is None:
            yield tr("Mean of {name}", name=name), number_entry(level)
            continue
        yield tr("Observed {name}", name=name), number_entry(cases)
        yield tr("Expected {name}", name=name), number_entry(expected)
        yield (
            tr("Ratio for {name}", name=name),
            number_entry(cases / expected if expected else None),
        )
        if findings.per and findings.people.size:
            yield f"{figures.capital(name)} ({findings.unit(variable)})", number_entry(level)

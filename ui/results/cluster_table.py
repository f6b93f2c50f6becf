"""The table of clusters: for the screen, the report, the clipboard and CSV."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable
from typing import NamedTuple

from ...engine.model.result import Cluster
from ...engine.support.text import number, probability, tr
from .findings import Findings
from .sentences import KINDS, means, period

# A spreadsheet runs a cell that starts with one of these.
FORMULA_STARTS = ("=", "+", "-", "@")


class Entry(NamedTuple):
    """A cell: exact for files, and as people read it."""

    value: str | float
    text: str

    @property
    def is_number(self) -> bool:
        """Whether it is aligned as a number."""
        return not isinstance(self.value, str)


def cluster_table(findings: Findings) -> tuple[list[str], list[list[Entry]]]:
    """Give the headings, and a row for each cluster."""
    result = findings.result
    rows = [_row(findings, rank, cluster) for rank, cluster in enumerate(result.clusters, 1)]
    headings = [heading for heading, _ in _row(findings, 0, result.most_likely_cluster)]
    return headings, [[entry for _, entry in row] for row in rows]


def radius(findings: Findings, cluster: Cluster) -> float:
    """Give a cluster's radius in kilometres, or in the layer's units if those are unknown."""
    return cluster.radius / (1000 if findings.metric else 1)


def _row(findings: Findings, rank: int, cluster: Cluster) -> list[tuple[str, Entry]]:
    def words(text: str) -> Entry:
        return Entry(text, text)

    def figure(value: float | None, write: Callable[[float], str] = "{:,}".format) -> Entry:
        return words("") if value is None else Entry(value, write(value))

    settings = findings.settings
    row = [
        (tr("Cluster"), figure(rank)),
        (tr("Type"), words(tr(KINDS[cluster.kind]))),
        (tr("Areas"), figure(len(cluster.members))),
        (tr("p-value"), figure(cluster.p_value, probability)),
    ]
    if settings["GUMBEL"]:
        row.append((tr("Gumbel p-value"), figure(cluster.gumbel_p_value, probability)))
    row += [
        (tr("Centre"), words(findings.area_names[cluster.centre])),
        (
            tr("Radius (km)") if findings.metric else tr("Radius"),
            figure(radius(findings, cluster), number),
        ),
        (tr("Statistic"), figure(cluster.statistic, number)),
    ]
    if settings["METHOD"] == "omnibus" or cluster.components is not None:
        row.append((tr("K"), figure(cluster.components)))
    if settings["WINDOW_SHAPE"] == "ellipse":
        row.append((tr("Elongation"), figure(cluster.elongation, "{:g}".format)))
        row.append((tr("Angle"), figure(cluster.angle, "{:.0f}°".format)))
    for name, difference in zip(findings.variable_names, cluster.differences):
        texts = means(difference)
        row += [
            (tr("{name} inside", name=name), Entry(difference.mean_inside, texts["inside"])),
            (tr("{name} outside", name=name), Entry(difference.mean_outside, texts["outside"])),
            (tr("{name} differs most", name=name), words(period(findings, difference))),
        ]
    return row


def delimited(findings: Findings, delimiter: str = ",") -> str:
    """Write the table, with each cluster's members, so that a spreadsheet runs none of it."""
    headings, rows = cluster_table(findings)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(map(_inert, [*headings, tr("Members")]))
    names = findings.area_names
    for row, cluster in zip(rows, findings.result.clusters):
        members = " | ".join(sorted(names[member] for member in cluster.members))
        writer.writerow(map(_inert, [*(entry.value for entry in row), members]))
    return text.getvalue()


def _inert(value: str | float) -> str | float:
    risky = isinstance(value, str) and value.lstrip().startswith(FORMULA_STARTS)
    return f"'{value}" if risky else value

"""The director's page, the same in the report and in the PDF."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..catalog.on_screen import without_parameters
from ..support.restating import restated
from ..support.text import mark, plural
from . import notes, summary
from .blocks import Block, Grid, Text, Warnings, small_print
from .cluster_table import director_table
from .findings import Findings
from .palette import shades
from .warnings import further_warnings

# The table's further rows come after the first page.
MOST_ROWS = 6


class FirstPage(NamedTuple):
    """What stands above the map and below it, and the rest of a long table."""

    above: list[Block]
    below: list[Block]
    overleaf: list[Block]


def first_page(findings: Findings, remarks: Sequence[str] = ()) -> FirstPage:
    """Write it, of findings that are `published`. `remarks` has a sentence for each cluster."""
    lead, *others = map(without_parameters, summary.paragraphs(findings))
    above: list[Block] = [
        Text(summary.dateline(findings), "dateline"),
        Text(summary.finding(findings), "headline"),
        Text(" ".join([lead, *map(restated, remarks[:1])]).rstrip(), "lead"),
        *map(Text, others),
    ]
    below, overleaf, clusters = list[Block](), list[Block](), findings.result.clusters
    if len(clusters) > 1:
        table = Grid.of(director_table(findings), shades(clusters))
        below.append(table.part(slice(MOST_ROWS)))
        if (left := len(clusters) - MOST_ROWS) > 0:
            more = (
                mark("1 more finding follows this page."),
                mark("{n} more findings follow this page."),
            )
            below.append(Text(plural(left, *more), "note"))
            overleaf.append(table.part(slice(MOST_ROWS, None)))
    below.append(Warnings(list(map(without_parameters, further_warnings(findings)))))
    below.append(small_print(notes.cautions(findings)))
    return FirstPage(above, below, overleaf)

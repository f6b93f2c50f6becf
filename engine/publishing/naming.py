"""What a cluster is called, and which places a map names."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..data.result import Carriers, Cluster
from ..support.arrays import Array
from ..support.text import figure, tr
from . import figures
from .findings import Findings

# A cluster of no more areas is named by them all.
FEW_AREAS = 2
# A map names the places of so many clusters, and so many other places.
MOST_CLUSTERS, MOST_OTHERS = 10, 6
# The others keep this share of the map's width from each name before them.
APART = 0.16


def naming_rows(findings: Findings, cluster: Cluster) -> list[int]:
    """Give its largest areas, with one of each piece; without sizes, each piece's middle."""
    if len(cluster.members) <= FEW_AREAS:
        return list(cluster.members)
    pieces = findings.pieces(cluster)
    if not findings.knows_sizes:
        return [_middle(findings, cluster, rows) for rows in pieces]
    largest = findings.by_size(cluster.members)
    own = {findings.by_size(rows.tolist())[0] for rows in pieces} | {largest[0]}
    return [row for row in largest if row in own] if len(own) > 1 else largest[:FEW_AREAS]


def _middle(findings: Findings, cluster: Cluster, rows: Array) -> int:
    if cluster.centre in rows:
        return cluster.centre
    points = findings.anchors[rows]
    return int(rows[np.hypot(*(points - points.mean(axis=0)).T).argmin()])


def landmark(findings: Findings, cluster: Cluster) -> str:
    """Name a cluster by a few of its areas."""
    if not findings.is_spatial:
        return tr("the whole map")
    return named(findings, naming_rows(findings, cluster))


def named(findings: Findings, rows: Sequence[int]) -> str:
    """List some areas."""
    return figures.joined([findings.area_names[row] for row in rows])


def place(findings: Findings, cluster: Cluster) -> str:
    """Say where a cluster is. Its largest places may lie at its edge, so it is not around them."""
    count, name = len(cluster.members), landmark(findings, cluster)
    if not findings.is_spatial or count == len(naming_rows(findings, cluster)):
        return name
    if findings.knows_sizes:
        names = dict.fromkeys(findings.area_names[row] for row in naming_rows(findings, cluster))
        return tr("{n} areas including {places}", n=figure(count), places=figures.joined([*names]))
    return around(count, name)


def around(count: int, name: str) -> str:
    """Name many areas by one of them."""
    return tr("{n} areas around {place}", n=figure(count), place=name)


def subject_areas(findings: Findings, cluster: Cluster, few: Carriers | None) -> str:
    """Name the areas that a finding is about."""
    if few is None:
        return place(findings, cluster)
    if len(few.members) <= FEW_AREAS:
        return named(findings, few.members)
    return tr("{n} of the {place}", n=figure(len(few.members)), place=place(findings, cluster))


def places_on_the_map(findings: Findings) -> list[int]:
    """Give the areas that name the map's clusters, then large ones that lie apart from these."""
    if findings.area_names is findings.labels[""]:
        return []
    rows: list[int] = []
    for cluster in list(findings.drawn.values())[:MOST_CLUSTERS] * findings.is_spatial:
        few = (each.carriers.members for each in cluster.differences if each.carriers)
        rows += next((each for each in few if len(each) <= FEW_AREAS), ())
        rows += naming_rows(findings, cluster)
    others = findings.by_size(set(range(len(findings.anchors))) - set(findings.result.excluded))
    if not findings.knows_sizes:
        others.sort(key=lambda row: len(findings.area_names[row]))
    return spread_out(findings.anchors, rows, others)


def spread_out(points: Array, needed: Sequence[int], others: Sequence[int]) -> list[int]:
    """Give the needed rows, and then the first few others that lie apart."""
    rows, order = list(dict.fromkeys(needed)), np.array(others, dtype=int)
    free, reach = np.ones(len(points), dtype=bool), APART * math.hypot(*np.ptp(points, axis=0))
    for row in rows:
        free &= np.hypot(*(points - points[row]).T) > reach / 2
    for _ in range(MOST_OTHERS):
        if free[order].any():
            rows.append(int(order[free[order]][0]))
            free &= np.hypot(*(points - points[rows[-1]]).T) > reach
    return rows

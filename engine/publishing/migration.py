"""Bring a result that release 1.0.0 stored up to today's form, without changing what it found."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..clusters.contrasts import Comparison
from ..data.result import Cluster
from ..support.text import number
from .findings import Findings


def from_version_1(findings: Findings) -> Findings:
    """Say that it was unweighted, and describe its clusters from its curves."""
    settings, result = findings.settings.but(WEIGHTING="equal"), findings.result
    people = settings["POPULATION"] or settings["TABLE_POPULATION"]
    if people and settings["DIVIDE_BY_POPULATION"]:
        per = float(settings["RATE_PER"])
        names = tuple(_undivided(name, per) for name in findings.variable_names)
        findings = replace(findings, per=per, field_names=names)
    best, *clusters = (
        _described(findings, cluster) for cluster in (result.most_likely_cluster, *result.clusters)
    )
    result = replace(result, most_likely_cluster=best, clusters=tuple(clusters))
    return replace(findings, settings=settings, result=result)


def _described(findings: Findings, cluster: Cluster) -> Cluster:
    """Compare a cluster with all other areas, as the figures that 1.0.0 gave of it did."""
    result = findings.result
    rows = np.delete(np.arange(len(result.curves)), list(result.excluded))
    members = np.searchsorted(rows, cluster.members)
    comparison, differences = Comparison(result.curves[rows], result.times, [members]), []
    for variable, difference in enumerate(cluster.differences):
        contrast, few = comparison.contrast(members, variable, difference.kind)
        few = few and replace(few, members=tuple(rows[list(few.members)].tolist()))
        differences.append(replace(difference, contrast=contrast, carriers=few))
    return replace(cluster, window=cluster.members, differences=tuple(differences))


def _undivided(name: str, per: float) -> str:
    """Give the name of the cases behind a rate. Version 1 kept only this English text."""
    return name.removeprefix("rate of ").removesuffix(f" per {number(per, 1)}")

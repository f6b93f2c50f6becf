"""The fields that a scan adds to each area."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..data.result import Cluster
    from ..support.arrays import Array
    from .findings import Findings

# No name is longer than a shapefile allows.
ALWAYS: dict[str, type] = {"sf_cluster": int, "sf_pvalue": float, "sf_stat": float, "sf_type": str}
COUNTS: dict[str, type] = {"sf_obs": float, "sf_exp": float, "sf_ratio": float}
# Each area's own estimates. The first is a ratio where counts were weighted, or else the second.
ESTIMATES: dict[str, type] = dict.fromkeys(("sf_risk", "sf_gap", "sf_trend", "sf_shift"), float)
RESULT_FIELDS: dict[str, type] = {
    **ALWAYS,
    "sf_pattern": str,
    **COUNTS,
    "sf_certain": float,
    "sf_window": int,
    "sf_start": str,
    "sf_end": str,
    "sf_recur": float,
    "sf_smooth": float,
    "sf_term": str,
    "sf_all": str,
    **ESTIMATES,
}
NONE, NO_DATA = "none", "no data"
SHAPEFILE_NAME = slice(10)
# A GeoPackage has a column of this name already.
GEOMETRY_COLUMN = "geom"


def fields_of(findings: Findings) -> dict[str, type]:
    """Give those of the result fields that these findings fill, in the order of `result_rows`.

    They follow from the data and the settings, so they are the same on a day without a cluster.
    """
    result, settings = findings.result, findings.settings
    counted = bool(result.observed.size)
    refined = settings.refines
    terms, in_ratios = settings.model.names_terms, counted and result.weighted
    applies = {
        **dict.fromkeys(("sf_term", "sf_all", "sf_trend", "sf_shift"), terms),
        "sf_risk": terms and in_ratios,
        "sf_gap": terms and not in_ratios,
        "sf_pattern": terms or counted or refined or settings["SECONDARY"] == "best_set",
        **dict.fromkeys(COUNTS, counted),
        **dict.fromkeys(("sf_certain", "sf_window"), refined),
        **dict.fromkeys(("sf_start", "sf_end"), result.most_likely_cluster.span is not None),
        "sf_recur": settings.scanned_period == "latest",
        "sf_smooth": settings["CHECK_SMOOTHNESS"],
    }
    return {name: kind for name, kind in RESULT_FIELDS.items() if applies.get(name, True)}


def cluster_values(findings: Findings, rank: int, cluster: Cluster) -> dict[str, Any]:
    """Give the values that all the areas of a cluster share."""
    from .patterns import pattern

    values = {
        "sf_cluster": rank,
        "sf_pvalue": cluster.p_value,
        "sf_stat": cluster.statistic,
        "sf_type": cluster.kind,
        "sf_pattern": pattern(cluster),
        "sf_recur": cluster.recurrence,
        "sf_smooth": cluster.smooth_p_value,
        "sf_term": cluster.term or None,
    }
    if cluster.span is not None:
        ends = findings.dates(cluster) or [findings.time_names[time] for time in cluster.span]
        values["sf_start"], values["sf_end"] = map(str, ends)
    return values


def own_counts(findings: Findings, span: tuple[int, int] | None) -> Array:
    """Give each area's observed and expected cases and their ratio, over a span or all times."""
    import numpy as np

    times = slice(None) if span is None else slice(span[0], span[1] + 1)
    cases = np.array([findings.result.observed[:, times, 0], findings.result.expected[:, times, 0]])
    known = np.isfinite(cases).all(axis=0)
    observed, expected = np.where(known.any(axis=1), np.where(known, cases, 0).sum(axis=2), np.nan)
    return np.column_stack(
        [observed, expected, observed / np.where(expected > 0, expected, np.nan)]
    )


def estimates(findings: Findings) -> Array:
    """Give each area's level, trend and shift in the first variable; the shift in days or steps."""
    return findings.result.estimates[:, :, 0] * (1, 1, findings.shift_unit)


def result_rows(findings: Findings, of_feature: Array) -> list[list[Any]]:
    """Give the values of `fields_of` for each feature, from its area or -1."""
    result, names = findings.result, fields_of(findings)
    areas: list[dict[str, Any]] = [{"sf_type": NONE} for _ in findings.anchors]
    for area, certainty in zip(areas, result.certainty.tolist()):
        area["sf_certain"] = certainty
    for rank, cluster in enumerate(result.clusters, 1):
        shared = cluster_values(findings, rank, cluster)
        for area in (areas[member] for member in cluster.members):
            listed = ",".join(filter(None, [area.get("sf_all"), str(rank)]))
            area.update({} if "sf_all" in area else shared, sf_all=listed)
        for member in cluster.window:
            areas[member].setdefault("sf_window", rank)
    if result.estimates.size:
        for area, (level, trend, shift) in zip(areas, estimates(findings).tolist()):
            area.update(sf_risk=level, sf_gap=level, sf_trend=trend, sf_shift=shift)
    if result.observed.size:
        counts = own_counts(findings, None)
        # The areas of a space-time cluster count over its period, and so add up to its figures.
        for cluster in result.clusters:
            if cluster.span is not None:
                members = list(cluster.members)
                counts[members] = own_counts(findings, cluster.span)[members]
        for area, own in zip(areas, counts.tolist()):
            area.update(zip(COUNTS, own))
    rows = [row_of(area, names) for area in areas]
    lacking = dict.fromkeys((-1, *result.excluded), row_of({"sf_type": NO_DATA}, names))
    return [lacking.get(area) or rows[area] for area in of_feature.tolist()]


def row_of(values: Mapping[str, Any], names: Iterable[str]) -> list[Any]:
    """Put values in the order of their fields. What is absent or not finite is NULL."""
    return [
        (float(value) if math.isfinite(value) else None) if isinstance(value, float) else value
        for value in map(values.get, names)
    ]


def kept_names(
    own: Sequence[str], added: Collection[str], column: Callable[[int], Sequence[object]]
) -> list[str]:
    """Name a layer's own fields in a copy with others added. One in the way becomes old_…."""
    # No figure of an earlier result may pass for one of this result.
    reserved = {*added, *(RESULT_FIELDS if RESULT_FIELDS.keys() & added else ())}
    taken, seen, names = {name.casefold() for name in (*own, *reserved)}, {GEOMETRY_COLUMN}, []
    for index, given in enumerate(own):
        name, plain = given, given.casefold()
        # A GeoPackage takes "fid" for its primary key, and drops the rows that repeat it.
        no_key = plain == "fid" and not _is_key(column(index))
        if no_key or plain in seen or plain[SHAPEFILE_NAME] in reserved:
            while name.casefold() in taken:
                name = f"old_{name}"
            taken.add(name.casefold())
        seen.add(plain)
        names.append(name)
    return names


def _is_key(values: Sequence[object]) -> bool:
    return len(set(values)) == len(values) and all(type(x) is int and x >= 0 for x in values)

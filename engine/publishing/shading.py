"""The style that shades every area by its own ratio or, without counts, its own difference."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..data.dataset import time_weights
from ..support.arrays import Array
from ..support.text import figure, mark, number, tr
from . import figures, palette
from .area_fields import NO_DATA, estimates, own_counts
from .disclosure import hidden_areas
from .findings import Findings
from .pieces import nearest_areas
from .styles import MapClass, Style, cluster_numbers, lacking_classes

# From the lowest class to the highest.
COLOURS = (*palette.RAMPS["lower"][::-1], palette.NO_CLUSTER, *palette.RAMPS["higher"])
RATIO_BREAKS = ((1.02, 1.05, 1.1), (1.05, 1.1, 1.2), (1.1, 1.25, 1.5), (1.25, 1.5, 2), (1.5, 2, 4))
# About so many percent of the areas lie within the outermost breaks.
WITHIN = 88
HIDDEN = "hidden"
# The terms of which each area has an estimate that is shaded, with its place in `estimates`.
ESTIMATED = {"trend": 1, "timing": 2}


def shading_name(findings: Findings) -> str:
    """Name the switch to this style."""
    if findings.sole_term in ESTIMATED:
        return tr("Shade each area by its own estimate")
    if findings.has_counts:
        return tr("Shade each area by its ratio")
    return tr("Shade each area by its difference")


def shading(findings: Findings, partly_scanned: bool, public: bool) -> tuple[Style, list[str]]:
    """Give the style, and each area's class. In public, small counts are hidden."""
    own, breaks, note = _own_values(findings)
    # A value on a break belongs to the class further from the middle.
    places = np.where(
        own > breaks[2],
        np.searchsorted(breaks, own, "right"),
        np.searchsorted(breaks, own, "left"),
    )
    values = np.where(np.isnan(own), NO_DATA, places.astype(str))
    labels = _labels(
        [figure(each, ",.10g") if breaks[0] > 0 else figure(each, "+,.10g") for each in breaks]
    )
    classes = [MapClass(str(place), *pair) for place, pair in enumerate(zip(labels, COLOURS))][::-1]
    if public and (few := _few_cases(findings)).any():
        values[few] = HIDDEN
        label = tr("Hidden, to protect counts under {n}", n=findings.settings["HIDE_BELOW"])
        classes.append(MapClass(HIDDEN, label, palette.NOT_SCANNED))
    values[list(findings.result.excluded)] = NO_DATA
    classes += lacking_classes(NO_DATA in values, partly_scanned)
    if len(findings.variable_names) > 1:
        note = tr("{measure}: {note}", measure=findings.measure(), note=note)
    style = Style(
        "",
        classes,
        len(values),
        note,
        numbers=cluster_numbers(findings),
        passes=_passes(findings),
    )
    return style, values.tolist()


def _span(findings: Findings) -> tuple[int, int] | None:
    """Give the period to show. Over a whole series, a short outbreak would not be seen."""
    return findings.result.most_likely_cluster.span


def _few_cases(findings: Findings) -> Array:
    few = hidden_areas(findings)
    if findings.has_counts:
        return few | (own_counts(findings, _span(findings))[:, 0] < findings.settings["HIDE_BELOW"])
    return few


def _own_values(findings: Findings) -> tuple[Array, Array, str]:
    """Give each area's value, the breaks between the classes, and what the values are."""
    term = findings.sole_term
    if term in ESTIMATED and not np.isnan(own := estimates(findings)[:, ESTIMATED[term]]).all():
        if term == "timing":
            note = (
                mark("Days later than the map")
                if findings.calendar
                else mark("Time steps later than the map")
            )
            return own, _even_breaks(own), tr(note)
        breaks = (
            _ratio_breaks(own)
            if findings.has_counts and findings.result.weighted
            else _even_breaks(own)
        )
        return own, breaks, tr("Gain on the map over the whole series")
    if findings.has_counts:
        ratios = own_counts(findings, _span(findings))[:, 2]
        period = figures.times(findings, _span(findings) or (0, len(findings.time_names) - 1))
        note = tr("Observed over expected cases, {period}", period=period)
        return ratios, _ratio_breaks(ratios), note
    means = findings.result.curves[:, :, 0] @ time_weights(findings.result.times)
    typical = float(np.nanmedian(means))
    note = tr("Each area's average, against the median of {typical}", typical=number(typical))
    return means - typical, _even_breaks(means - typical), note


def _ratio_breaks(ratios: Array) -> Array:
    logs = np.abs(np.log(ratios[ratios > 0]))
    reach = np.percentile(logs, WITHIN) if len(logs) else 0
    upper = np.array(min(RATIO_BREAKS, key=lambda each: abs(math.log(each[-1]) - reach)))
    return np.concatenate([(1 / upper[::-1]).round(2), upper])


def _even_breaks(differences: Array) -> Array:
    sizes = np.abs(differences)
    reach = np.nanpercentile(sizes, WITHIN) or np.nanmax(sizes) or 1.0
    power = 10.0 ** math.floor(math.log10(reach / 4))
    step = min((each * power for each in (1, 2, 2.5, 5, 10)), key=lambda s: abs(4 * s - reach))
    return step * np.array([-4, -2, -1, 1, 2, 4])


def _labels(breaks: Sequence[str]) -> list[str]:
    return [
        tr("{value} or less", value=breaks[0]),
        *(tr("{first} to {last}", first=low, last=high) for low, high in zip(breaks, breaks[1:])),
        tr("{value} or more", value=breaks[-1]),
    ]


def _passes(findings: Findings) -> list[list[int]]:
    """Group the clusters so that no two in a group touch."""
    ranks, tree = findings.drawn_ranks, cKDTree(findings.anchors)
    near = {
        rank: set(ranks[nearest_areas(tree, np.array(cluster.members))].flat)
        for rank, cluster in findings.drawn.items()
    }
    passes: list[list[int]] = []
    for rank, touched in near.items():
        for drawing_pass in passes:
            if not any(other in touched or rank in near[other] for other in drawing_pass):
                drawing_pass.append(rank)
                break
        else:
            passes.append([rank])
    return passes

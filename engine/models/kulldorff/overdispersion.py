"""Warn where counts vary more than the scans of cases assume."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ...catalog.settings import Settings
from ...curves.expected import Cases
from ...data.result import Cluster, Notice
from ...inference.case_scan.period_grids import longest_period
from ...support.arrays import Array, quotient
from ...support.text import number, tr

# Counts vary too much from this many times Poisson's variance, where that is also beyond chance.
DISPERSION = 1.5
CLEAR = 4.0
# Cells that expect fewer cases say little about their variance.
FEWEST_EXPECTED = 1.0


def about_dispersion(
    cases: Cases, clusters: Sequence[Cluster], members: Sequence[Array], settings: Settings
) -> Iterator[Notice]:
    """Judge without the clusters' areas or, in a scan of time alone, without their times."""
    counts = np.array([cases.observed, cases.expected, cases.people])
    if settings.family.is_spatial:
        # Beside a cluster of one category, the rest of the map is often a cluster of the others.
        parts = members if settings.model.needs_shares or not members else [np.hstack(members)]
        counts = counts[:, _most_without(parts, counts.shape[1])]
    else:
        spans = [np.arange(each.span[0], each.span[1] + 1) for each in clusters if each.span]
        counts = counts.sum(axis=1, keepdims=True) * _most_without(spans, counts.shape[2])[:, None]
    counts[1] *= quotient(*counts[:2].sum(axis=(1, 2)))
    # Lasting differences between areas count only as far as one period can gather them.
    times, whole = counts.shape[2], settings.scanned_period == "whole"
    lengths = [times] if whole else [1, longest_period(times, settings)]
    factor = 1.0
    for length, own in product(lengths, np.moveaxis(counts, 3, 0)):
        observed, expected, people = np.add.reduceat(own, np.arange(0, times, length), axis=2)
        others = 1 - quotient(expected, people) if settings.model.needs_shares else 1.0
        factor = max(factor, _dispersion(observed - expected, expected * others))
    if factor >= DISPERSION:
        text = tr(
            "The counts vary about {factor} times as much as chance alone would make them. This "
            "scan finds “clusters” on nearly any such map, and shows only where cases exceed the "
            "expected number.",
            factor=number(factor, 2),
        )
        advice = (
            tr("For alarms that allow for this, use the outbreak scan (outbreak).")
            if settings.scanned_period == "latest"
            else tr(
                "To ask whether a region differs from the usual variety of areas, use the "
                "recommended analysis (sigterms)."
            )
        )
        # Neither of those takes categories, or a single time.
        if times > 1 and settings.family.is_spatial and not settings.model.has_categories:
            text += f" {advice}"
        if not (whole or settings.model.compares_within_times(settings)):
            text += " " + tr("A trend or a season does this too, unless it is taken out.")
        yield Notice("overdispersed", text)


def _most_without(parts: Sequence[Array], count: int) -> Array:
    """Mark what is left once the parts are taken out in turn, as long as that is most."""
    left = np.ones(count, dtype=bool)
    for part in parts:
        if 2 * (left.sum() - left[np.unique(part)].sum()) <= count:
            break
        left[part] = False
    return left


def _dispersion(excess: Array, variances: Array) -> float:
    """Give Pearson's χ² over its mean without the most extreme cells, or 1 if that is not clear."""
    used = variances >= FEWEST_EXPECTED
    squares = np.sort(excess[used] ** 2 / variances[used])
    if len(squares) < 10:
        return 1.0
    factor = float(np.minimum(squares, squares[-1 - max(1, len(squares) // 20)]).mean())
    return factor if factor > 1 + CLEAR * np.sqrt(2 / len(squares)) else 1.0

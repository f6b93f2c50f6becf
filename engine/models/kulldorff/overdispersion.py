"""Warn where counts vary more than the scans of cases assume."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...catalog.settings import Settings
from ...curves.expected import Cases
from ...data.result import Notice
from ...inference.case_scan.periods import longest_period
from ...support.arrays import Array, quotient
from ...support.text import number, tr

# Counts vary too much from this many times Poisson's variance, where that is also beyond chance.
DISPERSION = 1.5
CLEAR = 4.0
# Cells that expect fewer cases say little about their variance.
FEWEST_EXPECTED = 1.0


def about_dispersion(
    cases: Cases, clusters: Sequence[Array], settings: Settings
) -> Iterator[Notice]:
    """Judge by the areas in no cluster, if those are most."""
    rows = np.ones(len(cases.observed), dtype=bool)
    for members in clusters:
        rows[members] = False
    rows |= rows.mean() <= 0.5
    observed, expected = cases.observed[rows, :, 0], cases.expected[rows, :, 0]
    expected = expected * quotient(observed.sum(), expected.sum())
    # Lasting differences between areas count only as far as one period can gather them.
    times, whole = observed.shape[1], settings.scanned_period == "whole"
    lengths = [times] if whole else [1, longest_period(times, settings)]
    pairs = [
        [
            np.add.reduceat(each, np.arange(0, times, length), axis=1).ravel()
            for each in (observed, expected)
        ]
        for length in lengths
    ]
    factor = max(_dispersion(*pair) for pair in pairs)
    if factor >= DISPERSION:
        text = tr(
            "The counts vary about {factor} times as much as chance alone would make them. This "
            "scan finds “clusters” on nearly any such map, and shows only where cases exceed the "
            "expected number.",
            factor=number(factor, 2),
        )
        text += " " + (
            tr("For alarms that allow for this, use the outbreak scan (outbreak).")
            if settings.scanned_period == "latest"
            else tr(
                "To ask whether a region differs from the usual variety of areas, use the "
                "recommended analysis (sigterms)."
            )
        )
        if not (whole or settings.model.compares_within_times(settings)):
            text += " " + tr("A trend or a season does this too, unless it is taken out.")
        yield Notice("overdispersed", text)


def _dispersion(observed: Array, expected: Array) -> float:
    """Give Pearson's χ² over its mean without the most extreme cells, or 1 if that is not clear."""
    used = expected >= FEWEST_EXPECTED
    squares = np.sort((observed[used] - expected[used]) ** 2 / expected[used])
    if len(squares) < 10:
        return 1.0
    factor = float(np.minimum(squares, squares[-1 - max(1, len(squares) // 20)]).mean())
    return factor if factor > 1 + CLEAR * np.sqrt(2 / len(squares)) else 1.0

"""The warnings of the scans of curves. No text holds an area's counts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import special

from ...curves.expected import Cases
from ...data.result import Cluster, Notice
from ...inference.case_scan.periods import likelihood_ratio
from ...support.arrays import Array, quotient
from ...support.text import listing, plural, tr

# A cluster is uneven when more than this share of its areas lies on the other side.
CONTRARY_SHARE = 1 / 3
# An area stands out from this ratio, with such a chance on a whole map of Poisson counts ...
SINGLE_RATIO = 1.2
SINGLE_CHANCE = 0.001
# ... if its excess is also this many times the usual variation between areas.
SINGLE_SPREADS = 1.75
MOST_NAMED = 6


def about_evenness(clusters: Sequence[Cluster], contrary: Sequence[Array]) -> Iterator[Notice]:
    """Warn where a higher cluster holds many low areas, or a lower one many high areas."""
    uneven = [
        rank
        for rank, (cluster, flags) in enumerate(zip(clusters, contrary), 1)
        if cluster.kind != "shape" and flags.mean(axis=0).max() > CONTRARY_SHARE
    ]
    if uneven:
        text = plural(
            len(uneven),
            "Cluster {clusters} is uneven: over a third of its areas lie on the other side of the "
            "map's median. Its type describes the group, not each area.",
            "Clusters {clusters} are uneven: over a third of their areas lie on the other side of "
            "the map's median. A type describes the group, not each area.",
            clusters=listing(uneven, 10),
        )
        yield Notice("uneven", text)


def about_single_areas(
    cases: Cases, clusters: Sequence[Array], names: Sequence[str]
) -> Iterator[Notice]:
    """Name the areas with far more cases than expected that no high cluster holds."""
    observed, expected = cases.observed.sum(axis=1), cases.expected.sum(axis=1)
    free = np.ones(len(names), dtype=bool)
    for members in clusters:
        free[members] = (observed[members] - expected[members]).sum() < 0
    ratios = quotient(observed, expected, 1.0)
    evidence = likelihood_ratio(observed, expected, observed.sum(axis=0))
    rare = special.ndtr(-np.sqrt(2 * evidence)) < SINGLE_CHANCE / observed.size
    middle = np.median(ratios, axis=0)
    spread = 1.4826 * np.median(np.abs(ratios - middle), axis=0)
    high = (ratios >= SINGLE_RATIO) & (ratios - middle >= SINGLE_SPREADS * spread)
    strength = (evidence * (rare & high)).max(axis=1) * free
    found = np.argsort(-strength, kind="stable")[: np.count_nonzero(strength)]
    if len(found):
        text = plural(
            len(found),
            "{areas} has far more cases than expected, but is in no high cluster.",
            "{n} single areas have far more cases than expected, but are in no high cluster: "
            "{areas}.",
            areas=listing([names[row] for row in found], MOST_NAMED),
        )
        remedy = tr("This analysis looks for regions; the Poisson scan can single out one area.")
        yield Notice("single_area", f"{text} {remedy}")

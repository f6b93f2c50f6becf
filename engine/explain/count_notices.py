"""Say when the other family of scans would answer better. No text holds an area's counts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import special

from ..curves.expected import Cases
from ..curves.rarity import is_rare
from ..model.catalog import METHODS
from ..model.options import Options
from ..model.result import Notice
from ..search.periods import likelihood_ratio, longest_period
from ..search.rounds import Candidate
from ..support.arrays import Array, quotient
from ..support.text import listing, number, plural, tr

# Counts vary too much from this many times Poisson's variance, where that is also beyond chance.
DISPERSION = 1.5
CLEAR = 4.0
# Cells that expect fewer cases say little about their variance.
FEWEST_EXPECTED = 1.0
# An area stands out from this ratio, with such a chance on a whole map of Poisson counts ...
SINGLE_RATIO = 1.2
SINGLE_CHANCE = 0.001
# ... if its excess is also this many times the usual variation between areas.
SINGLE_SPREADS = 1.75
MOST_NAMED = 6
# A change in population is mentioned where it explains this share of a cluster's excess.
EXPLAINED = 1 / 3


def about_counts(
    cases: Cases, clusters: Sequence[Array], names: Sequence[str], options: Options
) -> Iterator[Notice]:
    """Yield what the counts show that the clusters do not."""
    free, untold = np.ones((2, len(names)), dtype=bool)
    for members in clusters:
        free[members] = False
        untold[members] = (cases.observed[members] - cases.expected[members]).sum() < 0
    if METHODS[options.method].counts:
        yield from _overdispersed(cases, free if free.mean() > 0.5 else np.ones_like(free), options)
    else:
        yield from _single_areas(cases, untold, names)


def about_rarity(cases: Cases, options: Options) -> Iterator[Notice]:
    """Say that few cases hide all but a strong cluster."""
    if options.method == "omnibus" and not is_rare(cases.expected).any():
        return
    text = tr("There are few cases, so only a very strong cluster can be found.")
    if options.method != "omnibus":
        remedy = tr("This method needs more. The recommended analysis suits rare diseases better.")
        text = f"{text} {remedy}"
    yield Notice("few_cases", text)


def about_growth(cases: Cases, clusters: Sequence[Candidate], options: Options) -> Iterator[Notice]:
    """Name the permutation scan's clusters that a change in population goes far to explain."""
    if options.method != "spacetime_permutation" or cases.counts.exposure is None:
        return
    observed, expected, people = (
        x[:, :, 0] for x in (cases.observed, cases.expected, cases.people)
    )
    # Each area's cases are shared among the times as before, but also by its part of the people.
    grown = expected * quotient(people, people.sum(axis=0))
    grown *= quotient(expected.sum(axis=1), grown.sum(axis=1))[:, None]
    explained = {}
    for rank, cluster in enumerate(clusters, 1):
        first, last = cluster.span or (0, observed.shape[1] - 1)
        c, e, g = (x[cluster.members, first : last + 1].sum() for x in (observed, expected, grown))
        if c != e and (g - e) / (c - e) >= EXPLAINED:
            explained[str(rank)] = min(0.9, (g - e) / (c - e))
    if explained:
        text = plural(
            len(explained),
            "The population changed. That explains {least} or more of the difference in cluster "
            "{ranks}.",
            "Populations changed. That explains {least} or more of the difference in clusters "
            "{ranks}.",
            least=f"{math.floor(10 * min(explained.values())) / 10:.0%}",
            ranks=listing(list(explained), 10),
        )
        remedy = tr(
            "This scan compares cases with each area's past, and does not allow for that. The "
            "Poisson scan does."
        )
        yield Notice("population_changed", f"{text} {remedy}")


def _overdispersed(cases: Cases, rows: Array, options: Options) -> Iterator[Notice]:
    observed, expected = cases.observed[rows, :, 0], cases.expected[rows, :, 0]
    expected = expected * quotient(observed.sum(), expected.sum())
    # Lasting differences between areas count only as far as one period can gather them.
    times, whole = observed.shape[1], options.scanned_period == "whole"
    lengths = [times] if whole else [1, longest_period(times, options)]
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
            "expected number. To ask whether a region differs from the usual variety of areas, "
            "use the omnibus.",
            factor=number(factor, 2),
        )
        if options.method == "poisson" and not whole and not options.time_stratified:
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


def _single_areas(cases: Cases, free: Array, names: Sequence[str]) -> Iterator[Notice]:
    observed, expected = cases.observed.sum(axis=1), cases.expected.sum(axis=1)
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

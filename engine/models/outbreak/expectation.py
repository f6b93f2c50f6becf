"""Expected cases: each area's share of its own past, at the level that the map has now."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...curves.expected import upper_limit
from ...support.arrays import Array, quotient

# The baseline's times, and those before it that help out where it has few cases.
BASELINE, OLDER = 28, 336
# For each area: the older times count for at most so many cases, and its size for so many.
OLDER_CASES, PRIOR_CASES = 10.0, 0.5
# A count adds at most so many standard deviations to the baseline, and to the map's level.
IN_BASELINE, IN_LEVEL = 4.0, 3.0


class Shares(NamedTuple):
    """Each site's share of the map's cases, and the number of cases that this rests on."""

    shares: Array
    cases: Array


def pooled(recent: Array, older: Array, seen: tuple[Array, Array], sizes: Array) -> Shares:
    """Join the cases (sites, maps) of the baseline and of the older times.

    `seen` are the map's cases in each while a site reported, and `sizes` add up to 1.
    """
    count = len(sizes)
    weight = np.minimum(1.0, quotient(OLDER_CASES * count, seen[1]))
    cases = recent + weight * older + PRIOR_CASES * count * sizes[:, None]
    return Shares(cases / (seen[0] + weight * seen[1] + PRIOR_CASES * count), cases)


def past_shares(
    recent: tuple[Array, Array], older: tuple[Array, Array], sizes: Array, dispersion: float
) -> Shares:
    """Give the shares from the cases and coverage (sites, times) of the baseline, and before."""
    taken, coverage = recent
    # An earlier outbreak would hide the next one.
    for _ in range(2):
        cases, levels, seen = _levels(taken, coverage)
        usual = coverage * np.outer(quotient(cases, seen), levels)
        taken = np.minimum(recent[0], upper_limit(usual, dispersion, IN_BASELINE) + 3)
    (cases, _, seen), (before, _, seen_before) = _levels(taken, coverage), _levels(*older)
    return pooled(cases[:, None], before[:, None], (seen[:, None], seen_before[:, None]), sizes)


def _levels(cases: Array, coverage: Array) -> tuple[Array, Array, Array]:
    """Give each site's cases, the map's level at each time, and its sum while a site reported."""
    # A product adds up a part of a large array several times faster than `sum` does.
    by_site, by_time = cases @ np.ones(cases.shape[1]), np.ones(len(cases)) @ cases
    levels, seen = by_time, coverage @ by_time
    # Where every site has reported throughout, there is nothing to correct.
    for _ in range(2 * bool((seen != by_time.sum()).any())):
        shares = quotient(by_site, seen)
        levels = quotient(by_time * shares.sum(), shares @ coverage)
        seen = coverage @ levels
    return by_site, levels, seen


def at_the_maps_level(cases: Array, shares: Array, dispersion: Array | float) -> Array:
    """Scale the shares (sites, …) to the cases, without those that are far above them.

    An outbreak then neither raises its own expected cases, nor hides another.
    """
    total, all_cases = shares.sum(axis=0), cases.sum(axis=0)
    expected = shares * quotient(all_cases, total)
    for _ in range(4):
        most = upper_limit(expected, dispersion, IN_LEVEL) + 1
        # The further a count lies beyond the limit, the less of its excess is taken.
        taken = np.minimum(cases, np.maximum(expected, 2 * most - cases))
        expected = shares * quotient(np.maximum(taken.sum(axis=0), np.minimum(all_cases, 1)), total)
    return expected

"""When cases are too few for their rates to be treated as curves."""

from __future__ import annotations

import numpy as np

from ..model.counts import Counts
from ..support.arrays import Array

# A disease is rare if the median area expects fewer cases than this, or the map has fewer in all.
FEW_IN_AN_AREA = 1.0
FEW_ON_THE_MAP = 100
# Counts are mostly zeros if the median area expects fewer cases than this at one time.
FEW_AT_A_TIME = 0.25
# A score that rests on fewer cases mostly shows where people live, and cannot be shuffled.
FEWEST_FOR_A_SCORE = 15
# The share of the series that is the shortest period with a score of its own.
SHORTEST_SHARE = 0.05


def is_rare(expected: Array) -> Array:
    """Flag the rare variables, from their expected cases (sites, times, variables)."""
    totals = expected.sum(axis=1).round(9)
    return (np.median(totals, axis=0) < FEW_IN_AN_AREA) | (totals.sum(axis=0) < FEW_ON_THE_MAP)


def mostly_zeros(expected: Array) -> bool:
    """Whether any variable is rare, or is spread so thin that most of its counts are 0."""
    thin = np.median(expected.mean(axis=1), axis=0).round(9) < FEW_AT_A_TIME
    return bool((thin | is_rare(expected)).any())


def counts_behind(rates: Array, people: Array) -> Counts | None:
    """Recover the cases behind ready-made rates, if they are so few that this matters.

    Where most rates are 0, the smallest products of a rate and its people stand for one case.
    """
    products = rates * people[:, :, None]
    known = np.nan_to_num(products)
    if (known < 0).any() or not (known > 0).any(axis=(0, 1)).all():
        return None
    if not ((products == 0).mean(axis=0) > 0.5).any():
        return None
    unit = float(np.percentile(known[known > 0], 10))
    by_time = known.sum(axis=0) / unit
    expected = people[:, :, None] / np.maximum(people.sum(axis=0), 1e-300)[:, None] * by_time
    latest = by_time[-max(1, round(SHORTEST_SHARE * len(by_time))) :].sum(axis=0)
    if not (is_rare(expected) | (latest < FEWEST_FOR_A_SCORE)).any():
        return None
    return Counts(products[:, :, None] / unit, people[:, :, None], per=unit)

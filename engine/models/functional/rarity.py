"""When cases are too few for their rates to be treated as curves."""

from __future__ import annotations

import numpy as np

from ...data.counts import Counts
from ...support.arrays import Array, quotient

# A disease is rare if the median area expects fewer cases than this, or the map has fewer in all.
FEW_IN_AN_AREA = 1.0
FEW_ON_THE_MAP = 100
# Counts are mostly zeros if the median area expects fewer cases than this at one time.
FEW_AT_A_TIME = 0.25
# A score that rests on fewer cases mostly shows where people live, and cannot be shuffled.
FEWEST_FOR_A_SCORE = 15


def is_rare(expected: Array) -> Array:
    """Flag the rare variables, from their expected cases (sites, times, variables)."""
    totals = expected.sum(axis=1).round(9)
    return (np.median(totals, axis=0) < FEW_IN_AN_AREA) | (totals.sum(axis=0) < FEW_ON_THE_MAP)


def mostly_zeros(expected: Array) -> bool:
    """Whether any variable is rare, or is spread so thin that most of its counts are 0."""
    thin = np.median(expected.mean(axis=1), axis=0).round(9) < FEW_AT_A_TIME
    return bool((thin | is_rare(expected)).any())


def counts_behind(rates: Array, people: Array) -> Counts | None:
    """Recover the cases behind ready-made rates, if they are those of a rare disease.

    Where most rates are 0 at every time, the smallest products of a rate and its people stand for
    one case.
    """
    products = rates * people[:, :, None]
    known, given = ~np.isnan(products), np.nan_to_num(products)
    positive = (given > 0).sum(axis=0)
    if (given < 0).any() or not positive.any(axis=0).all() or (2 * positive > known.sum(0)).any():
        return None
    unit = float(np.percentile(given[given > 0], 10))
    present = people[:, :, None] * known
    expected = quotient(present, present.sum(axis=0)) * given.sum(axis=0) / unit
    if not is_rare(expected[known.any(axis=(1, 2))]).any():
        return None
    return Counts(products[:, :, None] / unit, people[:, :, None], per=unit)

"""How far each area leans to some weekdays, age groups or delays more than the map does."""

from __future__ import annotations

import numpy as np
from scipy.special import xlogy

from ..support.arrays import Array, quotient

WEEK, WEEKS = 7, 14
# The map's areas differ if the two halves agree by so many standard errors.
AGREEMENT = 3.0
# One area differs by itself from a deviance of this much, and 2 more for each group.
CLEAR = 14.0
# A count is worth half of a large one from so many expected cases.
HALF_WEIGHT = 20.0
# A case on a day on which an area never has any is rare, but no proof.
LEAST = 0.02


def affinities(halves: Array) -> Array:
    """Give factors (sites, groups) from the cases (2, sites, groups) of two sets of times.

    What the two agree on lasts, and the rest is noise. A factor is 1 unless the data is clear.
    """
    by_site, by_group = halves.sum(axis=2, keepdims=True), halves.sum(axis=1, keepdims=True)
    parts = by_site * quotient(by_group, by_group.sum(axis=2, keepdims=True))
    observed, expected = halves.sum(axis=0), parts.sum(axis=0) + 1e-9
    first, second = quotient(halves, parts, 1.0) - 1
    weights = (expected / (expected + HALF_WEIGHT)) ** 2
    products, total = weights * first * second, weights.sum()
    agreed = products.sum() > AGREEMENT * np.sqrt((products**2).sum())
    lasting = products.sum() / total if agreed else 0.0
    extra = max(0.0, (weights * ((first - second) ** 2 / 4 - 1 / expected)).sum() / total)
    deviances = 2 * (xlogy(observed, observed / expected) - observed + expected)
    deviance = (deviances / (1 + expected * extra)).sum(axis=1, keepdims=True)
    own = 1 - quotient(CLEAR + 2 * halves.shape[2], deviance, 1.0)
    trust = np.maximum(lasting / (lasting + 1 / expected + extra), own)
    return np.maximum(1 + trust * (observed / expected - 1), LEAST)


class Weekdays:
    """The sites' own weekdays, learnt once a week from their `cases` (sites, times)."""

    def __init__(self, cases: Array, daily: bool) -> None:
        self._cases, self._daily, self._by_week = cases, daily, dict[int, Array]()

    def before(self, time: int) -> Array:
        """Give factors (sites, 7) from the whole weeks before a time. Time 0 has the first."""
        week = time // WEEK * self._daily
        if week not in self._by_week:
            self._by_week[week] = _weekday_factors(self._cases[:, : WEEK * week])
        return self._by_week[week]


def _weekday_factors(cases: Array) -> Array:
    weeks = min(WEEKS, cases.shape[1] // WEEK)
    if weeks < 2:
        return np.ones((len(cases), WEEK))
    recent = cases[:, cases.shape[1] - WEEK * weeks :].reshape(len(cases), weeks, WEEK)
    # One outbreak or backlog must not make its weekday a busy one.
    top = recent.max(axis=1, keepdims=True)
    is_top = recent == top
    second = np.where(is_top.sum(axis=1, keepdims=True) > 1, top, recent * ~is_top)
    recent = np.minimum(recent, 2 * second.max(axis=1, keepdims=True) + 3)
    return affinities(np.stack([recent[:, 0::2].sum(axis=1), recent[:, 1::2].sum(axis=1)]))

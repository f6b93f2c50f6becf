"""Expected cases: what each area would have at the map's own rates."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import betainc

from ..data.counts import Counts
from ..data.result import Effect
from ..support.arrays import Array, quotient
from .covariates import Design, risk_factors


@dataclass(frozen=True, eq=False)
class Cases:
    """Observed and expected cases (sites, times, variables). Both are 0 where not `known`."""

    counts: Counts
    observed: Array
    expected: Array
    known: Array
    effects: tuple[Effect, ...] = ()

    @cached_property
    def people(self) -> Array:
        """The exposure behind each known count. Without one, the expected cases stand in."""
        if self.counts.exposure is None:
            return self.expected
        if self.counts.streams is not None:
            return np.nan_to_num(self.counts.exposure) @ self.counts.streams * self.known
        return np.nansum(self.counts.exposure, axis=2)[:, :, None] * self.known

    @property
    def map_rates(self) -> Array:
        """The whole map's expected rate (times, variables); 1 where there is no population."""
        if self.counts.per is None:
            return np.ones(self.expected.shape[1:])
        return self.counts.per * quotient(self.expected.sum(axis=0), self.people.sum(axis=0))

    def variable(self, index: int) -> Cases:
        """Take one variable."""
        arrays = (each[:, :, [index]] for each in (self.observed, self.expected, self.known))
        return Cases(self.counts.variable(index), next(arrays), next(arrays), next(arrays))

    def part(self, rows: Array, period: slice) -> Cases:
        """Take some sites over some times."""
        arrays = self.observed[rows, period], self.expected[rows, period], self.known[rows, period]
        return Cases(self.counts.part(rows, period), *arrays, self.effects)


def known_cases(counts: Counts) -> tuple[Array, Array]:
    """Give which (site, time, variable) are known in every stratum, and their cases; else 0."""
    cases = counts.cases
    if counts.exposure is None:
        known = np.asarray(~np.isnan(cases).any(axis=2))
    else:
        cases = np.where(counts.exposure[..., None] == 0, np.nan_to_num(cases), cases)
        known = ~np.isnan(cases).any(axis=2) & (counts.exposure.sum(axis=2) > 0)[:, :, None]
    return known, np.where(known[:, :, None], cases, 0.0)


def expected_cases(counts: Counts, design: Design | None, groups: Array | None = None) -> Cases:
    """Give the cases that the population would have at the map's rates.

    They add up to the observed ones at each time, where each time also has its own rates; or else
    in each of the `groups` of times, at the rates of the whole series.
    """
    known, cases = known_cases(counts)
    observed = cases.sum(axis=2)
    people = np.nan_to_num(np.asarray(counts.exposure))[..., None] * known[:, :, None]
    pooled = (0,) if groups is None else (0, 1)
    rates = quotient(cases.sum(axis=pooled, keepdims=True), people.sum(axis=pooled, keepdims=True))
    result = Cases(
        counts, observed, rematched((people * rates).sum(axis=2), observed, groups), known
    )
    if design is None:
        return result
    totals = zip(observed.sum(axis=1).T, result.expected.sum(axis=1).T)
    fits = [risk_factors(design, *pair, v, groups is None) for v, pair in enumerate(totals)]
    adjusted = result.expected * np.column_stack([factors for factors, _ in fits])[:, None]
    effects = tuple(effect for _, each in fits for effect in each)
    return replace(result, expected=rematched(adjusted, observed, groups), effects=effects)


def rematched(expected: Array, observed: Array, groups: Array | None = None) -> Array:
    """Scale the expected cases to the observed total of each group of times, or of each time."""
    groups = np.arange(expected.shape[1]) if groups is None else groups
    totals = np.zeros((2, groups.max() + 1, expected.shape[2]))
    for total, each in zip(totals, (observed, expected)):
        np.add.at(total, groups, each.sum(axis=0))
    return expected * quotient(*totals)[groups]


def upper_limit(expected: Array | float, dispersion: Array | float, deviations: float) -> Array:
    """Give the negative binomial count that lies so many standard deviations above its mean."""
    return np.add(expected, deviations * np.sqrt(expected * (1 + expected * dispersion)))


def binomial_tail(count: Array, total: Array, share: Array) -> Array:
    """Give the chance of more than `count` out of `total`."""
    tail = betainc(np.maximum(count + 1, 1), np.maximum(total - count, 1), share)
    return np.where(count < 0, 1.0, tail * (count < total))

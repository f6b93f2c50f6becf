"""Expected cases: what each area would have at the map's own rates."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..model.catalog import METHODS
from ..model.counts import Counts
from ..model.options import Options
from ..model.result import Effect
from ..support.arrays import Array, quotient
from .covariates import Design, risk_factors

WEEK = 7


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
        return np.nansum(self.counts.exposure, axis=2)[:, :, None] * self.known

    @property
    def map_rates(self) -> Array:
        """The whole map's expected rate (times, variables); 1 where there is no population."""
        if self.counts.per is None:
            return np.ones(self.expected.shape[1:])
        return self.counts.per * quotient(self.expected.sum(axis=0), self.people.sum(axis=0))

    def part(self, rows: Array, period: slice) -> Cases:
        """Take some sites over some times."""
        arrays = self.observed[rows, period], self.expected[rows, period], self.known[rows, period]
        return Cases(self.counts.part(rows, period), *arrays, self.effects)


def time_groups(times: int, options: Options) -> Array:
    """Number the groups of times within which the map's total of cases is taken as given."""
    if options.time_stratified or not METHODS[options.method].counts:
        return np.arange(times)
    return np.arange(times) % (WEEK if options.day_of_week else 1)


def known_cases(counts: Counts) -> tuple[Array, Array]:
    """Give which (site, time, variable) are known in every stratum, and their cases; else 0."""
    cases = counts.cases
    if counts.exposure is None:
        known = np.asarray(~np.isnan(cases).any(axis=2))
    else:
        cases = np.where(counts.exposure[..., None] == 0, np.nan_to_num(cases), cases)
        known = ~np.isnan(cases).any(axis=2) & (counts.exposure.sum(axis=2) > 0)[:, :, None]
    return known, np.where(known[:, :, None], cases, 0.0)


def expected_cases(counts: Counts, options: Options, design: Design | None) -> Cases:
    """Give the expected cases under the options' model. They add up to the observed ones."""
    known, cases = known_cases(counts)
    observed = cases.sum(axis=2)
    if options.method == "spacetime_permutation":
        return Cases(counts, observed, _from_margins(cases, options), known)

    is_kulldorff = METHODS[options.method].counts
    people = np.nan_to_num(np.asarray(counts.exposure))[..., None] * known[:, :, None]
    # The scans of curves compare areas within each time, so each time has its own rates.
    pooled = (0, 1) if is_kulldorff else (0,)
    rates = quotient(cases.sum(axis=pooled, keepdims=True), people.sum(axis=pooled, keepdims=True))
    groups = time_groups(cases.shape[1], options)
    result = Cases(
        counts, observed, rematched((people * rates).sum(axis=2), observed, groups), known
    )
    if design is None:
        return result
    totals = zip(observed.sum(axis=1).T, result.expected.sum(axis=1).T)
    fits = [risk_factors(design, *pair, v, not is_kulldorff) for v, pair in enumerate(totals)]
    adjusted = result.expected * np.column_stack([factors for factors, _ in fits])[:, None]
    effects = tuple(effect for _, each in fits for effect in each)
    return replace(result, expected=rematched(adjusted, observed, groups), effects=effects)


def on_their_own(cases: Cases, options: Options) -> Cases:
    """Give some areas the cases that they would expect if they were the whole map."""
    if options.method == "spacetime_permutation":
        return expected_cases(cases.counts, options, None)
    groups = time_groups(cases.observed.shape[1], options)
    return replace(cases, expected=rematched(cases.expected, cases.observed, groups))


def permutation_strata(cases: Array, options: Options) -> Array:
    """Give (sites, times, strata) of one variable; the weekdays split the strata if asked."""
    if not options.day_of_week:
        return cases
    days = np.arange(cases.shape[1])[:, None] % WEEK == np.arange(WEEK)
    return (cases[..., None] * days[:, None]).reshape(*cases.shape[:2], -1)


def _from_margins(cases: Array, options: Options) -> Array:
    split = permutation_strata(cases[..., 0], options)
    shares = quotient(split.sum(axis=0), split.sum(axis=(0, 1)))
    return np.einsum("is,ts->it", split.sum(axis=1), shares)[:, :, None]


def rematched(expected: Array, observed: Array, groups: Array | None = None) -> Array:
    """Scale the expected cases to the observed total of each group of times, or of each time."""
    groups = np.arange(expected.shape[1]) if groups is None else groups
    totals = np.zeros((2, groups.max() + 1, expected.shape[2]))
    for total, each in zip(totals, (observed, expected)):
        np.add.at(total, groups, each.sum(axis=0))
    return expected * quotient(*totals)[groups]

"""The figures that epidemiologists report: observed and expected cases, ratios and rates."""

from __future__ import annotations

import numpy as np
from scipy.special import betaincinv, gammaincinv

from ..curves.expected import Cases
from ..data.result import Tally
from ..support.arrays import Array, quotient

TAIL = 0.025
# A directly standardised rate of fewer cases is too unsteady to give.
FEWEST_STANDARDISED = 10


def poisson_limits(count: Array | float) -> tuple[Array, Array]:
    """Give the exact 95% limits of a Poisson mean (Garwood 1936)."""
    low = np.where(np.greater(count, 0), gammaincinv(np.maximum(count, 1e-9), TAIL), 0.0)
    return low, gammaincinv(np.add(count, 1), 1 - TAIL)


def count_limits(count: Array | float, total: Array | float | None) -> tuple[Array, Array]:
    """Give the exact 95% limits of a mean count; out of a `total`, Clopper and Pearson's."""
    if total is None:
        return poisson_limits(count)
    cases, others = np.maximum(count, 1e-9), np.maximum(np.subtract(total, count), 1e-9)
    low, high = betaincinv(cases, others + 1, TAIL), betaincinv(cases + 1, others, 1 - TAIL)
    return total * np.where(cases > 1e-9, low, 0.0), total * np.where(others > 1e-9, high, 1.0)


def standardised_rate(
    cases: Array, people: Array, weights: Array
) -> tuple[float, tuple[float, float]] | tuple[None, None]:
    """Give the rate for one person of the standard population, with the limits of Dobson (1991)."""
    total = cases.sum()
    if total < FEWEST_STANDARDISED or not (people > 0).all():
        return None, None
    shares = weights / weights.sum() / people
    rate, spread = shares @ cases, np.sqrt(shares**2 @ cases / total)
    low, high = (rate + spread * (limit - total) for limit in poisson_limits(total))
    return float(rate), (max(0.0, float(low)), float(high))


class CaseCounts:
    """Counts the cases of sets of rows, at a cost that grows only with the set.

    `cases` are those of the map's `rows`, in rising order. If `within_period`, the relative risk
    compares with the other areas in the same period alone.
    """

    def __init__(self, cases: Cases, within_period: bool, rows: Array | None = None) -> None:
        self._cases, self._within_period = cases, within_period
        self._rows = np.arange(len(cases.observed)) if rows is None else rows
        self._arrays = np.stack([cases.observed, cases.expected, cases.people])
        self._totals = self._arrays.sum(axis=1)

    def of(self, members: Array) -> Array:
        """Give some rows' observed and expected cases, as (2, rows, times, variables)."""
        return self._arrays[:2, np.searchsorted(self._rows, members)]

    def tally(self, members: Array, span: tuple[int, int] | None, variable: int) -> Tally:
        """Give the figures of some rows over a span of times, or over them all."""
        members = np.searchsorted(self._rows, members)
        counts, period = self._cases.counts, slice(span[0], span[1] + 1) if span else slice(None)
        observed, expected, people = self._arrays[..., variable][:, members, period].sum(
            axis=(1, 2)
        )
        # The whole map can only be compared with its other times.
        compared = period if len(members) < len(self._rows) else slice(None)
        all_cases, _, all_people = self._totals[:, compared, variable].sum(axis=1)
        total = float(people) if counts.is_share else None
        totals = self._totals[:2, period if self._within_period else slice(None), variable]
        ratio, low, high = (
            float(quotient(count, expected, 1.0))
            for count in (observed, *count_limits(observed, total))
        )
        outside = quotient(*(totals.sum(axis=1) - (observed, expected)))
        risk = float(ratio / outside) if outside > 0 else None
        figures = float(observed), float(expected), ratio, (low, high), risk
        if counts.per is None or counts.exposure is None:
            return Tally(*figures)

        exposure = counts.people(variable)[members, period]
        by_time = exposure.sum(axis=2)
        means = quotient(np.nansum(by_time, axis=1), (~np.isnan(by_time)).sum(axis=1))
        rate, limits = None, None
        if counts.standard is not None:
            known, weights = self._cases.known[members, period, variable], counts.standard.weights
            by_band = (
                np.bincount(counts.standard.bands, np.nansum(each[known], axis=0), len(weights))
                for each in (counts.cases[members, period, :, variable], exposure)
            )
            rate, limits = standardised_rate(next(by_band), next(by_band) / counts.per, weights)
        return Tally(
            *figures,
            float(means.sum()),
            float(counts.per * quotient(observed, people)),
            float(counts.per * quotient(all_cases - observed, all_people - people)),
            rate,
            limits,
            total,
        )

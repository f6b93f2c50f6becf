"""The curves that are compared: complete, and with strata and covariates taken out."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...catalog.settings import Settings
from ...curves.count_checks import require_cases
from ...curves.covariates import Design, design_of, level_effects, without_covariates
from ...curves.expected import Cases, expected_cases, known_cases
from ...curves.gaps import Completed, complete, extent
from ...curves.sample import Residuals
from ...data.counts import Counts
from ...data.dataset import Dataset, require_size, time_weights
from ...data.result import Effect
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from .rarity import counts_behind, mostly_zeros
from .weighting import level_weights


@dataclass(frozen=True, eq=False)
class Adjusted:
    """The completed curves and, over the same rows and period, what is known beside them.

    `weights` (sites, variables) say how much each area's level tells; all 1 if unweighted.
    `few_cases` are the cases of weighted curves, given or recovered, where most counts are 0.
    """

    completed: Completed
    weights: Array
    cases: Cases | None = None
    residuals: Residuals | None = None
    design: Design | None = None
    effects: tuple[Effect, ...] = ()
    few_cases: Cases | None = None

    @property
    def people(self) -> Array | None:
        """The people over whom rates or means are pooled, if there are no `cases`."""
        if self.few_cases is not None:
            return self.few_cases.people
        return None if self.residuals is None else self.residuals.precision


def adjust(dataset: Dataset, settings: Settings, progress: Progress) -> Adjusted:
    """Apply the rule for gaps, then the adjustments."""
    require_size(*dataset.values.shape[:2])
    if dataset.counts is not None and dataset.counts.exposure is not None:
        return _from_counts(dataset, dataset.counts, settings, progress)

    sizes = dataset.sample_sizes if dataset.weighted else None
    if sizes is not None:
        nobody = ~(sizes > 0).max(axis=1)
        dataset = replace(dataset, values=np.where(nobody[:, None, None], np.nan, dataset.values))
        if counts := counts_behind(dataset.values, _filled(np.where(nobody[:, None], 1, sizes))):
            return replace(_from_counts(dataset, counts, settings, progress), cases=None)
    completed = complete(dataset, settings.missing, progress)
    times, design = dataset.times[completed.period], design_of(dataset, completed.rows)
    people = None if sizes is None else _filled(sizes[completed.rows])[:, completed.period, None]

    def weighed(curves: Completed) -> Adjusted:
        if people is None:
            return Adjusted(curves, np.ones_like(curves.values[:, 0]), design=design)
        centre = (people * curves.scanned).sum(axis=0) / people.sum(axis=0)
        precision = _discounted(people * np.ones_like(centre), curves.bridged)
        residuals = Residuals(curves.scanned - centre, precision, centre, is_poisson=False)
        return Adjusted(curves, level_weights(residuals), None, residuals, design)

    plain = weighed(completed)
    if design is None:
        return plain
    weights = plain.weights.mean(axis=1)
    levels = np.einsum("stv,t->sv", completed.values, time_weights(times))
    completed = replace(completed, values=without_covariates(design, completed.values, weights))
    # Logarithms must be taken first, so `prepare` takes the covariates out of those.
    if not settings.log_transform:
        scanned = without_covariates(design, completed.scanned, weights)
        completed = replace(completed, scanned=scanned)
    return replace(weighed(completed), effects=tuple(level_effects(design, levels, weights)))


def _from_counts(
    dataset: Dataset, counts: Counts, settings: Settings, progress: Progress
) -> Adjusted:
    """Give indirectly standardised rates: each area's ratio times the map's rate at that time."""
    is_crude = counts.cases.shape[2] == 1 and dataset.covariates is None
    if dataset.weighted or not is_crude:
        require_cases(dataset, counts)
        dataset = replace(dataset, values=np.where(known_cases(counts)[0], dataset.values, np.nan))
    rows, period = extent(dataset, settings.missing)
    cases = expected_cases(counts.part(rows, slice(None)), design_of(dataset, rows))
    rates = cases.map_rates
    if dataset.weighted or not is_crude:
        values = dataset.values.copy()
        ratios = quotient(cases.observed, cases.expected, 1.0)
        values[rows] = np.where(np.isnan(values[rows]), np.nan, ratios * rates)
        dataset = replace(dataset, values=values)
    completed = complete(dataset, settings.missing, progress)
    weights, residuals = np.ones_like(completed.values[:, 0]), None
    if dataset.weighted:
        expected = _expected_throughout(cases)[:, period]
        deviations = quotient(completed.scanned, rates[period], 1.0) - 1
        precision = _discounted(expected, completed.bridged)
        residuals = Residuals(deviations, precision, rates[period], is_poisson=True)
        weights = level_weights(residuals)
    kept = cases.part(np.arange(len(rows)), period)
    few = kept if residuals is not None and mostly_zeros(residuals.precision) else None
    return Adjusted(completed, weights, kept, residuals, effects=cases.effects, few_cases=few)


def _filled(sizes: Array) -> Array:
    """Give an area its mean size wherever its size is not known."""
    known = sizes > 0
    means = np.where(known, sizes, 0).sum(axis=1) / known.sum(axis=1)
    return np.where(known, sizes, means[:, None])


def _expected_throughout(cases: Cases) -> Array:
    """Where a count is missing, expect the area's usual share of the map's cases."""
    totals = cases.expected.sum(axis=0)
    shares = quotient(cases.expected.sum(axis=1), (totals * cases.known).sum(axis=1))
    return np.where(cases.known, cases.expected, shares[:, None] * totals)


def _discounted(precision: Array, bridged: Array) -> Array:
    """Bridged values repeat what the real ones say, so they add no precision."""
    return precision * np.maximum(1 - bridged.mean(axis=1, keepdims=True), 1 / bridged.shape[1])

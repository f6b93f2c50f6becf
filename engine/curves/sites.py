"""From a dataset to the sites that are scanned: complete, transformed, and in a canonical order."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..model.catalog import METHODS
from ..model.dataset import Dataset, place_order
from ..model.options import Options
from ..model.sample import Sample
from ..space.geometry import embed
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from .adjustment import Adjusted
from .covariates import without_covariates
from .differences import Describer
from .expected import Cases
from .weighting import equalised, level_weights, loads_of

# With more of the weight or expected cases, a window would be the map and the rest the cluster.
HALF = 0.5


@dataclass(frozen=True, eq=False)
class Sites:
    """What one scan covers. `indices` says where each site is in the completed curves."""

    indices: Array
    points: Array
    sample: Sample
    population: Array | None
    neighbours: sparse.csr_matrix | None
    # It takes `indices`, and so stays the whole map's in a subset.
    describer: Describer
    # For Kulldorff's scans.
    cases: Cases | None = None
    # For the scans of curves, where most counts are 0.
    few_cases: Cases | None = None

    def subset(self, kept: Array) -> Sites:
        """Take these sites, in this order."""
        return Sites(
            self.indices[kept],
            self.points[kept],
            self.sample.subset(kept),
            None if self.population is None else self.population[kept],
            None if self.neighbours is None else self.neighbours[kept][:, kept],
            self.describer,
            self.cases and self.cases.part(kept, slice(None)),
            self.few_cases and self.few_cases.part(kept, slice(None)),
        )

    def quotas(self) -> list[Array]:
        """Give what each site takes of the amounts that a window may hold at most."""
        share, limited = self.sample.options.max_population_share, []
        if self.sample.loads is not None:
            limited.append((self.sample.loads**2, HALF))
        if self.cases is not None:
            expected = self.cases.expected.sum(axis=(1, 2))
            limited.append((expected, share if share and self.population is None else HALF))
        if self.population is not None and share:
            limited.append((self.population, share))
        return [amounts / (most * amounts.sum()) for amounts, most in limited]


def prepare(dataset: Dataset, adjusted: Adjusted, options: Options, progress: Progress) -> Sites:
    """Check what is left to scan, and sort it so that the order of the rows cannot matter."""
    completed, is_kulldorff = adjusted.completed, METHODS[options.method].counts
    rows, times = completed.rows, dataset.times[completed.period]
    if options.log_transform and (dataset.values < 0).any():
        raise SigFSSError(
            tr("{place} is negative.", place=dataset.locate(dataset.values < 0)),
            tr("Turn off the log transform, which needs values of zero or more."),
        )
    loads = None if adjusted.residuals is None else loads_of(adjusted.weights)
    sample = Sample(completed.scanned, times, options, loads, adjusted.residuals)
    for name, centred in zip(dataset.variable_names, _scaled(sample).centred().T):
        if not (centred.any() or is_kulldorff):
            raise SigFSSError(
                tr("Every area has the same series of {variable}.", variable=name),
                tr("Choose a variable that differs from one area to another."),
            )
    coordinates = dataset.coordinates[rows]
    order = place_order(coordinates, _sizes(dataset, adjusted)[:, ::-1], sample.values)
    progress.check()
    sites = Sites(
        np.arange(len(rows)),
        embed(coordinates, options.distance, sphere=is_kulldorff),
        sample,
        _population(dataset, rows, options),
        None if dataset.neighbours is None else dataset.neighbours[rows][:, rows],
        Describer(completed.values, times, None if loads is None else adjusted.weights),
        adjusted.cases if is_kulldorff else None,
        adjusted.few_cases,
    ).subset(order)

    progress.check()
    sample = sites.sample
    if options.log_transform:
        sample = _in_logarithms(sample, adjusted, order, progress)
    elif sample.residuals is not None:
        sample = replace(sample, values=equalised(sample.residuals, progress))
    return replace(sites, sample=_scaled(sample))


def _in_logarithms(sample: Sample, adjusted: Adjusted, order: Array, progress: Progress) -> Sample:
    """Counts are equalised first. Other values could then fall below zero, and so come second."""
    residuals = sample.residuals
    if residuals is not None and residuals.is_poisson:
        return replace(sample, values=_logarithms(equalised(residuals, progress)), residuals=None)
    values = _logarithms(sample.values)
    if adjusted.design is not None:
        weights = adjusted.weights.mean(axis=1)
        values = without_covariates(adjusted.design, values[order.argsort()], weights)[order]
    if residuals is None:
        return replace(sample, values=values)
    centre = np.average(values, axis=0, weights=residuals.precision)
    residuals = replace(residuals, deviations=values - centre, centre=centre)
    loads = loads_of(level_weights(residuals))
    return replace(sample, values=equalised(residuals, progress), loads=loads, residuals=None)


def _scaled(sample: Sample) -> Sample:
    """A power of two changes no digit, and keeps squares from overflowing."""
    values = sample.values
    return replace(sample, values=np.ldexp(values, -np.frexp(np.abs(values).max())[1]))


def _sizes(dataset: Dataset, adjusted: Adjusted) -> Array:
    """Give what, beside their curves, sets apart the areas at one place; free of rounding."""
    rows, given = adjusted.completed.rows, [dataset.covariates]
    if dataset.weighted:
        given.append(dataset.sample_sizes if dataset.counts is None else dataset.counts.exposure)
    columns = (each[rows].reshape(len(rows), -1) for each in given if each is not None)
    return np.nan_to_num(np.column_stack([np.empty((len(rows), 0)), *columns]))


def _logarithms(values: Array) -> Array:
    """Give 1 + log(x / median), which needs no unit and is near x / median for typical values.

    Where there are zeros, half the smallest positive value is added first.
    """
    smallest = np.where(values > 0, values, np.inf).min(axis=(0, 1))
    offset = np.where(np.isfinite(smallest), smallest / 2, 1.0) * (values == 0).any(axis=(0, 1))
    shifted = values + offset
    return 1 + np.log(shifted / np.median(shifted, axis=(0, 1)))


def _population(dataset: Dataset, rows: Array, options: Options) -> Array | None:
    if options.max_population_share is None:
        return None
    if dataset.population is None and METHODS[options.method].counts:
        return None
    if dataset.population is None:
        raise SigFSSError(
            tr("The largest cluster is set as a share of the population, but none was given."),
            tr("Give the population, or remove that limit."),
        )
    population = dataset.population[rows]
    unusable = rows[~(np.isfinite(population) & (population >= 0))]
    if len(unusable):
        raise SigFSSError(
            tr(
                "The population of {area} is missing or negative.",
                area=dataset.names(unusable)[0],
            ),
            tr("Correct it, or remove the limit on the share of the population."),
        )
    if not population.any():
        raise SigFSSError(
            tr("The population is zero in every area."),
            tr("Correct it, or remove the limit on the share of the population."),
        )
    return population

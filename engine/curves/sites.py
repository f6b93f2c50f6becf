"""From a dataset to the sites that are scanned: complete, transformed, and in a canonical order."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..model.dataset import Dataset
from ..model.options import Options
from ..model.sample import Sample
from ..space.geometry import embed
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.text import tr
from .gaps import Completed


@dataclass(frozen=True, eq=False)
class Sites:
    """What one scan covers. `indices` says where each site is in the completed curves."""

    indices: Array
    points: Array
    sample: Sample
    population: Array | None
    neighbours: sparse.csr_matrix | None

    def subset(self, kept: Array) -> Sites:
        """Take these sites, in this order."""
        return Sites(
            self.indices[kept],
            self.points[kept],
            replace(self.sample, values=self.sample.values[kept]),
            None if self.population is None else self.population[kept],
            None if self.neighbours is None else self.neighbours[kept][:, kept],
        )


def prepare(dataset: Dataset, completed: Completed, options: Options) -> Sites:
    """Check what is left to scan, and sort it so that the order of the rows cannot matter."""
    rows, values = completed.rows, completed.scanned
    if options.log_transform:
        if (dataset.values < 0).any():
            raise SigFSSError(
                tr("{place} is negative.", place=dataset.locate(dataset.values < 0)),
                tr("Turn off the log transform, which needs values of zero or more."),
            )
        values = _logarithms(values)
    # A power of two changes no digit, and keeps squares from overflowing.
    values = np.ldexp(values, -np.frexp(np.abs(values).max())[1])
    sample = Sample(values, dataset.times[completed.period], options)
    for name, centred in zip(dataset.variable_names, sample.centred().T):
        if not centred.any():
            raise SigFSSError(
                tr("Every area has the same series of {variable}.", variable=name),
                tr("Choose a variable that differs from one area to another."),
            )
    coordinates = dataset.coordinates[rows]
    sites = Sites(
        np.arange(len(rows)),
        embed(coordinates, options.distance),
        sample,
        _population(dataset, rows, options),
        None if dataset.neighbours is None else dataset.neighbours[rows][:, rows],
    )
    return sites.subset(_canonical_order(coordinates, values))


def _canonical_order(coordinates: Array, values: Array) -> Array:
    # Centroids carry rounding that depends on the order of a polygon's parts and on the unit.
    shifted = coordinates - coordinates.min(axis=0)
    grid = np.rint(shifted / (shifted.max() or 1.0) * 99_999_989)
    return np.lexsort([*values.reshape(len(values), -1).T[::-1], grid[:, 1], grid[:, 0]])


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
                area=dataset.area_names[unusable[0]],
            ),
            tr("Correct it, or remove the limit on the share of the population."),
        )
    if not population.any():
        raise SigFSSError(
            tr("The population is zero in every area."),
            tr("Correct it, or remove the limit on the share of the population."),
        )
    return population

"""A model fitted to a map: all that the test and the description of clusters ask of it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TypeVar

import numpy as np
from scipy import sparse

from ..catalog.settings import Settings
from ..curves.differences import MeanCurves
from ..curves.expected import Cases, rematched
from ..curves.gaps import Completed, complete, extent
from ..curves.sample import Sample
from ..data.dataset import Dataset, place_order, require_size
from ..data.result import Cluster, Effect, Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.geometry import embed
from ..support.progress import Progress
from ..support.text import tr
from ..windows.orderings import Windows
from ..windows.sites import Sites
from .cost import Workload
from .scanner import Scanner

F = TypeVar("F", bound="Fit")


@dataclass(frozen=True, eq=False)
class Fit(ABC):
    """Only `sites` and `sample` shrink in a subset. The rest stays that of the whole map.

    Attributes
    ----------
    completed : the curves that are shown and described.
    sites, sample : where the scanned areas are, and their curves, in an order of their own.
    cases, effects : the observed and expected cases, and what the covariates were found to do.
    weights, people : how much each area's level tells, and over whom its values are pooled.
    """

    dataset: Dataset
    completed: Completed
    sites: Sites
    sample: Sample
    cases: Cases | None = None
    effects: tuple[Effect, ...] = ()
    weights: Array | None = None
    people: Array | None = None

    @classmethod
    def of(cls, dataset: Dataset, settings: Settings, progress: Progress) -> Fit:
        """Fit the model, or say why it cannot take this data."""
        require_size(*dataset.values.shape[:2])
        return cls.to(dataset, complete(dataset, settings.missing, progress), settings)

    @classmethod
    def to(cls: type[F], dataset: Dataset, completed: Completed, settings: Settings) -> F:
        """Place these curves on the map, sorted so that the order of the rows cannot matter."""
        rows, coordinates = completed.rows, dataset.coordinates[completed.rows]
        order = place_order(coordinates, _sizes(dataset, rows)[:, ::-1], completed.scanned)
        placed = partial(embed, distance=settings.distance, sphere=settings.model.like_satscan)
        routes = dataset.routes and dataset.routes.subset(rows)
        if routes and routes.foci is not None:
            routes = replace(routes, foci=placed(routes.foci))
        sites = Sites(
            placed(coordinates),
            np.arange(len(rows)),
            _population(dataset, rows, settings),
            None if dataset.neighbours is None else dataset.neighbours[rows][:, rows],
            routes,
        )
        sample = Sample(completed.scanned[order], dataset.times[completed.period], settings)
        return cls(dataset, completed, sites.subset(order), sample)

    @classmethod
    def extent(cls, dataset: Dataset, settings: Settings) -> tuple[Array, slice]:
        """Give the rows and the times that will be scanned, before anything is fitted."""
        return extent(dataset, settings.missing)

    @staticmethod
    def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
        """Say what a scan of such values will take, with windows of up to `size` sites."""
        return Workload(size, additions=60, seconds_a_site=1e-7, bytes_a_thread=2e7)

    @abstractmethod
    def scanner(
        self, windows: Windows, links: sparse.csr_matrix, compiled: bool, progress: Progress
    ) -> Scanner:
        """Give what scores these windows on the real map and on null maps."""

    @property
    def settings(self) -> Settings:
        """The settings of the run."""
        return self.sample.settings

    @cached_property
    def means(self) -> MeanCurves:
        """Compares any of the completed curves with the rest."""
        return MeanCurves(self.completed.values, self.sample.times, self.weights)

    @property
    def is_flat(self) -> bool:
        """Whether nothing is left to tell the sites apart."""
        return not self.sample.centred().any()

    def subset(self: F, kept: Array) -> F:
        """Take these sites, in this order."""
        return replace(self, sites=self.sites.subset(kept), sample=self.sample.subset(kept))

    def quotas(self) -> list[Array]:
        """Give what each site takes of the amounts that a window may hold at most."""
        people = self.sites.population
        return [] if people is None else [quota(people, self.settings.max_population_share)]

    def filtered(self) -> Fit:
        """Give the fit without the likeness of neighbours, if the model takes CHECK_SMOOTHNESS."""
        raise NotImplementedError

    def least_p_value(self, sites: Array) -> float:
        """Give the p-value under which these sites' own data cannot go."""
        return 0.0

    def on_their_own(self, cases: Cases) -> Cases:
        """Give some areas the cases that they would expect if they were the whole map."""
        return replace(cases, expected=rematched(cases.expected, cases.observed))

    def estimates(self) -> Array:
        """Give each completed curve's own estimates, if the model has any."""
        return np.empty(0)

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        """Yield the model's own warnings. `members` index the completed curves."""
        yield from ()


def quota(amounts: Array, share: float = 0.5) -> Array:
    """Scale amounts so that a share of their total is 1. Over half, the rest is the cluster."""
    return amounts / (share * amounts.sum())


def _sizes(dataset: Dataset, rows: Array) -> Array:
    """Give what, beside their curves, sets apart the areas at one place; free of rounding."""
    given = [dataset.covariates]
    if dataset.weighted:
        given.append(dataset.sample_sizes if dataset.counts is None else dataset.counts.exposure)
    columns = (each[rows].reshape(len(rows), -1) for each in given if each is not None)
    return np.nan_to_num(np.column_stack([np.empty((len(rows), 0)), *columns]))


def _population(dataset: Dataset, rows: Array, settings: Settings) -> Array | None:
    if not settings.max_population_share:
        return None
    if dataset.population is None and settings.model.scans_cases:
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

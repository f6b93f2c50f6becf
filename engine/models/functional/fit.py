"""The scans of curves: weigh and transform the curves, and build a method's features of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar, cast

import numpy as np
from scipy import sparse

from ...catalog.settings import Settings
from ...curves import autocorrelation
from ...curves.covariates import without_covariates
from ...curves.expected import Cases
from ...curves.sample import Sample
from ...data.dataset import Dataset
from ...data.result import Cluster, Notice
from ...inference.feature_scan.scanner import FeatureScanner
from ...inference.fit import Fit, quota
from ...inference.scanner import Scanner
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import tr
from ...windows.orderings import Windows
from .adjustment import Adjusted, adjust
from .methods import Method
from .notices import about_evenness, about_single_areas
from .rare_cases import chance_of_counts, rare_scanner
from .rarity import is_rare
from .weighting import equalised, level_weights, loads_of
from .workload import workload

F = TypeVar("F", bound="FunctionalFit")


@dataclass(frozen=True, eq=False)
class FunctionalFit(Fit):
    """`few_cases` are the whole map's, where most counts are 0. `strict` is the filter's."""

    few_cases: Cases | None = None
    strict: bool = False

    workload = staticmethod(workload)

    @classmethod
    def of(cls, dataset: Dataset, settings: Settings, progress: Progress) -> Fit:
        adjusting, weighing = progress.split(1, 1)
        adjusted = adjust(dataset, settings, adjusting)
        if settings.log_transform and (dataset.values < 0).any():
            raise SigFSSError(
                tr("{place} is negative.", place=dataset.locate(dataset.values < 0)),
                tr("Turn off the log transform, which needs values of zero or more."),
            )
        fit = cls.with_weights(dataset, adjusted, settings)
        progress.check()
        sample = fit.sample
        if settings.log_transform:
            sample = _in_logarithms(sample, adjusted, fit.sites.indices, weighing)
        elif sample.residuals is not None:
            sample = replace(sample, values=equalised(sample.residuals, weighing))
        return replace(fit, sample=sample.scaled())

    @classmethod
    def with_weights(cls: type[F], dataset: Dataset, adjusted: Adjusted, settings: Settings) -> F:
        """Place the adjusted curves on the map, with all that is known beside them."""
        fit = cls.to(dataset, adjusted.completed, settings)
        for name, centred in zip(dataset.variable_names, fit.sample.scaled().centred().T):
            if not centred.any():
                raise SigFSSError(
                    tr("Every area has the same series of {variable}.", variable=name),
                    tr("Choose a variable that differs from one area to another."),
                )
        weights = adjusted.weights if adjusted.residuals else None
        sample = replace(
            fit.sample,
            values=adjusted.completed.scanned,
            loads=None if weights is None else loads_of(weights),
            residuals=adjusted.residuals,
        )
        return replace(
            fit,
            sample=sample.subset(fit.sites.indices),
            cases=adjusted.cases,
            effects=adjusted.effects,
            weights=weights,
            people=adjusted.people,
            few_cases=adjusted.few_cases,
        )

    @property
    def _method(self) -> Method:
        return cast("Method", self.settings.model)

    def quotas(self) -> list[Array]:
        loads = self.sample.loads
        return super().quotas() if loads is None else [quota(loads**2), *super().quotas()]

    def filtered(self) -> Fit:
        settings = self.settings.but(adjust_autocorrelation=True)
        return replace(self, sample=replace(self.sample, settings=settings), strict=True)

    def scanner(
        self, windows: Windows, links: sparse.csr_matrix, compiled: bool, progress: Progress
    ) -> Scanner:
        sample, settings, few, rho = self.sample, self.settings, self.few_cases, None
        progress = progress.named(tr("Summarising the curves"))
        filtering, building, weighing = progress.split(9 * settings.adjust_autocorrelation, 9, 1)
        if settings.adjust_autocorrelation and not self.is_flat:
            points = self.sites.points
            values, rho = autocorrelation.filtered(sample, points, links, filtering, self.strict)
            sample = replace(sample, values=values, residuals=None)
        one = sample.values.shape[2] == 1 and self._method.scans_rare_cases
        if one and few and sample.residuals and is_rare(sample.residuals.precision):
            return rare_scanner(few.part(self.sites.indices, slice(None)), links, windows)
        statistic = self._method.statistic(sample, building)
        first = statistic.feature_sets[0]
        windows = windows.favouring(first.score, first.features.shape[2], first.features.var())
        scanner = FeatureScanner(statistic, windows, compiled, weighing, settings.threads)
        scanner.rho = rho
        return scanner

    def least_p_value(self, sites: Array) -> float:
        return 0.0 if self.few_cases is None else chance_of_counts(self._few_here, sites)

    @cached_property
    def _few_here(self) -> Cases:
        few = cast("Cases", self.few_cases)
        return self.on_their_own(few.part(self.sites.indices, slice(None)))

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        if self._method.in_own_units and self.sample.values.shape[2] > 1:
            text = tr(
                "{method} takes each variable in its own units, so the one with the largest "
                "numbers counts most. The other methods do not depend on units.",
                method=self._method.label,
            )
            yield Notice("units_matter", text)
        yield from about_evenness(clusters, list(map(self.means.contrary, members)))
        few = tr("There are few cases, so only a very strong cluster can be found.")
        if self.few_cases and not self._method.scans_rare_cases:
            more = tr(
                "This method needs more. The recommended analysis suits rare diseases better."
            )
            yield Notice("few_cases", f"{few} {more}")
        elif self.few_cases and is_rare(self.few_cases.expected).any():
            yield Notice("few_cases", few)
        if self.cases is not None:
            names = [self.dataset.area_names[row] for row in self.completed.rows]
            yield from about_single_areas(self.cases, members, names)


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


def _logarithms(values: Array) -> Array:
    """Give 1 + log(x / median), which needs no unit and is near x / median for typical values.

    Where there are zeros, half the smallest positive value is added first.
    """
    smallest = np.where(values > 0, values, np.inf).min(axis=(0, 1))
    offset = np.where(np.isfinite(smallest), smallest / 2, 1.0) * (values == 0).any(axis=(0, 1))
    shifted = values + offset
    return 1 + np.log(shifted / np.median(shifted, axis=(0, 1)))

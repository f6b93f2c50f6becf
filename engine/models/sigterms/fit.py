"""The scan of terms, fitted to a map."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...catalog.model import TERMS
from ...catalog.settings import Settings
from ...curves import autocorrelation
from ...curves.sample import Sample
from ...data.dataset import Dataset
from ...data.result import Cluster, Notice
from ...inference.cost import Workload
from ...inference.feature_scan.kernel import KERNEL
from ...inference.feature_scan.scanner import SLAB, batch_size
from ...inference.feature_scan.statistic import FeatureSet
from ...inference.fit import Fit
from ...inference.scanner import Scanner
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from ...support.text import listing, tr
from ...support.threads import thread_count
from ...windows.orderings import Windows
from ..functional import workload as rates
from ..functional.adjustment import Adjusted, adjust
from ..functional.fit import FunctionalFit
from ..functional.rare_cases import rare_scanner
from ..functional.rarity import is_rare
from . import episodes, estimates, linear
from .scanner import TermScanner
from .series import Series
from .terms import NEEDS, Terms, is_thin
from .waves import waves_of

SECONDS_A_COLUMN, SECONDS_A_VALUE = 2e-3, 1.8e-6


@dataclass(frozen=True, eq=False)
class TermsFit(FunctionalFit):
    """`series` are in the order of the sites. In `filled`, gaps are bridged and count as known."""

    series: tuple[Series, ...] = ()
    filled: tuple[Series, ...] = ()

    @classmethod
    def of(cls, dataset: Dataset, settings: Settings, progress: Progress) -> Fit:
        adjusted = adjust(dataset, settings, progress)
        fit = cls.with_weights(dataset, adjusted, settings)
        pairs = [_series(dataset, adjusted, v) for v in range(dataset.values.shape[2])]
        series, filled = (tuple(x.subset(fit.sites.indices) for x in each) for each in zip(*pairs))
        return replace(fit, sample=fit.sample.scaled(), series=series, filled=filled)

    @staticmethod
    def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
        sites, times, variables = shape
        boxes = variables * sum(map(len, episodes.periods(times)))
        pairs = variables * (variables - 1) // 2
        widths = [variables] * 4 + [
            boxes,
            variables * min(times // 3, linear.COURSE_WAVES),
            pairs,
            pairs,
        ]
        numbers, threads = sum(each + 2 for each in widths if each), thread_count(settings.threads)
        cells = sites * max(min(boxes, SLAB), widths[5], variables)
        orders = int(sites * settings.family.orderings_a_site)
        filtering = (
            len(widths) * sites * rates.SECONDS_A_FILTERED_SITE * settings.adjust_autocorrelation
        )
        return Workload(
            size,
            numbers,
            numbers * rates.SECONDS_A_SHUFFLED_NUMBER,
            batch_size(cells, orders) * (4 * cells + 8 * sites + 40 * orders),
            seconds_to_prepare=sum(widths) * SECONDS_A_COLUMN
            + sites * times * variables * SECONDS_A_VALUE
            + filtering,
            bytes_held=8 * sites * (16 * times * variables + 8 * sum(widths)),
            bytes_a_window=5 + 4 * len(widths),
            speedup=rates.COMPILED_SPEEDUP * threads**0.2 / (1 + sites / rates.UNCACHED_SITES),
            seconds_to_compile=rates.SECONDS_TO_COMPILE * (KERNEL not in sys.modules),
        )

    def subset(self, kept: Array) -> TermsFit:
        series, filled = (
            tuple(x.subset(kept) for x in each) for each in (self.series, self.filled)
        )
        return replace(super().subset(kept), series=series, filled=filled)

    @cached_property
    def _is_rare(self) -> bool:
        """Whether the cases themselves are scanned, as by the omnibus."""
        residuals = self.sample.residuals
        one = len(self.series) == 1 and self.few_cases is not None
        return bool(one and residuals and is_rare(residuals.precision))

    def least_p_value(self, sites: Array) -> float:
        return super().least_p_value(sites) if self._is_rare else 0.0

    def scanner(
        self, windows: Windows, links: sparse.csr_matrix, compiled: bool, progress: Progress
    ) -> Scanner:
        adjusts = self.settings.adjust_autocorrelation
        if self._is_rare and self.few_cases:
            return rare_scanner(
                self.few_cases.part(self.sites.indices, slice(None)), links, windows
            )
        building, filtering, weighing = progress.named(tr("Summarising the curves")).split(
            6, 20 * adjusts, 3
        )
        terms = Terms(self.series, self.filled, building)
        sets, rho = [each.feature_sets(building) for each in terms.by_name.values()], None
        if adjusts:
            parts = filtering.split(*[1] * len(sets))
            filtered, strengths = zip(
                *(self._filtered(*pair, links, part) for pair, part in zip(sets, parts))
            )
            sets, rho = list(filtered), strengths[0]
        scanner = TermScanner(terms, sets, windows, compiled, weighing, self.settings.threads)
        scanner.rho, scanner.term_names = rho, tuple(terms.by_name)
        return scanner

    def _filtered(
        self, real: FeatureSet, shuffled: FeatureSet, links: sparse.csr_matrix, progress: Progress
    ) -> tuple[tuple[FeatureSet, FeatureSet], float]:
        """Take from each area's terms what the areas around it predict."""
        flat = shuffled.features.reshape(len(real.features), -1, 1)
        if not flat.any():
            return (real, shuffled), 0.0
        sample = Sample(flat, np.arange(float(flat.shape[1])), self.settings)
        values, rho = autocorrelation.filtered(
            sample, self.sites.points, links, progress, self.strict
        )
        values = values.reshape(real.features.shape)
        values -= values.mean(axis=0)
        scale = quotient(1.0, values.std(axis=0))
        # The draws that only the null maps have are taken out again.
        own = values + real.features - shuffled.features
        own = (own - own.mean(axis=0)) * scale
        return (replace(real, features=own), replace(shuffled, features=values * scale)), rho

    def estimates(self) -> Array:
        shrunken = (estimates.shrunken(x, waves_of(x)) for x in self.series)
        return np.stack(list(shrunken), axis=2)[self.sites.indices.argsort()]

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        count, several = len(self.sample.times), len(self.series) > 1
        wanted = [name for name in NEEDS if several or name not in ("lead", "coupling")]
        short = [name for name in wanted if count < NEEDS[name]]
        if short and any(map(waves_of, self.series)):
            short = [name for name in short if name not in ("timing", "swing")]
        if self._is_rare:
            text = tr(
                "There are few cases, so only a very strong cluster can be found. Only the numbers "
                "of cases were compared, over the whole series and over parts of it."
            )
            yield Notice("few_cases", text)
            return
        if short:
            text = tr(
                "With only {n} time steps, these were not compared: {terms}.",
                n=count,
                terms=_listed(short),
            )
            yield Notice("short_series", text)
        thin = [
            name for name in ("erratic", "lead", "coupling") if name in set(wanted) - set(short)
        ]
        if thin and any(map(is_thin, self.series)):
            text = tr(
                "Most areas have too few cases at one time to compare these: {terms}.",
                terms=_listed(thin),
            )
            yield Notice("thin_series", text)


def _listed(names: Sequence[str]) -> str:
    return listing([tr(TERMS[name]).lower() for name in names], len(names))


def _series(dataset: Dataset, adjusted: Adjusted, variable: int) -> tuple[Series, Series]:
    """Give a variable without its gaps, and with them bridged."""
    completed, residuals = adjusted.completed, adjusted.residuals
    times = dataset.times[completed.period]
    years = None if dataset.years is None else dataset.years[completed.period]
    values, scanned, known = (
        x[:, :, variable] for x in (completed.values, completed.scanned, ~completed.bridged)
    )
    sizes, centre = np.ones_like(values), values.mean(axis=0)
    if residuals is not None:
        # The precision was discounted for the gaps, which here count for nothing instead.
        shares = np.maximum(known.mean(axis=1, keepdims=True), 1 / len(times))
        sizes, centre = residuals.precision[:, :, variable] / shares, residuals.centre[:, variable]
    is_poisson = residuals is not None and residuals.is_poisson
    if is_poisson and adjusted.cases is not None and adjusted.cases.counts.per is None:
        # Against expected cases that were given, the map's curve is that of its cases.
        totals = sizes.sum(axis=0)
        values, scanned, centre = values * totals, scanned * totals, totals
    if not is_poisson:
        sizes = sizes / sizes.mean()
    counts = dataset.counts
    per = (counts.per or 0.0) if is_poisson and counts and counts.is_share else 0.0
    series = Series(values, sizes * known, centre, times, years, is_poisson, per)
    return series, replace(series, values=scanned, sizes=sizes)

"""The arithmetic that the scans of cases share. Each adds its expected cases and its null maps."""

from __future__ import annotations

import sys
from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np
from scipy import sparse

from ...catalog.settings import Settings
from ...curves.affinities import WEEK
from ...curves.count_checks import require_cases
from ...curves.covariates import Design, design_of
from ...curves.expected import Cases, known_cases
from ...curves.gaps import unbridged
from ...data.counts import Counts
from ...data.dataset import Dataset, require_size
from ...data.result import Cluster, Notice
from ...inference.case_scan.period_grids import longest_period, period_count, thins_periods
from ...inference.case_scan.periods import Periods
from ...inference.case_scan.scanner import CaseScanner, batch_size
from ...inference.case_scan.screen import KERNEL
from ...inference.cost import Workload
from ...inference.fit import Fit, quota
from ...inference.layer_scan.flexible import FlexibleScanner
from ...inference.layer_scan.ratios import Ratio, Streams
from ...inference.layer_scan.scanner import LayerScanner, stacked
from ...inference.layer_scan.workload import layered_workload
from ...inference.scanner import Scanner
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import tr
from ...windows.orderings import Windows
from .artefacts import without_artefacts
from .overdispersion import about_dispersion

# Months differ by a tenth, and the 53rd week of some calendars lies half a week on.
UNEVEN_STEPS = 0.55
SECONDS_A_DRAWN_COUNT, SECONDS_TO_COMPILE, COMPILED_SPEEDUP = 1e-7, 1.7, 3.5
USUAL_THINNED_SIZE, OF_FEW_PERIODS = 75, 1.35
Draw = Callable[[np.random.RandomState], Array]


class CaseFit(Fit):
    """A count that is not known is left out with its expected cases, and never filled in."""

    # Whether its null maps need every count of every area.
    GAPLESS = False

    @staticmethod
    @abstractmethod
    def expect(counts: Counts, design: Design | None, settings: Settings) -> Cases:
        """Give the expected cases, with any covariates taken out."""

    @abstractmethod
    def null_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        """Give what draws a map shaped like `expected` (sites, times), from the time `first` on."""

    @classmethod
    def of(cls, dataset: Dataset, settings: Settings, progress: Progress) -> Fit:
        counts = require_whole_counts(dataset, settings)
        completed = unbridged(dataset, known_cases(counts)[0], settings.missing, cls.GAPLESS)
        # A share's own total tells how much an area has sent.
        if settings.scanned_period == "latest" and not settings.model.needs_shares:
            counts, completed = without_artefacts(dataset, counts, completed, settings, cls.GAPLESS)
        design = design_of(dataset, completed.rows) if settings.applies("COVARIATES") else None
        cases = cls.expect(counts.part(completed.rows, completed.period), design, settings)
        if not cases.observed.any():
            raise SigFSSError(
                tr("The areas that can be scanned have no cases."),
                tr("Fill in the missing values, or choose another rule for them."),
            )
        return replace(cls.to(dataset, completed, settings), cases=cases, effects=cases.effects)

    @classmethod
    def extent(cls, dataset: Dataset, settings: Settings) -> tuple[Array, slice]:
        completed = unbridged(dataset, ~np.isnan(dataset.values), settings.missing, cls.GAPLESS)
        return completed.rows, completed.period

    @staticmethod
    def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
        sites, times, layers = shape
        width = periods = (
            1 if settings.scanned_period == "whole" else longest_period(times, settings)
        )
        if settings.scanned_period == "any":
            thinned = thins_periods(sites, times, settings)
            width, periods = times, period_count(times, periods, thinned)
        # The other half of the expected cases keeps a window to about half of the sites.
        size = min(size, int(0.7 * sites) + 1)
        if layers > 1 or settings.family.is_searched:
            return layered_workload(sites, size, layers * width, layers * periods, settings)
        # The periods are measured only once in each range of sizes.
        additions, of_small = (
            0.4 * width + 1.3 * periods * min(1.0, 3.6 / max(1, each) ** 0.5) + 0.5
            for each in (size, min(size, USUAL_THINNED_SIZE))
        )
        return Workload(
            size,
            additions,
            width * SECONDS_A_DRAWN_COUNT,
            batch_size(sites * width) * 10 * sites * width,
            periods,
            when_thinned=of_small / additions,
            slowdown=1.0 if settings.scanned_period == "any" else OF_FEW_PERIODS,
            speedup=COMPILED_SPEEDUP,
            seconds_to_compile=SECONDS_TO_COMPILE * (KERNEL not in sys.modules),
        )

    @property
    def counted(self) -> Cases:
        """The whole map's cases."""
        return cast("Cases", self.cases)

    @property
    def is_flat(self) -> bool:
        return not self.counted.observed[self.sites.indices].any()

    def quotas(self) -> list[Array]:
        expected = self.counted.expected[self.sites.indices].sum(axis=(1, 2))
        # Without a population, the expected cases stand in for it.
        share = self.settings.max_population_share if self.sites.population is None else 0
        return [quota(expected, share or 0.5), *super().quotas()]

    def scanner(
        self, windows: Windows, links: sparse.csr_matrix, compiled: bool, progress: Progress
    ) -> Scanner:
        # A sequential search has taken areas out.
        cases = self.on_their_own(self.counted.part(self.sites.indices, slice(None)))
        windows = windows.favouring(np.asarray)
        is_plain = cases.observed.shape[2] == 1 and windows.searched is None
        if is_plain and (scanner := self.screened(cases, windows, compiled)):
            return scanner
        observed, expected = (
            self.as_scanned(cases.observed.round()),
            self.as_scanned(cases.expected),
        )
        periods = Periods.of(observed.sum(axis=(0, 2)), self.settings, self.thins_periods)
        draw, own = self.layered_maps(cases, expected, periods.first), slice(periods.first, None)
        ratio, timed = self.ratio(cases, periods.sign), self.settings.scanned_period != "whole"
        layers = windows, observed[:, own], expected[:, own], periods, ratio, draw, timed
        if windows.searched is None:
            return LayerScanner(*layers)
        return FlexibleScanner(
            *layers, self.settings.restriction * self.settings.uses("RESTRICTION")
        )

    @property
    def thins_periods(self) -> bool:
        """Whether only some of the long periods are tried. It holds for every round of a search."""
        return thins_periods(len(self.completed.rows), len(self.sample.times), self.settings)

    @property
    def draws_by_halves(self) -> bool:
        """Whether a null map may be drawn for all times at once, which a long series needs.

        The law is the same, but with all periods a seed must go on giving the maps that it gave.
        """
        return self.settings.periods != "all" and self.settings.applies("PERIODS")

    def as_scanned(self, counts: Array) -> Array:
        """Add up the times (the second axis), unless periods are looked for."""
        is_whole = self.settings.scanned_period == "whole"
        return counts.sum(axis=1, keepdims=True) if is_whole else counts

    def screened(self, cases: Cases, windows: Windows, compiled: bool) -> Scanner | None:
        """Give the quick scanner for one variable and listed windows, if it can take them."""
        return self.case_scanner(cases, windows, compiled)

    def case_scanner(self, cases: Cases, windows: Windows, compiled: bool) -> CaseScanner:
        """Give that scanner with Poisson's ratio."""
        observed, expected = (
            self.as_scanned(each[:, :, 0]) for each in (cases.observed.round(), cases.expected)
        )
        periods = Periods.of(observed.sum(axis=0), self.settings, self.thins_periods)
        draw = self.null_maps(cases, expected, periods.first)
        observed, expected = observed[:, periods.first :], expected[:, periods.first :]
        timed = self.settings.scanned_period != "whole"
        return CaseScanner(windows, observed, expected, periods, draw, timed, compiled)

    def layered_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        """Give what draws all the variables, on a last axis. Each stream is drawn by itself."""
        streams = enumerate(np.moveaxis(expected, 2, 0))
        return partial(stacked, [self.null_maps(cases.variable(v), x, first) for v, x in streams])

    def ratio(self, cases: Cases, sign: int) -> Ratio:
        """Give the statistic of all the variables, with the totals of each time."""
        return Streams(self.as_scanned(cases.observed).sum(axis=0), sign)

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        return about_dispersion(self.counted, clusters, members, self.settings)


def time_groups(times: int, settings: Settings) -> Array:
    """Number the groups of times that keep their totals on the null maps."""
    if settings.time_stratified:
        return np.arange(times)
    return np.arange(times) % (WEEK if settings.day_of_week else 1)


def require_whole_counts(dataset: Dataset, settings: Settings) -> Counts:
    name, counts = settings.model.label, dataset.counts
    if counts is None:
        counts = Counts(dataset.values[:, :, None], None)
    if settings.model.needs_population and counts.exposure is None:
        raise SigFSSError(
            tr("The {method} scan needs the population or the expected cases.", method=name),
            tr("Give one of them, or use the space-time permutation scan, which needs neither."),
        )
    require_cases(dataset, counts)
    fractional = np.abs(counts.cases - counts.cases.round()) > 1e-6
    if fractional.any():
        raise SigFSSError(
            tr("{place} is not a whole number of cases.", place=dataset.locate(fractional.any(2))),
            tr(
                "The {method} scan needs counts. For rates, use the recommended analysis "
                "(sigterms).",
                method=name,
            ),
        )
    if settings.scanned_period != "whole":
        require_size(len(dataset.values), len(dataset.times), dataset.fewest_areas)
    if settings.scanned_period != "whole" or settings.day_of_week:
        _require_equal_steps(dataset, name)
    return counts


def _require_equal_steps(dataset: Dataset, method: str) -> None:
    steps = np.diff(dataset.times)
    if len(steps) and np.ptp(steps) > UNEVEN_STEPS * np.median(steps):
        odd = int(np.abs(steps - np.sort(steps)[(len(steps) - 1) // 2]).argmax())
        raise SigFSSError(
            tr(
                "The {method} scan counts periods in equal steps, but the step from {first} to "
                "{second} is unlike the others.",
                method=method,
                first=dataset.time_names[odd],
                second=dataset.time_names[odd + 1],
            ),
            tr("Add the time steps that are absent, or scan a stretch that has equal steps."),
        )

"""The outbreak scan as a model: the last morning of a map's history, told as any other scan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...catalog.settings import Settings
from ...clusters.search import Basis, Candidate, Search, SelfTesting
from ...curves.autocorrelation import autocorrelation
from ...curves.expected import Cases, known_cases
from ...curves.gaps import unbridged
from ...data.counts import Counts
from ...data.dataset import Dataset
from ...data.result import Cluster, Notice
from ...inference.cost import Workload
from ...inference.fit import Fit
from ...inference.null_distribution import NullDistribution
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from ...support.text import tr
from ...windows.neighbours import neighbour_links
from ...windows.orderings import Windows, build_windows
from ..kulldorff.fit import CaseFit, require_whole_counts
from .morning import Morning, Null, Place
from .mornings import Mornings
from .notices import about_morning
from .scores import Ladder
from .thresholds import MEMORY

SECONDS_A_SITE_AND_TIME = 9e-6


@dataclass(frozen=True, eq=False)
class OutbreakFit(SelfTesting):
    """Its sites stand in the order of the completed curves. `told` are the morning's notices."""

    told: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, dataset: Dataset, settings: Settings, progress: Progress) -> OutbreakFit:
        counts = require_whole_counts(dataset, settings)
        completed = unbridged(dataset, known_cases(counts)[0], settings.missing)
        fit = cls.to(replace(dataset, counts=counts), completed, settings)
        return fit.subset(np.argsort(fit.sites.indices))

    @classmethod
    def extent(cls, dataset: Dataset, settings: Settings) -> tuple[Array, slice]:
        return CaseFit.extent(dataset, settings)

    @staticmethod
    def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
        sites, times, _ = shape
        seconds = sites * settings.family.orderings_a_site**0.8 * min(times, 1.2 * MEMORY)
        seconds *= SECONDS_A_SITE_AND_TIME
        return Workload(size, 0.0, 0.0, 0.0, seconds_to_prepare=seconds, bytes_a_window=17)

    def windows(self, progress: Progress) -> Windows:
        """List the windows. The limit on expected cases is each morning's own."""
        listing = progress.named(tr("Listing candidate clusters"))
        return build_windows(self.sites, self.quotas(), self.settings, False, listing)

    def mornings(self, windows: Windows) -> Mornings:
        """Give the map's history, to be gone through."""
        settings, dataset = self.settings, self.dataset
        share = settings.max_population_share if self.sites.population is None else 0
        ladder = Ladder.of(windows, share or 0.5, settings.direction)
        counts = cast("Counts", dataset.counts).part(self.completed.rows, slice(None))
        return Mornings(
            counts,
            ladder,
            neighbour_links(self.sites.points, None),
            settings,
            dataset.is_daily,
        )

    def search(self, progress: Progress) -> tuple[Fit, Search]:
        listing, learning, testing = progress.split(1, 8, 2)
        windows, last = self.windows(listing), len(self.dataset.times) - 1
        mornings = self.mornings(windows)
        (morning,) = mornings.walk(last, last, learning.named(tr("Learning from the history")))
        null = morning.null(testing.named(tr("Picking the clusters")))
        places = morning.clusters(null, self.settings.alpha)
        best, *clusters = (
            self._candidate(place, morning, null, windows)
            for place in (*(places[:1] or [morning.best()]), *places)
        )
        links = neighbour_links(self.sites.points, self.sites.neighbours)
        moran = autocorrelation(self.sample.scaled(), links, testing.split(1, 0)[1])
        told = tuple(about_morning(morning, self.dataset, self.completed.rows))
        fit = replace(self, cases=_cases(mornings, morning), told=told)
        return fit, Search(best, tuple(clusters), Basis(null.maxima.copy(), *moran), np.empty(0))

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        yield from self.told

    def _candidate(self, place: Place, morning: Morning, null: Null, windows: Windows) -> Candidate:
        index, row, size = morning.ladder.origins[place.window]
        listed = windows.by_length[index]
        shape, centre = int(listed.shapes[row]), int(listed.centres[row])
        if centre not in place.sites:
            centre = int(place.sites[windows.distances(shape, centre, place.sites).argmin()])
        radii, gumbel = windows.distances(shape, centre, place.sites), None
        if listed.radii is not None:
            radii = listed.radii[row, :size][np.isin(listed.orders[row, :size], place.sites)]
        if self.settings.uses("GUMBEL"):
            fitted = null.gumbel_p_value if isinstance(null, NullDistribution) else null.p_value
            gumbel = fitted(place.score)
        return Candidate(
            members=place.sites,
            window=place.sites,
            centre=centre,
            radius=float(radii.max()),
            shape=windows.shapes[shape],
            statistic=place.score,
            components=None,
            p_value=morning.p_value(null, place.score),
            gumbel_p_value=gumbel,
            span=(morning.time + 1 - place.duration, morning.time),
            # What lies beyond a full window is a further cluster.
            at_limit=False,
            tested_among=self.sites.indices,
            account=None,
            kind="",
            focus=None if listed.foci is None else int(listed.foci[row]),
        )


def _cases(mornings: Mornings, morning: Morning) -> Cases:
    """Give the morning's own expected cases. Earlier times than it has seen get its shares."""
    known, observed = known_cases(mornings.counts)
    known, observed = known[:, :, 0].copy(), observed.sum(axis=2)[:, :, 0]
    shares = morning.expected.shares[:, None] * known
    expected = shares * quotient(observed.sum(axis=0), shares.sum(axis=0))
    seen = morning.outlook.cases.shape[1]
    observed[:, -seen:], expected[:, -seen:] = morning.compared(seen)[:2]
    known[:, -seen:] &= morning.outlook.coverage > 0
    return Cases(mornings.counts, observed[..., None], expected[..., None], known[..., None])

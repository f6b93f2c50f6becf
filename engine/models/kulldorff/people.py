"""What the scans of shares and of categories have in common: the people stay where they are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...catalog.settings import Settings
from ...curves.covariates import Design
from ...curves.expected import Cases, expected_cases, known_cases
from ...data.counts import Counts
from ...data.dataset import Dataset
from ...inference.fit import Fit, quota
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import tr
from .fit import CaseFit, time_groups
from .urns import Urns, drawn_from


class PeopleFit(CaseFit):
    """The null maps shuffle the outcomes among the people of each stratum and group of times."""

    @classmethod
    def of(cls, dataset: Dataset, settings: Settings, progress: Progress) -> Fit:
        if dataset.covariates is not None:
            raise SigFSSError(
                tr(
                    "The {method} scan cannot allow for fields of the areas.",
                    method=settings.model.label,
                ),
                tr(
                    "Adjust for groups in the table (STRATA), or use the recommended analysis "
                    "(sigterms)."
                ),
            )
        return super().of(dataset, settings, progress)

    @staticmethod
    def expect(counts: Counts, design: Design | None, settings: Settings) -> Cases:
        groups = time_groups(counts.cases.shape[1], settings)
        return expected_cases(counts, None, None if settings.time_stratified else groups)

    def on_their_own(self, cases: Cases) -> Cases:
        return self.expect(cases.counts, None, self.settings)

    def quotas(self) -> list[Array]:
        people = self.counted.people[self.sites.indices].sum(axis=(1, 2))
        return [quota(people, self.settings.max_population_share or 0.5)]

    def shuffled(self, cases: Cases, outcomes: Sequence[Array], first: int) -> Shuffled:
        """Give what deals the `outcomes` (sites, times, strata) among the people."""
        counts, settings = cases.counts, self.settings
        people = np.nan_to_num(np.asarray(counts.exposure)) * cases.known[:, :, :1]
        groups = time_groups(people.shape[1], settings)
        return Shuffled(people, outcomes, groups, first, settings.scanned_period != "whole")

    @staticmethod
    def outcomes(cases: Cases) -> list[Array]:
        """Give each variable's known cases, as (sites, times, strata)."""
        return list(np.moveaxis(known_cases(cases.counts)[1], 3, 0))


class Shuffled:
    """Draws maps (sites, times, outcomes) from the time `first` on; of one time unless `timed`."""

    def __init__(
        self, people: Array, outcomes: Sequence[Array], groups: Array, first: int, timed: bool
    ) -> None:
        counts = np.stack([people, *outcomes]).round().astype(np.int64)
        kinds = np.unique(groups[first:])
        totals = np.stack([counts[:, :, groups == each].sum(axis=(1, 2)) for each in kinds], axis=1)
        if timed:
            cells, groups = counts[0, :, first:], groups[first:]
        else:
            cells = np.stack([counts[0][:, groups == each].sum(axis=1) for each in kinds], axis=1)
            groups = kinds
        # Each group's times, made as many by an added one at which nobody is.
        self._times = np.full((len(kinds), np.bincount(groups).max()), len(groups))
        for row, each in zip(self._times, kinds):
            row[: (groups == each).sum()] = np.flatnonzero(groups == each)
        held = np.pad(cells, ((0, 0), (0, 1), (0, 0)))[:, self._times].transpose(1, 3, 0, 2)
        self._shape, held = held.shape, held.reshape(totals[0].size, -1)
        # The last cell holds the people of the times before `first`.
        self._held = np.column_stack([held, totals[0].ravel() - held.sum(axis=1)])
        self._urns, self._wanted = Urns(self._held), totals[1:].reshape(len(outcomes), -1)
        self._count, self._timed = len(groups), timed

    def __call__(self, stream: np.random.RandomState) -> Array:
        left, layers = self._held, list[Array]()
        result = np.zeros((self._shape[2], self._count + 1, len(self._wanted)), dtype=np.int64)
        for outcome, wanted in enumerate(self._wanted):
            if not layers:
                layers.append(self._urns.draw(wanted, stream))
            else:
                left = left - layers[-1]
                is_rest = (left.sum(axis=1) == wanted).all()
                layers.append(left if is_rest else drawn_from(left, wanted, stream))
            own = layers[-1][:, :-1].reshape(self._shape).sum(axis=1)
            result[:, self._times, outcome] = own.transpose(1, 0, 2)
        return result[:, :-1] if self._timed else result.sum(axis=1, keepdims=True)

"""The Poisson scan's expected cases, and its null maps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...catalog.settings import Settings
from ...curves.covariates import Design
from ...curves.expected import Cases, expected_cases, rematched
from ...data.counts import SUSPECTED_FROM, Counts, looks_like_share
from ...data.result import Cluster, Notice
from ...support.arrays import Array
from ...support.text import figure, tr
from ..kulldorff.fit import CaseFit, Draw, time_groups
from ..kulldorff.urns import LARGEST_URN
from .null_maps import ByHalves, PoissonCases


class PoissonFit(CaseFit):
    """The map's total of cases is taken as given, in each group of times."""

    @staticmethod
    def expect(counts: Counts, design: Design | None, settings: Settings) -> Cases:
        groups = time_groups(counts.cases.shape[1], settings)
        return expected_cases(counts, design, groups)

    def on_their_own(self, cases: Cases) -> Cases:
        groups = time_groups(cases.observed.shape[1], self.settings)
        return replace(cases, expected=rematched(cases.expected, cases.observed, groups))

    def null_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        if self.draws_by_halves and self.settings.time_stratified and expected.sum() < LARGEST_URN:
            return ByHalves(expected)
        return PoissonCases(expected, time_groups(expected.shape[1], self.settings), first)

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        cases = self.counted
        if self._looks_like_share:
            text = tr(
                "The cases are {share} of their population, so they look like a share. The Poisson "
                "scan then misses real differences. Use the Bernoulli scan (bernoulli).",
                share=figure(cases.observed.sum() / cases.people.sum(), ".0%"),
            )
            yield Notice("like_a_share", text)
        yield from super().notices(clusters, members)

    @property
    def _looks_like_share(self) -> bool:
        cases = self.counted
        if cases.counts.per is None or cases.counts.is_share:
            return cases.counts.is_share
        people = cases.people.max(axis=2)
        # A short month's people count for up to a tenth less than they are.
        if self.dataset.step_days and 27 < self.dataset.step_days < 93:
            people = np.ceil(1.1 * people)
        return looks_like_share(cases.observed, people, SUSPECTED_FROM)

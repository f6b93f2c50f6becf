"""Turn what the search found into the clusters of a result, in the dataset's rows and units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..curves.adjustment import Adjusted
from ..curves.differences import Describer, overall_kind
from ..curves.expected import Cases, on_their_own
from ..model.catalog import METHODS
from ..model.options import Options
from ..model.result import Cluster, Difference
from ..search.rounds import Candidate
from ..support.arrays import Array
from .contrasts import Contraster
from .tallies import Tallier


class Explainer:
    """Describes candidates beside the `reported` ones. `rows` are the caller's, for each curve."""

    def __init__(
        self,
        adjusted: Adjusted,
        describer: Describer,
        times: Array,
        reported: Sequence[Candidate],
        options: Options,
        rows: Array,
    ) -> None:
        values, cases = adjusted.completed.values, adjusted.cases
        self._rows, self._options, self._last = rows, options, len(times) - 1
        self._weighted = adjusted.residuals is not None
        self.describer = describer
        people = adjusted.people
        self.contraster = Contraster(
            values, times, [each.members for each in reported], adjusted.weights, cases, people
        )
        self._cases, self._talliers = cases, dict[int, Tallier]()

    def _as_given(self, sites: Array) -> tuple[int, ...]:
        return tuple(np.sort(self._rows[sites]).tolist())

    def _tallier(self, found: Candidate) -> Tallier | None:
        """Count on the map that a candidate was tested on, which lacks any earlier clusters."""
        cases, options, size = self._cases, self._options, len(found.tested_among)
        if cases is not None and size not in self._talliers:
            if size < len(self._rows):
                cases = on_their_own(cases.part(found.tested_among, slice(None)), options)
            within_period = options.time_stratified and options.method == "poisson"
            self._talliers[size] = Tallier(cases, within_period, found.tested_among)
        return self._talliers.get(size)

    def expected(self, cases: Cases, reported: Sequence[Candidate]) -> Array:
        """Give the expected cases, such that those of a cluster's areas add up to its own."""
        expected = cases.expected.copy()
        for found in reported:
            if tallier := self._tallier(found):
                expected[found.members] = tallier.of(found.members)[1]
        return expected

    def cluster(self, found: Candidate) -> Cluster:
        """Describe one candidate."""
        plain = self.describer.differences(found.members)
        differences = tuple(self._difference(found, *pair) for pair in enumerate(plain))
        # Only beyond the reach of the null maps does the Gumbel fit say more than they do.
        beyond = found.p_value * (self._options.permutations + 1) < 1.5
        rarity = min(found.p_value, (beyond and found.gumbel_p_value) or 1.0)
        return Cluster(
            members=self._as_given(found.members),
            statistic=found.statistic,
            p_value=found.p_value,
            kind=overall_kind(differences),
            differences=differences,
            centre=int(self._rows[found.centre]),
            radius=found.radius,
            elongation=found.shape.elongation,
            angle=found.shape.angle,
            components=found.components,
            gumbel_p_value=found.gumbel_p_value,
            window=self._as_given(found.window),
            at_limit=found.at_limit,
            span=found.span,
            recurrence=1 / rarity if self._options.period == "latest" else None,
            smooth_p_value=found.smooth_p_value,
        )

    def _difference(self, found: Candidate, variable: int, plain: Difference) -> Difference:
        tallier, kind, period, tally, counts = self._tallier(found), plain.kind, None, None, None
        if tallier is not None:
            first, last = found.span or (0, self._last)
            counts = tallier.of(found.members)[:, :, first : last + 1, variable].sum(axis=2)
            tally = tallier.tally(found.members, found.span, variable)
            excess = tally.observed - tally.expected
            side = (
                "shape"
                if abs(excess) <= 1e-9 * tally.expected
                else "higher"
                if excess > 0
                else "lower"
            )
            if METHODS[self._options.method].counts:
                kind, period = side, (first, last)
            elif self._weighted and kind != side:
                kind = "shape"
        told = kind if period is None or kind != "shape" else "unclear"
        contrast, few = self.contraster.contrast(
            found.members, variable, told, tally, period, counts
        )
        if few is not None:
            rows = np.array(few.members)
            own = tallier.tally(rows, found.span, variable) if tallier else None
            few = replace(few, members=self._as_given(rows), tally=own)
        period = found.span or plain.period
        return replace(
            plain, kind=kind, period=period, tally=tally, contrast=contrast, carriers=few
        )

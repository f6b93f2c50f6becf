"""Turn what the search found into the clusters of a result, in the dataset's rows and units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..curves.adjustment import Adjusted
from ..curves.differences import Describer, overall_kind
from ..model.catalog import METHODS
from ..model.options import Options
from ..model.result import Cluster, Difference
from ..search.rounds import Candidate
from ..support.arrays import Array
from .contrasts import Contraster
from .tallies import Tallier


class Explainer:
    """Describes candidates beside the `reported` ones."""

    def __init__(
        self,
        adjusted: Adjusted,
        describer: Describer,
        times: Array,
        reported: Sequence[Candidate],
        options: Options,
    ) -> None:
        values, cases = adjusted.completed.values, adjusted.cases
        self._rows, self._options, self._last = adjusted.completed.rows, options, len(times) - 1
        self._weighted = adjusted.residuals is not None
        self.describer = describer
        people = None if adjusted.residuals is None else adjusted.residuals.precision
        self.contraster = Contraster(
            values, times, [each.members for each in reported], adjusted.weights, cases, people
        )
        self._tallier = cases and Tallier(
            cases, options.time_stratified and options.method == "poisson"
        )

    def cluster(self, found: Candidate) -> Cluster:
        """Describe one candidate."""
        plain = self.describer.differences(found.members)
        differences = tuple(self._difference(found, *pair) for pair in enumerate(plain))
        # Only beyond the reach of the null maps does the Gumbel fit say more than they do.
        beyond = found.p_value * (self._options.permutations + 1) < 1.5
        rarity = min(found.p_value, (beyond and found.gumbel_p_value) or 1.0)
        return Cluster(
            members=tuple(self._rows[found.members].tolist()),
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
            window=tuple(self._rows[found.window].tolist()),
            at_limit=found.at_limit,
            span=found.span,
            recurrence=1 / rarity if self._options.period == "latest" else None,
            smooth_p_value=found.smooth_p_value,
        )

    def _difference(self, found: Candidate, variable: int, plain: Difference) -> Difference:
        tally = self._tallier.tally(found.members, found.span, variable) if self._tallier else None
        kind, period = plain.kind, None
        if tally is not None:
            excess = tally.observed - tally.expected
            side = (
                "shape"
                if abs(excess) <= 1e-9 * tally.expected
                else "higher"
                if excess > 0
                else "lower"
            )
            if METHODS[self._options.method].counts:
                kind, period = side, found.span or (0, self._last)
            elif self._weighted and kind != side:
                kind = "shape"
        told = kind if period is None or kind != "shape" else "unclear"
        contrast = self.contraster.contrast(found.members, variable, told, tally, period)
        return replace(
            plain, kind=kind, period=found.span or plain.period, tally=tally, contrast=contrast
        )

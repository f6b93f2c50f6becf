"""Turn what the search found into the clusters of a result, in the dataset's rows and units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ..curves.differences import overall_kind
from ..curves.expected import Cases
from ..data.result import Cluster, Difference
from ..inference.fit import Fit
from ..inference.scanner import Leaning
from ..support.arrays import Array, quotient
from .carriers import are_just_the_cases
from .contrasts import Comparison
from .search import Candidate
from .tallies import CaseCounts
from .whole_map import against_other_times

# A stream carries a finding if it adds this much to the log likelihood ratio, or this share of it.
CARRYING, CARRYING_SHARE = 3.0, 0.15
# By the side to which the categories lean.
KINDS = {1: "higher", -1: "lower", 0: "mixed"}
OF_CATEGORIES = {1: "higher_grades", -1: "lower_grades", 0: "other_mix"}


class Descriptions:
    """Describes candidates beside the `reported` ones."""

    def __init__(self, fit: Fit, reported: Sequence[Candidate]) -> None:
        # Clusters of a term may overlap, and each is compared with all the other areas.
        times, members = fit.sample.times, [each.members for each in reported if not each.account]
        self._fit, self._settings, self._last = fit, fit.settings, len(times) - 1
        self._rows, self._counts = fit.dataset.as_given(fit.completed.rows), dict[int, CaseCounts]()
        self.comparison = Comparison(
            fit.completed.values, times, members, fit.weights, fit.cases, fit.people
        )

    def _as_given(self, sites: Array) -> tuple[int, ...]:
        return tuple(np.sort(self._rows[sites]).tolist())

    def _case_counts(self, found: Candidate) -> CaseCounts | None:
        """Count on the map that a candidate was tested on, which lacks any earlier clusters."""
        cases, size = self._fit.cases, len(found.tested_among)
        if cases is not None and size not in self._counts:
            if size < len(self._rows):
                cases = self._fit.on_their_own(cases.part(found.tested_among, slice(None)))
            within_period = self._settings.risk_within_period
            self._counts[size] = CaseCounts(cases, within_period, found.tested_among)
        return self._counts.get(size)

    def expected(self, cases: Cases, reported: Sequence[Candidate]) -> Array:
        """Give the expected cases, such that those of a cluster's areas add up to its own."""
        expected = cases.expected.copy()
        for found in reported:
            if counted := self._case_counts(found):
                expected[found.members] = counted.of(found.members)[1]
        return expected

    def cluster(self, found: Candidate) -> Cluster:
        """Describe one candidate."""
        if self._settings.family.is_spatial:
            plain = self._fit.means.differences(found.members)
        else:
            means = self._fit.completed.values.mean(axis=(0, 1)).tolist()
            plain = tuple(Difference("shape", each, each, (0, self._last)) for each in means)
        differences = tuple(self._difference(found, *pair) for pair in enumerate(plain))
        # Only beyond the reach of the null maps does the Gumbel fit say more than they do.
        beyond = found.p_value * (self._settings.permutations + 1) < 1.5
        rarity = min(found.p_value, (beyond and found.gumbel_p_value) or 1.0)
        return Cluster(
            members=self._as_given(found.members),
            statistic=found.statistic,
            p_value=found.p_value,
            kind=self._kind(found, differences),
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
            recurrence=1 / rarity if self._settings.scanned_period == "latest" else None,
            smooth_p_value=found.smooth_p_value,
            term=found.account.term if found.account else "",
            site=found.focus if self._settings.sites else None,
        )

    def _kind(self, found: Candidate, differences: tuple[Difference, ...]) -> str:
        if found.leaning and self._settings.model.has_categories:
            return KINDS[found.leaning.side]
        return overall_kind(differences)

    def _of_several(self, found: Candidate, variable: int, side: str) -> tuple[str, str]:
        """Give the kind and the pattern of one stream, or of one category."""
        parts, grades = cast("Leaning", found.leaning)
        if not self._settings.model.has_categories:
            carries = parts[variable] > min(CARRYING, CARRYING_SHARE * parts.sum())
            return (side, side) if carries else ("shape", "unclear")
        first, last = found.span or (0, self._last)
        counted = cast("CaseCounts", self._case_counts(found)).of(found.members)
        observed, expected = counted[:, :, first : last + 1].sum(axis=(1, 2))
        leads = variable == quotient(observed - expected, np.sqrt(expected)).round(9).argmax()
        return side, OF_CATEGORIES[grades] if leads else "unclear"

    def _difference(self, found: Candidate, variable: int, plain: Difference) -> Difference:
        counted, kind, period, tally, counts = (
            self._case_counts(found),
            plain.kind,
            None,
            None,
            None,
        )
        if counted is not None:
            first, last = found.span or (0, self._last)
            counts = counted.of(found.members)[:, :, first : last + 1, variable].sum(axis=2)
            tally = counted.tally(found.members, found.span, variable)
            excess = tally.observed - tally.expected
            side = (
                "shape"
                if abs(excess) <= 1e-9 * tally.expected
                else "higher"
                if excess > 0
                else "lower"
            )
            if self._settings.model.scans_cases:
                kind, period = side, (first, last)
            elif self._fit.weights is not None and kind != side:
                kind = "shape"
        told = kind if period is None or kind != "shape" else "unclear"
        amount = evidence = None
        if found.leaning and len(found.leaning.parts) > 1:
            kind, told = self._of_several(found, variable, kind)
            evidence = float(found.leaning.parts[variable])
        if self._fit.cases and found.span and not self._settings.family.is_spatial:
            contrast, few = against_other_times(self._fit.cases, variable, told, found.span), None
        elif found.account and found.account.told:
            own = next((each for each in found.account.told if each.variable == variable), None)
            contrast, few = self.comparison.as_told(found.members, variable, own)
            kind = contrast.pattern if found.account.term == "level" and own else "shape"
            amount = own.amount if own else None
            plain = (
                replace(plain, period=contrast.periods[0])
                if amount and amount.term == "episode"
                else plain
            )
        else:
            contrast, few = self.comparison.contrast(
                found.members, variable, told, tally, period, counts
            )
        if few is not None:
            rows = np.array(few.members)
            theirs = counted.tally(rows, found.span, variable) if counted else None
            few = replace(few, members=self._as_given(rows), tally=theirs)
            if (
                tally
                and theirs
                and are_just_the_cases(tally, len(found.members), theirs, len(rows))
            ):
                few = None
        period = found.span or plain.period
        return replace(
            plain,
            kind=kind,
            period=period,
            tally=tally,
            contrast=contrast,
            carriers=few,
            amount=amount,
            evidence=evidence,
        )

"""A cluster against its comparison over time, and the figures that show how it differs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from ..curves.covariates import Z95
from ..curves.expected import Cases
from ..data.dataset import time_weights
from ..data.result import Carriers, Contrast, Tally
from ..inference.scanner import Told
from ..support.arrays import Array, quotient
from .carriers import MOST_CARRIERS, carriers_of
from .patterns import Group, Pattern, patterns_of
from .tallies import count_limits

# The areas in no cluster are the comparison if they are so many, and this share of all.
FEWEST_UNCLUSTERED = 5
UNCLUSTERED_SHARE = 0.2
# Positive curves are compared as ratios if the map's level changes by this factor over time.
GROWTH = 2.0


class Comparison:
    """Compares clusters with the areas in none or, if those are few, with all the others.

    Levels are pooled over the `cases`, or else over the `people` behind the values, if any.
    """

    def __init__(
        self,
        values: Array,
        times: Array,
        clusters: Sequence[Array],
        weights: Array | None = None,
        cases: Cases | None = None,
        people: Array | None = None,
    ) -> None:
        self._values, self._times, self._cases = values, times, cases
        self._people = people if cases is None else cases.people
        self._weights = np.ones_like(values[:, 0]) if weights is None else weights
        self._unclustered = np.ones(len(values), dtype=bool)
        for members in clusters:
            self._unclustered[members] = False
        enough = max(FEWEST_UNCLUSTERED, UNCLUSTERED_SHARE * len(values))
        self.against_unclustered = bool(len(clusters) and self._unclustered.sum() >= enough)
        self._rates = None if cases is None else cases.map_rates
        self._shared: dict[int, Group] = {}

    def _group(self, rows: Array, variable: int) -> Group:
        values, weights = self._values[rows, :, variable], self._weights[rows, variable]
        if self._cases is None or self._rates is None:
            sizes = weights[:, None] if self._people is None else self._people[rows, :, variable]
            shares = np.broadcast_to(sizes * time_weights(self._times), values.shape)
            return Group(values, weights, np.stack([values * shares, shares]))
        observed, expected = (
            x[rows, :, variable] for x in (self._cases.observed, self._cases.expected)
        )
        # Cases over the people who would have the expected cases at the map's rate.
        rates = self._rates[:, variable]
        people = quotient(expected, rates)
        if not rates.all():
            # People were also at risk at the times when the whole map had no case.
            present = np.asarray(self._people)[rows, :, variable]
            usual = quotient(people.sum(), present[:, rates > 0].sum())
            people = np.where(rates > 0, people, usual * present)
        return Group(values, weights, np.stack([observed, people]), is_poisson=True)

    def _comparison(self, members: Array, variable: int) -> Group:
        if self.against_unclustered and not self._unclustered[members].any():
            if variable not in self._shared:
                self._shared[variable] = self._group(np.flatnonzero(self._unclustered), variable)
            return self._shared[variable]
        others = self._unclustered & self.against_unclustered
        others[members] = False
        if others.sum() < FEWEST_UNCLUSTERED:
            others = ~np.isin(np.arange(len(others)), members)
        return self._group(np.flatnonzero(others), variable)

    def contrast(
        self,
        members: Array,
        variable: int,
        kind: str,
        tally: Tally | None = None,
        period: tuple[int, int] | None = None,
        counts: Array | None = None,
    ) -> tuple[Contrast, Carriers | None]:
        """Describe one variable. With a `period`, from a scan of cases, `kind` is the pattern.

        `counts` are the members' observed and expected cases that make up the `tally`.
        """
        inside, outside = self._group(members, variable), self._comparison(members, variable)
        whole, is_ratio = (0, len(self._times) - 1), _is_ratio(inside, outside)
        if period is None:
            patterns = patterns_of(inside, outside, self._times, is_ratio, kind, tally)
        else:
            patterns = iter([Pattern.of_levels(kind, (period,), inside, outside)])
        unclear = Pattern.of_levels("unclear", (whole,), inside, outside), members[:0]
        return self._shown(
            members, inside, outside, *(_truest(patterns, inside, counts) or unclear)
        )

    def as_told(
        self, members: Array, variable: int, told: Told | None
    ) -> tuple[Contrast, Carriers | None]:
        """Give the figures of a pattern that the statistic found; of none, if not `told`."""
        inside, outside = self._group(members, variable), self._comparison(members, variable)
        name, periods = (
            (told.pattern, told.periods) if told else ("unclear", ((0, len(self._times) - 1),))
        )
        few = np.flatnonzero(np.isin(members, told.carriers if told else []))
        return self._shown(
            members, inside, outside, Pattern.of_levels(name, periods, inside, outside), few
        )

    def _shown(
        self, members: Array, inside: Group, outside: Group, pattern: Pattern, few: Array
    ) -> tuple[Contrast, Carriers | None]:
        whole, level, is_ratio = (
            (0, len(self._times) - 1),
            outside.curve,
            _is_ratio(inside, outside),
        )
        if inside.is_poisson:
            counts = self._cases and self._cases.counts
            totals = inside.sizes * (counts.per or 1) if counts and counts.is_share else None
            low, high = (quotient(x, inside.sizes) for x in count_limits(inside.sums, totals))
        else:
            error = Z95 * np.sqrt(inside.variance(outside) + outside.variance(outside))
            low, high = inside.curve - error, inside.curve + error
        # Where the comparison has no cases, its rate over the whole series stands in.
        base = np.where(level > 0, level, outside.level(whole)) if is_ratio else level
        against = partial(quotient, otherwise=1.0) if is_ratio else np.subtract
        # Where there are no counts to compare, the curves speak, with their gaps bridged.
        blank = inside.is_poisson & ((inside.sizes == 0) | (inside.sums + outside.sums == 0))
        bridged = against(inside.typical, outside.typical)
        course, lows, highs = (
            tuple(np.where(blank, bridged, against(x, base)).tolist())
            for x in (inside.curve, low, high)
        )
        means = inside.level(whole), outside.level(whole)
        contrast = Contrast(*pattern, *means, is_ratio, course, lows, highs)
        if len(few) == 0:
            return contrast, None
        levels = quotient(*inside.by_area(pattern.periods)[:, few].sum(axis=1))
        return contrast, Carriers(tuple(members[few].tolist()), tuple(levels.tolist()))


def _is_ratio(inside: Group, outside: Group) -> bool:
    level = outside.curve
    if inside.is_poisson:
        return bool(level.any())
    return bool(min(inside.values.min(), level.min()) > 0 and level.max() > GROWTH * level.min())


def _truest(
    patterns: Iterable[Pattern], inside: Group, counts: Array | None
) -> tuple[Pattern, Array] | None:
    """Take the first pattern that is true of most areas or of one or two, or else the first."""
    first = None
    for pattern in patterns:
        found = pattern, carriers_of(pattern, inside, counts)
        if len(found[1]) <= MOST_CARRIERS:
            return found
        first = first or found
    return first

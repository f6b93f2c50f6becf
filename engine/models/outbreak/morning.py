"""One morning's test: its threshold, and the places that pass it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Union

import numpy as np
from scipy import sparse

from ...catalog.settings import Settings
from ...inference.case_scan.periods import SIGNS
from ...inference.null_distribution import NullDistribution
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from .outlook import LOOKING_BACK, Expected, Outlook
from .scores import FEWEST_CASES, Ladder, score, terms_of
from .thresholds import Learnt, Threshold

Null = Union[Learnt, NullDistribution]
MOST_CLUSTERS = 100
# A fitted tail is not trusted beyond this, as 999 simulated maps are not.
LEAST_P_VALUE = 1e-3


class Place(NamedTuple):
    """Some sites over the last `duration` times. `window` is the ladder's, or -1."""

    sites: Array
    duration: int
    observed: float
    expected: float
    score: float
    window: int = -1

    @property
    def ratio(self) -> float:
        """Observed over expected cases."""
        return float(quotient(self.observed, self.expected, 1.0))


@dataclass(frozen=True, eq=False)
class Morning:
    """The morning after a time.

    Attributes
    ----------
    expected : the cases of its periods, and of a few times before.
    carried : (sites, durations), what the times just before a period add to its expected cases.
    dispersion : the noise of a site over each duration.
    """

    ladder: Ladder
    neighbours: sparse.csr_matrix
    settings: Settings
    outlook: Outlook
    expected: Expected
    carried: Array
    dispersion: Array
    threshold: Threshold

    @property
    def time(self) -> int:
        """The last time that it knows."""
        return self.outlook.time

    @property
    def durations(self) -> Array:
        """The lengths of the periods that are tried."""
        return self.outlook.durations

    @property
    def span(self) -> int:
        """The longest period."""
        return self.outlook.span

    def null(self, progress: Progress, level: float = 1.0) -> Null:
        """Give what chance reaches. A simulation stops once nothing can have p ≤ `level`."""
        source = self.threshold.source
        if isinstance(source, Learnt):
            return source
        maps, best = self.settings.permutations, float(self._scores(self._everywhere).max())
        if level < 1 and best == 0:
            return NullDistribution(np.zeros(maps))
        return source.null(maps, self.threshold.usual, best, level, progress)

    def p_value(self, null: Null, value: float) -> float:
        """Give the p-value of a score, no smaller than can be told."""
        return max(null.p_value(value), min(LEAST_P_VALUE, 1 / (self.settings.permutations + 1)))

    def best(self) -> Place:
        """Give the window that scores most."""
        return self._place(self._scores(self._everywhere) * self._reportable, self._everywhere)

    def clusters(self, null: Null, alpha: float) -> list[Place]:
        """Give the places with p ≤ alpha, the strongest first. No two share a site.

        A part that stands out from the rest of its window is a place of its own. Each place is
        taken off the map before the next is looked for, so a later one may surround it.
        """
        free, found = self._everywhere, list[Place]()
        critical = null.critical_score(min(alpha, self.settings.chance_level))
        while len(found) < MOST_CLUSTERS:
            scores = self._scores(free) * self._reportable
            place = self._place(scores, free)
            if place.score <= 0 or self.p_value(null, place.score) > alpha:
                break
            while (part := self._sharp_part(place, scores, free, critical)) is not None:
                place = part
            free[place.sites] = False
            found.append(self._dated(self._without_bystander(place), self.expected))
        return sorted(found, key=lambda each: -each.score)

    def compared(self, shown: int = 0, span: int = 0) -> Expected:
        """Give the last times' cases, against the baseline before a longer `span` if given."""
        times = self.outlook.cases.shape[1]
        span = max(self.span, min(span, self.span + LOOKING_BACK, times // 2))
        return self.outlook.expect(span, self.expected.dispersion, min(shown, times))

    def judge(self, sites: Array, ratio: float = 1.0, expected: Expected | None = None) -> Place:
        """Give the period in which some sites most exceed `ratio` times their expected cases."""
        expected = self.expected if expected is None else expected
        observed, means = (each[sites] for each in expected.over(self.durations))
        terms = terms_of(
            observed, ratio * means, expected.noise(self.durations)[sites] + self.dispersion
        )
        sizes = self.ladder.origins[self.ladder.starts, 2]
        spread = self.threshold.spread[max(0, int((sizes <= len(sites)).sum()) - 1)]
        scores = score(terms.sum(axis=1), self.settings.direction) / spread
        # Where nothing stands out, the longest period tells most.
        best = int(scores.argmax()) if scores.any() else -1
        totals = float(observed[:, best].sum()), float(means[:, best].sum())
        place = Place(sites, int(self.durations[best]), *totals, float(scores[best]))
        return self._dated(place, expected) if ratio == 1 and scores.any() else place

    @cached_property
    def _totals(self) -> tuple[Array, Array]:
        """The observed and expected cases of the periods, as (sites, durations)."""
        return self.expected.over(self.durations)

    @cached_property
    def _noise(self) -> Array:
        return self.expected.noise(self.durations) + self.dispersion

    @property
    def _everywhere(self) -> Array:
        """Flag the sites that have sent any of the latest times."""
        return np.asarray(self.outlook.coverage[:, -self.span :].any(axis=1))

    @property
    def _reportable(self) -> Array:
        return self.ladder.origins[:, 2:] <= (self.settings.max_reported_areas or np.inf)

    def _scores(self, free: Array) -> Array:
        """Score the `free` sites of each window, as (windows, durations)."""
        observed, expected = self._totals
        terms = terms_of(observed, self.carried * expected, self._noise)
        scores = self.ladder.scores(terms * free[:, None], self.expected.shares)
        # Among very unequal weights, the score may take one case for more.
        cases, means = (self.ladder.members @ (x * free[:, None]) for x in (observed, expected))
        scores *= (cases >= FEWEST_CASES) | (cases < means)
        return scores / self.threshold.spread[self.ladder.rungs]

    def _place(self, scores: Array, free: Array) -> Place:
        window, period = np.unravel_index(scores.round(9).argmax(), scores.shape)
        sites = self.ladder.sites(int(window))
        sites = sites[free[sites]] if free[sites].any() else sites
        observed, expected = (x[sites, period].sum() for x in self._totals)
        best = float(scores[window, period])
        return Place(sites, int(self.durations[period]), observed, expected, best, int(window))

    def _dated(self, place: Place, expected: Expected) -> Place:
        """Give a place the likeliest start. The test tries only a few, and leans to late ones."""
        lengths = np.arange(1, self.span + 1)
        observed, means = (each[place.sites].sum(axis=0) for each in expected.over(lengths))
        scores = score([observed, means, 0 * means], "high" if place.ratio > 1 else "low")
        # A backlog's expected cases are also those of the silence before it.
        coverage = self.outlook.coverage[place.sites, ::-1]
        owed = np.maximum.accumulate(coverage[:, : self.span] > 1, axis=1)
        cut = (owed & (coverage[:, 1 : self.span + 1] == 0)).any(axis=0)
        scores[:-1] *= ~cut[:-1]
        if not scores.any():
            return place
        best = int(scores.round(9).argmax())
        return place._replace(duration=best + 1, observed=observed[best], expected=means[best])

    def _without_bystander(self, place: Place) -> Place:
        """Leave out a city that has no part in the difference, whose cases would drown it."""
        observed, expected = (
            x[place.sites, -place.duration :].sum(axis=1) for x in self.expected[:2]
        )
        city = int(expected.argmax())
        rest = place.observed - observed[city], place.expected - expected[city]
        own, others = quotient(observed[city], expected[city]) - 1, quotient(*rest, 1.0) - 1
        is_part = own * others >= others**2 / 4 or others * SIGNS[self.settings.direction] < 0
        if len(place.sites) < 2 or expected[city] < rest[1] or is_part:
            return place
        return place._replace(
            sites=np.delete(place.sites, city), observed=rest[0], expected=rest[1]
        )

    def _sharp_part(
        self, whole: Place, scores: Array, free: Array, critical: float
    ) -> Place | None:
        """Find a part of a place that would be a signal even at the place's own ratio."""
        inside = np.zeros(len(free))
        inside[whole.sites] = 1
        held, outside = (self.ladder.members @ each for each in (inside, free - inside))
        parts = np.flatnonzero((outside == 0) & (held > 0) & (2 * held <= len(whole.sites)))
        if not len(parts) or whole.ratio < 1:
            return None
        observed, expected = self._totals
        members, sharpest, best = self.ladder.members[parts], None, critical
        others = (
            x[whole.sites].sum(axis=0) - members @ (x * inside[:, None])
            for x in (observed, expected)
        )
        ratios = np.maximum(quotient(next(others), next(others), 1.0), 1.0)
        for row, period in zip(*np.nonzero(scores[parts] > critical)):
            sites = self.ladder.sites(parts[row])
            sites = sites[free[sites]]
            own = observed[sites, period], ratios[row, period] * expected[sites, period]
            terms = terms_of(*own, self._noise[sites, period])
            value = score(terms.sum(axis=1, keepdims=True), "high")[0]
            value /= self.threshold.spread[self.ladder.rungs[parts[row]], period]
            if value > best:
                sharpest, best = parts[row], value
        if sharpest is None:
            return None
        return self._place(scores * (np.arange(len(scores)) == sharpest)[:, None], free)

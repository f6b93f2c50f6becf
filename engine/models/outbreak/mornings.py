"""Go through the map's history morning by morning. No morning sees a later one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...catalog.settings import Settings
from ...data.counts import Counts
from ...support.progress import Progress
from .carry_over import BEFORE, CarryOver
from .knowledge import Knowledge
from .morning import Morning
from .noise import DISPERSION_FROM, Dispersion
from .scores import Ladder, terms_of
from .thresholds import MANY_CASES, MEMORY, Thresholds


@dataclass(frozen=True, eq=False)
class Mornings:
    """The `counts` are those of the ladder's sites. `daily` says that a week has seven times."""

    counts: Counts
    ladder: Ladder
    neighbours: sparse.csr_matrix
    settings: Settings
    daily: bool

    def walk(self, first: int, last: int, progress: Progress) -> Iterator[Morning]:
        """Yield the mornings after the times from `first` to `last`. Use each before the next."""
        knowledge = Knowledge(self.counts, self.settings.max_duration, self.daily)
        dispersion, carry_over = Dispersion(), CarryOver(self.neighbours)
        thresholds, one_time = Thresholds(self.ladder, self.settings.seed), 0.0
        busy = knowledge.busy(MANY_CASES)
        oldest = int(busy[busy > first - MEMORY].min(initial=first))
        for time in progress.over(range(max(1, oldest - DISPERSION_FROM), last + 1)):
            outlook = knowledge.on(time)
            durations, span = outlook.durations, outlook.span
            expected = outlook.expect(span, one_time, min(span + BEFORE, time + 1))
            observed, means = expected.over(durations)
            is_busy = outlook.latest_cases >= MANY_CASES
            # With few cases, an outbreak would be all that there is to learn from.
            carried = carry_over.learn(expected, durations) if is_busy else np.ones(means.shape)
            known = expected.noise(durations)
            noise = dispersion.learn(observed, carried * means, known)
            one_time = float(noise[0])
            if time >= first or (time > first - MEMORY and is_busy):
                terms = terms_of(observed, carried * means, known + noise)
                thresholds.learn(outlook, self.ladder.scores(terms, expected.shares))
            if time >= first:
                threshold = thresholds.latest()
                yield Morning(
                    self.ladder,
                    self.neighbours,
                    self.settings,
                    outlook,
                    expected,
                    carried,
                    noise,
                    threshold,
                )

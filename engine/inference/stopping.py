"""When further null maps cannot make a cluster of the real map's best window.

This is Besag and Clifford's rule: stop when so many null maps have reached the real score, and
take their share as the p-value. It is heeded only while that share is well above alpha, so a run
that finds a cluster is the run without it. Each stage has a lower bound on its p-value than the
one before, which keeps them valid at every level.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..catalog.settings import Settings
from ..support.arrays import Array

TIE_TOLERANCE = 1e-9
# So many maps that reach the real score stop the run, if their share is so many times alpha.
STAGES = ((16, 2.5), (32, 1.9), (64, 1.6), (128, 1.4))
# A smaller alpha does not stop the run sooner.
USUAL_ALPHA = 0.05
# Three in four maps without a cluster stop by then, and fewer maps at once would save little time.
FIRST_LOOK = 64


class Stopping(NamedTuple):
    """The real map's `best` score. At each stage: how many must reach it, and by which map."""

    best: float
    stages: tuple[tuple[int, int], ...]

    @classmethod
    def of(cls, best: float, settings: Settings) -> Stopping:
        """Give the rule of these settings, which may have no stage."""
        alpha, last = max(settings.alpha, USUAL_ALPHA), settings.permutations - 1
        stages = ((count, min(last, int(count / (x * alpha) + 1e-9))) for count, x in STAGES)
        used = settings.uses("STOP_EARLY")
        return cls(best, tuple((count, by) for count, by in stages if used and count <= by))

    def _reached(self, maxima: Array) -> Array:
        return np.flatnonzero(maxima >= self.best * (1 - TIE_TOLERANCE))

    def end(self, maxima: Array) -> int | None:
        """Say after how many of these maps the run stops, if it does."""
        reached = self._reached(maxima)
        for count, by in self.stages:
            if len(reached) >= count and reached[count - 1] < by:
                return int(reached[count - 1]) + 1
        return None

    def next_look(self, maxima: Array) -> int | None:
        """Say at how many maps to look again; None if a stop is out of sight.

        This only saves time: `end` is the same however the maps are batched.
        """
        if len(maxima) == 0:
            return FIRST_LOOK if self.stages else None
        share = len(self._reached(maxima)) / len(maxima)
        for count, by in self.stages:
            if len(maxima) < by and 3 * share * by > count:
                return min(by, int(count / share) + 2 * count)
        return None

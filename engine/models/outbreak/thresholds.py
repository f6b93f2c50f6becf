"""How high a score chance reaches: learnt from the earlier mornings, or else simulated."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from ...support.arrays import Array, quotient
from .noise import MOST_SQUARED
from .outlook import Outlook
from .scores import Ladder
from .simulation import Shuffling

# It is learnt from at most so many mornings. It needs 8 for each time of the longest period,
# within these limits, each with so many cases in that period.
MEMORY, FEWEST_MORNINGS, MANY_CASES = 365, (30, 90), 50
# An earlier maximum counts as no rarer than this.
RAREST_EARLIER = 1e-3
# A score above this is an outbreak's. Up to so many of them are followed at once.
BEYOND_CHANCE, MOST_OUTBREAKS = 5.5, 20
# A scan that ignores a long delay sees few cases in its latest times, and alarms about a third as
# often as its level allows. Giving the dates of report is not to bring more false alarms than that.
DELAY_MARGIN, LATEST_TIMES = 3.0, 4
# From so many earlier mornings, simulated maps are raised to their median.
TELLING = 3
# With many cases the simulated maps hardly change, so they serve for so many mornings, or until
# the cases have doubled or halved.
SERVING = 14


@dataclass(frozen=True, eq=False)
class Learnt:
    """A Gumbel law of the best score of a morning, from the `maxima` of earlier ones.

    Its tail is widened for its own error, which is that of so many `independent` mornings.
    """

    maxima: Array
    location: float
    scale: float
    independent: float

    @classmethod
    def of(cls, maxima: Array, margin: float = 1.0) -> Learnt:
        """Fit it by L-moments. Earlier outbreaks are cut down to what chance might reach.

        Small p-values are multiplied by the `margin`.
        """
        ordered, count = np.sort(maxima), len(maxima)
        low, middle, high = np.quantile(ordered, [0.25, 0.5, 0.75])
        scale = (high - low) / 1.5725
        location = middle - 0.3665 * scale
        ranks = (2 * np.arange(count) - count + 1) / (count - 1)
        for _ in range(2):
            cut = np.minimum(ordered, location - max(scale, 0.1) * np.log(RAREST_EARLIER))
            scale = max(ranks @ cut / count / np.log(2), 0.1)
            location = cut.mean() - np.euler_gamma * scale
        centred = np.minimum(maxima, cut[-1]) - cut.mean()
        alike = np.clip(quotient(centred[1:] @ centred[:-1], centred @ centred), 0.0, 0.75)
        location += scale * np.log(margin)
        return cls(maxima, float(location), float(scale), float(count * (1 - alike) / (1 + alike)))

    def p_value(self, score: float) -> float:
        """Give the chance that a morning without an outbreak has a window that scores as much."""
        if score <= 0:
            return 1.0
        reduced = (score - self.location) / self.scale
        if reduced > 0:
            reduced = self.independent * np.log1p(reduced / self.independent)
        return float(-np.expm1(-np.exp(-np.clip(reduced, -30, 690))))

    def critical_score(self, alpha: float) -> float:
        """Give the score that a window must exceed for p ≤ alpha."""
        reduced = -np.log(-np.log1p(-min(alpha, 1 - 1e-12)))
        if reduced > 0:
            reduced = self.independent * np.expm1(reduced / self.independent)
        return float(self.location + self.scale * reduced)


class Threshold(NamedTuple):
    """What one morning's scores are judged by.

    Attributes
    ----------
    spread : (sizes, durations), by which the windows' scores are divided.
    usual : the median best score of the earlier mornings, or 0.
    has_cases : whether the morning has enough cases to be compared with those.
    """

    source: Learnt | Shuffling
    spread: Array
    usual: float
    has_cases: bool

    @property
    def is_simulated(self) -> bool:
        """Whether it comes from simulated maps."""
        return isinstance(self.source, Shuffling)


class _Record(NamedTuple):
    """A morning's best score and its mean squared score, for each size and duration."""

    time: int
    best: Array
    squares: Array
    cases: float


class Thresholds:
    """Keeps what the mornings have scored."""

    def __init__(self, ladder: Ladder, seed: int) -> None:
        self._ladder, self._seed, self._margin = ladder, seed, 1.0
        self._records: deque[_Record] = deque(maxlen=MEMORY)
        self._until = np.full(ladder.members.shape[1], -1)
        self._shuffled: tuple[_Record, int, Shuffling] | None = None

    def learn(self, outlook: Outlook, scores: Array) -> None:
        """Take in a morning's scores (windows, durations)."""
        starts, span = self._ladder.starts, outlook.span
        # The scores of the other direction are 0.
        sides = 1 if self._ladder.direction == "both" else 2
        squares = sides * np.add.reduceat(np.minimum(scores**2, MOST_SQUARED), starts)
        squares /= np.diff(starts, append=len(scores))[:, None]
        cases = outlook.latest_cases
        ordinary = self._ladder.members @ (self._until >= outlook.time) == 0
        best = np.maximum.reduceat(scores * ordinary[:, None], starts)
        record = _Record(outlook.time, best, squares, cases)
        if cases >= MANY_CASES and scores.max() > BEYOND_CHANCE:
            spread = np.sqrt(np.maximum(squares, 1.0))[self._ladder.rungs]
            self._set_aside((scores / spread).max(axis=1), outlook.time + span)
        self._records.append(record)
        self._margin = 1 + (DELAY_MARGIN - 1) * (1 - float(outlook.complete[:LATEST_TIMES].mean()))
        if self._shuffled is None or not _serves(*self._shuffled[:2], record, span):
            many = cases >= MANY_CASES
            maps = Shuffling(outlook, self._ladder, many, self._seed)
            self._shuffled = record, span, maps

    def _set_aside(self, scores: Array, until: int) -> None:
        """Let an outbreak count on its first morning alone, or a long one would hide the next."""
        for _ in range(MOST_OUTBREAKS):
            if scores.max() <= BEYOND_CHANCE:
                break
            inside = np.zeros(len(self._until))
            inside[self._ladder.sites(int(scores.argmax()))] = 1
            self._until[inside > 0] = until
            scores = scores * (self._ladder.members @ inside == 0)

    def latest(self) -> Threshold:
        """Give the last morning's. Those whose periods reach into its own may hold its outbreak."""
        today, (_, span, maps) = (
            self._records[-1],
            cast("tuple[_Record, int, Shuffling]", self._shuffled),
        )
        has_cases = today.cases >= MANY_CASES
        oldest = max(2 * span, today.time + 1 - MEMORY)
        alike = [x for x in self._records if x.cases >= MANY_CASES and x.time >= oldest]
        earlier = [each for each in alike if each.time <= today.time - span and has_cases]
        is_enough = len(earlier) >= needed(span)
        squares = np.mean([x.squares for x in (earlier if is_enough else alike or [today])], axis=0)
        spread = np.sqrt(np.maximum(squares, 0.5 if is_enough else 1.0))
        maxima = np.array([(each.best / spread).max() for each in earlier])
        usual = float(np.median(maxima)) if len(earlier) >= TELLING else 0.0
        source = Learnt.of(maxima, self._margin) if is_enough else maps
        return Threshold(source, spread, usual, has_cases)


def needed(span: int) -> int:
    """Give the earlier mornings that a threshold is learnt from, for this longest period."""
    return int(np.clip(8 * span, *FEWEST_MORNINGS))


def _serves(then: _Record, span: int, now: _Record, own: int) -> bool:
    """Whether the maps of an earlier morning, with their span, will do for this one."""
    fewer, more = sorted([then.cases, now.cases])
    recent = then.time // SERVING == now.time // SERVING
    return recent and span == own and fewer >= MANY_CASES and more <= 2 * fewer

"""The threshold of a morning that has few cases, or too few mornings before it."""

from __future__ import annotations

import numpy as np
from scipy.special import bdtrc

from ...inference.null_distribution import NullDistribution, stream
from ...inference.stopping import TIE_TOLERANCE
from ...support.arrays import Array
from ...support.progress import Progress
from ..kulldorff.urns import drawn_from
from .expectation import BASELINE, OLDER, at_the_maps_level, pooled
from .outlook import Outlook
from .scores import Ladder, terms_of

# The first batch of maps. Each later one is twice as large, up to so many scores.
FIRST_BATCH, MOST_SCORES = 10, 2e5
# Maps are drawn until the chance that further ones would make a signal is under this.
UNLIKELY = 1e-4
# A long history with fewer cases than this is topped up, by the areas' sizes. Otherwise the first
# cases of a disease, all in one town, would have no other town to be shuffled to.
FEWEST_EARLIER = 20


class Shuffling:
    """Maps whose cases have each other's dates, as in Kulldorff's permutation scan.

    Such maps have Poisson's noise alone, and the real map's scores have had the rest taken out.
    They are drawn only when asked for, and are kept. With `many` cases, the times between two
    durations are drawn as one.
    """

    def __init__(self, outlook: Outlook, ladder: Ladder, many: bool, seed: int) -> None:
        durations, span = outlook.durations, outlook.span
        cases = outlook.cases[:, -span - BASELINE - OLDER :]
        self._edges = np.unique(durations) if many else np.arange(1, span + 1)
        self._by_site = cases.sum(axis=1).round().astype(np.int64)
        gathered = cases.sum(axis=0)[::-1].cumsum().round().astype(np.int64)
        ends = np.minimum([*self._edges, span + BASELINE], len(gathered))
        self._by_time = np.diff(gathered[ends - 1], prepend=0)
        earlier = int(gathered[-1] - gathered[span - 1])
        self._added = max(0, FEWEST_EARLIER - earlier) * (len(gathered) >= span + BASELINE)
        self._durations, self._sizes, self._ladder = durations, outlook.sizes, ladder
        self._maxima, self._seed = np.empty(0), seed

    def null(
        self, maps: int, usual: float, best: float, level: float, progress: Progress
    ) -> NullDistribution:
        """Give so many maps, or fewer once it is plain that the `best` score has p > `level`.

        They are raised to the `usual` best score of the map's own mornings, if that is higher.
        """
        largest = max(1, int(MOST_SCORES / len(self._ladder.rungs) / len(self._durations)))
        count, batch, factor = 0, min(FIRST_BATCH, maps), 0.0
        while True:
            progress(count / maps)
            if len(self._maxima) == count:
                parts = [min(largest, batch - done) for done in range(0, batch, largest)]
                random = stream(self._seed, count)
                self._maxima = np.hstack([self._maxima, *(self._drawn(n, random) for n in parts)])
            count += batch
            factor = factor or max(1.0, usual / (float(np.median(self._maxima[:count])) or np.inf))
            maxima = factor * self._maxima[:count]
            reached = int((maxima >= best * (1 - TIE_TOLERANCE)).sum())
            is_plain = reached >= level * (maps + 1) or bdtrc(reached - 1, count, level) < UNLIKELY
            if count >= maps or is_plain:
                return NullDistribution(maxima)
            batch = min(2 * batch, max(largest, FIRST_BATCH), maps - count)

    def _drawn(self, maps: int, random: np.random.RandomState) -> Array:
        """Give the best scores of new maps."""
        older, columns = np.tile(self._by_site, (maps, 1)), []
        if self._added:
            older = older + random.multinomial(self._added, self._sizes, maps)
        for wanted in self._by_time:
            columns.append(
                drawn_from(older, np.full(maps, wanted), random) if wanted else 0 * older
            )
            older = older - columns[-1]
        recent, older = columns.pop().T, older.T
        shares, cases = pooled(recent, older, (recent.sum(axis=0), older.sum(axis=0)), self._sizes)
        observed, error = np.array(columns, float).transpose(2, 0, 1).copy(), 1 / cases[:, None]
        expected = at_the_maps_level(observed, shares[:, None], error)
        periods = np.searchsorted(self._edges, self._durations)
        observed, expected = (each.cumsum(axis=1)[:, periods] for each in (observed, expected))
        terms = terms_of(observed, expected, error)
        scores = self._ladder.scores(terms.reshape(3, len(shares), -1), self._by_site + self._sizes)
        return np.asarray(scores.max(axis=0).reshape(len(periods), maps).max(axis=0))

"""What had been reported by each morning, and how complete that was."""

from __future__ import annotations

import numpy as np

from ...curves.affinities import WEEK, affinities
from ...data.counts import Reports
from ...support.arrays import Array, quotient

# Longer delays count as this long, and the delays are learnt from so many times.
LONGEST, LEARNT_FROM = 42, 120
# An area's speed is judged by so many times, in so many classes of delay.
SPEED_FROM, CLASSES = 42, 4


class Arrivals:
    """Adds the reports to `cases` (sites, times, strata) and their `totals`, morning by morning."""

    def __init__(self, reports: Reports, shape: tuple[int, ...]) -> None:
        arrived = reports.times + reports.delays
        order = np.argsort(arrived, kind="stable")
        self._reports, self._in_turn = reports, reports.subset(order)
        self._ends = np.searchsorted(arrived[order], np.arange(shape[1]), "right")
        self._taken, self.cases, self.totals = 0, np.zeros(shape), np.zeros(shape[:2])
        self._by_delay, self.by_arrival = np.zeros((shape[1], LONGEST + 1)), np.zeros(shape[:2])
        self._alike_in_week = -1
        sent = reports.subset(arrived < shape[1])
        np.add.at(self.by_arrival, (sent.sites, sent.times + sent.delays), sent.cases)
        np.add.at(self._by_delay, (sent.times, np.minimum(sent.delays, LONGEST)), sent.cases)

    def advance(self, time: int) -> None:
        """Take in all that was reported up to this time."""
        new = self._in_turn.subset(slice(self._taken, self._ends[time]))
        np.add.at(self.cases, (new.sites, new.times, new.strata), new.cases)
        np.add.at(self.totals, (new.sites, new.times), new.cases)
        self._taken = max(self._taken, self._ends[time])

    def completeness(self, time: int) -> Array:
        """Give the share of the cases that is known after each delay, as this morning sees it.

        Of the cases known within a delay, it takes the share that came just then, from the times
        that are old enough to tell (Lawless 1994). The last, open class cannot be dated, and is
        left out.
        """
        first = max(0, time - LEARNT_FROM)
        ages = time - np.arange(first, time + 1)[:, None]
        told = ages >= np.arange(LONGEST)
        counts = self._by_delay[first : time + 1, :LONGEST] * told
        just_then = quotient(counts.sum(axis=0), (counts.cumsum(axis=1) * told).sum(axis=0))
        return np.hstack([np.cumprod(1 - just_then[:0:-1])[::-1], 1.0])

    def speeds(self, time: int, before: int, complete: Array) -> Array | None:
        """Give each site's completeness over the map's (sites, delays), if the sites differ.

        It goes by their cases `before` a time.
        """
        if time // WEEK == self._alike_in_week:
            return None
        reports, sites = self._reports, len(self.cases)
        past = reports.subset(slice(*np.searchsorted(reports.times, [before - SPEED_FROM, before])))
        added = np.diff(complete, prepend=0.0)
        classes = np.minimum(((complete - added / 2) * CLASSES).astype(int), CLASSES - 1)
        own = classes[np.minimum(past.delays, LONGEST - 1)]
        cells = (past.times // WEEK % 2 * sites + past.sites) * CLASSES + own
        known = past.cases * (past.times + past.delays <= time)
        halves = np.bincount(cells, known, 2 * sites * CLASSES).reshape(2, sites, CLASSES)
        if ((factors := affinities(halves)) == 1).all():
            self._alike_in_week = time // WEEK
            return None
        gathered = (factors[:, classes] * added).cumsum(axis=1)
        return quotient(gathered, gathered[:, -1:] * complete, 1.0)

"""What was known on each morning: the cases that had arrived, and the faults in reporting."""

from __future__ import annotations

import numpy as np

from ...curves.expected import known_cases
from ...curves.reporting import Reporting, first_population
from ...data.counts import Counts
from ...support.arrays import Array
from .delays import Arrivals
from .expectation import BASELINE, OLDER
from .outlook import LOOKING_BACK, Outlook

# The durations, in times. Beyond them, each is twice as long.
DURATIONS = (1, 2, 4, 7)
# With a reporting delay, the first cases of an outbreak are only a part of a time's worth.
PARTS = (0.125, 0.25, 0.5, 1.5)


class Knowledge:
    """Gives the mornings in rising order. A period holds at most `longest` times' cases."""

    def __init__(self, counts: Counts, longest: int, daily: bool) -> None:
        self._known, self._strata = (each[..., 0] for each in known_cases(counts))
        self._cases, self._daily = self._strata.sum(axis=2), daily
        self._arrivals = counts.reports and Arrivals(counts.reports, self._strata.shape)
        people = first_population(counts)
        sizes = np.ones(len(self._cases)) if people is None else people
        self._sizes, worths = sizes / sizes.sum(), [*PARTS * bool(self._arrivals), *DURATIONS]
        sent = self._arrivals.by_arrival if self._arrivals else self._cases
        self._reporting = Reporting(sent, self._known, people, daily)
        while worths[-1] < longest:
            worths.append(2 * worths[-1])
        self._worths = np.unique(np.minimum(worths, longest))

    def on(self, time: int) -> Outlook:
        """Give the map as the morning after a time knows it."""
        reporting, arrivals = self._reporting, self._arrivals
        reporting.advance(time)
        complete = arrivals.completeness(time) if arrivals else np.ones(1)
        # Where the latest times are incomplete, a period takes more of them. Half is the baseline.
        held = np.append(complete, np.ones(int(self._worths[-1]))).cumsum()
        durations = np.minimum(
            np.searchsorted(held, np.maximum(0.9 * self._worths, self._worths - 0.5)) + 1,
            (time + 1) // 2,
        )
        first = time + 1 - int(durations[-1])
        kept = slice(max(0, first - BASELINE - OLDER - LOOKING_BACK), time + 1)
        strata, speeds = self._strata[:, kept], None
        raw, coverage = self._cases[:, kept], reporting.coverage[:, kept]
        if arrivals:
            arrivals.advance(time)
            strata, speeds = arrivals.cases[:, kept], arrivals.speeds(time, first, complete)
            raw, coverage = strata.sum(axis=2), self._by_date_of_case(kept, first)
        return Outlook(
            time,
            durations,
            raw if (counted := coverage > 0).all() else raw * counted,
            coverage,
            raw,
            strata if strata.shape[2] > 1 else None,
            self._sizes,
            self._daily,
            speeds,
            complete,
            tuple(reporting.artefacts(first)),
        )

    def _by_date_of_case(self, kept: slice, first: int) -> Array:
        """Give the coverage of the cases' own dates, where the reporting was followed by arrival.

        A backlog then lies on its right dates, and a silent site lacks cases of any recent date.
        """
        coverage, silent = self._known[:, kept].astype(float), self._reporting.silent
        waiting = self._reporting.coverage[:, kept] == 0
        if waiting.any():
            coverage[np.logical_and.accumulate(waiting, axis=1) | (waiting & silent[:, None])] = 0.0
            coverage[silent, first - kept.start :] = 0.0
        return coverage

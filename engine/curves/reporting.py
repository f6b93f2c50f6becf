"""Follow the areas' reporting from time to time, and tell its faults from changes in the cases."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

import numpy as np

from ..data.counts import Counts
from ..support.arrays import Array, quotient
from .affinities import WEEK, Weekdays
from .expected import upper_limit

BACKLOG, STARTED, STOPPED, LATE = "backlog", "started_reporting", "stopped_reporting", "late_areas"
ARTEFACTS = LATE, STOPPED, BACKLOG, STARTED
# Evidence is minus the logarithm of the chance of a run of zeros. So much makes it a silence...
SILENT = 12.0
# ...and so much does where it ends in a count that is this many standard deviations too high.
BEFORE_A_LUMP, LUMP = 5.0, 2.5
# A backlog may take so many times to come in.
CATCHING_UP = 3
# A part of the map is late if its zeros exceed the expected number by so many standard
# deviations, and by this share of the areas.
MANY_ZEROS, MANY_AREAS = 4.5, 0.1
# An area's first cases are those of a new reporter up to this many times what it would expect.
USUAL_START = 3.0
# Rates and noise forget half of the past in about 20 times, and need so many to be known at all.
KEPT, SETTLING = 1 - 1 / 28, 7
# What lies further before the first time that is asked for has been forgotten by then.
READ_FROM = 364
# An outbreak adds no more than so many standard deviations to what is usual.
MOST_DEVIATIONS = 4.0


class Artefact(NamedTuple):
    """A fault in the reporting of some sites, from the time `first` to `last`.

    A backlog came in at `last`, and its cases `exceed` what the site owed, or not.
    """

    kind: str
    sites: tuple[int, ...]
    first: int
    last: int
    exceed: bool = False


class Reporting:
    """Reads one time after another, and never looks ahead.

    `coverage` (sites, times) says how many times' worth of cases each count stands for, as far as
    is known after the last `advance`: 0 in a silence, and over 1 where a backlog came in.
    `faulty` flags the sites in which it has found a fault.
    """

    def __init__(self, cases: Array, known: Array, people: Array | None, daily: bool) -> None:
        sites = len(cases)
        self._cases, self._known, self._people, self._daily = cases, known, people, daily
        self.coverage, self.time = known.astype(float), -1
        self.weekdays, self.faulty, self._first = Weekdays(cases, daily), np.zeros(sites, bool), 0
        self._levels = np.zeros(cases.shape[1])
        # Each site's cases and the map's levels while it reported, both fading.
        self._sums, self._seen = np.zeros(sites), np.zeros(sites)
        self._noise = np.zeros(2)
        # Of each site's present run of zeros: its first time, its evidence and its usual cases.
        self._since, self._evidence = np.zeros(sites, dtype=int), np.zeros(sites)
        self._owed, self._due_by = np.zeros(sites), np.full(sites, -1)
        self._began, self._late = np.zeros(sites, dtype=bool), np.zeros(sites, dtype=bool)
        self._past: list[Artefact] = []

    def advance(self, time: int) -> None:
        """Read on, up to and including this time."""
        if self.time < 0 and time > READ_FROM:
            self.time = time - READ_FROM - 1
            self._since[:] = self._first = self.time + 1
        while self.time < time:
            self.time += 1
            self._read(self.time)

    @property
    def silent(self) -> Array:
        """Flag the sites that report nothing at present."""
        return self._began & (self._late | (self._evidence >= SILENT))

    def artefacts(self, first: int) -> Iterator[Artefact]:
        """Yield the present silences, and the backlogs and starts from the time `first` on."""
        silent = self.silent
        for kind, flags in ((LATE, silent & self._late), (STOPPED, silent & ~self._late)):
            for since in np.unique(self._since[flags]).tolist() if kind == STOPPED else [None]:
                sites = np.flatnonzero(flags if since is None else flags & (self._since == since))
                if len(sites):
                    start = int(np.median(self._since[sites]))
                    yield Artefact(kind, tuple(sites.tolist()), start, self.time)
        yield from (each for each in self._past if each.last >= first)

    def _read(self, time: int) -> None:
        cases, known = self._cases[:, time], self._known[:, time]
        weekday = self.weekdays.before(time)[:, time % WEEK]
        shares, some = quotient(self._sums, self._seen) * weekday, cases > 0
        settled = time >= self._first + SETTLING and shares.any()
        dispersion = max(0.0, float(quotient(*self._noise))) + 1 / (self._sums + 0.5)
        if settled:
            self._follow_silences(time, shares, dispersion)
            self._follow_starts(time, some & ~self._began, shares)
        self._since[some], self._evidence[some], self._late[some] = time + 1, 0.0, False
        self._owed[some & (self._due_by <= time)] = 0.0
        self._began |= some
        coverage = self.coverage[:, time]
        level, taken = cases.sum(), cases * (coverage > 0)
        if settled:
            level, taken = self._level(cases, shares * coverage, dispersion)
            expected = level * shares * coverage + 1e-9
            weights = (expected / (1 + expected * (dispersion + 0.03))) ** 2
            excess = ((taken - expected) ** 2 - expected) / expected**2 - 1 / (self._sums + 0.5)
            self._noise = KEPT * self._noise + (weights @ excess, weights.sum())
        self._levels[time] = level
        # A site that is silent, or has not begun, keeps what is known of it.
        kept = np.where(known & (coverage > 0), KEPT, 1.0)
        self._sums = kept * self._sums + taken
        self._seen = kept * self._seen + level * coverage * weekday

    def _level(self, cases: Array, shares: Array, dispersion: Array) -> tuple[float, Array]:
        """Give the map's level, and the counts without what is far above it."""
        taken = cases = cases * (shares > 0)
        for _ in range(2):
            expected = shares * quotient(taken.sum(), shares.sum())
            taken = np.minimum(cases, upper_limit(expected, dispersion, MOST_DEVIATIONS) + 3)
        begun = self._cases[:, self.time] * (shares == 0)
        return float(quotient(taken.sum(), shares.sum())), taken + begun

    def _usual(self, time: int, shares: Array) -> Array:
        """Give the cases to expect: by the sites that have some, and by the last weeks.

        The first alone would take an outbreak of a rare disease for a silence everywhere else,
        and the second alone a holiday.
        """
        cases = self._cases[:, time]
        some = (cases > 0) & (shares > 0)
        lags = WEEK * np.arange(1, 4) if self._daily else np.arange(1, 3)
        former = median(self._levels[time - lags[lags <= time]].tolist())
        level, total, own = former, cases[some].sum(), shares[some]
        # The Poisson mean of counts that are known to be above zero.
        for _ in range(8 if total and former else 0):
            last, level = level, min(former, total / (own / -np.expm1(-level * own)).sum())
            if level > 0.999 * last:
                break
        return shares * (level if total else 0.0)

    def _follow_silences(self, time: int, shares: Array, dispersion: Array) -> None:
        cases, usual = self._cases[:, time], self._usual(time, shares)
        empty, evidence = cases == 0, np.log1p(usual * dispersion) / dispersion
        # After a silence, a count that is too high is taken to hold what was owed.
        is_high = cases > upper_limit(usual, dispersion, LUMP) + 1
        is_owing = self.silent | (self._evidence >= BEFORE_A_LUMP) | (self._due_by >= time)
        lumps = is_owing & is_high & (self._owed > 0) & (usual > 0)
        for site in np.flatnonzero(lumps).tolist():
            self._settle(site, time, float(usual[site]), float(dispersion[site]))
        self._due_by[~empty & self.silent] = time + CATCHING_UP - 1
        self._evidence += evidence * empty
        self._owed += usual * empty
        chances, told = np.exp(-evidence), self._known[:, time] & ~self.silent
        surplus, variance = (empty - chances)[told].sum(), (chances * (1 - chances))[told].sum()
        unsent = ~self._known[:, time] & (chances < 0.5)
        many = max(3, MANY_AREAS * (chances < 0.5).sum())
        fresh = empty & (chances < 0.5) & (self._since >= time - 1)
        if (
            fresh.sum() >= many
            and surplus + unsent.sum() > max(MANY_ZEROS * np.sqrt(variance) + 1, 0.5 * fresh.sum())
        ) or (self.silent & fresh & ~self._late).sum() >= many:
            self._late |= fresh
        for site in np.flatnonzero(self.silent & empty).tolist():
            self.coverage[site, self._since[site] : time + 1], self.faulty[site] = 0.0, True

    def _settle(self, site: int, time: int, usual: float, dispersion: float) -> None:
        """Let a count stand for the times that its site has not sent."""
        cases, owed, first = self._cases[site, time], self._owed[site], int(self._since[site])
        paid, most = min(owed, cases - usual), owed + usual
        self.coverage[site, first:time], self.coverage[site, time] = 0.0, 1 + paid / usual
        self._owed[site], self.faulty[site] = owed - paid, True
        if first < time:
            self._due_by[site] = time + CATCHING_UP - 1
        else:
            first = int(np.flatnonzero(np.hstack([1.0, self.coverage[site, :time]]) == 1)[-1])
        exceeds = cases > upper_limit(most, dispersion, MOST_DEVIATIONS)
        self._past.append(Artefact(BACKLOG, (site,), first, time, bool(exceeds)))

    def _follow_starts(self, time: int, new: Array, shares: Array) -> None:
        """Find the first cases of sites that were too quiet for their size, and are usual now.

        Without a population, a site is taken to be among the map's small ones for the first, and
        among its large ones for the second.
        """
        if not new.any() or self._began.mean() < 0.5:
            return
        if self._people is None:
            small, large = np.quantile(shares[self._began], [0.1, 0.9])[:, None] + 0 * shares
        else:
            large = self._people * quotient(shares.sum(), self._people[self._began].sum())
            small = large / USUAL_START
        cases, dispersion = self._cases[:, time], max(1e-6, float(quotient(*self._noise)))
        level = quotient(cases[self._began].sum(), shares.sum())
        for site in np.flatnonzero(new).tolist():
            evidence = np.log1p(small[site] * self._levels[:time] * dispersion).sum() / dispersion
            most = USUAL_START * large[site] * level
            if evidence >= SILENT and cases[site] <= most + 2 * np.sqrt(most):
                self.coverage[site, :time], self._seen[site], self.faulty[site] = 0.0, 0.0, True
                self._past.append(Artefact(STARTED, (site,), 0, time))


def first_population(counts: Counts) -> Array | None:
    """Give each site's first known population, which no later time can change."""
    if counts.exposure is None:
        return None
    people = np.nansum(counts.exposure, axis=2)
    first = people[np.arange(len(people)), (people > 0).argmax(axis=1)]
    return first + 1e-6 * first.mean()

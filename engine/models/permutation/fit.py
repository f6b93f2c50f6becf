"""The permutation scan's expected cases, its null maps and its warnings."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...catalog.settings import Settings
from ...curves.affinities import WEEK
from ...curves.covariates import Design
from ...curves.expected import Cases, known_cases
from ...data.counts import Counts
from ...data.result import Cluster, Notice
from ...inference.cost import Workload
from ...support.arrays import Array, quotient
from ...support.text import figure, listing, plural, tr
from ..kulldorff.fit import CaseFit, Draw
from ..kulldorff.urns import drawn_from

# With more cases than this for each cell, drawing counts is quicker than shuffling the cases.
SHUFFLED_CASES = 12
# A change in population is mentioned where it explains this share of a cluster's excess.
EXPLAINED = 1 / 3
BYTES_FOR_WEEKDAYS = 56


class PermutationFit(CaseFit):
    """Each stratum's totals by site and by time are taken as given."""

    GAPLESS = True

    @staticmethod
    def expect(counts: Counts, design: Design | None, settings: Settings) -> Cases:
        known, cases = known_cases(counts)
        expected = []
        for split in (_strata(each, settings) for each in np.moveaxis(cases, 3, 0)):
            shares = quotient(split.sum(axis=0), split.sum(axis=(0, 1)))
            expected.append(np.einsum("is,ts->it", split.sum(axis=1), shares))
        return Cases(counts, cases.sum(axis=2), np.stack(expected, axis=2), known)

    @staticmethod
    def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
        work = CaseFit.workload(shape, size, settings, weighted)
        held = BYTES_FOR_WEEKDAYS * settings.day_of_week
        return replace(work, bytes_a_count=held, seconds_a_site=4 * work.seconds_a_site)

    def on_their_own(self, cases: Cases) -> Cases:
        return self.expect(cases.counts, None, self.settings)

    def null_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        known = np.where(cases.known[:, :, None], cases.counts.cases, 0)[..., 0]
        strata = _strata(known.round().astype(np.int64), self.settings)
        by_site, by_time = strata.sum(axis=1).T, strata.sum(axis=0).T
        if self.draws_by_halves and strata.mean() > SHUFFLED_CASES:
            return partial(halved_cases, by_site, by_time)
        return partial(permuted_cases, by_site, by_time, first)

    def notices(self, clusters: Sequence[Cluster], members: Sequence[Array]) -> Iterator[Notice]:
        if self.dataset.covariates is not None:
            text = tr(
                "Fields of the areas change nothing in the space-time permutation scan. It "
                "compares each area with its own past, which already allows for all that does not "
                "change."
            )
            yield Notice("covariates_unused", text)
        yield from super().notices(clusters, members)
        yield from _about_growth(self.counted, clusters, members)


def _strata(cases: Array, settings: Settings) -> Array:
    """Give (sites, times, strata); the weekdays split the strata if asked."""
    if not settings.day_of_week:
        return cases
    days = np.arange(cases.shape[1])[:, None] % WEEK == np.arange(WEEK)
    return (cases[..., None] * days[:, None]).reshape(*cases.shape[:2], -1)


def permuted_cases(
    by_site: Array, by_time: Array, first: int, stream: np.random.RandomState
) -> Array:
    """Keep each stratum's totals by site and by time, and pair the two at random.

    The totals are (strata, sites) and (strata, times). Times before `first` are not given.
    """
    (strata, sites), by_time = by_site.shape, by_time[:, first:]
    count = by_time.shape[1]
    left = drawn_from(by_site, by_time.sum(axis=1), stream) if first else by_site
    if by_time.sum() > SHUFFLED_CASES * strata * sites * count:
        columns = []
        for wanted in by_time.T:
            drawn = drawn_from(left, wanted, stream)
            left = left - drawn
            columns.append(drawn.sum(axis=0))
        return np.column_stack(columns)
    cells = [
        np.repeat(np.arange(sites) * count, places)
        + stream.permutation(np.repeat(np.arange(count), times))
        for places, times in zip(left, by_time)
    ]
    return np.bincount(np.concatenate(cells), minlength=sites * count).reshape(sites, count)


def halved_cases(by_site: Array, by_time: Array, stream: np.random.RandomState) -> Array:
    """Do the same by sharing each site's cases between two halves of the times, and so on."""
    totals, turns = by_time.T, list[Array]()
    while len(totals) > 1:
        pairs = len(totals) // 2
        turns.insert(0, totals[-pairs:])
        totals = np.concatenate([totals[:pairs] + totals[-pairs:], totals[pairs:-pairs]])
    cases = by_site[None]
    for wanted in turns:
        held = cases[: len(wanted)]
        moved = drawn_from(held.reshape(wanted.size, -1), wanted.ravel(), stream)
        cases = np.concatenate([cases, moved.reshape(held.shape)])
        cases[: len(wanted)] -= cases[-len(wanted) :]
    return np.asarray(cases.sum(axis=1).T)


def _about_growth(
    cases: Cases, clusters: Sequence[Cluster], members: Sequence[Array]
) -> Iterator[Notice]:
    """Name the clusters that a change in population goes far to explain."""
    if cases.counts.exposure is None:
        return
    observed, expected, people = (
        x[:, :, 0] for x in (cases.observed, cases.expected, cases.people)
    )
    # Each area's cases are shared among the times as before, but also by its part of the people.
    grown = expected * quotient(people, people.sum(axis=0))
    grown *= quotient(expected.sum(axis=1), grown.sum(axis=1))[:, None]
    explained = {}
    for rank, (cluster, rows) in enumerate(zip(clusters, members), 1):
        first, last = cluster.span or (0, observed.shape[1] - 1)
        c, e, g = (x[rows, first : last + 1].sum() for x in (observed, expected, grown))
        if c != e and (g - e) / (c - e) >= EXPLAINED:
            explained[str(rank)] = min(0.9, (g - e) / (c - e))
    if explained:
        text = plural(
            len(explained),
            "The population changed. That explains {least} or more of the difference in cluster "
            "{ranks}.",
            "Populations changed. That explains {least} or more of the difference in clusters "
            "{ranks}.",
            least=figure(math.floor(10 * min(explained.values())) / 10, ".0%"),
            ranks=listing(list(explained), 10),
        )
        remedy = tr(
            "This scan compares cases with each area's past, and does not allow for that. The "
            "Poisson scan does."
        )
        yield Notice("population_changed", f"{text} {remedy}")

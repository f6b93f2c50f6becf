"""One test of all the terms, and a scanner of the real map for each kind of finding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import cast

import numpy as np

from ...clusters.choice import best_windows
from ...inference.feature_scan.placement import AT_ONCE
from ...inference.feature_scan.scanner import FeatureScanner
from ...inference.feature_scan.statistic import FeatureSet, Statistic
from ...inference.scanner import Account, Best, Contributions, Finding, Part
from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...support.threads import run_jobs
from ...windows.orderings import Orderings, Windows, in_steps
from . import single_area
from .accounts import told
from .echoes import LINEAR, distinct
from .term import Column, Term
from .terms import Terms

# Of several variables, one is told if it lies so many standard errors off.
CLEAR = 2.5
# So many stretches of time, or pairs of variables, are searched one after another.
MOST_ROUNDS = 6
# Among equal p-values, what lasts comes before what happened once, or has no name.
PRIORITIES = {"episode": 0.4, "course": 0.2}
# The views after the first are each column's single areas.
SINGLE = 1


class TermScanner(FeatureScanner):
    """As made, it shuffles all the terms. Its `parts` each score one term on the real map."""

    def __init__(
        self,
        terms: Terms,
        sets: Sequence[tuple[FeatureSet, FeatureSet]],
        windows: Windows,
        compiled: bool,
        progress: Progress,
        threads: int | None,
    ) -> None:
        real, shuffled = zip(*sets)
        windows = windows.favouring(shuffled[0].score)
        super().__init__(Statistic(shuffled), windows, compiled, progress, threads)
        self.terms, self._real = terms, real
        self._term: Term = terms.by_name["level"]
        # A part's scores of each area by itself, in each of its columns.
        self._singles = np.zeros((len(windows.points), 1))
        # A part's whole term: its number, and what `_by_group` gave.
        self._whole: tuple[int, Sequence[Array]] = (0, ())

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        shuffled = super().null_maxima(streams, progress)
        # Without a cluster, the areas' own p-values are uniform. This draws the least of them.
        for name, singles in self.terms.singles.items():
            least = np.array([stream.standard_exponential() for stream in streams]) / singles.size
            shuffled = np.maximum(shuffled, self._single_share(name) - np.log(-np.expm1(-least)))
        return shuffled

    def _single_share(self, name: str) -> float:
        return float(single_area.SHARES[name] - np.log(self.terms.singles[name].shape[1]))

    def parts(self, progress: Progress, threads: int | None) -> Iterator[Part]:
        found = run_jobs(self._by_group, range(len(self._real)), progress, threads)
        for index, (term, qs) in enumerate(zip(self.terms.by_name.values(), found)):
            progress.check()
            whole = copy(self)
            whole._weights, whole._whole, whole._term = [self._weights[index]], (index, qs), term
            yield whole._part(np.arange(len(term.groups)))

    def kinds(self, bounds: list[Array], floor: float, progress: Progress) -> Iterator[Part]:
        term, part = self._term, Part(self, bounds)
        groups = np.arange(len(term.groups))
        for _ in range(MOST_ROUNDS):
            if len(groups) == 1 or max(each.max() for each in part.bounds) <= floor:
                yield part
                break
            # The strongest period, and those that meet it, make one kind. The rest go on.
            best = next(best_windows(*part, None, lambda _: False, progress.split(0, 1)[0]))
            (first,) = cast("TermScanner", part.scanner)._columns(best.sites, best.view)
            alike = np.array([_meet(first, term.groups[each][0]) for each in groups])
            yield self._part(groups[alike])
            if not len(groups := groups[~alike]):
                break
            progress.check()
            part = self._part(groups)

    def _by_group(self, index: int, progress: Progress) -> list[Array]:
        """Give the largest q of each order in each of a term's groups, on the real map."""
        own, found = self._real[index], []
        loads = np.asarray(own.loads)[:, None, None]
        of_sites = loads * (own.features - loads * (loads * own.features).mean(axis=0))
        for (each, added), weights in zip(
            in_steps(self.windows.by_length, of_sites), progress.over(self._weights[index])
        ):
            qs = np.empty((len(each.orders), added.shape[1]))
            for rows in chunks(len(qs), AT_ONCE / each.orders.shape[1] / added[0].size):
                progress.check()
                sums = added.take(each.orders[rows], axis=0).cumsum(axis=1)
                qs[rows] = (
                    np.einsum("osgd,osgd->osg", sums, sums) * weights.of(each, rows)[..., None]
                ).max(axis=1)
            found.append(qs * (1 + 1e-6))
        return found

    def _part(self, groups: Array) -> Part:
        """Give the part for some groups of this one's term."""
        (index, qs), term = self._whole, self._term
        part, whole = copy(self), self._real[index]
        part.feature_sets = (replace(whole, features=whole.features[:, groups]),)
        part.about_level = term.name == "level"
        part._term = replace(term, groups=tuple(term.groups[each] for each in groups))
        part.kind, part.priority = term.name, PRIORITIES.get(term.name, 1.0)
        if (singles := self.terms.singles.get(term.name)) is not None:
            singles = singles if part.about_level else singles[:, groups]
            part._singles = np.where(singles > 0, self._single_share(term.name) + singles, 0.0)
        alone = part._singles.max(axis=1) * (1 + 1e-9)
        bounds = [
            np.maximum(
                whole.score(q[:, groups].max(axis=1)), alone[x.orders[:, 0]] * x.is_window[:, 0]
            )
            * x.penalties
            for q, x in zip(qs, self.windows.by_length)
        ]
        return Part(part, bounds)

    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        found = super().best(orderings, rows, allowed, bands, progress)
        singles = self._singles[orderings.orders[rows, 0]]
        scores = singles.max(axis=1) * orderings.penalties[rows]
        alone = allowed[:, 0] & (scores > np.maximum(found.scores[:, 0], 0))
        found.scores[alone, 0], found.sizes[alone, 0] = scores[alone], 1
        found.views[alone, 0] = SINGLE + singles.argmax(axis=1)[alone]
        return found

    def evidence(self, scores: Array) -> Array:
        return np.maximum(scores - self._term.log_share, 1e-9)

    def contributions(self, sites: Array, view: int, ordinary: Array) -> Contributions:
        return super().contributions(sites, 0, ordinary)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        if view >= SINGLE:
            return float(self._singles[sites].max())
        return super().score_among(sites, view, among)

    def components(self, view: int) -> int | None:
        return None

    def is_single(self, view: int) -> bool:
        return view >= SINGLE

    def account(self, sites: Array, tested: Array, view: int) -> Account:
        name, columns = self._term.name, self._columns(tested, view)
        if name == "course":
            name, columns = self._nearest_term(sites)
        errors = [abs(each.errors(sites)) for each in columns]
        clear = [c for c, e in zip(columns, errors) if e >= min(CLEAR, max(errors))]
        found = tuple(filter(None, (told(self.terms, name, each, sites) for each in clear)))
        term = found[0].amount.term if found else "course"
        same = tuple(each for each in found if each.amount.term == term)
        return Account(term, same, is_vague=self._term.name == "course" or not found)

    def _columns(self, sites: Array, view: int) -> tuple[Column, ...]:
        """Give the columns by which a part's window scored."""
        if view >= SINGLE:
            return ([each for group in self._term.groups for each in group][view - SINGLE],)
        (own,) = self.feature_sets
        loads = np.asarray(own.loads)
        sums, whole = (np.tensordot(loads[s], own.features[s], 1) for s in (sites, slice(None)))
        sums -= whole * (loads[sites] ** 2).sum() / len(loads)
        return self._term.groups[int((sums**2).sum(axis=1).round(9).argmax())]

    def _nearest_term(self, sites: Array) -> tuple[str, tuple[Column, ...]]:
        """Give the term that best tells a difference of course; no column if none is clear."""
        options = [
            (abs(column.errors(sites)) - np.sqrt(np.log(term.tries)) / 2, term.name, group)
            for term in self.terms.by_name.values()
            if term.name in LINEAR
            for group in term.groups
            for column in group
        ]
        errors, name, group = max(options, key=lambda each: round(each[0], 9))
        return name, group if errors >= CLEAR else ()

    def distinct(self, findings: Sequence[Finding], critical: float) -> list[bool]:
        return distinct(self.terms, findings, critical)


def _meet(one: Column, other: Column) -> bool:
    if one.variables != other.variables or not (one.period and other.period):
        return one.variables == other.variables
    return one.period[0] <= other.period[1] and other.period[0] <= one.period[1]

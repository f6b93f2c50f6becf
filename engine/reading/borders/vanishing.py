"""Notice a code whose values end or begin just as another's begin, end or jump."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...data.result import Notice
from ...support.arrays import Array, quotient
from ...support.text import listing, mark, tr
from ..areas import Areas
from ..tables.doubts import Proposal, confirmed, confirming, with_pairs
from ..tables.recipe import Recipe

CHECK = "code_change"
NEIGHBOURS, MOST_TOLD, MOST_EXAMINED = 8, 3, 300
# Counts have stopped where minus the logarithm of the chance of their zeros is so high. They must
# not have dwindled, so their last few times have this part of their usual cases.
EVIDENCE, LAST_TIMES, UNDIMINISHED = 14, 3, 0.5
# A jump is so many standard errors, and within this factor of what the other code had.
CLEAR, FACTOR = 4.0, 1.6
# A code may hand over to the next earlier or later by this share of all times.
SLACK_SHARE = 0.05
FULL = 0.9
_TEXTS = {
    "renamed": mark("{code} has values only up to {before}, and {others} only from {time} on."),
    "absorbed": mark(
        "{code} has values only up to {before}, and {others} rises by as much in {time}."
    ),
    "split": mark("{code} has values only from {time} on, and {others} falls by as much then."),
}


class Change(NamedTuple):
    """A code that vanishes or appears at a `time`, and the codes that seem to take its place."""

    kind: str
    code: int
    others: tuple[int, ...]
    time: int


def suspect_changes(
    areas: Areas, values: Array, strays: Sequence[str], times: Sequence[str], recipe: Recipe
) -> Iterator[Notice]:
    """`values` (codes, times) are those of the areas, then those of the `strays` that have none."""
    if len(times) < 3 or len(areas.names) < 3 or CHECK in confirmed(recipe):
        return
    changes = list(_Codes(values, areas.centres).changes())
    if not changes:
        return
    names, keys = [*areas.names, *strays], [*areas.keys, *strays]
    told = [
        tr(
            _TEXTS[each.kind],
            code=names[each.code],
            others=listing([names[other] for other in each.others]),
            before=times[each.time - 1],
            time=times[each.time],
        )
        for each in changes[:MOST_TOLD]
    ]
    if len(changes) > MOST_TOLD:
        told.append(tr("There are {n} more such changes.", n=len(changes) - MOST_TOLD))
    told.append(
        tr(
            "Areas that were renamed, merged or split look so, and make false clusters. Old and "
            "new codes can join them."
        )
    )
    pairs = [(keys[each.code], keys[other]) for each in changes for other in each.others]
    answers = {tr("They are different areas"): confirming(recipe, CHECK)}
    if all(key and not {",", ";", "="} & set(key) for pair in pairs for key in pair):
        joining: dict[str, object] = {"CODE_CHANGES": with_pairs(recipe.code_changes, pairs)}
        answers = {tr("Join them"): joining, **answers}
    yield Proposal(CHECK, " ".join(told), answers)


def _stops(counts: Array, course: Array) -> Array:
    """Flag the counts (codes, times) that stop short. The map's `course` says what is usual."""
    times, totals = np.arange(len(course)), counts.sum(axis=1)
    after = len(course) - (counts[:, ::-1] > 0).argmax(axis=1)
    before = times < after[:, None]
    last, shares = (
        before & (times >= after[:, None] - LAST_TIMES),
        quotient(totals, before @ course),
    )
    # The zeros that follow at once count most: an outbreak that is over has zeros too.
    soon = ~before & (times < after[:, None] + max(LAST_TIMES, len(course) // 4))
    evidence = totals * np.log1p(quotient(soon @ course, before @ course))
    is_usual = (counts > 0).sum(axis=1) >= after / 2
    is_usual &= (counts * last).sum(axis=1) >= UNDIMINISHED * shares * (last @ course)
    return is_usual & (evidence >= EVIDENCE)


class _Codes:
    """The first and last time of each code. Those beyond the `centres` have no place."""

    def __init__(self, values: Array, centres: Array) -> None:
        known = values[~np.isnan(values)]
        self._are_counts = bool(len(known)) and known.min() >= 0 and not (known % 1).any()
        self._values, self._centres, times = np.nan_to_num(values), centres, values.shape[1]
        present, count = ~np.isnan(values), len(centres)
        # Where a table has a row for nearly every area and time, rows that stop need no test.
        is_full = present[:count][present[:count].any(axis=1)].mean() >= FULL if len(known) else 0
        self._by_rows = ~(present[:, 0] & present[:, -1]) & bool(is_full or not self._are_counts)
        if self._are_counts:
            present = np.where(self._by_rows[:, None], present, self._values > 0)
        self._first, self._after = present.argmax(axis=1), times - present[:, ::-1].argmax(axis=1)
        self._steady = (
            present.any(axis=1) & (self._first <= times / 4) & (self._after >= 0.75 * times)
        )
        self._ends, self._begins = self._after < times, self._first > 0
        if self._are_counts:
            # What is usual follows the whole map, so that a season without cases ends nothing.
            self._course = self._values[: len(centres)].sum(axis=0)
            self._ends &= self._by_rows | _stops(self._values, self._course)
            self._begins &= self._by_rows | _stops(self._values[:, ::-1], self._course[::-1])
        self._slack, self._reaches = int(SLACK_SHARE * times), (times, max(LAST_TIMES, times // 12))

    def changes(self) -> Iterator[Change]:
        """Yield each once: first the codes that hand over to each other, then the jumps."""
        if (self._ends | self._begins).sum() > MOST_EXAMINED:
            return
        tree, paired = cKDTree(self._centres), set[int]()
        for code in np.flatnonzero(self._ends).tolist():
            if heirs := self._heirs(code, self._near(code, tree)):
                paired.update((code, *heirs))
                yield Change("renamed", code, heirs, int(self._first[heirs[0]]))
        for kind, flags, times in (
            ("absorbed", self._ends, self._after),
            ("split", self._begins, self._first),
        ):
            for code in sorted(set(np.flatnonzero(flags).tolist()) - paired):
                time, near = int(times[code]), self._near(code, tree)
                # Areas drift, so the times close to the change are tried too.
                tried = (self._jumping(code, time, near, reach) for reach in self._reaches)
                if others := next(filter(None, tried), ()):
                    yield Change(kind, code, others, time)

    def _near(self, code: int, tree: cKDTree) -> Array:
        """Give the codes that may be an area's neighbours: the nearest, and all without a place."""
        count = len(self._centres)
        if code >= count:
            return np.arange(count)
        nearest = tree.query(self._centres[code], min(count, NEIGHBOURS + 1))[1]
        return np.append(nearest[nearest != code], np.arange(count, len(self._values)))

    def _level(self, code: Array | int, times: slice) -> Array:
        """Give the share of the map's cases."""
        totals = self._values[code, times].sum(axis=-1)
        return totals / (self._course[times].sum() or 1)

    def _heirs(self, code: int, near: Array) -> tuple[int, ...]:
        """Give the codes that begin as one ends, at about its level."""
        time = int(self._after[code])
        heirs = near[self._begins[near] & (np.abs(self._first[near] - time) <= self._slack)]
        heirs = heirs[self._after[heirs] > time]
        # The rows of a key that the map lacks, just where one area lacks its own, are sign enough.
        is_sure = len(heirs) == 1 and max(code, heirs[0]) >= len(self._centres)
        is_sure = is_sure and self._by_rows[[code, heirs[0]]].all()
        if is_sure or not (len(heirs) and self._are_counts):
            return tuple(heirs.tolist()) if is_sure else ()
        own = self._level(code, slice(self._first[code], time))
        theirs = np.array([self._level(x, slice(self._first[x], self._after[x])) for x in heirs])
        if len(heirs) <= NEIGHBOURS and own / FACTOR < theirs.sum() < own * FACTOR:
            return tuple(heirs.tolist())
        # Several codes may have merged into one new one.
        together = self._ends & (np.abs(self._after - time) <= self._slack)
        if len(heirs) == 1:
            merged = self._level(np.flatnonzero(together), slice(0, time)).sum()
            return (int(heirs[0]),) * bool(own / FACTOR < theirs[0] < FACTOR * merged)
        alike = heirs[(own / FACTOR < theirs) & (theirs < own * FACTOR)]
        return tuple(alike.tolist()) if len(alike) == 1 else ()

    def _jumping(self, code: int, time: int, near: Array, reach: int) -> tuple[int, ...]:
        """Give the one or two areas that gain what a code loses then, or lose what it gains."""
        near = near[self._steady[near]]
        if not (self._are_counts and len(near)):
            return ()
        # The times that have the code, and those that lack it.
        start, stop = max(0, time - reach), min(len(self._course), time + reach)
        sides = slice(max(start, self._first[code]), time), slice(time, stop)
        if time == self._first[code]:
            sides = slice(time, min(stop, self._after[code])), slice(start, time)
        own = self._level(code, sides[0])
        low, high = (self._level(near, side) for side in sides)
        sizes = [max(1, self._course[side].sum()) for side in sides]
        freedom = max(1, sum(side.stop - side.start for side in sides) - 2)
        noise = sum(self._scatter(near, side) for side in sides) / freedom
        errors = np.sqrt(np.maximum(noise, 1) * (low / sizes[0] + high / sizes[1])) + 1e-12
        scores = (high - low) / errors
        clear = CLEAR + (code >= len(self._centres))
        best = [x for x in np.argsort(-scores)[:2].tolist() if scores[x] >= clear]
        for chosen in (best[:1], best):
            if chosen and own / FACTOR < (high - low)[chosen].sum() < own * FACTOR:
                return tuple(near[chosen].tolist())
        return ()

    def _scatter(self, codes: Array, times: slice) -> Array:
        """Give the chi-square of counts about their own level."""
        expected = self._level(codes, times)[:, None] * self._course[times]
        return quotient((self._values[codes, times] - expected) ** 2, expected).sum(axis=1)

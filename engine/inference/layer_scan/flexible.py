"""Tango and Takahashi's flexible scan: every connected set among each centre's nearest sites.

Under Tango's restriction a site joins only if its own count stands out. Each map then has its own
windows, so the null maps are searched as the real one is, and the p-value stays exact.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, cast

import numpy as np

from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...windows.connected import Neighbourhoods, masks_of
from ...windows.orderings import Orderings
from ..scanner import Best, Scanner, best_in_bands
from .ratios import Streams
from .scanner import AT_ONCE, LayerScanner

# Beyond the windows that could be significant, so many that do not overlap are listed.
LISTED = 25


class Sets(NamedTuple):
    """Connected sets, each on one map and in one period."""

    centres: Array
    masks: Array
    periods: Array
    lanes: Array
    scores: Array


@dataclass(eq=False)
class FlexibleScanner(LayerScanner):
    """A `restriction` is the largest mid-p-value of a site that may join, or 0 for none."""

    restriction: float = 0.0
    # On the real map: the sets that were found, with each one's score and period.
    found: list[tuple[Orderings, Array, Array]] = field(default_factory=list)

    @property
    def _near(self) -> Neighbourhoods:
        return cast("Neighbourhoods", self.windows.searched)

    @cached_property
    def _edges(self) -> list[tuple[int, Array]]:
        """For each side that is sought, the excess (sites, periods) from which a site may join."""
        ratio, means, found = cast("Streams", self.ratio), self.means.sum(axis=2), []
        for side in [ratio.sign] if ratio.sign else [1, -1]:
            level = self.restriction if side > 0 else 1 - self.restriction
            reach = 9 * np.sqrt(means) + 20
            low, high = np.maximum(np.floor(means - reach), -1), np.ceil(means + reach)
            while (high - low > 1).any():
                middle = np.ceil((low + high) / 2)
                beyond = ratio.mid_p_values(middle, means) < level
                low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
            found.append((side, (low + high) / 2 - means))
        return found

    def _fitting(self, sites: Array, members: Array) -> Array:
        """Flag the sets, as flags on rows of sites, that keep to the limits."""
        fits = members.sum(axis=-1) <= self._near.most
        for quota in self.windows.limits.quotas:
            fits &= (members * quota[sites]).sum(axis=-1) <= 1 + 1e-12
        return np.asarray(fits)

    def _sets(
        self, excess: Array, centres: Array, free: Array, progress: Progress
    ) -> Iterator[Sets]:
        """Score every set of `free` sites around some centres, on each map and in each period."""
        near, totals = self._near, excess.sum(axis=2)
        sides = [np.ones(totals.shape, dtype=bool)]
        if self.restriction:
            sides = [side * (totals - edge[..., None]) > 0 for side, edge in self._edges]
        parts = chunks(len(centres), AT_ONCE / totals[0].size)
        for joins, part in progress.over(
            [(x & free[:, None, None], y) for x in sides for y in parts]
        ):
            own, periods, lanes = np.nonzero(joins[near.sites[centres[part], 0]])
            own = centres[part][own]
            allowed = masks_of(joins[near.sites[own], periods[:, None], lanes[:, None]])
            for rows, masks in near.connected_sets(own, allowed):
                for some in chunks(len(rows), AT_ONCE / self._near.sites.shape[1]):
                    progress.check()
                    row = rows[some]
                    yield self._scored(excess, own[row], masks[some], periods[row], lanes[row])

    def _scored(
        self, excess: Array, centres: Array, masks: Array, periods: Array, lanes: Array
    ) -> Sets:
        sites, members = self._near.sites[centres], self._near.flags(masks)
        kept = self._fitting(sites, members)
        centres, masks, periods, lanes = centres[kept], masks[kept], periods[kept], lanes[kept]
        row, place = np.nonzero(members[kept])
        cells, starts = (sites[kept][row, place], periods[row]), np.flatnonzero(place == 0)
        if not len(starts):
            return Sets(centres, masks, periods, lanes, np.empty(0))
        expected = np.add.reduceat(self.means[cells], starts)
        observed = np.rint(
            np.add.reduceat(excess[(*cells, slice(None), lanes[row])], starts) + expected
        )
        scores = self.ratio.score(np.maximum(observed, 0), expected, periods)
        return Sets(centres, masks, periods, lanes, scores)

    def maxima(self, excess: Array, progress: Progress) -> Array:
        listed, searching = progress.split(len(self.windows.by_length), 1)
        maxima, near = super().maxima(excess, listed), self._near
        centres, everywhere = np.arange(len(near.sites)), np.ones(len(excess), dtype=bool)
        if self.restriction:
            for sets in self._sets(excess, centres, everywhere, searching):
                better = sets.scores > maxima[sets.lanes]
                np.maximum.at(maxima, sets.lanes[better], sets.scores[better])
            return maxima
        # Without the restriction all maps have the same sets, whose sums are one product.
        for centre in searching.over(centres.tolist()):
            sites = near.sites[centre]
            own, means = (each[sites].reshape(len(sites), -1) for each in (excess, self.means))
            for _, masks in near.connected_sets(np.array([centre]), near.usable[[centre]]):
                members = near.flags(near.without_repeats(centre, masks))
                members = members[self._fitting(sites, members)].astype(excess.dtype)
                for part in chunks(len(members), AT_ONCE / own.shape[1]):
                    progress.check()
                    sums = (members[part] @ own).reshape(-1, *excess.shape[1:])
                    expected = (members[part] @ means).reshape(sums.shape[:3])
                    self.raise_maxima(maxima, sums, expected, np.ones(len(sums)))
        return maxima

    def on_real_map(self, floor: float, progress: Progress) -> Scanner:
        """List each centre's best set of each size, and the best ones that do not overlap."""
        near, excess = self._near, (self.real - self.means)[..., None]
        free, (first, second) = np.ones(len(excess), dtype=bool), progress.split(1, 1)

        def best_of(centres: Array, part: Progress) -> list[tuple[float, int, int, int, int]]:
            best: dict[tuple[int, int], tuple[float, int, int, int, int]] = {}
            for sets in self._sets(excess, centres, free, part):
                sizes = near.flags(sets.masks).sum(axis=1)
                order = np.lexsort([sets.masks, sets.periods, -sets.scores.round(9)])
                order = order[np.unique((64 * sets.centres + sizes)[order], return_index=True)[1]]
                columns = -sets.scores.round(10), sizes, sets.centres, sets.periods, sets.masks
                for each in zip(*(column[order].tolist() for column in columns)):
                    best[each[2], each[1]] = min(each, best.get((each[2], each[1]), each))
            return sorted(best.values())

        listed = best_of(np.arange(len(near.sites)), first)
        heap, taken = sorted({each[2]: each for each in reversed(listed)}.values()), 0
        while heap and -heap[0][0] > (floor if taken >= LISTED else 0):
            second.check()
            _, _, centre, _, mask = each = heapq.heappop(heap)
            sites = near.sites[centre][near.flags(np.array([mask]))[0]]
            if free[sites].all():
                free[sites], taken = False, taken + 1
                listed.append(each)
            else:
                for other in best_of(np.array([centre]), second.split(0, 1)[0])[:1]:
                    heapq.heappush(heap, other)
        # On a map where no area stands out, one of them is still the most likely window.
        return self._with(sorted({*listed, (0.0, 1, 0, 0, 1)}))

    def _with(self, listed: Sequence[tuple[float, int, int, int, int]]) -> FlexibleScanner:
        scores, sizes, centres, periods, masks = map(np.array, zip(*listed))
        found = []
        for size in np.unique(sizes).tolist():
            own = sizes == size
            sites = self._near.sites[centres[own]][self._near.flags(masks[own])].reshape(-1, size)
            is_window = np.tile(np.arange(size) == size - 1, (len(sites), 1))
            found.append((Orderings.plain(sites, is_window), np.abs(scores[own]), periods[own]))
        by_length = (*self.windows.by_length, *(each[0] for each in found))
        return replace(self, windows=replace(self.windows, by_length=by_length), found=found)

    def bounds_of(self, orderings: Orderings, progress: Progress) -> Array:
        for own, scores, _ in self.found:
            if own is orderings:
                return scores * (1 + 1e-9)
        return super().bounds_of(orderings, progress)

    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        """A set that was found counts only in a period in which its sites could join it."""
        for own, scores, periods in self.found:
            if own is orderings:
                best, sizes = best_in_bands(scores[rows, None] * allowed, allowed, bands)
                return Best(best, sizes, np.broadcast_to(periods[rows, None], sizes.shape))
        return super().best(orderings, rows, allowed, bands, progress)

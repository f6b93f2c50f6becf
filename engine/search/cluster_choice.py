"""The best windows of the real map, in falling order, none overlapping a better one."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..space.windows import Tier
from ..support.arrays import Array
from ..support.progress import Progress
from .scanner import Scanner

# An order whose best window is not known, only a bound on its score.
UNSCORED = 0
# A window is at the limit if it could have grown by no more than this share.
AT_LIMIT = 0.02


@dataclass(frozen=True, eq=False)
class Window:
    """The first `size` sites of a tier's order `row`, with their score in a view."""

    score: float
    tier: Tier
    row: int
    size: int
    view: int

    @property
    def sites(self) -> Array:
        """The sites, from the centre outwards."""
        return self.tier.orders[self.row, : self.size]

    @property
    def centre(self) -> int:
        """The site at the centre."""
        return int(self.tier.centres[self.row])

    @property
    def shape(self) -> int:
        """The number of the shape."""
        return int(self.tier.shapes[self.row])

    def at_limit(self, largest: int | None) -> bool:
        """Whether the limits, with `largest` for reported sites, left it no room to grow."""
        closes = self.tier.closes[self.row]
        if not (self.tier.whole[self.row] or (largest and largest <= len(closes))):
            return False
        return not closes[int(self.size * (1 + AT_LIMIT)) : largest].any()


def best_windows(
    scanner: Scanner,
    bounds: Sequence[Array],
    largest: int | None,
    worthwhile: Callable[[float], bool],
    progress: Progress,
    one_a_centre: bool = False,
    beside: Sequence[Window] = (),
) -> Iterator[Window]:
    """Yield the best window of at most `largest` sites, then the others that are `worthwhile`.

    Each order waits in a heap under a bound on its score, and is scored only on reaching the top.
    Equal scores go to the smaller window, then to the rounder shape, then to the earlier centre.
    With `one_a_centre`, as in SaTScan, a centre whose best window overlaps offers no other.
    `beside` some windows that are chosen already, only worthwhile ones are yielded.
    """
    tiers = scanner.windows.tiers
    heap = [
        (-rounded(bound), UNSCORED, shape, tier, row, bound, 0)
        for tier, each in enumerate(bounds)
        for row, (bound, shape) in enumerate(zip(each.tolist(), tiers[tier].shapes.tolist()))
    ]
    heapq.heapify(heap)
    taken, count, first = np.zeros(len(scanner.windows.points), dtype=bool), len(heap), not beside
    for each in beside:
        taken[each.sites] = True

    spent, untouched = np.zeros_like(taken), np.zeros_like(taken)

    while heap and (first or worthwhile(heap[0][5] * (1 + 1e-9))):
        progress(1 - len(heap) / count)
        stale: dict[int, list[int]] = defaultdict(list)
        while heap:
            _, size, _, tier, row, _, _ = heap[0]
            if size != UNSCORED and (
                one_a_centre or not taken[tiers[tier].orders[row, :size]].any()
            ):
                break
            if len(stale.get(tier, ())) >= scanner.rows_at_once(tiers[tier].orders.shape[1]):
                break
            heapq.heappop(heap)
            if not (taken[tiers[tier].centres[row]] or spent[tiers[tier].centres[row]]):
                stale[tier].append(row)
        for tier, rows in stale.items():
            barred = untouched if one_a_centre else taken
            for w in best_free(scanner, tiers[tier], np.array(rows), barred, largest, progress):
                heapq.heappush(
                    heap, (-rounded(w.score), w.size, w.shape, tier, w.row, w.score, w.view)
                )
        if heap and not stale:
            _, size, _, tier, row, score, view = heapq.heappop(heap)
            window = Window(score, tiers[tier], row, size, view)
            if one_a_centre:
                usable = not (spent[window.centre] or taken[window.sites].any())
                spent[window.centre] = True
                if not usable:
                    continue
            if first or worthwhile(score):
                yield window
            taken[window.sites] = True
            first = False


def best_free(
    scanner: Scanner, tier: Tier, rows: Array, taken: Array, largest: int | None, progress: Progress
) -> Iterator[Window]:
    """Yield each order's best window among those that hold no site that is `taken`."""
    free = ~np.logical_or.accumulate(taken[tier.orders[rows, :largest]], axis=1)
    length = max(1, int(free.sum(axis=1).max()))
    best = scanner.best(
        tier, rows, tier.closes[rows, :length] & free[:, :length], [slice(0, length)], progress
    )
    for row, score, size, view in zip(rows.tolist(), *(each[:, 0].tolist() for each in best)):
        if score >= 0:
            yield Window(score, tier, row, size, view)


def rounded(score: float) -> float:
    """Make equal the scores of one set of sites, summed in different orders."""
    return float(f"{score:.9e}")


def strongest_first(window: Window) -> tuple[float, int, int, int]:
    """Give a key by which windows sort in the same way on every machine."""
    return -rounded(window.score), window.size, window.shape, window.centre

"""The best windows of the real map, in falling order, none overlapping a better one."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ..inference.scanner import Scanner
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..windows.orderings import Orderings

# An order whose best window is not known, only a bound on its score.
UNSCORED = 0
# The best window is mostly among the first few orders. Twice as many are scored each time after.
FIRST_ROWS = 8
# A window is at the limit if it could have grown by no more than this share.
AT_LIMIT = 0.02
# In the heap: a key, the size, the shape, the orderings, the row, the score and the view.
Entry = tuple[float, int, int, int, int, float, int]


@dataclass(frozen=True, eq=False)
class Window:
    """The first `size` sites of the order in `row`, with their score in a view.

    The view is that of its own `scanner`, if it has one, and otherwise that of its test's.
    """

    score: float
    orderings: Orderings
    row: int
    size: int
    view: int
    scanner: Scanner | None = None

    @property
    def sites(self) -> Array:
        """The sites, from the centre outwards."""
        return self.orderings.orders[self.row, : self.size]

    @property
    def centre(self) -> int:
        """The site at the centre."""
        return int(self.orderings.centres[self.row])

    @property
    def shape(self) -> int:
        """The number of the shape."""
        return int(self.orderings.shapes[self.row])

    def allowance(self, scanner: Scanner) -> float:
        """Give the factor by which its score was raised, for the windows and periods left out."""
        return scanner.windows.allowance(self.orderings, self.row) * scanner.allowance(self.view)

    def at_limit(self, largest: int | None) -> bool:
        """Whether the limits, with `largest` for reported sites, left it no room to grow."""
        is_window = self.orderings.is_window[self.row]
        if not (self.orderings.whole[self.row] or (largest and largest <= len(is_window))):
            return False
        return not is_window[int(self.size * (1 + AT_LIMIT)) : largest].any()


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
    by_length = scanner.windows.by_length
    waiting, count, done = _by_bound(by_length, bounds), sum(map(len, bounds)), 0
    heap = list(islice(waiting, 1))
    taken, first = np.zeros(len(scanner.windows.points), dtype=bool), not beside
    for each in beside:
        taken[each.sites] = True

    spent, untouched = np.zeros_like(taken), np.zeros_like(taken)
    at_once, most = [scanner.rows_at_once(x.orders.shape[1]) for x in by_length], FIRST_ROWS

    while heap and (first or worthwhile(heap[0][5] * (1 + 1e-9))):
        progress(done / count)
        stale: dict[int, list[int]] = defaultdict(list)
        while heap:
            _, size, _, orderings, row, _, _ = heap[0]
            if size != UNSCORED and (
                one_a_centre or not taken[by_length[orderings].orders[row, :size]].any()
            ):
                break
            if len(stale.get(orderings, ())) >= min(most, at_once[orderings]):
                break
            heapq.heappop(heap)
            if size == UNSCORED and (following := next(waiting, None)):
                done += 1
                heapq.heappush(heap, following)
            if not (
                taken[by_length[orderings].centres[row]] or spent[by_length[orderings].centres[row]]
            ):
                stale[orderings].append(row)
        most += most * bool(stale and most < count)
        for orderings, rows in stale.items():
            barred = untouched if one_a_centre else taken
            for w in best_free(
                scanner, by_length[orderings], np.array(rows), barred, largest, progress
            ):
                heapq.heappush(
                    heap, (-rounded(w.score), w.size, w.shape, orderings, w.row, w.score, w.view)
                )
        if heap and not stale:
            _, size, _, orderings, row, score, view = heapq.heappop(heap)
            window = Window(score, by_length[orderings], row, size, view)
            if one_a_centre:
                usable = not (spent[window.centre] or taken[window.sites].any())
                spent[window.centre] = True
                if not usable:
                    continue
            if first or worthwhile(score):
                yield window
            taken[window.sites] = True
            first = False


def _by_bound(by_length: Sequence[Orderings], bounds: Sequence[Array]) -> Iterator[Entry]:
    """Yield every order as it enters the heap, in the heap's own order. Few are ever asked for."""
    lists = np.repeat(np.arange(len(bounds)), list(map(len, bounds)))
    rows, every = np.concatenate([np.arange(len(x)) for x in bounds]), np.concatenate(bounds)
    shapes, keys = np.concatenate([x.shapes for x in by_length]), -every.astype(float) * (1 + 1e-9)
    turns = np.lexsort([shapes, keys])
    for part in chunks(len(turns), 1000):
        columns = (each[turns[part]].tolist() for each in (keys, shapes, lists, rows, every))
        for key, shape, orderings, row, bound in zip(*columns):
            yield key, UNSCORED, shape, orderings, row, bound, 0


def best_free(
    scanner: Scanner,
    orderings: Orderings,
    rows: Array,
    taken: Array,
    largest: int | None,
    progress: Progress,
) -> Iterator[Window]:
    """Yield each order's best window among those that hold no site that is `taken`."""
    free = ~np.logical_or.accumulate(taken[orderings.orders[rows, :largest]], axis=1)
    length = max(1, int(free.sum(axis=1).max()))
    best = scanner.best(
        orderings,
        rows,
        orderings.is_window[rows, :length] & free[:, :length],
        [slice(0, length)],
        progress,
    )
    for row, score, size, view in zip(rows.tolist(), *(each[:, 0].tolist() for each in best)):
        if score >= 0:
            yield Window(score, orderings, row, size, view)


def rounded(score: float) -> float:
    """Make equal the scores of one set of sites, summed in different orders."""
    return float(f"{score:.9e}")


def strongest_first(window: Window) -> tuple[float, int, int, int]:
    """Give a key by which windows sort in the same way on every machine."""
    return -rounded(window.score), window.size, window.shape, window.centre

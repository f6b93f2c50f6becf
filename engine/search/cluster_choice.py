"""The best windows of the real map, in falling order, none overlapping a better one."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from ..support.progress import Progress
from .scanner import Scanner

# An order whose best window is not known, only a bound on its score.
UNSCORED = 0


class Window(NamedTuple):
    """The first `size` sites of the order `row`."""

    score: float
    row: int
    size: int
    rung: int


def best_windows(
    scanner: Scanner, largest: int | None, worthwhile: Callable[[float], bool], progress: Progress
) -> Iterator[Window]:
    """Yield the best window of at most `largest` sites, then the others that are `worthwhile`.

    Each order waits in a heap under a bound on its score, and is scored only on reaching the top.
    Equal scores go to the smaller window, then to the rounder shape, then to the earlier centre.
    """
    windows = scanner.windows
    n = len(windows.points)
    screening, picking = progress.split(1, 3)
    bounds = scanner.bounds(np.arange(n)[None], screening)[:, 0]
    heap = [(-_rounded(b), UNSCORED, row, b, 0) for row, b in enumerate(bounds.tolist())]
    heapq.heapify(heap)
    taken = np.zeros(n, dtype=bool)
    first = True

    while heap and (first or worthwhile(heap[0][3] * (1 + 1e-9))):
        picking(1 - len(heap) / len(bounds))
        stale: list[int] = []
        while heap and len(stale) < scanner.rows_at_once:
            _, size, row, _, _ = heap[0]
            if size != UNSCORED and not taken[windows.orders[row, :size]].any():
                break
            heapq.heappop(heap)
            if not taken[windows.centres[row]]:
                stale.append(row)
        if stale:
            for found in _rescore(scanner, np.array(stale), taken, largest, picking):
                entry = (-_rounded(found.score), found.size, found.row, found.score, found.rung)
                heapq.heappush(heap, entry)
        elif heap:
            _, size, row, score, rung = heapq.heappop(heap)
            if first or worthwhile(score):
                yield Window(score, row, size, rung)
            taken[windows.orders[row, :size]] = True
            first = False


def _rescore(
    scanner: Scanner, rows: Array, taken: Array, largest: int | None, progress: Progress
) -> Iterator[Window]:
    sites = scanner.windows.orders[rows, :largest]
    free = ~np.logical_or.accumulate(taken[sites], axis=1)
    length = max(1, int(free.sum(axis=1).max()))
    weights = scanner.windows.weights(rows)[:, :length] * free[:, :length]
    best = scanner.best(rows, sites[:, :length], weights, 0.0, progress)
    for index, row in enumerate(rows.tolist()):
        if weights[index].any():
            # Where every window scores 0, the best is the smallest.
            size = max(int(best.sizes[index]), int(weights[index].astype(bool).argmax()) + 1)
            yield Window(float(best.scores[index]), row, size, int(best.rungs[index]))


def _rounded(score: float) -> float:
    """Make equal the scores of one set of sites, summed in different orders."""
    return float(f"{score:.9e}")

"""Move a cluster that thinned windows or periods found to the best window and period near it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..inference.scanner import Scanner
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..windows.discs import nearest_first
from ..windows.orderings import Orderings
from ..windows.thinning import EVERY_CENTRE
from .choice import Window, best_free, strongest_first

# So many centres are tried in this inner share of the window, and then closer around the best.
CENTRES = 24
INNER_SHARE = 0.25
# A period moves at most so many times.
MOST_MOVES = 6


def polished(
    scanner: Scanner, found: Sequence[Window], largest: int | None, progress: Progress
) -> list[Window]:
    """Give each window's best neighbour of the same shape that overlaps none of the others."""
    polish, result = _Polish(scanner, found, largest, progress.split(0, 1)[0]), []
    for window in progress.over(found):
        polish.taken[window.sites] = False
        # The allowances for thinning are no part of a polished score.
        best = replace(window, score=window.score / window.allowance(scanner))
        if scanner.thins_periods:
            best = polish.in_time(best)
        if scanner.windows.thinned and window.size > EVERY_CENTRE:
            best = polish.in_space(best, window.size)
        elif scanner.thins_periods:
            best = polish.among_listed(best)
        polish.taken[best.sites] = True
        result.append(best)
    return result


class _Polish:
    """Tries other windows in place of one, on the sites that are not `taken`."""

    def __init__(
        self, scanner: Scanner, found: Sequence[Window], largest: int | None, progress: Progress
    ) -> None:
        self._scanner, self._largest, self._progress = scanner, largest, progress
        windows = self._windows = scanner.windows
        self.taken = np.zeros(len(windows.points), dtype=bool)
        for window in found:
            self.taken[window.sites] = True
        shapes = {window.shape for window in found}
        self._trees = {x: cKDTree(windows.shapes[x].space(windows.points)) for x in shapes}

    def _tried(self, scanner: Scanner, orderings: Orderings, rows: Array) -> Iterator[Window]:
        own = None if scanner is self._scanner else scanner
        for part in chunks(len(rows), scanner.rows_at_once(orderings.orders.shape[1])):
            for each in best_free(
                scanner, orderings, rows[part], self.taken, self._largest, self._progress
            ):
                yield replace(each, score=each.score / each.allowance(scanner), scanner=own)

    def in_time(self, best: Window) -> Window:
        """Look ever more closely around its period, and again for as long as that moves."""
        for _ in range(MOST_MOVES):
            before = (best.scanner or self._scanner).span(best.view)
            scanner = (best.scanner or self._scanner).around(best.view)
            (best,) = self._tried(scanner, best.orderings, np.array([best.row]))
            if scanner.span(best.view) == before and not scanner.thins_periods:
                break
        return best

    def in_space(self, best: Window, size: int) -> Window:
        """Try the centres that the thinning left out."""
        scanner, trees = best.scanner or self._scanner, {best.shape: self._trees[best.shape]}
        length = min(self._windows.limits.size, 2 * size)
        inner = max(CENTRES // 3, int(INNER_SHARE * size))
        while inner:
            centres = best.sites[: inner : -(-inner // CENTRES)]
            orderings = nearest_first(self._windows, centres, length, trees, self._progress)
            others = self._tried(scanner, orderings, np.arange(len(centres)))
            best = min([*others, best], key=strongest_first)
            inner = max(CENTRES, inner // 8) if inner > CENTRES else 0
        return best

    def among_listed(self, best: Window) -> Window:
        """Try the centres inside it, one of which may suit its new period better."""
        listed = best.orderings
        inside = np.isin(listed.centres, best.sites[:CENTRES]) & (listed.shapes == best.shape)
        others = self._tried(best.scanner or self._scanner, listed, np.flatnonzero(inside))
        return min([*others, best], key=strongest_first)

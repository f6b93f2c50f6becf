"""Move a cluster that thinned windows found to the best window near it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..inference.scanner import Scanner
from ..support.arrays import chunks
from ..support.progress import Progress
from ..windows.discs import nearest_first
from ..windows.thinning import EVERY_CENTRE
from .choice import Window, best_free, strongest_first

# So many centres are tried in this inner share of the window, and then closer around the best.
CENTRES = 24
INNER_SHARE = 0.25


def polished(
    scanner: Scanner, found: Sequence[Window], largest: int | None, progress: Progress
) -> list[Window]:
    """Give each window's best neighbour of the same shape that overlaps none of the others."""
    windows, result = scanner.windows, []
    taken = np.zeros(len(windows.points), dtype=bool)
    for window in found:
        taken[window.sites] = True
    shapes = {window.shape for window in found}
    trees = {shape: cKDTree(windows.shapes[shape].space(windows.points)) for shape in shapes}
    for window in progress.over(found):
        taken[window.sites] = False
        # The allowance for thinning is no part of a polished score.
        best = replace(window, score=window.score / windows.allowance(window.orderings, window.row))
        quiet = progress.split(0, 1)[0]
        inner = max(CENTRES // 3, int(INNER_SHARE * window.size))
        while window.size > EVERY_CENTRE and inner:
            length = min(windows.limits.size, 2 * window.size)
            centres = best.sites[: inner : -(-inner // CENTRES)]
            orderings = nearest_first(
                windows, centres, length, {window.shape: trees[window.shape]}, quiet
            )
            for part in chunks(len(centres), scanner.rows_at_once(length)):
                rows = np.arange(part.start, part.stop)
                others = best_free(scanner, orderings, rows, taken, largest, quiet)
                best = min([*others, best], key=strongest_first)
            inner = max(CENTRES, inner // 8) if inner > CENTRES else 0
        taken[best.sites] = True
        result.append(best)
    return result

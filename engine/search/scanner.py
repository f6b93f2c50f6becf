"""The scan: screen every window in single precision, then score the few that matter in double.

The screen yields upper bounds that allow for all its rounding, so neither precision nor the
choice of kernel can change a result.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from ..model.statistic import Refinement, Rung
from ..space.windows import Windows
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from .kernels import choose_kernel, largest_eigenvalue, largest_norm

ROUNDING = float(np.finfo(np.float32).eps)
# The running sums of a tile of centres: large enough that threads seldom wait for the GIL.
TILE_NUMBERS = 2e5
# The windows of one call of a kernel: few enough that the compiled one hears Cancel at once.
TILE_WINDOWS = 1e6
# How many dimensions of a pointwise method go through the kernel together.
SLAB = 32
SCORE_TABLE_STEPS = 2048


class Best(NamedTuple):
    """The best window of each of some orders: its score, its size and the rung that scored it."""

    scores: Array
    sizes: Array
    rungs: Array


@dataclass(frozen=True, eq=False)
class Scanner:
    """One statistic on one set of windows. It can be pickled, for other processes."""

    rungs: tuple[Rung, ...]
    windows: Windows
    compiled: bool

    @property
    def rows_at_once(self) -> int:
        """How many orders `best` should be given in one call."""
        width = max(rung.features[0].size for rung in self.rungs)
        return max(1, int(TILE_NUMBERS / (width * self.windows.orders.shape[1])))

    def bounds(self, labellings: Array, progress: Progress) -> Array:
        """Bound the best score of each order (rows) under each labelling (columns) from above.

        A labelling gives, for each site, the row of the features that stands there.
        """
        bounds = np.zeros((len(self.windows.orders), len(labellings)))
        parts = progress.split(*(rung.features[0].size + 2 for rung in self.rungs))
        for rung, part in zip(self.rungs, parts):
            roots = self._root_q_bounds(rung, labellings, part)
            # Scores rise with q, so the next entry of a table bounds them at little cost.
            step = float(roots.max()) / SCORE_TABLE_STEPS or 1.0
            table = rung.score((step * np.arange(1, SCORE_TABLE_STEPS + 3)) ** 2)
            np.maximum(bounds, table[(roots / step).astype(np.intp)], out=bounds)
        bounds *= self.windows.penalties[:, None]
        return bounds

    def _root_q_bounds(self, rung: Rung, labellings: Array, progress: Progress) -> Array:
        kernel, windows = choose_kernel(self.compiled, rung.spectral), self.windows
        count, size = windows.orders.shape
        _, groups, dimensions = rung.features.shape
        weights = windows.size_weights.astype(np.float32)
        lanes = kernel.lanes or len(labellings)
        q = np.zeros((count, len(labellings)), dtype=np.float32)
        slabs = chunks(groups, groups if rung.spectral else SLAB / dimensions)
        blocks = list(product(slabs, chunks(len(labellings), lanes)))
        for (slab, columns), part in zip(blocks, progress.split(*[1] * len(blocks))):
            features = _relabelled(rung.features[:, slab], labellings[columns], lanes, part)
            tile = min(TILE_NUMBERS / features[0].size, TILE_WINDOWS / size)
            for rows in part.over(chunks(count, tile)):
                orders, closes = windows.orders[rows], windows.closes[rows]
                found = kernel.run(features, orders, closes, weights, part)
                target = q[rows, columns]
                np.maximum(target, found[:, : target.shape[1]], out=target)
        # No √q exceeds `reach` (Cauchy-Schwarz), and an operation adds at most one rounding of it.
        reach = np.sqrt((rung.features**2).sum(axis=(0, 2)).max())
        # An eigenvalue gathers the errors of all the groups.
        operations = (size + dimensions + 8) * (2 * groups if rung.spectral else 1)
        return np.sqrt(q) + np.float32(ROUNDING * reach * operations)

    def best(
        self, rows: Array, sites: Array, weights: Array, floor: Array | float, progress: Progress
    ) -> Best:
        """Score orders exactly. `sites` are their rows of features; weight 0 rules a window out.

        A score below `floor` is of no interest, and may come out lower than it is.
        """
        penalties = self.windows.penalties[rows]
        floors = floor / penalties
        found = [_best_of_rung(rung, sites, weights, floors, progress) for rung in self.rungs]
        scores, sizes = (np.array(column) for column in zip(*found))
        # Rungs that agree but for rounding must not change places from one machine to the next.
        rungs = (scores >= scores.max(axis=0) * (1 - 1e-12)).argmax(axis=0)
        each = np.arange(len(rows))
        return Best(scores[rungs, each] * penalties, sizes[rungs, each], rungs)

    def maxima(self, labellings: Array, progress: Progress) -> Array:
        """Give the best score of any window under each labelling."""
        bounds = self.bounds(labellings, progress)
        maxima = np.zeros(len(labellings))

        def confirm(rows: Array, columns: Array) -> None:
            for part in chunks(len(rows), self.rows_at_once):
                progress.check()
                still_open = bounds[rows[part], columns[part]] > maxima[columns[part]]
                row, column = rows[part][still_open], columns[part][still_open]
                if len(row):
                    sites = labellings[column[:, None], self.windows.orders[row]]
                    weights = self.windows.weights(row)
                    found = self.best(row, sites, weights, maxima[column], progress)
                    np.maximum.at(maxima, column, found.scores)
                    bounds[row, column] = 0

        confirm(bounds.argmax(axis=0), np.arange(len(labellings)))
        rows, columns = np.nonzero(bounds > maxima)
        likeliest_first = np.argsort(maxima[columns] / bounds[rows, columns])
        confirm(rows[likeliest_first], columns[likeliest_first])
        return maxima


def _relabelled(features: Array, labellings: Array, lanes: int, progress: Progress) -> Array:
    """Lay the labellings' features side by side, from the start of a cache line."""
    single = features.astype(np.float32)
    memory = np.zeros(single.size * lanes + 16, dtype=np.float32)
    start = -memory.ctypes.data % 64 // 4
    block = memory[start : start + single.size * lanes].reshape(*single.shape, lanes)
    for sites in chunks(len(block), TILE_NUMBERS / block[0].size):
        progress.check()
        block[sites, ..., : len(labellings)] = single[labellings[:, sites].T].transpose(0, 2, 3, 1)
    return block


def _best_of_rung(
    rung: Rung, sites: Array, weights: Array, floors: Array, progress: Progress
) -> tuple[Array, Array]:
    sums = rung.features[sites].cumsum(axis=1).transpose(0, 2, 3, 1)
    q = (largest_eigenvalue if rung.spectral else largest_norm)(sums) * weights
    if rung.refinement is None:
        return rung.score(q.max(axis=1)), q.argmax(axis=1) + 1
    scaled = rung.refinement.features[sites].cumsum(axis=1) * np.sqrt(weights)[:, :, None]
    scores = _refined(rung.refinement, scaled, rung.score(q), floors, progress)
    return scores.max(axis=1), scores.argmax(axis=1) + 1


def _refined(
    refinement: Refinement, sums: Array, bounds: Array, floors: Array, progress: Progress
) -> Array:
    """Score each order's windows from the highest bound down, until no other can be its best."""
    scores, best = np.zeros_like(bounds), floors.copy()
    falling = np.argsort(-bounds, axis=1, kind="stable")
    # Twice as many each round: few rounds, and at most twice the windows that are needed.
    for taken in 2 ** np.arange(bounds.shape[1].bit_length()):
        candidates = falling[:, taken - 1 : 2 * taken - 1]
        rows, places = np.nonzero(np.take_along_axis(bounds, candidates, axis=1) > best[:, None])
        if len(rows) == 0:
            break
        for part in chunks(len(rows), TILE_NUMBERS / refinement.width):
            progress.check()
            windows = rows[part], candidates[rows[part], places[part]]
            scores[windows] = refinement.score(sums[windows])
        np.maximum(best, scores.max(axis=1), out=best)
    return scores

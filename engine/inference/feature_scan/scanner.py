"""The scan of curves: screen every window in single precision, then score a few in double.

The screen yields upper bounds that allow for all its rounding, so neither precision nor the
choice of kernel can change a result.
"""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from itertools import product

import numpy as np

from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...support.text import mark
from ...support.threads import run_jobs
from ...windows.orderings import Orderings, Windows, in_steps
from ..scanner import Best, Contributions, Scanner, projected
from .growth import best_of, grown_by_all, handicap, trial_labellings
from .kernel import choose_kernel, largest_eigenvalue, largest_norm
from .placement import PlacedFeatures
from .statistic import Statistic
from .window_weights import ScreenWeights, screen_weights

ROUNDING = float(np.finfo(np.float32).eps)
# The running sums of a tile of centres: large enough that threads seldom wait for the GIL.
TILE_NUMBERS = 4e5
EXACT_NUMBERS = 2e5
# The windows of one call of a kernel: few enough that the compiled one hears Cancel at once.
TILE_WINDOWS = 1e6
# How many dimensions of a pointwise method go through the kernel together, within so many numbers.
SLAB, SLAB_NUMBERS = 32, 3.5e7
SCORE_TABLE_STEPS = 2048
BATCH = 256
# A batch's relabelled features should not outgrow this many numbers, nor its bounds the next.
BATCH_NUMBERS = 6e7
BATCH_BOUNDS = 2e6


def batch_size(numbers: int, orders: int) -> int:
    """Give the most permutations in a batch, for features that hold so many numbers."""
    most = min(BATCH_NUMBERS / numbers, max(64, BATCH_BOUNDS / orders), BATCH)
    return max(8, int(most) // 16 * 16)


class FeatureScanner(Scanner):
    """Scores windows by the best of some feature sets. Its null maps shuffle the features."""

    stage = mark("Scanning shuffled maps")

    def __init__(
        self,
        statistic: Statistic,
        windows: Windows,
        compiled: bool,
        progress: Progress | None = None,
        threads: int | None = 1,
    ) -> None:
        feature_sets = self.feature_sets = statistic.feature_sets
        self.windows, self._compiled = windows, compiled
        self._reported, self.cumulative_inertia = statistic.reported, statistic.cumulative_inertia
        numbers = max(each.features[:, 0].size for each in feature_sets)
        self.batch_size = batch_size(numbers, max(len(each.orders) for each in windows.by_length))
        # The features of the real map. A subclass may shuffle others than these.
        self._real = feature_sets
        weighing, *trying = (progress or Progress()).split(1, *[windows.searched is not None] * 2)
        self._weights, self._handicap = self._weighed(windows.by_length, weighing, threads), 1.0
        if windows.searched is not None:
            labellings = trial_labellings(feature_sets)
            every = [PlacedFeatures(each, labellings) for each in feature_sets]
            listed = self._of_listed(every, trying[0])
            self._handicap = handicap(listed, self._of_grown(every, 0 * listed, trying[1]))

    def _weighed(
        self, by_length: Sequence[Orderings], progress: Progress, threads: int | None
    ) -> list[list[ScreenWeights]]:
        # Sets without loads, or with the same ones, share their weights.
        distinct = {id(feature_set.loads): feature_set.loads for feature_set in self.feature_sets}

        def weigh(loads: Array | None, part: Progress) -> list[ScreenWeights]:
            return list(screen_weights(by_length, loads, len(self.windows.points), part))

        made = dict(zip(distinct, run_jobs(weigh, list(distinct.values()), progress, threads)))
        return [made[id(feature_set.loads)] for feature_set in self.feature_sets]

    def rows_at_once(self, length: int) -> int:
        width = max(feature_set.features[0].size for feature_set in self.feature_sets)
        return max(1, int(EXACT_NUMBERS / (width * length)))

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        n = len(self.windows.points)
        return self.maxima(np.array([stream.permutation(n) for stream in streams]), progress)

    def maxima(self, labellings: Array, progress: Progress) -> Array:
        """Give the best score of any window under each labelling.

        A labelling gives, for each site, the row of the features that stands there.
        """
        listing, searching = progress.split(1, self.windows.searched is not None)
        every = [PlacedFeatures(each, labellings) for each in self.feature_sets]
        maxima = self._of_listed(every, listing)
        grown = self._of_grown(every, maxima / self._handicap, searching)
        return np.maximum(maxima, grown * self._handicap)

    def _of_listed(self, every: Sequence[PlacedFeatures], progress: Progress) -> Array:
        maxima = np.zeros(len(every[0].labellings))
        parts = progress.split(*(each.features[0].size + 2 for each in self.feature_sets))
        for index, (placed, part) in enumerate(zip(every, parts)):
            for orderings, bounds in zip(self.windows.by_length, self._screen(index, placed, part)):
                _confirm(placed, orderings, bounds, maxima, part)
        return maxima

    def _of_grown(
        self, every: Sequence[PlacedFeatures], floors: Array, progress: Progress
    ) -> Array:
        """Give each labelling's best score among the sets that grow on it, if above its floor."""
        if (near := self.windows.searched) is None:
            return 0 * floors
        growing, *scoring = progress.split(2 * len(every), *[1] * len(every))
        grown = grown_by_all(every, near, self.windows.limits, growing)
        return np.max([best_of(x, *grown, floors, part) for x, part in zip(every, scoring)], axis=0)

    def on_real_map(self, floor: float, progress: Progress) -> Scanner:
        if (near := self.windows.searched) is None:
            return self
        unmoved = np.arange(len(self.windows.points))[None]
        every = [PlacedFeatures(each, unmoved) for each in self._real]
        (orders,), (is_window,) = grown_by_all(every, near, self.windows.limits, progress)
        if not is_window.any():
            return self
        own, real = Orderings.plain(orders, is_window, self._handicap), copy(self)
        real.windows = replace(self.windows, by_length=(*self.windows.by_length, own))
        more = self._weighed([own], progress.split(1, 0)[1], 1)
        real._weights = [one + other for one, other in zip(self._weights, more)]
        return real

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        real = np.arange(len(self.windows.points))[None]

        def screen(index: int, part: Progress) -> list[Array]:
            return self._screen(index, PlacedFeatures(self.feature_sets[index], real), part)

        found = run_jobs(screen, range(len(self.feature_sets)), progress, threads)
        return [np.max(each, axis=0)[:, 0] for each in zip(*found)]

    def _screen(self, index: int, placed: PlacedFeatures, progress: Progress) -> list[Array]:
        """Bound one set's best score in each order (rows) under each labelling (columns)."""
        feature_set, by_length, count = (
            self.feature_sets[index],
            self.windows.by_length,
            len(placed.labellings),
        )
        kernel = choose_kernel(self._compiled, feature_set.spectral, progress)
        _, groups, dimensions = feature_set.features.shape
        lanes, longest = kernel.lanes or count, 0.0
        qs = [np.zeros((len(orderings.orders), count), dtype=np.float32) for orderings in by_length]
        at_once = min(SLAB, SLAB_NUMBERS / (len(feature_set.features) * lanes)) / dimensions
        slabs = chunks(groups, groups if feature_set.spectral else at_once)
        blocks = list(product(slabs, chunks(count, lanes)))
        for (slab, columns), part in zip(blocks, progress.split(*[1] * len(blocks))):
            features = placed.side_by_side(slab, columns, lanes, part)
            lengths = placed.lengths(slab)
            longest = max(longest, float(lengths.max()))
            shares = part.split(*(orderings.steps.orders.size for orderings in by_length))
            for (orderings, added), weights, q, share in zip(
                in_steps(by_length, features), self._weights[index], qs, shares
            ):
                own = lengths if orderings.blocks is None else placed.longest(added)
                tile = min(
                    TILE_NUMBERS / features[0].size, TILE_WINDOWS / orderings.orders.shape[1]
                )
                for rows in share.over(chunks(len(q), tile)):
                    found = kernel.run(
                        added,
                        own,
                        orderings.orders[rows],
                        weights.of(orderings, rows),
                        share,
                    )
                    target = q[rows, columns]
                    np.maximum(target, found[:, : target.shape[1]], out=target)
        # An eigenvalue gathers the errors of all the groups.
        error = ROUNDING * (2 * groups if feature_set.spectral else 1)
        roots = [
            np.sqrt(q) * (1 + error * (each.growth + dimensions + 8)) + error * each.drift * longest
            for q, each in zip(qs, self._weights[index])
        ]
        # Scores rise with q, so the next entry of a table bounds them at little cost.
        step = max(float(each.max()) for each in roots) / SCORE_TABLE_STEPS or 1.0
        table = feature_set.score((step * np.arange(1, SCORE_TABLE_STEPS + 3)) ** 2)
        return [
            table[(each / step).astype(np.intp)] * orderings.penalties[:, None]
            for each, orderings in zip(roots, by_length)
        ]

    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        sites, real = orderings.orders[rows, : allowed.shape[1]], np.zeros(len(rows), dtype=int)
        unmoved = np.arange(len(self.windows.points))[None]
        found = [
            PlacedFeatures(feature_set, unmoved).best(
                sites, real, allowed, bands, np.zeros(len(rows)), progress
            )
            for feature_set in self.feature_sets
        ]
        scores, sizes = (np.array(column) for column in zip(*found))
        # Sets that agree but for rounding must not change places from one machine to the next.
        views = (scores >= scores.max(axis=0) * (1 - 1e-12)).argmax(axis=0)
        scores, sizes = (np.take_along_axis(each, views[None], 0)[0] for each in (scores, sizes))
        return Best(scores * orderings.penalties[rows, None], sizes, views)

    def evidence(self, scores: Array) -> Array:
        """Scores of several sets, -log p, add up. A single set's score is turned back into q."""
        if len(self.feature_sets) > 1:
            return scores
        q = (self.feature_sets[0].features ** 2).sum(axis=(0, 2)).max() * np.logspace(-8, 0, 4000)
        return np.interp(scores, self.feature_sets[0].score(q), q)

    def contributions(self, sites: Array, view: int, ordinary: Array) -> Contributions:
        feature_set = self.feature_sets[view]
        loads = (
            np.ones(len(feature_set.features)) if feature_set.loads is None else feature_set.loads
        )
        features = feature_set.features if feature_set.unclipped is None else feature_set.unclipped
        if feature_set.spectral:
            features = features.reshape(len(features), 1, -1)
        return projected(features, loads, sites, ordinary)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        feature_set = self.feature_sets[view]
        loads = np.ones(len(among)) if feature_set.loads is None else feature_set.loads
        size, total = (loads[sites] ** 2).sum(), (loads[among] ** 2).sum()
        sums, whole = (np.tensordot(loads[s], feature_set.features[s], 1) for s in (sites, among))
        magnitude = largest_eigenvalue if feature_set.spectral else largest_norm
        q = magnitude((sums - whole * size / total)[None, :, :, None]) / (size * (1 - size / total))
        shrunk = (
            feature_set.features[among].var(axis=0).sum() / feature_set.features.var(axis=0).sum()
        )
        return float(feature_set.score(q[0] / max(shrunk, 1e-9))[0])

    def components(self, view: int) -> int | None:
        return self.feature_sets[view].components

    def reported(self, scores: Array) -> Array:
        return self._reported(scores)


def _confirm(
    placed: PlacedFeatures, orderings: Orderings, bounds: Array, maxima: Array, progress: Progress
) -> None:
    """Raise `maxima` by scoring the orders whose bounds exceed them, the likeliest first."""
    length = orderings.orders.shape[1]
    at_once = EXACT_NUMBERS / (placed.feature_set.features[0].size * length)

    def score(rows: Array, columns: Array) -> None:
        for part in chunks(len(rows), at_once):
            progress.check()
            still_open = bounds[rows[part], columns[part]] > maxima[columns[part]]
            row, column = rows[part][still_open], columns[part][still_open]
            if len(row):
                sites, penalties = orderings.orders[row], orderings.penalties[row]
                floors, bands = maxima[column] / penalties, [slice(0, length)]
                found, _ = placed.best(
                    sites, column, orderings.is_window[row], bands, floors, progress
                )
                np.maximum.at(maxima, column, found[:, 0] * penalties)
                bounds[row, column] = 0

    score(bounds.argmax(axis=0), np.arange(len(maxima)))
    rows, columns = np.nonzero(bounds > maxima)
    likeliest_first = np.argsort(maxima[columns] / bounds[rows, columns])
    score(rows[likeliest_first], columns[likeliest_first])

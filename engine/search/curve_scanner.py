"""The scan of curves: screen every window in single precision, then score a few in double.

The screen yields upper bounds that allow for all its rounding, so neither precision nor the
choice of kernel can change a result.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..model.statistic import Rung
from ..space.windows import Tier, Windows
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..support.threads import run_jobs
from .kernels import choose_kernel, largest_eigenvalue, largest_norm
from .placed_rung import PlacedRung
from .scanner import Best, Scanner, Signal
from .window_weights import ScreenWeights, screen_weights

ROUNDING = float(np.finfo(np.float32).eps)
# The running sums of a tile of centres: large enough that threads seldom wait for the GIL.
TILE_NUMBERS = 4e5
EXACT_NUMBERS = 2e5
# The windows of one call of a kernel: few enough that the compiled one hears Cancel at once.
TILE_WINDOWS = 1e6
# How many dimensions of a pointwise method go through the kernel together.
SLAB = 32
SCORE_TABLE_STEPS = 2048
BATCH = 256
# A batch's relabelled features should not outgrow this many numbers, nor its bounds the next.
BATCH_NUMBERS = 6e7
BATCH_BOUNDS = 2e6


def batch_size(numbers: int, orders: int) -> int:
    """Give the most permutations in a batch, for features that hold so many numbers."""
    most = min(BATCH_NUMBERS / numbers, max(64, BATCH_BOUNDS / orders), BATCH)
    return max(8, int(most) // 16 * 16)


class CurveScanner(Scanner):
    """Scores windows by the best of some rungs. Its null maps shuffle the features."""

    def __init__(
        self,
        rungs: Sequence[Rung],
        windows: Windows,
        compiled: bool,
        progress: Progress | None = None,
        threads: int | None = 1,
    ) -> None:
        self.rungs, self._windows, self._compiled = tuple(rungs), windows, compiled
        # Rungs without loads, or with the same ones, share their weights.
        distinct = {id(rung.loads): rung.loads for rung in rungs}

        def weigh(loads: Array | None, part: Progress) -> list[ScreenWeights]:
            n = len(windows.points)
            return [screen_weights(tier, loads, n, part) for tier in windows.tiers]

        made = run_jobs(weigh, list(distinct.values()), progress or Progress(), threads)
        self._weights = [dict(zip(distinct, made))[id(rung.loads)] for rung in rungs]

    @property
    def windows(self) -> Windows:
        return self._windows

    @property
    def batch_size(self) -> int:
        numbers = max(rung.features[:, 0].size for rung in self.rungs)
        return batch_size(numbers, len(self.windows.tiers[0].orders))

    def rows_at_once(self, length: int) -> int:
        width = max(rung.features[0].size for rung in self.rungs)
        return max(1, int(EXACT_NUMBERS / (width * length)))

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        n = len(self.windows.points)
        return self.maxima(np.array([stream.permutation(n) for stream in streams]), progress)

    def maxima(self, labellings: Array, progress: Progress) -> Array:
        """Give the best score of any window under each labelling.

        A labelling gives, for each site, the row of the features that stands there.
        """
        maxima = np.zeros(len(labellings))
        parts = progress.split(*(rung.features[0].size + 2 for rung in self.rungs))
        for index, part in enumerate(parts):
            placed = PlacedRung(self.rungs[index], labellings)
            for tier, bounds in zip(self.windows.tiers, self._screen(index, placed, part)):
                _confirm(placed, tier, bounds, maxima, part)
        return maxima

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        real = np.arange(len(self.windows.points))[None]

        def screen(index: int, part: Progress) -> list[Array]:
            return self._screen(index, PlacedRung(self.rungs[index], real), part)

        found = run_jobs(screen, range(len(self.rungs)), progress, threads)
        return [np.max(each, axis=0)[:, 0] for each in zip(*found)]

    def _screen(self, index: int, placed: PlacedRung, progress: Progress) -> list[Array]:
        """Bound a rung's best score in each order (rows) under each labelling (columns)."""
        rung, tiers, count = self.rungs[index], self.windows.tiers, len(placed.labellings)
        kernel = choose_kernel(self._compiled, rung.spectral, progress)
        _, groups, dimensions = rung.features.shape
        lanes, longest = kernel.lanes or count, 0.0
        qs = [np.zeros((len(tier.orders), count), dtype=np.float32) for tier in tiers]
        slabs = chunks(groups, groups if rung.spectral else SLAB / dimensions)
        blocks = list(product(slabs, chunks(count, lanes)))
        for (slab, columns), part in zip(blocks, progress.split(*[1] * len(blocks))):
            features = placed.side_by_side(slab, columns, lanes, part)
            lengths = placed.lengths(slab)
            longest = max(longest, float(lengths.max()))
            shares = part.split(*(tier.orders.size for tier in tiers))
            for tier, weights, q, share in zip(tiers, self._weights[index], qs, shares):
                tile = min(TILE_NUMBERS / features[0].size, TILE_WINDOWS / tier.orders.shape[1])
                for rows in share.over(chunks(len(q), tile)):
                    found = kernel.run(
                        features, lengths, tier.orders[rows], weights.of(tier, rows), share
                    )
                    target = q[rows, columns]
                    np.maximum(target, found[:, : target.shape[1]], out=target)
        # An eigenvalue gathers the errors of all the groups.
        error = ROUNDING * (2 * groups if rung.spectral else 1)
        roots = [
            np.sqrt(q) * (1 + error * (each.growth + dimensions + 8)) + error * each.drift * longest
            for q, each in zip(qs, self._weights[index])
        ]
        # Scores rise with q, so the next entry of a table bounds them at little cost.
        step = max(float(each.max()) for each in roots) / SCORE_TABLE_STEPS or 1.0
        table = rung.score((step * np.arange(1, SCORE_TABLE_STEPS + 3)) ** 2)
        return [
            table[(each / step).astype(np.intp)] * tier.penalties[:, None]
            for each, tier in zip(roots, tiers)
        ]

    def best(
        self, tier: Tier, rows: Array, allowed: Array, bands: Sequence[slice], progress: Progress
    ) -> Best:
        sites, real = tier.orders[rows, : allowed.shape[1]], np.zeros(len(rows), dtype=int)
        unmoved = np.arange(len(self.windows.points))[None]
        found = [
            PlacedRung(rung, unmoved).best(
                sites, real, allowed, bands, np.zeros(len(rows)), progress
            )
            for rung in self.rungs
        ]
        scores, sizes = (np.array(column) for column in zip(*found))
        # Rungs that agree but for rounding must not change places from one machine to the next.
        views = (scores >= scores.max(axis=0) * (1 - 1e-12)).argmax(axis=0)
        scores, sizes = (np.take_along_axis(each, views[None], 0)[0] for each in (scores, sizes))
        return Best(scores * tier.penalties[rows, None], sizes, views)

    def evidence(self, scores: Array) -> Array:
        """A ladder's surprises add up as they are. A single rung's score is turned back into q."""
        if len(self.rungs) > 1:
            return scores
        q = (self.rungs[0].features ** 2).sum(axis=(0, 2)).max() * np.logspace(-8, 0, 4000)
        return np.interp(scores, self.rungs[0].score(q), q)

    def signal(self, sites: Array, view: int, ordinary: Array) -> Signal:
        """Project the view's most telling group on the direction in which the sites differ."""
        rung = self.rungs[view]
        loads = np.ones(len(rung.features)) if rung.loads is None else rung.loads
        features = rung.features if rung.unclipped is None else rung.unclipped
        if rung.spectral:
            features = features.reshape(len(features), 1, -1)
        usual = np.tensordot(loads[ordinary], features[ordinary], 1) / (loads[ordinary] ** 2).sum()
        features = features - loads[:, None, None] * usual
        sums = np.tensordot(loads[sites], features[sites], 1)
        group = int((sums**2).sum(axis=1).round(9).argmax())
        scores = features[:, group] @ sums[group]
        # Parts of the cluster may lie among the ordinary sites, but not in their lower half.
        scores -= loads * np.median(scores[ordinary] / loads[ordinary])
        lower = np.minimum(scores[ordinary], 0)
        spread = max(np.sqrt(2 * (lower**2).mean()), 0.3 * scores.std()) or 1.0
        return Signal(loads * scores / spread, loads**2, is_poisson=False)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        rung = self.rungs[view]
        loads = np.ones(len(among)) if rung.loads is None else rung.loads
        size, total = (loads[sites] ** 2).sum(), (loads[among] ** 2).sum()
        sums, whole = (np.tensordot(loads[s], rung.features[s], 1) for s in (sites, among))
        magnitude = largest_eigenvalue if rung.spectral else largest_norm
        q = magnitude((sums - whole * size / total)[None, :, :, None]) / (size * (1 - size / total))
        shrunk = rung.features[among].var(axis=0).sum() / rung.features.var(axis=0).sum()
        return float(rung.score(q[0] / max(shrunk, 1e-9))[0])

    def components(self, view: int) -> int | None:
        return self.rungs[view].components

    def span(self, view: int) -> None:
        return None


def _confirm(
    placed: PlacedRung, tier: Tier, bounds: Array, maxima: Array, progress: Progress
) -> None:
    """Raise `maxima` by scoring the orders whose bounds exceed them, the likeliest first."""
    length = tier.orders.shape[1]
    at_once = EXACT_NUMBERS / (placed.rung.features[0].size * length)

    def score(rows: Array, columns: Array) -> None:
        for part in chunks(len(rows), at_once):
            progress.check()
            still_open = bounds[rows[part], columns[part]] > maxima[columns[part]]
            row, column = rows[part][still_open], columns[part][still_open]
            if len(row):
                sites, penalties = tier.orders[row], tier.penalties[row]
                floors, bands = maxima[column] / penalties, [slice(0, length)]
                found, _ = placed.best(sites, column, tier.closes[row], bands, floors, progress)
                np.maximum.at(maxima, column, found[:, 0] * penalties)
                bounds[row, column] = 0

    score(bounds.argmax(axis=0), np.arange(len(maxima)))
    rows, columns = np.nonzero(bounds > maxima)
    likeliest_first = np.argsort(maxima[columns] / bounds[rows, columns])
    score(rows[likeliest_first], columns[likeliest_first])

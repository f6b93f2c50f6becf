"""A set of features as permutations place them: laid out for the screen, or scored exactly."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Array, aligned_zeros, chunks
from ...support.progress import Progress
from ..scanner import best_in_bands
from .kernel import largest_eigenvalue, largest_norm
from .statistic import FeatureSet, Refinement
from .window_weights import exact_weights

# The numbers that are worked on at once, which should stay in the cache.
AT_ONCE = 2e5


class PlacedFeatures:
    """A set of features as some labellings place them on the map.

    A site with load a that gets the features z adds a·z, less its share a² / n of the map's total.
    """

    def __init__(self, feature_set: FeatureSet, labellings: Array) -> None:
        self.feature_set, self.labellings = feature_set, labellings
        self._means: dict[int, Array] = {}

    def _mean(self, features: Array) -> Array:
        """Give the map's total over n, under each labelling."""
        if id(features) not in self._means:
            given = np.empty(self.labellings.shape)
            np.put_along_axis(
                given, self.labellings, np.asarray(self.feature_set.loads)[None], axis=1
            )
            self._means[id(features)] = np.einsum("ps,s...->p...", given, features) / len(features)
        return self._means[id(features)]

    def lengths(self, slab: slice) -> Array:
        """Bound how far each site can move a sum, under any of the labellings."""
        features, loads = self.feature_set.features, self.feature_set.loads
        magnitude = largest_eigenvalue if self.feature_set.spectral else largest_norm
        longest = np.sqrt(magnitude(features[:, slab, :, None]).max())
        if loads is None:
            return np.full(len(features), longest)
        mean = np.sqrt(magnitude(self._mean(features)[:, slab, :, None]).max())
        return loads * (longest + loads * mean)

    def longest(self, laid: Array) -> Array:
        """Give the same for features that are `side_by_side`, such as the sums of blocks."""
        magnitude = largest_eigenvalue if self.feature_set.spectral else largest_norm
        return np.sqrt(magnitude(laid).max(axis=1), dtype=float) * (1 + 1e-4)

    def side_by_side(self, slab: slice, columns: slice, lanes: int, progress: Progress) -> Array:
        """Give (sites, groups, dimensions, lanes) in single precision."""
        single, loads = (
            self.feature_set.features[:, slab].astype(np.float32),
            self.feature_set.loads,
        )
        block = aligned_zeros((*single.shape, lanes), np.float32)
        labellings = self.labellings[columns]
        for sites in chunks(len(block), AT_ONCE / 4 / block[0].size):
            progress.check()
            part = block[sites, ..., : len(labellings)]
            part[:] = single.take(labellings[:, sites].T, axis=0).transpose(0, 2, 3, 1)
            if loads is not None:
                own = loads[sites, None, None, None].astype(np.float32)
                means = self._mean(self.feature_set.features)[columns, slab].transpose(1, 2, 0)
                part -= own * np.ascontiguousarray(means, dtype=np.float32)
                part *= own
        return block

    def added(self, lanes: slice) -> Array:
        """Give what each site adds under some labellings, as (sites, lanes, groups, dimensions)."""
        features, loads = self.feature_set.features, self.feature_set.loads
        added = features[self.labellings[lanes].T]
        if loads is not None:
            own = loads[:, None, None, None]
            added = own * (added - own * self._mean(features)[lanes])
        return added

    def _sums(self, features: Array, sites: Array, columns: Array) -> Array:
        added = features.take(self.labellings[columns[:, None], sites], axis=0)
        if self.feature_set.loads is not None:
            own = self.feature_set.loads[sites].reshape(sites.shape + (1,) * (features.ndim - 1))
            added -= own * self._mean(features)[columns, None]
            added *= own
        return added.cumsum(axis=1, out=added)

    def best(
        self,
        sites: Array,
        columns: Array,
        allowed: Array,
        bands: Sequence[slice],
        floors: Array,
        progress: Progress,
    ) -> tuple[Array, Array]:
        """Score orders exactly, each under one labelling; give scores and sizes by band.

        A score below its order's floor is of no interest, and may come out lower than it is.
        """
        feature_set = self.feature_set
        weights = exact_weights(sites, feature_set.loads, len(feature_set.features)) * allowed
        sums = self._sums(feature_set.features, sites, columns).transpose(0, 2, 3, 1)
        q = (largest_eigenvalue if feature_set.spectral else largest_norm)(sums) * weights
        if feature_set.refinement is None:
            best, sizes = best_in_bands(q, allowed, bands)
            return np.where(best < 0, best, feature_set.score(np.maximum(best, 0))), sizes
        scaled = (
            self._sums(feature_set.refinement.features, sites, columns)
            * np.sqrt(weights)[:, :, None]
        )
        scores = feature_set.score(q)
        for band in bands:
            scores[:, band] = _refined(
                feature_set.refinement, scaled[:, band], scores[:, band], floors, progress
            )
        return best_in_bands(scores, allowed, bands)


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
        for part in chunks(len(rows), AT_ONCE / refinement.width):
            progress.check()
            windows = rows[part], candidates[rows[part], places[part]]
            scores[windows] = refinement.score(sums[windows])
        np.maximum(best, scores.max(axis=1), out=best)
    return scores

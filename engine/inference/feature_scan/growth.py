"""Flexible windows for the scans of curves: sets that grow, one touching site at a time.

The search begins where a site and its neighbours stand out most. It sees only where the features
lie, so it treats a shuffled map as it does the real one, and the p-value stays exact.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Array, chunks, quotient
from ...support.progress import Progress
from ...windows.connected import Neighbourhoods
from ...windows.orderings import Limits
from .placement import PlacedFeatures
from .statistic import FeatureSet

# A map is searched from one in so many of its sites, within these numbers.
SITES_A_SEED, SEEDS = 6, (8, 60)
# So many shuffled maps show how much more than a circle a grown set scores by chance.
TRIALS = 32
AT_ONCE = 2e5


def seeds_of(centres: int) -> int:
    """Give the number of sets that are grown on one map, for one set of features."""
    return min(centres, int(np.clip(centres // SITES_A_SEED, *SEEDS)))


def trial_labellings(feature_sets: Sequence[FeatureSet]) -> Array:
    """Shuffle the features from an order of their own, which the real map has no say in."""
    flat = np.hstack(
        [each.features.reshape(len(each.features), -1)[:, :8] for each in feature_sets]
    )
    order, stream = np.lexsort(flat.round(9).T[::-1]), np.random.RandomState(0)
    return np.array([stream.permutation(order) for _ in range(TRIALS)])


def handicap(listed: Array, grown: Array) -> float:
    """Give the factor that brings the grown sets' higher maxima down to those of the circles.

    Without it the grown sets would set the threshold, and round clusters would go unnoticed.
    """
    usual, raised = (np.sort(each)[len(each) // 2 :].mean() for each in (listed, grown))
    return round(min(1.0, float(quotient(usual, raised, 1.0))), 3) or 1.0


def grown_by_all(
    every: Sequence[PlacedFeatures], near: Neighbourhoods, limits: Limits, progress: Progress
) -> tuple[Array, Array]:
    """Give orders (labellings, seeds, sizes), and which of their beginnings are windows."""
    parts = progress.split(*(each.feature_set.features.shape[2] + 6 for each in every))
    orders, is_window = zip(*(_grown(x, near, limits, part) for x, part in zip(every, parts)))
    return np.hstack(orders), np.hstack(is_window)


def best_of(
    placed: PlacedFeatures, orders: Array, is_window: Array, floors: Array, progress: Progress
) -> Array:
    """Give the best score of each labelling's own orders, where that is above its floor."""
    (lanes, seeds, length), best = orders.shape, np.empty(orders.shape[:2]).ravel()
    sites, allowed = orders.reshape(-1, length), is_window.reshape(-1, length)
    columns, at_once = np.arange(lanes).repeat(seeds), AT_ONCE / placed.feature_set.features[0].size
    for rows in progress.over(chunks(len(sites), at_once / length)):
        own = columns[rows]
        found = placed.best(
            sites[rows], own, allowed[rows], [slice(0, length)], floors[own], progress
        )
        best[rows] = found[0][:, 0]
    return np.asarray(best.reshape(lanes, seeds).max(axis=1))


def _grown(
    placed: PlacedFeatures, near: Neighbourhoods, limits: Limits, progress: Progress
) -> tuple[Array, Array]:
    own, count = placed.feature_set, seeds_of(len(near.sites))
    sizes = np.ones(len(own.features)) if own.loads is None else own.loads**2
    around = near.links[near.sites[:, 0]]
    held = sizes[near.sites[:, 0]] + around @ sizes
    orders, is_window = [], []
    at_once = AT_ONCE / max(
        own.features.size / 8, count * near.sites.shape[1] * own.features.shape[2]
    )
    for lanes in progress.over(chunks(len(placed.labellings), at_once)):
        added = placed.added(lanes)
        if own.spectral:
            added = added.reshape(*added.shape[:2], 1, -1)
        sums = added[near.sites[:, 0]] + (around @ added.reshape(len(added), -1)).reshape(
            -1, *added.shape[1:]
        )
        merits = np.einsum("slgd,slgd->lsg", sums, sums) / held[:, None]
        merits = merits.reshape(len(merits), -1).round(9)
        centres, groups = np.divmod(np.argsort(-merits, kind="stable")[:, :count], added.shape[2])
        lane = np.arange(len(merits)).repeat(count)
        offered = added[near.sites[centres.ravel()], lane[:, None], groups.reshape(-1, 1)]
        order, open_ = _grow(offered, centres.ravel(), sizes, near, progress)
        orders.append(order.reshape(len(merits), count, -1))
        is_window.append((open_ & limits.within_quotas(order)).reshape(orders[-1].shape))
    return np.concatenate(orders), np.concatenate(is_window)


def _grow(
    offered: Array, centres: Array, sizes: Array, near: Neighbourhoods, progress: Progress
) -> tuple[Array, Array]:
    """Add the touching site that gives the largest q, from features (seeds, sites, dimensions)."""
    rows, sites = np.arange(len(centres)), near.sites[centres]
    places = np.zeros((len(rows), near.most), dtype=int)
    is_window = np.zeros(places.shape, dtype=bool)
    left, around = near.usable[centres], np.zeros(len(rows), dtype=np.int64)
    # What each site would add to the set's squared sum, and to its size.
    gains, own = np.einsum("rkd,rkd->rk", offered, offered), sizes[sites]
    squared, size = np.zeros(len(rows)), np.zeros(len(rows))
    for step in range(1, near.most):
        progress.check()
        last = places[:, step - 1]
        squared, size = squared + gains[rows, last], size + own[rows, last]
        gains += np.einsum("rkd,rd->rk", offered, 2 * offered[rows, last])
        left, around = left & ~(np.int64(1) << last), around | near.touching[centres, last]
        wider = size[:, None] + own
        q = (squared[:, None] + gains) / (wider * np.maximum(len(sizes) - wider, 1e-9))
        places[:, step] = ((q + 1e-6) * near.flags(around & left)).astype(np.float32).argmax(axis=1)
        is_window[:, step] = around & left != 0
    return np.take_along_axis(sites, places, axis=1), is_window

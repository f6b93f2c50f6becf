"""From the chosen windows to the clusters that are reported: outlined, and joined where alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model.options import Options
from ..support.arrays import Array
from ..support.progress import Progress
from .cluster_choice import Window
from .hypothesis_test import Test
from .null_maps import stream
from .outlines import attached, certainties, colours
from .scanner import Signal

# With a smaller share of the sites in no cluster, all the other sites stand for the ordinary ones.
ORDINARY_SHARE = 0.2
# Two pieces tell one story if giving them one effect loses less log likelihood than this.
SAME_STORY = 5.0
# Outlines draw from the streams after those of any null map.
FIRST_STREAM = 2**20


@dataclass(frozen=True, eq=False)
class Shaped:
    """A cluster's `members`, its strongest `window`, the `tested` sites, and the tested score."""

    members: Array
    window: Window
    tested: Array
    score: float


def shape(
    test: Test, chosen: Sequence[Shaped], options: Options, progress: Progress
) -> tuple[list[Shaped], Array]:
    """Give the clusters, and each site's certainty if the outlines are refined."""
    n = len(test.scanner.windows.points)
    clusters, certainty = list(chosen), np.zeros(n if options.outline == "refined" else 0)
    ordinary = np.ones(n, dtype=bool)
    for cluster in clusters:
        ordinary[cluster.members] = False

    def signal(cluster: Shaped) -> Signal:
        others = ordinary
        if ordinary.mean() < ORDINARY_SHARE:
            others = ~np.isin(np.arange(n), cluster.members)
        return test.scanner.signal(cluster.members, cluster.window.view, others)

    if options.outline == "refined" and clusters:
        free, turns = ordinary.copy(), colours(test.links)
        for rank in progress.over(range(len(clusters))):
            cluster, numbers = clusters[rank], stream(options.seed, FIRST_STREAM + rank)
            window = cluster.members
            shares = certainties(
                window, signal(cluster), test.links, turns, free, numbers, progress
            )
            members = _outline(test, cluster, shares, options)
            # A likely area that is cut off, or beyond the limits, cannot be in this cluster.
            shares[np.setdiff1d(np.flatnonzero(shares > 0.5), members)] = 0
            certainty = np.maximum(certainty, shares)
            certainty[members] = shares[members]
            free[window], free[members] = True, False
            clusters[rank] = replace(cluster, members=members)
    if options.secondary == "best_set":
        owners = np.full(n, -1)
        for rank, cluster in enumerate(clusters):
            owners[cluster.members] = rank
        for rank in range(len(clusters)):
            tried = {-1, *range(rank + 1)}
            while owners[clusters[rank].members[0]] == rank:
                progress.check()
                one = clusters[rank]
                touching = set(owners[test.links[one.members].indices].tolist()) - tried
                if not touching:
                    break
                other = clusters[min(touching)]
                tried.add(min(touching))
                members = np.concatenate([one.members, other.members])
                if _fitting(test, one, members, options).all() and all(
                    _alike(signal(each), one.members, other.members) for each in (one, other)
                ):
                    tested = np.concatenate([one.tested, other.tested])
                    clusters[rank], owners[members] = (
                        replace(one, members=members, tested=tested),
                        rank,
                    )
        clusters = [each for rank, each in enumerate(clusters) if owners[each.members[0]] == rank]
    return clusters, certainty


def _outline(test: Test, cluster: Shaped, shares: Array, options: Options) -> Array:
    """Take the sites that belong more likely than not, the surest first while the limits allow."""
    likely = attached(np.flatnonzero(shares > 0.5), cluster.members, test.links)
    likely = likely[np.lexsort([~np.isin(likely, cluster.members), -shares[likely]])]
    members = attached(
        likely[_fitting(test, cluster, likely, options)], cluster.members, test.links
    )
    return members if len(members) else cluster.members


def _fitting(test: Test, cluster: Shaped, sites: Array, options: Options) -> Array:
    """Say which of these sites, taken in turn, stay within the limits on a cluster."""
    windows, window = test.scanner.windows, cluster.window
    limits, fits = windows.limits, np.ones(len(sites), dtype=bool)
    if limits.radius is not None:
        fits = windows.distances(window.shape, window.centre, sites) <= limits.radius * (1 + 1e-9)
    for quota in limits.quotas:
        fits &= (quota[sites] * fits).cumsum() <= 1 + 1e-12
    return fits & (fits.cumsum() <= min(limits.size, options.max_reported_areas or limits.size))


def _alike(signal: Signal, one: Array, other: Array) -> bool:
    first, second, both = map(signal.evidence, (one, other, np.concatenate([one, other])))
    return first * second > 0 and abs(first + second) - abs(both) < SAME_STORY

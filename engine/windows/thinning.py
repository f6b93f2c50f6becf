"""Which centres grow large windows. Around close centres, large windows are nearly the same set."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import Array, quotient
from ..support.geometry import tie_tolerance
from ..support.progress import Progress

# Every centre grows to so many sites. At each doubling of that, half of the centres go on.
EVERY_CENTRE = 32
# A centre that reaches k times as far keeps this times k of its nearest sites free of such centres.
PACKING = 2.6
# The best of a few large windows falls short of the best of all. So much of that, in standard
# deviations, is given back on the real and the null maps alike, lest small windows win.
ALLOWANCE = 0.38


def allowance(score: Callable[[Array], Array], dimensions: int, variance: float) -> float:
    """Give the factor on a score for ALLOWANCE, at about the critical value of a large map."""
    critical = 4.2 + 0.75 * (np.sqrt(dimensions) - 1)
    plain, raised = score(variance * np.array([critical, critical + ALLOWANCE]) ** 2)
    return round(float(np.clip(quotient(raised, plain, 1.0), 1, 1.25)), 3)


def doublings(size: int) -> list[int]:
    """Give the lengths at which half of the centres stop, up to the largest window."""
    powers = range(1, max(1, int(np.ceil(np.log2(size / EVERY_CENTRE))) + 1))
    return [min(size, EVERY_CENTRE * 2**power) for power in powers]


def thinned_windows(sites: int, size: int) -> float:
    """Estimate how many windows of one shape are left."""
    lengths = [min(size, EVERY_CENTRE), *doublings(size)]
    added = (1 - shorter / longer for shorter, longer in zip(lengths, lengths[1:]))
    return sites * lengths[0] * (1 + 0.8 * sum(added) + 0.3 * (len(lengths) > 1))


def reaches(tree: cKDTree, size: int, progress: Progress) -> Array:
    """Give the most sites that each centre's windows hold. It depends on the map alone.

    The longest reaches are dealt first, and each shorter one goes to the gaps that are left. Gaps
    are measured in sites, so that a crowded region has as many centres for its sites as any other.
    """
    n, points = tree.n, tree.data
    result, tolerance = np.full(n, min(size, EVERY_CENTRE)), tie_tolerance(points)
    turns = np.random.RandomState(0).permutation(n).tolist()
    for length in progress.over(doublings(size)[::-1]):
        rank = min(n, round(PACKING * length / EVERY_CENTRE))
        # With many sites to pick, it is quicker to find every site's neighbours at once.
        radii = tree.query(points, [rank])[0][:, 0] if rank < 20 else None
        covered = np.zeros(n, dtype=bool)
        for site in (*np.flatnonzero(result > length).tolist(), *turns):
            if result[site] > length or not covered[site]:
                progress.check()
                radius = tree.query(points[site], [rank])[0][0] if radii is None else radii[site]
                covered[tree.query_ball_point(points[site], radius + tolerance)] = True
                result[site] = max(result[site], length)
    return result

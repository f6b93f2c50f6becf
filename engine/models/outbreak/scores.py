"""The windows that the outbreak scan tries, and how far each lies from its expected cases."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...inference.case_scan.periods import SIGNS
from ...support.arrays import Array
from ...windows.orderings import Windows

# Of the sizes between two of these, only the largest is tried. Beyond them, each is 1.6 times more.
SIZES = (1, 2, 3, 5, 8, 12, 20)
# A larger window is tried around one centre for every so many of its sites.
SITES_A_CENTRE = 12
# One case is no outbreak.
FEWEST_CASES = 1.5
# A count varies by at least this share of Poisson's variance.
LEAST_VARIANCE = 1e-4


@dataclass(frozen=True, eq=False)
class Ladder:
    """Windows of a few sizes, as the rows of `members`. Those of a size stand together.

    `starts` is where each size begins, and `origins` has each window's orderings, row and size.
    A window of several sites may have the share `most` of the expected cases.
    """

    members: sparse.csr_matrix
    starts: Array
    rungs: Array
    origins: Array
    penalties: Array
    most: float
    direction: str

    @classmethod
    def of(cls, windows: Windows, most: float, direction: str) -> Ladder:
        """Pick them from all the windows."""
        sizes, found = list(SIZES), []
        while sizes[-1] < windows.limits.size:
            sizes.append(round(1.6 * sizes[-1]))
        for index, each in enumerate(windows.by_length):
            ends = np.maximum.accumulate(each.is_window * np.arange(1, len(each.orders.T) + 1), 1)
            for rung, (lower, size) in enumerate(zip([0, *sizes], sizes)):
                if each.foci is not None:
                    # No neighbouring centre makes up for a window that a given site lacks.
                    closing = np.argwhere(each.is_window[:, lower:size]).tolist()
                    found += [(rung, index, row, lower + last + 1) for row, last in closing]
                    continue
                own = ends[:, min(size, ends.shape[1]) - 1]
                rows = np.flatnonzero(own > lower)[:: max(1, size // SITES_A_CENTRE)]
                found += [(rung, index, row, own[row]) for row in rows.tolist()]
        # Many centres, and many ellipses, hold the same sites. The roundest comes first.
        distinct: dict[bytes, tuple[int, int, int, int]] = {}
        for entry in sorted(found, key=lambda entry: entry[:2]):
            sites = windows.by_length[entry[1]].orders[entry[2], : entry[3]]
            distinct.setdefault(np.sort(sites).astype(np.int32).tobytes(), entry)
        table = np.array(list(distinct.values()))
        columns, edges = np.frombuffer(b"".join(distinct), np.int32), table[:, 3].cumsum()
        shape = len(table), len(windows.points)
        members = sparse.csr_matrix((np.ones(edges[-1]), columns.copy(), [0, *edges]), shape)
        _, starts, rungs = np.unique(table[:, 0], return_index=True, return_inverse=True)
        penalties = [windows.by_length[index].penalties[row] for index, row in table[:, 1:3]]
        return cls(members, starts, rungs, table[:, 1:], np.array(penalties), most, direction)

    def sites(self, window: int) -> Array:
        """Give a window's sites, in rising order."""
        return self.members.indices[slice(*self.members.indptr[window : window + 2])]

    def scores(self, terms: Array, shares: Array) -> Array:
        """Score each window, as (windows, any). `shares` are the sites' of the expected cases."""
        sums = [self.members @ each for each in terms]
        # A city may have most of the cases by itself.
        allowed = (self.members @ shares <= self.most * shares.sum()) | (self.origins[:, 2] == 1)
        return score(sums, self.direction) * (self.penalties * allowed)[:, None]


def terms_of(observed: Array, expected: Array, dispersion: Array) -> Array:
    """Give what each site adds to a window, as (3, sites, any).

    A count is negative binomial, and weighs by its mean over its variance. The weighted sum then
    has its mean as its variance, and the third term tells how skewed it is. With a dispersion of
    -1 / n, it is binomial out of n.
    """
    dispersion = np.maximum(dispersion, (LEAST_VARIANCE - 1) / np.maximum(expected, 1e-100))
    weights = 1 / (1 + expected * dispersion)
    weighed = weights * expected
    return np.array([weights * observed, weighed, weighed**2 * dispersion])


def score(sums: Array | Sequence[Array], direction: str) -> Array:
    """Give the root of the deviance, about a normal score; 0 for the other direction.

    A window's sum is taken for a multiple of a negative binomial count with the same mean,
    variance and skewness. For one site, that is the site's own count.
    """
    observed, expected, extra = sums
    sign, scores = SIGNS[direction], np.zeros(observed.shape)
    above = (observed > expected) & (expected > 0)
    wanted = np.flatnonzero(above if sign > 0 else (observed < expected) | (above & (sign == 0)))
    observed, expected, extra = (each.take(wanted) for each in (observed, expected, extra))
    extra = np.where(np.abs(extra) < 1e-12 * expected, 1e-12 * expected, extra)
    scale, size = 1 - extra / expected, expected**2 / extra
    count, mean = observed / scale, expected / scale
    # A binomial count ends at its total, which is then the size with its sign turned.
    count = np.where(size < 0, np.minimum(count, -size * (1 - 1e-12)), count)
    half = count * np.log(np.maximum(count, 1e-300) / mean)
    half -= (count + size) * np.log1p((count - mean) / (mean + size))
    half *= (count >= FEWEST_CASES) | (count < mean)
    scores.ravel()[wanted] = np.sqrt(2 * np.maximum(half, 0.0))
    return scores

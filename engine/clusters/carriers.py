"""Is a pattern true of most of a cluster's areas, or do a few of them carry its figures?"""

from __future__ import annotations

import numpy as np

from ..data.result import Tally
from ..support.arrays import Array, quotient
from .patterns import Group, Pattern

# So many areas carry a finding if the others' difference is under this share of the cluster's.
MOST_CARRIERS = 2
CARRIED = 0.5
# Once the others' difference is under this share, no further area is singled out.
NEGLIGIBLE = 0.1
# The other patterns are told by medians, or name no direction.
SIGNS = {
    **dict.fromkeys(("higher", "rising", "excess", "earlier", "later"), 1),
    **dict.fromkeys(("lower", "falling", "dip", "shortfall"), -1),
}


def are_just_the_cases(whole: Tally, areas: int, theirs: Tally, few: int) -> bool:
    """Whether a share's areas hold so few people that those with a case always stand out."""
    if whole.total is None or min(whole.observed, whole.total - whole.observed) > areas:
        return False
    return few > MOST_CARRIERS or theirs.total == few


def carriers_of(pattern: Pattern, inside: Group, counts: Array | None) -> Array:
    """Give the places, among a cluster's areas, of those that its pattern is about; none if all.

    `counts` are each area's observed and expected cases, by which a level is then judged.
    """
    if pattern.name not in SIGNS or len(inside.values) == 1:
        return np.empty(0, dtype=int)
    outside = np.array(pattern.outside)
    if counts is not None and pattern.name in ("higher", "lower"):
        parts, outside = counts[:, :, None], np.ones(1)
    else:
        parts = inside.by_area(pattern.periods)

    def gap(totals: Array) -> Array:
        """Give the difference in the pattern's direction, from sums and sizes by period."""
        gaps = np.where(totals[1] > 0, quotient(*totals) - outside, 0.0)
        if pattern.name not in ("rising", "falling"):
            return SIGNS[pattern.name] * gaps[..., 0]
        gaps = quotient(gaps, outside) if inside.is_poisson else gaps
        return SIGNS[pattern.name] * (gaps[..., 1] - gaps[..., 0])

    whole = float(gap(parts.sum(axis=1)))
    shows = gap(parts) > 1e-9 * abs(whole)
    if pattern.name in ("earlier", "later"):
        lags = inside.values.argmax(axis=1) - pattern.periods[1][0]
        shows = lags < 0 if pattern.name == "earlier" else lags > 0
    count, left, taken, gaps = len(shows), np.ones(len(shows), dtype=bool), list[int](), [whole]
    while len(taken) < min(MOST_CARRIERS, max(1, (count - 1) // 2)) and (shows & left).any():
        without = gap(parts[:, left].sum(axis=1, keepdims=True) - parts)
        taken.append(int(np.where(shows & left, without, np.inf).argmin()))
        left[taken[-1]] = False
        gaps.append(float(without[taken[-1]]))
    # The second goes with the first if they carry it only together, or it carries what is left.
    for k in range(len(taken), 0, -1):
        before = gaps[k - 1] if gaps[k - 1] < CARRIED * whole else whole
        if gaps[k] < CARRIED * before and before > NEGLIGIBLE * whole:
            return np.sort(taken[:k])
    return np.flatnonzero(shows & (2 * shows.sum() <= count))

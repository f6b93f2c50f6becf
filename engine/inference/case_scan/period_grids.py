"""Which periods are tried: all, or the long ones at wider steps, since they are nearly the same."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...catalog.settings import Settings

# Two slices of sums that run over time, the later and the earlier, give periods of one length.
Blocks = tuple[tuple[slice, slice], ...]
# A period is at least so many steps long. At each doubling of its length the step doubles.
STEPS = 4
# The best of a few long periods falls short of the best of all, by about this times
# (√step - 1) / √length standard deviations. That is given back, on the real and the null maps.
ALLOWANCE, CRITICAL = 1.4, 5.0
# A closer look tries so many steps to each side of a period's two ends.
AROUND = 8
# With `periods="auto"`, they are thinned from so many periods times areas, if at most this share
# of them is then left. Being counts and not times, these decide alike on every machine.
THINNED_FROM, MOST_LEFT = 2e5, 0.6


class Thinning(NamedTuple):
    """For each block, the steps between its periods and the factor on their scores."""

    steps: tuple[int, ...]
    factors: tuple[float, ...]
    longest: int


def longest_period(times: int, settings: Settings) -> int:
    """Give the most times that a space-time cluster may last."""
    return max(1, min(settings.max_duration or times // 2, times - 1))


def every_period(longest: int) -> Blocks:
    """List all the periods of up to so many times."""
    return tuple((slice(d, None), slice(None, -d)) for d in range(1, longest + 1))


def thinned_periods(times: int, longest: int) -> tuple[Blocks, Thinning]:
    """List fewer. Those that are still going on at the last time are among them."""
    pairs, length, step = [], 1, 1
    while length <= longest:
        pairs.append((length, step))
        length += step
        step *= 1 + (length == 2 * STEPS * step)
    blocks = tuple(_block((times - d) % step, times - d, step, d) for d, step in pairs)
    gains = (ALLOWANCE * (math.sqrt(step) - 1) / math.sqrt(d) for d, step in pairs)
    factors = tuple(round((1 + each / CRITICAL) ** 2, 3) for each in gains)
    return blocks, Thinning(tuple(step for _, step in pairs), factors, longest)


def periods_around(
    first: int, after: int, reach: int, times: int, longest: int
) -> tuple[Blocks, Thinning]:
    """List periods whose ends lie within `reach` of these, which are among them."""
    step, blocks = -(-reach // AROUND), []
    moves = range(-AROUND * step, AROUND * step + 1, step)
    starts = [first + move for move in moves if first + move >= 0]
    ends = {after + move for move in moves if after + move <= times}
    for length in sorted({end - start for start in starts for end in ends}):
        if 1 <= length <= longest:
            own = [start for start in starts if start + length in ends]
            blocks.append(_block(own[0], own[-1], step, length))
    return tuple(blocks), Thinning((step,) * len(blocks), (1.0,) * len(blocks), longest)


def period_count(times: int, longest: int, thinned: bool) -> int:
    """Say how many periods of up to `longest` times are tried."""
    if not thinned:
        return longest * (2 * times - longest + 1) // 2
    return sum(len(range(times + 1)[early]) for _, early in thinned_periods(times, longest)[0])


def thins_periods(sites: int, times: int, settings: Settings) -> bool:
    """Whether these settings thin the periods of such data."""
    if settings.periods == "all" or not settings.applies("PERIODS"):
        return False
    longest = longest_period(times, settings)
    every, left = (period_count(times, longest, thinned) for thinned in (False, True))
    pays = sites * every >= THINNED_FROM and left <= MOST_LEFT * every
    return left < every and (pays or settings.periods == "thinned")


def _block(first: int, last: int, step: int, length: int) -> tuple[slice, slice]:
    return slice(first + length, last + length + 1, step), slice(first, last + 1, step)

"""Name the way in which a cluster's curves differ. This describes; it is no test."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..data.dataset import time_weights
from ..data.result import Tally
from ..support.arrays import Array, quotient

Period = tuple[int, int]

# A level or a trend is clear from so many standard errors. A period needs more.
CLEAR = 2.5
CLEAR_PERIOD = 3.0
# Curves that swing widely show some change by chance, so there it needs this many more.
AMID_SWINGS = 1.0
# A change over time is told rather than the level if it is at least this share of that.
MATERIAL = 0.45
# A period or a lag is told rather than a trend if it leaves under this share of its misfit.
BETTER = 0.65
LONGEST_PERIOD = 0.6
# A trend's figures are those of this share of the times at each end.
END_SHARE = 0.16
CLEAR_SWING = 1.4
# A cluster is higher or lower in total if its cases differ from the expected by this share.
SMALLEST_EXCESS = 0.005
# A difference is not "for a time" if it is there at this share of the other times, half as large.
THROUGHOUT = 0.8


@dataclass(frozen=True, eq=False)
class Group:
    """Some areas' curves and weights. `parts` are each one's sums and sizes (2, areas, times).

    The pooled level of any areas and times is their sums over their sizes.
    """

    values: Array
    weights: Array
    parts: Array
    is_poisson: bool = False

    @cached_property
    def sums(self) -> Array:
        """The sums at each time."""
        return self.parts[0].sum(axis=0)

    @cached_property
    def sizes(self) -> Array:
        """The sizes at each time."""
        return self.parts[1].sum(axis=0)

    def by_area(self, periods: tuple[Period, ...]) -> Array:
        """Give the sums and sizes as (2, areas, periods)."""
        return np.stack([self.parts[..., a : b + 1].sum(axis=2) for a, b in periods], axis=2)

    @cached_property
    def curve(self) -> Array:
        """The pooled level at each time."""
        return quotient(self.sums, self.sizes)

    @cached_property
    def typical(self) -> Array:
        """The mean curve under the scan's weights."""
        return self.weights @ self.values / self.weights.sum()

    @cached_property
    def _scatter(self) -> Array:
        return (self.values - self.typical) * np.sqrt(self.weights / len(self.weights))[:, None]

    @cached_property
    def _roughness(self) -> float:
        """The areas' own noise, which neither their levels, trends nor one episode add to."""
        bends = (np.diff(self._scatter, 2, axis=1) ** 2).sum(axis=0)
        count = len(self.weights)
        return float(np.median(bends)) * count / max(1, count - 1) if len(bends) else 0.0

    def level(self, period: Period) -> float:
        """Give the pooled level over a period."""
        part = slice(period[0], period[1] + 1)
        return float(quotient(self.sums[part].sum(), self.sizes[part].sum()))

    def variance(self, others: Group) -> Array:
        """Give the variance of `typical` at each time; the others stand in for few areas."""
        own, borrowed = ((each._scatter**2).sum(axis=0) for each in (self, others))
        count = len(self.weights)
        return (count * own + 3 * borrowed) / (count + 2) / self.weights.sum()

    def errors_from(self, others: Group, direction: Array) -> float:
        """Give the gap along a direction in time, in standard errors.

        These come from the others' scatter, and are wider if this group's curves are noisier.
        """
        noisier = max(1.0, float(quotient(self._roughness, others._roughness)))
        shares = noisier / self.weights.sum() + 1 / others.weights.sum()
        error = np.sqrt(((others._scatter @ direction) ** 2).sum() * shares)
        floor = 1e-9 * (abs(self.typical) + abs(others.typical)) @ abs(direction) + 1e-300
        return float((self.typical - others.typical) @ direction / max(error, floor))

    def errors_from_own_level(self, others: Group, direction: Array) -> float:
        """Give how far the cases lean along a direction in time, at this group's own ratio.

        The counts of a high cluster scatter more than the others', which is no change over time.
        """
        means = self.sizes * quotient(self.sums + others.sums, self.sizes + others.sizes)
        means = means * quotient(self.sums.sum(), means.sum())
        centred = direction - quotient(direction @ means, means.sum())
        return float(quotient(centred @ self.sums, np.sqrt(centred**2 @ means)))

    def clearest_period(self, others: Group) -> Period:
        """Give the stretch of times over which the gap is largest beside the others' scatter."""
        sums = np.vstack([self.typical - others.typical, others._scatter]).cumsum(axis=1)
        sums, best = np.pad(sums, ((0, 0), (1, 0))), (0.0, (0, 0))
        longest = max(1, int(LONGEST_PERIOD * len(self.typical)))
        for length in np.unique(np.geomspace(1, longest, 24).round().astype(int)).tolist():
            squares = (sums[:, length:] - sums[:, :-length]) ** 2
            merits = quotient(squares[0], squares[1:].sum(axis=0))
            first = int(merits.argmax())
            if merits[first] > best[0] * (1 + 1e-9):
                best = float(merits[first]), (first, first + length - 1)
        return best[1]

    def swing(self, base: Array) -> float:
        """Give the typical distance of a value from its two neighbours' mean, beside `base`."""
        bends = np.abs(np.diff(self.values - base, 2, axis=1)).mean(axis=1) / 2
        return float(np.median(bends))


class Pattern(NamedTuple):
    """The first fields of a `Contrast`."""

    name: str
    periods: tuple[Period, ...]
    inside: tuple[float, ...]
    outside: tuple[float, ...]

    @classmethod
    def of_levels(
        cls, name: str, periods: tuple[Period, ...], inside: Group, outside: Group
    ) -> Pattern:
        """Show a pattern by both groups' levels in some periods."""
        return cls(
            name, periods, tuple(map(inside.level, periods)), tuple(map(outside.level, periods))
        )


def patterns_of(
    inside: Group, outside: Group, times: Array, is_ratio: bool, kind: str, tally: Tally | None
) -> Iterator[Pattern]:
    """Yield the accounts that the pooled figures bear out, the plainest first.

    Changes over time come first, then the level and the swings.
    """
    shares = time_weights(times)
    base = (
        np.where(outside.typical > 0, outside.typical, np.inf) if is_ratio else np.ones(len(times))
    )
    # Among counts, busy times tell more than quiet ones.
    weights = shares * outside.typical if inside.is_poisson and outside.typical.any() else shares
    weights = weights / weights.sum()
    gap = (inside.typical - outside.typical) / base
    level, errors = float(weights @ gap), inside.errors_from(outside, weights / base)

    swings, changes = _swings(inside, outside, times), []
    margin = AMID_SWINGS if swings and swings.name == "more_variable" else 0.0
    for pattern, fitted, least in _changes(inside, outside, times, gap, weights):
        change = fitted - weights @ fitted
        size = np.sqrt(weights @ change**2)
        clear = inside.errors_from(outside, weights * change / base) >= least + margin
        if inside.is_poisson and kind != "shape":
            clear &= inside.errors_from_own_level(outside, change) >= least
        if clear and (size >= MATERIAL * abs(level) or abs(errors) < CLEAR):
            misfit = weights @ (gap - fitted) ** 2 + 1e-9 * (weights @ gap**2)
            changes.append((misfit * (BETTER if least == CLEAR else 1.0), pattern))
    yield from (pattern for _, pattern in sorted(changes, key=lambda pair: pair[0]))
    lasting = None
    if kind != "shape" or abs(errors) >= CLEAR:
        lasting = _level(inside, outside, shares, 1 if level > 0 else -1, tally)
    yield from filter(None, (lasting, swings))
    yield from filter(None, [_episode(inside, outside)])


def _episode(inside: Group, outside: Group) -> Pattern | None:
    """Tell the clearest period, which need not be the largest part of the difference."""
    period, steps = inside.clearest_period(outside), np.arange(len(inside.sums))
    errors = inside.errors_from(outside, 1.0 * ((steps >= period[0]) & (steps <= period[1])))
    return _for_a_time(inside, outside, period, errors) if abs(errors) >= CLEAR_PERIOD else None


def _for_a_time(inside: Group, outside: Group, period: Period, sign: float) -> Pattern | None:
    """Name a departure in one period, unless the figures belie it or it is there throughout."""
    found = Pattern.of_levels("excess" if sign > 0 else "dip", (period,), inside, outside)
    (own,), (other,) = found.inside, found.outside
    if sign * (own - other) <= 0:
        return None
    rest = np.ones(len(inside.sums), dtype=bool)
    rest[period[0] : period[1] + 1] = False
    usual, base = (quotient(x.sums[rest].sum(), x.sizes[rest].sum()) for x in (inside, outside))
    gaps = sign * (inside.curve - outside.curve)[rest]
    lasting = (gaps > 0).sum() > THROUGHOUT * np.count_nonzero(gaps)
    # In a wave that all areas share, a lasting ratio makes the widest gap.
    if (
        lasting
        and min(float(base), other) > 0
        and abs(usual / base - 1) >= abs(own / other - 1) / 2
    ):
        return None
    return found._replace(name="shortfall") if sign < 0 and own >= usual else found


def _level(
    inside: Group, outside: Group, shares: Array, sign: int, tally: Tally | None
) -> Pattern | None:
    """Say higher or lower only where the pooled figures, and the expected cases, agree."""
    whole = ((0, len(shares) - 1),)
    pooled = Pattern.of_levels("higher" if sign > 0 else "lower", whole, inside, outside)
    in_total = tally is None or sign * (tally.ratio - 1) > SMALLEST_EXCESS
    if in_total and sign * (pooled.inside[0] - pooled.outside[0]) > 0:
        return pooled
    own, others = (float(np.median(each.values @ shares)) for each in (inside, outside))
    if sign * (own - others) > 0:
        return Pattern("above_typical" if sign > 0 else "below_typical", whole, (own,), (others,))
    return None


def _changes(
    inside: Group, outside: Group, times: Array, gap: Array, weights: Array
) -> Iterator[tuple[Pattern, Array, float]]:
    """Yield each change that the pooled figures bear out, its fit, and how clear it must be."""
    count, level = len(times), weights @ gap
    position = times - weights @ times
    slope = quotient(weights @ (position * gap), weights @ position**2)
    end = max(1, round(END_SHARE * count))
    ends = (0, end - 1), (count - end, count - 1)
    trend = Pattern.of_levels("rising" if slope > 0 else "falling", ends, inside, outside)
    gaps = np.subtract(trend.inside, trend.outside)
    if inside.is_poisson:
        gaps = quotient(gaps, np.array(trend.outside))
    if slope * (gaps[1] - gaps[0]) > 0:
        yield trend, level + slope * position, CLEAR
    if count < 4:
        return

    period = _best_period(gap - level, weights)
    within = (np.arange(count) >= period[0]) & (np.arange(count) <= period[1])
    there, elsewhere = (quotient(weights[w] @ gap[w], weights[w].sum()) for w in (within, ~within))
    if abs(there) > abs(elsewhere) and (
        episode := _for_a_time(inside, outside, period, float(there))
    ):
        yield episode, np.where(within, there, elsewhere), CLEAR_PERIOD

    own, other = int(inside.curve.argmax()), int(outside.curve.argmax())
    if own != other and min(own, other) > 0 and max(own, other) < count - 1:
        lagged = np.interp(times - (times[own] - times[other]), times, outside.typical)
        apart = inside.typical - outside.typical
        # A lag must explain most of the difference by itself.
        if ((inside.typical - lagged) ** 2).sum() < (1 - BETTER) * (apart**2).sum():
            peaks = (own, own), (other, other)
            name = "later" if own > other else "earlier"
            fitted = quotient(gap * apart, apart**2) * (lagged - outside.typical)
            yield Pattern.of_levels(name, peaks, inside, outside), fitted, CLEAR_PERIOD


def _best_period(centred: Array, weights: Array) -> Period:
    """Give the stretch of times whose mean differs most clearly from that of the others."""
    sums, shares = (np.hstack([0.0, np.cumsum(each)]) for each in (weights * centred, weights))
    best = -1.0, (0, 0)
    for length in range(1, int(LONGEST_PERIOD * len(weights)) + 1):
        share = shares[length:] - shares[:-length]
        merits = quotient((sums[length:] - sums[:-length]) ** 2, (share * (1 - share)).round(12))
        first = int(merits.argmax())
        if merits[first] > best[0] * (1 + 1e-9):
            best = float(merits[first]), (first, first + length - 1)
    return best[1]


def _swings(inside: Group, outside: Group, times: Array) -> Pattern | None:
    bends = len(inside.values) * (len(times) - 2)
    if bends < 1:
        return None
    own, others = inside.swing(outside.typical), outside.swing(outside.typical)
    if min(own, others) <= 1e-9 * max(own, others):
        return None
    factor = own / others
    if inside.is_poisson:
        # Small populations swing more by chance, which is not what the scan found.
        people = [each.sizes.sum() / len(each.values) for each in (inside, outside)]
        by_chance = float(np.sqrt(quotient(people[1], people[0], 1.0))) or 1.0
        factor = min(factor, factor / by_chance, key=lambda each: abs(np.log(each)))
    # Chance alone moves the logarithm by about 1.3 / √bends.
    if abs(np.log(factor)) < max(np.log(CLEAR_SWING), 4 / np.sqrt(bends)):
        return None
    name = "more_variable" if own > others else "less_variable"
    return Pattern(name, ((0, len(times) - 1),), (own,), (others,))

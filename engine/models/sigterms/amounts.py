"""How much some areas differ from the others in one term, in figures that the table bears out."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy import special

from ...clusters.patterns import END_SHARE
from ...clusters.tallies import poisson_limits
from ...curves.covariates import Z95
from ...data.result import Amount
from ...inference.scanner import Told
from ...support.arrays import Array, quotient
from . import linear
from .series import Series
from .waves import Waves, yearly_turn

# A season that lies so far off, in radians, is told by its timing, if it keeps this much swing.
FAR_OFF, KEPT_SWING = np.pi / 3, 0.5
PATTERNS = {
    "level": ("lower", "higher"),
    "trend": ("falling", "rising"),
    "episode": ("shortfall", "excess"),
    "timing": ("earlier", "later"),
    "swing": ("smaller_swings", "larger_swings"),
    "erratic": ("less_variable", "more_variable"),
}


def direction(
    name: str, series: Series, waves: Waves | None, period: tuple[int, int] | None
) -> Array:
    """Give what one unit of a linear term adds to a series."""
    steps = np.arange(len(series.times))
    if name in ("level", "episode"):
        first, last = period or (0, len(steps))
        return 1.0 * ((steps >= first) & (steps <= last))
    return linear.directions(series, waves)[name]


def clearest_period(own: Series, near: tuple[int, int], sign: int) -> tuple[int, int]:
    """Give the period, among those that meet the one that was tested, that stands out most."""
    count, length = len(own.times), near[1] - near[0] + 1
    sums, sizes = (
        np.hstack([0, x[0].cumsum()]) for x in (own.weights * own.residuals, own.weights)
    )
    first, last = np.meshgrid(
        np.arange(max(0, near[0] - 2 * length), near[1] + 1),
        np.arange(near[0], min(count, near[1] + 2 * length + 1)),
    )
    valid = (first <= last) & (last - first < max(length, count // 2))
    first, last = first[valid], last[valid]
    gap, size = (x[last + 1] - x[first] for x in (sums, sizes))
    if own.is_poisson:
        pairs = (size + gap, size), (sizes[-1] - size - gap, sizes[-1] - size)
        merits = sum(
            special.xlogy(np.maximum(a, 0), np.maximum(quotient(a, b, 1.0), 1e-12))
            for a, b in pairs
        )
    else:
        merits = quotient(gap**2, size * (1 - size / sizes[-1]))
    merits = merits * (sign * gap > 0)
    best = int((merits >= merits.max() * (1 - 1e-9)).argmax())
    return int(first[best]), int(last[best])


def with_limits(size: float, errors: float) -> Array:
    """Give a size and its limits, from the number of standard errors at which it lies."""
    return size + np.array([0, -Z95, Z95]) * abs(size) / max(errors, 0.5)


def sized(
    name: str,
    size: float,
    figures: Array,
    periods: tuple[tuple[int, int], ...],
    is_ratio: bool = False,
    **more: Any,
) -> Told:
    """Tell an estimate and its limits, with the pattern that the sign of `size` gives."""
    estimate, low, high = figures.tolist()
    amount = Amount(name, estimate, (low, high), is_ratio, **more)
    return Told(0, PATTERNS[name][size > 0], periods, amount, np.empty(0, dtype=int))


def linear_amount(
    name: str,
    series: Series,
    waves: Waves | None,
    sites: Array,
    period: tuple[int, int] | None,
    errors: float,
) -> Told | None:
    """Measure a term on the pooled series of some sites, which lie so many `errors` off."""
    if series.per and name in ("level", "trend", "episode"):
        series = series.as_means()
    own, count = series.against(sites), len(series.times)
    if name == "level":
        own = series.pooled(sites) if series.is_poisson else own
        size, whole = float(own.levels[0]) - series.is_poisson, ((0, count - 1),)
        if not series.is_poisson:
            return sized(name, size, with_limits(size, errors), whole)
        cases = own.observed.sum()
        return sized(
            name, size, np.array([cases, *poisson_limits(cases)]) / own.totals[0], whole, True
        )
    if name == "trend":
        return _trend(own, waves, errors)
    if period:
        return _episode(own, period, errors)
    if waves is None:
        return None
    return _season(name, own, errors) if waves.is_season else _waves(name, own, waves, errors)


def _gap(own: Series, times: Array | slice) -> float:
    """Give the difference from the others at some times; for counts, the log of the ratio."""
    sizes = own.sizes[0, times]
    if own.is_poisson:
        return float(np.log(max(own.observed[0, times].sum(), 0.5) / max(sizes.sum(), 1e-9)))
    return float(quotient(sizes @ (own.values[0] - own.centre)[times], sizes.sum()))


def _trend(own: Series, waves: Waves | None, errors: float) -> Told | None:
    line, count = direction("trend", own, None, None), len(own.times)
    basis = np.column_stack(list(linear.directions(own, waves).values()))
    size = 0.0 if own.is_poisson else float(own.along(basis)[0][0, 0])
    for _ in range(20 * own.is_poisson):
        factors = np.exp(size * line)
        tilted = replace(own, values=own.values / factors, sizes=own.sizes * factors)
        size = float(np.clip(size + np.clip(tilted.along(basis)[0][0, 0], -1, 1), -6, 6))
    # The ends are widened until they show what the line does.
    for end in dict.fromkeys(max(1, int(share * count + 0.49)) for share in (END_SHARE, 0.33, 0.5)):
        if size * (_gap(own, slice(-end, None)) - _gap(own, slice(end))) > 0:
            figures, ends = with_limits(size, errors), ((0, end - 1), (count - end, count - 1))
            return sized(
                "trend", size, np.exp(figures) if own.is_poisson else figures, ends, own.is_poisson
            )
    return None


def _episode(own: Series, period: tuple[int, int], errors: float) -> Told:
    within = direction("episode", own, None, period) > 0
    size = _gap(own, within) - _gap(own, ~within)
    cases = [float(_cases(own)[times].sum()) for times in (within, ~within)]
    figures = with_limits(size, errors)
    if not own.is_poisson:
        inside, outside = (
            tuple(
                float(np.average(x[times], weights=own.sizes[0, times] + 1e-12))
                for times in (within, ~within)
            )
            for x in (own.values[0], own.centre)
        )
        return sized(
            "episode", size, figures, (period,), inside=inside, outside=outside, fewest=min(cases)
        )
    usual = own.sizes[0, within].sum() * np.exp(_gap(own, ~within))
    # No limits are narrower than the count itself allows, nor wider for want of a case.
    exact = np.array([cases[0], *poisson_limits(cases[0])]) / usual
    wider = np.exp(figures - size) * exact[0]
    figures = np.array([exact[0], min(exact[1], wider[1]), max(exact[2], wider[2])])
    return sized(
        "episode",
        size,
        figures,
        (period,),
        True,
        inside=(cases[0],),
        outside=(float(usual),),
        fewest=min(cases),
    )


def _cases(own: Series) -> Array:
    """Give the pooled cases, or the sum of the values, which may be cases too."""
    return own.observed[0] if own.is_poisson else own.values[0] * own.sizes[0]


def _season(name: str, own: Series, errors: float) -> Told | None:
    rest = replace(own, values=own.centre[None])
    inside, outside = (complex(yearly_turn(each)[0]) for each in (own, rest))
    if not (inside and outside):
        return None
    years, angle, swing = (
        np.asarray(own.years),
        float(np.angle(inside / outside)),
        abs(inside / outside),
    )
    parts = min(12, round(1 / float(np.median(np.diff(years)))))
    months = (years % 1 * parts).astype(int)
    known = (own.sizes[0] > 0) | (own.centre == 0)
    counts = np.bincount(months, known, parts)
    own_year, other_year = (
        quotient(np.bincount(months, x.values[0] * known, parts), counts, np.nan)
        for x in (own, rest)
    )
    more: dict[str, Any] = {
        "inside": tuple(own_year.tolist()),
        "outside": tuple(other_year.tolist()),
        "middles": tuple(float(np.angle(each) / (2 * np.pi) % 1) for each in (inside, outside)),
        "fewest": float(np.bincount(months, _cases(own), parts).min()),
    }
    whole = ((0, len(years) - 1),)
    if name == "timing" or (abs(angle) > FAR_OFF and swing > KEPT_SWING):
        units = np.ptp(own.times) / np.ptp(years) / (2 * np.pi)
        # Beyond a right angle, the spread of an angle no longer grows with it.
        figures = angle + (with_limits(1.0, errors) - 1) * min(abs(angle), np.pi / 2)
        return sized("timing", angle, figures * units, whole, **more)
    return sized(
        name, swing - 1, np.maximum(1 + with_limits(swing - 1, errors), 0), whole, True, **more
    )


def _waves(name: str, own: Series, waves: Waves, errors: float) -> Told | None:
    whole, named = ((0, len(own.times) - 1),), linear.directions(own, waves)
    if name == "swing":
        size = float(own.along(np.column_stack(list(named.values())))[0][0, 1])
        return (
            sized(name, size, np.maximum(1 + with_limits(size, errors), 0), whole, True)
            if size > -1
            else None
        )
    # The shift at which the others' curve fits best, no further off than a quarter of a wave.
    reach = np.pi / 2 * waves.curve.std() / waves.delay.std()
    shifts, known = np.linspace(-1.5, 1.5, 121) * reach, own.sizes[0] > 0
    roots = np.sqrt(quotient(own.sizes[0], own.centre**2) if own.is_poisson else own.sizes[0])[
        known
    ]
    if own.is_poisson:
        roots = np.minimum(roots, np.median(roots))

    def misfit(shift: float) -> float:
        moved = np.interp(own.times - shift, own.times, own.centre)
        basis = np.column_stack(
            [np.ones(len(moved)), named["trend"] * (moved if own.is_poisson else 1), moved]
        )[known]
        basis, values = basis * roots[:, None], own.values[0, known] * roots
        return float(((values - basis @ np.linalg.lstsq(basis, values, rcond=None)[0]) ** 2).sum())

    misfits = np.array(list(map(misfit, shifts)))
    best = int(np.clip(misfits.argmin(), 1, len(shifts) - 2))
    before, at, after = misfits[best - 1 : best + 2]
    size = float(
        shifts[best]
        + np.clip(quotient(before - after, 2 * (before - 2 * at + after)), -1, 1)
        * (shifts[1] - shifts[0])
    )
    return sized(name, size, with_limits(size, errors), whole)

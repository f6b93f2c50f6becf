"""Which of a cluster's areas a finding is true of, and its amount on those."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...inference.scanner import Told
from ...support.arrays import Array, quotient
from . import linear
from .amounts import PATTERNS, clearest_period, direction, linear_amount
from .quadratic_amounts import rest_of, second_order
from .series import Series
from .term import Column
from .terms import Terms
from .waves import Waves

# One area carries a finding if the others' difference is under this share of the cluster's.
CARRIED = 0.4


def told(terms: Terms, name: str, column: Column, sites: Array) -> Told | None:
    """Tell one column of a term; None if these areas' own figures do not show it."""
    sign = 1 if column.errors(sites) > 0 else -1
    if name in ("erratic", "lead", "coupling"):
        return second_order(terms, name, column, sites, sign)
    series, waves = terms.series[column.variables[0]], terms.waves[column.variables[0]]
    shows = sites[sign * (column.estimates[sites] - rest_of(column, sites)) > 0]
    tried = [sites] * (2 * len(shows) > len(sites) or len(sites) == 1) + [shows] * bool(len(shows))
    for about in tried:
        period = column.period and clearest_period(series.against(about), column.period, sign)
        few = _carrying(series, waves, name, period, about, sign)
        if period and len(few) < len(about):
            period = clearest_period(series.against(few), period, sign)
        found = linear_amount(name, series, waves, few, period, _pooled_errors(column, series, few))
        if found and (found.amount.term != name or found.pattern == PATTERNS[name][sign > 0]):
            return found._replace(
                variable=column.variables[0], carriers=few[: len(few) * (len(few) < len(sites))]
            )
    return None


def _pooled_errors(column: Column, series: Series, sites: Array) -> float:
    """Give how many standard errors the pooled figure of some sites lies from the others'."""
    others = np.delete(np.arange(len(series.totals)), sites)
    own, rest = (
        weights / weights.sum() for weights in (series.totals[sites], 1 / column.variances[others])
    )
    gap = own @ column.estimates[sites] - rest @ column.estimates[others]
    # Areas that differ much among themselves tell less.
    apart = (
        (column.estimates[sites] - own @ column.estimates[sites]) ** 2 / column.variances[sites]
    ).mean()
    return float(
        abs(gap)
        / np.sqrt(
            max(1.0, apart) * own**2 @ column.variances[sites] + rest**2 @ column.variances[others]
        )
    )


def _carrying(
    series: Series,
    waves: Waves | None,
    name: str,
    period: tuple[int, int] | None,
    sites: Array,
    sign: int,
) -> Array:
    """Give the one area without which most of the pooled difference is gone, or else them all."""
    if len(sites) < 2 or name in ("timing", "swing"):
        return sites
    own = replace(series, values=series.values[sites], sizes=series.sizes[sites])
    if name == "level":
        gaps, weights = own.levels - series.is_poisson, own.totals
    else:
        basis = (
            linear.directions(series, waves).values()
            if name == "trend"
            else [direction(name, series, None, period)]
        )
        slopes, noise = own.along(np.column_stack(list(basis)))
        gaps, weights = slopes[:, 0], 1 / noise[:, 0]
    parts = sign * gaps * weights
    without = quotient(parts.sum() - parts, weights.sum() - weights)
    carried = parts.sum() > 0 and without.min() < CARRIED * parts.sum() / weights.sum()
    return sites[[without.argmin()]] if carried else sites

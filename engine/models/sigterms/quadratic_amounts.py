"""How much some areas differ in a term of second order."""

from __future__ import annotations

import numpy as np

from ...data.result import Amount
from ...inference.scanner import Told
from ...support.arrays import Array, quotient
from . import quadratic
from .amounts import sized, with_limits
from .term import Column
from .terms import Terms


def rest_of(column: Column, sites: Array) -> float:
    """Give the median estimate of the other areas."""
    return float(np.median(np.delete(column.estimates, sites)))


def second_order(terms: Terms, name: str, column: Column, sites: Array, sign: int) -> Told | None:
    """Tell how erratic some sites are, or how two of their variables go together."""
    shows = sites[sign * (column.estimates[sites] - rest_of(column, sites)) > 0]
    few = sites if 2 * len(shows) > len(sites) or not len(shows) else shows
    first, weights, errors = column.variables[0], 1 / column.variances, abs(column.errors(few))
    others, times = np.delete(np.arange(len(weights)), sites), terms.series[first].times
    whole, carriers = ((0, len(times) - 1),), few[: len(few) * (len(few) < len(sites))]

    def mean(values: Array, rows: Array) -> Array:
        return weights[rows] @ values[rows] / weights[rows].sum()

    size = float(mean(column.estimates, few) - mean(column.estimates, others))
    if name == "erratic":
        found = sized(name, size, np.exp(with_limits(size, errors)), whole, True)
        return found._replace(variable=first, carriers=carriers)
    one, other = (quadratic.normalised(terms.paths[each]) for each in column.variables)
    if name == "coupling":
        own = float(
            mean(np.arctanh(np.clip(quadratic.together(one, other, 0), -0.9999, 0.9999)), few)
        )
        estimate, low, high, usual = np.tanh(
            own - size + np.hstack([with_limits(size, errors), 0])
        ).tolist()
        amount = Amount(
            name, estimate, (low, high), False, other=column.variables[1], outside=(usual,)
        )
        return Told(
            first, "together" if abs(estimate) > abs(usual) else "apart", whole, amount, carriers
        )
    reach = 2 * max(quadratic.lags_of(len(times)))
    lags = np.arange(-reach, reach + 1)
    crossed = np.column_stack([quadratic.together(one, other, lag) for lag in lags.tolist()])
    own_curve, rest = mean(crossed, few), mean(crossed, others)
    # Where the others' variables hardly go together, they have no lead of their own.
    related = np.abs(rest).max() > 0.3 * np.abs(own_curve).max()
    step = float(np.median(np.diff(times)))
    lead, usual = step * _middle_lag(own_curve, lags), step * _middle_lag(rest, lags) * related
    if lead == usual:
        return None
    turned = 1 if lead > usual else -1
    estimate, low, high = with_limits(abs(lead - usual), errors).tolist()
    leader, follower = column.variables[::turned]
    amount = Amount(
        name, estimate, (low, high), False, other=follower, outside=(turned * float(usual),)
    )
    return Told(leader, "leads", whole, amount, carriers)


def _middle_lag(crossed: Array, lags: Array) -> float:
    """Give the middle of the peak of a cross-correlation, be that above zero or below."""
    crossed = crossed * np.sign(crossed[np.abs(crossed).argmax()])
    peak = np.maximum(crossed - min(0.4 * crossed.max(), max(0.0, np.median(crossed))), 0)
    return float(quotient(peak @ lags, peak.sum()))

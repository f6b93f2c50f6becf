"""Notice daily counts each of which sums the last days, so that a case counts many times."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array, quotient
from ...support.text import tr
from ..tables.doubts import Answers, Proposal, confirmed, confirming
from ..tables.moments import Moment, calendar_days
from ..tables.recipe import Recipe
from .blanks import are_counts

CHECK = "rolling_sums"
LENGTHS = (3, 5, 7, 10, 14, 21, 28, 30)
# A day's cases enter the sum and leave it again, so its steps have a correlation of -1/2 at the
# sum's length. Steps of plain counts have that from one day to the next, and none further on.
ECHO, PLAIN, STANDARD_ERRORS = -0.3, -0.3, 5
# Each area's own weekdays cancel much of an echo after whole weeks, and can fake one at other lags.
WEEKLY_ECHO = -0.06
MOST_AREAS, MOST_DAYS = 2000, 400


def suspect_rolling_sums(values: Array, axis: Sequence[Moment], recipe: Recipe) -> list[Notice]:
    """Look at the counts (areas, times) of one variable."""
    days = [last.toordinal() for _, last in calendar_days(axis) or ()][-MOST_DAYS:]
    if len(days) < 10 or np.median(np.diff(days)) != 1 or days[-1] - days[0] > 2 * len(days):
        return []
    values = values[:: 1 + len(values) // MOST_AREAS, -len(days) :]
    if (
        recipe.rolling_sum
        or CHECK in confirmed(recipe)
        or not are_counts(values[~np.isnan(values)])
    ):
        return []
    daily = np.full((len(values), days[-1] - days[0] + 1), np.nan)
    daily[:, np.array(days) - days[0]] = values
    if not (length := _length(daily)):
        return []
    text = tr(
        "Each day's count looks like the sum of the last {n} days. If so, every case is counted "
        "on {n} days, which makes false clusters. Scan sums that do not overlap instead.",
        n=length,
    )
    answers: Answers = {
        tr("They are sums of {n} days", n=length): {"ROLLING_SUM": length},
        tr("They are daily counts"): confirming(recipe, CHECK),
    }
    return [Proposal(CHECK, text, answers)]


def _length(daily: Array) -> int:
    """Give the number of days that the counts sum, or 0."""
    steps = np.diff(np.sqrt(daily + 0.375), axis=1)
    known = ~np.isnan(steps)
    steps = np.where(known, steps, 0.0)
    if (known.sum(axis=1) > 0).sum() > 5:
        # The whole map's weekdays and waves are no echo.
        steps -= known * quotient(steps.sum(axis=0), known.sum(axis=0))
    steps = quotient(steps, np.sqrt((steps**2).mean(axis=1, keepdims=True)))

    def echo(lag: int) -> tuple[float, float]:
        """Give the correlation at a lag, and its standard error."""
        products, pairs = steps[:, lag:] * steps[:, :-lag], known[:, lag:] & known[:, :-lag]
        scale = pairs.sum() * (steps[known] ** 2).mean() if pairs.any() else 0
        return (products.sum() / scale, np.sqrt((products**2).sum()) / scale) if scale else (0, 1)

    def dip(lag: int) -> float:
        """Give how far a correlation lies under those beside it, and under zero."""
        return echo(lag)[0] - min(0.0, (echo(lag - 1)[0] + echo(lag + 1)[0]) / 2)

    dips = {lag: dip(lag) for lag in LENGTHS if lag < steps.shape[1] - 2}
    length = min(dips, key=dips.__getitem__, default=0)
    if not length or echo(1)[0] < PLAIN:
        return 0
    least = WEEKLY_ECHO if length % 7 == 0 else ECHO
    return length if dips[length] < min(least, -STANDARD_ERRORS * echo(length)[1]) else 0

"""Whether a table is out of date."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np

from ..catalog.settings import Settings
from ..curves.affinities import WEEK
from ..data.counts import Counts
from ..reading.tables.recipe import Recipe
from ..reading.timing.baseline import MISSED_ROWS, end_day, today
from ..support.arrays import Array

# What is usual comes from so many earlier times, each on the same weekday.
COMPARED = 4
# A gap is followed for no more times than this.
LONGEST_GAP = 400


def arrived(counts: Counts) -> Array:
    """Give the cases that came in at each time."""
    if counts.reports is None:
        return np.asarray(np.nansum(counts.cases, axis=(0, 2, 3)))
    reports = counts.reports
    return np.bincount(reports.times + reports.delays, reports.cases, counts.cases.shape[1])


def last_fresh(
    totals: Array, calendar: Sequence[tuple[date, date]], step: float, settings: Settings
) -> int | None:
    """Give the last time that has data, if more should have come since.

    Without an end date, two times and a day are allowed for the table to be brought up to date.
    """
    recipe = Recipe.of(settings)
    due = end_day(recipe) if recipe.end_date else today() - timedelta(round(2 * step + 1))
    beyond = int(((due - calendar[-1][1]).days + 0.1 * step) // step)
    last = int(np.flatnonzero(totals).max(initial=0))
    # A list of a rare disease ends at its last case, and is none the older for that.
    lacks_times = beyond > 0 and not recipe.fills_blanks
    gap = np.arange(1, min(len(totals) + beyond - last, LONGEST_GAP))[:, None]
    if step == 1:
        earlier = last + 1 + (gap - 1) % WEEK - WEEK * np.arange(1, COMPARED + 1)
    else:
        earlier = np.broadcast_to(last - np.arange(COMPARED), (len(gap), COMPARED))
    # The largest of them may be an outbreak.
    usual = np.sort(totals[np.maximum(earlier, 0)], axis=1)[:, :-1]
    if usual.sum() / (COMPARED - 1) > MISSED_ROWS:
        return last
    return len(totals) - 1 if lacks_times else None

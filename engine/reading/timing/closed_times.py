"""Times for which no area reported: closed weekends, lost days, and a week 53 that a table lacks.

A search for a period counts in equal steps. So such a time keeps its place, with no case and
nobody at risk, which adds nothing to any window or to what is expected.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...data.counts import Counts
from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, mark, plural, tr
from ..tables.assembly import Curves
from ..tables.doubts import STATEMENT, statement
from ..tables.moments import Moment, calendar_days
from .baseline import MISSED_ROWS, MOST_TIMES
from .steps import steps_of

WEEK, SATURDAY = 7, 5
DAY_NAMES = (
    *(mark("Mondays"), mark("Tuesdays"), mark("Wednesdays"), mark("Thursdays"), mark("Fridays")),
    *(mark("Saturdays"), mark("Sundays")),
)
# Times are steps with gaps if this share of them follow each other at once.
ADJACENT = 0.25


class Gaps(NamedTuple):
    """Every step from the first time to the last.

    Attributes
    ----------
    given : flags the steps that the table has.
    regular : flags those that it lacks by rule, as on its `closed` weekdays (0 for Monday).
    """

    axis: tuple[Moment, ...]
    given: Array
    regular: Array
    closed: tuple[int, ...] = ()

    def notices(self, table: str) -> list[Notice]:
        """Tell of the rule, and warn of the other gaps."""
        told = _closed_on(self.closed)
        if self.regular.any() and not self.closed:
            told = [statement(tr("Years have 52 weeks here, so no week 53 is counted."))]
        lost = [x.label for x, has in zip(self.axis, self.given | self.regular) if not has]
        text = plural(
            len(lost),
            "“{table}” has no counts for {times}. That time was left out, and not taken for no "
            "cases. If there were none, say that absent rows mean so (BLANKS).",
            "“{table}” has no counts for {n} time steps: {times}. They were left out, and not "
            "taken for no cases. If there were none, say that absent rows mean so (BLANKS).",
            table=table,
            times=listing(lost),
        )
        return told + [Notice("unreported_times", text)] * bool(lost)


def is_leap_week(moment: Moment) -> bool:
    """Whether a time is the 53rd week of its year."""
    return moment.label.endswith("-W53")


def gaps_in(axis: Sequence[Moment]) -> Gaps:
    """Find the steps that times on the calendar skip. Times that are simply uneven skip none."""
    whole = Gaps(tuple(axis), np.ones(len(axis), dtype=bool), np.zeros(len(axis), dtype=bool))
    steps = steps_of(axis) if len(axis) > 2 and calendar_days(axis) else None
    places = np.array([steps.place(moment) for moment in axis] if steps else [0])
    if steps is None or not len(axis) <= np.ptp(places) < MOST_TIMES:
        return whole
    own, every = dict(zip(places.tolist(), axis)), range(places[0], places[-1] + 1)
    full = tuple(own.get(place) or steps.moment(place) for place in every)
    given, closed = np.isin(every, places), tuple[int, ...]()
    regular = np.array(list(map(is_leap_week, full))) & (not any(map(is_leap_week, axis)))
    if (weekdays := _weekdays(full)) is not None:
        closed = _never(weekdays, given)
        regular = np.isin(weekdays, closed)
    lost, is_week_of_days = (~given & ~regular).sum(), 0 < len(closed) <= WEEK - 3
    follow = (np.diff(places) == 1).mean() >= ADJACENT or (is_week_of_days and lost < len(axis) / 4)
    return Gaps(full, given, regular, closed) if follow and lost <= len(axis) else whole


def about_gaps(axis: Sequence[Moment], table: str) -> list[Notice]:
    """Tell of the gaps where a scan takes times as they are. Only lost days are worth a warning."""
    gaps = gaps_in(axis)
    is_daily = _weekdays(gaps.axis) is not None
    return [each for each in gaps.notices(table) if is_daily or each.code == STATEMENT]


def _weekdays(axis: Sequence[Moment]) -> Array | None:
    """Give each time's day of the week, if the times are days in a row."""
    days = [first for first, last in calendar_days(axis) or () if first == last]
    is_daily = len(days) == len(axis) and (days[-1] - days[0]).days == len(days) - 1
    return np.array([day.weekday() for day in days]) if is_daily else None


def _never(weekdays: Array, flags: Array) -> tuple[int, ...]:
    """Give the weekdays that are never flagged. One weekend is enough to tell, one Monday not."""
    chances, found = (np.bincount(each, minlength=WEEK) for each in (weekdays, weekdays[flags]))
    fewest = np.where(np.arange(WEEK) < SATURDAY, 2, 1)
    return tuple(np.flatnonzero((found == 0) & (chances >= fewest)).tolist())


def _closed_on(weekdays: Sequence[int]) -> list[Notice]:
    days = ", ".join(tr(DAY_NAMES[day]) for day in weekdays)
    text = tr("Nothing is reported on these days, which are left out: {days}.", days=days)
    return [statement(text)] * bool(weekdays)


def with_closed_times(
    curves: Curves, counts: Counts, table: str, by_zeros: bool
) -> tuple[Curves, Counts, Array]:
    """Give every step its place, and flag the closed ones.

    `by_zeros` also closes a weekday on which the whole map never has a case, though cases are many.
    """
    gaps = gaps_in(curves.moments)
    closed, notices = ~gaps.given, gaps.notices(table)

    def spread(values: Array, filler: float) -> Array:
        full = np.full((len(values), len(closed), *values.shape[2:]), filler)
        full[:, gaps.given] = values
        full[:, closed] = filler
        return full

    weekdays = _weekdays(gaps.axis)
    if by_zeros and weekdays is not None and len(weekdays) >= 2 * WEEK:
        totals = np.nansum(spread(counts.cases, 0.0), axis=(0, 2, 3))
        idle = [day for day in _never(weekdays, totals > 0) if day not in gaps.closed]
        if idle and np.median(totals[~np.isin(weekdays, (*idle, *gaps.closed))]) > MISSED_ROWS:
            closed, notices = closed | np.isin(weekdays, idle), notices + _closed_on(idle)
    if not closed.any():
        return curves, counts, closed
    exposure = None if counts.exposure is None else spread(counts.exposure, 0.0)
    population = None if curves.population is None else spread(curves.population, np.nan)
    values = spread(curves.values, 0.0 if exposure is None else np.nan)
    cases = spread(counts.cases, 0.0)
    # An area without any data must not seem to have some.
    lacking = np.isnan(counts.cases).all(axis=(1, 2, 3))
    values[lacking], cases[lacking] = np.nan, np.nan
    told = (*curves.notices, *notices)
    curves = Curves(values, gaps.axis, curves.variable_names, population, told)
    return curves, replace(counts, cases=cases, exposure=exposure), closed

"""Make longer times of a table's own: by putting them together, or by thinning rolling sums."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import listing, tr
from ..tables.covered_days import covered_days
from ..tables.doubts import statement
from ..tables.moments import Moment, days_moment
from ..tables.questions import QuestionError
from ..tables.recipe import Recipe
from ..timing.baseline import Timeline, cut_baseline, end_day
from ..timing.closed_times import Gaps, gaps_in
from ..timing.steps import Steps, counting_steps, steps_of
from ..timing.whole_periods import left_out, require_periods
from .cases import TableValues
from .exposure import Exposure

Measured = tuple[TableValues, Exposure]
Days = tuple[date, date]


def regrouped(cases: TableValues, exposure: Exposure, recipe: Recipe, summed: bool) -> Measured:
    """Give the times that the recipe asks for. Values that are not `summed` are averaged."""
    reported = np.flatnonzero(~np.isnan(cases.values).all(axis=(0, 2, 3)))
    if not len(reported):
        return cases, exposure
    cases, exposure = _at(cases, exposure, reported)
    if recipe.rolling_sum > 1:
        cases, exposure = _thinned(cases, exposure, recipe)
    if recipe.regroup != "none":
        cases, exposure = _gathered(cases, exposure, recipe, summed)
    cut = cut_baseline(Timeline(cases.axis), cases.table, recipe.but(end_date=""))
    cases = replace(cases, notices=(*cases.notices, *cut.notices))
    require_periods(cases.table, len(cut.axis) >= recipe.fewest_times)
    return _at(cases, exposure, np.arange(len(cases.axis))[-len(cut.axis) :])


def _at(cases: TableValues, exposure: Exposure, times: Array) -> Measured:
    people = None if exposure.people is None else exposure.people[:, times]
    axis = tuple(cases.axis[time] for time in times.tolist())
    return replace(cases, axis=axis, values=cases.values[:, times]), replace(
        exposure, people=people
    )


def _days(cases: TableValues, axis: Sequence[Moment], recipe: Recipe) -> tuple[Days, ...]:
    days = covered_days(axis, cases.plan.wording(cases.layout.rows.table), recipe.calendar)
    if days is None:
        raise SigFSSError(
            tr(
                "The time steps of “{table}” ({times}) are not on the calendar, so they cannot be "
                "regrouped.",
                table=cases.table,
                times=listing([moment.label for moment in axis], 3),
            ),
            tr(
                "Give dates, or weeks or months with their year; or leave the time steps as they "
                "are."
            ),
        )
    return days


def _thinned(cases: TableValues, exposure: Exposure, recipe: Recipe) -> Measured:
    """Keep the sums that do not overlap, counted back from the last."""
    count, steps = recipe.rolling_sum, steps_of(cases.axis)
    if steps is None:
        raise SigFSSError(
            tr("Rolling sums need equal steps of time, and “{table}” has none.", table=cases.table),
            tr("Check its time steps, or say that the values are no rolling sums."),
        )
    places = np.array([steps.place(moment) for moment in cases.axis])
    chosen = np.flatnonzero((places[-1] - places) % count == 0)
    axis = cases.axis
    if steps.unit != "number":
        full = [steps.moment(place) for place in range(places[0] - count + 1, places[-1] + 1)]
        days = _days(cases, full, recipe)
        ends = ((days[x][0], days[x + count - 1][1]) for x in (places - places[0]).tolist())
        axis = tuple(days_moment(*each) for each in ends)
    text = tr("The values are rolling sums. One in {n} is scanned, so that none overlap.", n=count)
    cases = replace(cases, axis=axis, notices=(*cases.notices, statement(text)))
    return _at(cases, exposure, chosen)


def _gathered(cases: TableValues, exposure: Exposure, recipe: Recipe, summed: bool) -> Measured:
    """Put each time into the period that holds its middle day."""
    gaps = gaps_in(cases.axis)
    days = _days(cases, gaps.axis, recipe)
    end = end_day(recipe) if recipe.end_date else None
    steps = counting_steps(recipe.regroup, end, recipe.calendar)
    periods = np.array([_period_of(each, steps) for each in days])
    if len(set(periods.tolist())) == len(periods):
        return _already(cases, days, steps), exposure
    partial = _incomplete(gaps, days, steps)
    whole = np.setdiff1d(periods[gaps.given], partial).tolist()
    covered, lacking = (days[0][0], days[-1][1]), list(map(steps.moment, partial))
    notices = [*gaps.notices(cases.table), *left_out(cases.table, lacking, covered, bool(whole))]
    members = [periods[gaps.given] == period for period in whole]

    def gather(values: Array, is_sum: bool) -> Array:
        parts = (values[:, each] for each in members)
        return np.stack([x.sum(axis=1) if is_sum else x.mean(axis=1) for x in parts], axis=1)

    people = exposure.people
    if people is not None and (recipe.wants_share or recipe.denominator == "expected"):
        people = gather(people, is_sum=True)
    elif people is not None:
        # People were at risk only while somebody reported.
        shares = [gaps.given[(periods == period) & ~gaps.regular].mean() for period in whole]
        people = gather(people, is_sum=False) * np.array(shares if summed else [1.0])[:, None]
    axis = tuple(_named(steps.moment(x), days, np.flatnonzero(periods == x)) for x in whole)
    text = tr("The values of each period were added up.")
    notices.append(statement(text if summed else tr("The values of each period were averaged.")))
    values, told = gather(cases.values, summed), (*cases.notices, *notices)
    return replace(cases, axis=axis, values=values, notices=told), replace(exposure, people=people)


def _period_of(days: Days, steps: Steps) -> int:
    return steps.containing(days[0] + (days[1] - days[0]) // 2)


def _named(period: Moment, days: Sequence[Days], times: Array) -> Moment:
    """Give a month that is made of weeks the days of these."""
    first, last = days[times[0]], days[times[-1]]
    return period if first[0] == first[1] else period._replace(date_range=(first[0], last[1]))


def _already(cases: TableValues, days: Sequence[Days], steps: Steps) -> TableValues:
    """Refuse times that are longer than the periods. Those as long stay as they are."""
    (first, last), own = days[0], steps.moment(_period_of(days[0], steps)).date_range or days[0]
    if last - first > 1.5 * (own[1] - own[0]):
        raise QuestionError(
            tr(
                "The time steps of “{table}” are longer than the periods to regroup into.",
                table=cases.table,
            ),
            tr("Regroup into longer periods, or leave the time steps as they are."),
            "regroup",
            {tr("Leave them as they are"): {"REGROUP": "none"}},
        )
    return cases


def _incomplete(gaps: Gaps, days: Sequence[Days], steps: Steps) -> list[int]:
    """Give the first and the last period, if one more time would still lie in it."""
    found = []
    for own, sign in ((days[0], -1), (days[-1], 1)):
        shift = length = sign * (own[1] - own[0] + timedelta(days=1))
        while (own[0] + shift).weekday() in gaps.closed:
            shift += length
        if _period_of((own[0] + shift, own[1] + shift), steps) == _period_of(own, steps):
            found.append(_period_of(own, steps))
    return list(dict.fromkeys(found))

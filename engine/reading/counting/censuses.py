"""Populations, from the times at which they are known to the times of the cases."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import listing, tr
from ..tables.assembly import Rows, numbers_of
from ..tables.doubts import STATEMENT
from ..tables.moments import Moment, calendar_days
from ..tables.numbers import Numbers
from ..tables.plan import Plan
from ..tables.recipe import Recipe
from ..tables.series import Series, on_calendar_of
from ..timing.baseline import Timeline
from ..timing.timeline import make_timeline
from .group_spellings import with_groups_alike
from .layout import Layout, lay_out, lay_out_areas

_ALWAYS = (Moment(0, ""),)


@dataclass(frozen=True, eq=False)
class Census:
    """A population as its table has it. Where the rows are the times, `axis` holds these."""

    layout: Layout
    series: Series
    numbers: Numbers
    axis: tuple[Moment, ...] = ()
    notices: tuple[Notice, ...] = ()

    def at(self, axis: Sequence[Moment], interpolated: bool, sparse: bool) -> tuple[Array, Array]:
        """Give the people as (areas, times, strata) or NaN, and which of them are estimates.

        Unless the table is `sparse`, a stratum that no area has at a census was not in use then.
        """
        series = on_calendar_of(self.series, axis)
        known = series.moments or self.axis
        people = self.layout.place(series, self.numbers, known)
        if (people < 0).any():
            place = self.layout.locate(series, known or _ALWAYS, np.argwhere(people < 0)[0])
            raise SigFSSError(
                tr("{place} holds a population that is negative.", place=place),
                tr("Correct it, or list it among the codes for missing values."),
            )
        if not known:
            people = np.repeat(people, len(axis), axis=1)
            return people, np.zeros(people.shape, dtype=bool)
        if interpolated and not sparse:
            unknown = np.asarray(np.isnan(people).all(axis=0, keepdims=True))
            people = np.where(unknown & ~unknown.all(axis=2, keepdims=True), 0.0, people)
        serving = _serving(known, axis)
        given = np.where(serving[:, None] < 0, np.nan, people[:, serving])
        if not interpolated or not np.isnan(given).any():
            return given, np.zeros(given.shape, dtype=bool)
        self._require_one_calendar(known, axis)
        estimates = interpolate(people, _middles(known), _middles(axis))
        return np.where(np.isnan(given), estimates, given), np.isnan(given) & ~np.isnan(estimates)

    def with_blanks_as_zero(self) -> Census:
        """Give it with a 0 in each empty cell, and for each dash."""
        own, names = self.numbers, self.series.fields
        filled = {x: np.where(own.empty[x] | own.dash[x], 0.0, own[x]) for x in names}
        return replace(self, numbers=replace(own, columns={**own.columns, **filled}))

    def _require_one_calendar(self, known: Sequence[Moment], axis: Sequence[Moment]) -> None:
        if len(known) > 1 and (calendar_days(known) is None) != (calendar_days(axis) is None):
            raise SigFSSError(
                tr(
                    "The time steps of the population in “{table}” ({known}) are not of the same "
                    "kind as those of the cases ({times}).",
                    table=self.layout.rows.table.name,
                    known=listing([moment.label for moment in known], 3),
                    times=listing([moment.label for moment in axis], 3),
                ),
                tr("Write the years of both in full, or choose a single field as the population."),
            )


def census_of_areas(rows: Rows, series: Series, recipe: Recipe) -> Census:
    """Read a population from the areas' layer, when the cases are in a table."""
    numbers = numbers_of(rows.table, series.fields, recipe, Progress())
    return Census(lay_out_areas(rows), series, numbers, (), numbers.notices)


def census_of_table(rows: Rows, plan: Plan, recipe: Recipe, progress: Progress) -> Census:
    """Read a table that holds only the population, as the one variable of its `plan`."""
    rows, respelt = with_groups_alike(rows, plan, recipe)
    numbers = numbers_of(rows.table, plan.numeric_columns, recipe, progress)
    timeline = make_timeline(rows.table, plan, recipe) if plan.time_column else Timeline(_ALWAYS)
    layout = lay_out(rows, numbers, plan, timeline, recipe, adjustable=True)
    axis = timeline.axis if plan.time_column else ()
    # How the times were read is told of the cases.
    notices = (x for x in (*respelt, *numbers.notices, *layout.notices) if x.code != STATEMENT)
    return Census(layout, plan.variables[0], numbers, axis, tuple(notices))


class _CensusRecipe(Recipe):
    fewest_times = 1


def census_recipe(cases: Recipe, fields: Sequence[str], time_field: str) -> Recipe:
    """Say how to read a table of populations: as the cases' table, but for what concerns cases."""
    return _CensusRecipe(
        fields=fields,
        time_field=time_field,
        date_order=cases.date_order,
        calendar=cases.calendar if cases.calendar != "months" else "auto",
        same_groups=cases.same_groups,
        confirmed=cases.confirmed,
        decimal=cases.decimal,
        missing_codes=cases.missing_codes,
        aggregate=cases.aggregate,
        strata=cases.strata if cases.denominator != "expected" else (),
    )


def interpolate(values: Array, known: Array, wanted: Array) -> Array:
    """Go along the second axis in straight lines between the values there are, and flat beyond."""
    count = len(known)
    places = np.where(np.isnan(values), -1, np.arange(count)[:, None])
    earlier = np.maximum.accumulate(places, axis=1)
    later = np.minimum.accumulate(np.where(places < 0, count, places)[:, ::-1], axis=1)[:, ::-1]
    after = np.searchsorted(known, wanted)
    before = np.where(after[:, None] > 0, earlier[:, after - 1], -1)
    beyond = np.where(after[:, None] < count, later[:, np.minimum(after, count - 1)], count)
    left = np.where(before < 0, beyond, before).clip(0, count - 1)
    right = np.where(beyond < count, beyond, left)
    width = known[right] - known[left]
    share = (wanted[:, None] - known[left]) / np.where(width > 0, width, np.inf)
    first, second = (np.take_along_axis(values, ends, axis=1) for ends in (left, right))
    return first + share * (second - first)


def estimated(census: Census, axis: Sequence[Moment], estimates: Array) -> list[Notice]:
    """Say at which times, and where, the population is not the table's own."""
    if not estimates.any():
        return []
    names = census.layout.rows.area_names
    areas = [names[area] for area in np.flatnonzero(estimates.any(axis=(1, 2))).tolist()]
    text = tr(
        "The population was estimated where “{table}” does not give it: at {times}, in {areas}. "
        "It runs straight between the known figures, and stays level before the first and after "
        "the last.",
        table=census.layout.rows.table.name,
        times=listing(
            [axis[time].label for time in np.flatnonzero(estimates.any(axis=(0, 2))).tolist()], 3
        ),
        areas=tr("all areas") if len(areas) == len(names) else listing(areas, 3),
    )
    return [Notice("interpolated_population", text)]


def _serving(known: Sequence[Moment], axis: Sequence[Moment]) -> Array:
    """Give the figure for each time, or -1. A year's serves its months, weeks and days."""
    places = {moment.position: place for place, moment in enumerate(known)}
    serving = np.array([places.get(moment.position, -1) for moment in axis])
    wholes, parts = calendar_days(known), calendar_days(axis)
    if wholes and parts:
        (firsts, lasts), (starts, ends) = (
            np.array([(first.toordinal(), last.toordinal()) for first, last in date_ranges]).T
            for date_ranges in (wholes, parts)
        )
        middles = (starts + ends) // 2
        around = (np.searchsorted(firsts, middles, side="right") - 1).clip(0)
        holds = (firsts[around] <= middles) & (middles <= lasts[around])
        holds &= lasts[around] - firsts[around] >= ends - starts
        serving = np.where((serving < 0) & holds, around, serving)
    return serving


def _middles(moments: Sequence[Moment]) -> Array:
    date_ranges = calendar_days(moments)
    if date_ranges is None:
        return np.array([moment.position for moment in moments], dtype=float)
    return np.array(
        [(_years(first) + _years(last + timedelta(days=1))) / 2 for first, last in date_ranges]
    )


def _years(day: date) -> float:
    first, following = date(day.year, 1, 1), date(day.year + 1, 1, 1)
    return day.year + (day - first) / (following - first)

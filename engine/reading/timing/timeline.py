"""The times that are scanned, and the one that each row counts for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...support.errors import SigFSSError
from ...support.text import tr
from ..tables.calendars import calendar_of
from ..tables.cells import Table
from ..tables.doubts import statement
from ..tables.moments import Moment
from ..tables.plan import Plan
from ..tables.recipe import Recipe
from ..tables.time_column import read_time_column
from ..tables.time_parts import whole_times
from .baseline import MISSED_ROWS, Timeline, cut_baseline, whole_baseline
from .case_dates import counted_timeline
from .closed_times import is_leap_week
from .steps import steps_of


def make_timeline(table: Table, plan: Plan, recipe: Recipe) -> Timeline:
    """Read the times, and keep those of the baseline."""
    if recipe.regroups:
        # The baseline counts the times that are scanned, so it is cut once they are made.
        recipe = recipe.but(baseline=0)
    if plan.time_column is None:
        axis = _axis([moment for series in plan.variables for moment in series.moments])
        return cut_baseline(Timeline(axis), table.name, _in_weeks_of(axis, recipe))
    told = []
    if whole := whole_times(table.columns, plan.time_column, plan.time_parts):
        table = replace(table, columns={**table.columns, plan.time_column: whole})
        fields = " + ".join([*plan.time_parts.values(), plan.time_column])
        told.append(statement(tr("The time is put together from {fields}.", fields=fields)))
    read = _as_written if recipe.count_by == "none" else counted_timeline
    timeline = read(table, plan, plan.time_column, recipe)
    return replace(timeline, notices=(*told, *timeline.notices))


def _as_written(table: Table, _plan: Plan, column: str, recipe: Recipe) -> Timeline:
    order, stated = recipe.date_order, recipe.times
    moments, notices = read_time_column(table, column, order, stated, recipe.calendar)
    axis = _axis(moments)
    if len(axis) < recipe.fewest_times:
        raise SigFSSError(
            tr(
                "In “{layer}”, field “{field}” holds only one time, {time}, in the rows that "
                "belong to an area.",
                layer=table.name,
                field=column,
                time=axis[0].label,
            ),
            tr("Choose the field that holds the year or date of each row, and check the keys."),
        )
    recipe = _in_weeks_of(axis, recipe)
    of_row = np.searchsorted([m.position for m in axis], [m.position for m in moments])
    timeline = Timeline(axis, of_row, of_row, tuple(notices))
    steps = steps_of(axis) if recipe.fills_blanks and not stated else None
    if steps is None:
        return cut_baseline(timeline, table.name, recipe)
    places = np.array([steps.place(moment) for moment in axis])
    own = dict(zip(places.tolist(), axis))
    timeline = whole_baseline(timeline, steps, places[of_row], own, table.name, recipe)
    return timeline if any(map(is_leap_week, axis)) else _without_leap_weeks(timeline)


def _without_leap_weeks(timeline: Timeline) -> Timeline:
    """Leave week 53 out where a table's years have 52 and its winters have cases: it is no zero."""
    of_row = np.asarray(timeline.of_row)
    rows = np.bincount(of_row[of_row >= 0], minlength=len(timeline.axis))
    is_busy = np.convolve(rows, (1, 0, 1))[1:-1] > MISSED_ROWS
    kept = ~(np.array(list(map(is_leap_week, timeline.axis))) & is_busy)
    axis = tuple(moment for moment, keep in zip(timeline.axis, kept) if keep)
    return replace(timeline, axis=axis, of_row=np.where(of_row < 0, -1, kept.cumsum()[of_row] - 1))


def _in_weeks_of(axis: Sequence[Moment], recipe: Recipe) -> Recipe:
    """Let an end date such as 2026-W05 be a week of the table's own calendar."""
    return recipe.but(calendar=calendar_of(axis[0]) or recipe.calendar)


def _axis(moments: Sequence[Moment]) -> tuple[Moment, ...]:
    return tuple(sorted({m.position: m for m in moments}.values(), key=lambda m: m.position))

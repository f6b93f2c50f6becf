"""The times that are scanned, and the one that each row counts for."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import plural, tr
from ..tables.cells import Cell, Table
from ..tables.moments import Moment
from ..tables.plan import Plan
from ..tables.recipe import Recipe
from ..tables.time_column import read_time_column, without_clock
from .baseline import MISSED_ROWS, Timeline, cut_baseline, end_day, whole_baseline
from .delays import require_past, with_delays
from .steps import Steps, counting_steps, steps_of

_LONGEST = {"day": 1, "week": 7, "month": 31, "year": 366}


def make_timeline(table: Table, plan: Plan, recipe: Recipe) -> Timeline:
    """Read the times, and keep those of the baseline."""
    if plan.time_column is None:
        axis = _axis([moment for series in plan.variables for moment in series.moments])
        return cut_baseline(Timeline(axis), table.name, recipe)
    if recipe.count_by != "none":
        return _counted(table, plan, plan.time_column, recipe)
    moments, notices = read_time_column(table, plan.time_column, recipe.date_order, recipe.times)
    axis = _axis(moments)
    if len(axis) < recipe.fewest_times:
        raise SigFSSError(
            tr(
                "In “{layer}”, field “{field}” holds only one time.",
                layer=table.name,
                field=plan.time_column,
            ),
            tr("Choose the field that holds the year or date of each row."),
        )
    of_row = np.searchsorted([m.position for m in axis], [m.position for m in moments])
    timeline = Timeline(axis, of_row, of_row, tuple(notices))
    steps = steps_of(axis) if recipe.fills_blanks and not recipe.times else None
    if steps is None:
        return cut_baseline(timeline, table.name, recipe)
    places = np.array([steps.place(moment) for moment in axis])
    own = dict(zip(places.tolist(), axis))
    return whole_baseline(timeline, steps, places[of_row], own, table.name, recipe)


def _axis(moments: Sequence[Moment]) -> tuple[Moment, ...]:
    return tuple(sorted({m.position: m for m in moments}.values(), key=lambda m: m.position))


def _counted(table: Table, plan: Plan, column: str, recipe: Recipe) -> Timeline:
    """Put each case of a list into its day, week, month or year."""
    steps = counting_steps(recipe.count_by, end_day(recipe) if recipe.end_date else None)
    dated, count = _dated(table, column, steps, recipe), len(table.columns[column])
    if plan.report_column and not any(map(without_clock, table.columns[plan.report_column])):
        raise SigFSSError(
            tr(
                "In “{layer}”, field “{field}” is empty.",
                layer=table.name,
                field=plan.report_column,
            ),
            tr("Choose the field with the date of report, or leave that setting empty."),
        )
    reported = _dated(table, plan.report_column, steps, recipe) if plan.report_column else None
    if reported and not recipe.end_date:
        require_past(table, plan.report_column, reported.rows, reported.places, steps)
        last = steps.moment(int(max(dated.places.max(), reported.places.max()))).date_range
        recipe = recipe.but(end_date=str(last and last[1]))
    timeline = whole_baseline(Timeline(()), steps, dated.places, {}, table.name, recipe)
    of_row, written = np.full(count, -1), np.full(count, -1)
    of_row[dated.rows] = timeline.of_row
    written[dated.rows] = np.unique(dated.positions, return_inverse=True)[1]
    notices = [*dated.notices, *_undated(table, column, count - len(dated.rows))]
    if reported is None:
        notices += _partial(timeline.axis, dated.covered, len(dated.rows))
        return Timeline(timeline.axis, of_row, written, (*notices, *timeline.notices))
    first, arrived = steps.place(timeline.axis[0]), np.full(count, np.nan)
    arrived[reported.rows] = reported.places - first
    counted = Timeline(timeline.axis, of_row, written, (*notices, *timeline.notices))
    return with_delays(counted, arrived, table, plan.report_column)


class _Dated(NamedTuple):
    """The rows that have a date in a column, with its step and its position on the axis."""

    rows: list[int]
    places: Array
    positions: list[float]
    covered: tuple[date, date]
    notices: list[Notice]


def _dated(table: Table, column: str, steps: Steps, recipe: Recipe) -> _Dated:
    cells = table.columns[column]
    texts = {cell: without_clock(cell) for cell in dict.fromkeys(cells)}
    dated = [row for row, cell in enumerate(cells) if texts[cell]] or [0]
    days: list[Cell] = [texts[cells[row]] for row in dated]
    dates = Table(table.name, {column: days}, lambda row: table.row_name(dated[row]))
    moments, notices = read_time_column(dates, column, recipe.date_order)
    date_ranges = {
        moment: _date_range(moment, dates, moments, recipe) for moment in dict.fromkeys(moments)
    }
    step_of = {
        m: steps.containing(first + (last - first) // 2) for m, (first, last) in date_ranges.items()
    }
    places = np.array([step_of[moment] for moment in moments])
    covered = min(date_ranges.values())[0], max(date_ranges.values())[1]
    return _Dated(dated, places, [moment.position for moment in moments], covered, notices)


def _date_range(
    moment: Moment, dates: Table, moments: list[Moment], recipe: Recipe
) -> tuple[date, date]:
    date_range = (moment.day, moment.day) if moment.day else moment.date_range
    if date_range is None or (date_range[1] - date_range[0]).days >= _LONGEST[recipe.count_by]:
        (column,), row = dates.columns, moments.index(moment)
        raise SigFSSError(
            tr(
                "{place} holds “{text}”, which is not a date, or is longer than the periods to "
                "count by.",
                place=dates.locate(column, row),
                text=dates.columns[column][row],
            ),
            tr("Choose the field with the date of each case, or count by longer periods."),
        )
    return date_range


def _undated(table: Table, column: str, count: int) -> list[Notice]:
    text = plural(
        count,
        "1 row of “{table}” has no date in “{field}”, and was not counted.",
        "{n} rows of “{table}” have no date in “{field}”, and were not counted.",
        table=table.name,
        field=column,
    )
    return [Notice("undated_cases", text)] if count else []


def _partial(axis: Sequence[Moment], covered: tuple[date, date], rows: int) -> list[Notice]:
    """Notice a first or last period that the list covers only in part."""
    first, last = covered
    daily, notices = rows / ((last - first).days + 1), []
    for moment in dict.fromkeys((axis[0], axis[-1])):
        start, end = moment.date_range or covered
        missed = max(0, (first - start).days) + max(0, (end - last).days)
        if start <= last and end >= first and missed * daily > MISSED_ROWS:
            text = tr(
                "The cases run from {first} to {last}, so {time} is incomplete and has too few. "
                "An end date and a baseline can leave it out.",
                first=first,
                last=last,
                time=moment.label,
            )
            notices.append(Notice("partial_period", text))
    return notices

"""The times that are scanned, and the one that each row counts for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

import numpy as np

from ..model.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.text import plural, tr
from ..tables.cells import Cell, Table, as_text
from ..tables.moments import Moment, calendar_spans
from ..tables.plan import Plan, Recipe
from ..tables.series import read_times
from ..tables.time_column import read_time_column
from .steps import Steps, counting_steps, steps_of

MOST_TIMES = 100_000
# A stretch without a row is no chance where so many rows would be usual.
MISSED_ROWS = 10
_CLOCK = re.compile(r"(?<=\d)[ T]\d\d?:\d\d.*$")
_DAYS_AGO = {"today": 0, "yesterday": 1}
_LONGEST = {"day": 1, "week": 7, "month": 31, "year": 366}


@dataclass(frozen=True, eq=False)
class Timeline:
    """`of_row` is each row's place on the axis, or -1; None where the times are columns.

    `written` numbers the rows' times as the table has them, before any are counted together.
    """

    axis: tuple[Moment, ...]
    of_row: Array | None = None
    written: Array | None = None
    notices: tuple[Notice, ...] = ()


def make_timeline(table: Table, plan: Plan, recipe: Recipe) -> Timeline:
    """Read the times, and keep those of the baseline."""
    if plan.time_column is None:
        axis = _axis([moment for series in plan.variables for moment in series.moments])
        return _cut(Timeline(axis), table.name, recipe)
    if recipe.lists_cases:
        return _counted(table, plan.time_column, recipe)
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
        return _cut(timeline, table.name, recipe)
    places = np.array([steps.place(moment) for moment in axis])
    own = dict(zip(places.tolist(), axis))
    return _completed(timeline, steps, places[of_row], own, table.name, recipe)


def _axis(moments: Sequence[Moment]) -> tuple[Moment, ...]:
    return tuple(sorted({m.position: m for m in moments}.values(), key=lambda m: m.position))


def end_day(recipe: Recipe) -> date:
    """Give the last day of what END_DATE names."""
    text = _CLOCK.sub("", recipe.end_date.strip())
    if text.casefold() in _DAYS_AGO:
        return datetime.now().astimezone().date() - timedelta(days=_DAYS_AGO[text.casefold()])
    moment = read_times([text], recipe.date_order).get(text)
    if moment is None or moment.span is None:
        raise SigFSSError(
            tr("The end date “{text}” is not a date, or could be several.", text=recipe.end_date),
            tr("Write it as in 2024-03-31, 2024-W13, 2024-03 or 2024, or as today or yesterday."),
        )
    return moment.span[1]


def _end_number(recipe: Recipe, table: str) -> float:
    try:
        return float(int(recipe.end_date))
    except ValueError as error:
        raise SigFSSError(
            tr("The times of “{table}” are not on the calendar.", table=table),
            tr("Give the number of the last time as the end date, or leave it empty."),
        ) from error


def _require_period(count: int, table: str, axis: Sequence[Moment], recipe: Recipe) -> None:
    if count < recipe.fewest_times:
        raise SigFSSError(
            tr(
                "Too few times are left to scan: “{table}” runs from {first} to {last}.",
                table=table,
                first=axis[0].label,
                last=axis[-1].label,
            ),
            tr("Choose another end date, a longer baseline, or shorter periods to count by."),
        )


def _cut(timeline: Timeline, table: str, recipe: Recipe) -> Timeline:
    """Keep the baseline, among the times that the table has."""
    axis, notices = timeline.axis, list(timeline.notices)
    if not (recipe.end_date or recipe.baseline):
        return timeline
    stop, spans = len(axis), calendar_spans(axis)
    if recipe.end_date and spans:
        end, steps = end_day(recipe), steps_of(axis)
        stop = sum(last <= end for _, last in spans)
        if steps and _last_step(steps, table, recipe) > steps.place(axis[-1]):
            text = tr(
                "“{table}” ends at {last}, before the end date {end}, and so does the scan. If "
                "absent rows mean no cases, say so; if not, the latest data has not arrived.",
                table=table,
                last=axis[-1].label,
                end=end,
            )
            notices.append(Notice("no_recent_rows", text))
    elif recipe.end_date:
        stop = sum(moment.position <= _end_number(recipe, table) for moment in axis)
    start = max(0, stop - recipe.baseline) if recipe.baseline else 0
    _require_period(stop - start, table, axis, recipe)
    if stop < recipe.baseline:
        notices.append(_short_baseline(table, stop, axis[0]))
    of_row = timeline.of_row
    if of_row is not None:
        of_row = np.where((start <= of_row) & (of_row < stop), of_row - start, -1)
    return replace(timeline, axis=axis[start:stop], of_row=of_row, notices=tuple(notices))


def _short_baseline(table: str, count: int, first: Moment) -> Notice:
    text = tr(
        "The baseline has only {n} times, because “{table}” begins at {first}.",
        n=f"{count:,}",
        table=table,
        first=first.label,
    )
    return Notice("short_baseline", text)


def _last_step(steps: Steps, table: str, recipe: Recipe) -> int:
    """Give the last step that is over by the end date."""
    if steps.unit == "number":
        return int((_end_number(recipe, table) - steps.origin.position) // steps.size)
    end = end_day(recipe)
    span = steps.moment(steps.containing(end)).span
    return steps.containing(end) - bool(span and span[1] > end)


def _completed(
    timeline: Timeline,
    steps: Steps,
    places: Array,
    own: dict[int, Moment],
    table: str,
    recipe: Recipe,
) -> Timeline:
    """Give every step of the baseline, also those without a row. `places` are the rows' steps."""
    first, last = int(places.min()), int(places.max())
    ends = [own.get(place) or steps.moment(place) for place in (first, last)]
    stop = 1 + (_last_step(steps, table, recipe) if recipe.end_date else last)
    start, notices = stop - recipe.baseline if recipe.baseline else first, list(timeline.notices)
    usual = len(places) / (last - first + 1)
    # Zeros before the records began would make all that follows an outbreak.
    if (first - start) * usual > MISSED_ROWS:
        start = first
        notices.append(_short_baseline(table, stop - start, ends[0]))
    inside = (start <= places) & (places < stop)
    _require_period((stop - start) * bool(inside.any()), table, ends, recipe)
    if stop - start > MOST_TIMES:
        raise SigFSSError(
            tr("“{layer}” has too many different times ({n}).", layer=table, n=stop - start),
            tr("Check its first and last dates, count by longer periods, or set a baseline."),
        )
    if (stop - 1 - last) * usual > MISSED_ROWS:
        text = tr(
            "“{table}” has no row after {last}, and the times since were taken to have no cases. "
            "If the latest data has not arrived, an outbreak could be missed.",
            table=table,
            last=ends[1].label,
        )
        notices.append(Notice("no_recent_rows", text))
    axis = tuple(own.get(place) or steps.moment(place) for place in range(start, stop))
    return Timeline(axis, np.where(inside, places - start, -1), timeline.written, tuple(notices))


def _counted(table: Table, column: str, recipe: Recipe) -> Timeline:
    """Put each case of a list into its day, week, month or year."""
    cells = table.columns[column]
    texts = {cell: _CLOCK.sub("", as_text(cell)) for cell in dict.fromkeys(cells)}
    dated = [row for row, cell in enumerate(cells) if texts[cell]] or [0]
    days: list[Cell] = [texts[cells[row]] for row in dated]
    dates = Table(table.name, {column: days}, lambda row: table.row_name(dated[row]))
    moments, notices = read_time_column(dates, column, recipe.date_order)
    steps = counting_steps(recipe.count_by, end_day(recipe) if recipe.end_date else None)
    spans = {moment: _span(moment, dates, moments, recipe) for moment in dict.fromkeys(moments)}
    step_of = {
        m: steps.containing(first + (last - first) // 2) for m, (first, last) in spans.items()
    }
    places = np.array([step_of[moment] for moment in moments])
    timeline = _completed(Timeline(()), steps, places, {}, table.name, recipe)
    of_row, written = np.full(len(cells), -1), np.full(len(cells), -1)
    of_row[dated] = timeline.of_row
    written[dated] = np.unique([moment.position for moment in moments], return_inverse=True)[1]
    notices += _undated(table, column, len(cells) - len(dated))
    covered = min(spans.values())[0], max(spans.values())[1]
    notices += _partial(timeline.axis, covered, len(dated))
    return Timeline(timeline.axis, of_row, written, (*notices, *timeline.notices))


def _span(moment: Moment, dates: Table, moments: list[Moment], recipe: Recipe) -> tuple[date, date]:
    span = (moment.day, moment.day) if moment.day else moment.span
    if span is None or (span[1] - span[0]).days >= _LONGEST[recipe.count_by]:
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
    return span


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
        start, end = moment.span or covered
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

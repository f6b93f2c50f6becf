"""The stretch of times up to the end date."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import figure, mark, tr
from ..tables.calendars import WEEKLY, is_week, on_calendar
from ..tables.moments import Moment, calendar_days
from ..tables.recipe import Recipe
from ..tables.series import read_times
from ..tables.time_column import without_clock
from .steps import Steps, steps_of

MOST_TIMES = 100_000
# A stretch without a row is no chance where so many rows would be usual.
MISSED_ROWS = 10
_DAYS_AGO = {
    **dict.fromkeys(("today", "aujourd'hui", "aujourd’hui", "hoy"), 0),
    **dict.fromkeys(("yesterday", "hier", "ayer"), 1),
}
_NO_END = mark("The end date “{text}” is not a date, or could be several.")


@dataclass(frozen=True, eq=False)
class Timeline:
    """`of_row` is each row's place on the axis, or -1; None where the times are columns.

    `written` numbers the rows' times as the table has them, before any are counted together.
    `delays` are the times from each row's own to that of its report, where those are given.
    """

    axis: tuple[Moment, ...]
    of_row: Array | None = None
    written: Array | None = None
    notices: tuple[Notice, ...] = ()
    delays: Array | None = None


def today() -> date:
    """Give the date on this computer's clock."""
    return datetime.now().astimezone().date()


def end_day(recipe: Recipe) -> date:
    """Give the last day of what END_DATE names."""
    return named_days(recipe.end_date, recipe.date_order, _NO_END, recipe.calendar)[1]


def named_days(
    given: str, date_order: str, refusal: str, calendar: str = "auto"
) -> tuple[date, date]:
    """Give the first and last day that a text names. `refusal` is untranslated, with `{text}`."""
    text = without_clock(given)
    if text.casefold() in _DAYS_AGO:
        day = today() - timedelta(days=_DAYS_AGO[text.casefold()])
        return day, day
    moment = read_times([text], date_order).get(text)
    if moment is not None and is_week(moment):
        source = tr("In “{text}”", text=given)
        weekly = calendar if calendar in WEEKLY else "auto"
        moment = on_calendar({text: moment}, "", weekly, source).moments[text]
    if moment is None or moment.date_range is None:
        raise SigFSSError(
            tr(refusal, text=given),
            tr("Write it as in 2024-03-31, 2024-W13, 2024-03 or 2024, or as today or yesterday."),
        )
    return moment.date_range


def _end_number(recipe: Recipe, table: str) -> float:
    try:
        return float(int(recipe.end_date))
    except ValueError as error:
        raise SigFSSError(
            tr("The time steps of “{table}” are not on the calendar.", table=table),
            tr("Give the number of the last time as the end date, or leave it empty."),
        ) from error


def _require_period(count: int, table: str, axis: Sequence[Moment], recipe: Recipe) -> None:
    if count < recipe.fewest_times:
        raise SigFSSError(
            tr(
                "Too few time steps are left to scan: “{table}” runs from {first} to {last}.",
                table=table,
                first=axis[0].label,
                last=axis[-1].label,
            ),
            tr("Choose another end date, a longer baseline, or shorter periods to count by."),
        )


def cut_baseline(timeline: Timeline, table: str, recipe: Recipe) -> Timeline:
    """Keep the baseline, among the times that the table has."""
    axis, notices = timeline.axis, list(timeline.notices)
    if not (recipe.end_date or recipe.baseline):
        return timeline
    stop, date_ranges = len(axis), calendar_days(axis)
    if recipe.end_date and date_ranges:
        end, steps = end_day(recipe), steps_of(axis)
        stop = sum(last <= end for _, last in date_ranges)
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
        "The baseline has only {n} time steps, because “{table}” begins at {first}.",
        n=figure(count),
        table=table,
        first=first.label,
    )
    return Notice("short_baseline", text)


def _last_step(steps: Steps, table: str, recipe: Recipe) -> int:
    """Give the last step that is over by the end date."""
    if steps.unit == "number":
        return int((_end_number(recipe, table) - steps.origin.position) // steps.size)
    end = end_day(recipe)
    date_range = steps.moment(steps.containing(end)).date_range
    return steps.containing(end) - bool(date_range and date_range[1] > end)


def whole_baseline(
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
            tr("“{layer}” has too many different time steps ({n}).", layer=table, n=stop - start),
            tr("Check its first and last dates, count by longer periods, or set a baseline."),
        )
    if (stop - 1 - last) * usual > MISSED_ROWS:
        text = tr(
            "“{table}” has no row after {last}, and the time steps since were taken to have no "
            "cases. If the latest data has not arrived, an outbreak could be missed.",
            table=table,
            last=ends[1].label,
        )
        notices.append(Notice("no_recent_rows", text))
    axis = tuple(own.get(place) or steps.moment(place) for place in range(start, stop))
    return Timeline(axis, np.where(inside, places - start, -1), timeline.written, tuple(notices))

"""The dates of a list of cases, and the day, week, month or year that each counts for."""

from __future__ import annotations

import re
from datetime import date
from typing import NamedTuple

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import plural, tr
from ..tables.calendars import calendar_of
from ..tables.cells import Cell, Table, as_text
from ..tables.doubts import Proposal
from ..tables.moments import Moment
from ..tables.plan import Plan
from ..tables.recipe import Recipe
from ..tables.series import read_times
from ..tables.time_column import read_time_column, without_clock
from .baseline import MISSED_ROWS, Timeline, end_day, whole_baseline
from .report_dates import require_past, with_delays
from .steps import Steps, counting_steps
from .stray_dates import MOST_STRAYS, stray_dates
from .whole_periods import left_out

_LONGEST = {"day": 1, "week": 9, "month": 31, "year": 366}
# Words such as “unknown”, and what databases write for no date: 0000-00-00, 99/99/9999, 9999-12-31.
_NO_DATE = re.compile(r"\D*|[-0/. ]+|[-9/. ]+|9999\D?\d\d\D?\d\d|\d\d\D\d\d\D9999|0001-01-01")


class _Dated(NamedTuple):
    """The rows that have a date in a column, with its first and last day as ordinals."""

    rows: Array
    firsts: Array
    lasts: Array
    positions: Array
    calendar: str
    notices: list[Notice]

    def part(self, kept: Array) -> _Dated:
        """Keep some of the rows."""
        rows, firsts, lasts, positions = (each[kept] for each in self[:4])
        return self._replace(rows=rows, firsts=firsts, lasts=lasts, positions=positions)

    def places(self, steps: Steps) -> Array:
        """Give each row's step."""
        middles, of_row = np.unique((self.firsts + self.lasts) // 2, return_inverse=True)
        return np.array([steps.containing(date.fromordinal(x)) for x in middles.tolist()])[of_row]


def counted_timeline(table: Table, plan: Plan, column: str, recipe: Recipe) -> Timeline:
    """Put each case of a list into its period."""
    dated, count = _dated(table, column, recipe), len(table.columns[column])
    notices = [*dated.notices, *_undated(table, column, dated.rows)]
    # A list of numbered weeks is counted by its own.
    recipe = recipe.but(calendar=dated.calendar or recipe.calendar)
    end = end_day(recipe) if recipe.end_date else None
    steps = counting_steps(recipe.count_by, end, recipe.calendar)
    kept, doubts = stray_dates(table, column, dated.rows, dated.firsts, end, recipe)
    dated, notices = dated.part(kept), notices + doubts
    covered = date.fromordinal(dated.firsts.min()), date.fromordinal(dated.lasts.max())
    reported = _reported(table, plan.report_column, recipe) if plan.report_column else None
    if recipe.regroup != "none":
        dated, told = _in_whole_periods(dated, steps, covered, table.name, bool(end or reported))
        notices += told
    places = dated.places(steps)
    if reported and not recipe.end_date:
        require_past(table, plan.report_column, reported.rows, reported.places(steps), steps)
        last = steps.moment(int(max(places.max(), reported.places(steps).max()))).date_range
        recipe = recipe.but(end_date=str(last and last[1]))
    timeline = whole_baseline(Timeline(()), steps, places, {}, table.name, recipe)
    of_row, written = np.full(count, -1), np.full(count, -1)
    of_row[dated.rows] = timeline.of_row
    written[dated.rows] = np.unique(dated.positions, return_inverse=True)[1]
    if reported is None:
        ends = dict.fromkeys((timeline.axis[0], timeline.axis[-1]))
        notices += [_partial(x, covered, recipe) for x in ends if _is_partial(x, covered, dated)]
    counted = Timeline(timeline.axis, of_row, written, (*notices, *timeline.notices))
    if reported is None:
        return counted
    arrived = np.full(count, np.nan)
    arrived[reported.rows] = reported.places(steps) - steps.place(timeline.axis[0])
    return with_delays(counted, arrived, table, plan.report_column)


def _reported(table: Table, column: str, recipe: Recipe) -> _Dated:
    if not any(map(without_clock, table.columns[column])):
        raise SigFSSError(
            tr("In “{layer}”, field “{field}” is empty.", layer=table.name, field=column),
            tr("Choose the field with the date of report, or leave that setting empty."),
        )
    return _dated(table, column, recipe)


def _dated(table: Table, column: str, recipe: Recipe) -> _Dated:
    cells = table.columns[column]
    texts = {cell: without_clock(cell) for cell in dict.fromkeys(cells)}
    codes = {code.strip().casefold() for code in recipe.missing_codes.split(";")}
    absent = {c for c, x in texts.items() if _NO_DATE.fullmatch(x) or x.casefold() in codes}
    known = read_times(
        [text for cell, text in texts.items() if cell not in absent], recipe.date_order
    )
    slips = {cell for cell, text in texts.items() if text not in known} - absent
    # More than a few that are no dates are no slips, and stop the run.
    if sum(cell in slips for cell in cells) <= MOST_STRAYS * len(cells):
        absent |= slips
    dated = [row for row, cell in enumerate(cells) if cell not in absent] or [0]
    days: list[Cell] = [texts[cells[row]] for row in dated]
    dates = Table(table.name, {column: days}, lambda row: table.row_name(dated[row]))
    moments, notices = read_time_column(dates, column, recipe.date_order, "", recipe.calendar)
    figures = {
        moment: (*_ordinals(moment, dates, moments, recipe), moment.position)
        for moment in dict.fromkeys(moments)
    }
    firsts, lasts, positions = np.array([figures[moment] for moment in moments]).T
    ends = firsts.astype(int), lasts.astype(int)
    return _Dated(np.array(dated), *ends, positions, calendar_of(moments[0]), notices)


def _ordinals(moment: Moment, dates: Table, moments: list[Moment], recipe: Recipe) -> list[int]:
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
    return [day.toordinal() for day in date_range]


def _undated(table: Table, column: str, dated: Array) -> list[Notice]:
    cells = table.columns[column]
    rows = np.setdiff1d(np.arange(len(cells)), dated).tolist()
    text = plural(
        len(rows),
        "1 row of “{table}” has no date in “{field}”, and was not counted.",
        "{n} rows of “{table}” have no date in “{field}”, and were not counted.",
        table=table.name,
        field=column,
    )
    # A slip in a date is worth more to the user than the word “unknown”.
    written = (row for row in rows if as_text(cells[row]))
    for row in sorted(written, key=lambda row: bool(_NO_DATE.fullmatch(as_text(cells[row]))))[:1]:
        text += " " + tr(
            "The field holds “{text}” in {row}.", text=cells[row], row=table.row_name(row)
        )
    return [Notice("undated_cases", text)] if rows else []


def _is_partial(moment: Moment, covered: tuple[date, date], dated: _Dated) -> bool:
    """Whether the list covers a period only in part, and lacks many cases for that."""
    (first, last), (start, end) = covered, moment.date_range or covered
    missed = max(0, (first - start).days) + max(0, (end - last).days)
    daily = len(dated.rows) / ((last - first).days + 1)
    has_cases = ((dated.firsts <= end.toordinal()) & (dated.lasts >= start.toordinal())).any()
    return bool(has_cases and missed * daily > MISSED_ROWS)


def _partial(moment: Moment, covered: tuple[date, date], recipe: Recipe) -> Notice:
    text = tr(
        "The cases run from {first} to {last}, so {time} is incomplete and has too few. "
        "Regrouping leaves it out.",
        first=covered[0],
        last=covered[1],
        time=moment.label,
    )
    return Proposal("partial_period", text, {tr("Leave it out"): {"REGROUP": recipe.count_by}})


def _in_whole_periods(
    dated: _Dated, steps: Steps, covered: tuple[date, date], table: str, has_end: bool
) -> tuple[_Dated, list[Notice]]:
    """Leave out a first or last period that is incomplete. A stated end is the user's own."""
    places = dated.places(steps)
    ends = dict.fromkeys([int(places.min()), *[int(places.max())] * (not has_end)])
    partial = [place for place in ends if _is_partial(steps.moment(place), covered, dated)]
    kept = ~np.isin(places, partial)
    return dated.part(kept), left_out(
        table, list(map(steps.moment, partial)), covered, bool(kept.any())
    )

"""The values of the keys that matched no area, as far as they can be read."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ..tables.calendars import calendar_of
from ..tables.cells import Cell, Table, as_text
from ..tables.moments import Moment
from ..tables.notations import notation
from ..tables.plan import Plan
from ..tables.recipe import Recipe
from ..tables.time_column import read_time_column, without_clock
from ..tables.time_parts import whole_times
from ..timing.steps import steps_of

# More keys than this are another part of the world, and no changes of the map's.
MOST_KEYS = 500


def stray_values(
    strays: Table, keys: Sequence[str], plan: Plan, axis: Sequence[Moment], recipe: Recipe
) -> tuple[list[str], Array]:
    """Give the keys, and the first variable's values (keys, times) with NaN where there is none."""
    codes = {key: place for place, key in enumerate(dict.fromkeys(filter(None, keys)))}
    if not 0 < len(codes) <= MOST_KEYS:
        return [], np.empty((0, len(axis)))
    series, of_row = plan.variables[0], np.array([codes.get(key, -1) for key in keys])
    sums, given = np.zeros((2, len(codes), len(axis)))
    places = {moment.position: place for place, moment in enumerate(axis)}
    if plan.time_column is None:
        times = [np.full(len(keys), places.get(moment.position, -1)) for moment in series.moments]
    else:
        times = [_times(strays, plan, plan.time_column, axis, recipe)]
    for field, time in zip(series.fields, times):
        numbers = _numbers(strays.columns[field]) if field else np.ones(len(keys))
        used = (of_row >= 0) & (time >= 0) & ~np.isnan(numbers)
        np.add.at(sums, (of_row[used], time[used]), numbers[used])
        given[of_row[used], time[used]] = 1
    return list(codes), np.where(given > 0, sums, np.nan)


def _numbers(cells: Sequence[Cell]) -> Array:
    readings = {cell: notation(as_text(cell)).readings for cell in set(cells)}
    numbers = {cell: comma if point is None else point for cell, (point, comma) in readings.items()}
    return np.array([numbers[cell] for cell in cells], dtype=float)


def _times(table: Table, plan: Plan, column: str, axis: Sequence[Moment], recipe: Recipe) -> Array:
    """Give each row's place on the axis, or -1."""
    cells = whole_times(table.columns, column, plan.time_parts) or table.columns[column]
    texts = list(map(without_clock if recipe.lists_cases else as_text, cells))
    dated = list(dict.fromkeys(filter(None, texts)))
    calendar = calendar_of(axis[0]) or recipe.calendar
    try:
        moments, _ = read_time_column(
            Table("", {column: dated}, str), column, recipe.date_order, recipe.times, calendar
        )
    except SigFSSError:
        # Notes and totals may hold anything.
        moments = []
    places = {moment.position: place for place, moment in enumerate(axis)}
    found = {text: places.get(moment.position, -1) for text, moment in zip(dated, moments)}
    if recipe.lists_cases and (steps := steps_of(axis)) and steps.unit != "number":
        first = steps.place(axis[0])
        found = {x: steps.place(m) - first for x, m in zip(dated, moments) if m.date_range}
    times = np.array([found.get(text, -1) for text in texts], dtype=int)
    return np.where(times < len(axis), times, -1)

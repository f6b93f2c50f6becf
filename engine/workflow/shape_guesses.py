"""Guess whether a table must be reshaped, so that the dialog offers the columns of a run."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from ..reading.reshaping.area_columns import area_headings, stacked, with_headings
from ..reading.reshaping.grid import Grid
from ..reading.reshaping.indicator_rows import guess_indicator, spread
from ..reading.reshaping.merged_cells import carried_down
from ..reading.tables.cells import as_text
from ..reading.tables.key_spellings import matcher
from ..reading.tables.keys import FEATURE_ID
from ..reading.tables.plan import Headings
from ..support.errors import SigFSSError
from .guesses import Columns, guess_key_pair, guess_time, single_fields


class Shape(NamedTuple):
    """The columns as they are read, and any keys, of the areas and the table, that this settles."""

    columns: Columns
    keys: tuple[str, str] | None
    indicator: str


def guess_shape(areas: Columns, columns: Columns, indicator: str | None) -> Shape:
    """Reshape a table. The field that names the variables is guessed if `indicator` is None."""
    grid, keys = Grid("", columns, range(len(next(iter(columns.values()), ())))), None
    for field in (
        x for x in single_fields(Headings("", list(areas))) if not FEATURE_ID.fullmatch(x)
    ):
        own = list(map(as_text, areas[field]))
        headed, match = with_headings(grid, own), matcher(own)
        if area_headings(list(headed.columns), own) and not guess_key_pair(areas, columns)[1]:
            rest = {name: cells for name, cells in headed.columns.items() if match(name) < 0}
            time = guess_time(rest, "")
            grid = stacked(carried_down(headed, [time], bool(time)), own, [time])
            keys = field, list(grid.columns)[-2]
            break
    key = (keys or guess_key_pair(areas, grid.columns))[1]
    named = [key, guess_time(grid.columns, key)]
    if indicator is None:
        indicator = guess_indicator(grid.columns, named) if key else ""
    named = [name for name in (*named, indicator) if name in grid.columns]
    grid = carried_down(grid, named, is_long=len(named) > 1 + bool(indicator)) if key else grid
    if indicator in grid.columns:
        # The reading that follows meets the same fault, and shows it.
        with suppress(SigFSSError):
            grid = spread(grid, indicator, named)[0]
    return Shape(grid.columns, keys, indicator)

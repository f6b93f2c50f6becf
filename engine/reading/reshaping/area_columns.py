"""A table with a column for each area, and a row for each time."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ...support.text import tr
from ..tables.cells import Cell, as_text
from ..tables.doubts import statement
from ..tables.key_spellings import matcher
from ..tables.series import UNNAMED
from .grid import Grid, free_name, holds_numbers

# The new columns. They are the same in every language, since saved settings name them.
KEY, VALUE = "area", "value"
FEWEST_AREAS = 3


def area_headings(names: Sequence[Cell], area_keys: Sequence[str]) -> int:
    """Count the headings that are keys of areas; 0 unless most headings or most areas are such."""
    count = len(set(map(matcher(area_keys), map(as_text, names))) - {-1})
    return count if count >= max(FEWEST_AREAS, min(len(names), len(area_keys)) / 2) else 0


def with_headings(grid: Grid, area_keys: Sequence[str]) -> Grid:
    """Take the first row for the headings, where codes that are numbers made it look like data."""
    if not (grid.numbers and all(map(UNNAMED.fullmatch, grid.columns))):
        return grid
    first = [as_text(cells[0]) or name for name, cells in grid.columns.items()]
    if len(set(first)) < len(first) or not area_headings(first, area_keys):
        return grid
    columns = {name: cells[1:] for name, cells in zip(first, grid.columns.values())}
    return grid._replace(columns=columns, numbers=grid.numbers[1:])


def stacked(grid: Grid, area_keys: Sequence[str], named: Collection[str]) -> Grid:
    """Give a row for each area and each row. The last two columns are the key and the value.

    Other columns of numbers, such as a total, become keys too, so that a warning names them.
    """
    match, placing = matcher(area_keys), grid.placing(named)
    areas = [
        name
        for place, (name, cells) in enumerate(grid.columns.items())
        if name not in named
        and (match(name) >= 0 or (place and name not in placing and holds_numbers(cells)))
    ]
    columns = {x: list(cells) * len(areas) for x, cells in grid.columns.items() if x not in areas}
    columns[free_name(KEY, columns)] = [name for name in areas for _ in grid.numbers]
    columns[free_name(VALUE, columns)] = [cell for name in areas for cell in grid.columns[name]]
    told = statement(tr("“{table}” has a column for each area.", table=grid.name))
    return Grid(grid.name, columns, list(grid.numbers) * len(areas), (*grid.notices, told))

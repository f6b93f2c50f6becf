"""Keys, times and groups that stand only in the first of their rows, as merged cells leave them."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ...data.result import Notice
from ...support.text import listing, tr
from ..tables.cells import Cell, as_text
from .grid import Grid, holds_numbers

# Cells that are merged in twos leave half of a column empty.
FEWEST_BLANKS = 1 / 3


def is_gappy(cells: Sequence[Cell]) -> bool:
    """Whether a column begins with a text, and then has many empty cells."""
    blanks = sum(cells.count(cell) for cell in (None, "", " "))
    return bool(cells and as_text(cells[0])) and blanks >= FEWEST_BLANKS * len(cells)


def carried_down(grid: Grid, named: Collection[str], is_long: bool) -> Grid:
    """Fill the `named` columns and their like, if every row then is one of its kind.

    Rows of unknown places or of notes also lack a key, but would then repeat the row above.
    """
    placing = grid.placing(named)
    gappy = [name for name in placing if is_gappy(grid.columns[name])]
    filled = {name: _filled(grid.columns[name]) for name in gappy}
    # A cell that repeats the last one above it was not merged with that.
    if not gappy or any(_stutters(grid.columns[name]) for name in gappy):
        return grid
    words = [x for x, cells in grid.columns.items() if is_long and not holds_numbers(cells)]
    columns = {**grid.columns, **filled}
    rows = set(zip(*(columns[name] for name in dict.fromkeys([*placing, *words]))))
    if len(rows) < len(grid.numbers):
        return grid
    text = tr(
        "In “{table}”, {fields} looks like merged cells, so its gaps were filled from above.",
        table=grid.name,
        fields=listing([tr("“{name}”", name=name) for name in gappy]),
    )
    return grid._replace(columns=columns, notices=(*grid.notices, Notice("merged_cells", text)))


def _filled(cells: Sequence[Cell]) -> list[Cell]:
    filled = list(cells[:1])
    for cell in cells[1:]:
        filled.append(cell if as_text(cell) else filled[-1])
    return filled


def _stutters(cells: Sequence[Cell]) -> bool:
    written = [cell for cell in cells if as_text(cell)]
    again = sum(earlier == later for earlier, later in zip(written, written[1:]))
    return again > len(written) / 10

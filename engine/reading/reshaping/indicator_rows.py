"""A table whose variables are rows, with a column that names each row's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import listing, tr
from ..counting.repeats import INDICATOR, POPULATION
from ..counting.strata import Factor, crossed, factor
from ..tables.cells import Cell, as_text
from ..tables.doubts import statement
from ..tables.moments import plain
from ..tables.series import find_series
from .grid import Columns, Grid, free_name, holds_numbers

MOST_VARIABLES, MOST_CELLS = 2000, 5e8
FEW_VARIABLES = 50


def guess_indicator(columns: Columns, placing: Collection[str]) -> str:
    """Name the column that plainly names variables: by its heading, or as one is the population."""
    for name, cells in columns.items():
        if name not in placing and 1 < len(distinct := set(cells)) <= FEW_VARIABLES:
            has_people = any(POPULATION.fullmatch(plain(as_text(cell))) for cell in distinct)
            if has_people or INDICATOR.fullmatch(name):
                return name
    return ""


def spread(grid: Grid, field: str, named: Collection[str]) -> tuple[Grid, dict[str, list[str]]]:
    """Give each variable its own column; and for each former column of values, those it became.

    `named` are the columns that are known to place a row.
    """
    variables = factor(grid.columns[field])
    placing = [name for name in grid.placing(named) if name != field]
    others = [name for name in grid.columns if name not in (*placing, field)]
    numeric = [name for name in others if holds_numbers(grid.columns[name])]
    words = [name for name in others if name not in numeric]
    _require_few(grid, field, variables, len(numeric))
    slots = _slots(grid, variables, [*placing, *words], [x for x in placing if x in named])
    firsts = np.unique(slots, return_index=True)[1].tolist()
    shared = [x for x in (*placing, *others) if _is_constant(grid.columns[x], slots, firsts)]
    columns = {
        x: [cells[row] for row in firsts] for x, cells in grid.columns.items() if x in shared
    }
    values, made = [name for name in numeric if name not in shared], dict[str, list[str]]()
    timed = {name for series in find_series(values) for name in series.fields}
    for name in values:
        for code, level in (pair for pair in enumerate(variables.levels) if pair[1]):
            cells: list[Cell] = [None] * len(firsts)
            for row in np.flatnonzero(variables.codes == code).tolist():
                cells[slots[row]] = grid.columns[name][row]
            title = f"{level} {name}" if name in timed else f"{level} ({name})"
            title = free_name(level if len(values) == 1 else title, columns)
            columns[title] = cells
            made.setdefault(name, []).append(title)
    text = tr(
        "Each name in “{field}” is a field of its own: {names}.",
        field=field,
        names=listing(list(filter(None, variables.levels))),
    )
    numbers = [grid.numbers[row] for row in firsts]
    return Grid(grid.name, columns, numbers, (*grid.notices, statement(text))), made


def _require_few(grid: Grid, field: str, variables: Factor, values: int) -> None:
    count = len(variables.levels)
    if count > min(MOST_VARIABLES, len(grid.numbers) / 2) or not values:
        raise SigFSSError(
            tr(
                "In “{table}”, field “{field}” does not seem to name variables: {names}.",
                table=grid.name,
                field=field,
                names=listing(variables.levels, 3),
            ),
            tr("Choose the field with names such as Deaths and Population, or none."),
        )


def _slots(grid: Grid, variables: Factor, names: Sequence[str], certain: Sequence[str]) -> Array:
    """Number the new rows, by the columns that it takes to tell one variable's rows apart."""
    slots = np.zeros(len(variables.codes), dtype=int)
    for name in names:
        finer = crossed(slots, factor(grid.columns[name]))
        if name in certain or crossed(finer, variables).max() > crossed(slots, variables).max():
            slots = finer
    # Rows that nothing tells apart stay apart, for the question that they raise later.
    seen, turns = Counter[tuple[int, int]](), []
    for pair in zip(slots.tolist(), variables.codes.tolist()):
        turns.append(seen[pair])
        seen[pair] += 1
    slots = crossed(slots * len(turns) + turns)
    if (slots.max() + 1) * len(variables.levels) * len(grid.columns) > MOST_CELLS:
        raise SigFSSError(
            tr("“{table}” has too many variables to read them all.", table=grid.name),
            tr("Download or filter only those that you need."),
        )
    return slots


def _is_constant(cells: Sequence[Cell], slots: Array, firsts: Sequence[int]) -> bool:
    """Whether the variables share a column's cells."""
    return all(cell == cells[firsts[slot]] for cell, slot in zip(cells, slots.tolist()))

"""A whole table while it is reshaped."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from ...data.result import Notice
from ..counting.repeats import named_as_group
from ..tables.cells import Cell, as_text
from ..tables.notations import UNREADABLE, notation
from ..tables.time_parts import companions, unit_of

SAMPLED_CELLS = 300
Columns = Mapping[str, Sequence[Cell]]


class Grid(NamedTuple):
    """Its columns, the number in the file of each row, and what was done to them."""

    name: str
    columns: Columns
    numbers: Sequence[int]
    notices: tuple[Notice, ...] = ()

    def placing(self, named: Collection[str]) -> list[str]:
        """Give the columns that say whose a row is: those `named`, times, and groups of people."""
        names = list(self.columns)
        parts = [part for name in named for part in companions(names, name).values()]
        known = [name for name in (*named, *parts) if name in self.columns]
        return list(
            dict.fromkeys([*known, *filter(unit_of, names), *filter(named_as_group, names)])
        )


def holds_numbers(cells: Sequence[Cell]) -> bool:
    """Whether a column's cells are mostly numbers, or signs that there is none."""
    texts = list(filter(None, map(as_text, cells[:: 1 + len(cells) // SAMPLED_CELLS])))
    read = list(map(notation, texts))
    some = not texts or any(each.kind == "number" and each.readings != UNREADABLE for each in read)
    return some and 2 * sum(each.readings == UNREADABLE for each in read) <= len(read)


def free_name(name: str, taken: Collection[str]) -> str:
    """Give a name for a new column."""
    while name.casefold() in map(str.casefold, taken):
        name += "_"
    return name

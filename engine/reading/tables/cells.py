"""A table in memory."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Union

from ...support.text import tr

# Dates arrive as ISO text.
Cell = Union[str, int, float, None]
# A replacement character, or UTF-8 that was read as Latin-1.
MISREAD = re.compile("\ufffd|[ÃÂ][\x80-\xbf]")


@dataclass(frozen=True, eq=False)
class Table:
    """Some columns of a layer. `row_name` tells the user which row is meant."""

    name: str
    columns: Mapping[str, Sequence[Cell]]
    row_name: Callable[[int], str]

    def locate(self, column: str, row: int) -> str:
        """Begin a sentence about one cell."""
        return tr(
            "In “{layer}”, field “{field}” of {row}",
            layer=self.name,
            field=column,
            row=self.row_name(row),
        )

    def subset(self, rows: Sequence[int]) -> Table:
        """Keep these rows, under their former names."""
        columns = {name: [cells[row] for row in rows] for name, cells in self.columns.items()}
        return Table(self.name, columns, lambda row: self.row_name(rows[row]))


def as_text(cell: Cell) -> str:
    """Write a cell without stray spaces, and a whole number without its decimals."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else " ".join(str(cell).replace("\ufeff", "").split())

"""The parts of a page, before they are set as HTML or as a print layout. All text is plain."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, Union

from .charts.canvas import png
from .cluster_table import Table
from .styles import MapClass

Role = Literal["dateline", "alarm", "headline", "lead", "heading", "body", "note"]


class Text(NamedTuple):
    """A paragraph, perhaps after a colour of the map. An empty one takes no room."""

    text: str
    role: Role = "body"
    colour: str = ""


class Warnings(NamedTuple):
    """What to read before publishing or acting."""

    texts: Sequence[str]


class Grid(NamedTuple):
    """A table. Its rows may begin with a colour of the map; with a `fold`, a click opens it."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    # Whether each column holds numbers.
    numbers: Sequence[bool]
    colours: Sequence[str] = ()
    fold: str = ""

    @classmethod
    def of(cls, table: Table, colours: Sequence[str] = ()) -> Grid:
        """Take the texts of a result's table."""
        headings, rows = table
        numbers = [any(each.is_number for each in column) for column in zip(*rows)]
        return cls(headings, [[each.text for each in row] for row in rows], numbers, colours)

    @classmethod
    def of_columns(
        cls, columns: Mapping[str, Sequence[str]], numbers: Collection[str] = ()
    ) -> Grid:
        """Take those columns that are not empty."""
        kept = {name: cells for name, cells in columns.items() if any(cells)}
        return cls(list(kept), list(zip(*kept.values())), [name in numbers for name in kept])

    def part(self, rows: slice) -> Grid:
        """Take some rows, without the columns that are empty in them."""
        kept = [n for n, column in enumerate(zip(*self.rows[rows])) if any(column)]
        headings, numbers, *cells = (
            [each[n] for n in kept] for each in (self.headings, self.numbers, *self.rows[rows])
        )
        return Grid(headings, cells, numbers, self.colours[rows])  # type: ignore[arg-type]


class Picture(NamedTuple):
    """A PNG file with its height over its width, and the most millimetres that it may be tall."""

    data: bytes
    shape: float
    description: str
    tallest: float = 0

    @classmethod
    def of(cls, axes: Any, description: str, tallest: float = 0) -> Picture:
        """Render a chart."""
        width, height = axes.figure.get_size_inches()
        return cls(png(axes.figure), float(height / width), description, tallest)


class Key(NamedTuple):
    """A map's legend, and what its shades mean."""

    entries: Sequence[MapClass]
    note: str = ""
    has_points: bool = False


class Pair(NamedTuple):
    """Up to two small maps side by side, each with its legend."""

    maps: Sequence[tuple[Picture, Key]]


Block = Union[Text, Warnings, Grid, Picture, Key, Pair]


def small_print(sentences: Iterable[str]) -> Text:
    """Join sentences into a note."""
    return Text(" ".join(filter(None, sentences)), "note")

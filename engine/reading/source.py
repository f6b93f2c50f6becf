"""What reading asks of a table or a map. QGIS's layers, data frames and files each answer it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple, Protocol

from ..data.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import tr
from . import expressions
from .files.header import SEARCHED_ROWS, find_header
from .files.sheet import Sheet
from .tables.cells import Cell
from .tables.plan import Headings


class Feature(Protocol):
    """A row, as QGIS has it. Only its source can make sense of its attributes and geometry."""

    def id(self) -> int: ...
    def attributes(self) -> Any: ...
    def geometry(self) -> Any: ...


class Row:
    """A feature of any other source."""

    __slots__ = ("_id", "_shape", "_values")

    def __init__(self, number: int, values: Sequence[Any], shape: Any = None) -> None:
        self._id, self._values, self._shape = number, values, shape

    def id(self) -> int:
        return self._id

    def attributes(self) -> Sequence[Any]:
        return self._values

    def geometry(self) -> Any:
        return self._shape


class Source(ABC):
    """A table. Any thread may read it.

    Attributes
    ----------
    kinds : its fields in order, each with int, float or str if it holds those.
    count, exact : the number of features, and whether that is more than an estimate.
    geometry : "polygon", "point", "line" or "mixed"; "" if it has none.
    sheet : its cells, if it was read straight from a text file or a workbook.
    row_labels : what messages call its rows, unless they are counted from 1.
    notices : the doubts about the file, or about the last read.
    """

    name: str
    kinds: Mapping[str, type | None]
    count: int
    exact = True
    geometry = ""
    sheet: Sheet | None = None
    row_labels: Sequence[Any] = ()
    notices: tuple[Notice, ...] = ()

    @abstractmethod
    def read(self, progress: Progress) -> Iterator[Feature]:
        """Yield every feature, and check that none is missing."""

    @staticmethod
    def cell(value: Any) -> Cell:
        """Turn an attribute into plain Python."""
        return value

    def key_column(self, headings: Headings, key: str) -> str:
        """Give the column that a key names, or "" if it is an expression."""
        name = key if key in headings.names else expressions.lone_field(key)
        return name and headings.field(name)

    def evaluator(self, headings: Headings, key: str) -> Callable[[Any], Cell]:
        """Give the function that works an expression out for a feature."""
        aliases = self.sheet.aliases if self.sheet else {}
        evaluate = expressions.compiled(
            key, lambda name: headings.names.index(headings.field(aliases.get(name, name)))
        )

        def of(feature: Feature) -> Cell:
            try:
                return evaluate(lambda place: self.cell(feature.attributes()[place]))
            except (ValueError, TypeError, ArithmeticError) as error:
                raise self.failure(key, feature, str(error)) from error

        return of

    @staticmethod
    def of_sheet(sheet: Sheet) -> Source:
        """Give other cells as a table that knows the same expressions."""
        return SheetSource(sheet)

    def failure(self, expression: str, feature: Feature, reason: str) -> SigFSSError:
        """Say that an expression has no value."""
        return SigFSSError(
            tr(
                "In “{layer}”, the expression {text} fails on feature {id}: {reason}.",
                layer=self.name,
                text=expression,
                id=feature.id(),
                reason=reason.strip(),
            ),
            tr("Correct the expression."),
        )

    def header(self) -> tuple[list[str], int]:
        """Give the headings, and the number of features that come before the data."""
        if self.geometry or self.sheet:
            return list(self.kinds), 0
        first = islice(self.read(Progress()), SEARCHED_ROWS)
        return find_header(list(self.kinds), [list(map(self.cell, f.attributes())) for f in first])

    def columns(self, cells: int, progress: Progress) -> Mapping[str, Sequence[Cell]]:
        """Give the columns under their headings, with about so many of their first cells."""
        if self.sheet is not None:
            return self.sheet.columns
        names, skipped = self.header()
        wanted = skipped + cells // max(1, len(names)) if cells else 0
        rows = [each.attributes() for each in islice(self.read(progress), skipped, wanted)]
        return {name: [self.cell(row[place]) for row in rows] for place, name in enumerate(names)}


class SheetSource(Source):
    """A table that was read straight from its file."""

    sheet: Sheet

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.name, self.notices = sheet, sheet.name, tuple(sheet.notices)
        self.kinds, self.count = dict.fromkeys(sheet.columns, str), len(sheet.row_numbers)

    def read(self, progress: Progress) -> Iterator[Feature]:
        return map(Row, progress.over(self.sheet.row_numbers), zip(*self.sheet.columns.values()))


class MapSource(Source):
    """A table that may have geometries, with the geometry that a run needs of them.

    Attributes
    ----------
    crs : its reference system, as its own library has it.
    in_degrees, projection : whether that is geographic, and otherwise its name in PROJ.
    metres_per_unit : None for degrees and unknown units.
    """

    crs: Any
    in_degrees: bool
    projection: str
    metres_per_unit: float | None

    @abstractmethod
    def centre(self, shape: Any) -> tuple[float, float] | None:
        """Give the centroid of all the parts together, or None where there is no geometry."""

    @abstractmethod
    def anchor(self, shape: Any) -> tuple[float, float]:
        """Give the middle of the bounding box."""

    @abstractmethod
    def area(self, shape: Any) -> float:
        """Give the area, in the map's own units."""

    @abstractmethod
    def dimension(self, shape: Any) -> int:
        """Give 0 for points, and 2 for polygons."""

    @abstractmethod
    def to_degrees(self, points: Array) -> Array:
        """Give longitudes and latitudes; infinite ones where a point has none."""

    @abstractmethod
    def moved(self, points: Array, crs: Any) -> Array:
        """Give points of another reference system in its own, likewise."""

    @abstractmethod
    def touching(self, shapes: Sequence[Any], progress: Progress) -> Sequence[Sequence[int]]:
        """Give each pair of polygons that share a point, once."""

    @abstractmethod
    def containing(self, shapes: Sequence[Any], points: Any, progress: Progress) -> list[int]:
        """Give, for each feature of a source of `points`, the first shape that holds it, or -1."""

    @abstractmethod
    def holding(
        self, shapes: Sequence[Any], points: Array, in_degrees: bool, progress: Progress
    ) -> list[int]:
        """Do so for coordinates: its own, or else longitudes and latitudes. NaN is no place."""

    @abstractmethod
    def covered(self, shapes: Sequence[Any], outline: Any, crs: Any, margin: float) -> bool | None:
        """Whether any shape's inner point lies in an outline; None if that cannot be placed.

        An outline without an area is widened by the `margin`.
        """

    @abstractmethod
    def dissolved(self, shapes: Sequence[Any]) -> Any:
        """Give one flat shape for them all."""

    @abstractmethod
    def as_wkb(self, shapes: Sequence[Any], projection: str, progress: Progress) -> list[bytes]:
        """Give flat shapes without curves, moved to any PROJ string; none if that fails."""


class Layers(NamedTuple):
    """What a run reads, in the order of LAYERS."""

    areas: MapSource
    table: Source | None = None
    population: Source | None = None
    sites: Source | None = None
    network: Source | None = None
    codes: Source | None = None


class ColumnReader:
    """Collects some columns of the features that it is given. A key may be an expression."""

    def __init__(self, source: Source, headings: Headings, names: Sequence[str], key: str) -> None:
        column = key and source.key_column(headings, key)
        self._evaluate = source.evaluator(headings, key) if key and not column else None
        self._cell, self.key = source.cell, column or key
        self._places = {name: headings.names.index(name) for name in (*names, column) if name}
        self.columns: dict[str, list[Cell]] = {name: [] for name in (*names, self.key) if name}

    def add(self, feature: Feature) -> None:
        """Append a feature's row."""
        attributes, cell = feature.attributes(), self._cell
        for name, index in self._places.items():
            self.columns[name].append(cell(attributes[index]))
        if self._evaluate is not None:
            self.columns[self.key].append(self._evaluate(feature))

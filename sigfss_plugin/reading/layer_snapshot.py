"""A layer as a worker thread may read it, and its attributes as a table."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...engine.model.result import Notice
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.tables.cells import Cell
from ...engine.tables.header import SEARCHED_ROWS, find_header
from ...engine.tables.plan import Headings
from ...engine.tables.sheet import Sheet
from ..support.compat import NO_GEOMETRY, as_cell
from .completeness import counts_exactly, dbf_of, deleted_rows, shortfall


@dataclass(frozen=True, eq=False)
class Source:
    """Everything that is needed of a layer. Reading it never touches the layer."""

    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    count: int
    features: Callable[[], Iterable[QgsFeature]]
    expressions: QgsExpressionContext
    transforms: QgsCoordinateTransformContext
    # Whether `count` is more than an estimate, and the file whose deleted rows it includes.
    exact: bool = False
    dbf: Path | None = None
    # A table that was read straight from its file.
    sheet: Sheet | None = None
    _doubts: list[Notice] = field(default_factory=list, repr=False)

    @property
    def notices(self) -> tuple[Notice, ...]:
        """The doubts about the file, or about the last read."""
        return (*(self.sheet.notices if self.sheet else ()), *self._doubts)

    def read(self, progress: Progress) -> Iterator[QgsFeature]:
        """Yield every feature, and check that none is missing."""
        read = 0
        for read, feature in enumerate(self.features(), 1):
            if read % 100 == 1:
                progress(read / max(self.count, read + 1))
            yield feature
        count = self.count - (deleted_rows(self.dbf) if read < self.count else 0)
        self._doubts[:] = shortfall(self.name, read, count, self.exact)

    def evaluate(self, expression: QgsExpression, feature: QgsFeature) -> Cell:
        """Give an expression's value for one of the features."""
        self.expressions.setFields(feature.fields())
        self.expressions.setFeature(feature)
        value = as_cell(expression.evaluate(self.expressions))
        if expression.hasParserError() or expression.hasEvalError():
            raise SigFSSError(
                tr(
                    "In “{layer}”, the expression {text} fails on feature {id}: {reason}.",
                    layer=self.name,
                    text=expression.expression(),
                    id=feature.id(),
                    reason=(expression.parserErrorString() or expression.evalErrorString()).strip(),
                ),
                tr("Correct the expression."),
            )
        return value


def layer_source(layer: QgsVectorLayer, selected_only: bool = False) -> Source:
    """Take a layer as it is now, pending edits, joins and filter included. Its own thread only."""
    if not layer.isValid():
        raise SigFSSError(
            tr("The data of “{layer}” cannot be found.", layer=layer.name()),
            tr("Repair the layer's data source."),
        )
    return part_of(layer, layer.selectedFeatureIds() if selected_only else None)


def part_of(layer: QgsVectorLayer, ids: Collection[int] | None, limit: int = -1) -> Source:
    """Take the features with these `ids`, or all; and of those only the first so many."""
    request, count = QgsFeatureRequest().setLimit(limit), layer.featureCount()
    if ids is not None:
        count = len(ids)
        if count == 0:
            raise SigFSSError(
                tr("No feature of “{layer}” is selected.", layer=layer.name()),
                tr("Select the areas to scan, or untick “Selected features only”."),
            )
        request.setFilterFids(list(ids))
    count = count if limit < 0 else min(count, limit)
    snapshot = QgsVectorLayerFeatureSource(layer)
    return Source(
        layer.name(),
        layer.fields(),
        layer.crs(),
        layer.wkbType(),
        count,
        lambda: snapshot.getFeatures(request),
        layer.createExpressionContext(),
        layer.transformContext(),
        # A selection may outlive its features.
        counts_exactly(layer) and ids is None,
        dbf_of(layer),
    )


def header_of(source: Source) -> tuple[list[str], int]:
    """Give the headings, and the number of features that come before the data."""
    if source.wkb_type != NO_GEOMETRY or source.sheet:
        return source.fields.names(), 0
    first = islice(source.features(), SEARCHED_ROWS)
    return find_header(source.fields.names(), [list(map(as_cell, f.attributes())) for f in first])


def peek(layer: QgsVectorLayer, cells: int) -> dict[str, list[Cell]]:
    """Give a layer's columns under their headings, with about so many of their first cells."""
    if not layer.isValid() or layer.fields().isEmpty():
        return {}
    source = layer_source(layer)
    names, skipped = header_of(source)
    wanted = skipped + cells // len(names) if cells else 0
    rows = (
        [feature.attributes() for feature in islice(source.features(), skipped, wanted)]
        if wanted
        else []
    )
    return {name: [as_cell(row[index]) for row in rows] for index, name in enumerate(names)}


def key_column(headings: Headings, key: str) -> str:
    """Give the column that a key names, or "" if it is an expression."""
    expression = QgsExpression(key)
    if key in headings.names or expression.hasParserError():
        return headings.field(key)
    if expression.isField():
        return headings.field(next(iter(expression.referencedColumns())))
    return ""


class ColumnReader:
    """Collects some columns of the features that it is given. A key may be an expression."""

    def __init__(self, source: Source, headings: Headings, names: Sequence[str], key: str) -> None:
        self._source = source
        self._expression: QgsExpression | None = None
        self.key = key and self._key_column(headings, key)
        wanted = [*names, self.key] if self.key and self._expression is None else names
        self._places = {name: headings.names.index(name) for name in wanted}
        self.columns: dict[str, list[Cell]] = {name: [] for name in (*wanted, self.key) if name}

    def _key_column(self, headings: Headings, key: str) -> str:
        if column := key_column(headings, key):
            return column
        expression = QgsExpression(key)
        for name in expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
            if self._source.fields.lookupField(name) < 0:
                headings.field(name)
        self._expression = expression
        return key

    def add(self, feature: QgsFeature) -> None:
        """Append a feature's row."""
        attributes = feature.attributes()
        for name, index in self._places.items():
            self.columns[name].append(as_cell(attributes[index]))
        if self._expression is not None:
            self.columns[self.key].append(self._source.evaluate(self._expression, feature))

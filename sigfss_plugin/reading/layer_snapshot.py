"""A layer as a worker thread may read it, and its attributes as a table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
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

from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.tables.cells import Cell
from ...engine.tables.header import SEARCHED_ROWS, find_header
from ...engine.tables.plan import Headings
from ..support.compat import NO_GEOMETRY, as_cell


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

    def read(self, progress: Progress) -> Iterator[QgsFeature]:
        """Yield every feature."""
        for index, feature in enumerate(self.features()):
            if index % 100 == 0:
                progress(index / max(self.count, index + 1))
            yield feature

    def evaluate(self, expression: QgsExpression, feature: QgsFeature) -> Cell:
        """Give an expression's value for one of the features."""
        self.expressions.setFields(self.fields)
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
    """Take a layer as it is now, pending edits, joins and filter included. Main thread only."""
    if not layer.isValid():
        raise SigFSSError(
            tr("The data of “{layer}” cannot be found.", layer=layer.name()),
            tr("Repair the layer's data source."),
        )
    request, count = QgsFeatureRequest(), layer.featureCount()
    if selected_only:
        count = layer.selectedFeatureCount()
        if count == 0:
            raise SigFSSError(
                tr("No feature of “{layer}” is selected.", layer=layer.name()),
                tr("Select the areas to scan, or untick “Selected features only”."),
            )
        request.setFilterFids(layer.selectedFeatureIds())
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
    )


def header_of(source: Source) -> tuple[list[str], int]:
    """Give the headings, and the number of features that come before the data."""
    if source.wkb_type != NO_GEOMETRY:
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
        expression = QgsExpression(key)
        if key in headings.names or expression.hasParserError():
            return headings.field(key)
        if expression.isField():
            return headings.field(next(iter(expression.referencedColumns())))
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

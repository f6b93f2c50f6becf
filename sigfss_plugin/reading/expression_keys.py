"""Keys that are expressions, as QGIS works them out."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFeatureRequest, QgsFields

from ...engine.reading.files.sheet import Sheet
from ...engine.reading.files.table_file import read_table_file
from ...engine.reading.source import Feature, SheetSource, Source
from ...engine.reading.tables.cells import Cell
from ...engine.reading.tables.plan import Headings
from ...engine.support.progress import Progress
from ..support.compat import as_cell, make_field


class QgisKeys(Source):
    """A source whose features are QGIS's."""

    expressions: QgsExpressionContext

    def key_column(self, headings: Headings, key: str) -> str:
        expression = QgsExpression(key)
        if key in headings.names or expression.hasParserError():
            return headings.field(key)
        if expression.isField():
            return headings.field(next(iter(expression.referencedColumns())))
        return ""

    def evaluator(self, headings: Headings, key: str) -> Callable[[Any], Cell]:
        expression, known = QgsExpression(key), {name.casefold() for name in self.kinds}
        for name in expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
            if name.casefold() not in known:
                headings.field(name)
        return lambda feature: self.evaluate(expression, feature)

    def evaluate(self, expression: QgsExpression, feature: QgsFeature) -> Cell:
        """Give an expression's value for one of the features."""
        self.expressions.setFields(feature.fields())
        self.expressions.setFeature(feature)
        value = as_cell(expression.evaluate(self.expressions))
        if expression.hasParserError() or expression.hasEvalError():
            reason = expression.parserErrorString() or expression.evalErrorString()
            raise self.failure(expression.expression(), feature, reason)
        return value

    @staticmethod
    def of_sheet(sheet: Sheet) -> Source:
        return QgisSheet(sheet)


class QgisSheet(QgisKeys, SheetSource):
    """A table's file, with all of QGIS's expressions."""

    def evaluator(self, headings: Headings, key: str) -> Callable[[Any], Cell]:
        """Evaluate it once for each combination of the cells that it reads."""
        self.expressions, expression = QgsExpressionContext(), QgsExpression(key)
        names, fields, values = sorted(expression.referencedColumns()), QgsFields(), {}
        if QgsFeatureRequest.ALL_ATTRIBUTES in names:
            names = list(self.kinds)
        for name in names:
            fields.append(make_field(name, str))
        places = [headings.names.index(headings.field(self.sheet.aliases.get(n, n))) for n in names]
        # $id differs from row to row, whatever the cells.
        by_row = not names or "$id" in key or "@" in key

        def of(row: Feature) -> Cell:
            cells = [row.attributes()[place] for place in places]
            if (same := (*cells, by_row and row.id())) not in values:
                feature = QgsFeature(fields, row.id())
                feature.setAttributes(cells)
                values[same] = self.evaluate(expression, feature)
            return values[same]

        return of


def file_source(
    path: str, settings: Mapping[str, Any], progress: Progress | None = None, role: str = "TABLE"
) -> QgisSheet:
    """Read the file of the option `role`."""
    return QgisSheet(read_table_file(path, settings, progress, role))

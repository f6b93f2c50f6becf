"""The headings and the rows of the table that holds the values, be it a layer or a file."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsFields

from ...engine.model.result import Notice
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.tables.cells import Cell, Table, as_text
from ...engine.tables.plan import Headings
from ...engine.tables.sheet import Sheet
from ...ui.settings.parameters import PARAMETERS
from ...ui.settings.values import Settings
from ..support.compat import make_field
from .layer_snapshot import ColumnReader, Source, header_of, key_column


class TableRows(NamedTuple):
    """Some columns of a table, and the name of the one among them that holds the keys."""

    table: Table
    key: str
    notices: tuple[Notice, ...]


def table_headings(
    source: Source, settings: Settings, role: str = "TABLE"
) -> tuple[list[str], Settings]:
    """Give the headings, and the settings with them in place of QGIS's names, such as field_3."""
    names, _ = header_of(source)
    aliases = source.sheet.aliases if source.sheet else dict(zip(source.fields.names(), names))

    def renamed(value: Any) -> Any:
        return aliases.get(value, value) if isinstance(value, str) else tuple(map(renamed, value))

    naming = (name for name, parameter in PARAMETERS.items() if parameter.parent == role)
    return names, settings.but(**{name: renamed(settings[name]) for name in naming})


def read_rows(
    source: Source, headings: Headings, columns: Sequence[str], key: str, progress: Progress
) -> TableRows:
    """Read these columns and the key, which may be an expression."""
    numbers: Sequence[int]
    if source.sheet is None:
        reader = ColumnReader(source, headings, columns, key)
        _, skipped = header_of(source)
        for feature in islice(source.read(progress), skipped, None):
            reader.add(feature)
        cells, key, numbers = reader.columns, reader.key, range(skipped + 1, 2**62)
    else:
        cells = {name: source.sheet.columns[name] for name in columns}
        numbers = source.sheet.row_numbers
        if name := key and key_column(headings, key):
            key = name
            cells[key] = source.sheet.columns[key]
        elif key:
            cells[key] = _evaluated(source, source.sheet, headings, key, progress)

    def row_name(row: int) -> str:
        if key and (text := as_text(cells[key][row])):
            return tr("row {n} ({key})", n=numbers[row], key=text)
        return tr("row {n}", n=numbers[row])

    return TableRows(Table(source.name, cells, row_name), key, source.notices)


def _evaluated(
    source: Source, sheet: Sheet, headings: Headings, key: str, progress: Progress
) -> list[Cell]:
    """Evaluate an expression once for each combination of the cells that it reads."""
    expression = QgsExpression(key)
    names = sorted(expression.referencedColumns())
    if QgsFeatureRequest.ALL_ATTRIBUTES in names:
        names = list(sheet.columns)
    fields = QgsFields()
    for name in names:
        fields.append(make_field(name, str))
    columns = [sheet.columns[headings.field(sheet.aliases.get(name, name))] for name in names]
    # $id differs from row to row, whatever the cells.
    by_row = not names or "$id" in key or "@" in key
    rows = list(zip(*columns, sheet.row_numbers) if by_row else zip(*columns))
    values = {}
    for row, number in progress.over(list(dict(zip(rows, sheet.row_numbers)).items())):
        feature = QgsFeature(fields, number)
        feature.setAttributes(list(row[: len(names)]))
        values[row] = source.evaluate(expression, feature)
    return [values[row] for row in rows]

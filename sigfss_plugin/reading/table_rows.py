"""The headings and the rows of the table that holds the values, be it a layer or a file."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from ...engine.model.result import Notice
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.tables.cells import Table, as_text
from ...engine.tables.plan import Headings
from ...ui.settings.parameters import PARAMETERS
from ...ui.settings.values import Settings
from .layer_snapshot import ColumnReader, Source, header_of


class TableRows(NamedTuple):
    """Some columns of a table, and the name of the one among them that holds the keys."""

    table: Table
    key: str
    notices: tuple[Notice, ...]


def table_headings(source: Source, settings: Settings) -> tuple[list[str], Settings]:
    """Give the headings, and the settings with them in place of QGIS's names, such as field_3."""
    names, _ = header_of(source)
    aliases = dict(zip(source.fields.names(), names))

    def renamed(value: Any) -> Any:
        return aliases.get(value, value) if isinstance(value, str) else tuple(map(renamed, value))

    naming = (name for name, parameter in PARAMETERS.items() if parameter.parent == "TABLE")
    return names, settings.but(**{name: renamed(settings[name]) for name in naming})


def read_rows(
    source: Source, headings: Headings, columns: Sequence[str], key: str, progress: Progress
) -> TableRows:
    """Read these columns and the key, which may be an expression."""
    reader = ColumnReader(source, headings, columns, key)
    _, skipped = header_of(source)
    for feature in islice(source.read(progress), skipped, None):
        reader.add(feature)
    keys = reader.columns[reader.key]

    def row_name(row: int) -> str:
        return tr("row {n} ({key})", n=skipped + row + 1, key=as_text(keys[row]))

    return TableRows(Table(source.name, reader.columns, row_name), reader.key, ())

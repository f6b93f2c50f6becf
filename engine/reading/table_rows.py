"""The headings and the rows of the table that holds the values, be it a layer or a file."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from ..catalog.registry import OPTIONS
from ..catalog.settings import Settings
from ..data.result import Notice
from ..support.progress import Progress
from ..support.text import tr
from .source import ColumnReader, Source
from .tables.cells import Table, as_text
from .tables.plan import Headings


class TableRows(NamedTuple):
    """Some columns of a table, and the name of the one among them that holds the keys."""

    table: Table
    key: str
    notices: tuple[Notice, ...]
    # What messages call each row.
    numbers: Sequence[int]


def table_headings(
    source: Source, settings: Settings, role: str = "TABLE"
) -> tuple[list[str], Settings]:
    """Give the headings, and the settings with them in place of QGIS's names, such as field_3."""
    names, _ = source.header()
    aliases = source.sheet.aliases if source.sheet else dict(zip(source.kinds, names))

    def renamed(value: Any) -> Any:
        return aliases.get(value, value) if isinstance(value, str) else tuple(map(renamed, value))

    naming = (name for name, option in OPTIONS.items() if option.parent == role)
    return names, settings.but(**{name: renamed(settings[name]) for name in naming})


def read_rows(
    source: Source, headings: Headings, columns: Sequence[str], key: str, progress: Progress
) -> TableRows:
    """Read these columns and the key, which may be an expression."""
    numbers: Sequence[int]
    if source.sheet is None:
        reader = ColumnReader(source, headings, columns, key)
        _, skipped = source.header()
        for feature in islice(source.read(progress), skipped, None):
            reader.add(feature)
        cells, key = reader.columns, reader.key
        numbers = (source.row_labels or range(1, 2**62))[skipped:]
    else:
        cells = {name: source.sheet.columns[name] for name in columns}
        numbers = source.sheet.row_numbers
        if name := key and source.key_column(headings, key):
            key = name
            cells[key] = source.sheet.columns[key]
        elif key:
            cells[key] = list(map(source.evaluator(headings, key), source.read(progress)))

    def row_name(row: int) -> str:
        if key and (text := as_text(cells[key][row])):
            return tr("row {n} ({key})", n=numbers[row], key=text)
        return tr("row {n}", n=numbers[row])

    count = len(next(iter(cells.values()), ()))
    return TableRows(Table(source.name, cells, row_name), key, source.notices, numbers[:count])

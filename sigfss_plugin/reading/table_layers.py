"""Tables that are better read from their file than as QGIS reads them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsVectorLayer

from ...engine.catalog.format_options import FILE
from ...engine.reading.files.cut_sheets import cut_sheets
from ...engine.reading.files.table_paths import is_table_file, split_path
from ...engine.reading.files.workbooks import counts_from_1904
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.data_locations import file_and_table


def file_behind(layer: QgsVectorLayer) -> str:
    """Give the path of a layer's table file, provided that QGIS has added nothing to it."""
    provider = layer.dataProvider()
    added = provider is not None and layer.fields().count() != provider.fields().count()
    if added or layer.subsetString() or layer.isModified():
        return ""
    file, sheet = file_and_table(layer.providerType(), layer.source())
    path = f"{file}|layername={sheet}" if sheet else file
    return path if is_table_file(path) else ""


def path_to_read(layer: QgsVectorLayer, settings: Mapping[str, Any]) -> str:
    """Give a layer's file, if QGIS's reading of it will not do. Otherwise give ""."""
    path = file_behind(layer)
    stated = [each for each in FILE if settings.get(each.name, each.default) != each.default]
    if stated and not path:
        raise SigFSSError(
            tr(
                "“{setting}” applies to a table's file, and “{layer}” is a layer with a filter, "
                "edits or added fields, or not a text file or workbook.",
                setting=tr(stated[0].label),
                layer=layer.name(),
            ),
            tr("Choose the file itself as the table, or leave that setting automatic."),
        )
    file = split_path(path)[0]
    return path if path and (stated or counts_from_1904(file) or cut_sheets(file)) else ""

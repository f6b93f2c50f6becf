"""Read the clusters that an earlier run wrote."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsGeometry,
    QgsVectorFileWriter,
)

from ...engine.support.databases import is_database
from ...engine.support.errors import SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ..support.compat import as_cell
from ..support.data_locations import Storage, file_and_table, opened, tables_in
from .call import Call
from .destinations import own_table

PREVIOUS = "PREVIOUS"


class Earlier(NamedTuple):
    """A cluster of the earlier run."""

    values: dict[str, object]
    shape: QgsGeometry
    crs: QgsCoordinateReferenceSystem


def file_source(given: object) -> str:
    """Give GDAL's name for a parameter's value that names a file, which need not exist."""
    if not isinstance(given, str):
        return ""
    if given.startswith("ogr:"):
        # The form in which an output names its table.
        uri = QgsDataSourceUri(given.removeprefix("ogr:"))
        return f"{uri.database()}|layername={uri.table()}" if uri.table() else uri.database()
    suffix = Path(given.partition("|")[0]).suffix[1:]
    return given if suffix and QgsVectorFileWriter.driverForExtension(suffix) else ""


def without_file(parameters: dict[str, Any]) -> dict[str, Any]:
    """Hide the previous run's file from QGIS, which would require it and keep it open."""
    return {**parameters, PREVIOUS: None} if file_source(parameters.get(PREVIOUS)) else parameters


def take_previous(call: Call) -> None:
    """Take PREVIOUS if it is a layer, and let no output but CLUSTERS replace it."""
    given = call.parameters.get(PREVIOUS)
    if name := file_source(given):
        call.protect(Storage.at(*file_and_table("ogr", name)), but_from="CLUSTERS")
        # To compare reference systems, QGIS may have opened it. Windows replaces no open file.
        store = call.context.temporaryLayerStore()
        store.removeMapLayers([x for x in store.mapLayers().values() if x.source() == given])
    elif given:
        call.take(PREVIOUS, replaced_by="CLUSTERS")


def read_previous(call: Call) -> list[Earlier] | None:
    """Give the clusters in PREVIOUS, or None if it is not set. A file is closed again at once."""
    from ..reading.layer_snapshot import layer_source

    if source := call.sources.pop(PREVIOUS, None):
        return _clusters(source.name, source.read(Progress()), source.crs)
    if not (name := file_source(call.parameters.get(PREVIOUS))):
        return None
    file, table = file_and_table("ogr", name)
    path = Path(file)
    if not path.parent.is_dir():
        raise SigFSSError(
            tr("The folder of the previous clusters, “{path}”, does not exist.", path=path),
            tr("Correct PREVIOUS. On the first run only the file may be missing."),
        )
    if path.exists() and path.stat().st_size:
        tables = tables_in(path) if is_database(path) else []
        written = call.destinations.get("CLUSTERS")
        if tables and not table and (len(tables) > 1 or (written and written.path == name)):
            table = _clusters_table(path, tables)
        with opened(f"{file}|layername={table}" if table else name) as layer:
            if layer.isValid():
                return _clusters(name, layer_source(layer).read(Progress()), layer.crs())
        if not tables or table.casefold() in map(str.casefold, tables):
            raise SigFSSError(
                tr("The previous clusters, “{path}”, cannot be read.", path=path),
                tr("Restore the file, or delete it to start afresh."),
            )
    call.feedback.pushWarning(
        tr("“{path}” holds no earlier run, so every signal counts as new.", path=name)
    )
    return []


def _clusters_table(path: Path, tables: Sequence[str]) -> str:
    """Give the table that an output to this file goes to, or else one that holds clusters."""
    own = own_table(path, tables)
    if own.casefold() not in map(str.casefold, tables):
        for table in tables:
            with opened(f"{path}|layername={table}") as layer:
                if layer.fields().lookupField("sf_areas") >= 0:
                    return table
    return own


def _clusters(
    name: str, features: Iterable[QgsFeature], crs: QgsCoordinateReferenceSystem
) -> list[Earlier]:
    found = [
        Earlier(
            dict(zip(map(str.casefold, each.fields().names()), map(as_cell, each.attributes()))),
            each.geometry(),
            crs,
        )
        for each in features
    ]
    if any("sf_areas" not in each.values or each.shape.isEmpty() for each in found):
        raise SigFSSError(
            tr("“{layer}” does not hold the outlines of earlier clusters.", layer=name),
            tr("Give PREVIOUS the CLUSTERS output of the last run, as a GeoPackage for example."),
        )
    return found

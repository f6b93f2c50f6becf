"""Take the parameter PREVIOUS, whose file need not exist yet."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsVectorFileWriter,
)

from ...engine.support.storage import Storage
from ..support.data_locations import file_and_table, opened, tables_in
from .base import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ...engine.workflow.previous_run import Earlier, Files

PREVIOUS = "PREVIOUS"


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


def _without_file(parameters: dict[str, Any]) -> dict[str, Any]:
    """Hide the previous run's file from QGIS, which would require it and keep it open."""
    return {**parameters, PREVIOUS: None} if file_source(parameters.get(PREVIOUS)) else parameters


class PreviousRuns(Algorithm):
    """An algorithm that has the parameter PREVIOUS."""

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        return super().checkParameterValues(_without_file(parameters), context)

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        return super().validateInputCrs(_without_file(parameters), context)


def take_previous(call: Call, replaced_by: str = "CLUSTERS") -> None:
    """Take PREVIOUS if it is a layer, and let only one output go to the same place."""
    given = call.parameters.get(PREVIOUS)
    if name := file_source(given):
        call.protect(Storage.at(*file_and_table("ogr", name)), but_from=replaced_by)
        # To compare reference systems, QGIS may have opened it. Windows replaces no open file.
        store = call.context.temporaryLayerStore()
        store.removeMapLayers([x for x in store.mapLayers().values() if x.source() == given])
    elif given:
        call.take(PREVIOUS, replaced_by)


def files() -> Files:
    """Give QGIS's way to look into a file. It is closed again at once."""
    from ...engine.workflow.previous_run import Files
    from ..reading.layer_snapshot import layer_source

    @contextmanager
    def source_of(name: str) -> Iterator[object]:
        with opened(name) as layer:
            yield layer_source(layer) if layer.isValid() else None

    return Files(tables_in, source_of)


def read_previous(call: Call) -> list[Earlier] | None:
    """Give the clusters in PREVIOUS, or None if it is not set."""
    from ...engine.workflow.previous_run import clusters_in, clusters_in_file

    if source := call.sources.pop(PREVIOUS, None):
        return clusters_in(source, source.name)
    if not (name := file_source(call.parameters.get(PREVIOUS))):
        return None
    rewritten = getattr(call.destinations.get("CLUSTERS"), "path", "") == name
    return clusters_in_file(name, rewritten, files(), call.feedback.pushWarning)

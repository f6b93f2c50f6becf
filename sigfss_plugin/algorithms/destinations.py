"""Keep an algorithm's outputs from replacing an input, or each other."""

from __future__ import annotations

from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.data_locations import Storage, storage_of


def refuse_overwriting(
    layer: QgsVectorLayer | None, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]
) -> None:
    """Check the outputs against this input, and against each other."""
    names = [each.name() for each in algorithm.destinationParameterDefinitions()]
    outputs = {name: target for name in names if (target := _target(parameters.get(name)))}
    read = None if layer is None else storage_of(layer)
    for name, target in outputs.items():
        if read is not None and target.overlaps(read):
            raise SigFSSError(
                tr(
                    "The output {name} would overwrite “{path}”, which is an input.",
                    name=name,
                    path=read.path,
                ),
                tr("Choose another file."),
            )
    for first, second in combinations(outputs, 2):
        if outputs[first].overlaps(outputs[second]):
            raise SigFSSError(
                tr(
                    "The outputs {first} and {second} would overwrite each other in “{path}”.",
                    first=first,
                    second=second,
                    path=outputs[first].path,
                ),
                tr("Give each its own file, or its own table with “Save to GeoPackage”."),
            )


def _target(value: object) -> Storage | None:
    """Give what QGIS will replace for this destination; None if it is temporary."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT") or value[:7] == "memory:":
        return None
    if value.startswith("ogr:"):
        uri = QgsDataSourceUri(value.removeprefix("ogr:"))
        return Storage.at(uri.database() or value.removeprefix("ogr:"), uri.table())
    path = value.partition("|")[0]
    suffix = Path(path).suffix[1:]
    known = suffix.lower() in ("html", "pdf") or (
        suffix and QgsVectorFileWriter.driverForExtension(suffix)
    )
    return Storage.at(path if known else f"{path}.gpkg")

"""Keep an algorithm's outputs from replacing an input, or each other."""

from __future__ import annotations

import re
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
from ..support.data_locations import SERVER_PROVIDERS, ServerTable, Storage, storage_of

# As QGIS reads a destination. One letter before the colon is a drive.
PROVIDER_AND_ADDRESS = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)


def refuse_overwriting(
    layer: QgsVectorLayer | str | None,
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
) -> None:
    """Check the outputs against this input, a layer or a file, and against each other."""
    names = [each.name() for each in algorithm.destinationParameterDefinitions()]
    outputs = {name: target for name in names if (target := _target(parameters.get(name)))}
    read: Storage | ServerTable | None = None
    if layer is not None:
        read = Storage.at(layer) if isinstance(layer, str) else storage_of(layer)
    for name, target in outputs.items():
        if read is not None and target.overlaps(read):
            raise SigFSSError(
                tr(
                    "The output {name} would overwrite “{path}”, which is an input.",
                    name=name,
                    path=target if isinstance(target, ServerTable) else read,
                ),
                tr("Choose another file or table."),
            )
    for first, second in combinations(outputs, 2):
        if outputs[first].overlaps(outputs[second]):
            raise SigFSSError(
                tr(
                    "The outputs {first} and {second} would overwrite each other in “{path}”.",
                    first=first,
                    second=second,
                    path=outputs[first],
                ),
                tr("Give each its own file, or its own table with “Save to GeoPackage”."),
            )


def holds_bytes(destination: object) -> bool:
    """Whether an output can have binary fields, which a shapefile, for one, cannot."""
    from osgeo import gdal

    target = _target(destination)
    if not isinstance(target, Storage):
        return True
    driver = gdal.GetDriverByName(QgsVectorFileWriter.driverForExtension(target.path.suffix))
    return driver is None or "Binary" in (
        driver.GetMetadataItem(gdal.DMD_CREATIONFIELDDATATYPES) or ""
    )


def _target(value: object) -> Storage | ServerTable | None:
    """Give what QGIS will replace for this destination; None if it is temporary."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT") or value[:7] == "memory:":
        return None
    if match := PROVIDER_AND_ADDRESS.fullmatch(value):
        provider, address = match.groups()
        if provider in (*SERVER_PROVIDERS, "postgis"):
            return ServerTable.at(address)
        uri = QgsDataSourceUri(address)
        return Storage.at(uri.database() or address.partition("|")[0], uri.table())
    path = value.partition("|")[0]
    suffix = Path(path).suffix[1:]
    known = suffix.lower() in ("html", "pdf") or (
        suffix and QgsVectorFileWriter.driverForExtension(suffix)
    )
    return Storage.at(path if known else f"{path}.gpkg")

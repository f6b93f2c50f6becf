"""Where an algorithm's outputs go. None may replace an input or another output."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...engine.support.storage import Storage, refuse_shared
from ..support.data_locations import SERVER_PROVIDERS, ServerTable

# As QGIS reads a destination. One letter before the colon is a drive.
PROVIDER_AND_ADDRESS = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)


class Destination(NamedTuple):
    """A file or a table in it, or a table on a `server` at an address.

    QGIS may have added a suffix to the name that was `asked` for: a.json becomes a.json.geojson.
    """

    path: str = ""
    table: str = ""
    server: str = ""
    address: str = ""
    asked: str = ""

    @property
    def place(self) -> Storage | ServerTable:
        """What writing to it may change."""
        return ServerTable.at(self.address) if self.server else Storage.at(self.path, self.table)

    @property
    def driver(self) -> str:
        """GDAL's name for a file's format."""
        return (
            "" if self.server else QgsVectorFileWriter.driverForExtension(Path(self.asked).suffix)
        )

    @property
    def is_folder(self) -> bool:
        """Whether it is a file geodatabase, which cannot be replaced in one step."""
        return self.driver.endswith("FileGDB")

    @property
    def holds_bytes(self) -> bool:
        """Whether it can have binary fields, which a shapefile, for one, cannot."""
        from osgeo import gdal

        driver = gdal.GetDriverByName(self.driver)
        return driver is None or "Binary" in (
            driver.GetMetadataItem(gdal.DMD_CREATIONFIELDDATATYPES) or ""
        )


def destinations_of(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """Give the outputs that are not temporary layers, and refuse two in one place."""
    found = {}
    for each in algorithm.destinationParameterDefinitions():
        name = each.name()
        if each.type() == "sink":
            destination = _of_a_layer(parameters.get(name), context)
        else:
            path = algorithm.parameterAsFileOutput(parameters, name, context)
            destination = Destination(path) if path else None
        if destination is not None:
            found[name] = destination
    refuse_shared({name: each.place for name, each in found.items()})
    return found


def _of_a_layer(value: object, context: QgsProcessingContext) -> Destination | None:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", "TEMPORARY_OUTPUT") or value[:7] == "memory:":
        return None
    if match := PROVIDER_AND_ADDRESS.fullmatch(value):
        provider, address = match.groups()
        if provider in (*SERVER_PROVIDERS, "postgis"):
            return Destination(server=provider.replace("postgis", "postgres"), address=address)
        uri = QgsDataSourceUri(address)
        if uri.database():
            return _in_file(uri.database(), uri.table())._replace(address=address)
        value = address
    path, _, table = value.partition("|layername=")
    return _in_file(path.partition("|")[0], table.partition("|")[0])


def _in_file(path: str, table: str) -> Destination:
    """Name the file as QGIS would."""
    suffix, known = Path(path).suffix, QgsVectorFileWriter.MetaData()
    driver = suffix[1:] and QgsVectorFileWriter.driverForExtension(suffix)
    if not driver:
        return _in_file(f"{path}.gpkg", table)
    if suffix.lower() == ".shp":
        path = path.removesuffix(suffix) + ".shp"
    own = known.ext.split() if QgsVectorFileWriter.driverMetadata(driver, known) else []
    added = "" if not own or suffix[1:].lower() in own else f".{own[0]}"
    return Destination(path + added, table, asked=path)

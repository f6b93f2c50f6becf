"""Where a layer's features are kept, so that two names for one place can be recognised."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt import sip

from ...engine.support.storage import OWN_TABLES, Storage

SERVER_PROVIDERS = ("postgres", "mssql", "oracle", "hana", "DB2", "WFS", "OAPIF")
SERVER_DRIVERS = ("PostgreSQL", "MySQL", "MSSQLSpatial", "OCI", "ODBC", "HANA", "WFS", "OAPIF")


class ServerTable(NamedTuple):
    """A table or a query in a database. What its address leaves to the server is empty.

    The host is left out, since one server has many names.
    """

    database: str
    schema: str
    table: str

    @classmethod
    def at(cls, address: str) -> ServerTable:
        """Read an address in the form that QGIS's database providers share."""
        uri = QgsDataSourceUri(address)
        return cls(uri.database(), uri.schema(), uri.table())

    def __str__(self) -> str:
        return ".".join(filter(None, (self.schema, self.table)))

    def overlaps(self, other: object) -> bool:
        """Whether replacing this table might change the other, or a table that its query names."""
        if not isinstance(other, ServerTable):
            return False
        places = zip((self.database, self.schema), (other.database, other.schema))
        if any(one and two and one.casefold() != two.casefold() for one, two in places):
            return False
        find = re.search if other.table.startswith("(") else re.fullmatch
        return bool(find(rf"(?<!\w){re.escape(self.table)}(?!\w)", other.table, re.IGNORECASE))


def is_on_server(layer: QgsVectorLayer) -> bool:
    """Whether a layer is a server's table, through QGIS's own provider or through GDAL."""
    return layer.providerType() in SERVER_PROVIDERS or layer.storageType() in SERVER_DRIVERS


def file_and_table(provider: str, source: str) -> tuple[str, str]:
    """Give the file and the table that a source names. Either may be empty."""
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return parts.get("path") or "", parts.get("layerName") or ""


def storage_of(layer: QgsVectorLayer) -> Storage | ServerTable | None:
    """Give a layer's place; None unless it is in a file or on a server."""
    if layer.providerType() in SERVER_PROVIDERS:
        return ServerTable.at(layer.source())
    path, table = file_and_table(layer.providerType(), layer.source())
    if is_on_server(layer):
        schema, _, table = table.rpartition(".")
        return ServerTable("", schema, table)
    if not path:
        return None
    if not table and path.lower().endswith(".gpkg"):
        tables = tables_in(path)
        table = tables[0] if len(tables) == 1 else ""
    return Storage.at(path, table)


def tables_in(file: Path | str) -> list[str]:
    """Name a file's layers and tables, without those that QGIS keeps for itself."""
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(file))
    return [each.name() for each in found if each.name() not in OWN_TABLES]


@contextmanager
def opened(source: str) -> Iterator[QgsVectorLayer]:
    """Open a file's layer for this thread alone, and close the file again."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, "", "ogr", options)
    try:
        yield layer
    finally:
        # Otherwise QGIS keeps the connection that read the features, until its events are run.
        if layer.isValid():
            layer.dataProvider().reloadData()
        sip.delete(layer)

"""Whether all of a layer was read. QGIS ends a read that breaks off as if it were complete."""

from __future__ import annotations

import struct
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsVectorLayer

from ...engine.model.result import Notice
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.data_locations import file_and_table

# SpatiaLite counts from statistics that may be out of date.
_FILES = ("ogr", "delimitedtext", "memory", "virtual", "gpx")
_DATABASES = ("postgres", "mssql", "oracle", "hana")
_SERVICES = ("WFS", "OAPIF")


def counts_exactly(layer: QgsVectorLayer | None) -> bool:
    """Whether a layer's number of features is more than an estimate."""
    if layer is None or layer.storageType() in _SERVICES:
        return False
    if layer.providerType() in _DATABASES:
        return not QgsDataSourceUri(layer.source()).useEstimatedMetadata()
    return layer.providerType() in _FILES


def dbf_of(layer: QgsVectorLayer | None) -> Path | None:
    """Give the attribute file of a shapefile, whose count includes the rows marked as deleted."""
    if layer is None or layer.storageType() != "ESRI Shapefile":
        return None
    path = Path(file_and_table(layer.providerType(), layer.source())[0])
    return path.with_suffix(".DBF" if path.suffix.isupper() else ".dbf") if path.name else None


def deleted_rows(dbf: Path | None) -> int:
    """Count the rows that are marked as deleted."""
    if dbf is None or not dbf.is_file():
        return 0
    data = dbf.read_bytes()
    count, start, length = struct.unpack_from("<IHH", data.ljust(12), 4)
    return data[start :: max(1, length)][:count].count(b"*")


def shortfall(name: str, read: int, count: int, exact: bool) -> tuple[Notice, ...]:
    """Stop where features are certainly missing, and warn where they may be."""
    if read >= count:
        return ()
    figures = {"read": f"{read:,}", "count": f"{count:,}", "layer": name}
    if exact:
        raise SigFSSError(
            tr("Only {read} of the {count} features of “{layer}” could be read.", **figures),
            tr(
                "Check that its file is whole, or that its connection holds. If features were "
                "deleted outside QGIS, reload the layer. Then run again."
            ),
        )
    text = tr(
        "Only {read} features of “{layer}” were read, of about {count}. That count is an "
        "estimate, but if the connection was lost the result is of part of the data: run again.",
        **figures,
    )
    return (Notice("incomplete_read", text),)

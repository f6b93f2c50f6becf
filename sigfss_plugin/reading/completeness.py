"""How far a layer's number of features can be trusted."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsVectorLayer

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

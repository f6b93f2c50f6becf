"""Read the clusters that an earlier run wrote."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.compat import as_cell
from ..support.data_locations import file_and_table
from .base import Call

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


def read_previous(call: Call) -> list[Earlier] | None:
    """Give the clusters in PREVIOUS, or None if it is not set. A file is closed again at once."""
    given = call.parameters.get(PREVIOUS)
    if not given:
        return None
    if not (name := file_source(given)):
        source = call.source(PREVIOUS)
        return _clusters(source.name, source.features(), source.crs)
    file, table = file_and_table("ogr", name)
    path, options = Path(file), QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    if not path.parent.is_dir():
        raise SigFSSError(
            tr("The folder of the previous clusters, “{path}”, does not exist.", path=path),
            tr("Correct PREVIOUS. On the first run only the file may be missing."),
        )
    if path.exists() and path.stat().st_size:
        layer = QgsVectorLayer(name, "", "ogr", options)
        if layer.isValid():
            return _clusters(name, layer.getFeatures(), layer.crs())
        if not (table and QgsVectorLayer(file, "", "ogr", options).isValid()):
            raise SigFSSError(
                tr("The previous clusters, “{path}”, cannot be read.", path=path),
                tr("Restore the file, or delete it to start afresh."),
            )
    call.feedback.pushWarning(
        tr("“{path}” holds no earlier run, so every signal counts as new.", path=name)
    )
    return []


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

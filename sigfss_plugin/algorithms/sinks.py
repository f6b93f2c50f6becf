"""Open an output, and fill it with features."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)
from qgis.PyQt import sip

from ...engine.support.drafts import unwritten
from ...engine.support.errors import SigFSSError
from ...engine.support.text import defused, mark, tr
from ..support.compat import ProcessingError, make_fields
from .call import Call
from .destinations import Destination

REMEDY = mark("Choose a GeoPackage in a folder with free space.")


class Content(NamedTuple):
    """What a layer is to hold."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]


def table_writer(
    call: Call, destination: Destination, file: Path, table: str, content: Content
) -> tuple[Any, str]:
    """Begin one table of a file, and leave the others. Give the name that it gets there too."""
    options, actions = (
        QgsVectorFileWriter.SaveVectorOptions(),
        QgsVectorFileWriter.ActionOnExistingFile,
    )
    if destination.driver == "SQLite":
        # GDAL would rename it so, and then not know the earlier one.
        table = re.sub("['#-]", "_", table.lower())
    options.driverName, options.layerName, options.fileEncoding = destination.driver, table, "UTF-8"
    if file.exists():
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer
    if column := QgsDataSourceUri(destination.address).geometryColumn():
        options.layerOptions = [f"GEOMETRY_NAME={column}"]
    writer: Any = QgsVectorFileWriter.create(
        str(file), *content[:3], call.context.transformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        reason = writer.errorMessage()
        sip.delete(writer)
        raise SigFSSError(reason)
    return writer, table


def redirected(call: Call, name: str, address: str) -> QgsProcessingOutputLayerDefinition:
    """Give an output with its options, at another address, and not to be loaded from there."""
    given, instead = call.parameters.get(name), QgsProcessingOutputLayerDefinition()
    instead.sink = QgsProperty.fromValue(address)
    instead.createOptions = getattr(given, "createOptions", {})
    return instead


def open_sink(call: Call, name: str, value: object, content: Content) -> tuple[Any, str | None]:
    """Have QGIS open an output. Give its sink and its source, or None twice if there is none."""
    try:
        sink, source = call.algorithm.parameterAsSink(
            {**call.parameters, name: value}, name, call.context, *content[:3]
        )
    except ProcessingError as error:
        raise SigFSSError(str(error), tr(REMEDY)) from error
    return sink, None if sink is None else source


def fill(call: Call, name: str, sink: Any, content: Content) -> int:
    """Write the features, close the sink, and give their number."""
    rows = 0
    try:
        for rows, feature in enumerate(content.features, 1):
            if rows % 1000 == 0:
                call.progress.check()
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                text = tr(
                    "Feature {id} could not be written to {output}: {reason}",
                    id=feature.id(),
                    output=name,
                    reason=sink.lastError(),
                )
                raise SigFSSError(text, tr(REMEDY))
        if not sink.flushBuffer():
            raise unwritten(name, sink.lastError())
    finally:
        # Only this closes a file.
        sip.delete(sink)
    return rows


def without_formulas(content: Content) -> Content:
    """A spreadsheet that opens a CSV file would run a name such as =1+1."""

    def renamed(field: QgsField) -> QgsField:
        field.setName(defused(field.name()))
        # The apostrophe must not cost a text its last letter.
        field.setLength(field.length() * field.isNumeric())
        return field

    def inert(feature: QgsFeature) -> QgsFeature:
        values = feature.attributes()
        feature.setAttributes([defused(x) if isinstance(x, str) else x for x in values])
        return feature

    fields = make_fields({}, map(renamed, content.fields.toList()))
    return content._replace(fields=fields, features=map(inert, content.features))

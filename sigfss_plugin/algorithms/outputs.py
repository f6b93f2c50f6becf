"""Write an algorithm's layers, and style them whether or not they are loaded."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..reading.layer_snapshot import Source
from ..support.compat import project, store_default_style
from ..support.data_locations import file_and_table
from ..writing import project_entries
from ..writing.feature_copies import extended_features, extended_fields
from ..writing.symbology import STYLE_NAME, Style, apply_style
from .base import Call
from .destinations import holds_bytes


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    """Styles one output once it is loaded, and gives the panel its result."""

    # Python would collect a finisher before QGIS calls it. Each output has its own.
    waiting: ClassVar[list[_Finisher]] = []

    def __init__(self, style: Style, stored: str) -> None:
        super().__init__()
        self._style, self._stored = style, stored
        self.waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer | None, context: QgsProcessingContext, _feedback: object
    ) -> None:
        if isinstance(layer, QgsVectorLayer):
            apply_style(layer, self._style)
            if self._stored and context.project() is project():
                project_entries.save_result(layer.id(), self._stored)
        self._stored = ""


def write_layer(
    call: Call,
    name: str,
    fields: QgsFields,
    wkb_type: Any,
    source: Source,
    features: Iterable[QgsFeature],
) -> str | None:
    """Fill an output, and give its id; None if it was not asked for."""
    sink, destination = call.algorithm.parameterAsSink(
        call.parameters, name, call.context, fields, wkb_type, source.crs
    )
    if sink is None:
        return None
    for feature in features:
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise SigFSSError(
                tr(
                    "Feature {id} could not be written to {output}: {reason}",
                    id=feature.id(),
                    output=name,
                    reason=sink.lastError(),
                ),
                tr("Choose a GeoPackage in a folder with free space."),
            )
    return destination


def write_areas(
    call: Call,
    source: Source,
    features: Sequence[QgsFeature],
    added: Mapping[str, type],
    rows: Iterable[Sequence[Any]],
) -> str:
    """Fill OUTPUT with the features and their added fields."""
    binary = holds_bytes(call.parameters.get("OUTPUT"))
    fields = extended_fields(source.fields, features, added, binary)
    extended = extended_features(features, rows, binary)
    destination = write_layer(call, "OUTPUT", fields, source.wkb_type, source, extended)
    if destination is None:
        raise SigFSSError(call.algorithm.invalidSinkError(call.parameters, "OUTPUT"))
    return destination


def style_output(call: Call, destination: str, style: Style, stored: str = "") -> None:
    """Style an output that `write_layer` has filled and closed."""
    context = call.context
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(
            _Finisher(style, stored)
        )
    temporary = context.temporaryLayerStore().mapLayer(destination)
    path = Path(file_and_table("ogr", destination)[0])
    if isinstance(temporary, QgsVectorLayer):
        apply_style(temporary, style)
    elif path.is_file():
        _save_style(destination, path, style)


def _save_style(destination: str, path: Path, style: Style) -> None:
    """Make it the file's default style, which QGIS applies whenever the file is opened."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(destination, path.stem, "ogr", options)
    if not (layer.isValid() and layer.isSpatial()):
        return
    apply_style(layer, style)
    if path.suffix.lower() == ".gpkg":
        _drop_earlier_style(layer)
        store_default_style(layer, STYLE_NAME)
        return
    sidecar = path.with_suffix(".qml")
    if sidecar.exists() and b"&quot;sf_" not in sidecar.read_bytes():
        sidecar.replace(path.with_suffix(".qml.bak"))
    layer.saveNamedStyle(str(sidecar))


def _drop_earlier_style(layer: Any) -> None:
    """A replaced table leaves its style behind, and QGIS would ask before replacing that too."""
    own, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, name in list(zip(ids, names))[: max(own, 0)]:
        if name == STYLE_NAME:
            layer.deleteStyleFromDatabase(style_id)

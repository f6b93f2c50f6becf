"""Put a result on the map: in the layer itself where that is safe, and otherwise in a copy."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Any

from qgis.core import QgsField, QgsFields, QgsMemoryProviderUtils, QgsVectorLayer

from ...engine.support.errors import SigFSSError
from ...engine.support.text import listing, tr
from ..support.compat import project
from ..support.data_locations import storage_of
from ..support.stepper import Steps
from .feature_copies import extended_features, extended_fields
from .in_place import CELLS_A_STEP, NotWritableError, write_in_place
from .project_entries import layers_with_results
from .result_fields import (
    RESULT_FIELDS,
    make_fields,
    result_rows,
)
from .symbology import add_style, apply_style, result_style

if TYPE_CHECKING:
    from ..running.run import Outcome


@dataclass(frozen=True)
class Delivery:
    """The layer that holds the result and, if it is a copy that was not asked for, the reason."""

    layer: QgsVectorLayer
    reason: str
    # Other layers of the project that showed an earlier result from the same file.
    twins: Sequence[QgsVectorLayer] = ()


def deliver(outcome: Outcome, layer_id: str | None, replaceable: Sequence[str]) -> Steps:
    """Write into the layer with this id, or with None into a copy; return a Delivery.

    Of the result fields that the layer has, only the `replaceable` ones may be overwritten.
    """
    rows, reason = result_rows(outcome), ""
    if layer_id is not None:
        try:
            layer = project().mapLayer(layer_id)
            if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
                raise NotWritableError(tr("it was removed during the run"))
            yield from write_in_place(layer, outcome.areas, rows, replaceable)
        except NotWritableError as error:
            reason = str(error)
        else:
            partly = len(rows) < layer.featureCount() or bool(layer.subsetString())
            style = result_style(outcome.findings, partly)
            add_style(layer, style)
            twins = _twins(layer)
            for twin in twins:
                twin.reload()
                add_style(twin, style)
            return Delivery(layer, "", twins)
    copy = yield from _copy(outcome, rows)
    apply_style(copy, result_style(outcome.findings))
    add_on_top(copy)
    return Delivery(copy, reason)


def _twins(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    place = storage_of(layer)
    others = (project().mapLayer(each) for each in layers_with_results() if each != layer.id())
    return [
        other
        for other in others
        if place and isinstance(other, QgsVectorLayer) and storage_of(other) == place
    ]


def add_on_top(layer: QgsVectorLayer) -> None:
    """Add a layer to the project where nothing hides it."""
    project().addMapLayer(layer, False)
    project().layerTreeRoot().insertLayer(0, layer)


def _copy(outcome: Outcome, rows: list[list[object]]) -> Steps:
    """Copy the features as they were scanned, whatever has become of their layer."""
    source, features = outcome.areas.source, outcome.areas.features
    fields = _unbounded(extended_fields(source.fields, features, RESULT_FIELDS))
    name = tr("{layer} clusters", layer=source.name)
    copy: Any = QgsMemoryProviderUtils.createMemoryLayer(name, fields, source.wkb_type, source.crs)
    copy.setCrs(source.crs)
    provider, pending = copy.dataProvider(), extended_features(features, rows)
    while part := list(islice(pending, 1 + CELLS_A_STEP // (len(fields) + 30))):
        if len(copy.fields()) != len(fields) or not provider.addFeatures(part)[0]:
            raise SigFSSError(
                tr(
                    "“{layer}” could not be copied. {reason}",
                    layer=source.name,
                    reason=listing(provider.errors(), 1),
                ),
                tr("Export it to a GeoPackage, and scan that."),
            )
        # With the layer given up already, nothing that befalls it matters.
        with suppress(NotWritableError):
            yield provider.featureCount() / len(features)
    copy.updateExtents()
    return copy


def _unbounded(fields: QgsFields) -> QgsFields:
    """Drop the widths, to which a temporary layer would round numbers and limit texts."""
    return make_fields(
        {}, (QgsField(f.name(), f.type(), subType=f.subType()) for f in fields.toList())
    )

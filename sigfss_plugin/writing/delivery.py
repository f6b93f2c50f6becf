"""Put a result on the map: in the layer itself where that is safe, and otherwise in a copy."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer

from ...engine.publishing.area_fields import fields_of, result_rows
from ...engine.publishing.styles import STYLE_NAME, result_style
from ...engine.support.text import tr
from ..support.compat import project, store_default_style
from ..support.data_locations import file_and_table, storage_of
from ..support.stepper import Steps
from .copy_file import copy_folder, fallback_folder
from .in_place import NotWritableError, write_in_place
from .layer_copies import LayerCopy
from .project_entries import layers_with_results
from .stored_styles import drop_stored_styles
from .symbology import add_style, apply_style

if TYPE_CHECKING:
    from ...engine.workflow.stages import Outcome


@dataclass(frozen=True)
class Delivery:
    """The layer that holds the result and, if it is a copy that was not asked for, the reason."""

    layer: QgsVectorLayer
    reason: str
    # Other layers of the project that showed an earlier result from the same file.
    twins: Sequence[QgsVectorLayer] = ()
    # The file of a saved copy.
    path: Path | None = None
    # Why a copy is not in the folder that was meant for it, as a sentence.
    unsaved: str = ""


def deliver(outcome: Outcome, layer_id: str | None, replaceable: Sequence[str]) -> Steps:
    """Write into the layer with this id, or with None into a copy; return a Delivery.

    Of the result fields that the layer has, only the `replaceable` ones may be overwritten.
    """
    rows, reason = result_rows(outcome.findings, outcome.areas.of_feature), ""
    if layer_id is not None:
        try:
            layer = project().mapLayer(layer_id)
            if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
                raise NotWritableError(tr("it was removed during the run"))
            fields = fields_of(outcome.findings)
            yield from write_in_place(layer, outcome.areas, fields, rows, replaceable)
        except NotWritableError as error:
            reason = str(error)
        else:
            partly = len(rows) < layer.featureCount() or bool(layer.subsetString())
            style = result_style(outcome.findings, partly)
            add_style(layer, style)
            if drop_stored_styles(layer):
                store_default_style(layer, STYLE_NAME)
            twins = _twins(layer)
            for twin in twins:
                twin.reload()
                add_style(twin, style)
            return Delivery(layer, "", twins)
    return (yield from _deliver_copy(outcome, rows, reason))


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


def _deliver_copy(outcome: Outcome, rows: list[list[Any]], reason: str) -> Steps:
    """Save it in the first folder that takes it. Rather than lose the run, keep it in memory."""
    findings, unsaved = outcome.findings, ""
    copy, style = LayerCopy(outcome.areas, fields_of(findings), rows), result_style(findings)
    folders = [copy_folder(findings.settings["COPY_FOLDER"]), fallback_folder()]
    for folder in [] if findings.settings["DESTINATION"] == "temporary" else dict.fromkeys(folders):
        try:
            layer = yield from copy.saved(folder)
        except OSError as error:
            unsaved = unsaved or tr(
                "The copy could not be saved in “{folder}”: {reason}.",
                folder=folder,
                reason=(error.strerror or str(error)).rstrip(". "),
            )
            continue
        apply_style(layer, style)
        store_default_style(layer, STYLE_NAME)
        add_on_top(layer)
        path = Path(file_and_table("ogr", layer.source())[0])
        return Delivery(layer, reason, path=path, unsaved=unsaved)
    layer = yield from copy.temporary()
    apply_style(layer, style)
    add_on_top(layer)
    return Delivery(layer, reason, unsaved=unsaved)

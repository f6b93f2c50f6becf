"""Copy a run as a qgis_process command, where a command can repeat it."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ...engine.tables.plan import Headings
from ...ui.settings.command import command
from ...ui.settings.parameters import PARAMETERS
from ...ui.settings.values import Settings
from ..support.compat import STORED_FIELD


def copy_command(
    settings: Settings, layer: QgsVectorLayer | None, table: QgsVectorLayer | None
) -> str:
    """Put the command on the clipboard, and say so."""
    if layer is None:
        raise SigFSSError(
            tr("There is no layer to scan."),
            tr("Add a polygon or point layer to the project, or try the example."),
        )
    sources = {"INPUT": _address(layer, settings, settings["SELECTED_ONLY"])}
    if table is not None:
        sources["TABLE"] = _address(table, settings, False)
    QApplication.clipboard().setText(command(settings, sources))
    return tr("The command is on the clipboard. On Windows, paste it into the OSGeo4W Shell.")


def _address(layer: QgsVectorLayer, settings: Settings, selected_only: bool) -> str:
    reason = _only_in_project(layer, settings, selected_only)
    if reason:
        raise SigFSSError(
            tr(
                "A command could not repeat this run on “{layer}”: {reason}.",
                layer=layer.name(),
                reason=reason,
            ),
            tr("Export the features to a GeoPackage, and scan that."),
        )
    if layer.providerType() == "ogr":
        return layer.source()
    # The public source leaves a database's password out.
    return QgsProcessingUtils.encodeProviderKeyAndUri(layer.providerType(), layer.publicSource())


def _only_in_project(layer: QgsVectorLayer, settings: Settings, selected_only: bool) -> str:
    if layer.providerType() in ("memory", "virtual"):
        return tr("the layer is not a file")
    if selected_only:
        return tr("it cannot see the selection")
    if layer.isModified():
        return tr("the layer has unsaved edits")
    if layer.isSpatial() and layer.crs() != layer.dataProvider().crs():
        return tr("the layer's coordinate reference system is set only in this project")
    fields = layer.fields()
    extra = {name for i, name in enumerate(fields.names()) if fields.fieldOrigin(i) != STORED_FIELD}
    extra |= {s.name for s in Headings("", fields.names()).series if extra & set(s.fields)}
    keys = QgsExpression(settings["AREA_KEY"]), QgsExpression(settings["TABLE_KEY"])
    used = {name for key in keys for name in key.referencedColumns()}
    for name, value in settings.items():
        if PARAMETERS[name].parent:
            used.update([value] if isinstance(value, str) else value)
    return tr("it uses joined or virtual fields") if extra & used else ""

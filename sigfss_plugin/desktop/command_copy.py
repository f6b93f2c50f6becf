"""Copy a run as a qgis_process command, where a command can repeat it."""

from __future__ import annotations

import os
import shutil
from pathlib import Path, PureWindowsPath

from qgis.core import QgsApplication, QgsExpression, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication

from ...engine.catalog.data_options import DATA
from ...engine.catalog.registry import OPTIONS
from ...engine.catalog.settings import Settings
from ...engine.reading.tables.plan import Headings
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ...engine.workflow.qgis_command import command
from ..reading.table_layers import file_behind
from ..support.compat import STORED_FIELD, project
from ..support.data_locations import is_on_server
from ..writing.copy_file import free_path, writable_folder

WINDOWS = os.name == "nt"


def copy_command(
    settings: Settings,
    layer: QgsVectorLayer | None,
    table: QgsVectorLayer | str | None,
    **others: QgsVectorLayer | str | None,
) -> str:
    """Put the command on the clipboard, and say so. A table is a layer, or the path of a file."""
    if layer is None:
        raise SigFSSError(
            tr("There is no layer to scan."),
            tr("Add a polygon or point layer to the project, or try the example."),
        )
    places = {"INPUT": _address(layer, settings, settings["SELECTED_ONLY"])}
    tables = {each.name: None for each in DATA if each.kind == "layer" and each.name != "INPUT"}
    for name, given in {**tables, "TABLE": table, **others}.items():
        if given is not None or settings[name]:
            places[name] = _address(
                _named(settings[name]) if given is None else given, settings, False
            )
    # The shell may start in a folder that the user cannot write to.
    areas = free_path(writable_folder(settings["COPY_FOLDER"]), layer.name())
    places["OUTPUT"] = str(areas)
    places["CLUSTERS"] = str(areas.with_suffix(".outlines.gpkg"))
    places["REPORT"] = str(areas.with_suffix(".html"))
    QApplication.clipboard().setText(command(settings, places, WINDOWS, program()))
    text = tr("The command is on the clipboard. It writes to “{folder}”.", folder=areas.parent)
    return f"{text} {tr('Paste it into the OSGeo4W Shell.')}" if WINDOWS else text


def program() -> str:
    """Name qgis_process as this installation's shell finds it."""
    prefix = QgsApplication.prefixPath()
    if WINDOWS:
        # OSGeo4W keeps each QGIS in apps/qgis or apps/qgis-ltr, and names a batch file after it.
        folder = PureWindowsPath(prefix)
        if folder.parent.name.casefold() == "apps":
            return f"qgis_process-{folder.name}"
    elif not shutil.which("qgis_process"):
        # The macOS bundle is not on the PATH.
        folders = os.pathsep.join((f"{prefix}/bin", QgsApplication.applicationDirPath()))
        return shutil.which("qgis_process", path=folders) or "qgis_process"
    return "qgis_process"


def file_of(layer: QgsVectorLayer | str) -> str:
    """Give a layer's path as GDAL reads it, or "" if the file alone would give other data."""
    if isinstance(layer, str):
        return layer
    if is_on_server(layer) or _only_in_project(layer, Settings(), False):
        return ""
    if layer.providerType() == "ogr":
        return layer.source()
    return "" if layer.isSpatial() else file_behind(layer)


def _named(name: str) -> QgsVectorLayer | str:
    """Give the project's layer of this name or, if there is none, take the name for a path."""
    found = project().mapLayersByName(name)
    return next((each for each in found if isinstance(each, QgsVectorLayer)), name)


def _address(layer: QgsVectorLayer | str, settings: Settings, selected_only: bool) -> str:
    if isinstance(layer, str):
        if not Path(layer).is_file():
            raise SigFSSError(
                tr("The table “{table}” cannot be found.", table=layer), tr("Choose it again.")
            )
        return str(Path(layer).resolve())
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
    # The public source leaves a database's password out.
    if layer.providerType() == "ogr":
        return layer.publicSource() if is_on_server(layer) else layer.source()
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
    keys = [QgsExpression(settings[name]) for name in settings if OPTIONS[name].kind == "key"]
    used = {name for key in keys for name in key.referencedColumns()}
    for name, value in settings.items():
        if OPTIONS[name].parent:
            used.update([value] if isinstance(value, str) else value)
    return tr("it uses joined or virtual fields") if extra & used else ""

"""Keep the panel on the result of the active layer, and do what the panel asks for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...ui.panel.dock import ResultsPanel
from ...ui.results import stored_format
from ...ui.results.findings import Findings
from ...ui.settings.values import Settings
from ...ui.support.packages import require
from ..reading.layer_snapshot import layer_source
from ..reading.places import anchor
from ..support import messages
from ..support.compat import project
from ..support.task import Task
from ..writing import project_entries
from .command_copy import copy_command

PANEL_WIDTH = 440
# A layer with a feature for each time selects many for one area.
MOST_SELECTED = 300
MOST_FLASHED = 300
ZOOM_MARGIN = 1.6


class ResultsController(QObject):
    """Owns the panel. `reopen` shows settings in the dialog and may repeat a run."""

    def __init__(
        self, iface: Any, reopen: Callable[[Settings, QgsVectorLayer, Findings | None], object]
    ) -> None:
        super().__init__()
        self._iface, self._reopen = iface, reopen
        self._layer_id = ""
        self.panel = panel = ResultsPanel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
        iface.mainWindow().resizeDocks([panel], [PANEL_WIDTH], Qt.Orientation.Horizontal)
        panel.cluster_chosen.connect(self._zoom)
        panel.label_chosen.connect(self._relabel)
        panel.report_requested.connect(self.save_report)
        panel.command_requested.connect(self._copy_command)
        panel.settings_requested.connect(self._run_again)
        panel.charts.rerun_requested.connect(self._run_again)
        panel.failed.connect(self._failed)

    def _layer(self) -> Any:
        return project().mapLayer(self._layer_id)

    def _findings(self) -> Findings:
        if self.panel.findings is None:
            raise SigFSSError(tr("Run a scan, or select a layer that holds a result."))
        return self.panel.findings

    def _input(self, name: str) -> Any:
        """Give the layer that was the run's INPUT or TABLE. Only a sure match will do."""
        settings = self._findings().settings
        if name == "INPUT" and settings["DESTINATION"] == "layer":
            return self._layer()
        found = project().mapLayersByName(settings[name]) if settings[name] else [None]
        if not found:
            raise SigFSSError(
                tr("This scan read “{layer}”, which is not in the project.", layer=settings[name]),
                tr("Add it under that name."),
            )
        if len(found) > 1:
            raise SigFSSError(
                tr(
                    "The project has {n} layers named “{layer}”, which this scan read.",
                    n=len(found),
                    layer=settings[name],
                ),
                tr("Give that name to the right layer, and to no other."),
            )
        return found[0]

    def _run_again(self, components: int = 0) -> None:
        """Show the settings in the dialog or, given a K, run them with it."""
        settings = self._findings().settings
        if components:
            settings = settings.but(COMPONENTS=components, INERTIA=0.0)
        try:
            self._input("TABLE")
            self._reopen(settings, self._input("INPUT"), self._findings() if components else None)
        except SigFSSError as error:
            self._failed(error)

    def show(self, layer: QgsMapLayer | None) -> None:
        """Show a layer's result; with None, show none."""
        if self._layer() is not None:
            self._layer().selectionChanged.disconnect(self._show_selection)
        self._layer_id = ""
        if not isinstance(layer, QgsVectorLayer):
            self.panel.clear()
            return
        try:
            findings = stored_format.loads(project_entries.load_result(layer.id()))
        except SigFSSError as error:
            self.panel.clear(str(error))
            return
        self._layer_id = layer.id()
        layer.selectionChanged.connect(self._show_selection)
        self.panel.show_findings(findings)

    def shows(self, layer_id: str) -> bool:
        """Whether the panel is on this layer."""
        return layer_id == self._layer_id

    def _show_selection(self) -> None:
        layer, findings = self._layer(), self._findings()
        request = QgsFeatureRequest().setFilterFids(layer.selectedFeatureIds()[:MOST_SELECTED])
        points = {
            anchor(feature.geometry()) for feature in layer.getFeatures(request.setNoAttributes())
        }
        self.panel.charts.show_areas(
            sorted({a for point in points for a in findings.areas_at(*point)})
        )

    def _zoom(self, index: int) -> None:
        layer, canvas, findings = self._layer(), self._iface.mapCanvas(), self._findings()
        middles = findings.anchors[list(findings.result.clusters[index].members)]
        request = QgsFeatureRequest(
            QgsRectangle(*middles.min(axis=0), *middles.max(axis=0)).buffered(
                findings.anchor_tolerance
            )
        )
        request.setFilterExpression(f'"sf_cluster" = {index + 1}').setSubsetOfAttributes(
            ["sf_cluster"], layer.fields()
        )
        shapes = [feature.geometry() for feature in layer.getFeatures(request)]
        if not shapes:
            text = tr("“{layer}” no longer holds the areas of this cluster.", layer=layer.name())
            messages.announce(self._iface, text, messages.LEVELS.Warning)
            return
        whole = QgsGeometry.collectGeometry(shapes)
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, whole.boundingBox())
        extent.scale(ZOOM_MARGIN)
        canvas.zoomToFeatureExtent(extent)
        canvas.flashGeometries(
            [whole.convexHull() if len(shapes) > MOST_FLASHED else whole], layer.crs()
        )

    def _relabel(self, field: str) -> None:
        findings = self._findings()
        findings = replace(findings, settings=findings.settings.but(LABEL_FIELD=field))
        project_entries.save_result(self._layer_id, stored_format.dumps(findings))

    def save_report(self, path: str) -> None:
        """Write the report on a task, then open it."""
        try:
            require("matplotlib")
            findings, source = self._findings(), layer_source(self._layer())
        except SigFSSError as error:
            self._failed(error)
            return

        def work(progress: Progress) -> None:
            from ..writing.report_file import find_geometries, write_report

            finding, writing = progress.split(1, 4)
            write_report(
                path, findings, source, find_geometries(findings, source, finding), writing
            )

        def done(_: None) -> None:
            messages.announce(self._iface, tr("The report was saved to “{path}”.", path=path))
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        Task(tr("SigFSS report"), work, done, self._failed).start()

    def _copy_command(self) -> None:
        try:
            layers = self._input("INPUT"), self._input("TABLE")
            messages.announce(self._iface, copy_command(self._findings().settings, *layers))
        except SigFSSError as error:
            self._failed(error)

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, CancelledError):
            messages.announce(self._iface, str(messages.explained(error)), messages.LEVELS.Critical)

    def close(self) -> None:
        """Take the panel out of the window."""
        self.show(None)
        self._iface.mainWindow().removeDockWidget(self.panel)
        self.panel.deleteLater()

"""Keep the panel on the result of the active layer, and do what the panel asks for."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.utils import OverrideCursor

from ...engine.catalog.settings import Settings
from ...engine.publishing import stored_format
from ...engine.publishing.findings import Findings
from ...engine.publishing.in_language import in_language
from ...engine.publishing.shading import shading_name
from ...engine.publishing.styles import in_cluster
from ...engine.support.drafts import Drafts, require_writable, write_file
from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.packages import require
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.workflow.remedies import differing
from ...ui.panel.dock import ResultsPanel
from ...ui.panel.revision_dialog import REPORTING, WORDING
from ..reading.layer_snapshot import layer_source
from ..reading.places import anchor
from ..support import messages
from ..support.compat import project
from ..support.task import Task
from ..writing import project_entries
from ..writing.area_shading import areas_are_shaded, as_drawn, redraw, shade_areas
from ..writing.delivery import add_on_top
from ..writing.in_place import existing_fields, obstacle
from ..writing.symbology import cluster_colours
from .inputs import inputs_of
from .revision import fitted_to
from .runner import Order

if TYPE_CHECKING:
    from .scan_controller import ScanController

PANEL_WIDTH = 440
# A layer with a feature for each time selects many for one area.
MOST_SELECTED = 300
MOST_FLASHED = 300
ZOOM_MARGIN = 1.6


class ResultsController(QObject):
    """Owns the panel. `scans` gives the controller of the dialog, which is made when needed."""

    def __init__(self, iface: Any, scans: Callable[[], ScanController]) -> None:
        super().__init__()
        self._iface, self._scans = iface, scans
        self._layer_id = ""
        self.panel = panel = ResultsPanel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
        iface.mainWindow().resizeDocks([panel], [PANEL_WIDTH], Qt.Orientation.Horizontal)
        actions: tuple[tuple[Any, Callable[..., object]], ...] = (
            (panel.cluster_chosen, self._zoom),
            (panel.selection_requested, self._select),
            (panel.change_requested, self._change),
            (panel.charts.rerun_requested, lambda k: self._change({"COMPONENTS": k, "INERTIA": 0})),
            (panel.cancel_requested, lambda: self._scans().cancel()),
            (panel.term_chosen, self._draw),
            (panel.shading_requested, self._shade),
            (panel.layout_requested, self._create_layout),
            (panel.cluster_layer_requested, self._add_cluster_layer),
            (panel.report_requested, self.save_report),
            (panel.pdf_requested, self.save_pdf),
            (panel.command_requested, self._copy_command),
        )
        for signal, action in actions:
            signal.connect(partial(self._attempt, action))
        panel.failed.connect(self._failed)

    def _attempt(self, action: Callable[..., object], *arguments: object) -> None:
        try:
            action(*arguments)
        except Exception as error:  # Whatever it is, the message bar reports it.
            self._failed(error)

    def _layer(self) -> Any:
        return project().mapLayer(self._layer_id)

    def _findings(self) -> Findings:
        if self.panel.findings is None:
            raise SigFSSError(tr("Run a scan, or select a layer that holds a result."))
        return self.panel.findings

    def _change(self, changes: Mapping[str, Any]) -> None:
        """Do the least that these changes need: new words, a new report, or a new scan."""
        findings = self._findings()
        changed = differing(changes, findings.settings)
        settings = findings.settings.but(**changed)
        if not changed or not changed.keys() <= {*REPORTING, *WORDING}:
            layer = inputs_of(findings.settings, self._layer()).areas()
            self._scans().reopen(findings, layer, changes)
        elif changed.keys() <= set(WORDING):
            reworded = replace(findings, settings=settings)
            project_entries.save_result(self._layer_id, stored_format.dumps(reworded))
        else:
            self._revise(findings, settings)

    def _revise(self, findings: Findings, settings: Settings) -> None:
        """Report the scan anew from its permutations, or repeat it if they are no longer kept."""
        runner, layer = self._scans().runner, self._layer()
        if runner.running:
            raise SigFSSError(tr("Another scan is under way."), tr("Wait for it, or cancel it."))
        kept = runner.kept(layer.id())
        order = Order(
            settings,
            inputs_of(settings, layer).loader(settings) if kept is None else lambda _: kept,
            layer.id(),
            [] if obstacle(layer) else existing_fields(layer),
            self.panel.progress.show_progress,
            partial(self.panel.set_running, False),
            self._revision_failed,
            partial(fitted_to, layer_source(layer), findings),
            quiet=True,
        )
        self.panel.set_running(True)
        runner.start(order)

    def _revision_failed(self, error: Exception) -> None:
        self.panel.set_running(False)
        self._failed(error)

    def show(self, layer: QgsMapLayer | None) -> None:
        """Show a layer's result; with None, show none."""
        if self._layer() is not None:
            self._layer().selectionChanged.disconnect(self._show_selection)
            self._layer().rendererChanged.disconnect(self._show_shading)
        self._layer_id = ""
        if not isinstance(layer, QgsVectorLayer):
            self.panel.clear()
            return
        try:
            findings = in_language(stored_format.loads(project_entries.load_result(layer.id())))
        except SigFSSError as error:
            self.panel.clear(str(error))
            return
        self._layer_id, findings = layer.id(), as_drawn(layer, findings)
        layer.selectionChanged.connect(self._show_selection)
        layer.rendererChanged.connect(self._show_shading)
        self.panel.show_findings(findings)
        self.panel.shading.setToolTip(shading_name(findings))
        self._show_shading()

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

    def _show_shading(self) -> None:
        self.panel.shading.setChecked(areas_are_shaded(self._layer()))
        self.panel.clusters.recolour(cluster_colours(self._layer()))

    def _shade(self, on: bool) -> None:
        try:
            shade_areas(self._layer(), self._findings(), on)
        finally:
            self._show_shading()

    def _draw(self, term: str, first: int = 0) -> None:
        """Show another term on the map."""
        findings = self._findings().showing(term, first)
        self.panel.show_map(findings)
        redraw(self._layer(), findings)
        self.panel.shading.setToolTip(shading_name(findings))

    def _features_of(self, index: int) -> list[QgsFeature]:
        layer, findings = self._layer(), self._findings()
        middles = findings.anchors[list(findings.result.clusters[index].members)]
        request = QgsFeatureRequest(
            QgsRectangle(*middles.min(axis=0), *middles.max(axis=0)).buffered(
                findings.anchor_tolerance
            )
        )
        request.setFilterExpression(in_cluster(findings, index + 1)).setNoAttributes()
        features = list(layer.getFeatures(request))
        if not features:
            raise SigFSSError(
                tr("“{layer}” no longer holds the areas of this cluster.", layer=layer.name())
            )
        return features

    def _select(self, index: int) -> None:
        self._layer().selectByIds([feature.id() for feature in self._features_of(index)])

    def _zoom(self, index: int) -> None:
        layer, canvas, findings = self._layer(), self._iface.mapCanvas(), self._findings()
        if index + 1 not in findings.drawn:
            self._draw(findings.result.clusters[index].term, index)
        shapes = [feature.geometry() for feature in self._features_of(index)]
        whole = QgsGeometry.collectGeometry(shapes)
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, whole.boundingBox())
        extent.scale(ZOOM_MARGIN)
        canvas.zoomToFeatureExtent(extent)
        canvas.flashGeometries(
            [whole.convexHull() if len(shapes) > MOST_FLASHED else whole], layer.crs()
        )

    def _add_cluster_layer(self) -> None:
        from ..writing.cluster_layer import cluster_layer

        layer = cluster_layer(self._layer(), self._findings())
        add_on_top(layer)
        if layer.temporalProperties().isActive():
            text = tr("The Temporal Controller can play the new layer.")
        else:
            text = tr("The clusters were added as a temporary layer.")
        messages.announce(self._iface, text)

    def _create_layout(self) -> None:
        require("matplotlib")
        from ..writing.print_layout import create_layout

        with OverrideCursor(Qt.CursorShape.WaitCursor):
            layout = create_layout(self._layer(), self._findings())
        self._iface.openLayoutDesigner(layout)

    def save_report(self, path: str) -> None:
        """Write the report on a task, then open it."""
        require("matplotlib")
        findings, source = self._findings(), layer_source(self._layer())

        def work(progress: Progress) -> None:
            from ...engine.publishing.report.page import report_bytes
            from ..writing.stored_areas import find_geometries

            finding, writing = progress.split(1, 4)
            geometries = find_geometries(findings, source, finding)
            write_file(path, report_bytes(findings, source, geometries, writing))

        Task(tr("SigFSS report"), work, lambda _: self._open(path), self._failed).start()

    def save_pdf(self, path: str) -> None:
        """Work its content out on a task, then write it and open it."""
        require("matplotlib")
        require_writable(path)
        from ..writing.print_layout import prepare, write_pdf
        from ..writing.stored_areas import find_geometries

        findings, source = self._findings(), layer_source(self._layer())
        shaded = areas_are_shaded(self._layer())

        def work(progress: Progress) -> Any:
            finding, preparing = progress.split(1, 2)
            geometries = find_geometries(findings, source, finding)
            return prepare(findings, source, geometries, preparing, shaded=shaded), geometries

        def write(prepared: Any) -> None:
            with OverrideCursor(Qt.CursorShape.WaitCursor), Drafts() as drafts:
                write_pdf(drafts, path, prepared[0], source, prepared[1])
            self._open(path)

        Task(tr("Writing the PDF"), work, partial(self._attempt, write), self._failed).start()

    def _open(self, path: str) -> None:
        messages.announce(self._iface, tr("The report was saved to “{path}”.", path=path))
        QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def _copy_command(self) -> None:
        settings = self._findings().settings
        messages.announce(self._iface, inputs_of(settings, self._layer()).copy_command(settings))

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, CancelledError):
            messages.announce(self._iface, str(messages.explained(error)), messages.LEVELS.Critical)

    def close(self) -> None:
        """Take the panel out of the window."""
        self.show(None)
        self._iface.mainWindow().removeDockWidget(self.panel)
        self.panel.deleteLater()

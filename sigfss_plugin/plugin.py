"""The plugin as QGIS sees it. The dialog, the panel and NumPy load when first needed."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsMapLayer
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu

from ..engine.support.errors import SigFSSError
from ..engine.support.packages import require
from ..engine.support.text import tr
from .algorithms import form_widgets
from .algorithms.provider import Provider
from .support import messages
from .support.about import help_url, icon
from .support.compat import project
from .support.task import abandon_all
from .support.translation import follow_qgis
from .writing import project_entries

if TYPE_CHECKING:
    from .desktop.results_controller import ResultsController
    from .desktop.scan_controller import ScanController


class SigFSSPlugin(QObject):
    """`iface` is None under qgis_process."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        follow_qgis()
        self._provider: Provider | None = None
        self._menu: QMenu | None = None
        self._connections: list[tuple[Any, Any]] = []
        self.scans: ScanController | None = None
        self.results: ResultsController | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        form_widgets.register()
        self.initProcessing()
        self._menu = menu = self._iface.vectorMenu().addMenu(icon(), tr("SigFSS"))
        self.action = menu.addAction(icon(), tr("Find clusters of time series…"), self.open_dialog)
        self.action.setObjectName("SigFSSScan")
        menu.addAction(tr("Results panel"), self.open_panel)
        menu.addAction(tr("Signals…"), self.open_signals)
        menu.addAction(tr("Help"), lambda: QDesktopServices.openUrl(help_url()))
        self._iface.addToolBarIcon(self.action)
        self._connections = [
            (project_entries.signals.saved, self._present),
            (project().readProject, self._restore),
            (project().layersWillBeRemoved, self._layers_leave),
            (self._iface.currentLayerChanged, self._follow),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self._restore()

    def unload(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        for controller in (self.scans, self.results):
            if controller is not None:
                controller.close()
        abandon_all()
        form_widgets.unregister()
        if self._menu is not None:
            self._iface.removeToolBarIcon(self.action)
            self._iface.vectorMenu().removeAction(self._menu.menuAction())
            self._menu.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self.scans = self.results = self._menu = self._provider = None
        self._connections = []

    def _can_run(self) -> bool:
        try:
            require("numpy", "scipy")
        except SigFSSError as error:
            messages.announce(self._iface, str(error), messages.LEVELS.Critical)
            return False
        return True

    def _scan_controller(self) -> ScanController:
        if self.scans is None:
            from .desktop.scan_controller import ScanController

            self.scans = ScanController(self._iface)
        return self.scans

    def open_dialog(self) -> None:
        """Show the dialog."""
        if self._can_run():
            self._scan_controller().open()

    def open_signals(self) -> None:
        """Show the window for surveillance."""
        if self._can_run():
            self._scan_controller().open_signals()

    def open_panel(self, layer: QgsMapLayer | None = None) -> None:
        """Show the panel; with a layer, on its result."""
        if not self._can_run():
            return
        if self.results is None:
            from .desktop.results_controller import ResultsController

            self.results = ResultsController(self._iface, self._scan_controller)
        if layer is not None:
            self.results.show(layer)
            self._iface.setActiveLayer(layer)
        self.results.panel.setUserVisible(True)

    def _present(self, layer_id: str) -> None:
        node = project().layerTreeRoot().findLayer(layer_id)
        if node is not None:
            # The legend only hears of a change.
            node.setExpanded(False)
            node.setExpanded(True)
            self.open_panel(node.layer())

    def _restore(self) -> None:
        for layer_id in project_entries.layers_with_results()[:1]:
            self.open_panel(project().mapLayer(layer_id))

    def _follow(self, layer: QgsMapLayer | None) -> None:
        if layer is None or layer.id() not in project_entries.layers_with_results():
            return
        if self.results is None:
            self.open_panel(layer)
        elif not self.results.shows(layer.id()):
            self.results.show(layer)

    def _layers_leave(self, layer_ids: list[str]) -> None:
        for layer_id in layer_ids:
            if self.results is not None and self.results.shows(layer_id):
                self.results.show(None)
            project_entries.forget_result(layer_id)

"""The parts of the QGIS window that the plugin uses, and a user who works in it."""

import time

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QMainWindow

from sigfss.engine.catalog.settings import Settings


class Window(QObject):
    currentLayerChanged = pyqtSignal(QgsMapLayer)  # noqa: N815

    def __init__(self):
        super().__init__()
        self.window, self.active_id = QMainWindow(), ""
        self.canvas, self.bar = QgsMapCanvas(self.window), QgsMessageBar(self.window)
        self.window.setCentralWidget(self.canvas)
        self.layouts = []
        self.openLayoutDesigner = self.layouts.append
        self.menu = self.window.menuBar().addMenu("Vector")
        self.toolbar = self.window.addToolBar("Plugins")
        self.addToolBarIcon, self.removeToolBarIcon = (
            self.toolbar.addAction,
            self.toolbar.removeAction,
        )
        self.addDockWidget, self.zoomToActiveLayer = (
            self.window.addDockWidget,
            self.canvas.zoomToFullExtent,
        )

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def vectorMenu(self):
        return self.menu

    def activeLayer(self):
        return QgsProject.instance().mapLayer(self.active_id)

    def setActiveLayer(self, layer):
        self.active_id = layer.id()
        self.currentLayerChanged.emit(layer)


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "still waiting after two minutes"
        QgsApplication.processEvents()
        time.sleep(0.002)


class User:
    def __init__(self, plugin, window):
        self.plugin, self.window = plugin, window
        # What the user was asked, and what they will answer.
        self.questions, self.answers = [], []

    @property
    def dialog(self):
        return self.plugin.scans.dialog

    @property
    def panel(self):
        return self.plugin.results.panel

    @property
    def told(self):
        return self.dialog.message.text()

    @property
    def announced(self):
        return self.window.bar.currentItem().text()

    def answer(self, _parent, question, answers):
        self.questions.append(question)
        assert self.answers[0] in (None, *answers)
        return self.answers.pop(0)

    def open(self, layer):
        QgsProject.instance().addMapLayer(layer)
        self.window.setActiveLayer(layer)
        self.plugin.action.trigger()

    def start(self, layer, **settings):
        self.open(layer)
        defaults = {"INPUT": layer.name(), "FIELDS": ["rate"], "PERMUTATIONS": 99}
        self.dialog.set_settings(Settings(**{**defaults, **settings}))
        self.dialog.run_button.click()

    def look(self):
        """Wait until the dialog has guessed and read, and give what it says of that."""
        wait_until(lambda: not self.plugin.scans.previews.busy)
        preview = self.dialog.preview
        return "\n".join([preview.facts.text(), preview.doubts.text(), preview.problem.text()])

    def finish(self):
        """Wait for the run, and give the layer that is active then."""
        wait_until(lambda: not self.plugin.scans.running)
        return self.window.activeLayer()

    def scan(self, layer, **settings):
        self.start(layer, **settings)
        return self.finish()

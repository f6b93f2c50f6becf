import gc
import sys

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtGui import QDesktopServices

import sigfss
from sigfss.sigfss_plugin.writing import copy_file
from tests.plugin.user import User, Window, wait_until


@pytest.fixture(scope="session", autouse=True)
def close_stray_layers(qgis_app):
    """QGIS never frees the traceback of an algorithm's error, and with it the test's layers.

    A file layer that Python deletes after GDAL has shut down crashes the process.
    """
    yield
    for layer in [each for each in gc.get_objects() if type(each) is QgsVectorLayer]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture
def user(qgis_processing, monkeypatch, tmp_path):
    """The loaded plugin in an empty project. An exception in any slot fails the test."""
    uncaught, window = [], Window()
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _traceback: uncaught.append(error))
    monkeypatch.setattr(copy_file, "documents", lambda: tmp_path / "Documents")
    # QGIS 3.44 would pass the layer tree of pytest-qgis's mock window to C++.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    QgsSettings().remove("sigfss")
    plugin = sigfss.classFactory(window)
    plugin.initGui()
    user = User(plugin, window)
    user.opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", user.opened.append)
    for module in ("sigfss_plugin.desktop.scan_controller", "ui.dialog.window"):
        monkeypatch.setattr(f"sigfss.{module}.ask", user.answer)
    yield user
    user.plugin.unload()
    wait_until(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    QgsProject.instance().clear()
    window.window.deleteLater()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)
    if uncaught:
        raise uncaught[0]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


@pytest.fixture
def process(user):
    """Run an algorithm by its id. The outputs come back with the log's texts."""
    import processing

    def run(algorithm="scan", /, **parameters):
        log, context = Log(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        defaults = {"OUTPUT": "TEMPORARY_OUTPUT"}
        if algorithm in ("scan", "compare"):
            defaults["PERMUTATIONS"] = 99
            defaults["FIELDS"] = None if "TABLE" in parameters else ["rate"]
        outputs = processing.run(
            f"sigfss:{algorithm}", {**defaults, **parameters}, feedback=log, context=context
        )
        return {**outputs, "log": "\n".join(log.infos), "warnings": "\n".join(log.warnings)}

    return run

"""Run inside the QGIS desktop by `make pictures`: walk through the examples for the manual."""

from __future__ import annotations

import os
import subprocess
import tempfile
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

from sigfss.sigfss_plugin.support.compat import project

# QGIS runs this without a __file__, in the checkout.
IMAGES = Path.cwd() / "docs" / "images"
PLUGIN = utils.plugins["sigfss"]
iface: Any = utils.iface
application: Any = QgsApplication
Steps = Iterator[None]


def settled() -> Steps:
    """Wait until nothing has been busy for a second."""
    scans, calm = PLUGIN.scans, 0
    while calm < 10:
        yield
        tasks = application.taskManager().countActiveTasks() or iface.mapCanvas().isDrawing()
        watching = scans.signals and scans.signals.running
        calm = 0 if scans.running or scans.previews.busy or watching or tasks else calm + 1


def example(index: int) -> Steps:
    project().clear()
    PLUGIN.open_dialog()
    PLUGIN.scans.load_example(index)
    yield from settled()


def result(name: str) -> Steps:
    PLUGIN.scans.dialog.run_button.click()
    yield from settled()
    iface.messageBar().clearWidgets()
    iface.zoomToActiveLayer()
    yield from settled()
    iface.mainWindow().grab().save(str(IMAGES / f"{name}.png"))


def first_page(pdf: Path, name: str) -> Steps:
    yield from settled()
    subprocess.run(["pdftoppm", "-r", "80", "-png", "-singlefile", pdf, IMAGES / name], check=True)


def walk(folder: Path) -> Steps:
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1200, 740)
    for each in (*window.findChildren(QToolBar), window.findChild(QDockWidget, "Browser")):
        each.hide()
    yield from example(0)
    dialog = PLUGIN.scans.dialog
    dialog.grab().save(str(IMAGES / "dialog.png"))
    dialog.more_button.click()
    next(iter(dialog.more.headings.values())).click()
    yield from settled()
    dialog.grab().save(str(IMAGES / "more.png"))
    dialog.more_button.click()
    yield from result("panel")
    PLUGIN.results.panel.pdf_requested.emit(str(folder / "page.pdf"))
    yield from first_page(folder / "page.pdf", "page")

    yield from example(0)
    dialog.advanced.choices[1].click()
    yield from settled()
    yield from result("period")
    yield from example(1)
    yield from result("season")

    yield from example(2)
    dialog.advanced.signals_button.click()
    signals = PLUGIN.scans.signals.window
    signals.history.setFilePath(str(folder / "signals.gpkg"))
    signals.pdf_requested.emit(str(folder / "morning.pdf"))
    yield from first_page(folder / "morning.pdf", "morning")


def all_steps() -> Steps:
    with tempfile.TemporaryDirectory() as folder:
        yield from walk(Path(folder))


def advance(steps: Steps) -> None:
    """Take the next step. QGIS would ask to save the project, so the process just ends."""
    try:
        next(steps)
    except StopIteration:
        os._exit(0)
    except Exception:
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    QTimer.singleShot(100, lambda: advance(steps))


# No viewer is to open over the desktop.
QDesktopServices.openUrl = lambda _: True  # type: ignore[assignment,method-assign]
QTimer.singleShot(500, lambda: advance(all_steps()))

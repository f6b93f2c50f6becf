"""Put the signals of a history, or of a replay, on the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDateTimeRange,
    QgsInterval,
    QgsTemporalNavigationObject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime
from qgis.PyQt.QtWidgets import QDockWidget

from ...engine.support.text import tr
from ...engine.surveillance.history_format import SIGNALS
from ..support.compat import project
from ..support.data_locations import file_and_table
from .delivery import add_on_top

# Each disease's last morning. It stays true as the history grows.
LATEST = (
    "sf_current AND sf_day = (SELECT max(run.sf_day) FROM sigfss_runs AS run "
    "WHERE run.sf_disease = sigfss_signals.sf_disease)"
)
SECONDS_A_DAY = 86_400


def show_latest(path: str) -> None:
    """Show a history's last morning."""
    layer, is_new = _layer(path, tr("Latest signals"))
    if is_new:
        layer.setSubsetString(LATEST)
        layer.temporalProperties().setIsActive(False)


def play_replay(iface: Any, path: str, replay: Any) -> None:
    """Show a replay, and set the Temporal Controller to its first signal."""
    _layer(path, tr("Replayed signals"))
    controller = iface.mapCanvas().temporalController()
    if not isinstance(controller, QgsTemporalNavigationObject):
        return
    disease = replay.diseases[0]
    first, last = disease.calendar[0][0], disease.calendar[-1][1]
    start, end = (QDateTime(QDate(x.year, x.month, x.day), QTime(0, 0)) for x in (first, last))
    for dock in iface.mainWindow().findChildren(QDockWidget, "Temporal Controller"):
        dock.show()
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    controller.setTemporalExtents(QgsDateTimeRange(start, end.addDays(1)))
    controller.setFrameDuration(QgsInterval(round(disease.step) * SECONDS_A_DAY))
    days = [(x.day - first).days for each in replay.diseases for x in each.alerts()]
    controller.setCurrentFrameNumber(min(days, default=0) // round(disease.step))


def _layer(path: str, name: str) -> tuple[QgsVectorLayer, bool]:
    """Reload the project's layer of these signals, or add one; and say whether it is new."""
    for layer in project().mapLayers().values():
        file, table = file_and_table(layer.providerType(), layer.source())
        if file and table == SIGNALS and Path(file).resolve() == Path(path).resolve():
            layer.reload()
            layer.triggerRepaint()
            return layer, False
    layer = QgsVectorLayer(f"{path}|layername={SIGNALS}", name, "ogr")
    add_on_top(layer)
    return layer, True

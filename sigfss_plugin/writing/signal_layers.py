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
from ..support.compat import first_of, project
from ..support.data_locations import file_and_table
from .delivery import add_on_top

# Each disease's last morning, and the news that it caught up. It stays true as the history grows.
LATEST = """sf_current AND (
sf_disease || sf_day IN (SELECT sf_disease || max(sf_day) FROM sigfss_runs GROUP BY sf_disease)
OR sf_status IN ('new', 'back') AND sf_disease || sf_day IN (
  SELECT sf_disease || sf_day FROM sigfss_runs AS missed WHERE sf_kind = 'caught up' AND 1 = (
    SELECT count(*) FROM sigfss_runs AS run WHERE run.sf_kind = 'morning'
    AND run.sf_disease = missed.sf_disease AND run.sf_day > missed.sf_day)))"""
DAYS = first_of("Qgis.TemporalUnit.Days", "QgsUnitTypes.TemporalDays")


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
    controller.setFrameDuration(QgsInterval(round(disease.step), DAYS))
    days = [(x.day - first).days for each in replay.diseases for x in each.alerts()]
    controller.setCurrentFrameNumber(min(days, default=0) // round(disease.step))


def _layer(path: str, name: str) -> tuple[QgsVectorLayer, bool]:
    """Reload the project's layer of these signals, or add one; and say whether it is new.

    Other signals are switched off, since the past and the present would look alike.
    """
    found = None
    for node in project().layerTreeRoot().findLayers():
        layer: Any = node.layer()
        file, table = file_and_table(layer.providerType(), layer.source()) if layer else ("", "")
        if file and table == SIGNALS:
            is_own = Path(file).resolve() == Path(path).resolve()
            node.setItemVisibilityChecked(is_own)
            found = layer if is_own else found
    if found is not None:
        found.reload()
        found.triggerRepaint()
        return found, False
    layer = QgsVectorLayer(f"{path}|layername={SIGNALS}", name, "ogr")
    # A new layer drops the dates of its style.
    layer.loadDefaultStyle()
    add_on_top(layer)
    return layer, True

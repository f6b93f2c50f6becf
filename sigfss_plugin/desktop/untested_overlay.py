"""Marks the untested clusters on the map while a scan runs. It is no layer, so none is saved."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.support.text import tr
from ..support import messages

if TYPE_CHECKING:
    from ...engine.workflow.untested import Untested

# A veil and a dashed line, unlike any result.
INK, VEIL = QColor(0, 0, 0), QColor(255, 255, 255, 170)
# Dissolving more would hold up the test and Cancel. The places are then drawn as convex hulls.
MOST_VERTICES = 50_000


def outline(untested: Untested) -> QgsGeometry:
    """Give one shape for all its areas. Any thread may call it."""
    from ..reading.places import dissolved

    shapes = [shape for place in untested.places for shape in place]
    if sum(shape.constGet().nCoordinates() for shape in shapes) <= MOST_VERTICES:
        return dissolved(shapes)
    hulls = (QgsGeometry.collectGeometry([x.convexHull() for x in xs]) for xs in untested.places)
    return dissolved([each.convexHull() for each in hulls])


class UntestedOverlay:
    """The marks, and the message that says what it is."""

    def __init__(self, iface: Any, untested: Untested, shape: QgsGeometry) -> None:
        self._canvas, self._bar = iface.mapCanvas(), iface.messageBar()
        self._band = band = QgsRubberBand(self._canvas, shape.type())
        band.setToGeometry(shape, untested.crs)
        band.setStrokeColor(INK)
        band.setFillColor(VEIL)
        band.setLineStyle(Qt.PenStyle.DashLine)
        band.setWidth(3)
        self._message = self._bar.createMessage(
            "SigFSS", tr("The dashed line shows what stands out most. It is not yet tested.")
        )
        self._bar.pushWidget(self._message, messages.LEVELS.Info, 0)

    def remove(self) -> None:
        """Take both away."""
        self._canvas.scene().removeItem(self._band)
        # The user may have closed the message.
        if any(item is self._message for item in self._bar.items()):
            self._bar.popWidget(self._message)

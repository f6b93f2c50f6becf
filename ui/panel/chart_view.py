"""A widget that shows a chart in the theme's colours, at the screen's resolution."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QImage, QMouseEvent, QPainter, QPaintEvent, QPalette
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...engine.support.errors import SigFSSError
from ...engine.support.packages import require

REDRAW_MILLISECONDS = 40


class ChartView(QWidget):
    """Draws only while it is visible. It uses no Qt backend of matplotlib, so any pairing works."""

    # Where on the chart's x axis the user clicked.
    clicked = pyqtSignal(float)

    def __init__(self, description: str, themed: QWidget) -> None:
        super().__init__()
        # QGIS's themes colour only the standard kinds of widget.
        self._themed = themed
        self.setAccessibleName(description)
        self.setMinimumSize(280, 110)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.axes: Any = None
        self._chart: Callable[[Any, Any], Any] | None = None
        self._picture: QImage | str = ""
        self._drawn_for: object = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(REDRAW_MILLISECONDS)
        self._timer.timeout.connect(self.draw)

    def set_chart(self, name: str, *arguments: Any) -> None:
        """Show what the function of `charts` so named draws from `arguments`."""
        self._chart = lambda charts, canvas: getattr(charts, name)(canvas, *arguments)
        self._drawn_for = None
        self.update()

    def _look(self) -> tuple[int, int, float, str, str]:
        ink, paper = (
            self._themed.palette().color(role)
            for role in (QPalette.ColorRole.WindowText, QPalette.ColorRole.Window)
        )
        # A theme made of style sheets may leave the palette's colours at odds with each other.
        dark = ink.lightness() > 150
        background = (
            paper.name() if dark and paper.lightness() < 110 else "#323232" if dark else "#ffffff"
        )
        return (
            self.width(),
            self.height(),
            self.devicePixelRatioF(),
            "#e8e8e8" if dark else "#222222",
            background,
        )

    def draw(self) -> None:
        """Draw the chart now."""
        self._drawn_for = self._look()
        if self._chart is None:
            return
        try:
            require("matplotlib")
        except SigFSSError as error:
            self._picture = str(error)
        else:
            charts = import_module("...engine.publishing.charts.plots", __package__)
            self.axes = self._chart(charts, charts.Canvas(*self._look()))
            pixels, width, height = charts.rgba(self.axes.figure)
            self._picture = QImage(pixels, width, height, QImage.Format.Format_RGBA8888).copy()
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        if self._drawn_for != self._look() and not self._timer.isActive():
            self._timer.start()
        painter = QPainter(self)
        if isinstance(self._picture, str):
            painter.setPen(self._themed.palette().color(QPalette.ColorRole.WindowText))
            painter.drawText(self.rect(), Qt.TextFlag.TextWordWrap, self._picture)
        else:
            painter.drawImage(self.rect(), self._picture)
        painter.end()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.axes is not None and event.button() == Qt.MouseButton.LeftButton:
            x = event.pos().x() / self.width() * self.axes.figure.bbox.width
            if self.axes.bbox.containsx(x):
                self.clicked.emit(float(self.axes.transData.inverted().transform((x, 0))[0]))

"""Show what was read before anything is run."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPalette, QPen
from qgis.PyQt.QtWidgets import QGroupBox, QHBoxLayout, QVBoxLayout, QWidget

from ...engine.catalog.on_screen import named_parameters, without_parameters
from ...engine.support.arrays import Array
from ...engine.support.errors import SigFSSError
from ...engine.support.text import number, tr
from ...engine.workflow.overview import Overview
from ...engine.workflow.remedies import Doubt, answers_to, go_to
from ..support.notice_list import NoticeList
from ..support.widgets import ERROR_STYLE, button, scrolling, small, text_label

PLOT_HEIGHT = 150
CURVE = "#3c86c0"


class CurvesPlot(QWidget):
    """Some areas' curves and the median of all. Qt draws it, so that it never waits."""

    def __init__(self, themed: QWidget) -> None:
        super().__init__()
        self._themed = themed
        self.overview: Overview | None = None
        small(self).setFixedHeight(PLOT_HEIGHT)
        self.setAccessibleName(tr("The curves of the areas, and their median"))
        self.setToolTip(self.accessibleName())

    def paintEvent(self, _event: QPaintEvent) -> None:
        shown = self.overview
        if shown is None or not np.isfinite(shown.curves).any():
            return
        low, high = float(np.nanmin(shown.curves)), float(np.nanmax(shown.curves))
        metrics = self.fontMetrics()
        align: Any = Qt.AlignmentFlag
        left = max(metrics.horizontalAdvance(_figure(each)) for each in (low, high)) + 6
        box = QRectF(self.rect()).adjusted(left, metrics.height() + 4, -2, -metrics.height() - 2)
        ink = self._themed.palette().color(QPalette.ColorRole.WindowText)
        painter = QPainter(self)
        painter.setPen(ink)
        painter.drawLine(box.bottomLeft(), box.bottomRight())
        beside = QRectF(0, box.top(), left - 4, box.height())
        below = QRectF(box.left(), box.bottom() + 1, box.width(), metrics.height())
        painter.drawText(beside, align.AlignRight | align.AlignTop, _figure(high))
        painter.drawText(beside, align.AlignRight | align.AlignBottom, _figure(low))
        painter.drawText(below, align.AlignLeft, shown.ends[0])
        painter.drawText(below, align.AlignRight, shown.ends[1])
        painter.drawText(below, align.AlignHCenter, tr("Time"))
        key = tr("— median of the areas")
        above, room = QRectF(self.rect()), self.width() - metrics.horizontalAdvance(key) - 10
        quantity = metrics.elidedText(shown.quantity, Qt.TextElideMode.ElideRight, room)
        painter.drawText(above, align.AlignLeft | align.AlignTop, quantity)
        painter.drawText(above, align.AlignRight | align.AlignTop, key)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        faint, xs = QColor(CURVE), box.left() + box.width() * shown.times
        faint.setAlpha(90)
        for pen, curves in ((QPen(faint, 1), shown.curves), (QPen(ink, 1.5), [shown.median])):
            for curve in curves:
                ys = box.bottom() - box.height() * (curve - low) / (high - low or 1)
                painter.setPen(pen)
                painter.drawPath(_path(xs, ys))
        painter.end()


def _figure(value: float) -> str:
    return number(value, 1 if value.is_integer() else 3)


def _path(xs: Array, ys: Array) -> QPainterPath:
    """Join the points, except across a gap. One that stands alone is a short dash."""
    path, joined = QPainterPath(), False
    for x, y in zip(xs.tolist(), ys.tolist()):
        if not joined and np.isfinite(y):
            path.moveTo(QPointF(x - 1, y))
        if joined := bool(np.isfinite(y)):
            path.lineTo(QPointF(x, y))
    return path


class Preview(QGroupBox):
    """The facts, the curves and the doubts; or else why nothing could be read."""

    # The settings to change.
    answered = pyqtSignal(dict)
    setting_requested = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(tr("What was read"))
        self.facts, self.problem = text_label(), small(text_label(style=ERROR_STYLE))
        self.plot, self.doubts = CurvesPlot(self.facts), NoticeList()
        self.doubts.answered.connect(self.answered)
        self.answers: list[QWidget] = []
        self._answer_rows = QVBoxLayout()
        content = QWidget()
        layout = QVBoxLayout(content)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.facts, self.plot, self.doubts, self.problem):
            layout.addWidget(widget)
        layout.addLayout(self._answer_rows)
        layout.addStretch()
        QHBoxLayout(self).addWidget(scrolling(content))
        self.say("")

    def say(self, text: str) -> None:
        """Show only this text."""
        self.facts.setText(text)
        self.facts.setVisible(bool(text))
        self.doubts.show_doubts([])
        self.problem.clear()
        self.plot.overview = None
        for widget in (self.plot, self.problem, *self.answers):
            widget.hide()
        while self.answers:
            self.answers.pop().deleteLater()
        self.setEnabled(True)

    def show_overview(self, overview: Overview, doubts: Sequence[Doubt]) -> None:
        """Show what was read."""
        self.say("\n".join(overview.lines))
        self.plot.overview = overview
        self.plot.setVisible(len(overview.times) > 1)
        self.plot.update()
        self.doubts.show_doubts(doubts)

    def show_problem(self, error: SigFSSError) -> None:
        """Add why a run would stop, with a button for each answer or named setting."""
        told = f"{error.message}\n{error.remedy}".strip()
        self.problem.setText(without_parameters(told))
        self.problem.show()
        actions = {x: partial(self.answered.emit, dict(y)) for x, y in answers_to(error).items()}
        for text, action in (
            actions
            or {
                go_to(name): partial(self.setting_requested.emit, name)
                for name in named_parameters(told)
            }
        ).items():
            made = button(text.replace("&", "&&"), action)
            self.answers.append(made)
            self._answer_rows.addWidget(made)

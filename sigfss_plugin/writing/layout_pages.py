"""Place items down the A4 pages of a print layout. Lengths are millimetres."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...engine.publishing import palette

PAGE_WIDTH, PAGE_HEIGHT, MARGIN = 210, 297, 14
WIDTH = PAGE_WIDTH - 2 * MARGIN
GAP = 2.0
# Text is measured at so many pixels a millimetre, where rounding does not matter.
FINE = 20
MILLIMETRES_A_POINT = 25.4 / 72
# Another machine or QGIS may break a line a little sooner.
SAFE_WIDTH = 0.98


class Type(NamedTuple):
    """How a text is set."""

    points: float
    bold: bool = False
    colour: str = palette.INK

    def font(self) -> QFont:
        """Give the font, in a family that every system has or replaces by one as wide."""
        font = QFont("Arial")
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setPointSizeF(self.points)
        font.setBold(self.bold)
        return font

    def text_format(self) -> QgsTextFormat:
        """Give the same as QGIS's text format."""
        made = QgsTextFormat.fromQFont(self.font())
        made.setColor(QColor(self.colour))
        return made

    def height(self, text: str, width: float = WIDTH) -> float:
        """Measure a text that wraps at this width."""
        box = QRectF(0, 0, SAFE_WIDTH * width * FINE, 0)
        wrapped = self._metrics().boundingRect(box, int(Qt.TextFlag.TextWordWrap), text)
        return wrapped.height() / FINE + 0.3

    def width(self, text: str) -> float:
        """Measure a text on one line."""
        return self._metrics().horizontalAdvance(text) / FINE / SAFE_WIDTH

    def _metrics(self) -> QFontMetricsF:
        font = self.font()
        font.setPixelSize(round(self.points * MILLIMETRES_A_POINT * FINE))
        return QFontMetricsF(font)


def inert(text: str) -> str:
    """Keep a label from evaluating [% an expression %] or $CURRENT_DATE in a text."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", r"[% '\g<0>' %]", text)


class Pages:
    """The pages of a layout, filled from the top down to a foot of this height."""

    def __init__(self, layout: QgsPrintLayout, foot: float) -> None:
        self.layout: Any = layout
        self.foot = PAGE_HEIGHT - MARGIN - foot
        self.page, self.y = -1, 0.0
        self.turn()

    @property
    def room(self) -> float:
        """The height that is left on this page."""
        return self.foot - self.y

    def turn(self) -> None:
        """Begin a page."""
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
        self.layout.pageCollection().addPage(page)
        self.page, self.y = self.page + 1, MARGIN

    def need(self, height: float) -> None:
        """Turn the page unless so much fits on it."""
        if height > self.room and self.y > MARGIN:
            self.turn()

    def put(self, item: Any, name: str, box: tuple[float, float, float, float]) -> None:
        """Put an item on this page, at (left, top, width, height)."""
        left, top, width, height = (round(length, 1) for length in box)
        item.setId(name)
        self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(left, top), page=self.page)

    def add(self, item: Any, name: str, height: float, indent: float = 0) -> None:
        """Put an item under the last one."""
        self.need(height)
        self.put(item, name, (MARGIN + indent, self.y, WIDTH - indent, height))
        self.y += height + GAP

    def write(self, text: str, name: str, setting: Type, indent: float = 0) -> None:
        """Put a paragraph under the last item. One that is taller than a page is parted."""
        height, words = setting.height(text, WIDTH - indent), text.split(" ")
        if height > self.foot - MARGIN and len(words) > 1:
            for part in (words[: len(words) // 2], words[len(words) // 2 :]):
                self.write(" ".join(part), name, setting, indent)
        elif text:
            self.add(self.label(text, setting), name, height, indent)

    def label(self, text: str, setting: Type) -> Any:
        """Make a label that shows exactly this text."""
        label: Any = QgsLayoutItemLabel(self.layout)
        label.setText(inert(text))
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        # QGIS 3.24 gave labels a text format.
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(setting.text_format())
        else:
            label.setFont(setting.font())
            label.setFontColor(QColor(setting.colour))
        return label

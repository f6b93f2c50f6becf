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
        font = self.font()
        font.setPixelSize(round(self.points * MILLIMETRES_A_POINT * FINE))
        box = QRectF(0, 0, SAFE_WIDTH * width * FINE, 0)
        wrapped = QFontMetricsF(font).boundingRect(box, int(Qt.TextFlag.TextWordWrap), text)
        return wrapped.height() / FINE + 0.3


def inert(text: str) -> str:
    """Keep a label from evaluating [% an expression %] or $CURRENT_DATE in a text."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", r"[% '\g<0>' %]", text)


class Pages:
    """The pages of a layout, filled from the top down to a foot of this height."""

    def __init__(self, layout: QgsPrintLayout, foot: float) -> None:
        self.layout: Any = layout
        self.foot = self.bottom = PAGE_HEIGHT - MARGIN - foot
        self.page, self.y = -1, 0.0
        self.turn()

    @property
    def room(self) -> float:
        """The height that is left on this page."""
        return self.bottom - self.y

    def turn(self) -> None:
        """Begin a page."""
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
        self.layout.pageCollection().addPage(page)
        self.page, self.y = self.page + 1, MARGIN
        self.bottom = self.foot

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
        """Put a paragraph, unless it is empty, under the last item."""
        if text:
            self.add(self.label(text, setting), name, setting.height(text, WIDTH - indent), indent)

    def close_with(self, text: str, name: str, setting: Type) -> None:
        """Put a paragraph, unless it is empty, at the bottom of this page."""
        if text:
            height = setting.height(text)
            self.put(self.label(text, setting), name, (MARGIN, self.bottom - height, WIDTH, height))
            self.bottom -= height + GAP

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

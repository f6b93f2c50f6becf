"""A cluster's chart as a picture that can stand alone, in a slide or a letter."""

from __future__ import annotations

from importlib import import_module

from qgis.PyQt.QtCore import QBuffer, QIODevice, QRect, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter

from ...engine.publishing import captions, sentences
from ...engine.publishing.disclosure import hiding_note, published
from ...engine.publishing.findings import Findings
from ...engine.publishing.in_language import in_language
from ...engine.publishing.notes import source_line
from ...engine.support.language import spoken
from ...engine.support.packages import require

WIDTH, HEIGHT, SCALE = 640, 320, 2
MARGIN, TEXT_HEIGHT = 20, 24


def chart_picture(findings: Findings, chart: str, index: int | None, variable: int) -> QImage:
    """Draw a chart between its finding and its caption, as the report would word and hide them."""
    require("matplotlib")
    with spoken(findings.settings["LANGUAGE"]):
        return _picture(in_language(findings), chart, index, variable)


def _picture(findings: Findings, chart: str, index: int | None, variable: int) -> QImage:
    charts, findings = (
        import_module("...engine.publishing.charts.plots", __package__),
        published(findings),
    )
    axes = getattr(charts, chart)(charts.Canvas(WIDTH, HEIGHT, SCALE), findings, index, variable)
    pixels, width, height = charts.rgba(axes.figure)
    above = (
        sentences.no_cluster(findings)
        if index is None
        else sentences.numbered_sentence(findings, index)
    )
    caption = captions.chart_caption(findings, index, variable, chart)
    below = " ".join(filter(None, [caption, hiding_note(findings), source_line(findings)]))

    font = QFont()
    font.setPixelSize(TEXT_HEIGHT)
    room, wrap = QRect(MARGIN, MARGIN, width - 2 * MARGIN, height), Qt.TextFlag.TextWordWrap
    top, bottom = (
        QFontMetrics(font).boundingRect(room, wrap, text).height() + 2 * MARGIN
        for text in (above, below)
    )
    picture = QImage(width, top + height + bottom, QImage.Format.Format_RGB32)
    picture.fill(QColor("white"))
    painter = QPainter(picture)
    painter.setFont(font)
    painter.setPen(QColor("#222222"))
    painter.drawText(room, wrap, above)
    painter.drawImage(0, top, QImage(pixels, width, height, QImage.Format.Format_RGBA8888))
    painter.drawText(room.translated(0, top + height), wrap, below)
    painter.end()
    return picture


def as_png(picture: QImage) -> bytes:
    """Give the content of a PNG file."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    picture.save(buffer, "PNG")
    return buffer.data().data()

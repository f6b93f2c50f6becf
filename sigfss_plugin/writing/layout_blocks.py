"""Set the parts of a page in a print layout, and export it. Only the main thread may."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemMarker,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import Qt

from ...engine.publishing.blocks import Block, Grid, Key, Pair, Picture, Text, Warnings
from ...engine.publishing.styles import MapClass, pen
from ...engine.support.drafts import Drafts, unwritten
from ...engine.support.language import NO_BREAK
from ...engine.support.text import mark, tr
from ..support.compat import POINT, POLYGON, first_of
from .layout_pages import GAP, MARGIN, WIDTH, Pages, Type
from .layout_table import add_table, table_height
from .symbology import symbol

RASTER = first_of("Qgis.PictureFormat.Raster", "QgsLayoutItemPicture.FormatRaster")
AS_TEXT = first_of("Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextFormatAlwaysText")
GREY = "#555555"
SMALL, WARNING, KEY = Type(7.5, colour=GREY), Type(8), Type(7.5)
# How each role of a text is set, and what its items are called.
ROLES = {
    "dateline": (Type(9, colour=GREY), mark("Title")),
    "alarm": (Type(10, bold=True, colour="#c1121f"), mark("Warnings")),
    "headline": (Type(15, bold=True), mark("Headline")),
    "lead": (Type(10), mark("Summary")),
    "heading": (Type(10.5, bold=True), mark("Heading")),
    "body": (Type(9), mark("Text")),
    "note": (SMALL, mark("Notes")),
}
# In millimetres.
INDENT, SWATCH, PAGE_NUMBER, KEY_SWATCH, KEY_GAP = 5, 3, 15, 6, 4
HALF = (WIDTH - GAP) / 2


def begin(home: QgsProject, foot: str) -> Pages:
    """Begin a layout whose pages leave room for this text at their foot."""
    return Pages(QgsPrintLayout(home), SMALL.height(foot, WIDTH - PAGE_NUMBER) + GAP)


def height_of(blocks: Sequence[Block]) -> float:
    """Measure some parts, with the gaps after them."""
    return sum(height + GAP for block in _expanded(blocks) if (height := _height(block)))


def add_blocks(pages: Pages, blocks: Sequence[Block]) -> None:
    """Put them under the last item. A heading, a finding or a picture stays with what follows."""
    parts = _expanded(blocks)
    for block, following in zip(parts, [*parts[1:], Text("")]):
        leads = isinstance(block, Text) and (block.role == "heading" or block.colour)
        if leads or isinstance(block, Picture):
            pages.need(_height(block) + GAP + min(90, _height(following)))
        if isinstance(block, Text):
            _add_text(pages, block)
        elif isinstance(block, Warnings):
            pages.write(block.texts[0], tr("Warnings"), WARNING)
        elif isinstance(block, Grid):
            add_table(pages, block)
        else:
            pages.need(height := _height(block))
            _add_figure(pages, block)
            pages.y += height + GAP


def _expanded(blocks: Sequence[Block]) -> list[Block]:
    """Give each warning a block of its own, and leave out what is empty or must be clicked."""
    parts: list[Block] = []
    for block in blocks:
        if isinstance(block, Warnings):
            parts += (Warnings([tr("Note: {text}", text=text)]) for text in block.texts)
        elif block[0] and not (isinstance(block, Grid) and block.fold):
            parts.append(block)
    return parts


def _height(block: Block) -> float:
    if isinstance(block, Text):
        width = WIDTH - INDENT * bool(block.colour)
        return ROLES[block.role][0].height(_kept_together(block.text), width) * bool(block.text)
    if isinstance(block, Warnings):
        return WARNING.height(block.texts[0])
    if isinstance(block, Grid):
        return table_height(block)
    if isinstance(block, Pair):
        return max(HALF * shown.shape + _key_height(key, HALF) for shown, key in block.maps)
    if isinstance(block, Picture):
        return min(WIDTH * block.shape, block.tallest or WIDTH * block.shape)
    return _key_height(block, WIDTH)


def _kept_together(text: str) -> str:
    """No line is to end in "p ="."""
    return text.replace("p = ", f"p{NO_BREAK}={NO_BREAK}")


def _add_text(pages: Pages, block: Text) -> None:
    setting, name = ROLES[block.role]
    if block.colour:
        pages.need(_height(block))
        _add_swatch(pages, MapClass("", "", block.colour), (MARGIN, pages.y + 0.3, SWATCH, SWATCH))
    pages.write(_kept_together(block.text), tr(name), setting, INDENT * bool(block.colour))


def _add_figure(pages: Pages, block: Picture | Key | Pair) -> None:
    if isinstance(block, Key):
        _add_key(pages, block, (MARGIN, pages.y), WIDTH)
    elif isinstance(block, Picture):
        width = _height(block) / block.shape
        _add_picture(pages, block, MARGIN + (WIDTH - width) / 2, width)
    else:
        for place, (shown, key) in enumerate(block.maps):
            _add_picture(pages, shown, left := MARGIN + place * (HALF + GAP), HALF)
            _add_key(pages, key, (left, pages.y + HALF * shown.shape), HALF)


def _add_picture(pages: Pages, shown: Picture, left: float, width: float) -> None:
    item: Any = QgsLayoutItemPicture(pages.layout)
    # The picture itself is kept in the project, where no cleaning of folders can lose it.
    item.setPicturePath(f"base64:{base64.b64encode(shown.data).decode()}", RASTER)
    pages.put(item, shown.description, (left, pages.y, width, width * shown.shape))


def _key_places(key: Key, width: float) -> list[tuple[float, float, float, float]]:
    """Flow a legend's entries from the left. Give each text's box, from the legend's corner."""
    places, left, top, line = [], 0.0, 0.0, 0.0
    for entry in key.entries:
        wide = min(KEY.width(entry.label) + 1.5, width - KEY_SWATCH - 1)
        if left and left + KEY_SWATCH + 1 + wide > width:
            left, top, line = 0.0, top + line + 0.5, 0.0
        places.append((left + KEY_SWATCH + 1, top, wide, KEY.height(entry.label, wide)))
        left, line = left + KEY_SWATCH + 1 + wide + KEY_GAP, max(line, places[-1][3])
    return places


def _key_height(key: Key, width: float) -> float:
    entries = max(top + height for _, top, _, height in _key_places(key, width))
    return entries + bool(key.note) * (0.5 + SMALL.height(key.note, width))


def _add_key(pages: Pages, key: Key, corner: tuple[float, float], width: float) -> None:
    x, y = corner
    for entry, (left, top, wide, height) in zip(key.entries, _key_places(key, width)):
        box = x + left - KEY_SWATCH - 1, y + top, KEY_SWATCH, SWATCH
        _add_swatch(pages, entry, box, key.has_points)
        pages.put(pages.label(entry.label, KEY), tr("Legend"), (x + left, y + top, wide, height))
    if key.note:
        height = SMALL.height(key.note, width)
        top = y + _key_height(key, width) - height
        pages.put(pages.label(key.note, SMALL), tr("Legend"), (x, top, width, height))


def _add_swatch(
    pages: Pages, entry: MapClass, box: tuple[float, float, float, float], is_point: bool = False
) -> None:
    item: Any = (QgsLayoutItemMarker if is_point else QgsLayoutItemShape)(pages.layout)
    drawn = pen(entry.colour, 0)._replace(hue=entry.hue)
    item.setSymbol(symbol(drawn, POINT if is_point else POLYGON))
    pages.put(item, tr("Colour"), box)
    if is_point:
        middle = QgsLayoutPoint(box[0] + box[2] / 2, box[1] + box[3] / 2)
        item.attemptMove(middle, page=pages.page)


def add_feet(pages: Pages, text: str) -> None:
    """End a layout: give each page this text and, if there are several, its number."""
    total, width = pages.page + 1, WIDTH - PAGE_NUMBER
    top, height = pages.foot + GAP, SMALL.height(text, width)
    for pages.page in range(total):
        pages.put(pages.label(text, SMALL), tr("Source"), (MARGIN, top, width, height))
        if total > 1:
            number = pages.label("", SMALL)
            number.setText("[% @layout_page %] / [% @layout_numpages %]")
            number.setHAlign(Qt.AlignmentFlag.AlignRight)
            pages.put(number, tr("Page number"), (MARGIN + width, top, PAGE_NUMBER, height))
    pages.layout.undoStack().stack().clear()


def write_blocks(drafts: Drafts, path: str, blocks: Sequence[Block]) -> None:
    """Draft the PDF of a page that has no map of QGIS's own."""
    own = QgsProject()
    try:
        pages = begin(own, "")
        own.layoutManager().addLayout(pages.layout)
        add_blocks(pages, blocks)
        add_feet(pages, "")
        export_pdf(drafts, pages.layout, path)
    finally:
        own.clear()


def export_pdf(drafts: Drafts, layout: QgsPrintLayout, path: str) -> None:
    """Write a layout with text that can be searched, and without the name of the user."""
    settings: Any = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = AS_TEXT
    settings.appendGeoreference = settings.exportMetadata = False
    draft = drafts.of(path)
    outcome = QgsLayoutExporter(layout).exportToPdf(str(draft), settings)
    done = outcome == QgsLayoutExporter.ExportResult.Success and draft.is_file()
    if not (done and draft.read_bytes().rstrip().endswith(b"%%EOF")):
        raise unwritten(path, tr("QGIS could not export all of the layout"))

"""A table in a print layout, as QGIS's own fixed table. Lengths are millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutMultiFrame,
    QgsLayoutTable,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.publishing import palette
from ...engine.publishing.blocks import Grid
from ...engine.support.text import tr
from .layout_pages import WIDTH, Pages, Type

SIZES = (8, 7.5, 7, 6.5, 6, 5)
CELL_MARGIN, RULE = 0.7, 0.1


def table_height(pages: Pages, grid: Grid) -> float:
    """Measure a table, as if it were on one page."""
    return float(_table(pages, grid, slice(None)).totalSize().height())


def add_table(pages: Pages, grid: Grid) -> None:
    """Put a table under the last item. On each further page it has its headings again."""
    first = 0
    while first < len(grid.rows):
        pages.need(_table(pages, grid, slice(first, first + 2)).totalSize().height())
        last = len(grid.rows)
        table = _table(pages, grid, slice(first, last))
        while (height := table.totalSize().height()) > pages.room and last > first + 1:
            last = first + max(1, int((last - first) * pages.room / height))
            table = _table(pages, grid, slice(first, last))
        frame = QgsLayoutFrame(pages.layout, table)
        pages.layout.addMultiFrame(table)
        table.addFrame(frame)
        # A frame that is a hair too short would drop the last row.
        pages.add(frame, tr("Table"), height + 0.4)
        first = last


def _table(pages: Pages, grid: Grid, rows: slice) -> Any:
    setting, widths = _fit(grid)
    table: Any = QgsLayoutItemManualTable(pages.layout)
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.UseExistingFrames)
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.TruncateText)
    table.setCellMargin(CELL_MARGIN)
    table.setVerticalGrid(False)
    table.setGridStrokeWidth(RULE)
    table.setGridColor(QColor(palette.OUTLINE))
    table.setContentTextFormat(setting.text_format())
    cells = [_row(grid, grid.headings, widths, setting._replace(bold=True))]
    cells += [_row(grid, texts, widths, setting) for texts in grid.rows[rows]]
    for row, colour in zip(cells[1:], grid.colours[rows]):
        row[0].setBackgroundColor(QColor(colour))
        ink = "#ffffff" if palette.is_dark(colour) else palette.INK
        row[0].setTextFormat(setting._replace(bold=True, colour=ink).text_format())
        row[0].setHorizontalAlignment(Qt.AlignmentFlag.AlignHCenter)
    table.setTableContents(cells)
    table.setColumnWidths(widths)
    table.refreshAttributes()
    return table


def _row(grid: Grid, texts: Sequence[str], widths: Sequence[float], setting: Type) -> list[Any]:
    cells = []
    for text, width, is_number in zip(texts, widths, grid.numbers):
        cell: Any = QgsTableCell("\n".join(_lines(text, width, setting)))
        cell.setTextFormat(setting.text_format())
        side = Qt.AlignmentFlag.AlignRight if is_number else Qt.AlignmentFlag.AlignLeft
        cell.setHorizontalAlignment(side)
        cell.setVerticalAlignment(Qt.AlignmentFlag.AlignTop)
        cells.append(cell)
    return cells


def _fit(grid: Grid) -> tuple[Type, list[float]]:
    """Give the largest type in which no word is broken, and the columns' widths."""
    room = WIDTH - 2 * CELL_MARGIN * len(grid.headings) - 1
    for points in SIZES:
        plain, bold = Type(points), Type(points, bold=True)
        least, most = [], []
        for heading, *texts in zip(grid.headings, *grid.rows):
            words = (plain.width(word) for text in set(texts) for word in text.split(" "))
            least.append(0.5 + max(*map(bold.width, heading.split(" ")), *words))
            most.append(max(least[-1], 0.5 + max(map(plain.width, set(texts)))))
        # A column of long texts needs more than its longest word.
        if sum(max(low, high / 2.5) for low, high in zip(least, most)) <= room:
            break
    if sum(most) <= room or sum(least) >= room:
        widths = most if sum(most) <= room else least
        return plain, [each * room / sum(widths) for each in widths]
    share = (room - sum(least)) / (sum(most) - sum(least))
    return plain, [low + share * (high - low) for low, high in zip(least, most)]


def _lines(text: str, width: float, setting: Type) -> list[str]:
    """Wrap a text. A word that is wider than its column is broken, so that none of it is lost."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and setting.width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
            continue
        lines.append(word)
        while setting.width(long := lines[-1]) > width and len(long) > 1:
            cut = max(1, int(0.9 * len(long) * width / setting.width(long)))
            lines[-1:] = long[:cut], long[cut:]
    return lines

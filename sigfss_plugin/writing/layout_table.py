"""A table in a print layout, as QGIS's own fixed table. Lengths are millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from operator import add
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutMultiFrame,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.publishing import palette
from ...engine.publishing.blocks import Grid
from ...engine.support.language import NO_BREAK
from ...engine.support.text import tr
from .layout_pages import WIDTH, Pages, Type

SIZES = (8, 7.5, 7, 6.5, 6, 5)
CELL_MARGIN, RULE = 0.8, 0.1


class _Row(NamedTuple):
    """Its cells' wrapped texts, the height that they take, and any colour of the map."""

    texts: Sequence[str]
    setting: Type
    height: float
    colour: str = ""


def table_height(grid: Grid) -> float:
    """Measure a table, as if it were on one page."""
    return _height(_rows(grid)[0])


def add_table(pages: Pages, grid: Grid) -> None:
    """Put a table under the last item. On each further page it has its headings again."""
    (headings, *rows), widths = _rows(grid)
    while rows:
        pages.need(_height([headings, *rows[:2]]))
        count = 1
        while count < len(rows) and _height([headings, *rows[: count + 1]]) <= pages.room:
            count += 1
        shown, rows = [headings, *rows[:count]], rows[count:]
        table = _table(pages, shown, widths, grid.numbers)
        frame = QgsLayoutFrame(pages.layout, table)
        pages.layout.addMultiFrame(table)
        pages.add(frame, tr("Table"), _height(shown))
        table.addFrame(frame)


def _height(rows: Sequence[_Row]) -> float:
    """A frame that is a hair too short would drop the last row."""
    return sum(row.height + 2 * CELL_MARGIN + RULE for row in rows) + RULE + 0.4


def _rows(grid: Grid) -> tuple[list[_Row], list[float]]:
    """Wrap the headings and the rows; give the columns' widths too."""
    # A number would touch the text that follows it.
    ends = [2 * NO_BREAK * each for each in grid.numbers]
    headings, *cells = (list(map(add, texts, ends)) for texts in (grid.headings, *grid.rows))
    plain, widths = _fit(grid := grid._replace(headings=headings, rows=cells))
    rows, colours = [], ["", *(grid.colours or [""] * len(grid.rows))]
    for place, (texts, colour) in enumerate(zip([grid.headings, *grid.rows], colours)):
        setting = plain._replace(bold=not place)
        lines = [_lines(text, width, setting) for text, width in zip(texts, widths)]
        height = max(map(len, lines)) * (setting.height("X") - 0.3)
        rows.append(_Row(list(map("\n".join, lines)), setting, height, colour))
    return rows, widths


def _table(
    pages: Pages, rows: Sequence[_Row], widths: Sequence[float], numbers: Sequence[bool]
) -> Any:
    table: Any = QgsLayoutItemManualTable.create(pages.layout)
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.UseExistingFrames)
    table.setCellMargin(CELL_MARGIN)
    table.setVerticalGrid(False)
    table.setGridStrokeWidth(RULE)
    table.setGridColor(QColor(palette.OUTLINE))
    table.setContentTextFormat(rows[-1].setting.text_format())
    table.setTableContents([_cells(row, numbers) for row in rows])
    table.setColumnWidths(widths)
    table.setRowHeights([row.height for row in rows])
    return table


def _cells(row: _Row, numbers: Sequence[bool]) -> list[Any]:
    cells, align = [], Qt.AlignmentFlag
    for text, is_number in zip(row.texts, numbers):
        cell: Any = QgsTableCell(text)
        cell.setTextFormat(row.setting.text_format())
        cell.setHorizontalAlignment(align.AlignRight if is_number else align.AlignLeft)
        cell.setVerticalAlignment(align.AlignTop)
        cells.append(cell)
    if row.colour:
        ink = "#ffffff" if palette.is_dark(row.colour) else palette.INK
        cells[0].setBackgroundColor(QColor(row.colour))
        cells[0].setTextFormat(row.setting._replace(bold=True, colour=ink).text_format())
        cells[0].setHorizontalAlignment(align.AlignHCenter)
    return cells


def _fit(grid: Grid) -> tuple[Type, list[float]]:
    """Give the largest type in which no word is broken, and the columns' widths."""
    room = WIDTH - 2 * CELL_MARGIN * len(grid.headings) - 2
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

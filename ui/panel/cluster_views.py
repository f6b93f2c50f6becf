"""The clusters as sentences and as a table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import QItemSelection, QModelIndex, QObject, QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QKeyEvent, QKeySequence, QPixmap
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QListView,
    QListWidget,
    QListWidgetItem,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from ...engine.publishing import naming, patterns, sentences
from ...engine.publishing.cluster_table import cluster_table
from ...engine.publishing.findings import Findings
from ...engine.publishing.palette import shades
from ...engine.support.text import tr
from ..support.widgets import small, tooltip

RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _WholeSentence(QStyledItemDelegate):
    """Qt measures a row for a little more width than it draws in, and cuts the last line."""

    def __init__(self, view: QListView) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        width = self._view.viewport().width() - 2 * self._view.spacing()
        narrower = QStyleOptionViewItem(option)
        narrower.rect = QRect(0, 0, max(80, width), 1)
        return QSize(width, super().sizeHint(narrower, index).height() + 2)


class _Table(QTableWidget):
    copy_requested = pyqtSignal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy_requested.emit()
        else:
            super().keyPressEvent(event)


class ClusterViews(QObject):
    """Two views that always have the same cluster chosen."""

    # The user chose the cluster at this index.
    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.sentences, self.table = QListWidget(), _Table()
        small(self.sentences).setWordWrap(True)
        self.sentences.setSpacing(2)
        self.sentences.setItemDelegate(_WholeSentence(self.sentences))
        self.sentences.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.sentences.setResizeMode(QListView.ResizeMode.Adjust)
        self.sentences.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setTabKeyNavigation(False)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.table.fontMetrics().height() + 6)
        for view, title in ((self.sentences, tr("Findings")), (self.table, tr("Table"))):
            view.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
            view.setAccessibleName(title)
            view.setMinimumHeight(60)
            # A click on the row that is chosen already should show it again.
            view.clicked.connect(lambda index: self._choose(index.row()))
            view.selectionModel().selectionChanged.connect(self._selected)
        self._count = 0
        # Each finding in full, and in a line. Only the chosen one is in full if they are `_brief`.
        self._texts: list[tuple[str, str]] = []
        self._brief = False
        self._busy = False

    def show_findings(self, findings: Findings) -> None:
        """List the clusters, with the first one chosen but not announced."""
        self._busy = True
        clusters = findings.result.clusters
        self._count = len(clusters)
        headings, rows = cluster_table(findings)
        self._texts = [
            (sentences.numbered_sentence(findings, index), _one_line(findings, index))
            for index in range(len(clusters))
        ]
        self.sentences.clear()
        self.table.clear()
        self.table.setRowCount(len(rows))
        self.table.setColumnCount(len(headings))
        self.table.setHorizontalHeaderLabels(headings)
        for index, colour in enumerate(shades(clusters)):
            finding = QListWidgetItem(_swatch(colour), self._texts[index][0])
            if details := sentences.details(findings, clusters[index]):
                finding.setToolTip("".join(map(tooltip, details)))
            self.sentences.addItem(finding)
            for column, entry in enumerate(rows[index]):
                item = QTableWidgetItem(entry.text)
                if entry.is_number:
                    item.setData(Qt.ItemDataRole.TextAlignmentRole, RIGHT)
                self.table.setItem(index, column, item)
            self.table.item(index, 0).setIcon(_swatch(colour))
        self.table.resizeColumnsToContents()
        if clusters:
            self.sentences.setCurrentRow(0)
            self.table.selectRow(0)
        else:
            self.sentences.addItem(sentences.no_cluster(findings))
        self._word()
        self._busy = False

    def recolour(self, colours: Mapping[int, str]) -> None:
        """Give the clusters of these ranks the colours that the user or an older release chose."""
        for row in range(self._count):
            if row + 1 in colours:
                for item in (self.sentences.item(row), self.table.item(row, 0)):
                    item.setIcon(_swatch(colours[row + 1]))

    @property
    def current(self) -> int | None:
        """The index of the chosen cluster, if there is any."""
        return max(0, self.sentences.currentRow()) if self._count else None

    def fit(self, width: int, most: int) -> int:
        """Shorten the findings if they would not all be in view; give the height to allow them."""
        view, room = self.sentences, QRect(0, 0, max(80, width - 40), 1)
        texts = [full for full, _ in self._texts] or [view.item(0).text() if view.count() else ""]

        def height(text: str) -> int:
            return (
                view.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, text).height() + 8
            )

        needed = 16 + sum(map(height, texts))
        self._brief = needed > most
        if self._brief and self._texts:
            lines = [height(line) for _, line in self._texts]
            needed = 16 + sum(lines) + max(map(height, texts)) - min(lines)
        self._word()
        return min(needed, most)

    def _word(self) -> None:
        for row, (full, line) in enumerate(self._texts):
            self.sentences.item(row).setText(line if self._brief and row != self.current else full)
        view: Any = self.sentences
        view.doItemsLayout()
        view.scrollTo(view.currentIndex())

    def _selected(self, selection: QItemSelection) -> None:
        if selection.indexes():
            self._choose(selection.indexes()[0].row())

    def _choose(self, row: int) -> None:
        if self._busy or row >= self._count:
            return
        self._busy = True
        self.sentences.setCurrentRow(row)
        self.table.selectRow(row)
        self._word()
        self._busy = False
        self.chosen.emit(row)


def _one_line(findings: Findings, index: int) -> str:
    cluster = findings.result.clusters[index]
    few = cluster.differences[patterns.leading_variable(cluster)].carriers
    parts = [naming.subject_areas(findings, cluster, few), patterns.pattern_label(cluster)]
    parts.append(sentences.when(findings, cluster) if cluster.span or cluster.term else "")
    if (distinct := sentences.is_distinct(findings, cluster)) is not None:
        parts.append(tr("distinct") if distinct else tr("regional"))
    return tr("Cluster {n}: {summary}", n=index + 1, summary=", ".join(filter(None, parts)))


def _swatch(colour: str) -> QIcon:
    pixmap = QPixmap(14, 14)
    pixmap.fill(QColor(colour))
    icon = QIcon(pixmap)
    # Left to Qt, the chosen row's swatch would be tinted.
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon

"""Pick and order fields by hand, and state their times."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from ...engine.catalog.registry import OPTIONS
from ...engine.reading.tables.series import find_series
from ...engine.support.text import tr
from ..support.widgets import button, button_box, text_label


class CheckList(QListWidget):
    """A list of items to tick, each with a value."""

    def add(self, text: str, value: object, ticked: bool = False) -> QListWidgetItem:
        """Append an item."""
        item = QListWidgetItem(text)
        item.setData(Qt.ItemDataRole.UserRole, value)
        item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.addItem(item)
        return item

    def ticked(self) -> list[str]:
        """Give the values of the ticked items, from the top down."""
        items = map(self.item, range(self.count()))
        return [
            i.data(Qt.ItemDataRole.UserRole)
            for i in items
            if i.checkState() == Qt.CheckState.Checked
        ]


class FieldOrderDialog(QDialog):
    """The times follow the ticked fields until the user types others."""

    def __init__(
        self, parent: QWidget, names: Sequence[str], chosen: Sequence[str], times: str
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Pick fields by hand"))
        self.fields = CheckList()
        self.fields.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.fields.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        for name in dict.fromkeys([*chosen, *names]):
            self.fields.add(name, name, name in chosen)
        self.times = QLineEdit()
        self._suggest_times()
        if times and times != self.times.text():
            self.times.setText(times)
            self.times.setModified(True)

        tools = QHBoxLayout()
        tools.addWidget(button(tr("&Tick"), lambda: self._mark(Qt.CheckState.Checked)))
        tools.addWidget(button(tr("U&ntick"), lambda: self._mark(Qt.CheckState.Unchecked)))
        tools.addWidget(button(tr("Move &up"), lambda: self.move_current(-1)))
        tools.addWidget(button(tr("Move &down"), lambda: self.move_current(1)))
        buttons = button_box("Ok", "Cancel")
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QFormLayout(self)
        layout.addRow(
            text_label(tr("Tick the fields of the series, with the earliest at the top."))
        )
        layout.addRow(self.fields)
        layout.addRow(tools)
        layout.addRow(tr("&Dates"), self.times)
        layout.addRow(text_label(tr(OPTIONS["TIMES"].help)))
        layout.addRow(buttons)
        self.resize(440, 520)
        self.fields.itemChanged.connect(self._suggest_times)
        self.fields.model().rowsMoved.connect(self._suggest_times)

    def move_current(self, step: int) -> None:
        """Move the current field up or down."""
        row = self.fields.currentRow()
        if row >= 0 and 0 <= row + step < self.fields.count():
            self.fields.insertItem(row + step, self.fields.takeItem(row))
            self.fields.setCurrentRow(row + step)
            self._suggest_times()

    def _mark(self, state: Qt.CheckState) -> None:
        self.fields.blockSignals(True)
        for item in self.fields.selectedItems():
            item.setCheckState(state)
        self.fields.blockSignals(False)
        self._suggest_times()

    def _suggest_times(self) -> None:
        if self.times.isModified():
            return
        ticked = self.fields.ticked()
        found = find_series(ticked)
        in_order = [field for series in found for field in series.fields] == ticked
        if in_order and len({series.moments for series in found}) == 1 and not found[0].ambiguous:
            self.times.setText(", ".join(moment.label for moment in found[0].moments))
        else:
            self.times.setText(f"1..{len(ticked)}" if ticked else "")
        self.times.setCursorPosition(0)

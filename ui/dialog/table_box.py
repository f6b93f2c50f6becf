"""Choose a table: a layer of the project, or a file straight from disk."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Union

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ..support.widgets import button, narrow

# A layer, or the path of a file.
Table = Union[QgsVectorLayer, str]
TABLES = ("TABLE", "POPULATION_TABLE")


class TableBox(QgsMapLayerComboBox):
    """Lists the project's layers, and the last file that was browsed for."""

    # Not sent when the same table only moves in the list.
    chosen = pyqtSignal()

    def __init__(self, nothing: str, file_filter: str) -> None:
        super().__init__()
        self._filter, self._path, self._known = file_filter, "", ""
        kinds: Any = QgsMapLayerProxyModel.Filter
        narrow(self)
        self.setFilters(kinds.VectorLayer)
        self.setAllowEmptyLayer(True, nothing)
        self.setLayer(None)
        self.browse = button(tr("File…"), self._browse)
        self.browse.setToolTip(tr("Read a text file or a workbook as it was downloaded"))
        self.currentIndexChanged.connect(self._moved)
        self.layerChanged.connect(self._moved)
        self.model().rowsAboutToBeRemoved.connect(self._rows_leave)

    def shorten_button(self) -> None:
        """Make the button that browses fit a narrow page."""
        self.browse.setText("…")
        self.browse.setFixedWidth(self.browse.sizeHint().height())

    def table(self) -> Any:
        """Give the layer, the path or None."""
        if self.currentLayer() is None and self._path and self.currentIndex() > 0:
            return self._path
        return self.currentLayer()

    def name(self) -> str:
        """Give what settings hold: a layer's name, or a file's path."""
        table = self.table()
        return table.name() or table.id() if isinstance(table, QgsVectorLayer) else table or ""

    def set_table(self, table: Table | None) -> None:
        """Choose a layer, a file or nothing."""
        blocked = self.blockSignals(True)
        if isinstance(table, str):
            self._path = table
            self.setAdditionalItems([Path(table).name])
            self.setCurrentIndex(self.count() - 1)
        elif table is None:
            self.setCurrentIndex(0)
        else:
            self.setLayer(table)
        self.blockSignals(blocked)
        self._moved()

    def named(self, name: str) -> Table | None:
        """Give the table that settings name. The present one stands in where there is none."""
        if not name:
            return None
        found = named_layer(name, None if isinstance(self.table(), str) else self.table(), False)
        table = found or (name if is_file(name) else self.table())
        if table is None:
            raise SigFSSError(
                tr("These settings take their values from “{table}”.", table=name),
                tr("Add that table to the project, or choose another one first."),
            )
        return table

    def _moved(self) -> None:
        table = self.table()
        identity = table.id() if isinstance(table, QgsVectorLayer) else table or ""
        if identity != self._known:
            self._known = identity
            self.chosen.emit()

    def _rows_leave(self, _parent: object, first: int, last: int) -> None:
        """Choose nothing, where Qt would move on to a neighbour in the list."""
        if first <= self.currentIndex() <= last:
            self.setCurrentIndex(0)

    def _browse(self) -> None:
        start = str(Path(self._path).parent) if self._path else QgsProject.instance().homePath()
        path, _ = QFileDialog.getOpenFileName(self, tr("Open a table"), start, self._filter)
        if path:
            # The same file may have been changed since.
            self._known = ""
            self.set_table(path)


def is_file(path: str) -> bool:
    """Whether a table's name is the whole path of a file, perhaps with a sheet after a |."""
    file = Path(path.partition("|")[0])
    try:
        return file.is_absolute() and file.is_file()
    except OSError:
        return False


def named_layer(name: str, current: QgsVectorLayer | None, or_current: bool = True) -> Any:
    """Give the project's layer of this name, preferring the current one."""
    found = QgsProject.instance().mapLayersByName(name) if name else []
    if found:
        return current if current in found else found[0]
    return current if or_current else None

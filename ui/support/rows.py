"""Rows of labelled widgets, and a list of values."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Protocol

from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QWidget

from .widgets import narrow

# A longer label is wrapped, so that it leaves room for its widget.
LONGEST_LABEL = 26


class Page(Protocol):
    """Whatever takes the rows of options."""

    def add(
        self, label: str, widget: QWidget, whole: bool = False, name: str = ""
    ) -> list[QWidget]:
        """Add the row of the option so named, perhaps across the whole width; give its parts."""


class Rows(QWidget):
    """Labels and their widgets. Unlike in Qt's own form, a hidden row leaves no gap."""

    def __init__(self, margin: int = 8) -> None:
        super().__init__()
        self._grid, self._count = QGridLayout(self), 0
        self._grid.setContentsMargins(margin, margin, margin, margin)
        self._grid.setVerticalSpacing(5)
        self._grid.setColumnStretch(1, 1)

    def add(
        self, label: str, widget: QWidget, whole: bool = False, name: str = ""
    ) -> list[QWidget]:
        """Append a row, perhaps across the whole width, and give its parts."""
        return self.put(self._count, label, widget, whole)

    def put(self, row: int, label: str, widget: QWidget, whole: bool) -> list[QWidget]:
        """Do that at a place. Rows that stay empty take no room."""
        parts = [widget]
        self._grid.addWidget(widget, row, 0 if whole else 1, 1, 2 if whole else 1)
        if label:
            caption = QLabel(label)
            caption.setWordWrap(len(label) > LONGEST_LABEL)
            caption.setBuddy(widget)
            caption.setToolTip(widget.toolTip())
            self._grid.addWidget(caption, row, 0)
            parts.append(caption)
        # The spare height goes below the last row.
        self._grid.setRowStretch(self._count, 0)
        self._count = max(self._count, row + 1)
        self._grid.setRowStretch(self._count, 1)
        return parts


class ValueBox(QComboBox):
    """A list of values under texts. It takes in any value that it is set to, so none is lost."""

    def __init__(self, choices: Iterable[tuple[Any, str]] = ()) -> None:
        super().__init__()
        narrow(self)
        self._values: list[Any] = []
        self.offer(choices)

    def offer(self, choices: Iterable[tuple[Any, str]]) -> None:
        """List other values, silently. The caller then sets one."""
        pairs, blocked = list(choices), self.blockSignals(True)
        self.clear()
        self._values = [value for value, _ in pairs]
        self.addItems([text for _, text in pairs])
        self.blockSignals(blocked)

    def value(self) -> Any:
        """Give the chosen value."""
        return self._values[self.currentIndex()] if self._values else ""

    def set_value(self, value: Any, text: str = "") -> None:
        """Choose a value. `text` names it if it is not listed."""
        if value not in self._values:
            self._values.append(value)
            self.addItem(text or str(value))
        self.setCurrentIndex(self._values.index(value))

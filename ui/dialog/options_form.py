"""Editors that are built from the descriptions of the options."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, cast

from qgis.gui import QgsDoubleSpinBox, QgsSpinBox
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QLabel,
    QLineEdit,
    QWidget,
)

from ...engine.catalog.option import Option
from ...engine.support.text import tr
from ..support.rows import Page, ValueBox
from ..support.widgets import narrow, side_by_side, tooltip


class Editor(NamedTuple):
    """A widget, and the way to its value."""

    widget: Any
    get: Callable[[], Any]
    set: Callable[[Any], object]
    changed: Any


class _ShortSpinBox(QgsDoubleSpinBox):
    """Shows 0.05 rather than 0.050000."""

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint())


def _set_text(line: QLineEdit, text: str) -> None:
    if text != line.text():
        line.setText(text)
        line.setCursorPosition(0)


def _names_in(line: QLineEdit) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, line.text().split(";"))))


def _set_names(line: QLineEdit, names: Sequence[str]) -> None:
    if tuple(names) != _names_in(line):
        _set_text(line, "; ".join(names))


def _editor(option: Option) -> Editor:
    if option.kind == "flag":
        check = QCheckBox(tr(option.label))
        return Editor(check, check.isChecked, check.setChecked, check.toggled)
    if option.kind == "text":
        line = QLineEdit()
        return Editor(line, line.text, partial(_set_text, line), line.textChanged)
    if option.kind == "fields":
        names = QLineEdit()
        return Editor(
            names, partial(_names_in, names), partial(_set_names, names), names.textChanged
        )
    if option.kind == "key":
        key = narrow(QComboBox())
        key.setEditable(True)
        return Editor(key, key.currentText, key.setEditText, key.editTextChanged)
    if option.kind in ("choice", "field"):
        box = ValueBox((value, tr(text)) for value, text in option.choices.items())
        return Editor(box, box.value, box.set_value, box.currentIndexChanged)
    spin: Any = QgsSpinBox() if option.kind == "count" else _ShortSpinBox()
    if option.kind == "number":
        spin.setDecimals(6)
        spin.setSingleStep(0.01 if option.limits[1] <= 1 else 10)
    spin.setRange(*option.in_forms().limits)
    spin.setClearValue(option.default, tr(option.zero))
    return Editor(spin, spin.value, spin.setValue, spin.valueChanged)


class OptionsForm(QObject):
    """The editors of some options, whose rows may lie on several pages."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Editor] = {}
        self._rows: dict[str, list[QWidget]] = {}

    def make(self, option: Option, editor: Editor | None = None) -> Any:
        """Take an editor in, by default the one for its kind; give its widget, to be placed."""
        editor = self.editors[option.name] = editor or _editor(option)
        editor.set(option.default)
        editor.changed.connect(self._edited)
        self._rows[option.name] = [self.describe(editor.widget, option)]
        return editor.widget

    def describe(self, widget: Any, option: Option) -> Any:
        """Give a widget an option's name and help."""
        widget.setToolTip(tooltip(tr(option.help)))
        widget.setAccessibleName(tr(option.label))
        widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        widget.installEventFilter(self)
        return widget

    def add(self, rows: Page, *options: Option) -> None:
        """Give a row to each of these options that has no editor yet."""
        for option in options:
            if option.name not in self.editors:
                flag = option.kind == "flag"
                label, widget = "" if flag else tr(option.label), self.make(option)
                self._rows[option.name] = rows.add(label, widget, flag, option.name)

    def place(self, rows: Page, name: str, label: str, *widgets: QWidget) -> None:
        """Put widgets in one row, which is shown and hidden under this name."""
        row = side_by_side(*widgets)
        row.setToolTip(widgets[0].toolTip())
        self._rows[name] = rows.add(label, row, name=name)

    def relabel(self, name: str, label: str) -> None:
        """Change a row's label."""
        cast("QLabel", self._rows[name][1]).setText(label)

    def show_row(self, name: str, shown: bool) -> None:
        """Show or hide a row."""
        for part in self._rows[name]:
            part.setVisible(shown)

    def revealed(self, name: str) -> QWidget | None:
        """Give the widget in which an option is set, if it is here; and show its row."""
        if name not in self._rows:
            return None
        self.show_row(name, True)
        return self._rows[name][0]

    def values(self) -> dict[str, Any]:
        """Give each option's value. One that is hidden still has its own."""
        return {name: editor.get() for name, editor in self.editors.items()}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show those of `values` that this form has, as one change."""
        blocked = self.blockSignals(True)
        for name in self.editors.keys() & values.keys():
            self.editors[name].set(values[name])
        self.blockSignals(blocked)
        self.changed.emit()

    def _edited(self) -> None:
        self.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Let the wheel scroll the page, instead of changing whatever passes under the pointer."""
        if (
            event.type() == QEvent.Type.Wheel
            and isinstance(watched, QWidget)
            and not watched.hasFocus()
        ):
            event.ignore()
            return True
        return False

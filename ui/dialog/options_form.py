"""A form that is built from parameters."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from qgis.gui import QgsDoubleSpinBox, QgsSpinBox
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from ...engine.support.text import tr
from ..settings.parameter import Parameter
from ..support.widgets import narrow, tooltip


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


def _editor(parameter: Parameter) -> Editor:
    if parameter.kind == "flag":
        check = QCheckBox(tr(parameter.label))
        return Editor(check, check.isChecked, check.setChecked, check.toggled)
    if parameter.kind == "text":
        line = QLineEdit()
        return Editor(line, line.text, line.setText, line.textChanged)
    if parameter.kind == "choice":
        box = narrow(QComboBox())
        for value, text in parameter.choices.items():
            box.addItem(tr(text), value)
        return Editor(
            box,
            box.currentData,
            lambda v: box.setCurrentIndex(box.findData(v)),
            box.currentIndexChanged,
        )
    spin: Any = QgsSpinBox() if parameter.kind == "count" else _ShortSpinBox()
    if parameter.kind == "number":
        spin.setDecimals(6)
        spin.setSingleStep(0.01 if parameter.limits[1] <= 1 else 10)
    spin.setRange(*parameter.limits)
    spin.setClearValue(parameter.default, tr(parameter.zero))
    return Editor(spin, spin.value, spin.setValue, spin.valueChanged)


class OptionsForm(QWidget):
    """One row for each parameter."""

    changed = pyqtSignal()

    def __init__(self, parameters: Iterable[Parameter]) -> None:
        super().__init__()
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.editors: dict[str, Editor] = {}
        for parameter in parameters:
            editor = self.editors[parameter.name] = _editor(parameter)
            editor.set(parameter.default)
            editor.changed.connect(self.changed)
            editor.widget.setToolTip(tooltip(tr(parameter.help)))
            editor.widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            editor.widget.installEventFilter(self)
            if parameter.kind == "flag":
                self.rows.addRow(editor.widget)
            else:
                editor.widget.setAccessibleName(tr(parameter.label))
                self.rows.addRow(tr(parameter.label), editor.widget)

    def values(self) -> dict[str, Any]:
        """Give each parameter's value. One that is greyed out still has its own."""
        return {name: editor.get() for name, editor in self.editors.items()}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show those of `values` that this form has."""
        for name in self.editors.keys() & values.keys():
            self.editors[name].set(values[name])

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

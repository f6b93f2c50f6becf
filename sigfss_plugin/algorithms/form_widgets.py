"""The widgets of Processing's forms: the toolbox's, the batch table and the model designer's.

Choices are stored as keys, and most parameters are optional, so that old models stay valid. Left to
itself, QGIS would show the keys, and write "[optional]" after nearly every label.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsCheckableComboBox,
    QgsGui,
    QgsProcessingGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ...engine.support.text import tr
from ..support.compat import OPTIONAL, parameter_as_names
from .definitions import TIPS, WIDGET_TYPE, WORDS


class _Choice(QgsAbstractProcessingParameterWidgetWrapper):
    """Shows words, and gives their keys."""

    def __init__(self, parameter: QgsProcessingParameterEnum, dialog_type: Any) -> None:
        super().__init__(parameter, dialog_type)
        self._parameter, self._keys = parameter, parameter.options()
        self._several = parameter.allowMultiple()
        self._box: Any = None

    def createWidget(self) -> QWidget:
        box = self._box = QgsCheckableComboBox() if self._several else QComboBox()
        metadata = self._parameter.metadata()
        box.addItems(metadata[WORDS])
        for index, tip in enumerate(metadata[TIPS]):
            box.setItemData(index, tip, Qt.ItemDataRole.ToolTipRole)
        if self._several:
            self._box.setDefaultText(tr("All that suit the data"))
        box.setToolTip(self._parameter.toolTip())
        changed = self._box.checkedItemsChanged if self._several else box.currentIndexChanged
        changed.connect(self._announce)
        # PyQGIS gives the returned widget a new Python object, so ours must be one inside it.
        holder = QWidget()
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(box)
        return holder

    def _announce(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        name = self._parameter.name()
        given = parameter_as_names(self._parameter, {name: value}, context)
        keys = [part.strip() for each in given for part in each.split(",")]
        if self._several:
            for index, key in enumerate(self._keys):
                state = Qt.CheckState.Checked if key in keys else Qt.CheckState.Unchecked
                self._box.setItemCheckState(index, state)
        else:
            known = [key for key in (*keys, self._parameter.defaultValue()) if key in self._keys]
            self._box.setCurrentIndex(self._keys.index(known[0]))

    def widgetValue(self) -> Any:
        if not self._several:
            return self._keys[self._box.currentIndex()]
        checked = Qt.CheckState.Checked
        keys = [key for i, key in enumerate(self._keys) if self._box.itemCheckState(i) == checked]
        return keys or None

    def compatibleParameterTypes(self) -> list[str]:
        return ["string", "enum"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString"]


class _Factory(QgsProcessingParameterWidgetFactoryInterface):
    def parameterType(self) -> str:
        return WIDGET_TYPE

    def createWidgetWrapper(
        self, parameter: QgsProcessingParameterDefinition | None, dialog_type: Any
    ) -> Any:
        twin = _mandatory(parameter)
        if isinstance(twin, QgsProcessingParameterEnum):
            return _Choice(twin, dialog_type)
        twin.setMetadata({})
        registry = QgsGui.processingGuiRegistry()
        return _keeping(twin, registry.createParameterWidgetWrapper(twin, dialog_type))

    def compatibleParameterTypes(self) -> list[str]:
        return []

    def compatibleOutputTypes(self) -> list[str]:
        return []


class OlderForms:
    """Processing calls this for a parameter's widget, where it would not look for the factory."""

    def __new__(cls, parameter: Any, dialog: Any, *_cell: int, **_metadata: str) -> Any:
        kind, types = type(dialog).__name__, QgsProcessingGui.WidgetType
        if kind == "ModelerParametersDialog":
            made = _designers_widget(parameter, dialog)
        else:
            batch = kind == "BatchAlgorithmDialog"
            made = _Factory().createWidgetWrapper(
                parameter, types.Batch if batch else types.Standard
            )
        made.setDialog(dialog)
        return made


def _designers_widget(parameter: Any, dialog: Any) -> Any:
    """Reword QGIS's own widget, since the model designer then takes no other."""
    twin = _mandatory(parameter)
    twin.setMetadata({})
    made: Any = QgsGui.processingGuiRegistry().createModelerParameterWidget(
        dialog.model, dialog.childId, twin, dialog.context
    )
    if isinstance(twin, QgsProcessingParameterEnum):
        for box in made.findChildren(QComboBox):
            for key, words in zip(twin.options(), parameter.metadata()[WORDS]):
                box.setItemText(box.findData(key), words)
    return _keeping(twin, made)


def _mandatory(parameter: Any) -> Any:
    """Give a twin for the widget to describe. The algorithm still has its optional one."""
    twin = parameter.clone()
    twin.setFlags(twin.flags() & ~OPTIONAL)
    return twin


def _keeping(twin: Any, widget: Any) -> Any:
    """QGIS's widgets only point at their parameter, so keep it alive for as long."""
    widget.destroyed.connect(lambda: twin)
    return widget


_registered: list[_Factory] = []


def register() -> None:
    """Offer the widgets to Processing. Only where there is a window: qgis_process has none."""
    if not _registered:
        _registered.append(_Factory())
        QgsGui.processingGuiRegistry().addParameterWidgetFactory(_registered[0])


def unregister() -> None:
    """Take them back, if they were offered."""
    if _registered:
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(_registered.pop())

"""The advanced options: the method, the test and the windows."""

from __future__ import annotations

from typing import Any

from ...engine.model.catalog import METHODS
from ...engine.support.text import tr
from ..settings.parameters import ANALYSIS, PARAMETERS
from ..support.widgets import button, text_label, tooltip
from .options_form import OptionsForm


class AdvancedForm(OptionsForm):
    """Greys out what does not apply to the method or to the number of variables."""

    def __init__(self) -> None:
        super().__init__(ANALYSIS)
        self._variables = 0
        self.advice = text_label()
        self.rows.insertRow(1, self.advice)
        defaults = {parameter.name: parameter.default for parameter in ANALYSIS}
        self.rows.addRow(button(tr("Restore the defaults"), lambda: self.set_values(defaults)))
        self.changed.connect(self._refresh)
        self._refresh()

    def values(self) -> dict[str, Any]:
        """Give the values, with the default for each option that does not apply."""
        applies = self._applies()
        return {
            name: value if applies.get(name, True) else PARAMETERS[name].default
            for name, value in super().values().items()
        }

    def set_variables(self, count: int) -> None:
        """Say how many variables are chosen; 0 for none yet."""
        self._variables = count
        self._refresh()

    def _applies(self) -> dict[str, bool]:
        values = super().values()
        method = METHODS[values["METHOD"]]
        return {
            "COMPONENTS": method.takes_components,
            "INERTIA": method.takes_components and not values["COMPONENTS"],
            "GUMBEL": method.gumbel,
            "ELONGATION_PENALTY": values["WINDOW_SHAPE"] == "ellipse",
        }

    def _refresh(self) -> None:
        for name, applies in self._applies().items():
            self.editors[name].widget.setEnabled(applies)
        box = self.editors["METHOD"].widget
        for row, method in enumerate(METHODS.values()):
            item = box.model().item(row)
            item.setEnabled(self._variables == 0 or method.suits(self._variables))
            item.setToolTip(tooltip(tr(method.advice)))
        self.advice.setText(tr(METHODS[box.currentData()].advice))

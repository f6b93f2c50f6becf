"""One control for the limits on a cluster's size."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QHBoxLayout, QWidget

from ...engine.catalog.registry import OPTIONS
from ...engine.support.text import figure, mark, tr
from ...engine.workflow.tasks import LIMITS
from ..support.rows import ValueBox
from ..support.widgets import tooltip

AUTOMATIC, SEVERAL = "", "several"


class Unit(NamedTuple):
    """How a limit is shown: its words, its factor and decimals, and the value that it starts at."""

    text: str
    factor: int
    decimals: int
    start: float


UNITS = {
    "MAX_SHARE": Unit(mark("% of the areas"), 100, 1, 0.25),
    "MAX_POPULATION_SHARE": Unit(mark("% of the population"), 100, 1, 0.25),
    "MAX_AREAS": Unit(mark("areas"), 1, 0, 20),
    "MAX_RADIUS": Unit(mark("km in radius"), 1, 1, 50.0),
}


class LargestCluster(QWidget):
    """An amount and its unit. Settings that have several limits keep them, as one more choice."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._limits, self._peopled = _defaults(), True
        self.amount, self.unit = QDoubleSpinBox(), ValueBox()
        self.amount.setKeyboardTracking(False)
        for widget in (self, self.amount, self.unit):
            widget.setAccessibleName(tr("Largest cluster"))
        text = mark("Choose it before you look at results, or the p-values mislead.")
        self.setToolTip(tooltip(tr(text)))
        self.setFocusProxy(self.unit)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.amount)
        layout.addWidget(self.unit, 1)
        self.unit.activated.connect(self._unit_picked)
        self.amount.valueChanged.connect(self._amount_edited)
        self._show()

    def values(self) -> dict[str, Any]:
        """Give each limit."""
        return dict(self._limits)

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show those of `values` that are limits, silently."""
        limits = {name: values.get(name, own) for name, own in self._limits.items()}
        if limits != self._limits:
            self._limits = limits
            self._show()

    def set_peopled(self, peopled: bool) -> None:
        """Say whether a share of the population can be a limit."""
        if peopled != self._peopled:
            self._peopled = peopled
            self._show()

    def _offered(self) -> list[str]:
        return [name for name in LIMITS if self._peopled or name != "MAX_POPULATION_SHARE"]

    def _show(self) -> None:
        chosen = [x for x in self._offered() if self._limits[x] != OPTIONS[x].default]
        choices = [(AUTOMATIC, tr("Automatic")), *((x, tr(UNITS[x].text)) for x in self._offered())]
        if len(chosen) > 1:
            texts = (
                f"{figure(UNITS[x].factor * self._limits[x], ',.10g')} {tr(UNITS[x].text)}"
                for x in chosen
            )
            choices.append((SEVERAL, "; ".join(texts)))
        self.unit.offer(choices)
        self.unit.set_value(SEVERAL if len(chosen) > 1 else "".join(chosen))
        self.amount.setVisible(len(chosen) == 1)
        for name in chosen[:1]:
            unit, blocked = UNITS[name], self.amount.blockSignals(True)
            self.amount.setDecimals(unit.decimals)
            most = unit.factor * OPTIONS[name].in_forms().limits[1]
            self.amount.setRange(10.0**-unit.decimals, min(most, 999_999))
            self.amount.setValue(unit.factor * self._limits[name])
            self.amount.blockSignals(blocked)

    def _unit_picked(self) -> None:
        name = self.unit.value()
        if name != SEVERAL:
            former, self._limits = self._limits, _defaults()
            if name:
                self._limits[name] = (
                    UNITS[name].start if former[name] == self._limits[name] else former[name]
                )
            self._show()
            self.changed.emit()

    def _amount_edited(self, amount: float) -> None:
        unit = UNITS[name := self.unit.value()]
        self._limits[name] = round(amount / unit.factor, 6) if unit.decimals else round(amount)
        self.changed.emit()


def _defaults() -> dict[str, Any]:
    return {name: OPTIONS[name].default for name in LIMITS}

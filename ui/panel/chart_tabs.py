"""The panel's three charts, with their controls."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QSpinBox, QTabWidget, QVBoxLayout, QWidget

from ...engine.model.catalog import METHODS
from ...engine.support.text import listing, tr
from ..results import sentences
from ..results.findings import Findings
from ..support.widgets import button, narrow, small, text_label
from .chart_view import ChartView

MOST_PICKED = 12


class ChartTabs(QTabWidget):
    """Curves, the permutation distribution and the cumulative inertia."""

    rerun_requested = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self._findings: Findings | None = None
        self._cluster: int | None = None
        self._picked: Sequence[int] = ()
        self.curves, self.chance, self.inertia = (
            ChartView(title, self) for title in (tr("Curves"), tr("Chance"), tr("Components"))
        )
        self.variable = narrow(QComboBox())
        self.variable.setAccessibleName(tr("Variable"))
        self.variable.currentIndexChanged.connect(self._show_curves)
        self.caption, self._chance_caption = small(text_label()), small(text_label())
        self.components = QSpinBox()
        self.components.setPrefix("K = ")
        self.components.setAccessibleName(tr("Components (K)"))
        self.rerun = button(
            tr("Run again"), lambda: self.rerun_requested.emit(self.components.value())
        )
        self.inertia.setCursor(Qt.CursorShape.PointingHandCursor)
        self.inertia.clicked.connect(self._clicked)
        hint = tr("Click where the curve levels off. Picking K for its p-value would mislead.")
        self._add(self.curves, self.caption, self.variable)
        self._add(self.chance, self._chance_caption)
        self._add(self.inertia, small(text_label(hint)), self.components, self.rerun)

    def _add(self, chart: ChartView, caption: QWidget, *controls: QWidget) -> None:
        page, below = QWidget(), QHBoxLayout()
        below.addWidget(caption, 1)
        for control in controls:
            below.addWidget(control)
        layout = QVBoxLayout(page)
        layout.setContentsMargins(3, 3, 3, 3)
        layout.setSpacing(3)
        layout.addWidget(chart, 1)
        layout.addLayout(below)
        self.addTab(page, chart.accessibleName())

    def show_findings(self, findings: Findings) -> None:
        """Chart a result, beginning with its first cluster."""
        result = findings.result
        self._findings, self._picked = None, ()
        self.variable.clear()
        self.variable.addItems(findings.variable_names)
        self.variable.setVisible(len(findings.variable_names) > 1)
        self._findings = findings
        self.show_cluster(0 if result.clusters else None)
        self.chance.set_chart("chance_chart", findings)
        self._chance_caption.setText(sentences.chance_caption(findings))
        self.setTabEnabled(2, METHODS[findings.settings["METHOD"]].takes_components)
        self.inertia.set_chart("inertia_chart", findings)
        self.components.setRange(
            1, max(1, min(len(result.cumulative_inertia), findings.scanned - 2))
        )
        self.components.setValue(result.most_likely_cluster.components or 1)

    def show_cluster(self, index: int | None) -> None:
        """Show the curves of another cluster, on a variable in which it differs."""
        self._cluster = index
        if self._findings is not None and index is not None:
            differences = self._findings.result.clusters[index].differences
            telling = [number for number, each in enumerate(differences) if each.kind != "shape"]
            if telling and self.variable.currentIndex() not in telling:
                self.variable.setCurrentIndex(telling[0])
        self._show_curves()

    def show_areas(self, areas: Sequence[int]) -> None:
        """Add the curves of the areas that are selected on the map."""
        self._picked = areas
        self._show_curves()

    def _show_curves(self) -> None:
        findings, variable = self._findings, self.variable.currentIndex()
        if findings is None:
            return
        picked = [area for area in self._picked if area not in findings.result.excluded][
            :MOST_PICKED
        ]
        self.curves.set_chart("curves_chart", findings, self._cluster, variable, picked)
        if picked:
            text = tr(
                "Selected: {areas}", areas=listing([findings.area_names[a] for a in picked], 3)
            )
        else:
            text = tr(
                "Showing {name}. Select an area on the map to add its curve.",
                name=findings.variable_names[variable],
            )
        self.caption.setText(text)

    def _clicked(self, x: float) -> None:
        self.components.setValue(round(x))
        self.rerun.click()

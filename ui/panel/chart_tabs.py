"""The lower half of the panel: the charts with their controls, and the table."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QSpinBox, QTabWidget, QVBoxLayout, QWidget

from ...engine.publishing import captions, patterns
from ...engine.publishing.findings import Findings
from ...engine.support.text import listing, tr
from ..support.widgets import button, narrow, side_by_side, small, text_label
from .chart_view import ChartView

MOST_PICKED = 12


class ChartTabs(QTabWidget):
    """The cluster against the comparison, its curves, the table, and how the test went."""

    rerun_requested = pyqtSignal(int)

    def __init__(self, table: QWidget) -> None:
        super().__init__()
        small(self)
        self._findings: Findings | None = None
        self._cluster: int | None = None
        self._picked: Sequence[int] = ()
        titles = tr("Comparison"), tr("Curves"), tr("Chance"), tr("Components")
        self.main, self.curves, self.chance, self.inertia = (ChartView(t, self) for t in titles)
        self.main_caption, self.caption, self._chance_caption = (text_label() for _ in range(3))
        # The two charts of a cluster each have a box, and show the same variable.
        self.variable, self._twin = narrow(QComboBox()), narrow(QComboBox())
        for box, other in ((self.variable, self._twin), (self._twin, self.variable)):
            box.setAccessibleName(tr("Variable"))
            box.currentIndexChanged.connect(other.setCurrentIndex)
        self._twin.setModel(self.variable.model())
        self.variable.currentIndexChanged.connect(self._show_cluster)
        self.components = QSpinBox()
        self.components.setPrefix("K = ")
        self.components.setAccessibleName(tr("Components (K)"))
        self.rerun = button(
            tr("Run again"), lambda: self.rerun_requested.emit(self.components.value())
        )
        self.inertia.setCursor(Qt.CursorShape.PointingHandCursor)
        self.inertia.clicked.connect(self._clicked)
        hint = tr("Click where the curve levels off. Picking K for its p-value would mislead.")
        self._add(self.main, self.main_caption, self.variable)
        self._curves_page = self._add(self.curves, self.caption, self._twin)
        self.addTab(table, tr("Table"))
        self._add(self.chance, self._chance_caption)
        self._inertia_page = self._add(self.inertia, text_label(hint), self.components, self.rerun)

    def _add(self, chart: ChartView, *below: QWidget) -> QWidget:
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(3, 3, 3, 3)
        layout.setSpacing(2)
        layout.addWidget(chart, 1)
        layout.addWidget(side_by_side(*below))
        self.addTab(page, chart.accessibleName())
        return page

    def show_findings(self, findings: Findings) -> None:
        """Chart a result, beginning with its first cluster."""
        result = findings.result
        self._findings, self._picked = None, ()
        self.variable.clear()
        self.variable.addItems(findings.measures)
        for box in (self.variable, self._twin):
            box.setVisible(len(findings.measures) > 1)
        self._findings = findings
        self.show_cluster(0 if result.clusters else None)
        self.chance.set_chart("chance_chart", findings)
        self._chance_caption.setText(captions.chance_caption(findings))
        if findings.settings.applies("COMPONENTS"):
            self._show_inertia(findings)
        else:
            self.removeTab(self.indexOf(self._inertia_page))

    def _show_inertia(self, findings: Findings) -> None:
        result = findings.result
        if self.indexOf(self._inertia_page) < 0:
            self.addTab(self._inertia_page, self.inertia.accessibleName())
        self.inertia.set_chart("inertia_chart", findings)
        self.components.setRange(
            1, max(1, min(len(result.cumulative_inertia), findings.scanned - 2))
        )
        self.components.setValue(result.most_likely_cluster.components or 1)

    def show_cluster(self, index: int | None) -> None:
        """Chart another cluster, on a variable in which it differs."""
        self._cluster = index
        if self._findings is not None and index is not None:
            cluster = self._findings.result.clusters[index]
            if cluster.differences[self.variable.currentIndex()].kind == "shape":
                self.variable.setCurrentIndex(patterns.leading_variable(cluster))
        self._show_cluster()

    def show_areas(self, areas: Sequence[int]) -> None:
        """Add the curves of the areas that are selected on the map."""
        self._picked = areas
        self._show_cluster()

    def chosen_chart(self) -> tuple[str, int | None, int]:
        """Name the cluster's chart that is in view, or else the main one; and what it shows."""
        name = "curves_chart" if self.currentWidget() is self._curves_page else "main_chart"
        return name, self._cluster, self.variable.currentIndex()

    def _show_cluster(self) -> None:
        findings, variable = self._findings, self.variable.currentIndex()
        if findings is None:
            return
        self.main.set_chart("main_chart", findings, self._cluster, variable)
        # The chart of categories shows them all.
        self.variable.setVisible(len(findings.measures) > 1 and not findings.has_categories)
        self.main_caption.setText(captions.chart_caption(findings, self._cluster, variable))
        picked = [area for area in self._picked if area not in findings.result.excluded]
        self.curves.set_chart(
            "curves_chart", findings, self._cluster, variable, picked[:MOST_PICKED]
        )
        if picked:
            names = [findings.area_names[area] for area in picked[:MOST_PICKED]]
            text = tr("Selected: {areas}", areas=listing(names, 3))
        else:
            text = tr(
                "{caption} Select an area on the map to add its curve.",
                caption=captions.chart_caption(findings, self._cluster, variable, "curves_chart"),
            )
        self.caption.setText(text)

    def _clicked(self, x: float) -> None:
        self.components.setValue(round(x))
        self.rerun.click()

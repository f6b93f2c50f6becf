"""The results panel."""

from __future__ import annotations

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ...engine.support.errors import SigFSSError
from ...engine.support.text import plural, tr
from ..results import sentences
from ..results.cluster_table import delimited
from ..results.findings import Findings
from ..support.files import ask_where, write_file
from ..support.widgets import WARNING_STYLE, button, narrow, scrolling, small, text_label
from .chart_tabs import ChartTabs
from .cluster_views import ClusterViews

WARNING_LINES = 5


class ResultsPanel(QgsDockWidget):
    """Shows one result: its warnings first, then the clusters, then the charts."""

    cluster_chosen = pyqtSignal(int)
    label_chosen = pyqtSignal(str)
    report_requested = pyqtSignal(str)
    command_requested = pyqtSignal()
    settings_requested = pyqtSignal()
    failed = pyqtSignal(SigFSSError)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("SigFSS results"), parent)
        self.setObjectName("SigFSSResults")
        self.findings: Findings | None = None
        self.headline, self.subject = text_label(style="font-weight: bold"), small(text_label())
        self.warnings = small(text_label(style=WARNING_STYLE))
        self.warnings.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._warning_area = scrolling(self.warnings)
        self._warning_area.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._warning_area.setMinimumHeight(2 * self.fontMetrics().height() + 10)
        self.clusters, self.charts = ClusterViews(), ChartTabs()
        self.clusters.chosen.connect(self.charts.show_cluster)
        self.clusters.chosen.connect(self.cluster_chosen)
        self.clusters.table.copy_requested.connect(self.copy_table)
        self._splitter = QSplitter(Qt.Orientation.Vertical)
        self._splitter.setChildrenCollapsible(False)
        for part in (self._warning_area, self.clusters, self.charts):
            self._splitter.addWidget(part)

        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.setSpacing(3)
        layout.addWidget(self.headline)
        layout.addWidget(self.subject)
        layout.addWidget(self._splitter, 1)
        layout.addLayout(self._bottom_row())
        self.placeholder = text_label()
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.placeholder)
        self._pages.addWidget(page)
        self.setWidget(self._pages)
        self.clear()

    def _bottom_row(self) -> QHBoxLayout:
        self.label_field, caption = narrow(QComboBox()), QLabel(tr("&Names"))
        self.label_field.setToolTip(tr("The field that names the areas"))
        self.label_field.activated.connect(
            lambda: self.label_chosen.emit(self.label_field.currentData())
        )
        caption.setBuddy(self.label_field)
        more, menu = QPushButton(tr("More")), QMenu(self)
        menu.addAction(tr("Copy the table"), self.copy_table)
        menu.addAction(tr("Export the table to CSV…"), self._export_table)
        menu.addAction(tr("Open these settings in the dialog"), self.settings_requested.emit)
        menu.addAction(tr("Copy as qgis_process command"), self.command_requested.emit)
        more.setMenu(menu)
        row = QHBoxLayout()
        row.addWidget(caption)
        row.addWidget(self.label_field, 1)
        row.addWidget(button(tr("Save report…"), self._save_report))
        row.addWidget(more)
        return row

    def clear(self, reason: str = "") -> None:
        """Show no result, and why."""
        self.findings = None
        self.placeholder.setText(reason or tr("Run a scan, or select a layer that holds a result."))
        self._pages.setCurrentIndex(0)

    def show_findings(self, findings: Findings) -> None:
        """Show a result."""
        self.findings = findings
        self.headline.setText(sentences.headline(findings))
        self.subject.setText(sentences.subject(findings))
        notices = findings.result.notices
        title = plural(
            len(notices),
            "1 warning to read before you publish:",
            "{n} warnings to read before you publish:",
        )
        self.warnings.setText("\n".join([title, *(f"• {notice.text}" for notice in notices)]))
        self._warning_area.setVisible(bool(notices))
        self.clusters.show_findings(findings)
        self.charts.show_findings(findings)
        self.label_field.clear()
        for field in findings.labels:
            self.label_field.addItem(field or tr("Feature id"), field)
        self.label_field.setCurrentIndex(
            self.label_field.findData(findings.settings["LABEL_FIELD"])
        )
        self._pages.setCurrentIndex(1)
        self._share_height()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_height()

    def _share_height(self) -> None:
        height = self.height() - 6 * self.fontMetrics().height()
        most = max(WARNING_LINES * self.fontMetrics().height(), height // 5)
        warned = self.findings is not None and bool(self.findings.result.notices)
        warnings = warned * min(self.warnings.heightForWidth(self.width() - 30), most)
        self._splitter.setSizes(
            [warnings, int(0.42 * (height - warnings)), int(0.58 * (height - warnings))]
        )

    def copy_table(self) -> None:
        """Put the table on the clipboard, ready for a spreadsheet."""
        if self.findings is not None:
            QApplication.clipboard().setText(delimited(self.findings, "\t"))

    def _export_table(self) -> None:
        path = ask_where(self, tr("Export the table"), "sigfss_clusters.csv")
        try:
            if path and self.findings is not None:
                # Excel takes a file for UTF-8 only if it has the byte-order mark.
                write_file(path, delimited(self.findings).encode("utf-8-sig"))
        except SigFSSError as error:
            self.failed.emit(error)

    def _save_report(self) -> None:
        path = ask_where(self, tr("Save report"), "sigfss_report.html")
        if path:
            self.report_requested.emit(path)

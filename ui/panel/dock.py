"""The results panel."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QImage, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QHBoxLayout,
    QMenu,
    QSplitter,
    QStackedWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...engine.catalog.model import TERMS
from ...engine.publishing import sentences
from ...engine.publishing.area_table import areas_delimited
from ...engine.publishing.cluster_table import delimited
from ...engine.publishing.findings import Findings
from ...engine.publishing.large_excess import large_excesses
from ...engine.publishing.notes import smoothness_advice
from ...engine.support.drafts import write_file
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ...engine.workflow.remedies import Doubt, doubts_about
from ..support.files import ask_where
from ..support.notice_list import NoticeList
from ..support.widgets import (
    ProgressBar,
    heading,
    narrow,
    scrolling,
    side_by_side,
    small,
    text_label,
    tool,
)
from .chart_picture import as_png, chart_picture
from .chart_tabs import ChartTabs
from .cluster_views import ClusterViews
from .revision_dialog import RevisionDialog

WARNING_LINES = 2
FINDINGS_SHARE = 0.5
LEAST_BUTTON_WIDTH = 45


class ResultsPanel(QgsDockWidget):
    """Shows one result: its warnings, the findings, and the chosen one's chart."""

    cluster_chosen = pyqtSignal(int)
    selection_requested = pyqtSignal(int)
    # The settings to change; with none, the user wants to see them in the dialog.
    change_requested = pyqtSignal(dict)
    cancel_requested = pyqtSignal()
    # The term that the map is to show, or "" for all.
    term_chosen = pyqtSignal(str)
    shading_requested = pyqtSignal(bool)
    layout_requested = pyqtSignal()
    cluster_layer_requested = pyqtSignal()
    report_requested = pyqtSignal(str)
    pdf_requested = pyqtSignal(str)
    command_requested = pyqtSignal()
    failed = pyqtSignal(SigFSSError)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("SigFSS results"), parent)
        self.setObjectName("SigFSSResults")
        self.findings: Findings | None = None
        self.headline, self.subject = heading(), small(text_label())
        self.warnings = NoticeList(WARNING_LINES)
        self._warning_area = scrolling(self.warnings)
        self.term = small(narrow(QComboBox()))
        self.term.setAccessibleName(tr("What the map shows"))
        self.term.activated.connect(lambda _row: self.term_chosen.emit(self.term.currentData()))
        self.clusters = ClusterViews()
        self.charts = ChartTabs(self.clusters.table)
        self.revision = RevisionDialog(self)
        self.progress = ProgressBar()
        self._busy_row = side_by_side(self.progress, tool(tr("Cancel"), self.cancel_requested.emit))
        self._buttons = self._bottom_row()
        self.placeholder = text_label()
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.placeholder)
        self._pages.addWidget(self._page())
        self.setWidget(self._pages)

        self.warnings.answered.connect(self.change_requested)
        self.warnings.resized.connect(self._fit_warnings)
        self.revision.applied.connect(self.change_requested)
        self.clusters.chosen.connect(self.charts.show_cluster)
        self.clusters.chosen.connect(self.cluster_chosen)
        self.clusters.table.copy_requested.connect(self.copy_table)
        self._offer_cluster_menu()
        self.set_running(False)
        self.clear()

    def _page(self) -> QWidget:
        self._splitter = splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(self.clusters.sentences)
        splitter.addWidget(self.charts)
        self._revise = small(tool(tr("Change…"), self._open_revision))
        self._revise.setToolTip(
            tr("Change which clusters are reported, their outlines, the title and the names")
        )
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(4, 0, 4, 2)
        layout.setSpacing(2)
        for part in (
            side_by_side(self.headline, self._revise),
            self.subject,
            self._warning_area,
            self.term,
        ):
            layout.addWidget(part)
        layout.addWidget(splitter, 1)
        layout.addWidget(self._buttons)
        layout.addWidget(self._busy_row)
        return page

    def _open_revision(self) -> None:
        """Open it over the panel, where it leaves the map in view."""
        self.revision.adjustSize()
        corner = self.mapToGlobal(self.rect().topRight())
        left = max(self.screen().availableGeometry().left(), corner.x() - self.revision.width())
        self.revision.move(left, corner.y())
        self.revision.show()
        self.revision.raise_()

    def _offer_cluster_menu(self) -> None:
        self.cluster_menu = menu = QMenu(self)
        self._of_a_cluster = [
            menu.addAction(
                tr("Select its areas"), lambda: self.selection_requested.emit(self.clusters.current)
            ),
            menu.addAction(tr("Export its areas to CSV…"), self._export_areas),
        ]
        menu.addAction(tr("Copy its chart"), self._copy_chart)
        menu.addAction(tr("Save its chart…"), self._save_chart)
        self._cluster_button.setMenu(menu)
        for view in (self.clusters.sentences, self.clusters.table, self.charts.main):
            view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            view.customContextMenuRequested.connect(self._pop_up)

    def _pop_up(self, point: QPoint) -> None:
        view = self.sender()
        if isinstance(view, QWidget):
            self.cluster_menu.popup(view.mapToGlobal(point))

    def _bottom_row(self) -> QWidget:
        self.shading = tool(
            tr("Shade areas"), lambda: self.shading_requested.emit(self.shading.isChecked())
        )
        self.shading.setCheckable(True)
        self.pdf_button = tool(tr("Save PDF…"), self._save_pdf)
        more, menu = tool(tr("More")), QMenu(self)
        self.more_menu = menu
        menu.addAction(tr("Save the full report…"), self._save_report)
        self.layout_action = menu.addAction(tr("Create print layout"), self.layout_requested.emit)
        menu.addSeparator()
        self._cluster_layer = menu.addAction(
            tr("Add the clusters as a layer"), self.cluster_layer_requested.emit
        )
        menu.addAction(tr("Copy the table"), self.copy_table)
        menu.addAction(tr("Export the table to CSV…"), self._export_table)
        menu.addSeparator()
        menu.addAction(
            tr("Open these settings in the dialog"), lambda: self.change_requested.emit({})
        )
        menu.addAction(tr("Copy as qgis_process command"), self.command_requested.emit)
        more.setMenu(menu)
        row = small(QWidget())
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        self._cluster_button = tool(tr("Cluster"))
        layout.addWidget(self._cluster_button)
        layout.addWidget(self.shading)
        layout.addStretch()
        for each in (self.pdf_button, more):
            layout.addWidget(each)
        # In a narrow panel, or in large type, the texts are shortened.
        for each in row.findChildren(QToolButton):
            each.setMinimumWidth(LEAST_BUTTON_WIDTH)
        return row

    def clear(self, reason: str = "") -> None:
        """Show no result, and why."""
        self.findings = None
        self.revision.hide()
        self.placeholder.setText(reason or tr("Run a scan, or select a layer that holds a result."))
        self._pages.setCurrentIndex(0)

    def show_findings(self, findings: Findings) -> None:
        """Show a result."""
        self.findings, result = findings, findings.result
        self.headline.setText(sentences.headline(findings))
        self.subject.setText(sentences.subject(findings))
        advice = filter(
            None, [smoothness_advice(findings), *large_excesses(findings, in_clusters=False)]
        )
        listed = doubts_about(findings)
        self.warnings.show_doubts([*(Doubt(text, {}) for text in advice), *listed])
        self._offer_terms(findings)
        self.clusters.show_findings(findings)
        self.charts.show_findings(findings)
        self.revision.show_findings(findings)
        for action in (*self._of_a_cluster, self._cluster_layer):
            action.setEnabled(bool(result.clusters))
        self._pages.setCurrentIndex(1)
        self._share_height()

    def _offer_terms(self, findings: Findings) -> None:
        self.term.clear()
        terms = [each.term for each in findings.result.clusters]
        if not findings.overlap:
            self.term.addItem(tr("On the map: all clusters"), "")
        for term in filter(None, findings.found_terms):
            text = tr("On the map: {term} ({n})", term=tr(TERMS[term]).lower(), n=terms.count(term))
            self.term.addItem(text, term)
        self.term.setVisible(len(findings.found_terms) > 1)
        self.show_map(findings)

    def show_map(self, findings: Findings) -> None:
        """Take note of what the map shows of the same result."""
        self.findings = findings
        self.term.setCurrentIndex(self.term.findData(findings.shown_term))

    def set_running(self, running: bool) -> None:
        """Trade the buttons for a progress bar while the result is revised; or the reverse."""
        self.progress.show_progress(0, "")
        self._buttons.setVisible(not running)
        self._busy_row.setVisible(running)
        for widget in (self.warnings, self.revision.apply_button):
            widget.setEnabled(not running)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_warnings()
        self._share_height()

    def _share_height(self) -> None:
        """Give the findings what they need, up to their share, and the chart the rest."""
        height = self.height() - 7 * self.fontMetrics().height()
        findings = self.clusters.fit(self.width() - 20, int(FINDINGS_SHARE * height))
        self._splitter.setSizes([findings, height - findings])

    def _fit_warnings(self) -> None:
        """Give the warnings their height, but let them scroll beyond a third of the panel."""
        needed = self.warnings.heightForWidth(self.width() - 10)
        if needed < 0:
            needed = self.warnings.sizeHint().height()
        self._warning_area.setFixedHeight(min(needed + 2, max(60, self.height() // 3)))
        self._warning_area.setVisible(bool(self.warnings.doubts))

    def copy_table(self) -> None:
        """Put the table on the clipboard, ready for a spreadsheet."""
        if self.findings is not None:
            QApplication.clipboard().setText(delimited(self.findings, "\t"))

    def _export_table(self) -> None:
        self._save(tr("Export the table"), "sigfss_clusters.csv", lambda f: _csv(delimited(f)))

    def _export_areas(self) -> None:
        index = self.clusters.current or 0
        self._save(
            tr("Export the cluster's areas"),
            f"sigfss_cluster_{index + 1}.csv",
            lambda findings: _csv(areas_delimited(findings, index)),
        )

    def _picture(self, findings: Findings) -> QImage:
        return chart_picture(findings, *self.charts.chosen_chart())

    def _save_chart(self) -> None:
        name = f"sigfss_cluster_{(self.clusters.current or 0) + 1}.png"
        self._save(tr("Save the chart"), name, lambda findings: as_png(self._picture(findings)))

    def _copy_chart(self) -> None:
        try:
            if self.findings is not None:
                QApplication.clipboard().setImage(self._picture(self.findings))
        except SigFSSError as error:
            self.failed.emit(error)

    def _save(self, title: str, suggestion: str, content: Callable[[Findings], bytes]) -> None:
        path = ask_where(self, title, suggestion)
        try:
            if path and self.findings is not None:
                write_file(path, content(self.findings))
        except SigFSSError as error:
            self.failed.emit(error)

    def _save_pdf(self) -> None:
        if path := ask_where(self, tr("Save PDF"), "sigfss_map.pdf"):
            self.pdf_requested.emit(path)

    def _save_report(self) -> None:
        path = ask_where(self, tr("Save report"), "sigfss_report.html")
        if path:
            self.report_requested.emit(path)


def _csv(text: str) -> bytes:
    # Excel takes a file for UTF-8 only if it has the byte-order mark.
    return text.encode("utf-8-sig")

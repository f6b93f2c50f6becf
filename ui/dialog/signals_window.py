"""The window for surveillance: its few settings, and the latest signals of the history."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QInputDialog,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...engine.catalog.on_screen import without_parameters
from ...engine.catalog.watch_options import DISEASE_FIELD, FALSE_ALARM_DAYS, HISTORY, LIST_CASES
from ...engine.publishing import figures
from ...engine.support.dates import written
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ...engine.surveillance.ledger import Ledger
from ...engine.surveillance.signal import STATUSES, in_order
from ..support.files import ask_where
from ..support.rows import Rows
from ..support.widgets import (
    ERROR_STYLE,
    ProgressBar,
    button,
    button_box,
    small,
    text_label,
    tooltip,
)
from .options_form import OptionsForm

WIDTH, HEIGHT = 780, 470
SIGNAL = Qt.ItemDataRole.UserRole


class SignalsWindow(QDialog):
    """The data and the limits are those of the scan dialog."""

    morning_requested = pyqtSignal()
    replay_requested = pyqtSignal()
    cancel_requested = pyqtSignal()
    pdf_requested = pyqtSignal(str)
    # The disease, the signal's number and the comment.
    mark_requested = pyqtSignal(str, int, str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("SigFSS: signals"))
        self.form, self._rows = OptionsForm(), Rows(0)
        self.form.setParent(self)
        self.history: Any = self.form.describe(QgsFileWidget(), HISTORY)
        self.history.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.history.setConfirmOverwrite(False)
        self.history.setFilter("GeoPackage (*.gpkg)")
        self._rows.add(tr(HISTORY.label), self.history)
        self.form.add(self._rows, DISEASE_FIELD, FALSE_ALARM_DAYS, LIST_CASES)
        self.signals, self.message, self.progress = QTreeWidget(), text_label(), ProgressBar()
        self.signals.setRootIsDecorated(False)
        headings = tr("No."), tr("Status"), tr("Disease"), tr("Where"), tr("Up to"), tr("Cases")
        self.signals.setHeaderLabels([*headings, tr("Expected"), tr("Seen")])
        self.signals.itemSelectionChanged.connect(self._selected)
        self.signals.itemDoubleClicked.connect(self._mark)
        about = tr(
            "The cases are those chosen under “Find clusters of time series”. Each morning page is "
            "added to the history; a replay is not."
        )
        layout = QVBoxLayout(self)
        for widget in (small(text_label(about)), self._rows, self.signals, self.message):
            layout.addWidget(widget, widget is self.signals)
        layout.addWidget(self.progress)
        layout.addWidget(self._buttons())
        self.resize(WIDTH, HEIGHT)
        self.set_running(False)

    def _buttons(self) -> QDialogButtonBox:
        box, role = button_box("Close"), QDialogButtonBox.ButtonRole
        box.rejected.connect(self.reject)
        self.mark_button = button(tr("Mark as &seen…"), self._mark)
        self.replay_button = button(tr("&Replay the past"), self.replay_requested.emit)
        self.morning_button = button(tr("Make the &morning page"), self.morning_requested.emit)
        self.cancel_button = button(tr("Cancel"), self.cancel_requested.emit)
        self.pdf_button = button(tr("Make it as a &PDF…"), self._save_pdf)
        box.addButton(self.mark_button, role.ResetRole)
        for each in (self.replay_button, self.morning_button, self.pdf_button, self.cancel_button):
            box.addButton(each, role.ActionRole)
        self.morning_button.setDefault(True)
        return box

    def _save_pdf(self) -> None:
        if path := ask_where(self, tr("Save PDF"), "sigfss_morning.pdf"):
            self.pdf_requested.emit(path)

    def offer_fields(self, names: Sequence[str]) -> None:
        """List the fields that could name the disease, and keep the chosen one if it is there."""
        box = self.form.editors[DISEASE_FIELD.name].widget
        chosen = box.value()
        box.offer([("", tr("The table holds only one")), *((name, name) for name in names)])
        box.set_value(chosen if chosen in names else "")

    def show_signals(self, ledgers: Mapping[str, Ledger]) -> None:
        """List the last morning of each disease, with what is new first."""
        latest = [(x, name) for name, each in ledgers.items() for x in each.told(max(each.days))]
        self.signals.clear()
        for signal, name in sorted(latest, key=lambda pair: in_order(pair[0])):
            counts = [figures.observed(signal.observed), figures.expected(signal.expected)]
            marks = " ".join(f"✓ {each.comment}" for each in ledgers[name].marks_of(signal))
            status = tr(STATUSES[signal.status][0])
            texts = [str(signal.number), status, name, signal.in_language().place]
            texts.append(written(signal.day, short=True))
            item = QTreeWidgetItem([*texts, *(x * bool(signal.expected) for x in counts), marks])
            item.setData(0, SIGNAL, signal.number)
            item.setToolTip(len(texts) + len(counts), marks and tooltip(marks))
            self.signals.addTopLevelItem(item)
        for column in range(self.signals.columnCount() - 1):
            self.signals.resizeColumnToContents(column)
            gap = self.fontMetrics().averageCharWidth() * 2
            self.signals.setColumnWidth(column, self.signals.columnWidth(column) + gap)
        self._selected()

    def _selected(self) -> None:
        self.mark_button.setEnabled(bool(self.signals.selectedItems()))

    def _mark(self, *_clicked: object) -> None:
        for item in self.signals.selectedItems():
            question = tr("Comment on signal {n}, if any:", n=item.text(0))
            comment, given = QInputDialog.getText(self, tr("Mark as seen"), question)
            if given:
                self.mark_requested.emit(item.text(2), item.data(0, SIGNAL), comment)

    def set_running(self, running: bool) -> None:
        """Lock the settings, and trade the buttons for Cancel; or the reverse."""
        self._rows.setEnabled(not running)
        self.progress.setValue(0)
        for widget in (self.progress, self.cancel_button):
            widget.setVisible(running)
        for widget in (self.morning_button, self.replay_button, self.pdf_button):
            widget.setVisible(not running)
        self.say("")

    def say(self, text: str, style: str = "") -> None:
        """Show a message above the buttons, or hide it."""
        self.message.setText(without_parameters(text))
        self.message.setStyleSheet(style)
        self.message.setVisible(bool(text))

    def show_error(self, error: SigFSSError) -> None:
        """Show a cause and its remedy."""
        self.say(f"{error.message}\n{error.remedy}".strip(), ERROR_STYLE)

"""The scan dialog."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMenu,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ...engine.tables.questions import QuestionError
from ..settings.parameters import PARAMETERS
from ..settings.values import Settings
from ..support.files import ask_where, read_file, write_file
from ..support.widgets import ERROR_STYLE, ask, button, fold, scrolling, text_label
from .advanced_form import AdvancedForm
from .data_form import DataForm, Peek

PROGRESS_STEPS = 1000
WIDTH, HEIGHT, FRAME_HEIGHT = 540, 500, 50


class ScanDialog(QDialog):
    """Holds the settings, and shows how a run is going. It stays open beside the map."""

    run_requested = pyqtSignal()
    cancel_requested = pyqtSignal()
    command_requested = pyqtSignal()
    help_requested = pyqtSignal()

    def __init__(self, peek: Peek, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("SigFSS: find clusters of time series"))
        self.data, self.advanced = DataForm(peek), AdvancedForm()
        self.advanced_group = fold(tr("Advanced options"), self.advanced)
        self._forms = QWidget()
        forms = QVBoxLayout(self._forms)
        forms.setContentsMargins(0, 0, 4, 0)
        forms.addWidget(self.data)
        forms.addWidget(self.advanced_group)
        forms.addStretch()
        self.message, self.progress = text_label(), QProgressBar()
        self.progress.setRange(0, PROGRESS_STEPS)
        layout = QVBoxLayout(self)
        self._area = scrolling(self._forms)
        layout.addWidget(self._area, 1)
        layout.addWidget(self.message)
        layout.addWidget(self.progress)
        layout.addWidget(self._buttons())
        self.resize(WIDTH, HEIGHT)

        # The layouts need a moment to settle.
        fitting = QTimer(self)
        fitting.setSingleShot(True)
        fitting.timeout.connect(self._fit)
        for group in (self.data.table_group, self.data.reading_group, self.advanced_group):
            group.collapsedStateChanged.connect(lambda: fitting.start(50))
        self.data.series.changed.connect(self._refresh)
        self.data.layer.layerChanged.connect(lambda: self.say(""))
        self.advanced.changed.connect(self._refresh)
        self._refresh()
        self.set_running(False)
        self.say("")
        self.data.series.list.setFocus()

    def _buttons(self) -> QDialogButtonBox:
        standard, role = QDialogButtonBox.StandardButton, QDialogButtonBox.ButtonRole
        box = QDialogButtonBox(standard.Help | standard.Close)
        box.helpRequested.connect(self.help_requested)
        box.rejected.connect(self.reject)
        self.run_button = button(tr("&Run"), self.run_requested.emit)
        self.cancel_button = button(tr("Cancel"), self.cancel_requested.emit)
        self._settings_button, menu = QPushButton(tr("&Settings")), QMenu(self)
        menu.addAction(tr("Save settings…"), self._save)
        menu.addAction(tr("Load settings…"), self._load)
        menu.addAction(tr("Copy as qgis_process command"), self.command_requested.emit)
        self._settings_button.setMenu(menu)
        box.addButton(self._settings_button, role.ResetRole)
        box.addButton(self.run_button, role.AcceptRole)
        box.addButton(self.cancel_button, role.AcceptRole)
        for each in box.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.run_button.setDefault(True)
        return box

    def settings(self) -> Settings:
        """Give what the dialog shows."""
        return Settings(**self.data.values(), **self.advanced.values())

    def set_settings(self, settings: Settings) -> None:
        """Show these settings."""
        self.data.set_values(settings)
        self.advanced.set_values(settings)

    def set_running(self, running: bool) -> None:
        """Lock the settings, and trade Run for Cancel; or the reverse."""
        self._forms.setEnabled(not running)
        self._settings_button.setEnabled(not running)
        self.progress.setVisible(running)
        self.progress.setValue(0)
        self.cancel_button.setVisible(running)
        self.run_button.setVisible(not running)
        (self.cancel_button if running else self.run_button).setFocus()

    def show_progress(self, fraction: float, text: str) -> None:
        """Move the bar, and name the stage in it."""
        self.progress.setValue(int(PROGRESS_STEPS * fraction))
        self.progress.setFormat(text)

    def say(self, text: str, style: str = "") -> None:
        """Show a message above the buttons, or hide it."""
        self.message.setText(text)
        self.message.setStyleSheet(style)
        self.message.setVisible(bool(text))

    def show_error(self, error: SigFSSError) -> None:
        """Show a cause and its remedy. Where one answer settles it, ask, and run again."""
        text = f"{error.message}\n{error.remedy}".strip()
        self.say(text, ERROR_STYLE)
        self.show()
        if isinstance(error, QuestionError):
            parameter = PARAMETERS[error.option.upper()]
            answers = {k: tr(v) for k, v in parameter.choices.items() if k != parameter.default}
            answer = ask(self, text, answers)
            if answer is not None:
                self.set_settings(self.settings().but(**{parameter.name: answer}))
                self.run_requested.emit()

    def _fit(self) -> None:
        """Take the height that the unfolded groups need, as far as the screen allows."""
        screen = self.screen().availableGeometry().adjusted(0, 0, 0, -FRAME_HEIGHT)
        forms = self._forms.heightForWidth(self._area.width())
        needed = self.height() - self._area.height() + forms
        self.resize(self.width(), min(max(HEIGHT, needed), screen.height()))
        if self.y() + self.height() > screen.bottom():
            self.move(self.x(), screen.bottom() + 1 - self.height())

    def _refresh(self) -> None:
        self.advanced.set_variables(self.data.series.variables)
        # Options are remembered, so those that are folded away must still be noticed.
        count = len(Settings(**self.advanced.values()).changed())
        title = tr("Advanced options ({n} changed)", n=count) if count else tr("Advanced options")
        self.advanced_group.setTitle(title)

    def _save(self) -> None:
        path = ask_where(self, tr("Save settings"), "sigfss_settings.json")
        try:
            if path:
                write_file(path, self.settings().to_json().encode())
                self.say(tr("The settings were saved to “{path}”.", path=path))
        except SigFSSError as error:
            self.show_error(error)

    def _load(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Load settings"), "", "JSON (*.json)")
        try:
            if path:
                self.set_settings(Settings.from_json(read_file(path)))
                self.say(tr("The settings were loaded from “{path}”.", path=path))
        except SigFSSError as error:
            self.show_error(error)

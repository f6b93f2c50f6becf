"""The scan dialog."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QGridLayout,
    QMenu,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ...engine.catalog.on_screen import without_parameters
from ...engine.catalog.registry import MODELS, OPTIONS, populated
from ...engine.catalog.settings import Settings
from ...engine.catalog.settings_file import from_json, to_json
from ...engine.support.drafts import read_file, write_file
from ...engine.support.errors import SigFSSError
from ...engine.support.text import tr
from ...engine.workflow.remedies import answers_to, differing
from ..support.files import ask_where
from ..support.widgets import (
    ERROR_STYLE,
    ProgressBar,
    ask,
    button,
    button_box,
    scrolling,
    side_by_side,
    small,
    text_label,
    tool,
)
from .analysis_form import AnalysisForm
from .data_form import DataForm, Peek
from .more import More, with_changes
from .output_form import OutputForm
from .preview import Preview

WIDTH, HEIGHT, FRAME_HEIGHT = 920, 660, 50


class ScanDialog(QDialog):
    """The question on top, then the data beside what was read from it. The map stays usable."""

    run_requested = pyqtSignal()
    cancel_requested = pyqtSignal()
    command_requested = pyqtSignal()
    help_requested = pyqtSignal()

    def __init__(self, peek: Peek, file_filter: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("SigFSS: find clusters of time series"))
        # Gives the files of the chosen layers, to be saved with the settings.
        self.sources: Callable[[], Mapping[str, str]] = dict
        self.more, self.preview, self._left = More(), Preview(), QStackedWidget()
        self.advanced = AnalysisForm(self.more, file_filter)
        self.data = DataForm(peek, self.more, file_filter)
        self.output = OutputForm(self.data.page, self.more)
        parts = self.data.population, self.data.kinds, self.data.codes, self.advanced.places
        for form in (self.advanced, self.data, self.output, *parts):
            form.setParent(self)
        self._areas = [scrolling(page) for page in (self.data.page, self.more)]
        for area in self._areas:
            self._left.addWidget(area)
        self._left.setFrameShape(QStackedWidget.Shape.StyledPanel)
        self.more_button = button("", lambda: self.show_more(not self._left.currentIndex()))
        self.message, self.progress = text_label(), ProgressBar()
        self.destination, self.estimate = small(text_label()), text_label()
        self._lay_out()
        room = self.screen().availableGeometry()
        self.resize(min(WIDTH, room.width()), min(HEIGHT, room.height() - FRAME_HEIGHT))

        for form in (self.data, self.advanced):
            form.changed.connect(self._refresh)
        self.output.changed.connect(self._flag_changes)
        self.preview.setting_requested.connect(self.reveal)
        self.data.replaced.connect(self.output.forget_words)
        self.data.replaced.connect(lambda: self.say(""))
        self.data.setting_requested.connect(self.reveal)
        self.preview.answered.connect(self.change)
        self._refresh()
        self.set_running(False)
        self.say("")
        self.data.series.list.setFocus()

    def _lay_out(self) -> None:
        self._forms = QWidget()
        grid = QGridLayout(self._forms)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(10)
        grid.addWidget(self.advanced.questions, 0, 0)
        grid.addWidget(self.advanced.asked, 0, 1)
        grid.addWidget(self._left, 1, 0)
        grid.addWidget(self.more_button, 2, 0, Qt.AlignmentFlag.AlignLeft)
        grid.addWidget(self.preview, 1, 1)
        change = small(tool(tr("Change…"), lambda: self.reveal("DESTINATION")))
        grid.addWidget(side_by_side(self.destination, change), 2, 1)
        grid.addWidget(self.estimate, 3, 1)
        grid.setRowStretch(1, 1)
        grid.setColumnStretch(0, 11)
        grid.setColumnStretch(1, 9)
        layout = QVBoxLayout(self)
        layout.addWidget(self._forms, 1)
        for widget in (self.message, self.progress, self._buttons()):
            layout.addWidget(widget)

    def _buttons(self) -> QDialogButtonBox:
        box, role = button_box("Help", "Close"), QDialogButtonBox.ButtonRole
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
        return Settings(**self.data.values(), **self.advanced.values(), **self.output.values())

    def set_settings(self, settings: Settings) -> None:
        """Show these settings."""
        for name, value in settings.items():
            OPTIONS[name].in_forms().checked(value)
        # The method decides which of the data's options count.
        self.data.set_delayed(settings.applies("REPORT_FIELD"))
        for form in (self.advanced.places, self.data, self.advanced, self.output):
            form.set_values(settings)
        self.advanced.keep_question()

    def change(self, changes: Mapping[str, Any]) -> None:
        """Make these changes. If none is one, lead the user to the setting instead."""
        settings = self.settings()
        if differing(changes, settings):
            self.set_settings(settings.but(**changes))
        else:
            for name in changes:
                self.reveal(name)

    def show_more(self, shown: bool) -> None:
        """Show the further options in place of the data; or the reverse."""
        self._left.setCurrentIndex(shown)
        self._flag_changes()

    def reveal(self, name: str) -> None:
        """Bring an option's editor into view, and give it the focus."""
        for form in (self.data, self.output, self.advanced):
            if (widget := form.revealed(name)) is not None:
                self.show_more(is_further := self.more.isAncestorOf(widget))
                if is_further:
                    self.more.open_at(widget)
                self._areas[is_further].ensureWidgetVisible(widget)
                widget.setFocus()

    def set_running(self, running: bool) -> None:
        """Lock the settings, and trade Run for Cancel; or the reverse."""
        self._forms.setEnabled(not running)
        self._settings_button.setEnabled(not running)
        # From here on the bar holds the one estimate.
        self.show_estimate("")
        self.progress.setVisible(running)
        self.progress.setValue(0)
        self.cancel_button.setVisible(running)
        self.run_button.setVisible(not running)
        (self.cancel_button if running else self.run_button).setFocus()

    def show_estimate(self, text: str) -> None:
        """Say how long a run would take, or say nothing."""
        self.estimate.setText(text)
        self.estimate.setVisible(bool(text))

    def say(self, text: str, style: str = "") -> None:
        """Show a message above the buttons, or hide it."""
        self.message.setText(without_parameters(text))
        self.message.setStyleSheet(style)
        self.message.setVisible(bool(text))

    def show_error(self, error: SigFSSError) -> None:
        """Show a cause and its remedy. Where one answer settles it, ask, and run again."""
        text = f"{error.message}\n{error.remedy}".strip()
        self.say(text, ERROR_STYLE)
        self.show()
        # An answer goes by the value that it gives the first of its settings.
        offered = answers_to(error).items()
        answers = {next(iter(changes.values())): (words, changes) for words, changes in offered}
        if answers:
            answer = ask(
                self, self.message.text(), {key: words for key, (words, _) in answers.items()}
            )
            if answer is not None:
                settles = differing(answers[answer][1], self.settings())
                self.change(answers[answer][1])
                if settles:
                    self.run_requested.emit()

    def _refresh(self) -> None:
        data, analysis = self.data, self.advanced
        # Categories are one variable to the user, however many fields hold them.
        kind = data.kinds.kind
        variables = 0 if kind.has_categories else data.series.variables
        analysis.suit(variables, populated(data.values()), data.timeless, kind)
        model = MODELS[analysis.values()["METHOD"]]
        self.output.suit(data.values())
        self.data.set_delayed(OPTIONS["REPORT_FIELD"] in model.options)
        self.run_button.setEnabled(not self.data.guessing)
        self._flag_changes()

    def _flag_changes(self) -> None:
        """Options are remembered, so those that are out of sight must still be noticed."""
        changed = [*self.data.unusual(), *self.advanced.unusual(), *self.output.unusual()]
        self.more.flag(changed)
        text = with_changes(tr("&More…"), len(changed))
        self.more_button.setText(tr("&Back to the data") if self._left.currentIndex() else text)

    def _save(self) -> None:
        path = ask_where(self, tr("Save settings"), "sigfss_settings.json")
        try:
            if path:
                write_file(path, to_json(self.settings(), self.sources()).encode())
                self.say(tr("The settings were saved to “{path}”.", path=path))
        except SigFSSError as error:
            self.show_error(error)

    def _load(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Load settings"), "", "JSON (*.json)")
        try:
            if path:
                self.set_settings(from_json(read_file(path)).settings)
                self.say(tr("The settings were loaded from “{path}”.", path=path))
        except SigFSSError as error:
            self.show_error(error)

"""Do what the dialog asks for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QDesktopServices

from ...engine.catalog.registry import QUICK
from ...engine.catalog.settings import Settings
from ...engine.publishing.findings import Findings
from ...engine.reading.files.table_paths import SUFFIXES
from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.language import spoken
from ...engine.support.text import listing, tr
from ...engine.workflow.examples import EXAMPLES
from ...engine.workflow.questions import DIFFER, PUBLISHED
from ...engine.workflow.stages import on_the_same_areas
from ...ui.dialog.window import ScanDialog
from ...ui.support.widgets import ask
from ..reading.layer_snapshot import peek
from ..support import messages
from ..support.about import help_url
from ..support.compat import project
from ..writing import project_entries
from ..writing.copy_file import copy_folder, free_path
from ..writing.delivery import add_on_top
from ..writing.in_place import existing_fields, obstacle
from . import example
from .preview_controller import PreviewController, chosen_inputs
from .runner import Order, Runner

if TYPE_CHECKING:
    from .signals_controller import SignalsController


class ScanController(QObject):
    """Owns the dialog and the runner."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self.runner = Runner(iface)
        self.signals: SignalsController | None = None
        patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
        file_filter = tr("Tables ({patterns});;All files (*)", patterns=patterns)
        self.dialog = dialog = ScanDialog(peek, file_filter, iface.mainWindow())
        self.previews = PreviewController(dialog)
        dialog.sources = lambda: chosen_inputs(dialog).files()
        self._recall_options()
        dialog.run_requested.connect(self.run)
        dialog.cancel_requested.connect(self.cancel)
        dialog.command_requested.connect(self._copy_command)
        dialog.help_requested.connect(lambda: QDesktopServices.openUrl(help_url()))
        dialog.advanced.signals_requested.connect(self.open_signals)
        dialog.data.example_requested.connect(self.load_example)
        dialog.data.replaced.connect(self._show_destination)
        dialog.output.changed.connect(self._show_destination)

    def _recall_options(self) -> None:
        options = project_entries.remembered_options()
        is_dated = not project_entries.remembers(*QUICK)
        if options and is_dated and options.model.scans_cases:
            options = options.but(**QUICK)
        elif options is None or is_dated:
            # An upgrade opens on the recommended analysis, with the former method one click away.
            earlier = options or project_entries.remembered_options(project_entries.EARLIER_OPTIONS)
            options = (earlier or Settings()).but(**DIFFER.preset())
            if earlier and earlier["METHOD"] in PUBLISHED.methods:
                self.dialog.advanced.published = earlier["METHOD"]
        self.dialog.advanced.recall(options)
        self.dialog.output.set_values(options)

    @property
    def running(self) -> bool:
        """Whether a scan or its writing is under way."""
        return self.runner.running

    def open(self) -> None:
        """Show the dialog on the active layer, unless that is only the last run's copy."""
        box, active = self.dialog.data.layer, self._iface.activeLayer()
        offered = active is not None and active in map(box.layer, range(box.count()))
        if offered and not self.running and self.runner.kept(active.id()) is None:
            box.setLayer(active)
        self._show_destination()
        self.dialog.show()
        self.dialog.raise_()
        self.dialog.activateWindow()

    def open_signals(self) -> None:
        """Show the window for surveillance."""
        if self.signals is None:
            from .signals_controller import SignalsController

            self.signals = SignalsController(self._iface, self.dialog)
        self.signals.open()

    def reopen(self, findings: Findings, layer: QgsVectorLayer, changes: Mapping[str, Any]) -> None:
        """Show a result's settings on its layer. With real changes, run them on the same areas."""
        self.open()
        if self.running:
            return
        try:
            self.dialog.data.layer.setLayer(layer)
            self.dialog.set_settings(findings.settings.but(INPUT=layer.name()))
            before = self.dialog.settings()
            self.dialog.change(changes)
        except SigFSSError as error:
            self.dialog.show_error(error)
            return
        if self.dialog.settings() != before:
            self.run(findings)

    def load_example(self, index: int = 0) -> None:
        """Add an example to the project, and choose it."""
        with spoken(code := self.dialog.settings()["LANGUAGE"]):
            areas, table, settings = example.load(EXAMPLES[index])
        project().addMapLayer(table)
        add_on_top(areas)
        self._iface.setActiveLayer(areas)
        self._iface.zoomToActiveLayer()
        self.dialog.data.layer.setLayer(areas)
        self.dialog.data.table.set_table(table)
        self.dialog.set_settings(settings.but(LANGUAGE=code))

    def run(self, repeat: Findings | None = None) -> None:
        """Start a run with the dialog's settings, perhaps held to an earlier result's areas."""
        if self.running:
            self.dialog.say(tr("Another scan is under way."))
            return
        try:
            settings, inputs = self.dialog.settings(), chosen_inputs(self.dialog)
            layer = inputs.areas()
            destination = self._destination(layer, settings["DESTINATION"])
            if destination is None:
                return
            settings.check()
            order = Order(
                settings,
                inputs.loader(settings),
                layer.id() if destination == "layer" else None,
                [] if obstacle(layer) else existing_fields(layer),
                self.dialog.progress.show_progress,
                self._delivered,
                self._failed,
                informed=self._inform,
                glimpsed=self.dialog.say,
            )
        except SigFSSError as error:
            self.dialog.show_error(error)
            return
        if repeat is not None:
            order = replace(order, finish=partial(on_the_same_areas, repeat))
        project_entries.remember_options(settings)
        self.dialog.output.settle_words()
        self.dialog.say("")
        self._set_running(True)
        self.runner.start(order)

    def _destination(self, layer: QgsVectorLayer, chosen: str) -> str | None:
        """Decide where the result goes; None if the user backs out."""
        existing = existing_fields(layer)
        if chosen != "layer" or not existing or obstacle(layer):
            return chosen
        question = tr(
            "“{layer}” already has the fields {fields}. Replace their values?",
            layer=layer.name(),
            fields=listing(existing),
        )
        return ask(self.dialog, question, {"layer": tr("Replace"), "copy": tr("Use a copy")})

    def _show_destination(self) -> None:
        layer, chosen = self.dialog.data.layer.currentLayer(), self.dialog.output.values()
        self.dialog.output.folder.lineEdit().setPlaceholderText(str(copy_folder("")))
        if layer is None or not layer.isValid():
            text = ""
        elif chosen["DESTINATION"] == "temporary":
            text = tr("The result goes to a temporary copy.")
        elif chosen["DESTINATION"] == "layer" and not obstacle(layer):
            text = tr("The result is added to “{layer}”.", layer=layer.name())
        else:
            path = free_path(copy_folder(chosen["COPY_FOLDER"]), layer.name())
            text = tr("The result is saved as “{path}”.", path=path)
        self.dialog.destination.setText(text)

    def _set_running(self, running: bool) -> None:
        self.dialog.set_running(running)
        self.previews.set_paused(running)

    def _inform(self, understood: str) -> None:
        if self.dialog.preview.plot.overview is None:
            self.dialog.say(understood)

    def _delivered(self) -> None:
        self.dialog.hide()
        self._set_running(False)
        self.dialog.say("")

    def _failed(self, error: Exception) -> None:
        self._set_running(False)
        if isinstance(error, CancelledError):
            self.dialog.say(tr("Cancelled. Nothing was changed."))
        else:
            self.dialog.show_error(messages.explained(error))

    def cancel(self) -> None:
        """Stop the run, and undo anything that it has written."""
        self.runner.cancel()

    def _copy_command(self) -> None:
        try:
            self.dialog.say(chosen_inputs(self.dialog).copy_command(self.dialog.settings()))
        except SigFSSError as error:
            self.dialog.show_error(error)

    def close(self) -> None:
        """End any run, and let the dialog go."""
        if self.signals is not None:
            self.signals.close()
        self.runner.close()
        self.previews.close()
        self.dialog.close()
        self.dialog.deleteLater()

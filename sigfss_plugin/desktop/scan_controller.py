"""Run what the dialog asks for: check, scan on a task, then put the result on the map."""

from __future__ import annotations

import time
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtGui import QDesktopServices

from ...engine.support import optional
from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import duration, listing, tr
from ...ui import charts
from ...ui.dialog.window import ScanDialog
from ...ui.results import sentences, stored_format
from ...ui.results.findings import Findings
from ...ui.settings.values import Settings
from ...ui.support.widgets import ask
from ..reading.layer_snapshot import Source, layer_source, peek
from ..support import messages
from ..support.about import help_url
from ..support.compat import project
from ..support.stepper import Stepper
from ..support.task import Task
from ..writing import project_entries
from ..writing.delivery import Delivery, add_on_top, deliver
from ..writing.in_place import NotWritableError, existing_fields, obstacle
from .command_copy import copy_command
from .example import example_layer

POLL_MILLISECONDS = 150
# The time left is shown once the scan proper has run for so long.
SETTLED_SECONDS = 2
WRITING_SHARE = 0.04


class ScanController(QObject):
    """Owns the dialog, and at most one run."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._task: Task | None = None
        self._writer: Stepper | None = None
        self._target: str | None = None
        self._replaceable: list[str] = []
        self._last_result = ""
        # Set by the worker: what it understood, and the time and progress at which it said so.
        self._informed = "", 0.0, 0.0
        self.dialog = ScanDialog(peek, iface.mainWindow())
        self.dialog.advanced.set_values(project_entries.remembered_options())
        self.dialog.run_requested.connect(self.run)
        self.dialog.cancel_requested.connect(self.cancel)
        self.dialog.command_requested.connect(self._copy_command)
        self.dialog.help_requested.connect(lambda: QDesktopServices.openUrl(help_url()))
        self.dialog.data.example_requested.connect(self.load_example)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        project().layersWillBeRemoved.connect(self._layers_leave)

    @property
    def running(self) -> bool:
        """Whether a scan or its writing is under way."""
        return self._timer.isActive()

    def open(self) -> None:
        """Show the dialog on the active layer, unless that is only the last run's copy."""
        box, active = self.dialog.data.layer, self._iface.activeLayer()
        offered = active is not None and active in map(box.layer, range(box.count()))
        if offered and not self.running and active.id() != self._last_result:
            box.setLayer(active)
        self.dialog.show()
        self.dialog.raise_()
        self.dialog.activateWindow()

    def reopen(self, settings: Settings, layer: QgsVectorLayer, repeat: Findings | None) -> None:
        """Show an earlier run's settings on its layer and, to repeat a result, run them."""
        self.open()
        if self.running:
            return
        try:
            self.dialog.data.layer.setLayer(layer)
            self.dialog.set_settings(settings.but(INPUT=layer.name()))
        except SigFSSError as error:
            self.dialog.show_error(error)
            return
        if repeat is not None:
            self.run(repeat)

    def load_example(self) -> None:
        """Add the example to the project, and choose it."""
        layer = example_layer()
        add_on_top(layer)
        self._iface.setActiveLayer(layer)
        self._iface.zoomToActiveLayer()
        self.dialog.data.table.setLayer(None)
        self.dialog.data.layer.setLayer(layer)

    def run(self, repeat: Findings | None = None) -> None:
        """Start a run with the dialog's settings, perhaps held to an earlier result's areas."""
        if self.running:
            return
        try:
            settings, (layer, table) = self.dialog.settings(), self.dialog.data.layers()
            if layer is None:
                raise SigFSSError(
                    tr("There is no layer to scan."),
                    tr("Add a polygon or point layer to the project, or try the example."),
                )
            if not self._choose_target(layer, settings):
                return
            sources = (
                layer_source(layer, settings["SELECTED_ONLY"]),
                None if table is None else layer_source(table),
            )
        except SigFSSError as error:
            self.dialog.show_error(error)
            return
        project_entries.remember_options(settings)
        self._informed = "", 0.0, 0.0
        self.dialog.say("")
        self.dialog.set_running(True)
        self.dialog.show_progress(0, tr("Starting"))
        self._timer.start(POLL_MILLISECONDS)
        work = partial(self._work, *sources, settings, repeat)
        self._task = Task(
            tr("SigFSS: {layer}", layer=layer.name()), work, self._write, self._failed
        ).start()

    def _choose_target(self, layer: QgsVectorLayer, settings: Settings) -> bool:
        """Decide where the result goes; False if the user backs out."""
        answer, existing = settings["DESTINATION"], existing_fields(layer)
        if answer == "layer" and existing and not obstacle(layer):
            question = tr(
                "“{layer}” already has the fields {fields}. Replace their values?",
                layer=layer.name(),
                fields=listing(existing),
            )
            answer = ask(self.dialog, question, {"layer": tr("Replace"), "copy": tr("Use a copy")})
        self._target = layer.id() if answer == "layer" else None
        self._replaceable = [] if obstacle(layer) else existing
        return answer is not None

    def _work(
        self,
        layer: Source,
        table: Source | None,
        settings: Settings,
        repeat: Findings | None,
        progress: Progress,
    ) -> Any:
        # On the worker, these imports do not hold QGIS up.
        from ..running.run import run

        def inform(text: str) -> None:
            messages.log(text)
            self._informed = text, time.monotonic(), self._task.fraction if self._task else 0.0

        outcome = run(layer, table, settings, progress, inform)
        if repeat is not None and not repeat.has_the_areas_of(outcome.findings):
            raise SigFSSError(
                tr(
                    "The result was for {then} areas of “{layer}”, but its selection or filter now "
                    "gives other ones ({now}). Nothing was changed.",
                    then=len(repeat.anchors),
                    layer=layer.name,
                    now=len(outcome.findings.anchors),
                ),
                tr("Bring the same areas back, or press Run to scan the present ones."),
            )
        optional.load(f"{charts.__name__}.plots")
        return outcome, stored_format.dumps(outcome.findings)

    def _write(self, value: Any) -> None:
        outcome, stored = value
        self._task = None
        layer = project().mapLayer(self._target or "")
        if isinstance(layer, QgsVectorLayer):
            layer.beforeEditingStarted.connect(self._editing_starts)
        steps = deliver(outcome, self._target, self._replaceable)
        self._writer = Stepper(
            steps, partial(self._delivered, outcome.findings, stored), self._failed
        )
        self._writer.start()

    def _editing_starts(self) -> None:
        self._divert(tr("it is being edited, and your edits are yours to save or discard"))

    def _layers_leave(self, layer_ids: list[str]) -> None:
        if self._target in layer_ids:
            self._divert(tr("it was removed during the run"))

    def _divert(self, reason: str) -> None:
        if self._writer is not None:
            self._writer.interrupt(NotWritableError(reason))

    def _delivered(self, findings: Findings, stored: str, delivery: Delivery) -> None:
        self._stop()
        self._last_result = delivery.layer.id()
        if findings.settings["DESTINATION"] == "layer" and delivery.layer.id() != self._target:
            # A later run on these settings must go back to the scanned layer, not to this copy.
            stored = stored_format.dumps(
                replace(findings, settings=findings.settings.but(DESTINATION="copy"))
            )
        for notice in findings.result.notices:
            messages.log(notice.text, messages.LEVELS.Warning)
        self.dialog.say("")
        self.dialog.hide()
        text, level = f"{sentences.headline(findings)}.", messages.LEVELS.Success
        if delivery.layer.id() != self._target:
            text = tr("The result is in a temporary copy.")
        if delivery.reason:
            level = messages.LEVELS.Warning
            text += " " + tr(
                "“{layer}” was left as it was, because {reason}.",
                layer=findings.settings["INPUT"],
                reason=delivery.reason,
            )
        messages.announce(self._iface, text, level)
        for layer in (*delivery.twins, delivery.layer):
            project_entries.save_result(layer.id(), stored)

    def _failed(self, error: Exception) -> None:
        self._stop()
        if isinstance(error, CancelledError):
            self.dialog.say(tr("Cancelled. Nothing was changed."))
        else:
            self.dialog.show_error(messages.explained(error))

    def _stop(self) -> None:
        layer = project().mapLayer(self._target or "")
        if self._writer is not None and isinstance(layer, QgsVectorLayer):
            layer.beforeEditingStarted.disconnect(self._editing_starts)
        self._task = self._writer = None
        self._timer.stop()
        self.dialog.set_running(False)

    def cancel(self) -> None:
        """Stop the run, and undo anything that it has written."""
        if self._task is not None:
            self._task.cancel()
        elif self._writer is not None:
            self._writer.interrupt(CancelledError())

    def _poll(self) -> None:
        if self._writer is not None:
            fraction = 1 - WRITING_SHARE * (1 - self._writer.fraction)
            self.dialog.show_progress(fraction, tr("Writing the result"))
        elif self._task is not None:
            (text, since, begun), fraction = self._informed, self._task.fraction
            stage, elapsed = self._task.stage or tr("Starting"), time.monotonic() - since
            if text and elapsed > SETTLED_SECONDS and fraction > begun:
                left = duration(elapsed * (1 - fraction) / (fraction - begun))
                stage = tr("{stage}: about {time} left", stage=stage, time=left)
            self.dialog.show_progress((1 - WRITING_SHARE) * fraction, stage)
            self.dialog.say(text)

    def _copy_command(self) -> None:
        try:
            self.dialog.say(copy_command(self.dialog.settings(), *self.dialog.data.layers()))
        except SigFSSError as error:
            self.dialog.show_error(error)

    def close(self) -> None:
        """End any run, and let the dialog go."""
        self.cancel()
        self._timer.stop()
        project().layersWillBeRemoved.disconnect(self._layers_leave)
        self.dialog.close()
        self.dialog.deleteLater()

"""One run at a time: scan on a task, then put the result on the map."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ...engine.catalog.settings import Settings
from ...engine.publishing import charts, sentences, stored_format
from ...engine.publishing.findings import Findings
from ...engine.support import optional
from ...engine.support.errors import CancelledError
from ...engine.support.progress import READING_SHARE, Progress
from ...engine.support.text import duration, tr
from ..support import messages
from ..support.compat import project
from ..support.stepper import Stepper
from ..support.task import Task
from ..writing import project_entries
from ..writing.delivery import Delivery, deliver
from ..writing.in_place import NotWritableError
from .untested_overlay import UntestedOverlay, outline
from .visibility import show_alone

if TYPE_CHECKING:
    from ...engine.workflow.stages import Loaded, Outcome
    from ...engine.workflow.untested import Untested

POLL_MILLISECONDS = 150
WRITING_SHARE = 0.04
# The forecast counts as much as the time that this share of the scan really took.
FORECAST_WEIGHT = 0.05
# Less than this is not worth a figure.
LEAST_SECONDS = 3


@dataclass(frozen=True)
class Order:
    """What to scan, where the result goes, and whom to tell."""

    settings: Settings
    load: Callable[[Progress], Loaded]
    # The id of the layer to write into, or None for a copy; and its fields that may be replaced.
    target: str | None
    replaceable: Sequence[str]
    progressed: Callable[[float, str], object]
    done: Callable[[], object]
    failed: Callable[[Exception], object]
    # The last step on the worker. It may refuse the outcome, or fit it to the target.
    finish: Callable[[Outcome, Progress], Outcome] = lambda outcome, _progress: outcome
    # Told what is being scanned, once that is known.
    informed: Callable[[str], object] = str
    # Told what stands out most, before the test.
    glimpsed: Callable[[str], object] = str
    # Whether success in the target goes without saying.
    quiet: bool = False


def seconds_left(forecast: float, elapsed: float, done: float) -> float:
    """Give the one estimate: the forecast at first, and more and more the pace so far."""
    return (1 - done) * (elapsed + FORECAST_WEIGHT * forecast) / (done + FORECAST_WEIGHT)


def _whereabouts(order: Order, findings: Findings, delivery: Delivery) -> str:
    if delivery.layer.id() == order.target:
        return "" if order.quiet else f"{sentences.headline(findings)}."
    if delivery.path is None:
        where = tr("The result is in a temporary copy.")
    else:
        where = tr("The result was saved as “{path}”.", path=delivery.path)
    why = delivery.reason and tr(
        "“{layer}” was left as it was, because {reason}.",
        layer=findings.settings["INPUT"],
        reason=delivery.reason,
    )
    return " ".join(filter(None, [where, why, delivery.unsaved]))


class Runner(QObject):
    """Carries out an order, and keeps the last one's data and permutations for a revision."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._order: Order | None = None
        self._task: Task | None = None
        self.writer: Stepper | None = None
        # Set by the worker: the forecast in seconds, and when the scan proper began.
        self._forecast: tuple[float, float] | None = None
        self._understood = ""
        self._untested: tuple[Untested, QgsGeometry] | None = None
        self._overlay: UntestedOverlay | None = None
        self._kept: dict[str, Loaded] = {}
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        project().layersWillBeRemoved.connect(self._layers_leave)

    @property
    def running(self) -> bool:
        """Whether a scan or its writing is under way."""
        return self._order is not None

    def kept(self, layer_id: str) -> Loaded | None:
        """Give the data behind a layer's result, if that was the last one."""
        return self._kept.get(layer_id)

    def start(self, order: Order) -> None:
        """Begin."""
        self._order, self._forecast, self._understood = order, None, ""
        self._untested = None
        order.progressed(0, tr("Starting"))
        self._timer.start(POLL_MILLISECONDS)
        self._task = Task(
            tr("SigFSS: {layer}", layer=order.settings["INPUT"]),
            partial(self._work, order),
            partial(self._write, order),
            partial(self._failed, order),
        ).start()

    def _work(self, order: Order, progress: Progress) -> tuple[Outcome, str]:
        from ...engine.workflow.stages import estimate, scan, understood

        reading, scanning = progress.split(READING_SHARE, 1 - READING_SHARE)
        loaded, settings = order.load(reading), order.settings
        self._understood = understood(loaded, settings)
        messages.log(self._understood)
        # Permutations that are kept will not be repeated, so the forecast would mislead.
        known = any(loaded is each for each in self._kept.values())
        seconds = 0 if known else estimate(loaded, settings, scanning.split(0, 1)[0]).seconds
        self._forecast = seconds, time.monotonic()
        outcome = scan(loaded, settings, scanning, show=self._glimpse)
        outcome = order.finish(outcome, scanning.split(1, 0)[1])
        optional.load(f"{charts.__name__}.plots")
        return outcome, stored_format.dumps(outcome.findings)

    def _glimpse(self, untested: Untested) -> None:
        self._untested = untested, outline(untested)

    def _write(self, order: Order, value: tuple[Outcome, str]) -> None:
        self._task = None
        self._remove_overlay()
        layer = project().mapLayer(order.target or "")
        if isinstance(layer, QgsVectorLayer):
            layer.beforeEditingStarted.connect(self._editing_starts)
        self.writer = Stepper(
            deliver(value[0], order.target, order.replaceable),
            partial(self._delivered, order, *value),
            partial(self._failed, order),
        )
        self.writer.start()

    def _editing_starts(self) -> None:
        self._divert(tr("it is being edited, and your edits are yours to save or discard"))

    def _layers_leave(self, layer_ids: list[str]) -> None:
        self._kept = {key: each for key, each in self._kept.items() if key not in layer_ids}
        if self._order is not None and self._order.target in layer_ids:
            self._divert(tr("it was removed during the run"))

    def _divert(self, reason: str) -> None:
        if self.writer is not None:
            self.writer.interrupt(NotWritableError(reason))

    def _delivered(self, order: Order, outcome: Outcome, stored: str, delivery: Delivery) -> None:
        self._stop(order)
        findings = outcome.findings
        self._kept = {delivery.layer.id(): outcome.loaded}
        if findings.settings["DESTINATION"] == "layer" and delivery.layer.id() != order.target:
            # A later run on these settings must go back to the scanned layer, not to this copy.
            stored = stored_format.dumps(
                replace(findings, settings=findings.settings.but(DESTINATION="copy"))
            )
        for notice in findings.result.notices:
            messages.log(notice.text, messages.LEVELS.Warning)
        order.done()
        if text := _whereabouts(order, findings, delivery):
            plain = not (delivery.reason or delivery.unsaved)
            levels = messages.LEVELS
            messages.announce(self._iface, text, levels.Success if plain else levels.Warning)
        for layer in (*delivery.twins, delivery.layer):
            project_entries.save_result(layer.id(), stored)
        if not order.quiet:
            show_alone(delivery.layer, findings)

    def _failed(self, order: Order, error: Exception) -> None:
        self._stop(order)
        order.failed(error)

    def _stop(self, order: Order) -> None:
        layer = project().mapLayer(order.target or "")
        if self.writer is not None and isinstance(layer, QgsVectorLayer):
            layer.beforeEditingStarted.disconnect(self._editing_starts)
        self._order = self._task = self.writer = None
        self._timer.stop()
        self._remove_overlay()

    def _remove_overlay(self) -> None:
        if self._overlay is not None:
            self._overlay.remove()
        self._overlay = self._untested = None

    def cancel(self) -> None:
        """Stop the run, and undo anything that it has written."""
        if self._task is not None:
            self._task.cancel()
        elif self.writer is not None:
            self.writer.interrupt(CancelledError())

    def _poll(self) -> None:
        if self._order is None:
            return
        if self.writer is not None:
            fraction = 1 - WRITING_SHARE * (1 - self.writer.fraction)
            self._order.progressed(fraction, tr("Writing the result"))
        elif self._task is not None:
            fraction, stage = self._task.fraction, self._task.stage or tr("Starting")
            if self._forecast is not None:
                forecast, since = self._forecast
                done = max(0.0, fraction - READING_SHARE) / (1 - READING_SHARE)
                left = seconds_left(forecast, time.monotonic() - since, done)
                if left > LEAST_SECONDS:
                    stage = tr("{stage}: about {time} left", stage=stage, time=duration(left))
            self._order.progressed((1 - WRITING_SHARE) * fraction, stage)
            if self._untested is None:
                self._order.informed(self._understood)
            elif self._overlay is None:
                self._overlay = UntestedOverlay(self._iface, *self._untested)
                self._order.glimpsed(self._untested[0].text)

    def close(self) -> None:
        """End any run."""
        self.cancel()
        self._timer.stop()
        self._remove_overlay()
        self._kept = {}
        project().layersWillBeRemoved.disconnect(self._layers_leave)

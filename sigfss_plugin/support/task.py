"""Work on a QgsTask, with its end reported on the main thread."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsTask

from ...engine.support.errors import CancelledError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from .compat import TASK_FLAGS

# QGIS does not keep a task's Python half alive.
_running: set[Task] = set()


class Task(QgsTask):
    """Runs `work`, which must touch no layer, project or widget; then calls `done` or `failed`."""

    def __init__(
        self,
        description: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object],
        failed: Callable[[Exception], object],
    ) -> None:
        super().__init__(description, TASK_FLAGS)
        self._work, self._done, self._failed = work, done, failed
        self._value: Any = None
        self._error: Exception | None = CancelledError()
        self._working = threading.Lock()
        self._abandoned = False
        self.fraction, self.stage = 0.0, ""

    def start(self) -> Task:
        """Hand the task to QGIS."""
        _running.add(self)
        QgsApplication.taskManager().addTask(self)
        return self

    def run(self) -> bool:
        with self._working:
            try:
                progress = Progress(self._report, lambda: self._abandoned or self.isCanceled())
                progress.check()
                self._value, self._error = self._work(progress), None
            except CancelledError:
                # Its traceback would keep the run's data until a collection, which stalls QGIS.
                self._error = CancelledError()
            except Exception as error:  # Whatever it is, the main thread reports it.
                self._error = error
        # On False, QGIS would announce a failed task beside our own message, even after Cancel.
        return True

    def cancel(self) -> None:
        # QGIS before 3.26 has no silent tasks, and announces the end of a long one by this text.
        if not self.isCanceled():
            self.setDescription(tr("{task} (cancelled)", task=self.description()))
        super().cancel()

    def _report(self, fraction: float, stage: str) -> None:
        if int(100 * fraction) > int(100 * self.fraction):
            self.setProgress(100 * fraction)
        self.fraction, self.stage = fraction, stage

    def finished(self, _result: bool) -> None:
        _running.discard(self)
        if self._abandoned:
            return
        error = CancelledError() if self.isCanceled() else self._error
        if error is None:
            self._done(self._value)
        else:
            self._failed(error)

    def abandon(self) -> None:
        """Stop the work, wait until it has stopped, and report nothing."""
        self._abandoned = True
        with self._working:
            self._value = None


def abandon_all() -> None:
    """Leave no thread in the plugin's code, before it is unloaded or QGIS ends."""
    for task in list(_running):
        task.abandon()

"""Work that must be done on the main thread, in slices between which QGIS stays responsive."""

from __future__ import annotations

import time
from collections.abc import Callable, Generator
from typing import Any

from qgis.PyQt.QtCore import QTimer

SLICE_SECONDS = 0.04

# Yields the fraction done, and returns its result.
Steps = Generator[float, None, Any]


class Stepper:
    """Runs `steps`; then calls `done` or `failed`."""

    def __init__(
        self, steps: Steps, done: Callable[[Any], object], failed: Callable[[Exception], object]
    ) -> None:
        self._steps, self._done, self._failed = steps, done, failed
        self.fraction = 0.0
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._advance)

    def start(self) -> None:
        """Take the first slice now, so that whatever interrupts finds the steps begun."""
        self._advance()

    def interrupt(self, error: Exception) -> None:
        """Raise `error` in the steps now, so that they can undo their work or change course."""
        # From a signal that a step itself caused, there is nothing to interrupt.
        if self._timer.isActive():
            self._timer.stop()
            self._advance(error)

    def _advance(self, error: Exception | None = None) -> None:
        deadline = time.monotonic() + SLICE_SECONDS
        try:
            self.fraction = next(self._steps) if error is None else self._steps.throw(error)
            while error is None and time.monotonic() < deadline:
                self.fraction = next(self._steps)
        except StopIteration as end:
            self._done(end.value)
        except Exception as failure:  # Whatever it is, the caller reports it.
            self._failed(failure)
        else:
            self._timer.start(0)

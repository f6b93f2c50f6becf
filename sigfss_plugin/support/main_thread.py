"""Have the main thread do what no other may, such as making a print layout."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, pyqtSignal, pyqtSlot

from ...engine.support.progress import Progress

POLL_SECONDS = 0.1


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work = work
        self.outcome: Future[object] = Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._work())
            except Exception as error:  # Whatever it is, the waiting thread raises it.
                self.outcome.set_exception(error)


def on_main_thread(work: Callable[[], object], progress: Progress) -> None:
    """Do the work there, and wait for it. Cancel ends the wait, as the main thread may be busy."""
    application: Any = QCoreApplication.instance()
    if QThread.currentThread() == application.thread():
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(application.thread())
    errand.sent.connect(errand.run)
    errand.sent.emit()
    while not wait([errand.outcome], POLL_SECONDS).done:
        if progress.cancelled is not None and progress.cancelled() and errand.outcome.cancel():
            progress.check()
    errand.outcome.result()

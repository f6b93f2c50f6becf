"""Do what the window of signals asks for, with the data that the dialog shows."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...engine.reading.source import Layers
from ...engine.support.drafts import Drafts, require_writable
from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.language import spoken
from ...engine.support.packages import require
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.surveillance.history import History
from ...engine.surveillance.marking import mark_as_seen
from ...ui.dialog.signals_window import SignalsWindow
from ...ui.dialog.window import ScanDialog
from ..algorithms.previous_run import files
from ..support import messages
from ..support.compat import project
from ..support.task import Task
from ..writing.copy_file import UNFIT, copy_folder
from ..writing.project_entries import SCOPE
from ..writing.signal_layers import play_replay, show_latest
from .preview_controller import chosen_inputs
from .runner import POLL_MILLISECONDS

HISTORY = "history"
# Given the layers, the options' values, the outputs and the bar, it gives the result.
Work = Callable[[Layers, dict[str, Any], dict[str, str], Progress], Any]


class SignalsController(QObject):
    """Owns the window. The pages and the replay are written beside the history."""

    def __init__(self, iface: Any, dialog: ScanDialog) -> None:
        super().__init__()
        self._iface, self._dialog = iface, dialog
        self._task: Task | None = None
        self.window = window = SignalsWindow(iface.mainWindow())
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        window.morning_requested.connect(self.run_morning)
        window.replay_requested.connect(self.run_replay)
        window.mark_requested.connect(self._mark)
        window.pdf_requested.connect(self.run_morning)
        window.cancel_requested.connect(self.cancel)
        window.history.fileChanged.connect(self._list)

    @property
    def running(self) -> bool:
        """Whether a run is under way."""
        return self._task is not None

    def open(self) -> None:
        """Show the window, on the project's history or on one named after the data."""
        data, window = self._dialog.data, self.window
        if not self.running:
            name = UNFIT.sub(" ", Path(data.table.name() or data.values()["INPUT"]).stem)
            usual = copy_folder("") / f"{tr('{table} signals', table=name).strip()}.gpkg"
            kept = project().readEntry(SCOPE, HISTORY)[0]
            window.history.setFilePath(project().readPath(kept) if kept else str(usual))
            window.offer_fields(data.single_fields())
            self._list()
        window.show()
        window.raise_()
        window.activateWindow()

    def run_morning(self, pdf: str = "") -> None:
        """Add the latest day to the history, and open its page: as HTML, or in this PDF."""
        from ...engine.surveillance.morning_page import morning_blocks
        from ...engine.surveillance.outlines import Outlines
        from ...engine.surveillance.takeover import clusters_beside
        from ...engine.surveillance.watch import watch
        from ..writing.layout_blocks import write_blocks

        blocks: list[Any] = []

        def work(layers: Layers, values: Any, outputs: dict[str, str], progress: Progress) -> Any:
            History(outputs["HISTORY"]).check()
            if pdf:
                require_writable(pdf)
            previous = partial(clusters_beside, outputs["HISTORY"], files())
            watching, printing = progress.split(5, bool(pdf))
            found = watch(layers, values, outputs, previous, watching)
            if pdf:
                blocks.extend(morning_blocks(found, Outlines(found.reading.areas), printing))
            return found

        def show(bulletin: Any) -> None:
            show_latest(outputs["HISTORY"])
            if pdf:
                with spoken(bulletin.settings["LANGUAGE"]), Drafts() as drafts:
                    write_blocks(drafts, pdf, blocks)

        outputs = {
            "HISTORY": self.window.history.filePath(),
            "REPORT": self._beside("morning.html"),
        }
        self._start(work, outputs, show, pdf)

    def run_replay(self) -> None:
        """Replay the past, open its timeline, and put it on the Temporal Controller."""
        from ...engine.surveillance.replay import replay

        def work(layers: Layers, values: Any, outputs: dict[str, str], progress: Progress) -> Any:
            History(outputs["SIGNALS"]).require_replay()
            return replay(layers, values, outputs, progress)

        outputs = {"SIGNALS": self._beside("replay.gpkg"), "REPORT": self._beside("replay.html")}
        self._start(work, outputs, partial(play_replay, self._iface, outputs["SIGNALS"]))

    def _beside(self, ending: str) -> str:
        return f"{self.window.history.filePath().removesuffix('.gpkg')} {ending}"

    def _start(
        self, work: Work, outputs: dict[str, str], show: Callable[[Any], object], page: str = ""
    ) -> None:
        if self.running:
            return
        try:
            require("matplotlib")
            settings, history = self._dialog.settings(), Path(self.window.history.filePath())
            if not history.is_absolute():
                raise SigFSSError(tr("There is no file for the history."), tr("Choose one."))
            if history.parent == copy_folder(""):
                with suppress(OSError):
                    history.parent.mkdir(parents=True, exist_ok=True)
            opened = chosen_inputs(self._dialog).opener(settings)
            require_writable(outputs["REPORT"])
        except SigFSSError as error:
            self.window.show_error(error)
            return
        values = {**settings, **self.window.form.values(), "START_DATE": ""}

        def on_the_worker(progress: Progress) -> Any:
            opening, working = progress.named(tr("Reading the data")).split(1, 19)
            return work(opened(opening), values, outputs, working)

        done = partial(self._done, page or outputs["REPORT"], show)
        self._task = Task(tr("SigFSS: signals"), on_the_worker, done, self._failed).start()
        self._timer.start(POLL_MILLISECONDS)
        self.window.set_running(True)

    def _poll(self) -> None:
        if self._task is not None:
            self.window.progress.show_progress(self._task.fraction, self._task.stage)

    def _stop(self) -> None:
        self._task = None
        self._timer.stop()
        self.window.set_running(False)

    def _done(self, page: str, show: Callable[[Any], object], result: Any) -> None:
        self._stop()
        project().writeEntry(SCOPE, HISTORY, project().writePath(self.window.history.filePath()))
        self._list()
        for notice in result.warnings():
            messages.log(notice.text, messages.LEVELS.Warning)
        saved = tr("The page is “{path}”.", path=page)
        self.window.say("\n".join([*result.alarms(), result.headline, saved]))
        try:
            show(result)
        except SigFSSError as error:
            self.window.show_error(error)
            return
        QDesktopServices.openUrl(QUrl.fromLocalFile(page))

    def _failed(self, error: Exception) -> None:
        self._stop()
        if isinstance(error, CancelledError):
            self.window.say(tr("Cancelled."))
        else:
            self.window.show_error(messages.explained(error))

    def _list(self) -> None:
        """Show each disease's last morning in the history."""
        path = Path(self.window.history.filePath())
        self.window.say("")
        try:
            self.window.show_signals(History(path).ledgers() if path.is_file() else {})
        except SigFSSError as error:
            self.window.show_signals({})
            self.window.show_error(error)

    def _mark(self, disease: str, number: int, comment: str) -> None:
        values = {"DISEASE": disease, "SIGNAL": number, "COMMENT": comment}
        try:
            told = mark_as_seen({**values, "HISTORY": self.window.history.filePath()})
        except SigFSSError as error:
            self.window.show_error(error)
        else:
            self._list()
            self.window.say(told)

    def cancel(self) -> None:
        """Stop the run."""
        if self._task is not None:
            self._task.cancel()

    def close(self) -> None:
        """End any run, and let the window go."""
        self.cancel()
        self._timer.stop()
        self.window.close()
        self.window.deleteLater()

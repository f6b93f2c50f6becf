"""Look at the dialog's data on tasks, before anything is run."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QEvent, QObject, QTimer

from ...engine.catalog.settings import Settings
from ...engine.support.errors import CancelledError, SigFSSError
from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...engine.workflow.guesses import Columns, Survey, guess_population_table, guess_table
from ...engine.workflow.overview import overview
from ...engine.workflow.remedies import Shape, doubts
from ...engine.workflow.shape_guesses import guess_shape
from ...ui.dialog.window import ScanDialog
from ..reading.table_layers import file_behind
from ..support import messages
from ..support.task import Task
from .inputs import Inputs, Opener, opener

QUIET_MILLISECONDS = 400
SURVEYED_CELLS = 1_500_000
DAYS_IN_HALF_A_YEAR = 185
READING = "reading"


def chosen_inputs(dialog: ScanDialog) -> Inputs:
    """Give the layers and files that the dialog shows."""
    boxes = (
        *dialog.data.boxes.values(),
        *dialog.advanced.places.boxes.values(),
        dialog.data.codes.table,
    )
    return Inputs(dialog.data.layer.currentLayer(), *(box.table() for box in boxes))


class PreviewController(QObject):
    """Surveys each table when it is chosen, and reads everything once the user pauses."""

    def __init__(self, dialog: ScanDialog) -> None:
        super().__init__()
        self._dialog, self._paused = dialog, False
        # The latest task for each table, and for the reading. Earlier ones are not listened to.
        self._tasks: dict[str, Task] = {}
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._read)
        dialog.data.survey_needed.connect(self._survey)
        dialog.data.changed.connect(self.outdate)
        dialog.advanced.changed.connect(self.outdate)
        for name in ("MEASURE", "UNIT"):
            dialog.output.editors[name].changed.connect(self.outdate)
        dialog.installEventFilter(self)
        self._survey("TABLE")

    @property
    def busy(self) -> bool:
        """Whether what the dialog shows is about to change."""
        return bool(self._tasks) or self._timer.isActive()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        """Read again whenever the dialog is opened: the layers may have been edited meanwhile."""
        if event.type() == QEvent.Type.Show and not event.spontaneous():
            self.outdate()
        return False

    def set_paused(self, paused: bool) -> None:
        """Leave the processor to a run; or go on."""
        self._paused = paused
        if paused and self.busy:
            self._dialog.preview.say("")
        self._timer.stop()
        self._drop(READING)
        if not paused:
            self.outdate()

    def outdate(self) -> None:
        """Grey out what is shown, and read again soon."""
        if not self._paused:
            self._drop(READING)
            self._dialog.preview.setEnabled(False)
            self._dialog.show_estimate("")
            self._timer.start(QUIET_MILLISECONDS)

    def _drop(self, name: str) -> None:
        if name in self._tasks:
            self._tasks.pop(name).cancel()

    def _start(
        self,
        name: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object],
        failed: Callable[[SigFSSError], object],
    ) -> None:
        def ended(report: Callable[[Any], object], value: Any) -> None:
            if self._tasks.get(name) is task:
                del self._tasks[name]
                report(value)

        def explain(error: Exception) -> None:
            stopped = isinstance(error, CancelledError)
            failed(SigFSSError(tr("Cancelled.")) if stopped else messages.explained(error))

        task = Task(tr("SigFSS: reading"), work, partial(ended, done), partial(ended, explain))
        self._tasks[name] = task.start()

    def _survey(self, name: str) -> None:
        self._drop(name)
        data = self._dialog.data
        table, layer = data.boxes[name].table(), data.layer.currentLayer()
        if table is None:
            return

        filed = isinstance(table, str) or bool(file_behind(table))

        def done(survey: Survey) -> None:
            data.show_survey(name, replace(survey, filed=filed))

        def failed(_error: SigFSSError) -> None:
            # The reading that follows meets the same fault, and shows it.
            done(Survey())

        try:
            areas = None if layer is None else opener(layer, {}, "INPUT")
            cases = None if name == "TABLE" else data.surveys["TABLE"].columns
            values = data.values()
            indicator = data.stated_indicator() if name == "TABLE" else ""
            work = partial(_survey, opener(table, values, name), areas, cases, indicator)
            if name == "TABLE" and isinstance(table, str) and not values["SHEET"]:
                work = partial(_survey_sheets, table, values, areas, indicator)
        except SigFSSError as error:
            failed(error)
            return
        self._dialog.preview.say(tr("Reading…"))
        self._start(name, work, done, failed)

    def _read(self) -> None:
        dialog = self._dialog
        if not dialog.isVisible() or dialog.data.waiting:
            return
        try:
            settings, inputs = dialog.settings(), chosen_inputs(dialog)
            if advice := _next_step(settings, bool(dialog.data.surveys["TABLE"].columns)):
                dialog.preview.say(advice)
                return
            work = partial(_preview, inputs.loader(settings), settings)
        except SigFSSError as error:
            self._refused(error)
            return
        if not dialog.preview.facts.text():
            dialog.preview.say(tr("Reading…"))
        self._start(READING, work, self._show, self._refused)

    def _show(self, value: Any) -> None:
        shown, listed, days, estimate = value
        self._dialog.preview.show_overview(shown, listed)
        self._dialog.advanced.set_daily(days == 1)
        self._dialog.data.offer_regrouping(0 < days < DAYS_IN_HALF_A_YEAR)
        if isinstance(estimate, SigFSSError):
            self._dialog.preview.show_problem(estimate)
        else:
            self._dialog.show_estimate(estimate)

    def _refused(self, error: SigFSSError) -> None:
        self._dialog.preview.say("")
        self._dialog.preview.show_problem(error)
        self._dialog.data.offer_regrouping(bool(self._dialog.data.time_field.value()))

    def close(self) -> None:
        """Stop looking."""
        self._dialog.data.survey_needed.disconnect(self._survey)
        self.set_paused(True)
        for name in list(self._tasks):
            self._drop(name)


def _next_step(settings: Settings, surveyed: bool) -> str:
    """Say what is still to be chosen, which is no fault; empty if there is something to read."""
    if not settings["INPUT"]:
        return tr("Add a polygon or point layer to the project, or try the example.")
    chosen = any(settings[name] for name in ("FIELDS", "TABLE_FIELDS", "CATEGORY_FIELD"))
    if chosen or settings["COUNT_BY"] != "none":
        return ""
    if settings.model.has_categories:
        return tr("Choose the field that names the category, or tick one field for each.")
    if settings["TABLE"]:
        return tr("Tick the values to scan.") if surveyed else ""
    return tr("Tick the values to scan, or choose the table or file that holds them.")


def _survey(
    table: Opener,
    areas: Opener | None,
    cases: Columns | None,
    indicator: str | None,
    progress: Progress,
) -> Survey:
    """Survey a table of values or, given the columns of that, a table of population."""
    opening, reading, locating = progress.split(2, 2, 1)
    source = table(opening)
    written = source.columns(SURVEYED_CELLS, reading)
    places = {} if areas is None else areas(locating).columns(SURVEYED_CELLS, locating)
    shape = guess_shape(places, written, indicator)
    if cases is None:
        guessed = guess_table(places, shape.columns, source.geometry == "point", shape.keys)
        guessed["INDICATOR_FIELD"] = shape.indicator
    else:
        guessed = guess_population_table(places, cases, shape.columns)
    survey = Survey(source.name, shape.columns, guessed, written=list(written))
    if source.sheet is None:
        return survey
    return replace(survey, statement=source.sheet.statement, sheets=source.sheet.sheets)


def _survey_sheets(
    path: str,
    values: Mapping[str, Any],
    areas: Opener | None,
    indicator: str | None,
    progress: Progress,
) -> Survey:
    """Survey a file. If its likeliest sheet is about other areas, take one about these."""
    first, counts = _survey(opener(path, values, "TABLE"), areas, None, indicator, progress), None
    for sheet in () if first.guessed["TABLE_KEY"] else first.sheets:
        try:
            other = _survey(
                opener(path, {**values, "SHEET": sheet}, "TABLE"), areas, None, indicator, progress
            )
        except SigFSSError:
            # A cover sheet is no table.
            continue
        if other.guessed["TABLE_KEY"] and other.guessed["TABLE_FIELDS"]:
            other = replace(other, guessed={**other.guessed, "SHEET": sheet})
            if not other.has_bare_counts:
                return other
            counts = counts or other
    return counts or first


def _preview(load: Callable[[Progress], Any], settings: Settings, progress: Progress) -> Any:
    from ...engine.workflow.stages import estimate, understood

    reading_part, forecasting = progress.split(4, 1)
    loaded = load(reading_part)
    reading = loaded.reading
    said = ""
    try:
        said = understood(loaded, settings)
        forecast: str | SigFSSError = estimate(loaded, settings, forecasting).text
    except SigFSSError as error:
        forecast = error
    days = max(((last - first).days + 1 for first, last in reading.calendar or ()), default=0)
    shown = overview(reading.dataset, said, reading.adjusted_for, settings, reading.statements)
    return (
        shown,
        doubts(reading.notices, settings, Shape(*reading.dataset.values.shape[1:])),
        days,
        forecast,
    )

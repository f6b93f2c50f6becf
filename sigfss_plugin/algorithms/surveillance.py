"""sigfss:watch, sigfss:replay and sigfss:marksignal."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...engine.catalog import watch_options as watching
from ...engine.catalog.option import Option
from ...engine.support.errors import SigFSSError
from ...engine.support.packages import require
from ...engine.support.text import mark, tr
from ...engine.surveillance.outcomes import report_failure
from .base import Algorithm
from .call import Call
from .post_processor import PostProcessor
from .previous_run import PreviousRuns, files, read_previous, take_previous

if TYPE_CHECKING:
    from ...engine.reading.source import Layers

KINDS = {"REPORT": "HTML (*.html)", "SUMMARY": "JSON (*.json)"}
GEOPACKAGE = "GeoPackage (*.gpkg)"
TEXTS = {
    "STATUS": mark("new, quiet or stale"),
    "LAST_TIME": mark("Last day that was scanned"),
}
NUMBERS = {
    "EXIT_STATUS": mark("3 for a new signal, 4 for data that are out of date, otherwise 0"),
    "NEW_COUNT": mark("Number of signals that are new or back again"),
    "SIGNAL_COUNT": mark("Number of signals under way"),
    "WARNING_COUNT": mark("Number of warnings"),
}


class _Dated(PostProcessor):
    """Loads a layer's style again, since a new layer drops its dates."""

    def postProcessLayer(self, layer: Any, _context: object, _feedback: object) -> None:
        layer.loadDefaultStyle()


class _Surveillance(Algorithm):
    """What a morning's run and a replay share."""

    written: Sequence[Option]
    results: Sequence[str]

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        for each in self.written:
            kinds, always = KINDS.get(each.name, GEOPACKAGE), each.name in ("REPORT", "SIGNALS")
            made = QgsProcessingParameterFileDestination(
                each.name, tr(each.label), kinds, None, True, always
            )
            if each is watching.HISTORY:
                made.setMetadata({"widget_wrapper": {"dontconfirmoverwrite": True}})
            self.add_destination(made, tr(each.help))
        for name in self.results:
            kind = QgsProcessingOutputString if name in TEXTS else QgsProcessingOutputNumber
            self.addOutput(kind(name, tr({**TEXTS, **NUMBERS}[name])))

    def tags(self) -> list[str]:
        return tr("surveillance,outbreak,signal,alarm,early warning").split(",")

    def _inputs(self, call: Call) -> tuple[Layers, dict[str, Any], dict[str, str]]:
        """Give the layers, the options' values and the outputs' paths."""
        from .layer_scan import Inputs

        inputs = Inputs(call, call.progress)
        paths = {name: each.path for name, each in call.destinations.items()}
        if "REPORT" in paths:
            require("matplotlib")
        return inputs.layers, {**call.values, **inputs.settings}, paths

    def _told(self, call: Call, result: Any, paths: Mapping[str, str]) -> dict[str, Any]:
        for notice in result.warnings():
            call.feedback.pushWarning(notice.text)
        call.feedback.pushInfo("\n".join(result.sentences()))
        return {**paths, **result.numbers()}


class WatchAlgorithm(PreviousRuns, _Surveillance):
    """A morning's surveillance."""

    key = "watch"
    title = mark("Watch for outbreaks")
    summary = mark(
        "Looks for places with more cases than their own past and the map's course would give, "
        "and tells new signals from those that go on.\n"
        "Give the areas, and a list of cases or a table of counts with at least some weeks of "
        "history. No population is needed. Set the end date to “yesterday”, and give the same "
        "history of signals every morning.\n"
        "The morning page shows what is new. Running a day again gives the same answer."
    )
    described, basic = watching.WATCH, watching.WATCH_IN_VIEW
    written, results = watching.WATCH_OUTPUTS, (*TEXTS, *NUMBERS)

    def gather(self, call: Call) -> None:
        """Take any previous clusters too."""
        super().gather(call)
        take_previous(call, replaced_by="HISTORY")

    def perform(self, call: Call) -> dict[str, Any]:
        from ...engine.surveillance.history import History

        if "HISTORY" in call.destinations:
            History(call.destinations["HISTORY"].path).check()
        return super().perform(call)

    def failed(self, parameters: Mapping[str, Any], error: SigFSSError) -> None:
        summary = parameters.get("SUMMARY")
        if isinstance(summary, str) and summary != QgsProcessing.TEMPORARY_OUTPUT:
            report_failure(summary, error)

    def execute(self, call: Call) -> dict[str, Any]:
        from ...engine.surveillance.takeover import clusters_beside
        from ...engine.surveillance.watch import watch

        layers, values, paths = self._inputs(call)

        def previous() -> Any:
            given = read_previous(call)
            return clusters_beside(paths.get("HISTORY"), files()) if given is None else given

        return self._told(call, watch(layers, values, paths, previous, call.progress), paths)


class ReplayAlgorithm(_Surveillance):
    """The mornings of the past."""

    key = "replay"
    title = mark("Replay past surveillance")
    summary = mark(
        "Runs “Watch for outbreaks” on each past day, with only what was known then.\n"
        "Use it to see which signals your office would have had, and to choose the threshold. The "
        "signals come on a timeline, and as a layer for the Temporal Controller."
    )
    described, basic = watching.REPLAY, watching.REPLAY_IN_VIEW
    written, results = watching.REPLAY_OUTPUTS, ("NEW_COUNT", "WARNING_COUNT")

    def perform(self, call: Call) -> dict[str, Any]:
        from ...engine.surveillance.history import History

        if "SIGNALS" in call.destinations:
            History(call.destinations["SIGNALS"].path).require_replay()
        return super().perform(call)

    def execute(self, call: Call) -> dict[str, Any]:
        from ...engine.surveillance.history_format import SIGNALS
        from ...engine.surveillance.replay import replay

        layers, values, paths = self._inputs(call)
        result = replay(layers, values, paths, call.progress)
        # A layer that is open already is reloaded instead.
        if "SIGNALS" in paths and Path(paths["SIGNALS"]).resolve() not in call.files_in_use:
            details = QgsProcessingContext.LayerDetails(
                tr(watching.SIGNALS.label), call.context.project(), "SIGNALS"
            )
            details.forceName = True
            details.setPostProcessor(_Dated())
            call.context.addLayerToLoadOnCompletion(
                f"{paths['SIGNALS']}|layername={SIGNALS}", details
            )
        return self._told(call, result, paths)


class MarkAlgorithm(Algorithm):
    """An analyst's word on a signal."""

    key = "marksignal"
    title = mark("Mark a signal as seen")
    summary = mark(
        "Notes in the history that a signal has been looked at, with a comment.\n"
        "The morning page shows the mark for as long as the signal goes on."
    )
    described, basic = watching.MARK, tuple(each.name for each in watching.MARK)

    def initAlgorithm(self, configuration: Any = None) -> None:
        history = QgsProcessingParameterFile(
            "HISTORY", tr(watching.HISTORY.label), extension="gpkg"
        )
        history.setHelp(tr(watching.HISTORY.help))
        self.addParameter(history)
        super().initAlgorithm(configuration)

    def execute(self, call: Call) -> dict[str, Any]:
        from ...engine.surveillance.marking import mark_as_seen

        path = self.parameterAsFile(call.parameters, "HISTORY", call.context)
        call.feedback.pushInfo(mark_as_seen({**call.values, "HISTORY": path}))
        return {}

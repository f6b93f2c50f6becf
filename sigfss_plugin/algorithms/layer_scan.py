"""Run the scan for an algorithm, and log what a reader needs to know."""

from __future__ import annotations

from collections.abc import Iterable

from ...engine.support.progress import Progress
from ...engine.support.text import tr
from ...ui.results.findings import Findings
from ...ui.settings.parameters import PARAMETERS
from ...ui.settings.values import Settings
from ..running.run import READING_SHARE, Loaded, Outcome, load, scan
from .call import Call


class Inputs:
    """A call's layers, opened, and its settings. The outputs are copies, so none is written to."""

    def __init__(self, call: Call, progress: Progress) -> None:
        self._layer = call.sources["INPUT"]
        self._table = call.table("TABLE", progress.split(0, 1)[0])
        self._population = call.table("POPULATION_TABLE", progress.split(0, 1)[0])
        self.settings = Settings(
            **{name: value for name, value in call.values.items() if name in PARAMETERS},
            INPUT=self._layer.name,
            TABLE="" if self._table is None else self._table.name,
            POPULATION_TABLE="" if self._population is None else self._population.name,
            SELECTED_ONLY=getattr(call.parameters["INPUT"], "selectedFeaturesOnly", False),
            DESTINATION="copy",
        )

    def load(self, settings: Settings, progress: Progress) -> Loaded:
        """Read them as these settings say."""
        return load(self._layer, self._table, settings, progress, self._population)


def scan_layers(call: Call, progress: Progress) -> Outcome:
    """Read the layers and scan them."""
    reading, scanning = progress.split(READING_SHARE, 1 - READING_SHARE)
    inputs = Inputs(call, reading)
    loaded = inputs.load(inputs.settings, reading)
    outcome = scan(loaded, inputs.settings, scanning, call.feedback.pushInfo)
    log_notices(call, outcome.scans)
    return outcome


def log_notices(call: Call, scans: Iterable[Findings]) -> None:
    """Give each warning once."""
    for notice in dict.fromkeys(notice for each in scans for notice in each.result.notices):
        hint = tr("The parameter is {name}.", name="CHECK_SMOOTHNESS")
        call.feedback.pushWarning(
            f"{notice.text} {hint * (notice.code == 'autocorrelation')}".strip()
        )

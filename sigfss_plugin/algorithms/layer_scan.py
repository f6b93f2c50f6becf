"""A call's layers as the engine's sources and settings, and its warnings in the log."""

from __future__ import annotations

from collections.abc import Iterable

from ...engine.catalog.registry import OPTIONS
from ...engine.catalog.settings import Settings
from ...engine.publishing.findings import Findings
from ...engine.support.progress import Progress
from ...engine.workflow.hints import PROCESSING
from ...engine.workflow.stages import Loaded, load
from .call import Call


class Inputs:
    """A call's layers, opened, and its settings. The outputs are copies, so none is written to."""

    def __init__(self, call: Call, progress: Progress) -> None:
        layer = call.sources["INPUT"]
        table = call.table("TABLE", progress.split(0, 1)[0])
        population = call.table("POPULATION_TABLE", progress.split(0, 1)[0])
        self.sources = layer, table, population
        self.settings = Settings(
            **{name: value for name, value in call.values.items() if name in OPTIONS},
            INPUT=layer.name,
            TABLE="" if table is None else table.name,
            POPULATION_TABLE="" if population is None else population.name,
            SELECTED_ONLY=getattr(call.parameters["INPUT"], "selectedFeaturesOnly", False),
            DESTINATION="copy",
        )

    def load(self, settings: Settings, progress: Progress) -> Loaded:
        """Read them as these settings say."""
        layer, table, population = self.sources
        return load(layer, table, settings, progress, population)


def log_notices(call: Call, scans: Iterable[Findings]) -> None:
    """Give each warning once."""
    notices = {notice: each.settings for each in scans for notice in each.result.notices}
    for notice, settings in notices.items():
        call.feedback.pushWarning(PROCESSING.warning(notice, settings))

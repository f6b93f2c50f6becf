"""Run the scan for an algorithm, and log what a reader needs to know."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...engine.support.progress import Progress
from ...ui.settings.parameters import PARAMETERS
from ...ui.settings.values import Settings
from ..running.run import Outcome, run, unvaried
from .base import Call


def scan_layers(
    call: Call, progress: Progress, vary: Callable[[Settings, int], Sequence[Settings]] = unvaried
) -> Outcome:
    """Read the layers and scan them. The outputs are copies, so the input is never written to."""
    layer = call.source("INPUT")
    table = call.table("TABLE", progress.split(0, 1)[0])
    settings = Settings(
        **{name: value for name, value in call.values().items() if name in PARAMETERS},
        INPUT=layer.name,
        TABLE="" if table is None else table.name,
        SELECTED_ONLY=getattr(call.parameters["INPUT"], "selectedFeaturesOnly", False),
        DESTINATION="copy",
    )
    outcome = run(layer, table, settings, progress, call.feedback.pushInfo, vary)
    for text in dict.fromkeys(
        notice.text for each in outcome.scans for notice in each.result.notices
    ):
        call.feedback.pushWarning(text)
    return outcome

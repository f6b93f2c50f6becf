"""A call's layers as the engine's sources and settings, and its warnings in the log."""

from __future__ import annotations

from collections.abc import Iterable

from ...engine.catalog.data_options import LAYERS
from ...engine.catalog.registry import OPTIONS
from ...engine.catalog.settings import Settings
from ...engine.publishing.findings import Findings
from ...engine.reading.source import Layers
from ...engine.support.progress import Progress
from ...engine.workflow.stages import Loaded, load
from .call import Call, spelling


class Inputs:
    """A call's layers, opened, and its settings. The outputs are copies, so none is written to."""

    def __init__(self, call: Call, progress: Progress) -> None:
        others = (call.table(name, progress.split(0, 1)[0]) for name in LAYERS[1:])
        self.layers = Layers(call.sources["INPUT"], *others)
        self.settings = Settings(
            **{name: value for name, value in call.values.items() if name in OPTIONS},
            **{name: "" if each is None else each.name for name, each in zip(LAYERS, self.layers)},
            SELECTED_ONLY=getattr(call.parameters["INPUT"], "selectedFeaturesOnly", False),
            DESTINATION="copy",
        )

    def load(self, settings: Settings, progress: Progress) -> Loaded:
        """Read them as these settings say."""
        return load(self.layers, settings, progress)


def log_notices(call: Call, scans: Iterable[Findings]) -> None:
    """Give each warning once."""
    notices = {notice: each.settings for each in scans for notice in each.result.notices}
    for notice, settings in notices.items():
        call.feedback.pushWarning(spelling().warning(notice, settings))

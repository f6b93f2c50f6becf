"""sigfss:scan."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.catalog.form_order import SCAN_IN_VIEW
from ...engine.catalog.registry import PROCESSING
from ...engine.support.progress import Progress
from ...engine.support.text import mark
from .call import Call
from .previous_run import PreviousRuns, read_previous, take_previous
from .publishing import Publishing

if TYPE_CHECKING:
    from ...engine.catalog.settings import Settings
    from ...engine.workflow.previous_run import Earlier
    from ...engine.workflow.stages import Loaded


class ScanAlgorithm(Publishing, PreviousRuns):
    """The dialog's analysis, for the toolbox, models, batches and qgis_process."""

    key = "scan"
    title = mark("Find clusters of time series")
    summary = mark(
        "Finds groups of neighbouring areas whose time series differ from those elsewhere, says "
        "how, and tests whether that could be chance.\n"
        "Choose the areas and their series: fields of that layer, or a table with a key that joins "
        "the two. If the values are cases, give the population too, and any columns to adjust "
        "for, such as age.\n"
        "SigTerms finds where the series differ, and how. The Poisson scan finds where and when "
        "there were more cases than expected, and the Bernoulli scan does so for a share. The "
        "outbreak scan finds what is emerging now; to run "
        "it every morning, use “Watch for outbreaks”.\n"
        "The areas come back styled, with their cluster in sf_cluster. The clusters' outlines and "
        "figures, a report and a printable map are optional. Read the warnings in the log before "
        "you publish."
    )
    described = PROCESSING
    basic = SCAN_IN_VIEW

    def gather(self, call: Call) -> None:
        """Take the previous clusters too."""
        super().gather(call)
        take_previous(call)

    def previous(self, call: Call) -> list[Earlier] | None:
        from ...engine.workflow.signals import check_threshold

        check_threshold(call.values)
        return read_previous(call)

    def load(self, call: Call, progress: Progress) -> tuple[Loaded, Settings]:
        from .layer_scan import Inputs

        inputs = Inputs(call, progress)
        return inputs.load(inputs.settings, progress), inputs.settings

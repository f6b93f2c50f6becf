"""The outbreak scan: each area against its own past, with a threshold from the map's history."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...catalog.analysis_options import PERIODS, SOUGHT
from ...catalog.data_options import CATEGORIES
from ...catalog.model import Wording
from ...catalog.registry import OPTIONS
from ...support.errors import SigFSSError
from ...support.text import figure, mark, probability, time_steps, tr
from ..kulldorff.model import CaseModel

SIMULATED, DELAYED = "simulated_threshold", "reporting_delay"
MOST_AREAS, MOST_DAYS, MOST_LONGER_TIMES = 20, 7, 4
_LIMITS = ("MAX_SHARE", "MAX_AREAS", "MAX_RADIUS", "MAX_POPULATION_SHARE")


class Outbreak(CaseModel):
    """An expectation-based scan of the latest times, for counts that vary more than Poisson's."""

    key, name = "outbreak", mark("Outbreak")
    advice = mark(
        "Compares each area with its own past and with the whole map's course. It learns from the "
        "map's history how much cases vary, and needs no population."
    )
    options = (*PERIODS, OPTIONS["REPORT_FIELD"], *CATEGORIES)
    ignores = (
        *("WEIGHTING", "COVARIATES", "TIME_STRATIFIED", "DAY_OF_WEEK"),
        *("SECONDARY", "OUTLINE", "WINDOWS", "THREADS"),
    )
    periods = ("latest",)
    variables = "one"
    watches = always_stratified = knows_shares = True

    @property
    def fitted(self) -> Any:
        from .fit import OutbreakFit

        return OutbreakFit

    def own_limits(self, values: Mapping[str, Any], dataset: Any) -> dict[str, Any]:
        limited = any(values[name] != OPTIONS[name].default for name in _LIMITS)
        longest = MOST_DAYS if (dataset.step_days or 1) < 2 else MOST_LONGER_TIMES
        return {
            "MAX_AREAS": values["MAX_AREAS"] if limited else MOST_AREAS,
            "MAX_DURATION": values["MAX_DURATION"] or longest,
        }

    def check(self, settings: Mapping[str, Any]) -> None:
        if self.period(settings) not in self.periods:
            raise SigFSSError(
                tr("The outbreak scan looks only for what is still going on."),
                tr("Leave the period automatic (PERIOD). To see past outbreaks, replay them."),
            )

    def wording(self, settings: Mapping[str, Any], result: Any) -> Wording:
        codes = {notice.code for notice in result.notices}
        usual = Wording(
            [
                tr(
                    "Counts were taken to be negative binomial, with the dispersion of earlier "
                    "time steps. Windows with {sought} were ranked by their deviance.",
                    sought=tr(SOUGHT[settings["DIRECTION"]]),
                )
            ],
            mark("a Gumbel law fitted to the best scores of {n} earlier time steps"),
            mark("The bars are the best scores of the map's own {n} earlier time steps."),
            tr(
                "Expected cases came from each area's share of the 28 time steps before the "
                "longest period, and from the whole map's cases at each time."
            ),
            tr("Expected cases are what an area's own past and the whole map's course would give."),
            bars=mark("Earlier time steps"),
        )
        if SIMULATED in codes:
            usual = usual._replace(
                null_maps=mark("{n} maps simulated by permuting the dates of the cases"),
                caption=mark("{n} maps were simulated by giving the cases each other's dates."),
                bars="",
            )
        search = [
            tr(
                "Windows of several sizes were centred on the areas, and tried over periods of up "
                "to {length} that are still going on.",
                length=time_steps(settings["MAX_DURATION"]),
            ),
            *[tr("The periods were lengthened for the reporting delay.")] * (DELAYED in codes),
            tr(
                "P-values come from {maps}, and allow for the search over all these windows. "
                "Clusters with p ≤ {alpha} are reported.",
                maps=tr(usual.null_maps, n=figure(len(result.null_distribution))),
                alpha=probability(settings["ALPHA"]),
            ),
            tr(
                "Each cluster was taken off the map before the next was looked for. A part that "
                "stood out from the rest of its window became a cluster of its own."
            ),
        ]
        return usual._replace(search=search)

"""The options and the wording that the scans of cases share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from ...catalog.analysis_options import PERIODS
from ...catalog.model import Model
from ...catalog.option import Option
from ...support.text import tr


class CaseModel(Model):
    """Ranks windows and periods by a Poisson likelihood ratio."""

    options: Sequence[Option] = PERIODS
    variables: Literal["one", "several", "any"] = "any"
    scans_cases = like_satscan = True

    def steps(self, settings: Mapping[str, Any], streams: int = 1) -> list[str]:
        """Give the sentences on the statistic."""
        ranked = tr(
            "Windows with {sought} were ranked by their log likelihood ratio.",
            sought=tr(self.sought(settings)),
        )
        if streams > 1:
            ranked += " " + tr(
                "Each stream had its own expected cases, and the ratios of those that leaned the "
                "same way were added (Kulldorff's multivariate scan)."
            )
        return [tr("The day of the week was allowed for.")] * settings["DAY_OF_WEEK"] + [ranked]

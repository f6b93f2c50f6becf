"""The options and the wording that the scans of cases share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...catalog.analysis_options import PERIODS, SOUGHT
from ...catalog.model import Model
from ...catalog.option import Option
from ...support.text import tr


class CaseModel(Model):
    """Ranks windows and periods by a Poisson likelihood ratio."""

    options: Sequence[Option] = PERIODS
    scans_cases = like_satscan = True

    def steps(self, settings: Mapping[str, Any]) -> list[str]:
        """Give the sentences on the statistic."""
        ranked = tr(
            "Windows with {sought} were ranked by their log likelihood ratio.",
            sought=tr(SOUGHT[settings["DIRECTION"]]),
        )
        return [tr("The day of the week was allowed for.")] * settings["DAY_OF_WEEK"] + [ranked]

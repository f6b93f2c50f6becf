"""The Bernoulli scan: the cases' share of a total."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...catalog.analysis_options import PERIODS
from ...catalog.data_options import CATEGORIES
from ...catalog.model import Wording
from ...support.text import mark
from ..poisson import Poisson

_SOUGHT = {
    "high": mark("higher shares than expected"),
    "low": mark("lower shares than expected"),
    "both": mark("higher or lower shares than expected"),
}


class Bernoulli(Poisson):
    """Kulldorff's scan for cases out of a total, or cases and controls."""

    key, name = "bernoulli", "Bernoulli"
    advice = mark(
        "Use it for a share, such as vaccine coverage or positive tests, or for cases and controls."
    )
    options = (*PERIODS, *CATEGORIES)
    needs_population = False
    knows_shares = needs_shares = True

    @property
    def fitted(self) -> Any:
        from .fit import BernoulliFit

        return BernoulliFit

    def sought(self, settings: Mapping[str, Any]) -> str:
        return _SOUGHT[settings["DIRECTION"]]

    def wording(self, settings: Mapping[str, Any], result: Any) -> Wording:
        return Wording(
            super().wording(settings, result).statistic,
            mark("{n} maps simulated by shuffling the outcomes among the people"),
            mark("{n} maps were simulated by shuffling who is a case."),
        )

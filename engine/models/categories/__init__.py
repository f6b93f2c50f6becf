"""The scans of categories: how the people fall into grades, or into kinds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...catalog.model import Wording
from ...support.text import mark
from ..bernoulli import Bernoulli

_GRADES = {
    "high": mark("higher grades than expected"),
    "low": mark("lower grades than expected"),
    "both": mark("higher or lower grades than expected"),
}


class Multinomial(Bernoulli):
    """Any difference in the mix of the categories."""

    key, name = "multinomial", mark("Multinomial")
    advice = mark("Use it for categories without an order, such as the types of a virus.")
    citation = (
        "Jung I., Kulldorff M., Richard O. J. (2010). A spatial scan statistic for multinomial "
        "data. Statistics in Medicine 29, 1910–1918."
    )
    ignores: Sequence[str] = ("WEIGHTING", "DIRECTION")
    variables = "several"
    has_categories = True

    @property
    def fitted(self) -> Any:
        from .fit import CategoryFit

        return CategoryFit

    def sought(self, settings: Mapping[str, Any]) -> str:
        return (
            _GRADES[settings["DIRECTION"]]
            if self.has_order
            else mark("unusual mixes of categories")
        )

    def steps(self, settings: Mapping[str, Any], streams: int = 1) -> list[str]:
        return super().steps(settings)

    def wording(self, settings: Mapping[str, Any], result: Any) -> Wording:
        caption = mark("{n} maps were simulated by shuffling the categories among the people.")
        return super().wording(settings, result)._replace(caption=caption)


class Ordinal(Multinomial):
    """A shift towards the higher grades, or the lower."""

    key, name = "ordinal", mark("Ordinal")
    advice = mark("Use it for grades, such as the stage of a cancer at diagnosis.")
    citation = (
        "Jung I., Kulldorff M., Klassen A. C. (2007). A spatial scan statistic for ordinal data. "
        "Statistics in Medicine 26, 1594–1607."
    )
    ignores = ("WEIGHTING",)
    has_order = True

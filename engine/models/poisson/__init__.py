"""The Poisson scan: cases against those that the population would give."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...catalog.model import Wording
from ...support.text import mark, tr
from ..kulldorff.model import CaseModel


class Poisson(CaseModel):
    """Kulldorff's scan, in space or in space and time."""

    key, name = "poisson", "Poisson"
    advice = mark(
        "Use it to ask where, and when, there were more cases than the population explains."
    )
    citation = (
        "Kulldorff M. (1997). A spatial scan statistic. Communications in Statistics: Theory and "
        "Methods 26, 1481–1496."
    )
    ignores: Sequence[str] = ("WEIGHTING",)
    periods = ("whole", "any", "latest")
    needs_population = True

    @property
    def fitted(self) -> Any:
        from .fit import PoissonFit

        return PoissonFit

    def compares_within_times(self, settings: Mapping[str, Any]) -> bool:
        return settings["TIME_STRATIFIED"]

    def wording(self, settings: Mapping[str, Any], result: Any) -> Wording:
        stratified = [tr("The scan was stratified by time.")] * settings["TIME_STRATIFIED"]
        return Wording(
            stratified + self.steps(settings, result.curves.shape[2]),
            mark("{n} maps simulated with cases falling in proportion to those expected"),
            mark("{n} maps were simulated, on which cases fall at random where expected."),
        )

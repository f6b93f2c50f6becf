"""The space-time permutation scan: each area's cases against its own past."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...catalog.model import Wording
from ...support.errors import SigFSSError
from ...support.text import mark, tr
from ..kulldorff.model import CaseModel


class Permutation(CaseModel):
    """Kulldorff's scan for outbreaks, which needs no population."""

    key, name = "spacetime_permutation", mark("Space-time permutation")
    advice = mark("Use it to find an outbreak in cases alone, with no population.")
    citation = (
        "Kulldorff M., Heffernan R., Hartman J., Assunção R., Mostashari F. (2005). A space-time "
        "permutation scan statistic for disease outbreak detection. PLoS Medicine 2, e59."
    )
    ignores = ("WEIGHTING", "COVARIATES", "TIME_STRATIFIED")
    periods = ("any", "latest")

    @property
    def fitted(self) -> Any:
        from .fit import PermutationFit

        return PermutationFit

    def check(self, settings: Mapping[str, Any]) -> None:
        if self.period(settings) not in self.periods:
            raise SigFSSError(
                tr("The space-time permutation scan cannot look at the whole series at once."),
                tr("Choose any period or the latest, or give a population to the Poisson scan."),
            )

    def wording(self, settings: Mapping[str, Any], result: Any) -> Wording:
        return Wording(
            self.steps(settings, result.curves.shape[2]),
            mark("{n} maps simulated by permuting the dates of the cases"),
            mark("{n} maps were simulated by giving the cases each other's dates at random."),
            tr("Expected cases came from the total of each area and the total of each time."),
            tr(
                "Expected cases are what an area's own total and the whole map's course would give."
            ),
        )

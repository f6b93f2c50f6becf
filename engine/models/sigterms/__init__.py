"""The scan on the signature terms that have a meaning."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ...catalog.data_options import CATEGORIES
from ...catalog.model import TERMS, Model, Wording
from ...catalog.registry import OPTIONS
from ...support.text import mark, tr
from ..functional.methods import FREVENT_SIGNATURES, how_weighted, of_few_cases

if TYPE_CHECKING:
    from ...data.result import ScanResult


class SigTerms(Model):
    """Scans the level, the trend, the timing and more, each by itself, within one test."""

    key, name = "sigterms", "SigTerms"
    advice = mark("Use it for any look back: it says where the series differ, how, and how much.")
    citation = FREVENT_SIGNATURES
    options = (OPTIONS["ADJUST_AUTOCORRELATION"], OPTIONS["CHECK_SMOOTHNESS"], *CATEGORIES)
    ignores = ("GUMBEL",)
    variables = "any"
    names_terms = knows_shares = True

    @property
    def fitted(self) -> Any:
        from .fit import TermsFit

        return TermsFit

    def wording(self, settings: Mapping[str, Any], result: ScanResult) -> Wording:
        if not result.terms:
            return of_few_cases()
        steps = [
            tr(
                "Each area's series was summed up by terms of its path signature: {terms}. Each "
                "term was scanned by itself, within one test.",
                terms="; ".join(tr(TERMS[each]).lower() for each in result.terms),
            ),
            how_weighted(result),
            tr("A single area's level was tested against a law fitted to the other areas."),
        ]
        if not {"timing", "swing"} & set(result.terms):
            steps.append(tr("The map showed no season or wave whose timing could be compared."))
        if result.rho is not None:
            steps.append(tr("Spatial autocorrelation was first filtered out of each term."))
        return Wording(
            steps,
            mark("{n} random permutations of the standardised terms among the areas"),
            mark("The series were shuffled among the areas {n} times."),
        )

"""The null maps and the likelihood ratio of the scans of categories."""

from __future__ import annotations

from ...curves.expected import Cases
from ...inference.layer_scan.ratios import Grades, Mix, Ratio
from ...support.arrays import Array
from ..kulldorff.fit import Draw
from ..kulldorff.people import PeopleFit


class CategoryFit(PeopleFit):
    """Each person is in one category, so all are dealt together."""

    def null_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        return self.shuffled(cases, self.outcomes(cases), first)

    layered_maps = null_maps

    def ratio(self, cases: Cases, sign: int) -> Ratio:
        totals = self.as_scanned(cases.observed).sum(axis=0)
        return (Grades if self.settings.model.has_order else Mix)(totals, sign)

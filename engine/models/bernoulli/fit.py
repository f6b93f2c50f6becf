"""The Bernoulli scan's scanners and null maps."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...catalog.settings import Settings
from ...curves.expected import Cases
from ...inference.case_scan.shares import SharePeriods
from ...inference.cost import Workload
from ...inference.layer_scan.ratios import Ratio, Streams
from ...inference.scanner import Scanner
from ...support.arrays import Array
from ...windows.orderings import Windows
from ..kulldorff.fit import CaseFit, Draw
from ..kulldorff.people import PeopleFit

# The screen counts in 32 bits.
MOST_SCREENED = 2e9


class BernoulliFit(PeopleFit):
    """Each variable is a share of its own."""

    @staticmethod
    def workload(shape: tuple[int, ...], size: int, settings: Settings, weighted: bool) -> Workload:
        work = CaseFit.workload(shape, size, settings, weighted)
        return replace(work, seconds_a_site=3 * work.seconds_a_site, speedup=1.0)

    def null_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        return partial(_only, self.shuffled(cases, self.outcomes(cases), first))

    def ratio(self, cases: Cases, sign: int) -> Ratio:
        totals, people = (self.as_scanned(x).sum(axis=0) for x in (cases.observed, cases.people))
        return Streams(totals, sign, people - totals)

    def screened(self, cases: Cases, windows: Windows, compiled: bool) -> Scanner | None:
        """The screen is quickest, and its bound closest, on the rarer of the two outcomes."""
        if flipped := bool(2 * cases.observed.sum() > cases.people.sum()):
            counts, people = cases.counts, cases.people
            others = replace(counts, cases=np.asarray(counts.exposure)[..., None] - counts.cases)
            cases = Cases(others, people - cases.observed, people - cases.expected, cases.known)
            cases = replace(cases, expected=np.maximum(cases.expected, 0))
        if cases.observed.sum() > MOST_SCREENED:
            return None
        scanner = self.case_scanner(cases, windows, compiled=False)
        plain, by_time = scanner.periods, self.as_scanned(cases.people).sum(axis=(0, 2))
        own = plain.first, plain.count, plain.blocks, plain.by_time, plain.stratified
        sign = -plain.sign if flipped else plain.sign
        periods = SharePeriods(*own, sign, plain.thinning, by_time, flipped)
        return replace(scanner, periods=periods)


def _only(draw: Draw, stream: np.random.RandomState) -> Array:
    return draw(stream)[:, :, 0]

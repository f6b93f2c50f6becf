"""Cases, and the people or expected cases that they are measured against."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array


@dataclass(frozen=True, eq=False)
class Standard:
    """A standard population. Stratum s lies in the age band `bands[s]`, which has `weights[b]`."""

    name: str
    bands: Array
    weights: Array


class Reports(NamedTuple):
    """When the cases became known: so many `cases` of a site, time and stratum, after a delay."""

    sites: Array
    times: Array
    strata: Array
    delays: Array
    cases: Array

    def subset(self, kept: Array | slice) -> Reports:
        """Take some of them."""
        return Reports(*(column[kept] for column in self))


@dataclass(frozen=True, eq=False)
class Counts:
    """`cases` is (sites, times, strata, variables), with NaN where a count is missing.

    Attributes
    ----------
    exposure : (sites, times, strata), people or expected cases on any scale; None if not known.
    per : the number of people that a rate refers to; None unless `exposure` is people.
    reports : the same cases by their delay, in the order of their times, if that is known.
    """

    cases: Array
    exposure: Array | None
    per: float | None = None
    standard: Standard | None = None
    reports: Reports | None = None

    @property
    def arrays(self) -> tuple[Array, Array | None]:
        """The cases and the exposure."""
        return self.cases, self.exposure

    def part(self, rows: Array, period: slice) -> Counts:
        """Take some sites over some times."""
        exposure = None if self.exposure is None else self.exposure[rows, period]
        reports = self.reports
        if reports is not None:
            sites, times = (np.full(size, -1) for size in self.cases.shape[:2])
            sites[rows], times[period] = np.arange(len(rows)), np.arange(len(times[period]))
            reports = reports._replace(sites=sites[reports.sites], times=times[reports.times])
            reports = reports.subset((reports.sites >= 0) & (reports.times >= 0))
        return replace(self, cases=self.cases[rows, period], exposure=exposure, reports=reports)

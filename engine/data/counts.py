"""Cases, and the people or expected cases that they are measured against."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array

# Cases that may be a share are warned of from this part of their population, and from the next are
# taken as one by the models that can.
SUSPECTED_FROM, TAKEN_FROM = 0.1, 0.2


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
    is_share : whether the cases are some of the `exposure`, and so vary as binomial counts do.
    streams : (strata, variables), where each variable has people of its own: which are whose.
    reports : the same cases by their delay, in the order of their times, if that is known.
    """

    cases: Array
    exposure: Array | None
    per: float | None = None
    standard: Standard | None = None
    reports: Reports | None = None
    is_share: bool = False
    streams: Array | None = None

    @property
    def arrays(self) -> tuple[Array, Array | None]:
        """The cases and the exposure."""
        return self.cases, self.exposure

    def people(self, variable: int) -> Array:
        """Give the exposure of one variable."""
        exposure = np.asarray(self.exposure)
        return exposure if self.streams is None else exposure * self.streams[:, variable]

    def variable(self, index: int) -> Counts:
        """Take one variable."""
        exposure = None if self.exposure is None else self.people(index)
        return replace(self, cases=self.cases[..., [index]], exposure=exposure, streams=None)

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


def looks_like_share(cases: Array, people: Array, least: float) -> bool:
    """Whether cases (sites, times, variables) are so large a part of people, and never more."""
    known = ~np.isnan(cases + people[..., None])
    cases, people = cases[known], np.broadcast_to(people[..., None], cases.shape)[known]
    fits = ((cases % 1 == 0) & (cases >= 0) & (cases <= people)).all()
    return bool(fits and cases.sum() >= least * people.sum() > 0 and (people % 1 == 0).mean() > 0.5)

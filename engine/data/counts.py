"""Cases, and the people or expected cases that they are measured against."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..support.arrays import Array


@dataclass(frozen=True, eq=False)
class Standard:
    """A standard population. Stratum s lies in the age band `bands[s]`, which has `weights[b]`."""

    name: str
    bands: Array
    weights: Array


@dataclass(frozen=True, eq=False)
class Counts:
    """`cases` is (sites, times, strata, variables), with NaN where a count is missing.

    Attributes
    ----------
    exposure : (sites, times, strata), people or expected cases on any scale; None if not known.
    per : the number of people that a rate refers to; None unless `exposure` is people.
    """

    cases: Array
    exposure: Array | None
    per: float | None = None
    standard: Standard | None = None

    @property
    def arrays(self) -> tuple[Array, Array | None]:
        """The cases and the exposure."""
        return self.cases, self.exposure

    def part(self, rows: Array, period: slice) -> Counts:
        """Take some sites over some times."""
        exposure = None if self.exposure is None else self.exposure[rows, period]
        return replace(self, cases=self.cases[rows, period], exposure=exposure)

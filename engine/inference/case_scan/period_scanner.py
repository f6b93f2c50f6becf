"""What the scanners share whose views are periods."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

from ..scanner import Scanner
from .periods import Periods


class PeriodScanner(Scanner):
    """A dataclass with `periods`. Unless it is `timed`, a cluster is not reported with its own."""

    periods: Periods
    timed: bool

    @property
    def thins_periods(self) -> bool:
        return self.periods.thinning is not None and max(self.periods.thinning.steps) > 1

    def around(self, view: int) -> Scanner:
        return cast("Scanner", replace(cast("Any", self), periods=self.periods.around(view)))

    def allowance(self, view: int) -> float:
        return float(self.periods.factors[view])

    def span(self, view: int) -> tuple[int, int] | None:
        return self.periods.span(view) if self.timed else None

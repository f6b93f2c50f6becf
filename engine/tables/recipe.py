"""The settings that reading a table depends on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..model.catalog import METHODS
from ..model.dataset import MIN_TIMES


@dataclass(frozen=True)
class Recipe:
    """How to read a table. docs/reference.md explains each field under its name in capitals."""

    fields: Sequence[str] = ()
    time_field: str = ""
    population: Sequence[str] = ()
    times: str = ""
    date_order: str = "auto"
    decimal: str = "auto"
    missing_codes: str = ""
    classes: str = "refuse"
    running_totals: bool = False
    aggregate: str = "refuse"
    strata: Sequence[str] = ()
    population_table: str = ""
    divide_by_population: bool = True
    rate_per: int = 100_000
    weighting: str = "auto"
    denominator: str = "people"
    standard: str = "european_2013"
    blanks: str = "auto"
    suppressed_below: int = 0
    count_by: str = "none"
    end_date: str = ""
    baseline: int = 0
    method: str = "sigfss"
    period: str = "auto"
    day_of_week: bool = False
    measure: str = ""

    @property
    def lists_cases(self) -> bool:
        """Whether the rows are cases, to be counted by period."""
        return self.count_by != "none"

    @property
    def fills_blanks(self) -> bool:
        """Whether an absent row stands for no cases, or for few."""
        withheld = self.suppressed_below > 0 and self.blanks != "missing"
        return self.lists_cases or self.blanks == "zero" or withheld

    @property
    def scans_counts(self) -> bool:
        """Whether the method is one of Kulldorff's."""
        return METHODS[self.method].counts

    @property
    def fewest_times(self) -> int:
        """How many times the method needs."""
        whole = self.method == "poisson" and self.period in ("auto", "whole")
        return 1 if whole else MIN_TIMES

"""Settings as they concern one table."""

from __future__ import annotations

from ...catalog.settings import Settings
from ...data.dataset import MIN_TIMES


class Recipe(Settings):
    """How to read a table. `fields`, `time_field` and `population` are its own columns."""

    @classmethod
    def of(cls, settings: Settings) -> Recipe:
        """Say how to read the values: from the table, if there is one."""
        own = ("FIELDS", "TIME_FIELD", "POPULATION") if settings.table else ()
        return cls(**{**settings, **{name: settings[f"TABLE_{name}"] for name in own}})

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
    def fewest_times(self) -> int:
        """How many times the model needs."""
        return 1 if self.model.scans_cases and self.scanned_period == "whole" else MIN_TIMES

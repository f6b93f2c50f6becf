"""Settings as they concern one table."""

from __future__ import annotations

from ...catalog.registry import populated
from ...catalog.settings import Settings
from ...data.dataset import MIN_TIMES

PERIODS = ("day", "week", "month", "year")


class Recipe(Settings):
    """How to read a table. `fields`, `time_field` and `population` are its own columns."""

    # Whether a population was chosen, in this table or in any other.
    peopled = False

    @classmethod
    def of(cls, settings: Settings) -> Recipe:
        """Say how to read the values: from the table, if there is one."""
        own = ("FIELDS", "TIME_FIELD", "POPULATION") if settings.table else ()
        recipe = cls(**{**settings, **{name: settings[f"TABLE_{name}"] for name in own}})
        recipe.peopled = populated(settings)
        if recipe.category_field:
            # The categories are read as strata, and made variables once all rows are placed.
            blanks = "zero" if recipe.blanks == "auto" else recipe.blanks
            field = recipe.category_field.strip('"')
            strata = (*(each for each in recipe.strata if each != field), field)
            recipe = recipe.but(strata=strata, blanks=blanks)
        if recipe.count_by != "none" and recipe.regroup != "none":
            recipe = recipe.but(count_by=max(recipe.count_by, recipe.regroup, key=PERIODS.index))
        return recipe.but(divide_by_population=True) if recipe.wants_share else recipe

    @property
    def lists_people(self) -> bool:
        """Whether each row is one person, who may or may not be a case."""
        counted = self.fields and (self.category_field or self.model.has_categories)
        return self.wants_share and not (self.peopled or counted)

    @property
    def lists_cases(self) -> bool:
        """Whether the rows are cases, or people, to be counted."""
        return self.count_by != "none" or self.lists_people

    @property
    def regroups(self) -> bool:
        """Whether the table's own times are put together or thinned. A list is counted so."""
        return self.count_by == "none" and (self.regroup != "none" or self.rolling_sum > 1)

    @property
    def fills_blanks(self) -> bool:
        """Whether an absent row stands for no cases, or for few."""
        withheld = self.suppressed_below > 0 and self.blanks != "missing"
        return self.lists_cases or self.blanks == "zero" or withheld

    @property
    def fewest_times(self) -> int:
        """How many times the model needs."""
        return 1 if self.model.scans_cases and self.scanned_period == "whole" else MIN_TIMES

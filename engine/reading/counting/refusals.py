"""Settings and data that cannot be scanned as cases, each with its row and its remedy."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import mark, tr
from ..tables.assembly import Rows
from ..tables.moments import Moment, calendar_days
from ..tables.numbers import Numbers
from ..tables.plan import Plan
from ..tables.questions import QuestionError
from ..tables.recipe import Recipe
from ..timing.baseline import Timeline
from .cases import TableValues

# With so many of the areas at one time only, the rows are events and not series.
MOSTLY = 0.8


def require_population(recipe: Recipe, given: bool, split: bool) -> None:
    """Refuse what needs a population that is not `given`, or not `split` into the strata."""
    divided = given and recipe.divide_by_population
    remedy = tr("Choose the population, and leave “Divide by the population” on.")
    if given and (recipe.category_field or recipe.model.has_categories):
        raise SigFSSError(
            tr("Categories add up to their own total, so they take no population."),
            tr("Clear the population."),
        )
    if recipe.model.needs_shares and given and recipe.denominator == "expected":
        raise SigFSSError(
            tr("A share cannot be taken of expected cases."),
            tr("Give the total or the controls, or use the Poisson scan."),
        )
    if recipe.wants_share and recipe.report_field:
        raise SigFSSError(
            tr("Late reports are not allowed for in a share, whose total is as late as its cases."),
            tr("Clear the date of report (REPORT_FIELD)."),
        )
    if recipe.wants_share and not given:
        return
    if recipe.model.needs_population and not divided and (given or recipe.family.is_spatial):
        raise SigFSSError(
            tr(
                "The {method} scan needs a population, or expected cases.",
                method=recipe.model.label,
            ),
            tr("{remedy} With cases alone, use the space-time permutation scan.", remedy=remedy),
        )
    if recipe.weighting == "population" and not given and not recipe.model.scans_cases:
        raise SigFSSError(
            tr("The areas cannot weigh by their population, because none was chosen."),
            tr("Choose the population, or leave the weight of the areas automatic."),
        )
    if recipe.strata and not divided and not recipe.model.scans_cases:
        raise SigFSSError(
            tr(
                "To adjust for {fields}, the values must be cases with a population.",
                fields=", ".join(recipe.strata),
            ),
            remedy,
        )
    if recipe.strata and divided and not split and recipe.denominator != "expected":
        raise SigFSSError(
            tr(
                "The population of the areas' layer is not split by {fields}.",
                fields=", ".join(recipe.strata),
            ),
            tr(
                "Give a population for each group, in the table or in one of its own; or add the "
                "rows up instead of adjusting."
            ),
        )


def refuse_events(
    rows: Rows, numbers: Numbers, plan: Plan, timeline: Timeline, recipe: Recipe
) -> None:
    """Recognise a list of cases that was given as series."""
    if timeline.of_row is None or recipe.lists_cases or recipe.fills_blanks:
        return
    table, sizes = rows.table.name, np.bincount(rows.areas, minlength=len(rows.area_names))
    if len(timeline.axis) > 2 and (sizes == 1).mean() > MOSTLY:
        raise SigFSSError(
            tr(
                "In “{table}”, nearly every place has one time only, so it looks like a list of "
                "events. These must first be counted by area and period.",
                table=table,
            ),
            tr(
                "Choose a layer of polygons as the areas, and this one as the table. Then count "
                "the list of cases by day, week, month or year (COUNT_BY)."
            ),
        )
    ones = all((numbers[name] == 1).all() for name in plan.value_columns)
    if ones and calendar_days(timeline.axis):
        raise QuestionError(
            tr("Every value of “{table}” is 1, so it looks like a list of cases.", table=table),
            tr("Choose the period to count them by."),
            "count_by",
        )


def require_cases(cases: TableValues, recipe: Recipe) -> None:
    """Refuse values that cannot be numbers of cases."""
    remedy = tr("Correct it, or list it among the codes for missing values.")
    if not (recipe.model.scans_cases or recipe.strata):
        remedy = tr(
            "{remedy} If the values are no cases, give all areas the same weight (WEIGHTING).",
            remedy=remedy,
        )
    try:
        cases.refuse(cases.values < 0, mark("{place} holds {value} cases, at {time}."), remedy)
    except SigFSSError as error:
        if len(cases.axis) < 2:
            raise
        remedy = tr("{remedy} If it corrects earlier counts, say so.", remedy=remedy)
        answers = {tr("Take it off the earlier counts"): {"CORRECTIONS": True}}
        raise QuestionError(error.message, remedy, "corrections", answers) from None
    if recipe.model.scans_cases:
        cases.refuse(
            np.nan_to_num(cases.values) % 1 != 0,
            mark("{place} holds {value} at {time}, but this scan needs whole numbers of cases."),
            tr(
                "Choose the field with the counts, not rates or averages; or use the recommended "
                "analysis (sigterms)."
            ),
        )


def require_some(cases: TableValues) -> None:
    """Refuse a variable without any case."""
    for name, values in zip(cases.names, np.moveaxis(cases.values, 3, 0)):
        if np.nansum(values) == 0 and not np.isnan(values).all():
            raise SigFSSError(
                tr(
                    mark("“{table}” has no cases of {name} from {first} to {last}.")
                    if len(cases.axis) > 1
                    else mark("“{table}” has no cases of {name}."),
                    table=cases.table,
                    name=name,
                    first=cases.axis[0].label,
                    last=cases.axis[-1].label,
                ),
                tr("Check the field of the cases, the table's filter and the period.")
                if len(cases.names) == 1
                else tr("Leave that field out, or check the table's filter and the period."),
            )


def require_people(cases: TableValues, exposure: Array, source: str, recipe: Recipe) -> None:
    """Refuse cases where nobody lives, by an `exposure` from `source` in the cases' strata."""
    values = (
        cases.values if not recipe.divide_by_population else np.where(cases.values > 0, 1, np.nan)
    )
    orphans = ~np.isnan(values) & ~(exposure > 0)[..., None]
    unknown: Array = np.nansum(exposure, axis=(0, 1)) == 0
    if recipe.strata and not unknown.all():
        cases.refuse(
            orphans & unknown[:, None],
            mark("{place} has cases for {group}, but “{source}” has no population for that group."),
            tr("Spell the groups alike in both, add its population, or filter those rows out."),
            source=source,
        )
    cause = mark("{place} holds {value}, but “{source}” has no population for {area} at {time}.")
    if recipe.strata:
        cause = mark(
            "{place} holds {value}, but “{source}” has no population for {area} at {time} in the "
            "group {group}."
        )
    remedy = tr("Fill in the population, use wider groups or areas, or filter that area out.")
    if recipe.wants_share:
        cause = mark("{place} holds {value}, but “{source}” has no total for {area} at {time}.")
        remedy = tr("Fill in the total, or filter that row out.")
    if recipe.denominator == "controls":
        remedy = tr(
            "Fill in its controls, or choose the total instead. If blanks mean none, say so "
            "(BLANKS)."
        )
    cases.refuse(orphans, cause, remedy, source=source)


def require_steps(table: str, axis: Sequence[Moment], recipe: Recipe) -> None:
    """Refuse times that one of Kulldorff's scans cannot count in."""
    date_ranges = calendar_days(axis)
    steps = np.diff([moment.position for moment in axis])
    if recipe.day_of_week and not (
        date_ranges
        and len(steps)
        and all(a == b for a, b in date_ranges)
        and 0.99 < steps.min() * 365 < 1.01
    ):
        raise SigFSSError(
            tr(
                "The time steps of “{table}” are not days, so they have no day of the week.",
                table=table,
            ),
            tr("Turn that adjustment off, or give daily data with dates."),
        )
    timed = recipe.scanned_period != "whole"
    if (timed or recipe.day_of_week) and len(steps) and np.ptp(steps) > 0.05 * steps.min():
        odd = int(np.abs(steps - np.sort(steps)[(len(steps) - 1) // 2]).argmax())
        raise SigFSSError(
            tr(
                "{method} needs equal steps of time, but in “{table}” the step from {first} to "
                "{second} is unlike the others.",
                method=recipe.model.label,
                table=table,
                first=axis[odd].label,
                second=axis[odd + 1].label,
            ),
            tr(
                "Check those dates. If absent rows mean no cases, say so (BLANKS). Otherwise "
                "regroup the data, or choose an end date and a baseline that avoid that step."
            ),
        )

"""From a table's rows to what is scanned: curves, and the counts and weights behind them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...data.counts import Counts
from ...data.result import Notice
from ...support.arrays import Array
from ...support.progress import Progress
from ...support.text import tr
from ..tables.assembly import Curves, Rows, numbers_of, without_empty_times
from ..tables.moments import Moment, calendar_days
from ..tables.numbers import Numbers
from ..tables.plan import Plan
from ..tables.rates import as_rates, doubt_rates
from ..tables.recipe import Recipe
from ..tables.suspicions import suspicions
from ..timing.baseline import Timeline
from ..timing.closed_times import about_gaps, with_closed_times
from ..timing.timeline import make_timeline
from . import refusals, shares
from .ages import age_bands
from .blanks import settle_blanks
from .cases import TableValues, complete, place_cases
from .censuses import Census
from .corrections import corrected
from .delays import listed_rows, reports_of
from .exposure import Exposure, match_exposure
from .group_spellings import with_groups_alike
from .layout import lay_out
from .population_checks import check_dropped_rows, check_jumps
from .regrouping import regrouped
from .standards import fit_standard
from .strata import pooled

# Times whose lengths differ by more than this, as months do, expose people for longer or shorter.
UNEQUAL_LENGTHS = 0.01
PER_CENT = 100


@dataclass(frozen=True, eq=False)
class Measures:
    """The parts of a `Dataset` that come from the tables."""

    curves: Curves
    counts: Counts | None
    sample_sizes: Array | None
    weighted: bool
    adjusted_for: tuple[str, ...]
    field_names: tuple[str, ...]
    # The first variable as the table has it: its times, and (areas, times) with NaN for blanks.
    written: tuple[Sequence[Moment], Array]
    # For a list of cases: the rows that were counted, with the area and the time of each.
    listed: Array | None = None
    # Flags the times for which nobody reported.
    closed: Array | bool = False
    # Whether one of the strata's columns holds bands of age.
    age_bands: bool = False


def measure(
    rows: Rows,
    plan: Plan,
    recipe: Recipe,
    census: Census | None,
    progress: Progress,
    timeline: Timeline | None = None,
) -> Measures:
    """Read the planned columns. `census` is the population, if it is not in the same table.

    A `timeline` is that of a larger table, of which these rows are a part, and may have no cases.
    """
    peopled = census is not None or plan.population is not None
    split = census is None or bool(census.layout.strata.columns)
    refusals.require_population(recipe, peopled, split)
    divided = peopled and recipe.divide_by_population
    pools = divided or recipe.wants_share
    counted = pools or recipe.model.scans_cases
    wanted = recipe.weighting == "population" or (recipe.weighting == "auto" and pools)
    # Equal weights on their own keep the leniency of release 1.0.0.
    strict = wanted or recipe.model.scans_cases or bool(recipe.strata or recipe.population_table)

    rows, respelt = with_groups_alike(rows, plan, recipe)
    numbers = numbers_of(rows.table, plan.numeric_columns, recipe, progress)
    recipe, notices = settle_blanks(rows.table.name, numbers, plan, recipe, counted)
    notices += [*plan.notices, *respelt]
    summed = counted or (not peopled and _are_whole(numbers, plan))
    if recipe.lists_people:
        shares.require_outcomes(rows, numbers, plan.value_columns)
    elif recipe.lists_cases and not recipe.wants_share:
        notices += shares.about_outcomes(rows.table.name, numbers, plan.value_columns)
    is_part, timeline = timeline is not None, timeline or make_timeline(rows.table, plan, recipe)
    refusals.refuse_events(rows, numbers, plan, timeline, recipe)
    adjustable = (
        recipe.model.scans_cases if not divided else split and recipe.denominator != "expected"
    )
    layout = lay_out(rows, numbers, plan, timeline, recipe, adjustable)
    progress.check()
    cases = place_cases(layout, numbers, plan, timeline.axis, recipe, summed)
    cases = corrected(cases) if recipe.corrections else cases
    written = cases.axis, _as_written(cases)
    if plan.population is not None:
        census = Census(layout, plan.population, numbers, timeline.axis if plan.time_column else ())
    exposure = given = match_exposure(cases, census, recipe, strict)
    if divided and recipe.denominator == "controls":
        exposure = shares.with_controls(cases, given)
    if strict and counted:
        refusals.require_cases(cases, recipe)
    if census is not None and (divided or wanted):
        notices += check_jumps(census, cases, recipe, strict)
    if divided and plan.population is not None and exposure.behind is not None:
        notices += check_dropped_rows(cases, exposure.behind, recipe)
    if strict and census is not None and exposure.behind is not None and (divided or wanted):
        refusals.require_people(cases, exposure.behind, census.layout.rows.table.name, recipe)
    cases = complete(cases, exposure.behind if divided else None, recipe, counted)
    if strict and counted and not is_part:
        refusals.require_some(cases)
    progress.check()

    is_share, taken = shares.is_share(cases, exposure, recipe)
    if is_share:
        # Any controls are added anew, since the cases have been completed.
        cases, exposure = shares.with_totals(cases, given, recipe)
        recipe, divided, notices = recipe.but(rate_per=PER_CENT), True, notices + taken
    if recipe.regroups:
        whole = recipe.but(denominator="total") if is_share else recipe
        cases, exposure = regrouped(cases, exposure, whole, summed)
    weighted = wanted or (divided and recipe.model.scans_cases)
    curves = _curves(cases, exposure, recipe, divided, weighted)
    # A scan of shares keeps a time at which it is known that there was nobody.
    nobody = is_share and recipe.model.scans_cases and curves.population == 0
    curves, kept = without_empty_times(curves, cases.table, recipe.fewest_times, nobody)
    counts = None
    if counted and not (cases.values < 0).any():
        counts, fitting = _counts(cases, exposure, kept, recipe, divided, is_share)
        notices += fitting
    listed = listed_rows(layout, kept) if recipe.lists_cases and not recipe.regroups else None
    if counts is not None and listed is not None and timeline.delays is not None and not is_share:
        amounts = numbers[plan.value_columns[0]] if plan.value_columns else None
        reports = reports_of(layout, kept, exposure.groups, timeline.delays, amounts)
        counts = replace(counts, reports=reports)
    closed: Array | bool = False
    is_timed = recipe.model.scans_cases and (recipe.scanned_period != "whole" or recipe.day_of_week)
    # A list's rows are placed on the times as they are, and its own axis has no gaps.
    if is_timed and counts is not None and (listed is None or kept.all()):
        by_zeros = not (recipe.risk_within_period or recipe.day_of_week or is_share)
        curves, counts, closed = with_closed_times(curves, counts, cases.table, by_zeros)
    elif kept.all():
        notices += about_gaps(curves.moments, cases.table)
    if recipe.model.scans_cases:
        refusals.require_steps(cases.table, curves.moments, recipe)
    notices += _suspicions(curves, rows.area_names, recipe, weighted)
    sizes = None
    if weighted and not counted and curves.population is not None:
        sizes = np.nan_to_num(curves.population)
    expected = divided and recipe.denominator == "expected"
    return Measures(
        replace(curves, notices=(*curves.notices, *notices)),
        counts,
        sizes,
        weighted,
        (tr("expected cases"),) if expected else exposure.strata.columns,
        curves.variable_names if counts is None else cases.names,
        written,
        listed,
        closed,
        any(age_bands(name, exposure.strata.levels(name)) for name in exposure.strata.columns),
    )


def _are_whole(numbers: Numbers, plan: Plan) -> bool:
    """Whether the values are whole numbers, as counts are and rates are not."""
    return not any((np.nan_to_num(numbers[name]) % 1).any() for name in plan.value_columns)


def _as_written(cases: TableValues) -> Array:
    values = np.where(cases.blank[..., 0], np.nan, cases.values[..., 0])
    return np.where(np.isnan(values).all(axis=2), np.nan, np.nansum(values, axis=2))


def _curves(
    cases: TableValues, exposure: Exposure, recipe: Recipe, divided: bool, weighted: bool
) -> Curves:
    """Add up the strata, and divide by the population."""
    population = None if exposure.people is None else exposure.people.sum(axis=2)
    notices = (*cases.notices, *exposure.notices)
    curves = Curves(cases.values.sum(axis=2), cases.axis, cases.names, population, notices)
    if population is None or not divided:
        return curves
    per = recipe.rate_per if recipe.denominator != "expected" else None
    doubts = doubt_rates(curves.values, population, per, cases.layout.rows.area_names, weighted)
    return replace(as_rates(curves, population, per), notices=(*notices, *doubts))


def _counts(
    cases: TableValues,
    exposure: Exposure,
    kept: Array,
    recipe: Recipe,
    divided: bool,
    is_share: bool,
) -> tuple[Counts, list[Notice]]:
    counts = pooled(cases.values[:, kept], exposure.groups, len(exposure.strata.labels))
    if exposure.people is None or not divided:
        return Counts(counts, None), []
    people = exposure.people[:, kept]
    total = people.sum(axis=2)
    # To Kulldorff's scans, a place where nobody lives is still a centre for windows.
    unknown = np.isnan(total) if recipe.model.scans_cases else ~(total > 0)
    counts[total == 0] = 0
    counts[unknown] = np.nan
    people = np.where(unknown[:, :, None], 0.0, people)
    if recipe.denominator == "expected":
        return Counts(counts, people), []
    if is_share:
        return Counts(counts, people, recipe.rate_per, is_share=True), []
    if recipe.model.scans_cases:
        axis = [moment for moment, keep in zip(cases.axis, kept) if keep]
        people = people * _lengths(axis)[:, None]
    standard, notices = fit_standard(exposure.strata, recipe.standard)
    return Counts(counts, people, recipe.rate_per, standard), notices


def _lengths(axis: Sequence[Moment]) -> Array:
    """Give each time's length against the average, or ones where they hardly differ."""
    days = np.array([(last - first).days + 1 for first, last in calendar_days(axis) or ()])
    if not len(days) or np.ptp(days) <= UNEQUAL_LENGTHS * days.min():
        return np.ones(len(axis))
    return days / days.mean()


def _suspicions(
    curves: Curves, area_names: Sequence[str], recipe: Recipe, weighted: bool
) -> list[Notice]:
    """Give the signs that apply. Kulldorff's scans want counts, and weights allow for swings."""
    if recipe.model.scans_cases:
        return []
    given = [part.strip() for part in recipe.measure.split(";")]
    if len(given) == len(curves.variable_names) and all(given):
        curves = replace(curves, variable_names=tuple(tr("“{name}”", name=name) for name in given))
    found = suspicions(curves, area_names)
    return [notice for notice in found if not (weighted and notice.code == "unstable")]

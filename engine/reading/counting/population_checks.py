"""Populations that cannot be right: one that jumps, and those that left with their rows."""

from __future__ import annotations

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array, quotient
from ...support.text import figure, listing, tr
from ..tables.doubts import Answers, Proposal, confirmed, confirming
from ..tables.moments import Moment, calendar_days
from ..tables.questions import QuestionError
from ..tables.recipe import Recipe
from .blanks import NEAR_ZERO, are_counts
from .cases import TableValues
from .censuses import Census

# A digit that was lost or added, less the growth of a year. A group's jump must also be a part of
# its area's people, unless it is vast.
JUMP, FEWEST_PEOPLE, PART_OF_AREA, VAST = 8, 200, 0.1, 100
# Only where the usual step is smaller than this is a population one of residents.
STEADY = 0.1
# A town can grow tenfold between censuses that are more years apart.
MOST_YEARS = 2.5
# Groups that hold so much of the map's people matter where an area lacks them.
LACKED_PEOPLE = 0.05


def check_jumps(census: Census, cases: TableValues, recipe: Recipe, strict: bool) -> list[Notice]:
    """Stop at a population that changes tenfold in one step, while its cases do not."""
    known = census.series.moments or census.axis
    is_of_people = recipe.denominator == "people" and not recipe.wants_share
    if len(known) < 2 or not is_of_people or "population_jump" in confirmed(recipe):
        return []
    people = census.layout.place(census.series, census.numbers, known)
    people = np.where(people > 0, people, np.nan)
    low, high = np.minimum(people[:, 1:], people[:, :-1]), np.maximum(people[:, 1:], people[:, :-1])
    ratios, totals = high / low, np.nansum(high, axis=2, keepdims=True)
    jumps = (ratios >= JUMP) & (high >= FEWEST_PEOPLE)
    jumps &= (high - low >= PART_OF_AREA * totals) | (ratios >= VAST)
    if not jumps.any() or np.nanmedian(ratios) > 1 + STEADY:
        return []
    for area, time, stratum in np.argwhere(jumps).tolist():
        own, ends = people[area, :, stratum], (known[time], known[time + 1])
        if _cases_follow(cases, area, ends[1], own[time + 1] / own[time]):
            continue
        odd = time + int(np.abs(np.log(own[time : time + 2] / np.nanmedian(own))).argmax())
        other = 2 * time + 1 - odd
        cause = tr(
            "{place} holds a population of {odd} for {time}, against {usual} for {other}.",
            place=census.layout.locate(census.series, known, (area, odd, stratum)),
            odd=figure(own[odd], ",.10g"),
            time=known[odd].label,
            usual=figure(own[other], ",.10g"),
            other=known[other].label,
        )
        remedy = tr(
            "A digit may be lost or added, or the file cut off. Correct it, or get it again."
        )
        answers = {tr("The population is right"): confirming(recipe, "population_jump")}
        if strict and not (
            calendar_days(ends) and ends[1].position - ends[0].position > MOST_YEARS
        ):
            raise QuestionError(cause, remedy, "confirmed", answers)
        return [Proposal("population_jump", f"{cause} {remedy}", answers)]
    return []


def _cases_follow(cases: TableValues, area: int, later: Moment, factor: float) -> bool:
    """Whether an area's cases change about as its people do, as when it takes in another."""
    series = cases.values[area, :, :, 0].sum(axis=1)
    after = np.array([moment.position >= later.position for moment in cases.axis])
    sides = [series[side & ~np.isnan(series)] for side in (~after, after)]
    if not all(map(len, sides)) or np.nansum(series) < 20:
        return False
    change = (sides[1][:3].mean() + 0.1) / (sides[0][-3:].mean() + 0.1)
    return bool(change > 0 and 1 / 2.5 < change / factor < 2.5)


def check_dropped_rows(cases: TableValues, people: Array, recipe: Recipe) -> list[Notice]:
    """Stop where rows without cases are absent, and the people of a whole group with them.

    `people` (areas, times, strata) come from the same rows as the cases.
    """
    known = cases.values[~np.isnan(cases.values)]
    if recipe.wants_share or recipe.suppressed_below or "dropped_rows" in confirmed(recipe):
        return []
    is_censored = are_counts(known) and 0 < known.min() <= NEAR_ZERO
    if not is_censored or recipe.blanks != "zero":
        return []
    present = np.asarray((cases.layout.sizes > 0).any(axis=1))
    listed, sizes = np.asarray(present.any(axis=1)), np.nansum(people, axis=1)
    # The areas that have the most groups show how people are shared among them.
    fullest = present.sum(axis=1) >= np.quantile(present[listed].sum(axis=1), 0.75)
    usual = quotient(sizes[fullest].sum(axis=0), sizes[fullest].sum())
    lacking = listed & (~present @ usual > LACKED_PEOPLE)
    names = cases.layout.rows.area_names
    remedy = tr("Give the population in a table of its own, or add the rows that have no cases.")
    answers: Answers = {
        tr("Give a table of populations"): {"POPULATION": ()},
        tr("Nobody lives there"): confirming(recipe, "dropped_rows"),
    }
    if lacking.any():
        cause = tr(
            "“{table}” has no row without cases, so it lacks the people of some groups in {areas}. "
            "Their rates would be too high, and make false clusters.",
            table=cases.table,
            areas=listing([names[area] for area in np.flatnonzero(lacking).tolist()]),
        )
        raise QuestionError(cause, remedy, "population_table", answers)
    if listed.all() or (np.nansum(cases.values[listed], axis=(1, 2, 3)) <= NEAR_ZERO).sum() < 2:
        return []
    text = tr(
        "“{table}” has no row without cases, so areas that had none lack a population and were "
        "left out. Small areas that remain then look too high.",
        table=cases.table,
    )
    return [Proposal("dropped_rows", f"{text} {remedy}", answers)]

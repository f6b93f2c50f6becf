"""The people behind each value, matched to the times and the strata of the cases."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, tr
from ..tables.recipe import Recipe
from .cases import TableValues
from .censuses import Census, estimated
from .strata import Strata, common_strata, pooled


@dataclass(frozen=True, eq=False)
class Exposure:
    """`people` is (areas, times, strata), in the `strata` that are adjusted for; NaN if unknown.

    Attributes
    ----------
    groups : for each stratum of the cases' table, the one of `strata` that it lies in.
    behind : the people behind each cell of the cases' table.
    """

    strata: Strata
    groups: Array
    people: Array | None = None
    behind: Array | None = None
    notices: tuple[Notice, ...] = ()


def match_exposure(
    cases: TableValues, census: Census | None, recipe: Recipe, strict: bool
) -> Exposure:
    """Bring a population to the cases. Only when `strict` is an unknown one estimated."""
    own = cases.layout.strata
    # Expected cases are adjusted already.
    count = 0 if census and recipe.denominator == "expected" else len(recipe.strata)
    if census is None or len(census.layout.strata.columns) < count:
        strata, (groups,) = common_strata(count, own)
        return Exposure(strata, groups)
    together = census.layout is cases.layout
    rebanded = len(common_strata(len(own.columns), own)[0].labels) < len(own.labels)
    if recipe.denominator == "controls" and recipe.blanks == "zero":
        census = census.with_blanks_as_zero()
    people, estimates = census.at(
        cases.axis, strict, together and recipe.fills_blanks and not rebanded
    )
    if recipe.denominator == "controls" or (together and recipe.wants_share):
        people, estimates = _as_counted(people, estimates, census, recipe)
        if together and recipe.blanks == "zero":
            people[cases.absent] = 0
    if together and recipe.blanks == "auto" and not recipe.fills_blanks:
        # A row that is absent takes its people with it.
        people[cases.lacking], estimates[cases.lacking] = 0, False
    # Nobody lives in a stratum that an area never has.
    rowless = census.layout.sizes == 0
    never = rowless.all(axis=1, keepdims=True) & ~rowless.all(axis=(1, 2), keepdims=True)
    people = np.where(never, 0.0, people)
    if recipe.denominator == "expected":
        people = people / _times_covered(cases, census, people)
    strata, (groups, others) = common_strata(count, own, census.layout.strata)
    valued = np.asarray(~np.isnan(cases.values).all(axis=(2, 3)) | recipe.fills_blanks)
    notices = [*census.notices, *estimated(census, cases.axis, estimates & valued[:, :, None])]
    notices += _repeated(census, people)
    total = pooled(people, others, len(strata.labels))
    unmatched = np.setdiff1d(others, groups)
    if len(unmatched) and len(unmatched) < len(set(others)) and not recipe.fills_blanks:
        notices.append(_unmatched(cases, census, strata, unmatched))
        total[:, :, unmatched] = 0
    return Exposure(
        strata, groups, total, people if together else total[:, :, groups], tuple(notices)
    )


def _as_counted(
    people: Array, estimates: Array, census: Census, recipe: Recipe
) -> tuple[Array, Array]:
    """Take back what was estimated of a share: its totals are counted anew each time.

    Only a total that has no field for some time, such as a census, is still interpolated.
    """
    no_field = (estimates | np.isnan(people)).all(axis=(0, 2), keepdims=True)
    kept = estimates & no_field & bool(census.series.moments and recipe.denominator != "controls")
    return np.where(estimates & ~kept, np.nan, people), kept


def _times_covered(cases: TableValues, census: Census, expected: Array) -> int:
    """Tell whether an area's one figure of expected cases is for each time or for them all."""
    times = len(cases.axis)
    if census.axis or census.series.moments:
        return 1
    return times if np.nansum(expected) > np.sqrt(times) * np.nansum(cases.values[..., 0]) else 1


def _repeated(census: Census, people: Array) -> list[Notice]:
    """Notice a population that is the same in every row of a column: a total, written again."""
    strata, repeated = census.layout.strata, []
    for place, column in enumerate(strata.columns):
        rests = [label[:place] + label[place + 1 :] for label in strata.labels]
        twins = [rests.index(rest) for rest in rests]
        both = (people > 0) & (people[:, :, twins] > 0) & (np.arange(len(twins)) != twins)
        if both.any() and (people == people[:, :, twins])[both].all():
            repeated.append(column)
    text = tr(
        "In “{table}”, the population is the same for every value of {fields}, and was added up. "
        "If these rows repeat the same people, the rates are too low: give each group its own.",
        table=census.layout.rows.table.name,
        fields=listing(repeated),
    )
    return [Notice("repeated_population", text)] if repeated else []


def _unmatched(cases: TableValues, census: Census, strata: Strata, unmatched: Array) -> Notice:
    text = tr(
        "Groups of “{population}” that have no row in “{table}” were left out of the rates: "
        "{groups}.",
        population=census.layout.rows.table.name,
        table=cases.table,
        groups=listing([f"({strata.name(stratum)})" for stratum in unmatched.tolist()], 3),
    )
    return Notice("unmatched_groups", text)

"""Dashes, empty cells and absent rows: no cases, too few to publish, or not known."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, number, plural, tr
from ..tables.cells import as_text
from ..tables.moments import Moment
from ..tables.numbers import Numbers
from ..tables.plan import Plan
from ..tables.questions import QuestionError
from ..tables.recipe import Recipe
from .layout import Layout

# Where a count is as small as this, some others should be 0.
NEAR_ZERO = 2
# The shares of blanks that are many, beside such small counts and without them.
MANY, VERY_MANY = 0.02, 0.1
HIGHEST_THRESHOLD = 20
# A time without any case is no chance where so many are usual.
USUAL_CASES = 10


def are_counts(known: Array) -> bool:
    """Whether there are numbers, all whole and none negative."""
    return bool(len(known) and known.min() >= 0 and (known % 1 == 0).all())


def settle_blanks(
    table: str, numbers: Numbers, plan: Plan, recipe: Recipe, counted: bool
) -> tuple[Recipe, list[Notice]]:
    """Take blanks as zeros in the surveillance of rare cases, if the table has no 0."""
    if not counted or recipe.fills_blanks or recipe.blanks != "auto":
        return recipe, []
    if plan.time_column is None or not (recipe.end_date or recipe.baseline):
        return recipe, []
    values = np.concatenate([numbers[name] for name in plan.value_columns])
    known = values[~np.isnan(values)]
    if not (are_counts(known) and 0 < known.min() <= NEAR_ZERO):
        return recipe, []
    text = tr(
        "“{table}” holds small counts but no 0, so absent rows were taken to mean no cases. Say "
        "what blanks mean (BLANKS) to confirm or to change that.",
        table=table,
    )
    return recipe.but(blanks="zero"), [Notice("blanks", text)]


def doubt_blanks(
    table: str, cases: Array, blank: Array, recipe: Recipe, counted: bool
) -> list[Notice]:
    """Warn of many blanks in a table without a 0, or ask where a scan cannot do without knowing.

    `counted` says that the values are known to be cases.
    """
    known = cases[~np.isnan(cases)]
    if not are_counts(known) or known.min() == 0:
        return []
    share, small = blank.sum() / (blank.sum() + len(known)), known.min() <= NEAR_ZERO
    if blank.sum() < 3 or share < (MANY if small else VERY_MANY) or not (small or counted):
        return []
    cause = tr(
        "“{table}” has no 0, and {share}% of its counts are dashes, empty cells or absent rows.",
        table=table,
        share=number(100 * share, 2),
    )
    remedy = tr("If these mean no cases, say so: taken as not known, they make the rates too high.")
    if recipe.strata and recipe.population:
        remedy += " " + tr("The people of absent rows must then come from a table of their own.")
    remedy = f"{remedy} {_threshold_hint(known)}".strip()
    if recipe.model.scans_cases or recipe.strata or (counted and share > 0.5):
        raise QuestionError(cause, remedy, "blanks")
    return [Notice("blanks", f"{cause} {remedy}")]


def _threshold_hint(known: Array) -> str:
    """Point to suppression where the counts stop short at a small number."""
    positive = known[known > 0]
    if not are_counts(positive) or not NEAR_ZERO < positive.min() <= HIGHEST_THRESHOLD:
        return ""
    return tr(
        "Its smallest count is {least}: if smaller ones were withheld, state the threshold "
        "(SUPPRESSED_BELOW).",
        least=as_text(positive.min()),
    )


def incomplete_sums(layout: Layout, lacking: Array, cases: Array, summed: bool) -> list[Notice]:
    """Warn of areas and times that lack the rows of some strata. `summed`: used all the same."""
    if not lacking.any():
        return []
    names, strata = layout.rows.area_names, np.flatnonzero(lacking.any(axis=(0, 1))).tolist()
    cause = tr(
        "“{table}” lacks rows for some groups ({groups}) in {areas}.",
        table=layout.rows.table.name,
        groups="; ".join(map(layout.strata.name, strata[:2])) + "; …" * (len(strata) > 2),
        areas=listing([names[area] for area in np.flatnonzero(lacking.any(axis=(1, 2))).tolist()]),
    )
    effect = tr("Those time steps count as missing there. If absent rows mean no cases, say so.")
    if summed:
        effect = tr(
            "Unless these had no cases, the sums there are too low, and can make up a false "
            "cluster."
        )
    text = f"{cause} {effect} {_threshold_hint(cases[~np.isnan(cases)])}".strip()
    return [Notice("uneven_rows", text)]


def suppressed(
    table: str, filled: int, cells: int, unbounded: int, summed: int
) -> Iterator[Notice]:
    """Say how many withheld counts were filled, and how many could not be."""
    if filled:
        text = plural(
            filled,
            "1 withheld count of “{table}” ({share}%) was drawn at random below its threshold. "
            "Figures that include it are estimates.",
            "{n} withheld counts of “{table}” ({share}%) were drawn at random below their "
            "threshold. They follow the whole map's rates, so they make no cluster but can weaken "
            "one. Figures that include them are estimates.",
            table=table,
            share=number(100 * filled / cells, 2),
        )
        yield Notice("suppressed", text)
    if unbounded:
        text = plural(
            unbounded,
            "1 count of “{table}” is withheld, and was taken as not known. If it is a small one, "
            "state the threshold (SUPPRESSED_BELOW).",
            "{n} counts of “{table}” are withheld, and were taken as not known, which can make a "
            "false cluster. If they are the small ones, state the threshold (SUPPRESSED_BELOW).",
            table=table,
        )
        yield Notice("no_threshold", text)
    if summed:
        text = plural(
            summed,
            "1 sum of rows of “{table}” has a withheld part, and was taken as not known.",
            "{n} sums of rows of “{table}” have a withheld part, and were taken as not known, "
            "which can make a false cluster. Scan the table by its own time steps and groups, or "
            "get the sums from the publisher.",
            table=table,
        )
        yield Notice("withheld_parts", text)


def silent_times(table: str, axis: Sequence[Moment], cases: Array, given: Array) -> list[Notice]:
    """Notice times that were filled in whole, though cases are common. `given` flags the others."""
    usual = np.median(np.nansum(cases, axis=(0, 2, 3))[given]) if given.any() else 0
    if given.all() or usual <= USUAL_CASES:
        return []
    text = tr(
        "“{table}” has no count at all for {times}, where about {usual} cases are usual. These "
        "time steps were taken to have few or none: check that no data is lacking.",
        table=table,
        times=listing([moment.label for moment, has in zip(axis, given) if not has]),
        usual=number(usual, 1),
    )
    return [Notice("silent_times", text)]


def silent_areas(layout: Layout, cases: Array, exposure: Array) -> list[Notice]:
    """Notice areas that have no row at all, though their people should give many cases."""
    people = np.nansum(exposure, axis=(1, 2))
    expected = np.nansum(cases) * people / (people.sum() or 1)
    silent = np.flatnonzero((layout.sizes.sum(axis=(1, 2)) == 0) & (expected > USUAL_CASES))
    silent = silent[np.nansum(cases[silent], axis=(1, 2, 3)) == 0]
    text = tr(
        "Areas that have no row in “{table}” were taken to have no cases, though many would be "
        "expected in {areas}. If the table does not cover them, filter them out.",
        table=layout.rows.table.name,
        areas=listing([layout.rows.area_names[area] for area in silent.tolist()]),
    )
    return [Notice("silent_areas", text)] if len(silent) else []

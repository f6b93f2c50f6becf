"""A table's values by area, time and stratum, with what its gaps stand for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import figure, listing, tr
from ..tables.moments import Moment
from ..tables.numbers import Numbers
from ..tables.plan import Plan
from ..tables.rates import average
from ..tables.recipe import Recipe
from ..tables.running_totals import differences, suspect_running_totals
from ..tables.series import variable_name
from . import blanks
from .layout import Layout
from .rolling_sums import suspect_rolling_sums
from .suppression import fill_suppressed

# Beyond this, “<5000” is a class and no count that was withheld.
HIGHEST_THRESHOLD = 1000


@dataclass(frozen=True, eq=False)
class TableValues:
    """`values` is (areas, times, strata, variables), with NaN where none is known.

    Attributes
    ----------
    blank : where the table has a dash, an empty cell or no row.
    below : the threshold of each withheld count, infinite if not given, else 0. None if none is.
    """

    layout: Layout
    plan: Plan
    axis: tuple[Moment, ...]
    values: Array
    blank: Array
    below: Array | None
    notices: tuple[Notice, ...]

    @property
    def table(self) -> str:
        """The table's name."""
        return self.layout.rows.table.name

    @property
    def names(self) -> tuple[str, ...]:
        """The variables' names."""
        return tuple(variable_name(series.name) for series in self.plan.variables)

    @property
    def absent(self) -> Array:
        """Flag each (area, time, stratum) that has no row."""
        return np.broadcast_to(self.layout.sizes == 0, self.values.shape[:3])

    @property
    def lacking(self) -> Array:
        """Flag the absent strata of the areas and times that have some rows."""
        return self.absent & ~self.absent.all(axis=2, keepdims=True)

    def refuse(self, flagged: Array, cause: str, remedy: str, **details: object) -> None:
        """Raise an error on the first value that is flagged, if any is.

        `cause` is untranslated, and may use {place}, {value}, {area}, {time} and {group}.
        """
        if flagged.any():
            area, time, stratum, variable = cell = tuple(np.argwhere(flagged)[0])
            message = tr(
                cause,
                place=self.layout.locate(self.plan.variables[variable], self.axis, cell),
                value=figure(self.values[cell], "g"),
                area=self.layout.rows.area_names[area],
                time=self.axis[time].label,
                group=self.layout.strata.name(stratum),
                **details,
            )
            raise SigFSSError(message, remedy)


def place_cases(
    layout: Layout,
    numbers: Numbers,
    plan: Plan,
    axis: tuple[Moment, ...],
    recipe: Recipe,
    summed: bool,
) -> TableValues:
    """Put the values in their places. In a list without values, each row is one case.

    Unless they can be `summed`, those of an area's several codes are averaged.
    """

    def place(columns: Mapping[str, Array], weights: Array | None = None) -> Array:
        return np.stack([layout.place(x, columns, axis, weights) for x in plan.variables], axis=3)

    absent = layout.sizes[..., None] == 0
    if not numbers:
        values = np.where(absent, np.nan, layout.sizes[..., None])
        return TableValues(layout, plan, axis, values, absent, None, layout.notices)
    names = plan.value_columns
    empty = {name: numbers.empty[name] | numbers.dash[name] for name in names}
    written = {name: numbers[name] for name in names}
    if recipe.blanks == "zero" and not recipe.running_totals:
        written = {name: np.where(empty[name], 0.0, numbers[name]) for name in names}
    weights, averaging = (None, []) if summed else _weights(layout, numbers, plan, axis)
    values, below = place(written, weights), None
    blank = absent | (place({name: 1.0 * ~flags for name, flags in empty.items()}) == 0)
    notices = [*numbers.notices, *layout.notices, *averaging]
    if not all(np.isnan(numbers.below[name]).all() for name in names):
        limits = place({name: np.nan_to_num(numbers.below[name], posinf=np.inf) for name in names})
        below = np.where(limits > 0, limits, 0.0)
    for variable, series in enumerate(plan.variables):
        name = variable_name(series.name)
        if recipe.running_totals:
            values[..., variable], corrections = differences(values[..., variable], name)
            notices += corrections
        else:
            notices += suspect_running_totals(values[..., variable], name)
            if not recipe.lists_cases:
                notices += suspect_rolling_sums(values[..., variable].sum(2), axis, recipe)
    return TableValues(layout, plan, axis, values, blank, below, tuple(notices))


def _weights(
    layout: Layout, numbers: Numbers, plan: Plan, axis: Sequence[Moment]
) -> tuple[Array | None, list[Notice]]:
    """Weigh an area's codes by their people. Where the table lacks these, warn."""
    if layout.by_code is None:
        return None, []
    if plan.population is not None:
        people = layout.by_code.place(plan.population, numbers, plan.population.moments or axis)
        return np.nan_to_num(average(people)).sum(axis=1), []
    has_values = ~np.isnan(layout.by_code.place(plan.variables[0], numbers, axis)).all(axis=2)
    together = np.zeros((len(layout.sizes), len(axis)))
    np.add.at(together, layout.rows.parts.areas if layout.rows.parts else 0, has_values)
    names = [layout.rows.area_names[x] for x in np.flatnonzero((together > 1).any(axis=1)).tolist()]
    text = tr(
        "The values of {areas} are plain means of their codes, since “{table}” has no population "
        "to weigh them by. Scan cases, or add the population, to be exact.",
        areas=listing(names),
        table=layout.rows.table.name,
    )
    return np.ones(len(layout.by_code.sizes)), [Notice("plain_means", text)] * bool(names)


def complete(
    cases: TableValues, exposure: Array | None, recipe: Recipe, counted: bool
) -> TableValues:
    """Fill in what the gaps stand for. `counted` says that the values are known to be cases.

    `exposure` is (areas, times, strata): the people that each value is measured against.
    """
    values, notices = cases.values.copy(), list(cases.notices)
    nobody = np.zeros(cases.absent.shape, dtype=bool) if exposure is None else exposure == 0
    if recipe.blanks == "zero" or recipe.lists_cases:
        values[cases.blank & np.isnan(values)] = 0
    elif recipe.blanks == "auto" and not recipe.suppressed_below:
        notices += _undecided(cases, values, nobody, recipe, counted)
    values[nobody[..., None] & np.isnan(values) & ~nobody[..., None].all(axis=2, keepdims=True)] = 0
    if counted or recipe.suppressed_below:
        notices += _withheld(cases, values, exposure, recipe)
    if recipe.fills_blanks and not recipe.lists_cases:
        given = np.asarray(~cases.blank.all(axis=(0, 2, 3)))
        notices += blanks.silent_times(cases.table, cases.axis, values, given)
    if recipe.fills_blanks and exposure is not None:
        notices += blanks.silent_areas(cases.layout, values, exposure)
    if recipe.running_totals:
        values[:, 0] = np.nan
    return replace(cases, values=values, notices=tuple(notices))


def _undecided(
    cases: TableValues, values: Array, nobody: Array, recipe: Recipe, counted: bool
) -> list[Notice]:
    """Raise the doubts on gaps that nobody explained, and let a sum do without absent parts."""
    listed = np.asarray(~cases.absent.all(axis=(1, 2), keepdims=True))
    # A stratum that no area has at some time was not in use then.
    unused = cases.lacking & cases.absent.all(axis=0, keepdims=True)
    blank = cases.blank & listed[..., None]
    if not recipe.strata:
        blank = blank & ~cases.lacking[..., None]
    elif cases.plan.population is None:
        blank = blank & ~nobody[..., None]
    notices = blanks.doubt_blanks(cases.table, cases.values, blank, recipe, counted)
    summed = not recipe.strata or cases.plan.population is not None
    lacking = cases.lacking if summed else cases.lacking & ~nobody
    if summed:
        values[lacking] = 0
        lacking = lacking & ~unused
    return notices + blanks.incomplete_sums(cases.layout, lacking, cases.values, summed)


def _withheld(
    cases: TableValues, values: Array, exposure: Array | None, recipe: Recipe
) -> list[Notice]:
    """Draw the counts that are known to lie below a threshold."""
    below = np.zeros(values.shape) if cases.below is None else cases.below
    if recipe.suppressed_below:
        stated = cases.blank & (recipe.blanks != "missing") | np.isinf(below)
        stated |= ~cases.blank & (below == 0) & _have_fields(cases)
        below = np.where(stated, recipe.suppressed_below, below)
    below = np.where(np.isnan(values) & (not recipe.running_totals), below, 0)
    if exposure is not None:
        below = np.where(exposure[..., None] > 0, below, 0)
    summed = (below > 0) & (cases.layout.sizes[..., None] > 1)
    unbounded = (below > HIGHEST_THRESHOLD) & ~summed
    below[unbounded | summed] = 0
    # A publisher that prints its zeros withholds only counts from 1.
    least = int(recipe.blanks == "zero" or (cases.values == 0).any())
    level = None if recipe.model.scans_cases and not recipe.model.needs_population else exposure
    rows, strata = cases.layout.rows, cases.layout.strata
    for variable in np.flatnonzero(below.any(axis=(0, 1, 2))).tolist():
        names = (
            rows.area_keys or rows.area_names,
            [f"{variable} {moment.label}" for moment in cases.axis],
            ["|".join(sorted(label)) for label in strata.labels],
        )
        values[..., variable] = fill_suppressed(
            values[..., variable], below[..., variable], least, level, names
        )
    filled, cells = int((below > 0).sum()), int((~np.isnan(values)).sum())
    return list(
        blanks.suppressed(cases.table, filled, cells, int(unbounded.sum()), int(summed.sum()))
    )


def _have_fields(cases: TableValues) -> Array:
    """Flag, as (times, 1, variables), the times for which a variable has a column."""
    flags = [
        [not each.moments or moment.position in positions for moment in cases.axis]
        for each in cases.plan.variables
        for positions in [{own.position for own in each.moments}]
    ]
    return np.array(flags).T[:, None]

"""Give each row of a table its area, time and stratum."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.memory import require_memory
from ...support.text import listing, plural, tr
from ..tables.assembly import Rows
from ..tables.moments import Moment
from ..tables.numbers import Numbers
from ..tables.plan import Plan
from ..tables.rates import average
from ..tables.recipe import Recipe
from ..tables.series import Series
from ..timing.baseline import Timeline
from .joining import counted_twice, joined
from .repeats import differing, refuse_indicators, repeats_question, with_finer_time
from .strata import Factor, Strata, crossed, factor, stratify
from .totals import without_totals

MOST_VALUES = 1e8
# At the peak of the reading.
BYTES_A_VALUE = 64
# Rows that are only added up are told apart while that takes no more cells than this.
MOST_PARTS = 2e7


@dataclass(frozen=True, eq=False)
class Layout:
    """Where the rows that are `used` lie in a grid of (areas, times, strata).

    The grid has one time where the times are columns. The strata's first columns are those that
    are adjusted for, and any others tell apart rows that are added up.
    """

    rows: Rows
    used: Array
    cells: Array
    # The number of rows in each cell.
    sizes: Array
    strata: Strata
    averaged: bool = False
    notices: tuple[Notice, ...] = ()
    # Where areas are made of several codes: the same rows by code, and whether those may be absent.
    by_code: Layout | None = None
    sparse: bool = False

    def place(
        self,
        series: Series,
        numbers: Mapping[str, Array],
        axis: Sequence[Moment],
        weights: Array | None = None,
    ) -> Array:
        """Give a series as (areas, times, strata). A sum or mean with a missing part is missing.

        An area's codes are added up or, with `weights` for them, averaged.
        """
        if self.by_code is not None and self.rows.parts is not None:
            values, absent = self.by_code.place(series, numbers, axis), self.by_code.sizes == 0
            return joined(values, self.rows.parts, absent, self.sparse, weights)
        if not series.moments:
            return self._combined(numbers[series.fields[0]])
        placed = np.full((len(self.sizes), len(axis), len(self.strata.labels)), np.nan)
        places = {moment.position: place for place, moment in enumerate(axis)}
        for column, moment in zip(series.fields, series.moments):
            if moment.position in places:
                placed[:, places[moment.position]] = average(self._combined(numbers[column]))
        return placed

    def _combined(self, numbers: Array) -> Array:
        totals = np.bincount(self.cells, numbers[self.used], self.sizes.size)
        divisors = self.sizes if self.averaged else self.sizes > 0
        return totals.reshape(self.sizes.shape) / np.where(self.sizes > 0, divisors, np.nan)

    def locate(self, series: Series, axis: Sequence[Moment], cell: Sequence[int]) -> str:
        """Begin a sentence about the table's cell behind an (area, time, stratum)."""
        area, time, stratum = cell[:3]
        fields = {moment.position: field for field, moment in zip(series.fields, series.moments)}
        column = fields.get(axis[time].position, series.fields[0])
        areas, times, strata = np.unravel_index(self.cells, self.sizes.shape)
        row = self.used[np.argmax(4 * (areas == area) + 2 * (strata == stratum) + (times == time))]
        table = self.rows.table
        return table.locate(column if column in table.columns else next(iter(table.columns)), row)


def lay_out_areas(rows: Rows) -> Layout:
    """Lay out the features of the areas' own layer, which may repeat an area."""
    used = np.arange(len(rows.areas))
    return _layout(rows, used, np.zeros_like(used), 1, {}, averaged=True)


def lay_out(
    rows: Rows, numbers: Numbers, plan: Plan, timeline: Timeline, recipe: Recipe, adjustable: bool
) -> Layout:
    """Place the rows, without totals. `adjustable` says whether strata could be adjusted for."""
    everywhere = np.zeros(len(rows.areas), dtype=int)
    of_row = everywhere if timeline.of_row is None else timeline.of_row
    written = everywhere if timeline.written is None else timeline.written
    times = 1 if timeline.of_row is None else len(timeline.axis)
    used = np.flatnonzero(of_row >= 0)
    rows = replace(rows, parts=None) if recipe.lists_cases else rows
    places = rows.areas if rows.parts is None else rows.parts.of_row
    slots = places[used] * (written.max() + 1) + written[used]
    factors = {name: factor(rows.table.columns[name]).part(used) for name in plan.strata}
    groups, others = crossed(slots, *factors.values()), {}
    if numbers and groups.max() + 1 < len(groups):
        others = differing(rows.every_column(), used, groups, plan.columns)
    amounts = np.zeros((len(used), 0))
    if numbers:
        amounts = np.column_stack([numbers[name][used] for name in plan.value_columns])
    kept, notices = without_totals(
        rows.table.name, slots, {**factors, **others}, plan.strata, amounts
    )
    if not recipe.lists_cases:
        refuse_indicators(rows.table.name, {**factors, **others}, amounts, recipe)
    if recipe.aggregate == "refuse" and not recipe.lists_cases:
        # Adjusting for some columns adds up over the others.
        apart = crossed(groups, *others.values()) if factors else groups
        if np.bincount(apart[kept] if factors else apart).max() > 1:
            cause = _repeated(rows, timeline, used, apart)
            question = repeats_question(cause, {} if factors else others, adjustable)
            raise with_finer_time(question, rows.every_column(), plan, recipe)
        notices += _added_up(rows, others)
    used = used[kept]
    factors, others = ({n: f.part(kept) for n, f in each.items()} for each in (factors, others))
    averaged = recipe.aggregate == "mean" and not recipe.lists_cases
    parts = crossed(np.zeros_like(used), *factors.values(), *others.values()).max() + 1
    size = len(rows.area_names) * len(timeline.axis) * len(plan.variables)
    if not (averaged or recipe.lists_cases or size * parts > MOST_PARTS):
        factors.update(others)
    _require_room(rows, len(timeline.axis), size, factors)
    layout = _layout(rows, used, of_row[used], times, factors, averaged)
    if not recipe.lists_cases:
        notices += _odd_counts(layout.by_code or layout)
    if layout.by_code is not None and rows.parts is not None:
        for series in filter(None, (*plan.variables[:1], plan.population)):
            values = layout.by_code.place(series, numbers, series.moments or timeline.axis)
            notices += counted_twice(values, rows.parts, rows.table.name)
    return replace(layout, sparse=recipe.fills_blanks, notices=(*timeline.notices, *notices))


def _layout(
    rows: Rows,
    used: Array,
    of_row: Array,
    times: int,
    factors: Mapping[str, Factor],
    averaged: bool,
) -> Layout:
    strata, stratum = stratify(factors, len(used))
    shape = (len(rows.area_names), times, len(strata.labels))
    cells = np.ravel_multi_index((rows.areas[used], of_row, stratum), shape)
    sizes = np.bincount(cells, minlength=shape[0] * shape[1] * shape[2]).reshape(shape)
    by_code = None
    if parts := rows.parts:
        coded = replace(rows, areas=parts.of_row, area_names=parts.codes, parts=None)
        by_code = _layout(coded, used, of_row, times, factors, averaged)
    return Layout(rows, used, cells, sizes, strata, averaged, by_code=by_code)


def _require_room(rows: Rows, times: int, size: int, factors: Mapping[str, Factor]) -> None:
    if size > MOST_VALUES:
        raise SigFSSError(
            tr(
                "“{layer}” has too many different time steps ({n}).", layer=rows.table.name, n=times
            ),
            tr("Round the time steps to weeks, months or years, and add up or average the rows."),
        )
    columns = list(factors.values())
    strata = crossed(np.zeros_like(columns[0].codes), *columns).max() + 1 if columns else 1
    cause = tr(
        "In “{layer}”, splitting by {fields} makes too many groups ({n}).",
        layer=rows.table.name,
        fields=listing(list(factors)),
        n=strata,
    )
    remedy = tr("Adjust for fewer columns or wider bands, or scan a shorter baseline.")
    if size * strata > MOST_VALUES:
        raise SigFSSError(cause, remedy)
    if columns:
        require_memory(BYTES_A_VALUE * size * strata, remedy, cause)


def _repeated(rows: Rows, timeline: Timeline, used: Array, groups: Array) -> str:
    sizes = np.bincount(groups)
    place = int((sizes[groups] > 1).argmax())
    row = used[place]
    details = {
        "layer": rows.table.name,
        "area": rows.area_names[rows.areas[row]],
        "n": sizes[groups[place]],
    }
    if timeline.of_row is None:
        return tr("“{layer}” has {n} rows for {area}.", **details)
    time = timeline.axis[timeline.of_row[row]].label
    return tr("“{layer}” has {n} rows for {area} at {time}.", time=time, **details)


def _added_up(rows: Rows, others: Mapping[str, Factor]) -> list[Notice]:
    text = tr(
        "Rows of “{table}” that differ in {fields} were added up. If they do not count different "
        "people, filter the table.",
        table=rows.table.name,
        fields=listing(list(others)),
    )
    return [Notice("rows_added", text)] if others else []


def _odd_counts(layout: Layout) -> list[Notice]:
    """Notice a row that is absent or doubled, where nothing tells the rows of a cell apart."""
    sizes = layout.sizes
    usual = int(np.bincount(sizes[sizes > 0]).argmax())
    odd = (sizes > 0) & (sizes != usual)
    if not 0 < odd.sum() < (sizes > 0).sum() / 2:
        return []
    names = layout.rows.area_names
    text = plural(
        usual,
        "Most values come from 1 row, but some from several, in {areas}. Check for doubled rows.",
        "Most values come from {n} rows, but some from more or fewer, in {areas}. Check for rows "
        "that are absent or doubled.",
        areas=listing([names[area] for area in np.flatnonzero(odd.any(axis=(1, 2))).tolist()]),
    )
    return [Notice("uneven_rows", text)]

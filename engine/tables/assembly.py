"""Put a table's cells in their places: areas × times × variables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..model.dataset import MIN_TIMES
from ..model.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.progress import Progress
from ..support.text import listing, plural, tr
from .cells import Table, as_text
from .moments import Moment
from .numbers import read_numbers
from .plan import Plan, Recipe
from .questions import QuestionError
from .series import Series, read_times

MOST_VALUES = 1e8


@dataclass(frozen=True, eq=False)
class Curves:
    """`values` is (areas, times, variables) and `population` (areas, times); NaN is missing."""

    values: Array
    moments: tuple[Moment, ...]
    variable_names: tuple[str, ...]
    population: Array | None
    notices: tuple[Notice, ...]


@dataclass(frozen=True, eq=False)
class Rows:
    """A table each of whose rows belongs to one of the areas."""

    table: Table
    areas: Array
    area_names: Sequence[str]


def assemble(rows: Rows, plan: Plan, recipe: Recipe, progress: Progress) -> Curves:
    """Read the planned columns, on the times that all the variables have."""
    numbers = read_numbers(
        rows.table, plan.numeric_columns, recipe.decimal, recipe.missing_codes, progress
    )
    if plan.time_column is None:
        moments = [moment for series in plan.variables for moment in series.moments]
    else:
        moments = _row_moments(rows.table, plan.time_column, recipe.date_order)
    axis = sorted(
        {moment.position: moment for moment in moments}.values(), key=lambda m: m.position
    )
    if len(rows.area_names) * len(axis) * len(plan.variables) > MOST_VALUES:
        raise SigFSSError(
            tr("“{layer}” has too many different times ({n}).", layer=rows.table.name, n=len(axis)),
            tr("Round the times to weeks, months or years, and add up or average the rows."),
        )
    row_times = None
    if plan.time_column is not None:
        positions = [moment.position for moment in axis]
        row_times = np.searchsorted(positions, [moment.position for moment in moments])
    repeats = _check_repeats(rows, row_times, axis, recipe.aggregate)

    def place(series: Series) -> Array:
        return _place(rows, numbers, series, axis, row_times, recipe.aggregate)

    values = np.stack([place(series) for series in plan.variables], axis=2)
    population = None if plan.population is None else place(_stretched(plan.population, axis))
    names = tuple(series.name for series in plan.variables)
    return Curves(values, tuple(axis), names, population, (*plan.notices, *repeats))


def read_population(rows: Rows, series: Series, curves: Curves, recipe: Recipe) -> Array:
    """Read a population that is kept in another table than the values."""
    numbers = read_numbers(
        rows.table, series.fields, recipe.decimal, recipe.missing_codes, Progress()
    )
    return _place(rows, numbers, _stretched(series, curves.moments), curves.moments, None, "mean")


def _stretched(population: Series, axis: Sequence[Moment]) -> Series:
    """Let a year's population serve its months, weeks or days, whose labels begin with its own."""
    pairs = [
        (field, time)
        for field, moment in zip(population.fields, population.moments)
        for time in axis
        if time.label.startswith(f"{moment.label}-")
    ]
    if not pairs:
        return population
    fields, moments = zip(*pairs)
    return Series(population.name, fields, moments)


def _row_moments(table: Table, column: str, date_order: str) -> list[Moment]:
    cells = table.columns[column]
    if len(set(map(as_text, set(cells)))) < MIN_TIMES:
        raise SigFSSError(
            tr(
                "In “{layer}”, field “{field}” holds only one time.", layer=table.name, field=column
            ),
            tr("Choose the field that holds the year or date of each row."),
        )
    known = read_times(cells, date_order)
    for row, cell in enumerate(cells):
        if cell not in known:
            raise SigFSSError(
                tr(
                    "{place} holds “{text}”, which is not a time, or not like the others.",
                    place=table.locate(column, row),
                    text=as_text(cell),
                ),
                tr("Correct it, filter such rows out, or choose another time field."),
            )
    return [known[cell] for cell in cells]


def _check_repeats(
    rows: Rows, row_times: Array | None, axis: list[Moment], rule: str
) -> list[Notice]:
    slots = rows.areas if row_times is None else rows.areas * len(axis) + row_times
    _, firsts, counts = np.unique(slots, return_index=True, return_counts=True)
    if rule != "refuse" or counts.max() == 1:
        return _odd_counts(counts, rows.areas[firsts], rows.area_names)
    repeated = int((counts > 1).argmax())
    row = firsts[repeated]
    details = {"layer": rows.table.name, "area": rows.area_names[rows.areas[row]]}
    if row_times is None:
        cause = tr("“{layer}” has {n} rows for {area}.", n=counts[repeated], **details)
    else:
        time = axis[row_times[row]].label
        cause = tr(
            "“{layer}” has {n} rows for {area} at {time}.", n=counts[repeated], time=time, **details
        )
    remedy = tr("Choose whether to add them up or to average them, or filter the table.")
    raise QuestionError(cause, remedy, "aggregate")


def _odd_counts(counts: Array, areas: Array, names: Sequence[str]) -> list[Notice]:
    """Notice a stratum that is absent, or a row that is doubled, where most sums are alike."""
    usual = int(np.bincount(counts).argmax())
    odd = np.flatnonzero(counts != usual)
    if not 0 < len(odd) < len(counts) / 2:
        return []
    text = plural(
        usual,
        "Most values come from 1 row, but some from several, in {areas}. Check for doubled rows.",
        "Most values come from {n} rows, but some from more or fewer, in {areas}. Check for rows "
        "that are absent or doubled.",
        areas=listing([names[area] for area in np.unique(areas[odd]).tolist()]),
    )
    return [Notice("uneven_rows", text)]


def _place(
    rows: Rows,
    numbers: dict[str, Array],
    series: Series,
    axis: Sequence[Moment],
    row_times: Array | None,
    rule: str,
) -> Array:
    """Give one series as (areas, times). A sum or mean with a missing part is missing."""
    shape, positions = (len(rows.area_names), len(axis)), np.array([m.position for m in axis])

    def combined(column: str, slots: Array, size: int) -> Array:
        counts = np.bincount(slots, minlength=size)
        totals = np.bincount(slots, numbers[column], size)
        return np.where(
            counts > 0, totals / (np.maximum(counts, 1) if rule == "mean" else 1), np.nan
        )

    if row_times is not None and not series.moments:
        slots = rows.areas * shape[1] + row_times
        return combined(series.fields[0], slots, shape[0] * shape[1]).reshape(shape)
    if not series.moments:
        return np.repeat(
            combined(series.fields[0], rows.areas, shape[0])[:, None], shape[1], axis=1
        )
    placed = np.full(shape, np.nan)
    for column, moment in zip(series.fields, series.moments):
        placed[:, positions == moment.position] = combined(column, rows.areas, shape[0])[:, None]
    return placed


def without_empty_times(curves: Curves, layer: str) -> Curves:
    """Drop the times at which a variable has no value in any area."""
    present = np.asarray(~np.isnan(curves.values).all(axis=0))
    kept = np.asarray(present.all(axis=1))
    if kept.all():
        return curves
    lacking = listing(
        [name for name, has in zip(curves.variable_names, present.T) if not has.all()]
    )
    if curves.population is not None and np.isnan(curves.population[:, ~kept]).all():
        lacking = tr("the population")
    if kept.sum() < MIN_TIMES:
        raise SigFSSError(
            tr(
                "In “{layer}”, fewer than two times have values for every variable: see {names}.",
                layer=layer,
                names=lacking,
            ),
            tr("Choose variables, and a population if any, that cover the same times."),
        )
    dropped = [moment.label for moment, keep in zip(curves.moments, kept) if not keep]
    text = plural(
        len(dropped),
        "1 time was skipped because it has no values of {names}: {times}.",
        "{n} times were skipped because they have no values of {names}: {times}.",
        names=lacking,
        times=listing(dropped),
    )
    return Curves(
        curves.values[:, kept],
        tuple(moment for moment, keep in zip(curves.moments, kept) if keep),
        curves.variable_names,
        None if curves.population is None else curves.population[:, kept],
        (*curves.notices, Notice("empty_times", text)),
    )

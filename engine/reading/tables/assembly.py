"""A table's rows with their areas, and the curves that they make: areas × times × variables."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.progress import Progress
from ...support.text import listing, plural, tr
from .cells import Cell, Table
from .moments import Moment
from .numbers import Numbers, read_numbers
from .recipe import Recipe


@dataclass(frozen=True, eq=False)
class Curves:
    """`values` is (areas, times, variables) and `population` (areas, times); NaN is missing."""

    values: Array
    moments: tuple[Moment, ...]
    variable_names: tuple[str, ...]
    population: Array | None
    notices: tuple[Notice, ...]


class Parts(NamedTuple):
    """The codes that make up the areas, with the area of each. The map has the first `mapped`."""

    codes: Sequence[str]
    areas: Array
    mapped: int
    of_row: Array


@dataclass(frozen=True, eq=False)
class Rows:
    """A table each of whose rows belongs to one of the areas."""

    table: Table
    areas: Array
    area_names: Sequence[str]
    # What identifies the areas from run to run, if not their names.
    area_keys: Sequence[str] = ()
    # Reads the columns that `table` lacks too, which is needed only where rows repeat.
    every_column: Callable[[], Mapping[str, Sequence[Cell]]] = dict
    # Where an area is made of several codes, the one that each row has.
    parts: Parts | None = None

    def subset(self, chosen: Sequence[int]) -> Rows:
        """Keep these rows."""
        table, index = self.table, np.asarray(chosen, dtype=int)
        return replace(
            self,
            table=table.subset(chosen),
            areas=self.areas[index],
            every_column=lambda: replace(table, columns=self.every_column()).subset(chosen).columns,
            parts=self.parts and self.parts._replace(of_row=self.parts.of_row[index]),
        )


def numbers_of(table: Table, columns: Sequence[str], recipe: Recipe, progress: Progress) -> Numbers:
    """Convert columns as the recipe says."""
    return read_numbers(
        table, columns, recipe.decimal, recipe.missing_codes, progress, recipe.classes
    )


def without_empty_times(
    curves: Curves, layer: str, fewest: int, nobody: Array | bool = False
) -> tuple[Curves, Array]:
    """Drop the times at which a variable has no value in any area, and flag those that stay.

    Where there is `nobody` (areas, times), no value is lacking.
    """
    present = np.asarray(~(np.isnan(curves.values) & ~np.asarray(nobody)[..., None]).all(axis=0))
    kept = np.asarray(present.all(axis=1))
    if kept.all():
        return curves, kept
    lacking = listing(
        [name for name, has in zip(curves.variable_names, present.T) if not has.all()]
    )
    if curves.population is not None and np.isnan(curves.population[:, ~kept]).all():
        lacking = tr("the population")
    if kept.sum() < fewest:
        raise SigFSSError(
            tr(
                "In “{layer}”, fewer than two time steps have values for every variable: see "
                "{names}.",
                layer=layer,
                names=lacking,
            ),
            tr("Choose variables, and a population if any, that cover the same time steps."),
        )
    dropped = [moment.label for moment, keep in zip(curves.moments, kept) if not keep]
    text = plural(
        len(dropped),
        "1 time step was skipped because it has no values of {names}: {times}.",
        "{n} time steps were skipped because they have no values of {names}: {times}.",
        names=lacking,
        times=listing(dropped),
    )
    return Curves(
        curves.values[:, kept],
        tuple(moment for moment, keep in zip(curves.moments, kept) if keep),
        curves.variable_names,
        None if curves.population is None else curves.population[:, kept],
        (*curves.notices, Notice("empty_times", text)),
    ), kept

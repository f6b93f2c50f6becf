"""The groups, such as ages and sexes, into which a table splits its rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import tr
from ..tables.cells import Cell, as_text
from ..tables.key_spellings import loose
from .ages import Band, age_bands


class Factor(NamedTuple):
    """A column's different texts, and which of them each row has."""

    levels: list[str]
    codes: Array

    def part(self, rows: Array) -> Factor:
        """Keep these rows."""
        return Factor(self.levels, self.codes[rows])


def factor(cells: Sequence[Cell]) -> Factor:
    """Code a column. Letter case and leading zeros make no difference, nor does the rows' order."""
    texts = {cell: as_text(cell) for cell in dict.fromkeys(cells)}
    spelled = {loose(text): text for text in sorted(texts.values(), reverse=True)}
    places = {key: place for place, key in enumerate(sorted(spelled))}
    codes = {cell: places[loose(text)] for cell, text in texts.items()}
    coded = np.fromiter(map(codes.__getitem__, cells), int, len(cells))
    return Factor([spelled[key] for key in places], coded)


def crossed(groups: Array, *factors: Factor) -> Array:
    """Split groups of rows by some columns, and number the parts from 0."""
    groups = np.unique(groups, return_inverse=True)[1]
    for levels, codes in factors:
        groups = np.unique(groups * len(levels) + codes, return_inverse=True)[1]
    return groups


@dataclass(frozen=True)
class Strata:
    """For each stratum, its text in each of the columns. Without columns there is one stratum."""

    columns: tuple[str, ...] = ()
    labels: tuple[tuple[str, ...], ...] = ((),)

    def levels(self, column: str) -> list[str]:
        """Give each stratum's text in one column."""
        place = self.columns.index(column)
        return [label[place] for label in self.labels]

    def name(self, stratum: int) -> str:
        """Write a stratum as in “age 0-4, sex F”."""
        pairs = zip(self.columns, self.labels[stratum])
        return ", ".join(f"{column} {text or tr('(empty)')}" for column, text in pairs)


def stratify(factors: Mapping[str, Factor], rows: int) -> tuple[Strata, Array]:
    """Give the strata that occur, and each row's."""
    of_row = crossed(np.zeros(rows, dtype=int), *factors.values())
    firsts = np.unique(of_row, return_index=True)[1]
    labels = (tuple(each.levels[each.codes[row]] for each in factors.values()) for row in firsts)
    return Strata(tuple(factors), tuple(labels)), of_row


def common_strata(count: int, *tables: Strata) -> tuple[Strata, list[Array]]:
    """Match the strata of one or two tables on their first `count` columns.

    Gives the strata that either has and, for each table, which of these each of its own lies in.
    """
    columns = tables[0].columns[:count]
    renamed = [
        _common_levels(name, [[label[place] for label in each.labels] for each in tables])
        for place, name in enumerate(columns)
    ]
    own = [
        [tuple(names[side][text] for names, text in zip(renamed, label)) for label in each.labels]
        for side, each in enumerate(tables)
    ]
    places = {label: place for place, label in enumerate(sorted(set().union(*own)))}
    indices = [np.array([places[label] for label in labels]) for labels in own]
    return Strata(columns, tuple(places)), indices


def pooled(values: Array, groups: Array, count: int) -> Array:
    """Add up the strata, which are the third axis, within their groups."""
    return np.stack([values[:, :, groups == group].sum(axis=2) for group in range(count)], axis=2)


def _common_levels(column: str, sides: list[list[str]]) -> list[dict[str, str]]:
    """Give each side's texts the names that both share. Finer ages go into the coarser bands."""
    spelled = {loose(text): text for texts in reversed(sides) for text in texts}
    names = [{text: spelled[loose(text)] for text in texts} for texts in sides]
    alike = set(names[0].values()) == set(names[-1].values())
    if not any(age_bands(column, texts) for texts in sides):
        return names
    ages = [age_bands(column, texts, codes=0) for texts in sides]
    every = {band for bands in ages for band in bands.values()}
    widest: list[Band] = []
    for band in sorted(every, key=lambda each: (each.start, -each.stop)):
        if not widest or band.start >= widest[-1].stop:
            widest.append(band)
        elif not widest[-1].holds(band):
            if alike:
                return names
            raise SigFSSError(
                tr(
                    "The age bands of the cases and of the population cut across each other in "
                    "“{field}”: {first} and {second}.",
                    field=column,
                    first=widest[-1],
                    second=band,
                ),
                tr("Give both the same bands, or let one have single years."),
            )
    if alike and len(widest) == len(every):
        return names
    for renamed, bands in zip(names, ages):
        for text, band in bands.items():
            renamed[text] = str(next(whole for whole in widest if whole.holds(band)))
    return names

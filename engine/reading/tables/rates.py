"""From cases and population to rates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, number, plural, tr
from .assembly import Curves

# With fewer expected cases a time, chance alone moves a rate by about half of itself.
FEW_CASES = 5


def as_rates(curves: Curves, population: Array, per: float | None) -> Curves:
    """Divide every variable by so many people or, without `per`, by the expected cases.

    Where nobody lives, the rate is missing.
    """
    names = (
        tr("rate of {cases} per {n}", cases=name, n=number(per, 1))
        if per
        else tr("ratio of {cases} to those expected", cases=name)
        for name in curves.variable_names
    )
    values = (per or 1) * curves.values / _inhabited(population)
    return replace(curves, values=values, variable_names=tuple(names))


def _inhabited(population: Array) -> Array:
    return np.where(population > 0, population, np.nan)[:, :, None]


def average(values: Array) -> Array:
    """Give each area's mean over the times that it has, or NaN."""
    counts = (~np.isnan(values)).sum(axis=1)
    return np.nansum(values, axis=1) / np.where(counts > 0, counts, np.nan)


def doubt_rates(
    cases: Array, population: Array, per: float | None, area_names: Sequence[str], weighted: bool
) -> Iterator[Notice]:
    """Notice rates that are divided again, and small areas that count as much as large ones."""
    people = _inhabited(population)
    known = ~np.isnan(cases + people)
    if not known.any():
        return
    if (cases[known] % 1 != 0).mean() > 0.5 or (per and (cases > people)[known].mean() > 0.5):
        text = tr(
            "The values were divided by the population, but they do not look like numbers of "
            "cases. If they are rates already, turn off “Divide by the population”."
        )
        yield Notice("not_counts", text)
        return
    exposed = np.where(known, people, 0).sum(axis=(0, 1))
    rarest = (np.where(known, cases, 0).sum(axis=(0, 1)) / np.maximum(exposed, 1e-300)).min()
    small = np.flatnonzero(average(people[:, :, 0]) * rarest < FEW_CASES)
    if len(small) and not weighted:
        text = plural(
            len(small),
            "1 area has so few people that under {few} cases are expected at a time, which makes "
            "its rate unstable: {areas}. Let the areas weigh by their population.",
            "{n} areas have so few people that under {few} cases are expected at a time, which "
            "makes their rates unstable: {areas}. Let the areas weigh by their population.",
            few=FEW_CASES,
            areas=listing([area_names[area] for area in small.tolist()]),
        )
        yield Notice("small_populations", text)

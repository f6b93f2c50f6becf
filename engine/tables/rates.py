"""From cases and population to rates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..model.result import Notice
from ..support.arrays import Array
from ..support.errors import SigFSSError
from ..support.text import listing, number, plural, tr
from .assembly import Curves

# With fewer expected cases a time, chance alone moves a rate by about half of itself.
FEW_CASES = 5


def as_rates(curves: Curves, population: Array, per: float, area_names: Sequence[str]) -> Curves:
    """Divide every variable by the population. Where nobody lives, the rate is missing."""
    if (population < 0).any():
        area, time = np.argwhere(population < 0)[0]
        raise SigFSSError(
            tr(
                "The population of {area} at {time} is negative.",
                area=area_names[area],
                time=curves.moments[time].label,
            ),
            tr("Correct it, or list it among the codes for missing values."),
        )
    people = np.where(population > 0, population, np.nan)[:, :, None]
    return replace(
        curves,
        values=per * curves.values / people,
        variable_names=tuple(
            tr("rate of {cases} per {n}", cases=name, n=number(per, 1))
            for name in curves.variable_names
        ),
        notices=(*curves.notices, *_cautions(curves.values, people, area_names)),
    )


def average(values: Array) -> Array:
    """Give each area's mean over the times that it has, or NaN."""
    counts = (~np.isnan(values)).sum(axis=1)
    return np.nansum(values, axis=1) / np.where(counts > 0, counts, np.nan)


def _cautions(cases: Array, people: Array, area_names: Sequence[str]) -> Iterator[Notice]:
    known = ~np.isnan(cases + people)
    if not known.any():
        return
    if (cases[known] % 1 != 0).mean() > 0.5 or (cases > people)[known].mean() > 0.5:
        text = tr(
            "The values were divided by the population, but they do not look like numbers of "
            "cases. If they are rates already, turn off “Divide by the population”."
        )
        yield Notice("not_counts", text)
        return
    exposed = np.where(known, people, 0).sum(axis=(0, 1))
    rarest = (np.where(known, cases, 0).sum(axis=(0, 1)) / np.maximum(exposed, 1e-300)).min()
    small = np.flatnonzero(average(people[:, :, 0]) * rarest < FEW_CASES)
    if len(small):
        text = plural(
            len(small),
            "1 area has so few people that under {few} cases are expected at a time, which makes "
            "its rate unstable: {areas}. Consider longer periods or larger areas.",
            "{n} areas have so few people that under {few} cases are expected at a time, which "
            "makes their rates unstable: {areas}. Consider longer periods or larger areas.",
            few=FEW_CASES,
            areas=listing([area_names[area] for area in small.tolist()]),
        )
        yield Notice("small_populations", text)

"""Several rows for one area and time: what tells them apart, and what to do with them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ...support.arrays import Array
from ...support.text import listing, tr
from ..tables.cells import Cell
from ..tables.moments import plain
from ..tables.questions import QuestionError
from .ages import OLDEST, named_as_age
from .strata import Factor, crossed, factor
from .totals import is_total

MOST_COLUMNS = 12
_GROUP_NAME = re.compile(
    r"sex|gender|geschlecht|genero|race|raca|ethnic|hispanic|origin|group|strat|categ|class|educ"
)


def named_as_group(column: str) -> bool:
    """Whether a column's name says that it splits people into groups."""
    return named_as_age(column) or bool(_GROUP_NAME.search(plain(column)))


def differing(
    columns: Mapping[str, Sequence[Cell]], rows: Array, slots: Array, used: Collection[str]
) -> dict[str, Factor]:
    """Give the fewest columns that tell apart the `rows` of each slot, as far as any can."""
    slots, found = crossed(slots), {}
    for name, cells in columns.items():
        distinct = set(cells)
        fractions = any(isinstance(cell, float) and cell % 1 for cell in distinct)
        if name not in used and not fractions and len(distinct) <= min(OLDEST, len(cells) / 2):
            column = factor(cells).part(rows)
            if crossed(slots, column).max() > slots.max():
                found[name] = column

    def merit(name: str) -> tuple[bool, bool, int]:
        worded = not all(level.isdigit() for level in found[name].levels if level)
        return named_as_group(name), worded, -len(found[name].levels)

    likeliest = sorted(found, key=merit)[-MOST_COLUMNS:]
    found = {name: column for name, column in found.items() if name in likeliest}
    finest = crossed(slots, *found.values()).max()
    for name in likeliest:
        if crossed(slots, *(found[other] for other in found if other != name)).max() == finest:
            del found[name]
    return found


def repeats_question(cause: str, factors: Mapping[str, Factor], adjustable: bool) -> QuestionError:
    """Ask what to do with the rows that `cause` names, which differ in `factors`."""
    answers: dict[str, dict[str, object]] = {tr("Add them up"): {"AGGREGATE": "sum"}}
    answers[tr("Average them")] = {"AGGREGATE": "mean"}
    remedy = tr("Choose whether to add them up or to average them, or filter the table.")
    if factors:
        columns = [
            f"{name} ({listing([levels[code] for code in np.unique(codes)], 3)})"
            for name, (levels, codes) in factors.items()
        ]
        cause = tr("{cause} They differ in {fields}.", cause=cause, fields=listing(columns))
    if factors and adjustable:
        fields = ", ".join(factors)
        answers = {tr("Adjust for {fields}", fields=fields): {"STRATA": tuple(factors)}, **answers}
        remedy = tr(
            "Adjust for {fields} (STRATA), add the rows up or average them, or filter the table.",
            fields=fields,
        )
    if any(is_total(level) for column in factors.values() for level in column.levels):
        remedy = tr("{remedy} The rows of totals will be left out.", remedy=remedy)
    return QuestionError(cause, remedy, "aggregate", answers)

"""Cases that a list holds twice, as when two exports overlap."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import figure, plural, tr
from ..tables.assembly import Rows
from ..tables.cells import Cell
from ..tables.doubts import Proposal, confirmed, confirming
from ..tables.keys import FEATURE_ID
from ..tables.moments import words_of
from ..tables.plan import Plan
from ..tables.recipe import Recipe

CHECK = "duplicates"
_IDENTIFIER = re.compile(
    r"(?<![a-z])(g?u{0,2}id|no|nr|num|ref)(?![a-z])|(id|number|nummer|numero)$"
)
# A patient or a household may well have two cases.
_OF_A_CASE = re.compile(
    r"g?u{0,2}id|.*(case|record|report|notif|event|fall|caso|(?<![a-z])cas\b).*"
)
# An identifier has at least so many different values for each row, even in a file that is doubled.
DISTINCT = 0.3
# Without one, it takes so many different rows to tell a repeat from chance.
FEWEST_ROWS = 20


def identifiers(names: Sequence[str]) -> tuple[str, ...]:
    """Name the columns that may number the cases, the likeliest first."""
    found = [x for x in names if _IDENTIFIER.search(words_of(x)) and not FEATURE_ID.fullmatch(x)]
    return tuple(sorted(found, key=lambda name: not _OF_A_CASE.fullmatch(words_of(name)))[:3])


def without_duplicates(rows: Rows, plan: Plan, recipe: Recipe) -> tuple[Rows, list[Notice]]:
    """Leave out exact copies of a case, and warn of rows that only look like copies."""
    if CHECK in confirmed(recipe) or len(rows.areas) < 2:
        return rows, []
    table = rows.table
    told = [table.columns[name] for name in plan.columns if name not in plan.identifiers]
    cases = _numbered(rows.areas.tolist(), *told)
    for name in plan.identifiers:
        cells = table.columns[name]
        given = np.array([cell not in (None, "") for cell in cells])
        if len(set(cells)) > max(2, DISTINCT * given.sum()):
            repeats = _seen_before(_numbered(cases.tolist(), cells)) & given
            if repeats.any():
                return _settled(rows, repeats, name, recipe)
            if _OF_A_CASE.fullmatch(words_of(name)) and words_of(name) != "id":
                return rows, []
    return _settled(rows, _in_blocks(cases), "", recipe)


def _numbered(*columns: Sequence[Cell]) -> Array:
    """Number the different rows in the order in which they first come."""
    numbers: dict[tuple[Cell, ...], int] = {}
    return np.array([numbers.setdefault(row, len(numbers)) for row in zip(*columns)])


def _seen_before(numbers: Array) -> Array:
    return np.diff(np.maximum.accumulate(numbers), prepend=-1) == 0


def _in_blocks(cases: Array) -> Array:
    """Flag a long run of rows that repeats an earlier run; or half of all, if all are in twos."""
    sizes, repeats = np.bincount(cases), np.zeros(len(cases), dtype=bool)
    if len(sizes) >= FEWEST_ROWS and not (sizes % 2).any() and np.ptp(sizes):
        repeats[np.argsort(cases, kind="stable")[1::2]] = True
        return repeats
    # Rows that are alike and follow each other count as one.
    starts = np.flatnonzero(np.diff(cases, prepend=-1))
    runs, seen = cases[starts].tolist(), set[int]()
    ends = np.hstack([starts[1:], len(cases)])
    for place in range(len(runs) - FEWEST_ROWS + 1):
        block = tuple(runs[place : place + FEWEST_ROWS])
        if (mark := hash(block)) in seen and len(set(block)) > FEWEST_ROWS / 2:
            repeats[starts[place] : ends[place + FEWEST_ROWS - 1]] = True
        seen.add(mark)
    return repeats


def _settled(rows: Rows, repeats: Array, field: str, recipe: Recipe) -> tuple[Rows, list[Notice]]:
    if not repeats.any():
        return rows, []
    table, count = rows.table, int(repeats.sum())
    details = {"table": table.name, "field": field, "row": table.row_name(int(repeats.argmax()))}
    text = tr(
        "{n} rows of “{table}” repeat earlier rows, as when a file is exported twice. The first is "
        "{row}.",
        n=figure(count),
        **details,
    )
    if field:
        text = plural(
            count,
            "1 case of “{table}” is listed twice, with the same “{field}”, place and date: {row}.",
            "{n} cases of “{table}” are listed twice, with the same “{field}”, place and date. The "
            "first is {row}.",
            **details,
        )
    answers = {tr("They are different cases"): confirming(recipe, CHECK)}
    if recipe.drop_duplicates or _are_copies(rows, repeats, field):
        text = f"{text} {tr('Each case was counted once.')}"
        kept = rows.subset(np.flatnonzero(~repeats).tolist())
        return kept, [Proposal("counted_once", text, answers)]
    text = f"{text} {tr('All rows were counted, which can make a false outbreak.')}"
    return rows, [
        Proposal(CHECK, text, {tr("Count each once"): {"DROP_DUPLICATES": True}, **answers})
    ]


def _are_copies(rows: Rows, repeats: Array, field: str) -> bool:
    """Whether the field numbers cases, and the repeats are the same in every column."""
    if not _OF_A_CASE.fullmatch(words_of(field)):
        return False
    columns = (x for name, x in rows.every_column().items() if not FEATURE_ID.fullmatch(name))
    return bool(_seen_before(_numbered(*columns))[repeats].all())

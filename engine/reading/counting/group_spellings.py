"""One group under two spellings. Apart, a region with its own would be adjusted against itself."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array, quotient
from ...support.text import listing, tr
from ..tables.assembly import Rows
from ..tables.cells import Cell, as_text
from ..tables.doubts import Proposal, confirmed, confirming, pairs_in, with_pairs
from ..tables.key_spellings import loose
from ..tables.moments import plain
from ..tables.plan import Plan
from ..tables.questions import QuestionError
from ..tables.recipe import Recipe
from .ages import OLDEST, age_bands
from .strata import Factor, factor

CHECK = "group_spellings"
# Two groups that never meet are told from chance where so many rows of each would be expected.
EXPECTED_ROWS = 10
_BETWEEN_WORDS = re.compile(r"(?<=[a-z])[-_. ]+(?=[a-z])|\.$")
Pairs = list[tuple[str, str]]


def with_groups_alike(rows: Rows, plan: Plan, recipe: Recipe) -> tuple[Rows, list[Notice]]:
    """Give each group of the strata one spelling, or stop where that cannot be known."""
    columns, notices = dict(rows.table.columns), list[Notice]()
    stated = pairs_in(recipe.same_groups, "SAME_GROUPS")
    for name in plan.strata:
        levels = set(map(loose, map(as_text, set(columns[name]))))
        # A pair is for the column that has both spellings, or that no other could be meant by.
        own = [pair for pair in stated if loose(pair[1]) in levels or len(plan.strata) == 1]
        cells, joined = _respelt(columns[name], own), Pairs()
        if CHECK not in confirmed(recipe) and 1 < len(levels) <= OLDEST:
            times = [factor(columns[plan.time_column]).codes] if plan.time_column else []
            for units in (None, rows.areas, *times):
                while pairs := _twins(name, factor(cells), units):
                    cells, joined = _respelt(cells, pairs), joined + pairs
            if name != recipe.category_field.strip('"'):
                notices += _doubt(rows, name, factor(cells), recipe)
        if joined:
            text = tr(
                "In field “{field}” of “{table}”, these were taken for the same group: {pairs}.",
                field=name,
                table=rows.table.name,
                pairs=listing([f"{old} = {new}" for old, new in joined]),
            )
            answers = {tr("They are different groups"): confirming(recipe, CHECK)}
            notices.append(Proposal("groups_joined", text, answers))
        columns[name] = cells
    return replace(rows, table=replace(rows.table, columns=columns)), notices


def _respelt(cells: Sequence[Cell], pairs: Pairs) -> Sequence[Cell]:
    names = {loose(old): new for old, new in pairs}
    if not names:
        return cells
    written = {cell: names.get(loose(as_text(cell)), cell) for cell in set(cells)}
    return [written[cell] for cell in cells]


def _twins(name: str, column: Factor, units: Array | None) -> Pairs:
    """Pair spellings that mean the same or, given `units`, those of which one is a short form."""
    if units is None:
        bands, firsts = age_bands(name, column.levels), dict[object, str]()
        sizes = np.bincount(column.codes, minlength=len(column.levels))
        ordered = [column.levels[level] for level in np.argsort(-sizes, kind="stable").tolist()]
        for text in ordered:
            firsts.setdefault(bands.get(text) or _BETWEEN_WORDS.sub("", plain(text)), text)
        same = ((x, firsts[bands.get(x) or _BETWEEN_WORDS.sub("", plain(x))]) for x in ordered)
        return [(old, new) for old, new in same if old != new]
    rare, usual = _apart(column, units)
    fits = [(x, y) for x in rare for y in usual if _shortens(x, y) or _shortens(y, x)]
    one_to_one = [len({pair[side] for pair in fits}) for side in (0, 1)]
    return fits if len(fits) == len(rare) == len(usual) == min(one_to_one) else []


def _shortens(short: str, long: str) -> bool:
    # Stage I is no short form of stage II.
    is_word = short.rstrip(".").isalpha() and len(long) > len(short) + 2
    return is_word and plain(long).startswith(plain(short).rstrip("."))


def _apart(column: Factor, units: Array) -> tuple[list[str], list[str]]:
    """Give two sets of groups that are never found in the same unit; the rarer one first."""
    count = len(column.levels)
    rows = np.bincount(units * count + column.codes, minlength=(units.max() + 1) * count)
    rows = rows.reshape(-1, count) * np.array(list(map(bool, column.levels)))
    found = 1.0 * (rows > 0)
    # A column with one value for each unit, such as urban or rural, describes the unit.
    if not found.any() or np.median(found.sum(axis=1)[found.any(axis=1)]) < 2:
        return [], []
    reach = rows.sum(axis=1) @ found
    expected = np.outer(quotient(rows.sum(axis=0), reach), reach)
    apart = (found.T @ found == 0) & (np.minimum(expected, expected.T) >= EXPECTED_ROWS)
    if not apart.any():
        return [], []
    commonest = int((rows.sum(axis=0) * apart.any(axis=1)).argmax())
    others = apart[commonest] & (found[:, apart[commonest]].T @ found > 0)[0]
    usual = apart[others].all(axis=0) & (found[:, commonest] @ found > 0)
    rare, common = ([column.levels[x] for x in np.flatnonzero(side)] for side in (others, usual))
    return rare, common


def _doubt(rows: Rows, name: str, column: Factor, recipe: Recipe) -> list[Notice]:
    """Stop where a part of the map has groups of its own; warn where it has just one."""
    rare, usual = _apart(column, rows.areas)
    if not rare or len(age_bands(name, column.levels).keys() & {*rare, *usual}) == len(
        rare + usual
    ):
        return []
    areas = np.unique(rows.areas[np.isin(column.codes, [column.levels.index(x) for x in rare])])
    cause = tr(
        "In field “{field}” of “{table}”, some areas write {rare} where others write {usual}: "
        "{areas}. Taken for different groups, they hide any difference of those areas.",
        field=name,
        table=rows.table.name,
        rare=listing(rare),
        usual=listing(usual),
        areas=listing([rows.area_names[area] for area in areas.tolist()]),
    )
    remedy = tr("Spell the groups alike, or say which are the same.")
    answers: dict[str, dict[str, object]] = {}
    for order in permutations(usual) if len(rare) == len(usual) <= 2 else ():
        pairs = list(zip(rare, order))
        answers[with_pairs("", pairs)] = {"SAME_GROUPS": with_pairs(recipe.same_groups, pairs)}
    answers[tr("They are different groups")] = confirming(recipe, CHECK)
    if min(len(rare), len(usual)) > 1:
        raise QuestionError(cause, remedy, "same_groups", answers)
    return [Proposal(CHECK, f"{cause} {remedy}", answers)]

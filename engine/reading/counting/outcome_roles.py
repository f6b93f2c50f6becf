"""Guess which columns hold a share, and which one the categories."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np

from ...data.counts import TAKEN_FROM
from ...support.arrays import Array
from ..tables.cells import Cell
from ..tables.moments import plain
from .ages import named_as_age
from .blanks import are_counts
from .categories import MOST_CATEGORIES, natural_order
from .roles import CASES, PEOPLE, SAMPLED_ROWS, amounts_in
from .strata import factor

Columns = Mapping[str, Sequence[Cell]]
_PART = re.compile(r"(?<!un)vaccin|vacun|immuni|(?<!un)geimpft|positiv|positif|(^|_)pos$|(^|_)late")
_TOTAL = re.compile(r"(^|_)test|eligible|examin|screened|sample|specimen")
# These are a total only beside cases that are a large part of them, or are named as a part.
_GROUP = re.compile(rf"{PEOPLE.pattern}|^tot(al)?$|^n$|enrol|pupil|student|child|schuler|eleve")
_CONTROLS = re.compile(r"control|kontroll|temoin|negativ|negatif|(^|_)neg$|unvaccin|non.?case")
GRADE = re.compile(r"stage|stade|stadium|estadio|grade|severity|gravi|schwere")
_TYPE = re.compile(r"type|typ$|tipo|serogroup|lineage|variant|strain|species|categor")
# A column with more different numbers counts something.
MOST_NUMBERED = 6
_OUTCOMES = ({"case", "control"}, {"cases", "controls"}, {"negative", "positive"}, {"neg", "pos"})


class Share(NamedTuple):
    """The column of cases, any column that goes with it, and whether that holds controls."""

    cases: str
    other: str = ""
    has_controls: bool = False


class Categories(NamedTuple):
    """Any column that names them, those that count the people, and what the categories are like."""

    field: str
    counted: tuple[str, ...]
    are_outcomes: bool
    are_graded: bool
    # Whether the column is named as categories are.
    is_named: bool
    are_two: bool


def guess_share(counts: Mapping[str, Array], is_known: bool, is_timed: bool) -> Share | None:
    """Find a share by its names. If the data `is_known` to be one, the numbers are enough."""
    names = {name: plain(name) for name in counts}
    parts = [n for n in counts if not _CONTROLS.search(names[n])]
    parts.sort(key=lambda n: (not _PART.search(names[n]), not CASES.search(names[n])))
    named = [n for n in parts if _PART.search(names[n]) or CASES.search(names[n])]
    for part, other in permutations(counts, 2):
        if part in named[:1] and _CONTROLS.search(names[other]):
            return Share(part, other, has_controls=True)
    for part in parts if is_known else named[:1]:
        for other in (n for n in counts if n != part and _is_within(counts[part], counts[n])):
            is_large = np.nansum(counts[part]) >= TAKEN_FROM * np.nansum(counts[other])
            of_people = _GROUP.search(names[other]) and (is_large or _PART.search(names[part]))
            if is_known or of_people or _TOTAL.search(names[other]):
                return Share(part, other)
    # A list of people has no population.
    is_peopled = any(PEOPLE.search(name) for name in names.values())
    for part in parts if is_known else named[:1] * (not is_peopled):
        if set(counts[part].tolist()) == {0, 1} and (is_known or not is_timed):
            return Share(part)
    return None


def guess_categories(
    columns: Columns, counts: Mapping[str, Array], placing: Sequence[str]
) -> list[Categories]:
    """Give each way in which the columns may hold categories."""
    for pattern in (GRADE, _TYPE):
        if len(wide := tuple(name for name in counts if pattern.search(plain(name)))) > 1:
            return [Categories("", wide, False, pattern is GRADE, True, False)]
    named = [name for name in counts if CASES.search(plain(name)) or PEOPLE.search(plain(name))]
    counted = tuple(name for name in (*named, "n", "N") if name in counts)[:1]
    found = []
    for name, cells in columns.items():
        levels = [each for each in factor(cells[:SAMPLED_ROWS]).levels if each]
        most = MOST_NUMBERED if name in counts else MOST_CATEGORIES
        is_few = 2 <= len(levels) <= min(most, len(cells) / 3)
        if is_few and name not in (*placing, *counted) and not named_as_age(name):
            are_graded = bool(GRADE.search(plain(name)))
            is_named = are_graded or bool(_TYPE.search(plain(name)))
            are_outcomes = set(map(plain, levels)) in _OUTCOMES
            are_graded = are_graded and natural_order(levels) is not None
            likeness = are_outcomes, are_graded, is_named, len(levels) == 2
            found.append(Categories(name, counted, *likeness))
    return found


def counts_in(columns: Columns, placing: Sequence[str]) -> dict[str, Array]:
    """Give the columns that hold counts, by their first rows."""
    amounts = amounts_in({name: cells[:SAMPLED_ROWS] for name, cells in columns.items()}, placing)
    return {name: each for name, each in amounts.items() if are_counts(each[~np.isnan(each)])}


def _is_within(part: Array, total: Array) -> bool:
    """Whether it is so but for a slip, which the reading names. A running total is no total."""
    is_running = np.mean(np.diff(total) == part[1:]) > 0.8 if len(part) > 1 else False
    return bool(np.mean(part > total) <= 0.02 and np.any(part < total) and not is_running)

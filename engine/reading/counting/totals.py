"""Rows of totals among their parts, which would count every case twice."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.text import listing, plural, tr
from ..tables.moments import plain
from .ages import Band, age_bands
from .strata import Factor, crossed

_TOTAL = re.compile(
    r"\W*(_?t|tot|btsx|persons?|people|overall|combined|ensemble|zusammen|(ins)?gesamt|summe|sum"
    r"|(grand |sub ?)?tota(l|le|al|ux|les)\b.*|.*\btotal|(all|both|tous|toutes|todos|todas|ambos"
    r"|alle|beide|tutti)\b(?![ _-]*(other|autres|otr[oa]s|andere)).*"
    r"|(fe)?males? (and|&) (fe)?males?)\W*"
)
# A code is a total if it equals the sum of the others in nearly all of so many places.
FEWEST_SUMS = 10
NEARLY_ALL = 0.9


class Parts(NamedTuple):
    """Which rows to keep, and what was left out."""

    kept: Array
    notices: list[Notice]


def is_total(label: str) -> bool:
    """Whether a text says “Total”, “All ages”, “Both sexes” or the like."""
    return bool(_TOTAL.fullmatch(plain(label).replace("_", " ").strip()))


def without_totals(
    table: str, slots: Array, factors: Mapping[str, Factor], adjusted: Sequence[str], amounts: Array
) -> Parts:
    """Leave out each total whose parts are there too, in the same area and time (`slots`).

    `amounts` has a row's numbers. Where parts fall short of their total and are not `adjusted`
    for, the total is kept in their place.
    """
    slots = crossed(slots)
    kept, grand = np.ones(len(slots), dtype=bool), np.ones(len(slots), dtype=bool)
    labels = []
    for name, column in factors.items():
        sums = _sums(name, column, slots, amounts)
        for level, parts in sums.items():
            present = np.bincount(slots, kept & np.isin(column.codes, parts)) > 0
            whole = len(parts) > 1 and len(parts) >= len(column.levels) - len(sums)
            dropped = (column.codes == level) & (present[slots] | (whole and name in adjusted))
            labels += [f"{name} = {column.levels[level]}"] * bool((dropped & kept).any())
            kept &= ~dropped
        widest = [level for level in sums if len(sums[level]) == len(column.levels) - 1]
        grand &= np.isin(column.codes, widest)
    if kept.all():
        return Parts(kept, [])
    text = tr(
        "Rows of totals in “{table}” were left out, so that nothing counts twice: {labels}.",
        table=table,
        labels=listing(labels),
    )
    notices = [Notice("totals_left_out", text)]
    short = _short_of_total(slots, kept, grand, amounts)
    if short.any():
        if not adjusted:
            kept = np.where(short[slots], grand, kept)
        notices.append(_shortfall(table, int(short.sum()), bool(adjusted)))
    return Parts(kept, notices)


def _sums(name: str, column: Factor, slots: Array, amounts: Array) -> dict[int, list[int]]:
    """Give, for each level that repeats others, the levels that make it needless."""
    every = range(len(column.levels))
    totals = [level for level in every if is_total(column.levels[level])]
    ages = age_bands(name, [column.levels[level] for level in every if level not in totals])
    if not totals and not ages:
        totals = _by_arithmetic(column, slots, np.nansum(amounts, axis=1))
    bands = {level: ages[text] for level, text in enumerate(column.levels) if text in ages}
    found = {total: [level for level in every if level != total] for total in totals}
    return {**found, **_overlapping(bands)}


def _by_arithmetic(column: Factor, slots: Array, amounts: Array) -> list[int]:
    count = len(column.levels)
    sums = np.bincount(slots * count + column.codes, amounts, (slots.max() + 1) * count)
    sums = sums.reshape(-1, count)
    sums = sums[(sums > 0).sum(axis=1) > 2]
    if len(sums) < FEWEST_SUMS:
        return []
    halves = np.isclose(2 * sums, sums.sum(axis=1, keepdims=True), rtol=1e-9)
    return np.flatnonzero(halves.mean(axis=0) >= NEARLY_ALL).tolist()


def _overlapping(bands: dict[int, Band]) -> dict[int, list[int]]:
    """Find 65+ beside 65-74 and 75+, and also “under 1” beside 0-4 alone."""
    found = {}
    for level, band in bands.items():
        inside = [other for other, each in bands.items() if each != band and band.holds(each)]
        reached = band.start
        for part in sorted(bands[other] for other in inside):
            reached = max(reached, part.stop) if part.start <= reached else reached
        if reached == band.stop:
            found[level] = inside
    for level, band in bands.items():
        around = [k for k, each in bands.items() if each != band and each.holds(band)]
        if around := [other for other in around if other not in found]:
            found[level] = around
    return found


def _short_of_total(slots: Array, kept: Array, grand: Array, amounts: Array) -> Array:
    """Flag the slots with one known total that their parts do not reach."""
    alone = np.bincount(slots, grand & ~kept) == 1
    short = np.zeros(len(alone), dtype=bool)
    for numbers in amounts.T:
        total = np.bincount(slots, np.where(grand, numbers, 0))
        parts = np.bincount(slots, np.where(kept, np.nan_to_num(numbers), 0))
        short |= alone & (parts < total * (1 - 1e-9))
    return short


def _shortfall(table: str, count: int, adjusted: bool) -> Notice:
    if adjusted:
        text = plural(
            count,
            "In “{table}”, 1 total is more than its parts, and the rest of it was not scanned. "
            "Check for groups that are withheld or unknown.",
            "In “{table}”, {n} totals are more than their parts, and the rest of them was not "
            "scanned. Check for groups that are withheld or unknown.",
            table=table,
        )
    else:
        text = plural(
            count,
            "In “{table}”, 1 total is more than its parts, and was used in their place.",
            "In “{table}”, {n} totals are more than their parts, and were used in their place.",
            table=table,
        )
    return Notice("totals_differ", text)

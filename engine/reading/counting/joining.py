"""The values of an area that is made of several codes, from those of the codes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array, quotient
from ...support.text import listing, tr
from ..tables.assembly import Parts

# A code that equals the sum of the others over so many cases or people is no chance.
FEWEST_EQUAL = 30


def joined(
    values: Array, parts: Parts, absent: Array, sparse: bool, weights: Array | None
) -> Array:
    """Add up values (codes, times, strata) or, with a weight for each code, average them.

    A code counts from its first value to its last, and a gap between these makes its area's value
    unknown. In a `sparse` table, a row that is `absent` is no gap.
    """
    whole = np.full((parts.areas.max() + 1, *values.shape[1:]), np.nan)
    whole[parts.areas] = values
    for area, own in _several(parts):
        known = ~np.isnan(values[own])
        in_use = _in_use(np.asarray(known.any(axis=2)), np.asarray(~absent[own].all(axis=(1, 2))))
        lacking = ~known & in_use[:, :, None] & ~(absent[own] & sparse)
        shares = known * (1.0 if weights is None else weights[own, None, None])
        total = (np.nan_to_num(values[own]) * shares).sum(axis=0)
        total = total if weights is None else quotient(total, shares.sum(axis=0), np.nan)
        whole[area] = np.where(lacking.any(axis=0) | ~known.any(axis=0), np.nan, total)
    return whole


def _several(parts: Parts) -> Iterator[tuple[int, Array]]:
    for area in np.flatnonzero(np.bincount(parts.areas) > 1).tolist():
        yield area, np.flatnonzero(parts.areas == area)


def _in_use(known: Array, listed: Array) -> Array:
    """Flag the times (codes, times) at which each code should have a value."""
    if known.shape[1] == 1:
        return listed[:, None]
    begun = np.logical_or.accumulate(known, axis=1)
    in_use = begun & np.logical_or.accumulate(known[:, ::-1], axis=1)[:, ::-1]
    # A code that lacks only the last time is late, unless another takes over then.
    if known.shape[1] > 4 and not (known[:, -1] & ~begun[:, -2]).any():
        in_use[:, -1] |= known[:, -2]
    return in_use


def counted_twice(values: Array, parts: Parts, table: str) -> list[Notice]:
    """Notice a code whose values (codes, times, strata) are the sum of those it is joined with."""
    found = []
    for _, own in _several(parts):
        sums = np.nansum(values[own], axis=2)
        sums = sums[:, (sums > 0).sum(axis=0) > 1]
        is_total = np.isclose(2 * sums, sums.sum(axis=0)).all(axis=1)
        # Two areas of the map are two, however alike they are.
        if sums.sum() >= 2 * FEWEST_EQUAL and is_total.any() and (own < parts.mapped).sum() < 2:
            found.append(parts.codes[own[is_total.argmax()]])
    text = tr(
        "In “{table}”, the figures of {codes} equal those of the codes that they are joined with, "
        "and were counted twice. Take these out of the old and new codes, or filter the rows out.",
        table=table,
        codes=listing(found),
    )
    return [Notice("counted_twice", text)] if found else []

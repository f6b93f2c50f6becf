"""The cases of a list by their place, time and delay."""

from __future__ import annotations

import numpy as np

from ...data.counts import Reports
from ...support.arrays import Array
from .layout import Layout


def listed_rows(layout: Layout, kept: Array) -> Array:
    """Give the rows of the times that are `kept`, with their areas and times, as (3, rows)."""
    areas, times, _ = np.unravel_index(layout.cells, layout.sizes.shape)
    return np.stack([layout.used, areas, kept.cumsum()[times] - 1])[:, kept[times]]


def reports_of(
    layout: Layout, kept: Array, groups: Array, delays: Array, amounts: Array | None
) -> Reports:
    """Add up the rows that have the same place, time, group of strata and delay."""
    rows, areas, times = listed_rows(layout, kept)
    _, own, strata = np.unravel_index(layout.cells, layout.sizes.shape)
    columns = times, areas, groups[strata[kept[own]]], delays[rows]
    shape = tuple(int(each.max(initial=0)) + 1 for each in columns)
    cells, inverse = np.unique(np.ravel_multi_index(columns, shape), return_inverse=True)
    cases = np.bincount(inverse, None if amounts is None else np.nan_to_num(amounts[rows]))
    times, areas, strata, waited = np.unravel_index(cells, shape)
    return Reports(areas, times, strata, waited, cases.astype(float))

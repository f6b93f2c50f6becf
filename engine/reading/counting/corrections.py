"""Negative counts that take back cases which were reported before."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.result import Notice
from ...support.text import figure, listing, plural, tr
from .cases import TableValues


def corrected(cases: TableValues) -> TableValues:
    """Take each off the same area and group, from the latest times before it backwards."""
    values, negative = cases.values, cases.values < 0
    if not negative.any():
        return cases
    totals = np.nancumsum(values, axis=1)
    # What the earlier times cannot bear belongs to a time before the table begins.
    beyond = np.minimum.accumulate(np.minimum(totals, 0), axis=1)
    capped = np.minimum.accumulate((totals - beyond)[:, ::-1], axis=1)[:, ::-1]
    touched = np.asarray(negative.any(axis=1, keepdims=True)) & ~np.isnan(values)
    names = cases.layout.rows.area_names
    text = plural(
        int(negative.sum()),
        "1 negative count of “{table}” was taken off the time steps just before it, in {areas}.",
        "{n} negative counts of “{table}” were taken off the time steps just before them, in "
        "{areas}.",
        table=cases.table,
        areas=listing([names[x] for x in np.flatnonzero(negative.any(axis=(1, 2, 3))).tolist()]),
    )
    if lost := -beyond[:, -1].sum():
        text += " " + tr(
            "The earlier time steps had {n} too few for that, so the total is higher than the "
            "table's.",
            n=figure(lost, ",g"),
        )
    values = np.where(touched, np.diff(capped, axis=1, prepend=0), values)
    return replace(cases, values=values, notices=(*cases.notices, Notice("corrections", text)))

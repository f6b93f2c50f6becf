"""A scan of time alone needs no population: without one, it is taken to be steady."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from ...data.counts import Counts
from ...data.result import Notice
from ...support.arrays import Array, quotient
from ...support.text import tr


def with_steady_people(
    counts: Counts, calendar: Sequence[tuple[date, date]] | None, closed: Array | bool = False
) -> tuple[Counts, Notice]:
    """Expect of each area its own mean on every open day; without a calendar, at every time."""
    days = np.ones(counts.cases.shape[1])
    if calendar:
        days = np.array([(last - first).days + 1.0 for first, last in calendar])
    cases, lengths = counts.cases.sum(axis=3), np.where(closed, 0, days)[:, None]
    means = quotient(np.nansum(cases, axis=1), (~np.isnan(cases) * lengths).sum(axis=1))
    text = tr(
        "No population was given, so it was taken to stay the same. If it grew or shrank, that "
        "alone can make a period stand out."
    )
    return replace(counts, exposure=means[:, None] * lengths), Notice("steady_population", text)

"""A period in which the whole map stood out, against its own other times."""

from __future__ import annotations

import numpy as np

from ..curves.expected import Cases
from ..data.result import Contrast
from ..support.arrays import quotient
from .tallies import count_limits


def against_other_times(
    cases: Cases, variable: int, pattern: str, span: tuple[int, int]
) -> Contrast:
    """Give the map's level in the period and outside it, and each time's ratio to that expected."""
    observed, expected, people = (
        each[:, :, variable].sum(axis=0) for each in (cases.observed, cases.expected, cases.people)
    )
    within = (np.arange(len(observed)) >= span[0]) & (np.arange(len(observed)) <= span[1])
    sizes = expected if cases.counts.per is None else people / cases.counts.per
    inside, outside = (
        float(quotient(observed[x].sum(), sizes[x].sum())) for x in (within, ~within)
    )
    limits = count_limits(observed, people if cases.counts.is_share else None)
    course, low, high = (tuple(quotient(x, expected, 1.0).tolist()) for x in (observed, *limits))
    return Contrast(
        pattern, (span,), (inside,), (outside,), inside, outside, True, course, low, high
    )

"""Values that add up everything so far, as many epidemic tables do."""

from __future__ import annotations

import numpy as np

from ...data.result import Notice
from ...support.arrays import Array
from ...support.errors import SigFSSError
from ...support.text import plural, tr

# Corrections make a real running total fall now and then.
MOST_FALLS = 0.03
FEWEST_TIMES = 4
FEW_VALUES = 25


def _share_of_falls(steps: Array) -> float:
    return float((steps < 0).sum() / max(1, (np.abs(steps) > 0).sum()))


def suspect_running_totals(values: Array, name: str) -> list[Notice]:
    """Notice values that hardly ever fall, and grow as a sum does. Time is the second axis."""
    times = values.shape[1]
    # A negative value is a code for “no data”, if these are totals.
    steps = np.diff(np.where(values >= 0, values, np.nan), axis=1)
    steps = steps[~np.isnan(steps)]
    if times < FEWEST_TIMES or not (steps > 0).any() or (values < 0).mean() > 0.1:
        return []
    first, last = (np.nansum(np.maximum(values[:, time], 0)) for time in (0, -1))
    # Populations rise steadily too, but seldom so far, and they never stand still.
    like_a_sum = last > first * min(times / 2, 3) or 0.1 < (steps == 0).mean() < 0.9
    # Rates that are published in a few classes stand still too, but never move by one case.
    classes = len(np.unique(values[values >= 0])) < FEW_VALUES and not (steps == 1).any()
    if _share_of_falls(steps) > MOST_FALLS or classes or not like_a_sum:
        return []
    text = tr(
        "{name} almost never falls, so it may be a running total. If so, say that the values are "
        "running totals, and what was added at each time is scanned instead.",
        name=name,
    )
    return [Notice("running_totals", text)]


def differences(values: Array, name: str) -> tuple[Array, list[Notice]]:
    """Give what each time added to the one before; NaN for the first. Time is the second axis."""
    steps = np.diff(values, axis=1)
    if _share_of_falls(steps) > 1 / 3:
        raise SigFSSError(
            tr("{name} often falls, so it is not a running total.", name=name),
            tr("Turn off “The values are running totals”."),
        )
    # A fall corrects what was counted before, so no total may exceed a later one.
    capped = np.fmin.accumulate(values[:, ::-1], axis=1)[:, ::-1]
    added = np.diff(np.where(np.isnan(values), np.nan, capped), axis=1, prepend=np.nan)
    falls = int((steps < 0).sum())
    text = plural(
        falls,
        "The running total of {name} falls once. That was taken for a correction, and subtracted "
        "from the time steps just before.",
        "The running total of {name} falls {n} times. These were taken for corrections, and "
        "subtracted from the time steps just before.",
        name=name,
    )
    return added, [Notice("corrected_totals", text)] if falls else []

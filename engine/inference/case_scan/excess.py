"""Observed less expected cases of some windows on some maps, and its largest in any period."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...support.arrays import Array, chunks
from .periods import Periods

# A rough bound stays with whole numbers where one case is under so many standard deviations ...
ONE_CASE = 0.15
# ... and gives a run of periods of one length a common scale if theirs lie within this factor.
ALIKE = 1.2
# A run has at least so many periods, and so many numbers.
RUN, RUN_NUMBERS = 40, 200_000
# The difference of two numbers within this fits 16 bits. So many parts of a case are always enough.
HALF_RANGE, FEWEST_PARTS = 16_000, 16


class Excess:
    """From the `sums` (windows, times, maps) and `expected` (windows, times + 1) up to each time.

    Sums that have wrapped around come right when the expected cases are taken off.
    """

    def __init__(self, sums: Array, expected: Array) -> None:
        self._expected, self._whole = expected.T, np.rint(expected.T).astype(np.int64)
        self._ahead = np.empty((len(self._whole), len(sums), sums.shape[2]), dtype=sums.dtype)
        self._ahead[0], whole = 0, self._whole[1:, :, None].astype(sums.dtype)
        np.subtract(sums.transpose(1, 0, 2), whole, out=self._ahead[1:])

    @cached_property
    def farthest(self) -> int:
        """A bound on the size of every excess up to a time."""
        return 1 + max(int(self._ahead.max()), -int(self._ahead.min()))

    def observed(self, windows: Array, maps: Array) -> Array:
        """Give the cases up to each time, as (times + 1, pairs of a window and a map)."""
        return self._whole[:, windows] + self._ahead[:, windows, maps]

    def largest(self, scales: Array, periods: Periods, roughly: bool = False) -> Array:
        """Bound the largest excess of any period times its scale (periods, windows), by map."""
        excess, unit, rounding = self._rounded(scales.max(axis=0)[:, None], roughly)
        most = max(RUN, RUN_NUMBERS // excess[0].size)
        largest, room = np.zeros(excess.shape[1:], dtype=np.float32), np.empty_like(excess[:most])
        runs = (
            (excess[late][run], excess[early][run], scales[part][run, :, None])
            for (late, early), part in zip(periods.blocks, periods.parts)
            for run in chunks(part.stop - part.start, most)
        )
        for later, earlier, own in runs:
            each = periods.towards(np.subtract(later, earlier, out=room[: len(own)]))
            if len(own) == 1 or (roughly and own[:, 0].max() < ALIKE * own[:, 0].min()):
                each = np.multiply(each.max(axis=0), own.max(axis=0), dtype=np.float32)
            else:
                each = np.multiply(each, own, dtype=np.float32).max(axis=0)
            np.maximum(largest, each, out=largest)
        return largest * np.float32(unit) + rounding

    def _rounded(self, scales: Array, roughly: bool) -> tuple[Array, float, Array]:
        """Give the excess, its unit in cases, and what rounding may hide in each window."""
        excess, fractions = self._ahead, (self._whole - self._expected)[:, :, None]
        # Cases, or parts of one, keep to 16 bits, which are several times as quick as 32.
        parts, is_fine = HALF_RANGE // self.farthest, scales.max() <= ONE_CASE
        if roughly and is_fine:
            return excess.astype(np.int16, copy=False) if parts else excess, 1.0, scales
        if roughly and parts >= min(FEWEST_PARTS, scales.max() / ONE_CASE):
            finer = excess.astype(np.int16, copy=False) * np.int16(parts)
            finer += np.rint(fractions * parts).astype(np.int16)
            return finer, 1 / parts, scales / np.float32(parts)
        return np.add(excess, fractions.astype(np.float32), dtype=np.float32), 1.0, 0 * scales

"""How a cluster differs from the other areas, in the input's own units."""

from __future__ import annotations

import numpy as np

from ..curves.ranks import average_ranks
from ..model.dataset import time_weights
from ..model.result import Difference
from ..support.arrays import Array

# A level differs when it is this many standard errors away, by its mean or by its ranks ...
CLEAR = 2.0
# ... and the net area between the two mean curves is this share of the whole area between them.
LASTING = 0.6
# The period of greatest difference lasts while the gap keeps this share of its peak.
PEAK_SHARE = 0.8


class Describer:
    """Compares sets of rows with the rest, at a cost that grows only with the set."""

    def __init__(self, values: Array, times: Array) -> None:
        self._values = values
        self._weights = time_weights(times)
        self._total = values.sum(axis=0)
        self.levels = np.einsum("stv,t->sv", values, self._weights)
        relative = self.levels / np.abs(values).max(axis=(0, 1))
        views = np.stack([relative - relative.mean(axis=0), average_ranks(relative)])
        spread = views.std(axis=1, keepdims=True)
        # Levels that differ only by rounding still have ranks, which must not count.
        self._standardised = views / np.where(spread[0] > 1e-12, spread, np.inf)

    def differences(self, members: Array) -> tuple[Difference, ...]:
        """Describe each variable inside `members` against outside."""
        n, m = len(self._values), len(members)
        total = self._values[members].sum(axis=0)
        inside, outside = total / m, (self._total - total) / (n - m)
        errors = self._standardised[:, members].sum(axis=1) / np.sqrt(m * (n - m) / (n - 1))
        return tuple(map(self._difference, inside.T, outside.T, errors.T))

    def _difference(self, inside: Array, outside: Array, errors: Array) -> Difference:
        gap = inside - outside
        net = gap @ self._weights
        clear = np.abs(errors).max() >= CLEAR and errors.prod() > 0
        lasting = abs(net) >= LASTING * (np.abs(gap) @ self._weights)
        kind = ("higher" if net > 0 else "lower") if clear and lasting else "shape"

        toward = gap * np.sign(gap[np.abs(gap).argmax()] if kind == "shape" else net)
        peak = int(toward.argmax())
        weak = np.flatnonzero(toward < PEAK_SHARE * toward[peak])
        first = int(weak[weak < peak].max(initial=-1)) + 1
        last = int(weak[weak > peak].min(initial=len(gap))) - 1
        means = float(inside @ self._weights), float(outside @ self._weights)
        return Difference(kind, *means, (first, last))


def overall_kind(differences: tuple[Difference, ...]) -> str:
    """Sum up the variables: those that differ in level decide."""
    levels = {difference.kind for difference in differences} - {"shape"}
    if len(levels) == 2:
        return "mixed"
    return levels.pop() if levels else "shape"

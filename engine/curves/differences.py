"""How a cluster differs from the other areas, in the input's own units."""

from __future__ import annotations

import numpy as np

from ..data.dataset import time_weights
from ..data.result import Difference
from ..support.arrays import Array, quotient
from .ranks import average_ranks

# A level differs when it is this many standard errors away, by its mean or by its ranks ...
CLEAR = 2.0
# ... and the net area between the two mean curves is this share of the whole area between them.
LASTING = 0.6
# The period of greatest difference lasts while the gap keeps this share of its peak.
PEAK_SHARE = 0.8


class MeanCurves:
    """Compares sets of rows with the rest, at a cost that grows only with the set."""

    def __init__(self, values: Array, times: Array, weights: Array | None = None) -> None:
        self._values = values
        self._weights = time_weights(times)
        self.levels = np.einsum("stv,t->sv", values, self._weights)
        self._sides = np.sign(self.levels - np.median(self.levels, axis=0))
        # The means count each area once. Whether a level differs is judged as the scan weighs.
        self._shares = np.ones_like(self.levels) if weights is None else weights
        self._totals = values.sum(axis=0), np.einsum("stv,sv->tv", values, self._shares)
        loads = np.sqrt(self._shares)
        relative = quotient(self.levels, np.abs(values).max(axis=(0, 1)))
        centred = loads * (relative - (self._shares * relative).mean(axis=0))
        views = np.stack([centred, average_ranks(relative if weights is None else centred)])
        spread = views.std(axis=1, keepdims=True)
        # Levels that differ only by rounding still have ranks, which must not count.
        self._standardised = loads * views / np.where(spread[0] > 1e-12, spread, np.inf)

    def differences(self, members: Array) -> tuple[Difference, ...]:
        """Describe each variable inside `members` against outside."""
        n, m = len(self._values), len(members)
        values, shares = self._values[members], self._shares[members]
        total, weighted, w = (
            values.sum(axis=0),
            np.einsum("stv,sv->tv", values, shares),
            shares.sum(0),
        )
        inside, outside = total / m, (self._totals[0] - total) / (n - m)
        gaps = weighted / w - (self._totals[1] - weighted) / (n - w)
        errors = self._standardised[:, members].sum(axis=1) / np.sqrt(w * (n - w) / (n - 1))
        return tuple(map(self._difference, inside.T, outside.T, gaps.T, errors.T))

    def contrary(self, members: Array) -> Array:
        """Flag (members, variables) on the other side of the map's median than the set's kind."""
        signs = [{"higher": 1, "lower": -1}.get(each.kind, 0) for each in self.differences(members)]
        return self._sides[members] * signs < 0

    def _difference(self, inside: Array, outside: Array, gap: Array, errors: Array) -> Difference:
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

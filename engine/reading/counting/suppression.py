"""Counts that were withheld for being small.

Bridging them, or taking them as zero, would set the small areas apart. Each is drawn instead from
the law that it would have if the map had no cluster: Poisson, cut off at its threshold.
"""

from __future__ import annotations

import zlib
from collections.abc import Sequence

import numpy as np
from scipy.special import gammaln

from ...support.arrays import Array

ROUNDS = 25
# Counts are drawn in blocks, each with a row of probabilities.
BLOCK = 1_000_000
TINY = 1e-9


def fill_suppressed(
    cases: Array, below: Array, least: int, exposure: Array | None, names: Sequence[Sequence[str]]
) -> Array:
    """Give `cases` (areas, times, strata) with a whole number from `least` wherever `below` > 0.

    Without an `exposure`, each area's own level stands in for it. A draw depends on the `names`
    of its area, time and stratum, and not on their order.
    """
    hidden = below > 0
    limits = np.ceil(below[hidden]).astype(int)
    known = ~np.isnan(cases) | hidden
    filled = np.where(known, cases, 0.0)
    filled[hidden] = (np.minimum(least, limits - 1) + limits - 1) / 2
    means = known * (1.0 if exposure is None else np.nan_to_num(exposure))
    margins = [(0, 2), (0, 1), *([(1,)] if exposure is None else [])]
    for _ in range(ROUNDS):
        for axes in margins:
            totals = means.sum(axis=axes, keepdims=True)
            means = means * filled.sum(axis=axes, keepdims=True) / np.maximum(totals, TINY)
        filled[hidden] = _truncated(means[hidden], least, limits, None)
    filled[hidden] = _truncated(means[hidden], least, limits, _uniforms(names, hidden))
    return np.where(known, filled, np.nan)


def _truncated(means: Array, least: int, limits: Array, uniforms: Array | None) -> Array:
    """Give the quantiles of Poisson laws that stop below `limits` or, without any, their means."""
    found = np.empty(len(means))
    for limit in np.unique(limits).tolist():
        counts = np.arange(min(least, limit - 1), limit)
        cells = np.flatnonzero(limits == limit)
        for block in np.array_split(cells, 1 + len(cells) * len(counts) // BLOCK):
            logs = np.log(np.maximum(means[block, None], TINY)) * counts - gammaln(counts + 1)
            chances = np.exp(logs - logs.max(axis=1, keepdims=True))
            chances /= chances.sum(axis=1, keepdims=True)
            if uniforms is None:
                found[block] = (chances * counts).sum(axis=1)
            else:
                passed = chances.cumsum(axis=1)[:, :-1] < uniforms[block, None]
                found[block] = counts[0] + passed.sum(axis=1)
    return found


def _uniforms(names: Sequence[Sequence[str]], cells: Array) -> Array:
    """Hash each cell's names to a number between 0 and 1, with the mixer of SplitMix64."""
    state = np.zeros(int(cells.sum()), dtype=np.uint64)
    for texts, places in zip(names, np.nonzero(cells)):
        codes = np.array([zlib.crc32(text.encode(errors="replace")) for text in texts], np.uint64)
        state = state + codes[places] + np.uint64(0x9E3779B97F4A7C15)
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1)):
            state = (state ^ (state >> np.uint64(shift))) * np.uint64(factor)
    return (state >> np.uint64(11)) / 2.0**53

"""The inner loop of the scan, in single precision, with permutations on the last axis."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...support import optional
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from ..size_ranges import size_ranges

# How far a skipped window may loosen the bound on √q, in standard deviations of one feature.
# Beyond this, scoring the centres that the bound lets through costs more than the skipping saves.
SLACK = 0.7
# Every so many sites show how large a typical feature is.
SAMPLED = 7
# Few orders take several steps in one call, lest the calls cost more than the work.
ENTERING_NUMBERS = 1.6e5
KERNEL = f"{__package__}.numba_kernel"


@dataclass(frozen=True)
class Kernel:
    """Bounds the largest q of each order under each permutation, but for rounding.

    `run` takes features (sites, groups, dimensions, permutations), a bound on each site's length,
    orders, the weight of each of their prefixes, and a progress to hear Cancel. If `lanes` is set,
    it takes just so many permutations.
    """

    run: Callable[[Array, Array, Array, Array, Progress], Array]
    lanes: int | None = None


def choose_kernel(compiled: bool, spectral: bool, progress: Progress) -> Kernel:
    """Give the Numba kernel if it is wanted, suits and works here, and otherwise the NumPy one."""
    if spectral:
        return Kernel(partial(_step_together, largest_eigenvalue))
    module = optional.load_meanwhile(KERNEL, progress) if compiled else None
    if module is None:
        return Kernel(partial(_step_together, largest_norm))
    return Kernel(module.run, module.LANES)


def largest_norm(sums: Array) -> Array:
    """Give the largest squared norm of any group of `sums` (orders, groups, dimensions, any)."""
    norms = np.einsum("ogdp,ogdp->ogp", sums, sums)
    return norms[:, 0] if norms.shape[1] == 1 else norms.max(axis=1)


def largest_eigenvalue(sums: Array) -> Array:
    """Bound the largest eigenvalue of the groups' inner products; exactly, for two groups.

    Of k numbers, none exceeds their mean by more than √(k - 1) standard deviations.
    """
    groups = sums.shape[1]
    norms = np.einsum("ogdp,ogdp->ogp", sums, sums)
    mean = norms.mean(axis=1)
    squares = ((norms - mean[:, None]) ** 2).sum(axis=1)
    for group in range(1, groups):
        products = np.einsum("odp,ogdp->ogp", sums[:, group], sums[:, :group])
        squares += 2 * (products**2).sum(axis=1)
    return mean + np.sqrt(squares * ((groups - 1) / groups))


def _step_together(
    magnitude: Callable[[Array], Array],
    features: Array,
    lengths: Array,
    orders: Array,
    weights: Array,
    progress: Progress,
) -> Array:
    """Grow the windows of many centres together. It needs no BLAS.

    A step moves a sum by at most its site's length, so the magnitude at the middle of a range of
    steps bounds all its windows. The larger the windows, the longer the ranges can be.
    """
    sums = np.zeros((len(orders), *features.shape[1:]), dtype=np.float32)
    entering = np.empty((max(1, int(ENTERING_NUMBERS / sums.size)), *sums.shape), np.float32)
    largest = np.zeros((len(orders), features.shape[3]), dtype=np.float32)
    typical = np.sqrt((features[::SAMPLED, ..., 0] ** 2).mean())
    # A city that enters a window of villages loosens its range far more than the usual site.
    evenness = float(quotient(lengths.mean() ** 2, (lengths**2).mean(), 1.0))
    spare = SLACK * evenness**2 * typical * np.sqrt(np.arange(1, orders.shape[1] + 1))
    ranges = size_ranges(orders, lengths, spare)
    middles = ranges.middles
    roots = np.sqrt(np.maximum.reduceat(weights, ranges.starts, axis=1)).T[:, :, None]
    each = zip(middles.tolist(), roots, ranges.slacks.T[:, :, None], roots.max(axis=(1, 2)))
    steps, grown = orders.T.astype(np.intp, "C"), 0
    for middle, root, slack, used in each:
        if used:
            progress.check()
            grow(sums, features, steps[grown : middle + 1], entering)
            grown, bound = middle + 1, np.sqrt(magnitude(sums))
            bound += slack
            bound *= root
            np.maximum(largest, bound, out=largest)
    return largest**2


def grow(sums: Array, features: Array, steps: Array, entering: Array) -> None:
    """Add to `sums` the features of each step's sites in turn, as many as `entering` holds."""
    for start in range(0, len(steps), len(entering)):
        sites = steps[start : start + len(entering)]
        block = features.take(sites, axis=0, out=entering[: len(sites)], mode="clip")
        if len(block) == 1:
            sums += block[0]
        else:
            block[0] += sums
            np.add.reduce(block, axis=0, out=sums)

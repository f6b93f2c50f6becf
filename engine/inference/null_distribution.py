"""Could it be chance? The best scores of the null maps, and p-values from them."""

from __future__ import annotations

import math
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..catalog.settings import Settings
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..support.threads import run_jobs, thread_count
from .scanner import Scanner

TIE_TOLERANCE = 1e-9
GUMBEL_TAIL = 0.25
# An executor does not say how many workers it has.
EXECUTOR_WORKERS = 16


@dataclass(frozen=True, eq=False)
class NullDistribution:
    """The best score on each null map."""

    maxima: Array

    def critical_score(self, alpha: float) -> float:
        """Give the score that a window must exceed for p ≤ alpha."""
        allowed = int(alpha * (1 + len(self.maxima)) + 1e-9)
        return float(np.concatenate([[np.inf], np.sort(self.maxima)[::-1], [0.0]])[allowed])

    def p_value(self, score: float) -> float:
        """Give the share of maps, the real one included, that score at least this."""
        reached = int((self.maxima >= score * (1 - TIE_TOLERANCE)).sum())
        return (1 + reached) / (1 + len(self.maxima))

    def gumbel_p_value(self, score: float) -> float | None:
        """Extend the p-value below 1 / permutations by a Gumbel law fitted to the largest maxima.

        One unusual area scores the same wherever it is shuffled to, and may set most of the maxima.
        A fit that took in that floor would give p-values many times too small.
        """
        ordered = np.sort(self.maxima)
        shares = (np.arange(1, len(ordered) + 1) - 0.44) / (len(ordered) + 0.12)
        tail = (shares > 1 - GUMBEL_TAIL) & (ordered > ordered[0] * (1 + TIE_TOLERANCE))
        if tail.sum() < 2 or np.ptp(ordered[tail]) <= TIE_TOLERANCE * ordered[-1]:
            return None
        scale, location = np.polyfit(-np.log(-np.log(shares[tail])), ordered[tail], 1)
        return float(-np.expm1(-np.exp(-np.clip((score - location) / scale, -30, 690))))


def stream(seed: int, index: int) -> np.random.RandomState:
    """Give one null map's random numbers. Each has its own, so batches and threads do not matter.

    RandomState is the generator whose output NumPy promises never to change.
    """
    return np.random.RandomState(np.random.PCG64([seed, index]))


def draw_null_maps(
    scanner: Scanner, settings: Settings, progress: Progress, executor: Executor | None
) -> NullDistribution:
    """Scan the null maps, in batches."""
    work = partial(_scan_batch, scanner, settings.seed)
    workers = thread_count(settings.threads) if executor is None else EXECUTOR_WORKERS
    # An even share for each worker, in whole vectors of the compiled kernels.
    share = 32 * math.ceil(settings.permutations / workers / 32)
    batches = chunks(settings.permutations, min(scanner.batch_size, share))
    maxima = run_jobs(work, batches, progress, settings.threads, executor)
    return NullDistribution(np.concatenate(maxima))


def _scan_batch(scanner: Scanner, seed: int, batch: slice, progress: Progress) -> Array:
    return scanner.null_maxima([stream(seed, i) for i in range(batch.start, batch.stop)], progress)

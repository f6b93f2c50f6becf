"""Could it be chance? The best scores of the null maps, and p-values from them."""

from __future__ import annotations

import math
from concurrent.futures import Executor
from functools import partial

import numpy as np

from ..model.options import Options
from ..support.arrays import Array, chunks
from ..support.progress import Progress
from ..support.threads import run_jobs, thread_count
from .scanner import Scanner

TIE_TOLERANCE = 1e-9
GUMBEL_TAIL = 0.25
# An executor does not say how many workers it has.
EXECUTOR_WORKERS = 16


def stream(seed: int, index: int) -> np.random.RandomState:
    """Give one null map's random numbers. Each has its own, so batches and threads do not matter.

    RandomState is the generator whose output NumPy promises never to change.
    """
    return np.random.RandomState(np.random.PCG64([seed, index]))


def null_maxima(
    scanner: Scanner, options: Options, progress: Progress, executor: Executor | None
) -> Array:
    """Give the best score on each of the null maps."""
    work = partial(_scan_batch, scanner, options.seed)
    workers = thread_count(options.threads) if executor is None else EXECUTOR_WORKERS
    # An even share for each worker, in whole vectors of the compiled kernels.
    share = 32 * math.ceil(options.permutations / workers / 32)
    batches = chunks(options.permutations, min(scanner.batch_size, share))
    return np.concatenate(run_jobs(work, batches, progress, options.threads, executor))


def _scan_batch(scanner: Scanner, seed: int, batch: slice, progress: Progress) -> Array:
    return scanner.null_maxima([stream(seed, i) for i in range(batch.start, batch.stop)], progress)


def critical_score(maxima: Array, alpha: float) -> float:
    """Give the score that a window must exceed for p ≤ alpha."""
    allowed = int(alpha * (1 + len(maxima)) + 1e-9)
    return float(np.concatenate([[np.inf], np.sort(maxima)[::-1], [0.0]])[allowed])


def p_value(score: float, maxima: Array) -> float:
    """Give the share of maps, the real one included, that score at least this."""
    return (1 + int((maxima >= score * (1 - TIE_TOLERANCE)).sum())) / (1 + len(maxima))


def gumbel_p_value(score: float, maxima: Array) -> float | None:
    """Extend the p-value below 1 / permutations by a Gumbel law fitted to the largest maxima.

    One unusual area scores the same wherever it is shuffled to, and may set most of the maxima.
    A fit that took in that floor would give p-values many times too small.
    """
    ordered = np.sort(maxima)
    shares = (np.arange(1, len(ordered) + 1) - 0.44) / (len(ordered) + 0.12)
    tail = (shares > 1 - GUMBEL_TAIL) & (ordered > ordered[0] * (1 + TIE_TOLERANCE))
    if tail.sum() < 2 or np.ptp(ordered[tail]) <= TIE_TOLERANCE * ordered[-1]:
        return None
    scale, location = np.polyfit(-np.log(-np.log(shares[tail])), ordered[tail], 1)
    return float(-np.expm1(-np.exp(-np.clip((score - location) / scale, -30, 690))))

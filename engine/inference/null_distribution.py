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
from .stopping import TIE_TOLERANCE, Stopping

GUMBEL_TAIL = 0.25
# An executor does not say how many workers it has.
EXECUTOR_WORKERS = 16


@dataclass(frozen=True, eq=False)
class NullDistribution:
    """The best score on each null map. If it `stopped`, the last one reached the real map's."""

    maxima: Array
    stopped: bool = False

    def critical_score(self, alpha: float) -> float:
        """Give the score that a window must exceed for p ≤ alpha."""
        allowed = int(alpha * (1 + len(self.maxima)) + 1e-9)
        return float(np.concatenate([[np.inf], np.sort(self.maxima)[::-1], [0.0]])[allowed])

    def p_value(self, score: float) -> float:
        """Give the share of maps that score at least this; in a whole run, with the real one."""
        reached = int((self.maxima >= score * (1 - TIE_TOLERANCE)).sum())
        real = not self.stopped
        return (real + reached) / (real + len(self.maxima))

    def gumbel_p_value(self, score: float) -> float | None:
        """Extend the p-value below 1 / permutations by a Gumbel law fitted to the largest maxima.

        One unusual area scores the same wherever it is shuffled to, and may set most of the maxima.
        A fit that took in that floor would give p-values many times too small.
        """
        ordered = np.sort(self.maxima)
        shares = (np.arange(1, len(ordered) + 1) - 0.44) / (len(ordered) + 0.12)
        tail = (shares > 1 - GUMBEL_TAIL) & (ordered > ordered[0] * (1 + TIE_TOLERANCE))
        if self.stopped or tail.sum() < 2 or np.ptp(ordered[tail]) <= TIE_TOLERANCE * ordered[-1]:
            return None
        scale, location = np.polyfit(-np.log(-np.log(shares[tail])), ordered[tail], 1)
        return float(-np.expm1(-np.exp(-np.clip((score - location) / scale, -30, 690))))


def stream(seed: int, index: int) -> np.random.RandomState:
    """Give one null map's random numbers. Each has its own, so batches and threads do not matter.

    RandomState is the generator whose output NumPy promises never to change.
    """
    return np.random.RandomState(np.random.PCG64([seed, index]))


def draw_null_maps(
    scanner: Scanner,
    settings: Settings,
    progress: Progress,
    executor: Executor | None,
    stopping: Stopping | None = None,
) -> NullDistribution:
    """Scan the null maps, until they are all done or the rule says stop."""
    maxima, count = np.empty(0), settings.permutations
    while len(maxima) < count:
        until = min(count, (stopping and stopping.next_look(maxima)) or count)
        part, progress = progress.split(until - len(maxima), count - until)
        more = _scan_maps(scanner, settings, range(len(maxima), until), part, executor)
        maxima = np.concatenate([maxima, *more])
        if stopping and (end := stopping.end(maxima)):
            return NullDistribution(maxima[:end], stopped=True)
    return NullDistribution(maxima)


def _scan_maps(
    scanner: Scanner, settings: Settings, maps: range, progress: Progress, executor: Executor | None
) -> list[Array]:
    work = partial(_scan_batch, scanner, settings.seed)
    workers = thread_count(settings.threads) if executor is None else EXECUTOR_WORKERS
    # An even share for each worker, in whole vectors of the compiled kernels.
    rounds = math.ceil(len(maps) / workers / scanner.batch_size)
    share = 16 * math.ceil(len(maps) / workers / rounds / 16)
    batches = [maps[part] for part in chunks(len(maps), min(scanner.batch_size, share))]
    return run_jobs(work, batches, progress, settings.threads, executor)


def _scan_batch(scanner: Scanner, seed: int, batch: range, progress: Progress) -> Array:
    return scanner.null_maxima([stream(seed, i) for i in batch], progress)

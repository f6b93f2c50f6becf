"""Time one scan in this process."""

from __future__ import annotations

import sys
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.one_scan import analyse, forecast

from .jobs import Job

OPTIONAL_PACKAGES = ("numba", "sklearn", "iisignature")


@dataclass(frozen=True)
class Measurement:
    """Times in seconds and memory in bytes."""

    seconds: float
    peak_memory: float
    estimated_seconds: float
    longest_unchecked: float
    clusters: list[tuple[tuple[int, ...], float]]
    maps: int


def measure(job: Job, optional: bool, permutations: int, data: Path) -> Measurement:
    """Time a job on the arrays saved in `data`, with the `optional` packages or without.

    Call it once a process.
    """
    if not optional:
        sys.modules.update(dict.fromkeys(OPTIONAL_PACKAGES))  # type: ignore[arg-type]
    options, arrays = Settings(permutations=permutations, **job.options), dict(np.load(data))
    cost = forecast(from_arrays(**arrays), options, Progress())
    with _gaps_between_checks() as gaps:
        start = time.perf_counter()
        dataset = from_arrays(**arrays)
        result = analyse(dataset, options, Progress())
        seconds, peak = time.perf_counter() - start, _peak_memory()
    return Measurement(
        seconds=seconds,
        peak_memory=peak,
        estimated_seconds=cost.seconds,
        longest_unchecked=max(gaps.values()),
        clusters=[(cluster.members, cluster.p_value) for cluster in result.clusters],
        maps=result.permutations,
    )


def _peak_memory() -> float:
    """Read Linux's own figure: getrusage would give the parent's peak if that is higher."""
    lines = Path("/proc/self/status").read_text().splitlines()
    return 1024.0 * next(int(line.split()[1]) for line in lines if line.startswith("VmHWM"))


@contextmanager
def _gaps_between_checks() -> Iterator[dict[int, float]]:
    """Record each thread's longest time without a check: a run ends only when all have heard."""
    gaps: dict[int, float] = defaultdict(float)
    thread, check = threading.local(), Progress.check

    def timed_check(progress: Progress) -> None:
        now, key = time.perf_counter(), threading.get_ident()
        gaps[key] = max(gaps[key], now - getattr(thread, "checked", now))
        thread.checked = now
        check(progress)

    with mock.patch.object(Progress, "check", timed_check):
        yield gaps

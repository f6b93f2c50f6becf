"""Time one scan in this process, on a second thread as QGIS would run it."""

from __future__ import annotations

import sys
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from unittest import mock

import numpy as np

from sigfss.engine.analysis import analyse, forecast
from sigfss.engine.model.dataset import from_arrays
from sigfss.engine.model.options import Options
from sigfss.engine.model.result import ScanResult
from sigfss.engine.support.progress import Progress

from .jobs import FULL, REFERENCE_BLAS, Job

OPTIONAL_PACKAGES = ("numba", "sklearn", "iisignature")
TICK = 0.01


@dataclass(frozen=True)
class Measurement:
    """Times in seconds and memory in bytes."""

    seconds: float
    stages: dict[str, float]
    peak_memory: float
    estimated_seconds: float
    estimated_memory: float
    longest_unchecked: float
    longest_stall: float
    clusters: list[tuple[tuple[int, ...], float]]
    null_distribution: list[float]
    second_run: float | None = None


def measure(job: Job, setup: str, permutations: int, data: Path) -> Measurement:
    """Time a job on the arrays saved in `data`. Call it once a process."""
    if setup != FULL:
        sys.modules.update(dict.fromkeys(OPTIONAL_PACKAGES))  # type: ignore[arg-type]
    if setup == REFERENCE_BLAS and "openblas" in Path("/proc/self/maps").read_text():
        raise RuntimeError("This NumPy or SciPy brings its own BLAS, which cannot be swapped.")
    options = Options(permutations=permutations, **job.options)
    first = _run(data, options)
    return replace(first, second_run=_run(data, options).seconds) if job.is_small else first


def _run(data: Path, options: Options) -> Measurement:
    arrays = np.load(data)
    coordinates, values = arrays["coordinates"], arrays["values"]
    cost = forecast(from_arrays(coordinates, values), options, Progress())
    stages: dict[str, float] = defaultdict(float)
    stage, start = "", time.perf_counter()
    latest = start

    def report(_fraction: float, name: str) -> None:
        nonlocal stage, latest
        now = time.perf_counter()
        stages[stage or name] += now - latest
        stage, latest = name, now

    def scan() -> ScanResult:
        dataset = from_arrays(coordinates, values)
        return analyse(dataset, options, Progress(report))

    stall = 0.0
    with _gaps_between_checks() as gaps, ThreadPoolExecutor(1) as task:
        before = time.perf_counter()
        future = task.submit(scan)
        while not future.done():
            time.sleep(TICK)
            now = time.perf_counter()
            stall, before = max(stall, now - before - TICK), now
    result = future.result()
    return Measurement(
        seconds=latest - start,
        stages=dict(stages),
        peak_memory=_peak_memory(),
        estimated_seconds=cost.seconds,
        estimated_memory=cost.memory,
        longest_unchecked=max(gaps.values()),
        longest_stall=stall,
        clusters=[(cluster.members, cluster.p_value) for cluster in result.clusters],
        null_distribution=result.null_distribution.tolist(),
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

"""The plain scan: for each permutation, a float64 running sum along each centre's neighbours."""

from __future__ import annotations

import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from sigfss.engine.curves.gaps import complete
from sigfss.engine.curves.sites import prepare
from sigfss.engine.methods import build_statistic
from sigfss.engine.model.dataset import from_arrays
from sigfss.engine.model.options import Options
from sigfss.engine.search.null_maps import labelling
from sigfss.engine.space.windows import build_windows
from sigfss.engine.support.progress import Progress

from .jobs import Job

TIMED_PERMUTATIONS = 5


@dataclass(frozen=True)
class Baseline:
    """The time scaled to all permutations, and the maxima of the few that were run."""

    seconds: float
    maxima: list[float]


def time_baseline(job: Job, permutations: int, data: Path) -> Baseline:
    """Time the permutations alone: the windows and features come from the engine for free."""
    arrays, options, quiet = np.load(data), Options(**job.options), Progress()
    dataset = from_arrays(arrays["coordinates"], arrays["values"])
    sites = prepare(dataset, complete(dataset, options.missing, quiet), options)
    windows = build_windows(sites.points, None, options, quiet)
    (rung,) = build_statistic(sites.sample, quiet).rungs
    weights = windows.closes * windows.size_weights

    maxima, times = [], []
    for index in range(min(TIMED_PERMUTATIONS, permutations)):
        start = time.perf_counter()
        features = rung.features[labelling(len(sites.points), options.seed, index), 0]
        largest = 0.0
        for order, weight in zip(windows.orders, weights):
            sums = features[order].cumsum(axis=0)
            largest = max(largest, float(((sums**2).sum(axis=1) * weight).max()))
        maxima.append(largest)
        times.append(time.perf_counter() - start)
    return Baseline(float(np.median(times)) * permutations, maxima)

"""How long a morning and a year's replay take, in the engine."""

from __future__ import annotations

import time

import numpy as np

from benchmarks.study.daily_maps import REGIONAL, daily_map
from benchmarks.study.mornings import delayed, mornings
from benchmarks.study.tables import table

AREAS, YEAR = 400, 365
# The days of data, the map's cases a day, and whether they have delays.
JOBS = {
    "Two years, 3,000 cases a day": (2 * YEAR, 3000, False),
    "Two years, 300 cases a day, with delays": (2 * YEAR, 300, True),
    "Two years, one case a week": (2 * YEAR, 1 / 7, False),
    "Two years, 5 cases a day": (2 * YEAR, 5, False),
    "Two years, 2 cases a day, with delays": (2 * YEAR, 2, True),
    "Six weeks, 3,000 cases a day": (42, 3000, False),
}


def timed() -> str:
    """Write the seconds of each job. Its last three days hold an outbreak."""
    rows, rng = [], np.random.default_rng(1)
    for name, (days, daily, has_delays) in JOBS.items():
        places, _, means = daily_map(REGIONAL, rng, AREAS, days)
        means *= daily * days / means.sum()
        means[0, -3:] += 3 + daily / 30
        cases, seconds = rng.poisson(means), []
        reports = delayed(cases, np.full((AREAS, 14), 1 / 14), rng) if has_delays else None
        for first in (days - 1, days - YEAR)[: 1 + (days > YEAR)]:
            start = time.perf_counter()
            list(mornings(places, cases, first, 0.01, reports=reports))
            seconds.append(f"{time.perf_counter() - start:.1f}")
        rows.append([name, *seconds, "–"][:3])
    return table(["Data", "A morning, s", "A year's replay, s"], rows)

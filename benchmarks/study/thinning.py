"""What thinned windows cost in power: one normal feature on the counties."""

from __future__ import annotations

from functools import cache, partial

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference.feature_scan.scanner import FeatureScanner
from sigfss.engine.inference.feature_scan.statistic import FeatureSet, Statistic
from sigfss.engine.inference.null_distribution import draw_null_maps
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import build_windows

from .counties import counties
from .runner import Cell, Record, Results
from .scanning import ALPHA, sites_at
from .tables import mean, table

SIZES, EFFECT, MAPS, NULL_MAPS = (20, 80, 300, 1000), 4.5, 500, 2999
WAYS = {"all": False, "thinned": True}


def cells() -> list[Cell]:
    """List the sizes of the cluster."""
    return [Cell(str(size), partial(_trial, size), MAPS) for size in SIZES]


def _feature_set(values: Array) -> FeatureSet:
    return FeatureSet(((values - values.mean()) / values.std())[:, None, None], np.asarray)


@cache
def _test(way: str) -> tuple[FeatureScanner, float]:
    """Every map has the same null distribution, so one critical score serves all."""
    points, options = (
        counties("United States").centroids,
        Settings(permutations=NULL_MAPS, threads=1),
    )
    windows = build_windows(sites_at(points), [], options, WAYS[way], Progress())
    windows = windows.favouring(np.asarray)
    scanner = FeatureScanner(
        Statistic((_feature_set(np.random.default_rng(0).normal(size=len(points))),)), windows, True
    )
    return scanner, draw_null_maps(scanner, options, Progress(), None).critical_score(ALPHA)


def _trial(size: int, rng: np.random.Generator) -> Record:
    places, record = counties("United States"), {}
    inside = places.nearest(rng.choice(places.centroids), size)
    values = rng.normal(size=len(inside)) + inside * EFFECT / np.sqrt(size * (1 - inside.mean()))
    for way in WAYS:
        scanner, critical = _test(way)
        scanner.feature_sets = (_feature_set(values),)
        record[way] = bool(scanner.maxima(np.arange(len(values))[None], Progress())[0] > critical)
    return record


def tables(results: Results) -> dict[str, str]:
    """Write the power both ways, and the loss on the same maps."""
    rows = []
    for size, records in results.items():
        every, thinned = ([float(record[way]) for record in records] for way in WAYS)
        loss = np.subtract(every, thinned).tolist()
        rows.append(
            [size, *(f"{100 * np.mean(each):.1f}" for each in (every, thinned)), mean(loss)]
        )
    return {"thinning": table(["Areas in the cluster", "All", "Thinned", "Loss"], rows)}

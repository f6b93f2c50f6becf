"""What thinned windows cost in power: one normal feature on the counties."""

from __future__ import annotations

from functools import cache, partial

import numpy as np

from sigfss.engine.model.options import Options
from sigfss.engine.model.statistic import Rung
from sigfss.engine.search.curve_scanner import CurveScanner
from sigfss.engine.search.null_maps import critical_score, null_maxima
from sigfss.engine.space.thinning import allowance
from sigfss.engine.space.windows import build_windows
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress

from .counties import counties
from .runner import Cell, Record, Results
from .scanning import ALPHA
from .tables import mean, table

SIZES, EFFECT, MAPS, NULL_MAPS = (20, 80, 300, 1000), 4.5, 500, 2999
WAYS = {"all": False, "thinned": True}


def cells() -> list[Cell]:
    """List the sizes of the cluster."""
    return [Cell(str(size), partial(_trial, size), MAPS) for size in SIZES]


def _rung(values: Array) -> Rung:
    return Rung(((values - values.mean()) / values.std())[:, None, None], np.asarray)


@cache
def _test(way: str) -> tuple[CurveScanner, float]:
    """Every map has the same null distribution, so one critical score serves all."""
    points, options = (
        counties("United States").centroids,
        Options(permutations=NULL_MAPS, threads=1),
    )
    windows = build_windows(points, [], options, WAYS[way], Progress())
    windows = windows.favouring(allowance(np.asarray, 1, 1.0))
    scanner = CurveScanner(
        [_rung(np.random.default_rng(0).normal(size=len(points)))], windows, True
    )
    return scanner, critical_score(null_maxima(scanner, options, Progress(), None), ALPHA)


def _trial(size: int, rng: np.random.Generator) -> Record:
    places, record = counties("United States"), {}
    inside = places.nearest(rng.choice(places.centroids), size)
    values = rng.normal(size=len(inside)) + inside * EFFECT / np.sqrt(size * (1 - inside.mean()))
    for way in WAYS:
        scanner, critical = _test(way)
        scanner.rungs = (_rung(values),)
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

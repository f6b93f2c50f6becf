"""Ellipses against circles, on a long cluster and on a round one."""

from __future__ import annotations

from functools import partial

import numpy as np

from sigfss.engine.catalog.settings import Settings

from .curves import TIMES, plain, shifted
from .france import LOIRE_VALLEY, PARIS_REGION, france
from .runner import Cell, Record, Results
from .scanning import detected, feature_sets_of, labellings, windows_of
from .tables import column, percentage, recovery, table

CLUSTERS = {"Valley": LOIRE_VALLEY, "Paris region": PARIS_REGION}
WINDOWS = {
    "Circles": ("circle", 0.0),
    "Ellipses": ("ellipse", Settings().elongation_penalty),
    "Ellipses, no penalty": ("ellipse", 0.0),
}
RAMP = 0.75


def cells(permutations: int) -> list[Cell]:
    """List a cell for each shape of cluster."""
    return [Cell(name, partial(_trial, name, permutations), 50) for name in CLUSTERS]


def _trial(name: str, permutations: int, rng: np.random.Generator) -> Record:
    cluster = france().region(CLUSTERS[name])
    values = shifted(plain(len(cluster), rng), cluster, RAMP * TIMES)
    ((_, feature_sets),) = feature_sets_of(values, ["sigfss"])
    shuffles = labellings(int(rng.integers(2**32)), permutations)
    return {
        key: detected(feature_sets, windows_of(*shape), shuffles) for key, shape in WINDOWS.items()
    }


def tables(results: Results) -> dict[str, str]:
    """Write how often, and how exactly, each kind of window finds each cluster."""
    rows = []
    for name, areas in CLUSTERS.items():
        for key in WINDOWS:
            found = column(results[name], key)
            rows.append([name, key, percentage(found), *recovery(found, france().region(areas))])
    return {"ellipses": table(["Cluster", "Windows", "Power", "TPR", "FPR", "PPV"], rows, 2)}

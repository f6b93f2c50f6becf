"""Flexible windows against circles, on long and bent clusters and on a round one."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from sigfss.engine import scan

from .counties import counties
from .curves import plain, shifted
from .outlines import SHAPES, dice, placed
from .runner import Cell, Record, Results
from .tables import table

STATE, AREAS, MAPS, PERMUTATIONS, TIMES = "Georgia", 12, 150, 99, 20
TRIED = ("valley", "L", "arc", "disc")
EVEN, ONE_RATIO = "Poisson, even evidence", "Poisson, one ratio"
METHODS = {"SigTerms": "sigterms", "SigFSS": "sigfss", EVEN: "poisson", ONE_RATIO: "poisson"}
# Each area of a cluster lies so many standard deviations above its expected cases. With one ratio
# in all its areas, the whole cluster lies as far off.
DEVIATIONS, RATE = 1.8, 2e-3
# The shift of the curves. A disc is weaker, or both kinds of window would always find it.
SHIFT, OF_A_DISC = 1.4, 0.7


def cells() -> list[Cell]:
    """List a cell for each shape."""
    return [Cell(shape, partial(_trial, shape), MAPS) for shape in TRIED]


def _trial(shape: str, rng: np.random.Generator) -> Record:
    places = counties(STATE)
    (inside,) = placed(places, SHAPES[shape], AREAS, rng)
    means, strength = RATE * places.people[:, 0], OF_A_DISC if shape == "disc" else 1.0
    curves = shifted(plain(len(inside), rng), inside, strength * SHIFT)
    excess = {EVEN: np.sqrt(means), ONE_RATIO: means / np.sqrt(means[inside].mean())}
    record, seed = {}, int(rng.integers(2**32))
    for name, method in METHODS.items():
        data: dict[str, Any] = {"values": curves[:, :: curves.shape[1] // TIMES]}
        if method == "poisson":
            cases = rng.poisson(means + strength * DEVIATIONS * excess[name] * inside)
            data = {"values": cases, "exposure": means}
        for windows in ("circle", "flexible"):
            data |= {"method": method, "window_shape": windows, "permutations": PERMUTATIONS}
            result = scan(places.centroids, seed=seed, threads=1, **data)
            first = replace(result, clusters=result.clusters[:1])
            record[f"{name} {windows}"] = float(dice(first, inside))
    return record


def tables(results: Results) -> dict[str, str]:
    """Write how often the first cluster is significant and meets the true one, and how well."""
    rows = []
    for name in METHODS:
        for shape in TRIED:
            scores = [[r[f"{name} {x}"] for r in results[shape]] for x in ("circle", "flexible")]
            powers = (f"{100 * np.mean(np.array(each) > 0):.0f}" for each in scores)
            overlaps = (f"{np.sum(each) / max(1, np.count_nonzero(each)):.2f}" for each in scores)
            rows.append([name, shape, *powers, *overlaps])
    header = ["Method", "Cluster", "Found, circles", "Found, flexible"]
    return {"flexible": table([*header, "Overlap, circles", "Overlap, flexible"], rows, 2)}

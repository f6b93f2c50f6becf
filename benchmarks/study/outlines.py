"""How well outlines follow a shape, how sure they are, and whether two clusters stay two."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy.spatial.distance import cdist

from sigfss.engine import ScanResult
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.dataset import Dataset
from sigfss.engine.inference.hypothesis_test import TestCache
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.one_scan import analyse

from .counties import Counties, counties
from .runner import Cell, Record, Results
from .tables import percentage, table

STATE, AREAS, TIMES, MAPS = "Texas", 20, 8, 30
STEP = np.linspace(-0.5, 0.5, 41)
# Each shape's middle line, in distances between neighbours. The constants were set on discs,
# the valley, the L and the arc, on another map.
SHAPES = {
    "disc": 0j * STEP,
    "valley": 9 * STEP + 0j,
    "L": 9 * (np.maximum(STEP, 0) - 1j * np.minimum(STEP, 0)) - 1.5 - 1.5j,
    "arc": 3 * np.exp(1j * np.pi * STEP) - 2,
    "S": 7 * STEP + 1.3j * np.sin(2 * np.pi * STEP),
    "T": np.concatenate([6 * STEP + 1.5j, 4j * STEP - 0.5j]),
    "large disc": 0j * STEP,
}
EFFECTS = (2.5, 1.5)
CERTAINTIES = (0.05, 0.3, 0.5, 0.7, 0.9, 1.01)
PAIR = "two discs"


def cells(permutations: int) -> list[Cell]:
    """List each shape at each strength, and the map with two clusters."""
    shapes = [
        Cell(f"{shape}, {effect}", partial(_outline, shape, effect, permutations), MAPS)
        for effect in EFFECTS
        for shape in SHAPES
    ]
    return [*shapes, Cell(PAIR, partial(_pair, permutations), 2 * MAPS)]


def placed(places: Counties, line: Array, count: int, rng: np.random.Generator) -> list[Array]:
    """Turn each row of `line` at random about a central county; give the counties nearest to it."""
    xy = places.centroids
    spacing = np.median(np.sort(cdist(xy, xy), axis=1)[:, 3])
    middle = rng.choice(xy[places.nearest(xy.mean(axis=0), len(xy) // 4)]) @ (1, 1j)
    turned = middle + spacing * np.exp(2j * np.pi * rng.random()) * np.atleast_2d(line)
    distances = np.abs((xy @ (1, 1j))[:, None, None] - turned).min(axis=2).T
    return [each <= np.sort(each)[count - 1] for each in distances]


def _dataset(places: Counties, shifts: Array, rng: np.random.Generator) -> Dataset:
    """Give curves whose means over time have a standard deviation of 1."""
    noise = 0.9 * rng.normal(size=(len(shifts), 1)) + 1.233 * rng.normal(size=(len(shifts), TIMES))
    return from_arrays(places.centroids, 20 + shifts[:, None] + noise)


def planted(
    state: str, shape: str, effect: float, rng: np.random.Generator
) -> tuple[Dataset, Array]:
    """Give a map, and True for the areas of its shape."""
    count = 3 * AREAS if shape == "large disc" else AREAS
    (inside,) = placed(counties(state), SHAPES[shape], count, rng)
    return _dataset(counties(state), effect * inside, rng), inside


def both_ways(
    dataset: Dataset, permutations: int, kept: TestCache
) -> tuple[ScanResult, ScanResult]:
    """Give the strongest circles first, and the best set with refined outlines."""
    options = partial(Settings, method="omnibus", permutations=permutations, threads=1)
    refined = options(secondary="best_set", outline="refined")
    return analyse(dataset, options(), Progress(), cache=kept), analyse(
        dataset, refined, Progress(), cache=kept
    )


def dice(result: ScanResult, inside: Array) -> float:
    """Give the overlap of the one cluster that matches best, so that shattering costs."""
    members = [list(cluster.members) for cluster in result.clusters]
    return max((2 * inside[m].sum() / (len(m) + inside.sum()) for m in members), default=0.0)


def _outline(shape: str, effect: float, permutations: int, rng: np.random.Generator) -> Record:
    dataset, inside = planted(STATE, shape, effect, rng)
    circle, refined = both_ways(dataset, permutations, TestCache())
    classes = np.digitize(refined.certainty, CERTAINTIES)
    sums = (np.ones(len(inside)), refined.certainty, inside)
    return {
        "found": bool(dice(circle, inside)),
        "circle": dice(circle, inside),
        "refined": dice(refined, inside),
        "certainty": [np.bincount(classes, each, len(CERTAINTIES)).tolist() for each in sums],
    }


def _pair(permutations: int, rng: np.random.Generator) -> Record:
    first, second = placed(counties(STATE), np.array([[-2.7], [2.7]]), 10, rng)
    results = both_ways(
        _dataset(counties(STATE), 3.0 * (first | second), rng), permutations, TestCache()
    )
    return {
        name: bool(min(dice(result, first), dice(result, second)) > 0.7)
        for name, result in zip(("circle", "refined"), results)
    }


def tables(results: Results) -> dict[str, str]:
    """Write the overlaps, the certainties against the truth, and the separation."""

    def overlap(shape: str, effect: float, way: str) -> str:
        found = [record[way] for record in results[f"{shape}, {effect}"] if record["found"]]
        return f"{np.mean(found):.2f}" if found else "–"

    ways = [(effect, way) for effect in EFFECTS for way in ("circle", "refined")]
    overlaps = [[shape, *(overlap(shape, *each) for each in ways)] for shape in SHAPES]
    records = [record for name, each in results.items() if name != PAIR for record in each]
    areas, stated, true = np.sum([record["certainty"] for record in records], axis=0)[:, 1:]
    edges = zip(CERTAINTIES, np.minimum(CERTAINTIES[1:], 1))
    certainties = [
        [f"{low} to {high}", f"{n:,.0f}", f"{s / max(n, 1):.2f}", f"{t / max(n, 1):.2f}"]
        for (low, high), n, s, t in zip(edges, areas, stated, true)
    ]
    pair = [percentage([record[way] for record in results[PAIR]]) for way in ("circle", "refined")]
    return {
        "outlines": table(["Shape", *(f"{effect}, {way}" for effect, way in ways)], overlaps),
        "certainty": table(["Certainty", "Areas", "Mean", "Truly inside"], certainties),
        "two-clusters": table(["Strongest first", "Best set, refined"], [pair], 0),
    }

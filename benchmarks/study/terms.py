"""SigTerms: its false alarms, its power for each term, and whether it finds the right word."""

from __future__ import annotations

from functools import partial

import numpy as np

from sigfss.engine.catalog.registry import RECOMMENDED
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.dataset import Dataset
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.simulation import DISTRIBUTIONS
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.one_scan import analyse

from .design import ADDED, LARGEST_INTENSITY, paper_curves
from .france import PARIS_REGION, france
from .runner import Cell, Record, Results
from .scanning import compare
from .tables import percentage, table
from .term_maps import Design, draw

NULL_MAPS, MAPS, CURVE_MAPS = 300, 40, 30
# With so few null maps, the test at 5% is still exact.
NULL_PERMUTATIONS, PERMUTATIONS = 19, 99
NULLS = (
    Design("Ohio", 19, 1, 50),
    Design("Ohio", 19, 1, 900, law="heavy-tailed"),
    Design("Ohio", 19, 1, 900, law="skewed", variety=3),
    Design("Nebraska", 19, 1, 2, variety=0),
    Design("Nebraska", 48, 12, 1),
    Design("Nebraska", 48, 12, 30, law="heavy-tailed", variety=2),
    Design("Nebraska", 48, 12, 100, batch=4),
    Design("Nebraska", 28, 4, 20_000, law="skewed"),
    Design("Ohio", 156, 52, 0.2, season=2),
    Design("Texas", 36, 12, 5, law="skewed", variety=2),
    Design("Nebraska", 48, 12, 100, variables=2),
    Design("Ohio", 48, 12, 30, gaps=0.3),
    Design("Nebraska", 48, 12, 30, form="rates"),
    Design("Ohio", 48, 12, 30, law="skewed", variety=3, form="values", gaps=0.2),
)
SEASONAL = (Design("Ohio", 84, 12, 40), Design("Texas", 156, 52, 50, season=0.6))
PAIR = (Design("Ohio", 72, 12, 60, variables=2), Design("Texas", 104, 52, 150, variables=2))
POWER = {
    **dict.fromkeys(("level", "trend", "timing", "swing", "episode", "erratic"), SEASONAL),
    **dict.fromkeys(("lead", "coupling"), PAIR),
    "one county": (Design("Ohio", 19, 1, 50), Design("Texas", 19, 1, 50)),
}
PAPER = {
    f"Δ{shift[-1]}, {label}": (shift, correlation)
    for label, correlation in (("one variable", None), ("two variables", 0.5))
    for shift in LARGEST_INTENSITY
}
CLUSTERS = {
    "level": "25% higher",
    "trend": "gains 28% over the series",
    "timing": "season three weeks later",
    "swing": "season 35% stronger",
    "episode": "49% higher for a twenty-fifth of the series",
    "erratic": "own ups and downs 2.5 times as large",
    "lead": "second variable one time behind",
    "coupling": "second variable goes its own way",
    "one county": "one large county at twice the risk",
}


def cells() -> list[Cell]:
    """List the maps without a cluster, and those with one."""
    nulls = [Cell(each.name, partial(_trial, each, ""), NULL_MAPS) for each in NULLS]
    curves = [Cell(name, partial(_curves_trial, name), CURVE_MAPS) for name in (*PAPER, *ADDED)]
    return (
        nulls
        + curves
        + [
            Cell(f"{kind}, {design.name}", partial(_trial, design, kind), MAPS)
            for kind, designs in POWER.items()
            for design in designs
        ]
    )


def _curves_trial(name: str, rng: np.random.Generator) -> Record:
    inside = france().region(PARIS_REGION)
    if name in PAPER:
        shift, correlation = PAPER[name]
        law = DISTRIBUTIONS[rng.integers(len(DISTRIBUTIONS))]
        values = paper_curves(shift, LARGEST_INTENSITY[shift] / 2, law, correlation, rng)
    else:
        values = ADDED[name](inside, rng)
    found = _scanned(from_arrays(france().centroids, values), inside, PERMUTATIONS, rng)
    return {**found, **compare(values, ["sigfss", "omnibus"], PERMUTATIONS, rng)}


def _trial(design: Design, kind: str, rng: np.random.Generator) -> Record:
    return _scanned(*draw(design, kind, rng), PERMUTATIONS if kind else NULL_PERMUTATIONS, rng)


def _scanned(
    dataset: Dataset, inside: Array, permutations: int, rng: np.random.Generator
) -> Record:
    options = Settings(permutations=permutations, threads=1)
    options = options.but(**RECOMMENDED, seed=int(rng.integers(2**31)))
    result = analyse(dataset, options, Progress())
    first = result.clusters[0] if result.clusters else None
    shared = inside[list(first.members)].sum() if first else 0
    return {
        "term": first and (first.term or "level"),
        "areas": first and len(first.members),
        "found": bool(first and 2 * shared >= 0.3 * (len(first.members) + inside.sum())),
    }


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms, and the power with the share of right words."""
    alarms = [[each.name, percentage([r["term"] for r in results[each.name]])] for each in NULLS]
    power = []
    for kind, designs in POWER.items():
        records = [results[f"{kind}, {design.name}"] for design in designs]
        word = "level" if kind == "one county" else kind
        right = [r["term"] == word for each in records for r in each if r["found"]]
        found = (percentage([r["found"] for r in each]) for each in records)
        power.append([CLUSTERS[kind], *found, percentage(right) if right else "–"])
    curves = [
        [
            name,
            *(percentage([r[key] for r in results[name]]) for key in ("term", "sigfss", "omnibus")),
        ]
        for name in (*PAPER, *ADDED)
    ]
    return {
        "terms-curves": table(["Cell", "SigTerms", "SigFSS auto", "Omnibus"], curves),
        "terms-false-alarms": table(["Map", "False alarms"], alarms),
        "terms-power": table(["Cluster", "Ohio", "Texas", "Right word"], power),
    }

"""False alarms with all that the dialog does to save time, and what stopping early changes."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from sigfss.engine import scan
from sigfss.engine.support.arrays import Array

from .counties import counties
from .runner import Cell, Record, Results
from .scanning import ALPHA
from .tables import percentage, table

QUICKEST = {"stop_early": True, "windows": "thinned", "blocks": True, "periods": "thinned"}
ANY = {"method": "poisson", "period": "any", "time_stratified": True}
PERMUTATION = {"method": "spacetime_permutation"}
# The map, its first so many counties, the times, the cases at each time, and the analysis.
NULLS: dict[str, tuple[str, int, int, float, dict[str, Any]]] = {
    "SigTerms, 1,000 counties": ("United States", 1000, 8, 1e5, {"method": "sigterms"}),
    "SigTerms, 1,000 counties, 30 cases a year": (
        "United States",
        1000,
        8,
        30,
        {"method": "sigterms"},
    ),
    "Poisson, 1,000 counties": ("United States", 1000, 8, 5e3, ANY),
    "Poisson, 100 weeks": ("Texas", 30, 100, 500, ANY),
    "Poisson, 100 weeks, 2 cases in all": ("Texas", 30, 100, 0.02, ANY),
    "Poisson, 100 weeks, a million cases a week": ("Texas", 30, 100, 1e6, ANY),
    "Permutation, 100 weeks": ("Texas", 30, 100, 500, PERMUTATION),
}
NULL_MAPS, PERMUTATIONS = 400, 199
WEAK, WEAK_MAPS, WEAK_RISK = "A weak cluster", 400, 1.45


def cells() -> list[Cell]:
    """List the maps without a cluster, and those with one at the edge of significance."""
    return [
        *(Cell(name, partial(_null, name), NULL_MAPS) for name in NULLS),
        Cell(WEAK, _weak, WEAK_MAPS),
    ]


def _dealt(means: Array, total: float, rng: np.random.Generator) -> Array:
    return rng.multinomial(round(total), means.ravel() / means.sum()).reshape(means.shape)


def _null(name: str, rng: np.random.Generator) -> Record:
    state, areas, times, cases, options = NULLS[name]
    places = counties(state)
    people = places.people[:areas, :1].repeat(times, axis=1)
    result = scan(
        places.centroids[:areas],
        _dealt(people, cases * times, rng),
        exposure=people,
        **{**QUICKEST, **options, "permutations": PERMUTATIONS},
        seed=int(rng.integers(2**31)),
        threads=1,
    )
    return {"alarm": bool(result.clusters), "maps": result.permutations}


def _weak(rng: np.random.Generator) -> Record:
    places = counties("Ohio")
    people, inside = places.people[:, :1], places.nearest(rng.choice(places.centroids), 8)
    cases = _dealt(people * np.where(inside, WEAK_RISK, 1.0)[:, None], 1000, rng)
    options = {"method": "poisson", "seed": int(rng.integers(2**31)), "threads": 1}
    results = (
        scan(places.centroids, cases, exposure=people, stop_early=stop, **options)  # type: ignore[arg-type]
        for stop in (False, True)
    )
    return {"p": [each.most_likely_cluster.p_value for each in results]}


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms, and the power with and without stopping."""
    rows = [
        [
            name,
            percentage([each["alarm"] for each in records]),
            f"{np.median([each['maps'] for each in records]):.0f}",
        ]
        for name, records in results.items()
        if name != WEAK
    ]
    full, stopped = np.array([each["p"] for each in results[WEAK]]).T
    power = [percentage((each <= ALPHA).tolist()) for each in (full, stopped)]
    changed = str(int(((full != stopped) & (np.minimum(full, stopped) <= ALPHA)).sum()))
    return {
        "quick-false-alarms": table(["Scan", "False alarms", "Null maps run, median"], rows),
        "stopping": table(
            ["Power, all null maps", "Power, stopping early", "Significant p-values changed"],
            [[*power, changed]],
            0,
        ),
    }

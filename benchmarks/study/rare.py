"""Rare diseases: false alarms of every method where a few cases fall as the people live."""

from __future__ import annotations

from functools import partial

import numpy as np

from sigfss.engine import scan
from sigfss.engine.catalog.registry import MODELS

from .counties import counties
from .runner import Cell, Record, Results
from .tables import table

STATES, TOTALS, TIMES, MAPS = ("Ohio", "Nebraska", "Texas"), (1, 10, 30, 100, 300), 10, 160
# The fewest that allow p = 0.05.
PERMUTATIONS = 19
# Shares and categories are tried in `kinds`, and the outbreak scan in `alarms`.
TRIED = {
    key: model
    for key, model in MODELS.items()
    if not (model.needs_shares or model.has_categories or model.watches)
}
OWN_COLUMN = {
    "sigterms": "SigTerms",
    "omnibus": "Omnibus",
    "sigfss": "SigFSS",
    "poisson": "Poisson",
    "spacetime_permutation": "Permutation",
}


def cells() -> list[Cell]:
    """List each state with each number of cases."""
    return [
        Cell(f"{state}, {total}", partial(_null, state, total), MAPS)
        for state in STATES
        for total in TOTALS
    ]


def _null(state: str, total: int, rng: np.random.Generator) -> Record:
    places, seed = counties(state), int(rng.integers(2**32))
    people = places.people[:, -1]
    shares = np.repeat(people, TIMES) / people.sum() / TIMES
    cases = rng.multinomial(total, shares, 2).T.reshape(len(people), TIMES, 2)
    run = partial(
        scan, places.centroids, exposure=people, permutations=PERMUTATIONS, seed=seed, threads=1
    )
    return {
        key: bool(run(cases[..., : 1 if method.suits(1) else 2], method=key).clusters)
        for key, method in TRIED.items()
    }


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms: of the main methods, and the range of all the others."""
    rows = []
    for name, records in results.items():
        shares = {key: 100 * np.mean([record[key] for record in records]) for key in TRIED}
        others = [share for key, share in shares.items() if key not in OWN_COLUMN]
        own = (f"{shares[key]:.1f}" for key in OWN_COLUMN)
        rows.append([*name.split(", "), *own, f"{min(others):.1f} to {max(others):.1f}"])
    header = ["Map", "Cases", *OWN_COLUMN.values(), f"The other {len(TRIED) - len(OWN_COLUMN)}"]
    return {"rare-false-alarms": table(header, rows)}

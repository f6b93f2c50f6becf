"""False alarms of the scans of shares, categories and streams, and of each kind of window."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from sigfss.engine import scan
from sigfss.engine.support.arrays import Array

from .counties import counties
from .curves import plain
from .runner import Cell, Record, Results
from .tables import percentage, table

STATE, MAPS, TIMES, DAYS = "Ohio", 500, 8, 150
# The test is exact with any number of null maps, so the fewest that allow p = 0.05 do.
PERMUTATIONS = 19
Draw = Callable[[Array, np.random.Generator], dict[str, Any]]


def _share(
    share: float, size: float, people: Array, rng: np.random.Generator, times: int = TIMES
) -> dict[str, Any]:
    """Totals follow the populations, with a median of `size`, and vary from time to time."""
    means = size * people[:, None] / np.median(people) * rng.lognormal(0, 0.3, (len(people), times))
    totals = 1 + rng.poisson(means)
    return {"values": rng.binomial(totals, share), "exposure": totals, "denominator": "total"}


def _varied(
    share: float, size: float, times: int, people: Array, rng: np.random.Generator
) -> dict[str, Any]:
    """The log odds differ from area to area, and move with a wave."""
    data = _share(share, size, people, rng, times)
    odds = share / (1 - share) * rng.lognormal(0, 0.2, (len(people), 1))
    odds = odds * np.exp(0.4 * np.sin(np.arange(times) * 6 / times))
    return {**data, "values": rng.binomial(data["exposure"], odds / (1 + odds))}


def _categories(size: float, people: Array, rng: np.random.Generator) -> dict[str, Any]:
    means = size * people[:, None, None] / np.median(people) * np.array([0.5, 0.3, 0.17, 0.03])
    return {"values": rng.poisson(means, (len(people), 4, 4))}


def _counts(streams: int, people: Array, rng: np.random.Generator) -> dict[str, Any]:
    means = 5e-5 * people[:, None, None] / 5.0 ** np.arange(streams)
    return {"values": rng.poisson(means, (len(people), TIMES, streams)), "exposure": people}


def _curves(people: Array, rng: np.random.Generator) -> dict[str, Any]:
    return {"values": plain(len(people), rng)[:, ::5]}


COUNTS = partial(_counts, 1)
FLEXIBLE, LATEST = {"window_shape": "flexible"}, {"period": "latest"}
SCANS: dict[str, tuple[str, Draw, dict[str, Any]]] = {
    "Bernoulli, 30% of 2": ("bernoulli", partial(_share, 0.3, 1), {}),
    "Bernoulli, 95% of 200, low, any period": (
        *("bernoulli", partial(_share, 0.95, 200)),
        {"direction": "low", "period": "any", "time_stratified": True},
    ),
    "Bernoulli, 50% of 10 million": ("bernoulli", partial(_share, 0.5, 1e7), {}),
    "Ordinal": ("ordinal", partial(_categories, 2), {"direction": "both"}),
    "Multinomial, any period": ("multinomial", partial(_categories, 50), {"period": "any"}),
    "Poisson, three streams": ("poisson", partial(_counts, 3), LATEST),
    "Permutation, two streams": ("spacetime_permutation", partial(_counts, 2), LATEST),
    "SigTerms, 95% of 200": ("sigterms", partial(_varied, 0.95, 200, 16), {}),
    "SigTerms, 98% of 15": ("sigterms", partial(_varied, 0.98, 15, 16), {}),
    "SigTerms, 30% of 5": ("sigterms", partial(_varied, 0.3, 4, 16), {}),
    "Outbreak, 10% of 50": ("outbreak", partial(_varied, 0.1, 50, DAYS), {}),
    "Outbreak, 60% of 10": ("outbreak", partial(_varied, 0.6, 10, DAYS), {}),
    "Outbreak, 95% of 200, low": (
        "outbreak",
        partial(_varied, 0.95, 200, DAYS),
        {"direction": "low"},
    ),
    "Outbreak, 30% of 20, six weeks": ("outbreak", partial(_varied, 0.3, 20, 42), {}),
    "Time alone": ("poisson", COUNTS, {"window_shape": "whole_map"}),
    "Three sites, Poisson": ("poisson", COUNTS, {"sites": 3}),
    "Three sites, SigTerms": ("sigterms", COUNTS, {"sites": 3}),
    "Three sites, outbreak": ("outbreak", partial(_varied, 0.1, 50, DAYS), {"sites": 3}),
    "Network, Poisson": ("poisson", COUNTS, {"network": True}),
    "Network, SigTerms": ("sigterms", COUNTS, {"network": True}),
    "Flexible, Poisson": ("poisson", COUNTS, FLEXIBLE),
    "Flexible, Poisson, any period": ("poisson", COUNTS, {**FLEXIBLE, "period": "any"}),
    "Flexible, Poisson, unrestricted": (
        "poisson",
        COUNTS,
        {**FLEXIBLE, "restriction": 0, "max_areas": 10},
    ),
    "Flexible, Bernoulli": ("bernoulli", partial(_share, 0.3, 20), FLEXIBLE),
    "Flexible, SigFSS": ("sigfss", _curves, FLEXIBLE),
    "Flexible, SigTerms": ("sigterms", COUNTS, FLEXIBLE),
}


def cells() -> list[Cell]:
    """List a cell for each scan."""
    return [Cell(name, partial(_trial, name), MAPS) for name in SCANS]


def _trial(name: str, rng: np.random.Generator) -> Record:
    (method, draw, options), places = SCANS[name], counties(STATE)
    options, distances = dict(options), cdist(places.centroids, places.centroids)
    if "sites" in options:
        options["sites"] = rng.choice(places.centroids, options["sites"], replace=False)
    if "network" in options:
        near = distances <= np.sort(distances, axis=1)[:, [3]]
        options["network"] = distances * near * rng.lognormal(0, 0.5, distances.shape)
    options |= {"method": method, "permutations": PERMUTATIONS, "seed": int(rng.integers(2**32))}
    result = scan(places.centroids, threads=1, **draw(places.people[:, 0], rng), **options)
    return {"alarm": bool(result.clusters)}


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms."""
    rows = [[name, percentage([r["alarm"] for r in results[name]])] for name in SCANS]
    return {"kinds": table(["Scan", "False alarms"], rows)}

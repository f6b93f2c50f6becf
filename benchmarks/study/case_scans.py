"""Kulldorff's scans: false alarms, the delay to an outbreak, and which scan suits which cluster."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from sigfss.engine import scan
from sigfss.engine.support.arrays import Array

from .counties import YEARS, counties
from .population import POWER_RATE, SHAPES, weak_cluster
from .runner import Cell, Record, Results
from .tables import percentage, table

STATE, PERMUTATION = "Ohio", "spacetime_permutation"
SCANS: dict[str, dict[str, Any]] = {
    "Poisson, whole": {"method": "poisson"},
    "Poisson, any": {"method": "poisson", "period": "any"},
    "Poisson, latest": {"method": "poisson", "period": "latest"},
    "Poisson, latest, time-stratified": {
        "method": "poisson",
        "period": "latest",
        "time_stratified": True,
    },
    "Permutation, any": {"method": PERMUTATION, "period": "any"},
    "Permutation, latest": {"method": PERMUTATION, "period": "latest"},
    "Omnibus": {"method": "omnibus"},
}
NULL_SCANS, NULL_YEARS = list(SCANS)[:-1], 8
COMPARED = ("Omnibus", "Poisson, whole", "Poisson, latest", "Permutation, latest")
ONE_CITY, NO_CLUSTER = "one large county higher", "no cluster, areas varying by 10%"
MAPS = (*list(SHAPES)[:3], ONE_CITY, NO_CLUSTER)
# An outbreak in 5 counties adds 1 case on its first day, and grows by 30% a day.
BASELINE, DAYS, DAILY_CASES, GROWTH, OUTBREAK_AREAS = 60, 14, 100, 1.3, 5
WATCHING = ("Poisson, latest", "Permutation, latest")
# A recurrence interval of 100 days.
SIGNAL = 0.01


def cells(permutations: int) -> list[Cell]:
    """List the maps without a cluster, the outbreaks, and the maps for all scans."""
    return [
        Cell("null", _null, 400),
        Cell("outbreak", _outbreak, 60),
        *(Cell(name, partial(_compare, name, permutations), 100) for name in MAPS),
    ]


def _found(
    name: str, cases: Array, people: Array, rng: np.random.Generator, **options: Any
) -> list[int]:
    seed, places = int(rng.integers(2**32)), counties(STATE).centroids
    result = scan(places, cases, exposure=people, seed=seed, threads=1, **SCANS[name], **options)
    return list(result.clusters[0].members) if result.clusters else []


def _null(rng: np.random.Generator) -> Record:
    """The test is exact with any number of null maps, so the fewest that allow p = 0.05 do."""
    people = counties(STATE).people[:, :1].repeat(NULL_YEARS, axis=1)
    cases = rng.poisson(5e-5 * people)
    return {name: bool(_found(name, cases, people, rng, permutations=19)) for name in NULL_SCANS}


def _outbreak(rng: np.random.Generator) -> Record:
    places = counties(STATE)
    people = places.people[:, :1].repeat(BASELINE + DAYS, axis=1)
    inside = places.nearest(rng.choice(places.centroids), OUTBREAK_AREAS)
    means = DAILY_CASES * people / people[:, 0].sum()
    shares = inside * people[:, 0] / people[inside, 0].sum()
    means[:, BASELINE:] += np.outer(shares, GROWTH ** np.arange(DAYS))
    cases, record = rng.poisson(means), dict.fromkeys(WATCHING, 0)
    options = {"alpha": SIGNAL, "permutations": 99, "max_duration": 7}
    for name in WATCHING:
        for day in range(1, DAYS + 1):
            seen = slice(day, BASELINE + day)
            if inside[_found(name, cases[:, seen], people[:, seen], rng, **options)].any():
                record[name] = day
                break
    return record


def _compare(name: str, permutations: int, rng: np.random.Generator) -> Record:
    places = counties(STATE)
    means, inside = POWER_RATE / 1e5 * places.people, np.ones(len(places.people), dtype=bool)
    if name == NO_CLUSTER:
        cases = rng.poisson(means * rng.lognormal(0, 0.1, (len(means), 1)))
    elif name == ONE_CITY:
        inside = means[:, 0] == rng.choice(np.sort(means[:, 0])[-5:])
        cases = rng.poisson(means * (1 + 6 * inside[:, None] / np.sqrt(YEARS * means)))
    else:
        cases, inside = weak_cluster(places, name, rng)
    found = (
        _found(each, cases, places.people, rng, permutations=permutations // 2) for each in COMPARED
    )
    return {each: bool(inside[areas].any()) for each, areas in zip(COMPARED, found)}


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms, the delays, and the scans side by side."""
    alarms = [[name, percentage([r[name] for r in results["null"]])] for name in NULL_SCANS]
    delays = []
    for name in WATCHING:
        days = np.array([record[name] or np.inf for record in results["outbreak"]])
        shares = (percentage((days <= most).tolist()) for most in (7, 10, DAYS))
        delays.append([name, *shares, f"{np.median(days):g}"])
    beside = [
        [name, *(percentage([r[s] for r in results[name]]) for s in COMPARED)] for name in MAPS
    ]
    return {
        "case-false-alarms": table(["Scan", "False alarms"], alarms),
        "outbreak": table(
            ["Scan", "By day 7", "By day 10", f"By day {DAYS}", "Median day"], delays
        ),
        "which-scan": table(["Map", *COMPARED], beside),
    }

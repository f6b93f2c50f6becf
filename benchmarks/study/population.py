"""Cases and populations: false alarms and power where areas weigh by what they can tell."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.data.counts import Counts
from sigfss.engine.data.dataset import Dataset
from sigfss.engine.inference.null_distribution import stream
from sigfss.engine.models.functional import signature_ranks
from sigfss.engine.models.functional.fit import FunctionalFit
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.arrays import Array
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.orderings import build_windows
from sigfss.engine.workflow.one_scan import analyse

from .counties import YEARS, Counties, counties
from .runner import Cell, Record, Results
from .scanning import built, detected
from .shortcut import signature_scores
from .tables import percentage, table

MAPS = 400
VARIATION = 0.15
# The state, the cases per 100,000 a year, the variation between areas, and whether ages differ.
NULLS = [
    *(
        ("Nebraska", rate, variation, False)
        for rate in (1, 50, 900)
        for variation in (0, VARIATION)
    ),
    ("Texas", 50, 0, False),
    ("Ohio", 900, VARIATION, True),
]
POWER_STATES, POWER_RATE, CLUSTER, EFFECT = ("Nebraska", "Ohio"), 50, 10, 4.5
# How the cluster's risk departs from the rest over the years, and the variation between areas.
SHAPES = {
    "higher throughout": (np.ones(YEARS), 0.0),
    "rising": (np.linspace(-1, 1, YEARS), 0.0),
    "higher in the last three years": (1.0 * (np.arange(YEARS) >= YEARS - 3), 0.0),
    "higher throughout, areas varying by 10%": (np.ones(YEARS), 0.1),
}
# The risks of the young, the middle-aged and the old.
AGE_RISKS = np.array([0.1, 0.7, 4.0])


def cells(permutations: int) -> list[Cell]:
    """List the maps without a cluster, and those with a weak one."""
    nulls = [Cell(_null_name(*each), partial(_null, *each, permutations), MAPS) for each in NULLS]
    return nulls + [
        Cell(f"{state}, {shape}", partial(_power, state, shape, permutations), MAPS // 2)
        for shape in SHAPES
        for state in POWER_STATES
    ]


def _null_name(state: str, rate: int, variation: float, ages: bool) -> str:
    return f"{state}, {rate}, {variation}, {ages}"


def significant(dataset: Dataset, method: str, permutations: int, seed: int) -> list[int]:
    """Give the most likely cluster if it is significant, shuffling only while it can still be."""
    options, quiet = Settings(method=method, threads=1), Progress()
    fit = cast("FunctionalFit", FunctionalFit.of(dataset, options, quiet))
    if fit.few_cases is not None:
        found = analyse(dataset, options.but(permutations=permutations, seed=seed), quiet)
        return list(found.clusters[0].members) if found.clusters else []
    if method == "sigfss":
        plain = signature_ranks.auto_sets(signature_scores(fit.sample)[0], quiet)
        feature_sets = tuple(replace(feature_set, loads=fit.sample.loads) for feature_set in plain)
    else:
        feature_sets = built(fit.sample)
    windows = build_windows(fit.sites, fit.quotas(), options, False, quiet)
    shuffles = (stream(seed, i).permutation(len(fit.sites.points)) for i in range(permutations))
    return fit.sites.indices[detected(feature_sets, windows, shuffles, permutations)].tolist()


def _null(
    state: str, rate: int, variation: float, ages: bool, permutations: int, rng: np.random.Generator
) -> Record:
    places = counties(state)
    people, risks = places.people[:, :, None], np.ones(1)
    if ages:
        # The old make up from a tenth of the people in the east to three tenths in the west.
        x = places.centroids[:, 0]
        old = (0.3 - 0.2 * (x - x.min()) / np.ptp(x))[:, None, None]
        people, risks = people * np.concatenate([0.6 - old, 0.4 + 0 * old, old], axis=2), AGE_RISKS
    cases = rng.poisson(
        rate / 1e5 * people * risks * rng.lognormal(0, variation, (len(people), 1, 1))
    )
    dataset = from_arrays(places.centroids, cases.sum(axis=2), exposure=places.people)
    dataset = replace(dataset, counts=Counts(cases[..., None] * 1.0, people, 1.0))
    seed = int(rng.integers(2**32))
    return {m: bool(significant(dataset, m, permutations, seed)) for m in ("sigfss", "omnibus")}


def weak_cluster(places: Counties, shape: str, rng: np.random.Generator) -> tuple[Array, Array]:
    """Give cases, and the cluster that a test which knew where and what would see at z = EFFECT."""
    course, variation = SHAPES[shape]
    inside = places.nearest(rng.choice(places.centroids), CLUSTER)
    means = POWER_RATE / 1e5 * places.people
    information = means @ course**2
    information /= 1 + variation**2 * information
    size = EFFECT / np.sqrt(
        information[inside].sum() * information[~inside].sum() / information.sum()
    )
    risks = np.maximum(1 + size * inside[:, None] * course, 0)
    return rng.poisson(means * risks * rng.lognormal(0, variation, (len(means), 1))), inside


def _power(state: str, shape: str, permutations: int, rng: np.random.Generator) -> Record:
    places = counties(state)
    cases, inside = weak_cluster(places, shape, rng)
    dataset = from_arrays(places.centroids, cases, exposure=places.people)
    found = significant(dataset, "omnibus", permutations, int(rng.integers(2**32)))
    return {"omnibus": bool(inside[found].any())}


def tables(results: Results) -> dict[str, str]:
    """Write the false alarms, and the power."""
    alarms = [
        [
            state,
            str(rate),
            f"{variation:.0%}",
            "by region" if ages else "even",
            *(
                percentage([r[method] for r in results[_null_name(state, rate, variation, ages)]])
                for method in ("sigfss", "omnibus")
            ),
        ]
        for state, rate, variation, ages in NULLS
    ]
    power = []
    for shape in SHAPES:
        each = [[r["omnibus"] for r in results[f"{state}, {shape}"]] for state in POWER_STATES]
        power.append([shape, *map(percentage, each), percentage([*each[0], *each[1]])])
    header = ["Map", "Cases per 100,000", "Variation", "Ages", "SigFSS", "Omnibus"]
    return {
        "population-false-alarms": table(header, alarms, 4),
        "population-power": table(["Cluster", *POWER_STATES, "Both"], power),
    }

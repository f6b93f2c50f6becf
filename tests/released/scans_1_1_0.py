"""The calls of `scan` whose results release 1.1.0 recorded in tests/data/release_1_1_0."""

import json
from dataclasses import asdict

import numpy as np

from sigfss.engine import scan

SITES, TIMES = 40, 14
RECOMMENDED = {"method": "omnibus", "secondary": "best_set", "outline": "refined"}
POISSON, PERMUTATION = {"method": "poisson"}, {"method": "spacetime_permutation", "people": False}
CALLS = {
    **{f"weighted {key}": {"method": key} for key in ("sigfss", "omnibus", "pfss", "urbfss")},
    "weighted, 2 variables": {"method": "omnibus", "variables": 2},
    "weighted, logarithms": {"method": "omnibus", "log_transform": True},
    "weighted, filtered": {"method": "omnibus", "adjust_autocorrelation": True},
    "weighted, covariates": {"method": "omnibus", "covariates": np.sin(range(SITES))},
    "weighted, gaps": {"method": "omnibus", "gaps": True},
    "recommended": RECOMMENDED,
    "recommended, thinned": {**RECOMMENDED, "sites": 160, "windows": "thinned"},
    "recommended, smoothness": {**RECOMMENDED, "check_smoothness": True},
    "recommended, unweighted": {**RECOMMENDED, "people": False},
    "poisson": POISSON,
    "poisson, any": {**POISSON, "period": "any", "max_duration": 4},
    "poisson, latest": {**POISSON, "period": "latest", "gumbel": True},
    "poisson, stratified": {**POISSON, "period": "any", "time_stratified": True},
    "poisson, weekdays": {**POISSON, "period": "any", "day_of_week": True},
    "poisson, low": {**POISSON, "direction": "low"},
    "poisson, both": {**POISSON, "direction": "both", "period": "any"},
    "poisson, ellipse": {**POISSON, "window_shape": "ellipse"},
    "poisson, geodesic": {**POISSON, "distance": "geodesic", "max_radius": 1.5e6},
    "poisson, half of the areas": {**POISSON, "max_share": 0.5, "direction": "low"},
    "poisson, share of people": {**POISSON, "max_population_share": 0.1},
    "poisson, covariates": {**POISSON, "covariates": np.sin(range(SITES))},
    "poisson, gaps": {**POISSON, "gaps": True},
    "poisson, sequential": {**POISSON, "secondary": "sequential"},
    "poisson, best set": {**RECOMMENDED, **POISSON},
    "poisson, thinned": {**POISSON, "sites": 160, "windows": "thinned"},
    "permutation": PERMUTATION,
    "permutation, latest": {**PERMUTATION, "period": "latest", "day_of_week": True},
    "permutation, idle options": {
        **PERMUTATION,
        "people": True,
        "time_stratified": True,
        "covariates": np.sin(range(SITES)),
    },
    "large seed, small alpha": {**POISSON, "seed": 2**40, "alpha": 1e-9, "max_areas": 10**12},
}


def outcome(sites=SITES, variables=1, people=True, gaps=False, **options):
    """Scan a seeded map of counts, and give the result as plain values."""
    rng = np.random.RandomState(11)
    xy, sizes = rng.uniform(0, 50, (sites, 2)), 2e4 * rng.lognormal(0, 0.7, sites)
    nearest = np.argsort(np.linalg.norm(xy - xy[0], axis=1))
    risks = np.ones((sites, TIMES, variables))
    risks[nearest[: sites // 5]] *= np.linspace(1.2, 2.2, TIMES)[:, None]
    risks[nearest[-sites // 6 :]] *= 0.6
    cases = 1.0 * rng.poisson(1e-3 * (sizes if people else 2e4 + 0 * sizes)[:, None, None] * risks)
    if gaps:
        cases[[3, 11, 12], [2, 4, 3]] = cases[20] = np.nan
    given = {"permutations": 39, "exposure": sizes if people else None, **options}
    result = asdict(scan(xy, cases, **given))
    for name in ("curves", "observed", "expected"):
        result[name] = [np.nansum(site) for site in result[name][:8]]
    for cluster in (result["most_likely_cluster"], *result["clusters"]):
        for difference in cluster["differences"]:
            difference["contrast"].update(
                {name: sum(difference["contrast"][name]) for name in ("course", "low", "high")}
            )
    result["notices"] = [notice["code"] for notice in result["notices"]]
    return json.loads(json.dumps(result, default=lambda value: value.tolist()))

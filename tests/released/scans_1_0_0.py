"""The calls of `scan` whose results release 1.0.0 recorded in tests/data/release_1_0_0."""

from dataclasses import asdict

import numpy as np

from sigfss.engine import scan

SITES = 40
ONE = ("sigfss", "omnibus", "npfss", "pfss", "dffss", "urbfss", "hfss")
TWO = ("sigfss", "omnibus", "npfss", "mdffss", "mrbfss", "mpfss_pillai")
TWO += ("mpfss_lawley_hotelling", "mpfss_roy", "mpfss_wilks")
OPTIONS = {
    "components": {"components": 3},
    "inertia": {"inertia": 0.95},
    "hfss components": {"method": "hfss", "components": 2},
    "alpha": {"alpha": 0.05},
    "seed": {"seed": 7},
    "times": {"times": [0, 1, 2, 4, 8, 9, 10]},
    "geodesic": {"distance": "geodesic"},
    "max_share": {"max_share": 0.1},
    "max_areas": {"max_areas": 5},
    "max_radius": {"max_radius": 9},
    "max_population_share": {"max_population_share": 0.15, "population": range(1, SITES + 1)},
    "population alone": {"population": range(1, SITES + 1)},
    "max_reported_areas": {"max_reported_areas": 3},
    "ellipse": {"window_shape": "ellipse"},
    "elongation_penalty": {"window_shape": "ellipse", "elongation_penalty": 0},
    "sequential": {"secondary": "sequential", "alpha": 0.3},
    "log_transform": {"log_transform": True},
    "adjust_autocorrelation": {"adjust_autocorrelation": True},
    "neighbours": {
        "adjust_autocorrelation": True,
        "neighbours": [[(site + 1) % SITES] for site in range(SITES)],
    },
    "gumbel": {"gumbel": True},
    "threads": {"threads": 1},
    "bridge": {"gaps": True},
    "exclude": {"gaps": True, "missing": "exclude"},
}
CALLS = {
    **{f"{method}, 1 variable": {"method": method} for method in ONE},
    **{f"{method}, 2 variables": {"method": method, "variables": 2} for method in TWO},
    **OPTIONS,
}
CLUSTER = ("members", "statistic", "p_value", "kind", "centre", "radius", "elongation", "angle")
CLUSTER += ("components", "gumbel_p_value")
DIFFERENCE = ("kind", "mean_inside", "mean_outside", "period")


def outcome(variables=1, gaps=False, **options):
    """Scan a seeded map, and give all that 1.0.0 had of the result as plain values."""
    rng = np.random.RandomState(5)
    xy = rng.uniform(0, 50, (SITES, 2))
    values = 20 + rng.normal(size=(SITES, 1, variables)) + rng.normal(size=(SITES, 7, variables))
    values[np.argsort(np.linalg.norm(xy - xy[0], axis=1))[:8]] += np.linspace(1, 6, 7)[:, None]
    if gaps:
        values[[3, 11, 12], [2, 4, 3]] = values[20] = np.nan
    result = scan(xy, values, **{"permutations": 19, "alpha": 1, **options})

    def cluster(each):
        differences = [[asdict(d)[name] for name in DIFFERENCE] for d in each.differences]
        return [*(getattr(each, name) for name in CLUSTER), differences]

    return {
        "clusters": [cluster(each) for each in result.clusters[:4]],
        "count": len(result.clusters),
        "most_likely_cluster": cluster(result.most_likely_cluster),
        "null_distribution": result.null_distribution.tolist(),
        "cumulative_inertia": result.cumulative_inertia[:4].tolist(),
        "times": result.times.tolist(),
        "curves": float(np.nansum(result.curves)),
        "others": [result.excluded, result.bridged, result.morans_i, result.rho],
        "notices": [notice.code for notice in result.notices],
    }

"""The check against a smooth map, where only the areas' levels are smooth."""

import numpy as np

from sigfss.engine import scan
from sigfss.engine.windows.neighbours import neighbour_links, row_standardised
from tests.samples import grid

XY = grid(12)


def stands_out(seed, shift, method="pfss"):
    rng, weights = np.random.default_rng(seed), row_standardised(neighbour_links(XY, None))
    levels = np.linalg.solve(np.eye(len(XY)) - 0.8 * weights.toarray(), rng.normal(size=len(XY)))
    levels = levels / levels.std() + shift * (np.linalg.norm(XY - 4, axis=1) < 1.5)
    values = 20 + 2 * levels[:, None] + rng.normal(size=(len(XY), 4))
    result = scan(XY, values, method=method, permutations=19, check_smoothness=True)
    return any(cluster.smooth_p_value <= 0.05 for cluster in result.clusters)


def test_smooth_levels_under_noise_seldom_stand_out_but_a_sharp_cluster_does():
    assert sum(stands_out(seed, 0) for seed in range(16)) <= 3
    assert sum(stands_out(seed, 5) for seed in range(4)) >= 3

"""With no cluster, p-values are uniform. docs/accuracy.md has the large study."""

import numpy as np
import pytest
from scipy import stats

from sigfss.engine import scan
from tests.samples import grid


@pytest.mark.parametrize(
    ("maps", "variables", "options"),
    [
        (100, 1, {}),
        (200, 1, {"method": "npfss"}),
        (200, 2, {"method": "mpfss_roy"}),
    ],
    ids=["sigfss", "npfss", "mpfss_roy"],
)
def test_false_alarms_on_skewed_curves(maps, variables, options):
    rng = np.random.default_rng(1)
    # Sites that share a place are sorted by their values, which must not bias the test.
    xy = np.concatenate([grid(3), grid(2), [(5, 5)]])
    p_values = np.empty(maps)
    for seed in range(maps):
        values = rng.lognormal(sigma=0.3, size=(len(xy), 3, variables))
        result = scan(xy, values, permutations=19, seed=seed, threads=1, **options)
        p_values[seed] = result.most_likely_cluster.p_value
    for level in (0.05, 0.25):
        low, high = stats.binom.interval(0.995, maps, level)
        assert low <= (p_values <= level).sum() <= high

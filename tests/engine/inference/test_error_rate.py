"""With no cluster, p-values are uniform. docs/accuracy.md has the large study."""

import numpy as np
import pytest
from scipy import stats

from sigfss.engine import scan
from sigfss.engine.reading.arrays import from_arrays
from tests.engine.maps import QUICK, analysed, dealt, skewed, with_sizes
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


def assert_few_false_alarms(p_values):
    for level in (0.05, 0.25):
        assert (np.array(p_values) <= level).sum() <= stats.binom.ppf(0.997, len(p_values), level)


@pytest.mark.parametrize(
    ("total", "course", "options"),
    [
        (10, 1, {}),
        (30, 1, {}),
        (300, 1, {}),
        # A disease that dies out has few cases at its last times, however many it had before.
        (2000, 1 / 600, {}),
        (10**8, 1, {}),
        (30, 1, {"method": "pfss"}),
        (30, 1, {"method": "poisson"}),
        (3000, 1, {"method": "poisson", "period": "latest"}),
        (300, 1, {"method": "spacetime_permutation", "period": "latest"}),
    ],
)
def test_false_alarms_among_skewed_populations(total, course, options):
    rng, (xy, people) = np.random.default_rng(total), skewed(40)
    given = {**QUICK, "exposure": people, **options}
    maps = (dealt(rng, people, total, np.geomspace(1, course, 10)) for _ in range(80))
    results = (scan(xy, cases, seed=seed, **given) for seed, cases in enumerate(maps))
    assert_few_false_alarms([result.most_likely_cluster.p_value for result in results])


@pytest.mark.parametrize("kind", ["areas differ", "cases come in threes", "ready-made rates"])
def test_false_alarms_of_a_rare_disease_that_is_not_plain(kind):
    rng, (xy, people), p_values = np.random.default_rng(3), skewed(40), []
    for seed in range(80):
        cases = dealt(rng, people * rng.lognormal(0, 0.4 * (kind == "areas differ"), 40), 25)
        cases *= 3 if kind == "cases come in threes" else 1
        dataset = from_arrays(xy, cases, exposure=people)
        if kind == "ready-made rates":
            dataset = with_sizes(xy, (1e5 * cases / people[:, None]).round(2), people)
        p_values.append(analysed(dataset, seed=seed).most_likely_cluster.p_value)
    assert_few_false_alarms(p_values)

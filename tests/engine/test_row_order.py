"""Not even a rounding follows the order of the rows, so no tie can fall another way."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import scan
from tests.engine.maps import QUICK


@given(
    st.integers(0, 9999),
    st.integers(6, 12),
    st.sampled_from(["omnibus", "urbfss", "npfss", "poisson"]),
    st.booleans(),
)
def test_results_are_the_same_to_the_last_bit(seed, sites, method, weighted):
    rng = np.random.default_rng(seed)
    # Few values, so that places, counts and covariates tie.
    xy, cases = rng.integers(0, 4, (sites, 2)) + np.eye(sites, 2) * 9, rng.poisson(9, (sites, 4))
    arrays = {"covariates": np.arange(sites) % 2}
    if weighted or method == "poisson":
        arrays["exposure"] = rng.integers(1, 4, sites)
    options = {**QUICK, "method": method, "alpha": 1, "outline": "refined"}
    order = rng.permutation(sites)
    one = scan(xy, cases, **arrays, **options)
    other = scan(xy[order], cases[order], **{n: a[order] for n, a in arrays.items()}, **options)
    np.testing.assert_array_equal(other.null_distribution, one.null_distribution)
    np.testing.assert_array_equal(other.curves, one.curves[order])
    assert [(c.statistic, c.p_value, sorted(order[list(c.members)])) for c in other.clusters] == [
        (c.statistic, c.p_value, list(c.members)) for c in one.clusters
    ]

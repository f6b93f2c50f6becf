import numpy as np
import pytest
from scipy.stats import gumbel_r

from sigfss.engine.search.null_maps import gumbel_p_value

LAW = gumbel_r(10, 2)


@pytest.mark.parametrize("floored", [0, 0.6, 0.85])
def test_a_floor_under_the_maxima_leaves_the_tail_right(floored):
    samples = LAW.rvs(size=(50, 999), random_state=1).clip(LAW.ppf(floored))
    estimates = [gumbel_p_value(LAW.isf(1e-5), maxima) for maxima in samples]
    assert np.median(estimates) == pytest.approx(1e-5, rel=0.3)


def test_stronger_clusters_get_smaller_p_values_and_never_zero():
    maxima = LAW.rvs(size=99, random_state=2)
    estimates = np.array([gumbel_p_value(score, maxima) for score in (0, 20, 40, 400, 1e9)])
    assert (np.diff(estimates) < 0).all()
    assert estimates[0] <= 1
    assert estimates[-1] > 0


@pytest.mark.parametrize("maxima", [[3.0], [0.0] * 99, [3.0] * 98 + [4.0], [3.0] * 50 + [4.0] * 49])
def test_no_fit_without_a_tail(maxima):
    assert gumbel_p_value(5.0, np.array(maxima)) is None

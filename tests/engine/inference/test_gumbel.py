import numpy as np
import pytest
from scipy.stats import gumbel_r

from sigfss.engine.inference.null_distribution import NullDistribution

LAW = gumbel_r(10, 2)


@pytest.mark.parametrize("floored", [0, 0.6, 0.85])
def test_a_floor_under_the_maxima_leaves_the_tail_right(floored):
    samples = LAW.rvs(size=(50, 999), random_state=1).clip(LAW.ppf(floored))
    estimates = [NullDistribution(maxima).gumbel_p_value(LAW.isf(1e-5)) for maxima in samples]
    assert np.median(estimates) == pytest.approx(1e-5, rel=0.3)


def test_stronger_clusters_get_smaller_p_values_and_never_zero():
    maxima = LAW.rvs(size=99, random_state=2)
    estimates = np.array(
        [NullDistribution(maxima).gumbel_p_value(score) for score in (0, 20, 40, 400, 1e9)]
    )
    assert (np.diff(estimates) < 0).all()
    assert estimates[0] <= 1
    assert estimates[-1] > 0


@pytest.mark.parametrize("maxima", [[3.0], [0.0] * 99, [3.0] * 98 + [4.0], [3.0] * 50 + [4.0] * 49])
def test_no_fit_without_a_tail(maxima):
    assert NullDistribution(np.array(maxima)).gumbel_p_value(5.0) is None

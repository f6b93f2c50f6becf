import numpy as np
import pytest

from sigfss.engine import scan
from tests.engine.helpers import assert_same_result, assert_sound
from tests.samples import scattered

QUICK = {"permutations": 19, "alpha": 1}


@pytest.mark.parametrize("zeros", [False, True])
def test_is_a_scan_of_the_logarithms(zeros):
    xy, logarithms, _ = scattered(1, shift=3)
    values = np.exp(logarithms - 20)
    offset = 0
    if zeros:
        values[values < 0.2] = 0
        offset = values[values > 0].min() / 2
    found = scan(xy, values, method="pfss", log_transform=True, **QUICK)
    expected = scan(xy, np.log(values + offset), method="pfss", **QUICK)
    assert [c.members for c in found.clusters] == [c.members for c in expected.clusters]
    np.testing.assert_allclose(found.null_distribution, expected.null_distribution)
    np.testing.assert_array_equal(found.curves, values)


def test_sigfss_still_does_not_depend_on_the_unit():
    xy, values, _ = scattered(2, sites=24, variables=2, shift=3)
    values[3, 2, 0] = 0
    first, second = (
        scan(xy, values * units, log_transform=True, **QUICK) for units in ([1, 1], [1e5, 1e-3])
    )
    assert_same_result(first, second)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_mostly_zeros():
    xy, values, planted = scattered(3, shift=10)
    rare = np.where(values > 25, values, 0)
    result = scan(xy, rare, method="pfss", log_transform=True, **QUICK)
    assert_sound(result)
    assert result.clusters[0].members == planted

"""Awkward data gives a right result, and never NaN or a floating-point warning."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from sigfss.engine import SigFSSError, scan
from tests.engine.helpers import CASES, assert_same_result, assert_sound, every_method
from tests.samples import grid, scattered

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
QUICK = {"permutations": 19, "alpha": 1}
SIGNATURE_METHODS = ("sigfss", "omnibus", "sigterms")


@every_method
def test_time_at_which_all_areas_are_equal(method, variables):
    xy, values, _ = scattered(1, sites=20, times=5, variables=variables, shift=3)
    # The mean of twenty times 0.1 is not 0.1.
    with_start = np.concatenate([np.full((20, 1, variables), 0.1), values], axis=1)
    result = scan(xy, with_start, method=method, **QUICK)
    assert_sound(result)
    if method not in SIGNATURE_METHODS:
        without = scan(xy, values, method=method, **QUICK)
        assert [c.members for c in result.clusters] == [c.members for c in without.clusters]
        np.testing.assert_allclose(result.null_distribution, without.null_distribution)


@pytest.mark.parametrize("method", [method for method, variables in CASES if variables == 2])
def test_variable_that_others_determine_adds_nothing(method):
    xy, values, _ = scattered(2, sites=20, times=4, variables=2, shift=3)
    total = values.sum(axis=2, keepdims=True)
    result = scan(xy, np.concatenate([values, total], axis=2), method=method, **QUICK)
    assert_sound(result)
    if method not in (*SIGNATURE_METHODS, "npfss"):
        expected = scan(xy, values, method=method, **QUICK)
        np.testing.assert_allclose(result.null_distribution, expected.null_distribution, rtol=1e-6)


@every_method
def test_only_two_different_curves(method, variables):
    xy, values, planted = scattered(3, sites=24, times=4, variables=variables)
    values[:] = values[0]
    values[list(planted)] += 1
    result = scan(xy, values, method=method, **QUICK)
    assert_sound(result)
    best = result.clusters[0]
    assert (best.members, best.kind, best.p_value) == (planted, "higher", 0.05)


@every_method
def test_single_value_that_differs_is_no_cluster(method, variables):
    values = np.zeros((16, 4, variables))
    values[5, 2] = 1
    result = scan(grid(4), values, method=method, **QUICK)
    assert_sound(result)
    assert (result.clusters[0].members, result.clusters[0].p_value) == ((5,), 1)


@every_method
def test_windows_that_all_score_nothing(method, variables):
    values = np.ones((12, 3, variables))
    values[::2] = 2
    result = scan(np.repeat(scattered(4, sites=6)[0], 2, axis=0), values, method=method, **QUICK)
    assert_sound(result)
    assert result.most_likely_cluster.p_value == 1


@every_method
def test_smallest_problem_with_heavy_ties(method, variables):
    values = np.random.default_rng(5).integers(0, 2, (6, 2, variables))
    assert_sound(scan(grid(3)[:6], values, method=method, **QUICK))


@given(
    st.sampled_from(CASES),
    arrays(float, (9, 3, 2), elements=st.sampled_from([0, 1, -1, 0.1, 1e-9, 1e9, np.nan])),
    st.booleans(),
    st.sampled_from(["disjoint", "sequential"]),
)
def test_any_values_give_numbers_or_a_refusal(case, values, adjust, secondary):
    method, variables = case
    options = {"method": method, "adjust_autocorrelation": adjust, "secondary": secondary}
    try:
        result = scan(grid(3), values[:, :, :variables], gumbel=True, **options, **QUICK)
    except SigFSSError:
        return
    assert_sound(result)


def test_lists_integers_and_masked_arrays():
    xy, values, _ = scattered(6, sites=12, times=4)
    counts = values[:, :, 0].round().astype(np.uint8)
    expected = scan(xy, counts.astype(float), method="pfss", **QUICK)
    assert_same_result(scan(xy.tolist(), counts.tolist(), method="pfss", **QUICK), expected)
    assert_same_result(scan(xy, counts, method="pfss", **QUICK), expected)
    masked = np.ma.array(counts, mask=np.arange(counts.size).reshape(counts.shape) == 5)
    assert scan(xy, masked, method="pfss", **QUICK).bridged == 1

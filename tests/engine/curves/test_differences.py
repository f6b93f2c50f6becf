"""Higher, lower or another shape, and the means, in the input's own units."""

import numpy as np
import pytest

from sigfss.engine import scan
from sigfss.engine.curves.differences import MeanCurves
from tests.samples import scattered

QUICK = {"method": "pfss", "permutations": 19}


def best(xy, values, **options):
    return scan(xy, values, **{**QUICK, **options}).most_likely_cluster


@pytest.mark.parametrize("level", [0, -20, -100])
@pytest.mark.parametrize(("shift", "kind"), [(5, "higher"), (-5, "lower")])
def test_higher_and_lower_whatever_the_sign_of_the_values(level, shift, kind):
    xy, values, planted = scattered(1, shift=shift)
    cluster = best(xy, values + level)
    assert (cluster.members, cluster.kind) == (planted, kind)


@pytest.mark.parametrize("options", [{}, {"log_transform": True}, {"adjust_autocorrelation": True}])
def test_means_are_in_the_units_of_the_input(options):
    xy, values, _ = scattered(2, shift=5, variables=2)
    cluster = best(xy, values, method="npfss", **options)
    inside = np.isin(range(len(xy)), cluster.members)
    for difference, curves in zip(cluster.differences, values.transpose(2, 0, 1)):
        assert difference.mean_inside == pytest.approx(curves[inside].mean())
        assert difference.mean_outside == pytest.approx(curves[~inside].mean())


def test_unequal_times_count_by_their_share_of_the_axis():
    values = np.zeros((6, 3, 1))
    values[0, :, 0] = [10, 20, 30]
    (difference,) = MeanCurves(values, np.array([0.0, 1, 4])).differences(np.array([0]))
    assert difference.mean_inside == pytest.approx(np.average([10, 20, 30], weights=[1, 2, 3]))


def test_curves_that_cross_differ_in_shape():
    xy, values, planted = scattered(3)
    values[list(planted)] += np.linspace(-8, 8, 8)[:, None]
    cluster = best(xy, values)
    assert (cluster.members, cluster.kind) == (planted, "shape")


def test_shares_of_a_whole_have_no_level():
    values = np.random.default_rng(4).dirichlet(np.ones(7), size=30)[:, :, None]
    means = MeanCurves(values, np.arange(7.0))
    assert {means.differences(np.arange(m))[0].kind for m in range(1, 15)} == {"shape"}


@pytest.mark.parametrize(
    ("shifts", "kind"), [((5, -5), "mixed"), ((5, 0), "higher"), ((-5, -5), "lower")]
)
def test_kind_of_several_variables(shifts, kind):
    xy, values, _ = scattered(5, variables=2, shift=np.array(shifts))
    assert best(xy, values, method="mpfss_pillai").kind == kind


def test_period_of_the_greatest_difference():
    xy, values, planted = scattered(6, shift=3)
    values[list(planted), 3:6] += 20
    assert best(xy, values).differences[0].period == (3, 5)


def test_members_are_rows_of_the_input_when_some_are_left_out():
    xy, values, planted = scattered(7, shift=6)
    empty = min(set(range(40)) - set(planted))
    values[empty] = np.nan
    result = scan(xy, values, **QUICK)
    assert (result.excluded, result.clusters[0].members) == ((empty,), planted)
    assert result.clusters[0].centre in planted
    np.testing.assert_array_equal(result.curves, values)


def test_best_window_is_there_when_nothing_is_significant():
    result = scan(*scattered(9)[:2], **QUICK)
    assert result.clusters == ()
    assert result.most_likely_cluster.p_value > 0.05

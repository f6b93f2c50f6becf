"""Areas weigh by what their population lets them tell."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine import SigFSSError, scan
from sigfss.engine.curves.sample import Residuals
from sigfss.engine.models.functional.weighting import level_weights
from sigfss.engine.reading.arrays import from_arrays
from tests.engine.helpers import assert_same_result, codes, every_method
from tests.engine.maps import QUICK, analysed, assert_sound_throughout, populated, with_sizes
from tests.samples import scattered

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@every_method
def test_every_method_finds_a_doubled_risk(method, variables):
    xy, cases, people, planted = populated(1, variables=variables, risk=2)
    result = scan(xy, cases, exposure=people, **{**QUICK, "method": method})
    assert_sound_throughout(result)
    assert result.weighted
    assert result.clusters[0].kind == "higher"
    # Ranks favour larger windows.
    assert len(set(result.clusters[0].members) ^ set(planted)) <= (4 if "rb" in method else 1)


@pytest.mark.parametrize("method", ["sigfss", "omnibus", "poisson"])
def test_scale_and_shape_of_the_exposure_do_not_matter(method):
    xy, cases, people, _ = populated(2, risk=1.5)
    options = {**QUICK, "method": method, "alpha": 1}
    expected = scan(xy, cases, exposure=people, **options)
    for exposure in (people * 3e-9, np.outer(people, np.full(6, 7e9))):
        found = scan(xy, cases, exposure=exposure, **options)
        assert_same_result(found, expected)
        np.testing.assert_allclose(found.expected, expected.expected)


def test_small_populations_that_lie_together_are_no_cluster():
    alarms = np.zeros(2)
    for seed in range(6):
        xy, cases, people, _ = populated(seed, times=16, rate=0.003)
        dataset = from_arrays(xy, cases, exposure=people)
        both = dataset, replace(dataset, weighted=False)
        alarms += [bool(analysed(each, method="sigfss").clusters) for each in both]
    assert alarms[0] <= 1
    assert alarms[1] >= 4


@pytest.mark.parametrize("is_poisson", [True, False])
@pytest.mark.parametrize("between", [0.0, 0.2])
def test_weights_are_the_inverse_of_the_true_variance(is_poisson, between):
    rng = np.random.default_rng(3)
    expected = np.geomspace(1, 300, 2000)[:, None, None] * np.ones((4, 1))
    ratios = rng.poisson(expected * rng.normal(1, between, (2000, 1, 1))) / expected
    weights = level_weights(Residuals(ratios - 1, expected, np.ones((4, 1)), is_poisson))
    truth = 1 / (between**2 + 1 / expected.sum(axis=1))
    np.testing.assert_allclose(weights, truth / truth.mean(), rtol=0.2)


def test_equal_weights_scan_the_crude_rates():
    xy, cases, people, _ = populated(4, risk=2)
    equal = analysed(replace(from_arrays(xy, cases, exposure=people), weighted=False))
    assert_same_result(equal, scan(xy, cases / people[:, None, None], **QUICK))
    assert equal.clusters[0].tally.observed == cases[list(equal.clusters[0].members)].sum()


def test_rates_are_pooled_over_the_people_behind_them():
    xy, cases, people, planted = populated(5, risk=2)
    rates, inside = cases[:, :, 0] / people[:, None], list(planted)
    cluster = analysed(with_sizes(xy, rates, people)).clusters[0]
    assert (cluster.members, cluster.tally) == (planted, None)
    pooled = cases[inside].sum() / people[inside].sum() / 6
    assert cluster.differences[0].contrast.mean_inside == pytest.approx(pooled)


def test_logarithms_of_skewed_means_are_taken_before_the_weighing():
    xy, values, planted = scattered(6, shift=4)
    people = np.geomspace(10, 1e4, 40)
    skewed = np.exp(values)
    logarithms = 1 + np.log(skewed / np.median(skewed))
    found = analysed(with_sizes(xy, skewed, people), method="pfss", log_transform=True)
    plain = analysed(with_sizes(xy, logarithms, people), method="pfss")
    np.testing.assert_allclose(found.null_distribution, plain.null_distribution, rtol=1e-6)
    assert found.clusters[0].members == planted


def test_where_nobody_lives_or_nothing_is_known():
    xy, cases, people, _ = populated(7)
    exposure = np.outer(people, np.ones(6))
    exposure[3], cases[3], exposure[5, 2], cases[8, 4] = 0, 0, np.nan, np.nan
    result = scan(xy, cases, exposure=exposure, **QUICK)
    assert (result.excluded, result.bridged) == ((3,), 2)
    assert {"excluded", "bridged"} <= codes(result)
    assert np.isnan(result.observed).sum() == np.isnan(result.expected).sum() == 8
    np.testing.assert_allclose(np.nansum(result.expected, 0), np.nansum(result.observed, 0))


@pytest.mark.parametrize(
    ("count", "size", "message"),
    [
        (-1, 100, "row 2 at time 1 is a negative number of cases"),
        (3, 0, "row 2 at time 1 has cases, but no population"),
        (3, -5, "row 2 at time 1 has an impossible population"),
        (3, np.inf, "row 2 at time 1 has an impossible population"),
    ],
)
def test_impossible_counts_are_named(count, size, message):
    xy, cases, people, _ = populated(8)
    exposure = np.outer(people, np.ones(6))
    cases[2, 1], exposure[2, 1] = count, size
    with pytest.raises(SigFSSError, match=message):
        scan(xy, cases, exposure=exposure, **QUICK)


@settings(max_examples=20)
@given(
    seed=st.integers(0, 999),
    shape=st.tuples(st.sampled_from([6, 9, 24]), st.sampled_from([2, 3, 7]), st.integers(1, 2)),
    rate=st.sampled_from([1e-4, 1e-2, 10]),
    troubles=st.sets(st.sampled_from(["gap", "quiet time", "shared places", "rates"])),
    options=st.fixed_dictionaries(
        {"method": st.sampled_from(["omnibus", "sigfss", "npfss"])},
        optional={
            "secondary": st.sampled_from(["best_set", "sequential"]),
            "outline": st.just("refined"),
            "log_transform": st.just(True),
            "adjust_autocorrelation": st.just(True),
        },
    ),
)
def test_awkward_maps_give_sound_results_in_any_row_order(seed, shape, rate, troubles, options):
    xy, cases, people, _ = populated(seed, *shape, risk=3, size=3, rate=rate)
    cases[0] += 1
    if "quiet time" in troubles:
        cases[:, -1] = 0
    if "gap" in troubles and shape[1] > 2:
        cases[1, 1] = np.nan
    if "shared places" in troubles:
        xy[1::2] = xy[:-1:2]

    def run(rows):
        dataset = from_arrays(xy[rows], cases[rows], exposure=people[rows])
        if "rates" in troubles:
            dataset = with_sizes(xy[rows], dataset.values, people[rows])
        result = analysed(dataset, alpha=0.3, **options)
        assert_sound_throughout(result)
        found = [(set(rows[list(c.members)]), c.p_value) for c in result.clusters]
        return found, result.null_distribution

    first, second = map(run, (np.arange(len(xy)), np.arange(len(xy))[::-1]))
    assert first[0] == second[0]
    np.testing.assert_allclose(first[1], second[1], rtol=1e-5)

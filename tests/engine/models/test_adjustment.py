"""Strata and covariates are taken out, and the covariates' effects are the true ones."""

from dataclasses import replace

import numpy as np
import pytest

from sigfss.engine import SigFSSError, scan
from tests.engine.maps import QUICK, analysed, populated, stratified, with_sizes
from tests.samples import scattered

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def ageing_map(seed=0):
    """One risk at each age, and seven areas with many old people."""
    xy, _, people, planted = populated(1)
    old = np.where(np.isin(range(40), planted), 0.5, 0.15)
    by_age = (people * [1 - old, old]).T[:, None] * np.ones((6, 1))
    cases = np.random.default_rng(seed).poisson(by_age * [0.002, 0.03]).astype(float)
    return xy, cases, by_age, planted


@pytest.mark.parametrize("method", ["pfss", "omnibus", "poisson"])
def test_an_old_region_is_a_cluster_only_of_crude_rates(method):
    alarms = 0
    for xy, cases, people, planted in map(ageing_map, range(10)):
        crude = stratified(xy, *(each.sum(axis=2, keepdims=True) for each in (cases, people)))
        assert set(analysed(crude, method=method).clusters[0].members) >= set(planted)
        alarms += bool(analysed(stratified(xy, cases, people), method=method).clusters)
    assert alarms <= 2


@pytest.mark.parametrize("weighted", [True, False])
def test_expected_cases_come_from_each_time_and_stratum(weighted):
    xy, cases, people, _ = ageing_map()
    result = analysed(replace(stratified(xy, cases, people), weighted=weighted))
    expected = (people * cases.sum(axis=0) / people.sum(axis=0)).sum(axis=2)
    np.testing.assert_allclose(result.expected[:, :, 0], expected)
    whole_map = 1e5 * cases.sum(axis=(0, 2)) / people.sum(axis=(0, 2))
    np.testing.assert_allclose(result.curves[:, :, 0], cases.sum(axis=2) / expected * whole_map)


@pytest.mark.parametrize("method", ["omnibus", "poisson"])
def test_a_covariate_of_counts_gives_its_factor_and_explains_its_cluster(method):
    xy, _, people, planted = populated(2)
    rng = np.random.default_rng(2)
    poverty = rng.normal(20, 2, 40) + 10 * np.isin(range(40), planted)
    cases = rng.poisson(np.outer(0.004 * people * 1.05**poverty, np.ones(6)))
    options = {**QUICK, "method": method, "exposure": people}
    assert scan(xy, cases, **options).clusters
    result = scan(xy, cases, covariates=poverty, **options)
    (effect,) = result.effects
    assert (result.clusters, effect.is_ratio) == ((), True)
    assert 1.04 < effect.limits[0] < 1.05 < effect.limits[1] < 1.06
    assert result.expected.sum() == pytest.approx(cases.sum())


def test_the_factor_of_two_groups_is_the_ratio_of_their_rates():
    xy, cases, people, planted = populated(3, risk=1.7)
    group = np.isin(range(40), planted)
    result = scan(xy, cases, exposure=people, covariates=group, **{**QUICK, "method": "poisson"})
    inside, outside = (cases[rows].sum() / people[rows].sum() for rows in (group, ~group))
    assert result.effects[0].estimate == pytest.approx(inside / outside)


def test_effects_on_other_values_are_those_of_least_squares():
    xy, values, planted = scattered(4, variables=2, shift=6)
    fields = np.random.default_rng(4).normal(size=(40, 2)) * [1, 1000]
    values[:, :, 1] += (fields @ [8, -0.005])[:, None]
    result = scan(xy, values, covariates=fields, **QUICK)
    slopes = np.linalg.lstsq(np.c_[np.ones(40), fields], values.mean(axis=1), rcond=None)[0]
    assert [each.estimate for each in result.effects] == pytest.approx(slopes[1:].T.ravel())
    assert [each.variable for each in result.effects] == [0, 0, 1, 1]
    assert len(set(result.clusters[0].members) ^ set(planted)) <= 1
    np.testing.assert_allclose(result.curves.mean(axis=0), values.mean(axis=0))


@pytest.mark.parametrize("weighted", [True, False])
def test_with_logarithms_a_covariate_that_multiplies_is_taken_out_whole(weighted):
    xy, values, _ = scattered(5)
    field = xy[:, 0] / 10
    dataset = with_sizes(
        xy, np.exp(values + field[:, None, None]), np.geomspace(1, 9, 40), covariates=field
    )
    assert analysed(replace(dataset, weighted=weighted), log_transform=True).clusters == ()


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        (np.ones(40), "covariate 0 is the same in every area"),
        (np.outer(np.arange(40), [1, 2]), "covariate 1 is the same in every area, or follows"),
        (np.where(np.arange(40) == 3, np.nan, np.arange(40)), "row 3 has no value of covariate 0"),
        (np.eye(40)[:, :38], "38 covariates are too many for 40 areas"),
        (np.arange(39), "covariates has the shape"),
    ],
)
def test_unusable_covariates(fields, message):
    with pytest.raises(SigFSSError, match=message):
        scan(*scattered(6)[:2], covariates=fields, **QUICK)

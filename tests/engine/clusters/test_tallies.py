"""Observed and expected cases, ratios and rates, by hand and as published."""

import csv
import json

import numpy as np
import pytest
from scipy import stats

from sigfss.engine import scan
from sigfss.engine.clusters.tallies import poisson_limits, standardised_rate
from sigfss.engine.data.counts import Standard
from tests.engine.helpers import codes
from tests.engine.maps import QUICK, analysed, populated, stratified
from tests.samples import shared


def published(name):
    return json.loads(shared(f"reference/counts/{name}.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("method", ["omnibus", "poisson"])
def test_figures_of_a_cluster_by_hand(method):
    xy, cases, people, planted = populated(1, risk=2)
    cluster = scan(xy, cases, exposure=people, **{**QUICK, "method": method}).clusters[0]
    inside, tally = np.isin(range(40), planted), cluster.tally
    observed, expected = cases[inside].sum(), cases.sum() * people[inside].sum() / people.sum()
    rates = [cases[rows].sum() / people[rows].sum() / 6 for rows in (inside, ~inside)]
    assert cluster.members == planted
    assert (tally.observed, tally.population) == (observed, people[inside].sum())
    assert (tally.expected, tally.ratio) == pytest.approx((expected, observed / expected))
    assert [tally.rate_inside, tally.rate_outside] == pytest.approx(rates)
    assert tally.relative_risk == pytest.approx(rates[0] / rates[1])
    low, high = np.multiply(tally.ratio_limits, expected)
    assert stats.poisson.sf(observed - 1, low) == pytest.approx(0.025)
    assert stats.poisson.cdf(observed, high) == pytest.approx(0.025)


def test_limits_of_no_cases():
    assert poisson_limits(0.0) == pytest.approx((0, -np.log(0.025)))


def test_standardised_rate_pools_the_sexes_within_each_age():
    xy, _, sizes, planted = populated(2)
    rng = np.random.default_rng(2)
    people = sizes[:, None, None] * rng.uniform(0.1, 0.4, (40, 6, 4))
    risks = np.where(np.isin(range(40), planted), 2, 1)[:, None, None] * [0.01, 0.02, 0.05, 0.09]
    cases, standard = rng.poisson(people * risks), Standard("", np.array([0, 0, 1, 1]), np.r_[3, 1])
    cluster = analysed(stratified(xy, cases * 1.0, people, standard)).clusters[0]
    deaths, years = (
        x[list(cluster.members)].reshape(-1, 2, 2).sum((0, 2)) for x in (cases, people)
    )
    assert cluster.tally.standardised_rate == pytest.approx(1e5 * (deaths / years) @ [0.75, 0.25])


def test_standardised_rate_of_fay_and_feuer():
    known = published("standardisation")["fay_feuer_1997_birth_order_5"]
    cases, people, weights = (np.array(known[key]) for key in ("cases", "population", "standard"))
    rate, limits = standardised_rate(cases, people / known["per"], weights)
    assert [rate, *limits] == pytest.approx([known["rate"], *known["dobson_exact95"]])


def test_rates_and_ratios_of_public_health_england():
    known = published("standardisation")["phe"]
    weights = np.array(published("standard_populations")["esp2013"]["weights"])
    # The published limits rest on Byar's approximation.
    for row in known["direct"]:
        bands = [band for band in known["areas"] if band["area"] == row["area"]]
        cases, people = (np.array([band[key] or 0 for band in bands]) for key in ("count", "pop"))
        rate, limits = standardised_rate(cases, people / 1e5, weights)
        assert rate == (row["value"] and pytest.approx(row["value"]))
        assert limits == (rate and pytest.approx((row["lower95_0cl"], row["upper95_0cl"]), 1e-4))
    for row in known["indirect_ratio"]:
        limits = np.divide(poisson_limits(row["observed"]), row["expected"])
        assert limits == pytest.approx([row["lower95_0cl"], row["upper95_0cl"]], rel=3e-3)


def test_hamilton_is_mentioned_where_the_omnibus_leaves_it_out():
    table = np.zeros((2, 88, 21, 4))
    with shared("data/as_published/dataohiocomplete.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            county, gender, race, year = (int(row[k]) for k in ("county", "gender", "race", "year"))
            table[:, county - 1, year - 1968, 2 * gender + race - 3] = row["y"], row["n"]
    # Places that mean nothing leave every county outside a cluster.
    result = analysed(stratified(np.random.default_rng(1).uniform(size=(88, 2)), *table))
    assert (result.observed[30].sum(), result.expected[30].sum().round()) == (10_603, 8_460)
    assert "cluster: row 30," in {each.code: each.text for each in result.notices}["single_area"]


@pytest.mark.parametrize(
    ("method", "code"), [("omnibus", "single_area"), ("poisson", "overdispersed")]
)
def test_the_other_scan_is_advised_only_where_areas_vary(method, code):
    xy, cases, people, _ = populated(3)
    options = {**QUICK, "method": method, "exposure": people}
    assert code not in codes(scan(xy, cases, **options))
    varied = (cases * np.random.default_rng(3).lognormal(0, 0.3, (40, 1, 1))).round()
    assert code in codes(scan(xy, varied, **options))

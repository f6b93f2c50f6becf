"""Each pattern gets its name, its period and figures that show it."""

import numpy as np
import pytest

from sigfss.engine import scan
from sigfss.engine.clusters.contrasts import Comparison
from sigfss.engine.clusters.patterns import Group, patterns_of
from sigfss.engine.curves.differences import MeanCurves
from sigfss.engine.data.result import Tally
from tests.engine.maps import QUICK, populated

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

TIMES, MEMBERS = np.arange(24.0), np.arange(8)
BOX = np.isin(TIMES, range(9, 14))


def wave(peak):
    return 15 * np.exp(-(((TIMES - peak) / 4) ** 2))


def contrast_of(seed, inside=0.0, outside=0.0, noise=1.0):
    rng = np.random.default_rng(seed)
    values = rng.normal(size=(60, 24))
    values[:8] = noise * values[:8] + inside
    values[8:] += outside
    values = (values + rng.normal(20, 0.7, (60, 1)))[:, :, None]
    kind = MeanCurves(values, TIMES).differences(MEMBERS)[0].kind
    return Comparison(values, TIMES, [MEMBERS]).contrast(MEMBERS, 0, kind)[0]


@pytest.mark.parametrize(
    ("name", "planted", "periods"),
    [
        ("higher", {"inside": 3}, ((0, 23),)),
        ("lower", {"inside": -3}, ((0, 23),)),
        ("rising", {"inside": TIMES / 4 - 3}, ((0, 3), (20, 23))),
        ("falling", {"inside": 3 - TIMES / 4}, ((0, 3), (20, 23))),
        ("excess", {"inside": 5 * BOX}, ((9, 13),)),
        ("dip", {"inside": -5 * BOX}, ((9, 13),)),
        ("earlier", {"inside": wave(8), "outside": wave(12)}, ((8, 8), (12, 12))),
        ("later", {"inside": wave(15), "outside": wave(12)}, ((15, 15), (12, 12))),
        ("more_variable", {"noise": 3}, ((0, 23),)),
        ("less_variable", {"noise": 0.25}, ((0, 23),)),
        ("unclear", {}, ((0, 23),)),
    ],
)
def test_planted_patterns_are_mostly_named_and_dated(name, planted, periods):
    found = [contrast_of(seed, **planted) for seed in range(20)]
    assert sum((each.pattern, each.periods) == (name, periods) for each in found) >= 13


def test_an_excess_shows_its_size_within_the_band():
    contrast = contrast_of(1, 5 * BOX)
    assert contrast.inside[0] - contrast.outside[0] == pytest.approx(5, abs=0.8)
    assert not contrast.is_ratio
    assert ((contrast.low < 5 * BOX) & (contrast.high > 5 * BOX)).mean() >= 0.85


def test_a_small_but_clear_period_is_told_rather_than_nothing():
    rng = np.random.default_rng(2)
    # All areas differ widely in the first half, where the largest gap is thus no evidence.
    values = rng.normal(size=(60, 24)) + rng.normal(0, 30, (60, 1)) * (TIMES < 12)
    values[:8, :12] += 8 - values[:8, :12].mean() + values[8:, :12].mean()
    values[:8, 18:21] += 2
    contrast = Comparison(values[:, :, None], TIMES, [MEMBERS]).contrast(MEMBERS, 0, "shape")[0]
    assert contrast.pattern == "excess"
    assert contrast.periods[0] == pytest.approx((18, 20), abs=1)


@pytest.mark.parametrize(("sign", "name"), [(1, "above_typical"), (-1, "below_typical")])
def test_unlike_the_typical_area_but_not_the_total(sign, name):
    rng, parts = np.random.default_rng(3), np.array([25, 0.5])[:, None, None] * np.ones((20, 24))
    inside, outside = (
        Group(rng.normal(level, 1, (20, 24)), np.ones(20), parts) for level in (50 + 5 * sign, 50)
    )
    tally = Tally(12_000, 12_000, 1.0, (0.98, 1.02), 1.0)
    pattern = next(patterns_of(inside, outside, TIMES, True, "shape", tally))
    assert pattern.name == name
    assert pattern.inside[0] - pattern.outside[0] == pytest.approx(5 * sign, abs=0.3)


def test_the_comparison_is_the_areas_in_no_cluster_if_they_are_enough():
    values = np.repeat([10.0, 50.0, 1.0], 10)[:, None, None] * np.ones((24, 1))
    first = np.arange(10)
    for second, outside in ((np.arange(10, 20), 1), (np.arange(10, 27), 25.5)):
        comparison = Comparison(values, TIMES, [first, second])
        assert comparison.against_unclustered == (outside == 1)
        assert comparison.contrast(first, 0, "shape")[0].mean_outside == pytest.approx(outside)


def test_times_without_any_case_count_in_the_rates():
    xy, cases, people, planted = populated(4, risk=2)
    cases[:, 1:4] = 0
    (cluster,) = scan(xy, cases, exposure=people, **QUICK).clusters
    contrast, inside = cluster.differences[0].contrast, np.isin(range(40), planted)
    rates = [cases[rows].sum() / people[rows].sum() / 6 for rows in (inside, ~inside)]
    assert [contrast.mean_inside, contrast.mean_outside] == pytest.approx(rates)
    assert contrast.course[1:4] == (1, 1, 1)


def test_a_time_that_is_missing_everywhere_is_no_dip():
    xy, cases, people, _ = populated(5, risk=2)
    cases[:, 3] = np.nan
    contrast = scan(xy, cases, exposure=people, **QUICK).clusters[0].differences[0].contrast
    assert contrast.course == pytest.approx([2] * 6, rel=0.2)


def test_a_cluster_that_has_all_the_cases_is_not_shown_as_level():
    xy, cases, people, planted = populated(6)
    cases[~np.isin(range(40), planted)] = 0
    cluster = scan(xy, cases, exposure=people, **{**QUICK, "method": "poisson"}).clusters[0]
    contrast, rows = cluster.differences[0].contrast, list(cluster.members)
    assert (contrast.is_ratio, cluster.tally.relative_risk) == (False, None)
    assert contrast.course == pytest.approx(cases[rows, :, 0].sum(axis=0) / people[rows].sum())

"""Thinned windows are some of all the windows, and find the same places."""

import numpy as np
import pytest

from sigfss.engine import scan
from sigfss.engine.windows.thinning import EVERY_CENTRE
from tests.engine.helpers import CASES, assert_same_result, windows_at
from tests.engine.maps import QUICK, assert_sound_throughout, populated
from tests.samples import grid, scattered


def windows_of(points, quotas, thinned, **options):
    by_length = windows_at(points, quotas, thinned, **options).by_length
    return [
        (
            orderings.shapes[row],
            orderings.centres[row],
            last + 1,
            orderings.orders[row, : last + 1].sum(),
        )
        for orderings in by_length
        for row, last in zip(*np.nonzero(orderings.is_window))
    ]


@pytest.mark.parametrize(
    "points", [grid(14), scattered(1, sites=196)[0]], ids=["grid", "scattered"]
)
@pytest.mark.parametrize("limit", ["none", "areas", "radius", "quota"])
def test_all_small_windows_stay_and_large_ones_are_fewer(points, limit):
    options = {"areas": {"max_areas": 70}, "radius": {"max_radius": np.ptp(points) / 2.8}}
    quotas = [np.linspace(0.001, 0.025, 196)] * (limit == "quota")
    every, some = (windows_of(points, quotas, t, **options.get(limit, {})) for t in (False, True))
    assert len(set(some)) == len(some)
    assert set(some) < set(every)
    assert all(size > EVERY_CENTRE for _, _, size, _ in set(every) - set(some))
    assert max(each[2] for each in some) > 0.8 * max(each[2] for each in every)


@pytest.mark.parametrize(("method", "variables"), [*dict(CASES).items(), ("poisson", 1)])
def test_polishing_recovers_a_large_disc_with_every_method(method, variables):
    xy, cases, people, planted = populated(2, 130, 4, variables, risk=1.6, size=42, rate=0.05)
    result = scan(xy, cases, exposure=people, windows="thinned", **{**QUICK, "method": method})
    assert_sound_throughout(result)
    assert result.thinned
    assert len(set(result.clusters[0].members) ^ set(planted)) <= 3


def test_a_polished_statistic_comes_near_the_best_of_all_and_never_above_it():
    xy, values, planted = scattered(3, sites=200, shift=3, size=60)
    options = {**QUICK, "method": "pfss"}
    some, every = (scan(xy, values, windows=w, **options).clusters[0] for w in ("thinned", "all"))
    assert len(set(some.members) ^ set(planted)) <= 4
    assert 0.75 * every.statistic <= some.statistic <= every.statistic * (1 + 1e-9)


def test_ellipses_on_a_grid_in_any_row_order():
    xy, rng = grid(10), np.random.default_rng(4)
    band = np.abs(xy[:, 1] - 4.5) < 2
    values, order = rng.normal(size=(100, 3)) + 4 * band[:, None], rng.permutation(100)
    options = {**QUICK, "method": "pfss", "windows": "thinned", "window_shape": "ellipse"}
    first, second = (scan(xy[rows], values[rows], **options) for rows in (slice(None), order))
    assert set(order[list(second.clusters[0].members)]) == set(first.clusters[0].members)
    assert first.clusters[0].elongation > 1
    assert band[list(first.clusters[0].members)].mean() > 0.9
    np.testing.assert_allclose(first.null_distribution, second.null_distribution)


@pytest.mark.parametrize(("windows", "limit"), [("auto", None), ("thinned", EVERY_CENTRE)])
def test_nothing_is_thinned_where_it_would_save_nothing(windows, limit):
    xy, values, _ = scattered(5, sites=90, shift=2)
    options = {**QUICK, "method": "pfss", "max_areas": limit}
    result = scan(xy, values, windows=windows, **options)
    assert not result.thinned
    assert_same_result(result, scan(xy, values, **options))

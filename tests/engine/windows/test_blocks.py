"""Large windows of blocks: what they hold, and every quick scan of them against plain sums."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine import scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference.null_distribution import stream
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.blocks import STEPS, halvings
from sigfss.engine.windows.neighbours import neighbour_links
from sigfss.engine.windows.orderings import build_windows, in_steps
from sigfss.engine.windows.sites import Sites
from tests.engine.helpers import assert_same_result
from tests.engine.maps import populated
from tests.samples import grid

BLOCKS = {"windows": "thinned", "blocks": True, "threads": 1}
RANDOM = np.random.default_rng(1).uniform(0, 100, (1300, 2))
MAPS = {"random": RANDOM, "grid": 3.0 * grid(33), "shared places": RANDOM[np.arange(900) // 9]}


def listed(points, quotas=(), **options):
    sites = Sites(points, np.arange(len(points)))
    return build_windows(sites, quotas, Settings(**BLOCKS, **options), True, Progress())


@settings(max_examples=25)
@given(st.integers(2, 300), st.integers(1, 4), st.integers(0, 99))
def test_halves_are_nested_and_depend_on_no_order_of_the_sites(sites, places, seed):
    rng, depth = np.random.default_rng(seed), sites.bit_length() - 1
    points, turned = 1.0 * rng.integers(places**3, size=(sites, 2)), rng.permutation(sites)
    finer, coarser = (halvings(points, each, Progress()) for each in (depth, depth - 1))
    assert (finer // 2 == coarser).all()
    assert (halvings(points[turned], depth, Progress()) == finer[turned]).all()
    apart = halvings(points + rng.random(points.shape), depth, Progress())
    assert np.ptp(np.bincount(apart, minlength=2**depth)) <= 1


def test_no_window_parts_the_sites_at_one_place():
    points = MAPS["shared places"]
    for each in listed(points).by_length:
        for order, is_window in zip(each.orders, each.is_window):
            for size in np.flatnonzero(is_window)[:2] + 1:
                assert set(np.bincount(order[:size] // 9).tolist()) <= {0, 9}


@pytest.mark.parametrize("name", MAPS)
@pytest.mark.parametrize("limits", [{}, {"max_radius": 33}, {"max_areas": 257}])
def test_blocks_and_sites_give_the_same_windows_within_the_limits(name, limits):
    points = MAPS[name]
    quota = np.random.default_rng(2).exponential(3 / len(points), len(points))
    windows, values = listed(points, [quota], **limits), np.column_stack([quota, 0 * quota + 1])
    assert windows.has_blocks
    for each, (steps, added) in zip(windows.by_length, in_steps(windows.by_length, values)):
        sums = values[each.orders].cumsum(axis=1)[each.is_window]
        np.testing.assert_allclose(added[steps.orders].cumsum(axis=1)[steps.is_window], sums)
        assert (sums <= [1 + 1e-9, limits.get("max_areas", len(points) / 2)]).all()
        assert (np.diff(np.sort(each.orders)) > 0).all()
        away = np.linalg.norm(points[each.orders] - points[each.centres, None], axis=2)
        reach = np.maximum.accumulate(away, axis=1)[each.is_window]
        assert (reach <= limits.get("max_radius", np.inf) + 1e-6).all()
        assert steps.orders.shape[1] <= 1.6 * STEPS


def test_a_window_of_blocks_is_nearly_its_circle():
    for each in (x for x in listed(RANDOM).by_length if x.blocks):
        for order, is_window, centre in zip(each.orders, each.is_window, each.centres):
            size = is_window.argmax() + 1
            circle = np.linalg.norm(RANDOM - RANDOM[centre], axis=1).argsort()[:size]
            assert np.isin(order[:size], circle).mean() > 0.9


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize(
    ("options", "variables", "rate"),
    [
        ({"method": "sigterms"}, 1, 0.01),
        ({"method": "sigterms"}, 1, 2e-6),
        ({"method": "mpfss_roy"}, 2, 0.01),
        ({"method": "poisson", "period": "any", "direction": "both"}, 1, 0.01),
        ({"method": "poisson"}, 1, 30),
        ({"method": "bernoulli"}, 1, 0.3),
        ({"method": "poisson"}, 2, 0.01),
    ],
)
def test_the_scan_of_blocks_is_that_of_their_sites(options, variables, rate, compiled):
    if compiled:
        pytest.importorskip("numba")
    xy, cases, people, _ = populated(3, sites=600, times=4, variables=variables, rate=rate)
    chosen = Settings(**BLOCKS, **options)
    dataset = from_arrays(xy, cases, None, None, None, people, None, "people", chosen.model)
    fit = chosen.model.fitted.of(dataset.sorted(), chosen, Progress())
    windows = build_windows(fit.sites, fit.quotas(), chosen, True, Progress())
    # Alone, the large windows set the maxima.
    first, *others = windows.by_length
    blocked = (replace(first, is_window=first.is_window & False), *(x for x in others if x.blocks))
    plain = tuple(replace(each, blocks=None) for each in blocked)
    links, maxima = neighbour_links(fit.sites.points, None), []
    for by_length in (blocked, plain):
        scanner = fit.scanner(replace(windows, by_length=by_length), links, compiled, Progress())
        maxima.append(scanner.null_maxima([stream(1, each) for each in range(12)], Progress()))
        for part in scanner.parts(Progress(), 1):
            for each, bounds in list(zip(part.scanner.windows.by_length, part.bounds))[1:]:
                rows, bands = np.arange(len(bounds)), [slice(0, each.orders.shape[1])]
                best = part.scanner.best(each, rows, each.is_window, bands, Progress())
                assert (best.scores[:, 0] <= bounds * (1 + 1e-9)).all()
    assert maxima[0].min() > 0
    np.testing.assert_allclose(*maxima, rtol=1e-7)


@pytest.mark.parametrize("method", ["sigterms", "poisson"])
def test_a_large_disc_is_found_whole_whatever_the_order_of_the_rows(method):
    xy, cases, people, planted = populated(2, sites=900, times=3, risk=1.4, size=260)
    options = {"method": method, "permutations": 19, **BLOCKS}
    result = scan(xy, cases, exposure=people, **options)
    found = set(result.clusters[0].members)
    assert result.blocks
    assert len(found & set(planted)) / len(found | set(planted)) > 0.93
    turned = scan(xy[::-1], cases[::-1], exposure=people[::-1], **options)
    assert {899 - row for row in turned.clusters[0].members} == found


def test_ellipses_take_blocks_too():
    windows = listed(RANDOM[:560], window_shape="ellipse")
    each = windows.by_length[-2]
    for row in range(0, len(each.orders), 97):
        size, shape = each.is_window[row].argmax() + 1, each.shapes[row]
        nearest = windows.distances(shape, each.centres[row], np.arange(560)).argsort()[:size]
        assert np.isin(each.orders[row, :size], nearest).mean() > 0.75


def test_a_small_map_has_no_blocks():
    xy, cases, people, _ = populated(2, sites=200, risk=1.5)
    options = {"exposure": people, "method": "sigterms", "permutations": 9, "windows": "thinned"}
    with_blocks = scan(xy, cases, blocks=True, **options)
    assert not with_blocks.blocks
    assert_same_result(with_blocks, scan(xy, cases, **options), 1e-12)

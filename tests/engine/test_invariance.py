"""What must not change a result: row order, units, threads, and being asked twice."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import scan
from sigfss.engine.curves import ranks
from sigfss.engine.inference.feature_scan import scanner as curve_scanner
from sigfss.engine.models.functional import signature_ranks as counts
from tests.engine.helpers import assert_same_result, every_method
from tests.samples import grid, scattered

QUICK = {"permutations": 19, "alpha": 1}


def shuffled_scan(xy, values, seed, **options):
    """Scan the rows in another order, and name the members by their original rows."""
    order = np.random.default_rng(seed).permutation(len(xy))
    result = scan(xy[order], values[order], **options)
    clusters = [replace(c, members=tuple(sorted(order[list(c.members)]))) for c in result.clusters]
    return replace(result, clusters=tuple(clusters))


@every_method
def test_row_order_on_a_grid_with_repeats_and_ties(method, variables):
    xy = np.concatenate([grid(4), grid(2)])
    values = scattered(1, sites=20, times=5, variables=variables)[1].round()
    expected = scan(xy, values, method=method, **QUICK)
    assert_same_result(shuffled_scan(xy, values, 2, method=method, **QUICK), expected, 1e-12)


@given(st.integers(0, 1000), st.sampled_from(["disjoint", "sequential"]), st.booleans())
def test_row_order_with_gaps_and_options(seed, secondary, adjust):
    xy, values, _ = scattered(seed, sites=14, times=4, shift=3, size=4)
    values[seed % 14, 1] = np.nan
    options = {"method": "npfss", "secondary": secondary, "adjust_autocorrelation": adjust, **QUICK}
    assert_same_result(shuffled_scan(xy, values, seed, **options), scan(xy, values, **options))


def test_row_order_where_axes_and_ranks_come_from_a_subset(monkeypatch):
    monkeypatch.setattr(counts, "FITTED_SITES", 30)
    monkeypatch.setattr(ranks, "REFERENCE_SITES", 25)
    monkeypatch.setattr(ranks, "SHAPE_SITES", 20)
    xy, values, planted = scattered(2, sites=60, size=15)
    values[list(planted)] += np.linspace(0, 30, 8)[:, None]
    expected = scan(xy, values, components=3, **QUICK)
    assert len(set(expected.clusters[0].members) & set(planted)) >= 13
    assert_same_result(shuffled_scan(xy, values, 3, components=3, **QUICK), expected)


@every_method
def test_units_of_values_times_and_coordinates(method, variables):
    xy, values, _ = scattered(3, sites=24, times=5, variables=variables, shift=2)
    times = np.array([0.0, 1, 2, 4, 9])
    # NPFSS is defined on the variables' own units.
    units = 1e5 / 3 if method == "npfss" else np.array([1e5 / 3, 7e-9])[:variables]
    found = scan(xy / 0.3048 + 6e6, values * units, times=1990 + times / 12, method=method, **QUICK)
    assert_same_result(found, scan(xy, values, times=times, method=method, **QUICK))


@pytest.mark.parametrize("unit", [1e-300, 1e-200, 1e25])
def test_extreme_units(unit):
    xy, values, _ = scattered(4, sites=24, shift=4)
    assert_same_result(scan(xy, values * unit, **QUICK), scan(xy, values, **QUICK))


@pytest.mark.parametrize("method", ["sigfss", "hfss"])
def test_threads_batches_and_tiles(monkeypatch, method):
    xy, values, _ = scattered(5, shift=2)
    options = {"method": method, "permutations": 150, "alpha": 1}
    expected = scan(xy, values, threads=1, **options)
    assert_same_result(scan(xy, values, threads=3, **options), expected, 1e-12)
    monkeypatch.setattr(curve_scanner, "BATCH", 24)
    monkeypatch.setattr(curve_scanner, "TILE_NUMBERS", 2000)
    assert_same_result(scan(xy, values, threads=2, **options), expected, 1e-12)


def test_seed_moves_the_permutations_and_not_the_windows():
    xy, values, _ = scattered(6)
    first, again, other = (scan(xy, values, seed=seed, **QUICK) for seed in (1, 1, 2))
    assert first.clusters == again.clusters
    assert [c.members for c in first.clusters] == [c.members for c in other.clusters]
    assert not np.allclose(first.null_distribution, other.null_distribution)


def test_input_is_untouched_and_the_result_frozen():
    xy, values, _ = scattered(7)
    values[3, 2] = np.nan
    before = xy.copy(), values.copy()
    result = scan(xy, values, log_transform=True, adjust_autocorrelation=True, **QUICK)
    np.testing.assert_array_equal(xy, before[0])
    np.testing.assert_array_equal(values, before[1])
    assert values.flags.writeable
    with pytest.raises(ValueError, match="read-only"):
        result.curves[0] = 0

"""Missing values: the three policies, the common period, and gaps that gather in one region."""

import numpy as np
import pytest

from sigfss.engine import SigFSSError, scan, simulate
from sigfss.engine.curves.gaps import complete
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from tests.samples import grid, scattered, summary

QUICK = {"method": "pfss", "permutations": 99, "threads": 1}


def completed(values, times=None):
    return complete(from_arrays(np.zeros((len(values), 2)), values, times), "bridge", Progress())


def with_holes(values, share, seed=0):
    holes = np.random.default_rng(seed).random(values.shape) < share
    holes[:, [0, -1]] = False
    return np.where(holes, np.nan, values)


def codes(result):
    return {notice.code for notice in result.notices}


def test_stop_names_the_first_missing_value():
    xy, values, _ = scattered(1)
    values[3, 2] = values[9, 4] = np.nan
    with pytest.raises(SigFSSError, match="row 3 at time 2 is missing; 2 values"):
        scan(xy, values, missing="stop")


def test_exclude_equals_a_scan_of_the_complete_areas():
    xy, values, _ = scattered(2, shift=3)
    values[-1, 2] = np.nan
    result = scan(xy, values, missing="exclude", **QUICK)
    assert (result.excluded, result.bridged) == ((39,), 0)
    assert np.isnan(result.curves[39]).all()
    assert summary(result) == summary(scan(xy[:-1], values[:-1], **QUICK))


def test_a_bridge_follows_the_common_peak_and_the_spacing_of_the_times():
    times = np.array([0.0, 1, 5, 6, 8])
    truth = np.array([1, 2, 9, 3, 2]) + np.arange(-10, 11)[:, None] * (1 + times / 10)
    values = truth.copy()
    values[13, 2] = np.nan
    np.testing.assert_allclose(completed(values, times).values[13, 2, 0], truth[13, 2], rtol=0.06)


def test_a_late_region_shortens_the_period_for_all():
    xy, values, region = scattered(3)
    values[region, :3] = np.nan
    result = scan(xy, values, **QUICK)
    assert result.times.tolist() == [3, 4, 5, 6, 7]
    assert "common_period" in codes(result)
    expected = scan(xy, values[:, 3:], **QUICK)
    np.testing.assert_allclose(result.null_distribution, expected.null_distribution)


def test_one_late_area_is_bridged_and_a_short_record_is_left_out():
    xy, values, _ = scattered(4)
    values[5, :2] = values[6, :6] = np.nan
    result = scan(xy, values, **QUICK)
    assert (len(result.times), result.bridged, result.excluded) == (8, 2, (6,))


def test_no_common_period_is_refused():
    xy, values, _ = scattered(5)
    values[:20, :4] = values[20:, 4:] = np.nan
    with pytest.raises(SigFSSError, match="no period in common"):
        scan(xy, values)


@pytest.mark.parametrize(("sites", "share"), [(6, 0.2), (40, 0.1), (40, 0.7), (700, 0.02)])
def test_only_missing_values_change_and_they_stay_in_range(sites, share):
    values = with_holes(scattered(6, sites=sites, variables=2)[1], share)
    values[:, 4] = np.nan
    seen, done = ~np.isnan(values), completed(values)
    for filled in (done.values, done.scanned):
        np.testing.assert_array_equal(filled[seen], values[seen])
        assert np.nanmin(values) <= filled.min() <= filled.max() <= np.nanmax(values)


@pytest.mark.parametrize("decimals", [0, 9])
def test_redrawn_values_ignore_row_order_and_units(decimals):
    values = with_holes(scattered(7, variables=2)[1].round(decimals), 0.1)
    order, units = np.random.default_rng(0).permutation(40), np.array([1e-3, 70.0])
    expected = completed(values).scanned[order] * units
    np.testing.assert_allclose(completed(values[order] * units).scanned, expected, rtol=1e-9)


def test_redrawn_stretches_are_as_rough_and_as_correlated_as_real_ones():
    rng = np.random.default_rng(8)
    values = rng.normal(size=(400, 20, 1)) + 0.3 * rng.normal(size=(400, 20, 2))
    values[:80, 6:14] = np.nan
    done = completed(values)
    steps = np.diff(done.scanned[:, 6:14], axis=1)
    assert steps[:80].std() == pytest.approx(steps[80:].std(), rel=0.15)
    assert np.corrcoef(steps[:80].reshape(-1, 2).T)[0, 1] > 0.85
    assert np.diff(done.values[:80, 6:14], axis=1).std() < steps.std() / 3


def test_gaps_gathered_in_a_corner_make_no_cluster():
    xy = grid(8)
    alarms = 0
    for seed in range(6):
        values = simulate(np.zeros(64, dtype=bool), times=16, seed=seed)
        values[(xy < 3).all(axis=1), 5:10] = np.nan
        alarms += bool(scan(xy, values, method="omnibus", permutations=39, threads=1).clusters)
    assert alarms <= 1


def test_a_true_cluster_survives_its_gaps_and_is_flagged():
    xy, values, planted = scattered(9, shift=4)
    values[planted, 3:5] = np.nan
    result = scan(xy, values, **QUICK)
    assert result.clusters[0].members == planted
    assert {"bridged", "gathered_gaps"} <= codes(result)

"""The measure of autocorrelation, the two models of it, and the scan of filtered curves."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from sigfss.engine import CancelledError, scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.curves.autocorrelation import filtered, morans_i
from sigfss.engine.curves.sample import Sample
from sigfss.engine.curves.spatial_models import autoregression, distance_decay
from sigfss.engine.data.dataset import adjacency
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.neighbours import neighbour_links, row_standardised
from tests.samples import grid, scattered, summary

QUICK = {"method": "pfss", "permutations": 39, "threads": 1}


def town_and_country(sites):
    rng = np.random.default_rng(0)
    return np.vstack([rng.uniform(0, 1, (sites - 12, 2)), rng.uniform(0.45, 0.55, (12, 2))])


def autoregressive(xy, rho):
    weights = row_standardised(neighbour_links(xy, None)).toarray()
    return np.linalg.inv(np.eye(len(xy)) - rho * weights)


def exponential(xy, reach):
    return np.linalg.cholesky(np.exp(-cdist(xy, xy) / reach))


def draw(mixing, seed, times=4):
    return mixing @ np.random.default_rng(seed).normal(size=(len(mixing), times))


def run_filter(xy, values, progress=None):
    sample = Sample(values, np.arange(float(values.shape[1])), Settings())
    return filtered(sample, xy, neighbour_links(xy, None), progress or Progress())


def test_links_are_mutual_and_leave_no_island_alone():
    xy = grid(3)
    links = neighbour_links(xy, adjacency([[1], [2], [], [4], [5], [], [7], [], []], 9))
    assert (links != links.T).nnz == 0
    assert links[8].indices.tolist() == [5, 7]
    assert links[0].indices.tolist() == [1]


def test_morans_i_tells_smooth_maps_from_random_ones_despite_an_outlier():
    xy = town_and_country(200)
    links = neighbour_links(xy, None)
    smooth, rough = draw(autoregressive(xy, 0.8), 1), draw(np.eye(200), 1)
    smooth[0] = 1e4
    assert morans_i(smooth, links)[0] > 0.4
    assert abs(morans_i(rough, links)[1]) < 2.5


@pytest.mark.parametrize("rho", [0, 0.4, 0.8])
def test_the_autoregression_is_recovered(rho):
    xy = town_and_country(300)
    scores = draw(autoregressive(xy, rho), 2, times=8)
    model = autoregression(scores, neighbour_links(xy, None), Progress())
    assert model.strength == pytest.approx(rho, abs=0.07)


@pytest.mark.parametrize("by_distance", [False, True])
def test_the_true_model_fits_better_and_makes_sites_independent(by_distance):
    xy = town_and_country(150)
    mixing = exponential(xy, 0.15) if by_distance else autoregressive(xy, 0.8)
    scores, links = draw(mixing, 3, times=8), neighbour_links(xy, None)
    models = autoregression(scores, links, Progress()), distance_decay(scores, xy, Progress())
    assert (models[1].deviance < models[0].deviance) == by_distance
    left = np.corrcoef(models[by_distance].whiten(mixing, Progress()))
    others = left[~np.eye(150, dtype=bool)]
    assert np.abs(others).max() < 0.3
    assert np.sqrt((others**2).mean()) < 0.02


def test_noise_is_not_amplified_among_small_areas():
    xy = town_and_country(150)
    values = 5 * draw(exponential(xy, 0.3), 4, times=1) + draw(np.eye(150), 5, times=30)
    steps = np.diff(run_filter(xy, values[:, :, None])[0], axis=1)
    assert steps[-12:].std() == pytest.approx(steps[:-12].std(), rel=0.15)


@pytest.mark.parametrize(("model", "parameter"), [(autoregressive, 0.8), (exponential, 0.15)])
def test_the_filter_ends_the_false_alarms_of_smooth_maps(model, parameter):
    xy = town_and_country(60)
    maps = [draw(model(xy, parameter), seed) for seed in range(12)]
    plain, adjusted = (
        sum(bool(scan(xy, v, adjust_autocorrelation=adjust, **QUICK).clusters) for v in maps)
        for adjust in (False, True)
    )
    assert plain >= 10
    assert adjusted <= 2


def test_a_sharp_cluster_survives_and_is_described_in_the_original_units():
    xy, values, planted = scattered(6, sites=120, shift=4)
    result = scan(xy, values, adjust_autocorrelation=True, **QUICK)
    cluster = result.clusters[0]
    assert set(cluster.members) <= set(planted)
    assert cluster.differences[0].mean_inside == pytest.approx(values[list(cluster.members)].mean())
    np.testing.assert_array_equal(result.curves, values)


def test_the_adjusted_scan_ignores_row_order_and_units():
    xy, order = grid(7), np.random.default_rng(0).permutation(49)
    values = draw(exponential(xy, 3), 7)
    options = {**QUICK, "adjust_autocorrelation": True, "alpha": 1}
    first, second = scan(xy, values, **options), scan(xy[order] * 3.7, values[order] / 9, **options)
    assert first.rho == second.rho
    assert [p for _, p, _ in summary(first)] == [p for _, p, _ in summary(second)]
    assert sorted(order[list(second.clusters[0].members)]) == list(first.clusters[0].members)


@pytest.mark.parametrize(
    "xy", [grid(3)[:6], np.repeat(grid(3), 4, axis=0), np.arange(40.0).reshape(20, 2)]
)
@pytest.mark.parametrize("rank", [1, 3])
def test_awkward_maps_and_curves_stay_finite(xy, rank):
    values = draw(np.eye(len(xy)), 8, times=rank) @ draw(np.eye(rank), 9, times=5)
    result, strength = run_filter(xy, values[:, :, None])
    assert np.isfinite(result).all()
    assert 0 <= strength <= 1


def test_a_national_map_can_be_cancelled_while_it_is_fitted():
    rng, fractions = np.random.default_rng(10), [0.0]
    progress = Progress(lambda done, _stage: fractions.append(done), lambda: fractions[-1] > 0.13)
    with pytest.raises(CancelledError):
        run_filter(rng.uniform(size=(35_000, 2)), rng.normal(size=(35_000, 3, 1)), progress)
    assert fractions[-1] < 0.2

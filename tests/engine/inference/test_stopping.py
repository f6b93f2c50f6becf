"""Stopping the null maps early: the p-values stay valid, and no cluster changes."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import scan
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.inference import hypothesis_test
from sigfss.engine.inference.null_distribution import NullDistribution, draw_null_maps
from sigfss.engine.inference.stopping import Stopping
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.support.progress import Progress
from sigfss.engine.workflow.one_scan import analyse
from tests.engine.helpers import assert_same_result
from tests.engine.maps import analysed, populated

STOPPING = Settings(stop_early=True)


class Uniform:
    """A scanner whose null maps score a random number."""

    def __init__(self, batch_size):
        self.batch_size = batch_size

    def null_maxima(self, streams, _progress):
        return np.array([stream.rand() for stream in streams])


def stopped(best, maxima, settings=STOPPING):
    end = Stopping.of(best, settings).end(maxima)
    return NullDistribution(maxima[:end], end is not None)


@pytest.mark.parametrize("values", [3, 40, 10**9])
def test_the_p_values_are_valid_at_every_level_with_ties_or_without(values):
    maps = 1.0 + np.random.default_rng(values).integers(values, size=(6000, 1000))
    nulls = [stopped(each[0], each[1:]) for each in maps]
    p_values = np.array([null.p_value(each[0]) for null, each in zip(nulls, maps)])
    for level in (0.01, 0.05, 0.08, 0.1, 0.125, 0.2, 0.5, 0.8):
        assert (p_values <= level).mean() <= level + 3 * np.sqrt(level * (1 - level) / len(maps))
    assert np.median([len(null.maxima) for null in nulls]) < 36


def test_the_p_value_is_the_share_of_the_maps_that_were_run():
    null = stopped(0.5, np.tile([0.0, 0.0, 1.0], 333))
    assert (len(null.maxima), null.p_value(0.5), null.gumbel_p_value(0.5)) == (48, 1 / 3, None)


@given(st.floats(0.5, 1), st.floats(1e-4, 1), st.integers(1, 400), st.integers(1, 99))
def test_batches_do_not_move_the_stop_and_a_stop_is_never_significant(best, alpha, maps, batch):
    settings = STOPPING.but(alpha=alpha, permutations=maps, threads=1)
    whole = draw_null_maps(Uniform(512), settings, Progress(), None).maxima
    null = draw_null_maps(Uniform(batch), settings, Progress(), None, Stopping.of(best, settings))
    assert null.maxima.tolist() == stopped(best, whole, settings).maxima.tolist()
    assert null.stopped == (len(null.maxima) < maps)
    assert not null.stopped or null.p_value(best) > 1.39 * max(alpha, 0.05)


@pytest.mark.parametrize("method", ["sigterms", "omnibus", "poisson", "bernoulli"])
@pytest.mark.parametrize("shape", ["circle", "flexible"])
def test_only_a_map_without_a_cluster_stops(method, shape):
    options = {"method": method, "permutations": 199, "window_shape": shape, "threads": 1}
    xy, cases, people, _ = populated(5, sites=24, risk=1.6)
    whole, quick = (
        scan(xy, cases, exposure=people, stop_early=x, **options) for x in (False, True)
    )
    assert whole.clusters
    assert_same_result(quick, whole, 1e-12)

    xy, cases, people, _ = populated(8, sites=24)
    whole, quick = (
        scan(xy, cases, exposure=people, stop_early=x, **options) for x in (False, True)
    )
    assert quick.permutations < whole.permutations == 199
    assert quick.null_distribution == pytest.approx(whole.null_distribution[: quick.permutations])
    assert quick.most_likely_cluster.members == whole.most_likely_cluster.members
    assert round(quick.most_likely_cluster.p_value * quick.permutations, 6) in (16, 32)


def test_a_kept_test_serves_another_alpha_only_if_it_would_stop_alike():
    xy, cases, people, _ = populated(4, sites=24)
    dataset, cache = from_arrays(xy, cases, exposure=people), hypothesis_test.TestCache()
    counts = []
    for alpha in (0.05, 1, 0.01):
        options = {"method": "poisson", "stop_early": True, "permutations": 199, "alpha": alpha}
        again = analysed(dataset, cache, **options)
        assert_same_result(again, analysed(dataset, **options), 1e-12)
        counts.append(again.permutations)
    assert counts[0] == counts[2] < counts[1] == 199


@pytest.mark.parametrize("method", ["sigterms", "poisson"])
def test_the_most_likely_cluster_is_shown_before_any_null_map(method):
    xy, cases, people, planted = populated(5, risk=2)
    cases[-1] = np.nan
    events, settings = [], Settings(method=method, permutations=19, secondary="sequential")
    progress = Progress(lambda _fraction, stage: events.append(stage))
    analyse(from_arrays(xy, cases, exposure=people), settings, progress, preview=events.append)
    (places,) = (each for each in events if isinstance(each, list))
    assert tuple(sorted(places[0])) == planted
    assert not any("maps" in stage for stage in events[: events.index(places)])

"""The best set, refined outlines, and what is said of limits and of smoothness."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse.csgraph import connected_components

from sigfss.engine import scan
from sigfss.engine.data.dataset import adjacency
from tests.engine.helpers import codes
from tests.engine.maps import QUICK, assert_sound_throughout
from tests.samples import grid, scattered

XY = grid(14)
ROOK = adjacency(np.abs(XY[:, None] - XY).sum(axis=2) == 1, len(XY))


def disc(x, y, radius):
    return np.linalg.norm(XY - (x, y), axis=1) <= radius


def scanned(seed, shifts, method="omnibus", **options):
    rng = np.random.default_rng(seed)
    values = 20 + rng.normal(size=(196, 4)) + shifts[:, None]
    if method == "poisson":
        values, options = rng.poisson(10 * values), {**options, "exposure": np.ones(196)}
    return scan(XY, values, neighbours=ROOK, **{**QUICK, "method": method}, **options)


def dice(cluster, truth):
    return 2 * truth[list(cluster.members)].sum() / (len(cluster.members) + truth.sum())


@pytest.mark.parametrize("method", ["pfss", "omnibus", "poisson"])
@pytest.mark.parametrize("seed", [1, 2])
def test_the_best_set_keeps_one_cluster_whole(method, seed):
    truth = disc(6, 7, 4)
    (cluster,) = scanned(seed, 3.0 * truth, method, secondary="best_set").clusters
    assert dice(cluster, truth) >= 0.95


def test_the_best_set_parts_two_near_clusters_that_one_circle_would_cover():
    left, right = disc(4, 7, 2.3), disc(10, 7, 2.3)
    results = [scanned(3, 3.0 * (left | right), secondary=s) for s in ("best_set", "disjoint")]
    west, east = sorted(results[0].clusters, key=lambda cluster: XY[cluster.centre, 0])
    assert min(dice(west, left), dice(east, right)) >= 0.95
    np.testing.assert_array_equal(*(each.null_distribution for each in results))


@pytest.mark.parametrize("windows", ["all", "thinned"])
@pytest.mark.parametrize("seed", range(4))
def test_the_most_likely_cluster_does_not_depend_on_what_else_is_reported(seed, windows):
    shifts = 2.0 * disc(4, 4, 4.2) - 2.0 * disc(10, 9, 3.7)
    found = [
        scanned(seed, shifts, "pfss", windows=windows, **options).most_likely_cluster
        for options in ({}, {"secondary": "best_set", "outline": "refined"}, {"alpha": 0.01})
    ]
    assert len({(each.window, each.p_value) for each in found}) == 1


@pytest.mark.parametrize("method", ["omnibus", "poisson"])
def test_an_outline_follows_an_l(method):
    x, y = XY.T
    truth = (np.minimum(x, y) >= 3) & (np.minimum(x, y) <= 4) & (np.maximum(x, y) <= 10)
    shifts = truth * (2.0 if method == "omnibus" else 4.0)
    result = scanned(1, shifts, method, secondary="best_set", outline="refined")
    assert dice(result.clusters[0], truth) >= 0.9
    assert dice(scanned(1, shifts, method).clusters[0], truth) < 0.8
    assert result.certainty[truth].mean() > 0.85
    assert result.certainty[~truth].mean() < 0.05


@settings(max_examples=14)
@given(
    seed=st.integers(0, 999),
    method=st.sampled_from(["pfss", "poisson"]),
    options=st.fixed_dictionaries(
        {
            "secondary": st.sampled_from(["best_set", "disjoint", "sequential"]),
            "windows": st.sampled_from(["all", "thinned"]),
        },
        optional={
            "max_areas": st.integers(5, 50),
            "max_reported_areas": st.integers(5, 50),
            "max_radius": st.floats(1, 5),
            "max_population_share": st.floats(0.05, 0.3),
        },
    ),
)
def test_outlines_are_attached_apart_and_within_the_limits(seed, method, options):
    rng = np.random.default_rng(seed)
    shifts = sum(rng.choice([-2.0, 3.0]) * disc(*rng.uniform(2, 12, 2), r) for r in (2, 3, 4))
    people = rng.uniform(1, 9, 196)
    result = scanned(seed, shifts, method, outline="refined", population=people, **options)
    assert_sound_throughout(result)
    assert 0 <= result.certainty.min() <= result.certainty.max() <= 1
    for cluster in result.clusters:
        members = list(cluster.members)
        count, pieces = connected_components(ROOK[members][:, members])
        # A sequential search links the areas that it has cut off to their nearest ones.
        if options["secondary"] != "sequential" or cluster is result.clusters[0]:
            assert len(set(pieces[np.isin(members, cluster.window)])) == count
        assert len(members) <= min(options.get(k, 196) for k in ("max_areas", "max_reported_areas"))
        reach = np.linalg.norm(XY[members] - XY[cluster.centre], axis=1).max()
        assert cluster.radius == pytest.approx(reach) or cluster.elongation > 1
        assert cluster.radius <= options.get("max_radius", 99) + 1e-6
        assert people[members].sum() <= options.get("max_population_share", 1) * people.sum()


def test_no_outline_reaches_beyond_the_largest_radius():
    options = {"secondary": "best_set", "outline": "refined", "max_radius": 3.2}
    results = (scanned(seed, 2.0 * (XY[:, 0] < 4), "pfss", **options) for seed in range(12))
    radii = [cluster.radius for result in results for cluster in result.clusters]
    assert len(radii) > 12
    assert max(radii) <= 3.2


def test_one_seed_gives_one_outline():
    shifts, options = 1.2 * disc(6, 7, 3), {"secondary": "best_set", "outline": "refined"}
    first, second = (scanned(5, shifts, "pfss", **options) for _ in range(2))
    assert first.clusters == second.clusters
    np.testing.assert_array_equal(first.certainty, second.certainty)


@pytest.mark.parametrize("windows", ["all", "thinned"])
@pytest.mark.parametrize(
    "limit", [{}, {"max_areas": 40}, {"max_reported_areas": 40}, {"max_radius": 3.7}], ids=str
)
def test_a_cluster_that_a_limit_stopped_says_so(limit, windows):
    result = scanned(6, 3.0 * disc(7, 7, 4.5), "pfss", windows=windows, **limit)
    assert result.clusters[0].at_limit == ("at_limit" in codes(result)) == bool(limit)


def test_the_check_of_smoothness_keeps_the_clusters_and_confirms_a_step():
    shifts = 4.0 * disc(7, 7, 2.3)
    plain, checked = (scanned(7, shifts, "pfss", check_smoothness=c) for c in (False, True))
    assert tuple(replace(c, smooth_p_value=None) for c in checked.clusters) == plain.clusters
    assert checked.clusters[0].smooth_p_value == 0.05


def test_the_check_of_smoothness_doubts_the_clusters_of_an_autoregressive_map():
    spreading = np.linalg.inv(np.eye(196) - 0.8 * ROOK.toarray() / ROOK.getnnz(axis=1)[:, None])
    p_values, options = [], {**QUICK, "method": "pfss", "check_smoothness": True}
    for seed in range(6):
        values = spreading @ np.random.default_rng(seed).normal(size=(196, 4))
        result = scan(XY, values, neighbours=ROOK, **options)
        p_values += [cluster.smooth_p_value for cluster in result.clusters]
    assert len(p_values) >= 6
    assert np.mean(np.array(p_values) <= 0.05) <= 0.1


def test_sequential_outlines_of_areas_that_were_left_out():
    xy, values, planted = scattered(8, shift=5)
    empty = min(set(range(40)) - set(planted))
    values[empty] = np.nan
    result = scan(xy, values, secondary="sequential", outline="refined", **QUICK)
    assert result.clusters[0].members == planted
    assert np.flatnonzero(np.isnan(result.certainty)).tolist() == [empty]
    assert tuple(np.flatnonzero(result.certainty > 0.5)) == planted


def test_a_level_that_lists_everything_only_adds_to_the_best_set():
    xy, values, _ = scattered(4, sites=80, shift=3, size=12)
    options = {"method": "pfss", "secondary": "best_set", "permutations": 39}
    usual, listed = (scan(xy, values, alpha=alpha, **options).clusters for alpha in (0.05, 1))
    assert 0 < len(usual) < len(listed)
    assert [each.members for each in listed[: len(usual)]] == [each.members for each in usual]

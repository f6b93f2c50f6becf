"""The scan done the slow way: every window listed as a set and scored by itself, in float64."""

import math

import numpy as np
import pytest

from sigfss.engine.inference.null_distribution import stream

ELLIPSES = [
    (elongation, math.pi / 2 + math.pi * turn / turns)
    for elongation, turns in [(1.5, 4), (2, 6), (3, 9), (4, 12), (5, 15)]
    for turn in range(turns)
]


def in_scan_order(xy, values, *others):
    """Sort the rows as the engine does, so that a permutation means the same here and there."""
    order = np.lexsort([values[:, 0, 0], xy[:, 1], xy[:, 0]])
    return [array[order] for array in (xy, values, *others)]


def list_windows(
    xy,
    *,
    max_share=0.5,
    max_areas=math.inf,
    max_radius=math.inf,
    population=None,
    max_population_share=None,
    window_shape="circle",
    elongation_penalty=0.5,
):
    """Give each window's members, and the mildest penalty of the shapes that hold just those."""
    windows = {}
    for elongation, angle in [(1, 0), *(ELLIPSES if window_shape == "ellipse" else [])]:
        penalty = (4 * elongation / (1 + elongation) ** 2) ** elongation_penalty
        turned = (xy[:, 0] + 1j * xy[:, 1]) * np.exp(-1j * angle)
        for centre in turned:
            distances = np.hypot((turned - centre).real, elongation * (turned - centre).imag)
            for radius in distances[distances <= max_radius + 1e-9]:
                inside = distances <= radius + 1e-9
                if inside.sum() > min(max_share * len(xy), max_areas):
                    continue
                if population is None or (
                    population[inside].sum() <= max_population_share * population.sum()
                ):
                    members = tuple(np.flatnonzero(inside).tolist())
                    windows[members] = max(penalty, windows.get(members, 0))
    return windows


def score_windows(statistic, windows, rows):
    sites = np.arange(len(rows))
    return {
        members: penalty * statistic((sites[:, None] == members).any(axis=1), rows)
        for members, penalty in windows.items()
    }


def null_maxima(statistic, windows, sites, permutations, seed=1):
    shuffles = (stream(seed, index).permutation(sites) for index in range(permutations))
    return np.array([max(score_windows(statistic, windows, rows).values()) for rows in shuffles])


def assert_same_scan(result, statistic, windows, largest=math.inf, as_score=np.asarray):
    """Check a result that lists all its clusters. Of windows that tie, it may have chosen any."""
    sites = len(result.curves)
    maxima = null_maxima(statistic, windows, sites, len(result.null_distribution))
    np.testing.assert_allclose(as_score(result.null_distribution), maxima, rtol=1e-6)

    scores = score_windows(statistic, windows, np.arange(sites))
    left = {members: score for members, score in scores.items() if len(members) <= largest}
    for cluster in result.clusters:
        best = pytest.approx(max(left.values()), rel=1e-6, abs=1e-12)
        assert left[cluster.members] == best
        assert as_score(cluster.statistic) == best
        as_large = (maxima >= left[cluster.members] * (1 - 1e-9)).sum()
        assert cluster.p_value == (1 + as_large) / (1 + len(maxima))
        left = {m: score for m, score in left.items() if set(m).isdisjoint(cluster.members)}
    assert not left

"""Each warning comes when it should, and only then."""

from types import SimpleNamespace

import numpy as np
import pytest

from sigfss.engine import scan
from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.clusters import search as rounds
from sigfss.engine.clusters.notices import about_gaps
from sigfss.engine.models.functional.notices import about_evenness
from tests.engine.helpers import codes
from tests.samples import grid, scattered

QUICK = {"method": "pfss", "permutations": 19}


def test_plain_result_has_none():
    assert scan(*scattered(1)[:2], **QUICK).notices == ()


@pytest.mark.parametrize(("permutations", "warned"), [(18, True), (19, False)])
def test_too_few_permutations(permutations, warned):
    result = scan(*scattered(2, shift=6)[:2], method="pfss", permutations=permutations)
    assert ("too_few_permutations" in codes(result)) == warned
    assert bool(result.clusters) != warned


@pytest.mark.parametrize("method", ["pfss", "npfss", "dffss"])
def test_gumbel_p_value_or_the_reason_for_none(method):
    result = scan(*scattered(3, shift=6)[:2], method=method, permutations=19, gumbel=True)
    assert ("no_gumbel" in codes(result)) != MODELS[method].gumbel
    assert (result.clusters[0].gumbel_p_value is not None) == MODELS[method].gumbel


@pytest.mark.parametrize("variables", [1, 2])
def test_npfss_mixes_units(variables):
    result = scan(*scattered(4, variables=variables)[:2], method="npfss", permutations=19)
    assert ("units_matter" in codes(result)) == (variables > 1)


def test_smooth_map():
    xy = grid(8)
    values = np.sin(xy[:, :1] / 2) + np.random.default_rng(5).normal(0, 0.2, (64, 5))
    assert "autocorrelation" in codes(scan(xy, values, **QUICK))
    adjusted = codes(scan(xy, values, adjust_autocorrelation=True, **QUICK))
    assert "adjusted" in adjusted
    assert "autocorrelation" not in adjusted


def test_sequential_search_that_stops_early(monkeypatch):
    monkeypatch.setattr(rounds, "MOST_SEQUENTIAL_CLUSTERS", 2)
    result = scan(*scattered(6)[:2], secondary="sequential", alpha=1, max_areas=3, **QUICK)
    assert len(result.clusters) == 2
    assert "cut_short" in codes(result)


def test_gaps_that_gather_in_a_cluster():
    clusters, bridged = [np.arange(5), np.arange(5, 10)], np.zeros((30, 10, 1), dtype=bool)
    bridged[:, 0] = True
    assert not list(about_gaps(clusters, bridged))
    bridged[5:10, :4] = True
    (notice,) = about_gaps(clusters, bridged)
    assert notice.code == "gathered_gaps"
    assert "cluster 2," in notice.text


def test_higher_cluster_with_many_low_areas():
    clusters = [SimpleNamespace(kind=kind) for kind in ("higher", "higher", "shape")]
    contrary = [np.arange(size)[:, None] >= 2 for size in (3, 4, 4)]
    (notice,) = about_evenness(clusters, contrary)
    assert notice.code == "uneven"
    assert notice.text.startswith("Cluster 2 ")

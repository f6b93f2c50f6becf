"""The omnibus on counts sees a level, a trend and a late change."""

import shutil

import numpy as np
import pytest

from sigfss.engine import scan
from tests.engine.maps import QUICK, populated
from tests.samples import shared

RISKS = {
    "higher": np.full(12, 1.4),
    "lower": np.full(12, 0.6),
    "rising": np.linspace(0.5, 1.5, 12),
    "excess": np.where(np.arange(12) >= 10, 2.2, 1.0),
    "dip": np.where(np.isin(range(12), (4, 5, 6)), 0.2, 1.0),
}


@pytest.mark.parametrize("pattern", RISKS)
def test_it_finds_and_names(pattern):
    xy, cases, people, planted = populated(1, times=12, risk=RISKS[pattern][:, None])
    cluster = scan(xy, cases, exposure=people, **QUICK).clusters[0]
    assert len(set(cluster.members) ^ set(planted)) <= 1
    assert cluster.differences[0].contrast.pattern == pattern


def test_one_extreme_area_does_not_hide_a_region():
    xy, cases, people, planted = populated(2, sites=80, risk=1.4, size=12)
    cases[np.linalg.norm(xy - xy[0], axis=1).argmax()] *= 30
    cluster = scan(xy, cases, exposure=people, **QUICK).clusters[0]
    assert len(set(cluster.members) ^ set(planted)) <= 3


@pytest.mark.parametrize("method", ["sigfss", "omnibus"])
def test_paris_and_the_creuse_lie_in_different_clusters(method, tmp_path):
    ogr = pytest.importorskip("osgeo.ogr")
    copy = shutil.copyfile(shared("data/fr_mortality_2000_2018.gpkg"), tmp_path / "france.gpkg")
    source = ogr.Open(str(copy))
    areas = list(source.GetLayer(0))
    xy = [area.GetGeometryRef().Centroid().GetPoint_2D() for area in areas]
    deaths, people = (
        [[area[f"{name}_{year}"] for year in range(2000, 2019)] for area in areas]
        for name in ("deaths", "pop")
    )
    result = scan(xy, deaths, exposure=people, method=method, permutations=99)
    kinds = {areas[row]["name"]: c.kind for c in result.clusters for row in c.members}
    assert (kinds["Paris"], kinds["Creuse"]) == ("lower", "higher")

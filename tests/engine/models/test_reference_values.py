"""The values of HDSpatialScan 1.0.4, and of iisignature with SpatialNP for SigFSS."""

import csv
import json
import re

import numpy as np
import pytest

from sigfss.engine import scan
from tests.engine.helpers import windows_at
from tests.samples import ROOT, shared

SYNTHETIC = ("synthetic_univariate", "synthetic_bivariate")


@pytest.fixture(scope="module", params=[*SYNTHETIC, "fr_mortality", "glasgow_respiratory"])
def reference(request):
    name = f"{request.param}.csv"
    path = ROOT / "tests/data" / name if request.param in SYNTHETIC else shared(f"reference/{name}")
    header, *rows = csv.reader(path.read_text().splitlines())
    numbers = np.array([row[1:] for row in rows], dtype=float)
    variables = len({column.rpartition("_")[0] for column in header[3:]})
    values = numbers[:, 2:].reshape(len(rows), variables, -1).transpose(0, 2, 1)
    expected = json.loads(path.with_suffix(".json").read_text())
    return [row[0] for row in rows], numbers[:, :2], values, expected


def test_number_of_distinct_windows(reference):
    _, xy, _, expected = reference
    (windows,) = windows_at(xy).by_length
    distinct = {
        frozenset(windows.orders[row, : m + 1]) for row, m in np.argwhere(windows.is_window)
    }
    assert len(distinct) == expected["windows"]


def test_cumulative_inertia(reference):
    _, xy, values, expected = reference
    inertia = scan(xy, values, components=4, permutations=1).cumulative_inertia
    np.testing.assert_allclose(inertia[:8], expected["sigfss_cumulative_inertia"], atol=1e-6)


def test_two_best_clusters_of_every_method(reference):
    ids, xy, values, expected = reference
    found, wanted = {}, {}
    for key, clusters in expected["methods"].items():
        method, count = re.fullmatch(r"(.+?)(?:_k(\d+))?", key).groups()
        components = count and int(count)
        result = scan(xy, values, method=method, components=components, permutations=1, alpha=1)
        found[key] = [(c.statistic, {ids[row] for row in c.members}) for c in result.clusters[:2]]
        # The R code keeps some constants in single precision.
        wanted[key] = [
            (pytest.approx(c["statistic"], rel=1e-4), set(c["members"])) for c in clusters
        ]
    assert found == wanted

"""A cached test serves other ways of reporting, and nothing else."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import count

import numpy as np
import pytest

from sigfss.engine import CancelledError, scan
from sigfss.engine.data.dataset import adjacency
from sigfss.engine.inference import hypothesis_test
from sigfss.engine.inference.cost import estimate
from sigfss.engine.reading.arrays import from_arrays
from sigfss.engine.workflow import one_scan as analysis
from tests.engine.helpers import assert_same_result
from tests.engine.maps import QUICK, analysed, populated

XY, CASES, PEOPLE, _ = populated(1, sites=90, times=4, risk=1.5, size=20)
DATASET = from_arrays(XY, CASES, exposure=PEOPLE)
RECOMMENDED = {"secondary": "best_set", "outline": "refined", "windows": "thinned"}


@pytest.fixture
def tests_run(monkeypatch):
    calls, real = [], hypothesis_test.draw_null_maps
    monkeypatch.setattr(hypothesis_test, "draw_null_maps", lambda *a: calls.append(1) or real(*a))
    return calls


@pytest.mark.parametrize("method", ["omnibus", "poisson"])
def test_reporting_options_repeat_no_permutation(method, tests_run):
    cache, base = hypothesis_test.TestCache(), {"method": method, "windows": "thinned"}
    changes = [RECOMMENDED, {"alpha": 0.5, "gumbel": True}, {"max_reported_areas": 9}, {}]
    again = [analysed(DATASET, cache, **{**base, **change}) for change in changes]
    assert len(tests_run) == 1
    for result, change in zip(again, changes):
        afresh = analysed(DATASET, **{**base, **change})
        assert (result.clusters, result.notices) == (afresh.clusters, afresh.notices)


def test_the_check_of_smoothness_is_kept_too(tests_run):
    cache = hypothesis_test.TestCache()
    for options in ({}, {"check_smoothness": True}, {}, {"check_smoothness": True, "alpha": 0.2}):
        analysed(DATASET, cache, method="pfss", **options)
    assert len(tests_run) == 2


@pytest.mark.parametrize(
    ("dataset", "options"),
    [
        (DATASET, {"seed": 2}),
        (DATASET, {"max_areas": 9}),
        (DATASET, {"adjust_autocorrelation": True}),
        (replace(DATASET, weighted=False), {}),
        (replace(DATASET, times=np.array([0.0, 1, 2, 9])), {}),
        (replace(DATASET, neighbours=adjacency(np.eye(90, k=1), 90)), {}),
        (from_arrays(XY, CASES * 4, exposure=PEOPLE * 4), {}),
        (from_arrays(XY, CASES, exposure=PEOPLE, covariates=XY[:, 0]), {}),
        (from_arrays(XY * [1, 2], CASES, exposure=PEOPLE), {}),
    ],
)
def test_any_other_change_is_tested_afresh(dataset, options, tests_run):
    cache = hypothesis_test.TestCache()
    analysed(DATASET, cache)
    analysed(dataset, cache, **options)
    assert len(tests_run) == 2


class Pickling(ThreadPoolExecutor):
    """Hands each job over as another process would get it."""

    def submit(self, *job):
        return super().submit(*pickle.loads(pickle.dumps(job)))


@pytest.mark.parametrize("method", ["omnibus", "sigfss", "poisson", "spacetime_permutation"])
def test_weighted_thinned_scans_travel_to_an_executor(method):
    options = {**QUICK, **RECOMMENDED, "method": method, "exposure": PEOPLE, "alpha": 0.5}
    with Pickling(1) as pool:
        assert_same_result(scan(XY, CASES, executor=pool, **options), scan(XY, CASES, **options))


def test_weighted_thinned_scan_on_both_kernels(monkeypatch):
    pytest.importorskip("numba")
    results = []
    for compiled in (False, True):
        monkeypatch.setattr(
            analysis, "estimate", lambda *a, c=compiled: replace(estimate(*a), compiled=c)
        )
        results.append(analysed(DATASET, **RECOMMENDED))
    assert_same_result(*results, 1e-12)


def test_the_recommended_analysis_reports_progress_and_can_be_cancelled_anywhere():
    options = {**QUICK, **RECOMMENDED, "exposure": PEOPLE}
    checks, fractions = count(), []
    scan(
        XY,
        CASES,
        progress=lambda fraction, _stage: fractions.append(fraction),
        cancelled=lambda: next(checks) < 0,
        **options,
    )
    assert (fractions, fractions[-1]) == (sorted(fractions), 1)
    for last in np.linspace(0, next(checks) - 1, 8).astype(int):
        with pytest.raises(CancelledError):
            scan(XY, CASES, cancelled=iter([False] * last + [True]).__next__, **options)

"""A few cases among skewed populations: no false cluster, and a true one is still found."""

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from sigfss.engine import scan
from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.catalog.settings import Settings
from sigfss.engine.curves.expected import expected_cases
from sigfss.engine.data.counts import Counts
from sigfss.engine.inference.case_scan.scanner import CaseScanner
from sigfss.engine.models.functional.rare_cases import rare_scanner
from sigfss.engine.support.progress import Progress
from sigfss.engine.windows.neighbours import neighbour_links
from tests.engine.helpers import codes, windows_at
from tests.engine.maps import QUICK, analysed, dealt, skewed, with_sizes


@pytest.mark.parametrize("method", [key for key in MODELS if not MODELS[key].has_categories])
def test_one_case_is_no_cluster(method):
    xy, people = skewed(30)
    cases = np.zeros((30, 10, 1 if MODELS[method].suits(1) else 2))
    cases[people.argmin(), -1] = 1
    result = scan(xy, cases, exposure=people, **{**QUICK, "method": method, "alpha": 0.5})
    assert result.clusters == ()
    assert MODELS[method].scans_cases or "few_cases" in codes(result)


@pytest.mark.parametrize("ready_made", [False, True])
def test_a_strong_cluster_of_a_rare_disease_is_found(ready_made):
    xy, people = skewed(60)
    planted = np.argsort(np.linalg.norm(xy - xy[people.argmin()], axis=1))[:8]
    cases = dealt(np.random.default_rng(1), people, 25)
    cases[planted, np.arange(8)] += 2
    if ready_made:
        result = analysed(with_sizes(xy, 1e5 * cases / people[:, None], people))
    else:
        result = scan(xy, cases, exposure=people, **QUICK)
    cluster = result.clusters[0]
    assert (cluster.members, cluster.span) == (tuple(np.sort(planted)), None)
    assert (cluster.tally is None) == ready_made
    assert cluster.differences[0].mean_inside == pytest.approx(
        (cases / people[:, None])[planted].mean() * (1e5 if ready_made else 1)
    )


def test_the_draws_in_sparse_curves_differ_from_one_disease_to_the_next():
    xy, people = skewed(60)
    rng = np.random.default_rng(2)
    centres = {
        scan(
            xy, dealt(rng, people, 5), exposure=people, **{**QUICK, "method": "pfss"}
        ).most_likely_cluster.centre
        for _ in range(10)
    }
    assert len(centres) >= 7


# A set that is no window holds all the cases of a period.
@example(831, 30, True, False)
@given(st.integers(0, 999), st.sampled_from([2, 30, 400]), st.booleans(), st.booleans())
def test_the_screen_of_counts_gives_the_exact_maxima(seed, total, thinned, ellipses):
    rng = np.random.default_rng(seed)
    xy, people = skewed(20 if ellipses else 90, seed)
    options = Settings(method="omnibus", window_shape="ellipse" if ellipses else "circle")
    exposure = np.broadcast_to(people[:, None, None], (len(xy), 10, 1))
    counts = Counts(dealt(rng, people, total)[:, :, None, None], exposure)
    windows = windows_at(xy, [], thinned, **options)
    scanner = rare_scanner(expected_cases(counts, None), neighbour_links(xy, None), windows)
    maps = np.array([scanner.draw(np.random.RandomState([seed, n])) for n in range(6)])
    exact = CaseScanner.maxima(scanner, maps, Progress())
    np.testing.assert_allclose(scanner.maxima(maps, Progress()), exact, rtol=1e-8)


def test_recovered_cases_leave_the_averages_and_survive_areas_without_data():
    xy, people = skewed(90)
    rates = 1e5 * dealt(np.random.default_rng(3), people, 60, np.arange(1, 11)) / people[:, None]
    rates[30:] = np.nan
    result = analysed(with_sizes(xy, rates, people))
    rows = list(result.most_likely_cluster.members)
    assert "few_cases" in codes(result)
    assert result.most_likely_cluster.differences[0].contrast.mean_inside == pytest.approx(
        np.average(rates[rows].mean(axis=1), weights=people[rows])
    )


@pytest.mark.parametrize("empty", [slice(0, -1), slice(-1, None)])
def test_a_measure_that_is_zero_for_a_time_is_no_rare_disease(empty):
    xy, people = skewed(36)
    values = np.random.default_rng(4).normal(50, 5, (36, 8))
    planted = np.sort(np.argsort(np.linalg.norm(xy - xy[0], axis=1))[:7])
    values[planted] += 25
    values[:, empty] = 0
    result = analysed(with_sizes(xy, values, people))
    assert "few_cases" not in codes(result)
    assert result.clusters[0].members == tuple(planted)


def test_a_lasting_excess_of_a_rare_disease_is_not_dated():
    xy, people = skewed(40)
    planted = np.argsort(np.linalg.norm(xy - xy[people.argmin()], axis=1))[:6]
    risks = people * np.where(np.isin(range(40), planted), people.sum() / people[planted].sum(), 1)
    rng = np.random.default_rng(5)
    results = (scan(xy, dealt(rng, risks, 60), exposure=people, **QUICK) for _ in range(25))
    told = [each.most_likely_cluster.differences[0].contrast.pattern for each in results]
    assert told.count("higher") >= 23

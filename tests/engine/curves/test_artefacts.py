"""Faults in reporting are named, and are no outbreak in any scan of the latest times."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine import scan
from sigfss.engine.curves.reporting import ARTEFACTS, Reporting
from tests.daily import PLACES, TOWN, quiet
from tests.engine.helpers import codes

SCANS = {
    "outbreak": {},
    "poisson": {"time_stratified": True, "exposure": quiet(mean=1e6).mean(axis=1)},
    "spacetime_permutation": {},
}
every_scan = pytest.mark.parametrize("method", SCANS)


def latest(cases, method):
    limits = {"period": "latest", "max_duration": 7, "permutations": 99, "alpha": 0.01}
    return scan(PLACES, cases, method=method, **limits, **SCANS[method])


def backlog(cases):
    cases[TOWN, -8:] = [0] * 7 + [cases[TOWN, -8:].sum()]


def late_half(cases):
    cases[:18, -2:] = 0


def new_reporter(cases):
    cases[TOWN, :-5] = 0


def stop(cases):
    cases[TOWN, -6:] = 0


@every_scan
@pytest.mark.parametrize(
    ("spoil", "code"),
    [
        (backlog, "backlog"),
        (late_half, "late_areas"),
        (new_reporter, "started_reporting"),
        (stop, "stopped_reporting"),
    ],
)
def test_a_fault_is_named_and_gives_no_cluster(method, spoil, code):
    spoil(cases := quiet(days=60, mean=12))
    result = latest(cases, method)
    assert (result.clusters, codes(result) & set(ARTEFACTS)) == ((), {code})


@every_scan
def test_an_outbreak_elsewhere_is_still_found(method):
    late_half(cases := quiet(days=60, mean=12))
    cases[35, -2:] += 60
    assert [each.members for each in latest(cases, method).clusters] == [(35,)]


@pytest.mark.parametrize(
    ("method", "spoil"), [*((each, backlog) for each in SCANS), ("outbreak", new_reporter)]
)
def test_more_cases_than_the_fault_explains_are_an_outbreak(method, spoil):
    spoil(cases := quiet(days=60, mean=12))
    cases[TOWN, -1] += 400
    result = latest(cases, method)
    assert [each.members for each in result.clusters] == [(TOWN,)]
    assert not any("so it raises no alert" in each.text for each in result.notices)


def test_a_period_holds_the_silence_whose_cases_it_expects():
    cases = quiet(days=60, mean=12)
    cases[TOWN, -4:] = 0, 0, 0, 300
    (cluster,) = latest(cases, "outbreak").clusters
    assert cluster.span == (56, 59)
    assert cluster.tally.expected == pytest.approx(
        quiet(days=60, mean=1e4)[TOWN, -4:].sum() * 12e-4, 0.3
    )


@given(st.integers(0, 999), st.sampled_from([0.005, 0.2, 2, 500]))
def test_chance_and_a_holiday_of_the_whole_map_are_no_fault(seed, mean):
    cases = quiet(seed, days=60, mean=mean)
    cases[:, -2] = 0
    reporting = Reporting(cases, np.ones(cases.shape, bool), None, daily=True)
    reporting.advance(59)
    assert not list(reporting.artefacts(53))


def test_a_long_gap_is_no_cluster_of_the_permutation_scan():
    cases = quiet(days=30, mean=20)
    cases[TOWN, :20] = np.nan
    result = scan(PLACES, cases, method="spacetime_permutation", permutations=99, alpha=0.01)
    assert (result.clusters, result.excluded) == ((), (TOWN,))

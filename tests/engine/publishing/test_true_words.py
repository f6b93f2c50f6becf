"""A finding is true of most of its areas, or else it names those that it is about."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine.publishing import notes, sentences, summary
from sigfss.engine.publishing.cluster_table import delimited, director_table
from sigfss.engine.publishing.disclosure import published
from tests.claims import check_findings
from tests.engine.publishing.made import CORNER, counted, deaths, findings_of, named
from tests.samples import grid

STEPS = np.arange(16)
WAVE = 1 + 12 * np.exp(-(((STEPS - 9) / 1.5) ** 2))
COURSES = [
    np.full(16, 2.0),
    np.full(16, 0.3),
    np.linspace(0.5, 2.5, 16),
    np.linspace(2, 0.3, 16),
    1 + 3.0 * (abs(STEPS - 5) < 2),
    1 - 0.8 * (abs(STEPS - 9) < 2),
    np.roll(WAVE, -3) / WAVE,
]


def plain(values, **options):
    findings = findings_of(
        grid(6), values, **{"method": "omnibus", "secondary": "best_set", **options}
    )
    return replace(findings, labels={"": [f"Area {row}" for row in range(36)]})


@settings(max_examples=80)
@given(
    seed=st.integers(0, 9999),
    course=st.sampled_from(range(len(COURSES))),
    spread=st.sampled_from([0.1, 0.6, 1.5]),
    spikes=st.integers(0, 3),
    mean=st.sampled_from([0.05, 2, 60]),
    method=st.sampled_from(["plain", "omnibus", "poisson", "spacetime_permutation"]),
    secondary=st.sampled_from(["best_set", "sequential"]),
)
def test_on_drawn_maps(seed, course, spread, spikes, mean, method, secondary):
    rng = np.random.default_rng(seed)
    people = rng.lognormal(7, 1, (36, 1))
    risks = rng.lognormal(0, spread, (36, 1)) * rng.lognormal(0, spread / 2, (36, 16))
    risks *= WAVE if seed % 2 else 1
    risks[list(CORNER)] *= COURSES[course]
    risks[rng.choice(CORNER, spikes), rng.integers(0, 16, spikes)] *= 80
    options = {"outline": "refined", "secondary": secondary, "alpha": 0.5}
    if method == "plain":
        findings = plain(risks, **options)
    else:
        cases = rng.poisson(mean * risks * people / people.mean()).astype(float)
        findings = counted(cases, people, method=method, **options)
    check_findings(findings)


@pytest.fixture(scope="module")
def spiked():
    values = np.random.default_rng(1).normal(10, 0.3, (36, 16))
    values[list(CORNER)] += 2
    values[7, 9] = 5000
    return plain(values)


def test_one_area_that_carries_an_excess_is_its_subject(spiked):
    cluster = spiked.result.clusters[0]
    assert (cluster.members, cluster.differences[0].carriers.members) == (CORNER, (7,))
    assert sentences.sentence(spiked, cluster) == (
        "In Area 7, there was an excess in 2009. In that time rate averaged 5,000 against 10 "
        "outside the clusters. The cluster has 9 areas; the others show that much "
        "less, or not at all. For the whole cluster, p = 0.05."
    )
    assert summary.finding(spiked) == "Rate: there was an excess in Area 7 in 2009"
    assert "excess for a time in 1 of 9 areas" in sentences.legend_label(1, cluster)
    headings, (row, *_) = director_table(spiked)
    assert row[headings.index("Mainly in")].text == "Area 7"


def test_a_region_that_is_always_low_has_no_dip_in_a_wave():
    values = np.random.default_rng(2).lognormal(0, 0.2, (36, 16)) * WAVE
    values[list(CORNER)] *= 0.1
    values[0, 0] = 0
    assert check_findings(plain(values)) == [("lower", False)]


def test_a_missed_wave_is_no_dip():
    values = np.random.default_rng(3).lognormal(0, 0.1, (36, 16)) * np.where(STEPS == 9, 20, 1)
    values[list(CORNER), 9] /= 5
    findings = plain(values)
    assert check_findings(findings) == [("shortfall", False)]
    assert "rate was lower in 2009" in sentences.sentence(findings, findings.result.clusters[0])


@pytest.mark.parametrize(("others", "hidden"), [(1, True), (6, False)])
def test_the_figures_of_a_few_areas_do_not_give_a_small_count_away(others, hidden):
    cases, people = np.full((36, 4), 10.0), np.full((36, 1), 5000.0)
    # Only a window that holds Areas 1 and 7 reaches both 0 and 2.
    cases[[0, 2]], cases[[1, 7]], people[[1, 7]] = 60, [others, 0, 0, 0], 4000
    people[[6, 8]] = 50_000
    public = published(counted(cases, people, method="poisson"))
    cluster = public.result.clusters[0]
    text = sentences.sentence(public, cluster)
    assert text.startswith("In Area 0 and Area 2, ")
    assert re.findall(r"\b4[89]\d\b", text) == ["480"] * (not hidden) + [str(480 + 2 * others)]


def test_a_later_cluster_of_a_sequential_scan_is_told_as_it_was_tested():
    means = np.full((36, 4), 100.0)
    means[list(CORNER)], means[[28, 29, 34, 35]] = 500, 150
    cases = np.random.default_rng(4).poisson(means).astype(float)
    findings = counted(cases, method="poisson", secondary="sequential")
    second = findings.result.clusters[1]
    rest = np.delete(cases, CORNER, axis=0)
    assert (second.members, second.kind) == ((28, 29, 34, 35), "higher")
    assert second.tally.expected == pytest.approx(rest.sum() * 4 / 27)
    assert second.tally.relative_risk == pytest.approx(1.5, abs=0.1)
    assert check_findings(findings)[:2] == [("higher", False)] * 2
    assert "without the earlier ones" in " ".join(notes.cautions(findings))


def test_an_area_far_above_expected_is_in_the_summary_and_the_exported_table():
    cases = deaths(5, 200, 0.7)
    cases[28] *= 2
    findings = named(counted(cases), HIDE_BELOW=0)
    warning = "row 28 has far more cases than expected"
    assert [cluster.kind for cluster in findings.result.clusters] == ["lower"]
    assert warning in summary.summary(findings)
    assert warning in delimited(findings)

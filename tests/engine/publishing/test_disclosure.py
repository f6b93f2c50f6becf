import csv
import io
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine.publishing import notes, sentences
from sigfss.engine.publishing.area_table import area_lists, areas_delimited
from sigfss.engine.publishing.cluster_table import delimited, director_table
from sigfss.engine.publishing.disclosure import (
    hidden_areas,
    hiding_note,
    may_hold_small_counts,
    published,
)
from tests.engine.publishing.made import CORNER, counted, deaths, findings_of, named
from tests.samples import grid


def read(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.fixture(scope="module")
def seven_cases():
    """Seven cases in one small area, where a tenth of one is expected."""
    cases, people = deaths(1, 30, 1), np.full((36, 1), 1000.0)
    cases[14], people[14] = [0, 1, 0, 2, 1, 0, 1, 1, 0, 1], 0.4
    return counted(cases, people, method="poisson", gumbel=True)


def test_a_small_cluster_keeps_its_place_and_loses_its_figures(seven_cases):
    safe = published(seven_cases)
    whole, cluster = seven_cases.result.clusters[0], safe.result.clusters[0]
    assert (whole.members, whole.tally.observed) == ((14,), 7)
    assert sentences.sentence(safe, cluster) == (
        "In Area 14, there were more deaths than expected. The figures are hidden, to protect "
        "counts under 10. Chance is an unlikely explanation: p = 0.05."
    )
    assert sentences.details(safe, cluster) == ["Mean population: 0."]
    assert [entry.text for entry in director_table(safe)[1][0][3:6]] == ["<10", "0.12", "hidden"]
    assert "under 10 are hidden" in hiding_note(safe)
    assert published(safe) is safe
    assert np.isnan([safe.cases_over_time(cluster).cases, safe.result.curves[14, :, 0]]).all()
    assert np.isnan(cluster.differences[0].contrast.course).all()


def test_exports_hide_by_themselves_unless_told_not_to(seven_cases):
    hidden, shown = (read(delimited(named(seven_cases, HIDE_BELOW=n)))[0] for n in (10, 0))
    assert (hidden["Observed"], float(shown["Observed"])) == ("<10", 7)
    same = {name for name in hidden if hidden[name] == shown[name]}
    assert same == {
        *("Cluster", "Pattern", "Areas", "p-value", "Expected", "Population"),
        *("Centre", "Radius (km)", "Members"),
    }
    assert read(areas_delimited(seven_cases))[0]["Ratio for deaths"] == "hidden"
    assert read(delimited(named(seven_cases, HIDE_BELOW=7)))[0]["Observed"] == shown["Observed"]


@settings(max_examples=12)
@given(
    st.integers(0, 999),
    st.sampled_from([0.05, 0.4, 1.5]),
    st.sampled_from([{}, {"method": "poisson", "period": "any"}]),
)
def test_no_small_count_can_be_read_off_or_subtracted(seed, mean, options):
    whole = counted(deaths(seed, mean, 6, period=slice(4, 7)), alpha=1, **options)
    safe = published(whole)
    assert not (safe.result.observed < 10).any()
    for before, cluster in zip(whole.result.clusters, safe.result.clusters):
        true, shown = whole.cases_over_time(before).cases, safe.cases_over_time(cluster).cases
        assert safe.is_hidden(cluster) == (before.tally.observed < 10)
        course = np.array(cluster.differences[0].contrast.course)
        assert np.isnan(course[np.isnan(shown)]).all()
        blocks = safe.cases_over_time(cluster).blocks
        assert sum(len(true[block]) for block in blocks) == np.isfinite(shown).sum()
        for block in blocks:
            assert true[block].sum() >= 10
            assert shown[block] == pytest.approx(true[block].mean())
            assert len(set(map(str, course[block]))) == 1
        if not safe.is_hidden(cluster):
            first, last = cluster.span or (0, 9)
            assert shown[first : last + 1].sum() == pytest.approx(cluster.tally.observed)
            hidden = hidden_areas(whole)[list(cluster.members)]
            cases = whole.result.observed[list(cluster.members), first : last + 1].sum(axis=(1, 2))
            assert (cases[~hidden] >= 10).all()
            assert not 0 < cases[hidden].sum() < 10


def test_few_cases_after_an_outbreak_are_hidden_without_its_own_figures():
    cases, people = deaths(1, 30, 1), np.full((36, 1), 1000.0)
    cases[14], people[14] = [2, 3, 2, 3, 2, 2, 3, 14, 16, 3], 80
    safe = published(counted(cases, people, method="poisson", period="any"))
    cluster = safe.result.clusters[0]
    assert (cluster.span, cluster.tally.observed) == ((7, 8), 30)
    np.testing.assert_allclose(safe.cases_over_time(cluster).cases, [17 / 7] * 7 + [14, 16, np.nan])
    contrast = cluster.differences[0].contrast
    assert contrast.inside == pytest.approx([30 / 160])
    assert math.isnan(contrast.mean_inside)


def test_a_small_count_beside_a_large_one_is_pooled_and_said_to_be():
    cases = deaths(1, 30, 1)
    cases[14] = [90, 90, 3, 90, 90, 90, 90, 90, 90, 90]
    safe = published(counted(cases, method="poisson"))
    pooled = safe.cases_over_time(safe.result.clusters[0])
    assert (pooled.merges, pooled.period_at(2), pooled.cases[2]) == (True, (2, 3), 46.5)


def test_large_counts_are_published_as_they_are():
    findings = counted(deaths(2, 60, 1.5))
    assert published(findings) is findings
    assert not hidden_areas(findings).any()
    rows = read(areas_delimited(findings, 0))
    assert (
        sum(float(row["Observed deaths"]) for row in rows)
        == findings.result.clusters[0].tally.observed
    )


def test_plain_cases_are_hidden_too_but_not_other_small_values():
    values = np.zeros((36, 6))
    values[CORNER, 3] = 1
    measured = findings_of(grid(6), values * 1.5, method="pfss")
    assert published(measured) is measured
    safe = published(replace(findings_of(grid(6), values, method="pfss"), are_cases=True))
    assert "figures are hidden" in sentences.sentence(safe, safe.result.clusters[0])


def test_the_list_of_areas_has_rates_but_no_small_count():
    cases, people = np.full((36, 10), 30.0), np.full((36, 10), 1000.0)
    cases[list(CORNER)] = 90
    cases[0], people[0], people[8] = [1] * 3 + [0] * 7, 3, 1100
    findings = replace(counted(cases, people, method="poisson"), people=people)
    headings, rows = area_lists(findings)[0].table
    listed = {row[0].text: dict(zip(headings, (each.text for each in row))) for row in rows}
    assert next(iter(listed)) == "Area 8"
    assert (listed["Area 8"]["Observed"], listed["Area 8"]["Rate"]) == ("900", "8,182")
    hidden = [name for name, cells in listed.items() if cells["Rate"] == "hidden"]
    # The total less the other areas would tell the one that is small.
    assert len(hidden) == 2
    assert "Area 0" in hidden


def test_ready_made_rates_are_hidden_once_it_is_said_what_they_are_per():
    people = np.full((36, 10), 1000.0)
    cases = np.zeros(people.shape)
    cases[CORNER, 3] = 1
    rates = replace(findings_of(grid(6), cases / people * 1e5, method="pfss"), people=people)
    rates = replace(rates, result=replace(rates.result, weighted=True))
    assert "not hidden" in " ".join(notes.cautions(rates))
    assert published(rates) is rates
    told = named(rates, RATES_ARE_PER=100_000)
    safe = published(told)
    assert not may_hold_small_counts(told)
    assert "figures are hidden" in sentences.sentence(safe, safe.result.clusters[0])
    assert np.isnan(safe.result.curves[14]).all()
    assert "Paris (hidden)" in area_lists(told)[0].as_text(9)
    many = replace(
        told, people=people * 1000, result=replace(told.result, curves=told.result.curves + 5)
    )
    assert published(many) is many


def test_values_that_look_like_counts_are_hidden_beside_others():
    random = np.random.default_rng(1)
    values = np.dstack([np.zeros((36, 10)), random.uniform(1, 2, (36, 10))])
    values[CORNER, :, 0] = 5
    values[0, :, 0] = [3] + [0] * 9
    findings = findings_of(grid(6), values, method="npfss")
    assert findings.like_counts.tolist() == [True, False]
    safe = published(findings)
    assert hidden_areas(findings)[0]
    assert np.isnan(safe.result.curves[0, :, 0]).all()
    assert safe.like_counts.tolist() == [True, False]
    assert np.array_equal(safe.result.curves[:, :, 1], values[:, :, 1])


def test_a_ready_made_percentage_does_not_give_the_few_others_away():
    values = np.random.default_rng(1).integers(80, 85, (36, 3)).astype(float)
    values[CORNER, :], values[0] = 95, 99
    findings = replace(findings_of(grid(6), values, method="pfss"), people=np.full((36, 3), 100.0))
    findings = named(findings, RATES_ARE_PER=100)
    assert hidden_areas(findings)[0]
    assert "99" not in area_lists(findings)[0].as_text(9)
    assert np.isnan(published(findings).result.curves[0]).all()

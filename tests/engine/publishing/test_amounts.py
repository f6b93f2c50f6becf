"""What is said, drawn and hidden of the findings of terms."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigfss.engine.publishing import captions, sentences, stored_format, styles
from sigfss.engine.publishing.area_fields import fields_of, result_rows
from sigfss.engine.publishing.charts.plots import Canvas, main_chart
from sigfss.engine.publishing.cluster_table import delimited, director_table
from sigfss.engine.publishing.disclosure import published
from sigfss.engine.publishing.large_excess import large_excesses
from sigfss.engine.publishing.summary import summary
from tests.engine.publishing.made import findings_of
from tests.engine.term_maps import CORNER, MONTHS, cases_of, during, found, pairs, season
from tests.samples import ROOT, grid

SEVERAL = season(-1.2) + np.log(1.4) + during(10, 12, 2) + during(55, 57, 2)


@cache
def several():
    return found(*cases_of(SEVERAL))


def told(findings, term):
    index = [each.term for each in findings.result.clusters].index(term)
    return index, sentences.sentence(findings, findings.result.clusters[index])


def test_a_season_that_moves_from_january_into_december():
    index, text = told(several(), "timing")
    weeks, low, high = re.search(
        r"about ([\d.]+) weeks earlier \(([\d.]+) to ([\d.]+)\)", text
    ).groups()
    assert float(low) < 1.2 * 4.35 < float(high) + 0.5
    assert float(low) < float(weeks) < float(high)
    assert "in December. Elsewhere it peaks in January." in text
    axes = main_chart(Canvas(600, 200), several(), index, 0)
    labels = [each.get_text() for each in axes.get_xticklabels()]
    assert labels[labels.index("Dec") + 1] == "Jan"
    assert "average year" in captions.chart_caption(several(), index)


def test_an_outbreak_gives_the_cases_of_the_table():
    cases, people = cases_of(season() + during(30, 32, 1.8))
    _, text = told(found(cases, people), "episode")
    inside = np.isin(range(64), CORNER)
    own, others = cases[inside].sum(axis=0), cases[~inside].sum(axis=0)
    then = (MONTHS >= 30) & (MONTHS <= 32)
    usual = others[then].sum() * own[~then].sum() / others[~then].sum()
    assert "between July 2012 and September 2012" in text
    assert (
        f"{own[then].sum():,.0f} cases, where the place's usual share would be {usual:,.0f}."
        in text
    )
    assert f"{own[then].sum() / usual - 1:.0%} higher" in text


def test_a_lead_names_the_leader_and_charts_both():
    findings = found(pairs(lag=1)[:, :, ::-1])
    index, text = told(findings, "lead")
    assert re.search(r"visits runs about [45][.\d]* weeks ahead of cases \(", text)
    axes = main_chart(Canvas(600, 200), findings, index, 1)
    assert [each.get_label() for each in axes.lines] == ["visits", "cases"]


def test_a_shift_off_the_calendar_is_in_time_steps():
    _, text = told(found(*cases_of(season(1.5)), dated=False), "timing")
    assert re.search(r"the waves of cases came about 1\.[45]\d? time steps later \(", text)


def test_the_map_shows_one_kind_at_a_time_and_any_finding_on_request():
    findings = several()
    terms = [each.term for each in findings.result.clusters]
    assert findings.overlap
    assert list(findings.drawn) == [1]
    assert {each.shown_term for each in findings.other_maps()} == set(terms) - {terms[0]}
    for index, term in enumerate(terms):
        classes = styles.result_style(findings.showing(term, index)).classes
        assert [each.value for each in classes] == [str(index + 1), "none"]
    rows = [dict(zip(fields_of(findings), x)) for x in result_rows(findings, np.arange(64))]
    assert (rows[0]["sf_cluster"], rows[0]["sf_term"], rows[0]["sf_all"]) == (
        1,
        terms[0],
        "1,2,3,4",
    )
    assert rows[63]["sf_all"] is None
    assert rows[0]["sf_shift"] == pytest.approx(-30, abs=8)


def test_the_summary_and_the_table_tell_every_kind():
    assert summary(several()).startswith("The season comes earlier in 9 areas")
    assert "It makes 4 findings" in summary(several())
    headings, rows = director_table(several())
    assert {row[headings.index("Pattern")].text for row in rows} == {
        "earlier season",
        "excess for a time",
        "higher",
    }
    sizes = [row[headings.index("How much (95% limits)")].text for row in rows]
    assert all(re.search(r"\(.+ to .+\)$", each) for each in sizes)


def test_a_large_excess_is_named_though_it_is_no_cluster():
    rng = np.random.default_rng(1)
    people, risks = np.full(64, 1e4), rng.uniform(0.7, 1.3, 64)
    people[30], risks[30] = 1e5, 1.3
    cases = 1.0 * rng.poisson((people * risks)[:, None] / 500 * np.ones(72))
    findings = found(cases, people)
    (text,) = large_excesses(findings)
    expected = cases.sum() * people[30] / people.sum()
    assert text.startswith("Area 30 is in no high cluster, but had about")
    assert text.endswith(f"({cases[30].sum():,.0f} against {expected:,.0f}).")
    assert text in summary(findings)
    assert not large_excesses(replace(findings, settings=findings.settings.but(hide_below=10**5)))


def test_small_counts_cannot_be_had_from_an_amount_or_from_two_findings():
    findings = several()
    cases = findings.result.observed[list(CORNER), :, 0].sum(axis=0)
    least = int(min(cases[10:13].sum(), cases[55:58].sum())) + 1
    public = published(replace(findings, settings=findings.settings.but(hide_below=2 * least)))
    for index, cluster in enumerate(public.result.clusters):
        text = sentences.sentence(public, cluster)
        assert "nan" not in text
        assert main_chart(Canvas(600, 200), public, index, 0)
        if cluster.term == "episode":
            assert np.isnan([cluster.differences[0].amount.estimate]).all()
            assert "hidden" in text
        # The first finding has the place's counts, and no other pools them in another way.
        assert index == 0 or np.isnan(cluster.differences[0].contrast.course).all()
    assert "nan" not in delimited(public)


def test_a_result_of_version_4_opens_whole():
    text = (ROOT / "tests/data/result_v4.json").read_text(encoding="utf-8")
    findings = stored_format.loads(text)
    assert "the season peaks about" in told(findings, "timing")[1]
    assert findings.result.estimates.shape == (64, 3, 1)
    again = stored_format.loads(stored_format.dumps(findings))
    assert again.result.clusters == findings.result.clusters


@pytest.mark.filterwarnings("error::RuntimeWarning")
@settings(max_examples=25)
@given(
    seed=st.integers(0, 9999),
    times=st.sampled_from([2, 3, 5, 13, 30]),
    variables=st.integers(1, 2),
    mean=st.sampled_from([0.05, 2, 1e6]),
    counted=st.booleans(),
    secondary=st.sampled_from(["best_set", "disjoint", "sequential"]),
)
def test_any_map_can_be_told(seed, times, variables, mean, counted, secondary):
    rng = np.random.default_rng(seed)
    people = rng.lognormal(0, 1.5, 16)
    risks = rng.lognormal(0, 0.7, (16, times, variables)) * (2 + np.sin(np.arange(times)))[:, None]
    risks[:4, times // 2 :] *= 4
    cases = 1.0 * rng.poisson(mean * people[:, None, None] * risks)
    cases[0, 0] += 1
    cases[5, 1] = np.nan if times > 3 else cases[5, 1]
    options = {"method": "sigterms", "alpha": 0.9, "secondary": secondary, "outline": "refined"}
    findings = findings_of(grid(4), cases, people if counted else None, **options)
    for each in (findings, published(findings)):
        told = [sentences.sentence(each, cluster) for cluster in each.result.clusters]
        assert not re.search(r"\b(nan|inf)\b", " ".join([*told, summary(each), delimited(each)]))
        assert len(director_table(each)[1]) == len(told)
    assert len(result_rows(findings, np.arange(16))) == 16

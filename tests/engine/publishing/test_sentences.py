from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine.data.result import Contrast, Difference, Effect, Notice, Tally
from sigfss.engine.publishing import figures, notes, sentences, summary
from sigfss.engine.publishing.cluster_table import director_table
from tests.engine.publishing.made import counted, deaths, findings_of, named, stepped
from tests.samples import grid, scattered

CORNER_OF_12 = (0, 1, 2, 12, 13, 14, 24, 25, 26)
WHOLE = ((0, 7),)
TALLY = Tally(10603, 8460.2, 1.2533, (1.2296, 1.2774), 1.2784, 880_000, 57.4, 44.9)


@pytest.fixture(scope="module")
def plain():
    return named(findings_of(*scattered(1)[:2]), MEASURE="income", UNIT="US$")


@pytest.fixture(scope="module")
def counts(plain):
    result = replace(plain.result, observed=plain.result.curves, expected=plain.result.curves)
    rates = replace(plain, result=result, per=1e5, field_names=("y",))
    return named(rates, MEASURE="lung cancer deaths", UNIT="")


def having(findings, pattern, periods, inside, outside, tally=None, **changes):
    course = (1.0, 0.8, 1.0, 1.0, 1.0, 1.3, 1.0, 1.0)
    contrast = Contrast(pattern, periods, inside, outside, 1044, 1043, True, *[course] * 3)
    cluster = replace(
        findings.result.most_likely_cluster,
        members=tuple(range(9)),
        window=tuple(range(9)),
        p_value=0.001,
        differences=(Difference("shape", 1044, 1043, (0, 7), tally, contrast),),
    )
    return replace(
        findings, result=replace(findings.result, clusters=(replace(cluster, **changes),))
    )


def told(findings):
    return sentences.sentence(findings, findings.result.clusters[0])


def row(findings):
    headings, rows = director_table(findings)
    return dict(zip(headings, (entry.text for entry in rows[0])))


@pytest.mark.parametrize(
    ("contrast", "clause"),
    [
        (
            ("higher", WHOLE, (150,), (100,)),
            "income was 50% higher. It averaged 150 US$ against 100 elsewhere.",
        ),
        (
            ("rising", ((0, 1), (6, 7)), (900, 1200), (1000, 1100)),
            (
                "income rose faster than elsewhere. It went from 900 US$ in 2000–2001 to 1,200 in "
                "2006–2007. That compares with a change from 1,000 to 1,100"
            ),
        ),
        (
            ("rising", ((0, 1), (6, 7)), (900, 850), (1000, 700)),
            "income fell more slowly than elsewhere. It went from 900 US$",
        ),
        (
            ("falling", ((0, 1), (6, 7)), (900, 850), (700, 1000)),
            "income fell while the rest did not. It went from 900 US$",
        ),
        (
            ("excess", ((3, 3),), (180,), (100,)),
            "an excess in 2003. In that time income averaged 180 US$ against 100 elsewhere",
        ),
        (
            ("earlier", ((2, 2), (5, 5)), (300, 120), (110, 280)),
            "peaked earlier. It reached 300 US$ in 2002. The peak elsewhere was 280, in 2005",
        ),
        (
            ("more_variable", WHOLE, (30,), (10,)),
            "income varied more over time. A typical swing was 30.0 US$, against 10.0 elsewhere",
        ),
        (("unclear", WHOLE, (1044,), (1043,)), "from 20% below in 2001 to 30% above in 2005"),
        (
            ("dip", WHOLE, (80,), (100,)),
            "there was a dip throughout. In that time income averaged 80",
        ),
    ],
)
def test_a_sentence_leads_with_the_figures_of_its_pattern(plain, contrast, clause):
    findings = having(plain, *contrast)
    assert clause in told(findings)
    for text in (told(findings), " ".join(row(findings).values())):
        assert "1,044" not in text
        assert "2000–2007" not in text


def test_the_comparison_is_named(plain):
    one = having(plain, "higher", WHOLE, (150,), (100,))
    result = replace(one.result, clusters=one.result.clusters * 2, against_unclustered=True)
    assert "against 100 outside the clusters" in told(replace(one, result=result))


def test_counts_are_told_as_observed_and_expected(counts):
    tally = replace(TALLY, standardised_rate=61.23, standardised_limits=(60.07, 62.41))
    findings = replace(having(counts, "higher", WHOLE, (57,), (45,), tally), standard="WHO")
    assert told(findings) == (
        "In 9 areas including Paris, there were 10,603 lung cancer deaths where 8,460 were "
        "expected. That is a ratio of 1.25 (95% limits 1.23 to 1.28). Chance is an unlikely "
        "explanation: p = 0.001."
    )
    assert sentences.details(findings, findings.result.clusters[0])[:4] == [
        "Relative risk against the rest of the map: 1.28.",
        "Crude rate: 57.4 per 100,000 a year, against 44.9 on the rest of the map.",
        "Age-standardised rate (WHO): 61.2 per 100,000 a year (95% limits 60.1 to 62.4).",
        "Mean population: 880,000.",
    ]
    assert row(findings)["Ratio (95% limits)"] == "1.25 (1.23 to 1.28)"
    assert (
        summary.finding(findings)
        == "There were more lung cancer deaths than expected in 9 areas including Paris"
    )


@pytest.mark.parametrize("pattern", ["higher", "above_typical"])
def test_fewer_cases_than_expected_are_never_higher(counts, pattern):
    tally = Tally(21758, 22001, 0.989, (0.976, 1.002), 0.987)
    findings = having(counts, pattern, WHOLE, (46.7,), (39.8,), tally, kind="higher")
    label = sentences.legend_label(1, findings.result.clusters[0])
    for text in (told(findings), label, row(findings)["Pattern"], summary.summary(findings)):
        assert "typical area" in text
        assert "higher" not in text
    assert "21,758 lung cancer deaths where 22,001 were expected" in told(findings)


def test_rates_are_crude_until_they_are_adjusted(counts):
    findings = having(counts, "higher", WHOLE, (57,), (45,), TALLY, window=(0, 1))
    adjusted = replace(findings, adjusted_for=("age", "sex"))
    assert sentences.subject(findings).endswith("; crude rates")
    assert sentences.subject(adjusted).endswith("; adjusted for age and sex")
    small = " ".join(notes.cautions(findings))
    assert [small.count(word) for word in ("too narrow", "overstate")] == [1, 1]
    assert summary.not_adjusted(findings).startswith("Not adjusted for age or anything else.")
    assert summary.not_adjusted(adjusted) == "Adjusted for age and sex, but for nothing else."
    by_sex = replace(findings, adjusted_for=("sex",))
    assert summary.not_adjusted(by_sex).startswith("Adjusted for sex, but not for age")


def test_ready_made_rates_are_said_to_be_as_given(plain):
    rates = replace(plain, result=replace(plain.result, weighted=True))
    assert sentences.subject(rates).endswith("; as given, not adjusted here")
    assert "Not adjusted for age" in summary.not_adjusted(rates)
    assert "as given" not in " ".join([sentences.subject(plain), *notes.cautions(plain)])


@pytest.mark.parametrize(
    ("days", "steps", "dates", "interval"),
    [
        (1, 250, "7 March to 9 March 2020", "about once in 250 days"),
        (7, 500, "6 April to 26 April 2020", "about once in 9.6 years"),
        (1, 20, "7 March to 9 March 2020", "at most once in 20 days"),
        (7, 1e30, "6 April to 26 April 2020", "at most once in 10,000 years"),
    ],
)
def test_an_emerging_cluster_has_dates_and_a_recurrence(counts, days, steps, dates, interval):
    weekly = stepped(named(counts, METHOD="poisson"), days)
    text = told(
        having(weekly, "higher", ((5, 7),), (9,), (4,), TALLY, span=(5, 7), recurrence=steps)
    )
    assert text.startswith(f"In 9 areas including Paris, from {dates}, there were 10,603")
    assert text.endswith(f"such a signal {interval}.")


@pytest.mark.parametrize(
    ("p", "verdict", "advice"), [(0.01, "yes", "a distinct cluster"), (0.3, "no", "regional")]
)
def test_the_smooth_map_check_says_what_to_publish(plain, p, verdict, advice):
    findings = having(plain, "higher", WHOLE, (150,), (100,), smooth_p_value=p)
    assert f"(p = {p})" in told(findings)
    assert row(findings)["Distinct"] == verdict
    assert advice in notes.smoothness_advice(findings)
    assert not notes.smoothness_advice(having(plain, "higher", WHOLE, (150,), (100,)))


@pytest.mark.parametrize(
    ("field", "measure", "unit", "expected"),
    [
        ("y", "", "", ("cases", "per 100,000 a year")),
        ("deaths", "", "deaths", ("deaths", "deaths per 100,000 a year")),
        ("y", "measles", "‰", ("cases of measles", "‰")),
        ("y", "deaths from {stroke}", "per 1,000", ("deaths from {stroke}", "per 1,000")),
    ],
)
def test_a_count_is_named_so_that_it_can_follow_a_number(counts, field, measure, unit, expected):
    findings = named(replace(counts, field_names=(field,)), MEASURE=measure, UNIT=unit)
    assert (findings.measure(), findings.unit()) == expected
    assert findings.title == f"Clusters of {measure or expected[0]}, 2000 to 2007"
    assert f"10,603 {expected[0]} " in told(having(findings, "higher", WHOLE, (2,), (1,), TALLY))


def test_several_variables_take_a_measure_each(plain):
    two = replace(plain, variable_names=("m", "f"))
    assert named(two, MEASURE="men's pay; women's pay").measures == ["men's pay", "women's pay"]
    assert named(two, MEASURE="pay").measures == ["pay (m)", "pay (f)"]
    assert named(two, MEASURE="").measures == ["m", "f"]


def test_the_effects_of_covariates(plain):
    effects = (
        Effect("poverty", 0, 1.0042, (1.0011, 1.0073), True),
        Effect("age", 0, -2, (-3, -1), False),
    )
    ratio, difference = notes.effects(replace(plain, result=replace(plain.result, effects=effects)))
    assert "poverty goes with 1.004 times the rate of income (95% limits 1.001 to 1.007)" in ratio
    assert "a change of -2.00 US$ in income (95% limits -3.00 to -1.00)" in difference


def test_a_gap_is_the_one_between_the_figures_as_written():
    assert (figures.alike(1137.4, 1052.6), figures.gap(1137.4, 1052.6)) == (
        ["1,137", "1,053"],
        "84",
    )


@pytest.mark.parametrize(
    ("values", "texts"),
    [((0, 0, 0.0174), "0.00 0.00 0.02"), ((0.9991, 0.97, 1.03), "0.999 0.970 1.030")],
)
def test_a_ratio_has_the_decimals_that_it_needs(values, texts):
    assert figures.ratios(values[0], values[1:]) == texts.split()


@given(st.floats(1e-3, 1e9), st.floats(1e-4, 10))
def test_two_figures_that_differ_never_read_alike(value, gap):
    first, second = figures.alike(value, value * (1 + gap))
    assert first != second
    assert float(first.replace(",", "")) == pytest.approx(value, abs=0.01 * value * (1 + gap))


def test_each_piece_of_an_outline_is_named():
    xy = grid(12)
    findings = findings_of(xy, np.random.default_rng(1).normal(size=(144, 4)))
    findings = replace(findings, labels={"": [f"A{row}" for row in range(144)]})
    rows = (*CORNER_OF_12, *(143 - row for row in (0, 1, 2, 12, 13)), 11)
    cluster = replace(findings.result.most_likely_cluster, members=tuple(sorted(rows)), centre=13)
    assert sentences.place(findings, cluster) == "15 areas around A13 and A142"


@pytest.mark.parametrize("lasting", [True, False])
def test_an_excess_that_outlasts_its_period_says_so(lasting):
    cases = deaths(1, 200, 1.5, period=slice(None) if lasting else slice(3, 6))
    findings = counted(cases, method="poisson", period="any", max_duration=3)
    cluster = findings.result.clusters[0]
    assert cluster.span[1] - cluster.span[0] == 2
    assert ("in the rest of the series too" in summary.summary(findings)) == lasting
    assert ("200" in summary.finding(findings)) != lasting


def test_what_may_be_chance_is_neither_distinct_nor_a_real_difference(plain):
    found = having(plain, "higher", WHOLE, (150,), (100,), p_value=0.9, smooth_p_value=0.01)
    assert "smooth" not in told(found)
    assert notes.smoothness_advice(found) == ""
    assert row(found).get("Distinct") != "yes"


def test_the_director_is_told_of_raw_counts(plain):
    found = having(plain, "higher", WHOLE, (150,), (100,))
    assert "for its population" not in summary.summary(found)
    found = replace(found, result=replace(found.result, notices=(Notice("raw_counts", ""),)))
    assert "may stand out just for its population" in summary.summary(found)

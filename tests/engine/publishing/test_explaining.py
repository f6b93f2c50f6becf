from dataclasses import replace

import numpy as np
import pytest

from sigfss.engine import Difference
from sigfss.engine.publishing import figures, methods_text, sentences
from sigfss.engine.publishing.charts import over_time, plots
from sigfss.engine.publishing.cluster_table import cluster_table
from tests.engine.publishing.made import counted, deaths, findings_of
from tests.samples import scattered


def told(findings, *differences, members=9):
    each = tuple(Difference(*difference, (1, 2)) for difference in differences)
    cluster = replace(
        findings.result.most_likely_cluster,
        members=tuple(range(members)),
        p_value=0.001,
        differences=each,
    )
    return sentences.sentence(findings, cluster)


def test_sentences():
    one, three = (findings_of(*scattered(1, variables=count)[:2]) for count in (1, 3))
    assert told(one, ("lower", 690.2, 1010.4)) == (
        "In 9 areas around Paris, rate was 32% lower. It averaged 690 against 1,010 elsewhere. "
        "Chance is an unlikely explanation: p = 0.001."
    )
    assert told(one, ("shape", 2, 2.5), members=1) == (
        "In Paris, rate took a different course than elsewhere, with no simple pattern. "
        "Chance is an unlikely explanation: p = 0.001."
    )
    assert told(three, ("higher", 20, 10), ("shape", 1, 1), ("lower", -3, 0)) == (
        "In 9 areas around Paris, rate was 100% higher. It averaged 20.0 against 10.0 elsewhere. "
        "Also, rain was 3.00 lower. It averaged -3.00 against 0.00 elsewhere. Chance is an "
        "unlikely explanation: p = 0.001."
    )


def test_a_steady_trend_is_no_swing():
    xy, values, _ = scattered(1)
    values[:9] += 50 * np.arange(values.shape[1])[:, None]
    assert "swung" not in told(findings_of(xy, values), ("higher", 3, 2))


def test_swings_in_proportion_to_the_level_go_unmentioned():
    xy, values, _ = scattered(1)
    values[:9] *= 5
    findings = findings_of(xy, values)
    assert "swung" not in told(findings, ("higher", 50, 10))
    assert "swung" in told(findings, ("shape", 10, 10))


def test_close_means_are_told_apart():
    assert figures.alike(1000.31, 1000.12) == ["1,000.3", "1,000.1"]


def test_the_methods_paragraph_and_the_table_follow_the_options():
    options = {"window_shape": "ellipse", "secondary": "sequential", "gumbel": True, "max_areas": 9}
    findings = findings_of(
        *scattered(1, shift=9)[:2], alpha=1, adjust_autocorrelation=True, **options
    )
    paragraph = methods_text.methods_paragraph(findings)
    for text in ("ellipses", "50% of the areas, 9 areas", "autocorrelation", "a new scan without"):
        assert text in paragraph
    assert {"Gumbel p-value", "Elongation", "rate inside"} < set(cluster_table(findings)[0])


@pytest.mark.parametrize("method", ["sigfss", "mpfss_wilks"])
def test_charts_stay_legible_with_many_curves_and_clusters(method):
    xy, values, _ = scattered(2, sites=500, variables=2, shift=3, size=150)
    findings = findings_of(xy, values, method=method, alpha=1)
    canvas = plots.Canvas(420, 200, scale=2)
    curves, chance = (
        plots.curves_chart(canvas, findings, 0, 1),
        plots.chance_chart(canvas, findings),
    )
    assert len(findings.result.clusters) >= 20
    assert len(curves.collections[1].get_segments()) == over_time.MOST_CURVES
    assert plots.rgba(chance.figure)[1:] == (840, 400)
    boxes = sorted((text.get_window_extent() for text in chance.texts), key=lambda box: box.x0)
    assert boxes
    assert all(left.x1 <= right.x0 for left, right in zip(boxes, boxes[1:]))


def test_epidemic_peaks_get_a_square_root_scale():
    xy, values, _ = scattered(3, times=30)
    values[:, 7] *= 500 * np.random.default_rng(0).uniform(size=(len(xy), 1))
    axes = plots.curves_chart(plots.Canvas(420, 200), findings_of(xy, values), None, 0)
    assert axes.get_ylabel() == "Rate, square-root scale"


@pytest.mark.parametrize(
    ("factor", "ending"),
    [
        (1.2, "p = 0.001."),
        (3, "There, rate swung 3.0 times as much from one time to the next."),
        (0.5, "There, rate swung only 50% as much from one time to the next."),
    ],
)
def test_a_sentence_tells_of_volatility(factor, ending):
    xy, values, _ = scattered(1)
    zigzag = np.ones_like(values) * (np.arange(values.shape[1]) % 2)[:, None]
    zigzag[:9] *= factor
    findings = findings_of(xy, zigzag + values[:, :1])
    assert told(findings, ("shape", 2, 2)).endswith(ending)


@pytest.mark.parametrize(("p_value", "statistic"), [(0.05, 0.5), (0.1, 500.0), (1.0, 500.0)])
def test_a_polished_cluster_is_drawn_on_its_p_values_side_of_the_line(p_value, statistic):
    findings = counted(deaths(1, 5, 1, times=20), method="poisson", period="any", periods="thinned")
    moved = replace(findings.result.most_likely_cluster, p_value=p_value, statistic=statistic)
    result = replace(findings.result, clusters=(), most_likely_cluster=moved)
    lines = plots.chance_chart(plots.Canvas(420, 200), replace(findings, result=result)).lines
    dotted, best = (line.get_xdata()[0] for line in lines[:2])
    assert (best > dotted) == (p_value <= 0.05)


@pytest.mark.parametrize("method", ["mpfss_pillai", "mpfss_wilks"])
def test_a_cluster_is_beyond_the_dotted_line_exactly_when_it_is_significant(method):
    sides = set()
    for seed in range(30):
        findings = findings_of(
            *scattered(seed, variables=2, shift=seed / 20)[:2], method=method, alpha=0.1
        )
        dotted, best = (
            line.get_xdata()[0]
            for line in plots.chance_chart(plots.Canvas(420, 200), findings).lines[:2]
        )
        beyond = best < dotted if method == "mpfss_wilks" else best > dotted
        assert beyond == bool(findings.result.clusters)
        sides.add(beyond)
    assert sides == {True, False}

from dataclasses import replace

import numpy as np
import pytest

from sigfss.engine.publishing.charts import plots
from sigfss.engine.publishing.disclosure import published
from tests.engine.publishing.made import counted, deaths, findings_of, named
from tests.samples import scattered

PANEL = plots.Canvas(420, 220, scale=1)
CHARTS = (plots.contrast_chart, plots.cases_chart, plots.curves_chart)


def assert_legible(axes):
    figure = axes.figure
    plots.rgba(figure)
    assert axes.get_xlabel()
    assert axes.get_ylabel()
    low, high = axes.get_ylim()
    numbers = [each for each in axes.get_yticklabels() if low <= each.get_position()[1] <= high]
    parts = [axes.xaxis.label, axes.yaxis.label, *figure.legends, *axes.get_xticklabels(), *numbers]
    boxes = [part.get_window_extent(figure.canvas.get_renderer()) for part in parts]
    for index, box in enumerate(boxes):
        assert figure.bbox.padded(1).contains(*box.min), parts[index]
        assert figure.bbox.padded(1).contains(*box.max), parts[index]
        assert not any(box.padded(-1).overlaps(other) for other in boxes[:index]), parts[index]


@pytest.fixture(scope="module")
def outbreak():
    return counted(deaths(1, 20, 2, period=slice(4, 7)), method="poisson", period="any")


def test_the_main_chart_is_the_course_against_the_comparison():
    findings = counted(deaths(1, 50, 2, period=slice(4, 7)))
    contrast = findings.result.clusters[0].differences[0].contrast
    axes = plots.main_chart(PANEL, findings, 0, 0)
    course, level = axes.lines
    assert tuple(course.get_ydata()) == contrast.course
    assert (level.get_ydata()[0], len(axes.patches)) == (1, 1)
    assert axes.get_ylabel().startswith("Ratio")
    assert_legible(axes)


def test_an_outbreak_is_shown_as_observed_and_expected_cases(outbreak):
    axes = plots.main_chart(PANEL, outbreak, 0, 0)
    tally = outbreak.result.clusters[0].tally
    assert sum(bar.get_height() for bar in axes.containers[0][4:7]) == tally.observed
    assert axes.lines[0].get_ydata()[8:14:2].sum() == pytest.approx(tally.expected)
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Year", "Deaths")


@pytest.mark.parametrize("chart", CHARTS)
def test_a_single_time(chart):
    assert_legible(chart(PANEL, counted(deaths(1, 30, 2, times=1), method="poisson"), 0, 0))


@pytest.mark.parametrize(
    ("measure", "unit", "label"),
    [
        ("pay", "US$, $ of 2010", r"Pay (US\$, \$ of 2010)"),
        ("死亡", "人", "Value"),
        ("x " * 60, "kg", "kg"),
    ],
)
def test_an_axis_takes_the_users_words_where_it_can_draw_them(measure, unit, label):
    findings = named(findings_of(*scattered(1, shift=9)[:2]), MEASURE=measure, UNIT=unit)
    axes = plots.curves_chart(PANEL, findings, None, 0)
    assert axes.get_ylabel() == label
    assert_legible(axes)


def test_published_charts_pool_small_counts_and_show_no_single_area():
    safe = published(counted(deaths(1, 0.25, 3), method="poisson", time_stratified=True))
    course, cases, curves = (chart(PANEL, safe, 0, 0, [0]) for chart in CHARTS)
    for line in (course.lines[0], cases.lines[0]):
        assert np.isfinite(line.get_ydata()).all()
        assert 1 < len(np.unique(line.get_ydata())) < 10
    for axes in (course, cases):
        assert "pooled" in axes.figure.legends[0].get_texts()[0].get_text()
    assert not curves.lines
    assert "hidden" in curves.texts[0].get_text()


def test_null_maps_that_differ_only_by_rounding_are_charted(outbreak):
    null = np.nextafter(np.full(19, 0.7), np.arange(19) % 2)
    findings = replace(outbreak, result=replace(outbreak.result, null_distribution=null))
    assert plots.chance_chart(PANEL, findings).get_ylim()[1] == pytest.approx(1.15 * 19)

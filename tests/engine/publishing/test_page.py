import re
from dataclasses import replace
from html import escape, unescape

import numpy as np
import pytest

from sigfss.engine.publishing.captions import chance_caption
from sigfss.engine.publishing.charts.map_chart import MapImage, Marker
from sigfss.engine.publishing.methods_text import methods_paragraph
from sigfss.engine.publishing.palette import shades
from sigfss.engine.publishing.report.applied_settings import applied_settings
from sigfss.engine.publishing.report.page import report
from sigfss.engine.publishing.styles import result_style
from sigfss.engine.support.progress import Progress
from tests.engine.publishing.made import counted, deaths, findings_of, named
from tests.samples import scattered


def page(findings):
    count = len(findings.result.clusters)
    image = MapImage(
        np.ones((40, 60, 4)), 100, [Marker("1", 9, 9, 9)] * count, [*result_style(findings).classes]
    )
    return report(findings, image, Progress())


def text(html):
    return unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", html, flags=re.DOTALL))


@pytest.fixture(scope="module")
def weighted():
    return counted(deaths(1, 40, 1.5), secondary="best_set", outline="refined")


def test_the_director_comes_first_and_the_analyst_last(weighted):
    html = page(named(weighted, TITLE="Deaths here", SOURCE="The registry"))
    first, rest = map(text, html.split("</header>"))
    tally = weighted.result.clusters[0].tally
    for wanted in (
        "Deaths here",
        "Not adjusted for age",
        f"{tally.observed:,.0f}",
        "95% limits",
        "registry",
    ):
        assert wanted in first
    assert not {"Statistic", "Omnibus", "Seed", "Moran's"} & set(first.split())
    for once in (f"{tally.observed:,.0f}", f"{tally.expected:,.0f}", "too narrow"):
        assert first.count(once) == 1
    assert rest.index("Cluster by cluster") < rest.index("Settings") < rest.index("Methods")


def test_the_users_words_stay_text(weighted):
    hostile = r"<b>{0} $\x$ & 死亡"
    html = page(named(weighted, TITLE=hostile, MEASURE=hostile, UNIT=hostile, SOURCE=hostile))
    assert "<b>{0}" not in html
    assert text(html).count(hostile) >= 5


def test_small_counts_do_not_reach_the_page():
    cases, people = deaths(1, 30, 1), np.full((36, 1), 1000.0)
    cases[14], people[14] = [0, 1, 0, 2, 1, 0, 1, 1, 0, 1], 2
    findings = counted(cases, people, method="poisson")
    cluster = findings.result.clusters[0]
    hidden, shown = (text(page(named(findings, HIDE_BELOW=n))) for n in (10, 0))
    for figure in (
        "Relative risk",
        f"{cluster.tally.ratio:.1f}",
        f"{cluster.statistic:.1f}",
        "Crude rate: ",
    ):
        assert figure in shown
        assert figure not in hidden


def test_a_report_without_clusters():
    findings = findings_of(*scattered(5)[:2], alpha=0.01)
    assert "Rate: nothing stands out among" in text(page(findings))


def test_only_the_settings_that_applied_are_listed(weighted):
    idle = {"COMPONENTS": 3, "DIRECTION": "low", "ELONGATION_PENALTY": 0.2, "THREADS": 1}
    listed = dict(applied_settings(named(weighted, MAX_AREAS=12, **idle)))
    assert {"Level and shape", "12", "19"} <= set(listed.values())
    assert listed == dict(applied_settings(named(weighted, MAX_AREAS=12)))
    assert (
        "Fewer cases than expected"
        in dict(applied_settings(named(weighted, METHOD="poisson", **idle))).values()
    )


def test_the_methods_follow_what_was_done(weighted):
    thinned = replace(weighted, result=replace(weighted.result, thinned=True))
    paragraph = methods_paragraph(thinned)
    for words in ("weighted by", "thinned", "most evidence", "refined", "crude", "Poisson limits"):
        assert words in paragraph
    assert "every area, and held" not in paragraph


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"method": "poisson"}, "at most 50% of the expected cases."),
        ({"method": "poisson", "period": "latest"}, "up to 5 years that is still going on"),
        ({"method": "spacetime_permutation", "max_duration": 2}, "every period of up to 2 years."),
    ],
)
def test_the_scans_of_cases_simulate_their_maps(options, words):
    findings = counted(deaths(1, 5, 3, period=slice(8, 10)), **options)
    assert words in methods_paragraph(findings)
    for told in (methods_paragraph(findings), chance_caption(findings)):
        assert "simulated" in told
        assert "shuffled" not in told
        assert "of the series" not in told


def test_the_legend_has_a_colour_that_is_on_the_map(weighted):
    first = result_style(weighted).classes[0]
    assert first.colour == shades(weighted.result.clusters)[0]
    assert first.colour in page(weighted).split("</header>")[0].split(escape(first.label))[0]


@pytest.mark.parametrize("folder", ["C:\\Users\\me\\", "/home/me/", "\\\\server\\me\\", ""])
def test_a_table_is_named_without_its_folder(weighted, folder):
    shown = dict(applied_settings(named(weighted, TABLE=f"{folder}a.xlsx|layername=b/c")))
    assert shown["Table with the values"] == "a.xlsx|layername=b/c"


@pytest.mark.parametrize(
    ("given", "idle"),
    [
        (
            {"METHOD": "spacetime_permutation"},
            {"TIME_STRATIFIED": True, "COVARIATES": ("smoking",)},
        ),
        ({"METHOD": "poisson", "PERIOD": "whole"}, {"MAX_DURATION": 3, "WEIGHTING": "equal"}),
        ({}, {"MAX_AREAS": 500, "MAX_REPORTED_AREAS": 30, "SUPPRESSED_BELOW": 5}),
        ({"COUNT_BY": "day"}, {"AGGREGATE": "sum", "BLANKS": "zero", "CLASSES": "middle"}),
    ],
)
def test_a_setting_that_had_no_effect_is_not_listed(weighted, given, idle):
    with_them, without = named(weighted, **given, **idle), named(weighted, **given)
    assert list(applied_settings(with_them)) == list(applied_settings(without))

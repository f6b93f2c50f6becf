import re
from dataclasses import replace
from itertools import chain

import numpy as np
import pytest

from sigfss.engine.publishing import naming, sentences, summary
from sigfss.engine.publishing.blocks import Grid, Text, Warnings
from sigfss.engine.publishing.disclosure import published
from sigfss.engine.publishing.first_page import MOST_ROWS, first_page
from sigfss.engine.publishing.in_language import in_language
from sigfss.engine.support.language import spoken
from tests.claims import MOST_WORDS, longest_sentence
from tests.engine.publishing.made import CORNER, counted, deaths, named, stepped

PEOPLE = np.full((36, 10), 1000.0)
PEOPLE[[14, 2, 35]] = [[3000], [2000], [9000]]
ANALYSES = [
    {"method": "omnibus"},
    {"method": "sigterms"},
    {"method": "poisson"},
    {"method": "poisson", "period": "latest"},
    {"method": "spacetime_permutation"},
]


def found(during=slice(None), **options):
    cases = deaths(1, 40, 1.6, period=during) * PEOPLE / 1000
    findings = counted(cases, PEOPLE, **options)
    return replace(findings, people=PEOPLE, finished="2026-03-01T09:00:00")


def texts(findings):
    for block in chain(*first_page(published(in_language(findings)))):
        if isinstance(block, (Text, Warnings)):
            yield from block.texts if isinstance(block, Warnings) else [block.text]


def test_the_page_states_its_finding_its_date_and_what_was_not_adjusted_for():
    dateline, headline, *rest = texts(found(method="poisson"))
    assert dateline.endswith("Analysed on 1 March 2026")
    assert (
        headline == "There were more deaths than expected in 9 areas including Area 14 and Area 2"
    )
    assert "Not adjusted for age" in " ".join(rest)


@pytest.mark.parametrize("options", ANALYSES)
def test_sentences_are_short_and_dates_are_written_out(options):
    for text in filter(None, texts(stepped(found(slice(7, 10), **options), 7))):
        assert longest_sentence(text) <= MOST_WORDS, text
        assert not re.search(r"\d{4}-\d\d|[A-Z]{3,}_[A-Z]|omnibus", text), text


@pytest.mark.parametrize("code", ["fr", "es"])
@pytest.mark.parametrize("options", ANALYSES)
def test_a_result_of_an_english_run_is_published_in_another_language(options, code):
    findings = stepped(found(slice(7, 10), **options), 7)
    with spoken(code):
        page = " ".join(texts(findings))
    assert "2020" in page
    assert not re.search(r"\b(the|and|of|in|than|with|April|May)\b|\d\.\d\d|[{}]", page), page


def test_areas_of_one_size_have_no_largest():
    findings = counted(deaths(1, 40, 1.6), method="poisson")
    assert "9 areas around Area " in summary.finding(findings)


def test_a_regional_difference_is_not_called_a_cluster():
    findings = found(method="poisson")
    smooth = tuple(replace(each, smooth_p_value=0.5) for each in findings.result.clusters[:1])
    findings = replace(findings, result=replace(findings.result, clusters=smooth))
    assert sentences.headline(findings) == "1 regional difference among 36 areas"
    assert "cluster" not in summary.finding(findings)


@pytest.mark.parametrize(("count", "rows"), [(1, []), (2, [2]), (9, [MOST_ROWS, 9 - MOST_ROWS])])
def test_several_clusters_go_in_a_table(count, rows):
    findings = found(method="poisson")
    result = replace(findings.result, clusters=findings.result.clusters[:1] * count)
    blocks = chain(*first_page(replace(findings, result=result)))
    assert [len(each.rows) for each in blocks if isinstance(each, Grid)] == rows


def test_the_map_names_a_clusters_largest_places_and_then_others():
    findings = found(method="poisson")
    findings = replace(
        findings, labels={"": list(map(str, range(36))), "name": findings.labels[""]}
    )
    assert naming.places_on_the_map(findings) == []
    rows = naming.places_on_the_map(named(findings, LABEL_FIELD="name"))
    assert rows[:3] == [14, 2, 35]
    assert len(set(rows) - set(CORNER)) >= 3


def test_a_limit_on_what_is_reported_gives_no_all_clear():
    findings = named(found(method="poisson"), MAX_REPORTED_AREAS=3)
    assert "more than 3 areas are not reported" in summary.summary(findings)
    none = replace(findings, result=replace(findings.result, clusters=()))
    assert sentences.headline(none) == "No cluster of up to 3 areas stands out"
    assert summary.finding(none) == "Deaths: no cluster of up to 3 areas stands out"
    assert "Larger ones may exist" in summary.summary(none)
    assert "Nowhere" not in summary.summary(none)


@pytest.mark.parametrize(
    ("code", "measure", "words"),
    [("fr", "les décès", "plus de décès qu"), ("es", "las muertes", "más muertes de lo")],
)
def test_a_count_loses_its_article(code, measure, words):
    with spoken(code):
        assert words in summary.finding(named(found(method="poisson"), MEASURE=measure))

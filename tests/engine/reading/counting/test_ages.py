"""Age bands, and the standard populations fitted to them."""

import json
import math

import pytest

from sigfss.engine.reading.counting.ages import age_bands
from sigfss.engine.reading.counting.standards import STANDARDS, fit_standard
from sigfss.engine.reading.counting.strata import Strata
from sigfss.engine.reading.counting.totals import is_total
from tests.samples import shared


def fitted(labels, key="european_2013"):
    standard, notices = fit_standard(Strata(("age",), tuple((text,) for text in labels)), key)
    return standard, " ".join(notice.text for notice in notices)


@pytest.mark.parametrize(
    "written",
    [
        "0-4|5-9|10+",
        "00–04 years|05 to 09 yrs|10 and over",
        "<5|5-9|>=10",
        "≤4|5-9|>9",
        "less5|5-9|10plus",
        "Under 5|5 - 9|over 10",
        "Y_LT5|Y5-9|Y_GE10",
        "age_0_4|age_5_9|age_10_plus",
        "0-5|5-10|10+",
        "[0,5)|[5,10)|[10,Inf)",
        "unter 5 Jahre|5 bis unter 10 Jahre|10 Jahre und mehr",
        "Moins de 5 ans|5 à 9 ans|10 ans ou plus",
        "Menor 5 anos|5 a 9 anos|10 anos e mais",
        "A00-A04|A05-A09|A10+",
        "4 and under|05-Sep|10-120",
    ],
)
def test_bands_as_people_write_them(written):
    bands = age_bands("AgeGroup", written.split("|"))
    assert list(bands.values()) == [(0, 5), (5, 10), (10, math.inf)]


def test_numbers_are_first_ages_single_years_or_codes():
    assert age_bands("age", ["0", "1", "5", "10", "85"])["10"] == (10, 85)
    assert age_bands("age", map(str, range(90)))["10"] == (10, 11)
    assert not age_bands("age", [*map(str, range(1, 19)), "99"])
    assert not age_bands("stage", ["1-2", "3-4"])


def test_words_for_totals():
    assert all(map(is_total, ["Total", "All ages", "Both sexes", "_T", "Insgesamt", "Tous âges"]))
    assert not any(map(is_total, ["All other races", "Allergy", "Male", "Totonac", ""]))


@pytest.mark.parametrize(
    ("key", "name"), [("european_2013", "esp2013"), ("us_2000", "us2000"), ("who", "who2000_2025")]
)
def test_the_standards_are_the_published_ones(key, name):
    published = json.loads(shared("reference/counts/standard_populations.json").read_text("utf-8"))
    assert list(STANDARDS[key].starts) == published[name]["age_from"]
    assert list(STANDARDS[key].people) == published[name]["weights"]


def test_the_standard_and_the_table_are_merged_to_common_bands():
    standard, said = fitted(["<1", "1-4", "5-89", "90-94", "95+"])
    assert (standard.bands.tolist(), said) == ([0, 0, 1, 2, 2], "")
    assert standard.weights == pytest.approx([0.05, 0.94, 0.01])


def test_some_ages_only_and_bands_that_do_not_fit():
    standard, said = fitted(["18-39", "40-64"])
    assert standard.weights == pytest.approx([27_700 / 61_200, 33_500 / 61_200])
    assert standard.name.endswith("ages 18–64")
    assert "divided evenly at the ages 18" in said
    assert "18–64 only" in said


def test_no_standard_without_known_ages():
    standard, said = fitted(["0-39", "40+", "Unknown"])
    assert standard is None
    assert "Unknown" in said
    assert fitted(["0-39", "40+"], "none") == (None, "")

"""SaTScan's files, from disk to clusters."""

import json
import re
from datetime import date, timedelta

import pytest
from qgis.core import QgsProcessingException

from tests.samples import shared

KEYS = {"AREA_KEY": "id", "TABLE_KEY": "id", "TABLE_FIELDS": "cases", "TABLE_TIME_FIELD": "time"}
PERMUTATION = {"METHOD": "spacetime_permutation", "PERIOD": "latest"}
ANALYSES = {
    "nm_spacetime": {"PERIOD": "any"},
    "ohio_spacetime_timestratified": {"PERIOD": "any", "TIME_STRATIFIED": True},
    "ch_prospective": {"PERIOD": "latest", "MAX_DURATION": 8},
    "ny_circular": {},
    "nycfever_prospective": PERMUTATION,
}
GEO = 'a 10 20\n"b c"\t11 20\nd 10 20\n'


def values(layer):
    return [feature.attributes() for feature in layer.getFeatures()]


@pytest.fixture
def imported(process, tmp_path):
    def run(cases, people="", places=GEO, **parameters):
        files = {"CASE_FILE": cases, "POPULATION_FILE": people, "COORDINATES_FILE": places}
        for name, text in files.items():
            if text:
                parameters[name] = str(tmp_path / f"{name[:3].lower()}.txt")
                (tmp_path / f"{name[:3].lower()}.txt").write_text(text, encoding="utf-8")
        return process("importsatscan", TABLE="TEMPORARY_OUTPUT", **parameters)

    return run


@pytest.mark.parametrize("analysis", ANALYSES)
def test_a_scan_of_the_layers_gives_satscans_cluster(process, tmp_path, analysis):
    expected = json.loads(shared("reference/counts/expected.json").read_text("utf-8"))[analysis]
    stem = shared("reference/counts") / analysis.split("_")[0].replace("nycf", "NYCf")
    files = {"CASE_FILE": ".cas", "COORDINATES_FILE": ".geo", "POPULATION_FILE": ".pop"}
    paths = {name: stem.with_suffix(suffix) for name, suffix in files.items()}
    layers = process(
        "importsatscan",
        COORDINATES="cartesian"
        if expected["settings"]["Coordinates"] == "Cartesian"
        else "degrees",
        OUTPUT=str(tmp_path / "places.gpkg"),
        TABLE=str(tmp_path / "cases.csv"),
        **{name: str(path) for name, path in paths.items() if path.exists()},
    )
    advised = dict(re.findall(r"([A-Z_]+)=(\S+)", layers["log"]))
    assert KEYS.items() <= advised.items()
    outputs = process(
        INPUT=layers["OUTPUT"],
        TABLE=layers["TABLE"],
        CLUSTERS="TEMPORARY_OUTPUT",
        PERMUTATIONS=1,
        ALPHA=1,
        **{"METHOD": "poisson", **advised, **ANALYSES[analysis]},
    )
    theirs, ours = expected["clusters"][0], next(outputs["CLUSTERS"].getFeatures())
    found = {f["id"] for f in outputs["OUTPUT"].getFeatures() if f["sf_cluster"] == 1}
    assert found == set(theirs["members"])
    assert ours["sf_obs"] == theirs["number_of_cases"]
    assert ours["sf_exp"] == pytest.approx(theirs["expected_cases"], abs=0.011)
    statistic = theirs.get("test_statistic") or theirs["log_likelihood_ratio"]
    assert outputs["STATISTIC"] == pytest.approx(statistic, abs=2e-4)


def test_rows_add_up_absent_ones_are_zero_and_equal_places_merge(imported):
    layers = imported('a 1 2020/1/30\nd 2 01/30/2020\n\n"b c" 4 2020-02-01\r\n')
    assert values(layers["OUTPUT"]) == [["a", "d"], ["b c", ""]]
    assert next(layers["OUTPUT"].getFeatures()).geometry().asWkt() == "Point (20 10)"
    assert [row[2] for row in values(layers["TABLE"])] == [3, 0, 0, 0, 0, 4]
    assert values(layers["TABLE"])[1] == ["a", "2020-01-31", 0]
    assert "merged: a = d" in layers["warnings"]


def test_weeks_are_counted_back_from_the_end(imported):
    cases = "a 1 2020/1/2\na 2 2020/1/3\na 4 2020/1/9\na 8 2020/1/10\n"
    layers = imported(cases, TIME_UNIT="week", END_DATE="2020/1/9")
    assert values(layers["TABLE"])[:2] == [["a", "2019-12-27", 1], ["a", "2020-01-03", 6]]
    assert "8 cases lie outside" in layers["warnings"]


def test_a_census_stands_for_the_first_of_july(imported):
    layers = imported(
        "a 1 1997 f\na 1 1999 f\n", "a 97 1000 f\na 99 3000 f\n", COVARIATE_NAMES="sex"
    )
    assert layers["TABLE"].fields().names() == ["id", "time", "sex", "cases", "population"]
    # Level for 181 days, and then 184 of the 730 days' rise.
    first = 1000 + 184 / 365 * 2000 * 92 / 730
    assert [row[4] for row in values(layers["TABLE"])[:2]] == pytest.approx([first, 2004.11], 1e-5)


def test_cases_without_dates(imported):
    layers = imported("a 3 f\na 1 m\n", "a 2000 10 f\na 2000 20 m\n")
    assert values(layers["TABLE"])[:2] == [["a", "f", 3, 10], ["a", "m", 1, 20]]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"cases": "a 1 2000\nz 1 2000"}, "“cas.txt”, line 2: “z” is not in “coo.txt”"),
        ({"cases": "a 1 2000\na -1 2000"}, "line 2: “-1” cannot stand in column 2"),
        ({"cases": "a 1 2000\na 1 2000\nb c 1 2000"}, "line 3: it should have 3 columns.*quotes"),
        ({"cases": "a 1 2000/13/1"}, "“2000/13/1” is not a date"),
        ({"cases": "a 1 2000", "TIME_UNIT": "day"}, "longer than the time steps"),
        ({"cases": "a 1 2000 f", "people": "a 2000 9"}, "same covariates"),
        ({"cases": "a 1 2000", "places": "a 500 20"}, "no latitude and longitude"),
        ({"cases": "a 1 2000", "places": "a 5 2\na 5 3"}, "already has other coordinates"),
        ({"cases": "a 1 2000", "END_DATE": "1999"}, "study period"),
        ({"cases": "a 1 2000 f", "COVARIATE_NAMES": "age, sex"}, "does not name"),
        ({"cases": " "}, "is empty"),
    ],
)
def test_a_bad_file_is_explained(imported, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(**given)


def test_weeks_end_on_their_last_day_and_recur_in_weeks(process, imported):
    last = date(2020, 3, 29)
    places = "".join(f"p{n} {40 + n % 3} {n // 3}\n" for n in range(9))
    cases = "".join(
        f"p{n} {60 if (n, week) == (0, 0) else 5} {last - timedelta(7 * week):%Y/%m/%d}\n"
        for n in range(9)
        for week in range(12)
    )
    layers = imported(cases, places=places, TIME_UNIT="week")
    outputs = process(
        INPUT=layers["OUTPUT"], TABLE=layers["TABLE"], PERMUTATIONS=999, **KEYS, **PERMUTATION
    )
    assert "In p0, from 23 March to 29 March 2020," in outputs["log"]
    assert "at most once in 19 years" in outputs["log"]
    assert outputs["LAST_TIME"] == "2020-03-29"

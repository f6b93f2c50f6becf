"""Cases and populations through Processing: three sources, covariates and lists of points."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.reading.source import Layers
from sigfss.engine.reading.to_dataset import read
from sigfss.engine.support.errors import SigFSSError
from sigfss.engine.support.progress import Progress
from sigfss.sigfss_plugin.reading.layer_snapshot import layer_source
from tests.plugin.layers import CORNER, YEARS, column, members, memory, records, square, table
from tests.samples import shared

LONG = {"AREA_KEY": "code", "TABLE_KEY": "code", "TABLE_FIELDS": "n", "TABLE_TIME_FIELD": "year"}
CODES = [row["code"] for row in records()]


def outlines(**fields):
    return memory([{"code": code, **{n: f(code) for n, f in fields.items()}} for code in CODES])


def people(code, age):
    """The corner is old, and nothing else sets it apart."""
    return 15_000 if (code in CORNER) == (age == "65+") else 5000


def cases():
    rng = np.random.default_rng(1)
    return [
        {"code": code, "year": year, "age": age, "n": int(rng.poisson(risk * people(code, age)))}
        for code in CODES
        for year in YEARS
        for age, risk in (("0-64", 0.001), ("65+", 0.005))
    ]


def test_an_old_corner_is_no_cluster_once_age_is_adjusted_for(process):
    census = [
        {"area": code, "age": band, "when": year, "size": people(code, age)}
        for code in CODES
        for year in (1995, 2010)
        for age, band in (("0-64", "under 65"), ("65+", "65 and over"))
    ]
    given = {
        **LONG,
        "INPUT": outlines(),
        "TABLE": table(cases()),
        "POPULATION_TABLE": table(census, "census"),
        "POPULATION_KEY": "area",
        "POPULATION_FIELDS": "size",
        "POPULATION_TIME_FIELD": "when",
        "METHOD": "poisson",
    }
    assert members(process(AGGREGATE="sum", **given)["OUTPUT"]) == CORNER
    adjusted = process(STRATA="age", **given)
    assert members(adjusted["OUTPUT"]) == set()
    assert "estimated where “census”" in adjusted["warnings"]
    with pytest.raises(QgsProcessingException, match=r"differ in age.*Adjust for age \(STRATA\)"):
        process(**given)


def test_a_category_of_the_areas_explains_the_corner(process):
    layer = outlines(size=lambda _: 20_000, kind=lambda code: "old" if code in CORNER else "young")
    given = {"INPUT": layer, "TABLE": table(cases()), "POPULATION": "size", "AGGREGATE": "sum"}
    assert members(process(COVARIATES="kind", METHOD="poisson", **LONG, **given)["OUTPUT"]) == set()
    with pytest.raises(QgsProcessingException, match="not split by age"):
        process(STRATA="age", **LONG, **given)


def covariates(*names, **fields):
    layer = memory(
        [{**row, **{n: f(int(row["code"])) for n, f in fields.items()}} for row in records()]
    )
    settings = Settings(FIELDS=("rate",), COVARIATES=names or tuple(fields))
    return read(Layers(layer_source(layer)), settings, Progress())


def test_covariates_are_numbers_or_categories(user):
    reading = covariates(score=lambda n: f"{n},5", kind=lambda n: "ABCC"[n % 4])
    assert reading.dataset.covariate_names == ["score", "kind A against C", "kind B against C"]
    assert reading.dataset.covariates[0].tolist() == [1.5, 0, 1]
    assert reading.adjusted_for == ("score", "kind")


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"a": lambda n: None if n == 3 else n}, r"“a” of feature 3 \(Écart Ac\) has no value"),
        ({"a": lambda n: 7}, "the same for all areas"),
        ({"a": lambda n: n, "b": lambda n: 2 * n + 1}, "follows from the others"),
        ({"a": lambda n: f"kind {n}"}, "35 effects, too many"),
    ],
)
def test_a_useless_covariate_is_refused(user, fields, message):
    with pytest.raises(SigFSSError, match=message):
        covariates(**fields)


def events():
    """Points in degrees: a steady stream everywhere, an outbreak in the corner, and two strays."""
    rng, systems = np.random.default_rng(2), ("EPSG:2154", "EPSG:4326")
    turn = QgsCoordinateTransform(
        *map(QgsCoordinateReferenceSystem, systems), QgsProject.instance()
    )
    areas = [*rng.integers(0, 36, 300).tolist(), *[int(code) - 1 for code in sorted(CORNER)] * 5]
    days = [*rng.integers(1, 29, 300).tolist(), *[28] * 45, 1, 1]
    shapes = [square(area).centroid() for area in (*areas, 99)]
    points = [QgsGeometry.fromPointXY(QgsPointXY(turn.transform(s.asPoint()))) for s in shapes]
    rows = [
        {"day": f"2021-02-{day:02}", "n": 1, "code": f"{area + 1:03}"}
        for day, area in zip(days, [*areas, 99, 99])
    ]
    return memory(rows, [*points, QgsGeometry()], "Point", systems[1], "visits")


@pytest.mark.parametrize("keys", [{}, {"AREA_KEY": "code", "TABLE_KEY": "code"}])
def test_a_list_of_cases_is_counted_by_place_or_by_key(process, keys):
    outputs = process(
        INPUT=outlines(),
        TABLE=events(),
        TABLE_TIME_FIELD="day",
        COUNT_BY="day",
        METHOD="spacetime_permutation",
        PERIOD="latest",
        **keys,
    )
    assert members(outputs["OUTPUT"]) == CORNER
    assert "2 of the 347 rows of “visits” fall outside" in outputs["warnings"]
    assert "raw counts" not in outputs["warnings"]


def test_events_given_as_series_are_recognised(process):
    points = [QgsGeometry.fromPointXY(QgsPointXY(n, n % 7)) for n in range(30)]
    layer = memory([{"day": f"2020-01-{n % 9 + 1:02}", "n": 1} for n in range(30)], points, "Point")
    with pytest.raises(QgsProcessingException, match=r"one time only.*counted by area and period"):
        process(INPUT=layer, FIELDS="n", TIME_FIELD="day")


@pytest.mark.parametrize("case", ["dash-means-zero", "absent-row-means-zero"])
def test_blanks_as_zeros_give_the_clean_tables_result(process, case):
    folder = shared(f"cases/{case}")
    given = dict(pair.split("=") for pair in (folder / "run.txt").read_text("utf-8").split())
    given |= {"INPUT": str(folder / "grid.geojson"), "OUTPUT": "TEMPORARY_OUTPUT"}

    def run(name, **more):
        return process(**{**given, "TABLE": str(folder / name), **more})

    control, zeros = run("control.csv"), run("table.csv", BLANKS="zero")
    assert zeros["STATISTIC"] == control["STATISTIC"]
    assert column(zeros["OUTPUT"], "sf_cluster") == column(control["OUTPUT"], "sf_cluster")
    assert "has no 0" in run("table.csv")["warnings"]
